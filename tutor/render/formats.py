"""The output formats."""

from importlib import import_module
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


def render(solution: "WorkedSolution", format: str, question_only: bool = False) -> Any:
    """Text, or for a PDF bytes. Each format's module is imported on demand: only print and Markdown load matplotlib."""
    from tutor.render.document import document_of

    if format not in FORMATS:
        raise ProblemError(f"There is no format '{format}'.", f"Choose from {listed(FORMATS, 'or')}.")
    module, document = import_module(f"tutor.render.{format}"), document_of(solution, question_only)
    return module.render(solution, document) if format == "json" else module.render(document)


def format_for(ending: str) -> str:
    for name, endings in FORMATS.items():
        if ending.lower() in endings:
            return name
    usual = [endings[0] for endings in FORMATS.values()]
    raise ProblemError(
        f"The file's ending '{ending}' names no format.", f"Use {listed(usual, 'or')}, or give --format."
    )
