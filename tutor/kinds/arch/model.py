"""An arch from A to B."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

from sympy import Expr

from tutor.algebra.exact import ZERO, tidy
from tutor.model.axis import Axis
from tutor.model.geometry import RIGHT
from tutor.model.loads import PointLoad, SpanLoad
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
    settlement_A: Expr = ZERO
    settlement_B: Expr = ZERO
    on_roller: bool = False  # At B, with no tie.
    slanting: tuple[PointLoad, ...] = ()  # Loads that are not vertical. Their vertical components come last in `loads`.

    def carrying(self, given: tuple[SpanLoad, ...]) -> Arch:
        slanting = tuple(load for load in given if isinstance(load, PointLoad) and load.direction.x != 0)
        vertical = [load for load in given if load not in slanting]
        components = [
            PointLoad(load.member, load.at, tidy(-load.size * load.direction.y))
            for load in slanting
            if load.direction.y != 0
        ]
        return replace(self, loads=(*vertical, *components), slanting=slanting)

    @property
    def given_loads(self) -> tuple[SpanLoad, ...]:
        components = sum(load.direction.y != 0 for load in self.slanting)
        return *self.loads[: len(self.loads) - components], *self.slanting

    @cached_property
    def pushes(self) -> tuple[PointLoad, ...]:
        """The horizontal components of the loads, positive to the right."""
        return tuple(replace(load, size=tidy(load.size * load.direction.x), direction=RIGHT) for load in self.slanting)

    @property
    def is_loaded(self) -> bool:
        return bool(self.loads or self.slanting)

    @property
    def uniform_load(self) -> Expr | None:
        return None if self.slanting else super().uniform_load

    @property
    def load_places(self) -> list[Expr]:
        return super().load_places + [load.at for load in self.slanting]

    @property
    def settles(self) -> bool:
        return bool(self.settlement_A != 0 or self.settlement_B != 0)

    @property
    def takes_moving_loads(self) -> bool:
        return not (self.slanting or self.on_roller or self.settles)

    @property
    def sinking(self) -> Expr:
        """Of B, relative to A."""
        return tidy(self.settlement_B - self.settlement_A)

    @cached_property
    def axis(self) -> Axis:
        return Axis.through(self.span, self.rise, self.level_B, self.circular, self.ordering)

    @property
    def hinge_at(self) -> Expr:
        return self.axis.crown_at if self.third_hinge is None else self.third_hinge

    @property
    def is_strained(self) -> bool:
        """Whether the rib, left free, would no longer fit its span."""
        tilts = self.hinges == 2 and not self.is_level and self.sinking != 0
        return bool(self.temperature != 0 or self.spread != 0 or tilts)

    def under(self, *loads: SpanLoad) -> Arch:
        at_rest = replace(self, temperature=ZERO, spread=ZERO, settlement_A=ZERO, settlement_B=ZERO)
        return at_rest.carrying(loads)
