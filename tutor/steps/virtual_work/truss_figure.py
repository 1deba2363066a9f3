"""A truss under one set of loads, drawn before the equations of its joints."""

from dataclasses import replace

from tutor.model.structure import Member
from tutor.model.units import Units
from tutor.notation.markup import Markup
from tutor.sketch.free_bodies import with_reactions
from tutor.sketch.loading import loaded_structure
from tutor.sketch.shapes import Dimension, Shape, Sketch
from tutor.sketch.structures import StructureDrawing
from tutor.sketch.trusses import slope_marks
from tutor.steps.applied import Applied
from tutor.steps.joint_forces import reactions_of
from tutor.steps.trusses.slopes import Slopes
from tutor.working.prose import Prose

_HEIGHT = 90


def record_truss_figure(applied: Applied, units: Units, caption: str | Prose) -> None:
    """It shows one bar at each slope with its angle, and the reactions if the working goes on to find them."""
    work, structure = applied.work, applied.structure
    slopes = Slopes(work, structure)
    angles: dict[Markup, Member] = {}
    for bar in structure.members:
        if (angle := slopes.of(bar.chord, bar.length).angle) is not None:
            angles.setdefault(angle, bar)

    def draw() -> Sketch:
        forces = reactions_of(structure)
        if all(force in work for force in forces):
            sketch = with_reactions(structure, units, {force.key: work[force].value for force in forces})
        else:
            sketch = loaded_structure(structure, units)
        shapes: list[Shape] = [shape for shape in sketch.shapes if not isinstance(shape, Dimension)]
        shapes += slope_marks(StructureDrawing(structure, units), angles)
        return replace(sketch, shapes=shapes, height=_HEIGHT if len(structure.joints) <= 6 else sketch.height)

    work.figure(caption, draw)
