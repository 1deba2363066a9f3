"""The strains along x and y, from the three gauges of a rosette.

A gauge at θ from x reads ε_x cos²θ + ε_y sin²θ + γ_xy sin θ cos θ. The 45° and 60° rosettes have standard results.
"""

from sympy import Expr, cos, sin

from tutor.algebra.exact import tidy
from tutor.kinds.stress.quantities import QUANTITIES, quantity_at
from tutor.kinds.stress.sheet import STRAINS, Sheet
from tutor.model.geometry import trigonometric
from tutor.model.units import STRAIN
from tutor.notation.names import maths
from tutor.working.detail import BRIEF, EXAM, FULL
from tutor.working.equations import Condition, solve_in_turn
from tutor.working.recorder import unknown
from tutor.working.terms import Term, Value, add_up, sqrt, term

_GAUGE_EQUATION = 'A gauge at $θ$ from x reads $ε_x "cos²" θ + ε_y "sin²" θ + γ_xy "sin " θ " cos " θ$.'


def record_rosette(sheet: Sheet, name: str) -> None:
    """All three components, whichever is wanted."""
    work = sheet.work
    readings: dict[Expr, Term] = {
        gauge.angle % 180: Value(maths(f"ε_{letter}"), gauge.strain, STRAIN)
        for letter, gauge in zip("abc", sheet.point.gauges, strict=True)
    }
    work.step("Strains along x and y")
    if set(readings) == {0, 45, 90}:
        work.say(_GAUGE_EQUATION)
        along_x, between, along_y = (readings[angle] for angle in (0, 45, 90))
        sheet.let("eps_x", along_x, "For a rectangular rosette")
        sheet.let("eps_y", along_y)
        sheet.let("gamma_xy", 2 * between - along_x - along_y)
    elif set(readings) == {0, 60, 120}:
        work.say(_GAUGE_EQUATION)
        along_x, second, third = (readings[angle] for angle in (0, 60, 120))
        sheet.let("eps_x", along_x, "For a delta rosette")
        sheet.let("eps_y", (2 * second + 2 * third - along_x) / 3)
        sheet.let("gamma_xy", 2 * (second - third) / sqrt(3))
    else:
        with work.only(BRIEF, EXAM, FULL):
            work.say(_GAUGE_EQUATION)
        _solve_the_gauge_equations(sheet, readings)


def _solve_the_gauge_equations(sheet: Sheet, readings: dict[Expr, Term]) -> None:
    unknowns = [unknown(quantity_at(sheet.point, name), symbol=QUANTITIES[name].symbol) for name in STRAINS.components]
    conditions = []
    for letter, (angle, reading) in zip("abc", readings.items(), strict=True):
        c, s = trigonometric(cos, angle), trigonometric(sin, angle)
        shares = [tidy(share) for share in (c * c, s * s, s * c)]
        parts = [term(share) * each for share, each in zip(shares, unknowns, strict=True)]
        conditions.append(Condition(add_up(parts), reading.value, f"Gauge {letter}"))
    solve_in_turn(sheet.work, conditions, unknowns)
