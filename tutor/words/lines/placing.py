"""What point loads and spread loads have in common: a size, a direction, and parts and places on the line."""

import re
from collections.abc import Iterable

from sympy import Expr

from tutor.words.lines.line import Line, Stretch
from tutor.words.lines.load_words import Load
from tutor.words.phrases import Phrase
from tutor.words.sheet import Data, Sheet, Unread
from tutor.words.values import Value

_OPPOSITE = {"left": "right", "right": "left"}

# A dead load and a live load lie one upon the other.
ACT_TOGETHER = re.compile(r"\b(?:dead|live|self|own)\b", re.IGNORECASE)


def size_of(load: Load, symbol: str) -> Value:
    """The symbol stands for a size that is to be found."""
    if load.size is None:
        return Value(symbol, None, "force" if symbol == "W" else "intensity")
    return load.size.value or Value("0", None, "intensity")


def sizes_of(loads: Iterable[Load]) -> list[Phrase]:
    return [each.size for each in loads if each.size]


def incomplete(sheet: Sheet, load: Load, why: str) -> Unread:
    quotes = sheet.quotes(load.phrases)
    return Unread(f"'{quotes[0]}': {why}", quoted=quotes)


def parts_under(line: Line, load: Load, loads: list[Load]) -> list[Stretch | None]:
    """[None] if it is given no part. In `5 kN/m and 8 kN/m on AB and BC`, each load has one of them."""
    parts: list[Stretch | None] = [stretch for part in load.parts for stretch in line.stretches(part)]
    on_the_same = [each for each in loads if each.parts is load.parts]
    sharing = [each for each in on_the_same if each.is_spread == load.is_spread and not each.varies]
    may_pair_off = not ACT_TOGETHER.search(line.sheet.text)
    if may_pair_off and len(sharing) == len(parts) > 1:
        return [parts[sharing.index(load)]]
    return parts or [None]


def places_under(line: Line, load: Load, loads: list[Load], part: Stretch | None) -> list[Expr]:
    """In `at 2 m and at 4 m from B`, the last origin serves for all."""
    neighbours = [place for each in loads if each.parts is load.parts for place in each.places]
    places = []
    for phrase in load.places:
        later = [each for each in neighbours if each.sentence == phrase.sentence and each.start > phrase.start]
        origins = [each.all("origin") for each in later if each.all("origin")]
        if origins and phrase.all("values") and not phrase.all("origin"):
            phrase.slots["origin"] = origins[0]
        places += line.places(phrase, part)
    return places


def direction_of(line: Line, load: Load) -> Data:
    """Nothing, if it acts downward."""
    ways = [way_of(each, line) for each in load.words if each.tag == "direction"]
    if load.says("up"):
        return {"dir": "up"}
    is_called_horizontal = load.says("horizontal", "wind") and not load.says("vertical")
    is_per_horizontal_metre = load.is_spread and not (line.corners or ways or load.says("wind"))  # As on an arch.
    if is_called_horizontal and not is_per_horizontal_metre:
        if not ways:
            line.sheet.remark("The horizontal load is taken to act from left to right.")
        return {"dir": ways[0] if ways else "right"}
    return {"dir": ways[0]} if ways and line.corners else {}


def way_of(direction: Phrase, line: Line) -> str:
    """Left or right: where a load acts or moves to."""
    if direction.mark == "point":  # `Towards C`.
        place = line.points.get(direction.all("to")[0].text, line.length)
        twice_the_middle = sum(line.corners) or line.length
        return "right" if 2 * line.size(place) > line.size(twice_the_middle) else "left"
    way = direction.tags("way")[0]
    return way if direction.mark == "towards" else _OPPOSITE[way]


def direction_in_words(load: Load) -> str:
    if load.says("up"):
        return ", upward,"
    if load.says("horizontal", "wind") and not load.is_spread:
        return ", horizontal,"
    return ""
