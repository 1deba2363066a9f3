"""The floor of a girder, and the loads on a deck."""

from tutor.model.decks import deck_loads
from tutor.model.geometry import DOWN
from tutor.model.units import INTENSITY
from tutor.sketch.shapes import Shape, Spread, Stroke
from tutor.sketch.structures import StructureDrawing

_FLOOR = 0.04  # Its height over the girder, against the girder's length.
_CLEAR = 0.07
_BELOW = 0.17


def floor_level(drawing: StructureDrawing) -> float:
    return _FLOOR * drawing.extent


def floor_shapes(drawing: StructureDrawing) -> list[Shape]:
    """The stringers, on a post for each floor beam."""
    places = [drawing.places[joint][0] for joint in drawing.structure.floor_beams]
    if not places:
        return []
    level = floor_level(drawing)
    posts = [Stroke([(x, 0), (x, level)], "member") for x in places]
    return [*posts, Stroke([(places[0], level), (places[-1], level)], "bar")]


def deck_load_shapes(drawing: StructureDrawing, joints: list[str]) -> list[Shape]:
    """`joints` are the loaded panel points. The deck of a through truss is drawn under it, clear of the members."""
    if not joints:
        return []
    canvas = drawing.canvas
    heights = [y for _, y in drawing.places.values()]
    shapes: list[Shape] = []
    level = floor_level(drawing)
    loads = deck_loads(drawing.structure)
    if not drawing.structure.floor_beams:
        level = max(heights) + _CLEAR * drawing.extent
        if any(drawing.places[joint][1] < max(heights) for joint in joints):
            level = min(heights) - _BELOW * drawing.extent * len(loads)
        ends = [drawing.places[joint][0] for joint in joints]
        shapes.append(Stroke([(min(ends), level), (max(ends), level)], "thin"))
    for index, load in enumerate(load for load in loads if load.is_spread):
        start, end = ((canvas.size(x), level) for x in (load.start, load.end))
        shapes.append(Spread(start, end, (0, -1), (0.7, 0.7), ("", canvas.text(load.size, INTENSITY), ""), index))
    points = [load for load in loads if not load.is_spread]
    return shapes + [canvas.force((canvas.size(load.start), level), DOWN, load.size) for load in points]
