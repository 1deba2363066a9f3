"""Solving for the redundants with a flexibility matrix."""

from collections.abc import Sequence

from tutor.algebra.exact import ONE, components, is_monomial, tidy
from tutor.steps.matrices import (
    Terms,
    column_of,
    common_factor,
    dot,
    inverse,
    sources_of,
    values_of,
    written,
)
from tutor.steps.redundants.redundants import Redundants
from tutor.working.equations import Condition
from tutor.working.terms import Number, Term, add_up, plain

_LARGEST_INVERTED = 3


def record_solution(redundants: Redundants, label: str, matrix: Terms, side_label: str, sides: Sequence[Term]) -> None:
    """Solve matrix × X = sides: by the inverse where that is a hand calculation, and otherwise as equations."""
    work = redundants.work
    unknowns = list(redundants.unknowns.values())
    is_plain = all(len(components(entry.value)) <= 1 for line in matrix for entry in line)
    if len(unknowns) == 1:
        work.say(f"So $[X] = {label}^{{−1}}{side_label}$, and the matrix has only one entry.")
        redundants.record_value(1, sides[0] / matrix[0][0])
    elif len(unknowns) <= _LARGEST_INVERTED and is_plain:
        inverted = inverse(values_of(matrix))
        work.matrices(f"{label}^{{−1}} =", *written(inverted))
        work.matrices(f"[X] = {label}^{{−1}}{side_label} =", *written(inverted), "×", *written(column_of(sides)))
        # The factor in front of the inverse, such as EI, cancels against the column's.
        factor = common_factor(inverted)
        if factor is None or not is_monomial(factor):
            factor = ONE
        column = [Number(tidy(side.value * factor), side.inputs) for side in sides]
        for number, line in enumerate(inverted, start=1):
            row = [Number(tidy(entry / factor), sources_of(*matrix)) for entry in line]
            redundants.record_value(number, dot(row, column))
    else:
        work.say("Write out the rows, and solve them by elimination.")
        conditions = []
        for line, side in zip(matrix, sides, strict=True):
            left = add_up(plain(entry) * size for entry, size in zip(line, unknowns, strict=True) if entry.value != 0)
            conditions.append(Condition(left, plain(side)))
        redundants.solve(conditions)
