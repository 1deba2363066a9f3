"""The stiffness method's working, from the coordinates to the forces in the members."""

from collections.abc import Sequence
from contextlib import nullcontext
from typing import NamedTuple

from tutor.errors import listed
from tutor.hand_methods.matrix.by_coordinates import Entries, record_columns, show_matrix
from tutor.hand_methods.matrix.by_transformation import Transformation
from tutor.hand_methods.matrix.coordinates import (
    draw_coordinates,
    explain_coordinates,
    list_coordinates,
    words_for,
)
from tutor.hand_methods.matrix.displacements import Equations, record_displacements
from tutor.hand_methods.matrix.elements import Bending, combination, elements_of
from tutor.hand_methods.matrix.kinematics import Kinematics
from tutor.hand_methods.matrix.no_sway import ruled_out_sways
from tutor.hand_methods.matrix.restraint import Forces, holding_forces, joint_loads, record_held_forces
from tutor.hand_methods.matrix.rigid_members import record_rigid_moments
from tutor.mechanics.stability import rolls_freely
from tutor.model.coordinates import Coordinate
from tutor.model.quantities import Quantity, of_end, of_joint
from tutor.model.structure import End
from tutor.model.units import FORCE, MOMENT
from tutor.steps.applied import Applied
from tutor.steps.matrices import MOST_SHOWN, column_of, written
from tutor.working.prose import prose, series
from tutor.working.terms import NOTHING, Term, Value


class Notation(NamedTuple):
    """The title and letters of one layout."""

    loads_title: str
    matrix: str
    joint_load: str
    holding_force: str


_MOST_INVERTED = 3
_BY_COORDINATES = Notation("Forces at the coordinates", "[K]", "P", "P′")
_BY_TRANSFORMATION = Notation("Equivalent joint loads", "[J]", "W^*", "W^0")


class StiffnessAnalysis:
    """Finds the displacements at the coordinates, and from them the forces in the members."""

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
        work = self.work
        self.describe_coordinates()
        with nullcontext() if self.transformation else work.if_needed():  # The column μ needs them all.
            held = record_held_forces(self.applied, self.kinematics, self.elements)
        movements: list[Value] = []
        if self.coordinates:
            loads, letter = self.record_loads(held)
            if self.transformation:
                self.entries = self.transformation.record_matrix(loads)
            else:
                self.entries = record_columns(work, self.kinematics, self.elements)
                show_matrix(work, "[K]", self.entries, loads)
            equations = Equations(self.entries, loads, self.notation.matrix, letter)
            movements = record_displacements(work, self.kinematics, equations)
        with work.if_needed():
            if self.transformation and movements:
                self.transformation.record_forces(movements, held)
            else:
                self.record_forces(movements, held)
        with work.if_needed():
            record_rigid_moments(self.applied, self.kinematics)
        self.name_movements(movements)

    def describe_coordinates(self) -> None:
        work = self.work
        work.step("Coordinates")
        explain_coordinates(work, self.every)
        if self.unswayed:
            sways = listed(words_for(coordinate, capital=False) for coordinate in self.unswayed)
            work.say(f"The frame and its loads are symmetrical, so there is no sway. Leave out the {sways}.")
        if unused := [coordinate for coordinate in self.chosen if coordinate not in self.coordinates]:
            names = listed(words_for(coordinate, capital=False) for coordinate in unused)
            work.say(f"Leave out the given coordinates that are not independent unknowns: the {names}.")
        matrix, external, locking = self.notation[1:]
        idea = f"For equilibrium, ${matrix}[Δ] = [{external}] − [{locking}]$ (joint loads less fixed-end forces)."
        list_coordinates(work, self.kinematics, idea)
        draw_coordinates(work, self.structure, self.coordinates)

    def record_loads(self, held: Forces) -> tuple[list[Term], str]:
        """The net load at each coordinate, and how their column is written."""
        work = self.work
        external, locking = self.notation.joint_load, self.notation.holding_force
        load_formulas = joint_loads(self.applied, self.kinematics)
        holding_formulas = holding_forces(self.applied, self.kinematics, held)
        is_loaded = any(formula is not NOTHING for formula in load_formulas)
        is_held = any(formula is not NOTHING for formula in holding_formulas)
        work.step(self.notation.loads_title, self._about_loads(is_loaded, is_held))
        if self.structure.kind != "truss" and self._holds_a_translation(holding_formulas):
            work.say(
                f"At a translation, ${locking}$ balances the end shears of the locked members. A shear has one part "
                "from the end moments, and one from the joint's share of the loads on the member."
            )
        loads = self._record_at_coordinates("P", external, load_formulas)
        holding = self._record_at_coordinates("P_held", locking, holding_formulas)
        if self.structure.kind != "truss" and len(loads) <= MOST_SHOWN:
            self._say_zeros(loads if is_loaded else [], "No external load acts at {}")
            self._say_zeros(holding if is_held else [], "The fixed-end forces have no part along {}")
        net = [load - hold for load, hold in zip(loads, holding, strict=True)]
        if is_held:
            letter = f"[{external}] − [{locking}]"
        else:
            letter = f"[{external}]"
            net = [load if hold.value == 0 else load - hold for load, hold in zip(loads, holding, strict=True)]
        if is_held and not is_loaded and not self.transformation and 1 < len(net) <= _MOST_INVERTED:
            letter = f"−[{locking}]"  # The line that solves for Δ shows this column.
        elif is_held and 1 < len(net) <= MOST_SHOWN:
            left = f"[W] = {letter} =" if self.transformation else f"{letter} ="
            work.matrices(
                left, *written(column_of(loads)), "−", *written(column_of(holding)), "=", *written(column_of(net))
            )
            if self.transformation:
                letter = "[W]"
        return net, letter

    def _say_zeros(self, forces: Sequence[Value], why: str) -> None:
        """Of those that have had no line."""
        zeros = {
            number: force for number, force in enumerate(forces, start=1) if force.value == 0 and not force.sources
        }
        if zeros:
            labels = series([prose("{}", force.label) for force in zeros.values()], " = ", " = ")
            self.work.say(why.format(listed(map(str, zeros))) + ", so {} = 0.", labels)

    def _about_loads(self, is_loaded: bool, is_held: bool) -> str:
        external, locking = self.notation.joint_load, self.notation.holding_force
        sentences = []
        if is_held:
            sentences.append(f"${locking}$ is the force at a coordinate when all the joints are locked.")
        if is_loaded:
            sentences.append(f"${external}$ is the external load at a coordinate.")
        else:
            sentences.append(f"No external load acts at a coordinate, so ${external} = 0$.")
        return " ".join(sentences)

    def _holds_a_translation(self, holding: Sequence[Term]) -> bool:
        pairs = zip(self.coordinates, holding, strict=True)
        return any(coordinate.movement != "theta" and force is not NOTHING for coordinate, force in pairs)

    def _record_at_coordinates(self, name: str, letter: str, formulas: Sequence[Term]) -> list[Value]:
        values = []
        for number, (coordinate, formula) in enumerate(zip(self.coordinates, formulas, strict=True), start=1):
            has_a_line = len(self.coordinates) <= MOST_SHOWN and formula is not NOTHING
            record = self.work.let if has_a_line else self.work.keep
            dimension = MOMENT if coordinate.movement == "theta" else FORCE
            label = f"W_{number}{letter[1:]}" if self.transformation else f"{letter}_{number}"
            values.append(record(f"{name}_{number}", formula, dimension, label=label))
        return values

    def record_forces(self, movements: Sequence[Value], held: Forces) -> None:
        work = self.work
        if not self.elements:
            return
        only_bends = all(isinstance(element, Bending) for element in self.elements)
        work.step("Final moments" if only_bends else "Member forces")
        if not movements:
            work.say("No joint moves, so the forces in the locked structure are the final ones.")
        elif only_bends:
            work.say(self._about_final_moments())
        elif all(force is NOTHING for forces in held.values() for force in forces):
            work.say("Multiply each member's stiffness by its deformation.")
        else:
            work.say("Add the forces due to the displacements to those in the locked structure.")
        for element in self.elements:
            caused = element.response([combination(shares, movements) for shares in element.shares])
            for force, first, second in zip(element.forces, held[element], caused, strict=True):
                work.let(force.target, first + second, force.dimension, label=force.label)

    def _about_final_moments(self) -> str:
        if any(member.is_tapered for member in self.structure.members):
            return "Put the displacements into the slope-deflection equations."
        sways = any(isinstance(element, Bending) and element.sway for element in self.elements)
        sway = ' − 3 × "sway"/L' if sways else ""
        rotations = [
            f"$θ_{{{coordinate.place}}} = Δ_{{{number}}}$"
            for number, coordinate in enumerate(self.coordinates, start=1)
            if coordinate.movement == "theta" and coordinate.sign > 0
        ]
        where = f", with {listed(rotations)}" if 0 < len(rotations) <= _MOST_INVERTED else ""
        return f"By slope deflection, $M = M_F + (2EI/L)(2θ_{{near}} + θ_{{far}}{sway})${where}."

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
                why = "By symmetry" if self.every.shares(movement) else "Restrained"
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
