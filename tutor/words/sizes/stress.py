"""A question on the stress or strain at a point."""

from sympy import Expr

from tutor.words.labels import givens, head_of, value_of, words_of
from tutor.words.naming import given_as
from tutor.words.phrases import Phrase
from tutor.words.sheet import Sheet, missing, unclear
from tutor.words.sizes.fields import Fill, Filled
from tutor.words.sizes.steps import nouns
from tutor.words.values import written

_DIRECT = ("", "stress", "normal_stress", "principal", "s1", "s2")
_ON_A_PLANE = {
    "normal_stress": "sigma",
    "shear_stress": "tau",
    "shear": "tau",
    "resultant": "resultant",
    "obliquity": "obliquity",
}


def read_stress(sheet: Sheet, fill: Fill) -> Filled:
    data = sheet.data
    sizes = _direct_stresses(sheet)
    _rosette(sheet)
    on_planes = []
    for angle in _planes(sheet, sizes):
        on_planes += [f"{name}@{angle}" for name in _asked_on_a_plane(sheet)]
    theories = sheet.take("von_mises", "tresca", meaning="The theory of failure")
    if theories:
        sheet.use(nouns(sheet, "safety"), "Find the factor of safety")
    filled = fill()
    filled.find += on_planes
    filled.find += [f"fos_{each.tag}" if sheet.says("safety") else each.tag for each in theories]
    if "txy" in data and not sheet.says("txy"):
        sheet.remark("The shear stress is taken as positive: upward on the right face.")
    if not {"sx", "sy", "txy", "ex", "ey", "rosette"} & set(data):
        raise missing("the stresses", "σx = 80 MPa, σy = -40 MPa and τxy = 30 MPa")
    sheet.take("Count")
    return filled


def _direct_stresses(sheet: Sheet) -> list[Expr]:
    """Those not named σx or σy take the free axes in turn. Returns their sizes, by which a plane may be named."""
    for phrase in givens(sheet, "sx", "sy"):
        _set_stress(sheet, head_of(phrase), phrase)
    unnamed = [each for each in givens(sheet, "Stress") if head_of(each) in _DIRECT]
    most = 3 if sheet.says("principal", "s1") else 2
    if len(unnamed) > most:
        raise unclear(unnamed, "it is not clear which stress is which.")
    named = [each.value for each in sheet.everywhere("given") if each.value and head_of(each) in ("sx", "sy")]
    sizes = [abs(value.amount) for value in named]
    free_keys = [key for key in ("sx", "sy", "sz") if key not in sheet.data]
    for phrase, key in zip(sorted(unnamed, key=_is_vertical), free_keys, strict=False):
        is_along_y = _is_vertical(phrase) and "sy" not in sheet.data
        _set_stress(sheet, "sy" if is_along_y else key, phrase)
        sizes.append(abs(value_of(sheet, phrase).amount))
    return sizes


def _is_vertical(phrase: Phrase) -> bool:
    return bool(words_of(phrase) & {"vertical", "yy"})


def _set_stress(sheet: Sheet, key: str, phrase: Phrase) -> None:
    value, words = value_of(sheet, phrase), words_of(phrase)
    if {"compressive", "tensile"} <= words:
        raise unclear([phrase], "it is not clear whether this is tensile or compressive.")
    if "compressive" in words and not value.size.startswith("-"):
        value = value.negated()
    sheet.data[key] = value.text
    sheet.use(phrase, given_as("stress", key, value.text))


def _rosette(sheet: Sheet) -> None:
    for phrase in sheet.unused("gauges"):
        strains, angles = phrase.values("strains"), phrase.values("angles")
        if len(strains) != 3 or len(angles) != 3:
            raise unclear([phrase], "a rosette needs three strains and three angles.")
        sheet.data["rosette"] = {angle.size: strain.size for angle, strain in zip(angles, strains, strict=True)}
        sheet.use([phrase, *sheet.unused("rosette")], "The readings of the rosette")


def _planes(sheet: Sheet, sizes: list[Expr]) -> list[str]:
    """The angle from x to each plane's normal. That equals the plane's own angle to the plane of σx."""
    angles = []
    for phrase in sheet.unused("on_a_plane"):
        angle = phrase.values("value")[0].number
        is_to_a_direction = phrase.mark == "direction"
        if _is_of_y(phrase, sizes) != is_to_a_direction:  # Either gives the complement, and both together cancel.
            angle = 90 - angle
        angles.append(written(-angle if phrase.all("turn") else angle))
        sheet.use(phrase, f"The plane whose normal is at {angles[-1]}° to x")
        sheet.remark(f"The plane's normal is taken at {angles[-1]}° anticlockwise from x.")
    return angles


def _is_of_y(phrase: Phrase, sizes: list[Expr]) -> bool:
    """Whether the angle is measured from σy, which may be called `the 40 MPa stress` or `the minor stress`."""
    said = set(phrase.tags("of"))
    named = [abs(value.amount) for value in phrase.values("of")]
    if named and named[0] in sizes:
        return sizes.index(named[0]) == 1
    if said & {"max", "min"} and len(sizes) == 2:
        return (sizes[1] > sizes[0]) == ("max" in said)
    if said & {"tensile", "compressive"} and len(sizes) == 2:
        raise unclear([phrase], "name that stress by its size.")
    return bool(said & {"sy", "yy", "min", "vertical", "s2"})


def _asked_on_a_plane(sheet: Sheet) -> list[str]:
    stresses = [each for each in sheet.phrases if each.tag == "noun" and head_of(each) in (*_ON_A_PLANE, "stress")]
    asked = [each for each in stresses if "max" not in words_of(each)]
    sheet.use(asked, "Find this on the plane")
    names = [_ON_A_PLANE[head_of(each)] for each in asked if head_of(each) in _ON_A_PLANE]
    return list(dict.fromkeys(names or ["sigma", "tau"]))
