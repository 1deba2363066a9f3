"""The free bodies of all the members, drawn apart but in their true arrangement."""

from collections.abc import Mapping
from dataclasses import replace

from tutor.model.structure import Member, Structure
from tutor.model.units import Units
from tutor.notation.amounts import without_unit
from tutor.sketch.canvas import moved
from tutor.sketch.free_bodies import EndActions, member_free_body
from tutor.sketch.shapes import Area, Dimension, Point, Shape, Sketch, Spread, Stroke, Turn
from tutor.sketch.structures import StructureDrawing

_SPREAD = 0.9  # Each member moves outward by this share of its distance from the origin.


def exploded(structure: Structure, units: Units, actions: Mapping[Member, list[EndActions]]) -> Sketch:
    drawing = StructureDrawing(structure, units)
    shapes: list[Shape] = []
    for member, ends in actions.items():
        middle = drawing.on(member, drawing.canvas.size(member.length) / 2)
        body = member_free_body(structure, units, member, ends)
        shapes += [_shifted(shape, (middle[0] * _SPREAD, middle[1] * _SPREAD)) for shape in body.shapes]
    whole = drawing.sketch(shapes)
    if structure.kind == "beam":
        if all(action.moment.is_number for ends in actions.values() for action in ends):
            whole = replace(whole, shapes=[_without_unit(shape) for shape in shapes])
        return replace(whole, width=max(400, 170 * len(actions)))
    return replace(whole, width=max(whole.width * 1.2, 380), height=max(whole.height * 1.4, 220))


def _without_unit(shape: Shape) -> Shape:
    """Two end moments share the gap between spans, so their unit is left to the caption."""
    if isinstance(shape, Turn) and shape.ink == "reaction" and not isinstance(shape.label, str):
        return replace(shape, label=without_unit(shape.label))
    return shape


def _shifted(shape: Shape, by: Point) -> Shape:
    if isinstance(shape, Stroke | Area):
        return replace(shape, points=[moved(point, by, 1) for point in shape.points])
    if isinstance(shape, Spread):
        return replace(shape, start=moved(shape.start, by, 1), end=moved(shape.end, by, 1))
    if isinstance(shape, Dimension):
        return shape
    return replace(shape, at=moved(shape.at, by, 1))
