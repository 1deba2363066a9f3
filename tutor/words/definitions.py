"""Symbols that are given values, as in `a span L ... Take L = 6 m`."""

from dataclasses import replace

from tutor.algebra.exact import symbol
from tutor.reading.expressions import names_in
from tutor.reading.units import parse_unit
from tutor.words.phrases import Phrase, tag_at
from tutor.words.values import Value, written

_UNITS = {"length": "m", "force": "kN", "intensity": "kN/m", "moment": "kN m", "stress": "kN/m^2", "area": "m^2"}
_USUAL_MEANINGS = {
    "L": "span", "l": "span", "b": "width", "t": "thickness", "R": "radius", "r": "radius", "e": "eccentricity",
    "D": "diameter", "T": "torque", "p": "pressure",
}  # fmt: skip
_LEFT_TO_THE_GRAMMAR = ("I", "EI", "Mp", "AE")
_STARTS_A_CLAUSE = ("stop", "comma", "and", "if", "open", "semicolon", "for", "with", "colon")


def with_values_put_in(terms: list[Phrase]) -> list[Phrase]:
    """A symbol that is used elsewhere is replaced by its value there. One that is not is a label for its value."""
    for definition in _definitions(terms):
        letter, given = definition[0], definition[-1]
        assert letter.value is not None and given.value is not None
        name = letter.value.size
        stands_alone = tag_at(terms, terms.index(letter) - 1) in _STARTS_A_CLAUSE
        uses = [each for each in terms if each is not letter and _mentions(each, name)]
        for use in uses:
            use.value = _put_in(use, name, given.value)
            use.tag = use.value.sort.title()
        meaning = _meaning_of(name, terms)
        if stands_alone and uses:  # `Take L = 6 m` has done its work.
            terms = [each for each in terms if each not in definition]
        elif stands_alone and meaning:  # `b = 100 mm` is `width = 100 mm`.
            letter.tag, letter.value = meaning, None
        else:  # `a load W = 5 kN` is `a load 5 kN`.
            terms = [each for each in terms if each not in definition[:-1]]
    return terms


def _mentions(term: Phrase, name: str) -> bool:
    return term.value is not None and name in names_in(term.value.size)


def _definitions(terms: list[Phrase]) -> list[list[Phrase]]:
    """The terms of each `L = 6 m` or `(L) = 6 m`, from the letter to the value."""
    found = []
    for index in range(len(terms) - 2):
        length = 4 if terms[index + 1].tag == "close" else 3
        run = terms[index : index + length]
        if _is_a_letter(run[0].value) and _is_a_measure(run[-1].value) and _equates(run[0], run[-2], run[-1]):
            found.append(run)
    return found


def _is_a_letter(value: Value | None) -> bool:
    return value is not None and value.size.isalpha() and value.size not in _LEFT_TO_THE_GRAMMAR


def _is_a_measure(value: Value | None) -> bool:
    if value is None or value.unit is None:
        return False
    return value.sort in _UNITS and not value.is_symbolic


def _equates(letter: Phrase, link: Phrase, given: Phrase) -> bool:
    """`W is 5 kN` does. `W is 2 m from A` does not, and between two lengths only `=` is trusted."""
    are_of_one_sort = letter.tag == given.tag and letter.tag != "Length"
    return link.tag == "is" and (link.text == "=" or are_of_one_sort)


def _put_in(use: Phrase, name: str, value: Value) -> Value:
    assert use.value is not None
    if use.value.size == name:
        return value
    amount = use.value.number.subs(symbol(name), value.amount)
    unit = parse_unit(_UNITS[use.value.sort]) if amount.is_number and use.value.sort in _UNITS else None
    return replace(use.value, size=written(amount), unit=unit)


def _meaning_of(name: str, terms: list[Phrase]) -> str:
    tags = {each.tag for each in terms}
    if name in ("h", "d") and tags & {"arch", "cable"}:
        return "rise" if "arch" in tags else "dip"
    if name == "d":
        return "depth" if tags & {"beam", "cantilever", "rectangle"} else "diameter"
    if name in ("L", "l") and not tags & {"beam", "arch", "cable"}:
        return "length"
    return _USUAL_MEANINGS.get(name, "")
