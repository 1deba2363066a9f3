"""How a mechanism moves, in words."""

from sympy import Expr

from tutor.algebra.exact import ONE, same, tidy
from tutor.errors import listed
from tutor.hand_methods.plastic.virtual_work import VirtualWork
from tutor.mechanics.assembly import Freedom
from tutor.mechanics.limit.kinematics import Mechanism, Part
from tutor.mechanics.limit.sections import CriticalSection
from tutor.model.geometry import Vector
from tutor.model.structure import End, Member
from tutor.model.units import RATIO
from tutor.steps.sums import times
from tutor.working.naming import CLOCKWISE, RIGHTWARD, UPWARD, Sense
from tutor.working.prose import Prose, series
from tutor.working.recorder import Working
from tutor.working.terms import Number, Term, add_up, term


def record_movement(work: Working, virtual: VirtualWork, names: dict[CriticalSection, str]) -> None:
    """The parts that turn by θ, the points that move, and from those the other turns and the stretch of each bar."""
    parts = _turning_parts(virtual.mechanism, names)
    _record_unit_movement(work, virtual, parts, _point_movements(virtual, names))
    _record_other_turns(work, virtual, parts)
    _record_joint_turns(work, virtual, names)
    _record_stretches(work, virtual)


def _straight_parts(mechanism: Mechanism) -> list[tuple[Member, Part]]:
    bending = [member for member in mechanism.assembly.structure.members if not member.is_bar]
    return [(member, part) for member in bending for part in mechanism.parts[member.name]]


def _turning_parts(mechanism: Mechanism, names: dict[CriticalSection, str]) -> dict[str, Part]:
    """Each is named by the hinges or joints at its ends."""
    parts = {}
    for member, part in _straight_parts(mechanism):
        if part.turn != 0:
            first = names[part.after] if part.after else member.start.name
            last = names[part.before] if part.before else member.end.name
            parts[str(End(first, last))] = part
    return parts


def _point_movements(virtual: VirtualWork, names: dict[CriticalSection, str]) -> dict[str, Vector]:
    """Of the joints, the hinges within members, and the points under loads."""
    mechanism = virtual.mechanism
    points = {joint: mechanism.movement(joint) for joint in mechanism.assembly.structure.places}
    for member, part in _straight_parts(mechanism):
        if part.after:
            points[names[part.after]] = part.movement
        loaded = [section for section in names if section.kind == "load" and section.member.name == member.name]
        for section in loaded:
            if virtual.size(part.start) < virtual.size(section.start) < virtual.size(part.end):
                points[names[section]] = part.movement_at(member, section.start)
    return points


def _record_unit_movement(
    work: Working, virtual: VirtualWork, parts: dict[str, Part], points: dict[str, Vector]
) -> None:
    by_theta = []
    for way, turn in zip(CLOCKWISE, (ONE, -ONE), strict=True):
        if group := [name for name, part in parts.items() if same(part.turn, turn)]:
            by_theta.append(work.prose(f"{listed(group)} turn $θ$ {way}"))
    if by_theta:
        work.say("Let {}.{}", series(by_theta, last=", and "), _moves(work, virtual, points, " Then "))
    elif moves := _moves(work, virtual, points, "Here "):
        work.say(moves)


def _record_other_turns(work: Working, virtual: VirtualWork, parts: dict[str, Part]) -> None:
    """Each is the movement of one end across the part, over its length."""
    for name, part in parts.items():
        if same(part.turn**2, ONE):
            continue
        size = virtual.magnitude(part.turn)
        length = part.end - part.start
        formula = Number(tidy(size * length)) / Number(length) if length != 0 else Number(size)
        work.show(f"θ_{{{name}}}", formula, RATIO, f"{name} turns {_way(virtual, part.turn, CLOCKWISE)}")


def _record_stretches(work: Working, virtual: VirtualWork) -> None:
    """Each is the movement of one end from the other, resolved along the bar."""
    mechanism = virtual.mechanism
    for section, stretch in mechanism.hinges.items():
        if section.kind != "bar":
            continue
        bar = section.member
        way = _sign(virtual, stretch)
        gap = mechanism.movement(bar.end.name) - mechanism.movement(bar.start.name)
        terms = []
        for move, run in ((gap.x, bar.chord.x), (gap.y, bar.chord.y)):
            if move != 0 and run != 0:
                terms.append(times(_resolved(virtual, move, run, bar.length), tidy(way * _sign(virtual, move * run))))
        work.show(f"e_{{{bar.name}}}", add_up(terms), RATIO, f"{bar.name} {'stretches' if way > 0 else 'shortens'}")


def _way(virtual: VirtualWork, value: Expr, sense: Sense) -> str:
    positive, negative = sense
    return negative if virtual.size(value) < 0 else positive


def _sign(virtual: VirtualWork, value: Expr) -> int:
    return -1 if virtual.size(value) < 0 else 1


def _resolved(virtual: VirtualWork, move: Expr, run: Expr, length: Expr) -> Term:
    size = Number(virtual.magnitude(move))
    run = _sign(virtual, run) * run
    return size if run == length else size * (term(run) / term(length))


def _moves(work: Working, virtual: VirtualWork, points: dict[str, Vector], lead: str) -> Prose:
    groups: dict[Vector, list[str]] = {}
    for name, movement in points.items():
        if movement:
            groups.setdefault(movement, []).append(name)
    phrases = []
    for movement, group in groups.items():
        amounts = [
            work.prose(f"{{}} {_way(virtual, amount, sense)}", virtual.magnitude(amount))
            for amount, sense in ((movement.x, RIGHTWARD), (movement.y, UPWARD))
            if amount != 0
        ]
        verb = "moves" if len(group) == 1 else "move"
        phrases.append(work.prose(f"{listed(group)} {verb} {{}}", series(amounts)))
    return work.prose(lead + "{}.", series(phrases, "; ", "; ")) if phrases else Prose()


def _record_joint_turns(work: Working, virtual: VirtualWork, names: dict[CriticalSection, str]) -> None:
    """Only of joints that could turn alone."""
    mechanism = virtual.mechanism
    ends = [section.member_end for section in names if section.kind == "end"]
    groups: dict[Expr, list[str]] = {}
    for joint in mechanism.assembly.structure.places:
        turn = mechanism.amount(Freedom("turn", joint))
        if turn != 0 and all(end in ends for end in mechanism.assembly.structure.rigid_ends_at(joint)):
            groups.setdefault(turn, []).append(joint)
    for turn, joints in groups.items():
        subject = f"Joints {listed(joints)} turn" if len(joints) > 1 else f"Joint {joints[0]} turns"
        work.say(f"{subject} {{}} {_way(virtual, turn, CLOCKWISE)}.", virtual.magnitude(turn))
