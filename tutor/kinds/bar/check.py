"""An axially loaded bar by the force method, with no stiffness matrix."""

from itertools import accumulate, pairwise

from sympy import Expr

from tutor.algebra.exact import ZERO, tidy, total
from tutor.kinds.bar.model import Bar
from tutor.model.problem import Problem
from tutor.working.checking import Reference


def analyse_bar(bar: Bar) -> dict[str, Expr]:
    """Every u, R, force, stress and strain, by name. An element's values are those at its middle."""
    weights = [element.unit_weight * element.A * element.length for element in bar.elements]
    gives = [element.length / (element.A * element.E) for element in bar.elements]
    # The tension at each element's middle, were the bar held at its last node only.
    on_nodes = [*weights, ZERO]
    for given in bar.loads:
        on_nodes[given.node - 1] += given.size
    passed = list(accumulate(on_nodes))
    tensions = [tidy(weight / 2 - load) for weight, load in zip(weights, passed, strict=False)]
    found, held = {}, ZERO
    for node, following in pairwise([*bar.fixed, None]):
        assert node is not None
        reach = range(node - 1, len(bar.elements) if following is None else following - 1)
        # The reactions so far keep the length to the next fixed node; with the last, they balance every load.
        so_far = -passed[-1]
        if following is not None:
            so_far = total(tensions[index] * gives[index] for index in reach) / total(gives[index] for index in reach)
        found[f"R_{node}"], held = tidy(so_far - held), so_far
        for index in reach:
            tensions[index] = tidy(tensions[index] - so_far)
    shifts = list(accumulate((t * give for t, give in zip(tensions, gives, strict=True)), initial=ZERO))
    found |= {f"u_{node}": tidy(shifts[node - 1] - shifts[bar.fixed[0] - 1]) for node in bar.nodes}
    for number, (element, tension) in enumerate(zip(bar.elements, tensions, strict=True), start=1):
        stress = tidy(tension / element.A)
        found |= {f"force_{number}": tension, f"stress_{number}": stress, f"strain_{number}": tidy(stress / element.E)}
    return found


def reference(problem: Problem[Bar]) -> Reference:
    found = analyse_bar(problem.subject)
    return Reference("the bar's own equilibrium and changes of length", lambda quantity: found.get(quantity.key))
