"""The released structure, with its redundants or its coordinates on it."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from tutor.model.geometry import Vector
from tutor.model.loads import Couple, JointCouple, JointForce, Load, PointLoad
from tutor.model.quantities import Quantity
from tutor.model.structure import End, Member
from tutor.model.units import Units
from tutor.notation.markup import Markup
from tutor.sketch.canvas import dot, moved, opposite
from tutor.sketch.diagrams import Marks, marked
from tutor.sketch.free_bodies import with_unknown_reactions
from tutor.sketch.loading import load_shapes
from tutor.sketch.shapes import Arrow, Dimension, Ink, Point, Shape, Sketch, Stroke, Text, Turn
from tutor.sketch.structures import StructureDrawing
from tutor.steps.redundants.primary import Primary

_PANEL_HEIGHT = 100
_GAP = 0.3  # Of a cut member's length: room for the forces on its face.
_APART = 0.035  # Of the figure's size: how far each couple of a pair stands from their hinge.


class PrimaryDrawing:
    def __init__(self, primary: Primary, units: Units) -> None:
        self.primary = primary
        self.units = units
        self.released = primary.released
        forces = (*primary.redundants, *primary.idle)
        self.cuts = {force.end for force in forces if force.end and force.name != "M" and not primary.bar_of(force)}
        releases = tuple(pair for pair in self.released.releases if pair[0] not in self.cuts)
        self.drawing = StructureDrawing(replace(self.released, releases=releases), units)
        self.whole = StructureDrawing(primary.whole, units)

    def sketch(self, labels: Mapping[Quantity, Text], loaded: bool, marks: Marks | None = None) -> Sketch:
        shapes = [*self.outline(), *marked(self.drawing, marks or {})]
        if loaded:
            shapes += load_shapes(self.drawing)
        return self._sized(self.drawing.sketch([*shapes, *self.redundants(labels)]))

    def free_body(
        self, labels: Mapping[Quantity, Text], reactions: Sequence[tuple[str, Vector | None, Markup]]
    ) -> Sketch:
        """With the reactions in place of the supports."""
        sketch = with_unknown_reactions(self.released, self.units, reactions, {})
        shapes = [shape for shape in sketch.shapes if not isinstance(shape, Dimension)]
        return self._sized(replace(sketch, shapes=[*shapes, *self.redundants(labels)]))

    def _sized(self, sketch: Sketch) -> Sketch:
        """A single panel needs less room here than in the question, where it has its dimensions."""
        return replace(sketch, height=min(sketch.height, _PANEL_HEIGHT)) if len(self.released.joints) <= 4 else sketch

    def redundants(self, labels: Mapping[Quantity, Text]) -> list[Shape]:
        """At a cut, only the first of a redundant's pair of loads is drawn."""
        shapes = []
        for force, label in labels.items():
            for index, load in enumerate(self.primary.loads_for(force)):
                if index == 0:
                    shapes.append(self.mark(load, label, force.end))
                elif force.end not in self.cuts:
                    shapes.append(self.mark(load, label if force.name == "M" else "", force.end))
        return shapes

    def outline(self) -> list[Shape]:
        drawing = self.drawing
        shapes: list[Shape] = []
        for member in self.primary.whole.members:
            kept: Ink = "bar" if member.is_bar else "member"
            shapes.append(Stroke(self._path(member), kept if member in self.released.members else "dashed"))
        return [*shapes, *drawing.supports(), *drawing.hinges(), *drawing.names()]

    def _path(self, member: Member) -> list[Point]:
        """Stopping short of each cut."""
        length = self.drawing.canvas.size(member.length)
        start, stop = (_GAP * length if end in self.cuts else 0.0 for end in member.ends)
        steps = len(self.whole.path(member)) - 1
        return [self.whole.on(member, start + (length - stop - start) * step / steps) for step in range(steps + 1)]

    def mark(self, load: Load, label: Text, end: End | None = None) -> Shape:
        """An arrow for a unit load at a joint or a member's end. `end` is the release that it acts across."""
        if isinstance(load, Couple | PointLoad):
            return self._on_member(load, label)
        assert isinstance(load, JointForce | JointCouple)
        return self._on_joint(load, label, end)

    def _on_member(self, load: Couple | PointLoad, label: Text) -> Shape:
        canvas = self.drawing.canvas
        member = self.released.member(load.member)
        index = 0 if load.at == 0 else -1
        at = self._path(member)[index]
        inward = canvas.point(member.toward(member.ends[index]))
        if isinstance(load, Couple):
            if member.ends[index] not in self.cuts:
                at = moved(at, inward, _APART * self.drawing.extent)
            return Turn(at, canvas.size(load.size) > 0, label, "reaction", inward)
        way = canvas.point(load.direction)
        return Arrow(at, way, label, "reaction", dot(way, inward) < 0.5, 20)

    def _on_joint(self, load: JointForce | JointCouple, label: Text, end: End | None) -> Shape:
        drawing, canvas = self.drawing, self.drawing.canvas
        at = drawing.places[load.joint]
        is_positive = canvas.size(load.size) > 0
        if isinstance(load, JointCouple):
            if end:
                facing = opposite(canvas.point(self.released.member(end).toward(end)))
                if others := self.released.rigid_ends_at(load.joint):
                    facing = canvas.point(self.released.member(others[0]).toward(others[0]))
                at = moved(at, facing, _APART * drawing.extent)
            else:
                facing = drawing.outward(load.joint)
            return Turn(at, is_positive, label, "reaction", facing)
        way = canvas.point(load.direction if is_positive else -load.direction)
        blocked = max(dot(opposite(way), member) for member in drawing.directions_at(load.joint)) > 0.75
        return Arrow(at, way, label, "reaction", end is not None or blocked)
