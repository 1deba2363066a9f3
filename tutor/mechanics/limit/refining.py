"""The places of several hinges under spread loads, where no one equation gives them.

Newton's method solves the conditions for collapse: each hinge is at its strength, the shear is zero at each peak, and
the rotations make a mechanism. In a partial collapse these leave some unknowns open, so each step is by least squares.
"""

from collections.abc import Callable, Sequence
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
_DAMPING = Decimal("1e-22")  # A direction is left alone if its scaled slope is below the square root of this.

Vector = list[Decimal]


def refined_places(hinges: Sequence[Yielded], point: Sequence[Fraction], sense: int) -> list[Expr]:
    """Each peak's place as a share of its member. `point` holds the search's unknowns, with the load factor last."""
    with localcontext(prec=WORKING_DIGITS):
        conditions = _CollapseConditions(hinges, point, sense)
        guess = conditions.first_guess
        slopes = conditions.slopes(guess)
        step_for = _least_squares(slopes, conditions.usual_sizes(slopes))
        for _ in range(_ROUNDS):
            step = step_for(conditions.errors(guess))
            guess = [value - change for value, change in zip(guess, step, strict=True)]
    return [_closed_form(share) for share in guess[len(point) + len(hinges) :]]


class _CollapseConditions:
    """A guess lists the search's unknowns, then each hinge's rotation, then each peak's place."""

    def __init__(self, hinges: Sequence[Yielded], point: Sequence[Fraction], sense: int) -> None:
        self.size = len(point)
        self.sense = sense
        self.strength = Decimal(float(max(hinge.limit.strength for hinge in hinges)))
        self.peaks = [index for index, hinge in enumerate(hinges) if hinge.limit.moves]
        self.starts = [_decimal(hinge.place) for hinge in hinges]
        self.polynomials = [
            {unknown: [*map(_decimal, coefficients)] for unknown, coefficients in hinge.limit.parts.items()}
            for hinge in hinges
        ]
        self.first_guess = [
            *map(_decimal, point),
            *(_decimal(hinge.weight) for hinge in hinges),
            *(self.starts[index] for index in self.peaks),
        ]

    def errors(self, guess: Vector) -> Vector:
        amounts = [*guess[: self.size], Decimal(1)]
        rotations = guess[self.size :]
        places = dict(enumerate(self.starts))
        places.update(zip(self.peaks, guess[self.size + len(self.starts) :], strict=True))
        misfits = [Decimal(0) for _ in amounts]
        misfits[self.size - 1] = Decimal(-self.sense)
        errors = []
        for index, polynomials in enumerate(self.polynomials):
            excess = shear = Decimal(0)
            for unknown, coefficients in polynomials.items():
                value = value_at(coefficients, places[index])
                excess += amounts[unknown] * value
                misfits[unknown] += rotations[index] * value
                derivative = [power * coefficient for power, coefficient in enumerate(coefficients)][1:]
                shear += amounts[unknown] * value_at(derivative, places[index])
            errors.append(excess)
            if index in self.peaks:
                errors.append(shear)
        return errors + misfits[: self.size]

    def slopes(self, guess: Vector) -> list[Vector]:
        """For each unknown, how fast every error changes with it."""
        errors = self.errors(guess)
        columns = []
        for index in range(len(guess)):
            nudged = list(guess)
            nudged[index] += _NUDGE
            columns.append([(new - old) / _NUDGE for old, new in zip(errors, self.errors(nudged), strict=True)])
        return columns

    def usual_sizes(self, slopes: list[Vector]) -> Vector:
        """A redundant may be zero at collapse, so its size is what would bring a hinge to its strength."""
        redundants = self.size - 1
        sizes = [self.strength / max(Decimal("1e-3"), *map(abs, column)) for column in slopes[:redundants]]
        return sizes + [abs(value) for value in self.first_guess[redundants:]]


def _least_squares(slopes: list[Vector], sizes: Vector) -> Callable[[Vector], Vector]:
    """Gives the smallest step that best removes some errors e, from (JᵀJ + damping) step = Jᵀe.

    J is first scaled to pure numbers, so that the units chosen cannot make it look singular.
    """
    columns = [[size * slope for slope in column] for size, column in zip(sizes, slopes, strict=True)]
    row_sizes = [max(map(abs, row)) or Decimal(1) for row in zip(*columns, strict=True)]

    def scaled(errors: Vector) -> Vector:
        return [error / size for error, size in zip(errors, row_sizes, strict=True)]

    columns = [scaled(column) for column in columns]
    normal = [[_dot(first, second) for second in columns] for first in columns]
    for index, row in enumerate(normal):
        row[index] += _DAMPING
    solver = _solved(normal, columns)

    def step_for(errors: Vector) -> Vector:
        errors = scaled(errors)
        return [size * _dot(row, errors) for size, row in zip(sizes, solver, strict=True)]

    return step_for


def _solved(matrix: list[Vector], right_sides: list[Vector]) -> list[Vector]:
    """By Gauss-Jordan elimination. The matrix is positive definite, so no rows need be exchanged."""
    rows = [left + right for left, right in zip(matrix, right_sides, strict=True)]
    for index in range(len(rows)):
        pivot_row = [value / rows[index][index] for value in rows[index]]
        rows = [[value - row[index] * pivot for value, pivot in zip(row, pivot_row, strict=True)] for row in rows]
        rows[index] = pivot_row
    return [row[len(rows) :] for row in rows]


def _dot(first: Vector, second: Vector) -> Decimal:
    return sum((a * b for a, b in zip(first, second, strict=True)), Decimal(0))


def _decimal(number: Fraction) -> Decimal:
    return Decimal(number.numerator) / Decimal(number.denominator)


def _closed_form(share: Decimal) -> Expr:
    """The fraction or plain surd that the number is, if it is one. The static check that follows is exact."""
    number = Float(str(share), DIGITS)
    with mpmath.workdps(DIGITS + 5):
        found = mpmath.findpoly(mpmath.mpf(str(share)), 2, maxcoeff=10**9, tol=10.0 ** (5 - DIGITS), maxsteps=400)
    roots = roots_between(Polynomial.of(*map(Integer, found[::-1])), ZERO, ONE, Ordering()) if found else []
    return next((root for root in roots if abs(root.evalf(DIGITS) - number) < 1e-40), number)
