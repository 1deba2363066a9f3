"""A question on the buckling of a column."""

from tutor.errors import listed
from tutor.words.labels import givens
from tutor.words.sheet import Sheet, missing, unclear
from tutor.words.sizes.eccentric_load import read_eccentricity
from tutor.words.sizes.fields import Fill, Filled
from tutor.words.sizes.steps import sized_section

_ENDS = {"pin": "pinned", "hinge": "pinned", "simple": "pinned", "fixed": "fixed", "free": "free", "guided": "guided"}
_ORDER_OF_ENDS = ("fixed", "pinned", "free", "guided")
_USUAL_ENDS = ("pinned-pinned", "fixed-free", "fixed-pinned", "fixed-fixed")


def read_column(sheet: Sheet, fill: Fill) -> Filled:
    data = sheet.data
    ends = []
    with sheet.noting_gaps():
        ends = _end_conditions(sheet)
    sized_section(sheet, needed=False)
    read_eccentricity(sheet)
    sheet.use([each for each in givens(sheet, "Length") if each.text == "a"])  # Rankine's a = 1/1600.
    filled = fill()
    _choose_the_formula(sheet, filled)
    _size_for_the_load(sheet, filled)
    _set_length_and_ends(sheet, ends)
    if len(ends) == 2 and sheet.take("ratio", meaning="To find: the ratio of the two"):
        first, second = data["cases"]
        filled.find = [f"{first}.{name}/{second}.{name}" for name in filled.find]
    needs_a_modulus = "P_euler" in filled.find and not _is_a_symbol(data.get("length"))
    if needs_a_modulus and "E" not in data and "EI" not in data:
        raise missing("the modulus of elasticity", "E = 200 GPa")
    return filled


def _choose_the_formula(sheet: Sheet, filled: Filled) -> None:
    if sheet.says("rankine"):
        if not sheet.says("euler"):
            filled.find_instead("P_euler", "P_rankine")
        elif "P_safe" not in filled.find:
            filled.find = list(dict.fromkeys([*filled.find, "P_euler", "P_rankine"]))
    elif "P_safe" in filled.find and "crushing_stress" in sheet.data:
        quoted = [each for each in sheet.terms if each.tag == "safe"]
        raise unclear(quoted, "say whether the safe load is by Euler's formula or by Rankine's.")
    sheet.take("euler", "rankine", meaning="The formula")


def _size_for_the_load(sheet: Sheet, filled: Filled) -> None:
    """In `find the diameter to carry 500 kN`, the load is a condition on the column's strength."""
    data = sheet.data
    has_an_axial_load = "load" in data and "ex" not in data and "ey" not in data
    has_an_unknown_size = any(_is_a_symbol(size) for size in data.get("section", {}).values())
    if not (has_an_axial_load and has_an_unknown_size):
        return
    if "safety_factor" in data:
        strength = "P_safe"
    elif sheet.says("rankine"):
        strength = "P_rankine"
    else:
        strength = "P_euler"
    filled.conditions.append((strength, data.pop("load")))
    filled.do_not_find(strength, "P_euler")


def _set_length_and_ends(sheet: Sheet, ends: list[str]) -> None:
    data = sheet.data
    if "Le" in data:  # An effective length stands for both.
        data.pop("length", None)
        return
    if "length" not in data:
        if sheet.says("Length"):
            raise missing("the length of the column", "3 m long")
        data["length"] = "L"
    if not ends:
        raise missing("the end conditions", "hinged at both ends")
    if len(ends) == 1:
        data["ends"] = ends[0]
    else:
        data["cases"] = {each.replace("-", "_"): {"ends": each} for each in ends}


def _is_a_symbol(text: object) -> bool:
    return str(text) in ("d", "D", "b", "L", "l")


def _end_conditions(sheet: Sheet) -> list[str]:
    """One entry, such as `fixed-free`, for each pair of ends that the question names."""
    pairs: list[str] = []
    unpaired: list[str] = []
    for phrase in sheet.unused("ends"):
        kinds = [_ENDS[tag] for tag in phrase.tags("type") if tag in _ENDS]
        unpaired += kinds * 2 if phrase.mark == "both" else kinds
        if phrase.mark == "all":
            pairs += _USUAL_ENDS
        elif len(unpaired) == 2:
            pairs.append("-".join(sorted(unpaired, key=_ORDER_OF_ENDS.index)))
            unpaired = []
        sheet.use(phrase, f"End conditions: {listed(kinds) or 'each of the four'}")
    if unpaired:
        raise missing("the condition at both ends", "fixed at one end and free at the other")
    return list(dict.fromkeys(pairs))
