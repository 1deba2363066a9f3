"""A rolling load by itself, to stand beside the structure in a question."""

from itertools import accumulate

from tutor.model.geometry import DOWN
from tutor.model.moving import Moving
from tutor.model.units import INTENSITY, LENGTH
from tutor.sketch.canvas import Canvas
from tutor.sketch.shapes import Dimension, Dot, Shape, Sketch, Spread, Stroke

_PER_WHEEL = 48  # Points of width, to leave room for its label.
_LEAST_GAP = 0.7  # Against the greatest.


def moving_load(moving: Moving, canvas: Canvas) -> Sketch:
    """Short gaps are drawn longer than they are, so that every label has room."""
    shapes: list[Shape] = []
    sizes = [canvas.size(gap) for gap in moving.gaps]
    places = list(accumulate((max(size / max(sizes), _LEAST_GAP) for size in sizes), initial=0.0))
    if moving.udl is not None:
        places = [0, 2]
        shapes.append(Spread((0, 0), (2, 0), (0, -1), (0.7, 0.7), ("", canvas.text(moving.udl, INTENSITY), "")))
        shapes.append(Dimension(0, 2, "any length" if moving.length is None else canvas.text(moving.length, LENGTH)))
    elif moving.couple is not None:
        shapes.append(canvas.couple((0, 0), moving.couple))
    for place, wheel in zip(places, moving.wheels, strict=False):
        shapes += [canvas.force((place, 0), DOWN, wheel), Dot((place, 0), "hinge")]
    shapes += [
        Dimension(start, end, canvas.text(gap, LENGTH))
        for start, end, gap in zip(places, places[1:], moving.gaps, strict=False)
    ]
    road = Stroke([(-0.3, 0), (places[-1] + 0.3, 0)], "thin")
    return Sketch([road, *shapes], min(_PER_WHEEL * (places[-1] + 0.6) / _LEAST_GAP, 900), 60, "The moving load")
