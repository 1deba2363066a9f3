"""Kani's iteration table, stopped where a person would stop, and the exact limit that it tends to."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from sympy import Expr

from tutor.algebra.exact import ONE, ZERO, components, tidy, total
from tutor.algebra.linear import solve_linear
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
from tutor.notation.markup import EQUALS, TIMES, Fenced, Markup, row
from tutor.notation.names import maths
from tutor.notation.numbers import fixed
from tutor.steps.sums import times
from tutor.working.detail import EXAM, FULL, Detail
from tutor.working.prose import Prose
from tutor.working.recorder import Working
from tutor.working.records import Cell, Fixed, Table, TableRow
from tutor.working.terms import Number, Term, Value, add_up, term
from tutor.working.writing import Stage, write

# How near its limit each cycle must be to be the last, as a share of the largest. The last holds from then on.
_NEAR_ENOUGH = (0.0, 0.0005, 0.0005, 0.002, 0.005)
_MOST_CYCLES = 15
_MOST_WRITTEN_OUT = 16  # Contributions of the first cycle.


class Contribution(NamedTuple):
    """What a joint's rotation adds at a member's end, or what a storey's sway adds to a member."""

    end: End
    storey: int | None = None
    shared: bool = False  # The member takes part in several sways.

    @property
    def subscript(self) -> str:
        return f"{self.end},{self.storey}" if self.shared else str(self.end)

    @property
    def name(self) -> str:
        kind = "rotation" if self.storey is None else "displacement"
        return f"{kind}_contribution_{self.subscript}"

    @property
    def label(self) -> Markup:
        primes = "′" if self.storey is None else "′′"
        return maths(f"M{primes}_{{{self.subscript}}}")


@dataclass(frozen=True)
class Station:
    """A joint or a storey. Each of its contributions is a factor times its sum."""

    title: str
    moment: Value  # What its sum starts from.
    gathered: Mapping[Contribution, Expr]  # The others that its sum takes in, and how much of each.
    factors: Mapping[Contribution, Value]

    @property
    def sum_in_symbols(self) -> Term:
        gathered = [times(Value(key.label, ONE), weight) for key, weight in self.gathered.items()]
        return add_up([self.moment, *gathered])


def exact_contributions(stations: Sequence[Station]) -> dict[Contribution, Term]:
    sources = tuple(value.name for station in stations for value in (station.moment, *station.factors.values()))
    return {
        key: Number(tidy(factor.value * whole), sources)
        for station, whole in zip(stations, _limit(stations), strict=True)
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


class Iteration:
    """The cycles for one group of symbols, `part`, in units of the last decimal place shown."""

    def __init__(self, stations: Sequence[Station], limits: Mapping[Contribution, Term], part: Expr) -> None:
        self.stations = stations
        self.part = part
        self.places = places_for(self._share(station.moment.value) for station in stations)
        self.shown = ShownFactors((f.value for station in stations for f in station.factors.values()), fractions=False)
        self.starts = [self._units(station.moment.value) for station in stations]
        self.limits = {key: self._units(limit.value) for key, limit in limits.items()}
        self.cycles: list[dict[Contribution, int]] = []
        self.sums: list[list[int]] = []
        self._iterate()

    def _share(self, value: Expr) -> Expr:
        return components(tidy(value)).get(self.part, ZERO)

    def _units(self, value: Expr) -> int:
        return in_units(self._share(value), self.places)

    def _iterate(self) -> None:
        latest = dict.fromkeys(self.limits, 0)
        largest = max(map(abs, self.limits.values()))
        for number in range(1, _MOST_CYCLES + 1):
            sums = []
            for station, start in zip(self.stations, self.starts, strict=True):
                sums.append(start + round(sum(float(weight) * latest[key] for key, weight in station.gathered.items())))
                latest |= {key: nearest(self.shown.amount(f.value) * sums[-1]) for key, f in station.factors.items()}
            if self.cycles and latest == self.cycles[-1]:
                return
            self.cycles.append(dict(latest))
            self.sums.append(sums)
            near_enough = _NEAR_ENOUGH[min(number, len(_NEAR_ENOUGH)) - 1] * largest
            if all(abs(latest[key] - limit) <= max(near_enough, 1) for key, limit in self.limits.items()):
                return

    def write_first_cycle(self, work: Working) -> None:
        if len(self.limits) > _MOST_WRITTEN_OUT:
            return
        latest = dict.fromkeys(self.limits, 0)
        rows: list[list[Cell]] = []
        for station, start in zip(self.stations, self.starts, strict=True):
            gathered = [times(self._term(latest[key]), weight) for key, weight in station.gathered.items()]
            whole = Fenced(write(add_up([self._term(start), *gathered]), Stage.NUMBERS))
            for number, (key, factor) in enumerate(station.factors.items()):
                latest[key] = self.cycles[0][key]
                result = fixed(from_units(latest[key], self.places), self.places, signed=True)
                line = row(fixed(factor.value, self.shown.places), TIMES, whole, EQUALS, result)
                rows.append([None if number else station.title, Prose((key.label,)), Prose((line,))])
        with work.only(EXAM, FULL):
            work.table(["At", "Contribution", "Factor × sum"], rows, table_caption(work, "The first cycle", self.part))

    def _term(self, units: int) -> Term:
        return term(from_units(units, self.places))

    def write_table(self, work: Working) -> None:
        titles: list[Cell] = [None]
        labels: list[Cell] = ["Cycle"]
        factors: list[Cell] = ["Factor"]
        for station in self.stations:
            titles += [station.title, *(None for _ in station.factors)]
            labels += ["Sum", *(key.label for key in station.factors)]
            factors += [None, *(self.shown.cell(factor.value) for factor in station.factors.values())]
        rows = [TableRow(factors)]
        for number, (cycle, sums) in enumerate(zip(self.cycles, self.sums, strict=True), start=1):
            line = []
            for station, whole in zip(self.stations, sums, strict=True):
                line += [whole, *(cycle[key] for key in station.factors)]
            cells = [Fixed(from_units(units, self.places), self.places, signed=True) for units in line]
            rows.append(TableRow([str(number), *cells], "ruled" if number == 1 else ""))
        groups = [1 + len(station.factors) for station in self.stations]
        work.add(Table([titles, labels], rows, table_caption(work, "Contributions", self.part), groups))
        if self.cycles[-1] != self.limits:
            with work.only(*Detail):
                words = "With more cycles, the contributions become {}. These values are used below."
                work.say(words, listed_units(self.limits.values(), self.places))
