"""What arches, cables and stiffening girders share: one span from A to B, with its loads placed by x."""

from dataclasses import dataclass
from functools import cached_property
from typing import assert_never

from sympy import Expr

from tutor.algebra.exact import ZERO, symbol
from tutor.algebra.ordering import Ordering
from tutor.model.geometry import RIGHT, UP, Vector
from tutor.model.loads import Couple, PointLoad, SpanLoad, SpreadLoad
from tutor.model.structure import Joint, Member, Structure, Support

SPAN = "AB"  # The member that every load names.


@dataclass(frozen=True, kw_only=True)
class SingleSpan:
    span: Expr
    level_B: Expr = ZERO  # Above A.
    loads: tuple[SpanLoad, ...] = ()  # Downward and clockwise; spread loads are per horizontal length.
    ordering: Ordering = Ordering()

    @property
    def is_level(self) -> bool:
        return bool(self.level_B == 0)

    @property
    def uniform_load(self) -> Expr | None:
        """The intensity, if the only loads are uniform over the whole span."""
        whole = [
            load.first
            for load in self.loads
            if isinstance(load, SpreadLoad) and (load.start, load.end, load.first) == (0, self.span, load.last)
        ]
        return sum(whole, ZERO) if whole and len(whole) == len(self.loads) else None

    @property
    def load_places(self) -> list[Expr]:
        places = []
        for load in self.loads:
            match load:
                case SpreadLoad():
                    places += [load.start, load.end]
                case PointLoad() | Couple():
                    places.append(load.at)
                case _:
                    assert_never(load)
        return places

    @cached_property
    def beam(self) -> Structure:
        return self.beam_at(ZERO)

    def beam_at(self, level: Expr) -> Structure:
        """The simply supported beam of the same span, under the same loads."""
        joints = Joint("A", Vector(ZERO, level)), Joint("B", Vector(self.span, level))
        member = Member(*joints, EI=symbol("EI"), AE=None, length=self.span)
        supports = Support("A", "pin", (RIGHT, UP)), Support("B", "roller", (UP,))
        return Structure("beam", joints, (member,), supports, self.loads, ordering=self.ordering)
