"""A mass on a beam, for its natural frequency."""

from sympy import Expr

from tutor.words.lines.line import Line
from tutor.words.naming import to_find
from tutor.words.sheet import Sheet, missing

_ASKED = ("frequency", "omega", "period")


def vibrates(sheet: Sheet) -> bool:
    return sheet.says(*_ASKED)


def masses_on(line: Line) -> dict[Expr, str]:
    """By their places."""
    masses = {}
    for phrase in line.sheet.unused("mass_at"):
        [size] = phrase.values("size")
        for place in line.places(phrase.all("places")[0]):
            masses[place] = size.text
            line.sheet.use(phrase, f"A mass of {size.text} at {line.said(place)}")
    if not masses:
        raise missing("the mass and its place", "a mass of 50 kg at its free end")
    return masses


def frequencies_asked(sheet: Sheet) -> list[str]:
    asked = list(dict.fromkeys(each.tag for each in sheet.unused(*_ASKED)))
    sheet.take(*_ASKED, meaning=to_find("beam", asked))
    return asked
