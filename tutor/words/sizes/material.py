"""A question on the elastic constants, which may come from a tension test."""

from tutor.words.labels import givens, value_of
from tutor.words.naming import given_as
from tutor.words.phrases import Phrase
from tutor.words.sections import section_of
from tutor.words.sheet import Data, Sheet, unclear
from tutor.words.sizes.fields import Fill, Filled
from tutor.words.values import Value, written

AXIAL_LOADS = ("load", "point_load", "thrust", "Force")
_OF_A_TEST = {
    "load": AXIAL_LOADS,
    "length": ("length",),
    "extension": ("extension",),
    "d": ("diameter",),
    "change_of_d": ("change_of_d",),
    "A": ("Area",),
}


def read_material(sheet: Sheet, fill: Fill) -> Filled:
    test = _tension_test(sheet)
    filled = fill()
    if test:
        sheet.data["test"] = test
    filled.do_not_find(*sheet.data)
    return filled


def _tension_test(sheet: Sheet) -> Data:
    test: Data = {}
    for phrase in sheet.unused("measured"):
        length, extension = _lengths_in(phrase)[:2]
        test |= {"length": length.text, "extension": extension.text}
        sheet.use(phrase, f"An extension of {extension.text} in a length of {length.text}")
    for key, ways in _OF_A_TEST.items():
        if found := givens(sheet, *ways):
            test[key] = value_of(sheet, found[0]).text
            sheet.use(found[0], given_as("material", key, test[key]))
    if not test:
        return test
    if "d" not in test and "A" not in test:
        section = section_of(sheet)
        if section and "b" in section:
            test["A"] = _area_of_a_rectangle(sheet, section)
    if sheet.says("compressive"):
        raise unclear(sheet.unused("compressive") or sheet.terms[:1], "only a test in tension can be read.")
    return test


def _area_of_a_rectangle(sheet: Sheet, section: Data) -> str:
    """The section holds its sides only as text, so their values are looked up among the phrases used."""
    lengths = [length for phrase in sheet.meanings for length in _lengths_in(phrase)]
    sides = [length for length in lengths if length.text in (section["b"], section["d"])]
    return written(sides[0].amount * sides[-1].amount)


def _lengths_in(phrase: Phrase) -> list[Value]:
    return [each.value for each in phrase.within() if each.tag == "Length" and each.value]
