"""The algebra that leads from an equation in one unknown to its root."""

from contextlib import suppress
from math import floor, log10

from sympy import Expr, Pow, Rational, Symbol

from tutor.algebra.exact import ZERO, approximate, components, substitute, tidy
from tutor.algebra.polynomials import NotAPolynomial, Polynomial
from tutor.notation.numbers import as_decimal, rounded
from tutor.working.prose import prose
from tutor.working.recorder import Working
from tutor.working.records import Equation
from tutor.working.terms import NOTHING, Number, Term, add_up, sqrt, term


def root_formula(equation: Polynomial, root: Expr) -> Term | None:
    """The root of an equation with two terms, or of a quadratic, as it is worked by hand."""
    powers = [power for power, coefficient in enumerate(equation.coefficients) if coefficient != 0]
    coefficients = [equation.coefficients[power] for power in powers]
    if coefficients[-1].could_extract_minus_sign():
        coefficients = [tidy(-coefficient) for coefficient in coefficients]
    formulas: list[Term] = []
    if len(powers) == 2:
        ratio = Number(tidy(-coefficients[0])) / Number(coefficients[1])
        degree = powers[1] - powers[0]
        formulas = [sqrt(ratio) if degree == 2 else ratio ** Rational(1, degree)]
    elif len(powers) == 3 and powers[2] - powers[0] == 2 and len(root.free_symbols) < 2:
        c, b, a = map(term, coefficients)
        spread = sqrt(Number(tidy(abs(b.value))) ** 2 - 4 * a * c)
        formulas = [(-b - spread) / (2 * a), (-b + spread) / (2 * a)]
    return next((formula for formula in formulas if formula.value == root), None)


def in_falling_powers(equation: Polynomial, unknown: Expr) -> Term:
    """As an equation is written for solving: x² − 4Lx + 2L²."""
    terms = [Number(factor * unknown**power) for power, factor in enumerate(equation.coefficients) if factor != 0]
    return add_up(reversed(terms))


def record_algebra(work: Working, left: Expr, right: Expr, unknown: Symbol, root: Expr) -> Term:
    """The lines between left = right and its root. Returns the formula for the root."""
    if _holds_a_root(left, unknown) and not (left.is_Add or _holds_a_root(right, unknown)):
        left, right = tidy(left**2), tidy(right**2)
        work.add(Equation(Number(left), Number(right), prose("Squaring both sides")))
    equation = None
    with suppress(NotAPolynomial):
        equation = _cleared(left, right, unknown)
    formula = root_formula(equation, root) if equation else None
    if equation:
        _record_rearranged(work, equation, unknown, (left, right))
    if formula is None and root.is_number and (equation is None or equation.degree > 2):
        _record_trials(work, equation.in_terms_of(unknown) if equation else left - right, unknown, root)
    return formula or Number(root)


def _record_rearranged(work: Working, equation: Polynomial, unknown: Symbol, before: tuple[Expr, Expr]) -> None:
    """As au = b, or as a polynomial equal to zero. Nothing, if it was so already."""
    terms = [factor * unknown**power for power, factor in enumerate(equation.coefficients) if factor != 0]
    sides: tuple[Term, Term]
    if len(terms) == 2:
        sign = -1 if terms[1].could_extract_minus_sign() else 1
        sides = Number(sign * terms[1]), Number(-sign * terms[0])
    else:
        sides = in_falling_powers(equation, unknown), NOTHING
    if {side.value for side in sides} != set(before):
        work.add(Equation(*sides, prose("Rearranging"), numbers=False))


def _holds_a_root(side: Expr, unknown: Symbol) -> bool:
    return any(power.base.has(unknown) and not power.exp.is_Integer for power in side.atoms(Pow))


def _cleared(left: Expr, right: Expr, unknown: Symbol) -> Polynomial:
    """Without fractions. An equation that is already au = b keeps its own a and b."""
    difference = left - right
    if difference.as_numer_denom()[1].has(unknown):
        difference = tidy(difference).as_numer_denom()[0]
    whole = Polynomial.read(tidy(difference), unknown)
    powers = [power for power, coefficient in enumerate(whole.coefficients) if coefficient != 0]
    equation = Polynomial(whole.coefficients[powers[0] :])
    if len(powers) > 2 and all(coefficient.is_number for coefficient in equation.coefficients):
        return equation.scaled(1 / equation.coefficients[-1])
    return equation


def trial_values(root: Expr) -> list[Expr]:
    """The round values on either side of a positive root: to two figures, and then to three."""
    unit, size = next(iter(components(root).items()))
    trials = []
    for figures in (2, 3):
        step = Rational(10) ** (floor(log10(abs(size))) + 1 - figures)
        below = floor(float(size / step))
        trials += [tidy(below * step * unit), tidy((below + 1) * step * unit)]
    return list(dict.fromkeys(trials))


def _record_trials(work: Working, gap: Expr, unknown: Symbol, root: Expr) -> None:
    """The two round values that the root lies between."""
    value = as_decimal(root)
    places = 1 - value.adjusted()
    step = Rational(10) ** -places
    nearest = Rational(str(rounded(value, places)))
    below = nearest if nearest < root else nearest - step
    gaps = [approximate(substitute(gap, {unknown: size})) for size in (below, below + step)]
    if all(each.is_number and each.is_real for each in gaps) and gaps[0] * gaps[1] < ZERO:
        work.say(
            "By trial, the left side minus the right is {} at {} = {}, and {} at {}. The root lies between these.",
            *(gaps[0], unknown, below, gaps[1], below + step),
        )
    work.idea("Solving by trial:")
