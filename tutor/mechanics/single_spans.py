"""What the checks on arches, cables and stiffening girders share."""

from typing import assert_never

from sympy import Expr, atan, pi

from tutor.algebra.curves import Curve
from tutor.algebra.exact import tidy
from tutor.algebra.polynomials import Polynomial
from tutor.mechanics.span_loads import LocalLoad, moment_from_left, resultants, transverse
from tutor.model.loads import Couple, PointLoad, SpreadLoad
from tutor.model.quantities import EXTREMES, Quantity
from tutor.model.single_span import SingleSpan


class Loading:
    """The loads on a span. Their moments are sagging, so downward loads give negative ones."""

    def __init__(self, subject: SingleSpan) -> None:
        for load in subject.loads:
            if not isinstance(load, PointLoad | SpreadLoad | Couple):
                assert_never(load)
        self.subject = subject
        self.loads: list[LocalLoad] = transverse(subject.beam, subject.beam.members[0])
        self.total, self.about_B = resultants(self.loads, subject.span)

    @property
    def moment(self) -> Curve:
        """Of the loads to the left of each section."""
        return moment_from_left(self.loads, self.subject.span, self.subject.ordering)

    def moment_at(self, x: Expr) -> Expr:
        """The same at one section, which needs no order among the loads."""
        span, ordering = self.subject.span, self.subject.ordering
        return tidy(sum(moment_from_left([load], span, ordering).at(x) for load in self.loads))


def polynomials(curve: Curve) -> list[tuple[Expr, Expr, Polynomial]]:
    """The start, end and function of each piece of a curve that is known to be made of polynomials."""
    return [(p.start, p.end, p.function) for p in curve.pieces if isinstance(p.function, Polynomial)]


def along(curve: Curve, quantity: Quantity) -> Expr:
    """A value at a place, an extreme, or the place of an extreme."""
    if quantity.name not in EXTREMES:
        return curve.at(quantity.at, quantity.left)
    spot = curve.extreme(quantity.name.endswith("max"))
    return spot.x if quantity.name.startswith("arg") else spot.value


def inclination(vertical: Expr, horizontal: Expr) -> Expr:
    """In degrees, to the horizontal."""
    if horizontal == 0:
        return tidy(-90 if vertical.is_negative else 90)
    return atan(tidy(vertical / horizontal)) * 180 / pi
