"""A question on a circular shaft: one length, or several between named points."""

from dataclasses import replace
from itertools import pairwise

from tutor.algebra.exact import ZERO
from tutor.words.labels import givens, head_of, value_of, words_of
from tutor.words.lines.line import names_of
from tutor.words.phrases import Phrase
from tutor.words.sections import section_of
from tutor.words.sheet import Sheet, missing, unclear
from tutor.words.sizes.fields import Fill, Filled
from tutor.words.sizes.steps import nouns, sized_section
from tutor.words.values import written


def read_shaft(sheet: Sheet, fill: Fill) -> Filled:
    data = sheet.data
    _peak_torque(sheet)
    if sheet.unused("names"):
        _stepped_shaft(sheet)
    else:
        sized_section(sheet, needed=not sheet.says("J"))
    _twist_per_length(sheet)
    filled = fill()
    if not {"torque", "power", "loads"} & set(data):
        raise missing("the torque or the power", "transmits 75 kW at 200 rpm")
    if "moment" in data:
        combined = {"max(tau)": "tau_combined"}
        filled.find = [combined.get(each, each) for each in filled.find]
        filled.conditions = [(combined.get(name, name), value) for name, value in filled.conditions]
    if "joints" in data:
        filled.find = ["max(phi) in degrees" if each.startswith("phi") else each for each in filled.find]
    if "torque" in data and "speed" in data and "power" not in data:
        _power_of_a_torque(sheet, filled)
    if data.get("torque") == "T" and "T" in filled.unknowns:
        filled.do_not_find("T")
    _design_for_both_limits(sheet, filled)
    return filled


def _design_for_both_limits(sheet: Sheet, filled: Filled) -> None:
    """The diameter for both strength and stiffness has its own working, which says which of them governs."""
    limits, section = dict(filled.conditions), sheet.data.get("section", {})
    is_unknown = section.get("d") in ("d", "D")
    if set(limits) != {"max(tau)", "phi in degrees"} or not is_unknown or filled.find or filled.unknowns:
        return
    sheet.data["allowable_stress"] = limits["max(tau)"]
    sheet.data["allowable_twist"] = limits["phi in degrees"]
    filled.conditions = []
    filled.find = ["diameter", "inner_diameter"] if "inner" in section else ["diameter"]


def _peak_torque(sheet: Sheet) -> None:
    """`The maximum torque is 25% more than the mean`."""
    for phrase in sheet.unused("peak"):
        number = phrase.values("value")[0].number
        factor = written(1 + number if phrase.mark == "more" else number)
        sheet.data["peak_factor"] = factor
        sheet.use(phrase, f"The maximum torque is {factor} times the mean")


def _twist_per_length(sheet: Sheet) -> None:
    """A twist of `1° per metre` is that of a shaft 1 m long."""
    rates = givens(sheet, "twist Twist")
    for phrase in rates:
        rate = value_of(sheet, phrase)
        assert rate.unit is not None
        unit_of_angle = rate.unit.text.partition("/")[0]
        phrase.value = replace(rate, size=f"{rate.size} {unit_of_angle}", unit=None)
    if rates or sheet.take("per_run") or "per metre" in sheet.text:
        if lengths := givens(sheet, "length"):
            raise unclear(lengths, "give the twist of this whole length.")
        sheet.data["length"] = "1 m"


def _power_of_a_torque(sheet: Sheet, filled: Filled) -> None:
    """The torque is then found from the power, which is the unknown."""
    data = sheet.data
    asked = nouns(sheet, "power") or [each for each in sheet.meanings if head_of(each) == "power"]
    if not asked:
        return
    torque = data.pop("torque")
    data["power"] = "P"
    filled.unknowns = ["P"]
    if torque == "T":
        filled.find.append("T")
    else:
        filled.conditions.append(("T", torque))
    sheet.use(asked, "To find: the power P")


def _stepped_shaft(sheet: Sheet) -> None:
    """`A shaft ABC`, with sizes for AB and for BC."""
    data = sheet.data
    order = sheet.take("names")[0].text
    data["joints"] = {order[0]: "0"}
    data["members"] = {}
    reached = ZERO
    for first, second in pairwise(order):
        segment = first + second
        sizes = _sizes_of(sheet, segment)
        lengths = [each for each in sizes if head_of(each) in ("length", "")]
        if len(lengths) != 1:
            raise missing(f"the length of {segment}")
        length = value_of(sheet, lengths[0])
        reached += length.amount
        sheet.use(lengths, f"Length of {segment}: {length.text}")
        data["joints"][second] = written(reached)
        data["members"][segment] = {"section": section_of(sheet, among=sizes)}
    sheet.take("pair", "stepped")
    for phrase in sheet.take("held", meaning="Fixed"):
        held = names_of(phrase) or [order[0], order[-1]]
        data.setdefault("supports", {}).update(dict.fromkeys(held, "fixed"))
    _torques(sheet)


def _sizes_of(sheet: Sheet, segment: str) -> list[Phrase]:
    """Each size belongs to the segment that was named last."""
    sizes = []
    for phrase in sheet.unused("given"):
        named = [each.text for each in sheet.terms if each.tag == "pair" and each.start < phrase.end]
        if named and named[-1] == segment and "Length" in words_of(phrase):
            sizes.append(phrase)
    return sizes


def _torques(sheet: Sheet) -> None:
    torques = sheet.unused("torque_at")
    each_has_its_sense = all(each.all("way") for each in torques)
    if len(torques) > 1 and not sheet.take("same_sense") and not each_has_its_sense:
        raise unclear(torques, "say whether these torques act in the same sense.")
    sheet.data["loads"] = []
    for phrase in torques:
        torque = phrase.values("value")[0]
        if phrase.tags("way") == ["anticlockwise"]:
            torque = torque.negated()
        joint = names_of(phrase)[0]
        sheet.data["loads"].append({"torque": torque.text, "at": joint})
        sheet.use(phrase, f"A torque of {torque.text} at {joint}")
