"""The flexibility method by transformation matrices.

    [P] = [B_w][W] + [B_x][X]        [F_x] = [B_x]ᵀ[F][B_x]        [F_w] = [B_x]ᵀ[F][B_w]        [F_w][W] + [F_x][X] = 0

[P] holds the element forces, [W] the joint loads and [X] the redundants. [F] is the elements' own flexibility. Loads on
members are first exchanged for joint loads, and their fixed-end moments are added back at the end.
"""

from dataclasses import replace

from sympy import Expr

from tutor.errors import listed
from tutor.hand_methods.force.elements import Elements
from tutor.hand_methods.force.equivalent_loads import JointLoad, equivalent_loads, record_fixed_end_moments
from tutor.hand_methods.force.matrix_equation import record_solution
from tutor.model.loads import Couple, JointCouple, JointForce, Load
from tutor.model.quantities import of_end
from tutor.model.structure import End, Structure
from tutor.model.units import MOMENT
from tutor.sketch.coordinates import element_coordinates
from tutor.sketch.loading import loaded_structure
from tutor.steps.applied import Applied
from tutor.steps.final_column import record_final_column
from tutor.steps.inverses import figures_for, multiplied
from tutor.steps.matrices import (
    USUAL_FIGURES,
    Rows,
    Terms,
    as_entry,
    column_of,
    product,
    record_matrix,
    sources_of,
    transposed,
    values_of,
    written,
)
from tutor.steps.redundants.redundants import Redundants, record_sum
from tutor.steps.redundants.unit_redundant import record_unit_case
from tutor.steps.virtual_work.imposed import imposed_shares
from tutor.steps.virtual_work.load_cases import LoadCase
from tutor.steps.virtual_work.origins import common_segments
from tutor.steps.virtual_work.unit_case import UnitCase
from tutor.working.detail import EVERY_LEVEL, EXAM, FULL
from tutor.working.naming import CLOCKWISE, label_of
from tutor.working.prose import Prose, series
from tutor.working.recorder import Working, unknown
from tutor.working.terms import NOTHING, Number, Term, Value, plain

_MOST_ELEMENTS = 24


def _goes_to_a_support(structure: Structure, load: Load) -> bool:
    if not isinstance(load, JointForce | JointCouple) or not (support := structure.support_at.get(load.joint)):
        return False
    if isinstance(load, JointCouple):
        return support.holds_rotation
    return support.k is None and any(held.turning(load.direction) == 0 for held in support.holds)


def _record_product(work: Working, label: str, matrix: Terms, sizes: list[Term]) -> list[Term]:
    results: list[Term] = []
    for line in matrix:
        used = [factor for entry, size in zip(line, sizes, strict=True) if entry.value != 0 for factor in (entry, size)]
        results.append(as_entry(product(values_of([line]), column_of(sizes))[0][0], sources_of(used)))
    work.matrices(f"{label} =", *multiplied(values_of(matrix), column_of(sizes)), "=", *written(column_of(results)))
    return results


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
            return f"they need straight members of constant EI, unlike {listed(unusual)}"
        if any(action != "moment" for _, action in structure.releases):
            return "a member has a shear or axial release"
        if len(self.elements.forces) > _MOST_ELEMENTS:
            return f"they would have {len(self.elements.forces)} rows"
        return None if self.redundants.forces else "no redundant deforms the structure"

    def record(self) -> None:
        work, redundants = self.work, self.redundants
        redundants.are_partial = any(self.structure.loads_on(member.name) for member in self.structure.members)
        redundants.are_partial &= self.structure.kind != "truss"
        redundants.record_release(coordinates=True)
        work.idea("Take {}.", redundants.in_words)
        if redundants.are_partial:
            with work.only(*EVERY_LEVEL):
                work.say("Here $X$ is only the part due to the joint loads. The fixed-end actions are added last.")
        fixed: dict[End, Term] = {}
        if self.structure.kind != "truss":
            work.step("Fixed-end moments")
            if redundants.are_partial:
                work.say("Take each member as fixed at both ends. These moments form the column $[μ]$.")
            fixed = record_fixed_end_moments(self.applied)
        loads = self._record_joint_loads(fixed)
        sizes: list[Term] = [size for _, size in loads]
        cases, B_w, B_x = self._record_force_transformation(loads)
        F_x, F_w = self._record_flexibilities(B_w, B_x)
        self._record_redundants(cases, F_x, F_w, sizes)
        sizes += map(redundants.found, redundants.forces)
        self._record_element_forces([[*w, *x] for w, x in zip(B_w, B_x, strict=True)], sizes, fixed)

    def _record_joint_loads(self, fixed: dict[End, Term]) -> list[tuple[JointLoad, Value]]:
        work = self.work
        if any(moment is not NOTHING for moment in fixed.values()):
            work.step("Equivalent joint loads", "Reverse the fixed-end actions, and add the loads at the joints.")
        else:
            work.step("Joint loads")
        work.explain("A load that goes directly into a support, or that causes no deformation, is left out.")
        loads = [load for load in equivalent_loads(self.applied, fixed) if self._deforms(load)]
        if not loads:
            work.say("No joint load deforms the structure.")
        found = []
        for number, load in enumerate(loads, start=1):
            sense = CLOCKWISE if load.dimension == MOMENT else None
            found.append((load, work.let(f"W_{number}", load.size, load.dimension, reason=load.words, sense=sense)))
        if found and any(moment is not NOTHING for moment in fixed.values()):
            acting = self.structure.under(*(replace(load.unit, size=size.value) for load, size in found))
            work.figure("The equivalent joint loads", lambda: loaded_structure(acting, work.units))
        return found

    def _deforms(self, load: JointLoad) -> bool:
        if _goes_to_a_support(self.structure, load.unit):
            return False
        return any(force != 0 for force in self._forces_under([load.unit], 0))

    def _forces_under(self, loads: list[Load], number: int) -> list[Expr]:
        """A column of B, worked on scrap paper."""
        scrap = Working(self.work.units, self.work.ordering)
        scrap.step("")
        case = UnitCase(Applied(scrap, self.primary.released.under(*loads)))
        return [force.value for force in self._column(case, number)]

    def _is_plain(self, loads: list[Load], number: int) -> bool:
        """Whether a person writes this column down with no working."""
        are_couples = all(isinstance(load, JointCouple | Couple) for load in loads)
        return are_couples and set(self._forces_under(loads, number)) <= {0, 1, -1}

    def _load_case(self, load: JointLoad, number: int) -> LoadCase:
        """Its small letters are numbered on from those of the redundants."""
        applied = Applied(self.work.case(f"load{number}"), self.primary.released.under(load.unit))
        before = len(self.redundants.forces) if self.redundants.are_several else 0
        return UnitCase(applied, before + number)

    def _column(self, case: LoadCase, number: int) -> list[Term]:
        return self.elements.under(case, number, common_segments([case]))

    def _record_force_transformation(
        self, loads: list[tuple[JointLoad, Value]]
    ) -> tuple[dict[int, LoadCase], Terms, Terms]:
        work, redundants = self.work, self.redundants
        forces = self.elements.forces
        labels = series([Prose((label_of(force),)) for force in forces])
        work.step("Force transformation matrix B", "The element forces $[P]$ are, in order, {}.", labels)
        work.figure("The element coordinates", lambda: element_coordinates(self.structure, work.units, forces))
        work.say(
            "Apply a unit value of each $W$ and each $X$ to the primary structure. Each gives one column of $[B]$."
        )
        are_plain = [self._is_plain([load.unit], 0) for load, _ in loads]
        are_plain += [self._is_plain(self.primary.loads_for(force), n) for n, force in redundants.forces.items()]
        if all(are_plain):
            work.say("A unit couple gives end moments of 0, 1 or −1, so the columns can be written directly.")
        levels = iter((FULL,) if is_plain else (EXAM, FULL) for is_plain in are_plain)
        columns = []
        cases = {}
        for number, (load, size) in enumerate(loads, start=1):
            with work.only(*next(levels)):
                work.heading("{} = 1", size.label)
                columns.append(self._shown(self._load_case(load, number), 0))
        for number in redundants.forces:
            with work.only(*next(levels)):
                if not redundants.are_several:
                    work.heading("{} = 1", redundants.unknowns[number].label)
                cases[number] = record_unit_case(redundants, number)
                columns.append(self._shown(cases[number], number))
        B = transposed(columns)
        B_w = [line[: len(loads)] for line in B]
        B_x = [line[len(loads) :] for line in B]
        if not all(are_plain):
            work.heading("The columns together")
        if loads:
            work.matrices("[B_w] =", values_of(B_w), '",   "[B_x] =', values_of(B_x))
        else:
            work.matrices("[B_x] =", values_of(B_x))
        return cases, B_w, B_x

    def _shown(self, case: LoadCase, number: int) -> list[Term]:
        forces = self._column(case, number)
        self.work.reveal(name for force in forces for name in force.inputs)
        self.work.matrices("[P]^T =", [[plain(force) for force in forces]])
        return forces

    def _record_flexibilities(self, B_w: Terms, B_x: Terms) -> tuple[Terms, Terms]:
        work = self.work
        F = self.elements.record_flexibility(work)
        work.step("Flexibility matrices of the structure")
        turned = transposed(values_of(B_x))
        weighted = product(turned, F)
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
        work.step("Redundants X")
        with work.only(*EVERY_LEVEL):
            work.say("For compatibility, $[F_w][W] + [F_x][X] = 0$.")
        imposed = [self._record_imposed(case, number) for number, case in cases.items()]
        is_imposed = any(movement.value != 0 for movement in imposed)
        if is_imposed:
            work.say("The given displacements and changes of length add $[Δ_0]$ to $[F_w][W]$.")
            record_matrix(work, "[Δ_0]", [[movement] for movement in imposed])
        loaded: list[Term] = [NOTHING] * len(imposed)
        if sizes:
            loaded = _record_product(work, "[F_w][W]", F_w, sizes)
        sides = [-(gap + movement) for gap, movement in zip(loaded, imposed, strict=True)]
        right = "(−[F_w][W] − [Δ_0])" if is_imposed else "(−[F_w][W])"
        numbers = [[as_entry(entry.value, entry.inputs) for entry in line] for line in F_x]
        if (figures := figures_for(numbers, sides)) > USUAL_FIGURES and not redundants.twins:
            unknowns = [[size.label] for size in redundants.unknowns.values()]
            work.matrices(*written(values_of(numbers), figures), unknowns, "=", *written(column_of(sides)))
        record_solution(redundants, "[F_x]", numbers, sides, f"[F_x]^{{−1}}{right}")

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
        work.step("Element forces P", "Put $[B_w]$ and $[B_x]$ side by side, and write $[X]$ below $[W]$.")
        P = dict(zip(self.elements.forces, _record_product(work, "[P]", B, sizes), strict=True))
        if fixed:
            work.step("Final moments", "Add the fixed-end moments: $[M] = [μ] + [P]$.")
        moments = [unknown(of_end("M", end)) for end in fixed]
        record_final_column(work, moments, list(fixed.values()), [P[of_end("M", end)] for end in fixed])
        for bar in self.primary.settled_bars:
            work.keep(of_end("F", bar.ends[0]), P[of_end("F", bar.ends[0])])
