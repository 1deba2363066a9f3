"""The things a problem can ask for."""

from __future__ import annotations

import re
from dataclasses import dataclass, field

from sympy import Expr, Symbol

from tutor.algebra.exact import variable
from tutor.model.structure import End
from tutor.model.units import DEFLECTION, FORCE, MOMENT, RATIO, ROTATION, Dimension

EXTREMES = ("max", "min", "argmax", "argmin")
COUNTS = ("Ds", "Dse", "Dsi", "Ds_vertical", "Dk", "Dk_rigid", "stable")
DIMENSIONS = {"V": FORCE, "H": FORCE, "F": FORCE, "SF": FORCE, "AF": FORCE, "M": MOMENT, "BM": MOMENT, "FEM": MOMENT,
              "DF": RATIO, "dv": DEFLECTION, "dh": DEFLECTION, "theta": ROTATION}  # fmt: skip
MOMENT_IN_WORDS = re.compile(r"(?P<which>support |bending )?moment (?:at|over) (?P<place>.+)", re.IGNORECASE)


@dataclass(frozen=True)
class Quantity:
    """`M_BA` has the name M and an end; `V_A` a joint; `BM@7` a place; `max(BM)` is the name max, `of` BM.

    A symbol of the problem, such as `W`, has the name "symbol". One that is made from others, such as a resultant,
    has a `formula` in which `stand_in(n)` is the nth of its `parts`.
    """

    name: str
    dimension: Dimension = RATIO
    joint: str | None = None
    end: End | None = None
    at: Expr | None = None
    left: bool = False  # Just left of `at`, where the value jumps there.
    of: Quantity | None = None
    index: str | None = None  # Any other subscript: the 2 of contraflexure_2, or the symbol's own name.
    text: str = field(default="", compare=False)  # As typed.
    formula: Expr | None = None
    parts: tuple[Quantity, ...] = ()

    @property
    def key(self) -> str:
        """Its one spelling, which is also the name of its value in the working."""
        if self.name == "symbol":
            return str(self.index)
        if self.formula is not None and self.name == "combination":
            return str(self.formula.xreplace({stand_in(n): Symbol(part.key) for n, part in enumerate(self.parts)}))
        subscript = self.joint or self.end or self.index
        key = f"{self.name}_left" if self.left else self.name
        if subscript:
            key += f"_{subscript}"
        if self.of:
            key += f"({self.of.key})"
        if self.at is not None:
            key += f"@{_place(self.at)}"
        return key

    def __str__(self) -> str:
        return self.text or self.key


def stand_in(index: int) -> Symbol:
    return variable(f"part{index}")


def combination(formula: Expr, parts: tuple[Quantity, ...], dimension: Dimension, text: str) -> Quantity:
    return Quantity("combination", dimension, text=text, formula=formula, parts=parts)


def of_joint(name: str, joint: str) -> Quantity:
    """A reaction (V, H, M) or a movement (dv, dh, theta)."""
    return Quantity(name, DIMENSIONS[name], joint=joint)


def of_end(name: str, end: End, at: Expr | None = None, left: bool = False) -> Quantity:
    """M, F, FEM, DF or theta at a member's end; or, with `at`, BM, SF, AF or a movement that far from it."""
    return Quantity(name, DIMENSIONS[name], end=end, at=at, left=left)


def _place(at: Expr) -> str:
    if at.is_Float or (at.is_Rational and 10**6 % at.q == 0):
        return f"{float(at):.12g}"
    return str(at).replace("**", "^").replace("*", "").replace(" ", "")
