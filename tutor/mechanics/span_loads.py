"""A straight member's loads, resolved across it or along it, and what they do to a simple span."""

from math import comb, factorial
from typing import assert_never

from sympy import Expr

from tutor.algebra.arithmetic import difference, fraction, power, product
from tutor.algebra.curves import Curve, Piece
from tutor.algebra.exact import ZERO, tidy, total
from tutor.algebra.ordering import Ordering
from tutor.algebra.polynomials import Polynomial
from tutor.model.geometry import Vector
from tutor.model.loads import (
    Couple,
    JointCouple,
    JointForce,
    LackOfFit,
    Load,
    PointLoad,
    Settlement,
    SpreadCouple,
    SpreadLoad,
    SupportRotation,
    Temperature,
)
from tutor.model.structure import Member, Structure
from tutor.readonly import readonly


@readonly
class Force:
    at: Expr
    size: Expr


@readonly
class Strip:
    """A distributed load, per length of member."""

    start: Expr
    end: Expr
    first: Expr
    last: Expr


@readonly
class Turn:
    at: Expr
    size: Expr


LocalLoad = Force | Strip | Turn


def require_known(load: Load) -> None:
    """The reference picks its loads out by type, so it would pass over a new type in silence."""
    match load:
        case PointLoad() | SpreadLoad() | Couple():  # In `resolved` and `transverse`, and in CircularMember.
            return
        case SpreadCouple():  # In `transverse`, and in StraightMember.shear.
            return
        case JointForce() | JointCouple():  # In Assembly.loads.
            return
        case Settlement() | SupportRotation() | Temperature() | LackOfFit():  # In solver.laws_of.
            return
        case _:
            assert_never(load)


def resolved(structure: Structure, member: Member, direction: Vector) -> list[Force | Strip]:
    """The parts of the member's forces that act in one direction."""
    found: list[Force | Strip] = []
    for load in structure.loads_on(member.name):
        require_known(load)
        if not isinstance(load, PointLoad | SpreadLoad) or (share := load.direction.dot(direction)) == 0:
            continue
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
    return [*resolved(structure, member, member.across), *couples, *spread_couples(structure, member)]


def spread_couples(structure: Structure, member: Member) -> list[LocalLoad]:
    """Each as two opposite forces at its ends. They give the same reactions and moments, but not the same shear."""
    couples = structure.loads_of(SpreadCouple, member.name)
    return [force for load in couples for force in (Force(load.start, -load.size), Force(load.end, load.size))]


def breaks_of(loads: list[LocalLoad], length: Expr, ordering: Ordering) -> list[Expr]:
    places = [x for load in loads for x in ((load.start, load.end) if isinstance(load, Strip) else (load.at,))]
    return ordering.sorted([ZERO, *places, length])


def moment_from_left(loads: list[LocalLoad], length: Expr, ordering: Ordering) -> Curve:
    """The clockwise moment about a section of all the loads to its left."""
    breaks = breaks_of(loads, length, ordering)
    steps = [(at, _beyond(at, n).scaled(size)) for load in loads for at, n, size in _steps(load)]
    pieces = []
    for start, end in zip(breaks, breaks[1:], strict=False):
        behind = (term for at, term in steps if ordering.compare(at, start) <= 0)
        pieces.append(Piece(start, end, sum(behind, Polynomial())))
    return Curve(tuple(pieces), ordering)


def resultants(loads: list[LocalLoad], length: Expr) -> tuple[Expr, Expr]:
    """The total force, and the clockwise moment about the far end."""
    return -integrated(loads, length, -1), integrated(loads, length, 0)


def integrated(loads: list[LocalLoad], length: Expr, times: int) -> Expr:
    """`moment_from_left` integrated so many times, at the far end. It needs no order among the loads."""
    return total(
        product(size, power(difference(length, at), n + times), fraction(factorial(n), factorial(n + times)))
        for load in loads
        for at, n, size in _steps(load)
        if n + times >= 0
    )


def _steps(load: LocalLoad) -> list[tuple[Expr, int, Expr]]:
    """Macaulay's terms: each is size × ⟨x − at⟩ to a power."""
    if isinstance(load, Force):
        return [(load.at, 1, -load.size)]
    if isinstance(load, Turn):
        return [(load.at, 0, load.size)]
    if not isinstance(load, Strip):
        assert_never(load)
    steps = [(load.start, 2, -load.first / 2), (load.end, 2, load.last / 2)]
    if load.first != load.last:
        slope = (load.last - load.first) / (load.end - load.start)
        steps += [(load.start, 3, -slope / 6), (load.end, 3, slope / 6)]
    return steps


def _beyond(at: Expr, degree: int) -> Polynomial:
    return Polynomial.of(*(comb(degree, n) * power(-at, degree - n) for n in range(degree + 1)))
