"""The ordinates at the corners of a straight influence line. All its others follow by similar triangles."""

from contextlib import nullcontext
from dataclasses import dataclass, replace

from sympy import Expr

from tutor.algebra.curves import Curve
from tutor.algebra.exact import is_zero, same
from tutor.hand_methods.influence.deck import Deck, KnownOrdinate
from tutor.hand_methods.influence.lines import Key, Line, corners, is_straight, spanning
from tutor.model.units import Dimension
from tutor.working.detail import EVERY_LEVEL
from tutor.working.prose import Prose, prose
from tutor.working.recorder import Working
from tutor.working.terms import Term, Value


@dataclass(frozen=True)
class Corner:
    x: Expr
    side: str  # "left" or "right" where the line jumps; otherwise empty.

    @property
    def left(self) -> bool:
        return self.side == "left"


def let_on_call(
    work: Working, name: str, formula: Term, dimension: Dimension, label: str, reason: str | Prose, symbols: bool = True
) -> Value:
    """A line that is written here, and is shown at any level of detail that uses its value."""
    value = work.let(name, formula, dimension, label=label, reason=reason, symbols=symbols, when_used=True)
    work.reveal([value.name])
    return value


def with_keys(deck: Deck, line: Line) -> Line:
    """Standard results first; then similar triangles; and the line's own equation for any corner that is left."""
    curve = spanning(line.curve)
    line = replace(line, landmarks=tuple(dict.fromkeys([*corners(curve), *deck.stations])))
    if line.keys or not all(map(is_straight, curve.pieces)):
        return line
    known: dict[Corner, KnownOrdinate] = {}
    for ordinate in deck.known_ordinates(line):
        height = curve.at(ordinate.x, ordinate.left)
        if not is_zero(height) and same(ordinate.formula.value, height):
            known.setdefault(_corner(curve, ordinate.x, ordinate.left), ordinate)
    every = (_corner(curve, x, left) for x in corners(curve) for left in (True, False))
    waiting = list(dict.fromkeys([*known, *(each for each in every if not is_zero(curve.at(each.x, each.left)))]))
    subscripts = [",".join(filter(None, (deck.name_of(corner.x), corner.side))) for corner in waiting]
    labels = dict(zip(waiting, deck.symbols.lettered(deck.ordinate_letter, subscripts), strict=True))
    while waiting:
        corner = next((each for each in waiting if each in known or _from_keys(line, each)), waiting[0])
        waiting.remove(corner)
        line = replace(line, keys=(*line.keys, _record_key(deck, line, corner, known.get(corner), labels[corner])))
    return line


def _corner(curve: Curve, x: Expr, left: bool) -> Corner:
    if same(curve.at(x, left=True), curve.at(x)):
        return Corner(x, "")
    return Corner(x, "left" if left else "right")


def _from_keys(line: Line, corner: Corner) -> Term | None:
    curve = spanning(line.curve)
    sides = (corner.left,) if corner.side else (True, False)
    found = (line.by_similar_triangles(curve.piece_at(corner.x, left), corner.x) for left in sides)
    return next((formula for formula in found if formula is not None), None)


def _record_key(deck: Deck, line: Line, corner: Corner, known: KnownOrdinate | None, label: str) -> Key:
    curve = spanning(line.curve)
    place = deck.name_of(corner.x)
    where = f"just {corner.side} of {place}" if corner.side else f"at {place}"
    reason = prose("Unit load {}", where)
    if known:
        formula = known.formula
        reason += known.remark
        if known.rule and deck.is_first_time(known.rule):
            with deck.work.only(*EVERY_LEVEL) if deck.asks_for_ordinates else nullcontext():
                deck.work.say(known.rule)
    elif (similar := _from_keys(line, corner)) is not None:
        formula = similar
    else:
        formula = line.from_equation(curve.piece_at(corner.x, corner.left), corner.x)
    name = "_".join(filter(None, (f"IL_{line.quantity.key}_at_{place}", corner.side)))
    value = let_on_call(deck.work, name, formula, line.dimension, label, reason, known is None or known.in_symbols)
    return key_at(curve, corner.x, corner.left, value)


def key_at(curve: Curve, x: Expr, left: bool, value: Value) -> Key:
    sides = (left,) if _corner(curve, x, left).side else (True, False)
    return Key(x, value, tuple(curve.piece_at(x, side) for side in sides))
