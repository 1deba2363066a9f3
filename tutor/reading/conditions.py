"""The key `such_that`: a condition whose two sides may each be a value, a quantity or an expression in quantities."""

from typing import Protocol

from sympy import Expr

from tutor.errors import ProblemError
from tutor.model.quantities import Formula, Quantity
from tutor.reading.context import Context
from tutor.reading.expressions import names_in
from tutor.reading.formula_units import is_one_number, refuse_if_unlike
from tutor.reading.nodes import Node
from tutor.reading.words import split_direction

MOST_CONDITIONS = 4
_WAYS = {
    name: ways  # What a positive value means, and a negative one.
    for names, ways in (
        ("V", ("up", "down")), ("dv", ("down", "up")), ("H dh", ("right", "left")), ("BM", ("sagging", "hogging")),
        ("M theta", ("clockwise", "anticlockwise")), ("F AF", ("tension", "compression")),
    )
    for name in names.split()
}  # fmt: skip


class Sides(Protocol):
    def left_side(self, text: str) -> Quantity: ...

    def right_side(self, text: str) -> Quantity | None:
        """None if the text is an ordinary value."""


def read_condition(pair: tuple[Node, Node], sides: Sides, context: Context) -> tuple[Quantity, Quantity | Expr]:
    with pair[0].blamed():
        left = sides.left_side(pair[0].text())
        if not is_one_number(left):
            raise ProblemError(f"'{left}' is not one number, so it cannot stand in a condition.")
    with pair[1].blamed():
        size, word = split_direction(pair[1].text())
        if left.name == "in_unit":
            unit, left = left.index, left.parts[0]
            if not names_in(size):  # L/360 is a length already.
                size = f"({size.rstrip(' %')})/100" if unit == "%" else f"{size.rstrip(' °')} {unit}"
        if word is not None:
            return left, _directed(size, word, left, context)
        right = sides.right_side(size)
        if not size.startswith(("-", "−")):
            left, right = _in_size(left), right and _in_size(right)
        if right is None:
            return left, context.parse(size, left.dimension, "such_that")
        refuse_if_unlike(left.formula or left, right.formula or right, f"{left}: {right}")
        return left, right


def _in_size(side: Quantity) -> Quantity:
    """A question that limits "the maximum moment" means its size."""
    inner = side.of if side.name == "case" and side.of else side
    if inner.name != "largest":
        return side
    return Quantity("combination", side.dimension, text=str(side), formula=Formula("abs", (side,)), words=side.words)


def _directed(size: str, word: str, left: Quantity, context: Context) -> Expr:
    inner = left.parts[0] if left.name == "largest" else left
    while inner.of:
        inner = inner.of
    ways = list(_WAYS.get(inner.name, ()))
    if word not in ways:
        raise ProblemError(f"The direction '{word}' does not fit {left}.", "Use a sign.")
    value = context.parse(size.lstrip("-−"), left.dimension, "such_that")
    return value if word == ways[0] else -value
