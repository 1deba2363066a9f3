"""The key `cases`. Each case is the file with its own keys put over the shared ones."""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import Any

from tutor.algebra.exact import symbol, variable
from tutor.errors import ProblemError, listed
from tutor.kinds.case_finding import case_names_in, in_case
from tutor.kinds.case_question import pose
from tutor.kinds.finding import reader_for
from tutor.kinds.kind import Field, FileData, Kind
from tutor.kinds.problem_files import OF_THE_WHOLE, keys_of, kind_of, problem_from
from tutor.model.cases import CASES, Borrowed, Case, Cases, of_case
from tutor.model.problem import Problem
from tutor.model.units import FORCE, INTENSITY
from tutor.reading.context import Context
from tutor.reading.formula_units import is_one_number
from tutor.reading.formulas import NAME
from tutor.reading.nodes import Node, suggestion

MOST_CASES = 8
_EXAMPLE = "cases: {fixed: {ends: fixed-fixed}, pinned: {ends: pinned-pinned}}"
_NOT_IN_A_CASE = ("cases", "units", "title", "statement", "remarks")
_Pairs = dict[str, tuple[Node, Node]]


def read(data: FileData) -> Cases:
    context, node = data.context, data.node(CASES)
    entries = node.pairs(_EXAMPLE)
    if not 1 <= len(entries) <= MOST_CASES:
        raise node.error(f"'cases' needs at least one case, and the limit is {MOST_CASES}.", f"For example: {_EXAMPLE}")
    names = [_name(key) for key, _ in entries]
    shared = _by_key(data.fields.owner)
    shared = {key: pair for key, pair in shared.items() if key not in OF_THE_WHOLE}
    if "such_that" in data:  # It names a case, so it is a condition on the whole.
        del shared["such_that"]
    asked = " ".join(_texts(data.fields.owner))
    alone = [entry.text() for entry in data.fields.entries("find") if not case_names_in(entry.text(), names)]
    cases: list[Case] = []
    taken: set[str] = set()
    for name, (_, own) in zip(names, entries, strict=True):
        with in_case(f"In case '{name}'"), own.blamed():
            document, used = _merged(shared, own)
            unknowns = [*alone, *re.findall(rf"\b{name}\.(\w+)", asked)]
            cases.append(_case(name, document, _Borrower(cases, names), unknowns, used, context))
            taken |= set(used) | set(_by_key(own))
    for key, (typed, _) in shared.items():
        if key not in taken:
            known = [each for case in cases for each in keys_of(case.problem.kind)]
            raise typed.error(f"Unknown key '{typed.text()}'.", suggestion(key, list(dict.fromkeys(known))))
    whole = Cases(tuple(cases))
    _tell_the_whole(whole, context)
    return whole


def _name(key: Node) -> str:
    if not re.fullmatch(r"[A-Za-z][A-Za-z0-9_]{0,19}", key.text()):
        raise key.error(f"'{key.text()}' cannot name a case.", "Use one word that starts with a letter, such as fixed.")
    return key.text()


def _by_key(node: Node) -> _Pairs:
    """Keys are matched in any letter case, but for short ones such as A and a."""

    def loosely(key: str) -> str:
        return re.sub(r"[\s-]+", "_", key.lower()) if len(key) > 2 else key

    return {loosely(key.text()): (key, value) for key, value in node.pairs("{ends: fixed-fixed}")}


def _texts(node: Node) -> Iterator[str]:
    if isinstance(node.content, str):
        yield node.content
        return
    for item in node.content:
        for inner in item if isinstance(item, tuple) else (item,):
            yield from _texts(inner)


def _merged(shared: _Pairs, own: Node) -> tuple[Node, list[str]]:
    """The case's file, and the shared keys in it. Those that its kind does not take are for other cases."""
    pairs = _by_key(own)
    for key in _NOT_IN_A_CASE:
        if key in pairs:
            raise pairs[key][0].error(f"'{key}' cannot stand in a case.", "Put it at the top of the file.")
    if "let" in pairs and "let" in shared:
        values = {key.text(): (key, value) for each in (shared, pairs) for key, value in each["let"][1].pairs()}
        pairs["let"] = pairs["let"][0], replace(pairs["let"][1], content=list(values.values()), is_mapping=True)
    whole = Node(list((shared | pairs).values()), own.line, own.key, is_mapping=True)
    known = {key.lower() for key in keys_of(kind_of(whole))}
    used = [key for key in shared if key.lower() in known]
    kept = {key: shared[key] for key in used} | pairs
    return replace(whole, content=list(kept.values())), [key for key in used if key not in pairs or key == "let"]


class _Borrower:
    """Puts a symbol in place of each quantity of an earlier case."""

    def __init__(self, earlier: list[Case], names: list[str]) -> None:
        self.earlier = {case.name: case for case in earlier}
        self.names = names
        self.borrowed: list[Borrowed] = []
        self.whole_values: dict[str, str] = {}  # The symbols that make up a value by themselves, each with its key.

    def node(self, node: Node) -> Node:
        if isinstance(node.content, str):
            with node.blamed():
                text = self._text(node.content) if case_names_in(node.content, self.names) else node.content
            self.whole_values |= {each.symbol.name: node.key for each in self.borrowed if each.symbol.name == text}
            return replace(node, content=text)
        if node.key == "find" and any(case_names_in(text, self.names) for text in _texts(node)):
            raise node.error(
                "A case's own 'find' cannot name a case.", "Put that in the 'find' at the top of the file."
            )
        items = [tuple(map(self.node, item)) if isinstance(item, tuple) else self.node(item) for item in node.content]
        return replace(node, content=items)  # type: ignore[arg-type]

    def _text(self, text: str) -> str:
        if re.fullmatch(r"\w+\.[A-Za-z ]+ (?:at|in) [\w ]+", text):
            return self._symbol_for(text, is_a_size=False)

        def replaced(found: re.Match[str]) -> str:
            if found.group().partition(".")[0] not in self.names or "." not in found.group():
                return found.group()
            is_a_size = bool(re.search(r"abs *\( *$", text[: found.start()]))
            return self._symbol_for(found.group(), is_a_size)

        return re.sub(rf"(?=(?:{'|'.join(self.names)})\.)(?<![A-Za-z_]){NAME.pattern}", replaced, text)

    def _symbol_for(self, text: str, is_a_size: bool) -> str:
        name, _, rest = text.partition(".")
        if name not in self.earlier:
            raise ProblemError(f"'{text}' is not known yet.", "A case can use only the cases that come before it.")
        quantity = of_case(name, reader_for(self.earlier[name].problem).one(rest))
        if not is_one_number(quantity):
            raise ProblemError(f"'{text}' is not one number, so it cannot be a value.")
        stand_in = symbol(f"Q_{len(self.borrowed) + 1}of{re.sub('_', '', name)}")
        self.borrowed.append(Borrowed(stand_in, quantity, is_a_size))
        return stand_in.name


def _case(
    name: str, document: Node, borrower: _Borrower, unknowns: list[str], shared: list[str], context: Context
) -> Case:
    document = borrower.node(document)
    read_with = partial(problem_from, document, unknowns, tuple(shared))
    problem = read_with({each.symbol.name: each.symbol for each in borrower.borrowed})
    if not borrower.borrowed:
        return Case(name, problem)
    for each in borrower.borrowed:
        if key := borrower.whole_values.get(each.symbol.name):
            _check_dimension(each, key, problem, context)
    # Unlike the file's own symbols, these are not known to be positive.
    stand_ins = {each.symbol: variable(each.symbol.name) for each in borrower.borrowed}
    symbols = tuple((each.name, each) for each in sorted(problem.symbols - set(stand_ins), key=str))
    borrowed = tuple(replace(each, symbol=stand_ins[each.symbol]) for each in borrower.borrowed)
    return Case(name, problem.with_symbols(stand_ins), borrowed, read_with, symbols)


def _check_dimension(borrowed: Borrowed, key: str, problem: Problem[Any], context: Context) -> None:
    given, needed = borrowed.quantity.dimension, dict(problem.dimensions).get(borrowed.symbol.name)
    if needed is None or needed.powers == given.powers or key == "let":
        return
    if (given.powers, needed.powers) != (FORCE.powers, INTENSITY.powers):
        raise ProblemError(f"'{key}' needs a {needed.name}, but {borrowed.quantity} is a {given.name}.")
    context.remark(f"{borrowed.quantity} is a force. As '{key}', it is taken to act on each unit of length.")


def _tell_the_whole(whole: Cases, context: Context) -> None:
    """What the cases show of their symbols, and what was remarked on in reading them."""
    for case in whole.cases:
        problem = case.problem
        own = {each.name for each in problem.symbols}
        context.symbolic += [(symbol(name), dimension) for name, dimension in problem.dimensions if name in own]
        if not problem.such_that:
            facts = [fact for fact in problem.ordering.facts if fact.free_symbols <= problem.symbols]
            context.ordering = context.ordering.assuming(*(f for f in facts if f not in context.ordering.facts))
        for remark in problem.remarks:
            numbers = [whole.number(other.name) for other in whole.cases if remark in other.problem.remarks]
            where = f"{whole.noun.capitalize()}{'s' if numbers[1:] else ''} {listed(numbers)}: "
            context.remark(remark if len(numbers) == len(whole.cases) else where + remark)


KIND = Kind(fields=(Field(CASES, "cases"),), read=read, pose=pose)
