"""A part of a truss that is cut free, for one member's influence line."""

from collections.abc import Collection, Mapping, Sequence

from tutor.model.geometry import Vector
from tutor.model.structure import Structure
from tutor.model.units import Units
from tutor.sketch.canvas import Canvas
from tutor.sketch.shapes import Arrow, Dimension, Point, Shape, Sketch, Stroke
from tutor.sketch.trusses import CutForce, truss_free_body

_WIDTH = 310  # Of the whole truss. Its parts are drawn to one scale, so that the cut members line up.
_HEIGHT = 80
_JOINT = 50


def cut_part(
    truss: Structure,
    units: Units,
    joints: Collection[str],
    forces: Sequence[CutForce],
    centres: Mapping[Vector, str],
    loaded: str | None,
    title: str,
) -> Sketch:
    """The wanted member's force comes first. Only lever arms are dimensioned; a unit load stands at `loaded`."""
    canvas = Canvas(units, truss.ordering)
    in_order = [joint for joint in truss.places if joint in joints]
    body = truss_free_body(truss.under(), units, in_order, forces, centres, is_small=True)
    shapes: list[Shape] = [shape for shape in body.shapes if not isinstance(shape, Dimension)]
    acting = [truss.places[force.joint] for force in forces if force.end is None]
    if loaded:
        acting.append(truss.places[loaded])
        shapes.append(Arrow(canvas.point(truss.places[loaded]), (0, -1), "1", outward=True, length=22))
    if centres:
        wanted = truss.places[forces[0].joint]
        if forces[0].line.y != 0:
            acting.append(wanted)
        shapes += canvas.chain(place.x for place in (*acting, *centres))
        shapes += canvas.chain((place.y for place in (wanted, *centres)), "left")
    if len(joints) == 1:
        return Sketch(shapes, _JOINT, _JOINT, title)
    span, height = _extents([canvas.point(place) for place in (*truss.places.values(), *centres)])
    scale = min(_WIDTH / span, _HEIGHT / height)
    across, up = _extents([point for shape in shapes if isinstance(shape, Stroke) for point in shape.points])
    return Sketch(shapes, scale * across, scale * up + _JOINT, title)


def _extents(points: Sequence[Point]) -> Point:
    xs, ys = zip(*points, strict=True)
    return max(xs) - min(xs), max(ys) - min(ys)
