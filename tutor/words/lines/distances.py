"""Places, such as `at B` and `2 m from the free end`, as distances from the left end."""

from sympy import Expr

from tutor.algebra.exact import ZERO, tidy
from tutor.words.labels import factor_of
from tutor.words.lines.axis import Axis, Stretch
from tutor.words.lines.parts import stretches_of_parts
from tutor.words.lines.slots import amounts_in, names_of, tagged, which_of
from tutor.words.lines.spots import SHARES, origins_at, places_of_spot
from tutor.words.phrases import Phrase
from tutor.words.sheet import unclear

_MOST_INTERVALS = 40
_WAYS = {"left": -1, "right": 1}


def places_of(line: Axis, phrase: Phrase, within: Stretch | None) -> list[Expr]:
    if phrase.tag == "spot":
        return [tidy(place) for place in places_of_spot(line, phrase, within)]
    if where := phrase.one("where"):  # `At C, 2 m from A`.
        name = phrase.all("name")[0]
        is_named = any(names_of(each) for each in name.within())
        return places_of(line, name if is_named and not line.is_settled else where, within)
    own_parts = stretches_of_parts(line, tagged(phrase.all("within"), "part"))
    parts: list[Stretch | None] = [*own_parts] or [within]
    return [tidy(place) for part in parts for place in _places_in_part(line, phrase, part)]


def _places_in_part(line: Axis, phrase: Phrase, within: Stretch | None) -> list[Expr]:
    if phrase.mark == "there":
        return places_of(line, _place_before(line, phrase), within)
    if phrase.mark == "every":
        return _at_intervals(line, phrase)
    if spot := phrase.one("spots"):
        return _at_a_spot(line, phrase, spot, within)
    distances = _distances(phrase, within or line.usual_stretch)
    if phrase.mark == "back":  # `1.2 m from it`.
        return [line.last_end + line.inward(line.last_end, phrase, within) * distances[0]]
    if origin := phrase.one("origin"):
        return _from_an_origin(line, phrase, origin, distances, within)
    start = within[0] if within else ZERO
    called = line.said(start) if start in line.points.values() else "the left end"
    line.sheet.remark(f"'{phrase.text}' is measured from {called}.")
    return [start + distance for distance in distances]


def _place_before(line: Axis, phrase: Phrase) -> Phrase:
    earlier = [each for each in tagged(line.sheet.phrases, "place") if each.start < phrase.start]
    if not earlier:
        raise unclear([phrase], "it is not clear where that is.")
    return earlier[-1]


def _at_intervals(line: Axis, phrase: Phrase) -> list[Expr]:
    """`At every 2 m`, with both ends."""
    step = phrase.values("value")[0].amount
    count = line.length / step
    if not count.is_Rational or count > _MOST_INTERVALS:
        raise unclear([phrase], "the interval does not fit the length.")
    return [step * index for index in range(int(count) + 1)]


def _at_a_spot(line: Axis, phrase: Phrase, spot: Phrase, within: Stretch | None) -> list[Expr]:
    places = places_of_spot(line, spot, within)
    origin = phrase.one("origin")
    if origin and spot.mark in ("third", "quarter"):  # `At quarter span from B`.
        start, end = within or line.usual_stretch
        origins = places_of_spot(line, origin, within)
        return [at + line.inward(at, phrase, within) * (end - start) * SHARES[spot.mark] for at in origins]
    return places


def _distances(phrase: Phrase, stretch: Stretch) -> list[Expr]:
    start, end = stretch
    shares = [factor_of(each) * (end - start) for each in tagged(phrase.all("values"), "share")]
    return shares or amounts_in(phrase, "values")


def _from_an_origin(
    line: Axis, phrase: Phrase, origin: Phrase, distances: list[Expr], within: Stretch | None
) -> list[Expr]:
    origins = origins_at(line, origin, within)
    stated_way = _WAYS.get("".join(phrase.tags("way")))
    starts = [(at, stated_way or line.inward(at, phrase, within)) for at in origins]
    is_from_each = bool({"each", "either"} & set(which_of(origin)))
    if len(starts) == len(distances) > 1 and not is_from_each:  # `1 m and 2 m from A and B`.
        return [at + way * distance for (at, way), distance in zip(starts, distances, strict=True)]
    return [at + way * distance for at, way in starts for distance in distances]
