"""The supports and internal hinges that a question states, as in `fixed at A`."""

from dataclasses import replace

from sympy import Expr

from tutor.errors import listed
from tutor.words.lines.line import Line
from tutor.words.lines.slots import count_of, is_plural, names_of, places_in, side_of, spot_of, tagged
from tutor.words.phrases import Phrase
from tutor.words.sheet import Sheet, unclear

Declaration = tuple[Phrase, Phrase, str]  # What says so, the place, and the type.
VAGUE = ("supported", "simple")
MISFIT = "that does not fit the other supports."
_ALIKE = ({"pin", "hinge"}, {"prop", "roller"})
_TYPES = {
    "fixed": "Fixed",
    "pin": "Pinned",
    "roller": "Roller",
    "prop": "Prop",
    "free": "Free",
    "guided": "Guided",
    "hinge": "Hinge",
    "supported": "Support",
    "simple": "Simple support",
    "sprung": "A spring",
}


def declarations(sheet: Sheet) -> list[Declaration]:
    """For `fixed at A`, and for `the fixed end A` wherever it stands."""
    found = []
    for phrase in sheet.unused("declared"):
        kind = _type_declared(phrase)
        found += [(phrase, place, kind) for place in places_in(phrase)]
    for spot in sheet.everywhere("spot"):
        role = "".join(spot.tags("role")).replace("tip", "free")
        if _declares_itself(spot, role):
            found.append((spot, spot, role or "supported"))
    return found


def _type_declared(phrase: Phrase) -> str:
    """It may be within a spot, as in `on a roller support at B`."""
    tags = phrase.tags("type")
    for each in phrase.within():
        is_a_leading_spot = each.tag == "spot" and each.start < phrase.all("places")[0].start
        if each in phrase.all("type") or is_a_leading_spot:
            tags = tags + each.tags("role")
    kind = next((tag for tag in tags if tag in _TYPES), "supported")
    return "prop" if kind == "supported" and "prop" in phrase.text else kind


def _declares_itself(spot: Phrase, role: str) -> bool:
    """`The support B`, `the fixed end A`, `the left fixed end`, `hinged bases`."""
    if spot.mark not in ("end", "support", "base") or role == "internal_hinge":
        return False
    if not role:
        return spot.mark == "support" and bool(names_of(spot))
    return bool(names_of(spot) or side_of(spot)) or spot.mark == "base"


def join_distant_supports(sheet: Sheet) -> None:
    """In `both ends of a beam of span L are fixed`, the beam comes between the place and its type."""
    for phrase in sheet.unused("fixed", "pin", "simple", "roller", "sinking"):
        in_sentence = [each for each in sheet.unused("spot") if each.sentence == phrase.sentence]
        before = [each for each in in_sentence if each.start < phrase.start]
        if not before or phrase.all("places") or sheet.beside(before[-1], 1).tag != "of":
            continue
        if phrase.tag == "sinking" or sheet.beside(phrase, -1).tag == "is":
            sheet.phrases.remove(before[-1])
            phrase.slots |= {"type": [replace(phrase, slots={})], "places": before[-1:]}
            phrase.tag = "sinking" if phrase.tag == "sinking" else "declared"


def fixed_on_the_right(sheet: Sheet, order: list[str]) -> bool:
    """For a cantilever: `fixed at B`, `free at the left end`."""
    for _, place, kind in declarations(sheet):
        if place.all("values"):
            continue
        for spot in tagged(place.within(), "spot"):
            if kind == "fixed" and _is_the_end(spot, "right", order[-1:]):
                return True
            if kind in ("free", "prop") and _is_the_end(spot, "left", order[:1]):
                return True
    return False


def _is_the_end(spot: Phrase, side: str, name: list[str]) -> bool:
    return side_of(spot) == side or (bool(name) and names_of(spot) == name)


def add_internal_hinges(line: Line) -> None:
    for phrase in line.sheet.unused("hinged"):
        places = [each for each in phrase.all("places") if each.tag not in ("and", "comma")]
        line.hinges += [at for place in places for at in line.places(place)]
        line.sheet.use(phrase, "An internal hinge")


def stated_types(line: Line, declared: list[Declaration], is_a_cantilever: bool) -> dict[Expr, str]:
    """By their places. A hinge that is not at an end is added to the line as an internal hinge."""
    stated: dict[Expr, str] = {}
    for phrase, place, kind in declared:
        places = _on_a_cantilever(line, place, kind) if is_a_cantilever else line.places(place)
        if kind == "hinge" and not set(line.ends) & set(places):
            line.hinges += places
        else:
            for at in places:
                stated[at] = _agreed(phrase, stated[at], kind) if at in stated else kind
        if phrase.tag == "declared":
            line.sheet.use(phrase, f"{_TYPES[kind]}: {listed(each.text for each in places_in(phrase))}")
    return stated


def _agreed(phrase: Phrase, earlier: str, later: str) -> str:
    """The type of a support that is described twice. `Propped at the free end` is no contradiction."""
    if earlier in (*VAGUE, "free"):
        return earlier if later == "supported" else later
    if later in (*VAGUE, "free", earlier) or {earlier, later} in _ALIKE:
        return earlier
    raise unclear([phrase], MISFIT)


def _on_a_cantilever(line: Line, place: Phrase, kind: str) -> list[Expr]:
    """`Fixed at one end` is at the wall, and `propped at the end` is at the other."""
    spot = spot_of(place)
    if spot.tag != "spot":
        return line.places(place)
    wall = line.held[0]
    end = wall if kind == "fixed" else line.length - wall
    says_which = names_of(spot) or spot.all("which") or spot.all("role")
    if spot.mark == "end" and not says_which and not is_plural(spot):
        return [end]
    if count_of(spot) == 1:
        line.last_end = end
        return [end]
    return line.places(place)
