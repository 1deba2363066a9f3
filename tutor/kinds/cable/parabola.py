"""The length of a parabolic cable: by the textbook's series, and exactly."""

from sympy import Expr

from tutor.kinds.cable.quantities import QUANTITIES
from tutor.model.quantities import Quantity
from tutor.model.units import LENGTH
from tutor.steps.sizes import size
from tutor.working.detail import EXAM, FULL
from tutor.working.recorder import Working
from tutor.working.terms import Bracket, Call, Term, Value, named, sqrt

EXACT_LENGTH = "s_{exact}"


def record_level_parabola(work: Working, span: Expr, dip: Term) -> None:
    work.step("Length of the cable")
    L = size("L", span)
    d = named("d", dip)
    QUANTITIES.let(work, "length_approx", L + 8 * d**2 / (3 * L), "For a shallow parabola")
    with work.only(FULL):
        work.say("That is the start of a series. The exact length needs the slope $t$ at the supports.")
        t = work.let("end_slope", 4 * d / L, label="t")
        record_exact_length(work, L / 2 * (sqrt(1 + t**2) + Bracket((1 / t,)) * Call("asinh", (t,))))
    mention_exact_length(work)


def record_exact_length(work: Working, formula: Term) -> None:
    work.let(Quantity("length", LENGTH), formula, label=EXACT_LENGTH)


def mention_exact_length(work: Working) -> None:
    with work.only(EXAM):
        work.say("This formula is approximate. Integration along the curve gives the exact length, {}.", work["length"])


def record_arc_from_vertex(work: Working, name: str, label: str, pull: Value, load: Value, slope: Value) -> Value:
    """From where the parabola is horizontal, back to the point with the given slope."""
    t = named("t", slope)
    return work.let(name, pull / (2 * load) * (t * sqrt(1 + t**2) + Call("asinh", (t,))), LENGTH, label=label)
