"""The moment, normal thrust and radial shear all along an arch, as curves whose extremes can be found exactly."""

from sympy import Expr

from tutor.algebra.curves import Curve, Piece
from tutor.algebra.exact import HALF, ONE
from tutor.algebra.functions import Function
from tutor.algebra.polynomials import Polynomial
from tutor.algebra.radicals import RadicalCurve, radical
from tutor.mechanics.single_spans import polynomials
from tutor.model.axis import Axis


def along_rib(name: str, axis: Axis, free: Curve, thrust: Expr) -> Curve:
    """BM, V, N or SF. `free` is the moment at each section of everything to its left but the thrust."""
    pieces = (Piece(start, end, _function(name, axis, moment, thrust)) for start, end, moment in polynomials(free))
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
