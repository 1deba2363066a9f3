"""The moment distribution table, and the exact limit that it tends to."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from itertools import groupby

from sympy import Expr

from tutor.algebra.exact import ONE, ZERO, components, tidy, total
from tutor.algebra.linear import solve_linear
from tutor.hand_methods.displacement.distribution_cycles import Cycles, Entries
from tutor.hand_methods.displacement.distribution_factors import Distribution
from tutor.hand_methods.displacement.rounding import (
    ShownFactors,
    from_units,
    in_units,
    places_for,
    say_last_digits,
    table_caption,
)
from tutor.model.structure import End
from tutor.readonly import readonly
from tutor.working.detail import BRIEF, EXAM, FULL
from tutor.working.prose import Prose
from tutor.working.recorder import Working
from tutor.working.records import Cell, Fixed, Table, TableRow
from tutor.working.terms import Number, Term, Value, plain

Moments = dict[End, Expr]
_NAMED_CYCLES = 2  # This and the next are as much of a table as anyone would type in.
_MOST_NAMED_COLUMNS = 16
_BRIEF_CYCLES = 2  # The brief working adds up the cycles after these, if there are several.


@readonly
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
    later: list[tuple[int, Entries]] = field(default_factory=list)  # The rows after the brief cycles.

    def add_totals(self, title: str, entries: Entries, emphasis: str = "", tag: str = "") -> Entries:
        return self._add(title, entries, emphasis, tag, show_zeros=True)

    def add_changes(self, title: str, entries: Entries, emphasis: str = "", tag: str = "") -> Entries:
        return self._add(title, entries, emphasis, tag, show_zeros=False)

    def add_cycle_row(self, kind: str, cycle: int, entries: Entries) -> Entries:
        tag = f"{kind}{cycle}" if cycle <= _NAMED_CYCLES else ""
        if cycle > _BRIEF_CYCLES:
            self.later.append((cycle, entries))
        if kind == "balance":
            return self.add_changes("Balance", entries, "ruled", tag)
        return self.add_changes("Carry over", entries, tag=tag)

    def add_final(self, entries: Entries, limits: Moments) -> None:
        self.add_totals("Final", entries, "total", "final")
        title, *cells = self.rows[-1].cells
        cells = [
            replace(cell, limit=limits[end])
            for cell, end in zip(cells, self.ends, strict=True)
            if isinstance(cell, Fixed)
        ]
        self.rows[-1] = TableRow([title, *cells], "total")

    def brief_rows(self) -> list[TableRow]:
        *rows, final = self.rows
        if self.later and (last := self.later[-1][0]) > _BRIEF_CYCLES + 1:
            sums = (sum(entries.get(end, 0) for _, entries in self.later) for end in self.ends)
            cells = [Fixed(from_units(units, self.places), self.places, signed=True) for units in sums]
            rows[-len(self.later) :] = [TableRow([f"Sum of cycles {_BRIEF_CYCLES + 1} to {last}", *cells])]
        return [*(TableRow(row.cells) for row in rows), final]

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

    def write(self, caption: str, number: int) -> None:
        """`number` is that of its first table."""
        for index, part in enumerate(self.parts):
            self._write(part, table_caption(self.work, caption, part), f"table{number + index}")
        if len(self.parts) > 1:
            self.work.say("Each end moment is the sum of its values in these tables.")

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

    def _write(self, part: Expr, caption: Prose, name: str) -> None:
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
        exactly = {end: units_of(self.limit[end]) for end in self.ends}
        factors = {end: self._shown.amount(factor.value) for end, factor in self.factors.items()}
        final = Cycles(self.distribution, factors, couples).write(moments, exactly, sheet.add_cycle_row)
        sheet.add_final(final, {end: share(self.limit[end]) for end in self.ends})
        # Each entry can be a unit out, and each factor is rounded too.
        allowance = len(sheet.rows) + 4 * self._shown.error * sum(map(abs, [*moments.values(), *couples.values()]))
        for end in self.ends:
            self.work.insist(f"Column {end} of the table converges", abs(final[end] - exactly[end]) <= allowance)
        self._add_table(sheet, caption)
        say_last_digits(self.work, final, exactly, places)

    def _add_table(self, sheet: _Sheet, caption: Prose) -> None:
        joints: list[Cell] = ["Joint"]
        groups = []
        for joint, ends in groupby(self.ends, key=lambda end: end.near):
            groups.append(len(list(ends)))
            joints += [joint, *(None for _ in range(groups[-1] - 1))]
        head: list[list[Cell]] = [joints, ["End", *map(str, self.ends)]]
        with self.work.only(EXAM, FULL):
            self.work.add(Table(head, sheet.rows, caption, groups), self._sources)
        with self.work.only(BRIEF):
            self.work.add(Table(head[1:], sheet.brief_rows(), caption, groups), self._sources)

    def _factor_cell(self, end: End) -> Cell:
        return self._shown.cell(self.factors[end].value) if end in self.factors else "–"
