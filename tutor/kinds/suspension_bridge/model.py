"""A suspension bridge with stiffening girders."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

from sympy import Expr

from tutor.algebra.exact import ZERO
from tutor.kinds.cable.model import Suspended
from tutor.model.axis import Axis
from tutor.model.loads import SpanLoad


@dataclass(frozen=True, kw_only=True)
class SuspensionBridge(Suspended):
    """The loads are those on the whole deck."""

    dip: Expr
    hinges: int
    girders: int = 1
    elastic: bool = False  # Whether a two-hinged girder is solved by least work, rather than taken as rigid.

    @cached_property
    def axis(self) -> Axis:
        return Axis.through(self.span, self.dip, ZERO, False, self.ordering)

    def under(self, *loads: SpanLoad) -> SuspensionBridge:
        return replace(self, loads=loads)
