"""Indeterminacy and stability from the sizes and ranks of matrices, to check the counts made by hand."""

from collections.abc import Hashable
from dataclasses import replace

from sympy import Expr, S

from tutor.algebra.exact import ONE, tidy
from tutor.algebra.linear import null_space
from tutor.mechanics.assembly import Assembly
from tutor.model.geometry import RIGHT, UP, Vector
from tutor.model.structure import Structure

Row = dict[Hashable, Expr]


def count_of(structure: Structure, name: str) -> Expr:
    """Ds, Dse, Dsi, Ds_vertical, Dk, Dk_rigid or stable."""
    if name == "stable":
        return S.false if _ways_to_move(structure, stretching=False, bending=False) else S.true
    if name in ("Dk", "Dk_rigid"):
        return tidy(_ways_to_move(structure, stretching=name == "Dk", bending=True))
    assembly = Assembly(structure)
    rows, freedoms = assembly.deformations, assembly.freedoms
    if name == "Ds":
        return tidy(len(rows) - len(freedoms))
    if name == "Ds_vertical":
        across = {freedom for freedom in freedoms if freedom.kind not in ("x", "axial")}
        return tidy(sum(any(row.get(f, 0) != 0 for f in across & row.keys()) for row in rows.values()) - len(across))
    if structure.kind == "truss":
        forces = sum(action.kind == "support" and action.number < 2 for action in rows)
        return tidy(forces - 3 if name == "Dse" else len(rows) - len(freedoms) - forces + 3)
    welded = tuple(replace(member, is_bar=False) for member in structure.members)
    floating = Assembly(replace(structure, members=welded, supports=(), hinges=(), releases=()))
    reactions = sum(action.kind == "support" for action in rows)
    return tidy(reactions - len(floating.mechanisms) if name == "Dse" else floating.redundancy)


def _ways_to_move(structure: Structure, stretching: bool, bending: bool) -> int:
    """Each member has a spin of its own, unlike in `Assembly`, so that the two find a mechanism in different ways.

    With `bending`, springs give way too.
    """
    rows: list[Row] = []
    loose: list[Hashable] = []  # Freedoms that may be in no row.
    for member in structure.members:
        bends = bending and not member.is_bar and (stretching or member.EI is not None)
        gaps: dict[Hashable, Vector] = {("spin", member.name): member.chord.clockwise}
        if stretching or (bends and member.through is not None):
            gaps["stretch", member.name] = member.chord
        for end in () if member.is_bar else member.ends:
            slips = {"shear": member.chord.clockwise, "axial": member.chord}
            gaps |= {(action, end): way for action, way in slips.items() if structure.is_released(end, action)}
            if bends:
                loose.append(("turn", end if structure.is_released(end) else end.near))
            elif not structure.is_released(end):
                rows.append({("turn", end.near): ONE, ("spin", member.name): -ONE})
        for axis in (RIGHT, UP):
            row: Row = {gap: way.dot(axis) for gap, way in gaps.items()}
            rows.append(row | {(axis, member.start.name): ONE, (axis, member.end.name): -ONE})
    for support in structure.supports:
        if support.k is None or not bending:
            rows += [{(axis, support.joint): held.dot(axis) for axis in (RIGHT, UP)} for held in support.holds]
        if support.holds_rotation or (support.resists_rotation and not bending):
            rows.append({("turn", support.joint): ONE})
        elif support.resists_rotation:
            loose.append(("turn", support.joint))
    return len(null_space(rows, list(dict.fromkeys([*loose, *(key for row in rows for key in row)]))))
