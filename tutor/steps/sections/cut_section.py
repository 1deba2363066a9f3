"""A section as a list of parts, with its area and centroid.

    A = Σa        y_c = Σay/A        x_c = Σax/A

Depths y are measured down from the top. A hole has a negative area. A part of a stiffer material counts m times.
"""

from collections.abc import Sequence
from functools import cached_property
from string import ascii_lowercase

from sympy import Expr, pi

from tutor.algebra.exact import ONE, ZERO, tidy
from tutor.model.quantities import Quantity
from tutor.model.sections import Section
from tutor.model.units import AREA, DEFLECTION, SECTION_MODULUS
from tutor.sketch.canvas import Canvas
from tutor.sketch.sections import SectionDrawing
from tutor.sketch.shapes import Label, Shape, Sketch, Stroke
from tutor.steps.sections.quantities import OF_A_SECTION
from tutor.steps.sections.section_parts import Part, parts_between
from tutor.steps.sections.tables import head, in_one_style
from tutor.steps.sizes import size, sizes
from tutor.working.detail import BRIEF, EXAM, FULL
from tutor.working.recorder import Working
from tutor.working.records import Cell, TableRow, Worked
from tutor.working.terms import Distance, Number, Term, Value, add_up, as_a_decimal, named, plain, term


class CutSection:
    """Each property is written the first time that it is read. Within `if_needed`, it is shown only if it is used."""

    def __init__(self, work: Working, section: Section, ratios: Sequence[Term] = ()) -> None:
        """`ratios` are the modular ratios of a built-up section's pieces, if it has several materials."""
        self.work = work
        self.section = section
        self.ratios = ratios
        self.ordering = work.ordering
        self.parts = [] if section.is_round else parts_between(section, work.ordering)
        self.is_rectangle = len(self.parts) == 1 and self.parts[0].is_rectangle

    def drawing(self) -> SectionDrawing:
        ratios = tuple(ratio.value for ratio in self.ratios)
        return SectionDrawing(self.section, Canvas(self.work.units, self.ordering), ratios)

    def between(self, top: Expr | None, bottom: Expr | None) -> list[Part]:
        return parts_between(self.section, self.ordering, top, bottom)

    def counted(self, part: Part, amount: Term) -> Term:
        """What the part adds to a sum over the section."""
        if self.ratios and self.ratios[part.piece].value != 1:
            amount = self.ratios[part.piece] * amount
        return -amount if part.is_hole else amount

    @cached_property
    def marks(self) -> list[str]:
        """The parts of a built-up section keep the numbers of its pieces."""
        if not self.section.pieces:
            return [str(number) for number in range(1, len(self.parts) + 1)]
        pieces = [part.piece for part in self.parts]
        return [
            f"{piece + 1}{ascii_lowercase[pieces[:index].count(piece) % 26] if pieces.count(piece) > 1 else ''}"
            for index, piece in enumerate(pieces)
        ]

    @cached_property
    def titles(self) -> list[str]:
        names = ["hole" if part.is_hole else part.name for part in self.parts]
        return [f"{mark} ({name})" if name else mark for mark, name in zip(self.marks, names, strict=True)]

    def round_power(self, power: int) -> Term:
        """d to a power; or for a tube, the outer diameter's less the inner's."""
        if self.section.shape == "circle":
            return self.overall**power
        return self.overall**power - size("d", self.section.size("inner")) ** power

    @cached_property
    def depth(self) -> Expr:
        return self.section.size("d") if self.section.is_round else self._reach(ZERO, -ONE, ZERO, ZERO)

    @cached_property
    def levels(self) -> list[Expr]:
        """Where a part begins or ends."""
        return self.ordering.sorted(corner.y for piece in self.section.as_pieces for corner in piece.corners)

    @cached_property
    def overall(self) -> Term:
        """The depth, under its letter."""
        if len(self.parts) == 1:
            return self.parts[0].sides[1]
        return size("d" if self.section.shape == "circle" else "D", self.depth)

    @cached_property
    def is_symmetric(self) -> bool:
        """About the horizontal axis."""
        upright, upturned = set(), set()
        for number, piece in enumerate(self.section.as_pieces):
            material = piece.is_hole, piece.section.is_round, self.ratios[number].value if self.ratios else ONE
            upright.add((material, frozenset((corner.x, _level(corner.y)) for corner in piece.corners)))
            upturned.add((material, frozenset((corner.x, _level(self.depth - corner.y)) for corner in piece.corners)))
        return upright == upturned

    @cached_property
    def web_depth(self) -> Term:
        """Of a shape that is given by its overall sizes."""
        if "tf" not in dict(self.section.sizes):
            return term(0)
        D, t = size("D", self.depth), self._thickness("tf")
        formula = D - t if self.section.shape in ("T", "angle") else D - 2 * t
        reasons = {"angle": "Vertical leg, above the horizontal leg", "box": "Inner depth"}
        reason = reasons.get(self.section.shape, "Depth of the web")
        label = "d_i" if self.section.shape == "box" else "d_w"
        return self.work.let("d_w", formula, DEFLECTION, label=label, reason=reason)

    @cached_property
    def inner_width(self) -> Value:
        """Of a box."""
        formula = size("B", self.section.size("b")) - 2 * self._thickness("tw")
        return self.work.let("inner_width", formula, DEFLECTION, label="b_i", reason="Inner width")

    def _thickness(self, key: str) -> Term:
        is_uniform = self.section.shape == "box" and self.section.size("tf") == self.section.size("tw")
        return size("t" if is_uniform else f"t_{key[1]}", self.section.size(key))

    @cached_property
    def area(self) -> Value:
        if self.section.is_round:
            return OF_A_SECTION.let(self.work, "A", pi * self.round_power(2) / 4)
        if len(self.parts) == 1:
            return OF_A_SECTION.let(self.work, "A", self.parts[0].area())
        if self.section.shape == "box":
            B, D = sizes(B=self.section.size("b"), D=self.depth)
            formula = B * D - self.inner_width * self.web_depth
            return OF_A_SECTION.let(self.work, "A", formula, "The whole rectangle, less the empty part")
        formulas = [self.counted(part, part.area()) for part in self.parts]
        pairs = zip(formulas, self.areas, strict=True)
        areas = [formula if formula.value == a.value else plain(a) for formula, a in pairs]  # One may be replaced.
        areas.append(Number(ZERO, add_up(self.areas).inputs))
        return self.work.let(Quantity("A", AREA), add_up(areas), label="A", symbols=False)

    @cached_property
    def areas(self) -> list[Value]:
        web = Number(ZERO, self.web_depth.inputs)
        with self.work.together():
            self.work.figure("The parts of the section", self._parts_sketch)
            formulas = [self.counted(part, part.area()) + web for part in self.parts]
            areas = [self.work.keep(f"a_{n}", formula, AREA) for n, formula in enumerate(formulas, start=1)]
        return [as_a_decimal(area) if area.value.is_number else area for area in areas]

    @cached_property
    def y_c(self) -> Value:
        if self.is_symmetric:
            return OF_A_SECTION.let(self.work, "y_c", self.overall / 2, "By symmetry")
        if len(self.parts) == 1:
            thirds = tidy(3 * self.parts[0].centre.y / self.depth)
            return OF_A_SECTION.let(self.work, "y_c", thirds * self.overall / 3, "Centroid, from the top")
        return self._centroid("y", "the top", [part.top + part.to_centroid(from_top=True) for part in self.parts])

    @cached_property
    def left(self) -> Expr:
        return tidy(-self._reach(-ONE, ZERO, ZERO, ZERO))

    @cached_property
    def is_balanced_sideways(self) -> bool:
        """Whether the centroid is at the middle of the width."""
        middle = (self.left + self._reach(ONE, ZERO, ZERO, ZERO)) / 2
        return bool(add_up(self.counted(p, p.area()) * (p.centre.x - middle) for p in self.parts).value == 0)

    @cached_property
    def x_c(self) -> Term:
        """From the section's own origin. It has a line only where symmetry does not give it."""
        if len(self.parts) == 1:
            return Number(self.parts[0].centre.x)
        if self.is_balanced_sideways:
            return Number(tidy((self.left + self._reach(ONE, ZERO, ZERO, ZERO)) / 2))
        return Number(tidy(self.from_the_left.value + self.left), self.from_the_left.inputs)

    @cached_property
    def from_the_left(self) -> Value:
        """The centroid's distance from the left edge."""
        if self.is_balanced_sideways:
            width = size("B", tidy(self._reach(ONE, ZERO, ZERO, ZERO) - self.left))
            return OF_A_SECTION.let(self.work, "x_c", width / 2, "At the middle of the width")
        places = [self._from_the_left(part) for part in self.parts]
        if len(places) == 1:
            return OF_A_SECTION.let(self.work, "x_c", places[0], "The mean of the corners, from the left edge")
        return self._centroid("x", "the left", places)

    def _from_the_left(self, part: Part) -> Term:
        if part.shape == "triangle":
            return add_up(corner.x - self.left for corner in part.corners) / 3
        return term(part.centre.x - part.width / 2 - self.left) + Distance(part.width) / 2

    def _centroid(self, letter: str, edge: str, places: list[Term]) -> Value:
        work = self.work
        area = self.area
        moments = [a * Distance(place.value) for a, place in zip(self.areas, places, strict=True)]
        reason = f"Centroid, from {edge}"
        with work.together():
            with work.only(BRIEF):
                in_numbers = add_up(moments) / plain(area)
                work.show(f"{letter}_c", in_numbers, DEFLECTION, reason, symbols=False)
            with work.only(EXAM, FULL):
                heads = [
                    "Part",
                    head(work, "Area $a$", AREA, moments),
                    head(work, f"${letter}$ from {edge}", DEFLECTION, moments),
                    head(work, f"$a{letter}$", SECTION_MODULUS, moments),
                ]
                *products, product = in_one_style([*map(plain, moments), add_up(moments)])
                columns = zip(self.titles, self.areas, places, products, strict=True)
                rows: list[list[Cell]] = [[title, a, Worked(place), ay] for title, a, place, ay in columns]
                work.table(heads, [*rows, TableRow(["Sum", add_up(self.areas), None, product], "total")])
                return OF_A_SECTION.let(work, f"{letter}_c", named(f"Σa{letter}", add_up(moments)) / area, reason)

    def _reach(self, per_x: Expr, per_y: Expr, x: Expr, y: Expr) -> Expr:
        """The greatest of per_x × (distance to the right) + per_y × (height) from a point, over the corners."""
        values = [tidy(per_x * (corner.x - x) + per_y * (y - corner.y)) for corner in self.section.corners]
        return values[self.ordering.greatest(values)]

    def furthest(self, per_x: Expr, per_y: Expr) -> Expr:
        if self.section.is_round:
            return tidy(self.depth / 2)
        x, y = self.x_c.value if per_x else ZERO, self.y_c.value if per_y else ZERO
        reaches = [self._reach(side * per_x, side * per_y, x, y) for side in (1, -1)]
        return reaches[self.ordering.greatest(reaches)]

    def _parts_sketch(self) -> Sketch:
        drawing = self.drawing()
        shapes: list[Shape] = [*drawing.bodies(), *drawing.centroidal_axis(self.is_symmetric)]
        if "Iyy" in self.work:
            x, margin = drawing.centre[0], 0.12 * drawing.depth
            top, bottom = (x, margin), (x, -drawing.depth - margin)
            shapes.append(Stroke([top, bottom], "dashed"))
            shapes += [Label(top, "y", (0, 1), "thin"), Label(bottom, "y", (0, -1), "thin")]
        for mark, part in zip(self.marks, self.parts, strict=True):
            corners = [drawing.place(corner) for corner in part.corners]
            x, y = drawing.place(part.centre)
            label = Label((x, y) if part.is_hole else drawing.on_the_solid((x, y), corners), mark, (0, 1))
            if min(drawing.canvas.size(side) for side in (part.width, part.depth)) < drawing.depth / 6:
                label = Label((max(x for x, _ in corners), y), mark, (1, 0.3))  # It has no room inside.
            shapes.append(label)
            if part.shape != "circle":
                shapes.append(Stroke([*corners, corners[0]], "thin"))
        return Sketch(shapes, 170, 120)


def _level(y: Expr) -> Expr:
    """In a form that can be compared. The root of an inverse problem is a long decimal, whose last digits are noise."""
    y = tidy(y)
    return y.evalf(25) if y.is_number else y
