"""A laid-out page as an SVG or PNG image that holds its own letters, for print and notebooks."""

import re
from base64 import b64encode
from functools import cache
from io import BytesIO
from typing import Any

import matplotlib
from matplotlib.artist import Artist
from matplotlib.backend_bases import RendererBase
from matplotlib.colors import to_rgba
from matplotlib.figure import Figure as MatplotlibFigure
from matplotlib.font_manager import FontProperties
from matplotlib.path import Path
from matplotlib.transforms import Affine2D

from tutor.render.figures.layout import pages_of
from tutor.render.figures.page import BORDER, Page, runs_of_marks
from tutor.working.records import Figure

_FAMILIES = ["STIXGeneral", "DejaVu Sans"]  # Both come with matplotlib.
_SETTINGS: Any = {"svg.fonttype": "path", "svg.hashsalt": "tutor", "savefig.bbox": None, "text.hinting": "none"}


@cache
def font(italic: bool, size: float) -> FontProperties:
    return FontProperties(family=_FAMILIES, style="italic" if italic else "normal", size=size)


def panels_of(figure: Figure) -> list[tuple[bytes, float, float]]:
    """Each as SVG, with its width and height in points."""
    panels = []
    for page in pages_of(figure):
        left, bottom, right, top = page.bounds()
        panels.append((image(page), right - left + 2 * BORDER, top - bottom + 2 * BORDER))
    return panels


def picture_sources(figure: Figure) -> list[str]:
    """Each panel as a data address."""
    return [f"data:image/svg+xml;base64,{b64encode(image(page)).decode()}" for page in pages_of(figure)]


def image(page: Page, format: str = "svg") -> bytes:
    left, bottom, right, top = page.bounds()
    figure = MatplotlibFigure(figsize=((right - left + 2 * BORDER) / 72, (top - bottom + 2 * BORDER) / 72))
    figure.add_artist(_Drawing(page, BORDER - left, BORDER - bottom))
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
        self.page = page
        self.origin = (right, up)

    def draw(self, renderer: RendererBase) -> None:
        transform = Affine2D().translate(*self.origin).scale(float(renderer.points_to_pixels(1)))  # type: ignore[arg-type]
        for run in runs_of_marks(self.page):
            style = run[0]
            context = renderer.new_gc()
            context.set_foreground(style.colour)
            context.set_linewidth(style.width)
            context.set_capstyle("round")
            context.set_joinstyle("round")
            context.set_dashes(0, [3, 3] if style.dashed else None)
            path = Path.make_compound_path(*(Path(ring) for mark in run for ring in mark.rings))
            renderer.draw_path(context, path, transform, to_rgba(style.fill) if style.fill else None)
        for lettering in self.page.lettering:
            context = renderer.new_gc()
            context.set_foreground(lettering.colour)
            x = lettering.box[0]
            for letters in lettering.runs:
                across, up = transform.transform((x, lettering.baseline + letters.rise))
                up = renderer.get_canvas_width_height()[1] - up if renderer.flipy() else up
                if letters.text.strip():
                    renderer.draw_text(context, across, up, letters.text, font(letters.italic, letters.size), 0)
                x += letters.width
