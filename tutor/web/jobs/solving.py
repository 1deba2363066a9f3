"""A solution for the reading pane."""

from dataclasses import replace
from typing import Any

from tutor.hand_methods.choice import applicable
from tutor.hand_methods.registry import method_named, method_names
from tutor.kinds.problem_files import read_problem
from tutor.render.document import document_of
from tutor.render.formats import render
from tutor.sketch.canvas import Canvas
from tutor.sketch.diagrams import sampled
from tutor.study.practice.questions import question_named
from tutor.study.solving import solution_of
from tutor.web.jobs.fragments import document_html, figure_html
from tutor.working.detail import detail_named
from tutor.working.records import Figure
from tutor.working.solution import WorkedSolution


def _solved(text: str, identifier: str, method: str) -> WorkedSolution:
    if not identifier:
        return solution_of(read_problem(text), method or None)
    question = question_named(identifier)
    return solution_of(question.problem, method) if method else question.solution


def solution(text: str, identifier: str, method: str, detail: str = "exam") -> dict[str, Any]:
    worked = _solved(text, identifier, method)
    document = document_of(worked, detail=detail_named(detail))
    problem = worked.problem
    canvas = Canvas(worked.problem.units, worked.problem.ordering)
    figures = [block for step in worked.steps for block in step.blocks if isinstance(block, Figure)]
    return {
        "html": document_html(replace(document, picture=None)),
        "figure": figure_html(worked.question.figure),
        "method": worked.method,
        "methods": {name: method_named(name).title for name in applicable(problem)} if worked.answers else {},
        "sources": {name: value.sources for name, value in worked.values.items() if value.sources},
        # A line with symbols has no numbers to read off.
        "lines": [
            {"caption": str(figure.caption), "unit": problem.units.length, "points": sampled(figure.curve, canvas)}
            for figure in figures
            if figure.curve and figure.curve.end.is_number
        ],
    }


def as_file(text: str, identifier: str, method: str, format: str, detail: str = "exam") -> str | bytes:
    content: str | bytes = render(_solved(text, identifier, method), format, detail=detail)
    return content


def warm_up() -> None:
    """Load everything and draw once, so that the first student waits no longer than the next."""
    for name in method_names():
        method_named(name)
    solution("kind: beam\njoints: {A: 0, B: 4}\nsupports: {A: fixed, B: roller}\nloads: [{udl: 3}]", "", "")
