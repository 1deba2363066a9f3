"""Keys that a file gave, but that have no effect on what it asks. A student who typed one expected it to matter."""

from collections.abc import Iterator
from typing import Any

from tutor.errors import listed
from tutor.hand_methods.registry import method_named
from tutor.kinds.kind import Idle
from tutor.kinds.registry import kind_named
from tutor.model.decks import deck_loads
from tutor.model.loads import Temperature
from tutor.model.problem import Problem
from tutor.model.quantities import COUNTS, givens_in
from tutor.model.structure import Structure

_RIGIDITIES = ("EI", "AE", "EA", "E", "I", "A", "G")
_OF_STATICS = {"V", "H", "M", "F", "BM", "SF", "AF", "t", "Rz", "contraflexure", "load_factor", *COUNTS}
_AT_YIELD = {"yield_factor", "first_yield", "collapse_ratio", "hinge_length"}
_MATRICES = {"K", "flexibility"}

_WITH_REDUNDANTS = ("consistent-deformation", "least-work", "flexibility", "unit-load", "castigliano", "strain-energy")


def idle_key_remarks(problem: Problem[Any], method: str, asked: set[str]) -> list[str]:
    """`asked` holds the names of the quantities that were answered."""
    remarks = []
    waiting = [] if problem.is_generated else list(problem.keys)
    in_formulas = {given.name for given in givens_in([*problem.find, *problem.in_conditions])}
    waiting = [key for key in waiting if key not in in_formulas and key not in problem.shared_keys]
    for idle in _idle(problem, method, asked):
        if keys := [key for key in waiting if key in idle.keys]:
            waiting = [key for key in waiting if key not in keys]
            names = listed(f"'{key}'" for key in keys)
            remarks.append(f"{names} {'have' if keys[1:] else 'has'} no effect here: {idle.why}.")
    return remarks


def _idle(problem: Problem[Any], method: str, asked: set[str]) -> Iterator[Idle]:
    kind = kind_named(problem.kind)
    for field in kind.fields:
        if field.only_for and asked.isdisjoint(field.only_for):
            why = f"it is used only for {listed(field.only_for)}"
            needed = {key for name in field.only_for if name in kind.quantities for key in kind.quantities[name].needs}
            if missing := sorted(needed - set(problem.keys)):
                why += ", and the file lacks " + listed(f"'{key}'" for key in missing)
            yield Idle((field.key,), why)
    if kind.idle_keys:
        yield from kind.idle_keys(problem.subject, asked)
    if method != "rayleigh-ritz":
        yield Idle(("trial",), "it is used only by the Rayleigh-Ritz method")
    if isinstance(problem.subject, Structure):
        yield from _of_other_methods(problem, method, asked)
        yield from _of_a_structure(problem, method, asked)
    elif problem.kind == "space-truss":
        if not problem.subject.heat:
            yield Idle(("alpha",), "no temperature changes")
        if asked <= _OF_STATICS:
            yield Idle(_RIGIDITIES, "what is asked does not depend on stiffness")


def _of_other_methods(problem: Problem[Structure], method: str, asked: set[str]) -> Iterator[Idle]:
    if method != "plastic":
        plastic: tuple[str, ...] = ("Mp", "fy", "shape_factor", "safety_factor", "load_factor")
        if any(member.shearing for member in problem.subject.members):
            plastic = tuple(key for key in plastic if key != "shape_factor")
        yield Idle(plastic, "this is an elastic analysis, not a plastic one")
    if method not in _WITH_REDUNDANTS:
        yield Idle(("redundants",), "it is used only by the force and energy methods")
    if method not in ("stiffness", "flexibility"):
        yield Idle(("layout",), "it is used only by the matrix methods")
        if asked.isdisjoint(_MATRICES):
            yield Idle(("coordinates",), "it is used only by the matrix methods")
    if method == "natural-frequency":
        yield Idle(("loads",), "a natural frequency depends only on the masses and the stiffness")
    else:
        yield Idle(("masses",), "it is used only for natural frequencies. For its weight, add a load")
    if method != "influence-line" and not deck_loads(problem.subject):
        yield Idle(("deck",), "it is used only for loads that move, and for a UDL on the deck")


def _of_a_structure(problem: Problem[Structure], method: str, asked: set[str]) -> Iterator[Idle]:
    structure = problem.subject
    heat = structure.loads_of(Temperature)
    if not heat:
        yield Idle(("alpha", "depth"), "no temperature changes")
    elif all(load.difference == 0 for load in heat):
        yield Idle(("depth",), "it is used only for a temperature gradient")
    if method == "plastic":
        yield from _at_collapse(problem, asked)
    bars_yield = method == "plastic" and any(member.is_bar for member in structure.members)
    if not method_named(method).uses_stiffness and asked <= _OF_STATICS | {"symbol"}:
        idle = tuple(key for key in _RIGIDITIES if not (bars_yield and key == "A"))
        yield Idle(idle, "what is asked does not depend on stiffness")
    has_gradient = any(load.difference != 0 for load in heat)
    has_bars = any(member.is_bar for member in structure.members)
    if method != "plastic" and {"I", "EI"} & set(problem.keys) and not has_gradient and not has_bars:
        yield Idle(("section",), "the rigidity is given without it")
    if structure.kind == "truss":
        yield Idle(("EI", "I"), "the bars of a truss do not bend")
    if not any("E" in dict(member.parts) and _uses_modulus(problem, member.is_bar) for member in structure.members):
        yield Idle(("E",), "the rigidity is given whole")


def _uses_modulus(problem: Problem[Structure], is_bar: bool) -> bool:
    parts = {name for member in problem.subject.members for name, _ in member.parts}
    wholes = {"AE", "EA"} if is_bar else {"EI"}
    return bool(parts & {"I", "A"}) or wholes.isdisjoint(problem.keys)


def _at_collapse(problem: Problem[Structure], asked: set[str]) -> Iterator[Idle]:
    structure = problem.subject
    is_design = "design_load_factor" in asked or ("load_factor" in asked and not structure.loads)
    if not is_design:
        why = "it is used only for design_load_factor. To factor the loads, write 'load_factor' in its place"
        yield Idle(("safety_factor",), why)
        if asked.isdisjoint(_AT_YIELD):
            yield Idle(("shape_factor",), "the collapse load depends only on Mp")
    if "symbol" not in asked:
        yield Idle(("load_factor",), "it is used only to find Mp, or a load that is a symbol")
    if (
        "Mp" in problem.keys
        and asked.isdisjoint(_AT_YIELD)
        and not is_design
        and not any(m.is_bar for m in structure.members)
    ):
        yield Idle(("section", "fy"), "Mp is given")
    if not any(member.is_bar or member.section for member in structure.members):
        yield Idle(("fy",), "it gives Mp only together with a 'section'")
