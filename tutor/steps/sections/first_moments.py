"""The first moment Σay, about an axis, of all that lies above or below a level."""

from sympy import Expr

from tutor.algebra.exact import ZERO, tidy
from tutor.model.units import AREA, DEFLECTION, SECTION_MODULUS
from tutor.steps.sections.cut_section import CutSection
from tutor.steps.sections.section_parts import Part, Segment
from tutor.steps.sections.tables import head, in_one_style
from tutor.working.records import Cell, TableRow, Worked
from tutor.working.terms import Number, Term, add_up, plain, term
from tutor.working.writing import Stage, write


class Side:
    """The parts on one side of a level. The axis is at that level, or on its other side."""

    def __init__(self, section: CutSection, level: Term, axis: Term, is_upper: bool) -> None:
        self.section = section
        self.level = level
        self.axis = axis
        self.is_upper = is_upper
        self.parts = section.between(None, level.value) if is_upper else section.between(level.value, None)
        self.word = "above" if is_upper else "below"

    def name_of(self, part: Part) -> str:
        if self.section.section.pieces:
            return f"Part {part.piece + 1}"
        return (part.name or part.shape).capitalize()

    def record_depths(self, level_in_words: str) -> None:
        """Of the parts that the level cuts through."""
        cut = {part.depth: part for part in self.parts if part.is_cut and part.depth != self.level.value}
        for part in cut.values():
            formula = self.level - part.top if self.is_upper else part.bottom - self.level
            name = "Web" if part.name.endswith("web") else self.name_of(part)
            reason = f"{name if part.is_rectangle else 'Depth'} {self.word} {level_in_words}"
            self.section.work.show(write(formula, Stage.SYMBOLS), formula, DEFLECTION, reason)

    def arm(self, part: Part) -> Term:
        """From the axis to the part's centroid, in sizes that have been given or worked out."""
        if isinstance(part, Segment):
            return self._from_axis(part.corners[2].y) + part.own_moment() / part.area()
        near, far = (part.bottom, part.top) if self.is_upper else (part.top, part.bottom)
        gap = self._from_axis(near).value
        if gap == 0 or gap in [other.depth for other in self.parts]:
            return term(gap) + part.to_centroid(from_top=not self.is_upper)
        return self._from_axis(far) - part.to_centroid(from_top=self.is_upper)

    def _from_axis(self, level: Expr) -> Term:
        if level == self.axis.value:
            return term(0)
        return plain(self.axis) - level if self.is_upper else level - plain(self.axis)

    def _moment(self, part: Part) -> Term:
        if isinstance(part, Segment):
            return part.own_moment() + part.area() * self._from_axis(part.corners[2].y)
        return part.area() * self.arm(part)

    @property
    def sources(self) -> Term:
        return Number(ZERO, (*self.level.inputs, *self.axis.inputs, *self.section.web_depth.inputs))

    def area(self) -> Expr:
        return add_up(self.section.counted(part, part.area()) for part in self.parts).value

    def moment(self) -> Term:
        """Written out in one line."""
        return add_up(self.section.counted(part, self._moment(part)) for part in self.parts) + self.sources


def record_table(sides: list[Side], caption: str = "") -> Term:
    """Returns Σay."""
    work = sides[0].section.work
    rows: list[list[Cell]] = []
    moments: list[Term] = []
    for side in sides:
        for part in side.parts:
            area, arm = side.section.counted(part, part.area()), side.arm(part)
            name = f"{side.name_of(part)} {side.word}" if len(sides) > 1 else side.name_of(part)
            moments.append(Number(tidy(area.value * arm.value)))
            rows.append([name, Worked(area), Worked(arm)])
    heads = [
        "Part",
        head(work, "Area $a$", AREA, moments),
        head(work, "$y$ from the axis", DEFLECTION, moments),
        head(work, "$ay$", SECTION_MODULUS, moments),
    ]
    if rows:
        *products, product = in_one_style([*moments, add_up(moments)])
        rows = [[*cells, ay] for cells, ay in zip(rows, products, strict=True)]
        work.table(heads, [*rows, TableRow(["Sum", None, None, product], "total")], caption)
    return add_up([*moments, *(side.sources for side in sides)])


def parts_at(section: CutSection, level: Expr, from_above: bool) -> list[Part]:
    """Just above a level, or just below it."""
    compare = section.ordering.compare
    wanted = (-1, -1), (-1, 0) if from_above else (0, -1)
    return [part for part in section.parts if (compare(part.top, level), compare(level, part.bottom)) in wanted]


def width_at(section: CutSection, level: Expr, from_above: bool) -> Term:
    """A sloping side is followed by similar triangles."""
    return add_up(section.counted(part, part.width_at(level)) for part in parts_at(section, level, from_above))
