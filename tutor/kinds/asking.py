"""Many answers, asked for in words as an examiner would: "the bending moment and radial shear at D"."""

import re
from collections import Counter

from tutor.errors import listed
from tutor.model.units import LENGTH, Units
from tutor.notation.markup import Markup
from tutor.notation.unicode import to_unicode
from tutor.working.places import says_where
from tutor.working.prose import Prose, prose, series
from tutor.working.records import Answer

_AT_MEMBER_ENDS = {"M": "end moment", "FEM": "fixed-end moment", "DF": "distribution factor"}
_POSITION = "position of the "
_WHAT_AND_WHERE = re.compile(r"(.+?)( at | in | just left of )([A-Z][\w-]*|midspan|\d[^A-Z]* from [A-Z]\w*)")
_Topic = tuple[str, str]  # What is asked, and the word that leads to its places, such as ("deflection", " at ").


def in_words(answers: list[Answer], units: Units) -> list[Prose]:
    """One quantity at several places makes one phrase, and so do several quantities at the same places."""
    topics: dict[_Topic, list[Prose]] = {}
    counts = Counter(answer.words for answer in answers)
    for answer in answers:
        if answer.words.startswith(_POSITION) and answer.words.removeprefix(_POSITION) in counts:
            continue
        what, link, place = _parts_of(answer, units, is_ambiguous=counts[answer.words] > 1)
        if _POSITION + what in counts:
            what += " with its position"
        topics.setdefault((what, link), []).append(place)
    phrases: dict[object, tuple[list[str], Prose]] = {}
    for (what, link), places in topics.items():
        where = Prose((link,)) + _places(places)
        key = str(where) if link.endswith((" at ", " in ", " left of ")) else (what, link)
        phrases.setdefault(key, ([], where))[0].append(plural(what) if len(places) > 1 else what)
    return [Prose((_together(whats),)) + where for whats, where in phrases.values()]


def _places(places: list[Prose]) -> Prose:
    """As "nodes 2 and 3", rather than "node 2 and node 3"."""
    numbered = [re.fullmatch(r"(node|element|bar) (\d+)", str(place)) for place in places]
    found = [each for each in numbered if each]
    if len(found) == len(places) > 1:
        return Prose((f"{found[0][1]}s {listed(each[2] for each in found)}",))
    return series(places)


def with_symbol(words: str, label: Markup) -> Prose:
    """The symbol follows in brackets, unless it has brackets or words of its own."""
    text = to_unicode(label)
    if not words:
        return Prose((label,))
    if says_where(words) and ("(" in text or text.startswith("BM")):  # The words have said where.
        return prose("the {}", words)
    if text.startswith(words):
        return prose("the {}", label)
    if words[-1].isdigit():  # "Node 2" has said which, and a symbol beside it would read as a product.
        return prose("the {}", words)
    return prose("the {} {}" if "(" in text else "the {} ({})", words, label)


def _parts_of(answer: Answer, units: Units, is_ambiguous: bool) -> tuple[str, str, Prose]:
    """What it is, a linking word, and its place. A symbol stands for the place where words cannot tell two apart."""
    quantity, words = answer.quantity, answer.words
    label = Prose(((answer.textbook or answer.value).label,))
    if not words:
        return "value", " of ", label
    if quantity.name in _AT_MEMBER_ENDS and quantity.end and quantity.at is None and " at " in words:
        return _AT_MEMBER_ENDS[quantity.name], " ", label
    if quantity.at is not None and quantity.of is None and not says_where(words):
        link = " just left of " if quantity.left else " at "
        if quantity.end:
            return words, link, prose("{} from {}", (quantity.at, LENGTH), quantity.end.near, units=units)
        return words, link, prose("$x$ = {}", (quantity.at, LENGTH), units=units)
    if quantity.index and (found := re.fullmatch(r"(.+?)( (?:at|in) )((?:node |element |bar )?\w+)", words)):
        return found[1], found[2], Prose((found[3],))
    is_at_a_place = (quantity.of or quantity).at is not None
    if is_ambiguous or quantity.name == "symbol" or quantity.index or (is_at_a_place and not says_where(words)):
        return words, " ", label
    if quantity.of is None and (found := _WHAT_AND_WHERE.fullmatch(words)):
        return found[1], found[2], Prose((found[3],))
    return words, "", Prose()


def _noun_and_rest(what: str) -> tuple[str, str]:
    """The noun comes before any "of the arch" or "in AB"."""
    noun, *rest = re.split(r"( (?:of|in|on|at|along|for|per|under) )", what, maxsplit=1)
    return noun, "".join(rest)


def plural(what: str) -> str:
    noun, rest = _noun_and_rest(what)
    if noun.endswith("ss"):
        return f"{noun}es{rest}"
    return what if noun.endswith(("s", "y", "x")) else f"{noun}s{rest}"


def _together(whats: list[str]) -> str:
    """Where all end alike, as with "in the girder", only the last need say so."""
    nouns, endings = zip(*map(_noun_and_rest, whats), strict=True)
    if len(set(endings)) == 1:
        return f"the {listed(nouns)}{endings[0]}"
    return f"the {listed(whats)}"
