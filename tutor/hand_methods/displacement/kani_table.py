"""Kani's iteration table, and its exact limit."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from sympy import Expr, Rational

from tutor.algebra.exact import ONE, ZERO, components, tidy, total
from tutor.algebra.linear import solve_linear
from tutor.hand_methods.displacement.distribution_table import (
    as_shown,
    factor_cell,
    factor_places,
    in_units,
    places_for,
    table_caption,
)
from tutor.model.structure import End
from tutor.notation.markup import Markup
from tutor.notation.names import maths
from tutor.working.recorder import Working
from tutor.working.records import Cell, Fixed, Table, TableRow
from tutor.working.terms import Number, Term, Value

_MOST_CYCLES = 25


class Contribution(NamedTuple):
    """What a joint's rotation adds at a member's end, or what a storey's sway adds to a member."""

    end: End
    storey: int | None = None
    shared: bool = False  # The member takes part in several sways.

    @property
    def subscript(self) -> str:
        return f"{self.end},{self.storey}" if self.shared else str(self.end)

    @property
    def label(self) -> Markup:
        return maths(f"M{'′' if self.storey is None else '′′'}_{{{self.subscript}}}")


@dataclass(frozen=True)
class Station:
    """A joint or a storey. Each of its contributions is a factor times its sum."""

    title: str
    moment: Value  # What its sum starts from.
    gathered: Mapping[Contribution, Expr]  # The others that its sum takes in, and how much of each.
    factors: Mapping[Contribution, Value]


def iterate(work: Working, stations: Sequence[Station]) -> dict[Contribution, Term]:
    """Write the table, or one for each group of symbols, and return the exact contributions."""
    sums = _limit(stations)
    parts = list(dict.fromkeys(part for station in stations for part in components(station.moment.value)))
    settled = [_write(work, stations, sums, part) for part in parts]
    if not parts:
        work.say("Every sum starts from zero, so there is nothing to iterate.")
    else:
        note = "The Exact row, which is used from here on, is the limit of the table with no rounding."
        if not all(settled):
            note = f"These values settle slowly, so the table stops after {_MOST_CYCLES} cycles. {note}"
        if len(parts) > 1:
            note += " Each contribution is the sum of its values in these tables."
        work.say(note)
    sources = tuple(value.name for station in stations for value in (station.moment, *station.factors.values()))
    return {
        key: Number(tidy(factor.value * whole), sources)
        for station, whole in zip(stations, sums, strict=True)
        for key, factor in station.factors.items()
    }


def _limit(stations: Sequence[Station]) -> list[Expr]:
    """The sums that one more cycle would leave as they are."""
    owners = {key: (n, factor.value) for n, station in enumerate(stations) for key, factor in station.factors.items()}
    equations = []
    for index, station in enumerate(stations):
        row = {index: [ONE]}
        for key, weight in station.gathered.items():
            row.setdefault(owners[key][0], []).append(-weight * owners[key][1])
        equations.append(({other: total(parts) for other, parts in row.items()}, station.moment.value))
    return list(solve_linear(equations, range(len(stations))).values.values())


def _write(work: Working, stations: Sequence[Station], sums: Sequence[Expr], part: Expr) -> bool:
    """Returns whether the table came to rest."""

    def share(value: Expr) -> Expr:
        return components(tidy(value)).get(part, ZERO)

    places = places_for(share(station.moment.value) for station in stations)

    def cells(line: Sequence[int]) -> list[Cell]:
        return [Fixed(Rational(units, 10**places), places, signed=True) for units in line]

    shown = factor_places(factor.value for station in stations for factor in station.factors.values())
    starts = [in_units(share(station.moment.value), places) for station in stations]
    cycles, settled = _cycles(stations, starts, shown)
    exactly = [
        in_units(share(size * whole), places)
        for station, whole in zip(stations, sums, strict=True)
        for size in (ONE, *(factor.value for factor in station.factors.values()))
    ]
    titles: list[Cell] = [None]
    labels: list[Cell] = ["Cycle"]
    factors: list[Cell] = ["Factor"]
    for station in stations:
        titles += [station.title, *(None for _ in station.factors)]
        labels += ["Sum", *(key.label for key in station.factors)]
        factors += [None, *(factor_cell(factor.value, shown) for factor in station.factors.values())]
    rows = [TableRow(factors)]
    for number, line in enumerate(cycles, start=1):
        rows.append(TableRow([str(number), *cells(line)], "ruled" if number == 1 else ""))
    rows.append(TableRow(["Exact", *cells(exactly)], "total"))
    groups = [1 + len(station.factors) for station in stations]
    work.add(Table([titles, labels], rows, table_caption(work, "Contributions", part), groups))
    return settled


def _cycles(stations: Sequence[Station], starts: Sequence[int], shown: int) -> tuple[list[list[int]], bool]:
    """The lines of the table in units of its last place, from factors to `shown` places; and whether they settled."""
    weights = [{key: as_shown(weight, shown) for key, weight in station.gathered.items()} for station in stations]
    factors = {key: as_shown(factor.value, shown) for station in stations for key, factor in station.factors.items()}
    latest = dict.fromkeys(factors, 0)
    cycles: list[list[int]] = []
    for _ in range(_MOST_CYCLES):
        # Rounding can leave the last digit swinging between two values.
        if cycles and cycles[-1] in cycles[-3:-1]:
            return cycles, True
        line = []
        for station, start, gathered in zip(stations, starts, weights, strict=True):
            whole = start + round(sum(weight * latest[key] for key, weight in gathered.items()))
            latest |= {key: round(factors[key] * whole) for key in station.factors}
            line += [whole, *(latest[key] for key in station.factors)]
        cycles.append(line)
    return cycles, False
