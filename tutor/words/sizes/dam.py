"""A question on a gravity dam or a retaining wall."""

from dataclasses import replace

from tutor.words.labels import givens, head_of, value_of, words_of
from tutor.words.sheet import Data, Sheet, missing
from tutor.words.sizes.fields import Fill, Filled
from tutor.words.sizes.steps import nouns
from tutor.words.values import written

_OF_THE_SOIL = {
    "unit_weight": ("soil Density",),
    "phi": ("repose",),
    "surcharge": ("surcharge",),
    "height": ("soil height", "soil depth"),
}


def read_dam(sheet: Sheet, fill: Fill) -> Filled:
    data = sheet.data
    _specific_gravity(sheet)
    soil = _soil(sheet)
    _uniform_width(sheet)
    for phrase in sheet.take("uplifting", meaning="Uplift, from the full pressure at the heel to none at the toe"):
        data["uplift"] = "1" if phrase.mark == "full" else phrase.values("value")[0].size
    least_width = [each for each in nouns(sheet, "width") if "bottom" in words_of(each) and not givens(sheet, "safety")]
    sheet.use(least_width, "Find the minimum base width")
    sheet.take("no_tension", "sliding")
    filled = fill()
    if least_width and "base_width" not in data:
        filled.find.insert(0, "least_base_width")
    _freeboard(sheet)
    if "water_depth" not in data and not soil and not sheet.says("full", "top"):
        sheet.remark("The water is taken to stand level with the top.")
    if sheet.take("empty", meaning="With the reservoir empty"):
        when_empty = [f"{name}_empty" for name in filled.find if name in ("stress_max", "stress_min", "e")]
        filled.find = filled.find + when_empty if sheet.says("full") else when_empty
    if "friction" not in data and not sheet.says("sliding"):
        filled.do_not_find("fos_sliding")
    if soil:
        data["soil"] = soil
    return filled


def _specific_gravity(sheet: Sheet) -> None:
    for phrase in givens(sheet, "gravity"):
        gravity = value_of(sheet, phrase)
        if water := givens(sheet, "water Density"):
            unit_weight = written(gravity.number * value_of(sheet, water[0]).amount)
        else:
            unit_weight = f"{gravity.size}*9.81"
        sheet.data["unit_weight"] = unit_weight
        sheet.use(phrase, f"Unit weight of the masonry: {unit_weight} kN/m³")


def _uniform_width(sheet: Sheet) -> None:
    """`A wall 2 m thick` has that width at its top and at its base."""
    for phrase in givens(sheet, "thickness", "width"):
        if not words_of(phrase) & {"top", "bottom"}:
            width = value_of(sheet, phrase).text
            sheet.data["top_width"] = sheet.data["base_width"] = width
            sheet.use(phrase, f"Width: {width}")


def _freeboard(sheet: Sheet) -> None:
    """`Water stands 1 m below the top` gives its depth, in the unit of the dam's height."""
    for phrase in givens(sheet, "freeboard") + sheet.unused("below_the_top"):
        heights = [each.value for each in sheet.everywhere("given") if each.value and head_of(each) == "height"]
        if not heights:
            raise missing("the height of the dam", "10 m high")
        height = heights[0]
        wet_share = 1 - value_of(sheet, phrase).amount / height.amount
        depth = replace(height, size=written(height.number * wet_share))
        sheet.data["water_depth"] = depth.text
        sheet.use(phrase, f"Depth of water: {depth.text}")


def _soil(sheet: Sheet) -> Data:
    if not sheet.says("repose"):
        return {}
    soil = {}
    for key, ways in _OF_THE_SOIL.items():
        if found := givens(sheet, *ways):
            soil[key] = value_of(sheet, found[0]).text
            sheet.use(found[0], f"The soil's {key.replace('_', ' ')}: {soil[key]}")
    if "unit_weight" not in soil:
        raise missing("the unit weight of the soil", "the soil weighs 18 kN/m3")
    sheet.take("soil", "rankine")
    return soil
