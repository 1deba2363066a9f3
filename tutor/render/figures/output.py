"""A laid-out page as an SVG or PNG image."""

import re
from base64 import b64encode
from io import BytesIO
from itertools import groupby
from typing import Any

import matplotlib
from matplotlib.artist import Artist
from matplotlib.backend_bases import RendererBase
from matplotlib.colors import to_rgba
from matplotlib.figure import Figure as MatplotlibFigure
from matplotlib.path import Path
from matplotlib.transforms import Affine2D

from tutor.render.figures.layout import lay_out
from tutor.render.figures.lettering import SIZE, font
from tutor.render.figures.page import Mark, Page
from tutor.sketch.shapes import Sketch
from tutor.working.records import Figure

_BORDER = 5
_SETTINGS: Any = {"svg.fonttype": "path", "svg.hashsalt": "tutor", "savefig.bbox": None, "text.hinting": "none"}


def sketches_of(figure: Figure) -> list[Sketch]:
    drawn = figure.draw()
    return drawn if isinstance(drawn, list) else [drawn]


def panels_of(figure: Figure) -> list[tuple[bytes, float, float]]:
    """Each as SVG, with its width and height in points."""
    panels = []
    for page in map(lay_out, sketches_of(figure)):
        left, bottom, right, top = page.bounds()
        panels.append((image(page), right - left + 2 * _BORDER, top - bottom + 2 * _BORDER))
    return panels


def picture_sources(figure: Figure) -> list[tuple[str, int, int]]:
    """Each panel as a data address, with its width and height in pixels."""
    return [
        (f"data:image/svg+xml;base64,{b64encode(svg).decode()}", round(width * 4 / 3), round(height * 4 / 3))
        for svg, width, height in panels_of(figure)
    ]


def image(page: Page, format: str = "svg") -> bytes:
    left, bottom, right, top = page.bounds()
    figure = MatplotlibFigure(figsize=((right - left + 2 * _BORDER) / 72, (top - bottom + 2 * _BORDER) / 72))
    figure.add_artist(_Drawing(page, _BORDER - left, _BORDER - bottom))
    buffer = BytesIO()
    with matplotlib.rc_context(_SETTINGS):
        figure.savefig(buffer, format=format, dpi=144, facecolor="white")
    if format != "svg":
        return buffer.getvalue()
    svg = re.sub(rb"(?s)<metadata>.*</metadata>|<!--.*?-->|<\?xml.*?>|<!DOCTYPE.*?>", b"", buffer.getvalue())
    return re.sub(rb"\s+", b" ", re.sub(rb"(\.\d\d)\d+(?=\s+[\dLMz-]|\s+\")", rb"\1", svg)).strip()


class _Drawing(Artist):
    """Draws straight to the renderer, to save making and laying out an artist for every stroke and letter."""

    def __init__(self, page: Page, right: float, up: float) -> None:
        super().__init__()
        self.page, self.origin = page, (right, up)

    def draw(self, renderer: RendererBase) -> None:
        transform = Affine2D().translate(*self.origin).scale(float(renderer.points_to_pixels(1)))  # type: ignore[arg-type]
        marks = sorted(self.page.marks, key=lambda mark: mark.layer)
        for (colour, width, fill, dashed, _), run in groupby(marks, key=_style):
            context = renderer.new_gc()
            context.set_foreground(colour)
            context.set_linewidth(width)
            context.set_capstyle("round")
            context.set_joinstyle("round")
            context.set_dashes(0, [3, 3] if dashed else None)
            path = Path.make_compound_path(*(Path(ring) for mark in run for ring in mark.rings))
            renderer.draw_path(context, path, transform, to_rgba(fill) if fill else None)
        for lettering in self.page.lettering:
            context = renderer.new_gc()
            context.set_foreground(lettering.colour)
            x, baseline = lettering.box[0], (lettering.box[1] + lettering.box[3]) / 2 - SIZE * 0.32
            for each in lettering.runs:
                across, up = transform.transform((x, baseline + each.rise))
                up = renderer.get_canvas_width_height()[1] - up if renderer.flipy() else up
                if each.text.strip():
                    renderer.draw_text(context, across, up, each.text, font(each.italic, each.size), 0)
                x += each.width


def _style(mark: Mark) -> tuple[str, float, str | None, bool, int]:
    """Marks of one style are drawn together; filled areas never are, as their overlaps would cancel."""
    return mark.colour, mark.width, mark.fill, mark.dashed, mark.layer or id(mark)
