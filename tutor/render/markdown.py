"""Markdown with LaTeX mathematics, and its figures embedded."""

import re

from tutor.notation.latex import to_latex
from tutor.render.document import Document
from tutor.render.figures.printed import picture_sources
from tutor.render.parts import Line, Picture
from tutor.render.tables import is_numeric
from tutor.render.templating import environment
from tutor.working.prose import Prose


def render(document: Document) -> str:
    filters = {"prose": prose_markdown, "line": line_markdown, "numeric": is_numeric, "images": images}
    return environment("markdown", filters).get_template("solution.md").render(document=document)


def _escaped(text: str) -> str:
    """Entities rather than backslashes, because Jupyter reads mathematics before it reads Markdown."""
    text = re.sub(r"[&\\`*_\[\]<>|$#~]", lambda special: f"&#{ord(special.group())};", text)
    return re.sub(r"^(\d*)([-+.)=])(?=[ =-]|$)", lambda start: f"{start[1]}&#{ord(start[2])};", text)


def prose_markdown(text: Prose | str) -> str:
    parts = text.parts if isinstance(text, Prose) else (text,)
    return "".join(_escaped(part) if isinstance(part, str) else f"${to_latex(part).strip()}$" for part in parts)


def line_markdown(line: Line) -> str:
    formula = " = ".join(to_latex(part).strip() for part in (line.left, *line.forms))
    if line.number:
        formula += f" \\qquad ({line.number})"
    text = f"$\\displaystyle {formula}$"
    if line.reason:
        text = f"{prose_markdown(line.reason)}: {text}"
    if line.note:
        text += f" ({prose_markdown(line.note)})"
    return text


def images(picture: Picture) -> list[str]:
    return picture_sources(picture.figure)
