"""Area, centroid, moments of inertia and section moduli.

    y_c = Σay/A        I = Σ(I_G + ah²)        Z = I/y_max

Depths y are measured down from the top. A rectangle, a circle and a tube use their standard formulas.
"""

from functools import cached_property

from sympy import Expr, pi

from tutor.algebra.exact import ONE, ZERO, tidy
from tutor.model.quantities import Quantity
from tutor.model.sections import Section
from tutor.model.units import AREA, DEFLECTION, SECOND_MOMENT, SECTION_MODULUS
from tutor.notation.names import maths
from tutor.sketch.canvas import Canvas
from tutor.sketch.sections import SectionDrawing
from tutor.sketch.shapes import Label, Shape, Sketch, Stroke
from tutor.steps.sections.quantities import OF_A_SECTION
from tutor.steps.sections.section_parts import parts_between
from tutor.steps.sizes import size, sizes
from tutor.working.detail import BRIEF, EXAM, FULL
from tutor.working.prose import prose
from tutor.working.recorder import Working
from tutor.working.records import Cell, Definition, TableRow, Worked
from tutor.working.terms import Distance, Number, Term, Value, add_up, named, plain, sqrt, term

_HOLLOW = ("I", "box", "channel")  # About x-x, each is one rectangle less another.


class ElasticProperties:
    """Each property is written the first time that it is read. Within `if_needed`, it is shown only if it is used."""

    def __init__(self, work: Working, section: Section, has_two_axes: bool = False) -> None:
        """With `has_two_axes`, the modulus about x-x is called Z_xx."""
        self.work = work
        self._modulus_label = "Z_xx" if has_two_axes and not section.is_round else "Z"
        self.section = section
        self.ordering = work.ordering
        self.parts = [] if section.is_round else parts_between(section, work.ordering)
        self.is_rectangle = len(self.parts) == 1 and self.parts[0].is_rectangle

    def drawing(self) -> SectionDrawing:
        return SectionDrawing(self.section, Canvas(self.work.units, self.ordering))

    def round_power(self, power: int) -> Term:
        """d to a power; or for a tube, the outer diameter's less the inner's."""
        if self.section.shape == "circle":
            return self.overall**power
        return self.overall**power - size("d", self.section.size("inner")) ** power

    @cached_property
    def depth(self) -> Expr:
        return self.section.size("d") if self.section.is_round else self.parts[-1].corners[-1].y

    @cached_property
    def overall(self) -> Term:
        """The depth, under its letter."""
        if len(self.parts) == 1:
            return self.parts[0].sides[1]
        return size("d" if self.section.shape == "circle" else "D", self.depth)

    @cached_property
    def is_symmetric(self) -> bool:
        """About the horizontal axis."""
        corners = {(corner.x, corner.y) for ring in self.section.rings for corner in ring}
        return corners == {(x, tidy(self.depth - y)) for x, y in corners}

    @cached_property
    def area(self) -> Value:
        if self.section.is_round:
            return OF_A_SECTION.let(self.work, "A", pi * self.round_power(2) / 4)
        if len(self.parts) == 1:
            return OF_A_SECTION.let(self.work, "A", self.parts[0].area())
        pairs = zip(self.parts, self._areas, strict=True)
        areas = [part.area() if part.area().value == a.value else plain(a) for part, a in pairs]  # One may be replaced.
        areas.append(Number(ZERO, add_up(self._areas).inputs))
        return self.work.let(Quantity("A", AREA), add_up(areas), label="A", symbols=False)

    @cached_property
    def _areas(self) -> list[Value]:
        with self.work.together():
            self.work.figure("The parts of the section", self._parts_sketch)
            return [self.work.keep(f"a_{n}", part.area(), AREA) for n, part in enumerate(self.parts, start=1)]

    @cached_property
    def y_c(self) -> Value:
        work = self.work
        if self.is_symmetric:
            return OF_A_SECTION.let(work, "y_c", self.overall / 2, "By symmetry")
        if len(self.parts) == 1:
            thirds = tidy(3 * self.parts[0].centre.y / self.depth)
            return OF_A_SECTION.let(work, "y_c", thirds * self.overall / 3, "Centroid, from the top")
        area = self.area
        moments = [plain(a) * Distance(part.centre.y) for a, part in zip(self._areas, self.parts, strict=True)]
        with work.together():
            with work.only(BRIEF):
                work.show("y_c", add_up(moments) / plain(area), DEFLECTION, "Centroid, from the top")
            rows: list[list[Cell]] = [
                [str(n + 1), self._areas[n], part.centre.y, plain(moments[n])] for n, part in enumerate(self.parts)
            ]
            with work.only(EXAM, FULL):
                sums = TableRow(["Sum", add_up(self._areas), None, add_up(moments)], "total")
                work.table(["Part", "Area $a$", "$y$ from the top", "$ay$"], [*rows, sums])
                return OF_A_SECTION.let(work, "y_c", named("Σay", add_up(moments)) / area)

    @cached_property
    def x_c(self) -> Term:
        """From the section's own origin. It has a line only where symmetry does not give it."""
        if len(self.parts) < 2:
            return Number(self.parts[0].centre.x if self.parts else ZERO)
        area = self.area
        left = -self._reach(-ONE, ZERO, ZERO, ZERO)
        moment = add_up(plain(a) * (part.centre.x - left) for a, part in zip(self._areas, self.parts, strict=True))
        if tidy(moment.value / area.value + left) == 0:
            return Number(ZERO)
        found = self.work.let("x_c", moment / area, DEFLECTION, reason="Centroid, from the left edge")
        return Number(tidy(found.value + left), found.inputs)

    def _inertia(self, name: str, own: list[Term], offsets: list[Expr], centre: Term) -> Value:
        work = self.work
        if len(self.parts) < 2:
            return OF_A_SECTION.let(work, name, own[0] if own else pi * self.round_power(4) / 64)
        quantity, label = Quantity(name, SECOND_MOMENT), f"I_{name[1:]}"
        if all(offset == 0 for offset in offsets):
            return work.let(quantity, add_up(own), label=label, symbols=False)
        arms = [Distance(-each if self.ordering.known_sign(each) == -1 else each, centre.inputs) for each in offsets]
        shifts = [plain(a) * arm**2 for a, arm in zip(self._areas, arms, strict=True)]
        with work.together():
            with work.only(BRIEF):
                whole = add_up(each + shift for each, shift in zip(own, shifts, strict=True))
                work.add(_in_numbers(label, whole, "Parallel axis theorem"), whole.inputs)
            with work.only(EXAM, FULL):
                rows = [[str(n + 1), Worked(own[n]), arms[n], Worked(shifts[n])] for n in range(len(own))]
                sums = TableRow(["Sum", add_up(own), None, add_up(shifts)], "total")
                axis = "x-x" if name == "Ixx" else "y-y"
                work.say(f"Use the parallel axis theorem. $h$ is the distance of each part's centroid from {axis}.")
                work.table(["Part", "$I_G$", "$h$", "$ah^2$"], [*rows, sums])
                return OF_A_SECTION.let(work, name, named("ΣI_G", add_up(own)) + named("Σah^2", add_up(shifts)))

    @cached_property
    def xx(self) -> Value:
        if self.section.shape in _HOLLOW and self.is_symmetric:
            return self._hollow_inertia()
        centre: Term = Number(self.depth / 2) if self.is_symmetric or len(self.parts) < 2 else self.y_c
        offsets = [tidy(part.centre.y - centre.value) for part in self.parts]
        return self._inertia("Ixx", [part.own_xx() for part in self.parts], offsets, centre)

    def _hollow_inertia(self) -> Value:
        flange, *webs, _ = self.parts
        gap = tidy(flange.width - sum(web.width for web in webs))
        B, D, b, d = sizes(B=flange.width, D=self.depth, b=gap, d=webs[0].depth)
        formula = (B * D**3 - b * d**3) / 12
        reason = "The whole rectangle, less the empty part"
        is_numeric = formula.value.is_number
        return self.work.let(Quantity("Ixx", SECOND_MOMENT), formula, label="I_xx", reason=reason, symbols=is_numeric)

    @cached_property
    def yy(self) -> Value:
        centre = self.x_c
        offsets = [tidy(part.centre.x - centre.value) for part in self.parts]
        return self._inertia("Iyy", [part.own_yy() for part in self.parts], offsets, centre)

    @cached_property
    def xy(self) -> Term:
        """The product of inertia, with y upward. It has a line only where it is not zero."""
        if self.is_symmetric:
            return term(0)
        offsets = [(tidy(p.centre.x - self.x_c.value), tidy(self.y_c.value - p.centre.y)) for p in self.parts]
        formula = add_up(p.own_xy() + plain(p.area()) * x * y for p, (x, y) in zip(self.parts, offsets, strict=True))
        if formula.value == 0:
            return term(0)
        reason = "There is no axis of symmetry, so $Σaxy$ is needed"
        return self.work.let("Ixy", formula, SECOND_MOMENT, label="I_xy", reason=reason, symbols=False)

    @cached_property
    def least(self) -> Value:
        if self.section.is_round:
            return self.xx
        xx = self.xx
        yy = self.yy
        xy = self.xy
        if xy.value != 0:
            formula = (xx + yy) / 2 - sqrt(((xx - yy) / 2) ** 2 + xy**2)
            return self.work.let("I_min", formula, SECOND_MOMENT, reason="About the minor principal axis")
        if xx.value == yy.value:
            return self.work.let("I_min", xx, SECOND_MOMENT, reason="It is the same about every axis")
        weak, strong = ("yy", "xx") if self.ordering.less(yy.value, xx.value) else ("xx", "yy")
        reason = f"$I_{weak} < I_{strong}$, so it buckles about {weak[0]}-{weak[0]}"
        formula = (yy if weak == "yy" else xx) + Number(ZERO, (xx.name, yy.name))
        return self.work.let("I_min", formula, SECOND_MOMENT, reason=reason)

    def _reach(self, per_x: Expr, per_y: Expr, x: Expr, y: Expr) -> Expr:
        """The greatest of per_x × (distance to the right) + per_y × (height) from a point, over the corners."""
        values = [tidy(per_x * (corner.x - x) + per_y * (y - corner.y)) for corner in self.section.rings[0]]
        return values[self.ordering.greatest(values)]

    def furthest(self, per_x: Expr, per_y: Expr) -> Expr:
        if self.section.is_round:
            return tidy(self.depth / 2)
        x, y = self.x_c.value if per_x else ZERO, self.y_c.value if per_y else ZERO
        reaches = [self._reach(side * per_x, side * per_y, x, y) for side in (1, -1)]
        return reaches[self.ordering.greatest(reaches)]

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
            return self._let_modulus(xx / (self.overall / 2))
        on_top = self.furthest(ZERO, ONE) == self.y_c.value
        formula = self.y_c if on_top else self.overall - self.y_c
        reach = work.let("y_max", formula, DEFLECTION, reason=f"To the {'top' if on_top else 'bottom'} fibre")
        return self._let_modulus(xx / reach)

    def _let_modulus(self, formula: Term) -> Value:
        return self.work.let(Quantity("Z", SECTION_MODULUS), formula, label=self._modulus_label)

    @cached_property
    def sideways_modulus(self) -> Value:
        """About y-y, to the extreme fibre."""
        if self.section.is_round:
            return self.modulus
        if self.is_rectangle:
            b, d = self.parts[0].sides
            return self.work.let("Z_yy", d * b**2 / 6, SECTION_MODULUS, label="Z_yy")
        reach = named("x_max", Number(self.furthest(ONE, ZERO), self.x_c.inputs))
        return self.work.let("Z_yy", self.yy / reach, SECTION_MODULUS, label="Z_yy")

    def _parts_sketch(self) -> Sketch:
        drawing = self.drawing()
        shapes: list[Shape] = [drawing.body()]
        for number, part in enumerate(self.parts, start=1):
            corners = [(drawing.canvas.size(c.x), -drawing.canvas.size(c.y)) for c in (*part.corners, part.centre)]
            thin = min(drawing.canvas.size(size) for size in (part.width, part.depth)) < drawing.depth / 6
            label = Label(corners[-1], str(number), (0, 0))
            if thin:  # It has no room inside, so its number stands at its right edge.
                label = Label((max(x for x, _ in corners), corners[-1][1]), str(number), (1, 0))
            shapes += [Stroke([*corners[:-1], corners[0]], "thin"), label]
        return Sketch(shapes, 150, 120)


def _in_numbers(label: str, formula: Term, reason: str) -> Definition:
    """A line that skips the letters, which would be the same for every part."""
    value = Value(maths(label), formula.value, SECOND_MOMENT, sources=formula.inputs)
    return Definition(value, formula, prose(reason), symbols=False)
