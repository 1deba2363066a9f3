"""A problem file to a Problem."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from sympy import Expr

from tutor.algebra.exact import substitute, symbol
from tutor.errors import ProblemError, listed, printable
from tutor.kinds.case_finding import CasesReader, case_names_in
from tutor.kinds.finding import FindReader, context_of
from tutor.kinds.groups import Group, repeated_moments, words_of
from tutor.kinds.kind import FileData
from tutor.kinds.registry import KINDS, kind_named
from tutor.kinds.unknowns import symbol_words
from tutor.model.cases import CASES
from tutor.model.problem import Problem, values_in, with_values
from tutor.model.quantities import Given, plain_quantities
from tutor.model.units import RATIO, Units
from tutor.reading.conditions import MOST_CONDITIONS, read_condition
from tutor.reading.context import Context
from tutor.reading.document import parse_document
from tutor.reading.givens import PROPERTIES
from tutor.reading.nodes import Fields, Node, each
from tutor.reading.options import option_keys, read_options
from tutor.reading.symbol_units import symbol_dimensions
from tutor.reading.units import parse_units
from tutor.reading.vocabulary import vocabulary_of

MOST_SYMBOLS = 16
MOST_QUANTITIES = 600
_COMMON_KEYS = ("kind", "title", "statement", "units", "method", "find", "let", "assume", "such_that", "remarks")
OF_THE_WHOLE = (
    CASES,
    "title",
    "statement",
    "method",
    "find",
    "remarks",
)  # In a file with cases, these are not shared out.
_AT_OTHER_FACTORS = ("load_factor", "yield_factor", "first_yield")


def read_problem(text: str) -> Problem[Any]:
    return problem_from(parse_document(text))


def problem_from(
    document: Node, asked: Sequence[str] = (), shared: tuple[str, ...] = (), values: Mapping[str, Expr] | None = None
) -> Problem[Any]:
    """The rest are for a case: what others ask of it, the keys that it shares, and the values that it borrows."""
    kind = CASES if _has_cases(document) else kind_of(document)
    declared = kind_named(kind)
    fields = _fields_of_the_whole(document) if kind == CASES else document.fields(keys_of(kind))
    title, statement, method = (_optional_text(fields, key) for key in ("title", "statement", "method"))
    find = _find_entries(fields)
    context = _context_for(kind, document, fields, [*asked, *(node.text() for node in find)])
    context.givens.settled |= values or {}
    keys = tuple(fields)
    used_elsewhere = {use.name for use in context.vocabulary.uses if use.top != "let" or use.key != use.name.lower()}
    fields |= context.givens.as_keys(declared.keys, used_elsewhere)
    each(fields.entries("assume"), context.assume)
    for remark in fields.entries("remarks"):
        context.remark(remark.text())
    subject = _with_let_properties(declared.read(FileData(kind, declared.fields, fields, context)), context)
    problem = Problem(kind, subject, (), method or None, title, statement, context.units, keys=keys)
    problem = replace(problem, shared_keys=("let",) if kind == CASES else shared)
    context.read_quantity = partial(declared.quantity, problem=problem, context=context)
    problem = replace(problem, options=read_options(kind, fields, subject, context))
    if len(problem.symbols) > MOST_SYMBOLS:
        raise ProblemError(f"There are more symbols than the limit of {MOST_SYMBOLS}.", "Give some of them numbers.")
    problem = replace(problem, givens=_givens(fields, context))
    if "such_that" in fields:
        problem = with_conditions(problem, fields["such_that"], _reader(problem, context))
        signed = sorted(each.name for each in problem.symbols) if declared.signed_unknowns else ()
        problem = replace(problem, symbol_words=symbol_words(problem, declared, fields), signed=tuple(signed))
    context.dimensions = symbol_dimensions(context.symbolic, sorted(each.name for each in problem.symbols))
    problem = with_find(problem, find, _reader(problem, context))
    _check_load_factor(problem, fields)
    return _finished(problem, context)


def keys_of(kind: str) -> tuple[str, ...]:
    return *_COMMON_KEYS, *kind_named(kind).keys, *option_keys(kind)


def _has_cases(document: Node) -> bool:
    return document.is_mapping and any(key.text().lower() == CASES for key, _ in document.pairs())


def _fields_of_the_whole(document: Node) -> Fields:
    """The other keys are for the cases to share. So is a condition that names none of them."""
    pairs = {re.sub(r"[\s-]+", "_", key.text().lower()): value for key, value in document.pairs()}
    found = {key: node for key, node in pairs.items() if key in (*OF_THE_WHOLE, "units", "let", "assume")}
    names = [key.text() for key, _ in pairs[CASES].pairs()]
    sides = [side.text() for pair in pairs["such_that"].pairs() for side in pair] if "such_that" in pairs else []
    if any(case_names_in(side, names) for side in sides):
        found["such_that"] = pairs["such_that"]
    return Fields(found, document)


def _reader(problem: Problem[Any], context: Context) -> FindReader:
    reader = CasesReader if problem.kind == CASES else FindReader
    return reader(problem, kind_named(problem.kind), context)


def _context_for(kind: str, document: Node, fields: Fields, find: list[str]) -> Context:
    vocabulary = vocabulary_of(document, find)
    context = Context(_units_of(fields), vocabulary=vocabulary, running=kind_named(kind).running)
    context.givens.read(fields)
    context.unknowns = vocabulary.asked
    if not vocabulary.asked and ("such_that" in fields or _optional_text(fields, "method").lower() == "plastic"):
        context.unknowns = vocabulary.symbols - {"x"}
    return context


def _with_let_properties(subject: Any, context: Context) -> Any:
    """A member that was given no rigidity has the symbol EI, and `let` may give that a value too."""
    if not set(PROPERTIES) & set(context.givens.lets):
        return subject
    left = {each.name for value in values_in(subject) for each in value.free_symbols} & set(PROPERTIES)
    values = {symbol(name): value for name in left if (value := context.givens.value(name)) is not None}
    return with_values(subject, lambda value: substitute(value, values))


def _givens(fields: Fields, context: Context) -> tuple[Given, ...]:
    """The values at the top of the file, and those of `let` that have been used by themselves."""
    found: dict[str, Given] = {}
    for (_, text), (value, dimension) in context.values_read.items():
        if text in context.givens.lets and dimension.name != "value":
            found.setdefault(text, Given(text, value, None if dimension == RATIO else dimension))
    for key, node in fields.items():
        read = context.values_read.get((node.key, node.text())) if node.is_text and not node.is_empty else None
        if read and key not in context.givens.lets and symbol(key) not in read[0].free_symbols:
            found[key] = Given(key, *read)
    return tuple(found.values())


def with_conditions(problem: Problem[Any], node: Node, reader: FindReader) -> Problem[Any]:
    pairs = node.pairs("{max(BM): 40}")
    if len(pairs) > MOST_CONDITIONS:
        raise node.error(f"There are more conditions than the limit of {MOST_CONDITIONS}.")
    return replace(problem, such_that=tuple(each(pairs, partial(read_condition, sides=reader, context=reader.context))))


def with_find(problem: Problem[Any], entries: list[Node], reader: FindReader) -> Problem[Any]:
    def read(node: Node) -> Group:
        with node.blamed():
            return reader.entry(node.text())

    groups = each(entries, read)
    find = {str(quantity): quantity for group in groups for quantity in group.quantities}
    if not problem.such_that and find and not plain_quantities(find.values()):
        raise entries[0].error(
            f"'{entries[0].text()}' names no quantity to find.", "To solve for a symbol, add 'such_that'."
        )
    boxed = {quantity for group in groups for quantity in group.quantities if quantity not in group.unboxed}
    boxed -= set(repeated_moments(groups, problem.subject))
    return replace(
        problem,
        find=tuple(find.values()),
        diagrams=tuple(dict.fromkeys(name for group in groups for name in group.diagrams)),
        group_words=tuple(words_of(groups, problem.subject).items()),
        unboxed=tuple(quantity for quantity in find.values() if quantity not in boxed),
    )


def _check_load_factor(problem: Problem[Any], fields: Fields) -> None:
    asked = [*problem.find, *problem.in_conditions]
    clashing = [str(quantity) for quantity in asked if quantity.name in _AT_OTHER_FACTORS]
    if "load_factor" in fields and clashing and any(quantity.name == "symbol" for quantity in asked):
        raise fields["load_factor"].error(
            f"'load_factor' is given, so {listed(clashing)} cannot be asked for as well.", "Remove one of them."
        )


def _finished(problem: Problem[Any], context: Context) -> Problem[Any]:
    givens = context.givens
    idle = [name for name in givens.lets if name not in givens.used]
    if idle and "let" not in problem.shared_keys:
        context.remark(
            f"In 'let', {listed(idle)} {'have' if idle[1:] else 'has'} no effect: the file uses no such symbol."
        )
    if {"L", "l"} <= set(context.dimensions):
        context.remark("L and l are taken as two different symbols. If they are the same length, use one letter.")
    lets = tuple((name, givens.value(name)) for name in givens.lets if givens.is_plain_value(name))
    lets += tuple(context.spans_used.items())
    problem = replace(
        problem,
        conversions=tuple(context.conversions),
        conversions_in_conditions=tuple(context.conversions_in_conditions),
        dimensions=tuple(context.dimensions.items()),
        lets=lets,
        remarks=tuple(printable(remark) for remark in (*context.remarks, *context.sizes.remarks)),
    )
    return problem.knowing(context.ordering)


def asking(problem: Problem[Any], texts: list[str]) -> Problem[Any]:
    """The same problem with other quantities to find."""
    context = context_of(problem)
    find = tuple(map(_reader(problem, context).one, texts))
    return replace(problem, find=find).knowing(context.ordering)


def kind_of(document: Node) -> str:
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
    entries = _rejoined(entries)
    if len(entries) > MOST_QUANTITIES:
        raise fields["find"].error(f"'find' lists more than the limit of {MOST_QUANTITIES} quantities.")
    return entries


def _rejoined(entries: list[Node]) -> list[Node]:
    """A list's commas also cut `min(a, b)` in two."""
    whole: list[Node] = []
    for entry in entries:
        if whole and whole[-1].text().count("(") > whole[-1].text().count(")"):
            whole[-1] = replace(whole[-1], content=f"{whole[-1].text()}, {entry.text()}")
        else:
            whole.append(entry)
    return whole
