"""An answer as a student types it: `2740 N-m`, `8 mm down`, `45 kN (C)`, `PL³/3EI`, a matrix."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from sympy import Expr, ImmutableMatrix, MatrixBase, Rational, S, Symbol

from tutor.algebra.exact import ONE, ZERO, symbol, tidy
from tutor.errors import ProblemError, listed
from tutor.model.units import RATIO, Dimension, Units
from tutor.notation.amounts import results, with_unit
from tutor.notation.expressions import result_forms
from tutor.notation.markup import Markup
from tutor.reading.expressions import parse_expression
from tutor.reading.spelling import Mender, plain_spelling
from tutor.reading.units import conversion_factor, split_unit
from tutor.reading.words import direction_named, split_direction

MOST_CHARACTERS = 2000
_ARROWS = {"up": "↑", "down": "↓", "right": "→", "left": "←"}
_TRUTHS = {"true": S.true, "yes": S.true, "stable": S.true, "false": S.false, "no": S.false, "unstable": S.false}


@dataclass(frozen=True)
class Expected:
    """What is known of an answer, short of its value."""

    dimension: Dimension
    units: Units
    symbols: frozenset[Symbol] = frozenset()
    signs: Mapping[str, int] = field(default_factory=dict)  # The directions that it may be given in, and their signs.
    form: str = "value"  # Or "truth" or "matrix".
    lets: Mapping[str, Expr] = field(default_factory=dict)  # Symbols that the problem gave values.
    divisors: frozenset[str] = frozenset()  # The first letters of the symbols that stand below the line in it.

    @property
    def names(self) -> set[str]:
        """Its symbols in either letter case, as they are read that loosely."""
        own = {*(each.name for each in self.symbols), *self.lets}
        letters = {letter for name in own if name in ("EI", "AE") for letter in name}
        return {spelling for name in own | letters for spelling in (name, name.lower(), name.upper())}


@dataclass(frozen=True)
class Reading:
    """In the problem's units. A bare number has a second value where the solution also shows another unit."""

    values: tuple[Expr, ...]
    shown: tuple[Markup, ...]  # How each was read.
    last_place: Expr = ZERO  # The worth of the last digit typed, if it was a plain number.


def read_answer(text: str, expected: Expected) -> Reading:
    if len(text) > MOST_CHARACTERS:
        raise ProblemError(f"The answer is longer than the limit of {MOST_CHARACTERS} characters.")
    text = " ".join(text.rpartition("=")[2].replace("≈", "").split()).removesuffix(".")
    if not text:
        raise ProblemError("The answer is empty.")
    if expected.form == "truth":
        if text.lower() not in _TRUTHS:
            raise ProblemError(f"Cannot read '{text}'.", "Answer yes or no.")
        return Reading(
            (_TRUTHS[text.lower()],), tuple(results(_TRUTHS[text.lower()], expected.dimension, expected.units))
        )
    if expected.form == "matrix":
        matrix = _matrix(text, expected)
        return Reading((matrix,), tuple(results(matrix, expected.dimension, expected.units)))
    return _value(text, expected)


def _value(text: str, expected: Expected) -> Reading:
    dimension, units = expected.dimension, expected.units
    text, sign = _without_direction(re.sub(r"^([\d.]+) *: *([\d.]+)$", r"\1/\2", text), expected)
    if dimension.unit == "%":
        text = re.sub(r" *(?:%|per ?cent)$", "", text)
    elif dimension == RATIO:
        text = re.sub(r"^([-−+]?\d+(?:\.\d*)?) *(?:%|per ?cent)$", r"\1e-2", text)
    expression, unit = split_unit(text, dimension, {each.name for each in expected.symbols})
    typed = _expression(expression, expected, text)
    is_negative = typed.is_negative or text.startswith(("-", "−"))
    if sign == 1 and is_negative:  # Some books mean the direction by it, and others its opposite.
        raise ProblemError(f"'{text}' has both a minus sign and a direction.", "Give the size and its true direction.")
    if sign == -1 and not is_negative:  # "−45 kN (C)" says the same thing twice.
        typed = -typed
    factors = [(conversion_factor(unit, units, dimension) if unit else ONE, units)]
    usual = units.customary(dimension)
    if unit is None and typed.is_number and usual.size(dimension) != units.size(dimension):
        factors.append((usual.size(dimension) / units.size(dimension), usual))
    in_kilonewtons = Units().size(dimension) / units.size(dimension)
    if unit is None and (larger := units.for_large(typed * in_kilonewtons, dimension)):
        factors.append((in_kilonewtons, larger))
    values = tuple(tidy(typed * factor) for factor, _ in factors)
    if unit or not typed.is_number:
        shown = [results(values[0], dimension, units)[-1]]
    else:
        shown = [with_unit(result_forms(typed)[-1], dimension, each) for _, each in factors]
    digits = re.fullmatch(r"[-−+]?\d*(?:\.(\d*))?", expression.strip())
    return Reading(values, tuple(shown), Rational(1, 10 ** len(digits[1] or "")) * factors[0][0] if digits else ZERO)


def _without_direction(text: str, expected: Expected) -> tuple[str, int]:
    """The rest of the text, and the sign of its direction: 0 if it gives none."""
    for own in (own for own in expected.signs if own and not direction_named(own)):  # Such as an arch's "inward".
        if found := re.fullmatch(rf"(.*[^ ,(A-Za-z]|.*\w(?= ))[ ,(]*{re.escape(own)}s?\)?", text, re.IGNORECASE):
            return found[1], expected.signs[own]
    rest, word = split_direction(text)
    if lettered := re.fullmatch(r"(.+?)[ ,]*\(([CTct])\)", text) or _bare_letter(text, expected):
        rest, word = lettered[1], "tension" if lettered[2] in "Tt" else "compression"
    if word is None:
        return text, 0
    direction = _ARROWS.get(word, word)
    if direction not in expected.signs:
        ways = f"Say {listed(expected.signs, 'or')}, or use a sign." if expected.signs else "Use a sign."
        raise ProblemError(f"The direction in '{text}' does not fit this quantity.", ways)
    return rest, expected.signs[direction]


def _bare_letter(text: str, expected: Expected) -> re.Match[str] | None:
    """`45 T` is a tension, unless T is a symbol here. `45 t` is in tonnes."""
    found = re.fullmatch(r"(.*[0-9A-Za-z]) +([CTc])|(.*[0-9])([CT])", text)
    if found is None or "tension" not in expected.signs:
        return None
    letter = found[2] or found[4]
    if symbol(letter) in expected.symbols:
        return None
    return re.fullmatch(r"(.+?) *(.)", text)


def _expression(expression: str, expected: Expected, text: str) -> Expr:
    if not re.search("[0-9][½¼¾⅓⅔]", expression):
        mender = Mender({each.name for each in expected.symbols} | set(expected.lets))
        expression = mender.mend(plain_spelling(expression))
        # `3/8wL` is three eighths of wL, unless the answer itself divides by that symbol.
        expression = mender.tight_fractions(expression, expected.divisors)
    also_units = {each.name: each for each in expected.symbols if each.name in ("m", "N")}  # A mass, and a speed.
    return _in_symbols(parse_expression(expression, {**also_units, **expected.lets}, expected.names), expected, text)


def _in_symbols(value: Expr, expected: Expected, text: str) -> Expr:
    """The problem's own symbols, whether typed as E I or EI, as l or L, as M0 or M_0."""
    known = {each.name: each for each in expected.symbols}
    swaps: dict[Symbol, Expr] = {}
    for each in value.free_symbols - expected.symbols:
        alike = [other for name, other in known.items() if _loosely(name) == _loosely(each.name)]
        if each.name in ("I", "A") and (whole := known.get({"I": "EI", "A": "AE"}[each.name])):
            swaps[each] = whole / symbol("E")
        elif each.name in ("EI", "AE") and all(letter in known for letter in each.name):
            swaps[each] = known[each.name[0]] * known[each.name[1]]
        elif len(alike) == 1 and each.name != "E":
            swaps[each] = alike[0]
    value = tidy(value.xreplace(swaps))
    if strangers := sorted(map(str, value.free_symbols - expected.symbols)):
        fix = f"Its symbols are {listed(sorted(known))}." if known else "Give a number, with or without its unit."
        raise ProblemError(f"Cannot read '{text}': {listed(strangers)} is not in this problem.", fix)
    return value


def _loosely(name: str) -> str:
    return name.lower().replace("_", "")


def _matrix(text: str, expected: Expected) -> MatrixBase:
    shape = re.fullmatch(r"([^\[]*?)[ *×]*\[(.*)\][ *×]*(.*)", text)
    if shape is None:
        raise ProblemError(f"Cannot read '{text}' as a matrix.", "Write it like EI/L [[4, 2], [2, 4]] or [4 2; 2 4].")
    lines = [line.strip(" []") for line in re.split(r"\] *[,;]? *\[|;", shape[2])]
    rows = [line.split(",") if "," in line else line.split() for line in lines]
    if len({len(cells) for cells in rows}) != 1 or not rows[0]:
        raise ProblemError("The rows of the matrix are not all the same length.")
    outside = f"({shape[1] or 1}){'' if shape[3].startswith('/') else '*'}{shape[3] or 1}"
    factor = _expression(outside, expected, text)
    return ImmutableMatrix([[tidy(factor * _expression(cell, expected, text)) for cell in cells] for cells in rows])
