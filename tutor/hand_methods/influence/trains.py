"""A rolling load as a rigid group, and its effect as a function of where it stands."""

from dataclasses import dataclass, replace
from itertools import accumulate, pairwise

from sympy import Expr

from tutor.algebra.curves import Curve
from tutor.algebra.exact import ONE, ZERO, tidy, variable
from tutor.algebra.functions import Function, add
from tutor.algebra.ordering import Ordering
from tutor.algebra.polynomials import Polynomial
from tutor.hand_methods.influence.lines import Placed, corners, edges, effect, moved
from tutor.mechanics.span_loads import Force, Strip, Turn
from tutor.model.moving import Moving

S = variable("s")  # The x of the group's left end.


@dataclass(frozen=True)
class Stage:
    """A range of positions in which no load crosses a corner."""

    start: Expr
    end: Expr

    @property
    def middle(self) -> Expr:
        return tidy((self.start + self.end) / 2)


@dataclass(frozen=True)
class Train:
    """Its loads are placed from its own left end."""

    loads: tuple[Placed, ...]
    start: Expr  # Of the deck.
    end: Expr
    ordering: Ordering
    turned: bool = False

    @property
    def offsets(self) -> list[Expr]:
        return [offset for placed in self.loads for offset in edges(placed.load)]

    @property
    def strip(self) -> Strip | None:
        load = self.loads[0].load
        return load if isinstance(load, Strip) else None

    @property
    def is_couple(self) -> bool:
        return isinstance(self.loads[0].load, Turn)

    @property
    def has_several_wheels(self) -> bool:
        return len(self.loads) > 1

    @property
    def clear(self) -> Expr:
        """A position that is wholly off the deck."""
        return tidy(2 * self.end - self.start)

    def at(self, position: Expr, left: bool = False, closed: bool = True) -> tuple[Placed, ...]:
        """What is on the deck. Unless `closed`, a load just outside an end of it is off."""
        compare = self.ordering.compare
        found = []
        for placed in self.loads:
            load = moved(placed.load, position)
            past_start = compare(edges(load)[-1], self.start)
            past_end = compare(edges(load)[0], self.end)
            if isinstance(load, Strip):
                if past_start > 0 > past_end:
                    start = load.start if compare(load.start, self.start) > 0 else self.start
                    end = load.end if compare(load.end, self.end) < 0 else self.end
                    found.append(replace(placed, load=replace(load, start=start, end=end)))
                continue
            just_outside = past_start == 0 if left else past_end == 0
            if past_start >= 0 >= past_end and (closed or not just_outside):
                found.append(replace(placed, load=load, left=left))
        return tuple(found)

    def stages(self, breaks: list[Expr]) -> list[Stage]:
        places = self.ordering.sorted(x - offset for x in breaks for offset in self.offsets)
        return [Stage(start, end) for start, end in pairwise(places)]

    def stages_on(self, *curves: Curve) -> list[Stage]:
        return self.stages([x for curve in curves for x in corners(curve)])

    def rate(self, curve: Curve, stage: Stage) -> Function:
        """How fast the effect grows as the group moves right."""
        if (strip := self.strip) is None:
            return self.effect(curve, stage).derivative()
        head, tail = (self._under(curve, stage, offset) for offset in (strip.end, strip.start))
        return add(head, tail.scaled(-ONE)).scaled(strip.first)

    def effect(self, curve: Curve, stage: Stage) -> Function:
        """In terms of the position."""
        if self.strip is not None:
            primitive = self.rate(curve, stage).antiderivative()
            return add(primitive, Polynomial.of(effect(curve, self.at(stage.middle)) - primitive(stage.middle)))
        result: Function = Polynomial()
        for load in (placed.load for placed in self.loads if not isinstance(placed.load, Strip)):
            function = self._under(curve, stage, load.at)
            result = add(result, (function.derivative() if isinstance(load, Turn) else function).scaled(load.size))
        return result

    def _under(self, curve: Curve, stage: Stage, offset: Expr) -> Function:
        """The ordinate under one point of the group."""
        x = tidy(stage.middle + offset)
        if self.ordering.less(x, self.start) or self.ordering.less(self.end, x):
            return Polynomial()
        return curve.piece_at(x).function.composed(Polynomial.of(offset, ONE))


def trains_of(moving: Moving, start: Expr, end: Expr, ordering: Ordering) -> list[Train]:
    """As listed; and turned round, if it may be and that makes a difference."""
    if not moving.wheels:
        load = Strip(ZERO, moving.length, moving.udl, moving.udl) if moving.udl else Turn(ZERO, moving.couple)
        return [Train((Placed(load),), start, end, ordering)]
    numbered = list(enumerate(moving.wheels, start=1))
    trains = [Train(_wheels(numbered, moving.gaps), start, end, ordering)]
    is_symmetric = moving.wheels == moving.wheels[::-1] and moving.gaps == moving.gaps[::-1]
    if moving.reversible and not is_symmetric:
        trains.append(Train(_wheels(numbered[::-1], moving.gaps[::-1]), start, end, ordering, turned=True))
    return trains


def _wheels(numbered: list[tuple[int, Expr]], gaps: tuple[Expr, ...]) -> tuple[Placed, ...]:
    pairs = zip(numbered, accumulate(gaps, initial=ZERO), strict=True)
    return tuple(Placed(Force(tidy(offset), size), name=str(number)) for (number, size), offset in pairs)
