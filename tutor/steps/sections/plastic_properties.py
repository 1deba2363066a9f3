"""The equal-area axis and the plastic modulus.

    Z_p = (A/2)(y₁ + y₂)

y₁ and y₂ run from the axis to the centroids of the upper and the lower half.
"""

from functools import cached_property
from itertools import pairwise

from sympy import Expr, pi

from tutor.algebra.exact import ZERO, approximate, same, tidy, variable
from tutor.algebra.interpolation import fitted, zero_of_rising
from tutor.errors import ProblemError
from tutor.model.quantities import Quantity
from tutor.model.units import AREA, DEFLECTION
from tutor.notation.expressions import working_form
from tutor.notation.markup import EQUALS, row
from tutor.sketch.shapes import Sketch
from tutor.steps.sections.elastic_properties import ElasticProperties
from tutor.steps.sections.first_moments import Side, record_table, width_at
from tutor.steps.sections.quantities import OF_A_SECTION
from tutor.steps.sections.section_parts import Part
from tutor.working.detail import BRIEF, EXAM, FULL
from tutor.working.terms import Bracket, Decimals, Distance, Number, Term, Value, add_up, as_a_decimal, named, plain
from tutor.working.writing import Stage, write


def _is_trapezium(parts: list[Part]) -> bool:
    """It is cut into two triangles, by a diagonal."""
    if len(parts) != 2 or any(part.shape != "triangle" or part.is_hole for part in parts):
        return False
    return len(set(parts[0].corners) & set(parts[1].corners)) == 2 and parts[0].top == parts[1].top


class PlasticProperties:
    def __init__(self, elastic: ElasticProperties) -> None:
        self.elastic = elastic
        self.work = elastic.work
        self.section = elastic.section
        self.ordering = elastic.ordering

    def _area_above(self, level: Expr) -> Term:
        return add_up(self.elastic.counted(part, part.area()) for part in self.elastic.between(None, level))

    @cached_property
    def half(self) -> Value:
        """A/2. It has a line where the axis or a centroid is worked from it."""
        area = self.elastic.area
        return self.work.let("half_area", area / 2, AREA, label="A/2", reason="Half of the area", when_used=True)

    def record_axis(self) -> Value:
        work = self.work
        area = self.elastic.area
        levels = self.elastic.levels
        if self.elastic.is_symmetric:
            return OF_A_SECTION.let(work, "y_p", self.elastic.overall / 2, reason="By symmetry")
        bands = pairwise(levels)
        start, end = next(b for b in bands if not self.ordering.less(2 * self._area_above(b[1]).value, area.value))
        band = self.elastic.between(start, end) if not self._cuts_a_circle(start, end) else []
        if not band:
            raise ProblemError("The equal-area axis cuts a circle off its centre, which the tutor cannot work.")
        if all(part.is_rectangle for part in band):
            return self._record_axis_in_band(start, band)

        def above(level: Expr) -> Expr:
            return self._area_above(level).value

        level = zero_of_rising(lambda y: above(y) - area.value / 2, [start, end], 2, self.ordering)
        work.insist("half of the area is above the plastic axis", same(2 * above(level), area.value))
        area_above = fitted(above, start, end, 2)
        y_p = variable("y_p")
        with work.only(BRIEF, EXAM, FULL):
            work.say(
                "By similar triangles, the width at a depth $y_p$ is {}.", area_above.derivative().in_terms_of(y_p)
            )
        equation = row(working_form(area_above.in_terms_of(y_p)), EQUALS, working_form(area.value / 2))
        reason = work.prose("The area above it must be $A/2$, so {}", equation)
        return work.let(Quantity("y_p", DEFLECTION), Number(level, (area.name,)), label="y_p", reason=reason)

    def _cuts_a_circle(self, top: Expr, bottom: Expr) -> bool:
        circles = [part for part in self.elastic.parts if part.shape == "circle"]
        return any(self.ordering.less(part.top, bottom) and self.ordering.less(top, part.bottom) for part in circles)

    def _record_axis_in_band(self, top: Expr, band: list[Part]) -> Value:
        """Where the width is constant from the depth `top` down to the axis."""
        work = self.work
        half = self.half
        work.reveal([half.name])
        width = Distance(width_at(self.elastic, top, from_above=False).value)
        name = "webs" if self.section.shape == "box" else band[0].name
        where = (
            work.prose("the {}", name) if name else work.prose("the part that is {} wide", (width.value, DEFLECTION))
        )
        passed = self._area_above(top)
        own = width * Distance(band[0].depth)
        with work.only(BRIEF, EXAM, FULL):
            if top == 0:
                text = "The area of {} is {} = {}. This is at least $A/2$, so the axis lies in it."
                work.say(text, where, write(own, Stage.NUMBERS), (own.value, AREA))
            else:
                text = "The area above {} is {} = {}. This is less than $A/2$, and the rest comes from {}."
                work.say(text, where, write(passed, Stage.NUMBERS), (passed.value, AREA), where)
        formula = top + (plain(half) - passed.value) / width
        return OF_A_SECTION.let(work, "y_p", formula, "Equal-area axis, from the top")

    def record_modulus(self) -> Value:
        work = self.work
        half = self.half
        axis = self.record_axis()
        work.figure("The equal-area axis, and the centroid of each half", lambda: self._halves_sketch(axis))
        if self.elastic.is_symmetric:
            upper = self._record_half(
                "y_1", "Centroid of each half, from the axis (so $y_2 = y_1$)", axis, is_upper=True
            )
            lower = named("y_2", upper)
        else:
            upper = self._record_half("y_1", "Centroid of the upper half, from the axis", axis, is_upper=True)
            lower = self._record_half("y_2", "Centroid of the lower half, from the axis", axis, is_upper=False)
            upper, lower = as_a_decimal(upper), as_a_decimal(lower)
        area = self.elastic.area
        halved = Value(write(Bracket((area / 2,)), Stage.SYMBOLS), half.value, sources=area.inputs)
        return OF_A_SECTION.let(work, "Zp", halved * (upper + lower))

    def _halves_sketch(self, axis: Value) -> Sketch:
        upper = self.work["y_1"]
        lower = self.work.get("y_2") or upper
        return self.elastic.drawing().halves(axis.value, upper.value, lower.value)

    def _record_half(self, name: str, reason: str, axis: Value, is_upper: bool) -> Value:
        elastic = self.elastic
        formula: Term
        if self.section.shape == "circle":
            formula = 2 * elastic.overall / (3 * named("π", pi))
        elif self.section.is_round:
            formula = 2 * elastic.round_power(3) / (3 * named("π", pi) * elastic.round_power(2))
        elif elastic.is_rectangle and axis.value == elastic.depth / 2:
            formula = elastic.overall / 4
        else:
            return self._record_from_parts(name, reason, Side(elastic, axis, axis, is_upper))
        return self.work.let(name, formula, DEFLECTION, reason=reason)

    def _record_from_parts(self, name: str, reason: str, side: Side) -> Value:
        work = self.work
        is_half = same(side.area(), self.half.value)  # Not so, if the axis has been replaced.
        if is_half and _is_trapezium(side.parts):
            return work.let(name, self._arm_of_trapezium(side) + side.sources, DEFLECTION, reason=reason, symbols=False)
        with work.together():
            side.record_depths("the axis")
            if is_half and len(side.parts) == 1:
                return work.let(name, side.arm(side.parts[0]) + side.sources, DEFLECTION, reason=reason, symbols=False)
            work.reveal([self.half.name])
            with work.only(BRIEF):
                work.show(name, side.moment() / self.half, DEFLECTION, reason, symbols=False)
            with work.only(EXAM, FULL):
                moment = record_table([side], "The upper half" if side.is_upper else "The lower half")
                return work.let(name, named("Σay", moment) / named("(A/2)", self.half), DEFLECTION, reason=reason)

    def _arm_of_trapezium(self, side: Side) -> Term:
        work = self.work
        near, far = (Decimals(part.width) for part in (reversed(side.parts) if side.is_upper else side.parts))
        depth = Decimals(side.parts[0].depth)
        with work.only(BRIEF, EXAM, FULL):
            work.say(
                "The {} half is a trapezium of depth {} = {}. It is {} wide at the axis, and {} wide at the far edge.",
                "upper" if side.is_upper else "lower",
                side.axis + Number(ZERO, ("y_p",)) if side.is_upper else self.elastic.overall - side.axis,
                *((approximate(tidy(size.value)), DEFLECTION) for size in (depth, near, far)),
            )
        return Bracket((depth / 3,)) * (near + 2 * far) / (near + far)
