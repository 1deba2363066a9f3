"""The indeterminacy of a grid, by counting.

    Ds = 3m + r − 3j        Dk = 3j − r

A member has a shear force, a bending moment and a torque. A joint deflects, and rotates about two level axes.
With torsion neglected a member has 2 unknowns, and a joint whose members are all in one line has 2 equations.

Steps: count the members, the joints and the reactions; then use the formula.
"""

from tutor.errors import listed
from tutor.kinds.grid.fields import QUANTITIES
from tutor.kinds.grid.model import Grid
from tutor.model.problem import Problem
from tutor.steps.counting.counts import joint_count, reactions_counted, tally
from tutor.working.detail import EVERY_LEVEL
from tutor.working.recorder import Working


def solve(problem: Problem[Grid], work: Working) -> None:
    grid = problem.subject
    plan = grid.plan
    in_line = [] if grid.has_torsion else [joint for joint in plan.places if _is_in_one_line(grid, joint)]
    work.step("Unknowns and equations")
    with work.only(*EVERY_LEVEL):
        if grid.has_torsion:
            work.say("Each member has 3 unknowns: shear force, bending moment and torque. Each joint has 3 equations.")
        else:
            work.say("Each member has 2 unknowns: shear force and bending moment. Each joint has 3 equations.")
        if in_line:
            work.say("Where the members are in one line, a joint has only 2 equations, since there is no torque.")
    at_a_wall = "one for each equation of its joint" if in_line else "3"
    work.say(f"A simple support gives 1 reaction. A fixed support gives {at_a_wall}.")
    work.explain("The equations are $ΣV = 0$, $ΣM_x = 0$ and $ΣM_y = 0$. No force acts in the plane of the grid.")
    reactions = dict.fromkeys(plan.support_at, 1)
    for support in plan.supports:
        if support.holds_rotation:
            reactions[support.joint] = 2 if support.joint in in_line else 3
    m = tally(work, "member_count", len(plan.members), "m", "Members")
    r = reactions_counted(work, reactions)
    equations = 3 * joint_count(work, len(plan.joints))
    if in_line:
        equations -= tally(work, "in_line", len(in_line), "n", f"Joints with 2 equations ({listed(in_line)})")
    with work.if_needed():
        unknowns = 3 if grid.has_torsion else 2
        static = QUANTITIES.let(work, "Ds", unknowns * m + r - equations, "Static")
        external = QUANTITIES.let(work, "Dse", r - 3, "External")
        QUANTITIES.let(work, "Dsi", static - external, "Internal")
        QUANTITIES.let(work, "Dk", equations - r, "Kinematic, with one degree of freedom for each equation")
    QUANTITIES.answer(problem, work, usual=("Ds", "Dk"))


def _is_in_one_line(grid: Grid, joint: str) -> bool:
    first, *others = (grid.plan.member(end).chord for end in grid.plan.ends_at[joint])
    return all(first.turning(other) == 0 for other in others)
