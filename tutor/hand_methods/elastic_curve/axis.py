"""The direction in which a method measures along the beam."""

from dataclasses import dataclass

from sympy import Expr, Symbol

from tutor.algebra.exact import ZERO, X, tidy
from tutor.model.units import LENGTH
from tutor.notation.names import symbol_markup
from tutor.working.terms import Value


@dataclass(frozen=True)
class Axis:
    """A distance from `origin`, to the right unless `is_reversed`. By default it is the problem's own x."""

    origin: Expr = ZERO
    symbol: Symbol = X
    is_reversed: bool = False

    @property
    def letter(self) -> str:
        return str(self.symbol.name)

    @property
    def running(self) -> Value:
        return Value(symbol_markup(self.letter), self.symbol, LENGTH)

    def place(self, x: Expr) -> Expr:
        """From the problem's x to this axis."""
        return tidy(self.origin - x if self.is_reversed else x - self.origin)

    def x_at(self, place: Expr) -> Expr:
        """From this axis to the problem's x."""
        return tidy(self.origin - place if self.is_reversed else self.origin + place)
