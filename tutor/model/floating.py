"""The upthrust of the water on a floating beam."""

from sympy import Expr

from tutor.algebra.exact import ZERO, tidy
from tutor.model.geometry import UP
from tutor.model.loads import SpreadLoad
from tutor.model.quantities import Quantity
from tutor.model.structure import Structure
from tutor.model.units import INTENSITY


def upthrusts_of(beam: Structure) -> dict[str, Quantity]:
    """By name: the mean, and those at the left and right ends."""
    words = {"upthrust": "average upthrust per unit length"}
    for joint in (beam.joints[0].name, beam.joints[-1].name):
        words[f"upthrust_{joint}"] = f"upthrust per unit length at {joint}"
    return {name: Quantity(name, INTENSITY, words=text) for name, text in words.items()}


def upthrust_loads(beam: Structure, left: Expr, right: Expr) -> list[SpreadLoad]:
    """It varies in a straight line from one end to the other."""
    start, end = beam.joints[0].place.x, beam.joints[-1].place.x
    at = {
        joint: tidy(left + (right - left) * (place.x - start) / (end - start)) for joint, place in beam.places.items()
    }
    return [
        SpreadLoad(each.name, ZERO, each.length, at[each.start.name], at[each.end.name], UP) for each in beam.members
    ]
