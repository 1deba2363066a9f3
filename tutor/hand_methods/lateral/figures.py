"""The frame with its assumed hinges, the part above a storey's hinges, and the free bodies of the joints."""

from collections.abc import Callable

from sympy import Expr

from tutor.algebra.exact import tidy
from tutor.hand_methods.lateral.building import Building, FloorJoint, Storey
from tutor.model.structure import End
from tutor.model.units import Units
from tutor.notation.expressions import working_form
from tutor.notation.names import maths
from tutor.sketch.canvas import moved
from tutor.sketch.loading import load_shapes
from tutor.sketch.shapes import Arrow, Dimension, Dot, Ink, Label, Point, Shape, Sketch, Stroke
from tutor.sketch.structures import StructureDrawing
from tutor.working.detail import EXAM, FULL
from tutor.working.recorder import Working
from tutor.working.terms import Term, Value

Force = Callable[[End], Term]
# The free bodies of the joints are not to scale. These are in points.
_ARM = 26
_COLUMN_ARM = 42  # Longer, to keep a column's shear clear of a beam's.
_ARROW = 17
_PITCH = (165, 160)
MOST_BAYS_DRAWN = 4
MOST_STOREYS_DRAWN = 4
_MOST_CUTS = 2  # Drawn in an exam. The lower storeys are cut in the same way.


def with_hinges(building: Building, units: Units) -> Sketch:
    drawing = StructureDrawing(building.structure, units)
    shapes = [*drawing.outline(), *load_shapes(drawing)]
    right = max(x for x, _ in drawing.places.values())
    for storey in building.storeys:
        shapes += [Dot(_middle(drawing, beam), "hinge") for beam in storey.beams]
        if not storey.is_pinned:
            shapes += [Dot(_middle(drawing, column), "hinge") for column in storey.columns]
        if building.storeys[1:]:
            shapes.append(
                Label((right, _middle(drawing, storey.columns[0])[1]), f"  Storey {storey.number}", (1, 0), "thin")
            )
    return drawing.sketch(shapes)


def _middle(drawing: StructureDrawing, end: End) -> Point:
    (x1, y1), (x2, y2) = drawing.places[end.near], drawing.places[end.far]
    return (x1 + x2) / 2, (y1 + y2) / 2


def record_cut(work: Working, building: Building, storey: Storey, centroid: Value | None = None) -> None:
    """With a `centroid`, the axial forces are named. Without, the shears are."""
    forces = "shears" if centroid is None else "axial forces"
    where = f" of storey {storey.number}" if building.storeys[1:] else ""
    levels = (EXAM, FULL) if storey in building.storeys[:_MOST_CUTS] else (FULL,)
    with work.only(*levels):
        caption = f"The part above the hinges{where} (only the {forces} are shown at the hinges)"
        work.figure(caption, lambda: _above_hinges(building, storey, work.units, centroid))


def _above_hinges(building: Building, storey: Storey, units: Units, centroid: Value | None) -> Sketch:
    structure = building.structure
    drawing = StructureDrawing(structure, units)
    canvas, places = drawing.canvas, drawing.places
    cut = canvas.size(storey.hinge_level)
    kept = [each for each in building.storeys if each.number >= storey.number]
    shapes: list[Shape] = []
    for each in kept:
        for end in (*each.beams, *each.columns):
            x, y = places[end.far]
            shapes.append(Stroke([places[end.near], (x, max(y, cut))]))
        for joint in each.joints:
            shapes.append(Label(places[joint.name], joint.name, (0.7, 1)))
            shapes += load_shapes(drawing, structure.loads_on(joint.name))
    for column in storey.columns:
        at, name = (places[column.near][0], cut), building.name_of(column)
        if centroid is None:
            shapes.append(Arrow(at, (-building.wind, 0), maths(f"Q_{{{name}}}"), "reaction", outward=True, length=22))
        else:
            shapes.append(Arrow(at, (0, -1), maths(f"F_{{{name}}}"), "reaction", outward=True, length=20))
        shapes.append(Dot(at, "hinge"))
    top = canvas.size(kept[0].level)
    if centroid is not None:
        first = places[storey.joints[0].name][0]
        axis = first + building.wind * canvas.size(centroid.value)
        shapes.append(Stroke([(axis, cut), (axis, top + 0.06 * drawing.extent)], "dashed"))
        shapes.append(Dimension(min(first, axis), max(first, axis), centroid.label, "above"))
        shapes += canvas.chain([structure.places[joint.name].x for joint in storey.joints])
        shapes += canvas.chain([storey.hinge_level, *(each.level for each in kept)], "right")
    return Sketch(shapes, max(260, 70 * len(storey.joints)), 60 * len(kept) + 10)


def joint_free_bodies(building: Building, shear: Force, axial: Force, by_name: bool = False) -> Sketch:
    """Each joint with half of each of its members. Of a large frame, only the upper windward part is drawn.

    The arrows point the way that the forces really act; or, `by_name`, the way in which they are positive.
    """
    structure = building.structure
    lines = sorted({structure.places[joint].x for joint in structure.support_at}, key=structure.ordering.sample)
    storeys = building.storeys[:MOST_STOREYS_DRAWN]
    shapes: list[Shape] = []
    across = []
    for storey in storeys:
        for joint in storey.joints[: MOST_BAYS_DRAWN + 1]:
            across.append(_PITCH[0] * lines.index(structure.places[joint.name].x))
            at = (across[-1], _PITCH[1] * storey.number)
            shapes += _joint_free_body(building, joint, at, shear, axial, by_name)
    return Sketch(shapes, max(across) - min(across) + 2 * _ARM, _PITCH[1] * (len(storeys) - 1) + 2 * _COLUMN_ARM)


def _joint_free_body(
    building: Building, joint: FloorJoint, at: Point, shear: Force, axial: Force, by_name: bool
) -> list[Shape]:
    wind = building.wind

    def arrow(place: Point, way: Point, force: Expr, ink: Ink, pulls: bool = True) -> list[Shape]:
        """It stands on the side that `way` points to. Unless it `pulls`, it stands on the other."""
        if force == 0:
            return []
        sign = 1 if building.structure.ordering.sample(force) > 0 else -1
        text = working_form(tidy(sign * force))
        return [Arrow(place, (sign * way[0], sign * way[1]), text, ink, (sign > 0) == pulls, _ARROW)]

    def at_hinge(place: Point, way: Point, force: Term, ink: Ink) -> list[Shape]:
        if by_name and isinstance(force, Value):
            return [Arrow(place, way, force.label, ink, True, _ARROW)]
        return arrow(place, way, force.value, ink)

    # Each member end, the way to its hinge, and the way in which a positive shear acts there.
    arms = [
        (joint.below, (0, -1), (-wind, 0)),
        (joint.above, (0, 1), (wind, 0)),
        (joint.ahead, (wind, 0), (0, 1)),
        (joint.behind, (-wind, 0), (0, -1)),
    ]
    shapes: list[Shape] = [Label(at, joint.name, (-wind, 1) if joint.behind or joint.above else (0, 1))]
    for end, way, across in arms:
        if end is not None:
            hinge = moved(at, way, _ARM if way[1] == 0 else _COLUMN_ARM)
            shapes += [Stroke([at, hinge]), *at_hinge(hinge, way, axial(end), "tension")]
            shapes += [*at_hinge(hinge, across, shear(end), "reaction"), Dot(hinge, "hinge")]
    return shapes + arrow(at, (wind, 0), building.load_at(joint.name), "load", pulls=joint.behind is not None)
