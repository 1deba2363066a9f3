"""Piecewise functions along a member, with their extremes and changes of sign."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from itertools import pairwise

from sympy import Expr

from tutor.algebra.exact import ONE, ZERO, X, is_approximate, tidy, total
from tutor.algebra.functions import Formula, Function, add, multiply
from tutor.algebra.integration import plain_logs
from tutor.algebra.ordering import Ordering
from tutor.algebra.polynomials import Polynomial
from tutor.algebra.roots import roots_between
from tutor.algebra.tapers import limit_at
from tutor.readonly import readonly


@readonly
class Piece:
    start: Expr
    end: Expr
    function: Function


@readonly
class Spot:
    """A place on a curve and the value there."""

    x: Expr
    value: Expr


@readonly
class SignedStretch:
    """A length over which a curve keeps one sign."""

    start: Expr
    end: Expr
    sign: int


@readonly
class Curve:
    pieces: tuple[Piece, ...]  # From left to right, each starting where the last one ends.
    ordering: Ordering

    @property
    def start(self) -> Expr:
        return self.pieces[0].start

    @property
    def end(self) -> Expr:
        return self.pieces[-1].end

    @property
    def vanishes(self) -> bool:
        return all(piece.function == Polynomial() for piece in self.pieces)

    def piece_at(self, x: Expr, left: bool = False) -> Piece:
        """The piece that holds x; at a break, the one to its right unless `left`."""
        known = [self.ordering.known_sign(x - piece.end) for piece in self.pieces[:-1]]
        passed = max((index + 1 for index, sign in enumerate(known) if sign == 1), default=0)
        for piece in self.pieces[passed:-1]:
            if self.ordering.compare(x, piece.end) < left:
                return piece
        return self.pieces[-1]

    def at(self, x: Expr, left: bool = False) -> Expr:
        return plain_logs(self.piece_at(x, left).function(x))

    def map(self, change: Callable[[Function], Function]) -> Curve:
        return Curve(tuple(Piece(p.start, p.end, change(p.function)) for p in self.pieces), self.ordering)

    def scaled(self, factor: Expr) -> Curve:
        return self.map(lambda function: function.scaled(factor))

    def plus(self, other: Function) -> Curve:
        return self.map(lambda function: add(function, other))

    def times(self, other: Function) -> Curve:
        return self.map(lambda function: multiply(function, other))

    def combined(self, other: Curve, operation: Callable[[Function, Function], Function] = add) -> Curve:
        """The two curves added, or joined by another operation, piece by piece over the same stretch."""
        breaks = self.ordering.sorted([self.start, *(piece.end for piece in self.pieces + other.pieces)])
        pieces = (
            Piece(start, end, operation(self.piece_at(start).function, other.piece_at(start).function))
            for start, end in zip(breaks, breaks[1:], strict=False)
        )
        return Curve(tuple(pieces), self.ordering)

    def derivative(self) -> Curve:
        return self.map(lambda function: function.derivative())

    def running_integral(self, first_value: Expr = ZERO, finite_part: bool = False) -> Curve:
        """`finite_part` leaves out what grows without limit where a rigidity is zero, as `limit_at` does."""
        pieces: list[Piece] = []
        for piece in self.pieces:
            value = pieces[-1].function(piece.start) if pieces else first_value
            primitive = self._antiderivative(piece)
            constant = plain_logs(value - _value_at(primitive, piece.start, finite_part))
            pieces.append(Piece(piece.start, piece.end, add(primitive, Polynomial.of(constant))))
        return Curve(tuple(pieces), self.ordering)

    def area(self, finite_part: bool = False) -> Expr:
        areas = []
        for piece in self.pieces:
            primitive = self._antiderivative(piece)
            areas.append(_value_at(primitive, piece.end, finite_part) - _value_at(primitive, piece.start, finite_part))
        return plain_logs(total(areas))

    def _antiderivative(self, piece: Piece) -> Function:
        # Finite parts add up only if every integral over a member takes the same logarithm.
        end = self.end if piece.start == 0 else piece.end
        return piece.function.antiderivative((piece.start, end))

    def shifted(self, distance: Expr) -> Curve:
        if distance == 0:
            return self
        back = Polynomial.of(-distance, ONE)
        pieces = (
            Piece(tidy(p.start + distance), tidy(p.end + distance), p.function.composed(back)) for p in self.pieces
        )
        return Curve(tuple(pieces), self.ordering)

    def mirrored(self) -> Curve:
        """The same values, with x measured from the other end."""
        flip = Polynomial.of(self.start + self.end, -ONE)
        pieces = (Piece(flip(p.end), flip(p.start), p.function.composed(flip)) for p in reversed(self.pieces))
        return Curve(tuple(pieces), self.ordering)

    def turning_points(self, piece: Piece) -> list[Expr]:
        return roots_between(piece.function.derivative(), piece.start, piece.end, self.ordering)

    def candidates(self) -> list[Spot]:
        """Everywhere an extreme can be: both ends of each piece, and its turning points."""
        spots = (
            Spot(x, plain_logs(piece.function(x)))
            for piece in self.pieces
            for x in (piece.start, *self.turning_points(piece), piece.end)
        )
        return list(dict.fromkeys(spots))

    def extreme(self, greatest: bool) -> Spot:
        return extreme_of(self.candidates(), greatest, self.ordering)

    def signed_stretches(self) -> list[SignedStretch]:
        """The longest unbroken stretches that are positive or negative, from left to right."""
        stretches: list[SignedStretch] = []
        for piece in self.pieces:
            roots = roots_between(piece.function, piece.start, piece.end, self.ordering)
            for start, end in pairwise([piece.start, *roots, piece.end]):
                sign = self._sign_within(piece.function, start, end)
                if stretches and stretches[-1].end == start and stretches[-1].sign == sign:
                    start = stretches.pop().start
                if sign:
                    stretches.append(SignedStretch(start, end, sign))
        return stretches

    def sign_changes(self) -> list[Expr]:
        """Where the curve passes from one side of zero to the other, by crossing or by a jump."""
        return [before.end for before, after in pairwise(self.signed_stretches()) if before.sign != after.sign]

    def _sign_within(self, function: Function, start: Expr, end: Expr) -> int:
        """An end is simpler than the middle; but at a root found in decimals, the value is only rounding error."""
        for x in (start, end):
            if not is_approximate(x) and (sign := self.ordering.known_sign(function(x))):
                return sign
        return self.ordering.sign(function((start + end) / 2))


def _value_at(function: Function, x: Expr, finite_part: bool) -> Expr:
    if finite_part and isinstance(function, Formula):
        return limit_at(function.expression, X, x, finite_part)
    return function(x)


def extreme_of(spots: list[Spot], greatest: bool, ordering: Ordering) -> Spot:
    """Of equal extremes, the first."""
    return spots[ordering.greatest([spot.value if greatest else -spot.value for spot in spots])]


def joined(curves: Iterable[Curve]) -> Curve:
    """Curves that follow one another, as one."""
    parts = list(curves)
    return Curve(tuple(piece for curve in parts for piece in curve.pieces), parts[0].ordering)
