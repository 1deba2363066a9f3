"""Point loads and couples, as entries of a problem file's `loads`."""

from sympy import Expr

from tutor.algebra.exact import tidy
from tutor.errors import listed
from tutor.words.lines.line import Line
from tutor.words.lines.load_words import COUNTS, Load
from tutor.words.lines.placing import (
    direction_in_words,
    direction_of,
    incomplete,
    parts_under,
    places_under,
    size_of,
    sizes_of,
)
from tutor.words.lines.slots import tagged
from tutor.words.sheet import Data, unclear


def point_entries(line: Line, load: Load, loads: list[Load]) -> list[Data]:
    size = size_of(load, "M" if load.says("couple") else "W")
    places = _places(line, load, loads)
    is_anticlockwise = load.says("anticlockwise")
    if size.sort == "moment" or load.says("couple"):
        if not load.says("clockwise", "anticlockwise"):
            line.sheet.remark(f"The couple of {size.text} is taken as clockwise.")
        key = "moment"
        what = "Anticlockwise couple" if is_anticlockwise else "Clockwise couple"
        line.couples += places
    else:
        key, what = "point", "Point load"
        line.point_loads += [(at, size.amount) for at in places]
    signed = size.negated() if is_anticlockwise else size
    where = listed(map(line.said, places))
    line.sheet.use(load.phrases, f"{what} of {size.text}{direction_in_words(load)} at {where}")
    return [{key: signed.text, "at": at} | direction_of(line, load) for at in places]


def _places(line: Line, load: Load, loads: list[Load]) -> list[Expr]:
    if not load.places:
        raise incomplete(line.sheet, load, "the question does not say where this load acts.")
    parts = parts_under(line, load, loads)
    places = [at for part in parts for at in places_under(line, load, loads, part)]
    places = list(dict.fromkeys(places))
    sharing = [each for each in loads if each.places is load.places]
    sorts = {size.tag for size in sizes_of(sharing)}
    if len(sharing) > 1 and len(sorts) == 1:  # `5 kN and 8 kN at B and C`.
        if len(places) not in (len(sharing), len(sharing) * len(parts)):
            raise unclear(sizes_of(sharing), "these loads do not pair off with their places.")
        places = places[sharing.index(load) :: len(sharing)]
    if counts := _counts(load):
        places = _fitted_to_count(load, counts, places)
        fits_its_places = counts[0] * len(parts) in (len(places), len(sharing) * len(places))
        counts_them_all = counts[0] == len([each for each in loads if not each.is_spread])
        if not fits_its_places and not counts_them_all:
            raise unclear(load.phrases[:1], "the number of loads does not fit their places.")
    return places


def _counts(load: Load) -> list[int]:
    numbers = [each.value.number for each in tagged(load.words, *COUNTS) if each.value]
    return [int(number) for number in numbers if number.is_Integer]


def _fitted_to_count(load: Load, counts: list[int], places: list[Expr]) -> list[Expr]:
    """`Four loads at every 2 m` of 10 m leave out the ends. `Three loads at the quarter points` take in the middle."""
    if load.places[0].mark == "every" and counts[0] == len(places) - 2:
        return places[1:-1]
    if counts == [3] and len(places) == 2 and "quarter" in load.places[0].text:
        return [places[0], tidy(sum(places) / 2), places[1]]
    return places
