"""The opening step: the data in one set of units."""

from contextlib import nullcontext
from dataclasses import replace
from typing import Any

from tutor.errors import listed
from tutor.model.loads import SpreadLoad
from tutor.model.problem import Conversion, Problem
from tutor.model.quantities import COUNTS
from tutor.model.sections import Section
from tutor.model.structure import Member, Shearing, Structure
from tutor.model.units import AREA, DEFLECTION, FORCE, LENGTH, PLAN_AREA, RIGIDITY, STIFFNESS
from tutor.notation.expressions import working_form
from tutor.notation.markup import Markup, Word, row
from tutor.notation.names import symbol_markup
from tutor.working.detail import EXAM, FULL
from tutor.working.method import Method
from tutor.working.prose import Prose
from tutor.working.recorder import Working
from tutor.working.terms import Number, Value, given, named, plain, sqrt

_MOST_LENGTHS = 12
_WORDS = {
    "point": "load",
    "udl": "load",
    "uvl": "load",
    "at": "distance",
    "from": "distance",
    "to": "distance",
    "ex": "eccentricity",
    "ey": "eccentricity",
    "inner": "inner diameter",
    "P_safe": "safe load",
}


def record_data(work: Working, problem: Problem[Any], method: Method) -> None:
    work.step("Data")
    _record_conversions(work, problem, _is_only_for_stresses(problem, method))
    structure = problem.subject
    only_counts = bool(problem.find) and all(quantity.name in COUNTS for quantity in problem.find)
    if not isinstance(structure, Structure) or only_counts:
        return
    deforms = any((quantity.of or quantity).name in ("dv", "dh", "theta", "U") for quantity in problem.find)
    by_statics = not method.uses_stiffness and not deforms
    if not _is_only_for_stresses(problem, method):
        _record_sections(work, structure)
    with work.only(FULL) if by_statics else nullcontext():
        _record_rigidities(work, structure)
        _record_shear_rigidities(work, structure)
        _record_pontoons(work, structure)
    uses_lengths = not by_statics and method.uses_lengths
    members = [member for member in structure.members if uses_lengths or _is_loaded_along(structure, member)]
    with work.only(EXAM, FULL):
        _record_slanting_lengths(work, members)


def _is_loaded_along(structure: Structure, member: Member) -> bool:
    return any(not load.per_horizontal for load in structure.loads_of(SpreadLoad, member.name))


def _is_only_for_stresses(problem: Problem[Any], method: Method) -> bool:
    """Whether the forces are found with no use of the members' sizes. A step on stresses works its own section."""
    structure = problem.subject
    if not isinstance(structure, Structure) or not problem.find:
        return False
    if any((quantity.of or quantity).name not in ("V", "H", "M", "F", "BM", "SF", "AF") for quantity in problem.find):
        return False
    if any(member.fy is not None or "E" in dict(member.parts) for member in structure.members):
        return False
    return not method.uses_stiffness


def _record_conversions(work: Working, problem: Problem[Any], without_sizes: bool) -> None:
    if without_sizes and all(each.name in ("E", "EI", "AE", "Mp") for each in problem.symbols):
        kept = [each for each in problem.conversions if each.dimension not in (DEFLECTION, AREA)]
        problem = replace(problem, conversions=tuple(kept))
    if problem.conversions:
        work.say(f"Work in {problem.units.force} and {problem.units.length}.")
    joints = problem.subject.places if isinstance(problem.subject, Structure) else {}
    names = [conversion.name for conversion in problem.conversions]
    for conversion in problem.conversions:
        is_position = conversion.name in joints and conversion.dimension.length == 1
        label = Word(f"position of {conversion.name}") if is_position else _label(conversion.name)
        if names.count(conversion.name) > 1 and (members := _members_with(conversion, problem)):
            what = Prose(("Area" if conversion.name == "A" else label, f" of {listed(members)}"))
            record_conversion(work, conversion, what)
        elif names.count(conversion.name) > 1 or isinstance(label, Word):  # No symbol is given two values.
            what = Prose((Word(label.text.capitalize()) if isinstance(label, Word) else label,))
            record_conversion(work, conversion, what)
        else:
            work.show(label, Value(as_typed(conversion), conversion.value), replace(conversion.dimension, fine=False))


def _members_with(conversion: Conversion, problem: Problem[Any]) -> list[str]:
    if not isinstance(problem.subject, Structure):
        return []
    names = []
    for member in problem.subject.members:
        properties = {"EI": member.EI, "AE": member.AE, "Mp": member.Mp, **dict(member.parts)}
        if properties.get(conversion.name) == conversion.value:
            names.append(member.name)
    return names


def as_typed(conversion: Conversion) -> Markup:
    return row(working_form(conversion.typed), Word("°" if conversion.unit == "°" else f" {conversion.unit}"))


def record_conversion(work: Working, conversion: Conversion, what: Prose | str = "") -> None:
    work.show(as_typed(conversion), Number(conversion.value), replace(conversion.dimension, fine=False), what)


def _label(key: str) -> Markup:
    if key in ("alpha", "EI", "AE", "Mp", "fy") or len(key) == 1:
        return symbol_markup(key)
    return Word(_WORDS.get(key, key.replace("_", " ")))


def _record_slanting_lengths(work: Working, members: list[Member]) -> None:
    groups: dict[tuple[Any, Any], list[str]] = {}
    for member in members:
        run, rise = (-side if work.ordering.sample(side) < 0 else side for side in (member.chord.x, member.chord.y))
        if run != 0 and rise != 0 and member.through is None:
            groups.setdefault((run, rise), []).append(member.name)
    if len(groups) > _MOST_LENGTHS:
        return
    for (run, rise), names in groups.items():
        length = sqrt(Number(run) ** 2 + Number(rise) ** 2)
        work.show(f"L_{{{names[0]}}}", length, LENGTH, reason=f"Length of {listed(names)}")


def _record_sections(work: Working, structure: Structure) -> None:
    groups: dict[tuple[Section, bool, Any], list[str]] = {}
    for member in structure.members:
        if member.section is not None:
            groups.setdefault((member.section, member.is_bar, member.fy), []).append(member.name)
    for (section, is_bar, fy), names in groups.items():
        from tutor.steps.sections.of_a_member import record_for_member

        work.heading(f"Section of {listed(names)}")
        record_for_member(work.case(f"section_{names[0]}"), section, is_bar, fy)


def _record_pontoons(work: Working, structure: Structure) -> None:
    springs = sum(support.k is not None for support in structure.supports)
    for support in structure.supports:
        if support.pontoon:
            water, area = named("γ_w", support.pontoon[0]), named(f"A_{{{support.joint}}}", support.pontoon[1])
            work.explain("A pontoon that sinks by $δ$ displaces more water, so the upthrust rises by $γ_w Aδ$.")
            why = f"The pontoon at {support.joint} acts as a spring"
            work.show(f"k_{{{support.joint}}}" if springs > 1 else "k", water * area, STIFFNESS, why)


def _record_shear_rigidities(work: Working, structure: Structure) -> None:
    groups: dict[Shearing, list[str]] = {}
    for member in structure.members:
        if member.shearing:
            groups.setdefault(member.shearing, []).append(member.name)
    for shearing, names in groups.items():
        G, A, factor = given(G=shearing.G, A=shearing.area, f_s=shearing.shape_factor)
        if len(groups) == 1:
            if structure.member(names[0]).section:
                work.show("A", shearing.area, PLAN_AREA, "Area of the section")
            work.show("GA_s", G * A / factor, FORCE, "Shear rigidity, with the shape factor $f_s$")
        else:
            work.show(Word(f"Shear rigidity of {listed(names)}"), G * plain(A) / factor, FORCE)


def _record_rigidities(work: Working, structure: Structure) -> None:
    for whole, part, dimension in (("EI", "I", RIGIDITY), ("AE", "A", FORCE)):
        groups: dict[tuple[Any, Any], list[str]] = {}
        for member in structure.members:
            parts = dict(member.parts)
            if "E" in parts and part in parts and getattr(member, whole) is not None and parts["E"].is_number:
                groups.setdefault((parts["E"], parts[part]), []).append(member.name)
        for (modulus, size), names in groups.items():
            factors = {"E": named("E", modulus), part: named(part, size)}
            first, second = (factors[letter] for letter in whole)
            if len(groups) == 1:
                work.show(whole, first * second, dimension)
            else:
                product = plain(first) * plain(second)
                work.show(f"{whole}_{{{names[0]}}}", product, dimension, f"For {listed(names)}")
