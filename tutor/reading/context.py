"""What is known while one file is being read: its units, and how its symbols compare."""

import re
from collections.abc import Mapping

from sympy import Expr

from tutor.algebra.exact import components, tidy
from tutor.algebra.ordering import Ordering
from tutor.errors import ProblemError
from tutor.model.problem import Conversion
from tutor.model.units import LENGTH, Dimension, Units
from tutor.notation.expressions import working_form
from tutor.notation.unicode import to_unicode
from tutor.reading.expressions import parse_expression
from tutor.reading.nodes import Node
from tutor.reading.units import conversion_factor, split_unit


class Context:
    def __init__(self, units: Units, ordering: Ordering | None = None) -> None:
        self.units = units
        self.ordering = ordering or Ordering()
        self.conversions: list[Conversion] = []
        self.dimensions: dict[str, Dimension] = {}  # Of the symbols, where a value such as 2W shows it.

    def value(self, node: Node, dimension: Dimension, special: Mapping[str, Expr] | None = None) -> Expr:
        """The node's value in the problem's units."""
        with node.blamed():
            return self.parse(node.text(), dimension, node.key, special)

    def parse(self, text: str, dimension: Dimension, name: str = "", special: Mapping[str, Expr] | None = None) -> Expr:
        expression, unit = split_unit(text, dimension)
        typed = parse_expression(expression, special)
        if len(parts := components(typed)) == 1 and (part := next(iter(parts))).is_Symbol:
            self.dimensions.setdefault(part.name, dimension)
        if unit is None or (factor := conversion_factor(unit, self.units, dimension)) == 1:
            return typed
        conversion = Conversion(name, typed, unit.text, tidy(typed * factor), dimension)
        if name and conversion not in self.conversions:
            self.conversions.append(conversion)
        return conversion.value

    def positive(self, node: Node, dimension: Dimension) -> Expr:
        value = self.value(node, dimension)
        if not self.require(value):
            raise node.error(f"'{node.key}' must be greater than zero, but it is {node.text()}.")
        return value

    def require(self, value: Expr, or_zero: bool = False) -> bool:
        """Whether the value can be positive. If that depends on symbols, it is from now on taken to be so."""
        sign = self.ordering.known_sign(value)
        if sign is None:
            self.ordering = self.ordering.assuming(value)
        return sign is None or sign > 0 or (or_zero and sign == 0)

    def within(self, place: Expr, start: Expr, end: Expr, what: str) -> Expr:
        """The place, which must lie from start to end."""
        if not (self.require(place - start, or_zero=True) and self.require(end - place, or_zero=True)):
            here, first, last = (self.shown(value) for value in (place, start, end))
            raise ProblemError(f"The position {here} is off {what}, which runs from {first} to {last}.")
        return place

    def shown(self, length: Expr) -> str:
        return to_unicode(working_form(length)) + (f" {self.units.length}" if length.is_number and length != 0 else "")

    def assume(self, node: Node) -> None:
        """One entry of `assume`, such as a < b < L/2."""
        parts = re.split(r"(<=?|>=?|[≤≥])", node.text())
        if len(parts) < 3:
            raise node.error(f"'{node.text()}' is not a comparison.", "Write it like 'assume: [a < L/2]'.")
        with node.blamed():
            sides = [self.parse(part.strip(), LENGTH) for part in parts[::2]]
        for left, mark, right in zip(sides, parts[1::2], sides[1:], strict=False):
            if not self.require(right - left if mark[0] in "<≤" else left - right):
                raise node.error(f"'{node.text()}' cannot hold, given that symbols are positive and the rest.")
