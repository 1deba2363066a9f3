"""The order in which to take the joints of a plane or space truss."""

from collections.abc import Iterator, Mapping, Sequence

from sympy import Expr

from tutor.algebra.linear import null_space

Lines = Mapping[Expr, Sequence[Expr]]  # For each unknown at a joint, by its symbol, the components of its direction.


def solvable_joints(lines_at: Mapping[str, Lines]) -> Iterator[str]:
    """Joints whose own equations give all their unknowns, once those of the joints before them are known.

    Of those ready, one that needs no simultaneous equations comes first, and then the one next to the last taken.
    """
    owners: dict[Expr, list[str]] = {}
    for joint, lines in lines_at.items():
        for symbol in lines:
            owners.setdefault(symbol, []).append(joint)
    known: set[Expr] = set()
    ready: dict[str, int] = {}  # The cost of each. Of equals, the last in is the first out.

    def left_at(joint: str) -> Lines:
        return {symbol: line for symbol, line in lines_at[joint].items() if symbol not in known}

    def review(joints: list[str]) -> None:
        for joint in reversed(joints):
            ready.pop(joint, None)
            if (cost := _cost(left_at(joint))) is not None:
                ready[joint] = cost

    review(list(lines_at))
    while ready:
        joint = min(reversed(ready), key=lambda name: ready[name])
        found = left_at(joint)
        yield joint
        known.update(found)
        review(list(dict.fromkeys(owner for symbol in found for owner in owners[symbol])))


def count_solvable(lines_at: Mapping[str, Lines]) -> int:
    """How many of the unknowns can be found joint by joint."""
    return len({symbol for joint in solvable_joints(lines_at) for symbol in lines_at[joint]})


def _cost(lines: Lines) -> int | None:
    """0 if the unknowns come out one at a time, 1 if together, and None if there are none or too many."""
    axes = list(zip(*lines.values(), strict=True))
    if not lines or len(lines) > len(axes):
        return None
    rows = [{symbol: part for symbol, part in zip(lines, axis, strict=True) if part != 0} for axis in axes]
    left = set(lines)
    while alone := [row for row in rows if len(left & row.keys()) == 1]:
        left -= alone[0].keys()
    if not left:
        return 0
    return None if null_space(rows, list(lines)) else 1
