"""Giving places, an extent or parts to the loads before them, as in `5 kN and 8 kN at B and C`."""

from tutor.words.lines.load_words import PARTS, PLACES, Load
from tutor.words.phrases import Phrase


def attach(found: list[Phrase], loads: list[Load]) -> bool:
    """False if no load takes them. Those that do take them share the one list."""
    family = found[0].tag
    takers = _takers(family, loads)
    for load in takers:
        if family in PARTS:
            load.parts, load.parts_are_its_own = found, True
        elif family == "extent":
            load.extents = found
        else:
            load.places = found
    return bool(takers)


def _takers(family: str, loads: list[Load]) -> list[Load]:
    """Back from the last load, for as long as they are alike and still lack such a phrase."""
    takers: list[Load] = []
    for load in reversed(loads):
        if not _lacks(load, family):
            break
        fits = _fits(load, family, is_last=load is loads[-1])
        if takers and not (fits and _goes_with(load, takers[0], family)):
            break
        if fits:
            takers.append(load)
    return takers


def _lacks(load: Load, family: str) -> bool:
    """Only a varying load has both places and an extent."""
    if family in PARTS:
        return not load.parts_are_its_own
    if family == "extent":
        return not load.extents and (load.varies or not load.places)
    return not load.places and (load.varies or not load.extents)


def _fits(load: Load, family: str, is_last: bool) -> bool:
    if family in PARTS:
        return True
    if family == "extent":
        return load.is_spread or (is_last and not load.says("point_load", "couple"))
    return load.varies or not load.is_spread


def _goes_with(load: Load, taker: Load, family: str) -> bool:
    if load.parts is not taker.parts or load.is_spread != taker.is_spread:
        return False
    if family in PARTS:
        is_only_a_size = load.size is not None and not load.is_placed and not load.parts
        return is_only_a_size or load.places is taker.places
    return not (load.varies and family in PLACES)  # Each intensity of a varying load has its own place.
