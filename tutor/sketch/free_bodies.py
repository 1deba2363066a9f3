"""Members cut free, and a whole structure with its reactions."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from sympy import Expr

from tutor.model.geometry import RIGHT, UP, Vector
from tutor.model.loads import Couple, PointLoad, Settlement, SpreadLoad, SupportRotation
from tutor.model.structure import Member, Structure
from tutor.model.units import Units
from tutor.notation.markup import Markup
from tutor.readonly import readonly
from tutor.sketch.canvas import dot, moved, opposite
from tutor.sketch.diagrams import Marks, marked
from tutor.sketch.loading import load_shapes, names_clear_of_loads
from tutor.sketch.shapes import Arrow, Label, Shape, Sketch, Stroke, Turn
from tutor.sketch.structures import StructureDrawing


@readonly
class EndActions:
    moment: Expr
    shear: Expr
    direction: Vector  # Of a positive shear.


def member_free_body(structure: Structure, units: Units, member: Member, actions: list[EndActions]) -> Sketch:
    drawing = StructureDrawing(structure, units)
    canvas = drawing.canvas
    loads = [load for load in structure.loads_on(member.name) if isinstance(load, PointLoad | SpreadLoad | Couple)]
    shapes: list[Shape] = [Stroke(drawing.path(member)), *load_shapes(drawing, loads)]
    for end, action in zip(member.ends, actions, strict=True):
        at = drawing.places[end.near]
        beyond = canvas.point(-member.toward(end))
        shapes.append(Label(at, end.near, beyond))
        if action.shear != 0:
            arrow = canvas.force(at, action.direction, action.shear, "reaction")
            # End shears stay on the side away from the loads, whichever way they point.
            loaded_side = next(
                (canvas.point(-load.direction) for load in loads if not isinstance(load, Couple)), (0, 1)
            )
            shapes.append(replace(arrow, length=26, outward=dot(arrow.direction, loaded_side) < -0.1))
        if action.moment != 0:
            shapes.append(canvas.couple(at, action.moment, "reaction", beyond))
    return Sketch(shapes, 140, 100)


def with_reactions(structure: Structure, units: Units, reactions: Mapping[str, Expr]) -> Sketch:
    """`reactions` holds whichever of V_A, H_A and M_A there are."""
    drawing = StructureDrawing(structure, units)
    canvas = drawing.canvas
    forces = [load for load in structure.loads if not isinstance(load, Settlement | SupportRotation)]
    shapes = [*drawing.members(), *drawing.hinges(), *names_clear_of_loads(drawing), *load_shapes(drawing, forces)]
    for support in structure.supports:
        at = drawing.places[support.joint]
        members = drawing.directions_at(support.joint)
        for name, axis in (("V", UP), ("H", RIGHT)):
            if (size := reactions.get(f"{name}_{support.joint}", 0)) != 0:
                arrow = canvas.force(at, axis, size, "reaction")
                sides = sorted(
                    [opposite(canvas.point(axis)), canvas.point(axis)],
                    key=lambda side: max(dot(side, member) for member in members) > 0.5,
                )
                shapes.append(replace(arrow, outward=dot(arrow.direction, sides[0]) > 0))
        if (moment := reactions.get(f"M_{support.joint}", 0)) != 0:
            shapes.append(canvas.couple(at, moment, "reaction", drawing.ground(support)))
    return drawing.sketch(shapes)


def with_unknown_reactions(
    structure: Structure, units: Units, reactions: Sequence[tuple[str, Vector | None, Markup]], marks: Marks
) -> Sketch:
    """Each by its joint, its line and its symbol, drawn in its positive direction. A couple has no line."""
    drawing = StructureDrawing(structure, units)
    forces = [load for load in structure.loads if not isinstance(load, Settlement | SupportRotation)]
    shapes = [*drawing.members(), *drawing.hinges(), *names_clear_of_loads(drawing), *load_shapes(drawing, forces)]
    for joint, line, label in reactions:
        at = drawing.places[joint]
        if line is None:
            shapes.append(Turn(at, True, label, "reaction", drawing.ground(structure.support_at[joint])))
            continue
        way = drawing.canvas.point(line)
        is_behind_a_member = any(dot(way, member) < -0.5 for member in drawing.directions_at(joint))
        shapes.append(Arrow(at, way, label, "reaction", outward=is_behind_a_member))
    return drawing.sketch([*shapes, *marked(drawing, marks), *drawing.dimensions()])


def with_cuts(structure: Structure, units: Units, members: Sequence[Member]) -> Sketch:
    """Each of these members is cut at its middle. The cuts are numbered."""
    drawing = StructureDrawing(structure, units)
    shapes = drawing.outline()
    for number, member in enumerate(members, start=1):
        middle = drawing.on(member, drawing.canvas.size(member.length) / 2)
        across = drawing.canvas.point(member.across)
        ends = [moved(middle, across, side * drawing.extent / 18) for side in (-1, 1)]
        shapes += [Stroke(ends, "load"), Label(ends[0], str(number), opposite(across), "load")]
    return drawing.sketch(shapes)
