"""The constants of one member with its ends held: stiffness, carry-over and fixed-end moments."""

from sympy import Expr

from tutor.algebra.exact import ONE, ZERO, tidy
from tutor.mechanics.straight_member import StraightMember
from tutor.model.structure import End, Structure


def _near_and_far(structure: Structure, end: End) -> tuple[int, int]:
    return (1, 2) if end == structure.member(end).ends[0] else (2, 1)


def _stiffnesses(structure: Structure, end: End) -> tuple[Expr, Expr, Expr]:
    """Near, cross and far: the inverse of the member's flexibility."""
    member = structure.member(end)
    tapered = member.is_tapered
    # A uniform member is inverted with EI = 1, which keeps symbols out of the arithmetic.
    matrix = StraightMember(structure.under(), member).flexibility(member.EI if tapered else ONE, None)[0]
    near, far = _near_and_far(structure, end)
    a, b, c = matrix[near][near], matrix[near][far], matrix[far][far]
    scale = (ONE if tapered else member.EI) / (a * c - b**2)
    return tidy(c * scale), tidy(-b * scale), tidy(a * scale)


def end_stiffness(structure: Structure, end: End, far_end: str = "fixed") -> Expr:
    """The moment per unit rotation of this end, with the far end fixed, pinned or guided."""
    near, cross, far = _stiffnesses(structure, end)
    if far_end == "guided":
        return tidy(near - (near + cross) ** 2 / (near + 2 * cross + far))
    return tidy(near - cross**2 / far) if far_end == "pinned" else near


def fixed_end_moment(
    structure: Structure, end: End, chord: Expr = ZERO, turns: tuple[Expr, Expr] = (ZERO, ZERO)
) -> Expr:
    """With the chord and the (near, far) ends held at the given rotations."""
    member = structure.member(end)
    element = StraightMember(structure, member)
    bent = element.flexibility(member.EI, None)[1]
    free = [bent[index] + element.free_deformations[index] for index in _near_and_far(structure, end)]
    near, cross, _ = _stiffnesses(structure, end)
    return tidy(near * (turns[0] - chord - free[0]) + cross * (turns[1] - chord - free[1]))
