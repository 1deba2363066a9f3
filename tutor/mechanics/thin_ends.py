"""Members whose rigidity falls to nothing at one end, where a slope can be infinite."""

from sympy import Expr

from tutor.algebra.curves import Curve, Piece
from tutor.algebra.exact import ONE, ZERO, X, substitute
from tutor.algebra.functions import function_of
from tutor.algebra.polynomials import Polynomial
from tutor.algebra.tapers import Unbounded
from tutor.model.structure import Member, Structure


def is_thin_at(member: Member, place: Expr) -> bool:
    return member.is_tapered and substitute(member.rigidity, {X: place}) == 0


def thin_members(structure: Structure) -> list[Member]:
    return [member for member in structure.members if is_thin_at(member, ZERO) or is_thin_at(member, member.length)]


def turns_without_limit(member: Member, moment: Curve) -> bool:
    """Whether the area of M/EI along the member is infinite."""
    try:
        moment.times(function_of(1 / member.rigidity)).area()
    except Unbounded:
        return True
    return False


def cannot_carry_a_couple(structure: Structure) -> list[Member]:
    """The members along which the area of 1/EI is infinite."""
    return [
        member
        for member in thin_members(structure)
        if turns_without_limit(member, Curve((Piece(ZERO, member.length, Polynomial.of(ONE)),), structure.ordering))
    ]
