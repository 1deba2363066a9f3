"""In a value that could vary along a member, x is a distance. It is never taken for a constant."""

from collections.abc import Collection
from enum import Enum

from sympy import Expr

from tutor.algebra.exact import X, symbol
from tutor.errors import ProblemError
from tutor.model.units import ANGLE, DEFLECTION, LENGTH, Dimension
from tutor.reading.vocabulary import Vocabulary

_AT_ONE_PLACE = "point moment settlement rotation force loads k rotational_k lack_of_fit spread H such_that let".split()
_LENGTHS_THAT_MAY_VARY = ("depth", "rise", "dip")


class Coordinates(Enum):
    """The letters that a kind of problem may use for a running distance or angle."""

    NONE = ()
    ALONG_A_LINE = ("y", "z", "x")
    ROUND_A_CURVE = ("y", "z", "theta", "phi", "x")


def coordinates_for(
    running: Coordinates, key: str, dimension: Dimension, vocabulary: Vocabulary, unknowns: Collection[str]
) -> list[str]:
    """Those that would stand for a distance or an angle, in the value of this key."""
    is_a_place = dimension in (LENGTH, ANGLE) and key not in _LENGTHS_THAT_MAY_VARY
    if not key or is_a_place or key in _AT_ONE_PLACE:
        return []

    def is_a_constant(letter: str) -> bool:
        if letter == "x":
            return letter in unknowns
        if letter in ("y", "z") and dimension == DEFLECTION:  # The size of a section may well be called y.
            return True
        return vocabulary.is_used_outside(letter, key.lower())

    return [letter for letter in running.value if not is_a_constant(letter)]


def refuse_if_varying(text: str, value: Expr, key: str, coordinates: list[str], takes_x: bool) -> None:
    """`takes_x` says that this key may vary with x, which has then been read as the distance."""
    held = [letter for letter in coordinates if symbol(letter) in value.free_symbols]
    if X in value.free_symbols and not takes_x:
        held.append("x")
    if held and takes_x:
        raise ProblemError(
            f"In '{text}', {held[0]} looks like a distance that varies.",
            "Write x for the distance along the member. For a constant, use another letter.",
        )
    if held:
        raise ProblemError(
            f"'{key}' cannot vary with {held[0]}, as it does in '{text}'.",
            "Only a spread load, and the EI or I of a beam or frame, can vary. For a constant, use another letter.",
        )
