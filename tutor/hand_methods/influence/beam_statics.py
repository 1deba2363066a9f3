"""The equations of equilibrium of a beam that carries a unit load at x."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from sympy import Expr

from tutor.algebra.curves import Curve, Piece
from tutor.algebra.exact import ZERO, tidy
from tutor.algebra.functions import function_of
from tutor.algebra.linear import LinearSolution
from tutor.hand_methods.influence.lines import per_load
from tutor.model.geometry import UP
from tutor.model.quantities import Quantity, of_joint
from tutor.model.structure import Member, Structure
from tutor.steps.free_body import ActingCouple, Action, FreeBody, Hold, Resultant, on_axis, simpler_first
from tutor.steps.load_shapes import MovingUnitLoad
from tutor.steps.reaction_equations import reaction_equations, solve_unwritten
from tutor.working.equations import Condition
from tutor.working.recorder import Unknown, unknown
from tutor.working.terms import Term


@dataclass(frozen=True)
class Restraint:
    """A vertical reaction or a support moment."""

    quantity: Quantity
    index: int  # Of its joint.
    x: Expr
    stiffness: Expr | None
    left: bool  # Whether it holds the member on its left, where a release parts the two.

    @property
    def turns(self) -> bool:
        return self.quantity.name == "M"

    @property
    def condition(self) -> str:
        return f"No {'rotation' if self.turns else 'deflection'} at {self.quantity.joint}"

    def unknown(self, part: int = 0) -> Unknown:
        return unknown(f"IL_{self.quantity.key}_part{part}", per_load(self.quantity), self.quantity.key)

    def movement(self, shape: Curve) -> Expr:
        """How far an upward deflected shape moves it in its own positive direction."""
        if self.turns:
            return tidy(-shape.derivative().at(self.x, self.left))
        return shape.at(self.x, self.left)

    def action(self, size: Term) -> Action:
        return ActingCouple(size) if self.turns else Resultant(size, UP, on_axis(self.x))


def restraints_of(beam: Structure) -> list[Restraint]:
    found = []
    for index, joint in enumerate(beam.joints):
        if support := beam.support_at.get(joint.name):
            if any(held.y != 0 for held in support.holds):
                left = is_parted_from_right(beam, index, "shear")
                found.append(Restraint(of_joint("V", joint.name), index, joint.place.x, support.k, left))
            if support.resists_rotation:
                left = is_parted_from_right(beam, index, "moment")
                found.append(Restraint(of_joint("M", joint.name), index, joint.place.x, support.rotational_k, left))
    return found


def is_parted_from_right(beam: Structure, joint: int, action: str) -> bool:
    return joint == len(beam.members) or beam.is_released(beam.members[joint].ends[0], action)


def rigid_parts(beam: Structure) -> list[list[Member]]:
    """The runs of members between hinges and releases."""
    parts = [[beam.members[0]]]
    for before, member in pairwise(beam.members):
        ends = before.ends[1], member.ends[0]
        if any(beam.is_released(end, action) for end in ends for action in ("moment", "shear")):
            parts.append([])
        parts[-1].append(member)
    return parts


def conditions(beam: Structure, sizes: Mapping[Restraint, Term], loaded: Member) -> list[Condition]:
    """With the unit load on one member."""
    holds = [Hold(str(restraint.quantity.joint), None if restraint.turns else UP) for restraint in sizes]
    index = beam.members.index(loaded)
    load = MovingUnitLoad([joint.place.x for joint in beam.joints[: index + 1]])
    whole = replace(_body(sizes, load), holds=holds)
    return reaction_equations(beam, [whole], _at_releases(beam, sizes, load, index), [UP])


def _body(sizes: Mapping[Restraint, Term], load: MovingUnitLoad | None, name: str = "") -> FreeBody:
    actions = [restraint.action(size) for restraint, size in sizes.items()]
    if load:
        actions.append(load)
    return FreeBody(actions, name, effort=len(actions))


def _at_releases(
    beam: Structure, sizes: Mapping[Restraint, Term], load: MovingUnitLoad, loaded: int
) -> Iterator[Condition]:
    """`loaded` is the index of the member that carries the unit load."""
    for index, member in enumerate(beam.members):
        left = {restraint: size for restraint, size in sizes.items() if restraint.index <= index}
        right = {restraint: size for restraint, size in sizes.items() if restraint.index > index}
        for joint_index, end in enumerate(member.ends, start=index):
            on_left, on_right = (load, None) if loaded < joint_index else (None, load)
            for side in simpler_first([_body(left, on_left, "Left"), _body(right, on_right, "Right")]):
                if beam.is_released(end):
                    part = replace(side, name=f"{side.name} of the hinge")
                    yield part.taking_moments(beam.places[end.near], end.near)
                if beam.is_released(end, "shear"):
                    part = replace(side, name=f"{side.name} of {end.near}")
                    yield part.resolving(UP, "which passes no shear")


def equilibrium(beam: Structure, restraints: Sequence[Restraint], loaded: Member) -> LinearSolution[Expr]:
    """Solved with nothing written. The restraints that it leaves free are the last that can be."""
    sizes = {restraint: restraint.unknown() for restraint in restraints}
    return solve_unwritten(conditions(beam, sizes, loaded), sizes.values())


def determinate_lines(beam: Structure, restraints: Sequence[Restraint]) -> dict[Restraint, Curve]:
    """Each is also the shape that the beam takes, without bending, when that restraint alone moves by one."""
    pieces: dict[Restraint, list[Piece]] = {restraint: [] for restraint in restraints}
    for part in rigid_parts(beam):
        values = equilibrium(beam, restraints, part[0]).values
        for restraint in restraints:
            line = function_of(values.get(restraint.unknown().value, ZERO))
            pieces[restraint].append(Piece(part[0].start.place.x, part[-1].end.place.x, line))
    return {restraint: Curve(tuple(pieces[restraint]), beam.ordering) for restraint in restraints}
