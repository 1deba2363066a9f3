"""The horizontal components of the loads on an arch.

A force F to the right, at a height y_F, adds F to the thrust beyond it, and −F(y − y_F) to the bending moment there.
"""

from collections.abc import Iterable
from functools import cached_property

from sympy import Expr

from tutor.algebra.exact import ZERO, tidy
from tutor.kinds.arch.rib import Rib
from tutor.model.loads import PointLoad
from tutor.model.units import FORCE
from tutor.questions.single_spans import slope_of
from tutor.steps.load_shapes import ShapeKind
from tutor.steps.simple_span import Side, SimpleSpan
from tutor.working.terms import Bracket, Call, Distance, Term, add_up, term


class ArchLoads(SimpleSpan):
    """The vertical loads, as on a simple beam; and beside them the horizontal ones."""

    def __init__(self, rib: Rib) -> None:
        super().__init__(rib.work, rib.arch)
        self.rib = rib
        self.pushes = rib.arch.pushes

    def record_components(self) -> None:
        work, rib = self.work, self.rib
        if not self.pushes:
            return
        work.step("The side loads" if len(self.pushes) > 1 else "The side load")
        for load in rib.arch.slanting:
            rib.height_at(load.at)
            if load.direction.y != 0:
                size = term(work.ordering.magnitude(load.size))
                mark, angle = rib.points.mark(load.at), term(slope_of(load.direction))
                for letter, function, words in (("F", "cos", "Horizontal"), ("W", "sin", "Vertical")):
                    component = size * Call(function, (angle,), degrees=True)
                    work.show(f"{letter}_{mark}", component, FORCE, f"{words} component")

    def breaks(self, others: Iterable[Expr] = ()) -> list[Expr]:
        return super().breaks([*others, *(push.at for push in self.pushes)])

    def jumps_at(self, place: Expr, kind: ShapeKind = "point") -> bool:
        return super().jumps_at(place, kind) or (kind == "point" and any(push.at == place for push in self.pushes))

    @cached_property
    def is_symmetric(self) -> bool:
        arch = self.rib.arch
        is_racked = arch.hinges == 0 and arch.sinking != 0
        return not (self.pushes or is_racked) and super().is_symmetric

    def simpler_side(self, start: Expr, end: Expr | None = None) -> Side:
        """A side with no horizontal load, if there is just one."""
        on_left, on_right = self._on(self.from_A, start), self._on(self.from_B, start)
        if end is None:  # A load at the section itself has no moment about it.
            on_left = self._on(self.from_A, start, left=True)
        if bool(on_left) != bool(on_right):
            return self.from_B if on_left else self.from_A
        return super().simpler_side(start, end)

    def _on(self, side: Side, place: Expr, left: bool = False) -> list[PointLoad]:
        def is_left_of_section(push: PointLoad) -> bool:
            return not left if push.at == place else self.ordering.less(push.at, place)

        return [push for push in self.pushes if is_left_of_section(push) == side.is_left]

    def inward_force(self, side: Side, place: Expr, left: bool = False) -> Term:
        """Of those between a section and that side's support."""
        return add_up(_inward(push, side) for push in self._on(side, place, left))

    @property
    def rightward_force(self) -> Term:
        return self.inward_force(self.from_A, self.span)

    def side_moment(self, side: Side, place: Expr, height: Term | None = None) -> Term:
        """Sagging, at a section. Given its `height` in terms of x, it is for the portion that starts there."""
        moments = []
        for push in self._on(side, place):
            level = self.rib.height_at(push.at)
            if height is not None:
                moments.append(-_inward(push, side) * Bracket((height - level,)))
            elif place in (ZERO, self.span):
                above = tidy(level.value - self.rib.height_at(place).value)
                moments.append(_inward(push, side) * Distance(above, level.inputs))
            elif push.at != place:
                moments.append(-_inward(push, side) * Bracket((self.rib.height_at(place) - level,)))
        return add_up(moments)


def _inward(push: PointLoad, side: Side) -> Term:
    return term(push.size if side.is_left else -push.size)
