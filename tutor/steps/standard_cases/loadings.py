"""The loads of the table. Forces are downward and couples clockwise; places are measured from the span's first end.

A size may be a Value, such as an unknown reaction, which keeps its own symbol. `mark` is a subscript for the letters.
"""

from dataclasses import dataclass, field

from sympy import Expr

from tutor.algebra.exact import tidy
from tutor.model.geometry import DOWN, Vector
from tutor.model.loads import Couple, PointLoad, SpanLoad
from tutor.model.units import DEFLECTION, FORCE, INTENSITY, MOMENT, ROTATION
from tutor.working.terms import Operand


@dataclass(frozen=True)
class _Loading:
    size: Operand
    mark: str = field(default="", kw_only=True)


@dataclass(frozen=True)
class Point(_Loading):
    at: Expr


@dataclass(frozen=True)
class Moment(_Loading):
    at: Expr


@dataclass(frozen=True)
class Udl(_Loading):
    start: Expr
    end: Expr


@dataclass(frozen=True)
class Triangle(_Loading):
    """Zero at `start` and `size` at `end`; or the other way, if it is not `rising`."""

    start: Expr
    end: Expr
    rising: bool = True


@dataclass(frozen=True)
class Sinking(_Loading):
    """The support at one end settles."""

    at: Expr


@dataclass(frozen=True)
class Turning(_Loading):
    """The fixed support at one end rotates."""

    at: Expr


Loading = Point | Moment | Udl | Triangle | Sinking | Turning
DIMENSIONS = {Point: FORCE, Moment: MOMENT, Udl: INTENSITY, Triangle: INTENSITY, Sinking: DEFLECTION, Turning: ROTATION}


def places_of(load: Loading) -> list[Expr]:
    if isinstance(load, Udl | Triangle):
        return [tidy(load.start), tidy(load.end)]
    return [tidy(load.at)]


def loadings_of(load: SpanLoad, across: Vector = DOWN) -> list[Loading]:
    """The part of a load that acts in the direction `across`. A trapezium is a UDL and a triangle."""
    if isinstance(load, Couple):
        return [Moment(load.size, load.at)]
    share = load.direction.dot(across)
    if share == 0:
        return []
    if isinstance(load, PointLoad):
        return [Point(tidy(load.size * share), load.at)]
    if load.per_horizontal:
        share *= abs(across.y)
    first, last = tidy(load.first * share), tidy(load.last * share)
    rising = first == 0 or (last != 0 and not tidy((last - first) / first).could_extract_minus_sign())
    uniform, peak = (first, last) if rising else (last, first)
    parts: list[Loading] = [
        Udl(uniform, load.start, load.end),
        Triangle(tidy(peak - uniform), load.start, load.end, rising),
    ]
    return [part for part in parts if part.size != 0]
