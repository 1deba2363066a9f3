"""The flexibility method by transformation matrices.

    [P] = [B_w][W] + [B_x][X]        [F_x] = [B_x]ᵀ[F][B_x]        [F_w] = [B_x]ᵀ[F][B_w]        [F_w][W] + [F_x][X] = 0

[P] holds the element forces, [W] the joint loads and [X] the redundants. [F] is the elements' own flexibility. Loads on
members are first exchanged for joint loads, and their fixed-end moments are added back at the end.
"""

from tutor.errors import listed
from tutor.hand_methods.force.elements import Elements
from tutor.hand_methods.force.equivalent_loads import JointLoad, equivalent_loads, record_fixed_end_moments
from tutor.hand_methods.force.matrix_equation import record_solution
from tutor.model.loads import JointCouple, JointForce, Load
from tutor.model.quantities import of_end
from tutor.model.structure import End, Structure
from tutor.steps.applied import Applied
from tutor.steps.matrices import (
    Rows,
    Terms,
    column_of,
    dot,
    product,
    record_matrix,
    sources_of,
    transposed,
    values_of,
    written,
)
from tutor.steps.redundants.redundants import Redundants, record_sum
from tutor.steps.redundants.unit_cases import record_unit_case
from tutor.steps.virtual_work.imposed import imposed_shares
from tutor.steps.virtual_work.load_cases import LoadCase
from tutor.steps.virtual_work.origins import common_segments
from tutor.steps.virtual_work.unit_case import UnitCase
from tutor.working.naming import label_of
from tutor.working.prose import Prose, series
from tutor.working.recorder import Working
from tutor.working.terms import NOTHING, Number, Term, Value, plain

_MOST_ELEMENTS = 24


def _goes_to_a_support(structure: Structure, load: Load) -> bool:
    if not isinstance(load, JointForce | JointCouple) or not (support := structure.support_at.get(load.joint)):
        return False
    if isinstance(load, JointCouple):
        return support.holds_rotation
    return support.k is None and any(held.turning(load.direction) == 0 for held in support.holds)


def _record_product(work: Working, label: str, matrix: Terms, sizes: list[Term], results: list[Term]) -> None:
    factors = *written(values_of(matrix)), "×", *written(column_of(sizes))
    work.matrices(f"{label} =", *factors, "=", *written(column_of(results)))


class Transformation:
    def __init__(self, redundants: Redundants) -> None:
        self.redundants = redundants
        self.work = redundants.work
        self.primary = redundants.primary
        self.structure = self.primary.whole
        self.elements = Elements(redundants)
        self.applied = Applied(self.work, self.structure)

    def obstacle(self) -> str | None:
        structure = self.structure
        unusual = [
            member.name
            for member in structure.members
            if member.arc or member.is_tapered or (member.EI is None and structure.free_curvature(member))
        ]
        if unusual:
            return f"its element matrix is for straight members of one finite EI, unlike {listed(unusual)}"
        if any(action != "moment" for _, action in structure.releases):
            return "its elements cannot slide at their ends"
        if len(self.elements.forces) > _MOST_ELEMENTS:
            return f"its matrices would have {len(self.elements.forces)} rows"
        return None if self.redundants.forces else "no redundant deforms the structure"

    def record(self) -> None:
        work, redundants = self.work, self.redundants
        redundants.record_release(coordinates=True)
        fixed: dict[End, Term] = {}
        if self.structure.kind != "truss":
            work.step("Fixed-end moments", "Clamp both ends of each member. Call these moments $μ$.")
            fixed = record_fixed_end_moments(self.applied)
            if all(moment is NOTHING for moment in fixed.values()):
                work.say("No member has a load across it, so they are all zero.")
        loads = self._record_joint_loads(fixed)
        sizes: list[Term] = [size for _, size in loads]
        cases, B_w, B_x = self._record_force_transformation(loads)
        F_x, F_w = self._record_flexibilities(B_w, B_x)
        self._record_redundants(cases, F_x, F_w, sizes)
        sizes += map(redundants.found, redundants.forces)
        self._record_element_forces([[*w, *x] for w, x in zip(B_w, B_x, strict=True)], sizes, fixed)

    def _record_joint_loads(self, fixed: dict[End, Term]) -> list[tuple[JointLoad, Value]]:
        work = self.work
        left_out = "A load that goes straight to a support, or that deforms nothing, is left out."
        if fixed:
            how = (
                "Reverse the fixed-end moments and forces, and add the loads on the joints. "
                "Clockwise couples are positive."
            )
            work.step("Equivalent joint loads", f"{how} {left_out}")
        else:
            work.step("Joint loads", left_out)
        loads = [load for load in equivalent_loads(self.applied, fixed) if self._deforms(load)]
        if not loads:
            work.say("That leaves none.")
        return [
            (load, work.let(f"W_{n}", load.size, load.dimension, reason=load.words))
            for n, load in enumerate(loads, start=1)
        ]

    def _deforms(self, load: JointLoad) -> bool:
        if _goes_to_a_support(self.structure, load.unit):
            return False
        scrap = Working(self.work.units, self.work.ordering)
        scrap.step("")
        return any(force.value != 0 for force in self._column(self._case(scrap, load), 0))

    def _case(self, work: Working, load: JointLoad) -> LoadCase:
        return UnitCase(Applied(work, self.primary.released.under(load.unit)))

    def _column(self, case: LoadCase, number: int) -> list[Term]:
        return self.elements.under(case, number, common_segments([case]))

    def _record_force_transformation(
        self, loads: list[tuple[JointLoad, Value]]
    ) -> tuple[dict[int, LoadCase], Terms, Terms]:
        work, redundants = self.work, self.redundants
        work.step(
            "Force transformation matrix B",
            "The element forces $[P]$ are {}. Each column of $[B]$ holds them for one unit load on the primary "
            "structure, by statics: first the joint loads, and then the redundants.",
            series([Prose((label_of(force),)) for force in self.elements.forces]),
        )
        columns = []
        cases = {}
        for number, (load, size) in enumerate(loads, start=1):
            work.heading("{} = 1", size.label)
            columns.append(self._shown(self._case(work.case(f"load{number}"), load), 0))
        for number in redundants.forces:
            cases[number] = record_unit_case(redundants, number)
            columns.append(self._shown(cases[number], number))
        B = transposed(columns)
        B_w = [line[: len(loads)] for line in B]
        B_x = [line[len(loads) :] for line in B]
        work.heading("The columns together")
        if loads:
            record_matrix(work, "[B_w]", B_w)
        record_matrix(work, "[B_x]", B_x)
        return cases, B_w, B_x

    def _shown(self, case: LoadCase, number: int) -> list[Term]:
        forces = self._column(case, number)
        self.work.reveal(name for force in forces for name in force.inputs)
        self.work.matrices("[P]^T =", [[plain(force) for force in forces]])
        return forces

    def _record_flexibilities(self, B_w: Terms, B_x: Terms) -> tuple[Terms, Terms]:
        work = self.work
        forces = self.elements.forces
        work.step("Element flexibility matrix F")
        if any(force.name == "M" and force.end for force in forces):
            work.say("A member's two end moments have $L/3EI$ on the diagonal, and $−L/6EI$ beside it.")
        if any(force.name == "F" for force in forces):
            work.say("A tension has $L/AE$.")
        if any(force.joint for force in forces):
            work.say("A spring has one over its stiffness.")
        F = [[self.elements.flexibility(first, second) for second in forces] for first in forces]
        record_matrix(work, "[F]", F)
        work.step("Flexibility matrices of the structure")
        weighted = product(transposed(values_of(B_x)), values_of(F))
        work.matrices("[B_x]^T [F] =", *written(weighted))
        F_x = self._kept("Fx", "F_x", product(weighted, values_of(B_x)), sources_of(*B_x))
        F_w = self._kept("Fw", "F_w", product(weighted, values_of(B_w)), sources_of(*B_x, *B_w))
        record_matrix(work, "[F_x] = [B_x]^T [F][B_x]", F_x)
        if F_w[0]:
            record_matrix(work, "[F_w] = [B_x]^T [F][B_w]", F_w)
        return F_x, F_w

    def _kept(self, name: str, label: str, matrix: Rows, sources: tuple[str, ...]) -> Terms:
        return [
            [
                self.work.keep(f"{name}_{i}_{j}", Number(entry, sources), label=label)
                for j, entry in enumerate(line, start=1)
            ]
            for i, line in enumerate(matrix, start=1)
        ]

    def _record_redundants(self, cases: dict[int, LoadCase], F_x: Terms, F_w: Terms, sizes: list[Term]) -> None:
        work, redundants = self.work, self.redundants
        work.step("Redundants X", "The releases must close, so $[F_w][W] + [F_x][X] = 0$.")
        if self.structure.kind != "truss":
            work.say("These are the redundants under the joint loads, so they leave out the fixed-end actions.")
        imposed = [self._record_imposed(case, number) for number, case in cases.items()]
        is_imposed = any(movement.value != 0 for movement in imposed)
        if is_imposed:
            work.say("Here imposed movements also open the releases, by $[Δ_0]$, which joins $[F_w][W]$.")
            record_matrix(work, "[Δ_0]", [[movement] for movement in imposed])
        loaded = [plain(dot(line, sizes)) for line in F_w]
        if sizes:
            _record_product(work, "[F_w][W]", F_w, sizes, loaded)
        sides = [-(gap + movement) for gap, movement in zip(loaded, imposed, strict=True)]
        record_solution(redundants, "[F_x]", F_x, "(−[F_w][W] − [Δ_0])" if is_imposed else "(−[F_w][W])", sides)

    def _record_imposed(self, case: LoadCase, number: int) -> Term:
        """A temperature gradient is left out, as the fixed-end moments hold it."""
        every = imposed_shares(self.primary.released, case, common_segments([case]))
        found = [share for share in every if not share.is_idle and not share.key.startswith("gradient")]
        found += self.redundants.misfit(number)
        dimension = self.redundants.dimension(number)
        gap = record_sum(self.work, f"Delta_{number}L", ("Δ", f"{number}L"), found, dimension) if found else NOTHING
        return gap - self.redundants.record_given_movement(number)

    def _record_element_forces(self, B: Terms, sizes: list[Term], fixed: dict[End, Term]) -> None:
        work = self.work
        work.step("Element forces P", "Multiply $[B]$ by the joint loads and the redundants, in one column.")
        P = {force: plain(dot(line, sizes)) for force, line in zip(self.elements.forces, B, strict=True)}
        _record_product(work, "[P]", B, sizes, list(P.values()))
        if fixed:
            work.step("Final moments", "Add the fixed-end moments back: $[M] = [μ] + [P]$.")
        for end, moment in fixed.items():
            work.let(of_end("M", end), moment + P[of_end("M", end)], symbols=False)
        for bar in self.primary.settled_bars:
            work.keep(of_end("F", bar.ends[0]), P[of_end("F", bar.ends[0])])
