"""Uniform and varying loads, as entries of a problem file's `loads`."""

from itertools import pairwise

from sympy import Expr

from tutor.algebra.exact import tidy
from tutor.errors import listed
from tutor.words.lines.line import Line, Stretch
from tutor.words.lines.load_words import Load
from tutor.words.lines.placing import (
    ACT_TOGETHER,
    direction_in_words,
    direction_of,
    parts_under,
    places_under,
    size_of,
    sizes_of,
)
from tutor.words.phrases import Phrase
from tutor.words.sheet import Data, unclear
from tutor.words.values import Value, written


def uniform_entries(line: Line, load: Load, loads: list[Load]) -> list[Data]:
    size = size_of(load, "w")
    if load.places:
        raise unclear(load.places, "a UDL needs the length that it covers.")
    entries = []
    stretches = _stretches(line, load, load.extents, loads)
    for start, end in stretches:
        intensity = _intensity(line, load, size, end - start)
        entries.append({"udl": intensity, "from": start, "to": end} | direction_of(line, load))
        line.reached = (start, end)
    where = listed(f"from {line.said(start)} to {line.said(end)}" for start, end in stretches)
    in_all = " in all" if size.sort == "force" else ""
    line.sheet.use(load.phrases, f"UDL of {size.text}{in_all}{direction_in_words(load)} {where}")
    return entries


def _intensity(line: Line, load: Load, size: Value, length: Expr) -> str:
    """`A UDL of 60 kN` is a total, which is spread over the length."""
    if size.sort != "force":
        return size.text
    if not load.says("total"):
        if size.is_symbolic and size.size[-1] == "w":
            return size.text
        if not load.says("udl"):
            raise unclear(load.phrases[:1] + load.extents, "say whether this load is at a point or distributed.")
        line.sheet.remark(f"{size.text} is taken as the total of the distributed load.")
    return written(tidy(size.amount / length))


def _stretches(line: Line, load: Load, extents: list[Phrase], loads: list[Load]) -> list[Stretch]:
    parts = parts_under(line, load, loads)
    if not extents:
        return [part for part in parts if part] or [_unstated_stretch(line, load, loads)]
    found = []
    for part in parts:
        for extent in dict.fromkeys(extents):
            found += line.stretches(extent, part)
    sharing = [each for each in loads if each.extents is load.extents]
    return [found[sharing.index(load)]] if len(sharing) == len(found) > 1 else found


def _unstated_stretch(line: Line, load: Load, loads: list[Load]) -> Stretch:
    """The whole beam; or one span each, for `UDLs of 5 kN/m and 8 kN/m respectively`."""
    uniform = [each for each in loads if each.is_spread and not each.varies]
    unplaced = [each for each in uniform if not each.extents and not each.parts]
    if len(unplaced) > 1 and not ACT_TOGETHER.search(line.sheet.text):
        if len(unplaced) != len(line.spans) or not line.sheet.says("respectively"):
            raise unclear(sizes_of(unplaced), "say where each of these loads acts.")
        return line.spans[unplaced.index(load)]
    if not load.varies:
        is_more_than_a_span = line.corners or line.is_overhanging or len(line.spans) > 1
        line.sheet.remark(f"The UDL is taken to cover the whole {'beam' if is_more_than_a_span else 'span'}.")
    return line.whole_beam


def varying_entries(line: Line, varying: list[Load], loads: list[Load]) -> list[Data]:
    """Together they are one load, whose intensity is given at two or more places."""
    ordinates = _ordinates(line, varying, loads)
    places = sorted(ordinates, key=line.size)
    described = listed(f"{ordinates[at]} at {line.said(at)}" for at in places)
    for load in varying:
        line.sheet.use(load.phrases, f"Load varying in a straight line: {described}")
    line.reached = (places[0], places[-1])
    direction = direction_of(line, varying[0])
    return [
        {"uvl": [ordinates[first], ordinates[second]], "from": first, "to": second} | direction
        for first, second in pairwise(places)
    ]


def _ordinates(line: Line, varying: list[Load], loads: list[Load]) -> dict[Expr, str]:
    """The intensity at each place. If only one is given, it is zero at the ends."""
    start, end = _stretch_of_varying(line, varying, loads)
    quoted = varying[0].phrases[:1]
    sizes = [size_of(load, "w") for load in varying]
    has_a_force = any(size.sort == "force" and not size.is_symbolic for size in sizes)
    if has_a_force or any(load.says("total") for load in varying):
        raise unclear(quoted, "give the intensity of this load at each end.")
    placed = [load for load in varying if load.places]
    ordinates = {}
    if placed == varying:
        within = None if (start, end) == line.ends else (start, end)
        for load, size in zip(varying, sizes, strict=True):
            for at in places_under(line, load, loads, within):
                ordinates[at] = size.text
    elif len(varying) == 2 and not placed and len(line.held) > 1:
        line.sheet.remark("The varying load is taken to run from left to right.")
        ordinates = {start: sizes[0].text, end: sizes[1].text}
    else:
        raise unclear(quoted, "the question does not say where this load is greatest.")
    return {start: "0", end: "0"} | ordinates if len(ordinates) == 1 else ordinates


def _stretch_of_varying(line: Line, varying: list[Load], loads: list[Load]) -> Stretch:
    leader = next((load for load in varying if load.parts), varying[0])
    extents = [extent for load in varying for extent in load.extents]
    stretches = _stretches(line, leader, extents, loads)
    lacks_a_size = any(load.size is None for load in varying)
    sentences = {load.words[0].sentence for load in varying}
    if len(stretches) > 1 or lacks_a_size or len(sentences) > 2:
        raise unclear(varying[0].phrases[:1], "it is not clear how this load varies.")
    return stretches[0]
