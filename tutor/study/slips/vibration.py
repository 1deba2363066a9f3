"""Slips in vibration, for an oscillator or a structure with masses."""

from collections.abc import Iterator

from sympy import Rational, pi, sqrt

from tutor.exercises.slip import Rework, Swap, slip
from tutor.model.units import CIRCULAR_FREQUENCY, FREQUENCY, TIME
from tutor.working.solution import WorkedSolution
from tutor.working.terms import Value


@slip("The circular frequency ω, in rad/s, and the frequency f, in Hz, have been mixed up: ω = 2πf.")
def hertz_for_radians(solution: WorkedSolution, value: Value) -> Iterator[Swap]:
    if value.dimension in (CIRCULAR_FREQUENCY, TIME):
        yield Swap(value.value / (2 * pi))
    if value.dimension == FREQUENCY:
        yield Swap(value.value * 2 * pi)


@slip("The weight has been used in place of the mass. In ω = √(k/m), m is the weight divided by g.")
def weight_for_mass(solution: WorkedSolution, value: Value) -> Iterator[Swap]:
    root_g = sqrt(Rational(981, 100))
    if value.value.is_number and value.name in ("omega", "frequency", "omega_2", "frequency_2"):
        yield Swap(value.value / root_g)
    if value.value.is_number and value.name in ("period", "period_2"):
        yield Swap(value.value * root_g)


@slip("This belongs to the other mode. The first mode has the lower frequency, and the longer period.")
def other_mode_taken(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    name = value.name.removesuffix("_2")
    if name in ("omega", "frequency", "period") and solution.problem.options.masses[1:]:
        yield Rework(instead=f"{name}_2" if name == value.name else name, at=value.name)


VIBRATION = (hertz_for_radians, weight_for_mass, other_mode_taken)
