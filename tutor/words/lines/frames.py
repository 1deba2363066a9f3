"""A question on a rectangular portal frame, or an L-shaped bent.

Its members are laid end to end, so places are read as on a beam.
"""

import re
from itertools import pairwise

from sympy import Expr

from tutor.algebra.exact import ZERO, tidy
from tutor.words.labels import givens, value_of
from tutor.words.lines.asking import Ask, asks_in
from tutor.words.lines.beams import (
    PASSES,
    at_collapse,
    join_along_a_line,
    members_of,
    plastic_asks,
    use_recalled_places,
)
from tutor.words.lines.finding import OF_A_BEAM, Finder
from tutor.words.lines.gathering import loads_in
from tutor.words.lines.line import Line, names_of, shown, which_of
from tutor.words.lines.loads import Placer, settlements
from tutor.words.lines.stiffness import PROPERTIES, common_properties, member_properties
from tutor.words.lines.supports import declarations
from tutor.words.phrases import Phrase
from tutor.words.sheet import Data, Sheet, missing, unclear
from tutor.words.values import written

_TYPES = {"fixed": "fixed", "pin": "pin", "hinge": "pin", "roller": "roller"}
_LEFT_COLUMN, _BEAM, _RIGHT_COLUMN = range(3)
_NO_FOOT = " "  # In place of a joint's letter, for the foot that a bent does not have.


class _FrameFinder(Finder):
    def entries(self, ask: Ask) -> list[str]:
        is_bare = not (ask.places or ask.is_a_diagram or ask.says("max"))
        if is_bare and ask.what.tag in ("moment", "end_moment", "support_moment"):
            return ["end moments"]
        return super().entries(ask)

    def _along(self, ask: Ask, name: str, places: list[Expr]) -> list[str]:
        if not places:
            raise unclear([ask.what], "in a frame, say where this is wanted.")
        found = []
        for place in places:
            member, distance = _on_a_member(self.line, place)
            if place not in self.names or name == "SF":
                found.append(f"{name}_{member}@{written(distance)}")
            elif name == "BM":
                found.append(f"moment at {self.names[place]}")
            else:
                found.append(f"{name}_{self.names[place]}")
        return found


def read_frame(sheet: Sheet) -> tuple[str, ...]:
    join_along_a_line(sheet, ("span", "length", "height", "width", "load_factor", *PROPERTIES), "framing")
    data = sheet.data
    data["kind"] = "frame"
    line = _unrolled(sheet)
    joints = dict(line.points)
    data["joints"] = _coordinates(line)
    stiffer = members_of(joints, member_properties(line), line)
    data["members"] = {first + second: stiffer.get(first + second, {}) for first, second in pairwise(joints)}
    data["supports"] = _feet(line)
    data |= common_properties(sheet)
    is_plastic = at_collapse(sheet)
    asks = asks_in(sheet, OF_A_BEAM)
    placer = Placer(line, loads_in(sheet), may_be_unknown=is_plastic)
    data["loads"] = [_on_the_frame(line, entry) for entry in placer.placed()]
    data["loads"] += [{"settlement": size.text, "at": line.said(at)} for at, size in settlements(line)]
    if not data["loads"] and not sheet.says("indeterminacy", "kinematic"):
        raise missing("any load")
    finder = _FrameFinder(line, joints)
    finder.read(asks)
    finder.refuse_conditions(asks)
    data["find"] = finder.find + (plastic_asks(sheet) if is_plastic else [])
    use_recalled_places(line)
    return (*PASSES, "frame", "rectangle", "column", "height")


def _coordinates(line: Line) -> Data:
    """Of each joint, from the left foot."""
    left, right = line.corners
    height, span = left, right - left
    right_height = line.length - right
    corners = {
        ZERO: (ZERO, ZERO),
        left: (ZERO, height),
        right: (span, height),
        line.length: (span, tidy(height - right_height)),
    }
    joints = {}
    for name, place in line.points.items():
        joints[name] = [written(tidy(each)) for each in corners[place]]
    return joints


def _unrolled(sheet: Sheet) -> Line:
    order = _order_of(sheet)
    lengths = _lengths(sheet, order)
    places = [ZERO]
    for member in (_LEFT_COLUMN, _BEAM, _RIGHT_COLUMN):
        places.append(tidy(places[-1] + lengths[member]))
    points = {name: place for name, place in zip(order, places, strict=True) if name != _NO_FOOT}
    return Line(sheet, places[-1], points, [(ZERO, "simple"), (places[-1], "simple")], corners=places[1:3])


def _lengths(sheet: Sheet, order: str) -> dict[int, Expr]:
    """A bent of one column and a beam is a portal whose other column has no height."""
    feet = {_LEFT_COLUMN: order[0], _RIGHT_COLUMN: order[-1]}
    lengths: dict[int, Expr] = {column: ZERO for column, foot in feet.items() if foot == _NO_FOOT}
    columns = [column for column in feet if column not in lengths]
    stated = [(phrase, _members_in(phrase, order), phrase.values("values")) for phrase in sheet.unused("sized")]
    stated += [(phrase, columns, [value_of(sheet, phrase)]) for phrase in givens(sheet, "height")]
    stated += [(phrase, [_BEAM], [value_of(sheet, phrase)]) for phrase in givens(sheet, "span", "width")]
    for phrase, members, values in stated:
        sizes = [value.amount for value in values]
        if len(sizes) == 1:
            sizes *= len(members)
        if len(sizes) != len(members):
            raise unclear([phrase], "that does not fit the other lengths.")
        for member, size in zip(members, sizes, strict=True):
            if lengths.setdefault(member, size) != size:
                raise unclear([phrase], "that does not fit the other lengths.")
        sheet.use(phrase, ", ".join(f"{order[each : each + 2]} = {shown(lengths[each])}" for each in members))
    if len(lengths) < 3:
        raise missing("the height of each column and the span of the beam", "AB = CD = 4 m and BC = 6 m")
    return lengths


def _order_of(sheet: Sheet) -> str:
    """The letters of the four joints, from the left foot."""
    titles = [name for each in sheet.take("title") for name in names_of(each)]
    titles += [each.text for each in sheet.take("names")]
    parts = [each for each in sheet.everywhere("part") if names_of(each)]
    pairs = list(dict.fromkeys(names_of(each)[0] for each in parts))
    if not titles and len(pairs) == 2 and pairs[0][1] == pairs[1][0]:  # AB and BC make ABC.
        titles = [pairs[0] + pairs[1][1]]
    order = max(titles, key=len, default="ABCD")
    columns = [names_of(each)[0] for each in parts if re.search("(?i)column|leg|post|vertical", each.text)]
    if len(order) == 3 and columns:
        if columns[0] == order[:2]:
            return order + _NO_FOOT
        if columns[0] == order[1:]:
            return _NO_FOOT + order
    if len(order) != 4:
        raise missing("a frame that can be read from words: a portal, or a bent of one column and one beam")
    return order


def _members_in(phrase: Phrase, order: str) -> list[int]:
    members = []
    for part in phrase.all("parts"):
        if part.tag != "part":
            continue
        if names := names_of(part):
            first, second = sorted(order.find(letter) for letter in names[0])
            if first < 0 or second != first + 1:
                raise unclear([part], "the frame has no such member.")
            members.append(first)
        elif part.mark == "beam":
            members.append(_BEAM)
        elif which_of(part) == ["left"]:
            members.append(_LEFT_COLUMN)
        elif which_of(part) == ["right"]:
            members.append(_RIGHT_COLUMN)
        else:
            members += [_LEFT_COLUMN, _RIGHT_COLUMN]
    return members


def _feet(line: Line) -> Data:
    sheet = line.sheet
    feet = {}
    for phrase, place, kind in declarations(sheet):
        for at in line.places(place):
            if at not in line.held or kind not in (*_TYPES, "supported", "free"):
                raise unclear([phrase], "only the feet of a portal can be read as supports.")
            if kind in _TYPES:
                feet[line.said(at)] = _TYPES[kind]
        sheet.use(phrase, f"{kind.capitalize()} support" if phrase.tag == "declared" else "")
    is_a_cantilever = list(feet.values()) == ["fixed"] and sheet.says("free", "tip")
    if len(feet) < 2 and not is_a_cantilever:
        raise missing("the support at each foot", "fixed at A and hinged at D")
    from_the_left = sorted(feet, key=lambda name: line.size(line.points[name]))
    line.supports = [(line.points[name], feet[name]) for name in from_the_left]
    return dict(sorted(feet.items()))


def _on_a_member(line: Line, place: Expr) -> tuple[str, Expr]:
    """The member that a place is on, and how far along it."""
    names = list(line.points)
    corners_passed = [name for name in names[1:-1] if line.size(line.points[name]) < line.size(place)]
    index = len(corners_passed)
    return names[index] + names[index + 1], tidy(place - line.points[names[index]])


def _on_the_frame(line: Line, entry: Data) -> Data:
    """A load on a column is horizontal, unless it is at the top."""
    start: Expr = entry.get("from", entry.get("at"))
    end: Expr = entry.get("to", entry.get("at"))
    if start == end and start in line.points.values():
        return entry | {"at": line.said(start)}
    member, _ = _on_a_member(line, (start + end) / 2)
    first, last = (line.points[name] for name in member)
    if line.size(start) < line.size(first) or line.size(end) > line.size(last):
        raise missing("the member that each distributed load is on", "20 kN/m on BC")
    placed = {key: value for key, value in entry.items() if key not in ("at", "from", "to")}
    placed["member"] = member
    covers_the_member = start != end and (start, end) == (first, last)
    if not covers_the_member:
        placed |= {key: written(tidy(entry[key] - first)) for key in ("at", "from", "to") if key in entry}
    is_on_a_column = (first, last) != tuple(line.corners)
    if is_on_a_column and "dir" not in placed and "moment" not in placed:
        line.sheet.remark(f"The load on {member} is taken as horizontal, from left to right.")
        placed["dir"] = "right"
    return placed
