"""A thin shell with closed ends."""

from dataclasses import dataclass

from sympy import Expr


@dataclass(frozen=True)
class Shell:
    is_sphere: bool
    d: Expr  # Internal.
    t: Expr
    pressure: Expr
    length: Expr | None
    E: Expr | None
    nu: Expr | None
    efficiency: Expr | None  # Of the joints that the hoop stress pulls apart.
    circumferential_efficiency: Expr | None
