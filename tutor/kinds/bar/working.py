"""An axially loaded bar by finite elements.

    Ku = F + R        k = (AE/l) [1 −1; −1 1]        σ = E(u₂ − u₁)/l

Element n joins nodes n and n + 1. Loads, displacements and reactions are positive from node 1 onward. Tension is
positive.

1. Derive the element's matrix from its shape functions (element.py), and put in each element's numbers.
2. Assemble K and F.
3. Strike out the fixed nodes, and solve for the other displacements.
4. Find each element's stress, and then the reactions from the rows that were struck out.
"""

from tutor.kinds.bar.element import record_element
from tutor.kinds.bar.model import Bar
from tutor.kinds.bar.quantities import QUANTITIES, bar_quantity
from tutor.kinds.bar.question import fixed_nodes
from tutor.model.problem import Problem
from tutor.model.units import FORCE, STIFFNESS
from tutor.steps.sums import times
from tutor.working.equations import Condition, solve_together, write_equation
from tutor.working.naming import RIGHTWARD, TENSION
from tutor.working.recorder import Working, unknown
from tutor.working.terms import NOTHING, Term, Value, add_up, given, named, plain

_MOST_NODES_SHOWN = 8


class FiniteElements:
    def __init__(self, bar: Bar, work: Working) -> None:
        self.bar = bar
        self.work = work
        self.element = record_element(work, bar.has_weight)
        self.stiffness: dict[tuple[int, int], list[Term]] = {}  # What each element adds to an entry of K.
        self.forces: dict[int, list[Term]] = {node: [] for node in bar.nodes}

    def record(self, asked: set[str]) -> None:
        self.record_elements()
        matrix, loads = self.record_assembly()
        shifts = self.record_displacements(matrix, loads)
        self.record_stresses(shifts, asked)
        self.record_reactions(matrix, loads, shifts)

    def record_elements(self) -> None:
        work = self.work
        work.step("Each element", "Element $n$ joins nodes $n$ and $n + 1$.")
        for number, element in enumerate(self.bar.elements, start=1):
            A, E, length, gamma = given(A=element.A, E=element.E, l=element.length, gamma=element.unit_weight)
            k = work.let(f"k_{number}", A * E / length, STIFFNESS, reason=f"Element {number}")
            entries = [[times(k, factor) for factor in row] for row in self.element.stiffness]
            work.matrices(f"[k]_{number} =", entries)
            for i, row in enumerate(entries):
                for j, entry in enumerate(row):
                    self.stiffness.setdefault((number + i, number + j), []).append(entry)
            if element.unit_weight != 0:
                weight = work.let(f"W_{number}", gamma * A * length, FORCE, reason="Its weight")
                for i, share in enumerate(self.element.shares):
                    self.forces[number + i].append(weight / (1 / share))

    def record_assembly(self) -> tuple[dict[tuple[int, int], Value], dict[int, Value]]:
        work = self.work
        bar = self.bar
        work.step("Assembly", "Where two elements share a node, their stiffnesses add there, and so do their loads.")
        matrix = {}
        for (i, j), parts in self.stiffness.items():
            record = work.let if len(parts) > 1 else work.keep
            label = f"K_{{{i},{j}}}" if len(bar.nodes) > 9 else f"K_{{{i}{j}}}"
            matrix[i, j] = record(f"K_{i}_{j}", add_up(parts), STIFFNESS, label=label)
        loads = {}
        for node, parts in self.forces.items():
            if bar.load_at(node) != 0:
                parts = [*parts, named(f"P_{node}", bar.load_at(node))]
            record = work.let if parts else work.keep
            loads[node] = record(f"F_{node}", add_up(parts), FORCE)
        if len(bar.nodes) <= _MOST_NODES_SHOWN:
            self._show_equations(matrix, loads)
        return matrix, loads

    def _show_equations(self, matrix: dict[tuple[int, int], Value], loads: dict[int, Value]) -> None:
        nodes = self.bar.nodes
        sides = {node: loads[node].value for node in nodes}
        for node in self.bar.fixed:
            sides[node] += unknown(f"R_{node}").value
        self.work.say("With a reaction $R$ at each fixed node, $Ku = F + R$:")
        self.work.matrices(
            [[matrix.get((i, j), NOTHING) for j in nodes] for i in nodes],
            [[f"$u_{node}$"] for node in nodes],
            "=",
            [[side] for side in sides.values()],
        )

    def record_displacements(self, matrix: dict[tuple[int, int], Value], loads: dict[int, Value]) -> dict[int, Value]:
        work = self.work
        bar = self.bar
        struck = "those rows and columns" if len(bar.fixed) > 1 else "that row and column"
        work.step(
            "Displacements",
            f"The bar is fixed at {fixed_nodes(bar)}, so $u = 0$ there. Strike out {struck}, and solve what is left.",
        )
        for node in bar.fixed:
            work.keep(bar_quantity("u", node), 0)
        free = {node: unknown(bar_quantity("u", node), sense=RIGHTWARD) for node in bar.nodes if node not in bar.fixed}
        equations = []
        for node in free:
            row = add_up(plain(matrix[node, other]) * size for other, size in free.items() if (node, other) in matrix)
            condition = Condition(row, plain(loads[node]), f"Node {node}")
            equations.append(write_equation(work, condition, list(free.values())))
        if equations:
            solve_together(work, equations, list(free.values()))
        return {node: work[bar_quantity("u", node)] for node in bar.nodes}

    def record_stresses(self, shifts: dict[int, Value], asked: set[str]) -> None:
        work = self.work
        why = "The stress is $EBu$, and so constant along an element."
        if self.bar.has_weight:
            why += " Under self-weight the true stress varies; this is its value at the element's middle."
        work.step("Stresses", why)
        for number, element in enumerate(self.bar.elements, start=1):
            A, E, length = given(A=element.A, E=element.E, l=element.length)
            stretch = shifts[number + 1] - shifts[number]
            stress = work.let(bar_quantity("stress", number), E * stretch / length, label=f"σ_{number}", sense=TENSION)
            for name, letter, formula in (("strain", "ε", stretch / length), ("force", "T", stress * A)):
                if (quantity := bar_quantity(name, number)).key in asked:
                    work.let(quantity, formula, label=f"{letter}_{number}", sense=TENSION)

    def record_reactions(
        self, matrix: dict[tuple[int, int], Value], loads: dict[int, Value], shifts: dict[int, Value]
    ) -> None:
        work = self.work
        reactions = []
        work.step("Reactions", "Each row that was struck out now gives its reaction: $R = Ku − F$.")
        for node in self.bar.fixed:
            row = (entry * shifts[j] for (i, j), entry in matrix.items() if i == node and j not in self.bar.fixed)
            reactions.append(work.let(bar_quantity("R", node), add_up(row) - loads[node], sense=RIGHTWARD))
        work.show("ΣR + ΣF", add_up(map(plain, [*reactions, *loads.values()])), FORCE, reason="Check")


def solve(problem: Problem[Bar], work: Working) -> None:
    bar = problem.subject
    usual = [
        *(bar_quantity("u", node) for node in bar.nodes if node not in bar.fixed),
        *(bar_quantity("stress", number) for number in bar.nodes[:-1]),
        *(bar_quantity("R", node) for node in bar.fixed),
    ]
    FiniteElements(bar, work).record({quantity.key for quantity in problem.find})
    for quantity in problem.find or usual:
        words, sense = QUANTITIES.meaning(quantity)
        work.answer(quantity, words=f"{words} {quantity.index}", sense=sense)
