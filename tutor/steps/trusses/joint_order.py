"""The order in which to take the joints of a plane or space truss."""

from collections.abc import Iterator, Mapping, Sequence

from sympy import Expr

from tutor.algebra.linear import null_space

Lines = Mapping[Expr, Sequence[Expr]]  # For each unknown at a joint, by its symbol, the components of its direction.


def solvable_joints(lines_at: Mapping[str, Lines], known: set[Expr]) -> Iterator[str]:
    """Joints whose own equations give all their unknowns, each of which is then added to `known`.

    Of those ready, one that needs no simultaneous equations comes first, and then the one next to the last taken.
    """
    owners: dict[Expr, list[str]] = {}
    for joint, lines in lines_at.items():
        for symbol in lines:
            owners.setdefault(symbol, []).append(joint)

    def left_at(joint: str) -> Lines:
        return {symbol: line for symbol, line in lines_at[joint].items() if symbol not in known}

    ready = {joint: cost for joint in reversed(list(lines_at)) if (cost := _cost(left_at(joint))) is not None}
    while ready:
        joint = min(reversed(ready), key=ready.__getitem__)
        found = left_at(joint)
        yield joint
        known.update(found)
        for other in reversed(list(dict.fromkeys(owner for symbol in found for owner in owners[symbol]))):
            ready.pop(other, None)
            if (cost := _cost(left_at(other))) is not None:
                ready[other] = cost


def _cost(lines: Lines) -> int | None:
    """0 if the unknowns come out one at a time, 1 if together, and None if there are none or too many."""
    axes = list(zip(*lines.values(), strict=True))
    if not lines or len(lines) > len(axes):
        return None
    rows = [{symbol: part for symbol, part in zip(lines, axis, strict=True) if part != 0} for axis in axes]
    left = set(lines)
    while single := next((found for row in rows if len(found := left & row.keys()) == 1), None):
        left -= single
    return 0 if not left else None if null_space(rows, list(lines)) else 1
