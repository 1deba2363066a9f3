"""How a mechanism moves, in words."""

from sympy import Expr

from tutor.algebra.exact import ONE, same, tidy
from tutor.errors import listed
from tutor.hand_methods.plastic.virtual_work import VirtualWork
from tutor.mechanics.assembly import Freedom
from tutor.mechanics.limit.sections import CriticalSection
from tutor.model.geometry import Vector
from tutor.model.structure import End
from tutor.model.units import RATIO
from tutor.steps.applied import times
from tutor.working.naming import CLOCKWISE, RIGHTWARD, UPWARD
from tutor.working.prose import Prose, series
from tutor.working.recorder import Working
from tutor.working.terms import Number, Term, add_up, term


def record_movement(work: Working, virtual: VirtualWork, names: dict[CriticalSection, str]) -> None:
    """The parts that turn by θ, the points that move, and from those the other turns and the stretch of each bar."""
    mechanism = virtual.mechanism
    structure = mechanism.assembly.structure
    points = {joint: mechanism.movement(joint) for joint in structure.places}
    parts: dict[str, tuple[Expr, Expr]] = {}
    for member in (member for member in structure.members if not member.is_bar):
        for part in mechanism.parts[member.name]:
            first = names[part.after] if part.after else member.start.name
            points |= {first: part.movement} if part.after else {}
            for section in (each for each in names if each.kind == "load" and each.member.name == member.name):
                if virtual.size(part.start) < virtual.size(section.start) < virtual.size(part.end):
                    points[names[section]] = part.movement_at(member, section.start)
            if part.turn != 0:
                last = names[part.before] if part.before else member.end.name
                parts[str(End(first, last))] = part.turn, part.end - part.start
    by_theta = [
        work.prose(f"{listed(group)} turn $θ$ {way}")
        for way, turn in zip(CLOCKWISE, (1, -1), strict=True)
        if (group := [name for name, (own, _) in parts.items() if same(own, tidy(turn))])
    ]
    if by_theta:
        work.say("Let {}.{}", series(by_theta, last=", and "), _moves(work, virtual, points, " Then "))
    elif moves := _moves(work, virtual, points, "Here "):
        work.say(moves)
    for name, (turn, length) in parts.items():
        if not same(turn**2, ONE):
            size = virtual.magnitude(turn)
            formula = Number(tidy(size * length)) / Number(length) if length != 0 else Number(size)
            work.show(f"θ_{{{name}}}", formula, RATIO, f"{name} turns {CLOCKWISE[virtual.size(turn) < 0]}")
    _record_joint_turns(work, virtual, names)
    for section in (section for section in mechanism.hinges if section.kind == "bar"):
        member, way = section.member, -1 if virtual.size(mechanism.hinges[section]) < 0 else 1
        gap = mechanism.movement(member.end.name) - mechanism.movement(member.start.name)
        shares = ((gap.x, member.chord.x), (gap.y, member.chord.y))
        formula = add_up(
            times(_resolved(virtual, move, run, member.length), tidy(way * _sign(virtual, move * run)))
            for move, run in shares
            if move != 0 and run != 0
        )
        work.show(f"e_{{{member.name}}}", formula, RATIO, f"{member.name} {'stretches' if way > 0 else 'shortens'}")


def _sign(virtual: VirtualWork, value: Expr) -> int:
    return -1 if virtual.size(value) < 0 else 1


def _resolved(virtual: VirtualWork, move: Expr, run: Expr, length: Expr) -> Term:
    size, run = Number(virtual.magnitude(move)), _sign(virtual, run) * run
    return size if run == length else size * (term(run) / term(length))


def _moves(work: Working, virtual: VirtualWork, points: dict[str, Vector], lead: str) -> Prose:
    groups: dict[Vector, list[str]] = {}
    for name, movement in points.items():
        if movement:
            groups.setdefault(movement, []).append(name)
    phrases = []
    for movement, group in groups.items():
        amounts = [
            work.prose(f"{{}} {sense[virtual.size(amount) < 0]}", virtual.magnitude(amount))
            for amount, sense in ((movement.x, RIGHTWARD), (movement.y, UPWARD))
            if amount != 0
        ]
        phrases.append(work.prose(f"{listed(group)} move{'s' * (len(group) == 1)} {{}}", series(amounts)))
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
        subject = f"Joints {listed(joints)} turn" if joints[1:] else f"Joint {joints[0]} turns"
        work.say(f"{subject} {{}} {CLOCKWISE[virtual.size(turn) < 0]}.", virtual.magnitude(turn))
