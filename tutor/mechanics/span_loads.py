"""A straight member's loads, resolved across it or along it, and what they do to a simple span."""

from dataclasses import dataclass

from sympy import Expr

from tutor.algebra.curves import Curve, Piece
from tutor.algebra.exact import ONE, ZERO, tidy
from tutor.algebra.functions import Polynomial
from tutor.algebra.ordering import Ordering
from tutor.model.geometry import Vector
from tutor.model.loads import Couple, PointLoad, SpreadLoad
from tutor.model.structure import Member, Structure


@dataclass(frozen=True)
class Force:
    at: Expr
    size: Expr


@dataclass(frozen=True)
class Strip:
    """A distributed load, per length of member."""

    start: Expr
    end: Expr
    first: Expr
    last: Expr


@dataclass(frozen=True)
class Turn:
    at: Expr
    size: Expr


LocalLoad = Force | Strip | Turn


def resolved(structure: Structure, member: Member, direction: Vector) -> list[Force | Strip]:
    """The parts of the member's forces that act in one direction."""
    found: list[Force | Strip] = []
    for load in structure.loads_on(member.name):
        if isinstance(load, PointLoad | SpreadLoad) and (share := load.direction.dot(direction)) != 0:
            if isinstance(load, PointLoad):
                found.append(Force(load.at, tidy(load.size * share)))
                continue
            if load.per_horizontal:
                share *= structure.ordering.magnitude(member.along.x)
            found.append(Strip(load.start, load.end, tidy(load.first * share), tidy(load.last * share)))
    return [
        load for load in found if (load.size != 0 if isinstance(load, Force) else load.first != 0 or load.last != 0)
    ]


def transverse(structure: Structure, member: Member) -> list[LocalLoad]:
    """Forces, positive downward with the first joint on the left; and couples, clockwise."""
    couples = [Turn(load.at, load.size) for load in structure.loads_of(Couple, member.name)]
    return [*resolved(structure, member, member.across), *couples]


def breaks_of(loads: list[LocalLoad], length: Expr, ordering: Ordering) -> list[Expr]:
    places = [x for load in loads for x in ((load.start, load.end) if isinstance(load, Strip) else (load.at,))]
    return ordering.sorted([ZERO, *places, length])


def moment_from_left(loads: list[LocalLoad], length: Expr, ordering: Ordering) -> Curve:
    """The clockwise moment about a section of all the loads to its left."""
    breaks = breaks_of(loads, length, ordering)
    steps = [step for load in loads for step in _steps(load)]
    pieces = []
    for start, end in zip(breaks, breaks[1:], strict=False):
        behind = (term for at, term in steps if ordering.compare(at, start) <= 0)
        pieces.append(Piece(start, end, sum(behind, Polynomial())))
    return Curve(tuple(pieces), ordering)


def resultants(loads: list[LocalLoad], length: Expr) -> tuple[Expr, Expr]:
    """The total force, and the clockwise moment about the far end."""
    whole = sum((term for load in loads for _, term in _steps(load)), Polynomial())
    return tidy(-whole.derivative()(length)), whole(length)


def _steps(load: LocalLoad) -> list[tuple[Expr, Polynomial]]:
    """Macaulay's terms: each polynomial applies from its place onward."""

    def beyond(at: Expr, *coefficients: Expr) -> tuple[Expr, Polynomial]:
        return at, Polynomial.of(*coefficients).composed(Polynomial.of(-at, ONE))

    if isinstance(load, Force):
        return [beyond(load.at, ZERO, -load.size)]
    if isinstance(load, Turn):
        return [beyond(load.at, load.size)]
    slope = (load.last - load.first) / (load.end - load.start)
    return [
        beyond(load.start, ZERO, ZERO, -load.first / 2, -slope / 6),
        beyond(load.end, ZERO, ZERO, load.last / 2, slope / 6),
    ]
