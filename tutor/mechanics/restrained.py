"""The constants of one member with its ends held: stiffness, carry-over and fixed-end moments."""

from sympy import Expr

from tutor.algebra.exact import ZERO, tidy
from tutor.mechanics.straight_member import StraightMember
from tutor.model.structure import End, Structure


def _inverse(structure: Structure, end: End, loaded: bool = True) -> tuple[tuple[Expr, Expr, Expr], tuple[Expr, Expr]]:
    """The stiffnesses (near, cross, far), and the free end rotations (near, far)."""
    member = structure.member(end)
    element = StraightMember(structure if loaded else structure.under(), member)
    matrix, bent = element.flexibility(member.EI, None)
    near, far = (1, 2) if end == member.ends[0] else (2, 1)
    a, b, c = matrix[near][near], matrix[near][far], matrix[far][far]
    free = [load + strain for load, strain in zip(bent, element.free_deformations, strict=True)]
    determinant = a * c - b**2
    return (tidy(c / determinant), tidy(-b / determinant), tidy(a / determinant)), (free[near], free[far])


def end_stiffness(structure: Structure, end: End, far_end: str = "fixed") -> Expr:
    """The moment per unit rotation of this end, with the far end fixed, pinned or guided."""
    (near, cross, far), _ = _inverse(structure, end, loaded=False)
    if far_end == "guided":
        return tidy(near - (near + cross) ** 2 / (near + 2 * cross + far))
    return tidy(near - cross**2 / far) if far_end == "pinned" else near


def fixed_end_moment(
    structure: Structure, end: End, chord: Expr = ZERO, turns: tuple[Expr, Expr] = (ZERO, ZERO)
) -> Expr:
    """With the chord and the (near, far) ends held at the given rotations."""
    (near, cross, _), free = _inverse(structure, end)
    return tidy(near * (turns[0] - chord - free[0]) + cross * (turns[1] - chord - free[1]))
