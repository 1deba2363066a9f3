"""The stiffness method's working, from the coordinates to the forces in the members."""

from collections.abc import Sequence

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
from tutor.model.quantities import of_end, of_joint
from tutor.model.structure import End
from tutor.model.units import DEFLECTION, FORCE, MOMENT, ROTATION
from tutor.steps.applied import Applied
from tutor.steps.matrices import (
    MOST_SHOWN,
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


class StiffnessAnalysis:
    def __init__(self, applied: Applied, chosen: Sequence[Coordinate], by_transformation: bool) -> None:
        self.applied, self.work, self.structure, self.chosen = applied, applied.work, applied.structure, chosen
        usable = [each for each in chosen if each.movement != "dh" or not rolls_freely(self.structure)]
        self.every = Kinematics(self.structure, usable)
        self.unswayed = ruled_out_sways(self.every)
        self.kinematics = self.every.without(self.unswayed)
        self.coordinates = self.kinematics.coordinates
        self.elements = elements_of(applied, self.kinematics)
        self.transformation = Transformation(self.work, self.kinematics, self.elements) if by_transformation else None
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
            sways = listed(words_for(each, capital=False) for each in self.unswayed)
            work.say(f"The frame and its loads are symmetrical, so it does not sway. Leave out the {sways}.")
        if unused := [words_for(each, capital=False) for each in self.chosen if each not in self.coordinates]:
            work.say(f"Of the given coordinates, leave out what is held or follows the others: the {listed(unused)}.")
        list_coordinates(work, self.kinematics)
        draw_coordinates(work, self.structure, self.coordinates)

    def record_loads(self, held: Forces) -> tuple[list[Value], list[Value]]:
        work, single, shown = self.work, len(self.coordinates) == 1, len(self.coordinates) <= MOST_SHOWN
        on_joints, to_hold = ("W^*", "W^0") if self.transformation else ("P", "P′")
        formulas = joint_loads(self.applied, self.kinematics), holding_forces(self.applied, self.kinematics, held)
        sways = self.structure.kind != "truss" and any(
            each.movement != "theta" and formula is not NOTHING
            for each, formula in zip(self.coordinates, formulas[1], strict=True)
        )
        work.step(
            "Equivalent joint loads" if self.transformation else "Forces at the coordinates",
            f"${on_joints}$ is the load on the joints at each coordinate, and ${to_hold}$ is the force that holds it "
            "still against everything else."
            + " For a translation, move it one unit with the members straight: the holding force is the work of the "
            "members' held forces, less that of the loads along them." * sways,
        )
        found: tuple[list[Value], list[Value]] = [], []
        for values, name, letter, own in zip(found, ("P", "P_held"), (on_joints, to_hold), formulas, strict=True):
            for number, (coordinate, formula) in enumerate(zip(self.coordinates, own, strict=True), start=1):
                record = work.let if single or (shown and formula is not NOTHING) else work.keep
                dimension = MOMENT if coordinate.movement == "theta" else FORCE
                label = f"W_{number}{letter[1:]}" if self.transformation else f"{letter}_{number}"
                values.append(record(f"{name}_{number}", formula, dimension, label=label))
        if shown and not single:
            net = column_of(load - hold for load, hold in zip(*found, strict=True))
            left = f"{'W = ' * bool(self.transformation)}{on_joints} − {to_hold} ="
            work.matrices(left, column_of(found[0]), "−", column_of(found[1]), "=", net)
        elif not shown:
            work.say("They are listed with the displacements.")
        return found

    def record_movements(self, loads: Sequence[Value], holding: Sequence[Value]) -> list[Value]:
        work, matrix, count = self.work, values_of(self.entries), len(self.coordinates)
        letter, side = ("J", "W") if self.transformation else ("K", "P − P′")
        work.step(
            "Displacements Δ" if self.transformation else "Displacements",
            f"Nothing really holds the coordinates, so they move until ${letter}Δ = {side}$.",
        )
        net = column_of(load - hold for load, hold in zip(loads, holding, strict=True))
        answer, sources = solved(matrix, net), sources_of(loads, holding, *self.entries)
        formulas: list[Term] = [Number(size, sources) for (size,) in answer]
        if count == 1:
            formulas = [(loads[0] - holding[0]) / self.entries[0][0]]
        elif count <= _MOST_INVERTED and (count == 2 or common_factor(matrix) is not None):
            left = f"Δ = {letter}^{{−1}} {side if self.transformation else f'({side})'} ="
            work.matrices(left, *written(inverse(matrix)), net)
        else:
            work.say(f"Solving these {count} equations by elimination:")
        found, rows = [], []
        for index, (coordinate, formula) in enumerate(zip(self.coordinates, formulas, strict=True)):
            name, dimension = f"Delta_{index + 1}", ROTATION if coordinate.movement == "theta" else DEFLECTION
            if count <= MOST_SHOWN:
                found.append(
                    work.let(name, formula, dimension, reason=words_for(coordinate), sense=sense_of(coordinate))
                )
            else:
                found.append(work.keep(name, formula, dimension))
                rows.append([str(index + 1), self.entries[index][index], loads[index], holding[index], found[-1]])
        titles = ("$J_ii$", "$W^*$", "$W^0$") if self.transformation else ("$k_ii$", "$P$", "$P′$")
        work.table(["Coordinate", *titles, "$Δ$"], rows)
        return found

    def record_forces(self, movements: Sequence[Value], held: Forces) -> None:
        work = self.work
        if not self.elements:
            return
        work.step(
            "Final moments" if all(isinstance(each, Bending) for each in self.elements) else "Final forces",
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
        for each in kinematics.candidates():
            place = each.place
            if each.movement in ("shear", "axial") or (
                each.movement == "theta" and not isinstance(place, End) and not self.structure.rigid_ends_at(place)
            ):
                continue
            quantity = of_end("theta", place) if isinstance(place, End) else of_joint(each.movement, place)
            movement = kinematics.of_coordinate(each)
            formula = combination(kinematics.shares(movement), movements) + kinematics.imposed_on(movement)
            why = "By symmetry" if self.every.shares(movement) else "Held"
            self.work.let(quantity, formula, reason=why * (formula is NOTHING), when_used=True)
