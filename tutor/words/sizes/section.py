"""A question on the properties of a cross-section, or the stresses in it."""

from tutor.words.phrases import Phrase
from tutor.words.sections import section_of
from tutor.words.sheet import Sheet, missing, unclear
from tutor.words.sizes.fields import Fill, Filled
from tutor.words.sizes.steps import sized_section


def read_section(sheet: Sheet, fill: Fill) -> Filled:
    _read_the_shape(sheet)
    depths = sheet.take("at_a_depth", meaning="Where the stress is wanted")
    filled = fill()
    if depths and not sheet.says("max"):
        filled.find = [each for each in filled.find if not each.startswith(("max(", "min("))]
    _choose_the_axes(sheet, filled)
    stress = "tau" if "shear" in sheet.data else "stress"
    filled.find += [f"{stress}@{_depth_of(sheet, phrase)}" for phrase in depths]
    if filled.limited == ["max(stress)"] and not sheet.says("tensile"):  # The limit holds in compression too.
        [(_, limit)] = filled.conditions
        filled.conditions = [("max(max(stress), -min(stress))", limit)]
        filled.do_not_find("min(stress)")
    is_loaded = "moment" in sheet.data or "shear" in sheet.data
    if not (filled.find or filled.conditions or is_loaded):
        raise missing("what is to be found")
    return filled


def _read_the_shape(sheet: Sheet) -> None:
    """`The shape factor of a circle` needs no sizes."""
    needs_no_sizes = not sheet.says("Length") and sheet.says("shape_factor", "core", "Z", "Zp", "I")
    section = section_of(sheet, unknown=True) if needs_no_sizes else None
    if section:
        sheet.data["section"] = section
    else:
        sized_section(sheet)


def _choose_the_axes(sheet: Sheet, filled: Filled) -> None:
    if "Ixx" in filled.find:
        if sheet.take("both_axes", meaning="About both axes"):
            filled.find.append("Iyy")
        if sheet.take("yy", meaning="About the vertical axis"):
            filled.find_instead("Ixx", "Iyy")
    sheet.take("xx")


def _depth_of(sheet: Sheet, phrase: Phrase) -> str:
    section = sheet.data.get("section", {})
    if phrase.mark == "top":
        return phrase.values("value")[0].text
    if phrase.mark == "axis":
        return "NA"
    if phrase.mark == "junction" and "tf" in section:
        return str(section["tf"])
    raise unclear([phrase], "give this place as a depth below the top.")
