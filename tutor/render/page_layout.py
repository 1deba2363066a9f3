"""What stands side by side on a printed page, and how large a figure is there."""

from collections.abc import Sequence

from tutor.render.figures.printed import panels_of
from tutor.render.parts import Line, Part, Picture

_ROOM = 480  # Points across the page.
_USUAL_SCALE = 0.76
_SMALLEST_SCALE = 0.64  # Any smaller, and the lettering is hard to read.
_TALLEST = 170
_FEWEST_ABREAST = 4

Panels = list[tuple[str, float]]  # Each as SVG, with its width on the page.


def runs_of(parts: Sequence[Part]) -> list[list[Part]]:
    """Figures that follow one another, and lines that can be read in any order. Any other part stands alone."""
    runs: list[list[Part]] = []
    for part in parts:
        if runs and _belongs_with(part, runs[-1]):
            runs[-1].append(part)
        else:
            runs.append([part])
    found = []
    for run in runs:
        too_few = isinstance(run[0], Line) and len(run) < _FEWEST_ABREAST
        found += [[part] for part in run] if too_few else [run]
    return found


def _belongs_with(part: Part, run: list[Part]) -> bool:
    if isinstance(part, Picture):
        return isinstance(run[0], Picture)
    lines = [each for each in (*run, part) if isinstance(each, Line) and each.name and not each.reason]
    return len(lines) == len(run) + 1 and all(line.name not in lines[-1].sources for line in lines)


def figure_rows(pictures: Sequence[Picture]) -> list[list[tuple[Picture, Panels]]]:
    """Two figures share a row, if each fits half of it."""
    waiting = [(picture, panels_of(picture.figure)) for picture in pictures]
    rows = []
    while waiting:
        count = 2 if len(waiting) > 1 and all(_fits_half(panels) for _, panels in waiting[:2]) else 1
        rows.append([(picture, _scaled(panels, _ROOM / count)) for picture, panels in waiting[:count]])
        del waiting[:count]
    return rows


def _fits_half(panels: list[tuple[bytes, float, float]]) -> bool:
    return sum(width for _, width, _ in panels) * _SMALLEST_SCALE < _ROOM / 2


def _scaled(panels: list[tuple[bytes, float, float]], room: float) -> Panels:
    """Smaller than usual, if that saves height or keeps the panels in one row."""
    if not panels:
        return []
    in_one_row = (room - 8 * (len(panels) - 1)) / sum(width for _, width, _ in panels)
    scale = min(_USUAL_SCALE, max(_TALLEST / max(height for _, _, height in panels), _SMALLEST_SCALE))
    if in_one_row >= _SMALLEST_SCALE:
        scale = min(scale, in_one_row)
    return [(svg.decode(), min(width * scale, room)) for svg, width, _ in panels]
