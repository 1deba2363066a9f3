"""How far each point load moves, written on the figure of a mechanism."""

from collections.abc import Mapping
from dataclasses import replace

from sympy import Expr

from tutor.algebra.exact import tidy
from tutor.hand_methods.plastic.virtual_work import VirtualWork
from tutor.mechanics.limit.sections import CriticalSection
from tutor.model.loads import JointForce, PointLoad
from tutor.model.units import Units
from tutor.notation.expressions import working_form
from tutor.notation.markup import EQUALS, row
from tutor.notation.names import maths
from tutor.sketch.shapes import Label, Point, Shape, Sketch
from tutor.sketch.structures import StructureDrawing

_MOST_MARKED = 4


def with_displacements(
    sketch: Sketch, virtual: VirtualWork, names: Mapping[CriticalSection, str], units: Units
) -> Sketch:
    """A loaded point that has no hinge in this mechanism is lettered too."""
    mechanism = virtual.mechanism
    structure = mechanism.assembly.structure
    drawing = StructureDrawing(structure, units)
    letters: list[Shape] = []
    moves: list[tuple[str, Point, Expr]] = [
        (load.joint, drawing.places[load.joint], mechanism.movement(load.joint).dot(load.direction))
        for load in structure.loads_of(JointForce)
    ]
    for section, name in names.items():
        if section.kind != "load":
            continue
        member = section.member
        at = drawing.on(member, drawing.canvas.size(section.start))
        if section not in mechanism.hinges:
            letters.append(Label(at, name, drawing.canvas.point(member.across)))
        part = next(part for part in mechanism.parts[member.name] if virtual.size(tidy(section.start - part.end)) <= 0)
        loads = [load for load in structure.loads_of(PointLoad, member.name) if load.at == section.start]
        moves += [(name, at, part.movement_at(member, load.at).dot(load.direction)) for load in loads]
    moves = [(name, at, move) for name, at, move in moves if move != 0]
    if len(moves) > _MOST_MARKED or len({name for name, _, _ in moves}) < len(moves):
        moves = []
    marks = [
        Label(at, row(maths(f"Δ_{{{name}}}"), EQUALS, working_form(virtual.magnitude(move))), (1, 1), "load")
        for name, at, move in moves
    ]
    return replace(sketch, shapes=[*sketch.shapes, *letters, *marks])
