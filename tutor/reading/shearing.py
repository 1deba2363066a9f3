"""Shear deformation, which is included when the file gives G."""

from dataclasses import replace

from sympy import Expr, Rational

from tutor.algebra.exact import symbol
from tutor.model.outlines import Outline
from tutor.model.structure import Member, Shearing
from tutor.model.units import RATIO, STRESS
from tutor.reading.context import Context
from tutor.reading.nodes import Fields


def with_shearing(members: tuple[Member, ...], fields: Fields, context: Context) -> tuple[Member, ...]:
    if "G" not in fields:
        return members
    bending = [member for member in members if member.EI is not None]
    if not bending or any(member.arc or member.is_tapered for member in bending):
        raise fields["G"].error("Shear deformation is only for straight, uniform members that bend.", "Remove 'G'.")
    G = context.positive(fields["G"], STRESS)
    if "shape_factor" in fields:
        factor = context.positive(fields["shape_factor"], RATIO)
    else:
        factor = Rational(6, 5)
        context.remark("The shape factor for shear is taken as 1.2, as for a rectangle. 'shape_factor' changes it.")
    shearing = {member: Shearing(G, _area(member, context), factor) for member in bending}
    return tuple(replace(member, shearing=shearing.get(member)) for member in members)


def _area(member: Member, context: Context) -> Expr:
    if area := dict(member.parts).get("A"):
        return area
    return Outline(member.section, context.ordering).area if member.section else symbol("A")
