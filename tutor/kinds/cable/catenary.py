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
from tutor.working.recorder import Working
from tutor.working.records import Cell, Fixed
from tutor.working.root_finding import trial_values
from tutor.working.terms import Call, Term, given, named, sqrt


def _sinh(angle: Term) -> Term:
    return Call("sinh", (angle,))


def _cosh(angle: Term) -> Term:
    return Call("cosh", (angle,))


def _vertex(cable: Cable, c: Term) -> Term:
    # Between unequal levels, exact forms would be hyperbolic functions of one another.
    L, b = given(L=cable.span, b=approximate(cable.level_B))
    return L / 2 if cable.is_level else L / 2 - c * Call("asinh", (b / (2 * c * _sinh(L / (2 * c))),))


def _to_satisfy(cable: Cable, c: Term) -> tuple[str, Term, Expr]:
    """The given fact that settles c: its letter, its formula in c, and its given value."""
    setting = cable.setting
    L, b = given(L=cable.span, b=approximate(cable.level_B))
    if setting.kind == "length":
        level = 2 * c * _sinh(L / (2 * c))
        return "s", level if cable.is_level else sqrt(level**2 + b**2), setting.value
    if setting.kind == "lowest_at":
        return "x_0", _vertex(cable, c), setting.value
    if setting.at is not None:
        vertex = _vertex(cable, c)
        return "y", c * (_cosh(vertex / c) - _cosh((setting.at - vertex) / c)), setting.value
    if cable.is_level:
        return "d", c * (_cosh(L / (2 * c)) - 1), setting.value
    d = named("d", setting.value)
    return "L", c * (Call("acosh", (1 + d / c,)) + Call("acosh", (1 + (d + b) / c,))), cable.span


def _record_trials(work: Working, cable: Cable, root: Expr) -> None:
    letter, formula, target = _to_satisfy(cable, named("c", root))
    with work.only(BRIEF, EXAM, FULL):
        work.say(f"Try values of $c$ in ${letter}$ = {{}}, until this is {{}}.", formula, (target, LENGTH))
    rows: list[list[Cell]] = []
    for trial in trial_values(root):
        result = _to_satisfy(cable, named("c", approximate(trial)))[1].value
        rows.append(
            [trial if trial.is_number else approximate(trial), Fixed(result, 4) if result.is_number else result]
        )
    work.table(["Trial $c$", f"${letter}$"], rows)


class Catenary(Tensions):
    def __init__(self, work: Working, cable: Cable, points: Points) -> None:
        L, w = given(L=cable.span, w=cable.self_weight)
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
            root = catenary_parameter(cable)
            _record_trials(work, cable, root)
            self.c = c = work.let("c", root, LENGTH, reason="Between the closest trials")
            pull = work.let(PULL, w * c)
        with work.if_needed():
            self.vertex = vertex = work.let("x_vertex", _vertex(cable, c), LENGTH, label="x_0", note="from A")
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
