"""A question on a helical spring."""

from tutor.words.sheet import Sheet
from tutor.words.sizes.fields import Fill, Filled
from tutor.words.sizes.steps import diameter_from_radius, require


def read_spring(sheet: Sheet, fill: Fill) -> Filled:
    diameter_from_radius(sheet, "mean_diameter", "mean_radius", "radius mean")
    filled = fill()
    require(sheet, {"mean_diameter": "the mean diameter of the coil", "wire": "the diameter of the wire"})
    if {"deflection", "k", "U"} & {*filled.find, *filled.limited}:
        require(sheet, {"turns": "the number of coils", "G": "the modulus of rigidity"})
    return filled
