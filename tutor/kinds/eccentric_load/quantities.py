"""What can be asked of an eccentric load."""

from tutor.model.units import STRESS
from tutor.steps.sections.quantities import OF_A_SECTION
from tutor.working.findable import Findable, Findables

QUANTITIES = Findables(
    Findable("stress_max", STRESS, "maximum stress", "σ_max"),
    Findable("stress_min", STRESS, "minimum stress", "σ_min"),
    Findable("stress_mean", STRESS, "direct stress", "σ_0"),
    OF_A_SECTION["core_x"],
    OF_A_SECTION["core_y"],
)
