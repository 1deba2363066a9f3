"""Every position of a rolling load at which its effect on one influence line can be greatest."""

from collections.abc import Iterator
from dataclasses import dataclass

from sympy import Expr

from tutor.algebra.curves import Curve
from tutor.algebra.exact import ZERO, same, tidy
from tutor.algebra.roots import roots_between
from tutor.hand_methods.influence.governing import governing
from tutor.hand_methods.influence.lines import Placed, corners, effect, is_straight, spanning
from tutor.hand_methods.influence.trains import Stage, Train
from tutor.mechanics.span_loads import Strip

# Where the line jumps, a load on the corner is tried on each side of it, and both on and off an end of the deck.
_RIGHT_AND_ON = (False, True)  # (left, closed), as `Train.at` takes them.
_EVERY_SIDE = (_RIGHT_AND_ON, (True, True), (False, False), (True, False))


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

    def is_central_on(self, curve: Curve) -> bool:
        """Whether one load or a UDL stands at the middle of a symmetrical line."""
        offsets = self.train.offsets
        if self.train.has_several_wheels or self.train.is_couple:
            return False
        if not same(2 * self.position + offsets[-1], curve.start + curve.end):
            return False
        whole = spanning(curve)
        pairs = zip(whole.pieces, whole.mirrored().pieces, strict=True)
        return all(same(a.end, b.end) and same(a.function.expression, b.function.expression) for a, b in pairs)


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
    strip = train.strip
    triangle = triangle_of(curve)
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
        side_matters = train.is_couple or (jumps and train.strip is None)
        sides = _EVERY_SIDE if side_matters else (_RIGHT_AND_ON,)
        for offset in reversed(train.offsets):
            position = tidy(corner - offset)
            seen = set()
            for left, closed in sides:
                value = effect(curve, train.at(position, left, closed))
                if value not in seen:
                    seen.add(value)
                    yield TrialPosition(train, position, value, left, closed, corner)


def _stationary(curve: Curve, train: Train) -> Iterator[TrialPosition]:
    if train.strip is None and all(map(is_straight, curve.pieces)):
        return
    for stage in train.stages_on(curve):
        for root in roots_between(train.rate(curve, stage), stage.start, stage.end, train.ordering):
            yield TrialPosition(train, root, effect(curve, train.at(root)), stage=stage)


def best_of(trials: list[TrialPosition], sign: int) -> TrialPosition:
    return governing(trials, sign, trials[0].train.ordering)


def pattern(curve: Curve, size: Expr, sign: int) -> tuple[Placed, ...]:
    """A uniform load on just those parts where the line has this sign."""
    parts = [stretch for stretch in spanning(curve).signed_stretches() if stretch.sign == sign]
    return tuple(Placed(Strip(part.start, part.end, size, size)) for part in parts)
