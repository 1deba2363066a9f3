"""A close-coiled helical spring."""

from dataclasses import dataclass

from sympy import Expr

from tutor.kinds.elasticity import or_symbol

LETTERS = {"mean_diameter": "D", "wire": "d", "turns": "n", "G": "G", "load": "W"}


@dataclass(frozen=True)
class Spring:
    """A value is None if the file leaves it out."""

    mean_diameter: Expr | None
    wire: Expr | None
    turns: Expr | None
    G: Expr | None
    load: Expr | None
    index: Expr | None = None  # D/d, where the file gives the mean diameter as a multiple of an unknown wire.
    conditions: tuple[str, ...] = ()  # The quantities that `such_that` gives, as they are typed.

    def value(self, key: str) -> Expr:
        """Its usual letter, if it is left out."""
        return or_symbol(getattr(self, key), LETTERS[key])
