"""The length of a parabolic cable."""

from sympy import Expr

from tutor.kinds.cable.quantities import QUANTITIES
from tutor.model.units import LENGTH
from tutor.working.recorder import Working
from tutor.working.terms import Call, Term, Value, named, sqrt


def record_level_parabola(work: Working, span: Expr, dip: Term) -> None:
    work.step("Length of the cable", "The cable is a parabola, whose slope at the supports is $t$.")
    L = named("L", span)
    d = named("d", dip)
    t = work.let("end_slope", 4 * d / L, label="t")
    QUANTITIES.let(work, "length", L / 2 * (sqrt(1 + t**2) + Call("asinh", (t,)) / t))
    QUANTITIES.let(work, "length_approx", L + 8 * d**2 / (3 * L), "The usual series, for a shallow cable")


def record_arc_from_vertex(work: Working, name: str, label: str, pull: Value, load: Value, slope: Value) -> Value:
    """From where the parabola is horizontal, back to the point with the given slope."""
    t = named("t", slope)
    return work.let(name, pull / (2 * load) * (t * sqrt(1 + t**2) + Call("asinh", (t,))), LENGTH, label=label)
