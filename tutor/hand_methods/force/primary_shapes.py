"""The deflected shapes of the primary structure, from which the flexibility method reads its displacements."""

from dataclasses import replace

from tutor.mechanics.solver import analyse
from tutor.model.structure import Structure
from tutor.sketch.movement import deflected_shape
from tutor.sketch.shapes import Sketch, Stroke, Text
from tutor.steps.redundants.figures import PrimaryDrawing
from tutor.steps.redundants.redundants import Redundants
from tutor.steps.redundants.unit_redundant import MOST_FIGURES, unit_title

_NARROW, _WIDE = 190, 270


def record_deflected_shapes(redundants: Redundants) -> None:
    work, primary = redundants.work, redundants.primary
    released = primary.released
    if len(redundants.forces) > MOST_FIGURES:
        return
    is_short = len(released.supports) <= 3 and len(released.loads) <= 3

    def panel(sketch: Sketch, loaded: Structure, title: Text) -> Sketch:
        shapes = deflected_shape(analyse(loaded), work.units).shapes
        curves = [shape for shape in shapes if isinstance(shape, Stroke) and shape.ink == "shape"]
        return replace(sketch, shapes=[*sketch.shapes, *curves], width=_NARROW if is_short else _WIDE, title=title)

    def draw() -> list[Sketch]:
        drawing = PrimaryDrawing(primary, work.units)
        panels = [panel(drawing.sketch({}, loaded=True), released, "")] if released.loads else []
        for number, force in redundants.forces.items():
            loaded = released.under(*primary.loads_for(force))
            panels.append(panel(drawing.sketch({force: "1"}, loaded=False), loaded, unit_title(redundants, number)))
        return panels

    work.figure("The primary structure under the loads, and under each unit redundant", draw)
