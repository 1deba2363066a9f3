"""Where the outer fibres have yielded: at first, and round a hinge at collapse."""

from collections.abc import Callable
from typing import NamedTuple

from sympy import Expr

from tutor.algebra.curves import Curve
from tutor.algebra.exact import ZERO, tidy
from tutor.algebra.polynomials import Polynomial
from tutor.algebra.roots import roots_between
from tutor.errors import ProblemError
from tutor.mechanics.limit.sections import strength_of
from tutor.mechanics.solver import analyse
from tutor.model.structure import Member, Structure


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
    response, shares = analyse(structure), []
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
    zones, waiting, ordering = [], [(member, place, sign)], structure.ordering
    for member, place, sign in waiting:
        if (strength := yield_strength(structure, member, shape_factor)) is None:
            continue
        runs = _positive_runs(moments(member).scaled(tidy(sign)).plus(Polynomial.of(-strength)))
        for start, end in (run for run in runs if not (ordering.less(place, run[0]) or ordering.less(run[1], place))):
            zones.append(Zone(member, start, end, tidy(sign * strength)))
            for own, reached in zip(member.ends, (start == 0, end == member.length), strict=True):
                ends = structure.rigid_ends_at(own.near)
                if reached and len(ends) == 2 and own in ends:
                    onward = ends[ends[0] == own]
                    other = structure.member(onward)
                    starts_here = onward == other.ends[0]
                    in_line = starts_here != (own == member.ends[0])
                    if all(other != seen for seen, _, _ in waiting):
                        waiting.append((other, ZERO if starts_here else other.length, sign if in_line else -sign))
    return zones


def _positive_runs(curve: Curve) -> list[tuple[Expr, Expr]]:
    runs: list[tuple[Expr, Expr]] = []
    for piece in curve.pieces:
        edges = [piece.start, *roots_between(piece.function, piece.start, piece.end, curve.ordering), piece.end]
        for start, end in zip(edges, edges[1:], strict=False):
            if curve.ordering.sign(piece.function((start + end) / 2)) > 0:
                runs.append((runs.pop()[0] if runs and runs[-1][1] == start else start, end))
    return runs
