"""The determinate structure that is left when the redundants are released."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import combinations

from sympy import Expr

from tutor.algebra.exact import ONE, ZERO, tidy, total
from tutor.model.geometry import RIGHT, UP, Vector
from tutor.model.loads import Couple, JointCouple, JointForce, Load, PointLoad, Settlement, SupportRotation
from tutor.model.quantities import Quantity
from tutor.model.structure import End, Member, Structure, Support
from tutor.model.units import DEFLECTION, ROTATION, Dimension
from tutor.steps.joint_forces import only_bends
from tutor.steps.statics.running_section import load_places
from tutor.working.naming import Sense

ACTIONS = {"M": "moment", "SF": "shear", "F": "axial"}


@dataclass(frozen=True)
class Primary:
    whole: Structure
    redundants: tuple[Quantity, ...]  # Those that compatibility finds.
    idle: tuple[Quantity, ...]  # Released as well, but they deform nothing.
    settled_bars: tuple[Member, ...]  # Those whose forces do not depend on the idle ones.
    inward: Quantity | None = None  # A horizontal reaction that is taken to the left, as a thrust.

    @property
    def changes_axial_forces(self) -> bool:
        """Whether releasing the idle forces gives it other reactions than the real ones."""
        return bool(self.idle) and not only_bends(self.whole)

    @property
    def keeps_its_reactions(self) -> bool:
        """Whether every redundant is a pair of forces inside a structure that has only three reactions."""
        supports = self.whole.supports
        return supports == self.released.supports and sum(support.reaction_count for support in supports) == 3

    @cached_property
    def released(self) -> Structure:
        """Under the real loads. A support that only a removed bar reached goes with that bar."""
        whole = self.whole
        forces = (*self.redundants, *self.idle)
        removed = [self.bar_of(force) for force in forces]
        members = tuple(member for member in whole.members if member not in removed)
        reached = {end.near for member in members for end in member.ends}
        supports = (_eased(support, forces) for support in whole.supports)
        cuts = ((force.end, ACTIONS[force.name]) for force in forces if force.end and not self.bar_of(force))
        bare = replace(
            whole,
            joints=tuple(joint for joint in whole.joints if joint.name in reached),
            members=members,
            supports=tuple(support for support in supports if support.holds and support.joint in reached),
            releases=(*whole.releases, *cuts),
            ordering=whole.ordering.assuming(*(far - near for near, far in self.supposed)),
        )
        return bare.under(*(load for load in whole.loads if _acts_on(bare, load)))

    @cached_property
    def supposed(self) -> list[tuple[Expr, Expr]]:
        """Pairs of places, taken in this order where the symbols leave it open. No redundant depends on it."""
        ordering = self.whole.ordering
        pairs = []
        for member in self.whole.members:
            for near, far in combinations(dict.fromkeys(load_places(self.whole, member)), 2):
                if ordering.known_sign(far - near) is None:
                    pairs.append((near, far))
                    ordering = ordering.assuming(far - near)
        return pairs

    def bar_of(self, force: Quantity) -> Member | None:
        """The bar that releasing this force takes out."""
        member = self.whole.member(force.end) if force.end else None
        return member if member and member.is_bar else None

    def loads_for(self, force: Quantity, size: Expr = ONE) -> list[Load]:
        """A redundant, as loads on the released structure."""
        return [load for load in self._pair(force, size) if _acts_on(self.released, load)]

    def _pair(self, force: Quantity, size: Expr) -> list[Load]:
        if force == self.inward:
            size = -size
        if force.end is None:
            if force.name == "M":
                return [JointCouple(str(force.joint), size)]
            held, share = self._line_of(force)
            return [JointForce(str(force.joint), tidy(size / share), held)]
        end = force.end
        member = self.whole.member(end)
        if member.is_bar:
            return [JointForce(tip.near, size, member.toward(tip)) for tip in member.ends]
        at = ZERO if end == member.ends[0] else member.length
        if force.name == "M":
            return [Couple(member.name, at, size), JointCouple(end.near, -size)]
        on_joint = member.toward(end) if force.name == "F" else member.toward(end).clockwise
        return [PointLoad(member.name, at, size, -on_joint), JointForce(end.near, size, on_joint)]

    def _line_of(self, reaction: Quantity) -> tuple[Vector, Expr]:
        """The direction that the support holds, and how much of that lies along V or H."""
        axis = UP if reaction.name == "V" else RIGHT
        held = next(held for held in self.whole.support_at[str(reaction.joint)].holds if held.dot(axis) != 0)
        return held, held.dot(axis)

    def stiffness_of(self, force: Quantity) -> Expr | None:
        """Of the spring that gives a redundant reaction, in the redundant's direction."""
        if force.joint is None:
            return None
        support = self.whole.support_at[force.joint]
        if force.name == "M":
            return support.rotational_k
        return None if support.k is None else tidy(support.k * self._line_of(force)[1] ** 2)

    def movement_at(self, force: Quantity) -> Expr:
        """What a released support is given to do, in the redundant's direction."""
        if force.name == "M":
            return ZERO if force.joint is None else self.whole.rotation_at(force.joint)
        pushes = [load for load in self._pair(force, ONE) if isinstance(load, JointForce)]
        if force.joint is None:
            pushes = [replace(load, size=-load.size) for load in pushes if load.joint not in self.released.places]
        return total(load.force.dot(self.whole.settlement_at(load.joint)) for load in pushes)


def movement_dimension(force: Quantity) -> Dimension:
    return ROTATION if force.name == "M" else DEFLECTION


def end_sense(structure: Structure, end: End) -> Sense | None:
    """In a level member, an end moment is also called sagging or hogging."""
    member = structure.member(end)
    if member.arc or member.chord.y != 0:
        return None
    if structure.ordering.sample(member.toward(end).x) > 0:
        return "clockwise, sagging", "anticlockwise, hogging"
    return "clockwise, hogging", "anticlockwise, sagging"


def _eased(support: Support, forces: Sequence[Quantity]) -> Support:
    """What is left of a support once these forces are released."""
    released = {force.name for force in forces if force.joint == support.joint}
    axes = [axis for name, axis in (("V", UP), ("H", RIGHT)) if name in released]
    eased = replace(support, holds=tuple(held for held in support.holds if all(held.dot(a) == 0 for a in axes)))
    return replace(eased, kind="pin", holds_rotation=False, rotational_k=None) if "M" in released else eased


def _acts_on(structure: Structure, load: Load) -> bool:
    if isinstance(load, Settlement | SupportRotation):
        support = structure.support_at.get(load.joint)
        return support is not None and (isinstance(load, Settlement) or support.resists_rotation)
    if isinstance(load, JointForce | JointCouple):
        return load.joint in structure.places
    return any(load.member == member.name for member in structure.members)
