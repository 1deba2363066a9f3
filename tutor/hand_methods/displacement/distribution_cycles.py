"""The cycles of moment distribution, in whole units of the last decimal place, so that columns add up as printed."""

from collections.abc import Callable, Mapping
from itertools import product

from tutor.hand_methods.displacement.distribution_factors import Distribution
from tutor.hand_methods.displacement.last_digits import Rounder, best_rounding
from tutor.model.structure import End

Entries = dict[End, int]
RowWriter = Callable[[str, int, Entries], Entries]  # Takes "balance" or "carry", the cycle and the row; may change it.
_MOST_CYCLES = 16
_PLAIN_CYCLES = 2  # In a longer table, these balances always go to the nearest digit, as a student's will.
_NEGLIGIBLE = (2, 1, 0)  # Carry-overs to a free joint that may be left out. The first that will do is used.


def _unwritten(kind: str, cycle: int, entries: Entries) -> Entries:
    return entries


class Cycles:
    def __init__(self, distribution: Distribution, factors: Mapping[End, float], couples: Mapping[str, int]) -> None:
        self.factors = factors
        self.couples = couples
        self.ends_at = {joint: distribution.structure.ends_at[joint] for joint in distribution.joints}
        self.sharing = {joint: distribution.sharing(joint) for joint in distribution.joints}
        self.carry_over = {end: (end.opposite, float(distribution.carry_over(end))) for end in factors}

    def write(self, initial: Entries, exact: Entries, write_row: RowWriter) -> Entries:
        """Go on until the table gives the exact moments, as far as rounding allows. Returns the final row."""
        unavoidable = sum(abs(self._unbalanced(joint, exact)) for joint in self.sharing)
        trials = []
        for negligible in _NEGLIGIBLE:

            def miss_with(rounder: Rounder, negligible: int = negligible) -> int:
                final = self._run(initial, rounder, negligible, _unwritten)
                return sum(abs(final[end] - exact[end]) for end in exact)

            rounder, miss = best_rounding(miss_with, len(exact), unavoidable)
            trials.append((miss, rounder, negligible))
            if miss <= unavoidable:
                break
        _, rounder, negligible = min(trials, key=lambda trial: trial[0])
        return self._run(initial, rounder, negligible, write_row)

    def _run(self, initial: Entries, rounder: Rounder, negligible: int, write_row: RowWriter) -> Entries:
        """The last cycle carries over to the fixed ends only, so that every joint is left in balance."""
        moments = dict(initial)
        for cycle in range(1, _MOST_CYCLES + 1):
            balance = self._balance(moments, rounder, cycle)
            if not any(balance.values()):
                break
            carry = {}
            for end, units in write_row("balance", cycle, balance).items():
                moments[end] += units
                far, factor = self.carry_over.get(end, (end, 0))
                if factor:
                    carry[far] = rounder.round(("carry", cycle, far), units * factor)
            is_last = cycle == _MOST_CYCLES or all(
                abs(units) <= negligible for end, units in carry.items() if end.near in self.sharing
            )
            if is_last:
                carry = {end: units for end, units in carry.items() if end.near not in self.sharing}
            if any(carry.values()):
                for end, units in write_row("carry", cycle, carry).items():
                    moments[end] += units
            if is_last:
                break
        if cycle > _PLAIN_CYCLES + 1:
            for early in product(["balance"], range(1, _PLAIN_CYCLES + 1), self.factors):
                rounder.errors.pop(early, None)
        return moments

    def _unbalanced(self, joint: str, moments: Entries) -> int:
        return sum(moments[end] for end in self.ends_at[joint]) - self.couples[joint]

    def _balance(self, moments: Entries, rounder: Rounder, cycle: int) -> Entries:
        balance: Entries = {}
        for joint, ends in self.sharing.items():
            needed = -self._unbalanced(joint, moments)
            shares = {end: needed * self.factors[end] for end in ends}
            balance |= {end: rounder.round(("balance", cycle, end), share) for end, share in shares.items()}
            over = needed - sum(balance[end] for end in ends)
            if over and abs(sum(self.factors[end] for end in ends) - 1) < 1e-3:
                # What rounding leaves over goes to the share that lost most by it, so the joint balances exactly.
                others = [end for end in ends if ("balance", cycle, end) not in rounder.other_way] or ends
                balance[max(others, key=lambda end: (shares[end] - balance[end]) * over)] += over
        return balance
