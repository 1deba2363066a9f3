"""The integral of the square of a derivative of the assumed shape, as it stands in an energy."""

from itertools import combinations_with_replacement

from sympy import Add, Expr, cos, sin

from tutor.algebra.exact import ONE, X, tidy, total
from tutor.algebra.waves import by_angle
from tutor.hand_methods.approximate.trial_shape import DERIVATIVES, TrialShape
from tutor.notation.expressions import working_form
from tutor.notation.markup import GAP, INTEGRAL, Markup, Script, row
from tutor.notation.names import maths
from tutor.working.detail import BRIEF, EXAM, FULL
from tutor.working.recorder import Working
from tutor.working.terms import Bracket, Number, Power, Product, Term, Value, add_up, integrate, term
from tutor.working.writing import Stage, write


def half_integral_of_square(work: Working, shape: TrialShape, order: int, weight: Expr, start: Expr, end: Expr) -> Term:
    """Of weight × (that derivative)². Each product of sines and cosines is first integrated on a line of its own."""
    varies = X in weight.free_symbols
    derivative = shape.derivative(order)
    if not derivative.value.has(sin, cos):
        functions = shape.functions(order)
        if len(functions) > 1 and any(function.is_Add for function in functions):
            return _product_by_product(work, shape, order, weight, start, end)
        if varies:
            return integrate(Number(weight) * derivative**2, start, end) / 2
        return Number(weight) / 2 * integrate(derivative**2, start, end)
    if start == 0:  # Once is enough for a beam of several portions.
        advice = "Write each product of sines and cosines as a sum."
        work.say(f"Squaring ${DERIVATIVES[order]}$ gives these integrals. {advice}")
    parts = []
    for (first, one), (second, other) in combinations_with_replacement(_waves(shape, order), 2):
        value = _record_integral(work, first * second * (weight if varies else ONE), start, end)
        if first == second:
            factors = Bracket((Number(-one if one.could_extract_minus_sign() else one),)) ** 2
        else:
            factors = 2 * term(one) * term(other)
        if value != 0:
            parts.append(factors * Number(value))
    return add_up(parts) / 2 if varies else Number(weight) / 2 * add_up(parts)


def _product_by_product(work: Working, shape: TrialShape, order: int, weight: Expr, start: Expr, end: Expr) -> Term:
    """For polynomials whose whole square would be too long for one line."""
    varies = X in weight.free_symbols
    if start == 0:
        work.say(f"Squaring ${DERIVATIVES[order]}$ gives these integrals.")
    pairs = [pair for pair in zip(shape.functions(order), shape.sizes, strict=True) if pair[0] != 0]
    parts = []
    for (first, one), (second, other) in combinations_with_replacement(pairs, 2):
        product = (
            Bracket((Number(first),)) ** 2 if one is other else Bracket((Number(first),)) * Bracket((Number(second),))
        )
        if varies:
            product = Number(weight) * product
        formula = integrate(Number(product.value), start, end)
        if formula.value == 0:
            formula = Value(integral_of(Number(product.value), start, end), formula.value)
        found = work.show(integral_of(product, start, end), formula)
        parts.append(term(found.value) * one**2 if one is other else 2 * term(found.value) * one * other)
    return add_up(parts) / 2 if varies else Number(weight) / 2 * add_up(parts)


def _waves(shape: TrialShape, order: int) -> list[tuple[Expr, Expr]]:
    """The derivative as a sum: each function of x, with its coefficient."""
    found: dict[Expr, list[Expr]] = {}
    for size, function in zip(shape.sizes, shape.functions(order), strict=True):
        for part in Add.make_args(function.expand()):
            constant, wave = part.as_independent(X, as_Add=False)
            if part != 0:
                found.setdefault(wave, []).append(constant * size.value)
    return [(wave, total(coefficients)) for wave, coefficients in found.items()]


def _record_integral(work: Working, product: Expr, start: Expr, end: Expr) -> Expr:
    label = integral_of(Number(product), start, end)
    pieces = by_angle(product)
    formula = add_up(integrate(Number(tidy(piece)), start, end) for piece in pieces)
    as_a_sum = Value(integral_of(add_up(pieces), start, end), formula.value)
    with work.only(FULL):
        work.show(label, formula if formula.value != 0 else as_a_sum)
    with work.only(EXAM):
        work.show(label, as_a_sum)
    with work.only(BRIEF):
        work.show(label, formula.value)
    return formula.value


def integral_of(integrand: Term, start: Expr, end: Expr) -> Markup:
    is_a_sum = integrand.value.is_Add and not isinstance(integrand, Power | Product)
    body = write(Bracket((integrand,)) if is_a_sum else integrand, Stage.SYMBOLS)
    return row(Script(INTEGRAL, working_form(start), working_form(end)), body, GAP, maths("dx"))
