"""The constants of one member with its ends held: stiffness, carry-over and fixed-end moments."""

from collections.abc import Sequence
from functools import lru_cache

from sympy import Expr

from tutor.algebra.arithmetic import product
from tutor.algebra.exact import ONE, ZERO, tidy
from tutor.algebra.ordering import Ordering
from tutor.mechanics.straight_member import StraightMember, Triple
from tutor.model.structure import End, Member, Structure


def _near_and_far(structure: Structure, end: End) -> tuple[int, int]:
    return (1, 2) if end == structure.member(end).ends[0] else (2, 1)


def _scale(member: Member) -> Expr:
    """A uniform member is worked with EI = 1 and scaled at the end, which keeps symbols out of the arithmetic."""
    return ONE if member.is_tapered else member.rigidity


def _stiffnesses(matrix: Sequence[Triple], near: int, far: int) -> Triple:
    """Near, cross and far: the inverse of the member's flexibility."""
    return _inverse(matrix[near][near], matrix[near][far], matrix[far][far])


@lru_cache(maxsize=256)
def _inverse(a: Expr, b: Expr, c: Expr) -> Triple:
    determinant = a * c - b * b
    return tidy(c / determinant), tidy(-b / determinant), tidy(a / determinant)


@lru_cache(maxsize=256)
def _unloaded_flexibility(member: Member, ordering: Ordering) -> list[Triple]:
    return _flexibility(StraightMember(Structure("beam", (), (member,), (), ordering=ordering), member))[0]


def _flexibility(element: StraightMember) -> tuple[list[Triple], Triple]:
    return element.flexibility(element.member.EI if element.member.is_tapered else ONE, None)


def end_stiffness(structure: Structure, end: End, far_end: str = "fixed") -> Expr:
    """The moment per unit rotation of this end, with the far end fixed, pinned or guided."""
    member = structure.member(end)
    near, cross, far = _stiffnesses(_unloaded_flexibility(member, structure.ordering), *_near_and_far(structure, end))
    if far_end == "guided":
        near -= (near + cross) ** 2 / (near + 2 * cross + far)
    elif far_end == "pinned":
        near -= cross * cross / far
    return tidy(product(tidy(near), _scale(member)))


def fixed_end_moment(
    structure: Structure, end: End, chord: Expr = ZERO, turns: tuple[Expr, Expr] = (ZERO, ZERO)
) -> Expr:
    """With the chord and the (near, far) ends held at the given rotations."""
    member = structure.member(end)
    element = StraightMember(structure, member)
    matrix, bent = _flexibility(element)
    ends = _near_and_far(structure, end)
    free = element.free_deformations
    imposed = [turn - chord - free[index] for turn, index in zip(turns, ends, strict=True)]
    here, there = (product(turn, _scale(member)) - bent[index] for turn, index in zip(imposed, ends, strict=True))
    near, cross, _ = _stiffnesses(matrix, *ends)
    return tidy(near * here + cross * there)
