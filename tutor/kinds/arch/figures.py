"""An arch and its loads."""

from collections.abc import Callable
from dataclasses import replace
from typing import Literal

from tutor.kinds.arch.model import Arch
from tutor.model.units import LENGTH
from tutor.sketch.canvas import Canvas
from tutor.sketch.shapes import Arrow, Dimension, Dot, Label, Shape, Sketch, Spread, Stroke, SupportMark, Turn
from tutor.sketch.single_spans import (
    beam_loads,
    end_names,
    height_on,
    outline_of,
    span_dimensions,
)


def arch_sketch(arch: Arch, canvas: Canvas) -> Sketch:
    line = outline_of(arch.axis, canvas)
    span, level = line[-1]
    rise = canvas.size(arch.rise)
    shapes: list[Shape] = [Stroke(line), *end_names(span, level)]
    kind: Literal["pin", "fixed"] = "pin" if arch.hinges else "fixed"
    shapes += [SupportMark((0, 0), kind), SupportMark((span, level), "roller" if arch.tie else kind)]
    if arch.tie:
        shapes += [Stroke([(0, 0), (span, 0)], "bar"), Label((span / 2, 0), "tie")]
    marks = []
    if arch.hinges == 3:
        marks = [arch.hinge_at]
        hinge = canvas.size(arch.hinge_at), height_on(line)(canvas.size(arch.hinge_at))
        shapes += [Dot(hinge, "hinge"), Label(hinge, "C", (0, -1))]
    shapes += _loads_above(arch, canvas, rise + 0.03 * span, height_on(line))
    shapes += [*span_dimensions(arch, canvas, marks), Dimension(0, rise, canvas.text(arch.rise, LENGTH), "left")]
    return Sketch(shapes)


def _loads_above(arch: Arch, canvas: Canvas, level: float, height: Callable[[float], float]) -> list[Shape]:
    """Spread loads lie on a level line over the crown. A force under one of them is led down to the rib."""
    shapes: list[Shape] = []
    loads = beam_loads(arch, canvas, level)
    for shape in loads:
        if isinstance(shape, Spread):
            shapes += [shape, *(Stroke([(x, level), (x, height(x))], "dashed") for x, _ in (shape.start, shape.end))]
        elif isinstance(shape, Arrow | Turn):
            on_rib = shape.at[0], height(shape.at[0])
            covered = any(isinstance(s, Spread) and s.start[0] <= on_rib[0] <= s.end[0] for s in loads)
            lead = covered and isinstance(shape, Arrow)
            shapes += [shape, Stroke([shape.at, on_rib], "load")] if lead else [replace(shape, at=on_rib)]
    return shapes
