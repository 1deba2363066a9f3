"""The stability of a gravity dam, full and empty."""

from dataclasses import replace
from functools import partial

from sympy import Expr

from tutor.algebra.exact import tidy, variable
from tutor.algebra.polynomials import Polynomial
from tutor.algebra.roots import real_roots
from tutor.kinds.dam.audit import fault_in_least_base
from tutor.kinds.dam.figures import dam_forces
from tutor.kinds.dam.model import Dam, is_at_least_width
from tutor.kinds.dam.quantities import QUANTITIES
from tutor.model.problem import Problem
from tutor.model.units import FORCE, LENGTH, MOMENT
from tutor.notation.expressions import working_form
from tutor.notation.markup import EQUALS, NOUGHT, row
from tutor.sketch.canvas import Canvas
from tutor.working.recorder import Working
from tutor.working.records import TableRow, Worked
from tutor.working.terms import Number, Term, Value, add_up, given, named, plain, sqrt, term

_USUAL = ("P", "W", "e", "stress_max", "stress_min", "fos_sliding", "fos_overturning", "least_base_width")


def _masonry(dam: Dam) -> list[tuple[str, Term, Expr]]:
    """Each part, its weight, and its distance from the heel."""
    gamma, H = given(γ=dam.unit_weight, H=dam.height)
    front, top = dam.heel_batter, dam.top_width
    back = tidy(dam.base_width - front - top)
    parts = [
        ("Triangle at the heel", gamma * front * H / 2, 2 * front / 3),
        ("Rectangle", gamma * top * H, front + top / 2),
        ("Triangle at the toe", gamma * back * H / 2, front + top + back / 3),
    ]
    return [(name, weight, tidy(arm)) for name, weight, arm in parts if weight.value != 0]


class Stability:
    def __init__(self, work: Working, dam: Dam) -> None:
        self.work, self.dam = work, dam
        self.b, self.h, w = given(b=dam.base_width, h=dam.water_depth, w=dam.water_unit_weight)
        work.step("Forces", "The water pressure grows with depth, so its thrust acts at $h/3$ above the base.")
        self.thrust = QUANTITIES.let(work, "P", w * self.h**2 / 2)
        parts = _masonry(dam)
        weight, moment = add_up(weight for _, weight, _ in parts), add_up(weight * arm for _, weight, arm in parts)
        rows = [[name, Worked(weight), arm, plain(weight * arm)] for name, weight, arm in parts]
        work.table(
            ["Masonry", "Weight", "From the heel", "Moment $M_W$"],
            [*rows, TableRow(["Sum", weight, None, moment], "total")],
        )
        self.weight = QUANTITIES.let(work, "W", plain(weight))
        self.moment = work.keep("M_W", moment, MOMENT)
        self.lever = work.let("x_W", self.moment / self.weight, LENGTH, reason="From the heel to the weight")
        self.vertical: Term = self.weight
        self.holding: Term = self.moment
        if dam.heel_batter != 0 and dam.water_depth != 0:
            wet = work.let(
                "wet_batter",
                dam.heel_batter * self.h / named("H", dam.height),
                LENGTH,
                label="s",
                reason="Width of the water over the sloping face",
            )
            water = work.let("W_water", w * wet * self.h / 2, FORCE)
            self.vertical = work.let("W_total", self.weight + water, FORCE)
            self.holding = work.let("M_total", self.moment + water * wet / 3, MOMENT, reason="About the heel")

    def record_base(self, full: bool, stresses_asked: bool) -> None:
        work, b, suffix = self.work, self.b, "" if full else "_empty"
        work.step(
            f"Reservoir {'full' if full else 'empty'}", "Moments about the heel show where the resultant cuts the base."
        )
        vertical: Term = self.weight
        reach = self.lever
        if full:
            vertical = self.vertical
            QUANTITIES.let(work, "R", sqrt(self.thrust**2 + vertical**2))
            reach = work.let("x_R", (self.holding + self.thrust * self.h / 3) / vertical, LENGTH)
        e = QUANTITIES.let(work, f"e{suffix}", reach - b / 2)
        with work.if_decidable(unless=stresses_asked):
            self._record_stresses(e, vertical, suffix)

    def _record_stresses(self, e: Value, vertical: Term, suffix: str) -> None:
        work, b = self.work, self.b
        toward_toe = work.ordering.sign(e.value) >= 0
        size, sides = named("e", e if toward_toe else -e), ("toe", "heel") if toward_toe else ("heel", "toe")
        if not toward_toe:
            work.say("The resultant lies on the heel's side of the middle, so use the size of $e$.")
        most = QUANTITIES.let(work, f"stress_max{suffix}", vertical / b * (1 + 6 * size / b), f"At the {sides[0]}")
        least = QUANTITIES.let(work, f"stress_min{suffix}", vertical / b * (1 - 6 * size / b), f"At the {sides[1]}")
        if (sign := work.ordering.known_sign(least.value)) is not None:
            work.say(
                f"The resultant is {'outside' if sign < 0 else 'within'} the middle third, so there is "
                f"{'' if sign < 0 else 'no '}tension at the {sides[1]}."
            )
        if not suffix:
            stresses = [least.value, most.value][:: 1 if toward_toe else -1]
            forces = self.thrust.value, self.weight.value, self.lever.value
            canvas = Canvas(work.units, work.ordering)
            work.figure(
                "The forces, and the stress under the base", lambda: dam_forces(self.dam, canvas, *forces, stresses)
            )

    def record_safety(self, wanted: set[str]) -> None:
        work = self.work
        work.step("Safety", "A factor of safety compares what resists with what disturbs.")
        factors = {}
        if self.dam.friction is not None and "fos_sliding" in wanted:
            factors["slide"] = QUANTITIES.let(
                work, "fos_sliding", named("μ", self.dam.friction) * self.vertical / self.thrust
            )
        if "fos_overturning" in wanted:
            ratio = (self.vertical * self.b - self.holding) / (self.thrust * self.h / 3)
            factors["overturn"] = QUANTITIES.let(work, "fos_overturning", ratio, reason="About the toe")
        for failure, factor in factors.items():
            if (sign := work.ordering.known_sign(factor.value - 1)) is not None:
                work.say(f"The dam {'does not' if sign > 0 else 'is about to' if sign == 0 else 'will'} {failure}.")


def record_least_base(work: Working, dam: Dam) -> Value:
    work.step("Least base width", "Call the width $b$, and find the value at which each kind of failure just begins.")
    width = variable("b")
    trial = Stability(work.case("trial"), replace(dam, base_width=width))
    vertical, thrust = trial.vertical, trial.thrust
    limits = {
        "tension": (
            "The resultant at $2b/3$ from the heel",
            trial.holding + thrust * trial.h / 3 - vertical * 2 * width / 3,
        )
    }
    if dam.friction is not None:
        limits["sliding"] = ("$μW = P$", named("μ", dam.friction) * vertical - thrust)
    widths: list[Term] = [term(dam.top_width + dam.heel_batter)]
    for name, (condition, excess) in limits.items():
        roots = real_roots(Polynomial.read(excess.value, width), work.ordering)
        reason = work.prose(f"{condition} gives {{}}", row(working_form(excess.value), EQUALS, NOUGHT))
        root = Number(roots[work.ordering.greatest(roots)], excess.inputs)
        widths.append(work.let(f"b_{name}", root, LENGTH, reason=reason))
    widest = widths[work.ordering.greatest([each.value for each in widths])]
    least = QUANTITIES.let(work, "least_base_width", widest, reason="The widest governs")
    work.survey(least, partial(fault_in_least_base, dam))
    return least


def _record_stability(work: Working, dam: Dam, wanted: set[str]) -> None:
    stability = Stability(work, dam)
    for full, suffix in ((True, ""), (False, "_empty")):
        stresses = {f"stress_max{suffix}", f"stress_min{suffix}"}
        if not wanted or wanted & {*stresses, f"e{suffix}", "R" if full else ""}:
            stability.record_base(full, bool(wanted & stresses))
    if dam.water_depth != 0 and (not wanted or wanted & {"fos_sliding", "fos_overturning"}):
        stability.record_safety(wanted or set(_USUAL))


def solve(problem: Problem[Dam], work: Working) -> None:
    dam = problem.subject
    wanted = problem.asked
    if not wanted and str(dam.base_width) == "b" and dam.water_depth != 0:
        wanted = {"least_base_width"}
    if wanted == {"least_base_width"}:
        record_least_base(work, dam)
    elif is_at_least_width(problem):
        least = record_least_base(work, dam)
        work.say("No base width is given, so the rest is worked with $b$ = {}.", least)
        _record_stability(work, replace(dam, base_width=least.value), wanted)
    else:
        _record_stability(work, dam, wanted)
        if "least_base_width" in wanted:
            record_least_base(work, dam)
    QUANTITIES.answer(problem, work, _USUAL)
