"""The figures of the theorem of three moments: the free moment diagrams, and the imaginary spans."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from tutor.algebra.curves import Curve
from tutor.model.structure import Member, Structure
from tutor.model.units import LENGTH, Units
from tutor.notation.markup import EQUALS, row
from tutor.notation.names import maths
from tutor.sketch.diagrams import plotted, sampled
from tutor.sketch.shapes import Dimension, Dot, Label, Point, Shape, Sketch, Stroke, SupportMark
from tutor.sketch.structures import StructureDrawing
from tutor.working.terms import Value

_HEIGHT = 0.15  # Of the tallest ordinate, as a share of the beam's length.
_IMAGINARY = 0.16  # The length at which an imaginary span is drawn, likewise.
_SMALLEST_SHARE = 0.7  # Of that height, so that a small diagram has room for its labels.
_WIDTH = 460
_MOST_DIMENSIONED = 2  # Centroids in one span.


class Part(NamedTuple):
    area: Value
    centroid: Value  # From the span's left end.
    outline: Curve | None = None  # If it is the whole diagram of one load.


def free_moment_sketch(
    beam: Structure,
    units: Units,
    wholes: Mapping[Member, Curve],
    parts: Mapping[Member, Sequence[Part]],
    fixed_ends: Sequence[str],
) -> Sketch:
    """Each load's own diagram with its centroid; or else the span's whole diagram, cut where the load changes."""
    drawing = StructureDrawing(beam, units)
    canvas = drawing.canvas
    curves = {
        span: [part.outline for part in parts.get(span, ()) if part.outline] or [whole]
        for span, whole in wholes.items()
    }
    peaks = {span: max(abs(y) for curve in own for _, y in sampled(curve, canvas)) or 1 for span, own in curves.items()}
    shapes: list[Shape] = []
    for span, own in curves.items():
        start, level = drawing.on(span, 0)
        share = max(peaks[span] / max(peaks.values()), _SMALLEST_SHARE)
        scale = share * _HEIGHT * drawing.extent / peaks[span]
        for curve in own:
            shapes += plotted(curve, canvas, (start, level), (1, 0), (0, 1), scale)
            for piece in curve.pieces[1:]:
                x = start + canvas.size(piece.start)
                shapes.append(Stroke([(x, level), (x, level + canvas.size(curve.at(piece.start)) * scale)], "dashed"))
        for index, part in enumerate(parts.get(span, ())):
            height = canvas.size((part.outline or wholes[span]).at(part.centroid.value)) * scale
            is_shared = any(other.centroid.value == part.centroid.value for other in parts[span][:index])
            at = start + canvas.size(part.centroid.value), level + (0.15 if is_shared else 0.38) * height
            shapes.append(Label(at, part.area.label, (1, 0) if part.outline else (0, 0)))
            if part.outline:
                shapes.append(Dot(at))
            if part.outline and len(parts[span]) <= _MOST_DIMENSIONED:
                shapes.append(Dimension(start, at[0], part.centroid.label, level=index))
    for joint in fixed_ends:
        shapes += _imaginary_span(drawing, joint, (0, -1))
    names = [Label(place, name, (0, -1)) for name, place in drawing.places.items()]
    return replace(drawing.sketch([*shapes, *drawing.members("bar"), *names]), width=_WIDTH)


def with_imaginary_spans(beam: Structure, units: Units, spans: Sequence[Member], joints: Sequence[str]) -> Sketch:
    """Each of the `joints` is a fixed end. It becomes a simple support, with a dashed span beyond it."""
    drawing = StructureDrawing(beam, units)
    shapes = drawing.members() + drawing.hinges()
    shapes += [mark for mark in drawing.supports() if not _is_at(mark, drawing, joints)]
    shapes += [Label(place, name, (0, 1)) for name, place in drawing.places.items()]
    for number, span in enumerate(spans, start=1):
        length = row(maths(f"L_{number}"), EQUALS, drawing.canvas.text(span.length, LENGTH))
        shapes.append(Dimension(drawing.places[span.start.name][0], drawing.places[span.end.name][0], length))
    for joint in joints:
        shapes += [SupportMark(drawing.places[joint], "pin"), SupportMark(_beyond(drawing, joint), "pin")]
        shapes += _imaginary_span(drawing, joint, (0, 1))
    return replace(drawing.sketch(shapes), width=_WIDTH)


def _beyond(drawing: StructureDrawing, joint: str) -> Point:
    """The far end of the imaginary span at a fixed end."""
    x, level = drawing.places[joint]
    way = -1 if joint == drawing.structure.members[0].start.name else 1
    return x + way * _IMAGINARY * drawing.extent, level


def _imaginary_span(drawing: StructureDrawing, joint: str, side_of_name: Point) -> list[Shape]:
    near, far = drawing.places[joint], _beyond(drawing, joint)
    left, right = sorted([near[0], far[0]])
    return [
        Stroke([near, far], "dashed"),
        Label(far, f"{joint}′", side_of_name),
        Dimension(left, right, maths("L_0 = 0")),
    ]


def _is_at(mark: Shape, drawing: StructureDrawing, joints: Sequence[str]) -> bool:
    return isinstance(mark, SupportMark) and any(mark.at == drawing.places[joint] for joint in joints)
