"""The moment distribution table, and its exact limit."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from math import floor, log10

from sympy import Expr, Rational

from tutor.algebra.exact import ONE, ZERO, components, tidy, total
from tutor.algebra.linear import solve_linear
from tutor.hand_methods.displacement.distribution_factors import Distribution
from tutor.model.structure import End
from tutor.notation.expressions import exact
from tutor.notation.numbers import as_decimal, ends_soon, rounded
from tutor.working.prose import Prose
from tutor.working.recorder import Working
from tutor.working.records import Cell, Fixed, Table, TableRow
from tutor.working.terms import Number, Term, Value

Moments = dict[End, Expr]
Entries = dict[End, int]  # In units of the last decimal place shown, so that every column adds up as printed.
_MOST_CYCLES = 60
_NAMED_CYCLES = 2  # This and the next are as much of a table as anyone would type in.
_MOST_NAMED_COLUMNS = 16
_FACTOR_PLACES = 4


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
            entry: Term | Expr = Rational(entries.get(end, 0), 10**self.places)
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
    def __init__(self, work: Working, distribution: Distribution, factors: Mapping[End, Value]) -> None:
        self.work = work
        self.distribution = distribution
        self.factors = factors
        self.structure = distribution.structure
        self.turning = distribution.skeleton.turning
        self._factor_places = factor_places(factor.value for factor in factors.values())
        self._shown = {end: as_shown(factor.value, self._factor_places) for end, factor in factors.items()}
        self._explained = False
        self._tables = 0
        order = list(self.structure.places)
        self.ends = [
            end for joint in order for end in sorted(self.structure.ends_at[joint], key=lambda e: order.index(e.far))
        ]

    def distribute(self, start: Start, caption: str) -> dict[End, Term]:
        """Write the table, or one for each group of symbols, and return the exact end moments."""
        limit = self._limit(start)
        parts = list(dict.fromkeys(part for value in start.values for part in components(value)))
        for part in parts:
            self._write(start, limit, part, table_caption(self.work, caption, part))
        if parts and self.turning and not self._explained:
            self._explained = True
            self.work.say("The Exact row, which is used from here on, is the limit of the table with no rounding.")
        if len(parts) > 1:
            self.work.say("Each end moment is the sum of its values in these tables.")
        sources = (*start.sources, *(factor.name for factor in self.factors.values()))
        return {end: Number(limit[end], sources) for end in self.ends}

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

    def _write(self, start: Start, limit: Moments, part: Expr, caption: Prose) -> None:
        def share(value: Expr) -> Expr:
            return components(value).get(part, ZERO)

        places = places_for(map(share, start.values))

        def units_of(value: Expr) -> int:
            return in_units(share(value), places)

        self._tables += 1
        sheet = _Sheet(self.work, self.ends, places, f"table{self._tables}")
        if self.factors:
            sheet.rows.append(TableRow(["DF", *map(self._factor_cell, self.ends)]))
        moments = sheet.add_totals("FEM", {end: units_of(start.fixed.get(end, ZERO)) for end in self.ends}, "ruled")
        initial = {end: units_of(start.initial(end)) for end in self.ends}
        if initial != moments:
            release = {end: initial[end] - moments[end] for end in self.ends}
            release = sheet.add_changes("Release", release, tag="release")
            initial = {end: moments[end] + release[end] for end in self.ends}
            moments = sheet.add_totals("Initial", initial, "ruled", "initial")
        couples = {joint: units_of(start.couples.get(joint, ZERO)) for joint in self.turning}
        moments, shared = self._write_cycles(sheet, moments, couples)
        exactly = {end: units_of(limit[end]) for end in self.ends}
        sheet.add_totals("Final", moments, "total", "final")
        if self.turning:
            sheet.add_totals("Exact", exactly)
        # Each rounded entry can be half a unit out, and each factor half of its last place.
        allowance = len(sheet.rows) + 4 + 2 * shared / 10**self._factor_places
        for end in self.ends:
            self.work.insist(f"Column {end} of the table converges", abs(moments[end] - exactly[end]) <= allowance)
        joints = ["Joint", *(end.near if end == self._first_at(end.near) else None for end in self.ends)]
        groups = [len(ends) for ends in self.structure.ends_at.values()]
        self.work.add(Table([joints, ["End", *map(str, self.ends)]], sheet.rows, caption, groups))

    def _write_cycles(self, sheet: _Sheet, moments: Entries, couples: dict[str, int]) -> tuple[Entries, int]:
        """Balance and carry over until nothing is left. Returns the final moments, and how much was shared out."""
        shared = 0
        for cycle in range(1, _MOST_CYCLES + 1):
            balance = self._balance(moments, couples)
            if not any(balance.values()):
                break
            shared += sum(map(abs, balance.values()))
            is_named = cycle <= _NAMED_CYCLES
            balance = sheet.add_changes("Balance", balance, "ruled", f"balance{cycle}" if is_named else "")
            carry = {
                end.opposite: round(units * Fraction(str(self.distribution.carry_over(end))))
                for end, units in balance.items()
            }
            if any(carry.values()):
                carry = sheet.add_changes("Carry over", carry, tag=f"carry{cycle}" if is_named else "")
            moments = {end: units + balance.get(end, 0) + carry.get(end, 0) for end, units in moments.items()}
        return moments, shared

    def _first_at(self, joint: str) -> End:
        return next(end for end in self.ends if end.near == joint)

    def _factor_cell(self, end: End) -> Cell:
        return factor_cell(self.factors[end].value, self._factor_places) if end in self.factors else "–"

    def _balance(self, moments: Entries, couples: dict[str, int]) -> Entries:
        balance: Entries = {}
        for joint in self.turning:
            needed = couples[joint] - sum(moments[end] for end in self.structure.ends_at[joint])
            ends = self.distribution.sharing(joint)
            shares = {end: needed * self._shown[end] for end in ends}
            balance |= {end: round(share) for end, share in shares.items()}
            if abs(float(sum(self._shown[end] for end in ends)) - 1) < 1e-3:
                # What rounding leaves over goes to the share that lost most by it, so the joint balances exactly.
                over = needed - sum(balance[end] for end in ends)
                balance[max(ends, key=lambda end: (shares[end] - balance[end]) * over)] += over
        return balance


def table_caption(work: Working, caption: str, part: Expr) -> Prose:
    """For the table of one group of symbols, or of plain numbers."""
    if part == 1:
        return Prose((f"{caption} ({work.units.force}·{work.units.length})",))
    return Prose((f"{caption}: multiples of ", exact(part)))


def places_for(moments: Iterable[Expr]) -> int:
    """Enough decimal places to show the largest to about four figures."""
    return max(3 - floor(log10(max(abs(float(moment)) for moment in moments) / 2)), 0)


def in_units(moment: Expr, places: int) -> int:
    """Of the last decimal place shown."""
    return int(rounded(as_decimal(moment), places).scaleb(places))


def factor_places(factors: Iterable[Expr]) -> int:
    """Four decimal places; or, if a factor is less than a hundredth, enough to show it to four figures."""
    smallest = min((abs(float(factor)) for factor in factors if factor != 0), default=1)
    return _FACTOR_PLACES if smallest >= 0.01 else 3 - floor(log10(smallest))


def factor_cell(factor: Expr, places: int) -> Cell:
    if _is_simple(factor):
        return factor if ends_soon(factor) else f"{factor.p}/{factor.q}".replace("-", "−")
    return Fixed(factor, places)


def _is_simple(factor: Expr) -> bool:
    return bool(factor.is_Rational and factor.q <= 12)


def as_shown(factor: Expr, places: int) -> Fraction:
    return Fraction(str(factor) if _is_simple(factor) else rounded(as_decimal(factor), places))
