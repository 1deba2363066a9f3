"""A value that a question gives: a number with its unit, or a symbol. `measures.py` reads them from the text."""

import re
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property

from sympy import Expr

from tutor.algebra.exact import tidy
from tutor.model.units import Dimension, Units
from tutor.reading.expressions import names_in, parse_expression
from tutor.reading.units import Unit


@dataclass(frozen=True)
class Value:
    size: str  # As a problem file would have it.
    unit: Unit | None
    sort: str  # Such as length or force.
    remark: str = ""  # For the student, if the size had to be guessed.

    @property
    def text(self) -> str:
        return f"{self.size} {self.unit.text}" if self.unit else self.size

    @property
    def is_symbolic(self) -> bool:
        return bool(names_in(self.size))

    @cached_property
    def number(self) -> Expr:
        """Without its unit."""
        return parse_expression(self.size)

    @cached_property
    def amount(self) -> Expr:
        """In kN and m."""
        if self.unit is None:
            return self.number
        force, length, *_ = self.unit.powers
        return tidy(self.number * self.unit.size / Units().size(Dimension("value", force, length)))

    def negated(self) -> "Value":
        return replace(self, size=self.size[1:] if self.size.startswith("-") else f"-{self.size}")

    def in_the_unit_of(self, other: "Value") -> "Value":
        return replace(self, unit=other.unit, sort=other.sort)


def written(value: Expr) -> str:
    """As a problem file would have it: a decimal if that is exact."""
    if value.is_Rational and 10**9 % value.q == 0:
        return f"{Decimal(value.p) / value.q:f}"
    formula = str(value).replace("**", "^")
    return re.sub(r"(?<=\d)\*(?=[A-DF-Za-df-z])", "", formula)  # `2*L` is `2L`, but `2*E` might be read as a power.


def as_a_power_of_ten(value: Value) -> Value:
    """For a 105 that can only be 10⁵."""
    remark = f"'{value.text}' is read as 10^{value.size[2:]}, a power that lost its raising."
    return replace(value, size=f"1e{value.size[2:]}", remark=remark)
