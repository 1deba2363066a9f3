"""The equal-area axis, the plastic modulus, and the moment of a partly yielded section."""

from itertools import pairwise

from sympy import Expr, pi

from tutor.algebra.exact import ZERO, approximate, is_zero, same, tidy, total, variable
from tutor.algebra.interpolation import fitted, zero_of_rising
from tutor.model.quantities import Quantity
from tutor.model.units import AREA, DEFLECTION, SECOND_MOMENT, SECTION_MODULUS
from tutor.notation.expressions import working_form
from tutor.notation.markup import EQUALS, row
from tutor.steps.sections.elastic_properties import ElasticProperties
from tutor.steps.sections.quantities import OF_A_SECTION
from tutor.steps.sections.section_parts import Part, parts_between
from tutor.working.detail import BRIEF, EXAM, FULL
from tutor.working.records import TableRow, Worked
from tutor.working.terms import Bracket, Call, Decimals, Distance, Number, Term, Value, add_up, named, plain, sqrt, term


def _is_trapezium(parts: list[Part]) -> bool:
    """It is cut into two triangles, by a diagonal."""
    if len(parts) != 2 or any(part.is_rectangle for part in parts):
        return False
    return len(set(parts[0].corners) & set(parts[1].corners)) == 2 and parts[0].corners[0].y == parts[1].corners[0].y


class PlasticProperties:
    def __init__(self, elastic: ElasticProperties) -> None:
        self.elastic = elastic
        self.work = elastic.work
        self.section = elastic.section
        self.ordering = elastic.ordering
        self.levels = self.ordering.sorted(corner.y for ring in self.section.rings for corner in ring)
        self.is_symmetric = elastic.is_symmetric

    def between(self, top: Expr | None, bottom: Expr | None) -> list[Part]:
        return parts_between(self.section, self.ordering, top, bottom)

    def _area_between(self, top: Expr | None, bottom: Expr | None) -> Expr:
        return total(part.area().value for part in self.between(top, bottom))

    def _band_holding(self, level: Expr, breaks: list[Expr]) -> tuple[Expr, Expr]:
        return next((top, bottom) for top, bottom in pairwise(breaks) if not self.ordering.less(bottom, level))

    def record_axis(self) -> Value:
        work = self.work
        area = self.elastic.area
        if self.is_symmetric:
            return OF_A_SECTION.let(work, "y_p", self.elastic.overall / 2, reason="By symmetry")

        def above(level: Expr) -> Expr:
            return self._area_between(None, level)

        level = zero_of_rising(lambda y: above(y) - area.value / 2, self.levels, 2, self.ordering)
        work.insist("half of the area is above the plastic axis", same(2 * above(level), area.value))
        start, end = self._band_holding(level, self.levels)
        band = self.between(start, end)
        if all(part.is_rectangle for part in band):
            return self._record_axis_in_band(start, total(part.width for part in band))
        equation = row(
            working_form(fitted(above, start, end, 2).in_terms_of(variable("y_p"))),
            EQUALS,
            working_form(area.value / 2),
        )
        reason = work.prose("The area above a depth $y_p$ must be $A/2$. So {}", equation)
        return work.let(Quantity("y_p", DEFLECTION), Number(level, (area.name,)), label="y_p", reason=reason)

    def _record_axis_in_band(self, top: Expr, width: Expr) -> Value:
        """Where the width is constant from the depth `top` down to the axis."""
        work = self.work
        half = self.elastic.area / 2
        passed = self._area_between(None, top)
        if top == 0:
            work.say("The top part has at least half of the area, so the axis lies in it.")
        else:
            text = "The area down to a depth of {} is {}. The rest of $A/2$ comes from the part below, {} wide."
            work.say(text, (top, DEFLECTION), (passed, AREA), (width, DEFLECTION))
        return OF_A_SECTION.let(work, "y_p", top + (half - passed) / Distance(width), "Equal-area axis, from the top")

    def record_modulus(self) -> Value:
        work = self.work
        area = self.elastic.area
        axis = self.record_axis()
        if len(self.elastic.parts) > 1:
            work.say("For each half, $y = Σay/(A/2)$, with each part's centroid measured from this axis.")
        if self.is_symmetric:
            upper = self._record_half("y_1", "From the axis to the centroid of each half", axis, is_upper=True)
            lower = named("y_2", upper)
        else:
            upper = self._record_half("y_1", "From the axis to the centroid of the upper half", axis, is_upper=True)
            lower = self._record_half("y_2", "To that of the lower half", axis, is_upper=False)
        arms = [upper.value, lower.value]
        work.figure(
            "The equal-area axis, and the centroid of each half",
            lambda: self.elastic.drawing().halves(axis.value, *arms),
        )
        return OF_A_SECTION.let(work, "Zp", Bracket((area / 2,)) * (upper + lower))

    def _record_half(self, name: str, reason: str, axis: Value, is_upper: bool) -> Value:
        elastic = self.elastic
        half = tidy(elastic.area.value / 2)
        formula: Term
        if self.section.shape == "circle":
            formula = 2 * elastic.overall / (3 * named("π", pi))
        elif self.section.is_round:
            formula = 2 * elastic.round_power(3) / (3 * named("π", pi) * elastic.round_power(2))
        elif elastic.is_rectangle and axis.value == elastic.depth / 2:
            formula = elastic.overall / 4
        else:
            parts = self.between(None, axis.value) if is_upper else self.between(axis.value, None)
            arms = [axis.value - part.centre.y if is_upper else part.centre.y - axis.value for part in parts]
            sources = Number(ZERO, () if self.is_symmetric else axis.inputs)
            if len(parts) == 1 and parts[0].area().value == half:
                depth = Distance(parts[0].depth)
                share = tidy(arms[0] / depth.value)
                formula = depth * share.p / share.q if share.is_Rational else term(arms[0])
            elif _is_trapezium(parts) and same(total(part.area().value for part in parts), half):
                formula = self._arm_of_trapezium(parts, axis, is_upper)
            else:
                moments = [part.area() * Distance(tidy(arm)) for part, arm in zip(parts, arms, strict=True)]
                formula = add_up(moments) / Number(half, elastic.area.inputs)
            return self.work.let(name, formula + sources, DEFLECTION, reason=reason, symbols=False)
        return self.work.let(name, formula, DEFLECTION, reason=reason)

    def _arm_of_trapezium(self, parts: list[Part], axis: Value, is_upper: bool) -> Term:
        work = self.work
        near, far = (Decimals(part.width) for part in (reversed(parts) if is_upper else parts))
        depth = Decimals(parts[0].depth)
        with work.only(BRIEF, EXAM, FULL):
            work.say(
                "The {} half is a trapezium of depth {} = {}. It is {} wide at the axis, and {} wide at the far edge.",
                "upper" if is_upper else "lower",
                axis.label if is_upper else self.elastic.overall - axis,
                *((approximate(side.value), DEFLECTION) for side in (depth, near, far)),
            )
        return Bracket((depth / 3,)) * (near + 2 * far) / (near + far)

    def _first_moments(self, axis: Value, top: Expr, bottom: Expr) -> Term:
        """Of all that lies above one level and below another."""
        above = [("above", part, axis - part.centre.y) for part in self.between(None, top)]
        parts = above + [("below", part, part.centre.y - axis) for part in self.between(bottom, None)]
        moments = [plain(part.area()) * plain(arm) for _, part, arm in parts]
        rows = [
            [f"{part.name} {side}", Worked(part.area()), plain(arm), plain(moment)]
            for (side, part, arm), moment in zip(parts, moments, strict=True)
        ]
        if rows:
            sums = TableRow(["Sum", None, None, add_up(moments)], "total")
            self.work.table(["Part", "$a$", "Distance $y$", "$ay$"], [*rows, sums])
        return named("Σay", add_up(moments))

    def record_partly_plastic(self, core: Expr, fy: Value) -> Value:
        """Returns the level of the neutral axis."""
        work = self.work
        half = work.let("half_core", term(core) / 2, DEFLECTION, label="c", reason="From the axis to first yield")
        axis = self._neutral_axis(core)
        if self.section.is_round:
            yielded, inertia = self._round_parts(half)
        else:
            top, bottom = tidy(axis.value - half.value), tidy(axis.value + half.value)
            yielded = self._first_moments(axis, top, bottom)
            inertia = add_up(
                p.own_xx() + plain(p.area()) * term(p.centre.y - axis.value) ** 2 for p in self.between(top, bottom)
            )
        outer = work.let("Z_yielded", yielded, SECTION_MODULUS, reason="The yielded parts")
        inner = work.let("I_core", inertia, SECOND_MOMENT, reason="The elastic core", symbols=self.section.is_round)
        OF_A_SECTION.let(work, "M_ep", fy * (outer + inner / half))
        return axis

    def _neutral_axis(self, core: Expr) -> Value:
        if self.is_symmetric:
            return self.work.let("y_n", self.elastic.overall / 2, DEFLECTION, reason="By symmetry")

        def net_compression(level: Expr) -> Expr:
            top, bottom = tidy(level - core / 2), tidy(level + core / 2)
            elastic = total(p.area().value * (level - p.centre.y) / (core / 2) for p in self.between(top, bottom))
            return tidy(self._area_between(None, top) + elastic - self._area_between(bottom, None))

        breaks = self.ordering.sorted(level + side * core / 2 for level in self.levels for side in (-1, 1))
        level = zero_of_rising(net_compression, breaks, 3, self.ordering)
        self.work.insist("compression equals tension about the neutral axis", is_zero(net_compression(level)))
        start, end = self._band_holding(level, breaks)
        balance = fitted(net_compression, start, end, 3).in_terms_of(variable("y_n"))
        self.work.say(
            "The neutral axis, at depth $y_n$, is where compression equals tension. Per unit yield stress, "
            "their difference is {}.",
            row(working_form(balance), EQUALS, working_form(ZERO)),
        )
        return self.work.let("y_n", level, DEFLECTION)

    def _round_parts(self, c: Value) -> tuple[Term, Term]:
        """The outer circle's share, less the bore's."""
        yielded, inertia = self._of_a_circle(named("R", self.section.size("d") / 2), c)
        if self.section.shape == "circle":
            return yielded, inertia
        bore_yielded, bore_inertia = self._of_a_circle(named("r", self.section.size("inner") / 2), c)
        return add_up([yielded, -bore_yielded]), add_up([inertia, -bore_inertia])

    def _of_a_circle(self, R: Value, c: Value) -> tuple[Term, Term]:
        """The first moment of what is further than c from a diameter, and the second moment of what is nearer."""
        if not self.ordering.less(c.value, R.value):
            return term(0), pi * R**4 / 4
        chord = sqrt(R**2 - c**2)
        return 4 * chord**3 / 3, c * (2 * c**2 - R**2) * chord / 2 + R**4 * Call("asin", (c / R,)) / 2
