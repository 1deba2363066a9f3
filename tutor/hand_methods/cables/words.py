"""What each quantity of a cable or a suspension bridge means."""

from tutor.hand_methods.arches.words import GROWTH, Meaning, meaning
from tutor.model.quantities import Quantity
from tutor.working.naming import DOWNWARD, SAGGING, UPWARD, Sense

TO_SPAN: Sense = ("towards the span", "away from the span")
_OF_CABLE: dict[str, Meaning] = {
    "H": ("horizontal pull", None),
    "T": ("tension in the cable", None),
    "dip": ("dip", ("below A", "above A")),
    "length": ("length of the cable", None),
    "length_approx": ("length of the cable, by the series", None),
    "area": ("area of cable needed", None),
    "T_anchor": ("tension in the anchor cable", None),
    "tower_V": ("vertical force on the tower", DOWNWARD),
    "tower_H": ("horizontal force on the tower", TO_SPAN),
    "tower_M": ("moment at the foot of the tower", None),
    "length_change": ("change of length", GROWTH),
    "dip_change": ("change of the greatest dip", GROWTH),
    "H_change": ("change of horizontal pull", GROWTH),
    "dip_change_approx": ("change of dip, by the series", GROWTH),
    "H_change_approx": ("change of horizontal pull, by the series", GROWTH),
    **{f"V_{end}": (f"vertical reaction at {end}", UPWARD) for end in "AB"},
    **{f"T_{end}": (f"tension at {end}", None) for end in "AB"},
    **{f"angle_{end}": (f"slope of the cable at {end}", ("below the horizontal", "above it")) for end in "AB"},
}
_OF_BRIDGE: dict[str, Meaning] = {
    **_OF_CABLE,
    "w_e": ("pull of the hangers per unit length", None),
    "BM": ("bending moment in the girder", SAGGING),
    "SF": ("shear force in the girder", None),
    **{f"V_{end}": (f"reaction on the girder at {end}", UPWARD) for end in "AB"},
}


def cable_meaning(quantity: Quantity) -> tuple[str, Sense]:
    return meaning(quantity, _OF_CABLE)


def girder_meaning(quantity: Quantity) -> tuple[str, Sense]:
    return meaning(quantity, _OF_BRIDGE)
