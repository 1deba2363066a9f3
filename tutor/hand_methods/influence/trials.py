"""Every position of a rolling load at which its effect on one influence line can be greatest."""

from collections.abc import Iterator
from dataclasses import dataclass

from sympy import Expr

from tutor.algebra.curves import Curve
from tutor.algebra.exact import ZERO, tidy
from tutor.algebra.roots import roots_between
from tutor.hand_methods.influence.lines import Placed, corners, effect, is_straight, spanning
from tutor.hand_methods.influence.trains import Stage, Train
from tutor.mechanics.span_loads import Strip

_SIDES = ((False, True), (True, True), (False, False), (True, False))


@dataclass(frozen=True)
class TrialPosition:
    """Either one point of the train is on a corner, or the effect is stationary within a stage."""

    train: Train
    position: Expr
    value: Expr
    left: bool = False
    closed: bool = True
    corner: Expr | None = None
    stage: Stage | None = None

    @property
    def loads(self) -> tuple[Placed, ...]:
        return self.train.at(self.position, self.left, self.closed)


@dataclass(frozen=True)
class Triangle:
    start: Expr
    apex: Expr
    end: Expr
    sign: int

    def sharing(self, length: Expr) -> Expr:
        """Where a uniform load starts, if the apex divides it as it divides the base."""
        return tidy(self.apex - length * (self.apex - self.start) / (self.end - self.start))


def triangle_of(curve: Curve) -> Triangle | None:
    """If the line is a single triangle, as for the moment in a simple span."""
    pieces = [piece for piece in spanning(curve).pieces if piece.function.expression != 0]
    if len(pieces) != 2 or not all(map(is_straight, pieces)):
        return None
    first, second = pieces
    height = first.function(first.end)
    closes = first.function(first.start) == second.function(second.end) == 0
    if closes and first.end == second.start and height == second.function(second.start):
        return Triangle(first.start, first.end, second.end, curve.ordering.sign(height))
    return None


def trials_of(curve: Curve, train: Train) -> list[TrialPosition]:
    """The first has the train clear of the deck."""
    clear = TrialPosition(train, train.clear, ZERO)
    strip, triangle = train.strip, triangle_of(curve)
    if strip and triangle and train.ordering.less(strip.end, triangle.end - triangle.start):
        # The rule needs no comparison of the load's length with the two sides, which symbols would leave open.
        position = triangle.sharing(strip.end)
        return [
            clear,
            TrialPosition(train, position, effect(curve, train.at(position)), stage=Stage(position, position)),
        ]
    return [clear, *_at_corners(curve, train), *_stationary(curve, train)]


def _at_corners(curve: Curve, train: Train) -> Iterator[TrialPosition]:
    for corner in corners(curve):
        jumps = corner in (curve.start, curve.end) or curve.at(corner) != curve.at(corner, left=True)
        sides = _SIDES[: 1 if train.strip else 4 if jumps or not train.loads[0].name else 1]
        for offset in train.offsets[::-1]:
            position, seen = tidy(corner - offset), set()
            for left, closed in sides:
                if (value := effect(curve, train.at(position, left, closed))) not in seen:
                    seen.add(value)
                    yield TrialPosition(train, position, value, left, closed, corner)


def _stationary(curve: Curve, train: Train) -> Iterator[TrialPosition]:
    if train.strip is None and all(map(is_straight, curve.pieces)):
        return
    for stage in train.stages_on(curve):
        for root in roots_between(train.rate(curve, stage), stage.start, stage.end, train.ordering):
            yield TrialPosition(train, root, effect(curve, train.at(root)), stage=stage)


def best_of(trials: list[TrialPosition], sign: int) -> TrialPosition:
    """`sign` is 1 for the greatest and −1 for the least."""
    return trials[trials[0].train.ordering.greatest([sign * trial.value for trial in trials])]


def pattern(curve: Curve, size: Expr, sign: int) -> tuple[Placed, ...]:
    """A uniform load on just those parts where the line has this sign."""
    parts: list[tuple[Expr, Expr]] = []
    for piece in spanning(curve).pieces:
        places = [piece.start, *roots_between(piece.function, piece.start, piece.end, curve.ordering), piece.end]
        for start, end in zip(places, places[1:], strict=False):
            if curve.ordering.sign(piece.function((start + end) / 2)) == sign:
                parts.append((parts.pop()[0] if parts and parts[-1][1] == start else start, end))
    return tuple(Placed(Strip(start, end, size, size)) for start, end in parts)
