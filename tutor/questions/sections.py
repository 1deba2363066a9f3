"""The words and figure for any section."""

from sympy import Expr

from tutor.algebra.exact import tidy
from tutor.model.sections import Section, names_of_walls
from tutor.model.units import STRESS, Units
from tutor.sketch.canvas import Canvas
from tutor.sketch.sections import SectionDrawing, size_dimension
from tutor.sketch.shapes import Sketch
from tutor.working.prose import Prose, prose, series

_FLANGED = " {} wide and {} deep overall, with a flange thickness of {} and a web thickness of {}"
_WORDS = {"rectangle": "a rectangle {} wide and {} deep", "square": "a square of side {}",
          "circle": "a circle of diameter {}", "tube": "a hollow circle of outer diameter {} and inner diameter {}",
          "triangle": "a triangle of base {} and height {}, with its apex at the top",
          "diamond": "a diamond {} wide and {} deep",
          "I": "an I-section" + _FLANGED, "T": "a T-section" + _FLANGED,
          "channel": "a channel" + _FLANGED, "box": "a box" + _FLANGED,
          "angle": "an angle {} wide and {} deep, whose horizontal leg is {} thick and vertical leg {}"}  # fmt: skip

_STACKS = {"top flange": "an I-section", "flange": "a T-section", "web": "an inverted T-section"}  # By the top wall.


def section_in_words(section: Section, units: Units) -> Prose:
    sizes = [prose("{}", (size, size_dimension(units)), units=units) for _, size in section.sizes]
    if section.shape == "stack":
        blocks = [prose("{} × {}", width, depth) for width, depth in zip(sizes[::2], sizes[1::2], strict=True)]
        if names := names_of_walls(section):
            walls = [prose(f"a {name} {{}}", block) for name, block in zip(names, blocks, strict=True)]
            return prose(f"{_STACKS[names[0]]} with {{}} (width × depth)", series(walls))
        return prose("made of rectangles {} (width × depth), from top to bottom on one centre line", series(blocks))
    if section.shape == "polygon":
        corners = [prose("({}, {})", corner.x, corner.y) for corner in section.rings[0]]
        return prose(f"a polygon with corners {{}}, in {units.length} to the right and down", series(corners))
    return prose(_WORDS[section.shape], *sizes)


def parts_in_words(section: Section, moduli: tuple[Expr, ...], canvas: Canvas) -> Prose:
    """Each part is placed from the bottom of the section, and from its left edge if they are not on one line."""
    units = canvas.units
    measure = size_dimension(units)
    corners = [corner for piece in section.pieces for corner in piece.corners]
    bottom = max((corner.y for corner in corners), key=canvas.size)
    left = min((corner.x for corner in corners), key=canvas.size)
    is_on_one_line = len({piece.centre.x for piece in section.pieces}) == 1
    text = prose(f"A section has {len(section.pieces)} parts{' on one vertical line' if is_on_one_line else ''}.")
    for number, piece in enumerate(section.pieces):
        place = prose("{} above the bottom", (tidy(bottom - piece.centre.y), measure), units=units)
        if not is_on_one_line:
            place += prose(" and {} from the left edge", (tidy(piece.centre.x - left), measure), units=units)
        role = "a hole: " if piece.is_hole else ""
        text += prose(
            f" Part {number + 1} is {role}{{}}, with its centroid {{}}", section_in_words(piece.section, units), place
        )
        if moduli and not piece.is_hole:
            text += prose(f", and $E_{number + 1}$ = {{}}", (moduli[number], STRESS), units=units)
        text += "."
    return text


def section_sketch(section: Section, canvas: Canvas, ratios: tuple[Expr, ...] = ()) -> Sketch:
    drawing = SectionDrawing(section, canvas, ratios)
    return Sketch([*drawing.bodies(), *drawing.dimensions()], 190, 150)
