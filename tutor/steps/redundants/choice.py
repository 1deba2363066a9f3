"""Choosing the redundants as a person would, or checking the user's own."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from tutor.algebra.exact import ZERO
from tutor.errors import ProblemError, listed
from tutor.model.quantities import Quantity, of_end, of_joint
from tutor.model.structure import Member, Structure, Support
from tutor.steps.redundants.primary import Primary
from tutor.steps.redundants.self_stress import SelfStress
from tutor.steps.redundants.symmetry import symmetry_of


def choose_primary(structure: Structure, wanted: Sequence[Quantity] = (), moments_first: bool = False) -> Primary:
    """With `moments_first`, the moments at the supports are released before any force."""
    stress = SelfStress(structure)
    return _release(stress, wanted, _candidates(structure, stress.degree, moments_first))


def choose_as_asked(structure: Structure, asked: Sequence[Quantity], moments_first: bool = False) -> Primary:
    """The forces that the question asks for, where a person would release those; and a thrust is taken inward."""
    stress = SelfStress(structure)
    if moments_first and stress.degree > 1:
        return _release(stress, (), _candidates(structure, stress.degree, moments_first))
    usual = _candidates(structure, stress.degree, moments_first=False)
    primary = _release(stress, (), [*_preferred(structure, stress.degree, asked), *usual])
    thrusts = [force for force in primary.redundants if force.name == "H"]
    if len(thrusts) != 1 or len(structure.supports) != 2:
        return primary
    here = structure.places[str(thrusts[0].joint)]
    offsets = [structure.ordering.sample(here.x - structure.places[support.joint].x) for support in structure.supports]
    return replace(primary, inward=thrusts[0]) if max(offsets) > 0 else primary


def _preferred(structure: Structure, degree: int, asked: Sequence[Quantity]) -> list[Quantity]:
    if structure.kind == "beam":
        return _preferred_in_a_beam(structure, degree, asked)
    images = symmetry_of(structure)
    if structure.kind == "frame":
        if images and degree > 1:
            return [moment for moment in _support_moments(structure) if moment.joint]
        hinges = [support.joint for support in structure.supports if support.reaction_count == len(support.holds) == 2]
        return [force for force in asked if degree == 1 and force.name == "H" and force.joint in hinges]
    if any(map(structure.free_stretch, structure.members)):
        return []
    if images:
        return [of_end("F", bar.ends[0]) for bar in structure.members if _is_on_the_axis(bar, images)]
    if sum(support.reaction_count for support in structure.supports) > 3:
        return []
    bars = [structure.member(force.end) for force in asked if force.name == "F" and force.end]
    diagonals = [bar for bar in bars if bar.chord.x * bar.chord.y != 0]
    return [of_end("F", bar.ends[0]) for bar in diagonals if len(diagonals) <= degree]


def _is_on_the_axis(bar: Member, images: dict[str, str]) -> bool:
    return all(images[joint] == joint for joint in bar.ends[0])


def _preferred_in_a_beam(structure: Structure, degree: int, asked: Sequence[Quantity]) -> list[Quantity]:
    if degree == 2 and all(support.resists_rotation for support in structure.supports) and not symmetry_of(structure):
        return _reactions(_weakest_first(structure)[0])  # A cantilever has the shortest moments to integrate.
    asks_reactions = any(quantity.name == "V" for quantity in asked)
    if any(quantity.name in ("M", "BM") for quantity in asked) and not asks_reactions:
        return list(_support_moments(structure))
    supports = _weakest_first(structure)
    props = [support for support in supports if not support.resists_rotation]
    if props and (degree <= 2 or asks_reactions):
        return [force for support in supports for force in _reactions(support)]
    return []


def _release(stress: SelfStress, wanted: Sequence[Quantity], in_order: Iterable[Quantity]) -> Primary:
    structure = stress.structure
    candidates = list(dict.fromkeys(in_order))
    if wanted:
        _check(stress, wanted, candidates)
    redundants = _earliest(stress, [force for force in wanted or candidates if stress.is_settled(force)])
    if not wanted:
        redundants.sort(key=lambda force: _position(structure, force))
    bars = tuple(bar for bar in structure.members if bar.is_bar and stress.is_settled(of_end("F", bar.ends[0])))
    idle = []
    if stress.idle:
        thrusts = [of_joint("H", support.joint) for support in _weakest_first(structure) if len(support.holds) == 2]
        idle = _earliest(stress, [*redundants, *wanted, *thrusts, *candidates])[len(redundants) :]
    return Primary(structure, tuple(redundants), tuple(idle), bars)


def _position(structure: Structure, force: Quantity) -> tuple[bool, int]:
    """Joint by joint, and then bar by bar."""
    if force.end and structure.member(force.end).is_bar:
        return True, structure.members.index(structure.member(force.end))
    return False, list(structure.places).index(force.end.near if force.end else str(force.joint))


def _earliest(stress: SelfStress, candidates: list[Quantity]) -> list[Quantity]:
    """As many as can be released, passing over any that would leave a support holding rotation alone."""
    chosen = stress.independent(list(dict.fromkeys(candidates)))
    if joint := _stranded(stress.structure, chosen):
        last = [force for force in chosen if force.joint == joint][-1]
        return _earliest(stress, [force for force in candidates if force != last])
    return chosen


def _stranded(structure: Structure, released: Sequence[Quantity]) -> str | None:
    """The joint of a support that would be left holding rotation alone."""
    for support in structure.supports:
        if [force.name for force in _reactions(support) if force not in released] == ["M"]:
            return support.joint
    return None


def _candidates(structure: Structure, degree: int, moments_first: bool) -> Iterator[Quantity]:
    """Every force that could be released, in the order that a person would think of them."""
    supports = _weakest_first(structure)
    if structure.kind == "truss":
        # Where one bar alone reaches a support, it is that bar's force that a person would name.
        braced = [support for support in supports if len(structure.ends_at[support.joint]) > 1]
        yield from (of_joint("H", support.joint) for support in braced if len(support.holds) == 2)
        yield from (force for support in braced if len(support.holds) == 1 for force in _reactions(support))
    yield from _bar_forces(structure)
    if moments_first or (structure.kind == "beam" and degree > 1):
        yield from _support_moments(structure)
    for support in supports:
        yield from _reactions(support)
    yield from _forces_at_cuts(structure)


def _bar_forces(structure: Structure) -> list[Quantity]:
    """A bar that does not fit comes first, and then the diagonals. Of two alike, the later."""

    def preference(bar: Member) -> tuple[bool, bool]:
        return structure.free_stretch(bar) != 0, bar.chord.x * bar.chord.y != 0

    bars = [member for member in reversed(structure.members) if member.is_bar]
    return [of_end("F", bar.ends[0]) for bar in sorted(bars, key=preference, reverse=True)]


def _support_moments(structure: Structure) -> Iterator[Quantity]:
    for joint, support in structure.support_at.items():
        if support.resists_rotation:
            yield of_joint("M", joint)
        elif len(ends := structure.rigid_ends_at(joint)) == 2:
            yield of_end("M", ends[1])


def _forces_at_cuts(structure: Structure) -> Iterator[Quantity]:
    """An arc can be hinged or cut right through, but it cannot slide."""
    bending = [member for member in structure.members if not member.is_bar]
    is_solid = not (structure.hinges or structure.releases)
    for member in bending:
        end = member.ends[0]
        if member.arc is None or is_solid:
            yield from (of_end("M", end), of_end("SF", end, ZERO), of_end("F", end))
    yield from (of_end("M", end) for member in bending for end in member.ends)


def _weakest_first(structure: Structure) -> list[Support]:
    """The firmest support is the last to be released. With nothing fixed, the outer ones are left to span."""
    supports = structure.supports
    spanning = not any(support.resists_rotation for support in supports)
    outer = (supports[0], supports[-1]) if spanning and supports else ()

    def weakness(support: Support) -> tuple[bool, int, bool]:
        return support.k is not None, -support.reaction_count, support not in outer

    return sorted(supports, key=weakness)[::-1]  # Of two alike, the later.


def _reactions(support: Support) -> list[Quantity]:
    forces = ["V" if held.y != 0 else "H" for held in support.holds]
    names = ["M", *forces] if support.resists_rotation else forces
    return [of_joint(name, support.joint) for name in names]


def _check(stress: SelfStress, wanted: Sequence[Quantity], candidates: list[Quantity]) -> None:
    structure, degree = stress.structure, stress.degree
    count = len(wanted)
    usual = _earliest(stress, [force for force in candidates if stress.is_settled(force)])
    fix = f"One choice is 'redundants: [{', '.join(map(str, usual))}]'." if usual else "Remove 'redundants'."
    if not degree <= count <= len(stress.states):
        needed = f"needs {degree}" if degree else "needs none"
        raise ProblemError(f"'redundants' names {count}, but this {structure.kind} {needed}.", fix)
    independent = stress.independent(wanted)
    for index, force in enumerate(wanted):
        if force not in independent:
            others = f" as well as {listed(wanted[:index])}" if stress.independent([force]) else ""
            raise ProblemError(
                f"Releasing {force}{others} would leave the {structure.kind} unstable: equilibrium needs that force.",
                fix,
            )
    if sum(map(stress.is_settled, wanted)) < degree:
        loose = listed(force for force in wanted if not stress.is_settled(force))
        raise ProblemError(
            f"Compatibility cannot find {loose}, which a force along members that do not stretch would change.",
            f"{fix} Or give the members an AE.",
        )
    if joint := _stranded(structure, wanted):
        raise ProblemError(f"These redundants would leave the support at {joint} holding nothing but rotation.", fix)
