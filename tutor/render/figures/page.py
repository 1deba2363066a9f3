"""A drawing in points: lines, filled shapes and lettering, with a record of the room that they take."""

from collections.abc import Sequence
from dataclasses import dataclass, field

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


@dataclass(frozen=True)
class Mark:
    rings: Sequence[Sequence[Point]]
    colour: str
    width: float = FINE
    fill: str | None = None
    dashed: bool = False
    layer: int = 1


@dataclass(frozen=True)
class Lettering:
    runs: Sequence[Run]
    box: Box
    colour: str


@dataclass
class Page:
    marks: list[Mark] = field(default_factory=list)
    lettering: list[Lettering] = field(default_factory=list)

    def line(self, points: Sequence[Point], ink: Ink, width: float | None = None, layer: int = 1) -> None:
        self.marks.append(Mark([points], COLOURS[ink], width or WIDTHS.get(ink, FINE), None, ink == "dashed", layer))

    def polygon(self, points: Sequence[Point], ink: Ink, fill: str | None = None, layer: int = 2) -> None:
        self.marks.append(Mark([[*points, points[0]]], COLOURS[ink], FINE, fill or COLOURS[ink], layer=layer))

    def bounds(self) -> Box:
        points = [point for mark in self.marks for ring in mark.rings for point in ring]
        points += [corner for each in self.lettering for corner in (each.box[:2], each.box[2:])]
        xs, ys = zip(*points, strict=True)
        return min(xs), min(ys), max(xs), max(ys)


def text_size(runs: Sequence[Run]) -> Point:
    return sum(run.width for run in runs), SIZE * 0.95 + 2 * any(run.rise for run in runs)
