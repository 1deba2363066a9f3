"""One LaTeX file that needs nothing beside it: its figures are TikZ."""

import re

from tutor.notation.latex import latex_text, to_latex
from tutor.notation.markup import EQUALS, Markup, Name, Word, row
from tutor.render.breaking import chunks
from tutor.render.document import Document
from tutor.render.figures.layout import pages_of
from tutor.render.figures.lettering import Run
from tutor.render.figures.page import Mark, Page
from tutor.render.parts import Picture
from tutor.render.tables import is_numeric, printed_pages
from tutor.render.templating import environment
from tutor.working.prose import Prose


def render(document: Document) -> str:
    filters = {
        "prose": _prose,
        "maths": _maths,
        "equals": lambda form: _maths(row(EQUALS, form)),
        "pages": printed_pages,
        "numeric": is_numeric,
        "drawings": _drawings,
    }
    return environment("latex", filters).get_template("solution.tex").render(document=document)


def _prose(text: Prose | str) -> str:
    parts = text.parts if isinstance(text, Prose) else (text,)
    return "".join(latex_text(part) if isinstance(part, str) else f"${to_latex(part)}{{}}$" for part in parts)


def _maths(markup: Markup) -> str:
    return r"\allowbreak".join(rf"\fit{{$\displaystyle{{}}{to_latex(chunk)}$}}" for chunk in chunks(markup))


def _drawings(picture: Picture) -> list[str]:
    return [_tikz(page) for page in pages_of(picture.figure)]


def _colour(code: str) -> str:
    red, green, blue = (int(pair, 16) for pair in re.findall("..", code[1:7]))
    return f"{{rgb,255:red,{red};green,{green};blue,{blue}}}"


def _tikz(page: Page) -> str:
    lines = []
    left, bottom, _, _ = page.bounds()
    for mark in sorted(page.marks, key=lambda mark: mark.layer):
        rings = (" -- ".join(f"({x - left:.1f},{y - bottom:.1f})" for x, y in ring) for ring in mark.rings)
        lines.append(f"\\path[{_style(mark)}] {' '.join(rings)};")
    for label in page.lettering:
        text = "".join(map(_run, label.runs))
        x = (label.box[0] + label.box[2]) / 2 - left
        y = (label.box[1] + label.box[3]) / 2 - bottom
        options = f"text={_colour(label.colour)}, inner sep=0, scale=0.92"
        lines.append(f"\\node[{options}] at ({x:.1f},{y:.1f}) {{${text}{{}}$}};")
    return "\n".join([r"\begin{tikzpicture}[x=1pt, y=1pt, line join=round]", *lines, r"\end{tikzpicture}"])


def _style(mark: Mark) -> str:
    options = [f"draw={_colour(mark.colour)}", f"line width={mark.width}pt"]
    if mark.dashed:
        options.append("dashed")
    if mark.fill:
        options.append(f"fill={_colour(mark.fill)}")
    if mark.filling == "tint":
        options.append("fill opacity=0.15")
    return ", ".join(options)


def _run(run: Run) -> str:
    written = to_latex(Name(run.text) if run.italic else Word(run.text))
    if not run.rise:
        return written
    return f"{{}}^{{{written}}}" if run.rise > 0 else f"{{}}_{{{written}}}"
