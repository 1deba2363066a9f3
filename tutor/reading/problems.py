"""A problem file to a Problem."""

from dataclasses import replace
from typing import Any

from tutor.algebra.ordering import Ordering
from tutor.errors import ProblemError, printable
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.units import Units
from tutor.reading.context import Context
from tutor.reading.document import parse_document
from tutor.reading.kinds import KINDS, reader_for
from tutor.reading.nodes import Fields, Node, each
from tutor.reading.units import parse_units

MOST_SYMBOLS = 16
MOST_QUANTITIES = 600
_COMMON_KEYS = ("kind", "title", "statement", "units", "method", "find", "assume")


def read_problem(text: str) -> Problem[Any]:
    return problem_from(parse_document(text))


def problem_from(document: Node) -> Problem[Any]:
    kind = _kind_of(document)
    reader = reader_for(kind)
    fields = document.fields((*_COMMON_KEYS, *reader.KEYS))
    context = Context(_units_of(fields))
    each(fields.entries("assume"), context.assume)
    subject = reader.read(kind, fields, context)
    title, statement, method = (_optional_text(fields, key) for key in ("title", "statement", "method"))
    problem = Problem(kind, subject, (), method or None, title, statement, context.units)
    if len(problem.symbols) > MOST_SYMBOLS:
        raise ProblemError(f"There are more symbols than the limit of {MOST_SYMBOLS}.", "Give some of them numbers.")
    asked = _find_entries(fields)

    def wanted(node: Node) -> Quantity:
        with node.blamed():
            return reader.quantity(node.text(), subject, context)

    find = tuple(each(asked, wanted))
    return _knowing(replace(problem, find=find, conversions=tuple(context.conversions)), context.ordering)


def asking(problem: Problem[Any], texts: list[str]) -> Problem[Any]:
    """The same problem with other quantities to find."""
    context = Context(problem.units, problem.ordering)
    find = tuple(reader_for(problem.kind).quantity(text, problem.subject, context) for text in texts)
    return _knowing(replace(problem, find=find), context.ordering)


def _knowing(problem: Problem[Any], ordering: Ordering) -> Problem[Any]:
    subject = replace(problem.subject, ordering=ordering) if hasattr(problem.subject, "ordering") else problem.subject
    return replace(problem, subject=subject, ordering=ordering)


def _kind_of(document: Node) -> str:
    if not document.is_mapping:
        raise document.error("This is not a problem file.", "It should hold lines such as 'kind: beam'.")
    for key, value in document.pairs():
        if key.text().lower() == "kind":
            return value.choice(KINDS)
    raise document.error("'kind' is missing.", "Start the file with a line such as 'kind: beam'.")


def _units_of(fields: Fields) -> Units:
    if "units" not in fields:
        return Units()
    with fields["units"].blamed():
        return parse_units(" ".join(item.text() for item in fields["units"].items()))


def _optional_text(fields: Fields, key: str) -> str:
    return " ".join(printable(fields[key].text()).split()) if key in fields and not fields[key].is_empty else ""


def _find_entries(fields: Fields) -> list[Node]:
    entries = fields.entries("find")
    if len(entries) == 1:  # find: M_BA, M_CB
        entries = [replace(entries[0], content=part) for part in entries[0].text().split(",") if part.strip()]
    if len(entries) > MOST_QUANTITIES:
        raise fields["find"].error(f"'find' lists more than the limit of {MOST_QUANTITIES} quantities.")
    return entries
