"""A question on a short column whose load is off its centre."""

from tutor.words.labels import givens, value_of
from tutor.words.phrases import Phrase
from tutor.words.sheet import Sheet, missing, unclear
from tutor.words.sizes.fields import Fill, Filled
from tutor.words.sizes.steps import sized_section
from tutor.words.values import written

_ACROSS = {"thickness": "ex", "depth": "ex", "width": "ey", "yy": "ex", "xx": "ey"}
_THE_OTHER = {"ex": "ey", "ey": "ex"}


def read_eccentric_load(sheet: Sheet, fill: Fill) -> Filled:
    data = sheet.data
    sized_section(sheet)
    is_offset_wanted = any(each.mark == "wanted" for each in sheet.unused("offset"))
    if is_offset_wanted:
        sheet.take("offset", meaning="To find: the eccentricity e")
    read_eccentricity(sheet)
    no_tension = sheet.take("no_tension", meaning="The condition that there is no tension")
    filled = fill()
    for phrase in sheet.take("above_the_mean", meaning="Condition: the maximum stress, in terms of the mean"):
        factor = 1 + phrase.values("value")[0].number
        filled.conditions.append(("stress_max", f"{written(factor)}*stress_mean"))
    if is_offset_wanted:
        data["ex"] = "e"
        filled.unknowns = ["e"]
        if "load" not in data:
            data.setdefault("pull" if sheet.take("tensile") else "load", "P")
    if "core_x" in filled.find:
        if "load" not in data and "pull" not in data:  # The core is a property of the section alone.
            data["kind"] = "section"
        return filled
    if no_tension:
        filled.conditions.append(("stress_min", "0"))
    if not {"ex", "ey", "wind_pressure"} & set(data):
        raise missing("the eccentricity", "50 mm from the axis")
    return filled


def read_eccentricity(sheet: Sheet) -> None:
    """The offsets pair off in order with the phrases that say which way they lie."""
    offsets = givens(sheet, "eccentricity") + sheet.unused("offset")
    ways = sheet.unused("offset_way")
    for index, offset in enumerate(offsets):
        own_ways = ways[index : index + 1]
        key = _key_of(sheet, offset, own_ways)
        if key in sheet.data:
            raise unclear(offsets, "it is not clear which offset is which.")
        sheet.data[key] = value_of(sheet, offset).text
        side = "width" if key == "ex" else "depth"
        sheet.use([offset, *own_ways], f"The load is {sheet.data[key]} off the centre, along the {side}")


def _key_of(sheet: Sheet, offset: Phrase, ways: list[Phrase]) -> str:
    """An offset `in the plane that bisects the thickness` lies along the width."""
    said = [tag for each in [offset, *ways] for tag in each.tags("way") + each.tags("words")]
    keys = [_ACROSS[tag] for tag in said if tag in _ACROSS]
    if keys:
        is_along = any(each.mark == "along" for each in ways)
        return _THE_OTHER[keys[0]] if is_along else keys[0]
    section = sheet.data.get("section", {})
    is_alike_both_ways = section.get("shape") in ("circle", "tube") or section.get("b") == section.get("d")
    if not is_alike_both_ways:
        raise unclear(
            [offset], "say which way the load is off the centre, as in 'in the plane that bisects the thickness'."
        )
    return "ex"
