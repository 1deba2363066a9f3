"""An axially loaded bar by finite elements.

    Ku = F + R        k = (AE/l) [1 −1; −1 1]        σ = E(u₂ − u₁)/l

Element n joins nodes n and n + 1. Loads, displacements and reactions are positive from node 1 onward. Tension is
positive.

1. Put each element's numbers into its matrix. At full detail, first derive it from the shape functions (element.py).
2. Assemble K and F.
3. Delete the rows and columns of the fixed nodes, and solve for the other displacements.
4. Find each element's stress, and then the reactions from the rows that were deleted.
"""

from sympy import Expr

from tutor.kinds.bar.areas import record_areas
from tutor.kinds.bar.element import record_element
from tutor.kinds.bar.model import Bar, Element
from tutor.kinds.bar.quantities import answer, bar_quantity
from tutor.kinds.bar.question import fixed_nodes
from tutor.model.problem import Problem
from tutor.model.units import FORCE, STIFFNESS
from tutor.steps.inverses import record_solving
from tutor.steps.matrices import column_of, values_of, written
from tutor.steps.sums import times
from tutor.working.detail import EXAM, FULL
from tutor.working.naming import RIGHTWARD, TENSION
from tutor.working.recorder import Working, unknown
from tutor.working.terms import NOTHING, Term, Value, add_up, named, plain, term

_MOST_NODES_SHOWN = 8


class FiniteElements:
    def __init__(self, bar: Bar, work: Working) -> None:
        self.bar = bar
        self.work = work
        with work.only(FULL):
            self.element = record_element(work, bar.has_weight)
        self.stiffness: dict[tuple[int, int], list[Term]] = {}  # What each element adds to an entry of K.
        self.forces: dict[int, list[Term]] = {node: [] for node in bar.nodes}

    def record(self, asked: set[str]) -> None:
        self.record_elements()
        matrix, loads = self.record_assembly()
        shifts = self.record_displacements(matrix, loads)
        with self.work.if_needed():
            self.record_stresses(shifts, asked)
        with self.work.if_needed():
            self.record_reactions(matrix, loads, shifts)
        with self.work.only(FULL) if asked else self.work.only(EXAM, FULL):
            forces = [*(self.work[bar_quantity("R", node)] for node in self.bar.fixed), *loads.values()]
            self.work.show("ΣR + ΣF", add_up(map(plain, forces)), FORCE, reason="Check")

    def record_elements(self) -> None:
        work = self.work
        work.step("Element stiffness matrices")
        work.idea("Assemble the stiffness $AE/l$ of each element, and solve $[K][u] = [F]$ for the free nodes.")
        with work.only(EXAM):
            work.matrices('"For a two-node bar element, "[k] =', named("AE", 1) / named("l", 1), self.element.stiffness)
        if self.bar.has_weight:
            work.say("Half the weight of an element goes to each of its nodes.")
        for number, element in enumerate(self.bar.elements, start=1):
            A, E, length = (named(f"{letter}_{number}", size) for letter, size in _sizes(element))
            gamma = named("γ", element.unit_weight)
            k = work.let(f"k_{number}", A * E / length, STIFFNESS, reason=f"Nodes {number} and {number + 1}")
            entries = [[times(k, factor) for factor in row] for row in self.element.stiffness]
            with work.only(EXAM, FULL):
                nodes = f'" for "u_{number}" and "u_{number + 1}'
                work.matrices(f"[k]_{number} =", *written(values_of(entries)), nodes)
            for i, row in enumerate(entries):
                for j, entry in enumerate(row):
                    self.stiffness.setdefault((number + i, number + j), []).append(entry)
            if element.unit_weight != 0:
                weight = work.let(f"W_{number}", gamma * A * length, FORCE, reason=f"Weight of element {number}")
                for i, share in enumerate(self.element.shares):
                    self.forces[number + i].append(weight / (1 / share))

    def record_assembly(self) -> tuple[dict[tuple[int, int], Value], dict[int, Value]]:
        work = self.work
        bar = self.bar
        work.step("Assembly", "Add the stiffnesses and the loads at each node.")
        matrix = {}
        for (i, j), parts in self.stiffness.items():
            record = work.let if len(parts) > 1 else work.keep
            label = f"K_{{{i},{j}}}" if len(bar.nodes) > 9 else f"K_{{{i}{j}}}"
            matrix[i, j] = record(f"K_{i}_{j}", add_up(parts), STIFFNESS, label=label)
        loads = {}
        for node, parts in self.forces.items():
            if bar.load_at(node) != 0:
                parts = [*parts, term(bar.load_at(node))]
            record = work.let if parts else work.keep
            loads[node] = record(f"F_{node}", add_up(parts), FORCE)
        if len(bar.nodes) <= _MOST_NODES_SHOWN:
            with work.only(EXAM, FULL):
                self._show_equations(matrix, loads)
        return matrix, loads

    def _show_equations(self, matrix: dict[tuple[int, int], Value], loads: dict[int, Value]) -> None:
        nodes = self.bar.nodes
        sides = {node: loads[node].value for node in nodes}
        for node in self.bar.fixed:
            sides[node] += unknown(f"R_{node}").value
        self.work.say("With a reaction $R$ at each fixed node, the global equations are:")
        self.work.matrices(
            *written(values_of([matrix.get((i, j), NOTHING) for j in nodes] for i in nodes)),
            [[f"$u_{node}$"] for node in nodes],
            "=",
            [[side] for side in sides.values()],
        )

    def record_displacements(self, matrix: dict[tuple[int, int], Value], loads: dict[int, Value]) -> dict[int, Value]:
        work = self.work
        bar = self.bar
        deleted = "these rows and columns" if len(bar.fixed) > 1 else "this row and column"
        work.step("Displacements", f"The boundary condition is $u = 0$ at {fixed_nodes(bar)}. Delete {deleted}.")
        for node in bar.fixed:
            work.keep(bar_quantity("u", node), 0)
        free = [node for node in bar.nodes if node not in bar.fixed]
        reduced = [[matrix.get((i, j), NOTHING) for j in free] for i in free]
        sides = [loads[node] for node in free]
        if 1 < len(free) <= _MOST_NODES_SHOWN:
            unknowns = [[f"$u_{node}$"] for node in free]
            work.matrices(*written(values_of(reduced)), unknowns, "=", *written(column_of(sides)))
        formulas = record_solving(work, "[K]", reduced, sides, "[u] = [K]^{−1}[F]")
        with work.if_needed():
            for node, formula in zip(free, formulas, strict=True):
                work.let(bar_quantity("u", node), formula, sense=RIGHTWARD)
        return {node: work[bar_quantity("u", node)] for node in bar.nodes}

    def record_stresses(self, shifts: dict[int, Value], asked: set[str]) -> None:
        work = self.work
        why = "The stress is constant along an element."
        if self.bar.has_weight:
            why += " It equals the true stress at the middle of the element."
        work.step("Stresses", why)
        for number, element in enumerate(self.bar.elements, start=1):
            A, E, length = (named(f"{letter}_{number}", size) for letter, size in _sizes(element))
            stretch = shifts[number + 1] - shifts[number]
            stress = work.let(bar_quantity("stress", number), E * stretch / length, label=f"σ_{number}", sense=TENSION)
            for name, letter, formula in (("strain", "ε", stretch / length), ("force", "P", stress * A)):
                if (quantity := bar_quantity(name, number)).key in asked:
                    work.let(quantity, formula, label=f"{letter}_{number}", sense=TENSION)

    def record_reactions(
        self, matrix: dict[tuple[int, int], Value], loads: dict[int, Value], shifts: dict[int, Value]
    ) -> None:
        work = self.work
        work.step("Reactions", "Each deleted row gives a reaction.")
        for node in self.bar.fixed:
            row = (entry * shifts[j] for (i, j), entry in matrix.items() if i == node and j not in self.bar.fixed)
            load = loads[node] if loads[node].value != 0 else NOTHING
            work.let(bar_quantity("R", node), add_up(row) - load, sense=RIGHTWARD)


def _sizes(element: Element) -> list[tuple[str, Expr]]:
    return [("A", element.A), ("E", element.E), ("l", element.length)]


def solve(problem: Problem[Bar], work: Working) -> None:
    record_areas(work, problem.subject)
    FiniteElements(problem.subject, work).record({quantity.key for quantity in problem.find})
    answer(problem, work)
