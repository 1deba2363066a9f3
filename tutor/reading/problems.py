"""A problem file to a Problem."""

from dataclasses import replace
from typing import Any

from sympy import Expr

from tutor.algebra.ordering import Ordering
from tutor.errors import ProblemError, printable
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.units import AREA, FORCE, MOMENT, RATIO, RIGIDITY, SECOND_MOMENT, STRESS, Units
from tutor.notation.names import GREEK
from tutor.reading.context import Context
from tutor.reading.document import parse_document
from tutor.reading.kinds import KINDS, reader_for
from tutor.reading.nodes import Fields, Node, each
from tutor.reading.options import option_keys, read_options
from tutor.reading.units import parse_units

MOST_SYMBOLS = 16
MOST_QUANTITIES = 600
_COMMON_KEYS = ("kind", "title", "statement", "units", "method", "find", "assume", "such_that")
_USUAL = {"EI": RIGIDITY, "AE": FORCE, "Mp": MOMENT, "E": STRESS, "I": SECOND_MOMENT, "A": AREA}  # The default symbols.


def read_problem(text: str) -> Problem[Any]:
    return problem_from(parse_document(text))


def problem_from(document: Node) -> Problem[Any]:
    kind = _kind_of(document)
    reader = reader_for(kind)
    fields = document.fields((*_COMMON_KEYS, *reader.KEYS, *option_keys(kind)))
    context = Context(_units_of(fields))
    each(fields.entries("assume"), context.assume)
    subject = reader.read(kind, fields, context)
    options = read_options(kind, fields, subject, context)
    title, statement, method = (_optional_text(fields, key) for key in ("title", "statement", "method"))
    problem = Problem(kind, subject, (), method or None, title, statement, context.units, options=options)
    if len(problem.symbols) > MOST_SYMBOLS:
        raise ProblemError(f"There are more symbols than the limit of {MOST_SYMBOLS}.", "Give some of them numbers.")

    def condition(pair: tuple[Node, Node]) -> tuple[Quantity, Expr]:
        with pair[0].blamed():
            quantity = reader.quantity(pair[0].text(), subject, context)
        return quantity, context.value(pair[1], quantity.dimension)

    def wanted(node: Node) -> Quantity:
        with node.blamed():
            return _quantity(node.text(), problem, context)

    if "such_that" in fields:
        problem = replace(problem, such_that=tuple(each(fields["such_that"].pairs("{max(BM): 40}"), condition)))
    problem = replace(problem, find=tuple(each(_find_entries(fields), wanted)))
    symbols = tuple(
        sorted((s.name, context.dimensions.get(s.name, _USUAL.get(s.name, RATIO))) for s in problem.symbols)
    )
    return _knowing(replace(problem, conversions=tuple(context.conversions), dimensions=symbols), context.ordering)


def asking(problem: Problem[Any], texts: list[str]) -> Problem[Any]:
    """The same problem with other quantities to find."""
    context = Context(problem.units, problem.ordering)
    context.dimensions = dict(problem.dimensions)
    return _knowing(replace(problem, find=tuple(_quantity(text, problem, context) for text in texts)), context.ordering)


def _quantity(text: str, problem: Problem[Any], context: Context) -> Quantity:
    """One of the kind's own; or a symbol of the problem, which an inverse or collapse problem gives a value."""
    name = next((each.name for each in problem.symbols if text in (each.name, GREEK.get(each.name))), None)
    try:
        if name is None or not problem.such_that:
            return reader_for(problem.kind).quantity(text, problem.subject, context)
    except ProblemError:
        if name is None:
            raise
    return Quantity("symbol", context.dimensions.get(name, _USUAL.get(name, RATIO)), index=name, text=text)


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
