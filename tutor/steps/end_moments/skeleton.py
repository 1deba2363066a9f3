"""How a displacement method sees a structure: overhangs, spans, pinned ends and joints that turn."""

from dataclasses import replace
from functools import cached_property

from tutor.errors import listed
from tutor.model.geometry import RIGHT, UP
from tutor.model.structure import End, Member, Structure


class Skeleton:
    def __init__(self, structure: Structure, whole: bool = False) -> None:
        """With `whole`, overhangs count as spans like any other."""
        self.structure = structure
        self.overhangs = [] if whole else _overhangs(structure)  # The inner end of each, tips first.
        hanging = {structure.member(end) for end in self.overhangs}
        self.spans = [member for member in structure.members if member not in hanging]
        tips = {end.far for end in self.overhangs}
        self.joints = [name for name in structure.places if name not in tips]

    @cached_property
    def core(self) -> Structure:
        """Without its overhangs."""
        joints = tuple(joint for joint in self.structure.joints if joint.name in self.joints)
        return replace(self.structure, joints=joints, members=tuple(self.spans))

    def hanging_from(self, joint: str) -> list[End]:
        return [end for end in self.overhangs if end.near == joint]

    def beyond(self, end: End) -> list[End]:
        """An overhang, and all that hangs from its tip."""
        return [end, *(further for next_ in self.hanging_from(end.far) for further in self.beyond(next_))]

    def root_of(self, joint: str) -> str:
        """The joint of the core that carries this one."""
        return next((self.root_of(end.near) for end in self.overhangs if end.far == joint), joint)

    def is_held(self, joint: str) -> bool:
        support = self.structure.support_at.get(joint)
        return support is not None and support.holds_rotation

    def is_pinned(self, end: End) -> bool:
        """Whether statics alone gives the moment at this end of a span."""
        return self.structure.is_released(end) or not (self.is_held(end.near) or end.near in self.turning)

    @cached_property
    def turning(self) -> list[str]:
        """The joints whose rotations are unknown."""
        sprung = {support.joint for support in self.structure.supports if support.rotational_k is not None}
        return [
            joint
            for joint in self.joints
            if not self.is_held(joint) and len(self.core.rigid_ends_at(joint)) >= (1 if joint in sprung else 2)
        ]

    @cached_property
    def is_level_beam(self) -> bool:
        """A beam whose bending has nothing to do with any movement along it."""
        holds = (held for support in self.structure.supports for held in support.holds)
        return self.structure.kind == "beam" and all(held in (UP, RIGHT) for held in holds)

    def objection(self) -> str | None:
        """What the slope-deflection equation, on which all of these methods rest, cannot describe."""
        members = self.structure.members
        faults: list[tuple[list[Member], str]] = [
            ([m for m in members if m.through], "it needs straight members, but {} curved"),
            ([m for m in members if m.is_bar], "it takes members to bend without stretching, but {} pin-ended"),
            ([m for m in self.spans if m.is_tapered], "it needs EI constant along each span, but {} tapered"),
            ([m for m in self.spans if m.EI is None], "it needs a finite EI in each span, but {} rigid"),
            (
                [m for m in self.spans if m.AE is not None and not self.is_level_beam],
                "it takes members to be inextensible, but {} given an AE",
            ),
        ]
        for culprits, text in faults:
            if culprits:
                return text.format(f"{listed(m.name for m in culprits[:4])} {'are' if len(culprits) > 1 else 'is'}")
        return None


def _overhangs(structure: Structure) -> list[End]:
    remaining = {joint: list(ends) for joint, ends in structure.ends_at.items()}
    found = []
    while tip := next((j for j, ends in remaining.items() if len(ends) == 1 and j not in structure.support_at), None):
        inner = remaining[tip].pop().opposite
        remaining[inner.near].remove(inner)
        found.append(inner)
    return found
