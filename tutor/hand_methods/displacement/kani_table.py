"""Kani's iteration table, carried on until it gives the final moments, and the exact limit that it tends to."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from sympy import Expr

from tutor.algebra.exact import ONE, ZERO, components, tidy, total
from tutor.algebra.linear import solve_linear
from tutor.hand_methods.displacement.last_digits import Rounder, best_rounding
from tutor.hand_methods.displacement.rounding import (
    ShownFactors,
    from_units,
    in_units,
    places_for,
    say_last_digits,
    table_caption,
)
from tutor.model.structure import End
from tutor.notation.markup import EQUALS, TIMES, Digits, Fenced, Markup, is_negative, row, sum_of
from tutor.notation.names import maths
from tutor.notation.numbers import fixed
from tutor.steps.sums import times
from tutor.working.detail import EXAM, FULL
from tutor.working.prose import Prose
from tutor.working.recorder import Working
from tutor.working.records import Cell, Fixed, Table, TableRow
from tutor.working.terms import Number, Term, Value, add_up, term
from tutor.working.writing import Stage, write

_MOST_CYCLES = 30
# The decimal places added to the entries and to the factors. The first pair that gives the final moments is used.
_EXTRA_PLACES = ((0, 0), (1, 0), (1, 1))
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


class FinalSum(NamedTuple):
    """What one end moment is made of. A joint that does not rotate has no contribution."""

    fixed: Term
    near: Contribution | None
    far: Contribution | None
    sways: Sequence[Contribution]

    @property
    def weights(self) -> list[tuple[int, Contribution | None]]:
        return [(2, self.near), (1, self.far), *((1, key) for key in self.sways)]

    def formula(self, found: Mapping[Contribution, Term]) -> Term:
        return add_up([self.fixed, *(weight * found[key] for weight, key in self.weights if key)])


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

    def __init__(
        self,
        stations: Sequence[Station],
        limits: Mapping[Contribution, Term],
        finals: Mapping[End, FinalSum],
        part: Expr,
    ) -> None:
        self.stations = stations
        self.finals = finals
        self.part = part
        self.final_places = places_for(self._share(station.moment.value) for station in stations)
        self.exact = {
            end: in_units(self._share(final.formula(limits).value), self.final_places) for end, final in finals.items()
        }
        self._gathered = [[(key, float(weight)) for key, weight in each.gathered.items()] for each in stations]
        self.cycles: list[dict[Contribution, int]] = []
        self.sums: list[list[int]] = []
        for extra in _EXTRA_PLACES:
            self._set_places(*extra)
            rounder, miss = best_rounding(self._iterate, _MOST_CYCLES // 4 * len(limits))
            if miss == 0:
                break
        self._iterate(rounder)

    def _set_places(self, in_entries: int, in_factors: int) -> None:
        self.places = self.final_places + in_entries
        factors = {key: factor.value for station in self.stations for key, factor in station.factors.items()}
        self.shown = ShownFactors(factors.values(), fractions=False, extra_places=in_factors)
        self._factors = {key: self.shown.amount(factor) for key, factor in factors.items()}
        self.starts = [self._units(station.moment.value) for station in self.stations]
        self._fixed = {end: self._units(final.fixed.value) for end, final in self.finals.items()}

    def _share(self, value: Expr) -> Expr:
        return components(tidy(value)).get(self.part, ZERO)

    def _units(self, value: Expr) -> int:
        return in_units(self._share(value), self.places)

    def _iterate(self, rounder: Rounder) -> int:
        """Until it gives the final moments, or stops changing. Returns the units by which they are out."""
        latest = dict.fromkeys(self._factors, 0)
        self.cycles, self.sums = [], []
        while len(self.cycles) < _MOST_CYCLES:
            sums = []
            for station, start, gathered in zip(self.stations, self.starts, self._gathered, strict=True):
                sums.append(start + round(sum(weight * latest[key] for key, weight in gathered)))
                for key in station.factors:
                    product = self._factors[key] * sums[-1]
                    latest[key] = rounder.round(product, product)  # The same product is always rounded alike.
            if latest in self.cycles:
                break
            self.cycles.append(dict(latest))
            self.sums.append(sums)
            if self._final_moments() == self.exact:
                break
        rounder.errors = {entry: rounder.errors[entry] for entry in self._last_entries() if entry in rounder.errors}
        return sum(abs(units - self.exact[end]) for end, units in self._final_moments().items())

    def _last_entries(self) -> list[float]:
        """Rounding in any earlier cycle dies away."""
        last = zip(self.stations, self.sums[-1], strict=True)
        return [self._factors[key] * whole for station, whole in last for key in station.factors]

    def _final_moments(self) -> dict[End, int]:
        """From the last cycle, in units of their own last place."""
        last, rounder = self.cycles[-1], Rounder()
        moments = {}
        for end, final in self.finals.items():
            units = self._fixed[end] + sum(weight * last[key] for weight, key in final.weights if key)
            moments[end] = rounder.round(end, units / 10 ** (self.places - self.final_places))
        return moments

    def write_first_cycles(self, work: Working) -> None:
        """The first two, since only the second takes in every contribution."""
        if len(self._factors) > _MOST_WRITTEN_OUT:
            return
        latest = dict.fromkeys(self._factors, 0)
        visits = [(cycle, index) for cycle in range(min(len(self.cycles), 2)) for index in range(len(self.stations))]
        rows: list[TableRow] = []
        for cycle, index in visits:
            station = self.stations[index]
            gathered = [times(self._term(latest[key]), weight) for key, weight in station.gathered.items()]
            whole = Fenced(write(add_up([self._term(self.starts[index]), *gathered]), Stage.NUMBERS))
            heads: list[Cell] = [None if index else str(cycle + 1), station.title]
            emphasis = "ruled" if cycle and not index else ""
            for key, factor in station.factors.items():
                latest[key] = self.cycles[cycle][key]
                result = fixed(from_units(latest[key], self.places), self.places, signed=True)
                line = row(fixed(factor.value, self.shown.places), TIMES, whole, EQUALS, result)
                rows.append(TableRow([*heads, Prose((key.label,)), Prose((line,))], emphasis))
                heads, emphasis = [None, None], ""
        with work.only(EXAM, FULL):
            caption = table_caption(work, "The first two cycles, in full", self.part)
            work.table(["Cycle", "At", "Contribution", "Factor × sum"], rows, caption)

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

    def write_final_moments(self, work: Working, moments: Mapping[End, Value]) -> None:
        """From the last cycle as it is printed. `moments` are the named values of the ends that are wanted."""
        last, found = self.cycles[-1], self._final_moments()
        rows: list[list[Cell]] = []
        for end, moment in moments.items():
            parts = [fixed(from_units(self._fixed[end], self.places), self.places)]
            for weight, key in self.finals[end].weights:
                entry = fixed(from_units(last[key] if key else 0, self.places), self.places)
                if weight != 1 and key and last[key]:
                    entry = row(Digits(str(weight)), TIMES, Fenced(entry) if is_negative(entry) else entry)
                parts.append(entry)
            is_exact = self.part == 1 and moment.value.is_number and found[end] == self.exact[end]
            result = moment if is_exact else from_units(found[end], self.final_places)
            rows.append([Prose((moment.label,)), Prose((sum_of(parts),)), Fixed(result, self.final_places, True)])
        has_sway = any(final.sways for final in self.finals.values())
        head = "FEM + 2 × near end + far end" + (" + sway" if has_sway else "")
        table = Table(
            [["Moment", head, "Final"]], list(map(TableRow, rows)), table_caption(work, "End moments", self.part)
        )
        work.add(table, [name for moment in moments.values() for name in moment.sources])
        say_last_digits(work, found, {end: self.exact[end] for end in moments}, self.final_places)
