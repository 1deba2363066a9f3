"""Ways to catch a wrong value that the tutor's own check has passed."""

from collections import Counter
from collections.abc import Iterator, Mapping
from random import Random
from typing import Any

from sympy import Expr, log

import tutor
from benchmarks.sweep.families.catalogue import Case
from benchmarks.sweep.sizes import agree, as_floats

Answers = dict[str, Any]
Finding = tuple[str, str, str]  # Its sort, the method, and what was seen.


def exact_and_elastic(answers: dict[str, Answers]) -> dict[str, Answers]:
    """Where there are trial functions, `indeterminacy` hands the rest of the question to Rayleigh-Ritz."""
    unlike = {"plastic"}
    if "rayleigh-ritz" in answers:
        unlike |= {"rayleigh-ritz", "indeterminacy"}
    return {method: found for method, found in answers.items() if method not in unlike}


def logs_of_symbols(answers: dict[str, Answers]) -> Iterator[Finding]:
    """ln L has no meaning, as L has a unit. The log of a ratio, such as ln(d/L), has."""
    for method, found in answers.items():
        for name, value in found.items():
            if isinstance(value, Expr) and any(each.args[0].is_Symbol for each in value.atoms(log)):
                yield "log of a symbol", method, f"{name} = {value}"


def disagreements(answers: dict[str, Answers], numbers: Mapping[str, Expr], checks: Counter[str]) -> Iterator[Finding]:
    first: dict[str, tuple[str, list[float]]] = {}
    for method, found in exact_and_elastic(answers).items():
        for name, value in found.items():
            floats = as_floats(value, numbers)
            other, expected = first.setdefault(name, (method, floats))
            if other != method:
                checks["values compared between methods"] += 1
                if not agree(floats, expected):
                    yield "wrong value", method, f"{name} is {floats}, but {expected} by {other}"


def unlike_with_numbers(
    case: Case, answers: dict[str, Answers], numbers: Mapping[str, Expr], checks: Counter[str]
) -> Iterator[Finding]:
    """One method solves the problem again, with numbers for the symbols."""
    asked = case.data()["find"]
    given = {name: value for name, value in numbers.items() if name not in asked}
    twin = tutor.loads(case.text(given))
    methods = [method for method in answers if method != "plastic" or len(answers) == 1]
    method = Random(case.seed).choice(methods)
    if method not in tutor.methods(twin):
        return
    for name, value in tutor.solve(twin, method).answers.items():
        if name in answers[method]:
            checks["formulas compared with numbers put in"] += 1
            formula = as_floats(answers[method][name], numbers)
            if not agree(formula, as_floats(value, numbers)):
                yield "wrong value", method, f"{name} is {formula} from its formula, but {value} with {given}"
