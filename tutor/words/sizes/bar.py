"""A question on a bar under axial load or heat: plain, stepped or composite."""

from dataclasses import replace

from tutor.words.labels import givens, head_of, value_of, words_of
from tutor.words.naming import as_a_condition, to_find
from tutor.words.phrases import Phrase
from tutor.words.sections import SIZES
from tutor.words.sheet import Data, Sheet, missing, unclear
from tutor.words.sizes.bar_elements import elements_of
from tutor.words.sizes.fields import Fill, Filled
from tutor.words.sizes.material import AXIAL_LOADS
from tutor.words.sizes.steps import nouns
from tutor.words.values import written

_SPARE = tuple(
    "bar wire column solid hollow circle axial tensile compressive under composite stepped parallel series vertical "
    "rigid end Count between support wall supported masonry".split()
)
_OF_THE_WHOLE = {"extension": "elongation", "deflection": "elongation", "energy": "U", "reaction": "reactions"}
_OF_EACH_PART = {"stress": "stress", "normal_stress": "stress", "strain": "strain", "load": "force", "thrust": "force"}


def read_bar(sheet: Sheet, fill: Fill) -> Filled:
    """A bar's data are lists, which a table cannot fill, so `fill` is not called."""
    if sheet.says("nu", "change_of_d", "G", "K", "change_of_volume"):
        raise missing("a bar's problem with no lateral strain")
    loads = [each for each in givens(sheet, *AXIAL_LOADS) if each.value]
    heat = givens(sheet, "heating", "cooling", "Temperature")
    limits = givens(sheet, "stress", "extension")
    sheet.use(loads + heat + limits)
    asked_size = nouns(sheet, *SIZES, "size", "area") if limits else []
    elements = sheet.data["elements"] = elements_of(sheet, has_an_unknown=bool(asked_size))
    last_joint = _join_the_elements(sheet, elements)
    is_held = bool(sheet.take("held_at_both_ends", meaning="Held at both ends"))
    sheet.take("held_at_one_end", meaning="Held at one end")
    sheet.data["fixed"] = [1, last_joint] if is_held else [1]
    if len(loads) > 1 or (loads and is_held):
        raise unclear(loads, "loads along a bar must be set in the editor.")
    filled = Filled()
    if loads:
        _end_load(sheet, loads[0], last_joint)
    elif limits:
        _unknown_load(sheet, last_joint, filled)
    if heat:
        sheet.data["temperature"] = _rise(sheet, heat)
    elif "loads" not in sheet.data:
        raise missing("any load")
    _read_limits(sheet, limits, elements, filled)
    sheet.use(asked_size, "The size that is to be found")
    filled.find = _asked(sheet, len(elements), is_held)
    _require_lengths(elements, filled)
    sheet.take(*_SPARE)
    return filled


def _join_the_elements(sheet: Sheet, elements: list[Data]) -> int:
    """Side by side, or end to end. Returns the number of the joint at the far end."""
    lengths = {each.get("length") for each in elements}
    is_in_a_tube = len(lengths) == 1 and sheet.says("hollow")
    is_composite = is_in_a_tube or sheet.says("composite", "parallel")
    if len(elements) > 1 and is_composite and not sheet.says("series", "stepped"):
        sheet.data["parallel"] = "true"
        return 2
    return len(elements) + 1


def _end_load(sheet: Sheet, phrase: Phrase, joint: int) -> None:
    value = value_of(sheet, phrase)
    is_called_a_push = "compressive" in words_of(phrase) or head_of(phrase) == "thrust"
    is_a_strut = sheet.says("column", "compressive") and not sheet.says("tensile")
    is_a_push = is_called_a_push or is_a_strut
    signed = value.negated() if is_a_push else value
    sheet.data["loads"] = [{"point": signed.text, "at": joint}]
    sheet.use(phrase, f"An axial {'push' if is_a_push else 'pull'} of {value.text}")


def _unknown_load(sheet: Sheet, joint: int, filled: Filled) -> None:
    if asked := nouns(sheet, "load", "safe"):
        sheet.data["loads"] = [{"point": "P", "at": joint}]
        filled.unknowns = ["P"]
        sheet.use(asked, "Find P, the load")


def _rise(sheet: Sheet, heat: list[Phrase]) -> str:
    values = [value_of(sheet, each) for each in heat]
    if len(values) == 2:  # From one temperature to another.
        rise = replace(values[0], size=written(values[1].number - values[0].number))
    elif len(values) == 1:
        rise = values[0].negated() if head_of(heat[0]) == "cooling" else values[0]
    else:
        raise unclear(heat, "it is not clear what the change of temperature is.")
    sheet.use(heat + nouns(sheet, "heating", "cooling"), f"A change of temperature of {rise.text}")
    return rise.text


def _read_limits(sheet: Sheet, limits: list[Phrase], elements: list[Data], filled: Filled) -> None:
    """A given stress or extension is a condition, from which E may be found."""
    for phrase in limits:
        is_a_stress = head_of(phrase) == "stress"
        if is_a_stress and len(elements) > 1:
            raise unclear([phrase], "a limit on the stress in one part must be set in the editor.")
        quantity = "abs(stress_1)" if is_a_stress else "abs(elongation)"
        limit = value_of(sheet, phrase).text
        filled.conditions.append((quantity, limit))
        sheet.use(phrase, as_a_condition("bar", quantity, limit))
    asked = nouns(sheet, "E")
    if limits and asked and not any("E" in each for each in elements):
        sheet.data["E"] = "E"
        filled.unknowns = ["E"]
        sheet.use(asked, "Find E")


def _require_lengths(elements: list[Data], filled: Filled) -> None:
    needs_lengths = {"elongation", "abs(elongation)", "U"} & {*filled.find, *filled.limited}
    if needs_lengths and not all("length" in each for each in elements):
        raise missing("the length of the bar", "2 m long")


def _asked(sheet: Sheet, count: int, is_held: bool) -> list[str]:
    find = []
    for phrase in sheet.unused("noun"):
        head = head_of(phrase)
        is_the_applied_load = head == "load" and count == 1 and not is_held
        if is_the_applied_load or head in ("length", "section", "E", "alpha"):
            entries = []
        elif head in _OF_THE_WHOLE:
            entries = [_OF_THE_WHOLE[head]]
        elif head in _OF_EACH_PART:
            entries = [f"{_OF_EACH_PART[head]}_{number}" for number in range(1, count + 1)]
        else:
            continue
        find += entries
        sheet.use(phrase, to_find("bar", entries))
    return list(dict.fromkeys(find))
