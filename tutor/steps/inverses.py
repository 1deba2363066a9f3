"""Inverting a matrix by hand, and solving equations with the inverse.

    A⁻¹ = adj A / det A

A common factor such as EI is taken outside first. A matrix larger than 3 × 3 is left to elimination.
"""

from collections.abc import Sequence
from itertools import product as pairs

from sympy import Expr

from tutor.algebra.exact import components, is_monomial, tidy
from tutor.steps.matrices import (
    Factor,
    Part,
    Rows,
    Terms,
    as_entry,
    column_of,
    dot,
    factored,
    identity,
    in_decimals,
    solved,
    sources_of,
    transposed,
    values_of,
    written,
)
from tutor.working.detail import EVERY_LEVEL, EXAM, FULL
from tutor.working.recorder import Working
from tutor.working.terms import Bracket, Number, Term, plain, term


def is_inverted_by_hand(matrix: Rows) -> bool:
    """The cofactors of a 3 × 3 matrix run to pages if its entries are sums of symbols."""
    parts = [components(entry) for row in matrix for entry in row]
    is_plain = all(len(each) <= 1 and all(map(is_monomial, each)) for each in parts)
    return len(matrix) <= 2 or (len(matrix) == 3 and is_plain)


def record_inverse(work: Working, label: str, matrix: Rows) -> Rows:
    """Raises ZeroDivisionError if the matrix is singular."""
    size = len(matrix)
    if size == 1 or not is_inverted_by_hand(matrix):
        inverse = solved(matrix, identity(size))
        if size > 1:
            work.say(f"A {size} × {size} matrix like this is inverted by elimination, or on a calculator.")
        work.matrices(f"{label}^{{−1}} =", *written(inverse))
        return inverse
    factor, numbers = factored(matrix)
    _say_how(work, size, factor)
    if size == 2:
        (a, b), (c, d) = numbers
        adjoint: Rows = [[d, tidy(-b)], [tidy(-c), a]]
        determinant = _cross_product(numbers).value
        work.show('"det"', _cross_product(in_decimals(numbers)))
    else:
        cofactors = _record_cofactors(work, numbers)
        adjoint = transposed(cofactors)
        determinant = dot(numbers[0], cofactors[0]).value
        work.show('"det"', dot(in_decimals(numbers)[0], in_decimals(cofactors)[0]))
    if determinant == 0:
        raise ZeroDivisionError("the matrix is singular")
    inverse = [[tidy(entry / (determinant * factor.value)) for entry in row] for row in adjoint]
    top, bottom = factor.symbols.as_numer_denom()
    in_front = term(bottom) / Factor(power_of_ten=factor.power_of_ten).times(as_entry(tidy(determinant * top)))
    work.matrices(f"{label}^{{−1}} =", in_front, in_decimals(adjoint), "=", *written(inverse))
    return inverse


def _say_how(work: Working, size: int, factor: Factor) -> None:
    text = work.prose("The inverse is the adjoint divided by the determinant.")
    if factor.in_front:
        text += work.prose(" Keep {} outside.", factor.times(term(1)))
    if size == 3:
        text += " The cofactors are:"
    work.say(text)
    if size == 2:
        work.explain("For the adjoint, swap the two diagonal entries and change the signs of the other two.")


def _cross_product(rows: Rows) -> Term:
    """The determinant of a 2 × 2 matrix."""
    (a, b), (c, d) = rows
    if b == c:
        return dot([a], [d]) - as_entry(tidy(-b) if b.could_extract_minus_sign() else b) ** 2
    if b != 0 and c != 0 and b.could_extract_minus_sign():
        return dot([a], [d]) - Bracket((as_entry(b),)) * as_entry(c)
    return dot([a], [d]) - dot([b], [c])


def _record_cofactors(work: Working, rows: Rows) -> Rows:
    is_symmetric = list(map(tuple, rows)) == transposed(rows)
    found: dict[tuple[int, int], Expr] = {}
    for i, j in pairs(range(3), repeat=2):
        if is_symmetric and j < i:
            found[i, j] = found[j, i]
            continue
        # Taking the other rows and columns in cyclic order gives each cofactor its sign.
        minor = [[rows[(i + down) % 3][(j + across) % 3] for across in (1, 2)] for down in (1, 2)]
        label = f"C_{i + 1}{j + 1}"
        if is_symmetric and i != j:
            label += f" = C_{j + 1}{i + 1}"
        found[i, j] = _cross_product(minor).value
        work.show(label, _cross_product(in_decimals(minor)))
    return [[found[i, j] for j in range(3)] for i in range(3)]


def record_solving(work: Working, label: str, matrix: Terms, sides: Sequence[Term], left: str) -> list[Term]:
    """Solve matrix × unknowns = sides, and return a formula for each unknown.

    `label` names the matrix. `left` opens the line of the product, as in "[Δ] = [K]^{−1}[P]".
    """
    rows = values_of(matrix)
    size = len(rows)
    if all(rows[i][j] == 0 for i, j in pairs(range(size), repeat=2) if i != j):
        if size > 1:
            work.say(f"${label}$ is diagonal, so each equation has only one unknown.")
        return [side / matrix[index][index] for index, side in enumerate(sides)]
    sources = sources_of(sides, *matrix)
    column = column_of(map(plain, sides))
    if not is_inverted_by_hand(rows):
        with work.only(*EVERY_LEVEL):
            work.say(f"Solve these {size} equations by elimination, as the inverse is too long to work by hand.")
        return [Number(value, sources) for (value,) in solved(rows, column)]
    inverse = record_inverse(work, label, rows)
    with work.only(EXAM, FULL):
        work.matrices(f"{left} =", *multiplied(inverse, column))
    return products_in_numbers(inverse, column, sources)


def multiplied(first: Rows, second: Rows) -> list[Part]:
    """For `Working.matrices`: two matrices side by side, each with its factor."""
    if len(first) == len(first[0]) == 1 or len(second) == len(second[0]) == 1:
        return [*written(first), "×", *written(second)]
    (one, left), (other, right) = factored(first), factored(second)
    if other.in_front:
        return [*one.in_front, in_decimals(left), "×", *other.in_front, in_decimals(right)]
    return [*one.in_front, in_decimals(left), in_decimals(right)]


def products_in_numbers(matrix: Rows, column: Rows, sources: tuple[str, ...]) -> list[Term]:
    """Each row times the column, with the factors of both outside."""
    (one, rows), (other, numbers) = factored(matrix), factored(column)
    return [(one * other).times(dot(row, transposed(numbers)[0], sources)) for row in rows]
