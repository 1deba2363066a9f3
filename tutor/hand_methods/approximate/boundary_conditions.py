"""The first step of Rayleigh-Ritz: the assumed shape, made to satisfy the boundary conditions.

A general series, such as a₁ + a₂x + a₃x², loses one coefficient for each condition that it does not satisfy already.
"""

from collections.abc import Sequence

from sympy import Expr

from tutor.hand_methods.approximate.trial_shape import DERIVATIVES, TrialShape
from tutor.reading.trial_functions import Held, blended, fitting_blends
from tutor.working.detail import EVERY_LEVEL, EXAM, FULL
from tutor.working.prose import Prose, series
from tutor.working.recorder import Working
from tutor.working.records import Equation
from tutor.working.terms import NOTHING, Term, add_up, named, term


def record_assumed_shape(work: Working, trials: Sequence[Expr], held: Held, needs_slope: bool = False) -> TrialShape:
    """Returns the shape with only the coefficients that are still free."""
    shape = TrialShape(dict(enumerate(trials)))
    _write_derivative(work, shape, 0)
    blends = fitting_blends(trials, held)
    if len(blends) < len(trials):
        _apply_conditions(work, shape, held, blends)
        shape = TrialShape({index: blended(trials, blend) for index, blend in blends.items()})
        _write_derivative(work, shape, 0, "The shape becomes")
    elif held:
        work.say("It satisfies the boundary conditions: {}.", series([_condition(work, *each) for each in held]))
    with work.only(*(EVERY_LEVEL if needs_slope else (EXAM, FULL))):
        _write_derivative(work, shape, 1)
    _write_derivative(work, shape, 2)
    return shape


def _apply_conditions(work: Working, shape: TrialShape, held: Held, blends: dict[int, dict[int, Expr]]) -> None:
    work.say("Apply the boundary conditions.")
    if any(order == 1 for _, order in held):
        _write_derivative(work, shape, 1)
    sizes: list[Term] = list(shape.sizes)  # One that is found to be zero is left out of the later conditions.
    for place, order in sorted(held, key=lambda each: each[0] != 0):
        left = shape.at(order, place, sizes)
        present = [index for index, size in enumerate(shape.sizes) if left.value.has(size.value)]
        if not present:
            work.say("It already has {}.", _condition(work, place, order))
            continue
        work.add(Equation(left, NOTHING, _condition(work, place, order), numbers=False))
        if left.value == shape.sizes[present[0]].value:
            sizes[present[0]] = NOTHING
    for index, size in enumerate(shape.sizes):
        if index not in blends and sizes[index] is not NOTHING:
            parts = (term(blend[index]) * shape.sizes[free] for free, blend in blends.items() if index in blend)
            work.add(Equation(size, add_up(parts), work.prose("So"), numbers=False))


def _condition(work: Working, place: Expr, order: int) -> Prose:
    return work.prose(f"${DERIVATIVES[order]} = 0$ at $x$ = {{}}", place)


def _write_derivative(work: Working, shape: TrialShape, order: int, reason: str = "") -> None:
    formula = shape.derivative(order)
    work.add(Equation(named(DERIVATIVES[order], formula), formula, work.prose(reason), numbers=False))
