"""Which methods apply to a problem, and which of them is taken."""

import re
from collections.abc import Callable
from dataclasses import replace
from functools import cache
from typing import Any

from tutor.errors import ProblemError, Undecidable, listed
from tutor.hand_methods.combinations import for_a_method
from tutor.hand_methods.direct_problem import direct_problem
from tutor.hand_methods.preferences import ON_REQUEST, Preference, only_method, preferences
from tutor.hand_methods.registry import ALIASES, method_for, method_named, method_names, methods_for, methods_of
from tutor.hand_methods.restricted import objection_if_restricted
from tutor.kinds.case_question import with_symbols_for_what_it_borrows
from tutor.kinds.registry import KINDS
from tutor.model.cases import CASES, Cases
from tutor.model.problem import Problem
from tutor.model.quantities import plain_quantities
from tutor.reading.nodes import suggestion

MOST_SUGGESTED = 3
Refusals = Callable[[Callable[[Problem[Any]], object], Problem[Any]], ProblemError | None]


def objection_to(name: str, problem: Problem[Any]) -> str | None:
    """Why the method does not apply, to follow "because"."""
    if problem.kind == CASES:
        return _objection_of_a_case(name, problem)
    if name not in methods_for(problem.kind):
        kinds = [kind for kind in KINDS if name in methods_for(kind)]
        noun = "kinds" if len(kinds) > 1 else "kind"
        return f"it is for the {noun} {listed(kinds)}, and this problem's kind is {problem.kind}"
    needed = only_method(problem)
    if needed and needed[0] != name:
        is_a_bare_symbol = not problem.such_that and "symbol" in problem.asked
        return f"{needed[1]} (to solve for a symbol, add 'such_that')" if is_a_bare_symbol else needed[1]
    plain = as_a_method_sees_it(problem)
    return objection_if_restricted(name, plain) or method_named(name).objection(plain)


def _objection_of_a_case(name: str, problem: Problem[Cases]) -> str | None:
    if name not in methods_of(problem):
        return "none of the cases is of a kind that it is for"
    asked = plain_quantities([*problem.find, *problem.in_conditions])
    for case in problem.subject.cases:
        if name in methods_for(case.problem.kind) and not case.problem.method:
            own = [each.of for each in asked if each.index == case.name and each.of]
            find = tuple(dict.fromkeys([*case.problem.find, *own]))
            if objection := objection_to(name, replace(with_symbols_for_what_it_borrows(case, {}), find=find)):
                return f"in case '{case.name}' {objection}"
    return None


def as_a_method_sees_it(problem: Problem[Any]) -> Problem[Any]:
    """With no condition, and asking only for plain quantities."""
    return for_a_method(direct_problem(problem) if problem.such_that else problem)


def applicable(problem: Problem[Any]) -> list[str]:
    """A method is left out if it would refuse the structure itself, as it does a mechanism."""
    refusal = cache(_refusal)  # Most methods share one reference.
    names = [name for name in methods_of(problem) if objection_to(name, problem) is None]
    return [name for name in names if foreseen_refusal(name, problem, refusal) is None]


def _refusal(trial: Callable[[Problem[Any]], object], problem: Problem[Any]) -> ProblemError | None:
    try:
        trial(problem)
    except ProblemError as error:
        return None if isinstance(error, Undecidable) else error  # That one will say what to assume.
    return None


def foreseen_refusal(name: str, problem: Problem[Any], refusal: Refusals = _refusal) -> ProblemError | None:
    """What a method with no objection would refuse, before it wrote any working."""
    method = method_for(problem, name)
    if method.foresee is not None and (error := _refusal(method.foresee, for_a_method(problem))):
        return error
    return refusal(method.reference, as_a_method_sees_it(problem))


def _in_order(problem: Problem[Any]) -> list[str]:
    if problem.kind == CASES:
        return [CASES]
    return list(dict.fromkeys(name for name, _ in preferences(as_a_method_sees_it(problem))))


def alternatives(problem: Problem[Any], name: str) -> list[str]:
    """Other methods that answer the same question, the shortest first."""
    if name in ON_REQUEST:
        return []
    others = (other for other in _in_order(problem) if other not in (name, *ON_REQUEST))
    return [other for other in others if objection_to(other, problem) is None]


def choose(problem: Problem[Any], wanted: str | None) -> Preference:
    """The method's name and, if none was asked for, the reason for choosing it."""
    if wanted is None:
        return _default(problem)
    name = re.sub(r"[\s_]+", "-", wanted.strip().lower()).removesuffix("-method")
    name = ALIASES.get(name, name)
    if name == "finite-element" and name not in methods_of(problem) and "direct-stiffness" in methods_of(problem):
        name = "direct-stiffness"  # Only a bar has a method of that name.
    if name not in methods_of(problem) and name not in method_names():
        raise ProblemError(f"There is no method '{wanted}'.", suggestion(name, [*method_names(), *ALIASES]))
    if objection := objection_to(name, problem):
        raise ProblemError(f"The method {name} does not apply, because {objection}.", _what_to_use(problem))
    return name, ""


def _default(problem: Problem[Any]) -> Preference:
    if problem.kind == CASES:
        return CASES, ""
    for name, reason in preferences(as_a_method_sees_it(problem)):
        if objection_to(name, problem) is None:
            return name, reason
    needed = only_method(problem)
    if needed and needed[0] not in methods_for(problem.kind):
        kinds = listed(kind for kind in KINDS if needed[0] in methods_for(kind))
        lacking = "influence lines or moving loads" if needed[0] == "influence-line" else "plastic analysis"
        raise ProblemError(f"The tutor has no {lacking} for a {problem.kind}.", f"It has them for the kinds {kinds}.")
    usual = next(name for name in _in_order(problem) if name in methods_for(problem.kind))
    raise ProblemError(
        f"No method solves this problem. The nearest is {usual}, which does not apply because "
        f"{objection_to(usual, problem)}."
    )


def _what_to_use(problem: Problem[Any]) -> str:
    """The best few. One that answers a different question is among them only if that is the question."""
    if problem.kind == CASES:
        return "Name no method, and each case takes its own."
    useful: list[str] = []
    for name in _in_order(problem):
        if len(useful) < MOST_SUGGESTED and not objection_to(name, problem) and not foreseen_refusal(name, problem):
            useful.append(name)
    return f"Use {listed(useful, 'or')}." if useful else ""
