"""The direct stiffness method: finite elements for trusses, beams and frames.

    K Δ = F + R

Signs: in the matrices, to the right, upward and anticlockwise are positive. The answers have the usual signs, so an
end moment, a rotation or a deflection changes its sign on the way out.

Steps (element_analysis.py):
1. Number the degrees of freedom, node by node (mesh.py).
2. Write each element's matrix in global axes (element_matrices.py).
3. Assemble K. A spring support adds its stiffness to the diagonal.
4. Form F, with equivalent nodal loads for the loads on the elements (nodal_loads.py).
5. Strike out the rows and columns of the supports, and solve for Δ.
6. Find each element's forces from its own matrix, and the reactions from the rows that were struck out.
"""

from dataclasses import replace

from tutor.hand_methods.matrix.element_analysis import DirectStiffness
from tutor.hand_methods.matrix.mesh import AXES, Mesh
from tutor.model.coordinates import CONSTANT_NAMES, MATRIX_NAMES
from tutor.model.problem import Problem
from tutor.model.quantities import COUNTS, Quantity
from tutor.model.structure import Structure
from tutor.steps.applied import Applied
from tutor.steps.exact_reference import reference_solution
from tutor.steps.from_end_moments import usual_quantities
from tutor.steps.matrices import MOST_SHOWN
from tutor.steps.span_by_span import solve_by_spans
from tutor.steps.trusses.results import record_coloured_truss
from tutor.working.method import Method
from tutor.working.recorder import Working

_MOST_ELEMENTS = 8
_MOST_SYMBOLS = 3  # As E, I and L, where there are more equations than an inverse can take.
_MOST_INVERTED = 3
_OF_OTHER_METHODS = {*MATRIX_NAMES, *CONSTANT_NAMES, *COUNTS, "DF", "FEM"}


def objection(problem: Problem[Structure]) -> str | None:
    structure = problem.subject
    if problem.asked & _OF_OTHER_METHODS or not structure.loads:
        return "it finds only the displacements, member forces and reactions under given loads"
    if len(structure.members) > _MOST_ELEMENTS:
        return f"{len(structure.members)} elements are too many to write out (the limit is {_MOST_ELEMENTS})"
    mesh = Mesh(structure)
    return _objection_to_elements(mesh) or _objection_to_supports(mesh) or _objection_to_size(mesh)


def _objection_to_elements(mesh: Mesh) -> str | None:
    for member in mesh.structure.members:
        if member.through or member.is_tapered:
            return f"its elements are straight and uniform, and {member.name} is not"
        if member.EI is None and not member.is_bar:
            return f"{member.name} is rigid, so it has no stiffness matrix"
        if member.AE is None and not mesh.is_flat:
            return f"it needs the axial rigidity AE of every member, and {member.name} has none"
        if member.is_bar and mesh.is_flat:
            return f"{member.name} is a bar, and a beam element needs EI"
    if any(action != "moment" for _, action in mesh.structure.releases):
        return "its elements have no shear or axial release"
    return None


def _objection_to_supports(mesh: Mesh) -> str | None:
    for support in mesh.structure.supports:
        if any(held not in AXES.values() for held in support.holds):
            return f"its supports act along x or y, and the one at {support.joint} is inclined"
    if any(mesh.settlement(number) != 0 for number in mesh.springs):
        return "it takes the settlement of a rigid support only, not of a spring"
    return None


def _objection_to_size(mesh: Mesh) -> str | None:
    count = len(mesh.free)
    if count > MOST_SHOWN:
        return f"{count} free degrees of freedom are too many to write out (the limit is {MOST_SHOWN})"
    sizes = [size for member in mesh.structure.members for size in (member.length, member.EI, member.AE) if size]
    symbols = {each for size in (*sizes, *mesh.springs.values()) for each in size.free_symbols}
    if count > _MOST_INVERTED and len(symbols) > _MOST_SYMBOLS:
        return f"{count} equations in {len(symbols)} symbols are too long to write out"
    return None


def solve(problem: Problem[Structure], work: Working) -> None:
    mesh = Mesh(problem.subject)

    def analyse(applied: Applied) -> None:
        DirectStiffness(applied, mesh).record(finds_everything=not problem.find)
        if problem.kind == "truss" and not problem.find:
            record_coloured_truss(applied)

    def usual(structure: Structure) -> list[Quantity]:
        return [*map(mesh.displacement, mesh.free), *usual_quantities(structure)]

    # A joint with a coordinate is not merged into its span, so every joint stays a node.
    options = replace(problem.options, coordinates=tuple(mesh.freedoms.values()))
    solve_by_spans(replace(problem, options=options), work, analyse, usual)


METHOD = Method("Direct stiffness method", objection, solve, reference_solution)
