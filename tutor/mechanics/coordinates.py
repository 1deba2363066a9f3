"""Stiffness and flexibility at chosen coordinates, straight from equilibrium and compatibility."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from sympy import Expr, ImmutableMatrix

from tutor.algebra.exact import ONE, ZERO, total
from tutor.algebra.linear import solve_linear
from tutor.mechanics.assembly import Assembly, Freedom
from tutor.mechanics.solver import laws_of
from tutor.model.coordinates import Coordinate
from tutor.model.geometry import RIGHT, UP
from tutor.model.structure import End, Structure, Support

_AXES = {"dh": RIGHT, "dv": UP}


def freedom_of(structure: Structure, coordinate: Coordinate) -> tuple[Freedom, Expr]:
    """The freedom, and how much of it makes one unit of the coordinate."""
    movement, place, sign = coordinate.movement, coordinate.place, coordinate.sign * ONE
    if isinstance(place, End):
        if movement == "theta":
            return Freedom("moment", place), sign
        return Freedom(movement, place), sign / structure.member(place).length
    return Freedom({"dh": "x", "dv": "y", "theta": "turn"}[movement], place), -sign if movement == "dv" else sign


def freed(structure: Structure, coordinates: Sequence[Coordinate]) -> Structure:
    """Unloaded, and with no rigid support holding any of these movements."""

    def loosened(support: Support) -> Support:
        movements = [each.movement for each in coordinates if each.place == support.joint]
        gone = [_AXES.get(movement) for movement in movements if support.k is None]
        holds = tuple(held for held in support.holds if held not in gone)
        return replace(support, holds=holds, holds_rotation=support.holds_rotation and "theta" not in movements)

    return replace(structure.under(), supports=tuple(map(loosened, structure.supports)))


def matrix_at(structure: Structure, coordinates: Sequence[Coordinate], by_movement: bool) -> ImmutableMatrix:
    """The forces for each unit movement, which is K; or the movements for each unit force, which is F."""
    assembly = Assembly(freed(structure, coordinates))
    laws, units = laws_of(assembly), dict(freedom_of(structure, each) for each in coordinates)
    fits: list[tuple[dict[Any, Expr], Expr]] = [
        (movements | {other: -value for other, value in laws[action][0].items()}, ZERO)
        for action, movements in assembly.deformations.items()
    ]
    columns = []
    for active, unit in units.items():
        equations = list(fits)
        for freedom, forces in assembly.equilibrium.items():
            if by_movement and freedom in units:
                equations.append(({freedom: ONE}, unit if freedom == active else ZERO))
            else:
                equations.append((forces, 1 / unit if freedom == active else ZERO))
        found = solve_linear(equations, [*assembly.deformations, *assembly.freedoms]).values
        columns.append(
            [
                total(size * share * found[action] for action, share in assembly.equilibrium[freedom].items())
                if by_movement
                else total([found[freedom] / size])
                for freedom, size in units.items()
            ]
        )
    return ImmutableMatrix(columns).T
