"""A structure as nodes and elements: every degree of freedom is numbered, node by node, with the supports too."""

from collections.abc import Iterator
from functools import cached_property

from sympy import Expr

from tutor.model.coordinates import Coordinate
from tutor.model.geometry import RIGHT, UP
from tutor.model.quantities import Quantity, of_end, of_joint
from tutor.model.structure import End, Member, Structure
from tutor.model.units import DEFLECTION, FORCE, MOMENT, ROTATION, Dimension
from tutor.steps.joint_forces import only_bends

AXES = {"dh": RIGHT, "dv": UP}
_SIGNS = {"dh": 1, "dv": -1, "theta": -1}  # To the right, upward and anticlockwise.
_REACTIONS = {"dh": "H", "dv": "V", "theta": "M"}


def _freedom(movement: str, place: str | End) -> Coordinate:
    return Coordinate(movement, place, _SIGNS[movement])


class Mesh:
    """Degrees of freedom are known by their numbers, which start at 1."""

    def __init__(self, structure: Structure) -> None:
        self.structure = structure
        self.is_flat = only_bends(structure)  # Then no node moves horizontally.
        self.shifts = ("dv",) if self.is_flat else ("dh", "dv")
        at_nodes = (freedom for joint in structure.places for freedom in self._freedoms_at(joint))
        self.freedoms = dict(enumerate(at_nodes, start=1))
        self._numbers = {freedom: number for number, freedom in self.freedoms.items()}

    def _freedoms_at(self, joint: str) -> Iterator[Coordinate]:
        structure = self.structure
        for movement in self.shifts:
            yield _freedom(movement, joint)
        support = structure.support_at.get(joint)
        if structure.rigid_ends_at(joint) or (support and support.resists_rotation):
            yield _freedom("theta", joint)
        for end in structure.ends_at[joint]:
            if structure.is_released(end) and not structure.member(end).is_bar:
                yield _freedom("theta", end)

    def number(self, movement: str, end: End) -> int:
        turns_alone = movement == "theta" and self.structure.is_released(end)
        return self._numbers[_freedom(movement, end if turns_alone else end.near)]

    def numbers_of(self, member: Member) -> list[int]:
        """In the order of the rows of its matrix."""
        movements = self.shifts if member.is_bar else (*self.shifts, "theta")
        return [self.number(movement, end) for end in member.ends for movement in movements]

    def _supported(self) -> Iterator[tuple[int, Expr | None]]:
        """Each with the stiffness of its spring, or None where the support is rigid."""
        for number, freedom in self.freedoms.items():
            support = None if isinstance(freedom.place, End) else self.structure.support_at.get(freedom.place)
            if support is None:
                continue
            if freedom.movement != "theta" and AXES[freedom.movement] in support.holds:
                yield number, support.k
            elif freedom.movement == "theta" and support.resists_rotation:
                yield number, support.rotational_k

    @cached_property
    def springs(self) -> dict[int, Expr]:
        return {number: k for number, k in self._supported() if k is not None}

    @cached_property
    def restrained(self) -> list[int]:
        return [number for number, k in self._supported() if k is None]

    @cached_property
    def free(self) -> list[int]:
        return [number for number in self.freedoms if number not in self.restrained]

    def settlement(self, number: int) -> Expr:
        freedom = self.freedoms[number]
        if freedom.movement == "theta":
            return -self.structure.rotation_at(freedom.joint)
        return self.structure.settlement_at(freedom.joint).dot(AXES[freedom.movement])

    def displacement_dimension(self, number: int) -> Dimension:
        return ROTATION if self.freedoms[number].movement == "theta" else DEFLECTION

    def force_dimension(self, number: int) -> Dimension:
        return MOMENT if self.freedoms[number].movement == "theta" else FORCE

    def displacement(self, number: int) -> Quantity:
        """As a question asks for it. The freedom's `sign` converts to it."""
        freedom = self.freedoms[number]
        if isinstance(freedom.place, End):
            return of_end("theta", freedom.place)
        return of_joint(freedom.movement, freedom.place)

    def reaction(self, number: int) -> Quantity:
        freedom = self.freedoms[number]
        return of_joint(_REACTIONS[freedom.movement], freedom.joint)
