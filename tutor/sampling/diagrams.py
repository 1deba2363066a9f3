"""Tests of an extreme or a change of sign, against the diagram that it belongs to.

Each gives what it found instead, to complete "but sampling finds ...", or None if all is well.
"""

from collections.abc import Sequence
from itertools import pairwise

from tutor.sampling.graphs import EXCESS, NOTHING, TOLERANCE, Graph
from tutor.sampling.search import Search

STEPS = 16  # In each stretch of a diagram.
PLACE_TOLERANCE = 1e-6  # Of the whole length.


def fault_in_extreme(graphs: Sequence[Graph], sign: int, claimed: float, search: Search) -> str | None:
    """`sign` is 1 for the greatest value and −1 for the least."""
    found = _extreme(graphs, sign, search)
    if not -_margin(graphs, TOLERANCE) <= sign * (found - claimed) <= _margin(graphs, EXCESS):
        return f"an extreme of {found:.8g}"
    return None


def fault_in_place(graphs: Sequence[Graph], sign: int, place: float, search: Search) -> str | None:
    """Either side of a jump will do, and so will any one of equal extremes."""
    found = _extreme(graphs, sign, search)
    there = [graph.at(place, left) for graph in graphs if graph.holds(place) for left in (True, False)]
    if all(sign * (found - value) > _margin(graphs, EXCESS) for value in there):
        return f"an extreme of {found:.8g} somewhere else"
    return None


def fault_in_value(graph: Graph, place: float, claimed: float) -> str | None:
    """Either side of a jump will do."""
    if all(abs(graph.at(place, left) - claimed) > _margin([graph], TOLERANCE) for left in (True, False)):
        return f"{graph.at(place):.8g} there"
    return None


def sign_changes(graph: Graph, search: Search) -> list[float]:
    """Where the graph is zero for some way between the two signs, the change is where it first comes to zero."""
    return [before.end for before, after in pairwise(graph.runs(search)) if before.sign != after.sign]


def fault_in_sign_change(graph: Graph, number: int, place: float, search: Search) -> str | None:
    """`number` counts the changes from the left, from 1."""
    changes = sign_changes(graph, search)
    if number > len(changes):
        return f"{len(changes)} changes of sign in all"
    if abs(changes[number - 1] - place) > PLACE_TOLERANCE * (graph.end - graph.start):
        return f"that change of sign at {changes[number - 1]:.8g}"
    return None


def _extreme(graphs: Sequence[Graph], sign: int, search: Search) -> float:
    return sign * max(graph.scaled(sign).highest(search) for graph in graphs)


def _margin(graphs: Sequence[Graph], share: float) -> float:
    return share * max(graph.size for graph in graphs) + NOTHING
