"""Exact solution of linear equations, numeric or symbolic, square or not."""

from collections.abc import Hashable, Mapping, Sequence
from typing import Generic, TypeVar

from sympy import Add, Expr, Float, Mul, Rational

from tutor.algebra.arithmetic import product, quotient
from tutor.algebra.elimination import SparseRow, eliminate
from tutor.algebra.exact import DIGITS, ONE, ZERO, components, is_approximate, is_monomial, is_zero, tidy, total
from tutor.algebra.fields import DecimalField, RatioField, SurdField
from tutor.algebra.surds import NotASurd, TooManyRoots, is_integer_root
from tutor.readonly import readonly

Key = TypeVar("Key", bound=Hashable)
Matrix = list[dict[int, Expr]]
_INEXACT_ONE = Float(1, DIGITS)


@readonly
class LinearSolution(Generic[Key]):
    values: dict[Key, Expr]  # One solution, with every free unknown at zero.
    free: dict[Key, dict[Key, Expr]]  # For each free unknown, what changes when it rises by one.
    consistent: bool

    @property
    def unique(self) -> bool:
        return self.consistent and not self.free


def solve_linear(
    equations: Sequence[tuple[Mapping[Key, Expr], Expr]], unknowns: Sequence[Key], in_order: bool = False
) -> LinearSolution[Key]:
    """Solve equations given as ({unknown: coefficient}, right-hand side).

    With `in_order`, any unknowns left free are the last ones that can be.
    """
    position = {unknown: index for index, unknown in enumerate(unknowns)}
    matrix = [
        {position[key]: c for key, value in row.items() if (c := tidy(value)) is not ZERO} for row, _ in equations
    ]
    matrix, row_scales, scales = _without_common_symbols(matrix, len(unknowns))
    sides = [
        _by_load(tidy(quotient(tidy(side), scale))) for (_, side), scale in zip(equations, row_scales, strict=True)
    ]
    loads = list(dict.fromkeys(load for side in sides for load in side))
    load_column = {load: -1 - index for index, load in enumerate(loads)}
    for row, side in zip(matrix, sides, strict=True):
        row.update({load_column[load]: number for load, number in side.items()})
    field, pivots, leftover = _reduce(matrix, in_order)

    def right_side(row: SparseRow, scale: Expr) -> Expr:
        return total(
            quotient(product(field.expression(entry), loads[-1 - c]), scale) for c, entry in row.items() if c < 0
        )

    values = {key: right_side(pivots[i], scales[i]) if i in pivots else ZERO for i, key in enumerate(unknowns)}
    free = {i: {key: ONE} for i, key in enumerate(unknowns) if i not in pivots}
    for pivot, row in pivots.items():
        for column in row.keys() & free.keys():
            free[column][unknowns[pivot]] = tidy(-field.expression(row[column]) * scales[column] / scales[pivot])
    consistent = all(is_zero(right_side(row, ONE)) for row in leftover)
    return LinearSolution(values, {unknowns[i]: vector for i, vector in free.items()}, consistent)


def null_space(rows: Sequence[Mapping[Key, Expr]], unknowns: Sequence[Key]) -> list[dict[Key, Expr]]:
    """Independent solutions of the homogeneous equations; its length is the unknowns less the rank."""
    return list(solve_linear([(row, ZERO) for row in rows], unknowns).free.values())


def _by_load(value: Expr) -> dict[Expr, Expr]:
    """A right-hand side as {load: surd}, so that load symbols never enter the elimination."""
    found: dict[Expr, Expr] = {}
    for term in Add.make_args(value) if value != 0 else ():
        number, load = ONE, ONE
        for factor in Mul.make_args(term):
            if factor.is_Rational or is_integer_root(factor):
                number *= factor
            elif factor.is_Float:
                number, load = number * Rational(factor), load * _INEXACT_ONE
            else:
                load *= factor
        found[load] = found.get(load, ZERO) + number
    return found


def _without_common_symbols(matrix: Matrix, width: int) -> tuple[Matrix, list[Expr], list[Expr]]:
    """Divide rows and columns by powers of symbols such as EI and L, where that leaves only numbers."""
    unscaled = matrix, [ONE] * len(matrix), [ONE] * width
    if all(entry.is_number for row in matrix for entry in row.values()):
        return unscaled
    numbers: Matrix = [{} for _ in matrix]
    links: dict[int, list[tuple[int, Expr]]] = {}  # Rows are nodes −1, −2, ...; columns are 0, 1, ...
    for index, row in enumerate(matrix):
        for column, entry in row.items():
            (symbols, numbers[index][column]), *more = components(entry).items()
            if more or not is_monomial(symbols):
                return unscaled
            links.setdefault(-1 - index, []).append((column, symbols))
            links.setdefault(column, []).append((-1 - index, symbols))
    scales: dict[int, Expr] = {}
    for start in links:
        waiting = [] if start in scales else [start]
        scales.setdefault(start, ONE)
        for node in waiting:
            for other, symbols in links[node]:
                if other not in scales:
                    scales[other] = quotient(symbols, scales[node])
                    waiting.append(other)
                elif product(scales[other], scales[node]) != symbols:
                    return unscaled
    return numbers, [scales.get(-1 - i, ONE) for i in range(len(matrix))], [scales.get(i, ONE) for i in range(width)]


def _reduce(matrix: Matrix, in_order: bool) -> tuple[SurdField, dict[int, SparseRow], list[SparseRow]]:
    def over(field: SurdField) -> tuple[SurdField, dict[int, SparseRow], list[SparseRow]]:
        rows = [{column: field.element(entry) for column, entry in row.items()} for row in matrix]
        return field, *eliminate(rows, field, in_order)

    try:
        return over(SurdField())
    except TooManyRoots:
        return over(DecimalField())
    except NotASurd:
        entries = {entry for row in matrix for entry in row.values()}
    inexact = any(map(is_approximate, entries))
    if inexact and all(entry.is_number for entry in entries):
        return over(DecimalField())
    return over(RatioField(entries, inexact))
