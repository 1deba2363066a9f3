"""A question on a truss whose joints are given by their coordinates."""

from tutor.errors import listed
from tutor.words.labels import bind, givens, head_of
from tutor.words.lines.line import names_of
from tutor.words.lines.stiffness import common_properties
from tutor.words.naming import to_find
from tutor.words.phrases import Phrase
from tutor.words.sheet import Data, Sheet, missing, unclear

_TYPES = {"pin": "pin", "hinge": "pin", "roller": "roller", "fixed": "pin"}
_PASSES = tuple("truss bar load point_load vertical down supported support tensile compressive plane E AE".split())


def read_truss(sheet: Sheet) -> tuple[str, ...]:
    data = sheet.data
    data["kind"] = "truss"
    sheet.join("coordinates", "trusses")
    bind(sheet, ("E", "AE", "area"), bare_values=False)
    _joints_and_members(sheet)
    data["supports"] = {}
    for phrase in sheet.unused("held"):
        kind, joints = _TYPES[phrase.tags("type")[0]], names_of(phrase)
        data["supports"] |= dict.fromkeys(joints, kind)
        sheet.use(phrase, f"{kind.capitalize()} at {listed(joints)}")
    data |= common_properties(sheet)
    for phrase in givens(sheet, "area"):
        data["A"] = phrase.values("value")[0].text
        sheet.use(phrase, f"{head_of(phrase).capitalize()} of each member: {data['A']}")
    data["loads"] = [load for phrase in sheet.unused("joint_load") for load in _loads(sheet, phrase)]
    if not data["loads"] and not sheet.says("indeterminacy", "kinematic"):
        raise missing("any load")
    data["find"] = [entry for phrase in sheet.unused("wanted") for entry in _wanted(sheet, phrase)]
    return _PASSES


def _joints_and_members(sheet: Sheet) -> None:
    points = sheet.take("point_at", meaning="A joint")
    bars = sheet.take("bars", meaning="The members")
    if not points or not bars:
        raise missing(
            "the joints' coordinates and the members of the truss",
            "joints A(0, 0), B(4, 0), C(2, 3), and bars AB, BC and CA",
        )
    joints = {}
    for point in points:
        joints[names_of(point)[0]] = [value.text for value in point.values("values")]
    sheet.data["joints"] = joints
    sheet.data["members"] = [name for each in bars for name in names_of(each)]


def _loads(sheet: Sheet, phrase: Phrase) -> list[Data]:
    way = next((tag for tag in phrase.tags("way") if tag in ("left", "right", "up")), "down")
    if "horizontal" in phrase.tags("way") and way == "down":
        raise unclear([phrase], "say whether this load acts to the left or to the right.")
    size, joints = phrase.values("size")[0].text, names_of(phrase)
    sheet.use(phrase, f"A load of {size}, {way}, at {listed(joints)}")
    direction = {} if way == "down" else {"dir": way}
    return [{"point": size, "at": joint} | direction for joint in joints]


def _wanted(sheet: Sheet, phrase: Phrase) -> list[str]:
    letter = "dh" if phrase.tags("way") == ["horizontal"] else phrase.mark
    whole = {"F": "member forces", "R": "reactions"}.get(letter, letter)
    entries = [f"{letter}_{name}" for name in names_of(phrase)] or [whole]
    sheet.use(phrase, to_find("truss", entries))
    return entries
