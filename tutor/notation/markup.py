"""The layout tree. It says how mathematics looks, not what it means."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import field
from decimal import Decimal

from tutor.readonly import readonly


@readonly
class Digits:
    text: str
    unrounded: Decimal | None = field(default=None, compare=False)  # If it was rounded, what from.
    power: int = field(default=0, compare=False)  # Of the ten that is written after it.
    is_fixed: bool = field(default=False, compare=False)  # To the places of its column.


@readonly
class Name:
    """A symbol, in italics."""

    text: str


@readonly
class Word:
    """Upright text: a unit, a function, a few words."""

    text: str


@readonly
class Operator:
    text: str
    spaced: bool = True


@readonly
class Row:
    items: tuple[Markup, ...]


@readonly
class Fraction:
    top: Markup
    bottom: Markup


@readonly
class Script:
    base: Markup
    below: Markup | None = None
    above: Markup | None = None


@readonly
class Root:
    body: Markup


@readonly
class Fenced:
    body: Markup
    fences: str = "()"


@readonly
class Grid:
    """A matrix, in square brackets."""

    rows: tuple[tuple[Markup, ...], ...]
    numbers: tuple[int, ...] = ()  # Of a square matrix's degrees of freedom, written along its top and its side.


Markup = Digits | Name | Word | Operator | Row | Fraction | Script | Root | Fenced | Grid
_WITHOUT_DIGITS = (Name, Word, Operator)

PLUS, MINUS, TIMES, EQUALS = Operator("+"), Operator("−"), Operator("×"), Operator("=")
NEGATIVE, POSITIVE = Operator("−", spaced=False), Operator("+", spaced=False)
PLUS_OR_MINUS = Operator("±")
_SIGNS = (PLUS, MINUS, PLUS_OR_MINUS)
INTEGRAL = Operator("∫", spaced=False)
GAP = Word(" ")
NOUGHT, UNITY = Digits("0"), Digits("1")


def row(*parts: Markup) -> Markup:
    items: list[Markup] = []
    for part in parts:
        items += items_of(part)
    return items[0] if len(items) == 1 else Row(tuple(items))


def items_of(markup: Markup) -> tuple[Markup, ...]:
    return markup.items if isinstance(markup, Row) else (markup,)


def digits_in(markup: Markup) -> Iterator[Digits]:
    """Not counting subscripts, powers and limits."""
    if isinstance(markup, Digits):
        yield markup
    elif isinstance(markup, Row):
        for item in markup.items:
            if isinstance(item, Digits):
                yield item
            elif not isinstance(item, _WITHOUT_DIGITS):
                yield from digits_in(item)
    elif isinstance(markup, Fraction):
        yield from digits_in(markup.top)
        yield from digits_in(markup.bottom)
    elif isinstance(markup, Script):
        yield from digits_in(markup.base)
    elif isinstance(markup, Root | Fenced):
        yield from digits_in(markup.body)
    elif isinstance(markup, Grid):
        for cells in markup.rows:
            yield from digits_in(Row(cells))


def with_digits_changed(markup: Markup, change: Callable[[Digits], Digits]) -> Markup:
    """Those that `digits_in` finds."""

    def changed(part: Markup) -> Markup:
        if isinstance(part, _WITHOUT_DIGITS):
            return part
        match part:
            case Digits():
                return change(part)
            case Row():
                return Row(tuple(map(changed, part.items)))
            case Fraction(top, bottom):
                return Fraction(changed(top), changed(bottom))
            case Script(base, below, above):
                return Script(changed(base), below, above)
            case Root(body):
                return Root(changed(body))
            case Fenced(body, fences):
                return Fenced(changed(body), fences)
            case Grid(rows, numbers):
                return Grid(tuple(tuple(map(changed, cells)) for cells in rows), numbers)

    return changed(markup)


def is_sum(markup: Markup) -> bool:
    if isinstance(markup, Row):
        return any(item in _SIGNS for item in markup.items if isinstance(item, Operator))
    return isinstance(markup, Operator) and markup in _SIGNS


def is_negative(markup: Markup) -> bool:
    first = markup.items[0] if isinstance(markup, Row) and markup.items else markup
    return isinstance(first, Operator) and first == NEGATIVE


def negated(markup: Markup) -> Markup:
    if is_sum(markup):
        return row(NEGATIVE, Fenced(markup))
    return row(*items_of(markup)[1:]) if is_negative(markup) else row(NEGATIVE, markup)


def sum_of(terms: list[Markup]) -> Markup:
    """Terms joined so that a negative one is subtracted."""
    parts: list[Markup] = terms[:1]
    for term in terms[1:]:
        parts += [MINUS, *items_of(term)[1:]] if is_negative(term) else [PLUS, term]
    return row(*parts) if parts else NOUGHT


def product_of(factors: list[Markup]) -> Markup:
    """Factors side by side, with × only where they would otherwise run together."""
    parts: list[Markup] = []
    for factor in factors:
        if is_sum(factor) or (parts and is_negative(factor)):
            factor = Fenced(factor)
        if parts and _needs_times(items_of(parts[-1])[-1], items_of(factor)[0]):
            parts.append(TIMES)
        parts.append(factor)
    return row(*parts) if parts else UNITY


def _needs_times(before: Markup, after: Markup) -> bool:
    while isinstance(after, Script):
        after = after.base
    if isinstance(after, Fenced):
        return is_negative(after.body) and not is_sum(after.body)
    if isinstance(before, Root) or (isinstance(before, Fenced) and is_negative(before.body)):
        return isinstance(after, Digits | Fraction | Root)
    return isinstance(after, Digits | Fraction)


def fraction_of(top: Markup, bottom: Markup) -> Markup:
    if bottom == UNITY:
        return top
    if is_negative(top) and not is_sum(top):
        return row(NEGATIVE, Fraction(negated(top), bottom))
    return Fraction(top, bottom)


def power_of(base: Markup, exponent: Markup) -> Markup:
    if isinstance(base, Script) and base.above is None:
        return Script(base.base, base.below, exponent)
    return Script(base if isinstance(base, Digits | Name | Word | Fenced) else Fenced(base), above=exponent)
