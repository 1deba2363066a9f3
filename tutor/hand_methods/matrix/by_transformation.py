"""The stiffness matrix as J = AᵀKA, and the element forces as P = KAΔ."""

from collections.abc import Sequence

from sympy import Expr

from tutor.algebra.exact import ZERO
from tutor.hand_methods.matrix.by_coordinates import Entries, show_matrix, stiffness_dimension
from tutor.hand_methods.matrix.elements import Bending, Element, Spring, Stretching, combination
from tutor.hand_methods.matrix.kinematics import Kinematics
from tutor.hand_methods.matrix.member_tables import is_truss, record_member_table
from tutor.hand_methods.matrix.restraint import Forces
from tutor.model.coordinates import entry_subscript
from tutor.model.quantities import Quantity
from tutor.sketch.coordinates import element_coordinates
from tutor.steps.final_column import record_final_column
from tutor.steps.inverses import multiplied
from tutor.steps.matrices import (
    MOST_SHOWN,
    Part,
    Rows,
    column_of,
    in_numbers,
    product,
    sources_of,
    transposed,
    written,
)
from tutor.working.detail import EXAM, FULL
from tutor.working.prose import Prose, series
from tutor.working.recorder import Working
from tutor.working.terms import NOTHING, Number, Term, add_up, given
from tutor.working.writing import Stage, write

_MOST_ROWS = 2 * MOST_SHOWN
_UNIFORM_MEMBER = [[4, 2], [2, 4]]  # Times EI/L.


class Transformation:
    def __init__(self, work: Working, kinematics: Kinematics, elements: Sequence[Element]) -> None:
        self.work = work
        self.kinematics = kinematics
        self.coordinates = kinematics.coordinates
        self.elements = elements
        self.forces = [force for element in elements for force in element.forces]
        self.small = len(self.coordinates) <= MOST_SHOWN and len(self.forces) <= _MOST_ROWS

    def record_matrix(self, loads: Sequence[Term] = ()) -> Entries:
        self._record_displacement_matrix()
        self._record_element_matrix()
        work = self.work
        count = len(self.coordinates)
        work.step("System stiffness matrix J")
        work.explain("$[A]^T$ adds up the element forces at each coordinate, so $[J] = [A]^T [K][A]$.")
        if self.small:
            turned = product(self._element_matrix(), self._displacement_matrix())
            work.matrices("[K][A] =", *written(turned))
            with work.only(EXAM, FULL):
                work.matrices("[A]^T [K][A] =", *multiplied(transposed(self._displacement_matrix()), turned))
        parts: dict[tuple[int, int], list[Term]] = {}
        for element in self.elements:
            own = [[shares.get(index, ZERO) for index in element.coordinates] for shares in element.deformations]
            block = product(transposed(own), product(_block(element), own)) if element.coordinates else []
            for row, line in zip(element.coordinates, block, strict=True):
                for column, entry in zip(element.coordinates, line, strict=True):
                    parts.setdefault((row, column), []).append(Number(entry, sources_of(*element.stiffness)))
        entries: Entries = [[NOTHING] * count for _ in range(count)]
        record = work.let if count == 1 else work.keep
        for (row, column), terms in sorted(parts.items()):
            subscript = entry_subscript(row + 1, column + 1)
            dimension = stiffness_dimension(self.coordinates[row], self.coordinates[column])
            entries[row][column] = record(f"k_{subscript}", add_up(terms), dimension, label=f"J_{{{subscript}}}")
        show_matrix(work, "[J] = [A]^T [K][A]", entries, loads)
        return entries

    def _displacement_matrix(self) -> Rows:
        rows = (shares for element in self.elements for shares in element.deformations)
        return [[shares.get(index, ZERO) for index in range(len(self.coordinates))] for shares in rows]

    def _element_matrix(self) -> Rows:
        rows: list[list[Expr]] = []
        for element in self.elements:
            before = len(rows)
            after = len(self.forces) - len(rows) - len(element.forces)
            rows += [[ZERO] * before + list(line) + [ZERO] * after for line in _block(element)]
        return rows

    def _record_displacement_matrix(self) -> None:
        work = self.work
        work.step("Transformation matrix A")
        if not self.small:
            work.say(f"$[A]$ has {len(self.forces)} rows and {len(self.coordinates)} columns, too many to print.")
            return
        work.say("The element coordinates are, in order, {}.", series([Prose((force.label,)) for force in self.forces]))
        structure = self.kinematics.structure
        targets = [force.target for force in self.forces if isinstance(force.target, Quantity)]
        work.figure("The element coordinates", lambda: element_coordinates(structure, work.units, targets))
        record_member_table(work, self.kinematics, self.elements)
        work.say(f"Give a unit displacement at each coordinate in turn. Its column holds {self._deformations()}.")
        work.matrices("[A] =", *written(self._displacement_matrix()))

    def _deformations(self) -> str:
        found = []
        if any(isinstance(element, Bending) and element.sway for element in self.elements):
            found.append("the end rotations from the chord, $θ − δ/L$")
        elif any(isinstance(element, Bending) for element in self.elements):
            found.append("the end rotations of the members")
        if any(isinstance(element, Stretching) for element in self.elements):
            found.append("the extensions $e$")
        if any(isinstance(element, Spring) for element in self.elements):
            found.append("the compression of each spring")
        return ", and ".join(found)

    def _record_element_matrix(self) -> None:
        work = self.work
        work.step("Element stiffness matrix K")
        if is_truss(self.elements):
            work.say("Each member's $AE/L$ goes on the diagonal.")
        else:
            work.say("Each member's own matrix goes on the diagonal.")
            for element in self.elements[:_MOST_ROWS]:
                name = f'"{element.name[0].upper()}{element.name[1:]}: "'
                work.matrices(name, *_derivation(element), "=", *written(_block(element)))
            if len(self.elements) > _MOST_ROWS:
                work.say(f"The other {len(self.elements) - _MOST_ROWS} are found in the same way.")
        if len(self.forces) <= MOST_SHOWN and (len(self.elements) > 1 or is_truss(self.elements)):
            with work.only(EXAM, FULL):
                work.matrices("[K] =", *written(self._element_matrix()))

    def record_forces(self, movements: Sequence[Term], held: Forces) -> None:
        work = self.work
        work.step("Element forces P")
        caused = []
        for element in self.elements:
            deformations = [combination(shares, movements) for shares in element.deformations]
            for force, line in zip(element.forces, element.stiffness, strict=False):
                formula = add_up(k * deformation for k, deformation in zip(line, deformations, strict=False))
                caused.append(work.keep(f"P_{force.value}", formula, force.dimension))
        fixed = [force for element in self.elements for force in held[element]]
        are_final = all(force is NOTHING for force in fixed)
        if self.small:
            turned = product(self._element_matrix(), self._displacement_matrix())
            product_line = multiplied(turned, column_of(movements))
            work.matrices("[P] = [K][A][Δ] =", *product_line, "=", *written(column_of(caused)))
        else:
            work.say("They are found from $[P] = [K][A][Δ]$.")
        if are_final:
            work.say("There are no fixed-end forces to add, so these are the final forces.")
        elif all(isinstance(element, Bending) for element in self.elements):
            work.step("Final moments", "Add the fixed-end moments: $[M] = [μ] + [P]$.")
        else:
            work.step("Final forces", "Add the forces $[μ]$ of the locked structure to $[P]$.")
        record_final_column(work, self.forces, fixed, caused)


def _derivation(element: Element) -> list[Part]:
    """Its matrix in symbols, and with its length and rigidity put in."""
    if not isinstance(element, Bending):
        (stiffness,) = element.stiffness[0]
        return [stiffness, "=", in_numbers(stiffness)] if stiffness.parts else [stiffness]
    if element.member.is_tapered:
        return [[[Prose((write(entry, Stage.SYMBOLS),)) for entry in line[:2]] for line in element.stiffness[:2]]]
    EI, L = given(EI=element.member.EI, L=element.member.length)
    return [EI / L, _UNIFORM_MEMBER, "=", in_numbers(EI / L), _UNIFORM_MEMBER]


def _block(element: Element) -> Rows:
    size = len(element.forces)
    return [[entry.value for entry in line[:size]] for line in element.stiffness[:size]]
