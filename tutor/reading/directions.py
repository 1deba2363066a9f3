"""Directions as people write them beside a value: `10 up`, `15 kN m (acw)`, `45 kN (C)`."""

import re
from dataclasses import replace

from sympy import Expr

from tutor.algebra.exact import is_zero, tidy
from tutor.model.geometry import DOWN, LEFT, RIGHT, UP, Vector, heading
from tutor.model.structure import End, Member
from tutor.model.units import ANGLE, Dimension
from tutor.reading.context import Context
from tutor.reading.nodes import Fields, Node, suggestion
from tutor.reading.words import direction_named, split_direction

_VECTORS = {"down": DOWN, "up": UP, "left": LEFT, "right": RIGHT}
_TURNS = {"clockwise": 1, "anticlockwise": -1}
_NORMAL = ("normal", "perpendicular")


def is_normal(fields: Fields) -> bool:
    return "dir" in fields and fields["dir"].text().lower() in _NORMAL


def normal_to(along: Vector, context: Context) -> Vector:
    """Square to a member, pressing on its upper side; or on its left side, if it is upright."""
    rightward = context.ordering.sign(along.x)
    if rightward == 0:
        return RIGHT
    return along.clockwise if rightward > 0 else -along.clockwise


def remark_if_lengthwise(fields: Fields, member: Member, name: End, context: Context) -> None:
    """A load on a column is usually wind, but with no direction it acts down."""
    if "dir" not in fields and member.through is None and is_zero(member.chord.x):
        context.remark(f"The load on {name} acts down, along the member. For a side load, add 'dir: right'.")


def read_direction(fields: Fields, context: Context) -> Vector:
    """The key `dir`: a word, or degrees anticlockwise from +x."""
    if "dir" not in fields:
        return DOWN
    node = fields["dir"]
    text = node.text()
    if (word := direction_named(text)) in _VECTORS:
        return _VECTORS[word]
    is_word = text[:1].isalpha() and text not in context.givens
    if is_word or not (angle := context.value(node, ANGLE)).is_number:
        raise node.error(f"'{text}' is not a direction here.", suggestion(text, [*_VECTORS, "an angle in degrees"]))
    direction = heading(angle)
    if direction.y > 0:
        context.remark(
            f"'dir: {text}' is measured anticlockwise from the right, so that load acts upward. "
            f"For the same slope downward, write 'dir: -{text}'."
        )
    return direction


def read_along(
    node: Node, dimension: Dimension, fields: Fields, context: Context, special: dict[str, Expr] | None = None
) -> tuple[Expr, Vector | None]:
    """The size of a force or a movement, and its direction if a word beside the size gives one."""
    size, word = _size_and_word(node, dimension, fields, context, special)
    if word is not None and word not in _VECTORS:
        raise node.error(f"'{word}' is not a direction for '{node.key}'.", "Say up, down, left or right.")
    return size, _VECTORS.get(word or "")


def read_directed(node: Node, dimension: Dimension, fields: Fields, context: Context) -> tuple[Expr, Vector]:
    """The size of a force or a movement, and its direction however that is given."""
    size, direction = read_along(node, dimension, fields, context)
    return size, direction or read_direction(fields, context)


def read_turning(node: Node, dimension: Dimension, fields: Fields, context: Context) -> Expr:
    """A couple or a rotation, clockwise positive."""
    if "dir" in fields and split_direction(context.spelt_out(node.text()))[1] is None:
        word = direction_named(fields["dir"].text())
        if word is None:
            raise node.error(f"'{fields['dir'].text()}' is not a way to turn.", "Say clockwise or anticlockwise.")
        node = replace(node, content=f"{node.text()} {word}")
    size, word = _size_and_word(node, dimension, fields, context, None)
    if word is not None and word not in _TURNS:
        raise node.error(f"'{word}' is not a direction for '{node.key}'.", "Say clockwise or anticlockwise.")
    return tidy(size * _TURNS[word or "clockwise"])


def _size_and_word(
    node: Node, dimension: Dimension, fields: Fields, context: Context, special: dict[str, Expr] | None
) -> tuple[Expr, str | None]:
    text, word = split_direction(context.spelt_out(node.text()))
    if word is None:
        return context.value(node, dimension, special), None
    if "dir" in fields and direction_named(fields["dir"].text()) != word:
        raise node.error(f"'{node.text()}' and 'dir: {fields['dir'].text()}' give two directions.", "Keep one.")
    if re.match("[-−–]", text):
        text = text[1:].strip()
        context.remark(f"'{node.text()}' has both a minus sign and a direction. It is read as {text} {word}.")
    with node.blamed():
        return context.parse(text, dimension, node.key, special), word
