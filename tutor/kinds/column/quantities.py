"""What can be asked of a column."""

from tutor.errors import ProblemError
from tutor.kinds.column.model import Column
from tutor.model.quantities import Quantity
from tutor.model.units import DEFLECTION, FORCE, LENGTH, MOMENT, RATIO, STRESS
from tutor.reading.context import Context
from tutor.reading.quantities import read_listed
from tutor.working.findable import Findable, Findables
from tutor.working.naming import COMPRESSION


def _about(axis: str) -> list[Findable]:
    words = f"about {axis[0]}-{axis[0]}"
    return [
        Findable(f"Le_{axis}", LENGTH, f"effective length {words}", f"L_e{axis[0]}"),
        Findable(f"r_{axis}", DEFLECTION, f"radius of gyration {words}", f"r_{axis[0]}"),
        Findable(f"slenderness_{axis}", RATIO, f"slenderness ratio {words}", f"λ_{axis[0]}"),
        Findable(f"P_euler_{axis}", FORCE, f"Euler load {words}", f"P_E{axis[0]}"),
    ]


QUANTITIES = Findables(
    Findable("Le", LENGTH, "effective length", "L_e"),
    Findable("r", DEFLECTION, "least radius of gyration", "r"),
    Findable("slenderness", RATIO, "slenderness ratio", "λ"),
    Findable("P_euler", FORCE, "Euler buckling load", "P_E"),
    Findable("stress_euler", STRESS, "Euler stress", "σ_E"),
    Findable("P_rankine", FORCE, "Rankine crippling load", "P_R", needs=("crushing_stress",)),
    Findable("P_safe", FORCE, "safe load", "P_safe", needs=("safety_factor",)),
    Findable("stress_max", STRESS, "maximum stress", "σ_max", COMPRESSION, needs=("load",)),
    Findable("stress_min", STRESS, "minimum stress", "σ_min", COMPRESSION, needs=("load",)),
    Findable("M_max", MOMENT, "maximum bending moment", "M_max", needs=("load",)),
    Findable("deflection", DEFLECTION, "maximum lateral deflection", "δ", needs=("load",)),
    *_about("xx"),
    *_about("yy"),
)


def read_quantity(text: str, column: Column, context: Context) -> Quantity:
    found = read_listed(text, QUANTITIES.dimensions())
    name = found.name.removesuffix("_xx").removesuffix("_yy")
    if name != found.name and not column.has_two_axes:
        raise ProblemError(f"'{text}' is for a column that differs about its two axes.", f"Ask for {name}.")
    if found.name in ("Le", "r") and column.has_two_axes:
        raise ProblemError(f"This column has a different '{text}' about each axis.", f"Ask for {name}_xx or {name}_yy.")
    if (name in ("r", "slenderness", "P_rankine") or name.startswith("stress")) and not (column.section or column.area):
        raise ProblemError(f"'{text}' needs the column's area.", "Give its 'section', or 'A' beside 'I'.")
    if bending := column.eccentricity:
        if name in ("stress_max", "stress_min") and not (column.section or bending.extreme_fibre):
            raise ProblemError(f"'{text}' needs the distance to the extreme fibre.", "Add a line like 'y_max: 75 mm'.")
        if name == "deflection" and bending.by_perry:
            raise ProblemError("Perry's formula gives no deflection.", "Use 'formula: secant'.")
    return found
