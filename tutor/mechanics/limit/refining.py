"""The places of several hinges under spread loads, where no one equation gives them."""

from collections.abc import Sequence
from decimal import Decimal, localcontext
from fractions import Fraction

import mpmath
from sympy import Expr, Float, Integer

from tutor.algebra.exact import DIGITS, ONE, ZERO
from tutor.algebra.ordering import Ordering
from tutor.algebra.polynomials import Polynomial
from tutor.algebra.roots import roots_between
from tutor.mechanics.limit.search import Yielded, value_at

WORKING_DIGITS = DIGITS + 15
_ROUNDS = 12  # Each gains about seven digits.
_NUDGE = Decimal("1e-25")


def refined_places(hinges: Sequence[Yielded], point: Sequence[Fraction], sense: int) -> list[Expr]:
    """Each peak's place as a share of its member, by Newton's method on the conditions for collapse:
    each hinge is at its strength, the shear is zero at each peak, and the rotations make a mechanism."""
    import numpy

    size, peaks = len(point), [index for index, hinge in enumerate(hinges) if hinge.limit.moves]
    with localcontext(prec=WORKING_DIGITS):
        parts = [{i: [*map(_decimal, each)] for i, each in hinge.limit.parts.items()} for hinge in hinges]
        starts = [_decimal(hinge.place) for hinge in hinges]

        def errors(guess: list[Decimal]) -> list[Decimal]:
            amounts, weights = [*guess[:size], Decimal(1)], guess[size:]
            places = dict(enumerate(starts)) | dict(zip(peaks, guess[size + len(hinges) :], strict=True))
            found, misfit = [], [Decimal(0)] * (size - 1) + [Decimal(-sense), Decimal(0)]
            for index, polynomials in enumerate(parts):
                excess = shear = Decimal(0)
                for unknown, coefficients in polynomials.items():
                    value = value_at(coefficients, places[index])
                    excess += amounts[unknown] * value
                    misfit[unknown] += weights[index] * value
                    slopes = [power * c for power, c in enumerate(coefficients)][1:]
                    shear += amounts[unknown] * value_at(slopes, places[index])
                found += [excess, shear] if index in peaks else [excess]
            return found + misfit[:size]

        guess = [*map(_decimal, [*point, *(hinge.weight for hinge in hinges)]), *(starts[index] for index in peaks)]
        first = errors(guess)
        nudged = (errors([*guess[:i], guess[i] + _NUDGE, *guess[i + 1 :]]) for i in range(len(guess)))
        slopes = numpy.array([[float((b - a) / _NUDGE) for a, b in zip(first, row, strict=True)] for row in nudged]).T
        # Scaled to pure numbers, so that the units chosen cannot make it look singular.
        columns = numpy.array([abs(float(value)) if i >= size - 1 else 0.0 for i, value in enumerate(guess)])
        strength = max(hinge.limit.strength for hinge in hinges)
        columns[: size - 1] = strength / numpy.maximum(abs(slopes[:, : size - 1]).max(axis=0), 1e-3)
        rows = abs(slopes * columns).max(axis=1) + 1e-300
        inverse = numpy.linalg.pinv(slopes * columns / rows[:, None], rcond=1e-11)
        for _ in range(_ROUNDS):
            steps = columns * (inverse @ (numpy.array([float(error) for error in errors(guess)]) / rows))
            guess = [value - Decimal(step) for value, step in zip(guess, steps, strict=True)]
    return [_closed_form(value) for value in guess[size + len(hinges) :]]


def _decimal(number: Fraction) -> Decimal:
    return Decimal(number.numerator) / Decimal(number.denominator)


def _closed_form(share: Decimal) -> Expr:
    """The fraction or plain surd that the number is, if it is one. The static check that follows is exact."""
    number = Float(str(share), DIGITS)
    with mpmath.workdps(DIGITS + 5):
        found = mpmath.findpoly(mpmath.mpf(str(share)), 2, maxcoeff=10**9, tol=10.0 ** (5 - DIGITS), maxsteps=400)
    roots = roots_between(Polynomial.of(*map(Integer, found[::-1])), ZERO, ONE, Ordering()) if found else []
    return next((root for root in roots if abs(root.evalf(DIGITS) - number) < 1e-40), number)
