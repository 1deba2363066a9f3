"""The output formats."""

from typing import TYPE_CHECKING, Any

from tutor.errors import ProblemError, listed

if TYPE_CHECKING:
    from tutor.working.solution import WorkedSolution

FORMATS = {
    "text": (".txt",),
    "json": (".json",),
    "markdown": (".md", ".markdown"),
    "html": (".html", ".htm"),
    "latex": (".tex",),
    "pdf": (".pdf",),
}


def render(solution: "WorkedSolution", format: str, question_only: bool = False, detail: str | None = None) -> Any:
    """Text, or for a PDF bytes. Each format's module is imported on demand: only print and Markdown load matplotlib."""
    from tutor.render.document import document_of
    from tutor.working.detail import EXAM, FULL, detail_named

    usual = FULL if format == "json" else EXAM  # A program may want any named value.
    document = document_of(solution, question_only, usual if detail is None else detail_named(detail))
    match format:
        case "text":
            from tutor.render import text

            return text.render(document)
        case "json":
            from tutor.render import json

            return json.render(solution, document)
        case "markdown":
            from tutor.render import markdown

            return markdown.render(document)
        case "html":
            from tutor.render import html

            return html.render(document)
        case "latex":
            from tutor.render import latex

            return latex.render(document)
        case "pdf":
            from tutor.render import pdf

            return pdf.render(document)
    raise ProblemError(f"There is no format '{format}'.", f"Choose from {listed(FORMATS, 'or')}.")


def format_for(ending: str) -> str:
    for name, endings in FORMATS.items():
        if ending.lower() in endings:
            return name
    usual = [endings[0] for endings in FORMATS.values()]
    raise ProblemError(
        f"The file's ending '{ending}' names no format.", f"Use {listed(usual, 'or')}, or give --format."
    )
