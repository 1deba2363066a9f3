"""What each quantity of an arch means."""

from collections.abc import Mapping

from tutor.model.arch import Arch
from tutor.model.quantities import Quantity
from tutor.working.naming import CLOCKWISE, SAGGING, UPWARD, Sense

Meaning = tuple[str, Sense | None]
PLAIN: Sense = ("", "")
COMPRESSION: Sense = ("compression", "tension")
INWARD: Sense = ("inward", "outward")
GROWTH: Sense = ("increase", "decrease")
_MEANINGS: dict[str, Meaning] = {
    "H": ("horizontal thrust", INWARD),
    "BM": ("bending moment", SAGGING),
    "N": ("normal thrust", COMPRESSION),
    "SF": ("radial shear", None),
    "V": ("vertical shear", None),
    "y": ("height of the arch", None),
    "theta": ("slope of the arch", ("rising", "falling")),
    "x_crown": ("distance of the crown from A", None),
    "radius": ("radius", None),
    "rise_change": ("movement of the hinge", UPWARD),
    "H_change": ("change of thrust", GROWTH),
    **{f"V_{end}": (f"vertical reaction at {end}", UPWARD) for end in "AB"},
    **{f"M_{end}": (f"support moment at {end}", CLOCKWISE) for end in "AB"},
    **{f"R_{end}": (f"resultant reaction at {end}", None) for end in "AB"},
    **{f"angle_{end}": (f"angle of the reaction at {end} to the horizontal", None) for end in "AB"},
}


def meaning(quantity: Quantity, table: Mapping[str, Meaning] = _MEANINGS) -> tuple[str, Sense]:
    """Its words, and what a positive and a negative value mean."""
    words, sense = table[(quantity.of or quantity).name]
    if quantity.of is None:
        return words, sense or PLAIN
    if quantity.name == "IL":
        return f"influence line for the {words}", PLAIN
    words = f"{'greatest' if quantity.name.endswith('max') else 'least'} {words}"
    return (f"place of the {words}", PLAIN) if quantity.name.startswith("arg") else (words, sense or PLAIN)


def thrust_sense(arch: Arch) -> Sense:
    return ("tension in the tie", "compression in the tie") if arch.tie else INWARD
