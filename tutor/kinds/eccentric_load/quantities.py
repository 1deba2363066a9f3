"""What can be asked of an eccentric load."""

from tutor.model.units import DEFLECTION, FORCE, MOMENT, STRESS
from tutor.steps.sections.quantities import OF_A_SECTION
from tutor.working.findable import Findable, Findables

QUANTITIES = Findables(
    Findable("stress_max", STRESS, "maximum stress", "σ_max"),
    Findable("stress_min", STRESS, "minimum stress", "σ_min"),
    Findable("stress_mean", STRESS, "direct stress", "σ_0"),
    Findable("e", DEFLECTION, "eccentricity of the resultant", "e"),
    Findable("W", FORCE, "weight of the masonry", "W", needs=("unit_weight",)),
    Findable("P_wind", FORCE, "wind force", "P_w", needs=("wind_pressure",)),
    Findable("M_wind", MOMENT, "moment of the wind at the base", "M_w", needs=("wind_pressure",)),
    OF_A_SECTION["core_x"],
    OF_A_SECTION["core_y"],
)
