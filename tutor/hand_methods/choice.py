"""Which methods apply to a problem, and which an examiner would expect."""

import re
from collections.abc import Callable, Iterator
from functools import cache
from typing import Any

from tutor.errors import ProblemError, Undecidable, listed
from tutor.hand_methods.combinations import for_a_method, plain_quantities
from tutor.hand_methods.inverse import direct_problem
from tutor.hand_methods.registry import method_named, method_names, methods_for
from tutor.kinds.registry import KINDS
from tutor.model.problem import Problem
from tutor.model.quantities import COUNTS, Quantity
from tutor.model.structure import Structure
from tutor.reading.nodes import suggestion
from tutor.steps.statics.free_parts import redundancy

_AT_COLLAPSE = {"load_factor", "yield_factor", "first_yield", "collapse_ratio", "hinge_length", "design_load_factor"}
ON_REQUEST = ("indeterminacy", "plastic", "influence-line", "rayleigh-ritz")  # They answer a different question.


def objection_to(name: str, problem: Problem[Any]) -> str | None:
    if name not in methods_for(problem.kind):
        kinds = [kind for kind in KINDS if name in methods_for(kind)]
        noun = "kinds" if len(kinds) > 1 else "kind"
        return f"it is for the {noun} {listed(kinds)}, and this problem's kind is {problem.kind}"
    needed = _only_method(problem)
    if needed and needed[0] != name:
        return needed[1]
    return method_named(name).objection(as_a_method_sees_it(problem))


def as_a_method_sees_it(problem: Problem[Any]) -> Problem[Any]:
    """With no condition, and asking only for plain quantities."""
    return for_a_method(direct_problem(problem) if problem.such_that else problem)


def _only_method(problem: Problem[Any]) -> tuple[str, str] | None:
    """Some questions are of a different sort from an elastic analysis under fixed loads, and only one method fits."""
    asked = plain_quantities([*problem.find, *problem.in_conditions])
    if problem.options.moving or any(quantity.name == "IL" for quantity in asked):
        return "influence-line", "the question is about a load that moves"
    collapse = any(q.name in _AT_COLLAPSE or (q.name == "symbol" and not problem.such_that) for q in asked)
    if collapse and isinstance(problem.subject, Structure):
        return "plastic", "the question asks for a value at plastic collapse (to solve for a symbol, add 'such_that')"
    return None


def applicable(problem: Problem[Any]) -> list[str]:
    """A method is left out if it would refuse the structure itself, as it does a mechanism."""
    posed = as_a_method_sees_it(problem)
    accepts = cache(_accepts)  # Most methods share one reference.
    found = []
    for name in methods_for(problem.kind):
        if objection_to(name, problem) is None:
            method = method_named(name)
            would_refuse = method.foresee is not None and not _accepts(method.foresee, for_a_method(problem))
            if not would_refuse and accepts(method.reference, posed):
                found.append(name)
    return found


def _accepts(trial: Callable[[Problem[Any]], object], problem: Problem[Any]) -> bool:
    try:
        trial(problem)
    except ProblemError as error:
        return isinstance(error, Undecidable)  # It will say what to assume.
    return True


def alternatives(problem: Problem[Any], name: str) -> list[str]:
    """Other methods that answer the same question, the more usual first."""
    if name in ON_REQUEST:
        return []
    preferred = dict.fromkeys(other for other, _ in _preferences(problem) if other not in (name, *ON_REQUEST))
    return [other for other in preferred if objection_to(other, problem) is None]


def choose(problem: Problem[Any], wanted: str | None) -> tuple[str, str]:
    """The method's name and, if none was asked for, the reason for choosing it."""
    if wanted is None:
        for name, reason in _preferences(problem):
            if objection_to(name, problem) is None:
                return name, reason
        wanted = methods_for(problem.kind)[0]
    name = re.sub(r"[\s_]+", "-", wanted.strip().lower()).removesuffix("-method")
    if name not in methods_for(problem.kind) and name not in method_names():
        raise ProblemError(f"There is no method '{wanted}'.", suggestion(name, method_names()))
    if objection := objection_to(name, problem):
        others = applicable(problem)
        raise ProblemError(
            f"The method {name} does not apply, because {objection}.", f"Use {listed(others, 'or')}." if others else ""
        )
    return name, ""


def _preferences(problem: Problem[Any]) -> Iterator[tuple[str, str]]:
    """Methods in the order that an examiner would think of them. The first that applies is taken."""
    if needed := _only_method(problem):
        yield needed[0], needed[1].split(" (")[0]
    asked = [quantity.of or quantity for quantity in plain_quantities([*problem.find, *problem.in_conditions])]
    names = {quantity.name for quantity in asked} - {"symbol"}
    if (names <= set(COUNTS) and names) or (not asked and not getattr(problem.subject, "loads", True)):
        yield "indeterminacy", "the question is about the structure, not its loads"
    if isinstance(problem.subject, Structure):
        yield from _for_a_structure(problem, asked, names)
    yield "tension-coefficients", "it handles three dimensions with no angles to find"
    for name in methods_for(problem.kind):
        if name not in ON_REQUEST:
            yield name, ""


def _for_a_structure(problem: Problem[Structure], asked: list[Quantity], names: set[str]) -> Iterator[tuple[str, str]]:
    structure, moves = problem.subject, names & {"dv", "dh", "theta"}
    if problem.options.shape_factor or problem.options.safety_factor:
        yield "plastic", "a shape or safety factor is given"
    if problem.options.load_factor and not asked:
        yield "plastic", "a load factor is given"
    if problem.options.trial:
        yield "rayleigh-ritz", "trial functions are given"
    if problem.options.redundants:
        yield "consistent-deformation", "redundants are given"
    if names & {"flexibility"}:
        yield "flexibility", "its matrix is asked for"
    if problem.options.coordinates or problem.options.layout or names & {"K", "stiffness", "COF"}:
        yield "stiffness", "the question is set in its terms"
    degree = redundancy(structure)
    if degree == 0:
        if "U" in names:
            yield "strain-energy", "the energy itself is asked for"
        if moves and any(quantity.joint is None and quantity.name in moves for quantity in asked):
            yield "macaulay", "it gives the deflection all along the beam in one equation"
        if moves:
            yield "unit-load", "it gives a movement of a determinate structure directly"
        if names == {"F"} and len(asked) <= 3 < len(structure.members) / 2:
            yield "sections", "only a few of the member forces are wanted"
        yield "joints", "the truss is determinate, so each joint can be balanced in turn"
        yield "statics", f"the {structure.kind} is determinate"
        yield "unit-load", "the structure is determinate"
    if not moves:
        yield "moment-distribution", "it gives the end moments with no equations to solve for the rotations"
    yield "slope-deflection", "it gives the joint movements together with the end moments"
    if degree <= 3 or structure.kind == "truss":
        yield (
            "consistent-deformation",
            f"there {'is only one redundant' if degree == 1 else f'are {degree} redundants'}",
        )
    yield "stiffness", "it copes with any members and supports"
