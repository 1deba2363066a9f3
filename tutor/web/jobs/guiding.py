"""Guided mode: the solution's own lines and tables, with blanks to fill in."""

from dataclasses import asdict, replace
from typing import Any

from sympy import Expr

from tutor.errors import ProblemError
from tutor.render.document import WrittenStep, document_of
from tutor.render.parts import Entry, Line, Part, Table, Text
from tutor.study.marking.marking import Marker
from tutor.study.practice.guiding import answer_names, prompts
from tutor.study.practice.questions import Question, question_named
from tutor.web.jobs.fragments import step_html
from tutor.working.prose import Prose


def _marker(question: Question) -> Marker:
    if question.marker is None:
        raise ProblemError("A concept question has no working to fill in.")
    return question.marker


def _steps(question: Question) -> list[tuple[WrittenStep, set[str]]]:
    """Each step as far as the answer's, with the names to fill in."""
    wanted = {prompt.name for prompt in prompts(question)}
    finals = set(answer_names(question))
    steps = []
    for written in document_of(question.solution).steps:
        steps.append((written, (wanted & set(written.names)) | _named_cells(written.parts)))
        finals -= set(written.names)
        if not finals:
            break
    return steps


def _named_cells(parts: list[Part]) -> set[str]:
    rows = [row for part in parts if isinstance(part, Table) for row in part.rows]
    return {entry.name for row in rows for entry in row if entry.name}


def step(identifier: str, index: int) -> dict[str, Any]:
    question = question_named(identifier)
    _marker(question)
    steps = _steps(question)
    written, names = steps[min(index, len(steps) - 1)]
    parts = [blanked for n, part in enumerate(written.parts) if (blanked := _blanked(part, names, n == 0))]
    placed = {part.name for part in parts if isinstance(part, Line)} | _named_cells(parts)
    loose = [name for name in written.names if name in names - placed]
    parts += [Line(question.solution.values[name].label, name=name, blank=True) for name in loose]
    return {
        "blank": step_html(replace(written, parts=parts)) if names else "",
        "whole": step_html(written),
        "last": index >= len(steps) - 1,
    }


def _blanked(part: Part, names: set[str], opens_step: bool) -> Part | None:
    """What would give a blank away is left out until the step is done."""
    if isinstance(part, Line):
        return Line(part.left, reason=part.reason, name=part.name, blank=True) if part.name in names else None
    if isinstance(part, Table):
        return _blanked_table(part)
    return part if isinstance(part, Text) and (opens_step or part.kind == "heading") else None


def _blanked_table(table: Table) -> Table | None:
    """The rows that have named entries, and any that come before the first of them."""
    filled = [index for index, row in enumerate(table.rows) if any(entry.name for entry in row)]
    if not filled:
        return None
    kept = [*range(filled[0]), *filled]
    caption = table.caption
    if len(filled) > 1 and filled[-1] - filled[-2] > 1:
        caption += " Carry on until nothing is left, then give the last row."
    rows = [[_blanked_entry(entry) for entry in table.rows[index]] for index in kept]
    return replace(table, rows=rows, emphasis=[table.emphasis[index] for index in kept], caption=caption)


def _blanked_entry(entry: Entry) -> Entry:
    return replace(entry, text=Prose(), numeric=True, blank=True) if entry.name else entry


def mark(identifier: str, name: str, text: str, wrong: dict[str, str]) -> dict[str, Any]:
    marker = _marker(question_named(identifier))
    order = list(marker.targets.solution.values)
    if name not in order:
        raise ProblemError(f"This working has no value named '{name}'.")
    if not text.strip():
        return asdict(marker.reveal(name)[0])
    mistakes: dict[str, Expr] = {
        earlier: marker.value_of(earlier, typed)
        for earlier, typed in wrong.items()
        if earlier in order[: order.index(name)]
    }
    return asdict(marker.mark_one(name, text, mistakes)[0])
