"""The kind eccentric-load."""

from tutor.algebra.exact import ZERO
from tutor.model.quantities import Quantity
from tutor.model.sections import EccentricLoad
from tutor.model.units import DEFLECTION, FORCE, STRESS
from tutor.reading.context import Context
from tutor.reading.nodes import Fields
from tutor.reading.quantities import read_listed
from tutor.reading.section_shapes import read_sole_section

KEYS = ("load", "pull", "ex", "ey", "section")
QUANTITIES = dict.fromkeys(("stress_max", "stress_min", "stress_mean"), STRESS) | {
    "core_x": DEFLECTION,
    "core_y": DEFLECTION,
}


def read(kind: str, fields: Fields, context: Context) -> EccentricLoad:
    section = read_sole_section(fields.need("section", "section: {shape: circle, d: 50 mm}"), context)
    ex, ey = (context.value(fields[key], DEFLECTION) if key in fields else ZERO for key in ("ex", "ey"))
    if "load" in fields and "pull" in fields:
        raise fields["pull"].error("Give 'load' for a thrust or 'pull' for a tension, not both.")
    size = fields["pull"] if "pull" in fields else fields.need("load", "load: 80")
    return EccentricLoad(context.value(size, FORCE), ex, ey, section, pulls="pull" in fields)


def quantity(text: str, subject: EccentricLoad, context: Context) -> Quantity:
    return read_listed(text, QUANTITIES)
