"""An influence line, and what a load placed on it gives."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from sympy import Expr

from tutor.algebra.curves import Curve, Piece
from tutor.algebra.exact import ONE, ZERO, is_zero, tidy, total
from tutor.algebra.functions import Function, function_of
from tutor.algebra.ordering import Ordering
from tutor.algebra.polynomials import Polynomial
from tutor.mechanics.span_loads import Force, LocalLoad, Strip
from tutor.model.quantities import Quantity
from tutor.model.units import Dimension
from tutor.notation.markup import Markup
from tutor.working.naming import label_of
from tutor.working.terms import NOTHING, Number, Term, Value, add_up, distance, term


@dataclass(frozen=True)
class Placed:
    """A load at its x along the deck."""

    load: LocalLoad
    left: bool = False  # Whether it stands just left of its place, where the line jumps there.
    name: str = ""
    passed: bool | None = None  # Whether it is left of a section at the same place, if that differs from `left`.

    def is_left_of(self, section: Expr, ordering: Ordering) -> bool:
        if side := ordering.compare(edges(self.load)[0], section):
            return side < 0
        return self.left if self.passed is None else self.passed


@dataclass(frozen=True)
class Key:
    """A named ordinate of a straight line, and the pieces that it lies on."""

    x: Expr
    value: Value
    pieces: tuple[Piece, ...]


@dataclass(frozen=True)
class Line:
    """A piece of no length at an end of the deck is for a load between that end and a section beside it."""

    quantity: Quantity
    curve: Curve
    sources: tuple[str, ...] = ()
    keys: tuple[Key, ...] = ()
    landmarks: tuple[Expr, ...] = ()  # Its corners and the supports, where the reader can see that it is zero.

    @property
    def dimension(self) -> Dimension:
        return per_load(self.quantity)

    def ordinate(self, x: Expr, left: bool = False) -> Term:
        piece = self.curve.piece_at(x, left)
        if piece.start == piece.end:
            return Number(piece.function(x))
        piece = spanning(self.curve).piece_at(x, left)
        if self.keys and is_zero(piece.function(x)):
            return NOTHING
        similar = self.by_similar_triangles(piece, x)
        return self.from_equation(piece, x) if similar is None else similar

    def from_equation(self, piece: Piece, x: Expr) -> Term:
        named = zip(self.curve.pieces, self.sources, strict=False)
        sources = tuple(name for each, name in named if each.function == piece.function)
        return put_in(piece.function, x, sources if len(self.sources) == len(self.curve.pieces) else self.sources)

    def zero_on(self, piece: Piece) -> Expr | None:
        sample = self.curve.ordering.sample
        within = (x for x in self.landmarks if sample(piece.start) <= sample(x) <= sample(piece.end))
        return next((x for x in within if is_zero(piece.function(x))), None)

    def by_similar_triangles(self, piece: Piece, x: Expr) -> Term | None:
        """From the named ordinates on a straight piece, if there are enough of them."""
        sample = self.curve.ordering.sample
        keys = sorted((key for key in self.keys if piece in key.pieces), key=lambda key: sample(key.x))
        if not keys:
            return None
        if here := next((key for key in keys if key.x == x), None):
            return here.value
        if piece.function.derivative() == Polynomial():
            return keys[0].value
        if (zero := self.zero_on(piece)) is not None:
            key = next(key for key in self.keys if piece in key.pieces)
            way = 1 if sample(key.x) > sample(zero) else -1
            return key.value * distance(way * (x - zero)) / distance(way * (key.x - zero))
        if len(keys) == 1:
            return None
        first, last = keys[0], keys[-1]
        return first.value + (last.value - first.value) * distance(x - first.x) / distance(last.x - first.x)


def per_load(quantity: Quantity) -> Dimension:
    return Dimension("influence ordinate", quantity.dimension.force - 1, quantity.dimension.length)


def line_label(quantity: Quantity) -> Markup:
    """Without the section's place, as x now says where the load is."""
    return label_of(replace(quantity, at=None, left=False))


def line_of(quantity: Quantity, parts: Iterable[tuple[Expr, Expr, Value]], ordering: Ordering) -> Line:
    """From the recorded equation of each stretch."""
    stretches = list(parts)
    pieces = tuple(Piece(start, end, function_of(equation.value)) for start, end, equation in stretches)
    return Line(quantity, Curve(pieces, ordering), tuple(equation.name for *_, equation in stretches if equation.name))


def put_in(function: Function, x: Expr, sources: tuple[str, ...] = ()) -> Term:
    """Fractions stay as they are in the equation: 3 × 5²/64, rather than a rounded coefficient."""
    if not isinstance(function, Polynomial):
        return Number(function(x), sources)
    terms: list[Term] = [Number(ZERO, sources)]
    for power, coefficient in enumerate(function.coefficients):
        as_fraction = coefficient.is_Rational and 1000 % coefficient.q and abs(coefficient.p) < 100 and power
        top, bottom = coefficient.as_numer_denom() if as_fraction else (coefficient, ONE)
        terms.append(term(top) * (distance(x) ** power if power else term(ONE)) / bottom)
    return add_up(terms)


def is_straight(piece: Piece) -> bool:
    return isinstance(piece.function, Polynomial) and piece.function.degree <= 1


def spanning(curve: Curve) -> Curve:
    """Without pieces of no length, and with neighbours that share an equation run together."""
    pieces: list[Piece] = []
    for piece in (piece for piece in curve.pieces if piece.start != piece.end):
        if pieces and pieces[-1].function == piece.function:
            pieces[-1] = replace(pieces[-1], end=piece.end)
        else:
            pieces.append(piece)
    return Curve(tuple(pieces), curve.ordering)


def corners(curve: Curve) -> list[Expr]:
    return [curve.start, *(piece.end for piece in spanning(curve).pieces)]


def between(curve: Curve, start: Expr, end: Expr) -> list[Piece]:
    curve = spanning(curve)
    first, last = (curve.pieces.index(piece) for piece in (curve.piece_at(start), curve.piece_at(end, left=True)))
    pieces = list(curve.pieces[first : last + 1])
    pieces[0] = replace(pieces[0], start=start)
    pieces[-1] = replace(pieces[-1], end=end)
    return pieces


def edges(load: LocalLoad) -> tuple[Expr, ...]:
    return (load.start, load.end) if isinstance(load, Strip) else (load.at,)


def moved(load: LocalLoad, distance: Expr) -> LocalLoad:
    if isinstance(load, Strip):
        return replace(load, start=tidy(load.start + distance), end=tidy(load.end + distance))
    return replace(load, at=tidy(load.at + distance))


def intensity(strip: Strip) -> Polynomial:
    slope = ZERO if strip.first == strip.last else (strip.last - strip.first) / (strip.end - strip.start)
    return Polynomial.of(strip.first, slope).composed(Polynomial.of(-strip.start, ONE))


def effect(curve: Curve, loads: Iterable[Placed]) -> Expr:
    """Forces times ordinates, UDLs times areas, and clockwise couples times slopes."""
    parts = []
    for placed in loads:
        load = placed.load
        if isinstance(load, Strip):
            covered = Curve(tuple(between(curve, load.start, load.end)), curve.ordering)
            parts.append(covered.times(intensity(load)).area())
            continue
        function = curve.piece_at(load.at, placed.left).function
        if isinstance(load, Force):
            parts.append(load.size * function(load.at))
        else:
            parts.append(load.size * function.derivative()(load.at))
    return total(parts)
