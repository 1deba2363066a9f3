"""Structures that have moved: deflected shapes, sway and mechanisms."""

from collections.abc import Mapping
from math import hypot

from tutor.mechanics.response import Response
from tutor.model.geometry import Vector
from tutor.model.structure import End, Member, Structure
from tutor.model.units import Units
from tutor.notation.markup import Markup
from tutor.sketch.canvas import moved
from tutor.sketch.diagrams import sampled
from tutor.sketch.shapes import Label, Point, Shape, Sketch, Stroke
from tutor.sketch.structures import StructureDrawing

Shift = tuple[Point, Point]  # A place, and how it moves.


def deflected_shape(response: Response, units: Units) -> Sketch:
    drawing = StructureDrawing(response.structure, units)
    lines = []
    for member in response.structure.members:
        right, down = (response.curve(name, member) for name in ("dh", "dv"))
        # Each is cut at the other's breaks, so that their samples pair up.
        across = sampled(right.combined(down, lambda own, _: own), drawing.canvas)
        below = sampled(down.combined(right, lambda own, _: own), drawing.canvas)
        lines.append([(drawing.on(member, x), (u, -v)) for (x, u), (_, v) in zip(across, below, strict=True)])
    return drawing.sketch([*drawing.outline("ghost"), *exaggerated(drawing, lines, 0.08)])


def linkage(structure: Structure, units: Units, movements: Mapping[End, Vector]) -> Sketch:
    """Members kept straight while their ends move: a sway, or a mechanism."""
    drawing = StructureDrawing(structure, units)
    lines = [
        [(drawing.places[end.near], drawing.canvas.point(movements[end])) for end in member.ends]
        for member in structure.members
    ]
    return drawing.sketch([*drawing.outline("ghost"), *exaggerated(drawing, lines, 0.12)])


def settled_beam(
    beam: Structure, units: Units, movements: Mapping[End, Vector], labels: Mapping[Member, Markup]
) -> Sketch:
    """The chord of each span, with its label."""
    drawing = StructureDrawing(beam, units)
    lines = [
        [(drawing.places[end.near], drawing.canvas.point(movements[end])) for end in member.ends]
        for member in beam.members
    ]
    chords = exaggerated(drawing, lines, 0.07)
    shapes: list[Shape] = [*drawing.members("ghost"), *chords]
    for member, chord in zip(beam.members, chords, strict=True):
        if member in labels and isinstance(chord, Stroke):
            (x0, y0), (x1, y1) = chord.points
            shapes.append(Label(((x0 + x1) / 2, (y0 + y1) / 2), labels[member], (0, -1)))
    for line, chord in zip(lines, chords, strict=True):
        if isinstance(chord, Stroke):
            shapes += [Stroke([a, b], "dashed") for (a, _), b in zip(line, chord.points, strict=True) if a != b]
    return drawing.sketch([*shapes, *(Label(place, name, (0, 1)) for name, place in drawing.places.items())])


def exaggerated(drawing: StructureDrawing, lines: list[list[Shift]], share: float) -> list[Shape]:
    """The lines moved, with the largest movement drawn as a share of the structure's size."""
    largest = max(hypot(*shift) for line in lines for _, shift in line)
    scale = share * drawing.extent / largest if largest else 0
    return [Stroke([moved(place, shift, scale) for place, shift in line], "shape") for line in lines]
