"""The slip that is common to an oscillator and a structure with masses."""

from collections.abc import Iterator

from sympy import pi

from tutor.exercises.slip import Swap, slip
from tutor.model.units import CIRCULAR_FREQUENCY, FREQUENCY, TIME
from tutor.working.solution import WorkedSolution
from tutor.working.terms import Value


@slip("The circular frequency ω, in rad/s, and the frequency f, in Hz, have been mixed up: ω = 2πf.")
def hertz_for_radians(solution: WorkedSolution, value: Value) -> Iterator[Swap]:
    if value.dimension in (CIRCULAR_FREQUENCY, TIME):
        yield Swap(value.value / (2 * pi))
    if value.dimension == FREQUENCY:
        yield Swap(value.value * 2 * pi)
