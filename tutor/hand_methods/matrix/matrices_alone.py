"""K and F at a set of coordinates, with no loads to analyse."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cache, cached_property
from itertools import product as pairs

from sympy import ImmutableMatrix

from tutor.algebra.exact import ZERO
from tutor.errors import ProblemError, listed
from tutor.hand_methods.matrix.by_coordinates import Entries, stiffness_dimension
from tutor.hand_methods.matrix.condensation import record_stiffness_at
from tutor.hand_methods.matrix.coordinates import words_for
from tutor.hand_methods.matrix.kinematics import Kinematics
from tutor.hand_methods.matrix.member_constants import record_constant
from tutor.mechanics.coordinates import freed, matrix_at
from tutor.model.coordinates import CONSTANT_NAMES, MATRIX_NAMES, Coordinate, entry_subscript
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.structure import Structure
from tutor.model.units import Dimension
from tutor.notation.names import maths
from tutor.reading.coordinates import MOST_COORDINATES
from tutor.steps.applied import Applied
from tutor.steps.matrices import MOST_SHOWN, Rows, inverse, product, sources_of, transposed, written
from tutor.working.terms import Number, Value

_INDEPENDENT = "K_independent"  # The stiffness matrix at those of the coordinates that can move by themselves.


class MatricesAlone:
    def __init__(self, applied: Applied, problem: Problem[Structure], after_loads: bool) -> None:
        self.applied = applied
        self.work = applied.work
        self.problem = problem
        self.after_loads = after_loads
        self.chosen = problem.options.coordinates
        self.by_transformation = problem.options.layout == "transformation"

    @cached_property
    def kinematics(self) -> Kinematics:
        return Kinematics(freed(self.applied.structure, self.chosen), self.chosen)

    @cached_property
    def coordinates(self) -> Sequence[Coordinate]:
        found = self.chosen or self.kinematics.coordinates
        if not 0 < len(found) <= MOST_COORDINATES:
            raise ProblemError(
                f"The matrix would have {len(found)} rows, and the limit is {MOST_COORDINATES}."
                if found
                else "No joint is free to move, so there is no matrix to find.",
                "Name the movements that you want, as in 'coordinates: [dv_B, theta_B]'.",
            )
        return found

    @property
    def independent(self) -> list[Coordinate]:
        return [coordinate for coordinate in self.coordinates if coordinate in self.kinematics.coordinates]

    def place_of(self, entry: Quantity) -> tuple[int, int]:
        count = len(self.coordinates)
        for row, column in pairs(range(count), repeat=2):
            if entry_subscript(row + 1, column + 1) == entry.index:
                return row, column
        raise ProblemError(f"There is no '{entry}', as the matrix is {count} × {count}.", "List more 'coordinates'.")

    def with_dimension(self, quantity: Quantity) -> Quantity:
        """An entry's unit depends on its two coordinates."""
        if quantity.name not in MATRIX_NAMES or quantity.index is None:
            return quantity
        dimension = stiffness_dimension(*(self.coordinates[index] for index in self.place_of(quantity)))
        flexibility = Dimension("flexibility", -dimension.force, -dimension.length)
        return replace(quantity, dimension=dimension if quantity.name == "K" else flexibility)

    def adopt(self, kinematics: Kinematics, entries: Entries) -> None:
        """Use the matrix of an analysis already made, if it is at the same coordinates."""
        if kinematics.coordinates == self.kinematics.coordinates == self.independent:
            if self.by_transformation:
                self.work.say("The matrix asked for is that of the whole structure, which is $J$ above.")
            self._keep(_INDEPENDENT, [[entry.value for entry in row] for row in entries], sources_of(*entries))

    def record(self, quantity: Quantity) -> None:
        work = self.work
        whole = Quantity(quantity.name)
        if quantity.name in CONSTANT_NAMES:
            record_constant(work, self.problem.subject, quantity)
            return
        quantity = self.with_dimension(quantity)
        if whole not in work:
            if whole.name == "K":
                self._record_stiffness(whole)
            else:
                self._record_flexibility(whole)
            check = cache(lambda: matrix_at(self.applied.structure, self.coordinates, whole.name == "K"))
            work.confirm(work[whole], check)
        if quantity.index is not None:
            row, column = self.place_of(quantity)
            entry = Number(work[whole].value[row, column], (whole.key,))
            value = work.let(quantity, entry, reason=f"Row {row + 1}, column {column + 1}")
            matrix = next(comparison.expected for comparison in work.comparisons if comparison.name == whole.key)
            work.confirm(value, lambda: matrix()[row, column])

    def _keep(self, name: str | Quantity, rows: Rows, sources: tuple[str, ...]) -> Value:
        return self.work.keep(name, Value(maths("K"), ImmutableMatrix(rows), sources=sources))

    def _independent_stiffness(self) -> Value:
        work = self.work
        if _INDEPENDENT not in work:
            page = work
            if self.after_loads:
                work.step("The matrix at the coordinates", "Take the loads off.")
                page = work.case("matrix")
            applied = Applied(page, self.kinematics.structure)
            rows, sources = record_stiffness_at(
                applied, self.kinematics, self.applied.structure, self.by_transformation
            )
            self._keep(_INDEPENDENT, rows, sources)
        return work[_INDEPENDENT]

    def _record_stiffness(self, quantity: Quantity) -> None:
        numbered = enumerate(self.coordinates, start=1)
        if tied := [str(number) for number, coordinate in numbered if coordinate not in self.independent]:
            raise ProblemError(
                f"K does not exist: coordinate {listed(tied)} cannot move while the others are held, as a member that "
                "is inextensible or rigid would have to deform.",
                "Leave it out, or give the members an AE and a finite EI.",
            )
        self.work.keep(quantity, self._independent_stiffness())

    def _record_flexibility(self, quantity: Quantity) -> None:
        work = self.work
        count = len(self.independent)
        if not count:
            raise ProblemError("None of these coordinates can move, so F is zero.", "Give the members an AE.")
        stiffness = self._independent_stiffness()
        work.step(
            "Flexibility matrix",
            "Column $j$ holds the movements under a unit force at coordinate $j$ alone, so it is the inverse of the "
            "stiffness matrix.",
        )
        try:
            rows = inverse(stiffness.value.tolist())
        except ZeroDivisionError:
            raise ProblemError(
                "F does not exist: with its coordinates free, the structure can move with no force at all.",
                "Add a support, or take the coordinate off one.",
            ) from None
        if count < len(self.coordinates):
            shares = [
                self.kinematics.shares(self.kinematics.of_coordinate(coordinate)) for coordinate in self.coordinates
            ]
            ties = [[own.get(index, ZERO) for index in range(count)] for own in shares]
            tied = listed(
                words_for(coordinate, capital=False)
                for coordinate in self.coordinates
                if coordinate not in self.independent
            )
            work.say(f"The {tied} must follow the others. $C$ gives all the given coordinates from those above.")
            work.matrices("K^{−1} =", *written(rows))
            work.matrices("C =", ties)
            rows = product(ties, product(rows, transposed(ties)))
        if len(rows) <= MOST_SHOWN:
            work.matrices("F = CK^{−1} C^T =" if count < len(rows) else "F = K^{−1} =", *written(rows))
        self._keep(quantity, rows, stiffness.inputs)


def provide(applied: Applied, quantity: Quantity) -> None:
    problem = applied.work.problem
    assert problem is not None
    if curved := [member.name for member in problem.subject.members if member.through]:
        raise ProblemError(f"'{quantity}' is found for straight members only, not with the arc {listed(curved)}.")
    MatricesAlone(applied, problem, after_loads=True).record(quantity)
