"""The beam with Macaulay's section, its reactions, and the loads that are added to cancel one another."""

from collections.abc import Sequence
from dataclasses import replace

from tutor.hand_methods.elastic_curve.axis import Axis
from tutor.model.geometry import UP
from tutor.model.quantities import Quantity
from tutor.model.units import INTENSITY
from tutor.notation.markup import Word, row
from tutor.notation.names import maths
from tutor.sketch.free_bodies import with_unknown_reactions
from tutor.sketch.shapes import Dimension, Label, Shape, Sketch, Spread, Stroke
from tutor.sketch.structures import StructureDrawing
from tutor.steps.whole_beam.beam import Beam
from tutor.working.naming import label_of


def section_sketch(beam: Beam, axis: Axis, reactions: Sequence[Quantity]) -> Sketch:
    drawing = StructureDrawing(beam.structure, beam.work.units)
    canvas = drawing.canvas
    origin, far = (beam.end, beam.start) if axis.is_reversed else (beam.start, beam.end)
    edges = [canvas.size(x) for shape in beam.loads for x in (shape.start, shape.end)]
    edges += [canvas.size(x) for x in beam.joint_at]
    before_far = min((x for x in edges if x != canvas.size(far)), key=lambda x: abs(x - canvas.size(far)))
    cut = 0.3 * before_far + 0.7 * canvas.size(far)
    reach = 0.12 * drawing.extent
    arrows = [(str(each.joint), UP if each.name == "V" else None, label_of(each)) for each in reactions]
    body = with_unknown_reactions(beam.structure, beam.work.units, arrows, {}).shapes
    added: list[Shape] = []
    for shape in beam.loads:
        stop = shape.start if axis.is_reversed else shape.end
        if shape.kind == "uniform" and stop != far:
            left, right = sorted([canvas.size(stop), canvas.size(far)])
            down = -1.0 if canvas.size(shape.signed(shape.size).value) > 0 else 1.0
            under = [each for each in [*body, *added] if isinstance(each, Spread) and each.direction[1] == down]
            level = max((each.level + 1 for each in under if each.start[0] < right and each.end[0] > left), default=0)
            carried_on = Spread((left, 0), (right, 0), (0, down), level=level, ink="reaction")
            text = row(canvas.magnitude(shape.size.value, INTENSITY), Word(" added"))
            opposite = replace(carried_on, direction=(0, -down), labels=("", text, ""), level=len(added) // 2)
            added += [carried_on, opposite]
    section: list[Shape] = [
        Stroke([(cut, -reach), (cut, reach)], "dashed"),
        Label((cut, reach), "X"),
        Label((cut, -reach), "X", (0, -1)),
    ]
    start, end = sorted([canvas.size(origin), cut])
    level = 1 + max((size.level for size in body if isinstance(size, Dimension)), default=-1)
    distance = [Dimension(start, end, maths(axis.letter), "below", level)] if axis.place(origin) == 0 else []
    return drawing.sketch([*body, *added, *section, *distance])
