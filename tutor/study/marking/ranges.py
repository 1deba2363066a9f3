"""A teacher's `range`: the lowest and highest answers that are accepted."""

from collections.abc import Sequence

from sympy import Expr

from tutor.errors import ProblemError
from tutor.notation.amounts import amount
from tutor.notation.unicode import to_unicode
from tutor.reading.answers import Expected, read_answer
from tutor.study.marking.comparing import TOLERANCE


def accepted_range(limits: Sequence[str], expected: Expected, right: Expr) -> tuple[Expr, Expr]:
    """In the problem's units.

    Bare limits may be in any unit that the solution shows, and may be sizes with no sign. The reading that is
    meant is the one with the right answer in it.
    """
    first, second = (read_answer(text, expected).values for text in limits)
    if not all(value.is_number for value in (right, *first, *second)):
        raise ProblemError("'range' needs numbers, and so must the answer be a number.", "Remove 'range'.")
    pairs = list(zip(first, second, strict=True)) if len(first) == len(second) else []
    # If only one limit has a unit, the other is in the nearest.
    pairs = pairs or sorted(((a, b) for a in first for b in second), key=lambda pair: abs(pair[0] - pair[1]))[:1]
    slack = TOLERANCE * abs(right)  # A book's range may be drawn round its own rounded answer.
    for sign in (1, -1):
        for pair in pairs:
            low, high = sorted(sign * limit for limit in pair)
            if low - slack <= right <= high + slack:
                return low, high
    answer = to_unicode(amount(right, expected.dimension, expected.units))
    raise ProblemError(
        f"The question's 'range', {limits[0]} to {limits[1]}, does not hold its answer, {answer}.",
        "Correct the range or its unit, or remove it.",
    )
