"""The counts again, from the rank of the equations of equilibrium."""

from collections.abc import Iterator
from functools import partial

from sympy import Expr, Integer

from tutor.algebra.exact import ONE
from tutor.algebra.linear import null_space
from tutor.errors import ProblemError
from tutor.kinds.grid.model import Grid
from tutor.model.geometry import Vector
from tutor.model.problem import Problem
from tutor.working.checking import Reference, from_table

Freedom = tuple[str, str]  # A joint, and its deflection or its slope along x or y.
Row = dict[Freedom, Expr]


def reference(problem: Problem[Grid]) -> Reference:
    grid = problem.subject
    plan = grid.plan
    freedoms = [(joint, way) for joint in plan.places for way in ("deflection", "x", "y")]

    def rank(rows: list[Row]) -> int:
        return len(freedoms) - len(null_space(rows, freedoms))

    slopes = [_slope(joint, member.chord) for member in plan.members for joint in member.ends[0]]
    if grid.has_torsion:
        slopes += [_slope(joint, member.chord.clockwise) for member in plan.members for joint in member.ends[0]]
    deflections: list[Row] = [{(joint, "deflection"): ONE} for joint in plan.places]
    held: list[Row] = [{(joint, "deflection"): ONE} for joint in plan.support_at]
    fixed = {support.joint for support in plan.supports if support.holds_rotation}
    held += [slope for slope in slopes if any(joint in fixed for joint, _ in slope)]
    strains = list(_strains(grid))
    equations, reactions = rank(deflections + slopes), rank(held)
    if rank(strains + held) < equations:
        raise ProblemError("This grid is unstable: it can move without bending or twisting.", "Add a support.")
    static = len(strains) + reactions - rank(strains + held)
    counts = {"Ds": static, "Dse": reactions - 3, "Dsi": static - reactions + 3, "Dk": equations - reactions}
    table = {name: partial(Integer, count) for name, count in counts.items()}
    return from_table("the rank of the equations of equilibrium", table)


def _slope(joint: str, way: Vector) -> Row:
    return {(joint, "x"): way.x, (joint, "y"): way.y}


def _strains(grid: Grid) -> Iterator[Row]:
    """One for each unknown force in a member: the rotation of each end from the chord, and the twist."""
    for member in grid.plan.members:
        near, far = member.ends[0]
        for joint in (near, far):
            yield _slope(joint, member.chord) | {(near, "deflection"): ONE, (far, "deflection"): -ONE}
        if grid.has_torsion:
            yield _slope(near, member.chord.clockwise) | _slope(far, -member.chord.clockwise)
