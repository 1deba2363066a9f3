"""The load vector of the direct stiffness method.

A load on an element is replaced by its fixed-end forces, reversed. These are its equivalent nodal loads.
"""

from contextlib import nullcontext

from sympy import Expr

from tutor.algebra.exact import is_zero, total
from tutor.errors import listed
from tutor.hand_methods.matrix.mesh import AXES, Mesh
from tutor.model.geometry import Vector
from tutor.model.loads import LackOfFit, Temperature
from tutor.model.structure import End, Member
from tutor.model.units import FORCE
from tutor.sketch.free_bodies import EndActions, member_free_body
from tutor.sketch.shapes import Sketch
from tutor.steps.applied import Applied
from tutor.steps.end_moments.fixed_end_moments import from_loads
from tutor.steps.end_shears import shear_direction, shear_formula
from tutor.steps.load_shapes import LoadShape
from tutor.steps.matrices import MOST_SHOWN, as_entry, transposed
from tutor.steps.sums import opposite_of, times
from tutor.working.detail import BRIEF, EXAM, FULL
from tutor.working.terms import NOTHING, Term, Value, add_up, distance, given, named
from tutor.working.writing import Stage, write


class NodalLoads:
    def __init__(self, applied: Applied, mesh: Mesh) -> None:
        self.applied = applied
        self.work = applied.work
        self.mesh = mesh
        self.equivalent: dict[tuple[Member, int], Term] = {}
        self.along: dict[End, Term] = {}  # The part of those at an end that acts towards the element's second node.

    def record(self) -> dict[int, Value]:
        work, structure = self.work, self.applied.structure
        work.step("Load vector")
        if loaded := [member for member in structure.members if structure.loads_on(member.name)]:
            work.say(
                "Fix both ends of each loaded element, and find its fixed-end forces $q$. The subscript is the degree "
                "of freedom. Reversed, they are the equivalent nodal loads $f$."
            )
            work.idea("The fixed-end forces $q$, reversed, are the equivalent nodal loads $f$.")
            if bent := [member for member in loaded if not member.is_bar and self.applied.across(member)]:
                work.figure("The fixed-end forces", lambda: [self._fixed_element(member) for member in bent])
            for member in loaded:
                self._record_equivalent_loads(member)
            work.say("At each degree of freedom, add these to any load on the node.")
        else:
            work.say("All the loads act at the nodes. A load that is not listed is zero.")
        loads = {number: self._record_total(number) for number in self.mesh.freedoms}
        if len(loads) <= MOST_SHOWN:
            row = [write(as_entry(load.value), Stage.NUMBERS) for load in loads.values()]
            with nullcontext() if loaded else work.only(EXAM, FULL):
                work.matrices("[F]^T =", [row])
        return loads

    def _record_total(self, number: int) -> Value:
        work, freedom = self.work, self.mesh.freedoms[number]
        parts = [load for (_, at), load in self.equivalent.items() if at == number]
        if freedom.movement != "theta":
            parts.append(self.applied.force(AXES[freedom.movement], joints=[freedom.joint]))
        elif not isinstance(freedom.place, End):
            parts.append(-self.applied.couples(joints=[freedom.joint]))
        formula = add_up(parts)
        is_copied = isinstance(formula, Value) and bool(formula.name) and len(self.mesh.freedoms) <= MOST_SHOWN
        record = work.keep if formula is NOTHING or is_copied else work.let  # The whole vector follows.
        return record(f"load_{number}", formula, self.mesh.force_dimension(number), label=f"F_{{{number}}}")

    def fixed_end_force(self, member: Member, number: int) -> Term:
        load = self.equivalent.get((member, number))
        return NOTHING if load is None else named(f"q_{{{number}}}^{{{member.name}}}", -load)

    def _fixed_element(self, member: Member) -> Sketch:
        structure = self.applied.structure
        direction = shear_direction(structure, member)

        def force(movement: str, end: End) -> Expr:
            return self.fixed_end_force(member, self.mesh.number(movement, end)).value

        actions = []
        for end in member.ends:
            shear = total(force(movement, end) * direction.dot(AXES[movement]) for movement in self.mesh.shifts)
            actions.append(EndActions(-force("theta", end), shear, direction))
        return member_free_body(structure, self.work.units, member, actions)

    def _record_equivalent_loads(self, member: Member) -> None:
        work, numbers = self.work, self.mesh.numbers_of(member)
        work.heading(f"Element {member.name}")
        self._share_axial_loads(member)
        clockwise = {}
        if not member.is_bar:
            for end, moment in zip(member.ends, from_loads(self.applied, member), strict=True):
                clockwise[end] = -self._record(end, "theta", opposite_of(moment), f"Moment at {end.near}")
        for end in member.ends:
            for movement in self.mesh.shifts:
                self._record(end, movement, *self._holding_force(end, AXES[movement], clockwise))
        loads = [self.equivalent.get((member, number), NOTHING) for number in numbers]
        entries = [[write(as_entry(load.value), Stage.NUMBERS)] for load in loads]
        symbols = [[f"$f_{{{number}}}^{{{member.name}}}$"] for number in numbers]
        with work.only(EXAM, FULL):
            work.matrices(symbols, f"= −[q]_{{{member.name}}} =", entries)
        with work.only(BRIEF):
            work.matrices(transposed(symbols), "=", transposed(entries))

    def _record(self, end: End, movement: str, formula: Term, reason: str) -> Term:
        """Write a fixed-end force, and keep its reverse."""
        if formula is NOTHING:
            return formula
        member, number = self.applied.structure.member(end), self.mesh.number(movement, end)
        marks, dimension = f"_{{{number}}}^{{{member.name}}}", self.mesh.force_dimension(number)
        force = self.work.show(f"q{marks}", formula, dimension, reason)
        self.equivalent[member, number] = self.work.keep(
            f"nodal_{member.name}_{number}", -force, dimension, f"f{marks}"
        )
        return self.fixed_end_force(member, number)

    def _holding_force(self, end: End, axis: Vector, clockwise: dict[End, Term]) -> tuple[Term, str]:
        """On the fixed element at this end, along a global axis; and how it is found."""
        applied, structure = self.applied, self.applied.structure
        member = structure.member(end)
        shapes, across = applied.across(member), shear_direction(structure, member)
        is_even = all(_is_symmetrical(shape, member) for shape in shapes + applied.along(member))
        if is_even and structure.free_stretch(member) == 0:
            return opposite_of(applied.force(axis, [member])) / 2, f"Half of the load, at {end.near}"
        parts, reasons = [], []
        if shapes and across.dot(axis) != 0:
            parts.append(times(shear_formula(applied, end, clockwise), across.dot(axis)))
            reasons.append(f"$ΣM_{{{end.far}}} = 0$")
        if self.along[end] is not NOTHING and member.along.dot(axis) != 0:
            parts.append(times(opposite_of(self.along[end]), member.along.dot(axis)))
            reasons.append("the axial share")
        return add_up(parts), f"Force at {end.near}, from {listed(reasons)}" if reasons else ""

    def _share_axial_loads(self, member: Member) -> None:
        shapes, length = self.applied.along(member), distance(member.length)
        push = self._record_push(member)
        first = add_up(shape.force * distance(member.length - shape.centroid) / length for shape in shapes)
        second = add_up(shape.force * distance(shape.centroid) / length for shape in shapes)
        self.along |= {member.ends[0]: first - push, member.ends[1]: second + push}

    def _record_push(self, member: Member) -> Term:
        """The force with which an element that is heated, or too long, pushes its nodes apart."""
        structure = self.applied.structure
        if structure.free_stretch(member) == 0:
            return NOTHING
        AE, L = given(AE=member.AE, L=member.length)
        heat = [load.mean for load in structure.loads_of(Temperature, member.name) if load.mean != 0]
        parts = [AE * named("α", member.alpha) * named("T", rise) for rise in heat]
        parts += [AE * named("λ", misfit.size) / L for misfit in structure.loads_of(LackOfFit, member.name)]
        reason = f"{member.name} pushes its nodes apart"
        return self.work.let(f"push_{member.name}", add_up(parts), FORCE, label=f"P_{{{member.name}}}", reason=reason)


def _is_symmetrical(shape: LoadShape, member: Member) -> bool:
    return shape.kind in ("point", "uniform") and is_zero(2 * shape.centroid - member.length)
