"""The kind column."""

from tutor.algebra.exact import symbol
from tutor.errors import ProblemError
from tutor.model.quantities import Quantity
from tutor.model.sections import Column
from tutor.model.units import AREA, DEFLECTION, FORCE, LENGTH, RATIO, RIGIDITY, SECOND_MOMENT, STRESS
from tutor.reading.context import Context
from tutor.reading.nodes import Fields
from tutor.reading.quantities import read_listed
from tutor.reading.section_shapes import read_sole_section

KEYS = ("length", "ends", "E", "I", "EI", "A", "section", "crushing_stress", "rankine_constant", "safety_factor")
QUANTITIES = {"Le": LENGTH, "r": DEFLECTION, "slenderness": RATIO, "P_euler": FORCE, "stress_euler": STRESS,
              "P_rankine": FORCE, "P_safe": FORCE}  # fmt: skip
_ENDS = ("pinned-pinned", "fixed-free", "fixed-fixed", "fixed-pinned")
_SYNONYMS = {"hinged-hinged": _ENDS[0], "pinned": _ENDS[0], "free-fixed": _ENDS[1], "fixed": _ENDS[2],
             "pinned-fixed": _ENDS[3], "fixed-hinged": _ENDS[3], "hinged-fixed": _ENDS[3]}  # fmt: skip


def read(kind: str, fields: Fields, context: Context) -> Column:
    dimensions = {
        "E": STRESS,
        "I": SECOND_MOMENT,
        "EI": RIGIDITY,
        "A": AREA,
        "crushing_stress": STRESS,
        "rankine_constant": RATIO,
        "safety_factor": RATIO,
    }
    given = {key: context.positive(fields[key], dimension) for key, dimension in dimensions.items() if key in fields}
    for first, others in (("section", ("I", "A", "EI")), ("EI", ("E", "I"))):
        if first in fields and (clash := next((key for key in others if key in fields), None)):
            raise fields[clash].error(f"Both {first} and {clash} are given.", "Keep one.")
    section = read_sole_section(fields["section"], context) if "section" in fields else None
    modulus = given.get("E", symbol("E"))
    inertia = given["EI"] / modulus if "EI" in given else given.get("I", symbol("I"))
    return Column(
        context.positive(fields.need("length", "length: 3"), LENGTH),
        fields.need("ends", "ends: pinned-pinned").choice(_ENDS, _SYNONYMS),
        modulus,
        section,
        None if section else inertia,
        given.get("A"),
        given.get("crushing_stress"),
        given.get("rankine_constant"),
        given.get("safety_factor"),
    )


def quantity(text: str, column: Column, context: Context) -> Quantity:
    found = read_listed(text, QUANTITIES)
    if found.name in ("r", "slenderness", "stress_euler", "P_rankine") and not (column.section or column.area):
        raise ProblemError(f"'{text}' needs the column's area.", "Give its 'section', or 'A' beside 'I'.")
    for name, key in (("P_rankine", "crushing_stress"), ("P_safe", "safety_factor")):
        if found.name == name and getattr(column, key) is None:
            raise ProblemError(f"'{text}' needs '{key}'.", "Add it to the file.")
    return found
