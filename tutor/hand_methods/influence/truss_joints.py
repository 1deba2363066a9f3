"""The ordinates for a member that no section gives, from the lines of the other members at one of its joints."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

from sympy import Expr

from tutor.algebra.exact import X, tidy
from tutor.errors import listed
from tutor.hand_methods.influence.truss_cuts import cut_through
from tutor.hand_methods.influence.truss_sections import spaced
from tutor.hand_methods.influence.words import state
from tutor.model.geometry import DOWN, RIGHT, UP, Vector
from tutor.model.quantities import of_end
from tutor.model.structure import Member, Structure
from tutor.steps.sums import opposite_of, times
from tutor.working.prose import prose
from tutor.working.records import Equation
from tutor.working.terms import NOTHING, Term, Value, add_up, plain, term

if TYPE_CHECKING:
    from tutor.hand_methods.influence.truss_deck import TrussDeck


@dataclass(frozen=True)
class JointBalance:
    """Resolving at a joint. Each of the `others` has a part in that direction, and a section of its own."""

    joint: str
    direction: Vector
    member: Member
    others: tuple[Member, ...]

    def share(self, member: Member) -> Expr:
        """What a unit tension adds."""
        away = member.along if member.start.name == self.joint else -member.along
        return tidy(away.dot(self.direction))


def joint_balance(truss: Structure, member: Member, deck_joints: list[str]) -> JointBalance | None:
    """The one with the fewest other members; of equals, one that the load never stands on."""
    found = []
    for joint in (joint for joint in member.ends[0] if joint not in truss.support_at):
        meeting = [truss.member(end) for end in truss.ends_at[joint]]
        for direction in (UP, RIGHT):
            acting = [bar for bar in meeting if bar.chord.dot(direction) != 0]
            if member in acting:
                found.append(JointBalance(joint, direction, member, tuple(bar for bar in acting if bar != member)))
    found.sort(key=lambda balance: (len(balance.others), balance.joint in deck_joints))
    return next((each for each in found if all(cut_through(truss, bar) for bar in each.others)), None)


def record_by_joint(deck: "TrussDeck", balance: JointBalance) -> dict[str, Term]:
    """Returns the tension for a unit load at each panel point."""
    work, member, joint = deck.work, balance.member, balance.joint
    names = listed(bar.name for bar in balance.others)
    state(work, "No section gives {} alone. So first find {}, and then take joint {}.", member.name, names, joint)
    lines = {}
    for bar in balance.others:
        work.heading("Member {}", bar.name)
        lines[bar] = deck.line(of_end("F", bar.ends[0]))
    work.heading("Joint {}", joint)
    bars = member, *balance.others
    signs = {bar: 1 if deck.ordering.sample(balance.share(bar)) > 0 else -1 for bar in bars}
    ratios = {bar: _ratio(deck, balance, bar) for bar in bars}
    forces = add_up(
        times(Value(deck.label(of_end("F", bar.ends[0])), X) * ratios[bar], tidy(signs[bar])) for bar in bars
    )
    law = "$ΣV = 0$" if balance.direction == UP else "$ΣH = 0$"
    work.add(Equation(forces, term(0), prose(law), numbers=False), forces.inputs)
    load = DOWN.dot(balance.direction)
    if joint in deck.joints and load != 0:
        state(work, "When the unit load is at {}, it adds −1 to this sum.", joint)
    tensions = {}
    for loaded, place in zip(deck.joints, deck.stations, strict=True):
        known = [times(lines[bar].ordinate(place) * plain(ratios[bar]), tidy(signs[bar])) for bar in balance.others]
        others = add_up([*known, term(load) if loaded == joint else NOTHING])
        tensions[loaded] = (opposite_of(others) if signs[member] > 0 else others) / plain(ratios[member])
    return tensions


def _ratio(deck: "TrussDeck", balance: JointBalance, member: Member) -> Term:
    """The part of a member's force that is in the direction of the balance."""
    if member.chord.x == 0 or member.chord.y == 0:
        return term(1)
    return spaced(deck.slope_ratio(member, "sin" if balance.direction == UP else "cos"))
