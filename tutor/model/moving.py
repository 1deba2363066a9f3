"""A load that rolls across a structure."""

from sympy import Expr

from tutor.model.quantities import Quantity
from tutor.model.units import LENGTH
from tutor.readonly import readonly

POSITION = Quantity("position", LENGTH)  # The x of the rolling load's left end.


@readonly
class Multiple:
    """One side of a condition: so many times a quantity, or with no quantity a plain value."""

    factor: Expr
    quantity: Quantity | None = None


@readonly
class Moving:
    """One of: wheels, a uniform load, a couple."""

    wheels: tuple[Expr, ...] = ()  # From left to right.
    gaps: tuple[Expr, ...] = ()
    reversible: bool = False
    udl: Expr | None = None
    length: Expr | None = None  # Without it, the uniform load may cover any parts.
    couple: Expr | None = None  # Clockwise.
    when: tuple[Multiple, Multiple] | None = None  # It stops where these two are equal.

    @property
    def covers_any_parts(self) -> bool:
        return self.udl is not None and self.length is None
