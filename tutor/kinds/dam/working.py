"""The stability of a unit length of a gravity dam, full and empty.

    P = wh²/2, at h/3 above the base        x_R = x_W + (P/W)(h/3), from the heel
    e = x_R − b/2                           σ = (W/b)(1 ± 6e/b)

Compression is positive, and so is eccentricity towards the toe. There is no uplift.

1. Find the water thrust, and the weight with its distance from the heel (forces.py).
2. Find where the resultant cuts the base, and so the stresses there.
3. Find the factors of safety against sliding and overturning.

The minimum base width is in least_width.py.
"""

from dataclasses import replace
from functools import partial

from sympy import Expr

from tutor.algebra.exact import tidy
from tutor.kinds.dam.figures import base_pressure, dam_forces
from tutor.kinds.dam.forces import Weights, record_thrust, say_letters
from tutor.kinds.dam.least_width import record_least_base
from tutor.kinds.dam.model import DESIGN_FACTOR, Dam, is_at_least_width, wanted_of
from tutor.kinds.dam.quantities import QUANTITIES
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.units import LENGTH, MOMENT
from tutor.notation.markup import Fenced
from tutor.sketch.canvas import Canvas
from tutor.sketch.shapes import Sketch
from tutor.sketch.single_spans import in_decimals
from tutor.steps.sizes import sizes
from tutor.working.detail import BRIEF, EXAM, FULL
from tutor.working.prose import Prose
from tutor.working.recorder import Working
from tutor.working.terms import Bracket, Term, Value, named, sqrt

_USUAL = ("P", "W", "e", "stress_max", "stress_min", "fos_sliding", "fos_overturning", "least_base_width")
_SIGNS = {1: ">", 0: "=", -1: "<"}
_VERDICTS = {1: "is safe against", 0: "is on the point of", -1: "fails by"}  # As a factor is above, at or below 1.


class Stability:
    """Making one writes the forces on the dam."""

    def __init__(self, work: Working, dam: Dam) -> None:
        self.work = work
        self.dam = dam
        self.canvas = Canvas(work.units, work.ordering)
        self.b, self.h = sizes(b=dam.base_width, h=dam.water_depth)
        self.overturns = False  # Once that has been said.
        work.step("Forces", "Take a unit length of the dam.")
        say_letters(work, dam)
        work.figure("The forces on the dam", self._sketch)
        work.explain(
            "The water pressure grows from zero at the surface to $wh$ at the base. $P$ is this triangle's area."
        )
        work.idea("For a unit length of the dam, combine the water thrust with the weight.")
        self.thrust = record_thrust(work, dam)
        self.weights = Weights(work, dam)

    def _sketch(self) -> Sketch:
        reach = self.work.get("x_R")
        resultant = (reach.value, self.thrust.value / self.weights.vertical.value) if reach else None
        return dam_forces(self.dam, self.canvas, self.weights.arrows, resultant)

    def record_full(self, stresses_asked: bool, stresses_wanted: bool) -> None:
        work, weights = self.work, self.weights
        P, W = self.thrust, weights.vertical
        work.step("Position of the resultant")
        with work.if_needed() if work.problem and work.problem.find else work.only(EXAM, FULL):
            QUANTITIES.let(work, "R", sqrt(P**2 + W**2), "Resultant")
        with work.if_needed():
            formula = weights.lever + Bracket((P / W,)) * Bracket((self.h / 3,))
            if weights.has_water:
                formula = (weights.holding + P * self.h / 3) / W
            reach = work.let("x_R", formula, LENGTH, reason="From the heel, by moments")
            e = QUANTITIES.let(work, "e", reach - self.b / 2, "Eccentricity")
        if stresses_wanted:
            with work.if_decidable(unless=stresses_asked):
                self._record_stresses(e, W, "", stresses_asked)

    def record_empty(self, stresses_asked: bool) -> None:
        work = self.work
        work.step("Reservoir empty", "Only the weight of the dam acts.")
        e = QUANTITIES.let(work, "e_empty", self.weights.lever - self.b / 2)
        with work.if_decidable(unless=stresses_asked), work.if_needed():
            self._record_stresses(e, self.weights.masonry, "_empty", stresses_asked)

    def _record_stresses(self, e: Value, vertical: Term, suffix: str, is_asked: bool) -> None:
        work = self.work
        b = self.b
        toward_toe = work.ordering.sign(e.value) >= 0
        nearer, further = ("toe", "heel") if toward_toe else ("heel", "toe")
        size = named("e", e) if toward_toe else named("|e|", -e)
        if work.ordering.known_sign(size.value - b.value / 2) == 1:
            self.overturns |= not suffix
            with work.only(BRIEF, EXAM, FULL):
                work.say(f"The resultant falls outside the base, so the dam overturns about the {nearer}.")
            if not is_asked and not suffix:
                work.unboxed.update(Quantity(name, QUANTITIES[name].dimension) for name in ("stress_max", "stress_min"))
            with work.if_needed():
                work.say("The formula below would hold only if the base were anchored down.")
                self._record_formula(size, vertical, suffix, (nearer, further))
            return
        if (sign := work.ordering.known_sign(b.value / 6 - size.value)) is not None:
            where, result = ("outside", "tension") if sign == -1 else ("within", "no tension")
            label = e.label if toward_toe else Fenced(e.label, "||")
            amounts = [(in_decimals(length), LENGTH) for length in (size.value, tidy(b.value / 6))]
            verdict = f"So the resultant is {where} the middle third, and there is {result} at the {further}."
            work.say(f"{{}} = {{}} {_SIGNS[-sign]} $b/6$ = {{}}. {verdict}", label, *amounts)
        if not suffix:
            work.step("Stresses at the base")
        with work.if_needed():
            at = self._record_formula(size, vertical, suffix, (nearer, further))
            if not self.overturns:
                work.figure("The stress along the base", partial(base_pressure, self.canvas, at["heel"], at["toe"]))

    def _record_formula(self, e: Term, vertical: Term, suffix: str, edges: tuple[str, str]) -> dict[str, Expr]:
        """The stress at each edge. The first is the one nearer the resultant."""
        nearer, further = edges
        direct = Bracket((vertical / self.b,))
        most = QUANTITIES.let(self.work, f"stress_max{suffix}", direct * (1 + 6 * e / self.b), f"At the {nearer}")
        least = QUANTITIES.let(self.work, f"stress_min{suffix}", direct * (1 - 6 * e / self.b), f"At the {further}")
        return {nearer: most.value, further: least.value}

    def record_safety(self, wanted: set[str]) -> None:
        work, weights = self.work, self.weights
        work.step("Factors of safety")
        if self.dam.friction is not None and "fos_sliding" in wanted:
            friction = named("μ", self.dam.friction) * weights.vertical
            self._judge("sliding", QUANTITIES.let(work, "fos_sliding", friction / self.thrust, "Against sliding"))
        if "fos_overturning" in wanted:
            formula = weights.masonry * (self.b - weights.lever)
            if weights.has_water:
                work.say("A weight at $x$ from the heel has an arm $b − x$ about the toe.")
                formula = self.b * weights.vertical - weights.holding
            restoring = work.let("M_restoring", formula, MOMENT, label="M_R", reason="Restoring moment about the toe")
            tipping = self.thrust * self.h / 3
            overturning = work.let("M_overturning", tipping, MOMENT, label="M_O", reason="Overturning moment")
            factor = QUANTITIES.let(work, "fos_overturning", restoring / overturning, "Against overturning")
            if not self.overturns:
                self._judge("overturning", factor)

    def _judge(self, failure: str, factor: Value) -> None:
        work = self.work
        sign = work.ordering.known_sign(factor.value - 1)
        margin = work.ordering.known_sign(factor.value - DESIGN_FACTOR)
        shown = in_decimals(factor.value)
        if margin in (0, 1):
            work.say(f"{{}} {_SIGNS[margin]} 1.5, the usual design value. So the dam is safe against {failure}.", shown)
        elif sign == 1 and margin == -1:
            work.say(f"{{}} > 1, so there is no {failure}. But the factor is below 1.5, the usual design value.", shown)
        elif sign is not None:
            work.say(f"{{}} {_SIGNS[sign]} 1, so the dam {_VERDICTS[sign]} {failure}.", shown)


def _record_stability(work: Working, dam: Dam, wanted: set[str]) -> None:
    stability = Stability(work, dam)
    when_full = bool(wanted & {"stress_max", "stress_min"})
    when_empty = bool(wanted & {"stress_max_empty", "stress_min_empty"})
    if not wanted or when_full or wanted & {"e", "R"}:
        stability.record_full(when_full, stresses_wanted=not wanted or when_full)
    if when_empty or "e_empty" in wanted:
        stability.record_empty(when_empty)
    elif not wanted and dam.water_depth != 0:
        work.follow_up(partial(stability.record_empty, stresses_asked=False))
    if dam.water_depth != 0 and (not wanted or wanted & {"fos_sliding", "fos_overturning"}):
        stability.record_safety(wanted or set(_USUAL))


def solve(problem: Problem[Dam], work: Working) -> None:
    dam = problem.subject
    wanted = wanted_of(problem)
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
    for quantity in problem.find or [work.quantities[name] for name in _USUAL if name in work]:
        work.answer(quantity, words=QUANTITIES[quantity.name].words)
        if note := _conclusion(work, quantity):
            work.locate_answer(note)


def _conclusion(work: Working, quantity: Quantity) -> Prose:
    """What an answer means for the dam, to stand beside it in the box."""
    value = work[quantity].value
    if not value.is_number:
        return Prose()
    if quantity.name in ("P", "W", "R"):
        return work.prose(f"per {work.units.length} length")
    if quantity.name == "stress_min" and value >= 0:
        return work.prose("so no tension")
    if quantity.name.startswith("fos") and value >= DESIGN_FACTOR:
        return work.prose("safe")
    if quantity.name.startswith("fos"):
        return work.prose("fails" if value < 1 else "below the usual 1.5")
    if quantity.name == "least_base_width" and "b_design" in work and work["b_design"].value != value:
        return work.prose("{} for a factor of safety of 1.5 against sliding", work["b_design"])
    return Prose()
