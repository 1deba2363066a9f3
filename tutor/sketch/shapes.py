"""The shapes that a figure is made of.

Places are in the structure's own coordinates, with y up. Sizes of symbols are in points, so they look the same at
any scale. The renderer finds each label a free spot, and puts dimension lines outside everything else.
"""

from collections.abc import Sequence
from math import cos, radians, sin
from typing import Literal

from tutor.notation.markup import Markup
from tutor.readonly import readonly

Point = tuple[float, float]
Text = str | Markup  # A str is drawn exactly as it is.
Ink = Literal["member", "bar", "thin", "ghost", "dashed", "load", "reaction", "positive", "negative", "shape",
              "tension", "compression", "water", "solid"]  # fmt: skip


@readonly
class Stroke:
    points: Sequence[Point]
    ink: Ink = "member"


@readonly
class Area:
    """A lightly filled, outlined polygon."""

    points: Sequence[Point]
    ink: Ink = "solid"
    holes: Sequence[Sequence[Point]] = ()


@readonly
class Arrow:
    """Its head is at the place, or with `outward` its tail is. `gap` holds it off, clear of a support."""

    at: Point
    direction: Point
    label: Text = ""
    ink: Ink = "load"
    outward: bool = False
    length: float = 32
    gap: float = 2


@readonly
class Turn:
    """A curved arrow round a place, centred on the side that it is `facing`."""

    at: Point
    clockwise: bool
    label: Text = ""
    ink: Ink = "load"
    facing: Point = (0, 1)
    lift: float = 0  # It stands this far off on a stalk, clear of a distributed load.


@readonly
class Spread:
    """A row of arrows onto a line. Heights run from 0 to 1; `level` stacks one load on another."""

    start: Point
    end: Point
    direction: Point
    heights: tuple[float, float] = (1, 1)
    labels: tuple[Text, Text, Text] = ("", "", "")  # At the start, middle and end.
    level: int = 0
    ink: Ink = "load"


@readonly
class SupportMark:
    at: Point
    kind: Literal["fixed", "pin", "roller", "guided", "spring", "coil"]
    ground: Point = (0, -1)  # The direction from the joint to the ground.


@readonly
class Dot:
    at: Point
    kind: Literal["hinge", "plastic", "point"] = "point"
    nudge: Point = (0, 0)  # In points, to sit beside a joint.


@readonly
class Label:
    at: Point
    text: Text
    toward: Point = (0, 1)  # The side that it would best stand on; (0, 0) is on the place itself.
    ink: Ink = "member"


@readonly
class Dimension:
    """From one x to another below or above the figure, or from one y to another beside it."""

    start: float
    end: float
    label: Text
    side: Literal["below", "above", "left", "right"] = "below"
    level: int = 0


Shape = Stroke | Area | Arrow | Turn | Spread | SupportMark | Dot | Label | Dimension


@readonly
class Sketch:
    """The shapes are scaled, equally both ways, to fit the width and height in points."""

    shapes: Sequence[Shape]
    width: float = 330
    height: float = 200
    title: Text = ""


def polar(radius: float, angle: float) -> Point:
    """The angle is in degrees, anticlockwise from x."""
    return radius * cos(radians(angle)), radius * sin(radians(angle))
