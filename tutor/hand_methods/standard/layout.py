"""Seeing a structure as standard cases, each resting on the supports or on an earlier one."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass

from tutor.hand_methods.standard.parts import Part, Run, reversed_run, runs_of
from tutor.hand_methods.standard.redundants import Redundant, is_elastic, ways_held
from tutor.model.loads import JointForce, PointLoad, Settlement, SpreadLoad
from tutor.model.structure import Member, Structure
from tutor.steps.standard_cases import CANTILEVER, FIXED, GUIDED, PROPPED, SIMPLE, Ends


@dataclass(frozen=True)
class Link:
    """A joint that is held up from another: by a vertical bar, or else by a leg of the frame."""

    holder: str
    bar: Member | None = None


def is_flat(structure: Structure) -> bool:
    """Level beams and vertical bars under vertical load, so that nothing acts or moves sideways."""
    directed = (load for load in structure.loads if isinstance(load, JointForce | PointLoad | SpreadLoad | Settlement))
    return all(load.direction.x == 0 for load in directed) and all(
        (member.along.x if member.is_bar else member.along.y) == 0 for member in structure.members
    )


class Layout:
    """What is left without the redundants. It is of use only if `is_complete`.

    `quotable` says whether a part may be FIXED or PROPPED.
    """

    def __init__(self, structure: Structure, redundants: Sequence[Redundant], quotable: Collection[Ends] = ()) -> None:
        self.structure = structure
        self.redundants = redundants
        self.is_flat = is_flat(structure)
        self.parts: list[Part] = []
        self.owners: dict[str, Part] = {}  # The part that takes the loads at a joint: the first to reach it.
        self.links: dict[str, Link] = {}
        self.anchor = ""  # The support that holds a simple span sideways.
        self.cuts = self._removed("hinge")
        self.pinned = {*structure.hinges, *self._removed("moment")}
        self.holds = self._holds_left()
        self._quotable = quotable
        self._bars = [bar for bar in structure.members if bar.is_bar and bar.name not in self._removed("bar")]
        self._unused = set(self.holds)
        self._on_bars = {end.near for bar in self._bars for end in bar.ends}
        held = {joint for joint, _ in self.holds}
        if len(held) == len(redundants) == 1 and not self._bars:  # An overhang comes to a prop as a force and a couple.
            held |= self._removed("support")
        self._waiting = runs_of(structure, held | self.pinned | self._on_bars)
        while any(map(self._place, list(self._waiting))):
            pass
        self._hang_loose_joints()
        self._hold_sideways()

    @property
    def is_complete(self) -> bool:
        """Everything stands, and no support or bar is to spare."""
        if self._waiting or self._bars or any(joint in self.owners for joint, _ in self._unused):
            return False
        if any((joint, "dv") in self.holds or joint in self._on_bars for joint in self.cuts):
            return False
        removed_bars = (each for each in self.redundants if each.kind == "bar")
        pulled = {(push.joint, push.way) for each in removed_bars for push in each.pushes}
        if any(joint not in self.owners and (joint, way) not in self.holds for joint, way in pulled):
            return False
        return self.is_flat or self.parts[0].is_cantilever or bool(self.anchor)

    @property
    def is_determinate(self) -> bool:
        return not self.redundants and all(part.ends in (CANTILEVER, SIMPLE) for part in self.parts)

    def part_with(self, member: Member) -> Part:
        return next(part for part in self.parts if member in part.members)

    def resting_at(self, joint: str) -> list[Part]:
        """The parts that pass a load to the joint's owner."""
        if joint in self.cuts:
            return []
        return [part for part in self.parts if joint in (part.first, part.last) and part is not self.owners[joint]]

    def _removed(self, kind: str) -> set[str]:
        return {redundant.place for redundant in self.redundants if redundant.kind == kind}

    def _holds_left(self) -> set[tuple[str, str]]:
        holds = {(support.joint, way) for support in self.structure.supports for way in ways_held(support)}
        holds -= {(each.place, each.pushes[0].way) for each in self.redundants if each.kind == "support"}
        return {(joint, way) for joint, way in holds if way != "dh" or not self.is_flat}

    def _place(self, run: Run) -> bool:
        forward = run if self._points_right_or_up(run) else reversed_run(run)
        for facing in (forward, reversed_run(forward)):
            if self._is_fixed(facing[0].near):
                ends = self._ends_from_a_fixed_one(facing)
                if ends is not None:
                    self._add(run, Part(self.structure, facing, ends))
                return ends is not None
        ends_of_span = (forward[0].near, forward[-1].far)
        if not self._may_be_a_span(forward) or not all(map(self._can_be_held, ends_of_span)):
            return False
        for joint in ends_of_span:
            if not self._is_held(joint):
                self._link(joint)
        self._add(run, Part(self.structure, forward, SIMPLE))
        return True

    def _points_right_or_up(self, run: Run) -> bool:
        along = self.structure.member(run[0]).toward(run[0])
        return bool(along.x + along.y == 1)

    def _may_be_a_span(self, run: Run) -> bool:
        """A frame may have one span, which carries all the rest."""
        return self.is_flat or (not self.parts and self.structure.member(run[0]).along.y == 0)

    def _ends_from_a_fixed_one(self, run: Run) -> Ends | None:
        first, last = run[0].near, run[-1].far
        bends = self.structure.member(run[0]).EI is not None
        if self.is_flat and bends and self._rigid_holds(first) == {"dv", "theta"}:
            at_the_last = self._rigid_holds(last)
            if at_the_last == {"dv", "theta"} and FIXED in self._quotable:
                return FIXED
            may_be_guided = FIXED in self._quotable or last not in self._removed("support")
            if at_the_last == {"theta"} and (last, "dv") not in self.holds and may_be_guided:
                return GUIDED
            is_free_to_turn = last not in self.owners or last in self.pinned
            if at_the_last == {"dv"} and is_free_to_turn and PROPPED in self._quotable:
                return PROPPED
        if last in self.owners and last not in self.cuts:
            return None
        stands_apart = first not in self.owners and self.parts and not self.parts[0].is_cantilever
        return None if stands_apart and not self.is_flat else CANTILEVER

    def _rigid_holds(self, joint: str) -> set[str]:
        ways = {way for at, way in self.holds if at == joint and not is_elastic(self.structure.support_at[at], way)}
        return ways - {"theta"} if joint in self.pinned else ways

    def _is_fixed(self, joint: str) -> bool:
        """To a support, or to a part that is already placed."""
        if joint in self.pinned:
            return False
        ways = ("dv", "theta") if self.is_flat else ("dv", "dh", "theta")
        return joint in self.owners or all((joint, way) in self.holds for way in ways)

    def _is_held(self, joint: str) -> bool:
        return (joint in self.owners or (joint, "dv") in self.holds) and joint not in self.cuts

    def _can_be_held(self, joint: str) -> bool:
        return self._is_held(joint) or (joint not in self.cuts and self._link_for(joint) is not None)

    def _link_for(self, joint: str) -> Link | None:
        if self.is_flat:
            bars = ((end.far, bar) for bar in self._bars for end in bar.ends if end.near == joint)
            return next((Link(holder, bar) for holder, bar in bars if self._is_held(holder)), None)
        upright = (run for run in self._waiting if self.structure.member(run[0]).along.x == 0)
        legs = (facing for run in upright for facing in (run, reversed_run(run)) if facing[0].near == joint)
        return next((Link(leg[-1].far) for leg in legs if (leg[-1].far, "dv") in self.holds), None)

    def _link(self, joint: str) -> None:
        link = self._link_for(joint)
        assert link is not None
        self.links[joint] = link
        self._unused.discard((link.holder, "dv"))
        if link.bar is not None:
            self._bars.remove(link.bar)

    def _add(self, run: Run, part: Part) -> None:
        self._waiting.remove(run)
        self.parts.append(part)
        for joint, held in zip((part.first, part.last), part.ends.value, strict=True):
            ways = {"fixed": ("dv", "dh", "theta"), "guided": ("theta",), "free": ()}.get(held, ("dv",))
            if joint not in self.owners:
                self._unused -= {(joint, way) for way in ways}
        for joint in part.places:
            self.owners.setdefault(joint, part)

    def _hang_loose_joints(self) -> None:
        """A load may hang from a beam by a bar."""
        for joint in self.structure.places:
            if self.is_flat and not self._is_held(joint) and self._can_be_held(joint):
                self._link(joint)

    def _hold_sideways(self) -> None:
        if self.is_flat or not self.parts or self.parts[0].is_cantilever:
            return
        span = self.parts[0]
        bearings = [self.links[joint].holder if joint in self.links else joint for joint in (span.first, span.last)]
        self.anchor = next((joint for joint in bearings if (joint, "dh") in self.holds), "")
        self._unused.discard((self.anchor, "dh"))
