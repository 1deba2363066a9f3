"""The moment or shear at every section, in terms of where a rolling load stands."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

from sympy import Add, Dummy, Expr, Pow

from tutor.algebra.curves import Curve, Piece
from tutor.algebra.exact import HALF, ZERO, X, linear_parts, substitute, tidy
from tutor.algebra.functions import Function, function_of
from tutor.algebra.ordering import Ordering
from tutor.algebra.polynomials import NotAPolynomial, Polynomial
from tutor.algebra.radicals import RadicalCurve, radical
from tutor.hand_methods.influence.deck import Deck, DeckSection
from tutor.hand_methods.influence.lines import Placed, edges, effect, intensity, moved
from tutor.hand_methods.influence.quoting import solved_apart
from tutor.hand_methods.influence.trains import S, Stage, Train
from tutor.mechanics.span_loads import LocalLoad, Strip, resultants
from tutor.model.quantities import Quantity


@dataclass(frozen=True)
class DiagramCell:
    """A stretch over which one equation in x and s holds, while the load moves through a stage."""

    left: Expr  # In terms of s, where it is under a load.
    right: Expr
    equation: Expr
    stage: Stage
    middle: Expr  # A section inside it, with the load in the middle of the stage.
    reactions: tuple[tuple[Quantity, Expr], ...]  # Those left of it, in terms of s.


class Diagrams:
    """For BM, SF or N between two stations, with the fixed loads included."""

    def __init__(self, deck: Deck, name: str, start: Expr, end: Expr) -> None:
        self.deck = deck
        self.name = name
        self.start = start
        self.end = end
        self.ordering = deck.ordering
        self.fixed, self.others = deck.fixed_loads(None)
        self.breaks = self.ordering.sorted([*deck.stations, *(x for placed in self.fixed for x in edges(placed.load))])
        self.bases = [base for base, _ in deck.balances(DeckSection(name, deck.end, left=True))[0].shares]

    @property
    def has_dead_load(self) -> bool:
        return bool(self.fixed or self.others)

    @cached_property
    def _dead(self) -> dict[Quantity, Expr]:
        found = {base: effect(self.deck.lines[base].curve, self.fixed) for base in self.bases}
        if self.others and self.bases:
            for answer in solved_apart(self.deck, self.others, *self.bases).answers:
                found[answer.quantity] += answer.value.value
        return found

    def under(self, loads: Sequence[Placed]) -> Curve:
        """The diagram with these loads standing still."""
        values = {base: effect(self.deck.lines[base].curve, loads) for base in self.bases}
        cells = self._cells([placed.load for placed in loads], values, Stage(ZERO, ZERO))
        pieces = (Piece(cell.left, cell.right, function_in_x(cell.equation, self.ordering)) for cell in cells)
        return RadicalCurve(tuple(pieces), self.ordering)

    def cells(self, train: Train) -> Iterator[DiagramCell]:
        for stage in self._stages(train):
            curves = {base: self.deck.lines[base].curve for base in self.bases}
            values = {base: train.effect(curve, stage).expression.xreplace({X: S}) for base, curve in curves.items()}
            yield from self._cells(
                [self._rolling(placed.load, stage) for placed in train.at(stage.middle)], values, stage
            )
        # With a wheel on each end of the deck, the least move takes one off; so no stage holds that position.
        pairs = [(a, b) for a in train.offsets for b in train.offsets if train.strip is None]
        spanning = [tidy(train.start - a) for a, b in pairs if b - a == train.end - train.start]
        for position in (*spanning, train.clear):
            loads = train.at(position)
            values = {base: effect(self.deck.lines[base].curve, loads) for base in self.bases}
            yield from self._cells([placed.load for placed in loads], values, Stage(position, position))

    def _stages(self, train: Train) -> list[Stage]:
        stages = train.stages(self.breaks)
        less = self.ordering.less
        strip = train.strip
        is_simple = self.deck.simple_span(tidy((train.start + train.end) / 2)) == (train.start, train.end)
        if not (is_simple and self.name == "BM" and strip and less(strip.end, train.end - train.start)):
            return stages
        # Every moment in a simple span grows as the load comes on, so it is either wholly on or wholly off.
        return [
            stage for stage in stages if less(train.start, stage.middle) and less(stage.middle + strip.end, train.end)
        ]

    def _rolling(self, load: LocalLoad, stage: Stage) -> LocalLoad:
        """In terms of s. An end of a uniform load that is off the deck stays cut off at the deck's end."""
        rolling = moved(load, S - stage.middle)
        if isinstance(load, Strip) and isinstance(rolling, Strip):
            start = load.start if load.start == self.deck.start else rolling.start
            return replace(rolling, start=start, end=load.end if load.end == self.deck.end else rolling.end)
        return rolling

    def _cells(self, loads: list[LocalLoad], values: Mapping[Quantity, Expr], stage: Stage) -> Iterator[DiagramCell]:
        def now(place: Expr) -> Expr:
            return substitute(place, {S: stage.middle})

        less = self.ordering.less
        edge_at = {now(x): x for x in (*self.breaks, *(x for load in loads for x in edges(load)))}
        places = self.ordering.sorted(edge_at)
        acting = [*loads, *(placed.load for placed in self.fixed)]
        for left, right in pairwise(places):
            middle = tidy((left + right) / 2)
            if less(middle, self.start) or less(self.end, middle):
                continue
            behind: list[LocalLoad] = []
            for load in acting:
                if not less(now(edges(load)[0]), middle):
                    continue
                if isinstance(load, Strip) and less(middle, now(load.end)):
                    behind.append(cut_at(load, X))
                else:
                    behind.append(load)
            balance = self.deck.balances(DeckSection(self.name, middle))[0]
            moment = resultants(behind, X)[1]
            own = moment if balance.shear is None else balance.shear * moment.diff(X)
            reactions = {base: values[base] + self._dead[base] for base, _ in balance.shares}
            shares = (factor * reactions[base] for base, factor in balance.shares)
            equation = Add(*shares, balance.portion * own)
            yield DiagramCell(edge_at[left], edge_at[right], equation, stage, middle, tuple(reactions.items()))


def function_in_x(equation: Expr, ordering: Ordering) -> Function:
    """An arch brings in one square root. Keeping that apart gives exact turning points."""
    roots = {power for power in equation.atoms(Pow) if abs(power.exp) == HALF and X in power.free_symbols}
    if len(roots) == 1:
        root = roots.pop()
        stand_in = Dummy()
        with suppress(NotAPolynomial, ValueError, KeyError):
            factors, plain = linear_parts(equation.xreplace({root: stand_in}), [stand_in])
            a, b, g = map(Polynomial.read, (plain, factors[stand_in], root.base))
            return radical(a, b, g, ordering, root.exp)
    return function_of(equation)


def turning_points(function: Function, start: Expr, end: Expr, ordering: Ordering) -> list[Expr]:
    piece = Piece(start, end, function)
    return RadicalCurve((piece,), ordering).turning_points(piece) if start != end else []


def cut_at(strip: Strip, end: Expr) -> Strip:
    return replace(strip, end=end, last=intensity(strip)(end))
