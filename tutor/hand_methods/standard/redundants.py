"""What may be removed from a structure to leave standard cases: a reaction, a bar, a hinge or a support moment."""

from collections.abc import Iterator
from dataclasses import dataclass

from tutor.hand_methods.standard.parts import bending_ends
from tutor.model.quantities import Quantity, of_end, of_joint
from tutor.model.structure import Member, Structure, Support
from tutor.model.units import FORCE, MOMENT, Dimension

REACTIONS = {"dv": "V", "dh": "H", "theta": "M"}
REACTION_SIGNS = {"dv": -1, "dh": 1, "theta": 1}  # A reaction is upward, and a deflection downward.


@dataclass(frozen=True)
class Push:
    """Where a redundant acts, and in which sense. `member` says on which side of a cut."""

    joint: str
    way: str
    sign: int
    member: Member | None = None


@dataclass(frozen=True)
class Redundant:
    kind: str  # support, bar, hinge or moment; or load, for a known reaction that is applied as one.
    place: str  # The joint, or the bar.
    quantity: Quantity | str
    symbol: str
    pushes: tuple[Push, ...]

    @property
    def dimension(self) -> Dimension:
        return MOMENT if self.pushes[0].way == "theta" else FORCE


def ways_held(support: Support) -> list[str]:
    ways = ["dv" if held.x == 0 else "dh" for held in support.holds]
    return [*ways, "theta"] if support.resists_rotation else ways


def is_elastic(support: Support, way: str) -> bool:
    return (support.rotational_k if way == "theta" else support.k) is not None


def candidates(structure: Structure, is_flat: bool) -> list[Redundant]:
    """In the order that a textbook would try them."""
    supports = [support for support in structure.supports if bending_ends(structure, support.joint)]
    held = [(support, way) for support in supports[::-1] for way in ways_held(support) if way != "dh" or not is_flat]
    springs = [_reaction(support, way) for support, way in held if is_elastic(support, way)]
    bars = [_bar(structure, member) for member in structure.members if member.is_bar]
    rigid = [(support, way) for support, way in held if not is_elastic(support, way)]
    rigid.sort(key=lambda pair: (pair[0].resists_rotation, not _is_inner(structure, pair[0].joint)))
    reactions = [_reaction(support, way) for support, way in rigid]
    if not is_flat:
        return [*springs, *bars, *reactions]
    moments = list(_support_moments(structure))
    hinges = [_hinge(structure, joint) for joint in structure.hinges if _is_inner(structure, joint)]
    if _has_two_equal_spans(structure):
        return [*springs, *bars, *hinges, *reactions, *moments]
    return [*springs, *bars, *hinges, *moments, *reactions]


def _is_inner(structure: Structure, joint: str) -> bool:
    return len(bending_ends(structure, joint)) == 2


def _has_two_equal_spans(structure: Structure) -> bool:
    """Without its middle support, it is then the best-known case of all."""
    places = sorted((structure.places[joint].x for joint in structure.support_at), key=structure.ordering.sample)
    return len(places) == 3 and places[1] - places[0] == places[2] - places[1]


def _reaction(support: Support, way: str) -> Redundant:
    quantity = of_joint(REACTIONS[way], support.joint)
    return Redundant("support", support.joint, quantity, quantity.key, (Push(support.joint, way, REACTION_SIGNS[way]),))


def _bar(structure: Structure, bar: Member) -> Redundant:
    """Its tension pulls its lower end up, or its right end to the left."""
    way = "dv" if bar.along.x == 0 else "dh"
    far, near = bar.ends if bar.along.y - bar.along.x == 1 else bar.ends[::-1]
    quantity = of_end("F", bar.ends[0])
    return Redundant("bar", bar.name, quantity, quantity.key, (Push(far.near, way, -1), Push(near.near, way, 1)))


def _sides(structure: Structure, joint: str) -> list[Member]:
    """The left one first."""
    ends = sorted(bending_ends(structure, joint), key=lambda end: structure.member(end).toward(end).x)
    return [structure.member(end) for end in ends]


def _hinge(structure: Structure, joint: str) -> Redundant:
    left, right = _sides(structure, joint)
    pushes = (Push(joint, "dv", -1, left), Push(joint, "dv", 1, right))
    return Redundant("hinge", joint, f"hinge_force_{joint}", f"S_{joint}", pushes)


def _support_moments(structure: Structure) -> Iterator[Redundant]:
    """The sagging moment over each inner support of a continuous beam."""
    if structure.kind != "beam":
        return
    for joint in structure.support_at:
        is_plain = joint not in structure.hinges and structure.couple_at(joint) == 0
        if is_plain and _is_inner(structure, joint) and structure.turns_freely_at(joint):
            left, right = _sides(structure, joint)
            pushes = (Push(joint, "theta", -1, left), Push(joint, "theta", 1, right))
            yield Redundant("moment", joint, Quantity("BM", MOMENT, at=structure.places[joint].x), f"M_{joint}", pushes)
