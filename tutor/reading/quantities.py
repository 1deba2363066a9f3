"""The spelling of a quantity, which is the same for every kind of problem."""

import re
from collections.abc import Callable, Mapping
from dataclasses import replace

from sympy import Expr

from tutor.errors import ProblemError
from tutor.model.quantities import EXTREMES, MOMENT_IN_WORDS, Quantity
from tutor.model.units import LENGTH, Dimension
from tutor.reading.nodes import suggestion

PlainReader = Callable[[str, str | None], Quantity]  # Given the name and the text after any @.
PlaceReader = Callable[[str], Expr]


def read_quantity(text: str, plain: PlainReader, place: PlaceReader) -> Quantity:
    """`max(...)`, `IL(...)@x` and the like around what the kind itself reads."""
    text = text.strip()
    if wrapped := re.fullmatch(r"(max|min|argmax|argmin) *\((.+)\)", text, re.IGNORECASE):
        operator, inner = wrapped[1].lower(), _plain(wrapped[2], plain)
        return Quantity(operator, LENGTH if operator in EXTREMES[2:] else inner.dimension, of=inner, text=text)
    if line := re.fullmatch(r"IL *\((.+?)\)(?: *@(.+))?", text):
        inner = _plain(line[1], plain)
        per_load = Dimension("influence ordinate", inner.dimension.force - 1, inner.dimension.length)
        return Quantity("IL", per_load, at=place(line[2].strip()) if line[2] else None, of=inner, text=text)
    quantity = _plain(text, plain)
    return replace(quantity, text=text)


def _plain(text: str, plain: PlainReader) -> Quantity:
    if moment := MOMENT_IN_WORDS.fullmatch(text.strip()):
        text = f"BM@{moment['place']}"
    name, sign, where = (part.strip() for part in text.partition("@"))
    if sign and not where:
        raise ProblemError(f"'{text}' has no position after its @.", "For example: BM@3")
    return plain(name.replace("θ", "theta"), where if sign else None)


def from_table(
    fixed: Mapping[str, Dimension], varying: Mapping[str, Dimension] | None = None, place: PlaceReader | None = None
) -> PlainReader:
    """The reader for a kind with a set list of quantities, of which the `varying` ones take a position."""
    along = varying or {}

    def read(name: str, where: str | None) -> Quantity:
        stem = name.removesuffix("_left")
        if where is None and name in fixed:
            return Quantity(name, fixed[name])
        if stem in along:
            return Quantity(stem, along[stem], at=place(where) if place and where else None, left=stem != name)
        raise unknown_quantity(name if where is None else f"{name}@{where}", [*fixed, *(f"{n}@x" for n in along)])

    return read


def read_listed(text: str, quantities: Mapping[str, Dimension]) -> Quantity:
    """For a kind whose quantities are single values, with no positions or extremes."""
    if text.strip() not in quantities:
        raise unknown_quantity(text, list(quantities))
    return Quantity(text.strip(), quantities[text.strip()], text=text)


def unknown_quantity(text: str, examples: list[str]) -> ProblemError:
    return ProblemError(f"'{text}' is not a quantity of this problem.", suggestion(text, examples))
