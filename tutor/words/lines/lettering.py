"""The letters of a beam's joints, in order from left to right."""

from tutor.words.lines.slots import names_of, spot_names_in
from tutor.words.phrases import Phrase
from tutor.words.sheet import Sheet


def names_in_order(sheet: Sheet) -> list[str]:
    """From the beam's name, or else from a chain such as AB, BC, or else from the names of its supports."""
    titles = [name for each in sheet.take("title") for name in names_of(each)]
    titles += [each.text for each in sheet.take("names")]
    longest = max(titles, key=len, default="")
    order = _with_named_parts(sheet, list(longest))
    supports = _names_of_supports(sheet)
    if not order:
        return sorted(supports) if len(supports) > 1 else _usual_names(sheet)
    if not titles and len(order) == 2 and supports - set(order):
        return sorted(supports)
    return order


def _with_named_parts(sheet: Sheet, title: list[str]) -> list[str]:
    """A beam that has its full name can gain only an overhang, as in `a beam AB with an overhang BC`."""
    names_one_span = len(title) == 2 and sheet.says("continuous")
    is_named_in_full = bool(title) and not names_one_span
    parts = [each for each in sheet.everywhere("part") if names_of(each)]
    order = list(title)
    for _ in parts:  # CD can be joined on only after BC, which may come later in the question.
        for part in parts:
            first, second = list(names_of(part)[0])
            if not order:
                order = [first, second]
            elif not is_named_in_full:
                _add_to_chain(order, first, second)
            elif part.all("role") or _is_called_an_overhang(sheet, part):
                _add_overhang(order, first, second)
    return order


def _add_to_chain(order: list[str], first: str, second: str) -> None:
    if first in order and second not in order:
        order.insert(order.index(first) + 1, second)
    elif second in order and first not in order:
        order.insert(order.index(second), first)


def _add_overhang(order: list[str], first: str, second: str) -> None:
    if (first in order) == (second in order):
        return
    known, new = (first, second) if first in order else (second, first)
    if known == order[-1]:
        order.append(new)
    elif known == order[0]:
        order.insert(0, new)


def _is_called_an_overhang(sheet: Sheet, part: Phrase) -> bool:
    nearby = sheet.text[max(0, part.start - 24) : part.end + 30].lower()
    return "overhang" in nearby or "extend" in nearby or "project" in nearby


def _names_of_supports(sheet: Sheet) -> set[str]:
    names: set[str] = set()
    for phrase in sheet.everywhere("declared", "spot"):
        if phrase.tag == "declared" or phrase.mark in ("support", "end"):
            names.update(spot_names_in(phrase))
    return names


def _usual_names(sheet: Sheet) -> list[str]:
    """A beam with no name, of which the question speaks of A or B, is AB."""
    ends = {"A", "B"}
    named = {name for each in sheet.everywhere("spot") for name in names_of(each)}
    definitions = [each for each in sheet.everywhere("place") if each.one("where")]
    defined = {name for each in definitions for name in spot_names_in(each.all("name")[0])}
    has_more_joints = sheet.says("continuous", "overhang", "overhanging")
    if not named & ends or defined & ends or has_more_joints:
        return []
    sheet.remark("A is taken as the left end, and B as the right.")
    return ["A", "B"]
