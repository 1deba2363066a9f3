"""The stiffness matrix as J = AᵀKA, and the element forces as P = KAΔ."""

from collections.abc import Sequence

from sympy import Expr

from tutor.algebra.exact import ZERO
from tutor.hand_methods.matrix.by_coordinates import Entries, show_matrix, stiffness_dimension
from tutor.hand_methods.matrix.coordinates import list_member_movements
from tutor.hand_methods.matrix.elements import Bending, Element, Spring, Stretching, combination
from tutor.hand_methods.matrix.kinematics import Kinematics
from tutor.hand_methods.matrix.restraint import Forces
from tutor.model.coordinates import entry_subscript
from tutor.steps.matrices import MOST_SHOWN, Rows, column_of, product, sources_of, transposed, written
from tutor.working.prose import Prose, series
from tutor.working.recorder import Working
from tutor.working.terms import NOTHING, Number, Term, add_up

_MOST_ROWS = 2 * MOST_SHOWN
_DEFORMATIONS = {
    Bending: "For an end moment it is the rotation of that end from the chord, $θ − δ/L$.",
    Stretching: "For an axial force it is the extension $e$.",
    Spring: "For a spring it is how far that is pressed.",
}


class Transformation:
    def __init__(self, work: Working, kinematics: Kinematics, elements: Sequence[Element]) -> None:
        self.work = work
        self.coordinates = kinematics.coordinates
        self.elements = elements
        self.forces = [force for element in elements for force in element.forces]
        self.small = len(self.coordinates) <= MOST_SHOWN and len(self.forces) <= _MOST_ROWS

    def record_matrix(self) -> Entries:
        self._record_displacement_matrix()
        self._record_element_matrix()
        work = self.work
        count = len(self.coordinates)
        work.step("System stiffness matrix J", "Carry the element stiffnesses over to the coordinates: $J = A^T KA$.")
        if self.small:
            turned = product(self._element_matrix(), self._displacement_matrix())
            work.matrices("A^T =", transposed(self._displacement_matrix()))
            work.matrices("KA =", *written(turned))
        parts: dict[tuple[int, int], list[Term]] = {}
        for element in self.elements:
            own = [[shares.get(index, ZERO) for index in element.coordinates] for shares in element.deformations]
            block = product(transposed(own), product(_block(element), own)) if element.coordinates else []
            for row, line in zip(element.coordinates, block, strict=True):
                for column, entry in zip(element.coordinates, line, strict=True):
                    parts.setdefault((row, column), []).append(Number(entry, sources_of(*element.stiffness)))
        entries: Entries = [[NOTHING] * count for _ in range(count)]
        for (row, column), terms in sorted(parts.items()):
            subscript = entry_subscript(row + 1, column + 1)
            dimension = stiffness_dimension(self.coordinates[row], self.coordinates[column])
            entries[row][column] = work.keep(f"k_{subscript}", add_up(terms), dimension, f"J_{{{subscript}}}")
        show_matrix(work, "J", entries)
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
        meanings = [text for kind, text in _DEFORMATIONS.items() if any(isinstance(e, kind) for e in self.elements)]
        work.step(
            "Transformation matrix A",
            "Column $j$ holds the deformation that goes with each element force, when coordinate $j$ alone moves by "
            f"one unit. {' '.join(meanings)}",
        )
        list_member_movements(work, self.elements)
        if self.small:
            work.say("The rows are for {}.", series([Prose((force.label,)) for force in self.forces]))
            work.matrices("A =", self._displacement_matrix())
        else:
            work.say(f"$A$ has {len(self.forces)} rows and {len(self.coordinates)} columns, too many to print.")

    def _record_element_matrix(self) -> None:
        work = self.work
        work.step("Element stiffness matrix K", "Each element puts its own block on the diagonal. The rest is zero.")
        for element in self.elements[:_MOST_ROWS]:
            size = len(element.forces)
            symbols = [[work.prose("{}", 1 * entry) for entry in line[:size]] for line in element.stiffness[:size]]
            work.matrices(f'"{element.name[0].upper()}{element.name[1:]}: "', symbols, "=", *written(_block(element)))
        if len(self.elements) > _MOST_ROWS:
            work.say(f"The other {len(self.elements) - _MOST_ROWS} are found in the same way.")
        elif len(self.elements) > 1 and len(self.forces) <= MOST_SHOWN:
            work.matrices("K =", *written(self._element_matrix()))

    def record_forces(self, movements: Sequence[Term], held: Forces) -> None:
        work = self.work
        work.step("Element forces P", "These are the forces that the movements cause: $P = KAΔ$.")
        caused = []
        for element in self.elements:
            deformations = [combination(shares, movements) for shares in element.deformations]
            for force, line in zip(element.forces, element.stiffness, strict=False):
                formula = add_up(k * deformation for k, deformation in zip(line, deformations, strict=False))
                caused.append(work.keep(f"P_{force.value}", formula, force.dimension))
        fixed = [force for element in self.elements for force in held[element]]
        if self.small:
            turned = product(self._element_matrix(), self._displacement_matrix())
            work.matrices("P =", *written(turned), "×", *written(column_of(movements)), "=", column_of(caused))
        else:
            work.say("They are listed with the final forces.")
        work.step("Final forces", "Add the forces $μ$ that were found with the coordinates held.")
        rows = [
            [force.label, first, second, work.keep(force.target, first + second, force.dimension, force.label)]
            for force, first, second in zip(self.forces, fixed, caused, strict=True)
        ]
        work.table(["Force", "$μ$", "$P$", "$μ + P$"], rows)


def _block(element: Element) -> Rows:
    size = len(element.forces)
    return [[entry.value for entry in line[:size]] for line in element.stiffness[:size]]
