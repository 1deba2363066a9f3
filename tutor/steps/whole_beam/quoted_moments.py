"""The moments in a simply supported span that are quoted from memory: Wab/L, WL/4 and wL²/8."""

from collections.abc import Sequence

from sympy import Expr

from tutor.algebra.exact import is_zero
from tutor.algebra.ordering import Ordering
from tutor.steps.load_shapes import LoadShape
from tutor.working.terms import Term, add_up, distance, given, named


def is_standard(shape: LoadShape, length: Expr) -> bool:
    """A point load, or a UDL over the whole span."""
    return shape.kind == "point" or (shape.kind == "uniform" and is_zero(shape.length - length))


def quoted_moment(shapes: Sequence[LoadShape], start: Expr, end: Expr, place: Expr, ordering: Ordering) -> Term:
    """The sagging moment at a place, from standard loads on the span from `start` to `end`."""
    L, a, b = given(L=end - start, a=place - start, b=end - place)
    is_central = is_zero(a.value - b.value)
    parts = []
    for shape in shapes:
        if shape.kind == "uniform":
            w = named("w", shape.size)
            moment = w * L**2 / 8 if is_central else w * a * b / 2
        elif is_zero(shape.start - place):
            W = named("W", shape.size)
            moment = W * L / 4 if is_central else W * a * b / L
        else:
            near, far = ordering.sorted([place, shape.start])
            moment = shape.size * distance(near - start) * distance(end - far) / L.value
        parts.append(shape.signed(moment))
    return add_up(parts)
