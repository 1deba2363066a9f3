"""Choosing equations as a person would: one unknown at a time, and several together only when forced."""

from collections.abc import Collection, Mapping, Sequence
from itertools import combinations

from sympy import Expr

from tutor.algebra.exact import ZERO
from tutor.algebra.linear import solve_linear

Coefficients = Mapping[Expr, Expr]
Move = tuple[list[int], list[Expr]]  # Some equations, by index, and the unknowns that they give.
_LARGEST_SEARCHED = 4


def plan(rows: Sequence[Coefficients], wanted: Collection[Expr] | None = None) -> list[Move]:
    """Moves that reach every unknown that can be found, or only those needed for `wanted`. Earlier rows win."""
    open_rows = {index: dict(row) for index, row in enumerate(rows) if row}
    moves: list[Move] = []
    while move := _single(open_rows) or _small_block(open_rows) or _all_together(open_rows):
        moves.append(move)
        remaining = ((i, {u: c for u, c in row.items() if u not in move[1]}) for i, row in open_rows.items())
        open_rows = {index: row for index, row in remaining if row}
    if wanted is None:
        return moves
    needed, kept = set(wanted), []
    for indices, unknowns in reversed(moves):
        if needed.intersection(unknowns):
            kept.append((indices, unknowns))
            needed.update(unknown for index in indices for unknown in rows[index])
    return kept[::-1]


def _single(rows: dict[int, dict[Expr, Expr]]) -> Move | None:
    return next((([index], list(row)) for index, row in rows.items() if len(row) == 1), None)


def _small_block(rows: dict[int, dict[Expr, Expr]]) -> Move | None:
    short = {index: row for index, row in rows.items() if len(row) <= _LARGEST_SEARCHED}
    pairs = (a | b for a, b in combinations(short.values(), 2) if a.keys() & b.keys())
    groups = {frozenset(group): list(group) for group in pairs if len(group) <= _LARGEST_SEARCHED}
    for members, unknowns in sorted(groups.items(), key=lambda item: len(item[0])):
        inside = {index: row for index, row in short.items() if row.keys() <= members}
        if len(inside) >= len(unknowns) and len(chosen := _independent(inside)) == len(unknowns):
            return chosen, unknowns
    return None


def _all_together(rows: dict[int, dict[Expr, Expr]]) -> Move | None:
    unknowns = list(dict.fromkeys(unknown for row in rows.values() for unknown in row))
    free = solve_linear([(row, ZERO) for row in rows.values()], unknowns).free.values()
    settled = [unknown for unknown in unknowns if not any(unknown in vector for vector in free)]
    return (_independent(rows), settled) if settled else None


def _independent(rows: dict[int, dict[Expr, Expr]]) -> list[int]:
    columns: dict[Expr, dict[int, Expr]] = {}
    for index, row in rows.items():
        for unknown, coefficient in row.items():
            columns.setdefault(unknown, {})[index] = coefficient
    spare = solve_linear([(column, ZERO) for column in columns.values()], list(rows), in_order=True).free
    return [index for index in rows if index not in spare]
