"""A ring beam, by the statics of the arc from a support to a section, taken as vectors."""

from functools import cache

from sympy import Expr, acos, cos, pi, sin

from tutor.algebra.curves import Curve, Piece
from tutor.algebra.exact import ZERO, X, approximate, tidy, variable
from tutor.algebra.functions import Formula
from tutor.algebra.integration import antiderivative
from tutor.algebra.ordering import Ordering
from tutor.kinds.ring_beam.model import RingBeam
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.working.checking import Reference
from tutor.working.surveys import with_diagrams

_LOAD_AT = variable("psi")
_AT_SUPPORT = variable("m")


@cache
def _unit_ring(supports: int) -> dict[str, Expr]:
    """For unit load and radius, with x in radians from a support. By symmetry, no torsion acts there."""
    shear = approximate(pi / supports)

    def of_load(arm: Expr) -> Expr:
        """Over the loads up to the section, with the arm in terms of the angle between them."""
        primitive = antiderivative(arm, _LOAD_AT)
        return primitive.xreplace({_LOAD_AT: X}) - primitive.xreplace({_LOAD_AT: ZERO})

    moment = _AT_SUPPORT * cos(X) + shear * sin(X) - of_load(sin(_LOAD_AT))
    torsion = -_AT_SUPPORT * sin(X) - shear * (1 - cos(X)) + of_load(1 - cos(_LOAD_AT))
    # Nor does any act at midspan, which settles the moment at the support.
    at_midspan = torsion.xreplace({X: shear})
    found = {_AT_SUPPORT: -at_midspan.xreplace({_AT_SUPPORT: ZERO}) / at_midspan.diff(_AT_SUPPORT)}
    return {"BM": moment.xreplace(found), "torsion": torsion.xreplace(found), "SF": shear - X}


def ring_curve(ring: RingBeam, name: str, ordering: Ordering) -> Curve:
    """BM, SF or torsion along one bay, with x in degrees."""
    scale = ring.udl * ring.radius ** (1 if name == "SF" else 2)
    formula = scale * _unit_ring(ring.supports)[name].xreplace({X: X * pi / 180})
    return Curve((Piece(ZERO, tidy(360) / ring.supports, Formula(formula)),), ordering)


def measure_ring(ring: RingBeam, quantity: Quantity) -> Expr | None:
    if quantity.name == "symbol":  # An inverse problem checks its own unknown.
        return None
    load = ring.udl * ring.radius
    if quantity.name == "V_support":
        return tidy(2 * pi * load / ring.supports)
    name = "BM" if quantity.name in ("M_support", "M_midspan") else (quantity.of or quantity).name
    place = _place(ring.supports, quantity)
    if quantity.name.startswith("arg"):
        return approximate(place * 180 / pi)
    value = _unit_ring(ring.supports)[name].xreplace({X: place})
    scale = load if name == "SF" else load * ring.radius
    return tidy(scale * (approximate(value) if value.is_number else value))


def _place(supports: int, quantity: Quantity) -> Expr:
    """In radians from a support."""
    half = approximate(pi / supports)
    if quantity.name == "M_midspan":
        return half
    if quantity.of is None:
        return (quantity.at or ZERO) * pi / 180
    curves = _unit_ring(supports)
    # The torsion changes at the rate −M, so it turns where the moment is zero.
    turn = acos(1 / (1 + curves["BM"].xreplace({X: half})))
    curve = curves[quantity.of.name]
    sign = 1 if quantity.name.endswith("max") else -1
    places = [ZERO, half - turn, half, half + turn, 2 * half]
    return max(places, key=lambda x: round(sign * float(curve.xreplace({X: x})), 14))


def reference(problem: Problem[RingBeam]) -> Reference:
    route = "the equilibrium of the arc from a support to each section"
    return with_diagrams(
        route,
        lambda quantity: measure_ring(problem.subject, quantity),
        lambda inner: [ring_curve(problem.subject, inner.name, problem.ordering)],
    )
