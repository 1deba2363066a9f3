"""A drawing in points: lines, filled shapes and lettering, with a record of the room that they take."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import groupby
from typing import Literal

from tutor.render.figures.lettering import SIZE, Run
from tutor.sketch.shapes import Ink, Point

Box = tuple[float, float, float, float]  # Left, bottom, right, top.
COLOURS: dict[Ink, str] = {
    "member": "#1c2430", "bar": "#1c2430", "thin": "#4a5565", "ghost": "#9aa3b0", "dashed": "#4a5565",
    "load": "#b3261e", "reaction": "#0b6b4f", "positive": "#1d5fb0", "negative": "#b45309", "shape": "#1d5fb0",
    "tension": "#1d5fb0", "compression": "#b3261e", "water": "#2b8cbe", "solid": "#4a5565",
}  # fmt: skip
WIDTHS: dict[Ink, float] = {"member": 2.2, "bar": 1.4, "ghost": 1.3, "shape": 1.8, "tension": 2.2, "compression": 2.2}
FINE = 0.8
BORDER = 5
Filling = Literal["none", "solid", "tint", "paper"]


@dataclass(frozen=True)
class Mark:
    rings: Sequence[Sequence[Point]]
    ink: Ink
    width: float = FINE
    filling: Filling = "none"
    layer: int = 1

    @property
    def colour(self) -> str:
        return COLOURS[self.ink]

    @property
    def fill(self) -> str | None:
        """As a colour code, in which a tint has its opacity at the end."""
        return {"solid": self.colour, "tint": f"{self.colour}26", "paper": "#ffffff"}.get(self.filling)

    @property
    def dashed(self) -> bool:
        return self.ink == "dashed" and self.filling == "none"


@dataclass(frozen=True)
class Lettering:
    runs: Sequence[Run]
    box: Box
    ink: Ink

    @property
    def colour(self) -> str:
        return COLOURS[self.ink]

    @property
    def baseline(self) -> float:
        return (self.box[1] + self.box[3]) / 2 - SIZE * 0.32


@dataclass
class Page:
    marks: list[Mark] = field(default_factory=list)
    lettering: list[Lettering] = field(default_factory=list)

    def line(self, points: Sequence[Point], ink: Ink, width: float | None = None, layer: int = 1) -> None:
        self.marks.append(Mark([points], ink, width or WIDTHS.get(ink, FINE), "none", layer))

    def polygon(self, points: Sequence[Point], ink: Ink, filling: Filling = "solid", layer: int = 2) -> None:
        self.marks.append(Mark([[*points, points[0]]], ink, FINE, filling, layer))

    def bounds(self) -> Box:
        points = [point for mark in self.marks for ring in mark.rings for point in ring]
        points += [corner for label in self.lettering for corner in (label.box[:2], label.box[2:])]
        xs, ys = zip(*points, strict=True)
        return min(xs), min(ys), max(xs), max(ys)


def runs_of_marks(page: Page) -> list[list[Mark]]:
    """In drawing order. Marks of one style go together; tinted areas never do, as their overlaps would cancel."""

    def style(mark: Mark) -> tuple[Ink, float, Filling, int]:
        return mark.ink, mark.width, mark.filling, mark.layer or id(mark)

    return [list(run) for _, run in groupby(sorted(page.marks, key=lambda mark: mark.layer), key=style)]


def text_size(runs: Sequence[Run]) -> Point:
    height = SIZE * 0.95
    if any(run.rise for run in runs):
        height += 2
    return sum(run.width for run in runs), height
