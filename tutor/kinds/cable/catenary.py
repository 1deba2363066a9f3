"""A cable under its own weight, which hangs as the catenary y = c(cosh((x − x₀)/c) − 1), with c = H/w."""

from sympy import Expr

from tutor.algebra.exact import ZERO, X, approximate
from tutor.kinds.cable.horizontal_pull import LEFT, RIGHT
from tutor.kinds.cable.model import Cable
from tutor.kinds.cable.numerical import catenary_parameter
from tutor.kinds.cable.quantities import QUANTITIES
from tutor.kinds.cable.tensions import PULL, Tensions
from tutor.model.units import LENGTH
from tutor.steps.span_points import Points
from tutor.working.detail import BRIEF, EXAM, FULL
from tutor.working.naming import UPWARD
from tutor.working.prose import Prose, prose
from tutor.working.recorder import Working
from tutor.working.terms import Call, Term, given, named, sqrt, term


def _sinh(angle: Term) -> Term:
    return Call("sinh", (angle,))


def _cosh(angle: Term) -> Term:
    return Call("cosh", (angle,))


def _to_satisfy(cable: Cable, L: Term, c: Term) -> Prose:
    setting = cable.setting
    b = named("b", cable.level_B)
    if setting.kind == "length":
        level = 2 * c * _sinh(L / (2 * c))
        return prose("Try values of $c$ until $s$ = {}.", level if cable.is_level else sqrt(level**2 + b**2))
    if setting.kind == "dip" and setting.at is None and cable.is_level:
        return prose("Try values of $c$ until $d$ = {}.", c * (_cosh(L / (2 * c)) - 1))
    return prose("Try values of $c$ in the lines below, until the cable hangs as given.")


class Catenary(Tensions):
    def __init__(self, work: Working, cable: Cable, points: Points) -> None:
        # Between unequal levels, exact forms would be hyperbolic functions of one another.
        L, b, w = given(L=cable.span, b=approximate(cable.level_B), w=cable.self_weight)
        work.step("The catenary", "The weight $w$ is uniform along the cable itself, so it hangs as a catenary.")
        c = named("c", X)
        vertex = named("x_0", X)
        work.say(
            "With $c = H/w$, it stands {} above its vertex at $x_0$.", c * (_cosh((named("x", X) - vertex) / c) - 1)
        )
        if cable.setting.kind == "H":
            pull = work.let(PULL, cable.setting.value, reason="Given")
            self.c = c = work.let("c", pull / w, LENGTH)
        else:
            with work.only(BRIEF, EXAM, FULL):
                work.say(_to_satisfy(cable, L, c))
            self.c = c = work.let("c", catenary_parameter(cable), LENGTH, reason="By trial")
            pull = work.let(PULL, w * c)
        shift = term(0) if cable.is_level else c * Call("asinh", (b / (2 * c * _sinh(L / (2 * c))),))
        with work.if_needed():
            self.vertex = vertex = work.let("x_vertex", L / 2 - shift, LENGTH, label="x_0", note="from A")
        with work.if_needed():
            work.step("Reactions", "Each is $H$ times the slope of the cable at that end.")
            at_A = work.let(LEFT, pull * _sinh(vertex / c), sense=UPWARD)
            at_B = work.let(RIGHT, pull * _sinh((L - vertex) / c), sense=UPWARD)
        super().__init__(work, cable, points, pull, at_A, at_B)

    def dip_at(self, place: Term) -> Term:
        return self.c * (_cosh(self.vertex / self.c) - _cosh((place - self.vertex) / self.c))

    def vertical_at(self, place: Expr, left: bool) -> Term:
        return self.H * _sinh((self.vertex - named("x", place)) / self.c)

    def lowest(self) -> Expr:
        vertex = self.vertex.value
        if not self.work.ordering.less(ZERO, vertex):
            return ZERO
        return vertex if self.work.ordering.less(vertex, self.cable.span) else self.cable.span

    def record_length(self) -> None:
        self.work.step(
            "Length of the cable", "From the vertex to each support, the length is $c$ times the slope there."
        )
        L = named("L", self.cable.span)
        c = self.c
        QUANTITIES.let(self.work, "length", c * (_sinh(self.vertex / c) + _sinh((L - self.vertex) / c)))
