"""The things a problem can ask for."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import field, replace
from typing import TypeAlias

from sympy import Expr

from tutor.model.structure import End
from tutor.model.units import (
    CIRCULAR_FREQUENCY,
    DEFLECTION,
    FORCE,
    FREQUENCY,
    MOMENT,
    RATIO,
    ROTATION,
    STIFFNESS,
    TIME,
    Dimension,
)
from tutor.readonly import readonly

EXTREMES = ("max", "min", "argmax", "argmin")
COUNTS = ("Ds", "Dse", "Dsi", "Ds_vertical", "Dk", "Dk_rigid", "stable")
DIMENSIONS = {"V": FORCE, "H": FORCE, "F": FORCE, "SF": FORCE, "AF": FORCE, "M": MOMENT, "BM": MOMENT, "FEM": MOMENT,
              "DF": RATIO, "dv": DEFLECTION, "dh": DEFLECTION, "theta": ROTATION}  # fmt: skip
VIBRATION = {"k_eq": STIFFNESS, "omega": CIRCULAR_FREQUENCY, "frequency": FREQUENCY, "period": TIME,
             "omega_2": CIRCULAR_FREQUENCY, "frequency_2": FREQUENCY, "period_2": TIME,
             "mode_shape": RATIO, "mode_shape_2": RATIO}  # fmt: skip
MOMENT_IN_WORDS = re.compile(r"(?P<which>support |bending )?moment (?:at|over) (?P<place>.+)", re.IGNORECASE)


@readonly
class Quantity:
    """`M_BA` has the name M and an end; `V_A` a joint; `BM@7` a place; `max(BM)` is the name max, `of` BM.

    A symbol of the problem, such as `W`, has the name "symbol". One that is made from others, such as a resultant,
    has a `formula`. One of a case has the name "case", the case's name as its `index`, and is `of` that quantity.
    """

    name: str
    dimension: Dimension = RATIO
    joint: str | None = None
    end: End | None = None
    at: Expr | None = None
    left: bool = False  # Just left of `at`, where the value jumps there.
    of: Quantity | None = None
    index: str | None = None  # Any other subscript: the 2 of contraflexure_2, or the symbol's own name.
    text: str = field(default="", compare=False)  # In the spelling of the manual, with its place as typed.
    formula: Formula | None = None
    typed: str = field(default="", compare=False)  # As it stands in `find`, perhaps by another name.
    words: str = field(default="", compare=False)  # What it is, where only its reader can say.

    @property
    def parts(self) -> tuple[Quantity, ...]:
        """Those in its formula."""
        leaves = leaves_of(self.formula) if self.formula else ()
        return tuple(dict.fromkeys(leaf for leaf in leaves if isinstance(leaf, Quantity)))

    @property
    def key(self) -> str:
        """Its one spelling, which is also the name of its value in the working."""
        if self.name == "symbol":
            return str(self.index)
        if self.formula is not None and self.name == "combination":
            return _spelt(self.formula)
        if self.name == "in_unit":
            return f"{self.parts[0].key} in {self.index}"
        if self.name == "case" and self.of:
            return f"{self.index}.{self.of.key}"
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
        return self.typed or self.text or self.key


@readonly
class Given:
    """A symbol, or a value of the file, in a formula. With no name, it is a number that was typed with a unit."""

    name: str
    value: Expr
    dimension: Dimension | None = None  # None if the file does not show what it measures.


@readonly
class Formula:
    """It keeps the shape that it was typed in. The operator is one of + * / ^, a minus sign, or a function's name."""

    operator: str
    operands: tuple[Operand, ...]


Operand: TypeAlias = Formula | Quantity | Given | Expr


def leaves_of(operand: Operand) -> Iterator[Operand]:
    if isinstance(operand, Formula):
        for each in operand.operands:
            yield from leaves_of(each)
    else:
        yield operand


def plain_quantities(
    quantities: Iterable[Quantity], is_kept_whole: Callable[[Quantity], bool] | None = None
) -> tuple[Quantity, ...]:
    """What a method must find, each once."""
    found: list[Quantity] = []
    for quantity in quantities:
        is_plain = quantity.formula is None or (is_kept_whole and is_kept_whole(quantity))
        found += [quantity] if is_plain else plain_quantities(quantity.parts, is_kept_whole)
    return tuple(dict.fromkeys(found))


def givens_in(quantities: Iterable[Quantity]) -> list[Given]:
    found: list[Given] = []
    for quantity in quantities:
        leaves = leaves_of(quantity.formula) if quantity.formula else ()
        found += [leaf for leaf in leaves if isinstance(leaf, Given)] + givens_in(quantity.parts)
    return found


def with_parts(quantity: Quantity, change: Callable[[Quantity | Given], Quantity | Given]) -> Quantity:
    """With the change made to everything named in its formula, and then to itself."""

    def changed(operand: Operand) -> Operand:
        if isinstance(operand, Formula):
            return replace(operand, operands=tuple(map(changed, operand.operands)))
        if isinstance(operand, Quantity):
            return with_parts(operand, change)
        return change(operand) if isinstance(operand, Given) else operand

    if quantity.formula:
        operands = tuple(map(changed, quantity.formula.operands))
        quantity = replace(quantity, formula=replace(quantity.formula, operands=operands))
    whole = change(quantity)
    assert isinstance(whole, Quantity)
    return whole


def _spelt(operand: Operand, is_inner: bool = False) -> str:
    if isinstance(operand, Quantity):
        return operand.key
    if not isinstance(operand, Formula):
        return operand.name or str(operand.value) if isinstance(operand, Given) else str(operand)
    if operand.operator.isalpha() or not operand.operands[1:]:
        return f"{operand.operator}({', '.join(map(_spelt, operand.operands))})"
    text = operand.operator.join(_spelt(each, is_inner=True) for each in operand.operands)
    return f"({text})" if is_inner else text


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
