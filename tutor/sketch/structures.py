"""A beam, frame or truss: its members, supports and dimensions."""

from collections.abc import Mapping
from math import atan2, cos, sin, tau

from sympy import pi

from tutor.model.decks import deck_loads
from tutor.model.geometry import RIGHT, UP, Vector
from tutor.model.loads import Couple, PointLoad, SpreadCouple, SpreadLoad
from tutor.model.structure import Member, Structure, Support
from tutor.model.units import MOMENT, RIGIDITY, ROTATIONAL_STIFFNESS, STIFFNESS, Units
from tutor.notation.markup import EQUALS, row
from tutor.notation.names import maths
from tutor.sketch.canvas import Canvas, dot, extent, moved, opposite, unit
from tutor.sketch.shapes import Dimension, Dot, Ink, Label, Point, Shape, Sketch, Stroke, SupportMark, Text

_AXES = ((0.0, -1.0), (-1.0, 0.0), (1.0, 0.0), (0.0, 1.0))
_ARC_STEPS = 48


class StructureDrawing:
    """Parts to compose a figure from."""

    def __init__(self, structure: Structure, units: Units) -> None:
        self.structure = structure
        self.canvas = Canvas(units, structure.ordering)
        self.places = {name: self.canvas.point(place) for name, place in structure.places.items()}
        self.extent = extent(point for member in structure.members for point in self.path(member))

    def sketch(self, shapes: list[Shape]) -> Sketch:
        """At a size that leaves room for the labels of this many joints."""
        columns, rows = (len({round(place[axis], 6) for place in self.places.values()}) for axis in (0, 1))
        return Sketch(shapes, min(max(330, 55 * columns), 900), min(max(165, 65 * rows), 700))

    def path(self, member: Member) -> list[Point]:
        start, end = self.places[member.start.name], self.places[member.end.name]
        if member.arc is None:
            return [start, end]
        length = self.canvas.size(member.length)
        return [self.on(member, length * index / _ARC_STEPS) for index in range(_ARC_STEPS + 1)]

    def on(self, member: Member, distance: float) -> Point:
        if arc := member.arc:
            centre, spoke, lead = map(self.canvas.point, (arc.centre, arc.spoke, arc.lead))
            angle = distance / self.canvas.size(arc.radius)
            return moved(moved(centre, spoke, cos(angle)), lead, sin(angle))
        return moved(self.places[member.start.name], self.canvas.point(member.along), distance)

    def directions_at(self, joint: str) -> list[Point]:
        """From the joint into each of its members."""
        paths = ((self.path(self.structure.member(end)), end) for end in self.structure.ends_at[joint])
        here = self.places[joint]
        nearest = (path[1] if end == self.structure.member(end).ends[0] else path[-2] for path, end in paths)
        return [unit((x - here[0], y - here[1])) for x, y in nearest]

    def outward(self, joint: str) -> Point:
        """The middle of the widest gap between the members and the support at a joint."""
        taken = self.directions_at(joint)
        if joint in self.structure.support_at:
            taken.append(self.ground(self.structure.support_at[joint]))
        angles = sorted(atan2(y, x) for x, y in taken)
        gaps = zip(angles, [*angles[1:], angles[0] + tau], strict=True)
        start, end = max(gaps, key=lambda gap: (round(gap[1] - gap[0], 3), -sin((gap[0] + gap[1]) / 2)))
        return cos((start + end) / 2), sin((start + end) / 2)

    def members(self, ink: Ink | None = None) -> list[Shape]:
        return [Stroke(self.path(m), ink or ("bar" if m.is_bar else "member")) for m in self.structure.members]

    def names(self) -> list[Shape]:
        return [Label(place, name, self.outward(name)) for name, place in self.places.items()]

    def hinges(self) -> list[Shape]:
        structure = self.structure
        shapes: list[Shape] = []
        for joint, place in self.places.items():
            ends = structure.ends_at[joint]
            if not structure.rigid_ends_at(joint):
                shapes.append(Dot(place, "hinge"))
            for end, way in zip(ends, self.directions_at(joint), strict=True):
                if structure.is_released(end) and structure.rigid_ends_at(joint):
                    shapes.append(Dot(place, "hinge", (5 * way[0], 5 * way[1])))
                if slips := [action for action in ("shear", "axial") if structure.is_released(end, action)]:
                    at = moved(place, way, self.extent / 50)
                    across = (-way[1], way[0])
                    reach = self.extent / 45
                    for middle in (at, moved(at, way, self.extent / 110)):
                        shapes.append(Stroke([moved(middle, across, reach), moved(middle, across, -reach)], "bar"))
                    shapes.append(Label(at, f"{' and '.join(slips)} release", across, "thin"))
        return shapes

    def ground(self, support: Support) -> Point:
        members = self.directions_at(support.joint)
        if support.kind == "fixed" and len(members) == 1:
            away = opposite(members[0])
            return away if max(map(abs, away)) > 0.99 or away[1] > -0.5 else _AXES[0]
        held = self.canvas.point(support.holds[0])
        options = _AXES if support.holds == (RIGHT, UP) else (opposite(held), held)
        crowding = {option: max(dot(option, member) for member in members) for option in options}
        return options[0] if crowding[options[0]] < 0.3 else min(options, key=lambda o: round(crowding[o], 3))

    def supports(self, stiffnesses: bool = False) -> list[Shape]:
        shapes: list[Shape] = []
        for support in self.structure.supports:
            at = self.places[support.joint]
            ground = self.ground(support)
            if support.k is not None:
                shapes.append(SupportMark(at, "spring", ground))
            elif len(support.holds) == 2:
                shapes.append(SupportMark(at, "fixed" if support.holds_rotation else "pin", ground))
            else:
                shapes.append(SupportMark(at, "guided" if support.holds_rotation else "roller", ground))
            if support.rotational_k is not None:
                shapes.append(SupportMark(at, "coil", ground))
            for stiffness, dimension in ((support.k, STIFFNESS), (support.rotational_k, ROTATIONAL_STIFFNESS)):
                if stiffnesses and stiffness is not None:
                    shapes.append(Label(at, self.canvas.text(stiffness, dimension), ground, "thin"))
        return shapes

    def outline(self, ink: Ink | None = None) -> list[Shape]:
        """Members, supports, hinges and joint names."""
        return [*self.members(ink), *self.supports(), *self.hinges(), *self.names()]

    def rigidities(self, labels: Mapping[str, Text] | None = None) -> list[Shape]:
        """Each member's EI, or its label, where they differ; or else its Mp, where those do."""
        bending = [member for member in self.structure.members if not member.is_bar]
        if labels:
            return [self._under(member, labels[member.name]) for member in bending]
        if len({member.EI for member in bending}) > 1:
            return [self._under(member, self._rigidity(member)) for member in bending]
        if len({member.Mp for member in bending}) > 1:
            return [self._under(member, self._strength(member)) for member in bending]
        return []

    def _rigidity(self, member: Member) -> Text:
        if member.EI is None:
            return "rigid"
        text = self.canvas.text(member.EI, RIGIDITY)
        return row(maths("EI"), EQUALS, text) if member.EI.is_number else text

    def _strength(self, member: Member) -> Text:
        text = self.canvas.text(member.Mp, MOMENT)
        return row(maths("M_p"), EQUALS, text) if member.Mp is not None and member.Mp.is_number else text

    def _under(self, member: Member, text: Text) -> Label:
        middle = self.on(member, self.canvas.size(member.length) * 0.5)
        return Label(middle, text, self.canvas.point(member.across), "thin")

    def dimensions(self) -> list[Dimension]:
        """Between joints and load points; and, under those, between joints alone."""
        structure = self.structure
        joints = list(structure.places.values())
        for member in structure.members:
            if member.through is not None and member.arc and member.arc.sweep != pi / 2:  # Its ends give R.
                joints.append(member.arc.point(pi / 2) if member.arc.sweep == pi else member.through)
        marks = []
        for load in structure.loads:
            if (
                isinstance(load, PointLoad | Couple | SpreadLoad | SpreadCouple)
                and structure.member(load.member).through is None
            ):
                distances = (load.at,) if isinstance(load, PointLoad | Couple) else (load.start, load.end)
                marks += [structure.member(load.member).point(distance) for distance in distances]
        marks += [Vector(x, joints[0].y) for load in deck_loads(structure) for x in (load.start, load.end)]
        shapes = self.canvas.chain([place.x for place in joints + marks])
        spans = self.canvas.chain([place.x for place in joints], level=1 if shapes else 0)
        heights = self.canvas.chain([place.y for place in joints + marks], "left")
        return shapes + (spans if len(spans) != len(shapes) else []) + heights
