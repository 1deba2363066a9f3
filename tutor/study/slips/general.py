"""Slips of sign and unit, which can happen in any topic."""

from collections.abc import Iterator

from sympy import Expr, pi

from tutor.algebra.exact import symbol, tidy
from tutor.exercises.slip import Swap, slip
from tutor.model.units import ENERGY, ROTATION
from tutor.working.solution import WorkedSolution
from tutor.working.terms import Value


def _scaled(value: Value, *factors: Expr | float) -> Iterator[Swap]:
    if isinstance(value.value, Expr) and not value.value.is_Matrix:
        yield from (Swap(tidy(value.value * factor)) for factor in factors)


def _thousands(*powers: int) -> list[Expr]:
    return [tidy(1000) ** (side * power) for power in powers for side in (1, -1)]


@slip("The size is right but the sign is not. Check the sign convention, or give the direction in words.")
def sign_reversed(solution: WorkedSolution, value: Value) -> Iterator[Swap]:
    if value.dimension.name != "number" or value.name.startswith(("IL", "COF")):
        yield from _scaled(value, -1)


@slip(
    "The digits are right, but millimetres and metres have been mixed. Put every length in one unit before you start."
)
def mm_for_m(solution: WorkedSolution, value: Value) -> Iterator[Swap]:
    if value.dimension.length:
        yield from _scaled(value, *_thousands(1, abs(value.dimension.length)))


@slip("The digits are right, but newtons and kilonewtons have been mixed.")
def newtons_for_kilonewtons(solution: WorkedSolution, value: Value) -> Iterator[Swap]:
    if value.dimension.force:
        yield from _scaled(value, *_thousands(1, 1 + abs(value.dimension.length)))


@slip("The digits are right, but EI is in the wrong units. 1 N/mm² is 10³ kN/m², and 1 mm⁴ is 10⁻¹² m⁴.")
def rigidity_in_wrong_units(solution: WorkedSolution, value: Value) -> Iterator[Swap]:
    if value.name.startswith(("dv", "dh", "theta", "max(dv")):
        yield from _scaled(value, *_thousands(1, 2, 3))


@slip("This is the movement times the rigidity. It has still to be divided by EI (or AE).")
def rigidity_left_out(solution: WorkedSolution, value: Value) -> Iterator[Swap]:
    if value.name.startswith(("dv", "dh", "theta", "max(dv")):
        members = getattr(solution.problem.subject, "members", ())
        rigidities = {symbol("EI"), symbol("AE")} & value.value.free_symbols or {m.EI or m.AE for m in members[:1]}
        yield from _scaled(value, *(rigidity for rigidity in rigidities if rigidity is not None))


@slip("This is the angle in degrees. Rotations are in radians.")
def degrees_for_radians(solution: WorkedSolution, value: Value) -> Iterator[Swap]:
    if value.dimension == ROTATION:
        yield from _scaled(value, 180 / pi)


@slip("The half has been left out. A load that grows from zero stores ½ × force × movement, so U = ∫M²/(2EI) dx.")
def half_left_out_of_energy(solution: WorkedSolution, value: Value) -> Iterator[Swap]:
    if value.dimension == ENERGY:
        yield from _scaled(value, 2)


GENERAL = (half_left_out_of_energy, sign_reversed, mm_for_m, newtons_for_kilonewtons, rigidity_in_wrong_units,
           rigidity_left_out, degrees_for_radians)  # fmt: skip
