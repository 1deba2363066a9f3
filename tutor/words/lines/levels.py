"""The levels of an arch's or a cable's supports. Here `crown` also stands for a cable's lowest point."""

from sympy import Expr

from tutor.algebra.exact import ZERO
from tutor.words.lines.slots import names_of, spot_of, which_of
from tutor.words.phrases import Phrase
from tutor.words.sheet import Sheet, missing, unclear

_SIDES_OF_NAMES = {"A": "left", "B": "right", "C": "crown"}
_SIDES_OF_WORDS = {"Count": "left", "other": "right"}  # `One support` and `the other`.


def levels_of(sheet: Sheet) -> tuple[Expr | None, Expr]:
    """The crown's distance above or below A, if that is how it is given; and B's height above A."""
    to_the_crown, level = _as_stated(sheet)
    up = 1 if sheet.data["kind"] == "arch" else -1
    if len(to_the_crown) == 2:
        if set(to_the_crown) != {"left", "right"}:
            raise missing("which support is the higher", "the right support is 3 m above the left")
        level = up * (to_the_crown["left"] - to_the_crown["right"])
    if "right" in to_the_crown:
        return to_the_crown["right"] + up * level, level
    for side, is_b in (("top", level > 0), ("bottom", level < 0)):  # `The higher support`, `the lower support`.
        if side in to_the_crown:
            return to_the_crown[side] + (up * level if is_b else 0), level
    return to_the_crown.get("left"), level


def _as_stated(sheet: Sheet) -> tuple[dict[str, Expr], Expr]:
    """The crown's distance from each support that the question measures it from, and B's height above A."""
    to_the_crown: dict[str, Expr] = {}
    level = ZERO
    subjects: list[str] = []
    for phrase in sheet.unused("levels"):
        heights = [each.amount for each in phrase.values("values")]
        named, others = _sides_in(phrase, "first"), _sides_in(phrase, "second")
        if named or "crown" not in subjects:  # It stays the subject in `the crown is 4 m above A and 9 m above B`.
            subjects = named
        ends = [side for side in subjects + others if side != "crown"]
        if "crown" in subjects + others:
            ends = ends or ["left", "right"]
            if len(heights) == 1 and level == 0:
                heights *= len(ends)
            if len(heights) != len(ends):
                raise unclear([phrase], "the heights do not pair off with the supports.")
            to_the_crown |= dict(zip(ends, heights, strict=True))
        elif len(heights) == 1 and ends:
            is_about_b = subjects[0] == "right" if subjects else others[0] != "right"
            is_above = phrase.tags("way") == ["above"]
            level = heights[0] if is_about_b == is_above else -heights[0]
        else:
            raise unclear([phrase], "it is not clear which support is higher.")
        sheet.use(phrase, "The levels of the supports")
    return to_the_crown, level


def _sides_in(phrase: Phrase, slot: str) -> list[str]:
    return [side for place in phrase.all(slot) for side in _sides(place)]


def _sides(place: Phrase) -> list[str]:
    spot = spot_of(place)
    if spot.tag != "spot":
        return [spot.tag] if spot.tag in ("left", "right", "top", "bottom") else []
    if spot.mark == "base":
        return ["bottom"]
    if spot.mark in ("crown", "lowest"):
        return ["crown"]
    by_words = [_SIDES_OF_WORDS.get(word, word) for word in which_of(spot) if word != "each"]
    return by_words or [_SIDES_OF_NAMES[name] for name in names_of(spot) if name in _SIDES_OF_NAMES]
