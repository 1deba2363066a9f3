"""Remarks that only the solution can give: where the answer to what was typed may not be what was wanted."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any

from sympy import Expr

from tutor.algebra.exact import same
from tutor.errors import ProblemError, listed
from tutor.hand_methods.idle_keys import idle_key_remarks
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity, plain_quantities
from tutor.model.structure import Structure
from tutor.model.units import MOMENT
from tutor.reading.structure_quantities import bending_moment_for
from tutor.working.checking import Reference
from tutor.working.prose import Prose, prose
from tutor.working.records import Answer

_OPPOSITES = {"BM": ("sagging", "hogging"), "dv": ("downward", "upward"), "SF": ("positive", "negative")}
_FORCES = {"V", "H", "M", "F", "BM", "SF", "AF", "contraflexure"}
_NOUNS = {"BM": "moment", "dv": "deflection", "SF": "shear"}


def remarks_on(
    problem: Problem[Any], method: str, was_named: bool, answers: Sequence[Answer], reference: Reference
) -> list[Prose]:
    asked = plain_quantities([*(answer.quantity for answer in answers), *problem.in_conditions])
    names = {(quantity.of or quantity).name for quantity in asked}
    texts = []
    factors = [key for key in problem.keys if key in ("shape_factor", "safety_factor")]
    if factors and method == "plastic" and not was_named and problem.find and names <= _FORCES:
        texts.append(
            f"'{factors[0]}' is given, so these are the values at plastic collapse. "
            "For the elastic values under the loads as given, remove it."
        )
        problem = replace(problem, keys=tuple(key for key in problem.keys if key not in factors))
    remarks = [Prose((text,)) for text in (*texts, *idle_key_remarks(problem, method, names))]
    typed = plain_quantities(problem.find)
    for answer in _with_their_parts(answers):
        if answer.quantity in typed:
            remarks += _on_a_moment_reaction(problem, answer.quantity, reference)
            remarks += _on_an_extreme(problem, answer)
            remarks += _on_a_jump(problem, answer, reference)
    return list(dict.fromkeys(remarks))


def _with_their_parts(answers: Sequence[Answer]) -> Iterator[Answer]:
    for answer in answers:
        yield answer
        if answer.quantity.name in ("combination", "in_unit"):
            yield from _with_their_parts(answer.parts)


def with_true_words(problem: Problem[Any], answer: Answer) -> Answer:
    """Books call the bending moment over a pin or roller its support moment, so its reaction cannot have that name."""
    if _is_zero_moment_reaction(problem, answer.quantity.of or answer.quantity):
        return replace(answer, words=answer.words.replace("support moment", "moment reaction"))
    return answer


def _is_zero_moment_reaction(problem: Problem[Any], quantity: Quantity) -> bool:
    structure = problem.subject
    if not isinstance(structure, Structure) or quantity.name != "M" or quantity.joint is None:
        return False
    return structure.turns_freely_at(quantity.joint)


def _on_a_moment_reaction(problem: Problem[Any], quantity: Quantity, reference: Reference) -> Iterator[Prose]:
    reaction = quantity.of or quantity
    if not _is_zero_moment_reaction(problem, reaction) or problem.kind == "truss":
        return
    structure, joint = problem.subject, str(reaction.joint)
    lead = prose(
        "$M_{" + joint + "}$ is the moment reaction of the {} at {}, which is 0. ", _kind(structure, joint), joint
    )
    bending = bending_moment_for(structure, joint)
    if bending is None:
        ends = listed((f"M_{end}" for end in structure.ends_at[joint]), "or")
        yield lead + prose("For the bending moment in a member there, ask for {}.", ends)
        return
    value = None
    if quantity.of is None and not problem.such_that:
        with suppress(ProblemError):
            value = reference.measure(bending)
    if value is None:
        yield lead + prose("For the bending moment there, write BM@{} in its place.", joint)
        return
    if value == 0:
        yield lead + "The bending moment there is also 0."
        return
    sense = {1: " (sagging)", -1: " (hogging)"}.get(problem.ordering.known_sign(value) or 0, "")
    text = "The bending moment there is {}{}. For its working, ask for 'support moment at {}'."
    yield lead + prose(text, (value, MOMENT), sense, joint, units=problem.units)


def _kind(structure: Structure, joint: str) -> str:
    return structure.support_at[joint].kind.replace("wall-", "")


def _on_a_jump(problem: Problem[Any], answer: Answer, reference: Reference) -> Iterator[Prose]:
    quantity = answer.quantity
    if problem.kind != "beam" or quantity.name not in ("BM", "SF") or quantity.left or problem.such_that:
        return
    left = None
    with suppress(ProblemError):
        left = reference.measure(replace(quantity, left=True))
    if left is not None and not same(left, answer.value.value):
        text = "The {} jumps at this place. The answer is the value just to its right. Just to its left, {} is {}."
        just_left = replace(quantity, left=True).key
        yield prose(text, _NOUNS[quantity.name], just_left, (left, quantity.dimension), units=problem.units)


def _on_an_extreme(problem: Problem[Any], answer: Answer) -> Iterator[Prose]:
    """The "maximum moment" of a cantilever is its greatest hogging moment, but max(BM) is zero there."""
    quantity, value = answer.quantity, answer.value.value
    inner = quantity.of
    if quantity.name != "max" or inner is None or inner.name not in _OPPOSITES or not isinstance(value, Expr):
        return
    other = replace(quantity, name="min")
    if other not in plain_quantities(problem.find) and problem.ordering.known_sign(value) in (0, -1):
        (positive, negative), noun = _OPPOSITES[inner.name], _NOUNS[inner.name]
        text = (
            f"{quantity.key} counts {positive} as greater than {negative}, and there is no {positive} {noun} here. "
            f"For the greatest {negative} {noun}, ask for {other.key}."
        )
        yield Prose((text,))
