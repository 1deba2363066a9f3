"""Quantities that are made from others, such as a resultant. The method finds the parts, and they are combined here."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import partial, reduce
from operator import mul
from typing import Any

from sympy import Abs, Expr, S

from tutor.algebra.exact import is_zero, same, square_root, tidy
from tutor.algebra.ordering import Ordering
from tutor.errors import ProblemError, SelfCheckError
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity, stand_in
from tutor.sampling.sampler import Sampler
from tutor.working.checking import Reference
from tutor.working.naming import UPWARD, words_for
from tutor.working.recorder import Working
from tutor.working.records import Answer
from tutor.working.terms import Call, Term, Value, add_up, sqrt, term
from tutor.working.writing import Stage, write


def plain_quantities(quantities: Iterable[Quantity]) -> tuple[Quantity, ...]:
    """What a method must find, each once."""
    found: list[Quantity] = []
    for quantity in quantities:
        found += [quantity] if quantity.formula is None else plain_quantities(quantity.parts)
    return tuple(dict.fromkeys(found))


def for_a_method(problem: Problem[Any]) -> Problem[Any]:
    plain = plain_quantities(problem.find)
    return problem if plain == problem.find else replace(problem, find=plain)


def record_combinations(work: Working, asked: Sequence[Quantity]) -> None:
    """Turn the method's answers into one answer for each thing asked, however it was spelt."""
    if plain_quantities(asked) == tuple(asked):
        return
    found = {answer.quantity: answer for answer in work.answers}
    if any(quantity.formula is not None for quantity in asked):
        reactions_only = all(quantity.name != "combination" for quantity in asked if quantity.formula is not None)
        work.step("The whole reaction" if reactions_only else "Combine the results")
    work.answers[:] = [_answer(work, quantity, found) for quantity in asked]


def _answer(work: Working, quantity: Quantity, found: dict[Quantity, Answer]) -> Answer:
    if quantity not in found:
        parts = [_answer(work, part, found).value for part in quantity.parts]
        formula = _as_term(quantity.formula, parts, work.ordering)
        normal = work.get(f"R_{quantity.joint}_normal")  # Of a sloping roller, if the method found it on the way.
        if normal and same(normal.value, formula.value):
            value = work.keep(quantity, normal)
        elif _is_only_vertical(quantity, [part.value for part in parts]):
            value = work.let(quantity, parts[-1], reason="There is no horizontal part", sense=UPWARD)
        else:
            label = write(formula, Stage.SYMBOLS) if quantity.name == "combination" else ""
            value = work.let(quantity, formula, label=label)
        found[quantity] = Answer(quantity, value, words_for(quantity), work.direction(value, value.sense))
    answer = found[quantity]
    return replace(answer, quantity=quantity, words=words_for(quantity) or answer.words)


def _is_only_vertical(quantity: Quantity, parts: list[Expr]) -> bool:
    return quantity.name == "R" and len(parts) > 1 and all(map(is_zero, parts[:-1]))


def _as_term(formula: Expr, parts: list[Value], ordering: Ordering) -> Term:
    values = {stand_in(index): part for index, part in enumerate(parts)}
    inner = partial(_as_term, parts=parts, ordering=ordering)
    if formula in values:
        return values[formula]
    if formula.free_symbols.isdisjoint(values):
        return term(formula)
    if formula.is_Add:
        return add_up(map(inner, formula.as_ordered_terms()))
    if isinstance(formula, Abs):
        size = inner(formula.args[0])
        if size.value.is_number:
            return Call("Abs", (size,))
        return size if ordering.sign(size.value) >= 0 else -size
    top, bottom = formula.as_numer_denom()
    if bottom != 1:
        if is_zero(inner(bottom).value):
            raise ProblemError("The expression divides by a quantity that is zero.")
        return inner(top) / inner(bottom)
    if formula.is_Mul:
        number, rest = formula.as_coeff_Mul()
        product = reduce(mul, map(inner, rest.as_ordered_factors()))
        if abs(number) != 1:
            product = term(abs(number)) * product
        return -product if number < 0 else product
    if formula.is_Pow:
        return sqrt(inner(formula.base)) if formula.exp is S.Half else inner(formula.base) ** formula.exp
    raise ProblemError("A quantity cannot stand inside a sine or a logarithm.", "Use sums, products and powers.")


def with_combinations(reference: Reference, work: Working) -> Reference:
    """The reference, able to put together its own values of the parts."""

    def measure(quantity: Quantity) -> Expr | None:
        if quantity.formula is None:
            return reference.measure(quantity)
        parts = [independent(part) for part in quantity.parts]
        if _is_only_vertical(quantity, parts):
            return parts[-1]
        value = quantity.formula.xreplace({stand_in(index): part for index, part in enumerate(parts)})
        value = value.replace(Abs, work.ordering.magnitude)
        return square_root(value.base) if value.is_Pow and value.exp is S.Half else tidy(value)

    def surveyor(quantity: Quantity, value: Expr, sampler: Sampler) -> str | None:
        if reference.surveyor is None or quantity.formula is not None:  # Its parts are surveyed in its place.
            return None
        return reference.surveyor(quantity, value, sampler)

    def independent(part: Quantity) -> Expr:
        if (value := measure(part)) is not None:
            return value
        for comparison in work.comparisons:
            if comparison.name == part.key:
                return comparison.expected()
        if any(survey.name == part.key for survey in work.surveys):  # It is tested by sampling, under its own name.
            return work[part].value
        raise SelfCheckError(f"Nothing independent was found to check {part} against.")

    return replace(reference, measure=measure, surveyor=surveyor)
