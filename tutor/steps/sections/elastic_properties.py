"""Area, centroid, second moments, moduli and the core of a section."""

from functools import cached_property

from sympy import Expr, pi

from tutor.algebra.exact import ONE, ZERO, tidy
from tutor.model.quantities import Quantity
from tutor.model.sections import Section
from tutor.model.units import AREA, DEFLECTION, SECOND_MOMENT
from tutor.sketch.canvas import Canvas
from tutor.sketch.sections import SectionDrawing
from tutor.sketch.shapes import Label, Shape, Sketch, Stroke
from tutor.steps.sections.quantities import OF_A_SECTION
from tutor.steps.sections.section_parts import parts_between
from tutor.working.recorder import Working
from tutor.working.records import Cell, TableRow, Worked
from tutor.working.terms import Term, Value, add_up, given, named, plain, sqrt, term


class ElasticProperties:
    """Each property is written the first time that it is read."""

    def __init__(self, work: Working, section: Section) -> None:
        self.work = work
        self.section = section
        self.ordering = work.ordering
        self.parts = [] if section.is_round else parts_between(section, work.ordering)

    def drawing(self) -> SectionDrawing:
        return SectionDrawing(self.section, Canvas(self.work.units, self.ordering))

    def round_power(self, power: int) -> Term:
        """d to a power; or for a tube, the outer diameter's less the inner's."""
        if self.section.shape == "circle":
            return named("d", self.section.size("d")) ** power
        D, d = given(D=self.section.size("d"), d=self.section.size("inner"))
        return D**power - d**power

    @cached_property
    def area(self) -> Value:
        if self.section.is_round:
            return OF_A_SECTION.let(self.work, "A", pi * self.round_power(2) / 4)
        if len(self.parts) == 1:
            return OF_A_SECTION.let(self.work, "A", self.parts[0].area())
        self.work.say("Cut the section into parts, and measure to the centroid of each from the top.")
        self.work.figure("The parts", self._parts_sketch)
        rows: list[list[Cell]] = [
            [f"{n}, {part.name}", Worked(part.area(), a), part.centre.y, plain(a * part.centre.y)]
            for n, (part, a) in enumerate(zip(self.parts, self._areas, strict=True), start=1)
        ]
        sums = TableRow(["Sum", add_up(self._areas), None, self._first_moment], "total")
        self.work.table(["Part", "$a$", "$y$", "$ay$"], [*rows, sums])
        return OF_A_SECTION.let(self.work, "A", named("Σa", add_up(self._areas)))

    @cached_property
    def _areas(self) -> list[Value]:
        return [self.work.keep(f"a_{n}", part.area(), AREA) for n, part in enumerate(self.parts, start=1)]

    @property
    def _first_moment(self) -> Value:
        return named("Σay", add_up(a * part.centre.y for a, part in zip(self._areas, self.parts, strict=True)))

    @cached_property
    def depth(self) -> Expr:
        return self.section.size("d") if self.section.is_round else self.parts[-1].corners[-1].y

    @cached_property
    def y_c(self) -> Value:
        area = self.area
        d = named("d", self.depth)
        if len(self.parts) > 1:
            return OF_A_SECTION.let(self.work, "y_c", self._first_moment / area)
        thirds = tidy(3 * self.parts[0].centre.y / self.depth) if self.parts else ZERO
        return OF_A_SECTION.let(self.work, "y_c", thirds * d / 3 if thirds in (1, 2) else d / 2)

    @cached_property
    def x_c(self) -> Expr:
        if len(self.parts) < 2:
            return self.parts[0].centre.x if self.parts else ZERO
        area = self.area
        left = -self._reach(-ONE, ZERO, ZERO, ZERO)
        moment = add_up(plain(a) * (part.centre.x - left) for a, part in zip(self._areas, self.parts, strict=True))
        if tidy(moment.value / area.value + left) == 0:
            return ZERO
        return tidy(self.work.let("x_c", moment / area, DEFLECTION, reason="From the left edge").value + left)

    def _inertia(self, name: str, own: list[Term], arms: list[Expr]) -> Value:
        if len(self.parts) < 2:
            return OF_A_SECTION.let(self.work, name, own[0] if own else pi * self.round_power(4) / 64)
        axis = f"About the {'horizontal' if name == 'Ixx' else 'vertical'} axis"
        if all(arm == 0 for arm in arms):
            self.work.say(f"{axis}, each part is centred, so add their own values.")
            return self.work.let(Quantity(name, SECOND_MOMENT), add_up(own), label=f"I_{name[1:]}", symbols=False)
        shifts = [a * term(arm) ** 2 for a, arm in zip(self._areas, arms, strict=True)]
        rows = [[str(n + 1), Worked(own[n]), arms[n], Worked(shifts[n])] for n in range(len(own))]
        sums = TableRow(["Sum", add_up(own), None, add_up(shifts)], "total")
        caption = f"{axis}; $h$ is each part's distance from it"
        self.work.table(["Part", "$I_own$", "$h$", "$ah^2$"], [*rows, sums], caption)
        formula = named("ΣI_own", add_up(own)) + named("Σah^2", add_up(shifts))
        return OF_A_SECTION.let(self.work, name, formula)

    @cached_property
    def xx(self) -> Value:
        centre = self.y_c.value
        arms = [tidy(part.centre.y - centre) for part in self.parts]
        return self._inertia("Ixx", [part.own_xx() for part in self.parts], arms)

    @cached_property
    def yy(self) -> Value:
        centre = self.x_c
        arms = [tidy(part.centre.x - centre) for part in self.parts]
        return self._inertia("Iyy", [part.own_yy() for part in self.parts], arms)

    @cached_property
    def xy(self) -> Term:
        """The product of inertia, with y upward. It has a line only where it is not zero."""
        offsets = [(tidy(part.centre.x - self.x_c), tidy(self.y_c.value - part.centre.y)) for part in self.parts]
        formula = add_up(p.own_xy() + plain(p.area()) * x * y for p, (x, y) in zip(self.parts, offsets, strict=True))
        if formula.value == 0:
            return term(0)
        reason = "Neither axis is one of symmetry, so $Σaxy$ is needed"
        return self.work.let("Ixy", formula, SECOND_MOMENT, label="I_xy", reason=reason)

    @cached_property
    def least(self) -> Value:
        if self.section.is_round:
            return self.xx
        xx = self.xx
        yy = self.yy
        xy = self.xy
        if xy.value != 0:
            formula = (xx + yy) / 2 - sqrt(((xx - yy) / 2) ** 2 + xy**2)
            reason = "About the weaker principal axis"
        else:
            formula = yy if self.ordering.less(yy.value, xx.value) else xx
            reason = "About the weaker axis"
        return self.work.let("I_min", formula, SECOND_MOMENT, reason=reason)

    def _reach(self, per_x: Expr, per_y: Expr, x: Expr, y: Expr) -> Expr:
        """The greatest of per_x × (distance to the right) + per_y × (height) from a point, over the corners."""
        values = [tidy(per_x * (corner.x - x) + per_y * (y - corner.y)) for corner in self.section.rings[0]]
        return values[self.ordering.greatest(values)]

    def furthest(self, per_x: Expr, per_y: Expr) -> Expr:
        if self.section.is_round:
            return tidy(self.depth / 2)
        reaches = [
            self._reach(side * per_x, side * per_y, self.x_c if per_x else ZERO, self.y_c.value) for side in (1, -1)
        ]
        return reaches[self.ordering.greatest(reaches)]

    @cached_property
    def modulus(self) -> Value:
        xx = self.xx
        on_top = self.furthest(ZERO, ONE) == self.y_c.value
        formula = self.y_c if on_top else named("d", self.depth) - self.y_c
        reach = self.work.let("y_max", formula, DEFLECTION, reason="To the furthest fibre")
        return OF_A_SECTION.let(self.work, "Z", xx / reach)

    def record_core(self) -> None:
        area = self.area
        xx = self.xx
        yy = self.yy
        xy = self.xy
        self.work.say("The stress keeps one sign all over while the bending stress is less than the direct stress.")
        if xy.value == 0:
            OF_A_SECTION.let(self.work, "core_x", yy / (area * named("x_max", self.furthest(ONE, ZERO))))
            OF_A_SECTION.let(self.work, "core_y", xx / (area * named("y_max", self.furthest(ZERO, ONE))))
            return
        self.work.say("Here $c$ is the largest size, at any corner, of $I_xx x − I_xy y$; then of $I_yy y − I_xy x$.")
        for name, per_x, per_y in (("core_x", xx.value, -xy.value), ("core_y", -xy.value, yy.value)):
            OF_A_SECTION.let(self.work, name, (xx * yy - xy**2) / (area * named("c", self.furthest(per_x, per_y))))

    def _parts_sketch(self) -> Sketch:
        drawing = self.drawing()
        shapes: list[Shape] = [drawing.body()]
        for number, part in enumerate(self.parts, start=1):
            corners = [(drawing.canvas.size(c.x), -drawing.canvas.size(c.y)) for c in (*part.corners, part.centre)]
            thin = min(drawing.canvas.size(size) for size in (part.width, part.depth)) < drawing.depth / 6
            shapes += [
                Stroke([*corners[:-1], corners[0]], "thin"),
                Label(corners[-1], str(number), (1, 1) if thin else (0, 0)),
            ]
        return Sketch(shapes, 150, 120)
