"""The direction in which a method measures along the beam."""

from dataclasses import dataclass

from sympy import Expr, Symbol

from tutor.algebra.exact import X, tidy
from tutor.model.units import LENGTH
from tutor.notation.names import symbol_markup
from tutor.working.terms import Value


@dataclass(frozen=True)
class Axis:
    """The problem's own x; or a distance leftward from the place `leftward_from`."""

    leftward_from: Expr | None = None
    symbol: Symbol = X

    @property
    def is_reversed(self) -> bool:
        return self.leftward_from is not None

    @property
    def letter(self) -> str:
        return str(self.symbol.name)

    @property
    def running(self) -> Value:
        return Value(symbol_markup(self.letter), self.symbol, LENGTH)

    def place(self, x: Expr) -> Expr:
        """From the problem's x to this axis, or back again."""
        return x if self.leftward_from is None else tidy(self.leftward_from - x)
