"""Ways to catch a wrong value that the tutor's own check has passed."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import partial
from random import Random
from typing import Any

import yaml
from sympy import Expr, S, log

import tutor
from benchmarks.sweep.families.catalogue import Case
from benchmarks.sweep.independent import elastic_value, load_factor
from benchmarks.sweep.marching import Model
from benchmarks.sweep.sizes import agree, as_floats, usual_numbers, with_numbers

Answers = dict[str, Any]
Finding = tuple[str, str, str]  # Its sort, the method, and what was seen.


def exact_and_elastic(answers: dict[str, Answers]) -> dict[str, Answers]:
    """Where there are trial functions, `indeterminacy` hands the rest of the question to Rayleigh-Ritz."""
    unlike = {"plastic", "portal", "cantilever-method"}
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


def unlike_elastic_solver(
    text: str, answers: dict[str, Answers], numbers: Mapping[str, Expr], checks: Counter[str]
) -> Iterator[Finding]:
    """An inverse problem is solved with its root in place, and must then meet its condition."""
    data = yaml.load(text, yaml.BaseLoader)
    claims = {
        name: (method, value) for method, found in exact_and_elastic(answers).items() for name, value in found.items()
    }
    if not claims or data["kind"] not in ("beam", "frame", "truss") or "moving" in data or "coordinates" in data:
        return
    if not data.get("loads") or list(answers) in (["indeterminacy"], ["floating-beam"]):  # It may be unsupported.
        return
    for name, target in data.pop("such_that", {}).items():
        unknown = data["find"][0]
        method, root = claims.pop(unknown)
        numbers = {**numbers, unknown: root}
        with suppress(ValueError):  # It may be an expression in other quantities.
            claims[name] = method, S(float(target))
    # With no `find`, an end moment may be named by a whole span of several members, and that cannot be asked for.
    ends = {f"M_{end}" for member in tutor.loads(text).subject.members for end in member.ends}
    names = [name for name in claims if name in ends or not re.fullmatch("M_[A-Z]{2}", name)]
    if not names:
        return
    problem = tutor.loads(yaml.safe_dump({**data, "find": names}, sort_keys=False))
    model = Model(problem.subject, partial(with_numbers, numbers=numbers))
    for quantity in problem.find:
        if (expected := elastic_value(model, quantity)) is not None:
            checks["values compared with a numerical solver"] += 1
            method, value = claims[str(quantity)]
            noise = 1e-8 if quantity.name in ("dv", "dh", "theta") else 1e-4
            if not agree(as_floats(value, numbers), [expected], 1e-5, noise):
                yield "wrong value", method, f"{quantity} is {value}, but {expected} by quadrature with {numbers}"


def unlike_linear_programme(
    case: Case, answers: dict[str, Answers], numbers: Mapping[str, Expr], checks: Counter[str]
) -> Iterator[Finding]:
    """At the Mp that is found to be needed, the load factor must be 1."""
    found = answers["plastic"]
    (claimed,) = as_floats(found.get("load_factor", S.One), numbers)
    if "Mp" in found:
        numbers = {**numbers, "Mp": with_numbers(found["Mp"], numbers)}
    expected = load_factor(case.data(), numbers)
    checks["collapse loads compared with a linear programme"] += 1
    if expected is None or not agree([claimed], [expected], 1e-3):
        yield "wrong value", "plastic", f"the load factor is {claimed}, but {expected} by a linear programme"


def findings(case: Case, text: str, answers: dict[str, Answers], checks: Counter[str]) -> Iterator[Finding]:
    """Every comparison that fits the problem. `checks` counts them."""
    numbers = usual_numbers(tutor.loads(text))
    yield from logs_of_symbols(answers)
    yield from disagreements(answers, numbers, checks)
    yield from unlike_elastic_solver(text, answers, numbers, checks)
    if case.family in ("beam-collapse", "frame-collapse"):
        yield from unlike_linear_programme(case, answers, numbers, checks)
    if case.symbolic:
        yield from unlike_with_numbers(case, answers, numbers, checks)
