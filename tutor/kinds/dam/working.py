"""The stability of a unit length of a gravity dam, full and empty.

    P = wh²/2, at h/3 above the base        x_R = (ΣWx + Ph/3)/ΣW, from the heel
    e = x_R − b/2                           σ = (ΣW/b)(1 ± 6e/b)

Compression is positive, and so is eccentricity towards the toe. There is no uplift.

1. Find the water's thrust, and the weight of each part with its moment about the heel.
2. Find where the resultant cuts the base, and so the stresses there.
3. Compare what resists sliding and overturning with what causes them.

For the least base width, b is left as a symbol and each kind of failure gives an equation for it.
"""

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
from tutor.working.terms import Number, Term, Value, add_up, distance, given, named, plain, sqrt, term

_USUAL = ("P", "W", "e", "stress_max", "stress_min", "fos_sliding", "fos_overturning", "least_base_width")
_VERDICTS = {1: "does not", 0: "is about to", -1: "will"}  # By whether a factor of safety is above, at or below 1.


def _masonry(dam: Dam) -> list[tuple[str, Term, Expr]]:
    """Each part, its weight, and its distance from the heel."""
    gamma, H = given(γ=dam.unit_weight, H=dam.height)
    front = dam.heel_batter
    top = dam.top_width
    back = tidy(dam.base_width - front - top)
    parts = [
        ("Triangle at the heel", gamma * distance(front) * H / 2, 2 * front / 3),
        ("Rectangle", gamma * distance(top) * H, front + top / 2),
        ("Triangle at the toe", gamma * distance(back) * H / 2, front + top + back / 3),
    ]
    return [(name, weight, tidy(arm)) for name, weight, arm in parts if weight.value != 0]


class Stability:
    """Making one writes the forces on the dam."""

    def __init__(self, work: Working, dam: Dam) -> None:
        self.work = work
        self.dam = dam
        self.b, self.h, self.w = given(b=dam.base_width, h=dam.water_depth, w=dam.water_unit_weight)
        work.step("Forces", "The water pressure grows with depth, so its thrust acts at $h/3$ above the base.")
        self.thrust = QUANTITIES.let(work, "P", self.w * self.h**2 / 2)
        self.weight, self.moment = self._record_masonry()
        self.lever = work.let("x_W", self.moment / self.weight, LENGTH, reason="From the heel to the weight")
        self.vertical: Term = self.weight
        self.holding: Term = self.moment  # Of all vertical load, about the heel.
        if dam.heel_batter != 0 and dam.water_depth != 0:
            self._add_water_over_the_face()

    def _record_masonry(self) -> tuple[Value, Value]:
        """Its weight, and the moment of that about the heel."""
        work = self.work
        parts = _masonry(self.dam)
        rows = [[name, Worked(weight), arm, plain(weight * arm)] for name, weight, arm in parts]
        whole = add_up(weight for _, weight, _ in parts)
        moment = add_up(weight * arm for _, weight, arm in parts)
        sums = TableRow(["Sum", whole, None, moment], "total")
        work.table(["Masonry", "Weight", "From the heel", "Moment $M_W$"], [*rows, sums])
        return QUANTITIES.let(work, "W", plain(whole)), work.keep("M_W", moment, MOMENT)

    def _add_water_over_the_face(self) -> None:
        work = self.work
        width = self.dam.heel_batter * self.h / named("H", self.dam.height)
        wet = work.let("wet_batter", width, LENGTH, label="s", reason="Width of the water over the sloping face")
        water = work.let("W_water", self.w * wet * self.h / 2, FORCE)
        self.vertical = work.let("W_total", self.weight + water, FORCE)
        self.holding = work.let("M_total", self.moment + water * wet / 3, MOMENT, reason="About the heel")

    def record_base(self, full: bool, stresses_asked: bool) -> None:
        work = self.work
        b = self.b
        suffix = "" if full else "_empty"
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
        work = self.work
        b = self.b
        toward_toe = work.ordering.sign(e.value) >= 0
        nearer, further = ("toe", "heel") if toward_toe else ("heel", "toe")
        size = named("e", e if toward_toe else -e)
        if not toward_toe:
            work.say("The resultant lies on the heel's side of the middle, so use the size of $e$.")
        most = QUANTITIES.let(work, f"stress_max{suffix}", vertical / b * (1 + 6 * size / b), f"At the {nearer}")
        least = QUANTITIES.let(work, f"stress_min{suffix}", vertical / b * (1 - 6 * size / b), f"At the {further}")
        sign = work.ordering.known_sign(least.value)
        if work.ordering.known_sign(size.value - b.value / 2) == 1:
            work.say(f"The resultant is outside the base, so the dam overturns about the {nearer}.")
            work.say("These stresses would need the base to be tied down.")
        elif sign == -1:
            work.say(f"The resultant is outside the middle third, so there is tension at the {further}.")
        elif sign is not None:
            work.say(f"The resultant is within the middle third, so there is no tension at the {further}.")
        if not suffix:
            stress_at = {nearer: most.value, further: least.value}
            self._draw([stress_at["heel"], stress_at["toe"]])

    def _draw(self, stresses: list[Expr]) -> None:
        canvas = Canvas(self.work.units, self.work.ordering)
        draw = partial(dam_forces, self.dam, canvas, self.thrust.value, self.weight.value, self.lever.value, stresses)
        self.work.figure("The forces, and the stress under the base", draw)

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
                work.say(f"The dam {_VERDICTS[sign]} {failure}.")


def record_least_base(work: Working, dam: Dam) -> Value:
    work.step("Least base width", "Call the width $b$, and find the value at which each kind of failure just begins.")
    width = variable("b")
    trial = Stability(work.case("trial"), replace(dam, base_width=width))
    vertical = trial.vertical
    thrust = trial.thrust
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
    widest = widths[work.ordering.greatest([needed.value for needed in widths])]
    least = QUANTITIES.let(work, "least_base_width", widest, reason="The widest governs")
    work.survey(least, partial(fault_in_least_base, dam))
    return least


def _record_stability(work: Working, dam: Dam, wanted: set[str]) -> None:
    stability = Stability(work, dam)
    when_full = wanted & {"stress_max", "stress_min"}
    when_empty = wanted & {"stress_max_empty", "stress_min_empty"}
    if not wanted or when_full or wanted & {"e", "R"}:
        stability.record_base(full=True, stresses_asked=bool(when_full))
    if not wanted or when_empty or "e_empty" in wanted:
        stability.record_base(full=False, stresses_asked=bool(when_empty))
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
