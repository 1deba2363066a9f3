"""The unknowns of an inverse problem, and the ordinary problem that is worked to find them."""

from dataclasses import replace
from typing import Any

from tutor.errors import ProblemError, listed
from tutor.model.cases import CASES
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity, givens_in, plain_quantities

_DEFAULTS = ("EI", "AE", "Mp", "fy")  # Symbols for what the file leaves out.


def unknowns_of(problem: Problem[Any]) -> list[Quantity]:
    """The symbols that stand alone in `find`; or else the only ones that there are, or those of a ratio like a/L."""
    named = [quantity for quantity in plain_quantities(problem.find) if quantity.name == "symbol"]
    count = len(problem.such_that)
    if len(named) == count:
        return named
    taken = {quantity.key for quantity in named}
    in_the_data = {each.name for each in replace(problem, such_that=()).symbols} - set(_DEFAULTS)
    everywhere = {each.name for each in problem.symbols} - set(_DEFAULTS)
    in_formulas = list(dict.fromkeys(given.name for given in givens_in(problem.find) if given.name in everywhere))
    in_formulas = [name for name in in_formulas if name not in taken][: max(count - len(named), 0)]
    candidates = (
        in_the_data - taken,
        everywhere - taken,
        in_formulas,
        everywhere - taken - {"E", "I"},
        _of_the_last_case(problem) - taken,
    )
    for names in map(sorted, candidates):
        if len(named) + len(names) == count:
            return named + [Quantity("symbol", dict(problem.dimensions)[name], index=name) for name in names]
    raise ProblemError(
        "An inverse problem needs one condition in 'such_that' for each unknown symbol in 'find'.",
        f"The symbols here are {listed(sorted(map(str, problem.symbols)))}."
        if problem.symbols
        else "Put a symbol, such as w, in place of the unknown value.",
    )


def _of_the_last_case(problem: Problem[Any]) -> set[str]:
    """Its own symbols. Where two cases are made equal, these are found in terms of the others."""
    if problem.kind != CASES:
        return set()
    *earlier, last = ({each.name for each in case.problem.symbols} for case in problem.subject.cases)
    return last.difference(_DEFAULTS, *earlier)


def others_asked(problem: Problem[Any]) -> tuple[Quantity, ...]:
    return tuple(quantity for quantity in plain_quantities(problem.find) if quantity.name != "symbol")


def direct_problem(problem: Problem[Any]) -> Problem[Any]:
    """It asks for the conditions' quantities and any others, with the unknowns left as symbols."""
    find = tuple(dict.fromkeys([*problem.in_conditions, *others_asked(problem)]))
    return replace(problem, find=find, such_that=(), diagrams=())
