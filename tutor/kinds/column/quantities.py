"""What can be asked of a column."""

from tutor.errors import ProblemError
from tutor.kinds.column.model import Column
from tutor.model.quantities import Quantity
from tutor.model.units import DEFLECTION, FORCE, LENGTH, RATIO, STRESS
from tutor.reading.context import Context
from tutor.reading.quantities import read_listed
from tutor.working.findable import Findable, Findables

QUANTITIES = Findables(
    Findable("Le", LENGTH, "effective length", "L_e"),
    Findable("r", DEFLECTION, "least radius of gyration", "r"),
    Findable("slenderness", RATIO, "slenderness ratio", "λ"),
    Findable("P_euler", FORCE, "Euler buckling load", "P_E"),
    Findable("stress_euler", STRESS, "Euler stress", "σ_E"),
    Findable("P_rankine", FORCE, "Rankine crippling load", "P_R", needs=("crushing_stress",)),
    Findable("P_safe", FORCE, "safe load", "P_safe", needs=("safety_factor",)),
)


def read_quantity(text: str, column: Column, context: Context) -> Quantity:
    found = read_listed(text, QUANTITIES.dimensions())
    if found.name in ("r", "slenderness", "stress_euler", "P_rankine") and not (column.section or column.area):
        raise ProblemError(f"'{text}' needs the column's area.", "Give its 'section', or 'A' beside 'I'.")
    return found
