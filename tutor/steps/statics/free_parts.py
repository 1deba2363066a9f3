"""A determinate structure cut open into trees, so that any section has two clear sides."""

from collections.abc import Iterable
from dataclasses import replace

from tutor.algebra.exact import ONE
from tutor.mechanics.assembly import Assembly
from tutor.model.geometry import RIGHT, UP, Vector
from tutor.model.quantities import of_end, of_joint
from tutor.model.structure import End, Member, Structure
from tutor.model.units import FORCE, MOMENT
from tutor.readonly import readonly
from tutor.steps.applied import Applied
from tutor.steps.free_body import ActingCouple, FreeBody, Hold, Resultant
from tutor.steps.joint_forces import only_bends, reaction_unknown
from tutor.steps.statics.marks import Renaming, usual_names
from tutor.steps.sums import times
from tutor.steps.trusses.slopes import Slopes
from tutor.working.naming import CLOCKWISE, RIGHTWARD, UPWARD
from tutor.working.recorder import Unknown, unknown
from tutor.working.terms import Term

_ACTIONS = ("moment", "shear", "axial")
_CARRIES = {"Q": "shear", "N": "axial"}
_SENSES = {"X": RIGHTWARD, "Y": UPWARD}


def redundancy(structure: Structure) -> int:
    """By rank. A beam with nothing acting along it is counted under vertical load only."""
    count = Assembly(structure).redundancy
    if only_bends(structure):
        holds = sum(RIGHT in support.holds for support in structure.supports)
        count -= max(holds - 1 - sum(action == "axial" for _, action in structure.releases), 0)
    return count


@readonly
class UnknownAction:
    """An unknown force, or with no direction a clockwise couple, on a joint or on a member's cut end."""

    size: Unknown
    direction: Vector | None
    on: str | End
    sign: int = 1

    @property
    def joint(self) -> str:
        return self.on if isinstance(self.on, str) else self.on.near


@readonly
class Part:
    """What a cut sets free. It may be just the cut end of a member, with no joint at all."""

    members: tuple[Member, ...]
    joints: tuple[str, ...]
    ends: tuple[End, ...]  # The cut ends in it.


class FreeParts:
    """Bars are taken out, and each closed loop is cut at a release; the forces they carried join the reactions."""

    def __init__(self, applied: Applied, renamed: Renaming | None = None) -> None:
        renamed = renamed or usual_names(applied.work)
        self.applied = applied
        self.work = applied.work
        self.structure = applied.structure
        self.slopes = Slopes(self.work, self.structure)
        self.flat = only_bends(self.structure)
        self.cuts = self._choose_cuts()
        reactions = list(self._reactions())
        actions = [*reactions, *self._bar_forces(), *self._cut_forces()]
        sizes = {action.size: renamed(action.size) for action in actions}
        self.actions = [replace(action, size=sizes[action.size]) for action in actions]
        self.support_actions = self.actions[: len(reactions)]
        self.unknowns = list(sizes.values())
        self.reactions = [sizes[action.size] for action in reactions]

    def released(self, end: End) -> list[str]:
        return [action for action in _ACTIONS if self.structure.is_released(end, action)]

    def _choose_cuts(self) -> list[End]:
        group = {joint: {joint} for joint in self.structure.places}
        bending = [member for member in self.structure.members if not member.is_bar]
        cuts = []
        for member in sorted(bending, key=lambda member: max(len(self.released(end)) for end in member.ends)):
            first = member.start.name
            second = member.end.name
            if second in group[first]:
                cuts.append(max(member.ends, key=lambda end: len(self.released(end))))
            else:
                joined = group[first] | group[second]
                group |= dict.fromkeys(joined, joined)
        return cuts

    def _reactions(self) -> Iterable[UnknownAction]:
        for support in self.structure.supports:
            for held in support.holds[::-1]:
                if not (self.flat and held == RIGHT):
                    yield UnknownAction(reaction_unknown(support, held), held, support.joint)
            if support.resists_rotation:
                yield UnknownAction(unknown(of_joint("M", support.joint)), None, support.joint)

    def _bar_forces(self) -> Iterable[UnknownAction]:
        for member in self.structure.members:
            if member.is_bar:
                tension = unknown(of_end("F", member.ends[0]))
                yield from (UnknownAction(tension, member.toward(end), end.near) for end in member.ends)

    def _cut_forces(self) -> Iterable[UnknownAction]:
        for end in self.cuts:
            member = self.structure.member(end)
            released = self.released(end)
            ways: dict[str, Vector] = {"X": RIGHT, "Y": UP}
            if "shear" in released or "axial" in released:
                ways = {"Q": member.across, "N": member.along}
                ways = {letter: way for letter, way in ways.items() if _CARRIES[letter] not in released}
            carried: list[tuple[Unknown, Vector | None]] = [
                (unknown(f"cut_{end}_{letter}", FORCE, f"{letter}_{end}", _SENSES.get(letter)), way)
                for letter, way in ways.items()
            ]
            if "moment" not in released:
                carried.append((unknown(f"cut_{end}_moment", MOMENT, f"M_{end}", CLOCKWISE), None))
            for size, direction in carried:
                yield from (UnknownAction(size, direction, end), UnknownAction(size, direction, end.near, -1))

    def part_from(self, joint: str, without: Member | None = None) -> Part:
        """All that hangs together with a joint, leaving out one member."""
        structure = self.structure
        joints: list[str] = [joint]
        members: list[Member] = []
        for here in joints:
            for end in structure.ends_at[here]:
                member = structure.member(end)
                if member.is_bar or member == without or member in members or end in self.cuts:
                    continue
                members.append(member)
                if end.opposite not in self.cuts:
                    joints.append(end.far)
        return Part(
            tuple(member for member in structure.members if member in members),
            tuple(name for name in structure.places if name in joints),
            tuple(end for end in self.cuts if structure.member(end) in members),
        )

    def behind(self, end: End) -> Part:
        """What acts on a member at this end, the member itself left out."""
        return Part((), (), (end,)) if end in self.cuts else self.part_from(end.near, self.structure.member(end))

    def ahead(self, end: End) -> Part:
        """The member, with all that lies beyond its other end."""
        beyond = self.behind(end.opposite)
        return Part((self.structure.member(end), *beyond.members), beyond.joints, beyond.ends)

    def wholes(self) -> list[Part]:
        return list(dict.fromkeys(self.part_from(joint) for joint in self.structure.places))

    def acting_on(self, part: Part) -> list[UnknownAction]:
        return [action for action in self.actions if action.on in part.joints or action.on in part.ends]

    def holding(self, part: Part) -> list[Resultant | ActingCouple]:
        """The reactions and cut forces on a part, each as its value if that has been found."""
        found: list[Resultant | ActingCouple] = []
        for action in self.acting_on(part):
            size = times(self.work.get(action.size.target) or action.size, action.sign)
            if action.direction is None:
                found.append(ActingCouple(size))
            else:
                place = self.structure.places[action.joint]
                cosines = self._cosines(action.direction)
                found.append(Resultant(size, action.direction, place, (), self.structure.ordering, cosines))
        return found

    def _cosines(self, direction: Vector) -> tuple[Term, Term] | None:
        if direction.x == 0 or direction.y == 0:
            return None
        slope = self.slopes.of(direction, ONE)
        return slope.cosine, slope.sine

    def body(self, part: Part, name: str = "") -> FreeBody:
        """In its effort, a reaction counts as two loads. A free end comes first, as it needs no reaction at all."""
        actions = [*self.holding(part), *self.applied.actions(part.members, part.joints)]
        holds = [Hold(action.joint, action.direction) for action in self.acting_on(part)]
        places = [*part.joints, *(member.name for member in part.members)]
        loads = sum(len(self.structure.loads_on(place)) for place in places)
        if not holds:
            return FreeBody(actions, name, effort=loads - len(self.structure.loads))
        return FreeBody(actions, name, holds, effort=loads + 2 * len(holds))
