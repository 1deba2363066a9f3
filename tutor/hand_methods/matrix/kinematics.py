"""The independent movements of the joints, and how everything else moves with them."""

from collections.abc import Collection, Iterator, Sequence
from copy import copy

from sympy import Expr

from tutor.algebra.exact import tidy, total
from tutor.algebra.linear import solve_linear
from tutor.mechanics.assembly import Action, Assembly, Combination, Freedom, Motion
from tutor.mechanics.coordinates import freedom_of
from tutor.model.coordinates import Coordinate
from tutor.model.geometry import UP, Vector
from tutor.model.structure import Member, Structure
from tutor.steps.end_moments.skeleton import Skeleton

Shares = dict[int, Expr]  # How much of something goes with one unit of each coordinate, counted from 0.


class Kinematics:
    """The `chosen` coordinates come first, less any that are held or that follow from earlier ones.

    With `softened`, rigid members are allowed to bend, which gives the virtual movements that find their moments.
    """

    def __init__(self, structure: Structure, chosen: Sequence[Coordinate] = (), softened: bool = False) -> None:
        self.structure = structure
        self.chosen = chosen
        self.softened = softened
        self.skeleton = Skeleton(structure)
        self.bends_overhangs = not self.skeleton.spans or any(
            coordinate.joint not in self.skeleton.joints for coordinate in chosen
        )
        if self.bends_overhangs:
            self.skeleton = Skeleton(structure, whole=True)
        self.assembly = Assembly(self.skeleton.core)
        self.flat = self.skeleton.is_level_beam and all(coordinate.movement != "dh" for coordinate in chosen)
        candidates: dict[Freedom, tuple[Coordinate, Expr]] = {}
        for coordinate in (*chosen, *self.candidates()):
            freedom, unit = freedom_of(structure, coordinate)
            candidates.setdefault(freedom, (coordinate, unit))
        # The unknowns left free are the last that can be, so the most wanted go last.
        solution = solve_linear(list(self._constraints()), list(candidates)[::-1], in_order=True)
        free = [(freedom, *candidates[freedom]) for freedom in candidates if freedom in solution.free]
        modes = [
            {moved: tidy(size * unit) for moved, size in solution.free[freedom].items()} for freedom, _, unit in free
        ]
        self._adopt([coordinate for _, coordinate, _ in free], modes)
        self.imposed: Motion = {freedom: size for freedom, size in solution.values.items() if size != 0}

    def without(self, dropped: Collection[Coordinate], modes: Sequence[Motion] = ()) -> "Kinematics":
        """With fewer coordinates. `modes` replaces its own, where the dropped movements follow the rest."""
        kept = [pair for pair in zip(self.coordinates, modes or self.modes, strict=True) if pair[0] not in dropped]
        reduced = copy(self)
        reduced._adopt([coordinate for coordinate, _ in kept], [mode for _, mode in kept])
        return reduced

    def _adopt(self, coordinates: list[Coordinate], modes: list[Motion]) -> None:
        """Each mode is how everything moves with one unit of its coordinate."""
        self.coordinates = coordinates
        self.modes = modes
        self._shares: dict[Freedom, Shares] = {}
        for index, mode in enumerate(self.modes):
            for freedom, size in mode.items():
                self._shares.setdefault(freedom, {})[index] = size

    def candidates(self) -> Iterator[Coordinate]:
        """Every movement of a joint or a released end: the rotations, then the translations."""
        core = self.skeleton.core
        freedoms = set(self.assembly.freedoms)
        for joint, ends in core.ends_at.items():
            if Freedom("turn", joint) in freedoms:
                yield Coordinate("theta", joint)
            yield from (Coordinate("theta", end) for end in ends if Freedom("moment", end) in freedoms)
        for joint in core.places:
            if not self.flat:
                yield Coordinate("dh", joint)
            yield Coordinate("dv", joint)
        slips = ("shear",) if self.flat else ("shear", "axial")
        yield from (
            Coordinate(freedom.kind, freedom.place) for freedom in self.assembly.freedoms if freedom.kind in slips
        )

    def _constraints(self) -> Iterator[tuple[Combination, Expr]]:
        structure = self.structure
        rows = self.assembly.deformations
        for member in self.skeleton.spans:
            numbers = []  # 0 is its stretch, and 1 and 2 are the turns of its ends from the chord.
            if member.AE is None and not self.flat:
                numbers.append(0)
            if self.is_rigid(member):
                numbers += [1, 2]
            for number in numbers:
                free = self.assembly.elements[member.name].free_deformations[number]
                yield rows[Action("member", member.name, number)], free
        for support in structure.supports:
            joint = support.joint
            for number, held in enumerate(support.holds):
                if support.k is None and self.counts(held):
                    yield rows[Action("support", joint, number)], -held.dot(structure.settlement_at(joint))
            if support.holds_rotation:
                yield rows[Action("support", joint, 2)], -structure.rotation_at(joint)

    def is_rigid(self, member: Member) -> bool:
        return member.EI is None and not member.is_bar and not self.softened

    def counts(self, direction: Vector) -> bool:
        """Whether movement this way is part of the analysis."""
        return direction == UP or not self.flat

    def shares(self, movement: Combination) -> Shares:
        parts: dict[int, list[Expr]] = {}
        for freedom, weight in movement.items():
            for index, size in self._shares.get(freedom, {}).items():
                parts.setdefault(index, []).append(weight * size)
        return {index: share for index in sorted(parts) if (share := total(parts[index])) != 0}

    def imposed_on(self, movement: Combination) -> Expr:
        """What settlement, temperature and misfit give it, with every coordinate at zero."""
        return total(weight * self.imposed[freedom] for freedom, weight in movement.items() if freedom in self.imposed)

    def along(self, joint: str, direction: Vector) -> Combination:
        """A joint's movement one way. An overhang goes with the joint that carries it."""
        root = self.skeleton.root_of(joint)
        return {Freedom("x", root): direction.x, Freedom("y", root): direction.y}

    def of_coordinate(self, coordinate: Coordinate) -> Combination:
        freedom, unit = freedom_of(self.structure, coordinate)
        return {freedom: 1 / unit}
