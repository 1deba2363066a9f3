"""Questions on arches, cables and suspension bridges. Each spans from A on the left to B."""

from sympy import Expr

from tutor.algebra.exact import ZERO, square_root, tidy
from tutor.words.labels import givens, head_of, value_of
from tutor.words.lines.asking import asks_in
from tutor.words.lines.beams import PASSES, join_along_a_line, use_recalled_places
from tutor.words.lines.gathering import loads_in
from tutor.words.lines.levels import levels_of
from tutor.words.lines.line import Line, names_of, shown
from tutor.words.lines.loads import Placer, along_x
from tutor.words.lines.rolling import is_rolling, rolling_load
from tutor.words.lines.span_finding import OF_A_SPAN, SpanFinder
from tutor.words.lines.stiffness import common_properties
from tutor.words.phrases import Phrase
from tutor.words.sheet import Data, Sheet, missing, unclear
from tutor.words.values import written

_HEADS = ("span", "length", "rise", "dip", "radius", "height", "E", "I", "EI", "alpha", "heating", "cooling")
_PASSES = (*PASSES, *"arch cable suspension parabolic unloaded secant wire axial other left right total".split())
_HINGES = {"3": "Three hinges", "2": "Two hinges", "0": "Fixed at both ends"}


def read_arch(sheet: Sheet) -> tuple[str, ...]:
    join_along_a_line(sheet, _HEADS, "spanning")
    data = sheet.data
    data["kind"] = "arch"
    data["shape"] = _shape(sheet)
    with sheet.noting_gaps():
        data["hinges"] = _hinges(sheet)
    span = _span(sheet)
    if sheet.says("semicircular"):
        data["shape"] = "semicircular"
        if span is None:
            span = _span_from_the_radius(sheet)
    if span is None:
        raise missing("the span", "of span 20 m")
    rise, level = levels_of(sheet)
    if rise is not None:
        data["rise"] = written(rise)
    elif not _read_size(sheet, "rise", "height") and data["shape"] != "semicircular":
        sheet.gaps.append(missing("the rise", "and rise 4 m"))
    crown = span / 2
    if level != 0:
        if rise is None or data["shape"] != "parabolic":
            raise missing("the height of the crown above each support", "A and B are 4 m and 9 m below the crown")
        data["level_B"] = written(level)
        crown = tidy(span * square_root(rise) / (square_root(rise) + square_root(rise - level)))
    data |= common_properties(sheet)
    return _loads_and_asks(_line_of(sheet, span, crown), _heat_and_spreading(sheet))


def read_cable(sheet: Sheet) -> tuple[str, ...]:
    join_along_a_line(sheet, _HEADS, "spanning")
    data = sheet.data
    data["kind"] = "cable"
    span = _span(sheet)
    if span is None:
        raise missing("the span", "between supports 40 m apart")
    dip, level = levels_of(sheet)
    if level != 0:
        data["level_B"] = written(level)
    if dip is not None:
        data["dip"] = written(dip)
    elif level != 0 and givens(sheet, "dip"):
        raise unclear(givens(sheet, "dip"), "say which support the dip is measured from.")
    elif not (_read_size(sheet, "dip") or sheet.unused("dip_at") or _read_size(sheet, "length", of_the_span=False)):
        sheet.gaps.append(missing("the dip", "with a central dip of 4 m"))
    sheet.use([each for each in sheet.unused("declared") if not _is_a_roller(each)])
    _anchor(sheet)
    data |= common_properties(sheet)
    return _loads_and_asks(_line_of(sheet, span, None), _heat_and_spreading(sheet))


def read_suspension_bridge(sheet: Sheet) -> tuple[str, ...]:
    join_along_a_line(sheet, (*_HEADS, "width"), "spanning")
    data = sheet.data
    data["kind"] = "suspension-bridge"
    with sheet.noting_gaps():
        data["hinges"] = _hinges(sheet)
    span = _span(sheet)
    if span is None:
        raise missing("the span", "of span 100 m")
    if not _read_size(sheet, "dip"):
        sheet.gaps.append(missing("the dip", "with a central dip of 10 m"))
    for phrase in sheet.take("girders"):
        count = phrase.values("count")[0]
        if count.number > 1:
            data["girders"] = count.size
            sheet.use(phrase, f"{count.size} girders and cables, which share the loads")
    sheet.take("axis")
    sheet.use([each for each in sheet.unused("property") if each.tags("values") == ["rigid"]])
    _anchor(sheet)
    return _loads_and_asks(_line_of(sheet, span, span / 2), [])


def _span(sheet: Sheet) -> Expr | None:
    found = givens(sheet, "span") or sheet.unused("overall") or sheet.unused("apart", "sized")
    if not found:
        return None
    phrase = found[0]
    sheet.span = phrase.values("values")[0] if phrase.tag == "sized" else value_of(sheet, phrase)
    _set_size(sheet, "span", phrase, sheet.span.amount)
    return sheet.span.amount


def _span_from_the_radius(sheet: Sheet) -> Expr | None:
    radii = givens(sheet, "radius")
    if not radii:
        return None
    span = 2 * value_of(sheet, radii[0]).amount
    _set_size(sheet, "span", radii[0], span)
    return span


def _read_size(sheet: Sheet, key: str, *other_names: str, of_the_span: bool = True) -> bool:
    """Returns whether it is given. With `of_the_span`, it may be given as in `a rise of a quarter of the span`."""
    found = givens(sheet, key, *other_names)
    if found:
        known = {"span": sheet.span} if of_the_span and sheet.span else {}
        _set_size(sheet, key, found[0], value_of(sheet, found[0], known).amount)
    return bool(found)


def _set_size(sheet: Sheet, key: str, phrase: Phrase, size: Expr) -> None:
    sheet.data[key] = written(size)
    sheet.use(phrase, f"{key.capitalize()}: {shown(size)}")


def _shape(sheet: Sheet) -> str:
    shapes = sheet.unused("parabolic", "circle", "semicircular")
    if not shapes:
        sheet.remark("The arch is taken to be parabolic.")
        return "parabolic"
    shape = "circular" if shapes[0].tag == "circle" else shapes[0].tag
    sheet.use(shapes, f"A {shape} arch")
    return shape


def _is_a_roller(support: Phrase) -> bool:
    return support.tags("type") == ["roller"]


def _hinges(sheet: Sheet) -> str:
    stated = [each for each in sheet.unused("declared", "hinged") if not _is_a_roller(each)]
    parts = [part for phrase in stated for part in phrase.within()]
    spots = [part for part in parts if part.tag == "spot"]
    names = {name for spot in spots for name in names_of(spot)}
    is_fixed = sheet.says("hingeless", "fixed")
    if sheet.says("three_hinged") or any(spot.mark in ("crown", "middle") for spot in spots) or len(names) == 3:
        count = "3"
    elif sheet.says("two_hinged") or any(each.tags("type") in (["pin"], ["hinge"]) for each in stated):
        count = "2"
    elif is_fixed:
        count = "0"
    else:
        raise missing("the number of hinges", "three-hinged")
    is_at_a_distance = any(part.all("values") for part in parts)
    if is_at_a_distance or (is_fixed and count != "0"):
        raise unclear(stated or sheet.unused("fixed"), "such supports or hinges must be set in the editor.")
    if rollers := [each for each in sheet.unused("declared") if _is_a_roller(each)]:
        end = "A" if "left" in rollers[0].text else "B"
        sheet.data["supports"] = {end: "roller"}
        sheet.use(rollers, "A roller, so there is no thrust")
    sheet.use(stated + sheet.unused("three_hinged", "two_hinged", "hingeless", "fixed"), _HINGES[count])
    return count


def _anchor(sheet: Sheet) -> None:
    slopes = sheet.unused("anchored")
    if not slopes:
        return
    kinds = sheet.take("pulley", "saddle", meaning="The top of the tower")
    if len({each.tag for each in kinds}) != 1:
        raise unclear(kinds or slopes, "ask for the cable over a pulley, or on a saddle, one at a time.")
    angle = slopes[0].values("value")[0].number
    if slopes[0].tags("to") == ["vertical"]:
        angle = 90 - angle
    anchor = {"type": kinds[0].tag, "angle": written(angle)}
    for phrase in givens(sheet, "height"):
        anchor["height"] = value_of(sheet, phrase).text
        sheet.use(phrase, f"Height of the tower: {anchor['height']}")
    sheet.data["anchor"] = anchor
    sheet.use(slopes, f"An anchor cable at {anchor['angle']}° to the horizontal")
    sheet.take("anchor", "moving")


def _line_of(sheet: Sheet, span: Expr, crown: Expr | None) -> Line:
    line = Line(sheet, span, supports=[(ZERO, "pin"), (span, "pin")], crown=crown)
    title = "".join(name for each in sheet.take("title") for name in names_of(each))
    first, last = _names_of_the_ends(sheet, title)
    line.points = {first: ZERO, last: span}
    if (first, last) != ("A", "B"):
        sheet.remark(f"The supports {first} and {last} are called A and B.")
    if crown is not None:
        line.points |= dict.fromkeys(_names_of_the_crown(sheet, title, last), crown)
    for phrase in sheet.everywhere("place"):  # `At D, 5 m from A`.
        where = phrase.one("where")
        places = line.places(where) if where else []
        if len(places) == 1:
            spots = [each for each in phrase.all("name")[0].within() if each.tag == "spot"]
            line.points |= {name: places[0] for spot in spots for name in names_of(spot)}
    return line


def _names_of_spots(sheet: Sheet, *marks: str) -> list[str]:
    return [name for spot in sheet.everywhere("spot") if spot.mark in marks for name in names_of(spot)]


def _names_of_the_ends(sheet: Sheet, title: str) -> tuple[str, str]:
    if title:
        return title[0], title[-1]
    names = set(_names_of_spots(sheet, "support", "end"))
    return (min(names), max(names)) if len(names) == 2 else ("A", "B")


def _names_of_the_crown(sheet: Sheet, title: str, right_end: str) -> list[str]:
    if names := _names_of_spots(sheet, "crown", "middle"):
        return names
    if len(title) == 3:
        return [title[1]]
    return [] if right_end == "C" else ["C"]


def _heat_and_spreading(sheet: Sheet) -> list[Data]:
    loads = []
    for phrase in givens(sheet, "heating", "cooling"):
        change = value_of(sheet, phrase)
        if head_of(phrase) == "cooling":
            change = change.negated()
        loads.append({"temperature": change.text})
        sheet.use(phrase, f"A change of temperature of {change.text}")
    for phrase in sheet.unused("spreading"):
        spread = phrase.values("value")[0].text
        loads.append({"spread": spread})
        sheet.use(phrase, f"The supports spread by {spread}")
    return loads


def _loads_and_asks(line: Line, other_loads: list[Data]) -> tuple[str, ...]:
    sheet, data = line.sheet, line.sheet.data
    for phrase in sheet.unused("name", "spot"):
        if phrase.text == "H":  # Here that is no point's name.
            phrase.tag = "thrust"
    asks = asks_in(sheet, OF_A_SPAN)
    if is_rolling(sheet):
        data["moving"] = rolling_load(line)
    placer = Placer(line, loads_in(sheet), may_be_unknown=False)
    data["loads"] = along_x(placer.placed(), line) + other_loads
    if not data["loads"] and "moving" not in data and not sheet.says("influence"):
        sheet.gaps.append(missing("any load"))
    for phrase in sheet.unused("dip_at"):
        [at] = line.places(phrase.all("places")[0])
        dip = phrase.values("value")[0].text
        data["dip"] = {"at": written(at), "value": dip}
        sheet.use(phrase, f"A dip of {dip} at {line.said(at)}")
    finder = SpanFinder(line, {"A": ZERO, "B": line.length}, "moving" in data)
    finder.read(asks)
    data["find"] = finder.find
    finder.refuse_conditions(asks)
    use_recalled_places(line)
    return _PASSES
