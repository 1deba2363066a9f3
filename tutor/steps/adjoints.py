"""The cofactors and determinant of a 2 × 2 or 3 × 3 matrix, as a calculator gives them.

Each line is worked from the numbers printed above it, so a number keeps the same digits wherever it appears.
"""

from itertools import product as pairs

from sympy import Expr

from tutor.algebra.exact import tidy
from tutor.notation.markup import Digits, items_of
from tutor.notation.numbers import decimal, half_of_last_place
from tutor.steps.matrices import USUAL_FIGURES, Rows, as_entry, in_numbers, product, to_figures, transposed, verbatim
from tutor.working.recorder import Working
from tutor.working.terms import NOTHING, Bracket, Rounded, Term, add_up
from tutor.working.writing import Stage, write

_MOST_FIGURES = 10
Entries = list[list[Term]]


class Adjoint:
    """Its terms keep their exact values, and are written to this many `figures`."""

    def __init__(self, matrix: Rows, figures: int = USUAL_FIGURES) -> None:
        self.figures = figures
        self.size = len(matrix)
        self.is_symmetric = list(map(tuple, matrix)) == transposed(matrix)
        self.matrix = self._terms(matrix, matrix)
        printed = _printed(self.matrix)
        self.cofactors = self._terms(_cofactors(matrix), _cofactors(printed))
        exact = _expansion(matrix, _cofactors(matrix))
        self.determinant = self._terms([[exact]], [[_expansion(printed, _printed(self.cofactors))]])[0][0]

    @staticmethod
    def for_solving(matrix: Rows, right: Rows) -> "Adjoint":
        """With the fewest figures that give every digit of matrix⁻¹ × right."""
        for figures in range(USUAL_FIGURES, _MOST_FIGURES):
            if (adjoint := Adjoint(matrix, figures))._is_close_enough(right):
                return adjoint
        return Adjoint(matrix, _MOST_FIGURES)

    @property
    def rows(self) -> Entries:
        return [list(row) for row in transposed(self.cofactors)]

    @property
    def printed_rows(self) -> Rows:
        return _printed(self.rows)

    def _terms(self, exact: Rows, worked: Rows) -> Entries:
        if not all(entry.is_number for row in exact for entry in row):
            return [[as_entry(entry) for entry in row] for row in exact]
        rows = zip(exact, to_figures(worked, self.figures), strict=True)
        return [[Rounded(value, shown=shown) for value, shown in zip(*pair, strict=True)] for pair in rows]

    def _is_close_enough(self, right: Rows) -> bool:
        exact = [[entry.value for entry in row] for row in self.rows]
        if not all(entry.is_number for row in (*exact, *right) for entry in row):
            return True
        if (determinant := _shown(self.determinant)) == 0:
            return False
        true = [tidy(entry / self.determinant.value) for row in product(exact, right) for entry in row]
        worked = [float(entry / determinant) for row in product(self.printed_rows, right) for entry in row]
        largest = max(map(abs, worked))
        return all(_prints_as(each, value, largest) for each, value in zip(worked, true, strict=True))

    def record(self, work: Working, has_a_factor: bool) -> None:
        if self.size == 2:
            name = '"Determinant (without the common factor)"' if has_a_factor else '"Determinant"'
            _record_line(work, name, _cross_product(self.matrix), self.determinant)
            return
        for i, j in pairs(range(3), repeat=2):
            if self.is_symmetric and j < i:
                continue
            label = f"C_{i + 1}{j + 1}"
            if self.is_symmetric and i != j:
                label += f" = C_{j + 1}{i + 1}"
            minor = [[self.matrix[row][column] for column in _others(j)] for row in _others(i)]
            _record_line(work, label, _cross_product(minor), self.cofactors[i][j])
        _record_line(work, '"det"', row_times(self.matrix[0], self.cofactors[0]), self.determinant)


def row_times(row: list[Term], column: list[Term]) -> Term:
    """The sum of the products. A negative entry of the row is subtracted."""
    factors = [(a, b) for a, b in zip(row, column, strict=True) if a.value != 0 and b.value != 0]
    return add_up(-_opposite(a) * b if _is_negative(a) else a * b for a, b in factors)


def _record_line(work: Working, label: str, formula: Term, result: Term) -> None:
    if formula is NOTHING:
        work.matrices(f"{label} = 0")
    else:
        work.matrices(f"{label} =", in_numbers(formula), "=", verbatim(write(result, Stage.NUMBERS)))


def _others(index: int) -> tuple[int, int]:
    """Taking the other rows and columns in cyclic order gives each cofactor its sign."""
    return (index + 1) % 3, (index + 2) % 3


def _cofactors(rows: Rows) -> Rows:
    if len(rows) == 2:
        (a, b), (c, d) = rows
        return [[d, tidy(-c)], [tidy(-b), a]]

    def cofactor(i: int, j: int) -> Expr:
        (a, b), (c, d) = ([rows[row][column] for column in _others(j)] for row in _others(i))
        return tidy(a * d - b * c)

    return [[cofactor(i, j) for j in range(3)] for i in range(3)]


def _expansion(rows: Rows, cofactors: Rows) -> Expr:
    return product(rows[:1], transposed(cofactors[:1]))[0][0]


def _cross_product(rows: Entries) -> Term:
    """The determinant of a 2 × 2 matrix."""
    (a, b), (c, d) = rows
    leading = row_times([a], [d])
    if b.value == 0 or c.value == 0:
        return leading
    if b.value == c.value:
        return leading - b**2
    return leading - (Bracket((b,)) if _is_negative(b) else b) * c


def _is_negative(entry: Term) -> bool:
    return not entry.value.is_Add and bool(entry.value.could_extract_minus_sign())


def _opposite(entry: Term) -> Term:
    if isinstance(entry, Rounded):
        return Rounded(tidy(-entry.value), shown=-entry.shown)
    return as_entry(tidy(-entry.value))


def _shown(entry: Term) -> Expr:
    return entry.shown if isinstance(entry, Rounded) else entry.value


def _printed(entries: Entries) -> Rows:
    return [[_shown(entry) for entry in row] for row in entries]


def _prints_as(worked: float, value: Expr, largest: float) -> bool:
    if value == 0:
        return abs(worked) <= 1e-4 * largest
    digits = items_of(decimal(abs(value)))[0]
    assert isinstance(digits, Digits)
    printed = float(digits.text)
    power_of_ten = float(value) / float(digits.unrounded or printed)
    return abs(worked / power_of_ten - printed) <= half_of_last_place(digits)
