"""A whole beam, or one member of a frame, as a straight line with named points along it."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import chain, count

from sympy import Expr

from tutor.algebra.curves import Curve, Piece
from tutor.algebra.exact import ZERO, tidy
from tutor.algebra.functions import function_of
from tutor.model.geometry import DOWN
from tutor.model.loads import SpreadCouple, SpreadLoad
from tutor.model.quantities import DIMENSIONS, Quantity, of_joint
from tutor.model.structure import Member
from tutor.steps.load_shapes import LoadShape, ShapeKind
from tutor.steps.loaded_line import LoadedLine
from tutor.steps.named_points import Points, named_points
from tutor.steps.statics.free_parts import FreeParts
from tutor.steps.statics.sections import Section
from tutor.working.terms import Negative, Term, add_up, plain


@dataclass(eq=False)
class Line:
    """x runs from its first point. Needs the reactions."""

    parts: FreeParts
    member: Member | None  # None for a whole beam.
    points: dict[Expr, str]  # By x, in order: the joints, and wherever the load changes.

    @property
    def places(self) -> list[Expr]:
        return list(self.points)

    @property
    def name(self) -> str:
        return self.member.name if self.member else "beam"

    def quantity(self, name: str, x: Expr, left: bool = False) -> Quantity:
        return Quantity(name, DIMENSIONS[name], end=self.member.ends[0] if self.member else None, at=x, left=left)

    def section(self, x: Expr, left: bool = False) -> Section:
        if self.member:
            return Section(self.parts, self.member, x, left)
        return Section(self.parts, *self.parts.structure.locate(x, left), left)

    @cached_property
    def shapes(self) -> list[LoadShape]:
        """The loads on it. A beam's reactions count among them."""
        if self.member is None:
            return self._on_beam()
        return [shape for shape in self.parts.applied.across(self.member) if shape.end != 0]

    @cached_property
    def loads(self) -> LoadedLine:
        """With all that holds it: a beam's reactions, or the shear and moment at a member's first end."""
        shapes = self._at_first_end() + self.shapes if self.member else self.shapes
        return LoadedLine(shapes, self.places[0], self.places[-1], self.parts.structure.ordering)

    def _at_first_end(self) -> list[LoadShape]:
        work = self.parts.work
        moment, shear = (work[self.quantity(name, ZERO)] for name in ("BM", "SF"))
        start = [LoadShape("couple", moment, 1, ZERO, ZERO), LoadShape("point", shear, -1, ZERO, ZERO)]
        return [shape for shape in start if shape.size.value != 0]

    def _on_beam(self) -> list[LoadShape]:
        applied, work, structure = self.parts.applied, self.parts.work, self.parts.structure
        held: list[LoadShape] = []
        loads: list[LoadShape] = []
        for member in structure.members:
            shift = member.start.place.x
            for shape in applied.across(member):
                _add_to(loads, replace(shape, start=tidy(shape.start + shift), end=tidy(shape.end + shift)))
        for joint, place in structure.places.items():
            for name, kind, sign in _REACTIONS:
                if (reaction := work.get(of_joint(name, joint))) and reaction.value != 0:
                    held.append(LoadShape(kind, reaction, sign, place.x, place.x))
            forces = [force.force for force in applied.resultants(joints=[joint]) if force.axis == DOWN]
            loads += [_signed("point", force, place.x) for force in forces]
            if (couple := applied.couples(joints=[joint])).value != 0:
                loads.append(_signed("couple", couple, place.x))
        return held + loads

    def equation(self, name: str, start: Expr) -> Term:
        """Of SF or BM, in the portion that starts at this point."""
        return self.loads.moment_in(start) if name == "BM" else self.loads.shear_in(start)

    @cached_property
    def moments(self) -> Curve:
        ends = zip(self.places, self.places[1:], strict=False)
        pieces = (Piece(start, end, function_of(plain(self.equation("BM", start)).value)) for start, end in ends)
        return Curve(tuple(pieces), self.parts.structure.ordering)

    @cached_property
    def shears(self) -> Curve:
        pieces = (
            replace(each, function=function_of(self.equation("SF", each.start).value)) for each in self.moments.pieces
        )
        return Curve(tuple(pieces), self.parts.structure.ordering)

    def spread_couple(self, start: Expr) -> Term:
        """Its intensity in the portion that starts at this point. The slope of the BMD is SF plus this."""
        less = self.parts.structure.ordering.less
        couples = (shape for shape in self.shapes if shape.kind == "spread couple")
        return add_up(
            each.signed(each.size) for each in couples if less(start, each.end) and not less(start, each.start)
        )

    def concentrated(self, kind: ShapeKind, x: Expr) -> list[LoadShape]:
        return [shape for shape in self.shapes if shape.kind == kind and shape.start == x]


_REACTIONS: tuple[tuple[str, ShapeKind, int], ...] = (("V", "point", -1), ("M", "couple", 1))


def _signed(kind: ShapeKind, size: Term, x: Expr) -> LoadShape:
    if isinstance(size, Negative):
        return LoadShape(kind, -size, -1, x, x)
    return LoadShape(kind, size, 1, x, x)


def _add_to(shapes: list[LoadShape], shape: LoadShape) -> None:
    """A UDL that runs on over a support is still one load."""
    for index, before in enumerate(shapes):
        is_alike = (before.size.value, before.sign) == (shape.size.value, shape.sign)
        if before.kind == shape.kind == "uniform" and is_alike and before.end == shape.start:
            shapes[index] = replace(before, end=shape.end)
            return
    shapes.append(shape)


def points_within(parts: FreeParts) -> Points:
    """A name for every place inside a member where the load changes."""
    structure = parts.structure
    points = named_points(parts.work, structure)
    for load in (load for load in structure.loads if isinstance(load, SpreadLoad | SpreadCouple)):
        for at in (load.start, load.end):
            if at not in (0, structure.member(load.member).length) and (load.member, at) not in points:
                points[load.member, at] = ""
    posed = parts.work.problem.subject.places if parts.work.problem else {}
    spare = _spare_names({*structure.places, *posed})
    for member in structure.members:  # New letters run in order along each member.
        for at in structure.ordering.sorted(at for name, at in points if name == member.name):
            if points[member.name, at] not in posed:
                points[member.name, at] = next(spare)
    return points


def _spare_names(taken: set[str]) -> Iterator[str]:
    names = chain("CDEFGJKNPQSTUYZ", (f"P{number}" for number in count(1)))
    return (name for name in names if name not in taken)


def lines_of(parts: FreeParts, within: Points) -> list[Line]:
    structure = parts.structure
    along: dict[Member, dict[Expr, str]] = {}
    for member in (member for member in structure.members if not member.is_bar):
        inside = structure.ordering.sorted(at for name, at in within if name == member.name)
        along[member] = {ZERO: member.start.name, **{at: within[member.name, at] for at in inside}}
        along[member][member.length] = member.end.name
    if structure.kind != "beam":
        return [Line(parts, member, points) for member, points in along.items()]
    whole = {tidy(member.start.place.x + at): name for member, points in along.items() for at, name in points.items()}
    return [Line(parts, None, whole)]
