"""Matrices as lists of rows: solving with them, and writing them down."""

from collections.abc import Iterable, Sequence
from typing import TypeVar

from sympy import Expr

from tutor.algebra.exact import ONE, ZERO, components, is_monomial, total
from tutor.algebra.linear import solve_linear
from tutor.notation.expressions import working_form
from tutor.notation.numbers import decimal, ends_soon
from tutor.working.recorder import Working
from tutor.working.records import Cell
from tutor.working.terms import Term, add_up, plain

Rows = Sequence[Sequence[Expr]]
Terms = Sequence[Sequence[Term]]
Entry = TypeVar("Entry")
MOST_SHOWN = 8  # The side of the largest matrix that is printed whole.


def values_of(terms: Iterable[Iterable[Term]]) -> Rows:
    return [[entry.value for entry in row] for row in terms]


def sources_of(*groups: Iterable[Term]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(name for group in groups for entry in group for name in entry.inputs))


def column_of(terms: Iterable[Term]) -> Rows:
    return [[entry.value] for entry in terms]


def transposed(rows: Sequence[Sequence[Entry]]) -> list[Sequence[Entry]]:
    return list(zip(*rows, strict=True))


def dot(first: Sequence[Term], second: Sequence[Term]) -> Term:
    """A row times a column, written out in numbers."""
    return add_up(plain(a) * plain(b) for a, b in zip(first, second, strict=True) if a.value != 0 and b.value != 0)


def product(first: Rows, second: Rows) -> Rows:
    columns = transposed(second)
    return [[total(a * b for a, b in zip(row, column, strict=True)) for column in columns] for row in first]


def solved(matrix: Rows, right: Rows) -> Rows:
    """matrix⁻¹ × right. Raises ZeroDivisionError if the matrix is singular."""
    rows = [{index: entry for index, entry in enumerate(row) if entry != 0} for row in matrix]
    columns = []
    for column in transposed(right):
        solution = solve_linear(list(zip(rows, column, strict=True)), range(len(rows)))
        if not solution.unique:
            raise ZeroDivisionError("the matrix is singular")
        columns.append(list(solution.values.values()))
    return transposed(columns)


def inverse(matrix: Rows) -> Rows:
    return solved(matrix, [[ONE if i == j else ZERO for j in range(len(matrix))] for i in range(len(matrix))])


def common_factor(rows: Rows) -> Expr | None:
    """What leaves only numbers when taken out of every entry, if anything does."""
    parts = {part for row in rows for entry in row for part in components(entry)}
    return None if len(parts) > 1 else next(iter(parts), ONE)


def written(rows: Rows) -> list[Expr | Sequence[Sequence[Cell]]]:
    """For `Working.matrices`, with a common factor such as EI in front."""
    factor = common_factor(rows)
    if len(rows) == len(rows[0]) == 1:
        return [rows[0][0]]
    if factor is None or not is_monomial(factor):
        return [rows]
    numbers = [[components(entry).get(factor, ZERO) for entry in row] for row in rows]
    # Once one entry has to be rounded, fractions beside it would only hide how the entries compare.
    if any(not ends_soon(entry) and working_form(entry) == decimal(entry) for row in numbers for entry in row):
        numbers = [[decimal(entry) for entry in row] for row in numbers]
    return [numbers] if factor == 1 else [factor, numbers]


def record_matrix(work: Working, label: str, matrix: Terms) -> None:
    work.reveal(sources_of(entry for row in matrix for entry in row if entry.value != 0))
    work.matrices(f"{label} =", *written(values_of(matrix)))
