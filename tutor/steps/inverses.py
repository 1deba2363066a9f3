"""Inverting a matrix by hand, and solving equations with the inverse.

    A⁻¹ = adj A / det A

A common factor such as EI is taken outside first. A matrix larger than 3 × 3 is left to elimination.
"""

from collections.abc import Sequence
from itertools import product as pairs

from tutor.algebra.exact import ZERO, components, is_monomial
from tutor.notation.markup import Fenced
from tutor.steps.adjoints import Adjoint, row_times
from tutor.steps.matrices import (
    USUAL_FIGURES,
    Factor,
    Part,
    Rows,
    Terms,
    as_entry,
    column_of,
    factored,
    identity,
    in_decimals,
    in_numbers,
    solved,
    sources_of,
    values_of,
    with_every_digit,
    written,
)
from tutor.working.detail import BRIEF, EVERY_LEVEL, EXAM, FULL
from tutor.working.recorder import Working
from tutor.working.terms import NOTHING, Number, Term, Value, plain, term
from tutor.working.writing import Stage, write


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
    inverse = solved(matrix, identity(size))
    adjoint = Adjoint.for_solving(numbers, identity(size))
    if adjoint.figures > USUAL_FIGURES:
        work.matrices(f'"With more figures, "{label} =', *written(matrix, adjoint.figures))
    parts = _record_adjoint(work, factor, adjoint)
    if adjoint.determinant.value != 1:
        outside, inside = factored(inverse)
        parts += ["=", *outside.in_front, in_decimals(inside)]
    work.matrices(f"{label}^{{−1}} =", *parts)
    return inverse


def _record_adjoint(work: Working, factor: Factor, adjoint: Adjoint) -> list[Part]:
    """Returns the inverse, for `Working.matrices`."""
    if adjoint.size == 2:
        work.explain("The inverse is the adjoint divided by the determinant. A common factor stays outside.")
        work.explain("For the adjoint, swap the two diagonal entries and change the signs of the other two.")
    else:
        outside = " The common factor stays outside." if factor.in_front else ""
        work.say(f"The inverse is the adjoint divided by the determinant.{outside} The cofactors are:")
    adjoint.record(work, has_a_factor=bool(factor.in_front))
    in_front = _over_determinant(term(1), factor.reciprocal, adjoint)
    return [in_numbers(in_front), with_every_digit(adjoint.printed_rows)]


def _over_determinant(formula: Term, factor: Factor, adjoint: Adjoint) -> Term:
    """factor × formula / det, as one fraction."""
    top, bottom = factor.symbols.as_numer_denom()
    above = Number(top) * formula
    below = adjoint.determinant * Number(bottom)
    if factor.power_of_ten > 0:
        above = Factor(power_of_ten=factor.power_of_ten).times(above)
    else:
        below = Factor(power_of_ten=-factor.power_of_ten).times(below)
    return above / below


def figures_for(matrix: Terms, sides: Sequence[Term]) -> int:
    """How many figures `record_solving` needs in the matrix. Written with these, it need be written only once."""
    rows = values_of(matrix)
    if _is_diagonal(rows) or not is_inverted_by_hand(rows):
        return USUAL_FIGURES
    return Adjoint.for_solving(factored(rows)[1], factored(column_of(sides))[1]).figures


def _is_diagonal(rows: Rows) -> bool:
    return all(rows[i][j] == 0 for i, j in pairs(range(len(rows)), repeat=2) if i != j)


def record_solving(work: Working, label: str, matrix: Terms, sides: Sequence[Term], left: str) -> list[Term]:
    """Solve matrix × unknowns = sides, and return a formula for each unknown.

    `label` names the matrix. `left` opens the line of the product, as in "[Δ] = [K]^{−1}[P]".
    """
    rows = values_of(matrix)
    size = len(rows)
    if _is_diagonal(rows):
        if size > 1:
            work.say(f"${label}$ is diagonal, so each equation has only one unknown.")
        return [side / matrix[index][index] for index, side in enumerate(sides)]
    sources = sources_of(sides, *matrix)
    column = column_of(map(plain, sides))
    if not is_inverted_by_hand(rows):
        with work.only(*EVERY_LEVEL):
            work.say(f"Solve these {size} equations by elimination, as the inverse is too long to work by hand.")
        return [Number(value, sources) for (value,) in solved(rows, column)]
    (factor, numbers), (outside, loads) = factored(rows), factored(column)
    adjoint = Adjoint.for_solving(numbers, loads)
    inverse = _record_adjoint(work, factor, adjoint)
    sizes: list[Term] = [as_entry(load, sources) for (load,) in loads]
    with work.only(BRIEF, FULL):
        work.matrices(f"{label}^{{−1}} =", *inverse)
    with work.only(EXAM, FULL):
        sign = ["×"] if outside.in_front else []
        work.matrices(f"{left} =", *inverse, *sign, *outside.in_front, [[write(each, Stage.NUMBERS)] for each in sizes])
    sums = [row_times(row, sizes) for row in adjoint.rows]
    outside = factor.reciprocal * outside
    return [
        Number(ZERO, sources) if each is NOTHING else _over_determinant(_even_if_zero(each), outside, adjoint)
        for each in sums
    ]


def _even_if_zero(products: Term) -> Term:
    """Products that cancel are still written out, as they are why the answer is zero."""
    if products.value != 0:
        return products
    return Value(Fenced(write(products, Stage.NUMBERS)), ZERO, sources=products.inputs)


def multiplied(first: Rows, second: Rows) -> list[Part]:
    """For `Working.matrices`: two matrices side by side, each with its factor."""
    if len(first) == len(first[0]) == 1 or len(second) == len(second[0]) == 1:
        return [*written(first), "×", *written(second)]
    (one, left), (other, right) = factored(first), factored(second)
    if other.in_front:
        return [*one.in_front, in_decimals(left), "×", *other.in_front, in_decimals(right)]
    return [*one.in_front, in_decimals(left), in_decimals(right)]
