"""The direct stiffness method's working, from the numbering to the reactions."""

from collections.abc import Iterable
from contextlib import nullcontext
from dataclasses import replace

from sympy import Expr

from tutor.algebra.exact import symbol, tidy
from tutor.errors import listed
from tutor.hand_methods.matrix.coordinates import sense_of, words_for
from tutor.hand_methods.matrix.element_matrices import (
    axial_stiffness,
    in_thousands,
    record_element_matrices,
    record_element_table,
)
from tutor.hand_methods.matrix.end_forces import reaction_from_end_forces, record_end_forces
from tutor.hand_methods.matrix.mesh import AXES, Mesh
from tutor.hand_methods.matrix.nodal_loads import NodalLoads
from tutor.model.coordinates import entry_subscript
from tutor.model.quantities import of_end
from tutor.model.structure import Member
from tutor.model.units import FORCE, ROTATIONAL_STIFFNESS, STIFFNESS
from tutor.notation.factors import common_factor, is_numeric
from tutor.notation.names import maths
from tutor.sketch.coordinates import numbered_coordinates
from tutor.steps.applied import Applied
from tutor.steps.inverses import figures_for, record_solving
from tutor.steps.matrices import MOST_SHOWN, Rows, column_of, dot, has_surd, signed, transposed, values_of, written
from tutor.steps.sums import times
from tutor.working.detail import EVERY_LEVEL, EXAM, FULL
from tutor.working.prose import prose, series
from tutor.working.records import Numbered
from tutor.working.terms import NOTHING, Bracket, Term, Value, add_up, as_a_decimal, named, plain
from tutor.working.writing import Stage, write

_IN_THE_ANSWER = {"dh": "to the right", "dv": "downward", "theta": "clockwise"}


class DirectStiffness:
    def __init__(self, applied: Applied, mesh: Mesh) -> None:
        self.applied = applied
        self.work = applied.work
        self.structure = applied.structure
        self.mesh = mesh
        self.nodal = NodalLoads(applied, mesh)
        self.elements: dict[Member, Rows] = {}
        self.matrix: dict[tuple[int, int], Term] = {}
        self.loads: dict[int, Value] = {}
        self.displacements: dict[int, Term] = {}

    def record(self, finds_everything: bool) -> None:
        work = self.work
        self.record_numbering()
        self.elements = record_element_matrices(work, self.mesh)
        self.record_assembly(shows_every_sum=finds_everything and self.mesh.is_flat)
        self.loads = self.nodal.record()
        self.record_displacements(self.record_supports())
        with nullcontext() if finds_everything else work.if_needed():
            self.record_member_forces()
        with work.if_needed():
            self.record_reactions(from_end_forces=finds_everything and self.mesh.is_flat)
        if finds_everything and (self.structure.kind == "truss" or self.mesh.is_flat):
            self.record_check()

    def record_numbering(self) -> None:
        work, freedoms = self.work, list(self.mesh.freedoms.values())
        movements = {freedom.movement for freedom in freedoms}
        words = {"dh": "to the right", "dv": "upward", "theta": "anticlockwise"}
        ways = listed(way for each, way in words.items() if each in movements)
        work.step("Degrees of freedom")
        work.say(f"Each joint is a node. Number its displacements $Δ$. In the matrices, {ways} are positive.")
        work.idea(f"Number each node's displacements ({ways} are positive). Assemble and solve $[K][Δ] = [F]$.")
        if any(freedom.place != freedom.joint for freedom in freedoms):
            work.say("At a hinge, each element has its own rotation.")
        work.figure("The degrees of freedom", lambda: numbered_coordinates(self.structure, work.units, freedoms))
        record_element_table(work, self.mesh)

    def record_assembly(self, shows_every_sum: bool) -> None:
        work, mesh = self.work, self.mesh
        work.step("Assembly", "Put each entry in $[K]$ by its row and column numbers. Add those that share a place.")
        work.explain("The matrix is symmetric, so $K_{ji} = K_{ij}$.")
        if mesh.springs:
            work.say(f"The stiffness of a spring is added on the diagonal, at {listed(map(str, mesh.springs))}.")
        shares: dict[tuple[int, int], list[Expr]] = {(i, i): [k] for i, k in mesh.springs.items()}
        for member, rows in self.elements.items():
            numbers = mesh.numbers_of(member)
            for i, row in zip(numbers, rows, strict=True):
                for j, entry in zip(numbers, row, strict=True):
                    if i <= j and entry != 0:
                        shares.setdefault((i, j), []).append(entry)
        for (i, j), parts in sorted(shares.items()):
            with nullcontext() if shows_every_sum or (i in mesh.free and j in mesh.free) else work.if_needed():
                entry = _as_in_its_matrix(self._record_entry(i, j, parts))
            self.matrix[i, j] = entry
            self.matrix[j, i] = replace(entry, label=maths(f"K_{{{entry_subscript(j, i)}}}"))
        if len(mesh.freedoms) > MOST_SHOWN:
            size = len(mesh.freedoms)
            work.say(f"$[K]$ is {size} × {size}. Only the part that is needed is written out.")
            return
        with work.only(EXAM, FULL):
            work.matrices("[K] =", *in_thousands(values_of(self._part(mesh.freedoms)), mesh.freedoms))

    def _record_entry(self, i: int, j: int, parts: list[Expr]) -> Value:
        rotations = sum(self.mesh.freedoms[number].movement == "theta" for number in (i, j))
        dimension = (STIFFNESS, FORCE, ROTATIONAL_STIFFNESS)[rotations]
        record = self.work.let if len(parts) > 1 else self.work.keep
        return record(f"global_{i}_{j}", add_up(map(signed, parts)), dimension, label=f"K_{{{entry_subscript(i, j)}}}")

    def _part(self, numbers: Iterable[int]) -> list[list[Term]]:
        numbers = list(numbers)
        return [[self.matrix.get((i, j), NOTHING) for j in numbers] for i in numbers]

    def record_supports(self) -> list[Term]:
        """Returns the right side of each equation that is left."""
        work, mesh = self.work, self.mesh
        work.step("Boundary conditions")
        if still := [number for number in mesh.restrained if mesh.settlement(number) == 0]:
            with work.only(*EVERY_LEVEL):
                work.say(f"At the supports, ${' = '.join(f'Δ_{{{number}}}' for number in still)} = 0$.")
        for number in mesh.restrained:
            self.displacements[number] = NOTHING
            if number not in still:
                self._record_displacement(number, mesh.settlement(number))
        if not mesh.free:
            work.say("No node is free to move, so there is no equation to solve.")
            return []
        if mesh.restrained:
            noun = "rows and columns" if len(mesh.restrained) > 1 else "row and column"
            work.say(f"Strike out {noun} {listed(map(str, mesh.restrained))}. The rest is $[K_r][Δ] = [F_r]$.")
        sides = [self._right_side(number) for number in mesh.free]
        if len(sides) > 1:
            unknowns = [[f"$Δ_{{{number}}}$"] for number in mesh.free]
            reduced = self._part(mesh.free)
            *factor, entries = written(values_of(reduced), figures_for(reduced, sides))
            assert isinstance(entries, list)
            work.idea("The other rows and columns give $[K_r][Δ] = [F_r]$.")
            work.matrices(*factor, Numbered(entries, mesh.free), unknowns, "=", *written(column_of(sides)))
        return sides

    def _right_side(self, number: int) -> Term:
        known = self._row_times(number, self.mesh.restrained)
        if known is NOTHING:
            return self.loads[number]
        reason = "Take the known displacement to the right side"
        dimension, label = self.mesh.force_dimension(number), f"F′_{{{number}}}"
        return self.work.let(f"side_{number}", self.loads[number] - known, dimension, label=label, reason=reason)

    def _row_times(self, row: int, columns: Iterable[int]) -> Term:
        return add_up(self.matrix.get((row, j), NOTHING) * self.displacements[j] for j in columns)

    def _record_displacement(self, number: int, formula: Term | Expr) -> None:
        freedom = self.mesh.freedoms[number]
        found = self.work.let(
            f"Delta_{number}",
            formula,
            self.mesh.displacement_dimension(number),
            reason=words_for(freedom),
            sense=sense_of(freedom),
        )
        self.displacements[number] = _without_surds(found)

    def record_displacements(self, sides: list[Term]) -> None:
        work, mesh = self.work, self.mesh
        work.step("Displacements")
        formulas = record_solving(work, "[K_r]", self._part(mesh.free), sides, "[Δ] = [K_r]^{−1}[F_r]")
        with work.if_needed():
            for number, formula in zip(mesh.free, formulas, strict=True):
                self._record_displacement(number, formula)
        self._name_as_asked()

    def _name_as_asked(self) -> None:
        """One sentence gives those that are asked for their usual symbols and signs."""
        work, mesh = self.work, self.mesh
        asked = work.problem.find if work.problem else ()
        relations = []
        ways: dict[str, None] = {}
        for number, freedom in mesh.freedoms.items():
            quantity, formula = mesh.displacement(number), times(self.displacements[number], tidy(freedom.sign))
            if number in mesh.free and (quantity in asked or not asked):
                relations.append(prose("{} = {}", work.keep(quantity, formula).label, write(formula, Stage.SYMBOLS)))
                ways[_IN_THE_ANSWER[freedom.movement]] = None
                continue
            if formula is NOTHING:
                reason = "At a support"
            else:
                reason = f"Positive {'clockwise' if freedom.movement == 'theta' else 'downward'}"
            work.let(quantity, formula, reason=reason if freedom.sign < 0 else "", when_used=True)
        if relations:
            signs = f"{listed(ways)} {'are' if len(ways) > 1 else 'is'} positive"
            with work.only(*EVERY_LEVEL):
                work.say(f"In the answer, {signs}. So {{}}.", series(relations))

    def record_member_forces(self) -> None:
        work, members = self.work, self.structure.members
        work.step("Member forces")
        if not self.mesh.is_flat:
            with work.together():
                work.say(
                    "The axial force is $AE/L$ times the extension of the element. Take the displacements $u$ (along "
                    "$x$) and $v$ (along $y$) of its first and second nodes."
                )
                c, s = symbol("c"), symbol("s")
                shifts = [["$u_1$", "$v_1$", "$u_2$", "$v_2$"]]
                work.matrices("F =", named("AE", 1) / named("L", 1), [[-c, -s, c, s]], transposed(shifts))
                if any(load is not NOTHING for load in self.nodal.along.values()):
                    work.say("Add the axial force that the element has when its nodes are fixed.")
                for member in members:
                    self._record_tension(member)
        if bending := [member for member in members if not member.is_bar]:
            formula = "[k][Δ] + [q]" if self.nodal.equivalent else "[k][Δ]"
            with work.only(*EVERY_LEVEL), work.together():
                work.say(
                    f"The end forces of an element are $[p] = {formula}$. "
                    "Then change the sign of each moment, so that clockwise is positive."
                )
                for member in bending:
                    with work.together():
                        record_end_forces(self.nodal, member, self.elements[member], self.displacements)

    def _record_tension(self, member: Member) -> None:
        first, second = member.ends
        parts = []
        for movement, letter in (("dh", "c"), ("dv", "s")):
            near, far = (self._by_its_symbol(self.mesh.number(movement, end)) for end in member.ends)
            parts.append(named(letter, member.along.dot(AXES[movement])) * (far - near))
        stretching = axial_stiffness(member) * add_up(parts)
        at_first, at_second = (self.nodal.along.get(end, NOTHING) for end in member.ends)
        self.work.let(of_end("F", first), stretching + at_first)
        if self.nodal.applied.along(member):
            self.work.let(of_end("F", second), stretching - at_second)

    def _by_its_symbol(self, number: int) -> Term:
        """Even a displacement that is zero, so that the whole formula is seen."""
        found = self.displacements[number]
        return named(f"Δ_{{{number}}}", 0) if found is NOTHING else found

    def record_reactions(self, from_end_forces: bool) -> None:
        work, mesh = self.work, self.mesh
        work.step("Reactions")
        if from_end_forces:
            work.say("At each support, add the end forces of the elements, and any load on the node.")
        elif mesh.restrained:
            work.say("Each row that was struck out gives a reaction, as that row of $[K][Δ] − [F]$.")
        for number in sorted([*mesh.restrained, *mesh.springs]):
            if from_end_forces:
                work.let(mesh.reaction(number), reaction_from_end_forces(self.applied, mesh, number))
                continue
            if number in mesh.springs:
                formula, reason = -named("k", mesh.springs[number]) * self.displacements[number], "The spring"
            else:
                load = self.loads[number] if self.loads[number].value != 0 else NOTHING
                formula, reason = self._reaction_row(number) - load, f"Row {number}"
            if mesh.freedoms[number].movement == "theta":
                formula, reason = _reversed(formula), f"{reason}, with clockwise positive"
            work.let(mesh.reaction(number), formula, reason=reason)

    def record_check(self) -> None:
        mesh = self.mesh
        for movement in mesh.shifts:
            label = "ΣH" if movement == "dh" else "ΣV"
            held = [
                number for number in (*mesh.restrained, *mesh.springs) if mesh.freedoms[number].movement == movement
            ]
            forces = [plain(self.work[mesh.reaction(number)]) for number in held]
            loads = self.applied.force(AXES[movement], self.structure.members, list(self.structure.places))
            self.work.show(label, add_up([*forces, loads]), FORCE, reason="Check")

    def _reaction_row(self, row: int) -> Term:
        """With rounded entries, a symbol such as AE is cancelled first, which leaves a sum for the calculator."""
        formula = self._row_times(row, self.mesh.freedoms)
        entries = [self.matrix.get((row, j), NOTHING).value for j in self.mesh.freedoms]
        if not any(map(has_surd, entries)):
            return formula
        rigidity = common_factor(entries).as_coeff_Mul()[1]
        if rigidity.is_number:
            return formula
        moved = [tidy(self.displacements[j].value * rigidity) for j in self.mesh.freedoms]
        return dot([tidy(entry / rigidity) for entry in entries], moved, formula.inputs)


def _as_in_its_matrix(entry: Value) -> Value:
    return as_a_decimal(entry) if is_numeric(entry.value) else _without_surds(entry)


def _without_surds(value: Value) -> Value:
    """It goes into later lines as the decimal that stands in the matrices."""
    return as_a_decimal(value) if has_surd(value.value) else value


def _reversed(formula: Term) -> Term:
    return formula if formula is NOTHING else -Bracket((formula,))
