"""Sentences with mathematics in them."""

import re
from functools import cached_property
from typing import TypeAlias

from sympy import Expr

from tutor.model.units import Dimension, Units
from tutor.notation.amounts import amount
from tutor.notation.expressions import working_form
from tutor.notation.markup import Markup
from tutor.notation.names import maths
from tutor.notation.unicode import to_unicode
from tutor.readonly import readonly
from tutor.working.terms import Term, Value
from tutor.working.writing import Stage, write


@readonly
class Prose:
    parts: tuple[str | Markup, ...] = ()

    def __bool__(self) -> bool:
        return any(self.parts)

    def __str__(self) -> str:
        return self._text

    @cached_property
    def _text(self) -> str:
        """A table measures each cell several times before it writes it."""
        return "".join(part if isinstance(part, str) else to_unicode(part) for part in self.parts)

    def __add__(self, other: "Prose | str") -> "Prose":
        return Prose((*self.parts, *prose(other).parts))


Slot: TypeAlias = str | Prose | Markup | Term | Expr | tuple[Expr, Dimension]
_NO_WORDS = Prose()


def prose(text: str | Prose, *slots: Slot, units: Units | None = None) -> Prose:
    """Our own sentence: `$...$` holds mathematics, and each `{}` takes the next slot.

    A Value appears as its number and unit, as does a pair (expression, dimension); any other term as its formula.
    Users' words go in slots or straight into `Prose`, where they are never read for marks.
    """
    if isinstance(text, Prose):
        return text
    if not text:
        return _NO_WORDS
    if "$" not in text and "{}" not in text:
        return Prose((text,))
    parts: list[str | Markup] = []
    waiting = iter(slots)
    for piece in re.split(r"(\$[^$]+\$|\{\})", text):
        if piece == "{}":
            parts += _filled(next(waiting), units or Units())
        elif piece:
            parts.append(maths(piece[1:-1]) if piece[0] == "$" else piece)
    return Prose(tuple(parts))


def _filled(slot: Slot, units: Units) -> tuple[str | Markup, ...]:
    if isinstance(slot, Prose):
        return slot.parts
    if isinstance(slot, Value):
        return (amount(slot.value, slot.dimension, units),)
    if isinstance(slot, tuple):
        return (amount(slot[0], slot[1], units),)
    if isinstance(slot, Term):
        return (write(slot, Stage.SYMBOLS),)
    return (working_form(slot),) if isinstance(slot, Expr) else (slot,)


def series(items: list[Prose], between: str = ", ", last: str = " and ") -> Prose:
    """Joined as in a sentence: 'A, B and C'."""
    parts: list[str | Markup] = []
    for index, item in enumerate(items):
        if index > 0:
            parts.append(last if index == len(items) - 1 else between)
        parts += item.parts
    return Prose(tuple(parts))


def written(text: str) -> Prose:
    """A question or explanation from the bank: only `$...$` has any meaning in it."""
    pieces = re.split(r"\$([^$]{1,200})\$", text)
    return Prose(tuple(maths(piece) if index % 2 else piece for index, piece in enumerate(pieces) if piece))
