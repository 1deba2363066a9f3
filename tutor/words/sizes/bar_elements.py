"""The elements of a stepped or composite bar, and which sizes belong to each."""

from tutor.errors import listed
from tutor.words.labels import head_of, value_of, words_of
from tutor.words.lines.stiffness import modulus
from tutor.words.naming import given_as
from tutor.words.phrases import Phrase
from tutor.words.sections import SIZES, section_of
from tutor.words.sheet import Data, Sheet, missing, unclear
from tutor.words.sizes.steps import nouns

_KEYS = {
    "length": "length",
    "height": "length",
    "E": "E",
    "alpha": "alpha",
    "Expansion": "alpha",
    "area": "A",
    "Area": "A",
}
_PARTS = ("pair", "first", "second", "third", "middle", "last", "remaining")


def elements_of(sheet: Sheet, has_an_unknown: bool) -> list[Data]:
    sizes = [each for each in sheet.unused("given", "dims") if _is_of_an_element(each)]
    by_owner: dict[str, list[Phrase]] = {}
    for phrase in sizes:
        by_owner.setdefault(_owner_of(sheet, phrase), []).append(phrase)
    parts = [owner for owner, own in by_owner.items() if any(map(_is_of_a_section, own))]
    if len(parts) < 2:
        return [_element(sheet, own, [], has_an_unknown) for own in _in_lists(sheet, sizes)]
    return _named_elements(sheet, by_owner, parts)


def _is_of_an_element(phrase: Phrase) -> bool:
    has_a_fitting_unit = bool(words_of(phrase) & {"Expansion", "Length"})
    return _is_of_a_section(phrase) or head_of(phrase) in _KEYS or has_a_fitting_unit


def _is_of_a_section(phrase: Phrase) -> bool:
    return phrase.tag == "dims" or head_of(phrase) in SIZES or "Area" in words_of(phrase)


def _named_elements(sheet: Sheet, by_owner: dict[str, list[Phrase]], parts: list[str]) -> list[Data]:
    """`A steel rod in a copper tube`. Sizes that are said of no part are shared by all."""
    others = [owner for owner in by_owner if owner not in parts]
    shared = [phrase for owner in others for phrase in by_owner[owner]]
    metals = {each.text.lower() for each in sheet.terms if each.tag == "metal"}
    if any(owner != "" for owner in others) and len(metals) > 1:
        raise unclear(shared, "it is not clear which part this belongs to.")
    elements = [_element(sheet, by_owner[owner], shared, has_an_unknown=False) for owner in parts]
    sheet.take(*_PARTS, "names")
    names = [owner.upper() if len(owner) == 2 else owner for owner in parts]
    sheet.remark(f"The parts are numbered in this order: {listed(names)}.")
    lengths = {each["length"] for each in elements if "length" in each}
    if len(lengths) == 1 and sheet.says("composite", "parallel"):
        [length] = lengths
        return [{"length": length} | each for each in elements]
    return elements


def _owner_of(sheet: Sheet, phrase: Phrase) -> str:
    """The metal or the part that a size is said of: in its own words, just after it, or else last named."""
    own = [each for each in sheet.terms if phrase.start <= each.start < phrase.end]
    if subscript := _subscript_in(own):
        metals = [_last_word(each) for each in sheet.terms if each.tag == "metal"]
        return next((metal for metal in metals if metal.startswith(subscript)), subscript)
    following = [each for each in sheet.terms if each.start >= phrase.end]
    metal_after = [each for each in following[:1] if each.tag == "metal"]
    before = [each for each in sheet.terms if each.end <= phrase.start and each.sentence == phrase.sentence]
    for term in [*own, *metal_after, *reversed(before)]:
        if term.tag in ("metal", *_PARTS):
            return _last_word(term)
    return ""


def _subscript_in(terms: list[Phrase]) -> str:
    """The s of `Es` or `E_s`."""
    for term in terms:
        if term.tag in ("E", "alpha") and len(term.text.replace("_", "")) == 2:
            return term.text[-1]
    return ""


def _last_word(term: Phrase) -> str:
    return term.text.lower().split()[-1]


def _in_lists(sheet: Sheet, sizes: list[Phrase]) -> list[list[Phrase]]:
    """`Lengths of 1 m and 2 m, and diameters of 20 mm and 30 mm` are two elements. A lone size serves them all."""
    by_name: dict[tuple[str, ...], list[Phrase]] = {}
    for phrase in sizes:
        which = sorted(words_of(phrase) & {"external", "internal", "Area"})
        by_name.setdefault((head_of(phrase), *which), []).append(phrase)
    count = max(map(len, by_name.values()), default=1)
    if any(len(alike) not in (1, count) for alike in by_name.values()):
        raise unclear(sizes, "the sizes do not pair off.")
    elements = []
    for index in range(count):
        elements.append([alike[index] if len(alike) > 1 else alike[0] for alike in by_name.values()])
    return elements


def _element(sheet: Sheet, own: list[Phrase], shared: list[Phrase], has_an_unknown: bool) -> Data:
    element: Data = {}
    shared_keys = {_KEYS.get(head_of(each)) for each in shared}  # The element's own value may replace these.
    for phrase in [*shared, *own]:
        key = _key_of(phrase)
        if key is None:
            continue
        if key in element and phrase in own and key not in shared_keys:
            raise unclear([phrase], "it is not clear which part this belongs to.")
        value = value_of(sheet, phrase)
        element[key] = modulus(sheet, value).text if key == "E" else value.text
        sheet.use(phrase, given_as("bar", key, element[key]))
    if "A" not in element:
        element |= _cross_section(sheet, own, has_an_unknown)
    return element


def _key_of(phrase: Phrase) -> str | None:
    """A value with no name goes by its unit. A bare `2 m` is a length, but `20 mm internal` is not."""
    if head := head_of(phrase):
        return _KEYS.get(head)
    sort = "".join(phrase.tags("value"))
    if sort == "Length" and not words_of(phrase) & {"external", "internal"}:
        return "length"
    return _KEYS.get(sort)


def _cross_section(sheet: Sheet, own: list[Phrase], has_an_unknown: bool) -> Data:
    shape_tags = ("square", "rectangle", "circle") if has_an_unknown else ("square", "rectangle")
    shapes = [each for each in sheet.phrases if each.tag in shape_tags]
    sizes = [each for each in own if head_of(each) in SIZES]
    if has_an_unknown and not shapes and not sizes:
        return {"A": "A"} if nouns(sheet, "area") else {"section": {"shape": "circle", "d": "d"}}
    for phrase in shapes + sizes:
        sheet.meanings.pop(phrase, None)  # A size may serve several elements.
    if section := section_of(sheet, has_an_unknown, among=own + shapes):
        return {"section": section}
    forces = [each for each in [*sheet.unused("given"), *sheet.meanings] if "Force" in words_of(each)]
    if any(each.value and each.value.unit for each in forces):
        raise missing("the section of the bar", "20 mm in diameter")
    return {}
