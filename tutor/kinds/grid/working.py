"""The indeterminacy of a grid, by counting.

    Ds = 3m + r − 3j        Dk = 3j − r

A member has a shear force, a bending moment and a torque. A joint deflects, and rotates about two level axes.
With torsion neglected a member has 2 unknowns, and a joint whose members are all in one line has 2 equations.

Steps: count the members, the joints and the reactions; use the formula for Ds; add up the joints' displacements for Dk.
"""

from sympy import Integer

from tutor.errors import listed
from tutor.kinds.grid.fields import QUANTITIES
from tutor.kinds.grid.model import Grid
from tutor.model.problem import Problem
from tutor.steps.counting.counts import joint_count, reactions_counted, tally
from tutor.working.detail import EVERY_LEVEL, FULL
from tutor.working.recorder import Working
from tutor.working.terms import add_up, distance

_REACTIONS = {
    1: "A simple support has 1 reaction: a vertical force.",
    2: "A fixed end has 2 reactions: a vertical force and a bending moment.",
    3: "A fixed support has 3 reactions: a vertical force, and moments about $x$ and $y$.",
}
_FREEDOMS = {  # By their number, and whether the joint is supported.
    (3, False): "1 deflection and 2 rotations",
    (2, False): "1 deflection and 1 rotation",
    (2, True): "2 rotations, with no deflection",
    (1, True): "1 rotation, with no deflection",
    (0, True): "no deflection or rotation",
}


def solve(problem: Problem[Grid], work: Working) -> None:
    grid = problem.subject
    plan = grid.plan
    in_line = [] if grid.has_torsion else [joint for joint in plan.places if _is_in_one_line(grid, joint)]
    at_joints = {joint: 2 if joint in in_line else 3 for joint in plan.places}  # Equations, and displacements too.
    reactions = {each.joint: at_joints[each.joint] if each.holds_rotation else 1 for each in plan.supports}
    with work.if_needed():
        work.step("Static indeterminacy")
        _say_unknowns(work, grid, reactions, bool(in_line))
        m = tally(work, "member_count", len(plan.members), "m", "Members")
        r = reactions_counted(work, reactions)
        equations = 3 * joint_count(work, len(plan.joints))
        if in_line:
            equations -= tally(work, "in_line", len(in_line), "n", f"Joints with 2 equations ({listed(in_line)})")
        unknowns = 3 if grid.has_torsion else 2
        static = QUANTITIES.let(work, "Ds", unknowns * m + r - equations, "Unknowns minus equations")
        external = QUANTITIES.let(work, "Dse", r - 3, "External")
        QUANTITIES.let(work, "Dsi", static - external, "Internal")
    with work.if_needed():
        _record_freedoms(work, {joint: count - reactions.get(joint, 0) for joint, count in at_joints.items()}, grid)
    with work.only(FULL):
        work.show("D_k", equations - r, reason="Or, by the formula")
    QUANTITIES.answer(problem, work, usual=("Ds", "Dk"))


def _say_unknowns(work: Working, grid: Grid, reactions: dict[str, int], has_joints_in_line: bool) -> None:
    with work.only(*EVERY_LEVEL):
        if grid.has_torsion:
            work.say("Each member has 3 unknowns: shear force, bending moment and torque.")
        else:
            work.say("With no torsion, each member has 2 unknowns: shear force and bending moment.")
        if has_joints_in_line:
            work.say(
                "Where members meet at an angle, a joint has 3 equations: $ΣV = 0$, $ΣM_x = 0$ and $ΣM_y = 0$. "
                "Any other joint has only 2, since no moment acts about the line of its member."
            )
        else:
            work.say("Each joint has 3 equations: $ΣV = 0$, $ΣM_x = 0$ and $ΣM_y = 0$.")
        work.say(" ".join(text for count, text in _REACTIONS.items() if count in reactions.values()))
    work.explain("The loads are vertical, so no force acts in the plane of the grid.")


def _record_freedoms(work: Working, freedoms: dict[str, int], grid: Grid) -> None:
    """Joints that move alike are counted together."""
    groups: dict[tuple[int, bool], list[str]] = {}
    for joint, count in freedoms.items():
        groups.setdefault((count, joint in grid.plan.support_at), []).append(joint)
    work.step("Kinematic indeterminacy")
    work.say("A joint can deflect vertically, and rotate about the horizontal axes $x$ and $y$.")
    if not grid.has_torsion:
        work.say("With no torsion, the twist of a member about its own line is not counted.")
    counts = []
    with work.only(*EVERY_LEVEL):
        for kind, words in _FREEDOMS.items():
            if joints := groups.get(kind):
                work.say(f"At {'each of ' if joints[1:] else ''}{listed(joints)}: {words}.")
                counts.append(distance(Integer(len(joints))) * distance(Integer(kind[0])))
    QUANTITIES.let(work, "Dk", add_up(counts), "In all")


def _is_in_one_line(grid: Grid, joint: str) -> bool:
    first, *others = (grid.plan.member(end).chord for end in grid.plan.ends_at[joint])
    return all(first.turning(other) == 0 for other in others)
