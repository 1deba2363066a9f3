"""Solving for the redundants with a flexibility matrix."""

from collections.abc import Sequence

from tutor.steps.inverses import record_solving
from tutor.steps.matrices import Terms
from tutor.steps.redundants.redundants import Redundants
from tutor.working.terms import Term


def record_solution(redundants: Redundants, label: str, matrix: Terms, sides: Sequence[Term], right: str) -> None:
    """Solve matrix × X = sides. `right` is the formula for X, as in "−[δ]^{−1}[Δ_L]"."""
    formulas = record_solving(redundants.work, label, matrix, sides, f"[X] = {right}")
    for number, formula in enumerate(formulas, start=1):
        redundants.record_value(number, formula)
