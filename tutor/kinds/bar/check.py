"""A bar from all its equations at once: each node is in equilibrium, and each element fits between its nodes."""

from dataclasses import replace

from sympy import Expr

from tutor.algebra.exact import ONE, ZERO, X, tidy, total
from tutor.algebra.integration import integral
from tutor.algebra.linear import solve_linear
from tutor.algebra.ordering import Ordering
from tutor.kinds.bar.model import AtNode, Bar, Element
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.working.checking import Reference


def _flexibility(element: Element) -> Expr:
    return tidy(1 / element.k if element.k is not None else element.length / (element.A * element.E))


def _weight(element: Element) -> Expr:
    return tidy(element.unit_weight * element.A * element.length)


def _solved(bar: Bar) -> dict[str, Expr]:
    """Every u, R and force, with no stop. An element's force is that at its middle."""
    balances: dict[int, dict[str, Expr]] = {node: {} for node in bar.nodes}
    loads = {node: total(load.size for load in bar.loads if load.node == node) for node in bar.nodes}
    held = {node: total(each.size for each in bar.moved if each.node == node) for node in bar.fixed}
    rows = [({f"u_{node}": ONE}, displacement) for node, displacement in held.items()]
    for node in bar.fixed:
        balances[node][f"R_{node}"] = ONE
    for number, element in enumerate(bar.elements, start=1):
        force = f"force_{number}"
        for node, pull in ((element.start, ONE), (element.end, -ONE)):
            balances[node][force] = pull
            loads[node] += _weight(element) / 2
        fit = {f"u_{element.end}": ONE, f"u_{element.start}": -ONE, force: tidy(-_flexibility(element))}
        rows.append((fit, tidy(element.alpha * element.temperature * element.length)))
    rows = [(balances[node], tidy(-loads[node])) for node in bar.nodes] + rows
    unknowns = list(dict.fromkeys(name for coefficients, _ in rows for name in coefficients))
    return dict(solve_linear(rows, unknowns).values)


def overlap(bar: Bar) -> Expr:
    """How far the bar would pass its stop."""
    assert bar.gap is not None
    return tidy(bar.towards_the_stop * _solved(bar)[f"u_{bar.gap.node}"] - bar.gap.size)


def analyse_bar(bar: Bar, ordering: Ordering) -> dict[str, Expr]:
    if bar.gap and ordering.sign(overlap(bar)) > 0:
        closed = AtNode(bar.gap.node, bar.towards_the_stop * bar.gap.size)
        bar = replace(bar, fixed=(*bar.fixed, closed.node), moved=(*bar.moved, closed), gap=None)
    found = _solved(bar)
    if bar.gap:
        found[f"R_{bar.gap.node}"] = ZERO
    found["elongation"] = tidy(found[f"u_{bar.nodes[-1]}"] - found["u_1"])
    for number, element in enumerate(bar.elements, start=1):
        found[f"delta_{number}"] = tidy(found[f"u_{element.end}"] - found[f"u_{element.start}"])
        if not element.is_spring:
            found[f"stress_{number}"] = tidy(found[f"force_{number}"] / element.A)
            found[f"strain_{number}"] = tidy(found[f"delta_{number}"] / element.length)
    return found


def reference(problem: Problem[Bar]) -> Reference:
    bar = problem.subject
    found = analyse_bar(bar, problem.ordering)
    # The force along each element, as X runs from 0 to 1.
    forces = [(each, found[f"force_{n}"] + _weight(each) * (ONE / 2 - X)) for n, each in enumerate(bar.elements, 1)]

    def measure(quantity: Quantity) -> Expr | None:
        if quantity.name == "U":
            return total(_flexibility(each) * integral(force**2, X, ZERO, ONE) / 2 for each, force in forces)
        if quantity.name in ("max", "min"):
            ends = [tidy(force.subs(X, at) / each.A) for each, force in forces if not each.is_spring for at in (0, 1)]
            return ends[problem.ordering.greatest(ends if quantity.name == "max" else [-end for end in ends])]
        return found.get(quantity.key)

    return Reference("the equilibrium of every node and the fit of every part, solved together", measure)
