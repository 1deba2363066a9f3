"""The moment distribution table, stopped where a person would stop, and the exact limit that it tends to."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import groupby

from sympy import Expr

from tutor.algebra.exact import ONE, ZERO, components, tidy, total
from tutor.algebra.linear import solve_linear
from tutor.hand_methods.displacement.distribution_factors import Distribution
from tutor.hand_methods.displacement.rounding import (
    ShownFactors,
    from_units,
    in_units,
    listed_units,
    nearest,
    places_for,
    table_caption,
)
from tutor.model.structure import End
from tutor.working.detail import Detail
from tutor.working.prose import Prose
from tutor.working.recorder import Working
from tutor.working.records import Cell, Fixed, Table, TableRow
from tutor.working.terms import Number, Term, Value, plain

Moments = dict[End, Expr]
Entries = dict[End, int]  # In units of the last decimal place shown, so that every column adds up as printed.
# What may be left undistributed after each cycle, as a share of the largest moment. The last holds from then on.
_NEGLIGIBLE = (0.001, 0.001, 0.001, 0.003, 0.01)
_MOST_CYCLES = 12
_NAMED_CYCLES = 2  # This and the next are as much of a table as anyone would type in.
_MOST_NAMED_COLUMNS = 16


@dataclass(frozen=True)
class Start:
    """The rows above the first balance."""

    fixed: Moments
    release: Moments = field(default_factory=dict)  # At pinned and guided ends, with what that carries over.
    couples: dict[str, Expr] = field(default_factory=dict)  # Applied to the joints.
    sources: tuple[str, ...] = ()

    def initial(self, end: End) -> Expr:
        return tidy(self.fixed.get(end, ZERO) + self.release.get(end, ZERO))

    @property
    def values(self) -> list[Expr]:
        return [*self.fixed.values(), *self.release.values(), *self.couples.values()]


@dataclass
class _Sheet:
    """The rows of one table. A row with a `tag` has named entries, and the table goes on from any that are replaced."""

    work: Working
    ends: list[End]
    places: int
    name: str
    rows: list[TableRow] = field(default_factory=list)

    def add_totals(self, title: str, entries: Entries, emphasis: str = "", tag: str = "") -> Entries:
        return self._add(title, entries, emphasis, tag, show_zeros=True)

    def add_changes(self, title: str, entries: Entries, emphasis: str = "", tag: str = "") -> Entries:
        return self._add(title, entries, emphasis, tag, show_zeros=False)

    def _add(self, title: str, entries: Entries, emphasis: str, tag: str, show_zeros: bool) -> Entries:
        entries = dict(entries)
        cells: list[Cell] = []
        for end in self.ends:
            entry: Term | Expr = from_units(entries.get(end, 0), self.places)
            if tag and len(self.ends) <= _MOST_NAMED_COLUMNS:
                named = self.work.cell(f"{self.name}_{tag}_{end}", entry, self.places)
                if named.value != entry:
                    entries[end] = in_units(named.value, self.places)
                if entries.get(end):
                    entry = named
            cells.append(Fixed(entry, self.places, signed=True) if show_zeros or entries.get(end) else None)
        self.rows.append(TableRow([title, *cells], emphasis))
        return entries


class DistributionTable:
    """The tables of one load case: one for each group of symbols in its moments."""

    def __init__(self, work: Working, distribution: Distribution, factors: Mapping[End, Value], start: Start) -> None:
        self.work = work
        self.distribution = distribution
        self.factors = factors
        self.start = start
        self.structure = distribution.structure
        self.turning = distribution.joints
        self.ends = distribution.ends
        self.parts = list(dict.fromkeys(part for value in start.values for part in components(value)))
        self.limit = self._limit(start)
        self._shown = ShownFactors(factor.value for factor in factors.values())
        self._sources = (*start.sources, *(factor.name for factor in factors.values()))
        self.is_cut_short = False  # Whether more cycles would change it.
        self.is_rounded = False  # Whether its last row differs from the limit.

    def write(self, caption: str, number: int, say_limit: bool) -> None:
        """`number` is that of its first table. With `say_limit`, any exact values that differ are listed."""
        for index, part in enumerate(self.parts):
            self._write(part, table_caption(self.work, caption, part), f"table{number + index}", say_limit)
        if len(self.parts) > 1:
            self.work.say("Each end moment is the sum of its values in these tables.")

    @property
    def to_be_exact(self) -> str:
        return "With more cycles" if self.is_cut_short else "Without rounding"

    @property
    def moments(self) -> dict[End, Term]:
        """The exact moments, at every end of the whole structure."""
        moments: dict[End, Term] = {end: Number(self.limit[end], self._sources) for end in self.ends}
        if half := self.distribution.half:
            images = {half.image(end): plain(half.mirrored(moment)) for end, moment in moments.items()}
            return images | moments
        return moments

    def _limit(self, start: Start) -> Moments:
        """Carried on for ever, the balances at each joint add up to totals that leave every joint balanced."""
        carried = {end: self.distribution.carry_over(end) * factor.value for end, factor in self.factors.items()}
        equations = []
        for joint in self.turning:
            ends = self.structure.ends_at[joint]
            row = {joint: ONE} | {end.far: carried[end.opposite] for end in ends if end.opposite in carried}
            equations.append((row, start.couples.get(joint, ZERO) - total(map(start.initial, ends))))
        totals = solve_linear(equations, self.turning).values
        limit = {}
        for end in self.ends:
            parts = [start.initial(end)]
            if end in self.factors:
                parts.append(self.factors[end].value * totals[end.near])
            if end.opposite in carried:
                parts.append(carried[end.opposite] * totals[end.far])
            limit[end] = total(parts)
        return limit

    def _write(self, part: Expr, caption: Prose, name: str, say_limit: bool) -> None:
        start = self.start

        def share(value: Expr) -> Expr:
            return components(value).get(part, ZERO)

        places = places_for(map(share, start.values))

        def units_of(value: Expr) -> int:
            return in_units(share(value), places)

        sheet = _Sheet(self.work, self.ends, places, name)
        if self.factors:
            sheet.rows.append(TableRow(["DF", *map(self._factor_cell, self.ends)]))
        moments = sheet.add_totals("FEM", {end: units_of(start.fixed.get(end, ZERO)) for end in self.ends}, "ruled")
        initial = {end: units_of(start.initial(end)) for end in self.ends}
        if initial != moments:
            release = {end: initial[end] - moments[end] for end in self.ends}
            release = sheet.add_changes("Release", release, tag="release")
            moments = {end: moments[end] + release[end] for end in self.ends}
            if self.turning:
                moments = sheet.add_totals("Initial", moments, "ruled", "initial")
        couples = {joint: units_of(start.couples.get(joint, ZERO)) for joint in self.turning}
        moments, doubt = self._write_cycles(sheet, moments, couples)
        sheet.add_totals("Final", moments, "total", "final")
        exactly = {end: units_of(self.limit[end]) for end in self.ends}
        allowance = len(sheet.rows) + 4 + doubt  # Each rounded entry can be half a unit out.
        for end in self.ends:
            self.work.insist(f"Column {end} of the table converges", abs(moments[end] - exactly[end]) <= allowance)
        self._add_table(sheet, caption)
        differs = any(moments[end] != exactly[end] for end in self.ends)
        self.is_rounded |= differs
        if differs and say_limit:
            with self.work.only(*Detail):
                words = f"{self.to_be_exact}, the last row becomes {{}}. These values are used below."
                self.work.say(words, listed_units(exactly.values(), places))

    def _add_table(self, sheet: _Sheet, caption: Prose) -> None:
        joints: list[Cell] = ["Joint"]
        groups = []
        for joint, ends in groupby(self.ends, key=lambda end: end.near):
            groups.append(len(list(ends)))
            joints += [joint, *(None for _ in range(groups[-1] - 1))]
        self.work.add(Table([joints, ["End", *map(str, self.ends)]], sheet.rows, caption, groups), self._sources)

    def _write_cycles(self, sheet: _Sheet, moments: Entries, couples: dict[str, int]) -> tuple[Entries, float]:
        """The last cycle carries over to the fixed ends only, so that every joint is left in balance.

        Returns the final moments, and how far the rounded factors and the cycles left out could have put them off.
        """
        doubt = 0.0
        for cycle in range(1, _MOST_CYCLES + 1):
            balance = self._balance(moments, couples)
            if not any(balance.values()):
                break
            doubt += 2 * sum(map(abs, balance.values())) * self._shown.error
            is_named = cycle <= _NAMED_CYCLES
            balance = sheet.add_changes("Balance", balance, "ruled", f"balance{cycle}" if is_named else "")
            moments = {end: units + balance.get(end, 0) for end, units in moments.items()}
            carry = {
                end.opposite: nearest(units * Fraction(str(self.distribution.carry_over(end))))
                for end, units in balance.items()
            }
            unbalancing = {end: abs(units) for end, units in carry.items() if units and end.near in self.turning}
            negligible = _NEGLIGIBLE[min(cycle, len(_NEGLIGIBLE)) - 1] * max(map(abs, moments.values()))
            is_last = max(unbalancing.values(), default=0) <= max(negligible, 1) or cycle == _MOST_CYCLES
            if is_last:
                carry = {end: units for end, units in carry.items() if end not in unbalancing}
            if any(carry.values()):
                carry = sheet.add_changes("Carry over", carry, tag=f"carry{cycle}" if is_named else "")
            moments = {end: units + carry.get(end, 0) for end, units in moments.items()}
            if is_last:
                self.is_cut_short |= bool(unbalancing)
                return moments, doubt + 2 * sum(unbalancing.values())
        return moments, doubt

    def _factor_cell(self, end: End) -> Cell:
        return self._shown.cell(self.factors[end].value) if end in self.factors else "–"

    def _balance(self, moments: Entries, couples: dict[str, int]) -> Entries:
        balance: Entries = {}
        for joint in self.turning:
            needed = couples[joint] - sum(moments[end] for end in self.structure.ends_at[joint])
            ends = self.distribution.sharing(joint)
            factors = {end: self._shown.amount(self.factors[end].value) for end in ends}
            shares = {end: needed * factor for end, factor in factors.items()}
            balance |= {end: nearest(share) for end, share in shares.items()}
            if abs(float(sum(factors.values())) - 1) < 1e-3:
                # What rounding leaves over goes to the share that lost most by it, so the joint balances exactly.
                over = needed - sum(balance[end] for end in ends)
                balance[max(ends, key=lambda end: (shares[end] - balance[end]) * over)] += over
        return balance
