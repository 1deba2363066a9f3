"""Static and kinematic indeterminacy, and stability.

With m members, j joints, r reactions, c closed loops and r_r releases:

    beam             Ds = r − 3 − r_r                                Dk = 3j − r + r_r
    frame            Ds = 3m + r − 3j − r_r = (r − 3) + 3c − r_r     Dk = 3j − r + r_r
    plane truss      Ds = m + r − 2j                                 Dk = 2j − r
    space truss      Ds = m + r − 3j                                 Dk = 3j − r

Signs: Ds is positive if there are restraints to spare, and negative if there are too few.

Steps:
1. Count Ds, and its external and internal parts if they are asked for (steps/counting/counts.py).
2. Count Dk. For inextensible members, take off the independent conditions that they set (freedoms.py).
3. Decide stability from the equations of equilibrium, and give the reason in words (steps/counting/verdict.py).
4. Hand any question about forces or movements to the method that suits it.
"""

from collections.abc import Callable, Collection
from dataclasses import replace
from functools import partial
from typing import Any

from tutor.errors import ProblemError
from tutor.hand_methods.choice import choose, objection_to
from tutor.hand_methods.registry import method_named
from tutor.hand_methods.stability.freedoms import record_freedoms, record_inextensible_freedoms
from tutor.mechanics.assembly import Assembly
from tutor.mechanics.counting import count_of
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.space_truss import SpaceTruss
from tutor.model.structure import Structure
from tutor.steps.applied import Applied
from tutor.steps.counting.counts import (
    COUNTS,
    KINEMATIC,
    STATIC,
    confirm_counts,
    is_by_parts,
    record_static_counts,
    record_vertical_count,
)
from tutor.steps.counting.in_space import mechanisms_of, record_space_counts
from tutor.steps.counting.verdict import record_stability
from tutor.working.checking import Reference
from tutor.working.method import Method
from tutor.working.prose import prose
from tutor.working.recorder import Working

_ROUTE = "an independent count from the structure's equations of equilibrium and compatibility"
_NOT_USUAL = {"beam": ("Dsi",), "frame": ("Ds_vertical",)}


def provide(applied: Applied, quantity: Quantity) -> None:
    """For a count that is asked for along with another method's results."""
    _record_counts(applied.work, applied.structure, [quantity.name])


def _record_counts(work: Working, structure: Structure, names: Collection[str]) -> None:
    if "Ds_vertical" in names and structure.kind != "beam":
        raise ProblemError(f"'Ds_vertical' is for beams, and this is a {structure.kind}.", "Ask for Ds.")
    stages: tuple[tuple[str, tuple[str, ...], Callable[[Working, Structure], None]], ...] = (
        ("Ds", (*STATIC, "stable"), partial(record_static_counts, names=names)),
        ("Ds_vertical", ("Ds_vertical",), record_vertical_count),
        ("Dk", KINEMATIC, record_freedoms),
        ("Dk_rigid", ("Dk_rigid",), record_inextensible_freedoms),
        ("stable", ("stable",), record_stability),
    )
    for result, needed_by, record in stages:
        if result not in work and any(name in names for name in needed_by):
            record(work, structure)
    confirm_counts(work, partial(count_of, structure))


def _beyond_counts(problem: Problem[Any]) -> Problem[Any] | None:
    """The part of the question that is about forces or movements, if there is one."""
    rest = tuple(quantity for quantity in problem.find if quantity.name not in COUNTS)
    return replace(problem, find=rest) if rest else None


def _method_for(rest: Problem[Any]) -> Method:
    name, _ = choose(rest, None)
    if name == "indeterminacy":
        raise ProblemError(f"No method here finds {rest.find[0]} for this {rest.kind}.")
    return method_named(name)


def objection(problem: Problem[Any]) -> str | None:
    rest = _beyond_counts(problem)
    if rest and problem.kind == "space-truss" and (reason := objection_to("tension-coefficients", rest)):
        return f"{reason}, and forces are found only in determinate ones"
    return None


def reference(problem: Problem[Any]) -> Reference:
    """An unstable structure is refused only if its forces or movements are asked for. Counts bring their own check."""
    if rest := _beyond_counts(problem):
        other = _method_for(rest).reference(rest)
        return replace(other, measure=lambda quantity: None if quantity.name in COUNTS else other.measure(quantity))
    return Reference(_ROUTE, lambda quantity: None)


def _has_mechanism(subject: Structure | SpaceTruss) -> bool:
    return bool(Assembly(subject).mechanisms if isinstance(subject, Structure) else mechanisms_of(subject))


def _answer(work: Working, quantity: Quantity, asked: Collection[str]) -> None:
    """With releases, the two parts do not add up to Ds, and the answer must say why."""
    work.answer(quantity)
    releases = work.get("releases")
    if releases and quantity.name == "Ds" and is_by_parts(asked):
        noun = "release" if releases.value == 1 else "releases"
        work.locate_answer(prose(f"after subtracting {{}} {noun}", releases))
    elif releases and quantity.name in ("Dse", "Dsi"):
        work.locate_answer(prose("before releases"))


def solve(problem: Problem[Any], work: Working) -> None:
    left_out = _NOT_USUAL.get(problem.kind, ("Ds_vertical", "Dk_rigid"))
    asked = problem.find or [Quantity(name) for name in COUNTS if name not in left_out]
    record = _record_counts if isinstance(problem.subject, Structure) else record_space_counts
    names = [quantity.name for quantity in asked]
    if _has_mechanism(problem.subject):  # It is shown up, whatever is asked.
        names.append("stable")
    record(work, problem.subject, names)
    if "stable" not in names and not all(name in KINEMATIC for name in names):
        work.follow_up(partial(record, work, problem.subject, ["stable"]))
    if rest := _beyond_counts(problem):
        _method_for(rest).solve(rest, work)
    for quantity in asked:
        if quantity.name in COUNTS:
            _answer(work, quantity, names)
    work.answers.sort(key=lambda answer: asked.index(answer.quantity) if answer.quantity in asked else len(asked))


METHOD = Method("Indeterminacy and stability", objection, solve, reference, uses_stiffness=False)
