"""An arch from A to B."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

from sympy import Expr

from tutor.algebra.exact import ZERO
from tutor.model.axis import Axis
from tutor.model.loads import SpanLoad
from tutor.model.single_span import SingleSpan


@dataclass(frozen=True)
class Tie:
    AE: Expr | None = None  # None if it does not stretch.
    alpha: Expr = ZERO  # Zero if it keeps its temperature while the rib warms.


@dataclass(frozen=True, kw_only=True)
class Arch(SingleSpan):
    circular: bool
    hinges: int
    rise: Expr  # Of the crown, above A.
    EI: Expr  # At the crown.
    AE: Expr | None = None  # None if rib shortening is left out.
    third_hinge: Expr | None = None  # Its x, if it is not at the crown.
    tie: Tie | None = None
    alpha: Expr = ZERO
    temperature: Expr = ZERO
    spread: Expr = ZERO  # How far the supports move apart.

    @cached_property
    def axis(self) -> Axis:
        return Axis.through(self.span, self.rise, self.level_B, self.circular, self.ordering)

    @property
    def hinge_at(self) -> Expr:
        return self.axis.crown_at if self.third_hinge is None else self.third_hinge

    @property
    def is_strained(self) -> bool:
        return bool(self.temperature != 0 or self.spread != 0)

    def under(self, *loads: SpanLoad) -> Arch:
        return replace(self, loads=loads, temperature=ZERO, spread=ZERO)
