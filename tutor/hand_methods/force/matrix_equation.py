"""Solving for the redundants with a flexibility matrix."""

from collections.abc import Sequence

from sympy import Integer

from tutor.errors import listed
from tutor.steps.inverses import figures_for, record_solving
from tutor.steps.matrices import Terms, column_of, values_of, written
from tutor.steps.redundants.redundants import Redundants
from tutor.steps.sums import times
from tutor.working.detail import EVERY_LEVEL
from tutor.working.terms import Term, add_up


def record_solution(redundants: Redundants, label: str, matrix: Terms, sides: Sequence[Term], right: str) -> None:
    """Solve matrix × X = sides. `right` is the formula for X, as in "−[δ]^{−1}[Δ_L]"."""
    if redundants.twins:
        formulas = _solve_by_symmetry(redundants, matrix, sides)
    else:
        formulas = record_solving(redundants.work, label, matrix, sides, f"[X] = {right}")
    for number, formula in zip(redundants.independent, formulas, strict=True):
        redundants.record_value(number, formula)
    for number, (twin, sign) in redundants.twins.items():
        redundants.record_value(number, times(redundants.found(twin), Integer(sign)))


def _solve_by_symmetry(redundants: Redundants, matrix: Terms, sides: Sequence[Term]) -> list[Term]:
    """Only for the independent redundants."""
    work, numbers = redundants.work, redundants.independent
    with work.only(*EVERY_LEVEL):
        work.say(f"By symmetry, only {'rows' if len(numbers) > 1 else 'row'} {listed(numbers)} must be solved.")
    smaller = [[_folded(redundants, matrix[i - 1], j) for j in numbers] for i in numbers]
    loads = [sides[i - 1] for i in numbers]
    if len(numbers) > 1:
        work.say("Combine the columns of each pair, to get a smaller matrix $[S]$.")
        sizes = [[redundants.unknowns[number].label] for number in numbers]
        entries = written(values_of(smaller), figures_for(smaller, loads))
        work.matrices("[S]", sizes, "=", *entries, sizes, "=", *written(column_of(loads)))
    return record_solving(work, "[S]", smaller, loads, "[X]")


def _folded(redundants: Redundants, row: Sequence[Term], number: int) -> Term:
    """The coefficient of one redundant, once its twin is written in terms of it."""
    twins = [times(row[n - 1], Integer(sign)) for n, (twin, sign) in redundants.twins.items() if twin == number]
    return add_up([row[number - 1], *twins])
