"""The moment, normal thrust and radial shear all along an arch, as curves whose extremes can be found exactly."""

from collections.abc import Sequence

from sympy import Expr

from tutor.algebra.curves import Curve, Piece
from tutor.algebra.exact import HALF, ONE, total
from tutor.algebra.functions import Function
from tutor.algebra.polynomials import Polynomial
from tutor.algebra.radicals import RadicalCurve, radical
from tutor.mechanics.single_spans import polynomials
from tutor.model.axis import Axis
from tutor.model.loads import PointLoad


def along_rib(name: str, axis: Axis, free: Curve, thrust: Expr, pushes: Sequence[PointLoad] = ()) -> Curve:
    """BM, V, N or SF. `free` is the moment at each section of the vertical forces and couples to its left.

    `thrust` is that at A. `pushes` are loads to the right, and `free` has a break at each.
    """
    pieces = []
    for start, end, moment in polynomials(free):
        behind = [push for push in pushes if not free.ordering.less(start, push.at)]
        couple = Polynomial.of(total(push.size * axis.height_at(push.at) for push in behind))
        force = total([thrust, *(push.size for push in behind)])
        pieces.append(Piece(start, end, _function(name, axis, moment + couple, force)))
    return RadicalCurve(tuple(pieces), free.ordering)


def _function(name: str, axis: Axis, moment: Polynomial, thrust: Expr) -> Function:
    shear, push = moment.derivative(), Polynomial.of(thrust)
    if name == "V":
        return shear
    if name == "BM" and axis.radius is None:
        return moment + axis.parabola.scaled(-thrust)
    if name == "BM":
        return radical(moment + push.scaled(-axis.centre_level), push.scaled(-ONE), axis.radicand, axis.ordering)
    with_sine, with_cosine = (shear, push) if name == "N" else (push.scaled(-ONE), shear)
    if axis.radius is None:
        resolved = with_sine * axis.parabola.derivative() + with_cosine
        return radical(Polynomial(), resolved, axis.radicand, axis.ordering, -HALF)
    plain = (with_sine * axis.from_crown).scaled(-1 / axis.radius)
    return radical(plain, with_cosine.scaled(1 / axis.radius), axis.radicand, axis.ordering)
