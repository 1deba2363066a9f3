"""Upright rigid bars, hinged end to end, with an axial load on top."""

from dataclasses import dataclass
from itertools import pairwise

from sympy import Expr

from tutor.model.structure import End, Support


@dataclass(frozen=True)
class RigidBars:
    joints: tuple[tuple[str, Expr], ...]  # With their heights, from the foot upward.
    supports: tuple[Support, ...]  # Each holds its joint sideways: rigidly, or by a spring.
    hinges: tuple[tuple[str, Expr], ...]  # With the stiffness of the rotational spring across each, or zero.

    @property
    def heights(self) -> dict[str, Expr]:
        return dict(self.joints)

    @property
    def bars(self) -> list[End]:
        names = list(self.heights)
        ends = [names[0], *(name for name in names if name in dict(self.hinges)), names[-1]]
        return [End(*pair) for pair in pairwise(ends)]

    def length(self, bar: End) -> Expr:
        return self.heights[bar.far] - self.heights[bar.near]

    def bar_at(self, joint: str) -> End:
        """At a hinge, the lower one."""
        order = list(self.heights)
        return next(bar for bar in self.bars if order.index(joint) <= order.index(bar.far))

    @property
    def pinned(self) -> list[str]:
        return [support.joint for support in self.supports if support.k is None]

    @property
    def freedoms(self) -> int:
        return len(self.bars) + 1 - len(self.pinned)

    @property
    def pivot(self) -> str | None:
        """The pin about which a single bar turns."""
        return self.pinned[0] if len(self.bars) == len(self.pinned) == 1 else None
