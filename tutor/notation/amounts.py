"""Values with their units."""

from sympy import Expr, MatrixBase, S, factor_terms

from tutor.algebra.exact import tidy
from tutor.model.units import ANGLE, STRAIN, Dimension, Units
from tutor.notation.expressions import exact, has_a_root_of_symbols, result_forms, under_one_root, working_form
from tutor.notation.factors import common_factor
from tutor.notation.markup import NEGATIVE, TIMES, Digits, Grid, Markup, Script, Word, items_of, row
from tutor.notation.numbers import decimal, figures_of


def with_unit(markup: Markup, dimension: Dimension, units: Units) -> Markup:
    unit = units.text(dimension)
    return row(markup, Word(unit if dimension == ANGLE else f" {unit}")) if unit else markup


def without_unit(markup: Markup) -> Markup:
    *number, last = items_of(markup)
    return row(*number) if number and isinstance(last, Word) else markup


def customary(value: Expr, dimension: Dimension, units: Units) -> tuple[Expr, Units]:
    """A number in the units that a reader expects for it."""
    usual = units.for_large(value, dimension) or units.customary(dimension)
    if usual == units:
        return value, units
    return tidy(value * units.size(dimension) / usual.size(dimension)), usual


def in_millionths(value: Expr, dimension: Dimension) -> Markup | None:
    """A small strain as the books write it, 557.5 × 10⁻⁶, with no zeros to count. None for anything else."""
    if dimension != STRAIN or not value.is_number or not 1e-7 <= abs(value) < 1e-2:
        return None
    return row(decimal(tidy(value * 10**6)), TIMES, Script(Digits("10"), above=row(NEGATIVE, Digits("6"))))


def amount(value: Expr, dimension: Dimension, units: Units) -> Markup:
    """For a sentence or a figure. Zero needs no unit, and symbols carry their own."""
    if value == 0 or not value.is_number:
        return working_form(value)
    if strain := in_millionths(value, dimension):
        return strain
    value, units = customary(value, dimension, units)
    return with_unit(working_form(value), dimension, units)


def results(value: Expr, dimension: Dimension, units: Units) -> list[Markup]:
    """For the end of a line: exact, then decimal, then in the customary unit."""
    if value is S.true or value is S.false:
        return [Word("yes" if value else "no")]
    if isinstance(value, MatrixBase):
        return [_matrix(value)]
    if strain := in_millionths(value, dimension):
        return [strain]
    if dimension.seconds and not value.is_number and has_a_root_of_symbols(factor_terms(value)):
        return [under_one_root(factor_terms(value))]
    *forms, last = result_forms(value)
    if value == 0 or not value.is_number:
        return [*forms, last]
    converted, usual = customary(value, dimension, units)
    if converted == value:
        return [*forms, with_unit(last, dimension, units)]
    figures = max(figures_of(value), figures_of(converted))  # The same digits in both units.
    last, also = (decimal(number, figures) for number in (value, converted))
    return [*forms, with_unit(last, dimension, units), with_unit(also, dimension, usual)]


def _matrix(value: MatrixBase) -> Markup:
    factor = common_factor(value) if len(value) > 1 else S.One
    grid = Grid(tuple(tuple(working_form(tidy(cell / factor)) for cell in cells) for cells in value.tolist()))
    return grid if factor == 1 else row(exact(factor), grid)
