"""The equations of equilibrium of a beam that carries a unit load at x."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from sympy import Expr

from tutor.algebra.curves import Curve, Piece
from tutor.algebra.exact import ZERO, linear_parts, tidy
from tutor.algebra.functions import function_of
from tutor.algebra.linear import LinearSolution, solve_linear
from tutor.hand_methods.influence.lines import per_load
from tutor.model.quantities import Quantity, of_joint
from tutor.model.structure import Member, Structure
from tutor.steps.applied import times
from tutor.working.equations import Condition
from tutor.working.recorder import Unknown, unknown
from tutor.working.terms import NOTHING, Bracket, Term, add_up, term, x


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

    def unknown(self, part: int = 0) -> Unknown:
        return unknown(f"IL_{self.quantity.key}_part{part}", per_load(self.quantity), self.quantity.key)

    def movement(self, shape: Curve) -> Expr:
        """How far an upward deflected shape moves it in its own positive direction."""
        return tidy(-shape.derivative().at(self.x, self.left)) if self.turns else shape.at(self.x, self.left)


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
    for before, member in zip(beam.members, beam.members[1:], strict=False):
        ends = before.ends[1], member.ends[0]
        if any(beam.is_released(end, action) for end in ends for action in ("moment", "shear")):
            parts.append([])
        parts[-1].append(member)
    return parts


def conditions(beam: Structure, sizes: Mapping[Restraint, Term], loaded: Member) -> Iterator[Condition]:
    """With the unit load on one member, in the order that a person would try them."""
    everything, where = list(sizes), beam.members.index(loaded)

    def moment(restraints: Sequence[Restraint], centre: Expr, with_load: bool) -> Term:
        terms = [
            sizes[r] if r.turns else times(sizes[r], tidy(centre - r.x)) for r in restraints if r.turns or r.x != centre
        ]
        return add_up([*terms, (x if centre == 0 else Bracket((x - centre,))) if with_load else NOTHING])

    def force(restraints: Sequence[Restraint], with_load: bool, reason: str) -> Condition:
        return Condition(add_up(sizes[r] for r in restraints if not r.turns), term(int(with_load)), reason)

    yield force(everything, True, "$ΣV = 0$")
    for index, member in enumerate(beam.members):
        for far, end in enumerate(member.ends):
            left = [restraint for restraint in everything if restraint.index <= index]
            right = [restraint for restraint in everything if restraint.index > index]
            sides = [("Left", left, where < index + far), ("Right", right, where >= index + far)]
            for name, side, with_load in sorted(sides, key=lambda each: len(each[1]) + each[2]):
                if beam.is_released(end):
                    turning = moment(side, beam.places[end.near].x, with_load)
                    yield Condition(turning, reason=f"{name} of the hinge, $ΣM_{end.near} = 0$")
                if beam.is_released(end, "shear"):
                    yield force(side, with_load, f"{name} of {end.near}, which passes no shear")
    for restraint in everything:
        yield Condition(moment(everything, restraint.x, True), reason=f"$ΣM_{restraint.quantity.joint} = 0$")


def equilibrium(beam: Structure, restraints: Sequence[Restraint], loaded: Member) -> LinearSolution[Expr]:
    """Solved with nothing written. The restraints that it leaves free are the last that can be."""
    sizes = {restraint: restraint.unknown() for restraint in restraints}
    symbols = [size.value for size in sizes.values()]
    rows = [linear_parts(condition.balance.value, symbols) for condition in conditions(beam, sizes, loaded)]
    return solve_linear([(row, -constant) for row, constant in rows], symbols, in_order=True)


def determinate_lines(beam: Structure, restraints: Sequence[Restraint]) -> dict[Restraint, Curve]:
    """Each is also the shape that the beam takes, without bending, when that restraint alone moves by one."""
    solved = [(part, equilibrium(beam, restraints, part[0]).values) for part in rigid_parts(beam)]
    return {
        restraint: Curve(
            tuple(
                Piece(
                    part[0].start.place.x,
                    part[-1].end.place.x,
                    function_of(values.get(restraint.unknown().value, ZERO)),
                )
                for part, values in solved
            ),
            beam.ordering,
        )
        for restraint in restraints
    }
