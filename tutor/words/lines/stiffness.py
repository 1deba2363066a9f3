"""E, I, EI and Mp: for the whole of a beam or frame, or member by member."""

import re
from dataclasses import replace

from sympy import Expr

from tutor.algebra.exact import ONE
from tutor.words.labels import factor_of, givens, head_of, words_of
from tutor.words.lines.line import Line, Stretch
from tutor.words.phrases import Phrase
from tutor.words.sheet import Data, Sheet, unclear
from tutor.words.values import Value, as_a_power_of_ten, written

PROPERTIES = ("E", "I", "EI", "Mp", "fy", "alpha", "AE", "Ixx")
_KEYS = {"Inertia": "I", "Rigidity": "EI", "I": "I", "Ixx": "I", "Moment": "Mp"}
ByMember = dict[Stretch, Data]


def modulus(sheet: Sheet, value: Value) -> Value:
    """No modulus is `105 N/mm²`: that is 10⁵, which has lost its raising."""
    if value.unit and value.unit.text in ("N/mm²", "MPa", "kg/cm²") and re.fullmatch("10[4-6]", value.size):
        value = as_a_power_of_ten(value)
        sheet.remark(value.remark)
    return value


def common_properties(sheet: Sheet) -> Data:
    data: Data = {}
    for phrase in givens(sheet, *PROPERTIES) + sheet.unused("Inertia", "Rigidity"):
        head = head_of(phrase)
        key = _KEYS.get(head or phrase.tag, head)
        value = phrase.value
        if value is None or (value.size == key and value.unit is None):  # `Of flexural rigidity EI` adds nothing.
            sheet.use(phrase)
            continue
        is_the_usual_symbol = value.size in ("I", "EI")
        is_a_multiple = key in ("I", "EI") and value.is_symbolic and not is_the_usual_symbol
        if key in data or is_a_multiple:
            raise unclear([phrase], "it is not clear which part has this value.")
        if is_the_usual_symbol:
            sheet.use(phrase)
        else:
            data[key] = modulus(sheet, value).text if key == "E" else value.text
            sheet.use(phrase, f"{key} = {data[key]}")
    return data


def member_properties(line: Line) -> ByMember:
    found = _compared(line)
    _add_stated(line, found)
    _add_those_beside_members(line, found)
    return {stretch: entry for stretch, entry in found.items() if entry}


def _compared(line: Line) -> ByMember:
    """`I of BC is twice that of AB`."""
    multiples: dict[Stretch, Expr] = {}
    for phrase in line.sheet.unused("stiffer"):
        subjects, others = _sides_compared(line, phrase)
        factor = factor_of(phrase)
        base = next((multiples[each] for each in others if each in multiples), None)
        if not base:
            known = next((multiples[each] for each in subjects if each in multiples), None)
            base = known / factor if known else ONE
        multiples |= dict.fromkeys(others, base)
        multiples |= dict.fromkeys(subjects, base * factor)
        line.sheet.use(phrase, f"{written(factor)} times as stiff" if factor != 1 else "Equally stiff")
    return {stretch: {"EI": f"{written(factor)}EI"} for stretch, factor in multiples.items() if factor != 1}


def _sides_compared(line: Line, phrase: Phrase) -> tuple[list[Stretch], list[Stretch]]:
    """With no subject, it is about the member last named. `The rest` keeps the usual EI."""
    subjects = _stretches(line, phrase.all("first"))
    others = _stretches(line, phrase.all("second"))
    earlier = [each for each in line.sheet.phrases if each.tag in ("part", "sized") and each.start < phrase.start]
    if not subjects and earlier:
        subjects = line.stretches(earlier[-1])
    if phrase.tags("second") == ["extent"] and phrase.all("second")[0].mark == "rest":
        others = []
    return subjects, others


def _add_stated(line: Line, found: ByMember) -> None:
    """`AB and BC have 2I and 3I`."""
    sheet = line.sheet
    for phrase in sheet.unused("property"):
        stretches = _stretches(line, phrase.all("parts"))
        if not stretches and len(phrase.all("values")) == 1:
            sheet.phrases[sheet.phrases.index(phrase)] = _of_the_whole(phrase)
            continue
        values = [each for each in phrase.all("values") if each.value or each.tag == "rigid"]
        if len(values) == 1:
            values *= len(stretches)
        if len(values) != len(stretches):
            raise unclear([phrase], "the values do not pair off with the members.")
        for stretch, value in zip(stretches, values, strict=True):
            found.setdefault(stretch, {}).update(_entry(value))
        members = ", ".join(map(line.called, stretches))
        sheet.use(phrase, f"{members}: {', '.join(each.text for each in values)}")


def _add_those_beside_members(line: Line, found: ByMember) -> None:
    """`BC (2I)`; or `AB and BC are 4 m and 5 m long, with 2I and I respectively`."""
    sheet = line.sheet
    values_of: dict[Phrase, list[Phrase]] = {}
    for sentence in sheet.sentences():
        part = None
        for phrase in sentence:
            if phrase.tag in ("part", "sized"):
                part = phrase
            elif part and _is_an_unused_stiffness(sheet, phrase) and _is_of_one_member(sheet, phrase):
                values_of.setdefault(part, []).append(phrase)
    for part, values in values_of.items():
        stretches = line.stretches(part)
        if len(values) == 1:
            values = values * len(stretches)
        if not stretches or len(values) != len(stretches):
            raise unclear(values_of[part], "it is not clear which part has this value.")
        for stretch, phrase in zip(stretches, values, strict=True):
            found.setdefault(stretch, {}).update(_entry(phrase))
            sheet.use(phrase, f"{line.called(stretch)}: {phrase.text}")
        sheet.use(part)


def _of_the_whole(phrase: Phrase) -> Phrase:
    """A property that names no member, as a given of the whole beam."""
    [value] = phrase.all("values")
    label = replace(value, tag=_KEYS.get(value.tag, value.tag), value=None)
    tag = "given" if value.value else "rigid_beam"
    return replace(phrase, tag=tag, value=value.value, slots={"words": [label], "value": [value]})


def _is_an_unused_stiffness(sheet: Sheet, phrase: Phrase) -> bool:
    if phrase in sheet.meanings:
        return False
    if phrase.tag == "given":
        return bool(words_of(phrase) & {"I", "EI"})
    return phrase.tag in ("Inertia", "Rigidity")


def _is_of_one_member(sheet: Sheet, phrase: Phrase) -> bool:
    """A lone `2I` is a member's. But a lone `EI = 8000 kN m²` is the whole beam's, wherever it stands."""
    is_symbolic = bool(phrase.value and phrase.value.is_symbolic)
    values = [each.value for each in sheet.terms if each.tag in ("Inertia", "Rigidity") and each.value]
    alike = {value.text for value in values if value.is_symbolic == is_symbolic} - {"EI", "I"}
    return len(alike) >= (1 if is_symbolic else 2)


def _stretches(line: Line, parts: list[Phrase]) -> list[Stretch]:
    found = []
    for part in parts:
        if part.tag == "extent" and part.mark == "rest" and line.reached is None:
            continue
        if part.tag in ("part", "extent"):
            found += line.stretches(part)
        elif part.tag in ("beam", "title") and line.corners:
            found.append(line.usual_stretch)
    return found


def _entry(phrase: Phrase) -> Data:
    if phrase.value is None:
        return {"EI": "rigid"}
    value = phrase.value
    if value.size in ("I", "EI", "Mp"):
        return {}
    if value.is_symbolic and value.sort != "moment":
        return {"EI": re.sub("E?I", "EI", value.size)}
    return {_KEYS[value.sort.title()]: value.text}
