"""Steps that the readers of several kinds share."""

from dataclasses import replace

from tutor.words.labels import givens, head_of, value_of
from tutor.words.naming import given_as
from tutor.words.phrases import Phrase
from tutor.words.sections import SIZES, section_of
from tutor.words.sheet import Sheet, missing
from tutor.words.values import written


def nouns(sheet: Sheet, *heads: str) -> list[Phrase]:
    """The unused names that have no value, as in `find the diameter`."""
    return [each for each in sheet.unused("noun") if head_of(each) in heads]


def sized_section(sheet: Sheet, needed: bool = True) -> None:
    """If the question asks for a size, that size is a symbol."""
    asked = nouns(sheet, *SIZES, "size")
    section = None
    with sheet.noting_gaps():
        section = section_of(sheet, unknown=bool(asked))
    if section:
        sheet.use(asked, "The size that is to be found")
        sheet.data["section"] = section
    elif needed:
        sheet.gaps.append(missing("the section", "100 mm wide and 200 mm deep"))


def diameter_from_radius(sheet: Sheet, key: str, *ways: str) -> None:
    for phrase in givens(sheet, *ways):
        radius = value_of(sheet, phrase)
        sheet.data[key] = replace(radius, size=written(2 * radius.number)).text
        sheet.use(phrase, given_as(sheet.data["kind"], key, sheet.data[key]))


def require(sheet: Sheet, keys: dict[str, str]) -> None:
    """A question in numbers must give these. In one in symbols, what is left out stays a symbol."""
    is_numeric = any(each.value and each.value.unit for each in sheet.terms)
    for key, words in keys.items():
        if key not in sheet.data and is_numeric:
            raise missing(words)
