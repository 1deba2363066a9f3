"""The buckling loads again, by the route that the working does not take."""

from sympy import Dummy, Expr, Matrix

from tutor.algebra.exact import ZERO, X, square_root, tidy
from tutor.algebra.polynomials import Polynomial
from tutor.kinds.rigid_bar.model import RigidBars
from tutor.model.problem import Problem
from tutor.working.checking import Reference, from_table


def reference(problem: Problem[RigidBars]) -> Reference:
    bars = problem.subject
    if pivot := bars.pivot:
        return from_table("the energy method", {"P_cr": lambda: _by_energy(bars, pivot)})
    loads = critical_loads(bars)
    return from_table("equilibrium of the displaced bars", {"P_cr": lambda: loads[0], "P_2": lambda: loads[1]})


def _by_energy(bars: RigidBars, pivot: str) -> Expr:
    """The energy stored in a unit rotation, over the distance that the load comes down."""
    stored = ZERO
    for support in bars.supports:
        sway = bars.heights[support.joint] - bars.heights[pivot]
        stored += (support.k or ZERO) * sway**2 / 2 + (support.rotational_k or ZERO) / 2
    return stored / (bars.length(bars.bars[0]) / 2)


def critical_loads(bars: RigidBars) -> list[Expr]:
    """Those at which the displaced bars are in equilibrium, the lowest first. None, if they are a mechanism."""
    equations, unknowns = _equilibrium(bars, X)
    determinant = tidy(Matrix(equations).jacobian(unknowns).det(method="berkowitz"))
    constant, linear, square = (*Polynomial.read(determinant, X).coefficients, ZERO, ZERO, ZERO)[:3]
    if constant == 0:
        return []
    if square == 0:
        return [tidy(-constant / linear)]
    mean = tidy(-linear / square / 2)
    spread = square_root(tidy(mean**2 - constant / square))
    return [tidy(mean - spread), tidy(mean + spread)]


def _equilibrium(bars: RigidBars, load: Expr) -> tuple[list[Expr], list[Dummy]]:
    """The sideways forces balance, and so do the moments on all that is above the foot of each bar."""
    heights, order = bars.heights, list(bars.heights)
    turns = {bar: Dummy() for bar in bars.bars}
    sways = {order[0]: Dummy()}
    for below, joint in zip(order, order[1:], strict=False):
        sways[joint] = sways[below] + turns[bars.bar_at(joint)] * (heights[joint] - heights[below])
    reactions = {joint: Dummy() for joint in bars.pinned}
    forces = {each.joint: -each.k * sways[each.joint] for each in bars.supports if each.k is not None} | reactions
    equations = [sum(forces.values(), ZERO), *(sways[joint] for joint in bars.pinned)]
    for bar in bars.bars:
        moment = load * (sways[order[-1]] - sways[bar.near])
        moment -= dict(bars.hinges).get(bar.near, ZERO) * (turns[bar] - turns[bars.bar_at(bar.near)])
        for support in bars.supports:
            if order.index(support.joint) >= order.index(bar.near):
                moment += forces[support.joint] * (heights[support.joint] - heights[bar.near])
                moment -= (support.rotational_k or ZERO) * turns[bars.bar_at(support.joint)]
        equations.append(moment)
    return equations, [sways[order[0]], *turns.values(), *reactions.values()]
