"""The end forces of a beam or frame element, as one matrix product; and a beam's reactions from them.

[p] = [k][Δ] + [q], where [q] holds the fixed-end forces
"""

from collections.abc import Mapping

from tutor.hand_methods.matrix.element_matrices import in_thousands
from tutor.hand_methods.matrix.mesh import Mesh
from tutor.hand_methods.matrix.nodal_loads import NodalLoads
from tutor.model.geometry import UP
from tutor.model.quantities import of_end
from tutor.model.structure import Member
from tutor.model.units import FORCE
from tutor.steps.applied import Applied
from tutor.steps.end_shears import shear_name
from tutor.steps.matrices import Part, Rows, as_entry, column_of, sources_of, written
from tutor.working.naming import UPWARD
from tutor.working.records import Matrices
from tutor.working.terms import Term, add_up, named, term
from tutor.working.writing import Stage, write


def record_end_forces(nodal: NodalLoads, member: Member, matrix: Rows, displacements: Mapping[int, Term]) -> None:
    """A frame's end shears are left to statics, as the rows of its matrix are not perpendicular to it."""
    work, mesh = nodal.work, nodal.mesh
    numbers = mesh.numbers_of(member)
    moved = [displacements[number] for number in numbers]
    fixed = [nodal.fixed_end_force(member, number) for number in numbers]
    elastic = [add_up(term(k) * each for k, each in zip(row, moved, strict=True)) for row in matrix]
    forces = {
        number: named(f"p_{{{number}}}^{{{member.name}}}", first + second)
        for number, first, second in zip(numbers, elastic, fixed, strict=True)
    }
    label, symbols = f"[p]_{{{member.name}}} =", [[f"$p_{{{number}}}^{{{member.name}}}$"] for number in numbers]
    product = [*in_thousands(matrix, ()), "×", *written(column_of(moved))]
    parts: list[Part] = []
    if any(each.value != 0 for each in fixed):
        product += ["+", _column(fixed)]
        parts = [_column(elastic), "+", _column(fixed), "="]
    work.heading(f"Element {member.name}")
    work.add(Matrices([label, *product]), sources_of(moved, fixed))
    work.matrices(symbols, "=", *parts, _column(list(forces.values())))
    if mesh.is_flat:
        for end in member.ends:
            work.let(shear_name(mesh.structure, end), forces[mesh.number("dv", end)], FORCE, sense=UPWARD)
    for end in member.ends:
        work.let(of_end("M", end), -forces[mesh.number("theta", end)])


def _column(entries: list[Term]) -> Part:
    return [[write(as_entry(entry.value), Stage.NUMBERS)] for entry in entries]


def reaction_from_end_forces(applied: Applied, mesh: Mesh, number: int) -> Term:
    """Of a beam, by the equilibrium of the node."""
    work, structure, freedom = applied.work, mesh.structure, mesh.freedoms[number]
    ends = structure.ends_at[freedom.joint]
    if freedom.movement == "theta":
        return add_up(work[of_end("M", end)] for end in ends) - applied.couples(joints=[freedom.joint])
    return add_up(work[shear_name(structure, end)] for end in ends) - applied.force(UP, joints=[freedom.joint])
