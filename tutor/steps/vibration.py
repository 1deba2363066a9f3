"""Free vibration with one degree of freedom:  ω = √(k/m),  f = ω/2π,  T = 2π/ω."""

from collections.abc import Collection

from sympy import pi

from tutor.model.masses import Inertia
from tutor.model.quantities import VIBRATION, Quantity
from tutor.model.units import ACCELERATION, FORCE, MASS
from tutor.steps.sections.millimetres import Page
from tutor.steps.sizes import size
from tutor.working.recorder import Working
from tutor.working.terms import Term, Value, named
from tutor.working.writing import Stage, write

PI = named("π", pi)


def mass_of(page: Page, inertia: Inertia, mark: str = "") -> Term:
    """A weight gets a line that turns it into a mass. `mark` is the subscript."""
    below = f"_{{{mark}}}" if mark else ""
    if inertia.gravity is None:
        return size(f"m{below}", page.value(inertia.size, MASS))
    W = size(f"W{below}", page.value(inertia.size, FORCE))
    g = named("g", page.value(inertia.gravity, ACCELERATION))
    return page.work.let(f"mass_{mark}".rstrip("_"), W / g, MASS, label=f"m{below}", reason="Mass")


def record_omega(work: Working, formula: Term, mode: str = "", label: str = "ω_n", reason: str = "") -> Value:
    """`mode` is what follows the quantity's name: nothing, or _2."""
    return work.let(Quantity(f"omega{mode}", VIBRATION["omega"]), formula, label=label, reason=reason)


def record_cycle(work: Working, omega: Term, asked: Collection[str], mode: str = "", mark: str = "") -> None:
    """The frequency and the period, if they are asked for."""
    for name, letter, formula in (("frequency", "f", omega / (2 * PI)), ("period", "T", 2 * PI / omega)):
        if f"{name}{mode}" in asked:
            if not omega.value.is_number:  # Putting in a root of symbols only repeats the result.
                formula = Value(write(formula, Stage.SYMBOLS), formula.value, sources=formula.inputs)
            work.let(Quantity(f"{name}{mode}", VIBRATION[name]), formula, label=f"{letter}{mark}")
