"""From the forces on a dam or a wall to its resultant, the stresses at its base and its factors of safety."""

from abc import ABC, abstractmethod
from functools import partial

from sympy import Expr

from tutor.algebra.exact import tidy
from tutor.kinds.dam.figures import base_pressure, dam_forces
from tutor.kinds.dam.force_table import ForceTable
from tutor.kinds.dam.forces import Weights, record_thrust, say_letters
from tutor.kinds.dam.model import DESIGN_FACTOR, Dam
from tutor.kinds.dam.quantities import QUANTITIES
from tutor.model.quantities import Quantity
from tutor.model.units import LENGTH, MOMENT
from tutor.notation.markup import Fenced
from tutor.sketch.canvas import Canvas
from tutor.sketch.shapes import Sketch
from tutor.sketch.single_spans import in_decimals
from tutor.steps.sizes import sizes
from tutor.working.detail import BRIEF, EXAM, FULL
from tutor.working.recorder import Working
from tutor.working.terms import Bracket, Term, Value, add_up, named, sqrt

_SIGNS = {1: ">", 0: "=", -1: "<"}
_VERDICTS = {1: "is safe against", 0: "is on the point of", -1: "fails by"}  # As a factor is above, at or below 1.


class Stability(ABC):
    """Making one writes the forces."""

    thrust: Value  # The net horizontal force.
    vertical: Term  # The net downward force.

    def __init__(self, work: Working, dam: Dam, follows_design: bool = False) -> None:
        """With `follows_design`, the base has the minimum width, and the forces have been drawn already."""
        self.work = work
        self.dam = dam
        self.canvas = Canvas(work.units, work.ordering)
        self.b, self.h = sizes(b=dam.base_width, h=dam.depth)
        self.overturns = False  # Once that has been said.
        self.is_at_limit = follows_design and work["b_tension"].value == dam.base_width
        if follows_design:
            work.step("Forces at the minimum width", "Put $b$ = {}.", (dam.base_width, LENGTH))
        else:
            work.step("Forces", f"Take a unit length of the {dam.noun}.")
            say_letters(work, dam)
            work.figure(f"The forces on the {dam.noun}", self._sketch)
            self._introduce_forces()
        self._record_forces()

    @abstractmethod
    def _introduce_forces(self) -> None: ...

    @abstractmethod
    def _record_forces(self) -> None:
        """And set `thrust` and `vertical`."""

    @abstractmethod
    def _sketch(self) -> Sketch: ...

    @abstractmethod
    def _eccentricity(self) -> Term: ...

    @abstractmethod
    def _eccentricity_when_empty(self) -> Term: ...

    @abstractmethod
    def _moments_about_toe(self) -> tuple[Value, Value]:
        """The restoring moment, and the overturning one."""

    def record_full(self, stresses_asked: bool, stresses_wanted: bool) -> None:
        work = self.work
        P, W = self.thrust, self.vertical
        work.step("Stresses at the base" if self.is_at_limit and stresses_wanted else "Position of the resultant")
        with work.if_needed():
            QUANTITIES.let(work, "R", sqrt(P**2 + W**2), "Resultant")
        if self.is_at_limit:
            self._record_at_limit()
            return
        with work.if_needed():
            e = QUANTITIES.let(work, "e", self._eccentricity(), "Eccentricity")
        if stresses_wanted:
            with work.if_decidable(unless=stresses_asked):
                self._record_stresses(e, W, "", stresses_asked)

    def _record_at_limit(self) -> None:
        work = self.work
        with work.if_needed():
            QUANTITIES.let(work, "e", self.b / 6, "For no tension")
            with work.together():
                work.say("The width is that for no tension. So $e = b/6$, and the stress diagram is a triangle.")
                most = QUANTITIES.let(work, "stress_max", 2 * self.vertical / self.b, "At the toe")
                least = QUANTITIES.let(work, "stress_min", 0, "At the heel")
                work.figure("The stress along the base", partial(base_pressure, self.canvas, least.value, most.value))

    def record_empty(self, stresses_asked: bool) -> None:
        work = self.work
        work.step("Reservoir empty", "Only the weight of the dam acts.")
        e = QUANTITIES.let(work, "e_empty", self._eccentricity_when_empty())
        with work.if_decidable(unless=stresses_asked), work.if_needed():
            self._record_stresses(e, work["W"], "_empty", stresses_asked)

    def _record_stresses(self, e: Value, vertical: Term, suffix: str, is_asked: bool) -> None:
        work = self.work
        b = self.b
        toward_toe = work.ordering.sign(e.value) >= 0
        nearer, further = ("toe", "heel") if toward_toe else ("heel", "toe")
        size = named("e", e) if toward_toe else named("|e|", -e)
        if work.ordering.known_sign(size.value - b.value / 2) == 1:
            self.overturns |= not suffix
            with work.only(BRIEF, EXAM, FULL):
                work.say(f"The resultant falls outside the base, so the {self.dam.noun} overturns about the {nearer}.")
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
        work = self.work
        work.step("Factors of safety")
        if self.dam.friction is not None and "fos_sliding" in wanted:
            friction = named("μ", self.dam.friction) * self.vertical
            self._judge("sliding", QUANTITIES.let(work, "fos_sliding", friction / self.thrust, "Against sliding"))
        if "fos_overturning" in wanted:
            restoring, overturning = self._moments_about_toe()
            factor = QUANTITIES.let(work, "fos_overturning", restoring / overturning, "Against overturning")
            if not self.overturns:
                self._judge("overturning", factor)

    def _judge(self, failure: str, factor: Value) -> None:
        work = self.work
        sign = work.ordering.known_sign(factor.value - 1)
        margin = work.ordering.known_sign(factor.value - DESIGN_FACTOR)
        shown = in_decimals(factor.value)
        noun = self.dam.noun
        if margin in (0, 1):
            work.say(
                f"{{}} {_SIGNS[margin]} 1.5, the usual design value. So the {noun} is safe against {failure}.", shown
            )
        elif sign == 1 and margin == -1:
            work.say(f"{{}} > 1, so there is no {failure}. But the factor is below 1.5, the usual design value.", shown)
        elif sign is not None:
            work.say(f"{{}} {_SIGNS[sign]} 1, so the {noun} {_VERDICTS[sign]} {failure}.", shown)


class UnderOneThrust(Stability):
    """The reservoir's thrust and the weights, with moments about the heel."""

    def _introduce_forces(self) -> None:
        work = self.work
        work.explain(
            "The water pressure grows from zero at the surface to $wh$ at the base. $P$ is this triangle's area."
        )
        work.idea("For a unit length of the dam, combine the water thrust with the weight.")

    def _record_forces(self) -> None:
        self.thrust = record_thrust(self.work, self.dam)
        self.weights = Weights(self.work, self.dam)
        self.vertical = self.weights.vertical

    def _sketch(self) -> Sketch:
        reach = self.work.get("x_R")
        resultant = (reach.value, self.thrust.value / self.vertical.value) if reach else None
        return dam_forces(self.dam, self.canvas, self.weights.arrows, resultant)

    def _eccentricity(self) -> Term:
        weights, P, W = self.weights, self.thrust, self.vertical
        formula = weights.lever + Bracket((P / W,)) * Bracket((self.h / 3,))
        if weights.has_water:
            formula = (weights.holding + P * self.h / 3) / W
        return self.work.let("x_R", formula, LENGTH, reason="From the heel, by moments") - self.b / 2

    def _eccentricity_when_empty(self) -> Term:
        return self.weights.lever - self.b / 2

    def _moments_about_toe(self) -> tuple[Value, Value]:
        work, weights = self.work, self.weights
        formula = weights.masonry * (self.b - weights.lever)
        if weights.has_water:
            work.say("A weight at $x$ from the heel has an arm $b − x$ about the toe.")
            formula = self.b * weights.vertical - weights.holding
        restoring = work.let("M_restoring", formula, MOMENT, label="M_R", reason="Restoring moment about the toe")
        tipping = self.thrust * self.h / 3
        return restoring, work.let("M_overturning", tipping, MOMENT, label="M_O", reason="Overturning moment")


class ByTable(Stability):
    """With uplift, tail water or soil, and moments about the toe."""

    def _introduce_forces(self) -> None:
        work, dam = self.work, self.dam
        if dam.soil:
            work.explain("The wall yields a little, so the soil presses on it with $K_a$ times the vertical pressure.")
        if dam.uplift != 0:
            work.explain("Water seeps under the dam and presses upward. This reduces the load on the base.")
        work.idea(f"Find the forces on a unit length of the {dam.noun}.")

    def _record_forces(self) -> None:
        self.table = ForceTable(self.work, self.dam, record_thrust(self.work, self.dam))
        self.thrust = self.table.horizontal
        self.vertical = self.table.vertical

    def _sketch(self) -> Sketch:
        reach = self.work.get("x_toe")
        resultant = (self.b.value - reach.value, self.thrust.value / self.vertical.value) if reach else None
        return dam_forces(self.dam, self.canvas, self.table.arrows, resultant)

    def _eccentricity(self) -> Term:
        formula = (self.table.restoring - self.table.overturning) / self.vertical
        return self.b / 2 - self.work.let("x_toe", formula, LENGTH, label="x_R", reason="From the toe")

    def _eccentricity_when_empty(self) -> Term:
        formula = add_up(part.moment for part in self.table.masonry) / self.work["W"]
        return self.b / 2 - self.work.let("x_W_toe", formula, LENGTH, label="x_W", reason="From the toe")

    def _moments_about_toe(self) -> tuple[Value, Value]:
        return self.table.restoring, self.table.overturning
