"""Quantities of a beam, frame or truss that are made from its displacements or its member forces."""

import re

from sympy import Expr

from tutor.algebra.exact import square_root, tidy, total
from tutor.errors import ProblemError
from tutor.model.quantities import Formula, Operand, Quantity
from tutor.model.space_truss import MOVEMENTS, SpaceTruss
from tutor.model.structure import End, Structure
from tutor.model.units import DEFLECTION, FORCE
from tutor.reading.names import few, find_end


def derived_quantity(text: str, structure: Structure | SpaceTruss) -> Quantity | None:
    if text == "zero_force_members":
        return _zero_force_members(structure)
    if found := re.fullmatch("approach_(.+)", text):
        end = find_end(found[1], structure.places)
        if end is None or end.near == end.far:
            raise ProblemError(f"'{text}' does not name two joints.", f"The joints are {few(structure.places)}.")
        return _approach(end, structure)
    return None


def bars_of(structure: Structure | SpaceTruss) -> list[End]:
    """As they are spelt in `members`."""
    if isinstance(structure, SpaceTruss):
        return [bar.end for bar in structure.bars]
    return [member.ends[0] for member in structure.members if member.is_bar]


def _zero_force_members(structure: Structure | SpaceTruss) -> Quantity:
    forces = tuple(Quantity("F", FORCE, end=end) for end in bars_of(structure))
    if not forces:
        raise ProblemError("'zero_force_members' counts pin-ended bars, and there are none here.", "Use 'kind: truss'.")
    return Quantity("zero_force_members", formula=Formula("zeros", forces), words="number of zero-force members")


def _approach(end: End, structure: Structure | SpaceTruss) -> Quantity:
    """Each joint's displacement along the line towards the other, added up."""
    if isinstance(structure, SpaceTruss):
        chord = list(structure.chord(end))
    else:
        line = structure.places[end.far] - structure.places[end.near]
        chord = [line.x, line.y]
    chord[1] = -chord[1]  # A deflection is positive downward.
    length = square_root(total(side**2 for side in chord))
    if length == 0:
        raise ProblemError(f"Joints {end.near} and {end.far} are at the same place, so no line joins them.")
    cosines = [tidy(side / length) for side in chord]
    terms = [
        _along(name, end, cosine, structure) for name, cosine in zip(MOVEMENTS, cosines, strict=False) if cosine != 0
    ]
    words = f"relative displacement of {end.near} and {end.far}"
    return Quantity("approach", DEFLECTION, end=end, formula=Formula("+", tuple(terms)), words=words)


def _along(name: str, end: End, cosine: Expr, structure: Structure | SpaceTruss) -> Operand:
    first, second = (Quantity(name, DEFLECTION, joint=joint) for joint in (end.near, end.far))
    if structure.ordering.sample(cosine) < 0:
        first, second, cosine = second, first, tidy(-cosine)
    difference = Formula("+", (first, Formula("-", (second,))))
    return difference if cosine == 1 else Formula("*", (cosine, difference))
