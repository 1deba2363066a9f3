"""JSON, for programs."""

import json
from typing import Any

from sympy import Expr, Float, MatrixBase, S

from tutor.model.units import Dimension, Units
from tutor.notation.latex import to_latex
from tutor.notation.unicode import to_unicode
from tutor.render.document import Document
from tutor.render.parts import Line, Part, Picture, Table
from tutor.working.records import Answer
from tutor.working.solution import WorkedSolution


def render(solution: WorkedSolution, document: Document) -> str:
    units = solution.problem.units
    steps = [
        {
            "title": step.title,
            "content": [_part(part) for part in step.parts],
            "values": {
                name: _value(value.value, value.dimension, units) | {"from": list(value.sources)}
                for name in step.names
                for value in [solution.values[name]]
            },
        }
        for step in document.steps
    ]
    remarks = [str(remark) for remark in document.remarks]
    question = {"title": document.title, "statement": str(document.statement), "remarks": remarks}
    options = {"options": {letter: str(text) for letter, text in document.options}} if document.options else {}
    if not document.steps and not document.answers:
        return json.dumps(question | options, indent=2, ensure_ascii=False) + "\n"
    result = {
        **question,
        **options,
        "method": solution.method,
        "detail": document.detail,
        "answers": {str(a.quantity): _answer(a, units) for a in solution.answers},
        "steps": steps,
        "verified": solution.verified,
        "check": document.check,
    }
    return json.dumps(result, indent=2, ensure_ascii=False) + "\n"


def _answer(answer: Answer, units: Units) -> dict[str, Any]:
    dimension = answer.quantity.dimension
    found = _value(answer.value.value, dimension, units)
    if answer.textbook:
        found["textbook"] = _value(answer.textbook.value, dimension, units)
    return found


def _value(value: Expr, dimension: Dimension, units: Units) -> dict[str, Any]:
    return {"exact": _exact(value), "value": _number(value), "unit": units.plain_text(dimension)}


def _exact(value: Expr) -> str:
    if isinstance(value, MatrixBase):
        return "[" + ", ".join(f"[{', '.join(map(_exact, cells))}]" for cells in value.tolist()) + "]"
    return str(value.xreplace({number: Float(number, 20) for number in value.atoms(Float)}))


def _number(value: Expr) -> Any:
    if value is S.true or value is S.false:
        return bool(value)
    if value.free_symbols:
        return None
    if isinstance(value, MatrixBase):
        return [[float(cell) for cell in cells] for cells in value.tolist()]
    return float(value)


def _part(part: Part) -> dict[str, Any]:
    if isinstance(part, Line):
        forms = (part.left, *part.forms)
        details = {"name": part.name, "reason": str(part.reason), "note": str(part.note), "number": part.number}
        written = {"text": " = ".join(map(to_unicode, forms)), "latex": " = ".join(map(to_latex, forms))}
        return {"type": part.kind, **written, **{key: value for key, value in details.items() if value}}
    if isinstance(part, Table):
        head, rows = ([[str(entry.text) for entry in line] for line in lines] for lines in (part.head, part.rows))
        return {"type": part.kind, "caption": str(part.caption), "head": head, "rows": rows}
    if isinstance(part, Picture):
        return {"type": part.kind, "caption": str(part.figure.caption)}
    return {"type": part.kind, "text": str(part.text)}
