"""A space truss, projected onto the page."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import combinations
from math import cos, dist, hypot, radians, sin

from sympy import Expr

from tutor.algebra.exact import ZERO
from tutor.model.geometry import RIGHT, UP
from tutor.model.space_truss import AXES, SpaceTruss, Triple
from tutor.model.units import FORCE, Units
from tutor.notation.names import symbol_markup
from tutor.sketch.canvas import Canvas, dot, extent, moved, opposite, unit
from tutor.sketch.shapes import Arrow, Dot, Ink, Label, Point, Shape, Sketch, Stroke, SupportMark
from tutor.sketch.trusses import coloured_members, on_the_clear_side, unit_note

# Degrees round the y-axis and above the ground. The first that keeps the joints well apart is used.
_VIEWS = ((25, 20), (35, 25), (18, 28), (40, 15), (55, 22), (15, 14), (30, 38))
_MOST_COMPARED = 30


class SpaceDrawing:
    def __init__(self, truss: SpaceTruss, units: Units) -> None:
        self.truss = truss
        self.canvas = Canvas(units, truss.ordering)
        self.view = max(_VIEWS, key=self._clearance) if len(truss.places) <= _MOST_COMPARED else _VIEWS[0]
        self.places = {joint: self.project(place, self.view) for joint, place in truss.places.items()}
        self.extent = extent(self.places.values())

    def project(self, vector: Triple, view: tuple[int, int]) -> Point:
        (x, y, z), (turn, tilt) = map(self.canvas.size, vector), map(radians, view)
        return x * cos(turn) - z * sin(turn), y * cos(tilt) - (x * sin(turn) + z * cos(turn)) * sin(tilt)

    def _clearance(self, view: tuple[int, int]) -> float:
        """How near any joint comes to another, or to a member that is not its own, as a share of the whole."""
        places = {joint: self.project(place, view) for joint, place in self.truss.places.items()}
        gaps = [dist(one, other) for one, other in combinations(places.values(), 2)]
        for bar in self.truss.bars:
            start, end = (places[joint] for joint in bar.end)
            along = unit((end[0] - start[0], end[1] - start[1]))
            for x, y in (place for joint, place in places.items() if joint not in bar.end):
                reach = min(max(dot((x - start[0], y - start[1]), along), 0), dist(start, end))
                gaps.append(dist((x, y), moved(start, along, reach)))
        return min(round(min(gaps) / (extent(places.values()) or 1), 3), 0.12)

    def _directions_at(self, joint: str) -> dict[str, Point]:
        """From the joint into each of its members."""
        ends = {
            str(bar.end): bar.end if bar.end.near == joint else bar.end.opposite
            for bar in self.truss.bars
            if joint in bar.end
        }
        return {name: unit(self.project(self.truss.chord(end), self.view)) for name, end in ends.items()}

    def _name(self, joint: str) -> list[Shape]:
        ways = self._directions_at(joint).values()
        away = -sum(x for x, _ in ways), -sum(y for _, y in ways)
        return [Dot(self.places[joint], "hinge"), Label(self.places[joint], joint, away if any(away) else (0, 1))]

    def _loads(self, joint: str) -> list[Shape]:
        taken = list(self._directions_at(joint).values())
        shapes = []
        for load in (load for load in self.truss.forces if load.joint == joint):
            for axis, size in zip(AXES, load.components, strict=True):
                if size != 0:
                    way = unit(self.project(axis, self.view))
                    way = opposite(way) if self.canvas.size(size) < 0 else way
                    arrow = Arrow(self.places[joint], way, self.canvas.magnitude(size, FORCE))
                    shapes.append(on_the_clear_side(arrow, taken))
        return list(shapes)

    def _members(self, ink: Ink) -> list[Shape]:
        return [Stroke([self.places[joint] for joint in bar.end], ink) for bar in self.truss.bars]

    def _support(self, joint: str, axes: Sequence[int]) -> list[Shape]:
        """One that holds only some ways shows each as a link."""
        at = self.places[joint]
        if len(axes) == 3:
            return [SupportMark(at, "pin")]
        members = self._directions_at(joint).values()
        shapes: list[Shape] = []
        for axis in axes:
            way = unit(self.project(AXES[axis], self.view))
            way = min(opposite(way), way, key=lambda side: max(0.75, *(dot(side, member) for member in members)))
            foot = moved(at, way, self.extent / 9)
            shapes += [Stroke([at, foot], "reaction"), SupportMark(foot, "fixed", way)]
        return shapes

    def _whole(self, shapes: list[Shape]) -> Sketch:
        """With the supports, the names and the axes."""
        for joint, axes in self.truss.supports:
            shapes += self._support(joint, axes)
        shapes += [shape for joint in self.places for shape in self._name(joint)]
        xs, ys = zip(*self.places.values(), strict=True)
        corner = min(xs) - 0.4 * self.extent, max(ys) - 0.2 * self.extent
        for line, letter in zip(AXES, "xyz", strict=True):
            shapes.append(Arrow(corner, self.project(line, self.view), symbol_markup(letter), "thin", True, 20, 0))
        side = min(200 + 8 * len(self.places), 600)
        return Sketch(shapes, 1.6 * side, side)

    def loaded(self) -> Sketch:
        return self._whole([*self._members("bar"), *(shape for joint in self.places for shape in self._loads(joint))])

    def coloured(self, tensions: Sequence[Expr]) -> Sketch:
        ends = [bar.end for bar in self.truss.bars]
        lines = [
            (self.places[end.near], self.places[end.far], force) for end, force in zip(ends, tensions, strict=True)
        ]
        return replace(self._whole(coloured_members(self.canvas, lines)), title=unit_note(self.canvas.units, tensions))

    def plan_and_elevation(self) -> list[Sketch]:
        """With their dimensions. In the plan, z runs down the page."""
        places = self.truss.places
        plan = {joint: (x, -z) for joint, (x, _, z) in places.items()}
        elevation = {joint: (x, y) for joint, (x, y, _) in places.items()}
        return [self._flat(plan, "Plan (x to the right, z down)", (2, -1)), self._flat(elevation, "Elevation", (1, 1))]

    def _flat(self, places: Mapping[str, tuple[Expr, Expr]], title: str, upward: tuple[int, int]) -> Sketch:
        """`upward` is the axis that runs up the page, with its sign."""
        canvas = self.canvas
        points = {joint: (canvas.size(x), canvas.size(y)) for joint, (x, y) in places.items()}
        shapes: list[Shape] = [Stroke([points[joint] for joint in bar.end], "bar") for bar in self.truss.bars]
        for point in dict.fromkeys(points.values()):
            shapes += [Dot(point, "hinge"), Label(point, ", ".join(name for name in points if points[name] == point))]
        for load in self.truss.forces:
            for way, size in ((RIGHT, load.components[0]), (UP * upward[1], load.components[upward[0]])):
                if size != 0:
                    shapes.append(replace(canvas.force(points[load.joint], way, size), length=22))
        shapes += canvas.chain(x for x, _ in places.values())
        shapes += canvas.chain((y for _, y in places.values()), "left")
        return Sketch(shapes, 140, 130, title)

    def joint(self, joint: str) -> Sketch:
        at = self.places[joint]
        shapes = [*self._loads(joint), *self._name(joint)]
        for name, way in self._directions_at(joint).items():
            stub = moved(at, way, 1)
            shapes += [Stroke([at, stub], "bar"), Arrow(stub, way, symbol_markup(f"F_{name}"), "tension", True, 22, 0)]
        return Sketch(shapes, 56, 56)

    def mechanism(self, motion: Mapping[tuple[str, int], Expr]) -> Sketch:
        shifts = {
            joint: self.project(tuple(motion.get((joint, axis), ZERO) for axis in range(3)), self.view)
            for joint in self.places
        }
        scale = 0.12 * self.extent / (max(hypot(*shift) for shift in shifts.values()) or 1)
        lines = [[moved(self.places[joint], shifts[joint], scale) for joint in bar.end] for bar in self.truss.bars]
        return self._whole([*self._members("ghost"), *(Stroke(line, "shape") for line in lines)])
