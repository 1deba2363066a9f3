"""The order in which to try the methods: the shortest for what is asked comes first.

These are rules, not trials. `python -m benchmarks.lengths` shows the lengths that they lead to.
"""

from collections.abc import Iterator
from typing import Any

from tutor.hand_methods.registry import method_named, methods_for
from tutor.hand_methods.restricted import restrictions
from tutor.model.problem import Problem
from tutor.model.quantities import COUNTS, VIBRATION, Quantity, plain_quantities
from tutor.model.structure import Structure
from tutor.steps.merging import as_spans
from tutor.steps.statics.free_parts import redundancy

# They answer a different question, or give only an estimate.
ON_REQUEST = (
    "indeterminacy",
    "plastic",
    "influence-line",
    "rayleigh-ritz",
    "portal",
    "cantilever-method",
    "natural-frequency",
)
_AT_COLLAPSE = {"load_factor", "yield_factor", "first_yield", "collapse_ratio", "hinge_length", "design_load_factor"}
_DISPLACEMENTS = {"dv", "dh", "theta"}
_FEW_EQUATIONS = 3
Preference = tuple[str, str]  # A method, and the reason for it, which follows "because".


def only_method(problem: Problem[Any]) -> Preference | None:
    """Some questions are of a different sort from an elastic analysis under fixed loads, and only one method fits."""
    asked = plain_quantities([*problem.find, *problem.in_conditions])
    if isinstance(problem.subject, Structure) and problem.subject.floats:
        return "floating-beam", "the beam floats, and has no supports"
    if problem.options.moving or any(quantity.name == "IL" for quantity in asked):
        return "influence-line", "the question is about a moving load"
    has_only_masses = not asked and not getattr(problem.subject, "loads", ())
    if problem.options.masses and (has_only_masses or any(quantity.name in VIBRATION for quantity in asked)):
        return "natural-frequency", "the question is about free vibration"
    collapse = any(q.name in _AT_COLLAPSE or (q.name == "symbol" and not problem.such_that) for q in asked)
    if collapse and isinstance(problem.subject, Structure):
        return "plastic", "the question asks for a value at plastic collapse"
    return None


def preferences(problem: Problem[Any]) -> Iterator[Preference]:
    """The first that applies is taken. `problem` is as a method sees it."""
    if needed := only_method(problem):
        yield needed
        if needed[0] == "floating-beam":
            return
    asked = [quantity.of or quantity for quantity in problem.find]
    names = {quantity.name for quantity in asked}
    if (names <= set(COUNTS) and names) or (not asked and not getattr(problem.subject, "loads", True)):
        yield "indeterminacy", "the question is about the structure, not its loads"
    if found := restrictions(problem):
        yield from _restricted(problem, names, f"it takes {found[0]}")
    elif isinstance(problem.subject, Structure):
        yield from _set_by_the_question(problem, names)
        yield from _shortest(problem, asked)
    if problem.kind == "column" and problem.options.trial:
        yield "rayleigh-ritz", "trial functions are given"
    if problem.kind == "space-truss":
        yield "tension-coefficients", "it works in three dimensions, with no angles to find"
    if problem.kind == "bar" and "finite element" in f"{problem.title} {problem.statement}".lower().replace("-", " "):
        yield "finite-element", "the question asks for it"
    for name in methods_for(problem.kind):
        if name not in ON_REQUEST:
            yield name, ""


def _restricted(problem: Problem[Structure], names: set[str], reason: str) -> Iterator[Preference]:
    if "U" in names:
        yield "strain-energy", "the strain energy is asked for"
    if names & _DISPLACEMENTS or (not names and any(member.shearing for member in problem.subject.members)):
        yield "unit-load", reason
    yield "statics", "equilibrium alone gives what is asked"


def _set_by_the_question(problem: Problem[Structure], names: set[str]) -> Iterator[Preference]:
    options = problem.options
    if options.shape_factor or options.safety_factor:
        yield "plastic", "a shape factor or a factor of safety is given"
    if options.load_factor and not names:
        yield "plastic", "a load factor is given"
    if options.trial:
        yield "rayleigh-ritz", "trial functions are given"
    if options.redundants:
        yield "consistent-deformation", "the redundants are given"
    if "flexibility" in names:
        yield "flexibility", "the flexibility matrix is asked for"
    if options.coordinates or options.layout or names & {"K", "stiffness", "COF"}:
        yield "stiffness", "the question is about coordinates or stiffnesses"


def _shortest(problem: Problem[Structure], asked: list[Quantity]) -> Iterator[Preference]:
    degree = redundancy(problem.subject)
    moves = [quantity for quantity in asked if quantity.name in _DISPLACEMENTS]
    if degree and asked and not moves:
        yield from _by_equilibrium(problem, "equilibrium alone gives what is asked")
    yield from _by_standard_results(problem)
    if degree == 0:
        if any(quantity.name == "U" for quantity in asked):
            yield "strain-energy", "the strain energy is asked for"
        if any(quantity.joint is None for quantity in moves):
            yield "macaulay", "one equation gives the slope and the deflection at every point"
        if moves:
            yield "unit-load", "it gives any one displacement of a determinate structure directly"
        yield from _by_equilibrium(problem, f"the {problem.kind} is statically determinate")
        yield "unit-load", f"the {problem.kind} is statically determinate"
    if any(quantity.name not in ("DF", "FEM") for quantity in asked) and _has_few_joints(problem):
        yield "slope-deflection", "there are only a few unknown joint displacements"
    if not moves:
        yield "moment-distribution", "it gives the end moments without simultaneous equations"
    yield "slope-deflection", "it gives the joint displacements and the end moments together"
    if degree == 1:
        yield "consistent-deformation", "there is only one redundant"
    elif degree <= _FEW_EQUATIONS or problem.kind == "truss":
        yield "consistent-deformation", f"there are {degree} redundants, and each gives one equation"
    yield "stiffness", "it applies to any members and supports"


def _has_few_joints(problem: Problem[Structure]) -> bool:
    """Of those that rotate. With more, a student would not solve the equations by hand."""
    if problem.kind == "truss":
        return False
    spans = as_spans(problem)[0]
    fixed = {support.joint for support in spans.supports if support.holds_rotation}
    return sum(len(spans.rigid_ends_at(joint)) > 1 for joint in spans.places.keys() - fixed) <= _FEW_EQUATIONS


def _by_equilibrium(problem: Problem[Structure], reason: str) -> Iterator[Preference]:
    if problem.kind != "truss":
        yield "statics", reason
        return
    from tutor.steps.trusses.shortest import sections_are_shorter  # A beam's solution need not load it.

    if problem.find and sections_are_shorter(problem):
        yield "sections", "a section gives the forces that are asked for directly"
    yield "joints", reason


def _by_standard_results(problem: Problem[Structure]) -> Iterator[Preference]:
    name = "standard-results"
    if problem.find and name in methods_for(problem.kind):
        why_it_is_shortest = method_named(name).shortest
        if why_it_is_shortest and (reason := why_it_is_shortest(problem)):
            yield name, reason
