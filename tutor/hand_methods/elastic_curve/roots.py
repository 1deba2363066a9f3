"""The root of a slope's equation, as it is found by hand: by the quadratic formula, or by trial."""

from math import floor, log10

from sympy import Expr, Rational

from tutor.algebra.exact import ONE, X, tidy
from tutor.algebra.functions import Function
from tutor.algebra.polynomials import Polynomial
from tutor.hand_methods.elastic_curve.curve import ElasticCurve
from tutor.model.units import LENGTH
from tutor.working.detail import EXAM, FULL
from tutor.working.root_finding import root_formula
from tutor.working.terms import Bracket, Number, Term, Value


def record_root(curve: ElasticCurve, name: str, equation: Value, function: Function, root: Expr) -> Value:
    """`function` is the equation's own, and `root` is measured along the curve's axis."""
    formula: Term | None = None
    reason = "Solving"
    if isinstance(function, Polynomial) and function.degree > 2:
        function = _without_plain_roots(curve, function, root)
    if isinstance(function, Polynomial) and function.degree <= 2:
        formula = root_formula(function, root)
    elif _record_trials(curve, equation, root):
        reason = "By trial"
    label = f"{curve.axis.letter}_{{{curve.beam.name_of(curve.axis.place(root))}}}"
    formula = (formula or Number(root)) + Number(Rational(0), equation.inputs)
    why = curve.work.prose(f"{reason}, {{}} = 0", equation.label)
    return curve.work.let(name, formula, LENGTH, label=label, reason=why, symbols=False)


def _without_plain_roots(curve: ElasticCurve, polynomial: Polynomial, root: Expr) -> Polynomial:
    """The slope at a fixed end is zero too, which gives a factor that can be divided out."""
    axis = curve.axis
    for place in map(axis.place, (curve.beam.start, curve.beam.end)):
        if place != root and polynomial.degree == 3 and polynomial(place) == 0:
            _, linear, square, cube = polynomial.coefficients
            middle = tidy(square + cube * place)
            polynomial = Polynomial.of(tidy(linear + middle * place), middle, cube)
            factor = axis.running if place == 0 else Bracket((axis.running - place,))
            with curve.work.only(EXAM, FULL):
                curve.work.say("The slope is also zero at the fixed end. Divide by {}:", factor)
                curve.work.matrices(tidy(polynomial.expression.xreplace({X: axis.symbol})), "= 0")
    return polynomial


def _record_trials(curve: ElasticCurve, equation: Value, root: Expr) -> bool:
    """Two pairs of trials that close in on the root. In symbols, they are fractions of the beam's length."""
    unit = ONE if root.is_number else tidy(curve.beam.end - curve.beam.start)
    share = tidy(root / unit)
    if not share.is_number or share.is_Rational or share <= 0:
        return False
    rows = {}
    coarse = Rational(10) ** (floor(log10(share)) - 1)
    for step in (coarse, coarse / 10):
        below = floor(float(share / step)) * step
        for trial in (below * unit, (below + step) * unit):
            rows[trial] = tidy(equation.value.xreplace({curve.axis.symbol: trial}))
    with curve.work.only(EXAM, FULL):
        curve.work.table([f"Trial ${curve.axis.letter}$", equation.label], rows.items())
    return True
