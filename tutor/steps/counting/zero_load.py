"""The zero-load test, for a complex truss with m + r = 2j.

Such a truss is stable if, with no load, every member force must be zero. Give one member a tension coefficient of 1,
and go from joint to joint. If some joint then cannot balance, that coefficient can only be zero.
"""

from dataclasses import dataclass

from sympy import Expr

from tutor.algebra.exact import ONE, ZERO, is_zero, tidy, total
from tutor.model.geometry import Vector
from tutor.model.structure import Member, Structure
from tutor.working.detail import EVERY_LEVEL
from tutor.working.recorder import Working
from tutor.working.records import Cell


@dataclass(frozen=True)
class _Trial:
    first: Member
    found: list[tuple[str, Member, Expr]]  # Each coefficient, after the joint that gives it.
    joint: str  # The one that does not balance,
    axis: str  # along this axis,
    left_over: Expr  # by this much.


def record_zero_load_test(work: Working, structure: Structure) -> bool:
    """Needs Ds. False, with nothing written, if one assumed force does not settle it."""
    reactions = sum(len(support.holds) for support in structure.supports)
    if structure.kind != "truss" or reactions != 3 or work["Ds"].value != 0:
        return False
    trial = next(filter(None, (_trial(structure, member) for member in structure.members)), None)
    if trial is None:
        return False
    with work.only(*EVERY_LEVEL):
        work.say(
            "The truss is not built up from triangles, so use the zero-load test. With no load, the reactions are "
            f"zero. Assume a tension coefficient $t = F/L$ of 1 in {trial.first.name}, and resolve at each joint."
        )
        rows: list[list[Cell]] = [[joint, member.name, value] for joint, member, value in trial.found]
        work.table(["Joint", "Member", "$t$"], rows)
        work.say(
            f"At {trial.joint}, $Σt Δ{trial.axis}$ is then {{}}, and not zero. "
            f"So with no load the force in {trial.first.name} must be zero, and so must all the others.",
            trial.left_over,
        )
    return True


def _trial(structure: Structure, first: Member) -> _Trial | None:
    """None unless every coefficient follows from the first, and a joint is out of balance."""
    known = {first: ONE}
    found = []
    trial = None
    while step := next(filter(None, (_solved(structure, joint, known) for joint in structure.places)), None):
        found += step
        known |= {member: value for _, member, value in step}
        if trial is None and (fault := _out_of_balance(structure, known)):
            trial = _Trial(first, list(found), *fault)
    return trial if len(known) == len(structure.members) else None


def _out_of_balance(structure: Structure, known: dict[Member, Expr]) -> tuple[str, str, Expr] | None:
    """A joint whose coefficients are all known, an axis, and what is left over along it."""
    for joint in structure.places:
        if all(member in known for member in _lines_at(structure, joint)):
            pull = _known_pull(structure, joint, known)
            for axis, left_over in (("x", pull.x), ("y", pull.y)):
                if not is_zero(left_over):
                    return joint, axis, left_over
    return None


def _lines_at(structure: Structure, joint: str) -> dict[Member, Vector]:
    return {
        structure.member(end): structure.places[end.far] - structure.places[joint] for end in structure.ends_at[joint]
    }


def _known_pull(structure: Structure, joint: str, known: dict[Member, Expr]) -> Vector:
    lines = _lines_at(structure, joint).items()
    return Vector(
        tidy(total(known.get(member, ZERO) * line.x for member, line in lines)),
        tidy(total(known.get(member, ZERO) * line.y for member, line in lines)),
    )


def _solved(structure: Structure, joint: str, known: dict[Member, Expr]) -> list[tuple[str, Member, Expr]]:
    """The one or two coefficients that are left at a joint, if its equations give them."""
    lines = [(member, line) for member, line in _lines_at(structure, joint).items() if member not in known]
    pull = _known_pull(structure, joint, known)
    if len(lines) == 1:
        member, line = lines[0]
        return [(joint, member, tidy(-pull.y / line.y if is_zero(line.x) else -pull.x / line.x))]
    if len(lines) != 2 or is_zero(lines[0][1].turning(lines[1][1])):
        return []
    return [
        (joint, member, tidy(-pull.turning(other) / line.turning(other)))
        for (member, line), (_, other) in (lines, lines[::-1])
    ]
