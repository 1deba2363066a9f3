"""Choosing the redundants as a person would, or checking the user's own."""

from collections.abc import Iterator, Sequence

from tutor.algebra.exact import ZERO
from tutor.errors import ProblemError, listed
from tutor.model.quantities import Quantity, of_end, of_joint
from tutor.model.structure import Structure, Support
from tutor.steps.redundants.primary import Primary
from tutor.steps.redundants.self_stress import SelfStress


def choose_primary(structure: Structure, wanted: Sequence[Quantity] = (), moments_first: bool = False) -> Primary:
    """With `moments_first`, the moments at the supports are released before any force."""
    stress = SelfStress(structure)
    candidates = list(dict.fromkeys(_candidates(structure, stress.degree, moments_first)))
    if wanted:
        _check(stress, wanted, candidates)
    redundants = _earliest(stress, [force for force in wanted or candidates if stress.is_settled(force)])
    if not wanted:
        redundants.sort(key=lambda force: _position(structure, force))
    bars = tuple(m for m in structure.members if m.is_bar and stress.is_settled(of_end("F", m.ends[0])))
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
    kept = {s.joint: [force.name for force in _reactions(s) if force not in released] for s in structure.supports}
    return next((joint for joint, names in kept.items() if names == ["M"]), None)


def _candidates(structure: Structure, degree: int, moments_first: bool) -> Iterator[Quantity]:
    supports = _weakest_first(structure)
    bending = [member for member in structure.members if not member.is_bar]
    if structure.kind == "truss":
        # Where one bar alone reaches a support, it is that bar's force that a person would name.
        braced = [support for support in supports if len(structure.ends_at[support.joint]) > 1]
        yield from (of_joint("H", support.joint) for support in braced if len(support.holds) == 2)
        yield from (force for support in braced if len(support.holds) == 1 for force in _reactions(support))
    # A bar that does not fit comes first, and then the diagonals.
    bars = sorted(structure.members, key=lambda m: (structure.free_stretch(m) != 0, m.chord.x * m.chord.y != 0))[::-1]
    yield from (of_end("F", member.ends[0]) for member in bars if member.is_bar)
    if moments_first or (structure.kind == "beam" and degree > 1):
        for joint, support in structure.support_at.items():
            if support.resists_rotation:
                yield of_joint("M", joint)
            elif len(ends := structure.rigid_ends_at(joint)) == 2:
                yield of_end("M", ends[1])
    yield from (force for support in supports for force in _reactions(support))
    # An arc can be hinged or cut right through, but it cannot slide.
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
    return sorted(supports, key=lambda s: (s.k is not None, -s.reaction_count, s not in outer))[::-1]


def _reactions(support: Support) -> list[Quantity]:
    forces = ["V" if held.y != 0 else "H" for held in support.holds]
    return [of_joint(name, support.joint) for name in ["M"] * support.resists_rotation + forces]


def _check(stress: SelfStress, wanted: Sequence[Quantity], candidates: list[Quantity]) -> None:
    structure, degree, count = stress.structure, stress.degree, len(wanted)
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
