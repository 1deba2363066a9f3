"""What can be asked of a dam."""

from tutor.errors import ProblemError
from tutor.kinds.dam.model import Dam
from tutor.model.quantities import Quantity
from tutor.model.units import FORCE, LENGTH, PRESSURE, RATIO
from tutor.reading.context import Context
from tutor.reading.quantities import read_listed
from tutor.working.findable import Findable, Findables
from tutor.working.naming import COMPRESSION

QUANTITIES = Findables(
    Findable("P", FORCE, "water thrust", "P"),
    Findable("W", FORCE, "weight of the dam", "W"),
    Findable("U", FORCE, "uplift force", "U", needs=("uplift",)),
    Findable("Ka", RATIO, "coefficient of active earth pressure", "K_a", needs=("soil",)),
    Findable("R", FORCE, "resultant", "R"),
    Findable("e", LENGTH, "eccentricity", "e"),
    Findable("e_empty", LENGTH, "eccentricity when empty", "e_empty"),
    Findable("least_base_width", LENGTH, "minimum base width", "b_min"),
    Findable("stress_max", PRESSURE, "maximum stress at the base", "σ_max", COMPRESSION),
    Findable("stress_min", PRESSURE, "minimum stress at the base", "σ_min", COMPRESSION),
    Findable("stress_max_empty", PRESSURE, "maximum stress when empty", "σ_{max,empty}", COMPRESSION),
    Findable("stress_min_empty", PRESSURE, "minimum stress when empty", "σ_{min,empty}", COMPRESSION),
    Findable("fos_sliding", RATIO, "factor of safety against sliding", "F_sliding", needs=("friction",)),
    Findable("fos_overturning", RATIO, "factor of safety against overturning", "F_overturning"),
)
_OF_A_WALL = {"P": "earth thrust", "W": "weight of the wall"}


def words_for(name: str, dam: Dam) -> str:
    return _OF_A_WALL[name] if dam.soil and name in _OF_A_WALL else QUANTITIES[name].words


def read_quantity(text: str, dam: Dam, context: Context) -> Quantity:
    found = read_listed(text, QUANTITIES.dimensions())
    if found.name in ("fos_sliding", "fos_overturning", "least_base_width") and dam.depth == 0:
        raise ProblemError(f"'{text}' has no value, as there is no water to push the dam.")
    if found.name.endswith("_empty") and dam.soil:
        raise ProblemError(f"'{text}' is for a dam with an empty reservoir.", "For the wall alone, leave out 'soil'.")
    if found.name == "U" and dam.uplift == 0:
        raise ProblemError(f"'{text}' needs an uplift.", "For the full pressure at the heel, write 'uplift: 1'.")
    return found
