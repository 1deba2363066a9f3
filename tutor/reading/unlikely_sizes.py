"""Sizes that no exam sets. They nearly always come from a missing unit, so the remark names the likely one."""

import re
from dataclasses import dataclass, field
from math import log

from sympy import Expr

from tutor.errors import listed
from tutor.model import units as of
from tutor.model.units import Dimension, Units
from tutor.notation.expressions import working_form
from tutor.notation.unicode import to_unicode
from tutor.reading.spelling import plain_spelling
from tutor.reading.units import parse_unit
from tutor.readonly import readonly


@readonly
class Usual:
    """Sizes in newtons, metres and radians."""

    least: float
    typical: float
    most: float
    units: tuple[str, ...] = ()  # In which books give it.
    advice: str = "Check its unit."


_LENGTHS = ("mm", "m")
_STRESSES = ("N/mm²", "kN/m²", "N/m²", "kN/mm²")
UNIT_WEIGHTS = ("kN/m³", "kg/m³", "N/m³", "t/m³")
LONG_SPAN = Usual(0.02, 40, 2500, _LENGTHS)
SPAN = Usual(0.02, 6, 400, _LENGTHS)
THICKNESS = Usual(5e-4, 0.2, 12, _LENGTHS)
_MOVEMENT = Usual(0, 0.01, 0.6, ("mm",))
STRENGTH = Usual(1e6, 2.5e8, 3e9, _STRESSES)
# The keys that many kinds share. A kind declares the usual sizes of its own.
_BY_KEY: dict[tuple[Dimension, str], Usual] = {
    (dimension, key): usual
    for dimension, keys, usual in (
        (of.STRESS, "E G", Usual(3e9, 1e11, 1.2e12, _STRESSES)),
        (of.STRESS, "fy", STRENGTH),
        (of.STRESS, "such_that", Usual(2e5, 1e8, 3e9, _STRESSES)),
        (of.SECOND_MOMENT, "I", Usual(1e-12, 1e-4, 20, ("mm⁴", "cm⁴", "m⁴"))),
        (of.AREA, "A", Usual(1e-7, 2e-3, 5, ("mm²", "cm²", "m²"))),
        (of.RIGIDITY, "EI", Usual(1e-2, 2e7, 5e12, ("N·mm²", "kN·mm²", "kN·m²"))),
        (of.DEFLECTION, "b d t tf tw inner rectangles", THICKNESS),
        (of.DEFLECTION, "settlement lack_of_fit spread such_that", _MOVEMENT),
        (of.LENGTH, "depth", Usual(5e-3, 0.4, 12, _LENGTHS)),
        (of.LENGTH, "joints", SPAN),
        (of.LENGTH, "length", Usual(0.01, 3, 2500, _LENGTHS)),
        (of.ROTATION, "rotation such_that", Usual(0, 0.01, 0.2, ("degrees",))),
        (of.UNIT_WEIGHT, "unit_weight", Usual(4e3, 2.3e4, 1.5e5, UNIT_WEIGHTS)),
        (of.EXPANSION, "alpha", Usual(1e-7, 1.2e-5, 3e-4, advice="Check its power of ten: steel has 12e-6.")),
        (of.TEMPERATURE, "temperature top bottom", Usual(0, 30, 250, advice="Has a degree sign been copied as 0?")),
    )
    for key in keys.split()
}


@dataclass
class UnlikelySizes:
    units: Units
    usual: dict[tuple[Dimension, str], Usual] = field(default_factory=lambda: dict(_BY_KEY))
    found: dict[str, list[str]] = field(default_factory=dict)  # The values, under the advice that they share.

    def note(self, key: str, value: Expr, dimension: Dimension, typed: Expr, unit: str = "", label: str = "") -> None:
        """`value` is in the problem's units. `typed` and `unit` are as the file gave them."""
        usual = self.usual.get((dimension, key))
        # Books set a value to 1 for a unit movement, or where only ratios matter.
        if usual is None or not value.is_number or value in (0, 1):
            return
        is_usual = usual.least <= abs(float(value * self.units.size(dimension))) <= usual.most
        may_be_a_power = key in ("I", "EI") or (key == "E" and not is_usual)  # Brass has E = 105 GPa.
        if may_be_a_power and re.fullmatch("10([2-9]|1[0-9])", str(typed)):
            advice = f"If it is a power of ten, write 1e{str(typed)[2:]}."
        elif is_usual:
            return
        else:
            advice = _advice(usual, abs(float(typed)))
        shown = f"{to_unicode(working_form(typed))} {unit or self.units.text(dimension)}".strip()
        if not label and key not in ("such_that", "rectangles"):
            label = f"{key} ="
        values = self.found.setdefault(advice, [])
        if (text := f"{label} {shown}".strip()) not in values:
            values.append(text)

    @property
    def remarks(self) -> list[str]:
        return [
            f"{listed(values[:6])} {'are unusual sizes' if values[1:] else 'is an unusual size'}, "
            f"used here as typed. {advice}"
            for advice, values in self.found.items()
        ]


def _advice(usual: Usual, number: float) -> str:
    units = {name: parse_unit(plain_spelling(name), timed=True) for name in usual.units}
    sizes = {name: number * float(unit.size) for name, unit in units.items() if unit}
    fitting = [name for name, size in sizes.items() if usual.least <= size <= usual.most]
    if not fitting:
        return usual.advice
    likely = min(fitting, key=lambda name: abs(log(sizes[name] / usual.typical)))
    if likely == "kN/mm²":
        likely += " (GPa)"
    return f"If you meant {likely}, write that unit after the number."
