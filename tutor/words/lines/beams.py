"""A question on a beam."""

from itertools import pairwise

from sympy import Expr

from tutor.words.labels import bind, givens, head_of, value_of
from tutor.words.lines.asking import asks_in
from tutor.words.lines.declaring import join_distant_supports
from tutor.words.lines.finding import OF_A_BEAM, Finder
from tutor.words.lines.gathering import loads_in
from tutor.words.lines.layout import beam_line, joints_of, joints_written
from tutor.words.lines.line import Line, Stretch
from tutor.words.lines.loads import Placer, along_x, settlements
from tutor.words.lines.masses import frequencies_asked, masses_on, vibrates
from tutor.words.lines.rolling import is_rolling, rolling_load
from tutor.words.lines.slots import spot_of, tagged
from tutor.words.lines.stiffness import PROPERTIES, common_properties, member_properties
from tutor.words.lines.supports import support_types
from tutor.words.phrases import Phrase
from tutor.words.sections import SIZES, section_of
from tutor.words.sheet import Data, Sheet, missing
from tutor.words.unknowns import solve_for

# Terms that may be left over once a beam has been read.
PASSES = tuple(
    "beam span length supported support simple cantilever continuous overhanging overhang fixed_beam "
    "propped_cantilever horizontal vertical level rigid E I EI masonry title load working diagram down position "
    "distance max safe composite side unloaded shell water hollow bar".split()
)
_AT_COLLAPSE = ("load_factor", "shape_factor", "safety")


def join_along_a_line(sheet: Sheet, heads: tuple[str, ...], own_stage: str = "") -> None:
    sheet.join(f"{own_stage} words", "line words")
    if is_rolling(sheet):
        sheet.join("rolling")
    sheet.join("parts", "spots", "spans over", own_stage, "extents", "lengths", "places", "named places")
    sheet.join("supports", "members")
    bind(sheet, heads, bare_values=False)
    sheet.join("overall")
    join_distant_supports(sheet)


def read_beam(sheet: Sheet) -> tuple[str, ...]:
    join_along_a_line(sheet, ("span", "length", *PROPERTIES, *SIZES, *_AT_COLLAPSE))
    sheet.data["kind"] = "beam"
    line = beam_line(sheet)
    joints = _read_structure(line)
    is_plastic = at_collapse(sheet)
    asks = asks_in(sheet, OF_A_BEAM)
    is_inverse = any(ask.given for ask in asks)  # `Find W if the deflection is 5 mm`.
    with sheet.noting_gaps():
        _read_section(sheet, is_inverse)
    with sheet.noting_gaps():
        _read_loads(line, joints, may_be_unknown=is_plastic or is_inverse)
    finder = Finder(line, joints, "moving" in sheet.data)
    finder.read(asks)
    sheet.data["find"] = finder.find + _other_asks(sheet, is_plastic)
    solve_for(sheet, finder.conditions)
    use_recalled_places(line)
    if "prop" in dict(line.supports).values() or sheet.says("propped_cantilever", "cantilever"):
        sheet.take("prop")
    return PASSES


def _read_structure(line: Line) -> dict[str, Expr]:
    """Its joints, supports, hinges, masses and stiffness. Returns the joints."""
    sheet, data = line.sheet, line.sheet.data
    members = member_properties(line)
    masses = masses_on(line) if vibrates(sheet) else {}
    ends_of_members = [end for stretch in members for end in stretch]
    joints = joints_of(line, [*masses, *ends_of_members])
    names = _names_by_place(joints)
    data["joints"] = joints_written(joints)
    data["supports"] = {names[at]: kind for at, kind in zip(line.held, support_types(line), strict=True)}
    if line.hinges:
        data["hinges"] = [names[at] for at in line.hinges]
    if masses:
        data["masses"] = {names[at]: size for at, size in masses.items()}
    if members:
        data["members"] = members_of(joints, members, line)
    data |= common_properties(sheet)
    if sheet.take("rigid_beam", meaning="A rigid beam"):
        data["EI"] = "rigid"
    return joints


def _names_by_place(joints: dict[str, Expr]) -> dict[Expr, str]:
    return {place: name for name, place in joints.items()}


def _read_section(sheet: Sheet, is_inverse: bool) -> None:
    is_wanted = is_inverse and bool(sheet.unused(*SIZES, "size"))
    if sheet.unused("gradient") and not givens(sheet, "width"):  # A temperature gradient needs only the depth.
        for phrase in givens(sheet, "depth"):
            depth = value_of(sheet, phrase).text
            sheet.data["depth"] = depth
            sheet.use(phrase, f"Depth: {depth}")
    if section := section_of(sheet, unknown=is_wanted):
        sheet.data["section"] = section


def _read_loads(line: Line, joints: dict[str, Expr], may_be_unknown: bool) -> None:
    sheet, data = line.sheet, line.sheet.data
    if is_rolling(sheet):
        data["moving"] = rolling_load(line)
    loads = along_x(Placer(line, loads_in(sheet), may_be_unknown).placed(), line)
    names = _names_by_place(joints)
    loads += [{"settlement": size.text, "at": names[at]} for at, size in settlements(line)]
    for phrase in sheet.take("gradient", meaning="A temperature gradient"):
        loads.append({"temperature": {side: phrase.values(side)[0].text for side in ("top", "bottom")}})
    needs_no_load = "moving" in data or "masses" in data or sheet.says("influence", "indeterminacy", "kinematic")
    if loads:
        data["loads"] = loads
    elif not needs_no_load:
        raise missing("any load")


def _other_asks(sheet: Sheet, is_plastic: bool) -> list[str]:
    asked = plastic_asks(sheet) if is_plastic else []
    if "when" in sheet.data.get("moving", {}):
        asked.append("position")
    return asked + frequencies_asked(sheet)


def members_of(joints: dict[str, Expr], properties: dict[Stretch, Data], line: Line) -> Data:
    """Each member has the properties of the stretches in which its middle lies."""
    members: Data = {}
    for first, second in pairwise(joints):
        middle = line.size((joints[first] + joints[second]) / 2)
        for (start, end), entry in properties.items():
            if line.size(start) < middle < line.size(end):
                members[first + second] = members.get(first + second, {}) | entry
    return members


def at_collapse(sheet: Sheet) -> bool:
    """Whether the question is on plastic collapse. If so, its factors and plastic moment are read."""
    if not sheet.says("collapse", "plastic", "Mp", "load_factor", "Zp") and "Mp" not in sheet.text:
        return False
    sheet.data["method"] = "plastic"
    for phrase in givens(sheet, *_AT_COLLAPSE):
        assert phrase.value is not None
        key = "safety_factor" if head_of(phrase) == "safety" else head_of(phrase)
        sheet.data[key] = phrase.value.text
        sheet.use(phrase, f"{key.replace('_', ' ').capitalize()}: {phrase.value.text}")
    for phrase in sheet.unused("Moment"):
        if phrase.value and phrase.value.size == "Mp":
            sheet.use(phrase)
    for label in sheet.unused("Mp"):  # `The plastic moment of a beam of span 5 m is 90 kN m`.
        for value in sheet.unused("Moment"):
            if value.value and value.sentence == label.sentence and sheet.beside(value, -1).tag == "is":
                sheet.data["Mp"] = value.value.text
                sheet.use([label, value], f"Plastic moment: {value.value.text}")
    sheet.take("collapse", meaning="Plastic collapse")
    return True


def plastic_asks(sheet: Sheet) -> list[str]:
    """With none, the solver finds the load's symbol, or else Mp, or else the load factor."""
    asked = [each.tag for each in sheet.take("Mp", "load_factor", "Zp", "Z", meaning="What is to be found")]
    if _has_a_symbolic_load(sheet.data):
        asked = [each for each in asked if each != "Mp"]
    return list(dict.fromkeys(asked))


def _has_a_symbolic_load(data: Data) -> bool:
    for load in data.get("loads", []):
        size = str(load.get("point") or load.get("udl") or "").replace("Pa", "")
        if any(symbol in size for symbol in ("W", "w", "P", "q")):
            return True
    return False


def use_recalled_places(line: Line) -> None:
    """`On two supports`, `under the load`, `the overhang`: these add nothing, if there is such a place."""
    sheet = line.sheet
    for phrase in sheet.unused("place", "spot", "part"):
        if _adds_nothing(line, phrase):
            sheet.use(phrase)
    for phrase in sheet.unused("extent"):
        if phrase.mark == "whole" and not phrase.all("length"):  # `EI is constant throughout`.
            sheet.use(phrase)


def _adds_nothing(line: Line, phrase: Phrase) -> bool:
    if spot_of(phrase).mark == "load" and not line.point_loads:
        return True
    known = {*line.held, *(at for at, _ in line.point_loads)}
    if _may_be_recalled(line.sheet, phrase) and set(line.places(phrase)) <= known:
        return True
    if phrase.one("where"):
        return True
    return phrase.tag == "part" and bool(line.stretches(phrase))


def _may_be_recalled(sheet: Sheet, phrase: Phrase) -> bool:
    """`At the end` may be where something unread acts, unless it is said of a support."""
    spot = spot_of(phrase)
    if spot.tag != "spot" or spot.mark not in ("support", "end", "load", "named"):
        return False
    if spot.mark != "end" or phrase is spot:
        return True
    follows_a_support = sheet.beside(phrase, -1).tag in ("spot", "place", "declared", "prop", "simple")
    return follows_a_support or any(prop.sentence == phrase.sentence for prop in tagged(sheet.terms, "prop"))
