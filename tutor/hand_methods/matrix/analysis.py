"""The stiffness method's working, from the coordinates to the forces in the members."""

from collections.abc import Sequence
from typing import NamedTuple

from tutor.errors import listed
from tutor.hand_methods.matrix.by_coordinates import Entries, record_columns
from tutor.hand_methods.matrix.by_transformation import Transformation
from tutor.hand_methods.matrix.coordinates import (
    draw_coordinates,
    explain_coordinates,
    list_coordinates,
    sense_of,
    words_for,
)
from tutor.hand_methods.matrix.elements import Bending, combination, elements_of
from tutor.hand_methods.matrix.kinematics import Kinematics
from tutor.hand_methods.matrix.no_sway import ruled_out_sways
from tutor.hand_methods.matrix.restraint import Forces, holding_forces, joint_loads, record_held_forces
from tutor.hand_methods.matrix.rigid_members import record_rigid_moments
from tutor.mechanics.stability import rolls_freely
from tutor.model.coordinates import Coordinate
from tutor.model.quantities import Quantity, of_end, of_joint
from tutor.model.structure import End
from tutor.model.units import DEFLECTION, FORCE, MOMENT, ROTATION
from tutor.steps.applied import Applied
from tutor.steps.matrices import (
    MOST_SHOWN,
    Rows,
    column_of,
    common_factor,
    inverse,
    solved,
    sources_of,
    values_of,
    written,
)
from tutor.working.terms import NOTHING, Number, Term, Value

_MOST_INVERTED = 4


class Notation(NamedTuple):
    """The titles and letters of one layout."""

    loads_title: str
    movements_title: str
    matrix: str
    diagonal: str
    joint_load: str
    holding_force: str
    net_load: str


_BY_COORDINATES = Notation("Forces at the coordinates", "Displacements", "K", "k_ii", "P", "P′", "P − P′")
_BY_TRANSFORMATION = Notation("Equivalent joint loads", "Displacements Δ", "J", "J_ii", "W^*", "W^0", "W")


class StiffnessAnalysis:
    """Finds the movements at the coordinates, and from them the forces in the members."""

    def __init__(self, applied: Applied, chosen: Sequence[Coordinate], by_transformation: bool) -> None:
        self.applied = applied
        self.work = applied.work
        self.structure = applied.structure
        self.chosen = chosen
        usable = [
            coordinate for coordinate in chosen if coordinate.movement != "dh" or not rolls_freely(self.structure)
        ]
        self.every = Kinematics(self.structure, usable)
        self.unswayed = ruled_out_sways(self.every)
        self.kinematics = self.every.without(self.unswayed)
        self.coordinates = self.kinematics.coordinates
        self.elements = elements_of(applied, self.kinematics)
        self.transformation = Transformation(self.work, self.kinematics, self.elements) if by_transformation else None
        self.notation = _BY_TRANSFORMATION if by_transformation else _BY_COORDINATES
        self.entries: Entries = []

    def record(self) -> None:
        self.describe_coordinates()
        held = record_held_forces(self.applied, self.kinematics, self.elements)
        movements: list[Value] = []
        if self.coordinates:
            loads, holding = self.record_loads(held)
            if self.transformation:
                self.entries = self.transformation.record_matrix()
            else:
                self.entries = record_columns(self.work, self.kinematics, self.elements)
            movements = self.record_movements(loads, holding)
        if self.transformation and movements:
            self.transformation.record_forces(movements, held)
        else:
            self.record_forces(movements, held)
        record_rigid_moments(self.applied, self.kinematics)
        self.name_movements(movements)

    def describe_coordinates(self) -> None:
        work = self.work
        work.step("Coordinates")
        explain_coordinates(work, self.every)
        if self.unswayed:
            sways = listed(words_for(coordinate, capital=False) for coordinate in self.unswayed)
            work.say(f"The frame and its loads are symmetrical, so it does not sway. Leave out the {sways}.")
        if unused := [coordinate for coordinate in self.chosen if coordinate not in self.coordinates]:
            names = listed(words_for(coordinate, capital=False) for coordinate in unused)
            work.say(f"Of the given coordinates, leave out what is held or follows the others: the {names}.")
        list_coordinates(work, self.kinematics)
        draw_coordinates(work, self.structure, self.coordinates)

    def record_loads(self, held: Forces) -> tuple[list[Value], list[Value]]:
        """At each coordinate: the load on the joints, and the force that holds it still."""
        work = self.work
        on_joints = self.notation.joint_load
        to_hold = self.notation.holding_force
        load_formulas = joint_loads(self.applied, self.kinematics)
        holding_formulas = holding_forces(self.applied, self.kinematics, held)
        why = (
            f"${on_joints}$ is the load on the joints at each coordinate, and ${to_hold}$ is the force that holds it "
            "still against everything else."
        )
        if self.structure.kind != "truss" and self._holds_a_translation(holding_formulas):
            why += (
                " For a translation, move it one unit with the members straight: the holding force is the work of the "
                "members' held forces, less that of the loads along them."
            )
        work.step(self.notation.loads_title, why)
        loads = self._record_at_coordinates("P", on_joints, load_formulas)
        holding = self._record_at_coordinates("P_held", to_hold, holding_formulas)
        if len(self.coordinates) > MOST_SHOWN:
            work.say("They are listed with the displacements.")
        elif len(self.coordinates) > 1:
            left = f"{on_joints} − {to_hold} ="
            if self.transformation:
                left = f"W = {left}"
            work.matrices(left, column_of(loads), "−", column_of(holding), "=", _net(loads, holding))
        return loads, holding

    def _holds_a_translation(self, holding: Sequence[Term]) -> bool:
        pairs = zip(self.coordinates, holding, strict=True)
        return any(coordinate.movement != "theta" and force is not NOTHING for coordinate, force in pairs)

    def _record_at_coordinates(self, name: str, letter: str, formulas: Sequence[Term]) -> list[Value]:
        count = len(self.coordinates)
        values = []
        for number, (coordinate, formula) in enumerate(zip(self.coordinates, formulas, strict=True), start=1):
            has_a_line = count == 1 or (count <= MOST_SHOWN and formula is not NOTHING)
            record = self.work.let if has_a_line else self.work.keep
            dimension = MOMENT if coordinate.movement == "theta" else FORCE
            label = f"W_{number}{letter[1:]}" if self.transformation else f"{letter}_{number}"
            values.append(record(f"{name}_{number}", formula, dimension, label=label))
        return values

    def record_movements(self, loads: Sequence[Value], holding: Sequence[Value]) -> list[Value]:
        work = self.work
        notation = self.notation
        work.step(
            notation.movements_title,
            f"Nothing really holds the coordinates, so they move until ${notation.matrix}Δ = {notation.net_load}$.",
        )
        formulas = self._solve(loads, holding)
        found = []
        rows = []
        for index, (coordinate, formula) in enumerate(zip(self.coordinates, formulas, strict=True)):
            name = f"Delta_{index + 1}"
            dimension = ROTATION if coordinate.movement == "theta" else DEFLECTION
            if len(self.coordinates) <= MOST_SHOWN:
                movement = work.let(name, formula, dimension, reason=words_for(coordinate), sense=sense_of(coordinate))
            else:
                movement = work.keep(name, formula, dimension)
                rows.append([str(index + 1), self.entries[index][index], loads[index], holding[index], movement])
            found.append(movement)
        titles = [f"${letter}$" for letter in (notation.diagonal, notation.joint_load, notation.holding_force, "Δ")]
        work.table(["Coordinate", *titles], rows)
        return found

    def _solve(self, loads: Sequence[Value], holding: Sequence[Value]) -> list[Term]:
        """By one division, by the inverse if that is small enough to write, or else by elimination."""
        count = len(self.coordinates)
        matrix = values_of(self.entries)
        net = _net(loads, holding)
        answer = solved(matrix, net)
        if count == 1:
            return [(loads[0] - holding[0]) / self.entries[0][0]]
        if count <= _MOST_INVERTED and (count == 2 or common_factor(matrix) is not None):
            left = "Δ = J^{−1} W =" if self.transformation else "Δ = K^{−1} (P − P′) ="
            self.work.matrices(left, *written(inverse(matrix)), net)
        else:
            self.work.say(f"Solving these {count} equations by elimination:")
        sources = sources_of(loads, holding, *self.entries)
        return [Number(size, sources) for (size,) in answer]

    def record_forces(self, movements: Sequence[Value], held: Forces) -> None:
        work = self.work
        if not self.elements:
            return
        work.step(
            "Final moments" if all(isinstance(element, Bending) for element in self.elements) else "Final forces",
            "To the force with the coordinates held, add what their movement causes."
            if movements
            else "Nothing moves, so the held forces are final.",
        )
        for element in self.elements:
            caused = element.response([combination(shares, movements) for shares in element.shares])
            for force, first, second in zip(element.forces, held[element], caused, strict=True):
                work.let(force.target, first + second, force.dimension, label=force.label)

    def name_movements(self, movements: Sequence[Value]) -> None:
        """What the coordinates say of each joint, ready for any slope or deflection that is asked for."""
        kinematics = self.kinematics
        for coordinate in kinematics.candidates():
            if (quantity := self._quantity_of(coordinate)) is None:
                continue
            movement = kinematics.of_coordinate(coordinate)
            formula = combination(kinematics.shares(movement), movements) + kinematics.imposed_on(movement)
            why = ""
            if formula is NOTHING:
                why = "By symmetry" if self.every.shares(movement) else "Held"
            self.work.let(quantity, formula, reason=why, when_used=True)

    def _quantity_of(self, coordinate: Coordinate) -> Quantity | None:
        """None for a slip, and for the turn of a joint that no member is fixed to."""
        place = coordinate.place
        if coordinate.movement in ("shear", "axial"):
            return None
        if isinstance(place, End):
            return of_end("theta", place)
        if coordinate.movement == "theta" and not self.structure.rigid_ends_at(place):
            return None
        return of_joint(coordinate.movement, place)


def _net(loads: Sequence[Value], holding: Sequence[Value]) -> Rows:
    return column_of(load - hold for load, hold in zip(loads, holding, strict=True))
