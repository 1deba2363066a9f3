"""The load vector of the direct stiffness method.

A load on an element is replaced by its fixed-end forces, reversed. These are its equivalent nodal loads.
"""

from contextlib import nullcontext

from tutor.algebra.exact import is_zero
from tutor.hand_methods.matrix.mesh import AXES, Mesh
from tutor.model.geometry import Vector
from tutor.model.loads import LackOfFit, Temperature
from tutor.model.structure import End, Member
from tutor.model.units import FORCE
from tutor.steps.applied import Applied
from tutor.steps.end_moments.fixed_end_moments import from_loads
from tutor.steps.end_shears import shear_direction, shear_formula
from tutor.steps.load_shapes import LoadShape
from tutor.steps.matrices import MOST_SHOWN, as_entry
from tutor.steps.sums import times
from tutor.working.detail import EXAM, FULL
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
                "Replace the loads on each element by equivalent nodal loads $f$. "
                "These are its fixed-end forces, reversed. The subscript is the degree of freedom."
            )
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

    def _record_equivalent_loads(self, member: Member) -> None:
        self._share_axial_loads(member)
        moments = {}
        if not member.is_bar:
            # Reversed, a clockwise fixed-end moment is an anticlockwise load of the same size.
            for end, moment in zip(member.ends, from_loads(self.applied, member), strict=True):
                moments[end] = self._record(end, "theta", moment)
        for end in member.ends:
            for movement in self.mesh.shifts:
                self._record(end, movement, self._share(end, AXES[movement], moments))

    def _record(self, end: End, movement: str, formula: Term) -> Term:
        if formula is NOTHING:
            return formula
        member, number = self.applied.structure.member(end), self.mesh.number(movement, end)
        name, label = f"nodal_{member.name}_{number}", f"f_{{{number}}}^{{{member.name}}}"
        load = self.work.let(name, formula, self.mesh.force_dimension(number), label=label)
        self.equivalent[member, number] = load
        return load

    def _share(self, end: End, axis: Vector, moments: dict[End, Term]) -> Term:
        """This end's share of the loads on the element, along a global axis."""
        applied, structure = self.applied, self.applied.structure
        member = structure.member(end)
        shapes = applied.across(member)
        is_even = all(_is_symmetrical(shape, member) for shape in shapes + applied.along(member))
        if is_even and structure.free_stretch(member) == 0:
            return applied.force(axis, [member]) / 2
        parts = [(self.along[end], member.along)]
        if shapes:
            parts.append((-shear_formula(applied, end, moments), shear_direction(structure, member)))
        return add_up(times(load, way.dot(axis)) for load, way in parts if way.dot(axis) != 0)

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
