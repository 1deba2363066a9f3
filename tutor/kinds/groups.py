"""Names in `find` that stand for several quantities: `reactions`, `end moments`, `member forces`, `SFD` and `BMD`."""

import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import Any

from tutor.errors import ProblemError
from tutor.kinds.other_names import significant_words
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.space_truss import REACTIONS, SpaceTruss
from tutor.model.structure import Structure
from tutor.reading.derived import bars_of
from tutor.readonly import readonly
from tutor.steps.joint_forces import reactions_of
from tutor.working.findable import Findables

_NAMES = {
    "reactions": "reactions, support reactions, reactions supports",
    "end moments": "end moments, final moments, final end moments, member end moments",
    "support moments": "support moments",
    "member forces": "member forces, forces members, bar forces, forces, axial forces",
    "SF": "SFD, shear force diagram, SF diagram, shear diagram",
    "SF BM": "SFD and BMD, SF and BM diagrams, shear force and bending moment diagrams",
    "BM": "BMD, bending moment diagram, BM diagram, moment diagram",
}
_A_REACTION = re.compile(r"(?:vertical |horizontal )?reaction|horizontal (?:thrust|tension)$|support moment")


@readonly
class Group:
    quantities: tuple[Quantity, ...]
    diagrams: tuple[str, ...] = ()  # The quantities that are to be drawn.
    unboxed: tuple[Quantity, ...] = ()  # Those that exist, but that no examiner asks for.
    words: str = ""  # How a question asks for them all.


def group_named(
    text: str, problem: Problem[Any], declared: Findables, formal: Callable[[str], Quantity]
) -> Group | None:
    wanted = significant_words(text) - {"all", "draw", "find"}
    name = next((name for name, ways in _NAMES.items() if wanted in map(significant_words, ways.split(", "))), "")
    subject = problem.subject
    diagrams = tuple(each for each in name.split() if each in ("SF", "BM"))
    if diagrams and problem.kind != "truss":
        spellings = [f"{which}({each})" for each in diagrams for which in ("max", "min")]
    elif name and isinstance(subject, Structure | SpaceTruss):
        spellings = _of_a_structure(name, subject)
    else:
        spellings = _declared(name, wanted, subject, declared)
    found = []
    for spelling in spellings:
        with suppress(ProblemError):
            found.append(formal(spelling))
    if not found:
        if name:
            raise ProblemError(f"This {problem.kind} has no '{text}' to find.")
        return None
    if name == "reactions" and isinstance(subject, Structure):
        unboxed = tuple(each for each in found if each not in reactions_of(subject))
        return Group(tuple(found), unboxed=unboxed, words="the reactions")
    if name in ("end moments", "support moments"):
        return Group(tuple(found), words=f"the {name}")
    return Group(tuple(found), diagrams)


def repeated_moments(groups: Sequence[Group], subject: Any) -> list[Quantity]:
    """The moments among "the reactions" that are also asked for as a support moment or an end moment."""
    if not isinstance(subject, Structure):
        return []
    asked = [quantity for group in groups for quantity in group.quantities]
    joints = {each.end.near for each in asked if each.name == "M" and each.end}
    places = {each.at for each in asked if each.name == "BM" and each.end is None}
    joints |= {joint for joint, place in subject.places.items() if subject.kind == "beam" and place.x in places}
    joints |= {each.end.near for each in asked if each.name == "BM" and each.end and each.at == 0}
    alone = {joint for joint in joints if len(subject.ends_at[joint]) == 1 and subject.couple_at(joint) == 0}
    return [
        each for group in groups if group.words for each in group.quantities if each.name == "M" and each.joint in alone
    ]


def words_of(groups: Sequence[Group], subject: Any) -> dict[str, str]:
    """By the text of each quantity. The two end moments of a fixed beam have a name, however they were typed."""
    words = {str(quantity): group.words for group in groups if group.words for quantity in group.quantities}
    if isinstance(subject, Structure) and subject.kind == "beam" and len(subject.supports) == 2:
        fixed = {support.joint for support in subject.supports if support.holds_rotation}
        moments = [each for group in groups for each in group.quantities if each.name == "M" and each.end]
        if len(fixed) == len(moments) == 2 and {each.end.near for each in moments if each.end} == fixed:
            words |= dict.fromkeys(map(str, moments), "the fixed-end moments")
    return words


def _of_a_structure(name: str, structure: Structure | SpaceTruss) -> list[str]:
    if name == "member forces":
        return [f"F_{end}" for end in bars_of(structure)]
    if isinstance(structure, SpaceTruss):
        held = [f"{REACTIONS[axis]}_{joint}" for joint, axes in structure.supports for axis in axes]
        return held if name == "reactions" else []
    if name == "end moments":
        return [f"M_{end}" for member in structure.members if not member.is_bar for end in member.ends]
    if name == "support moments" and structure.kind != "truss":
        return [f"support moment at {support.joint}" for support in structure.supports]
    spellings = []
    for support in structure.supports if name == "reactions" else ():
        if any(held.y != 0 for held in support.holds):
            spellings.append(f"V_{support.joint}")
        if any(held.x != 0 for held in support.holds):
            spellings.append(f"H_{support.joint}")
        if support.resists_rotation:
            spellings.append(f"M_{support.joint}")
    return spellings


def _declared(name: str, wanted: frozenset[str], subject: Any, declared: Findables) -> list[str]:
    """A kind's reactions; or all that a plural such as "principal stresses" names."""
    if name == "reactions" and isinstance(getattr(subject, "fixed", None), tuple):  # A bar or a shaft.
        return [f"{'R' if 'R' in declared else 'T'}_{place}" for place in subject.fixed]
    if name == "reactions":
        names = [each.name for each in declared if _A_REACTION.match(each.words)]
        if getattr(subject, "hinges", 0):  # An arch's ends are then hinged.
            names = [each for each in names if not each.startswith("M_")]
    else:
        singular = frozenset(re.sub("(?<=ss)es$|(?<!s)s$", "", word) for word in wanted)
        is_plural = singular != wanted and not any(wanted <= significant_words(each.words) for each in declared)
        names = [each.name for each in declared if is_plural and singular <= significant_words(each.words)]
    return [*names, *(f"{each}_{node}" for each in names for node in getattr(subject, "nodes", ()))]
