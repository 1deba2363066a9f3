"""A question on a thin cylinder or sphere under pressure."""

from dataclasses import replace

from tutor.words.labels import givens, value_of, words_of
from tutor.words.phrases import Phrase
from tutor.words.sheet import Sheet, unclear
from tutor.words.sizes.fields import Fill, Filled
from tutor.words.sizes.steps import diameter_from_radius, require
from tutor.words.values import Value, written


def read_shell(sheet: Sheet, fill: Fill) -> Filled:
    data = sheet.data
    data["shape"] = "sphere" if sheet.says("sphere") else "cylinder"
    diameter_from_radius(sheet, "d", "radius")
    outer_diameters = givens(sheet, "diameter external")
    filled = fill()
    for phrase in outer_diameters:
        data["d"] = _internal_diameter(sheet, phrase).text
        sheet.use(phrase, f"Internal diameter: {data['d']}")
    if data["shape"] == "sphere":
        filled.do_not_find("longitudinal", "change_of_length")
    require(sheet, {"d": "the diameter", "t": "the thickness", "pressure": "the pressure"})
    return filled


def _internal_diameter(sheet: Sheet, external: Phrase) -> Value:
    wall = next((each.value for each in sheet.everywhere("given") if "thickness" in words_of(each)), None)
    if wall is None:
        raise unclear([external], "give the internal diameter.")
    outer = value_of(sheet, external)
    inner_share = 1 - 2 * wall.amount / outer.amount
    return replace(outer, size=written(outer.number * inner_share))
