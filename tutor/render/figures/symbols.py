"""Arrows, supports and the other standard marks, in points."""

from math import atan2, cos, hypot, pi, radians, sin

from tutor.render.figures.page import Filling, Page
from tutor.sketch.canvas import moved, unit
from tutor.sketch.shapes import Ink, Point

_DOTS: dict[str, tuple[float, Ink, Filling]] = {
    "hinge": (2.8, "member", "paper"),
    "plastic": (3.8, "load", "solid"),
    "point": (1.8, "member", "solid"),
}
TURN_RADIUS = 13


def circle(centre: Point, radius: float) -> list[Point]:
    return [(centre[0] + radius * cos(pi * step / 10), centre[1] + radius * sin(pi * step / 10)) for step in range(20)]


def arrowhead(page: Page, tip: Point, direction: Point, ink: Ink, size: float = 6) -> None:
    base = moved(tip, direction, -size)
    across = (-direction[1], direction[0])
    page.polygon([tip, moved(base, across, size * 0.33), moved(base, across, -size * 0.33)], ink)


def arrow(page: Page, tail: Point, tip: Point, ink: Ink, width: float = 1.3, head: float = 6) -> None:
    direction = unit((tip[0] - tail[0], tip[1] - tail[1]))
    page.line([tail, moved(tip, direction, -head / 2)], ink, width)
    arrowhead(page, tip, direction, ink, head)


def turn(page: Page, centre: Point, facing: Point, clockwise: bool, ink: Ink) -> None:
    middle = atan2(facing[1], facing[0])
    sweep = radians(-150 if clockwise else 150)
    angles = [middle + sweep * (step / 16 - 0.5) for step in range(17)]
    points = [moved(centre, (cos(angle), sin(angle)), TURN_RADIUS) for angle in angles]
    page.line(points[:-1], ink, 1.3)
    arrowhead(page, points[-1], unit((points[-1][0] - points[-4][0], points[-1][1] - points[-4][1])), ink)


def spread(page: Page, feet: tuple[Point, Point], direction: Point, heights: Point, ink: Ink) -> None:
    start, end = feet
    count = max(2, round(hypot(end[0] - start[0], end[1] - start[1]) / 12))
    page.line([moved(foot, direction, -height) for foot, height in zip(feet, heights, strict=True)], ink, 0.8)
    for step in range(count + 1):
        share = step / count
        foot = start[0] + (end[0] - start[0]) * share, start[1] + (end[1] - start[1]) * share
        height = heights[0] + (heights[1] - heights[0]) * share
        if abs(height) > 4:
            arrow(page, moved(foot, direction, -height), foot, ink, 0.7, 3.8)


def dot(page: Page, centre: Point, kind: str) -> None:
    radius, ink, filling = _DOTS[kind]
    page.polygon(circle(centre, radius), ink, filling, layer=4)


def support(page: Page, at: Point, kind: str, ground: Point) -> None:
    def place(side: float, depth: float) -> Point:
        return moved(moved(at, (-ground[1], ground[0]), side), ground, depth)

    def hatched(depth: float) -> None:
        page.line([place(-12, depth), place(12, depth)], "member", 1.1)
        for side in range(-12, 13, 4):
            page.line([place(side, depth), place(side - 4, depth + 5)], "thin", 0.6)

    def rollers(depth: float) -> None:
        for side in (-4.5, 4.5):
            page.polygon(circle(place(side, depth + 2.3), 2.3), "member", "paper")
        hatched(depth + 4.6)

    if kind == "fixed":
        hatched(0)
    elif kind == "pin":
        page.polygon([at, place(-7.5, 14), place(7.5, 14)], "member", "paper")
        hatched(14)
    elif kind == "roller":
        page.polygon([at, place(-7.5, 11), place(7.5, 11)], "member", "paper")
        rollers(11)
    elif kind == "guided":
        page.line([place(-10, 0), place(10, 0)], "member", 1.8)
        rollers(1)
    elif kind == "spring":
        coils = [place(4.5 * (-1) ** step, 6 + 2.6 * step) for step in range(6)]
        page.line([at, place(0, 4.5), *coils, place(0, 20.5), place(0, 24)], "member", 1)
        hatched(24)
    else:
        spiral = [
            place((2 + step * 0.2) * sin(step * pi / 10), (2 + step * 0.2) * cos(step * pi / 10)) for step in range(44)
        ]
        page.line(spiral, "member", 0.8)
