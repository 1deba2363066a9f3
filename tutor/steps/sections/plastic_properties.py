"""The equal-area axis, the plastic modulus, and the moment of a partly yielded section."""

from itertools import pairwise

from sympy import Expr, pi

from tutor.algebra.exact import ZERO, is_zero, same, tidy, total, variable
from tutor.algebra.interpolation import fitted, zero_of_rising
from tutor.model.units import AREA, DEFLECTION, SECOND_MOMENT, SECTION_MODULUS
from tutor.notation.expressions import working_form
from tutor.notation.markup import EQUALS, row
from tutor.steps.sections.elastic_properties import ElasticProperties
from tutor.steps.sections.quantities import OF_A_SECTION
from tutor.steps.sections.section_parts import Part, parts_between
from tutor.working.records import TableRow, Worked
from tutor.working.terms import Call, Number, Term, Value, add_up, named, plain, sqrt, term


class PlasticProperties:
    def __init__(self, elastic: ElasticProperties) -> None:
        self.elastic = elastic
        self.work = elastic.work
        self.section = elastic.section
        self.ordering = elastic.ordering
        self.levels = self.ordering.sorted(corner.y for ring in self.section.rings for corner in ring)
        corners = {(corner.x, corner.y) for ring in self.section.rings for corner in ring}
        self.is_symmetric = corners == {(x, tidy(elastic.depth - y)) for x, y in corners}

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
            return OF_A_SECTION.let(work, "y_p", named("d", self.elastic.depth) / 2, reason="By symmetry")

        def above(level: Expr) -> Expr:
            return self._area_between(None, level)

        level = zero_of_rising(lambda y: above(y) - area.value / 2, self.levels, 2, self.ordering)
        work.insist("half of the area is above the plastic axis", same(2 * above(level), area.value))
        start, end = self._band_holding(level, self.levels)
        equation = row(
            working_form(fitted(above, start, end, 2).in_terms_of(variable("y_p"))),
            EQUALS,
            working_form(area.value / 2),
        )
        work.say(
            "Half of the area, {}, has been passed between the depths {} and {}. With the axis in that band, the "
            "area above it must be that half: {}.",
            (tidy(area.value / 2), AREA),
            (start, DEFLECTION),
            (end, DEFLECTION),
            equation,
        )
        return OF_A_SECTION.let(work, "y_p", Number(level, (area.name,)))

    def record_modulus(self) -> Value:
        axis = self.record_axis()
        if self.section.is_round:
            self.work.say("Each half of a circle has its centroid $2d/(3π)$ from the axis.")
            return OF_A_SECTION.let(self.work, "Zp", self.elastic.round_power(3) / 6)
        self.work.say("Add the first moments, about that axis, of the parts above it and below it.")
        return OF_A_SECTION.let(self.work, "Zp", self._first_moments(axis, axis.value, axis.value))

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
            self.work.table(["Part", "$a$", "Distance $h$", "$ah$"], [*rows, sums])
        return named("Σah", add_up(moments))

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
            return self.work.let("y_n", named("d", self.elastic.depth) / 2, DEFLECTION, reason="By symmetry")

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
