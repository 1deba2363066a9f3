"""Matrices as lists of rows: arithmetic with them, and writing them down."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import TypeAlias, TypeVar

from sympy import Expr, Rational, gcd_list

from tutor.algebra.exact import ONE, ZERO, approximate, components, is_monomial, tidy, total
from tutor.algebra.linear import solve_linear
from tutor.notation.factors import common_factor, is_numeric
from tutor.notation.markup import Markup
from tutor.notation.numbers import as_decimal, ends_soon, rounded
from tutor.working.recorder import Working
from tutor.working.records import Cell, Fixed, MatrixPart
from tutor.working.terms import Decimals, Distance, Number, Term, Value, add_up, term
from tutor.working.writing import Stage, write

Rows = Sequence[Sequence[Expr]]
Terms = Sequence[Sequence[Term]]
Part: TypeAlias = MatrixPart  # Of a line of `Working.matrices`.
Entry = TypeVar("Entry")
MOST_SHOWN = 8  # The side of the largest matrix that is printed whole.
USUAL_FIGURES = 5  # Of the largest entry of a matrix that has to be rounded.
_MOST_INVERTED = 3
_LARGEST_WHOLE = 999  # Of the entries that are left when a fraction is taken outside.
_PLAIN_POWERS = range(-2, 4)  # Larger and smaller entries have a power of ten in front.
_PLAIN_IN_A_COLUMN = range(-3, 5)


def values_of(terms: Iterable[Iterable[Term]]) -> Rows:
    return [[entry.value for entry in row] for row in terms]


def sources_of(*groups: Iterable[Term]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(name for group in groups for entry in group for name in entry.inputs))


def column_of(terms: Iterable[Term]) -> Rows:
    return [[entry.value] for entry in terms]


def transposed(rows: Sequence[Sequence[Entry]]) -> list[Sequence[Entry]]:
    return list(zip(*rows, strict=True))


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


def identity(size: int) -> Rows:
    return [[ONE if i == j else ZERO for j in range(size)] for i in range(size)]


def as_entry(value: Expr, sources: tuple[str, ...] = ()) -> Number:
    """An entry as it stands in a sum. It is written even if it is 1."""
    return Decimals(value, sources) if is_numeric(value) else Distance(value, sources)


def dot(first: Sequence[Expr], second: Sequence[Expr], sources: tuple[str, ...] = ()) -> Term:
    """A row times a column, written out in numbers. `sources` are the named values in them."""
    factors = [(a, b) for a, b in zip(first, second, strict=True) if a != 0 and b != 0]
    if not factors:
        return Number(ZERO, sources)
    return add_up(signed(a, sources) * as_entry(b) for a, b in factors)


def signed(value: Expr, sources: tuple[str, ...] = ()) -> Term:
    """As `as_entry`, with a minus sign moved outside so that the term is subtracted."""
    if not value.is_Add and value.could_extract_minus_sign():
        return -as_entry(-value, sources)
    return as_entry(value, sources)


def verbatim(markup: Markup) -> Value:
    """For `Working.matrices`: a piece of a line that is already written."""
    return Value(markup, ONE)


def in_numbers(formula: Term) -> Value:
    """For `Working.matrices`: a formula with its numbers put in."""
    return verbatim(write(formula, Stage.NUMBERS))


@dataclass(frozen=True)
class Factor:
    """What stands in front of a matrix, such as EI, L/6EI or 10⁵."""

    symbols: Expr = ONE
    power_of_ten: int = 0

    @property
    def value(self) -> Expr:
        return tidy(self.symbols * tidy(10) ** self.power_of_ten)

    @property
    def reciprocal(self) -> "Factor":
        return Factor(tidy(1 / self.symbols), -self.power_of_ten)

    def __mul__(self, other: "Factor") -> "Factor":
        return Factor(tidy(self.symbols * other.symbols), self.power_of_ten + other.power_of_ten)

    def times(self, formula: Term) -> Term:
        top, bottom = self.symbols.as_numer_denom()
        if self.power_of_ten:
            formula *= term(10) ** Number(tidy(self.power_of_ten))
        if top != 1:
            formula *= Number(top)
        return formula if bottom == 1 else formula / Number(bottom)

    @property
    def in_front(self) -> list[Part]:
        if self.power_of_ten or (self.symbols.is_Rational and not self.symbols.is_Integer):
            return [self.times(term(1))]
        return [] if self.symbols == 1 else [self.symbols]


def factored(rows: Rows) -> tuple[Factor, Rows]:
    """What a person takes outside a matrix, and what is left inside.

    That is a fraction which saves rounding, a power of ten for very large or small numbers, and otherwise the shared
    symbols and denominator.
    """
    entries = [entry for row in rows for entry in row]
    parts = {part for entry in entries for part in components(entry)}
    factor = Factor(common_factor(entries))
    if 1 < len(rows) == len(rows[0]) <= _MOST_INVERTED and (fraction := _common_fraction(entries)):
        factor = Factor(fraction)
    elif len(parts) == 1 and is_numeric(part := parts.pop()) and is_monomial(part):
        power = max(as_decimal(number).adjusted() for entry in entries for number in components(entry).values())
        is_column = len(rows[0]) == 1
        if power not in (_PLAIN_IN_A_COLUMN if is_column else _PLAIN_POWERS):
            factor = Factor(part, power)
        elif is_column:
            factor = Factor(part)
    return factor, [[tidy(entry / factor.value) for entry in row] for row in rows]


def _common_fraction(entries: Sequence[Expr]) -> Expr | None:
    """One that leaves small whole numbers in place of recurring decimals."""
    if not all(entry.is_Rational for entry in entries) or all(map(ends_soon, entries)):
        return None
    fraction = gcd_list(entries)
    is_short = max(fraction.p, fraction.q) < 1_000_000
    return fraction if is_short and all(abs(entry / fraction) <= _LARGEST_WHOLE for entry in entries) else None


def to_figures(rows: Rows, figures: int) -> Rows:
    """Numbers rounded to the same places, with this many figures in the largest. Short decimals are left alone."""
    entries = [entry for row in rows for entry in row if entry != 0]
    if all(map(ends_soon, entries)):
        return rows
    places = max(figures - 1 - max(as_decimal(entry).adjusted() for entry in entries), 0)
    return [[Rational(str(rounded(as_decimal(entry), places))) for entry in row] for row in rows]


def with_every_digit(rows: Rows) -> Sequence[Sequence[Cell]]:
    """For `Working.matrices`: entries that have been rounded already, or that hold symbols."""
    if not all(entry.is_number for row in rows for entry in row):
        return rows
    places = max(0, *(-int(as_decimal(entry).normalize().as_tuple().exponent) for row in rows for entry in row))
    return [[Fixed(entry, places) for entry in row] for row in rows]


def in_decimals(rows: Rows) -> Rows:
    """Fractions beside rounded entries would only hide how the entries compare."""
    if not all(entry.is_number for row in rows for entry in row):
        return rows
    return [[entry if ends_soon(entry) else approximate(entry) for entry in row] for row in rows]


def has_surd(value: Expr) -> bool:
    return not all(number.is_Rational for number in components(value).values())


def written(rows: Rows, figures: int = USUAL_FIGURES) -> list[Part]:
    """For `Working.matrices`, with a common factor such as EI in front."""
    if len(rows) == len(rows[0]) == 1:
        return [as_entry(rows[0][0]) if has_surd(rows[0][0]) else rows[0][0]]
    factor, inside = factored(rows)
    if len(rows) == len(rows[0]) <= _MOST_INVERTED and all(entry.is_number for row in inside for entry in row):
        return [*factor.in_front, with_every_digit(to_figures(inside, figures))]
    is_a_column_of_numbers = len(rows[0]) == 1 and all(entry.is_number for (entry,) in inside)
    if is_a_column_of_numbers and not all(ends_soon(entry) for (entry,) in inside):  # With the digits that sums use.
        return [*factor.in_front, [[write(as_entry(entry), Stage.NUMBERS)] for (entry,) in inside]]
    return [*factor.in_front, in_decimals(inside)]


def record_matrix(work: Working, label: str, matrix: Terms, figures: int = USUAL_FIGURES) -> None:
    work.reveal(sources_of(entry for row in matrix for entry in row if entry.value != 0))
    work.matrices(f"{label} =", *written(values_of(matrix), figures))
