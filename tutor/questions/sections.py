"""The words and figure for any section."""

from tutor.model.sections import Section
from tutor.model.units import DEFLECTION, Units
from tutor.sketch.canvas import Canvas
from tutor.sketch.sections import SectionDrawing
from tutor.sketch.shapes import Sketch
from tutor.working.prose import Prose, prose, series

_FLANGED = " {} wide and {} deep overall, with flange thickness {} and web thickness {}"
_WORDS = {"rectangle": "a rectangle {} wide and {} deep", "square": "a square of side {}",
          "circle": "a circle of diameter {}", "tube": "a tube of diameter {} outside and {} inside",
          "triangle": "a triangle of base {} and height {}, apex up", "diamond": "a diamond {} wide and {} deep",
          "I": "an I" + _FLANGED, "T": "a T" + _FLANGED, "channel": "a channel" + _FLANGED, "box": "a box" + _FLANGED,
          "angle": "an angle {} wide and {} deep, whose flat leg is {} thick and upright leg {}"}  # fmt: skip


def section_in_words(section: Section, units: Units) -> Prose:
    sizes = [prose("{}", (size, DEFLECTION), units=units) for _, size in section.sizes]
    if section.shape == "stack":
        blocks = [prose("{} × {}", width, depth) for width, depth in zip(sizes[::2], sizes[1::2], strict=True)]
        return prose("made of rectangles {} (width × depth), centred one under another", series(blocks))
    if section.shape == "polygon":
        corners = [prose("({}, {})", corner.x, corner.y) for corner in section.rings[0]]
        return prose(f"a polygon with corners {{}}, in {units.length} to the right and down", series(corners))
    return prose(_WORDS[section.shape], *sizes)


def section_sketch(section: Section, canvas: Canvas) -> Sketch:
    drawing = SectionDrawing(section, canvas)
    return Sketch([drawing.body(), *drawing.dimensions()], 190, 150)
