"""What the kinds that use Hooke's law have in common: E, Poisson's ratio, and keys that may be left out."""

from collections.abc import Iterable

from sympy import Expr

from tutor.algebra.exact import HALF, symbol
from tutor.kinds.kind import Field, FileData
from tutor.model.units import RATIO, STRESS, Dimension, Units
from tutor.reading.context import Context
from tutor.working.prose import Prose, prose, series

MODULUS = Field("E", "Young's modulus", STRESS, "200 GPa")
POISSON = Field("nu", "Poisson's ratio", RATIO, "0.3", sign="any")
_SYMBOL_NAMES = {"ν": "nu", "f_y": "fy"}


def given_or_unknown(data: FileData, field: Field) -> Expr | None:
    """A key that is left out, but asked for under a condition, is the unknown."""
    key = field.key
    if key not in data and key in data.context.vocabulary.asked and "such_that" in data:
        return data.context.parse(key, field.dimension or RATIO, key)
    return data.optional(key)


def check_poisson(data: FileData, ratio: Expr | None) -> None:
    if ratio is None or not ratio.is_number:
        return
    if not -1 < ratio <= HALF:
        fix = "If it is the m of ν = 1/m, write it like 'nu: 1/4'." if ratio > 2 else "Steel has about 0.3."
        raise data.node("nu").error("Poisson's ratio must be more than −1, and not more than 0.5.", fix)
    if ratio < 0:
        data.context.remark("Poisson's ratio is negative, and is used as typed. It is positive for common materials.")


def or_symbol(value: Expr | None, name: str) -> Expr:
    return symbol(name) if value is None else value


def remark_on_left_out(context: Context, fields: Iterable[Field]) -> None:
    for field in fields:
        words = field.in_a_sentence[0].upper() + field.in_a_sentence[1:]
        context.remark(f"{words} is not given, so it stays a symbol. To give it, add a line like '{field.as_typed}'.")


def data_sentence(data: Iterable[tuple[str, Expr | None, Dimension]], units: Units) -> Prose:
    """Such as " Take E = ... and ν = 0.3.", from each symbol with its value. Nothing, if there is nothing to tell."""
    phrases = [prose(f"${label}$ = {{}}", (value, dimension), units=units) for label, value, dimension in data
               if value is not None and str(value) != _SYMBOL_NAMES.get(label, label)]  # fmt: skip
    return prose(" Take {}.", series(phrases)) if phrases else Prose()
