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
from tutor.hand_methods.matrix.unit_loads import plan_unit_loads, record_by_unit_loads
from tutor.mechanics.coordinates import freed, matrix_at
from tutor.model.coordinates import CONSTANT_NAMES, MATRIX_NAMES, Coordinate, entry_subscript
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.structure import Structure
from tutor.model.units import Dimension
from tutor.notation.names import maths
from tutor.reading.coordinates import MOST_COORDINATES
from tutor.steps.applied import Applied
from tutor.steps.inverses import multiplied, record_inverse
from tutor.steps.matrices import MOST_SHOWN, Terms, product, sources_of, transposed, values_of, written
from tutor.steps.merging import as_spans
from tutor.steps.statics.free_parts import redundancy
from tutor.working.detail import EVERY_LEVEL, EXAM, FULL
from tutor.working.recorder import Working
from tutor.working.terms import Number, Value

_MOST_MULTIPLIED = 3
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
            self._keep(_INDEPENDENT, entries)

    def record(self, quantity: Quantity, by_stiffness: bool = False) -> None:
        """With `by_stiffness`, a flexibility matrix is found by inverting K, even where unit loads would do."""
        work = self.work
        whole = Quantity(quantity.name)
        if quantity.name in CONSTANT_NAMES:
            record_constant(work, self.problem.subject, quantity)
            return
        quantity = self.with_dimension(quantity)
        if whole not in work:
            with work.if_needed():
                if whole.name == "K":
                    self._record_stiffness(whole)
                else:
                    self._record_flexibility(whole, by_stiffness)
            check = cache(lambda: matrix_at(self.applied.structure, self.coordinates, whole.name == "K"))
            work.confirm(work[whole], check)
            self._record_product()
        if quantity.index is not None:
            self._record_entry(quantity)

    def _record_entry(self, quantity: Quantity) -> None:
        """It rests on its own line alone, where it has one."""
        work = self.work
        whole = Quantity(quantity.name)
        row, column = self.place_of(quantity)
        size = work[whole].value[row, column]
        own = work.get(f"{'k' if whole.name == 'K' else 'f'}_{quantity.index}")
        if own is not None and own.value == size and not self.after_loads and not self.by_transformation:
            value = work.keep(quantity, own)
        else:
            value = work.let(quantity, Number(size, (whole.key,)), reason=f"Row {row + 1}, column {column + 1}")
        matrix = next(comparison.expected for comparison in work.comparisons if comparison.name == whole.key)
        work.confirm(value, lambda: matrix()[row, column])

    def _record_product(self) -> None:
        """The check that a textbook makes when it has found K and F separately."""
        work = self.work
        are_asked = {Quantity(name).key for name in MATRIX_NAMES} <= {each.key for each in self.problem.find}
        if not (are_asked and "f_11" in work and "K" in work and 1 < len(self.coordinates) <= _MOST_MULTIPLIED):
            return
        flexibility, stiffness = (work[Quantity(name)].value.tolist() for name in ("flexibility", "K"))
        with work.only(EXAM, FULL):
            work.step("Check", "Each matrix is the inverse of the other, so their product is the unit matrix.")
            work.matrices("[F][K] =", *multiplied(flexibility, stiffness), "=", product(flexibility, stiffness))

    def _keep(self, name: str | Quantity, entries: Terms, label: str = "") -> Value:
        """With a `label`, the matrix is written out wherever the whole of it is needed."""
        rows = values_of(entries)
        with self.work.if_needed():
            if label and 1 < len(rows) <= MOST_SHOWN:
                self.work.matrices(f"{label} =", *written(rows))
            return self.work.keep(name, Value(maths("K"), ImmutableMatrix(rows), sources=sources_of(*entries)))

    def _page(self) -> Working:
        if not self.after_loads:
            return self.work
        self.work.step("The matrix at the coordinates", "Remove the loads.")
        return self.work.case("matrix")

    def _independent_stiffness(self) -> Value:
        if _INDEPENDENT not in self.work:
            applied = Applied(self._page(), self.kinematics.structure)
            entries = record_stiffness_at(applied, self.kinematics, self.applied.structure, self.by_transformation)
            is_by_columns = not self.by_transformation and isinstance(entries[0][0], Value)
            self._keep(_INDEPENDENT, entries, "[K]" if is_by_columns else "")
        return self.work[_INDEPENDENT]

    def _record_stiffness(self, quantity: Quantity) -> None:
        numbered = enumerate(self.coordinates, start=1)
        if tied := [str(number) for number, coordinate in numbered if coordinate not in self.independent]:
            raise ProblemError(
                f"K does not exist: coordinate {listed(tied)} cannot move while the others are held, as a member that "
                "is inextensible or rigid would have to deform.",
                "Leave it out, or give the members an AE and a finite EI.",
            )
        self.work.keep(quantity, self._independent_stiffness())

    def _record_flexibility(self, quantity: Quantity, by_stiffness: bool) -> None:
        if not self.independent:
            raise ProblemError("None of these coordinates can move, so F is zero.", "Give the members an AE.")
        has_stiffness = _INDEPENDENT in self.work
        needs_condensing = len(self.independent) < len(self.kinematics.coordinates) and not has_stiffness
        plan = None if by_stiffness else plan_unit_loads(self.applied.structure, self.coordinates, needs_condensing)
        if plan is None:
            self._record_by_inverting(quantity, by_stiffness)
            return
        entries = record_by_unit_loads(self._page(), plan, are_listed=has_stiffness)
        self._keep(quantity, entries, "" if plan.redundants else "[F]")

    def _record_by_inverting(self, quantity: Quantity, by_stiffness: bool) -> None:
        work = self.work
        count = len(self.independent)
        stiffness = self._independent_stiffness()
        work.step("Flexibility matrix")
        with work.only(*EVERY_LEVEL):
            if by_stiffness or not redundancy(self.applied.structure):
                work.say("The flexibility matrix is the inverse of the stiffness matrix.")
            else:
                work.say(
                    f"The {self.problem.kind} is indeterminate, so statics cannot solve it under a unit load. "
                    "The shortest way is to invert the stiffness matrix."
                )
        try:
            rows = record_inverse(work, "[K]", stiffness.value.tolist())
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
            work.say(f"The {tied} depends on the others. $[C]$ gives all the coordinates from the independent ones.")
            work.matrices("[C] =", ties)
            rows = product(ties, product(rows, transposed(ties)))
        label = "[F] = [C][K]^{−1} [C]^T" if count < len(rows) else ""
        self._keep(quantity, [[Number(entry, stiffness.inputs) for entry in row] for row in rows], label)


def provide(applied: Applied, quantity: Quantity) -> None:
    problem = applied.work.problem
    assert problem is not None
    if curved := [member.name for member in problem.subject.members if member.through]:
        raise ProblemError(f"'{quantity}' is found for straight members only, not with the arc {listed(curved)}.")
    is_alone = all(each.name in MATRIX_NAMES + CONSTANT_NAMES for each in problem.find)
    if is_alone:
        applied = Applied(applied.work, as_spans(problem)[0])
    MatricesAlone(applied, problem, after_loads=not is_alone).record(quantity)
