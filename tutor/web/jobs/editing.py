"""Keeping the form, the file and the drawing of a problem in step."""

from contextlib import suppress
from dataclasses import replace
from typing import Any

from tutor.errors import ProblemError, SeveralErrors
from tutor.kinds.case_question import with_symbols_for_what_it_borrows
from tutor.kinds.problem_files import problem_from, read_problem
from tutor.kinds.registry import kind_named
from tutor.model.cases import CASES
from tutor.model.problem import Problem
from tutor.model.structure import Structure
from tutor.reading.document import parse_document
from tutor.reading.file_layout import Path, data_of, laid_out, problem_file
from tutor.render.figures.layout import lay_out, sketches_of
from tutor.sketch.shapes import Area, Arrow, Dot, Shape, Spread, Stroke, SupportMark, Turn
from tutor.web.jobs.fragments import figure_html, page_svg
from tutor.working.records import Figure

Places = dict[str, dict[str, list[float]]]  # By case, then by joint. With no cases, the one name is "".


def _figure(problem: Problem[Any]) -> Figure | None:
    return kind_named(problem.kind).pose(problem).figure


def preview(text: str | None, data: dict[str, Any] | None) -> dict[str, Any]:
    """Given either one. An error in the form's data says which field it is in."""
    paths: list[Path] = []
    if text is None:
        text, paths = laid_out(data or {})
    found: dict[str, Any] = {"text": problem_file(data) if data else text, "data": data, "errors": []}
    try:
        document = parse_document(text)
        found["data"] = data or (data_of(document) if document.is_mapping else None)
        problem = problem_from(document)
        found |= {"figures": _figures(problem), "places": _places(problem)}
    except ProblemError as error:
        for fault in error.errors if isinstance(error, SeveralErrors) else [error]:
            path = paths[fault.line - 1] if fault.line and fault.line <= len(paths) else ()
            found["errors"].append(
                {"path": path, "text": f"{fault.cause} {fault.fix}".strip() if paths else str(fault)}
            )
        found["places"] = _half_drawn(found["data"] or {})
    return found


def _figures(problem: Problem[Any]) -> dict[str, str]:
    """By case, as the places are."""
    if problem.kind != CASES:
        return {"": figure_html(_figure(problem))}
    figures = {}
    for case in problem.subject.cases:
        with suppress(ProblemError):  # A size that it borrows may be needed to draw it.
            figures[case.name] = figure_html(_figure(with_symbols_for_what_it_borrows(case, {})))
    return figures


def _places(problem: Problem[Any], name: str = "") -> Places:
    """Where to draw each joint, even one whose place is a symbol."""
    if problem.kind == CASES:
        return {name: at for case in problem.subject.cases for name, at in _places(case.problem, case.name).items()}
    if not isinstance(problem.subject, Structure):
        return {}
    sample = problem.ordering.sample
    return {name: {joint: [sample(at.x), sample(at.y)] for joint, at in problem.subject.places.items()}}


def _half_drawn(data: dict[str, Any]) -> Places:
    """While a load or a quantity is being typed, the bare structure can still be placed on the grid."""
    cases = data[CASES] if isinstance(data.get(CASES), dict) else {"": {}}
    places: Places = {}
    for name, own in cases.items():
        case = data | own if isinstance(own, dict) else data
        bare = {key: value for key, value in case.items() if key in ("kind", "units", "joints", "members")}
        with suppress(ProblemError):
            places |= _places(read_problem(problem_file(bare | {"supports": {}})), name)
    return places


def thumbnail(data: dict[str, Any]) -> bytes:
    """The figure with no lettering."""
    figure = _figure(read_problem(problem_file(data)))
    assert figure is not None
    sketch = sketches_of(figure)[0]
    shapes: list[Shape] = []
    for shape in sketch.shapes:
        if isinstance(shape, Stroke | Area | SupportMark | Dot):
            shapes.append(shape)
        elif isinstance(shape, Spread):
            shapes.append(replace(shape, labels=("", "", "")))
        elif isinstance(shape, Arrow | Turn):
            shapes.append(replace(shape, label=""))
    return page_svg(lay_out(replace(sketch, shapes=shapes, width=170, height=80, title=""))).encode()
