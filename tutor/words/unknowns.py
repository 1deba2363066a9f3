"""Inverse questions: a size that is to be found from a limit, or from the smaller of two."""

from collections.abc import Iterator
from typing import Any

from tutor.errors import listed
from tutor.reading.expressions import names_in
from tutor.reading.units import split_unit
from tutor.words.sheet import Data, Sheet, Unread

_MAY_HOLD_AN_UNKNOWN = set(
    "point udl moment torque power load pull pressure d b inner t wire turns height base_width length ex ey mass k A "
    "temperature mean_diameter dip speed at shear E".split()
)
_OF_NAMES = ("find", "joints", "supports")
_ARE_SIZES = ("d", "b", "t", "wire", "base_width", "A", "dip")  # The larger of two is safe. Of a load, the smaller is.


def _symbols(data: Any, key: str = "") -> Iterator[tuple[str, str]]:
    """Each symbol in the data, with the key that it stands under."""
    if isinstance(data, dict):
        for name, value in data.items():
            yield from _symbols(value, name)
    elif isinstance(data, list):
        for item in data:
            yield from _symbols(item, key)
    elif key in _MAY_HOLD_AN_UNKNOWN:
        size, _ = split_unit(str(data), None)
        for name in sorted(names_in(size)):
            yield name, key


def _keys_of_symbols(data: Data) -> dict[str, str]:
    """The first key that each symbol stands under."""
    without_names = {key: value for key, value in data.items() if key not in _OF_NAMES}
    keys: dict[str, str] = {}
    for name, key in _symbols(without_names):
        keys.setdefault(name, key)
    return keys


def _likely_unknowns(sheet: Sheet) -> list[str]:
    """The symbols that the reader put in for missing sizes; or else those of the question itself."""
    joints = sheet.data.get("joints", {})
    symbols = sorted(name for name in _keys_of_symbols(sheet.data) if name not in joints)
    stated: set[str] = set()
    for term in sheet.terms:
        if term.value:
            stated |= names_in(term.value.size)
    return [name for name in symbols if name not in stated] or symbols


def solve_for(sheet: Sheet, conditions: list[tuple[str, str]], unknowns: list[str] | None = None) -> None:
    """The unknowns are those named, or else the symbols of the data."""
    if not conditions:
        return
    data = sheet.data
    unknowns = unknowns or _likely_unknowns(sheet)
    sheet.take("width", "depth", "diameter", "size", "safe", "min", "side", meaning=f"Find {listed(unknowns)}")
    if len(unknowns) == len(conditions):
        data["such_that"] = dict(conditions)
        data["find"] = [*unknowns, *data.pop("find", [])]
    elif len(unknowns) == 1 and len(conditions) == 2 and not data.get("find"):
        _take_the_safer(data, unknowns[0], conditions)
    else:
        limits = listed(f"{name} = {value}" for name, value in conditions)
        raise Unread(f"The question sets {limits}, but it is not clear what is to be found from that.")


def _take_the_safer(data: Data, unknown: str, conditions: list[tuple[str, str]]) -> None:
    """`Find the diameter if the stress is not to exceed 60 MPa nor the twist 1°` has a case for each limit."""
    safer = "max" if _keys_of_symbols(data)[unknown] in _ARE_SIZES else "min"
    data["cases"] = {
        name: {"such_that": {quantity: limit}, "find": [unknown]}
        for name, (quantity, limit) in zip(("first", "second"), conditions, strict=True)
    }
    data["find"] = [f"first.{unknown}", f"second.{unknown}", f"{safer}(first.{unknown}, second.{unknown})"]
