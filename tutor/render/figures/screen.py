"""A laid-out page as the parts of an SVG element, which `templates/html/drawing.html` writes.

As part of the web page, it takes the page's font and colours, and it needs no drawing library.
"""

import unicodedata
from dataclasses import dataclass
from functools import cache

from tutor.render.figures.lettering import SIZE, Run
from tutor.render.figures.page import BORDER, Lettering, Mark, Page, runs_of_marks

_PIXELS_PER_POINT = 4 / 3


@dataclass(frozen=True)
class Path:
    style: Mark
    steps: str


@dataclass(frozen=True)
class Span:
    text: str
    size: float
    drop: float  # Below the span before it.


@dataclass(frozen=True)
class Text:
    style: Lettering
    x: float  # Of its middle.
    y: float
    spans: list[Span]


@dataclass(frozen=True)
class Drawing:
    """In points from the top left corner."""

    width: float
    height: float
    paths: list[Path]
    texts: list[Text]

    @property
    def pixels(self) -> tuple[int, int]:
        return round(self.width * _PIXELS_PER_POINT), round(self.height * _PIXELS_PER_POINT)


def drawing_of(page: Page) -> Drawing:
    left, bottom, right, top = page.bounds()
    left -= BORDER
    top += BORDER
    paths = []
    for marks in runs_of_marks(page):
        rings = [ring for mark in marks for ring in mark.rings]
        steps = "".join("M" + " ".join(f"{x - left:.1f},{top - y:.1f}" for x, y in ring) for ring in rings)
        paths.append(Path(marks[0], steps))
    texts = [
        Text(label, round((label.box[0] + label.box[2]) / 2 - left, 1), round(top - label.baseline, 1), _spans(label))
        for label in page.lettering
    ]
    return Drawing(round(right + BORDER - left, 1), round(top - bottom + BORDER, 1), paths, texts)


def _spans(lettering: Lettering) -> list[Span]:
    spans: list[Span] = []
    rise = 0.0
    for run in lettering.runs:
        size = round(run.size / SIZE, 2)
        if spans and run.rise == rise and spans[-1].size == size:
            spans[-1] = Span(spans[-1].text + _letters(run), size, spans[-1].drop)
        else:
            spans.append(Span(_letters(run), size, rise - run.rise))
        rise = run.rise
    return spans


def _letters(run: Run) -> str:
    text = "".join(map(_italic, run.text)) if run.italic else run.text
    return text.replace(" ", "\u00a0")  # SVG drops a plain space at the end of a span.


@cache
def _italic(letter: str) -> str:
    """The page's font keeps its italics where MathML looks for them, among Unicode's mathematical letters."""
    if letter == "h":
        return "\N{PLANCK CONSTANT}"
    script, *rest = unicodedata.name(letter, "unnamed").replace(" LETTER", "").split()
    try:
        return unicodedata.lookup(" ".join(["MATHEMATICAL ITALIC", *rest])) if script in ("LATIN", "GREEK") else letter
    except KeyError:
        return letter
