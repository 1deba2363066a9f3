"""Markup as one line of plain text."""

import re
from itertools import zip_longest

from tutor.notation.markup import (
    INTEGRAL,
    Digits,
    Fenced,
    Fraction,
    Grid,
    Markup,
    Name,
    Operator,
    Root,
    Row,
    Script,
    Word,
    is_sum,
    items_of,
)

_LEAVES = (Digits, Name, Word)
_RAISED = str.maketrans("0123456789−+T", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺ᵀ")
_SPARE_SPACES = re.compile(r"(?= )(?:(?<=[ (/])|(?<=[^ ]−)|(?<=^−)|(?<=[=+×] −)) +")
_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


def to_unicode(markup: Markup) -> str:
    text = _text(markup)
    return _SPARE_SPACES.sub("", text).strip() if " " in text else text


def _text(markup: Markup) -> str:
    if isinstance(markup, _LEAVES):  # The commonest case, and twice as quick as matching it.
        return markup.text
    match markup:
        case Operator():
            if markup.spaced:
                return f" {markup.text} "
            return ", " if markup.text == "," else markup.text
        case Row():
            return "".join([_in_row(item, after) for item, after in zip_longest(markup.items, markup.items[1:])])
        case Fraction(top, bottom):
            over = f"({_text(top)})" if is_sum(top) or isinstance(items_of(top)[-1], Fraction) else _text(top)
            return f"{over}/{_grouped(bottom)}"
        case Script():
            return _scripted(markup.base, markup.below, markup.above)
        case Root(body):
            numbered = isinstance(body, Script) and body.above is None and isinstance(body.below, Digits)
            return f"√{_text(body)}" if numbered or isinstance(body, Digits | Name | Fenced) else f"√({_text(body)})"
        case Fenced(body, fences):
            return f"{fences[0]}{_text(body)}{fences[1]}"
        case Grid(rows):
            return "[" + "; ".join(", ".join(map(_text, cells)) for cells in rows) + "]"


def _in_row(item: Markup, after: Markup | None) -> str:
    if isinstance(item, _LEAVES):
        return item.text
    text = _text(item)
    if after is None or isinstance(after, Operator) or (isinstance(after, Word) and after.text[:1] in " °"):
        return text
    if isinstance(item, Fraction):
        return f"({text})"
    # Without a space, a letter would seem to belong to the subscript or the root before it.
    runs_on = isinstance(item, Root) or (isinstance(item, Script) and "_" in text and item.above is None)
    return f"{text} " if runs_on and not isinstance(after, Fenced) else text


def _grouped(markup: Markup) -> str:
    if items_of(markup)[0] == Name("∂"):
        return _text(markup)
    return f"({_text(markup)})" if isinstance(markup, Row | Fraction) else _text(markup)


def _scripted(base: Markup, below: Markup | None, above: Markup | None) -> str:
    if below is not None and above is not None and (base == INTEGRAL or isinstance(base, Fenced)):
        limits = f"{_text(below)} to {_text(above)}"
        return f"∫[{limits}] " if base == INTEGRAL else f"{_text(base)[:-1]}, from {limits}]"
    text = _text(base)
    if below is not None:
        lower = _text(below)
        text += lower.translate(_LOWERED) if lower.isdigit() else f"_{lower}"
    if above is not None:
        upper = _text(above)
        text += upper.translate(_RAISED) if re.fullmatch(r"−?\d+|T|\*", upper) else f"^({upper})"
    return text
