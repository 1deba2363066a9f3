"""The root of a slope's equation, as it is found by hand: by the quadratic formula, or by trial."""

from math import floor, log10

from sympy import Expr, Rational

from tutor.algebra.exact import ONE, X, tidy
from tutor.algebra.functions import Function
from tutor.algebra.polynomials import Polynomial
from tutor.hand_methods.elastic_curve.axis import Axis
from tutor.hand_methods.elastic_curve.curve import ElasticCurve
from tutor.model.units import LENGTH
from tutor.working.detail import EXAM, FULL
from tutor.working.root_finding import root_formula
from tutor.working.terms import Bracket, Number, Term, Value


def record_root(curve: ElasticCurve, axis: Axis, name: str, equation: Value, function: Function, root: Expr) -> Value:
    """`function` is the equation's own, and `root` is measured along the `axis`."""
    formula: Term | None = None
    reason = "Solving"
    if isinstance(function, Polynomial) and function.degree > 2:
        function = _without_plain_roots(curve, axis, function, root)
    if isinstance(function, Polynomial) and function.degree <= 2:
        formula = root_formula(function, root)
    elif _record_trials(curve, axis, equation, root):
        reason = "By trial"
    is_new = axis.x_at(root) not in curve.beam.names
    point = curve.beam.name_of(axis.x_at(root))
    note = f"call this point {point}" if is_new else ""
    formula = (formula or Number(root)) + Number(Rational(0), equation.inputs)
    why = curve.work.prose(f"{reason}, {{}} = 0", equation.label)
    return curve.work.let(
        name, formula, LENGTH, label=f"{axis.letter}_{{{point}}}", reason=why, note=note, symbols=False
    )


def _without_plain_roots(curve: ElasticCurve, axis: Axis, polynomial: Polynomial, root: Expr) -> Polynomial:
    """The slope at a fixed end is zero too, which gives a factor that can be divided out."""
    beam = curve.beam
    fixed = [beam.places[support.joint] for support in curve.structure.supports if support.resists_rotation]
    for place in (axis.place(x) for x in (beam.start, beam.end) if x in fixed):
        if place != root and polynomial.degree == 3 and polynomial(place) == 0:
            _, linear, square, cube = polynomial.coefficients
            middle = tidy(square + cube * place)
            polynomial = Polynomial.of(tidy(linear + middle * place), middle, cube)
            factor = axis.running if place == 0 else Bracket((axis.running - place,))
            with curve.work.only(EXAM, FULL):
                curve.work.say("The slope is also zero at the fixed end. Divide by {}:", factor)
                curve.work.matrices(tidy(polynomial.expression.xreplace({X: axis.symbol})), "= 0")
    return polynomial


def _record_trials(curve: ElasticCurve, axis: Axis, equation: Value, root: Expr) -> bool:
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
            rows[trial] = tidy(equation.value.xreplace({axis.symbol: trial}))
    with curve.work.only(EXAM, FULL):
        curve.work.table([f"Trial ${axis.letter}$", equation.label], rows.items())
    return True
