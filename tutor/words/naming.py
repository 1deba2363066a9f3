"""A problem file's keys and quantities in a student's words, for showing how a question was read."""

import re

from tutor.errors import listed
from tutor.kinds.other_names import OF_A_STRUCTURE
from tutor.kinds.registry import kind_named

_FUNCTIONS = {
    "max": "maximum",
    "min": "minimum (or maximum negative)",
    "abs": "size of the",
    "IL": "influence line for the",
    "argmax": "place of the maximum",
    "argmin": "place of the minimum",
}
_OTHER_KEYS = {
    "d": "diameter",
    "A": "area",
    "E": "modulus of elasticity",
    "I": "moment of inertia",
    "EI": "flexural rigidity",
    "Mp": "plastic moment",
    "fy": "yield stress",
    "alpha": "coefficient of expansion",
    "change_of_d": "change in diameter",
}


def given_as(kind: str, key: str, value: str) -> str:
    fields = {each.key: each.words for each in kind_named(kind).fields if each.words != each.key}
    words = fields.get(key) or _OTHER_KEYS.get(key) or key.replace("_", " ")
    return f"{words[0].upper()}{words[1:]}: {value}"


def to_find(kind: str, entries: list[str]) -> str:
    return f"To find: {listed(in_words(kind, each) for each in entries)}" if entries else ""


def as_a_condition(kind: str, entry: str, value: str) -> str:
    return f"Condition: the {in_words(kind, entry)} is {value}"


def in_words(kind: str, entry: str) -> str:
    if call := re.fullmatch(r"(\w+)\((.+)\)(?:@(.+))?", entry):  # `max(M)`, `IL(R_A)@2`
        function, quantity, load_at = call.groups()
        load = f", with the unit load at {load_at}" if load_at else ""
        return f"{_FUNCTIONS.get(function, function)} {in_words(kind, quantity)}{load}"
    if placed := re.fullmatch(r"(\w+?)(_left)?@(.+)", entry):  # `M@C`, `V_left@2`
        quantity, is_left, place = placed.groups()
        link = "just left of" if is_left else "at"
        return f"{in_words(kind, quantity)} {link} {_place_in_words(kind, place)}"
    return _name_in_words(kind, entry.removesuffix(" in degrees"))


def _place_in_words(kind: str, place: str) -> str:
    if place.isalpha():
        return place
    return f"{place}°" if kind == "stress" else f"x = {place}"


def _name_in_words(kind: str, name: str) -> str:
    if words := _words_for(kind, name):
        return words
    stem, _, owner = name.rpartition("_")
    if words := _words_for(kind, stem):
        is_a_point = len(owner) == 1 and owner.isalpha()
        link = "at" if is_a_point else "in"
        return f"{words} {link} {owner}"
    return name.replace("max ", "maximum ")


def _words_for(kind: str, name: str) -> str:
    quantities = kind_named(kind).quantities
    if name in quantities:
        return quantities[name].words
    return OF_A_STRUCTURE.get(name, "").partition(", ")[0]
