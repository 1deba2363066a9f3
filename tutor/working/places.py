"""Where along a beam or a member a quantity is, in words."""

from typing import Any

from tutor.algebra.exact import tidy
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.structure import Structure
from tutor.model.units import LENGTH
from tutor.notation.amounts import amount
from tutor.notation.unicode import to_unicode


def place_in_words(quantity: Quantity, problem: Problem[Any]) -> str:
    """Such as "at C", "at midspan" or "at 4 m from A". Nothing, if it is not on a beam or in a member."""
    structure, x = problem.subject, quantity.at
    if x is None or not isinstance(structure, Structure):
        return ""
    link = "just left of" if quantity.left else "at"
    if quantity.end:
        origin = quantity.end.near
    elif structure.kind == "beam":
        places = {joint.name: joint.place.x for joint in structure.joints}
        if joint := next((name for name, place in places.items() if place == x), None):
            return f"{link} {joint}"
        held = [places[support.joint] for support in structure.supports]
        ends = [structure.joints[0].place.x, structure.joints[-1].place.x]
        if len(held) == 2 and all(tidy(sum(pair) - 2 * x) == 0 for pair in (held, ends)):
            return f"{link} midspan"
        origin = structure.joints[0].name
        x = tidy(x - places[origin])
    else:
        return ""
    distance = to_unicode(amount(x, LENGTH, problem.units))
    return f"just left of the section {distance} from {origin}" if quantity.left else f"at {distance} from {origin}"


def says_where(words: str) -> bool:
    return " at " in words or " just left of " in words


def with_place(words: str, quantity: Quantity, problem: Problem[Any] | None) -> str:
    if problem is None or not words or quantity.of is not None or says_where(words):
        return words
    return f"{words} {place_in_words(quantity, problem)}".rstrip()
