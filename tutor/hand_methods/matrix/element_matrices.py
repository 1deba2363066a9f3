"""The stiffness matrix of each truss, beam or frame element, in global axes.

Truss:  k = (AE/L) ttᵀ, with t = (−c, −s, c, s)
Beam:   k = (EI/L³) [12 6L −12 6L; 6L 4L² −6L 2L²; −12 −6L 12 −6L; 6L 2L² −6L 4L²]
Frame:  k = Tᵀk′T, where k′ holds both of these along the element's own axes
"""

from collections.abc import Iterable, Sequence
from contextlib import nullcontext
from dataclasses import replace

from sympy import Expr

from tutor.algebra.exact import ONE, ZERO, symbol, tidy
from tutor.hand_methods.matrix.mesh import Mesh
from tutor.model.structure import Member
from tutor.model.units import LENGTH, STIFFNESS
from tutor.steps.matrices import Part, Rows, as_entry, factored, in_decimals, in_numbers, product, transposed
from tutor.working.detail import EVERY_LEVEL, FULL
from tutor.working.recorder import Working
from tutor.working.records import Cell, Numbered
from tutor.working.terms import Term, given, named

_AXIAL_ROWS, _BENDING_ROWS = (0, 3), (1, 2, 4, 5)  # Of a frame element.


def _truss_pattern(c: Expr, s: Expr) -> Rows:
    stretch = [[-c, -s, c, s]]
    return product(transposed(stretch), stretch)


def _beam_pattern(L: Expr) -> Rows:
    rows = [
        [12, 6 * L, -12, 6 * L],
        [6 * L, 4 * L**2, -6 * L, 2 * L**2],
        [-12, -6 * L, 12, -6 * L],
        [6 * L, 2 * L**2, -6 * L, 4 * L**2],
    ]
    return [[tidy(entry) for entry in row] for row in rows]


def _scaled(factor: Expr, rows: Rows) -> Rows:
    return [[tidy(factor * entry) for entry in row] for row in rows]


def _in_own_axes(axial: Expr, bending: Expr, L: Expr) -> Rows:
    """Of a frame element, from AE/L and EI/L³."""
    rows = [[ZERO] * 6 for _ in range(6)]
    blocks = {_AXIAL_ROWS: [[axial, -axial], [-axial, axial]], _BENDING_ROWS: _scaled(bending, _beam_pattern(L))}
    for places, block in blocks.items():
        for i, row in zip(places, block, strict=True):
            for j, entry in zip(places, row, strict=True):
                rows[i][j] = entry
    return rows


def _rotation(c: Expr, s: Expr) -> Rows:
    at_a_node = [[c, s, ZERO], [-s, c, ZERO], [ZERO, ZERO, ONE]]
    return [row + [ZERO] * 3 for row in at_a_node] + [[ZERO] * 3 + row for row in at_a_node]


def in_thousands(matrix: Rows, numbers: Iterable[int]) -> list[Part]:
    """For `Working.matrices`. Only thousands go in front, so that the small entries keep their figures."""
    factor, _ = factored(matrix)
    if factor.power_of_ten:
        factor = replace(factor, power_of_ten=(factor.power_of_ten - 2) // 3 * 3)
    return [*factor.in_front, Numbered(in_decimals(_scaled(1 / factor.value, matrix)), list(numbers))]


def axial_stiffness(member: Member) -> Term:
    AE, L = given(AE=member.AE, L=member.length)
    return AE / L


def _bending_stiffness(member: Member) -> Term:
    EI, L = given(EI=member.EI, L=member.length)
    return EI / L**3


def record_element_table(work: Working, mesh: Mesh) -> None:
    members = mesh.structure.members
    unit = f" ({work.units.text(LENGTH)})" if all(member.length.is_number for member in members) else ""
    head = ["Element", "Degrees of freedom", f"$L${unit}"]
    if not mesh.is_flat:
        work.say("Each element runs from its first node to its second, at an angle $θ$ to the $x$ axis.")
        with work.only(*EVERY_LEVEL):
            work.say("From the coordinates of these nodes, $c = (x_2 − x_1)/L$ and $s = (y_2 − y_1)/L$.")
        head += ['$c = "cos "θ$', '$s = "sin "θ$']
    rows: list[Sequence[Cell]] = []
    for member in members:
        sizes = [member.length] if mesh.is_flat else [member.length, member.along.x, member.along.y]
        rows.append([member.name, ", ".join(map(str, mesh.numbers_of(member))), *map(as_entry, sizes)])
    with work.only(FULL) if mesh.is_flat else nullcontext():  # A beam's matrices show all of this.
        work.table(head, rows)


def record_element_matrices(work: Working, mesh: Mesh) -> dict[Member, Rows]:
    work.step("Element stiffness matrices")
    _record_formulas(work, mesh)
    found = {}
    for member in mesh.structure.members:
        numbers = mesh.numbers_of(member)
        if member.is_bar:
            pattern = _truss_pattern(member.along.x, member.along.y)
            found[member] = _record_matrix(work, member, axial_stiffness(member), pattern, numbers)
        elif mesh.is_flat:
            pattern = _beam_pattern(member.length)
            found[member] = _record_matrix(work, member, _bending_stiffness(member), pattern, numbers)
        else:
            found[member] = _record_frame_element(work, member, numbers)
    return found


def _record_formulas(work: Working, mesh: Mesh) -> None:
    members = mesh.structure.members
    c, s, L, AE, EI = map(symbol, ("c", "s", "L", "AE", "EI"))
    work.explain("Column $j$ of a matrix holds the end forces for a unit displacement at $j$, with the others zero.")
    if any(member.is_bar for member in members):
        work.matrices('"For a truss element, "[k] =', named("AE", 1) / named("L", 1), _truss_pattern(c, s))
    if mesh.is_flat:
        work.matrices('"For a beam element, "[k] =', named("EI", 1) / named("L", 1) ** 3, _beam_pattern(L))
    elif not all(member.is_bar for member in members):
        work.say("A frame element has the matrix $[k′]$ in its own axes. In global axes, $[k] = [T]^T[k′][T]$.")
        work.matrices("[k′] =", _in_own_axes(AE / L, EI / L**3, L))
        work.matrices("[T] =", _rotation(c, s))


def _record_matrix(work: Working, member: Member, factor: Term, pattern: Rows, numbers: list[int]) -> Rows:
    matrix = _scaled(factor.value, pattern)
    label = f"[k]_{{{member.name}}} ="
    work.matrices(label, in_numbers(factor), in_decimals(pattern), "=", *in_thousands(matrix, numbers))
    return matrix


def _record_frame_element(work: Working, member: Member, numbers: list[int]) -> Rows:
    axial = work.show(f"(AE/L)_{{{member.name}}}", axial_stiffness(member), STIFFNESS, symbols=False)
    bending = work.show(f"(EI/L^3)_{{{member.name}}}", _bending_stiffness(member), STIFFNESS, symbols=False)
    matrix = _in_own_axes(axial.value, bending.value, member.length)
    own, label = f"[k′]_{{{member.name}}}", f"[k]_{{{member.name}}}"
    if member.along.x == 1:
        work.matrices(f"{label} = {own} =", *in_thousands(matrix, numbers))
        return matrix
    work.matrices(f"{own} =", *in_thousands(matrix, ()))
    rotation = _rotation(member.along.x, member.along.y)
    matrix = product(transposed(rotation), product(matrix, rotation))
    work.matrices(f"{label} = [T]^T[k′][T] =", *in_thousands(matrix, numbers))
    return matrix
