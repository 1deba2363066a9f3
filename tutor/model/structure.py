"""Plane beams, frames and trusses."""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple, TypeVar

from sympy import Abs, Expr
from sympy import sign as sign_of

from tutor.algebra.exact import ZERO, X, substitute, tidy, total
from tutor.algebra.ordering import Ordering
from tutor.model.arc import Arc
from tutor.model.geometry import ORIGIN, Vector
from tutor.model.loads import JointCouple, JointForce, LackOfFit, Load, Settlement, SupportRotation, Temperature
from tutor.model.sections import Section
from tutor.readonly import readonly

AnyLoad = TypeVar("AnyLoad", bound=Load)


class End(NamedTuple):
    """The end at `near` of the member that runs to `far`."""

    near: str
    far: str

    def __str__(self) -> str:
        return f"{self.near}{self.far}" if len(self.near) == len(self.far) == 1 else f"{self.near}-{self.far}"

    @property
    def opposite(self) -> End:
        return End(self.far, self.near)


@readonly
class Joint:
    name: str
    place: Vector


@readonly
class Shearing:
    """What a member's shear deformation depends on."""

    G: Expr
    area: Expr
    shape_factor: Expr

    @property
    def rigidity(self) -> Expr:
        return tidy(self.G * self.area / self.shape_factor)


@readonly
class Member:
    start: Joint
    end: Joint
    EI: Expr | None  # None if rigid, or a bar. It may vary with x.
    AE: Expr | None  # None if inextensible.
    is_bar: bool = False
    Mp: Expr | None = None
    alpha: Expr | None = None
    depth: Expr | None = None
    through: Vector | None = None  # A third point on a circular member.
    parts: tuple[tuple[str, Expr], ...] = ()  # Whichever of E, I and A were given separately.
    fy: Expr | None = None
    My: Expr | None = None  # The yield moment, where a section and fy give it.
    section: Section | None = None
    length: Expr = ZERO  # Along the member. Set by `sized`, as its sign can depend on what is known of the symbols.
    arc: Arc | None = None  # Also set by `sized`.
    shearing: Shearing | None = None  # None if shear deformation is neglected.

    @cached_property
    def ends(self) -> tuple[End, End]:
        return End(self.start.name, self.end.name), End(self.end.name, self.start.name)

    @cached_property
    def name(self) -> str:
        return str(self.ends[0])

    @cached_property
    def chord(self) -> Vector:
        return self.end.place - self.start.place

    @cached_property
    def along(self) -> Vector:
        """The unit vector along the chord."""
        along = self.chord * (1 / (self.chord.length if self.arc else self.length))
        if (along.x.is_Float and along.y == 0) or (along.y.is_Float and along.x == 0):
            return Vector(sign_of(along.x), sign_of(along.y))  # Exactly level or upright, for all its decimals.
        return along

    @cached_property
    def across(self) -> Vector:
        """Downward, seen with the first joint on the left."""
        return self.along.clockwise

    @cached_property
    def is_tapered(self) -> bool:
        return self.EI is not None and X in self.EI.free_symbols

    @property
    def rigidity(self) -> Expr:
        """EI, of a member that is known to bend."""
        assert self.EI is not None, f"{self.name} does not bend"
        return self.EI

    @property
    def end_rigidity(self) -> Expr:
        """EI at its first joint; or at the other, if it tapers from nothing."""
        return substitute(self.rigidity, {X: ZERO}) or substitute(self.rigidity, {X: self.length})

    def sized(self, ordering: Ordering) -> Member:
        if self.through is not None:
            arc = Arc.through(self.start.place, self.through, self.end.place, ordering)
            return replace(self, length=arc.length, arc=arc)
        length = self.chord.length
        known = {part: ordering.magnitude(part.args[0]) for part in length.atoms(Abs)}
        return replace(self, length=tidy(length.xreplace(known)))

    def point(self, distance: Expr) -> Vector:
        return self.arc.point(self.arc.angle_at(distance)) if self.arc else self.start.place + self.along * distance

    def toward(self, end: End) -> Vector:
        """The unit vector from this end into the member."""
        if self.arc:
            return (self.arc if end == self.ends[0] else self.arc.reversed()).tangent(ZERO)
        return self.along if end == self.ends[0] else -self.along


@readonly
class Support:
    joint: str
    kind: str
    holds: tuple[Vector, ...]  # The unit directions in which it reacts.
    holds_rotation: bool = False  # Rigidly.
    k: Expr | None = None  # Makes its one direction elastic.
    rotational_k: Expr | None = None
    pontoon: tuple[Expr, Expr] | None = None  # The unit weight of water and the waterline area, which give k.

    @property
    def resists_rotation(self) -> bool:
        return self.holds_rotation or self.rotational_k is not None

    @property
    def reaction_count(self) -> int:
        return len(self.holds) + self.resists_rotation


@readonly
class Structure:
    kind: str  # beam, frame or truss. A beam's joints and members run from left to right.
    joints: tuple[Joint, ...]
    members: tuple[Member, ...]
    supports: tuple[Support, ...]
    loads: tuple[Load, ...] = ()
    hinges: tuple[str, ...] = ()
    releases: tuple[tuple[End, str], ...] = ()  # Each is moment, shear or axial.
    ordering: Ordering = Ordering()
    wholes: tuple[tuple[str, ...], ...] = ()  # The joints, in order, of each member that was cut at joints within it.
    lacks_its_thrust: bool = False  # A mean rise of temperature was left out, as no AE was given to resist it.
    floor_beams: tuple[str, ...] = ()  # The joints at which a floor loads a girder, from left to right.
    floats: bool = False  # A beam that has no supports, and rests on water.

    @cached_property
    def places(self) -> dict[str, Vector]:
        return {joint.name: joint.place for joint in self.joints}

    @cached_property
    def _members(self) -> dict[End | str, Member]:
        return {key: member for member in self.members for key in (member.name, *member.ends)}

    def member(self, key: End | str) -> Member:
        """By either of its ends, or by its own name."""
        return self._members[key]

    @cached_property
    def ends_at(self) -> dict[str, list[End]]:
        found: dict[str, list[End]] = {joint.name: [] for joint in self.joints}
        for member in self.members:
            for end in member.ends:
                found[end.near].append(end)
        return found

    @cached_property
    def support_at(self) -> dict[str, Support]:
        return {support.joint: support for support in self.supports}

    @property
    def is_loaded_only_across(self) -> bool:
        """A beam on which a pin and a roller would act alike."""
        pushes_along = any(getattr(load, "direction", ORIGIN).x != 0 for load in self.loads)
        stretches = any(self.free_stretch(member) != 0 for member in self.members)
        slopes = any(held.x != 0 and held.y != 0 for support in self.supports for held in support.holds)
        return self.kind == "beam" and not (pushes_along or stretches or slopes)

    def is_released(self, end: End, action: str = "moment") -> bool:
        pinned = action == "moment" and (end.near in self.hinges or self.member(end).is_bar)
        return pinned or (end, action) in self.releases

    def turns_freely_at(self, joint: str) -> bool:
        """Whether the joint has a support, and one that takes no moment."""
        return joint in self.support_at and not self.support_at[joint].resists_rotation

    def rigid_ends_at(self, joint: str) -> list[End]:
        """The member ends that turn with the joint."""
        return [end for end in self.ends_at[joint] if not self.is_released(end)]

    def loads_of(self, kind: type[AnyLoad], place: str | None = None) -> list[AnyLoad]:
        """Loads of one type, anywhere or on the named joint or member."""
        return [load for load in (self.loads if place is None else self.loads_on(place)) if isinstance(load, kind)]

    def loads_on(self, place: str) -> list[Load]:
        return self._loads_by_place.get(place, [])

    @cached_property
    def _loads_by_place(self) -> dict[str, list[Load]]:
        found: dict[str, list[Load]] = {}
        for load in self.loads:
            on_joint = isinstance(load, JointForce | JointCouple | Settlement | SupportRotation)
            found.setdefault(getattr(load, "joint" if on_joint else "member"), []).append(load)
        return found

    def force_at(self, joint: str) -> Vector:
        return sum((load.force for load in self.loads_of(JointForce, joint)), ORIGIN)

    def couple_at(self, joint: str) -> Expr:
        return total(load.size for load in self.loads_of(JointCouple, joint))

    def settlement_at(self, joint: str) -> Vector:
        return sum((load.direction * load.size for load in self.loads_of(Settlement, joint)), ORIGIN)

    def rotation_at(self, joint: str) -> Expr:
        return total(load.size for load in self.loads_of(SupportRotation, joint))

    def free_stretch(self, member: Member) -> Expr:
        """How much longer than its place the member would be, if nothing held it."""
        heat = [member.alpha * load.mean * member.length for load in self.loads_of(Temperature, member.name)]
        return total([*heat, *(load.size for load in self.loads_of(LackOfFit, member.name))])

    def free_curvature(self, member: Member) -> Expr:
        """The sagging curvature that a temperature gradient would give the member, if nothing held it."""
        gradients = [load for load in self.loads_of(Temperature, member.name) if load.difference != 0]
        return total(member.alpha * load.difference / member.depth for load in gradients)

    def locate(self, x: Expr, left: bool = False) -> tuple[Member, Expr]:
        """A beam's member at x, and the distance along it. At a joint, the member to its right unless `left`."""
        known = [self.ordering.known_sign(x - member.end.place.x) for member in self.members[:-1]]
        passed = max((index + 1 for index, sign in enumerate(known) if sign == 1), default=0)
        for member in self.members[passed:]:
            if member is self.members[-1] or self.ordering.compare(x, member.end.place.x) < left:
                break
        return member, tidy(x - member.start.place.x)

    def pieces(self, whole: End) -> list[End]:
        """The members that lead from one joint to another along a beam, or along a member that was cut. Or none."""
        if whole in self.ends_at[whole.near]:
            return [whole]
        for chain in [tuple(self.places)] if self.kind == "beam" else self.wholes:
            if whole.near in chain and whole.far in chain:
                if chain.index(whole.near) > chain.index(whole.far):
                    chain = chain[::-1]
                return [End(*pair) for pair in pairwise(chain[chain.index(whole.near) : chain.index(whole.far) + 1])]
        return []

    def distances_in(self, run: list[End]) -> dict[str, Expr]:
        """How far each joint of a run of members is from the first."""
        distances = {run[0].near: ZERO}
        for end in run:
            distances[end.far] = tidy(distances[end.near] + self.member(end).length)
        return distances

    def locate_in(self, run: list[End], distance: Expr, left: bool = False) -> tuple[End, Expr]:
        """The member at a distance along a run, and the distance along it. At a joint, the next one unless `left`."""
        distances = self.distances_in(run)
        known = [self.ordering.known_sign(distance - distances[end.far]) for end in run[:-1]]
        passed = max((index + 1 for index, sign in enumerate(known) if sign == 1), default=0)
        for end in run[passed:]:
            if end == run[-1] or self.ordering.compare(distance, distances[end.far]) < left:
                break
        return end, tidy(distance - distances[end.near])

    def under(self, *loads: Load) -> Structure:
        """The same structure with these loads in place of its own."""
        return replace(self, loads=loads)
