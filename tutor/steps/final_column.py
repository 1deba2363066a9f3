"""The last line of a transformation layout: [M] = [μ] + [P]."""

from collections.abc import Sequence

from tutor.steps.matrices import MOST_SHOWN, column_of, written
from tutor.working.detail import BRIEF, EVERY_LEVEL, EXAM, FULL
from tutor.working.recorder import Unknown, Working
from tutor.working.terms import Term


def record_final_column(
    work: Working, forces: Sequence[Unknown], fixed: Sequence[Term], caused: Sequence[Term]
) -> None:
    """Each force is its fixed-end value plus what the joint loads cause. In an exam, the columns are added whole."""
    sums = [first + second for first, second in zip(fixed, caused, strict=True)]
    as_columns = 1 < len(forces) <= MOST_SHOWN and any(each.value != 0 for each in fixed)
    if as_columns:
        labels = [[force.label] for force in forces]
        first, second, result = (written(column_of(column)) for column in (fixed, caused, sums))
        with work.only(EXAM, FULL):
            work.matrices(labels, "=", *first, "+", *second, "=", *result)
    levels = (BRIEF, FULL) if as_columns else EVERY_LEVEL
    with work.only(*levels), work.if_needed():
        for force, formula in zip(forces, sums, strict=True):
            work.let(force.target, formula, force.dimension, label=force.label, symbols=False)
