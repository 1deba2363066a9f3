"""Moments of inertia and section moduli.

    I = Σ(I_G + ah²)        I_xy = Σ(I_G,xy + axy)        Z = I/y_max

A rectangle, a circle and a tube use their standard formulas. The area and the centroid are in cut_section.py.
"""

from collections.abc import Sequence
from functools import cached_property

from sympy import Expr, pi

from tutor.algebra.exact import ONE, ZERO, tidy
from tutor.model.quantities import Quantity
from tutor.model.sections import Section
from tutor.model.units import DEFLECTION, SECOND_MOMENT, SECTION_MODULUS
from tutor.steps.sections.cut_section import CutSection
from tutor.steps.sections.quantities import OF_A_SECTION
from tutor.steps.sections.tables import Scale, head
from tutor.steps.sizes import sizes
from tutor.working.detail import BRIEF, EXAM, FULL
from tutor.working.recorder import Working
from tutor.working.records import Cell, TableRow, Worked
from tutor.working.terms import Bracket, Distance, Number, Term, Value, add_up, named, plain, sqrt, term

_HOLLOW = ("I", "box", "channel")  # About x-x, each is one rectangle less another.


class ElasticProperties(CutSection):
    def __init__(
        self, work: Working, section: Section, has_two_axes: bool = False, ratios: Sequence[Term] = ()
    ) -> None:
        """With `has_two_axes`, the modulus about x-x is called Z_xx."""
        super().__init__(work, section, ratios)
        self._modulus_label = "Z_xx" if has_two_axes and not section.is_round else "Z"

    def _inertia(self, name: str, own: list[Term], places: list[Expr], centre: Term) -> Value:
        """`places` are those of the parts' centroids, measured as the section's `centre` is."""
        work = self.work
        if len(self.parts) < 2:
            return OF_A_SECTION.let(work, name, own[0] if own else pi * self.round_power(4) / 64)
        own = [self.counted(part, each) for part, each in zip(self.parts, own, strict=True)]
        label = f"I_{name[1:]}"
        arms = [self._gap(place, centre) for place in places]
        if all(arm.value == 0 for arm in arms):
            formula = add_up(own) + Number(ZERO, self.web_depth.inputs)
            reason = f"Every part has its centroid on {name[1]}-{name[1]}"
            return work.let(Quantity(name, SECOND_MOMENT), formula, label=label, reason=reason, symbols=False)
        areas = self.areas
        with work.together():
            with work.only(BRIEF):
                whole = add_up(each + a * arm**2 for each, a, arm in zip(own, areas, arms, strict=True))
                work.show(label, whole, SECOND_MOMENT, "Parallel axis theorem", symbols=False)
            with work.only(EXAM, FULL):
                shifts = [a * Distance(arm.value, arm.inputs) ** 2 for a, arm in zip(areas, arms, strict=True)]
                axis = "x-x" if name == "Ixx" else "y-y"
                work.say(
                    f"Use the parallel axis theorem. $h$ is the distance of each part's centroid from {axis}, the "
                    "axis through the centroid of the section."
                )
                return self._record_table(name, own, arms, shifts)

    def _gap(self, place: Expr, centre: Term) -> Term:
        """The larger less the smaller."""
        if place == centre.value:
            return Number(ZERO, centre.inputs)
        if self.ordering.known_sign(place - centre.value) == 1:
            return place - plain(centre)
        return plain(centre) - place

    def _record_table(self, name: str, own: list[Term], arms: list[Term], shifts: list[Term]) -> Value:
        work = self.work
        scale = Scale([*own, *shifts])
        heads = [
            "Part",
            head(work, "$I_G$", SECOND_MOMENT, own),
            head(work, "$h$", DEFLECTION, shifts),
            head(work, "$ah^2$", SECOND_MOMENT, shifts),
        ]
        rows: list[list[Cell]] = [
            [title, scale.worked(each), Worked(arm), scale.worked(shift)]
            for title, each, arm, shift in zip(self.marks, own, arms, shifts, strict=True)
        ]
        sums = TableRow(["Sum", scale.total(add_up(own)), None, scale.total(add_up(shifts))], "total")
        work.table(heads, [*rows, sums])
        return OF_A_SECTION.let(work, name, scale.value("ΣI_G", add_up(own)) + scale.value("Σah^2", add_up(shifts)))

    @cached_property
    def xx(self) -> Value:
        if self.section.shape in _HOLLOW:
            return self._hollow_inertia()
        if self.section.shape == "diamond":
            b, h = self.parts[0].sides
            formula = 2 * Bracket((b * h**3 / 12,))
            reason = "Two triangles, each about its base"
            return self.work.let(Quantity("Ixx", SECOND_MOMENT), formula, label="I_xx", reason=reason, symbols=False)
        centre: Term = Number(self.depth / 2) if len(self.parts) < 2 else self.y_c
        return self._inertia("Ixx", [p.own_xx() for p in self.parts], [p.centre.y for p in self.parts], centre)

    def _hollow_inertia(self) -> Value:
        B, D, t = sizes(B=self.section.size("b"), D=self.depth, t_w=self.section.size("tw"))
        gap = self.inner_width if self.section.shape == "box" else B - t
        formula = (B * D**3 - gap * self.web_depth**3) / 12
        quantity = Quantity("Ixx", SECOND_MOMENT)
        reason = "" if self.section.shape == "box" else "The whole rectangle, less the empty part"
        return self.work.let(quantity, formula, label="I_xx", reason=reason, symbols=formula.value.is_number)

    @cached_property
    def yy(self) -> Value:
        if self.section.shape == "box":
            B, D = sizes(B=self.section.size("b"), D=self.depth)
            formula = (D * B**3 - self.web_depth * self.inner_width**3) / 12
            quantity = Quantity("Iyy", SECOND_MOMENT)
            return self.work.let(quantity, formula, label="I_yy", symbols=formula.value.is_number)
        if len(self.parts) < 2:
            return self._inertia("Iyy", [part.own_yy() for part in self.parts], [], term(0))
        centre = Number(tidy(self.x_c.value - self.left), self.x_c.inputs)
        places = [tidy(part.centre.x - self.left) for part in self.parts]
        return self._inertia("Iyy", [part.own_yy() for part in self.parts], places, centre)

    @cached_property
    def xy(self) -> Term:
        """The product of inertia, with y upward. It has a line only where it is not zero."""
        if self.is_symmetric:
            return term(0)
        x_c = Number(tidy(self.x_c.value - self.left), self.x_c.inputs)
        xs = [term(part.centre.x - self.left) - x_c for part in self.parts]
        ys = [plain(self.y_c) - part.centre.y for part in self.parts]
        own = [self.counted(part, part.own_xy()) for part in self.parts]
        if len(self.parts) == 1:
            return self._let_product(own[0], "Of the triangle")
        products = [each + a * plain(x) * plain(y) for each, a, x, y in zip(own, self.areas, xs, ys, strict=True)]
        if add_up(products).value == 0:
            return term(0)
        with self.work.together():
            self._record_products(xs, ys, products)
            total = Scale(products).value("Σaxy" if add_up(own).value == 0 else "Σ(I_{G,xy} + axy)", add_up(products))
            return self._let_product(total, "Product of inertia")

    def _record_products(self, xs: list[Term], ys: list[Term], products: list[Term]) -> None:
        work = self.work
        work.say("There is no axis of symmetry. Measure $x$ to the right and $y$ upward from the section's centroid.")
        title = "$axy$"
        if any(part.own_xy().value != 0 for part in self.parts):
            work.say("A triangle also has its own product of inertia. For a right-angled one it is $±b^2h^2/72$.")
            title = "$I_{G,xy} + axy$"
        scale = Scale(products)
        heads = [head(work, each, DEFLECTION, products) for each in ("$x$", "$y$")]
        rows: list[list[Cell]] = [
            [name, Worked(x), Worked(y), scale.worked(product)]
            for name, x, y, product in zip(self.marks, xs, ys, products, strict=True)
        ]
        sums = TableRow(["Sum", None, None, scale.total(add_up(products))], "total")
        work.table(["Part", *heads, head(work, title, SECOND_MOMENT, products)], [*rows, sums])

    def _let_product(self, formula: Term, reason: str) -> Term:
        return term(0) if formula.value == 0 else OF_A_SECTION.let(self.work, "Ixy", formula, reason)

    @cached_property
    def least(self) -> Value:
        return self.xx if self.section.is_round else self.principal("I_min", "so it buckles about {}")

    def principal(self, name: str, conclusion: str = "and {} is a principal axis") -> Value:
        """I_min or I_max."""
        work = self.work
        is_least = name == "I_min"
        xx = self.xx
        yy = xx if self.section.is_round else self.yy
        xy = self.xy
        if xy.value != 0:
            mean, radius = (xx + yy) / 2, sqrt(((xx - yy) / 2) ** 2 + xy**2)
            if is_least:
                return OF_A_SECTION.let(work, name, mean - radius, "About the minor principal axis")
            return OF_A_SECTION.let(work, name, mean + radius, "About the major principal axis")
        if xx.value == yy.value:
            return OF_A_SECTION.let(work, name, xx + Number(ZERO, yy.inputs), "It is the same about every axis")
        weak, strong = ("yy", "xx") if self.ordering.less(yy.value, xx.value) else ("xx", "yy")
        axis = weak if is_least else strong
        reason = f"$I_{weak} < I_{strong}$, " + conclusion.format("-".join(axis))
        return OF_A_SECTION.let(work, name, (yy if axis == "yy" else xx) + Number(ZERO, (xx.name, yy.name)), reason)

    @cached_property
    def modulus(self) -> Value:
        """About x-x, to the extreme fibre."""
        work = self.work
        xx = self.xx
        if self.is_rectangle:
            b, d = self.parts[0].sides
            return self._let_modulus(b * d**2 / 6)
        if self.section.shape == "circle":
            return self._let_modulus(pi * self.overall**3 / 32)
        if self.is_symmetric:
            reach = "the outer radius" if self.section.is_round else "half the depth"
            return self._let_modulus(xx / named("y_max", self.overall / 2), f"$y_max$ is {reach}")
        on_top = self.furthest(ZERO, ONE) == self.y_c.value
        formula = self.y_c if on_top else self.overall - self.y_c
        reason = f"The {'top' if on_top else 'bottom'} fibre is further from the centroid"
        return self._let_modulus(xx / work.let("y_max", formula, DEFLECTION, reason=reason))

    def _let_modulus(self, formula: Term, reason: str = "") -> Value:
        return self.work.let(Quantity("Z", SECTION_MODULUS), formula, label=self._modulus_label, reason=reason)

    @cached_property
    def sideways_modulus(self) -> Value:
        """About y-y, to the extreme fibre."""
        if self.section.is_round:
            return self.modulus
        if self.is_rectangle:
            b, d = self.parts[0].sides
            return self.work.let("Z_yy", d * b**2 / 6, SECTION_MODULUS, label="Z_yy")
        inertia = self.yy
        if self.section.shape in ("I", "box"):
            modulus = inertia / named("x_max", self.furthest(ONE, ZERO))
            return self.work.let("Z_yy", modulus, SECTION_MODULUS, label="Z_yy", reason="$x_max$ is half the width")
        reach = self.furthest(ONE, ZERO)
        formula: Term = Number(reach, self.x_c.inputs)
        if len(self.parts) > 1 and not self.is_balanced_sideways:
            x_c = self.from_the_left
            formula = x_c if reach == x_c.value else tidy(reach + x_c.value) - x_c
            formula = self.work.let("x_max", formula, DEFLECTION, reason="To the further side")
        return self.work.let("Z_yy", inertia / named("x_max", formula), SECTION_MODULUS, label="Z_yy")
