"""An axially loaded bar by the force method, with no stiffness matrix."""

from itertools import accumulate, zip_longest

from sympy import Expr

from tutor.algebra.exact import ZERO, tidy, total
from tutor.kinds.bar.model import Bar
from tutor.model.problem import Problem
from tutor.working.checking import Reference


def analyse_bar(bar: Bar) -> dict[str, Expr]:
    """Every u, R, force, stress and strain, by name. An element's values are those at its middle."""
    gives = [element.length / (element.A * element.E) for element in bar.elements]
    tensions, whole_load = _held_at_the_last_node(bar)
    found = _hold_each_fixed_node(bar, tensions, gives, whole_load)
    stretches = [tension * give for tension, give in zip(tensions, gives, strict=True)]
    shifts = list(accumulate(stretches, initial=ZERO))
    for node in bar.nodes:
        found[f"u_{node}"] = tidy(shifts[node - 1] - shifts[bar.fixed[0] - 1])
    for number, (element, tension) in enumerate(zip(bar.elements, tensions, strict=True), start=1):
        found[f"force_{number}"] = tension
        found[f"stress_{number}"] = tidy(tension / element.A)
        found[f"strain_{number}"] = tidy(tension / (element.A * element.E))
    return found


def _held_at_the_last_node(bar: Bar) -> tuple[list[Expr], Expr]:
    """The tension at each element's middle, with no other support; and the sum of all the loads."""
    weights = [element.unit_weight * element.A * element.length for element in bar.elements]
    on_nodes = [*weights, ZERO]
    for load in bar.loads:
        on_nodes[load.node - 1] += load.size
    passed = list(accumulate(on_nodes))
    return [tidy(weight / 2 - load) for weight, load in zip(weights, passed, strict=False)], passed[-1]


def _hold_each_fixed_node(bar: Bar, tensions: list[Expr], gives: list[Expr], whole_load: Expr) -> dict[str, Expr]:
    """Returns the reactions, and takes them off the `tensions`."""
    reactions = {}
    before = ZERO
    for node, following in zip_longest(bar.fixed, bar.fixed[1:]):
        # The reactions so far keep the length to the next fixed node; with the last, they balance every load.
        if following is None:
            reach = range(node - 1, len(bar.elements))
            so_far = -whole_load
        else:
            reach = range(node - 1, following - 1)
            so_far = total(tensions[index] * gives[index] for index in reach) / total(gives[index] for index in reach)
        reactions[f"R_{node}"] = tidy(so_far - before)
        before = so_far
        for index in reach:
            tensions[index] = tidy(tensions[index] - so_far)
    return reactions


def reference(problem: Problem[Bar]) -> Reference:
    found = analyse_bar(problem.subject)
    return Reference("the bar's own equilibrium and changes of length", lambda quantity: found.get(quantity.key))
