"""The symbol, the words and the direction that go with each quantity."""

import re

from tutor.model.quantities import EXTREMES, MOMENT_IN_WORDS, Quantity
from tutor.notation.expressions import working_form
from tutor.notation.markup import EQUALS, Fenced, Markup, Name, Script, Word, items_of, row
from tutor.notation.names import symbol_markup
from tutor.notation.unicode import to_unicode

Sense = tuple[str, str]  # What a positive value means, and a negative one.
UPWARD: Sense = ("↑", "↓")
DOWNWARD: Sense = ("↓", "↑")
RIGHTWARD: Sense = ("→", "←")
CLOCKWISE: Sense = ("clockwise", "anticlockwise")
SAGGING: Sense = ("sagging", "hogging")
TENSION: Sense = ("tension", "compression")

_SENSES = {"V": UPWARD, "H": RIGHTWARD, "M": CLOCKWISE, "theta": CLOCKWISE, "dv": DOWNWARD, "dh": RIGHTWARD,
           "approach": ("closer", "apart")}  # fmt: skip
_SPELLINGS = {"FEM": ("M", "F"), "dv": ("delta", ""), "dh": ("delta", "h"), "Ds": ("D", "s"), "Dse": ("D", "se"),
              "Dsi": ("D", "si"), "Dk": ("D", "k"), "Ds_vertical": ("D", "s,vertical"), "Dk_rigid": ("D", "k,rigid"),
              "contraflexure": ("x", "c"), "load_factor": ("lambda", ""), "yield_factor": ("lambda", "y"),
              "design_load_factor": ("Q", ""), "hinge_length": ("L", "p"), "collapse_ratio": ("r", ""),
              "BM_under": ("BM", "under "), "position": ("s", ""), "flexibility": ("F", ""), "stiffness": ("k", ""),
              "approach": ("Delta", ""), "dz": ("delta", "z"), "Rz": ("Z", ""), "torsion": ("T", "")}  # fmt: skip
_UPRIGHT = ("BM", "SF", "AF", "DF", "COF", "dip", "length", "area", "radius")
_WORDS = {"V": "vertical reaction", "H": "horizontal reaction", "M": "support moment", "F": "axial force",
          "FEM": "fixed-end moment", "DF": "distribution factor", "dv": "deflection",
          "dh": "horizontal displacement",
          "theta": "rotation", "BM": "bending moment", "SF": "shear force", "AF": "axial force", "U": "strain energy",
          "contraflexure": "point of contraflexure", "BM_under": "bending moment under that load",
          "position": "position of the load's left end", "K": "stiffness matrix", "flexibility": "flexibility matrix",
          "stiffness": "rotational stiffness", "COF": "carry-over factor", "Ds": "static indeterminacy",
          "Dse": "external indeterminacy", "Dsi": "internal indeterminacy", "Dk": "kinematic indeterminacy",
          "Ds_vertical": "static indeterminacy under vertical load", "Rz": "reaction along z",
          "dz": "displacement along z", "omega": "natural circular frequency", "frequency": "natural frequency",
          "period": "natural period", "k_eq": "stiffness at the mass",
          "Dk_rigid": "kinematic indeterminacy with inextensible members", "t": "tension coefficient"}  # fmt: skip
_BY_SENSE = {
    "BM": ("sagging moment", "hogging moment"),
    "SF": ("positive shear force", "negative shear force"),
    "F": ("tension", "compression"),
    "AF": ("tension", "compression"),
    "dv": ("deflection", "upward deflection"),
}


def label_of(quantity: Quantity) -> Markup:
    inner = quantity.of
    if inner is not None and quantity.name in EXTREMES:
        extreme = _label(inner, quantity.name.removeprefix("arg"))
        return _place_label(inner, quantity.name.removeprefix("arg")) if quantity.name.startswith("arg") else extreme
    if inner is not None:
        if quantity.at is None:
            return row(Word(f"{quantity.name} for "), label_of(inner))
        return row(label_of(inner), Word(" "), Fenced(row(Word("unit load at "), working_form(quantity.at))))
    if quantity.name == "first_yield":
        return symbol_markup(f"{quantity.index}{'_' if str(quantity.index).isalpha() else ','}y")
    return symbol_markup(quantity.key) if quantity.name == "symbol" else _label(quantity, "")


def _place_label(inner: Quantity, extreme: str) -> Markup:
    """Where an extreme is, such as x_BM,max."""
    return Script(Name("x"), Word(to_unicode(_label(inner, extreme)).replace("_", ",")))


def _label(quantity: Quantity, extreme: str) -> Markup:
    stem, _, tail = quantity.name.partition("_")
    letter, below = _SPELLINGS.get(quantity.name, (stem, tail.replace("_", ",")))
    below += str(quantity.joint or quantity.end or quantity.index or "")
    joint = _joint_typed(quantity)
    below = joint or below
    side = "left" if quantity.left else ""
    below = ",".join(part for part in (below, side, extreme) if part)
    base = Word(letter) if letter in _UPRIGHT else symbol_markup(letter)
    if below:
        base = Script(Name(letter) if isinstance(base, Script) else base, Word(below))
    return (
        base if quantity.at is None or joint else row(base, Fenced(row(Name("x"), EQUALS, working_form(quantity.at))))
    )


def without_place(label: Markup) -> Markup:
    """The δ of δ(x = 4), for use beside words that say where."""
    *symbol, last = items_of(label)
    has_a_place = isinstance(last, Fenced) and items_of(last.body)[:2] == (Name("x"), EQUALS)
    return row(*symbol) if symbol and has_a_place else label


def _joint_typed(quantity: Quantity) -> str:
    """The C of BM@C. A letter that is a length, as in BM@L, is no joint."""
    place = quantity.text.rpartition("@")[2]
    on_a_beam = quantity.name in ("BM", "SF") and quantity.at is not None and not quantity.end
    return place if on_a_beam and re.fullmatch("[A-Z]", place) and str(quantity.at) != place else ""


def sense_of(quantity: Quantity) -> Sense | None:
    if quantity.of is not None:
        return sense_of(quantity.of) if quantity.name in ("max", "min") else None
    if quantity.name in ("BM", "BM_under", "F", "AF"):
        return SAGGING if quantity.name.startswith("BM") else TENSION
    placed = quantity.joint or quantity.end or quantity.name in ("dv", "dh", "theta")
    return _SENSES.get(quantity.name) if placed else None


def _lead(quantity: Quantity) -> str:
    """The words before those of the quantity that it is taken of."""
    if quantity.name == "IL":
        return "influence line for the" if quantity.at is None else "influence ordinate for the"
    return "maximum" if quantity.name.endswith("max") else "minimum"


def _extreme_in_words(quantity: Quantity, inner: Quantity, sign: int | None) -> str:
    """A student reads "minimum" as smallest in size. So the most negative value is a maximum of the other sense."""
    is_maximum = quantity.name.endswith("max")
    what = words_for(inner)
    words = f"{_lead(quantity)} {what}"
    has_usual_sign = sign in (None, 1 if is_maximum else -1) or quantity.name.startswith("arg")
    if inner.name in _BY_SENSE and has_usual_sign and what.startswith(plain := _WORDS[inner.name]):
        words = f"maximum {_BY_SENSE[inner.name][0 if is_maximum else 1]}{what.removeprefix(plain)}"
    return f"position of the {words}" if quantity.name.startswith("arg") else words


def words_for(quantity: Quantity, sign: int | None = None) -> str:
    """What it is, for the question and the answer; empty where only its own kind of problem can say.

    `sign` is that of its value, if known.
    """
    inner, end = quantity.of, quantity.end
    if quantity.words:
        return quantity.words
    if inner is not None:
        what = words_for(inner)
        if what and quantity.name in EXTREMES:
            return _extreme_in_words(quantity, inner, sign)
        return f"{_lead(quantity)} {what}" if what else ""
    if moment := MOMENT_IN_WORDS.fullmatch(quantity.text):
        return f"{(moment['which'] or 'bending ').lower()}moment at {moment['place']}" + (f" in {end}" if end else "")
    if quantity.name == "BM" and quantity.text.startswith("M_"):
        return f"bending moment at {quantity.text.removeprefix('M_')}" + (f" in {end}" if end else "")
    if joint := _joint_typed(quantity):
        return f"{_WORDS[quantity.name]} {'just left of' if quantity.left else 'at'} {joint}"
    if quantity.name == "R" and quantity.joint:
        return f"reaction at {quantity.joint}"
    what = _WORDS.get(quantity.name, "").replace("matrix", "coefficient" if quantity.index else "matrix")
    if not what or (quantity.name in ("V", "H", "M") and not (quantity.joint or end)):
        return ""
    if quantity.joint:
        return f"{what} at {quantity.joint}"
    if end is None:
        return what
    if quantity.at is None and quantity.name in ("M", "FEM", "DF", "theta"):
        return f"{'moment' if quantity.name == 'M' else what} at {end.near} in {end}"
    return f"{what} in {end}"


COMPRESSION: Sense = ("compression", "tension")
INWARD: Sense = ("inward", "outward")
GROWTH: Sense = ("increase", "decrease")
