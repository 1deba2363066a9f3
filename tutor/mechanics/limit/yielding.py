"""Where the outer fibres have yielded: at first, and round a hinge at collapse."""

from collections.abc import Callable
from typing import NamedTuple

from sympy import Expr

from tutor.algebra.curves import Curve
from tutor.algebra.exact import ZERO, tidy
from tutor.algebra.polynomials import Polynomial
from tutor.errors import ProblemError
from tutor.mechanics.limit.sections import strength_of
from tutor.mechanics.solver import analyse
from tutor.model.structure import End, Member, Structure


class Zone(NamedTuple):
    member: Member
    start: Expr
    end: Expr
    moment: Expr  # At which it yields, with its sign.


def yield_strength(structure: Structure, member: Member, shape_factor: Expr | None) -> Expr | None:
    """A bar's squash load, or a yield moment; None if it never yields."""
    strength = strength_of(structure, member)
    if strength is None or member.is_bar:
        return strength
    if shape_factor is None and member.My is None:
        raise ProblemError(
            f"The yield moment of {member.name} is needed, but only its plastic moment is known.",
            "Give 'shape_factor', or a 'section' and 'fy'.",
        )
    return member.My or tidy(strength / shape_factor)


def first_yield_factor(structure: Structure, shape_factor: Expr | None) -> Expr:
    """What every load can be multiplied by before anything yields."""
    response = analyse(structure)
    shares = []
    for member in structure.members:
        if strength := yield_strength(structure, member, shape_factor):
            spots = response.curve("AF" if member.is_bar else "BM", member).candidates()
            shares += [tidy(side * spot.value / strength) for spot in spots for side in (1, -1)]
    return tidy(1 / shares[structure.ordering.greatest(shares)])


def yielded_zones(
    structure: Structure,
    moments: Callable[[Member], Curve],
    shape_factor: Expr | None,
    member: Member,
    place: Expr,
    sign: int,
) -> list[Zone]:
    """The unbroken length round a hinge where the moment is above My. It runs on past a joint of two members."""
    less = structure.ordering.less
    zones = []
    waiting = [(member, place, sign)]
    for member, place, sign in waiting:
        if (strength := yield_strength(structure, member, shape_factor)) is None:
            continue
        excess = moments(member).scaled(tidy(sign)).plus(Polynomial.of(-strength))
        for stretch in excess.signed_stretches():
            if stretch.sign < 0 or less(place, stretch.start) or less(stretch.end, place):
                continue
            zones.append(Zone(member, stretch.start, stretch.end, tidy(sign * strength)))
            for end, is_reached in zip(member.ends, (stretch.start == 0, stretch.end == member.length), strict=True):
                onward = _next_member(structure, end, sign) if is_reached else None
                if onward and all(onward[0] != seen for seen, _, _ in waiting):
                    waiting.append(onward)
    return zones


def _next_member(structure: Structure, end: End, sign: int) -> tuple[Member, Expr, int] | None:
    """Past a joint of just two members: the other one, the joint's place on it, and the same moment's sign there."""
    ends = structure.rigid_ends_at(end.near)
    if len(ends) != 2 or end not in ends:
        return None
    onward = next(other for other in ends if other != end)
    member = structure.member(onward)
    starts_here = onward == member.ends[0]
    in_line = starts_here != (end == structure.member(end).ends[0])
    return member, ZERO if starts_here else member.length, sign if in_line else -sign
