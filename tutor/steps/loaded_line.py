"""Loads along a straight line, be it a member, a whole beam or the span of an arch, and what they give at a section.

    M(x) = the clockwise moment, about the section, of all that lies left of it (so sagging is positive)

Reactions count among the loads if they are among the shapes. Where a point load or a couple stands just at a section,
`left` puts the section on its left.
"""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import pairwise

from sympy import Expr

from tutor.algebra.exact import ZERO, X, tidy
from tutor.algebra.ordering import Ordering
from tutor.model.geometry import DOWN, ORIGIN, Vector
from tutor.readonly import readonly, readonly_by_identity
from tutor.steps.free_body import FreeBody, on_axis, simpler_first
from tutor.steps.load_shapes import LoadShape, ShapeKind
from tutor.steps.sums import times
from tutor.working.terms import Term, add_up, term


@readonly_by_identity
class CutSide(FreeBody):
    """One side of a section. The right side is seen in a mirror, so that clockwise is sagging on both."""

    cut: Vector = ORIGIN

    @property
    def sagging(self) -> Term:
        return self.moment(self.cut)


class LoadedLine:
    shows_subtraction = True  # A point load's lever arm as (5 − 2), or else as 3.

    def __init__(self, shapes: Sequence[LoadShape], start: Expr, end: Expr, ordering: Ordering) -> None:
        self.shapes = shapes
        self.start = start
        self.end = end
        self.ordering = ordering

    def breaks(self, others: Iterable[Expr] = ()) -> list[Expr]:
        edges = [edge for shape in self.shapes for edge in (shape.start, shape.end)]
        return self.ordering.sorted([self.start, *edges, *others, self.end])

    @cached_property
    def stretches(self) -> list[tuple[Expr, Expr]]:
        """Those over which one equation holds."""
        return list(pairwise(self.breaks()))

    def moment_in(self, start: Expr) -> Term:
        """The moment equation in x, for the stretch that starts at the given break."""
        return add_up(shape.moment_at_x(start, self.ordering) for shape in self.shapes)

    def force_in(self, start: Expr) -> Term:
        """The downward load left of x, in the same way."""
        return add_up(shape.force_before_x(start, self.ordering) for shape in self.shapes)

    def shear_in(self, start: Expr) -> Term:
        """The same upward, with the sign changed load by load."""
        return add_up(-shape.force_before_x(start, self.ordering) for shape in self.shapes)

    def jumps_at(self, place: Expr, kind: ShapeKind = "point") -> bool:
        if place in (self.start, self.end):
            return False
        return any(shape.kind == kind and shape.start == place for shape in self.shapes)

    def left_of(self, place: Expr, left: bool = False) -> CutSide:
        shapes = [shape for shape in self.shapes if self._starts_before(shape, place, left)]
        with_moment = [shape for shape in shapes if not (shape.kind == "point" and shape.start == place)]
        actions = [_LoadBeforeCut(self, shape, place) for shape in shapes]
        return CutSide(actions, effort=len(with_moment), cut=on_axis(place))

    def right_of(self, place: Expr, left: bool = False) -> CutSide:
        shapes = [shape.mirrored(self.end) for shape in reversed(self.shapes)]
        mirrored = LoadedLine(shapes, ZERO, tidy(self.end - self.start), self.ordering)
        mirrored.shows_subtraction = False  # Distances from the right end are on no figure.
        return mirrored.left_of(tidy(self.end - place), not left)

    def moment_at(self, place: Expr, left: bool) -> tuple[Term, str]:
        """From the simpler side, with the words for that side. The loads and reactions must balance."""
        near = self.left_of(place, left)
        far = self.right_of(place, left)
        if simpler_first([near, far])[0] is near:
            return near.sagging, ""
        return far.sagging, ", from the right"

    def _starts_before(self, shape: LoadShape, place: Expr, left: bool) -> bool:
        order = self.ordering.compare(shape.start, place)
        if order == 0:
            return shape.is_concentrated and not left
        return order < 0


@readonly
class _LoadBeforeCut:
    """As much of one load as lies left of a section. Moments are taken about that section."""

    line: LoadedLine
    shape: LoadShape
    cut: Expr

    def resolved(self, direction: Vector) -> Term:
        force = self.shape.force_before_x(self.cut, self.line.ordering)
        return times(force.where({X: term(self.cut)}), DOWN.dot(direction))

    def moment_about(self, centre: Vector) -> Term:
        shape = self.shape
        ordering = self.line.ordering
        is_cut = ordering.less(self.cut, shape.end)
        if is_cut and shape.kind == "uniform" and shape.start != self.line.start:
            return replace(shape, end=self.cut).sagging_by_parts(centre.x)
        if not (is_cut or shape.is_concentrated):
            return shape.sagging_by_parts(centre.x)
        if is_cut or (self.line.shows_subtraction and shape.start != self.cut):
            return shape.moment_at_x(self.cut, ordering).where({X: term(centre.x)})
        return shape.sagging_at(centre.x)
