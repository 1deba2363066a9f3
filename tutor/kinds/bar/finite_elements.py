"""Bars and springs under axial load, by finite elements.

    Ku = F + R        k = (AE/l) [1 −1; −1 1]        σ = E((u₂ − u₁)/l − αΔT)

Loads, displacements and reactions are positive from node 1 onward. Tension is positive.

1. Put each element's numbers into its matrix. At full detail, first derive it from the shape functions (element.py).
2. Assemble K and F. A rise in temperature pushes an element's nodes apart with AEαΔT.
3. Delete the rows and columns of the fixed nodes, and solve for the other displacements. With a gap, do so first
   without the stop, and again if the bar passes it.
4. Find each element's stress, and then the reactions from the rows that were deleted.
"""

from collections.abc import Collection

from tutor.algebra.exact import ONE
from tutor.kinds.bar.data import BarData, decimal_if_numeric, on_the_page
from tutor.kinds.bar.element import BarElement, record_element
from tutor.kinds.bar.model import Bar
from tutor.kinds.bar.names import Names
from tutor.kinds.bar.quantities import QUANTITIES, answer, bar_quantity, wanted
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.units import DEFLECTION, FORCE, STIFFNESS
from tutor.steps.inverses import figures_for, record_solving
from tutor.steps.matrices import column_of, factored, values_of, written
from tutor.steps.sums import times
from tutor.working.detail import EXAM, FULL
from tutor.working.naming import GROWTH, RIGHTWARD, TENSION
from tutor.working.prose import series
from tutor.working.recorder import Working, unknown
from tutor.working.terms import NOTHING, Term, Value, add_up, named, plain, term

_MOST_NODES_SHOWN = 8
_SPRING = BarElement([[ONE, -ONE], [-ONE, ONE]], [])


class FiniteElements:
    def __init__(self, data: BarData) -> None:
        self.data = data
        self.bar = data.bar
        self.work = data.work
        self.has_bars = not all(element.is_spring for element in self.bar.elements)
        with self.work.only(FULL):
            self.element = record_element(self.work, self.bar.has_weight) if self.has_bars else _SPRING
        self.stiffnesses: dict[int, Value] = {}
        self.forces: dict[int, list[Term]] = {node: [] for node in self.bar.nodes}  # From weight and heat.
        self.matrix: dict[tuple[int, int], Value] = {}
        self.loads: dict[int, Value] = {}

    def record_elements(self) -> None:
        work = self.work
        work.step("Element stiffness matrices")
        stiffness = "the stiffness $AE/l$" if self.has_bars else "the stiffness"
        work.idea(f"Assemble {stiffness} of each element, and solve $[K][u] = [F]$ for the free nodes.")
        with work.only(EXAM):
            if self.has_bars:
                factor = named("AE", 1) / named("l", 1)
                work.matrices('"For a two-node bar element, "[k] =', factor, self.element.stiffness)
        if any(element.is_spring for element in self.bar.elements):
            with work.only(EXAM, FULL):
                work.matrices('"For a spring, "[k] = k', _SPRING.stiffness)
        if self.bar.has_weight:
            work.say("Half the weight of an element goes to each of its nodes.")
        if self.bar.is_heated:
            work.say("A rise in temperature acts as two forces $AEαΔT$, which push the element's nodes apart.")
        for number in self.bar.numbers:
            self._record_element(number)

    def _record_element(self, number: int) -> None:
        work = self.work
        element = self.data.element(number)
        A, E, length = (self.data.size(letter, number) for letter in "AEl")
        formula = A * E / length if element.k is None else term(element.k)
        k = work.let(f"k_{number}", formula, STIFFNESS, reason=f"Nodes {element.start} and {element.end}")
        self.stiffnesses[number] = k
        with work.only(EXAM, FULL):
            entries = [[times(k, factor) for factor in row] for row in self.element.stiffness]
            nodes = f'" for "u_{element.start}" and "u_{element.end}'
            work.matrices(f"[k]_{number} =", *written(values_of(entries)), nodes)
        if element.unit_weight != 0:
            weight = self.data.record_weight(number, "l")
            for node, share in zip((element.start, element.end), self.element.shares, strict=True):
                self.forces[node].append(weight / (1 / share))
        if element.temperature != 0:
            formula = A * E * self.data.size("α", number) * self.data.size("ΔT", number)
            push = work.let(f"thermal_{number}", formula, FORCE, label=f"F_{{T{number}}}", reason="Thermal load")
            self.forces[element.start].append(-push)
            self.forces[element.end].append(push)

    def record_assembly(self) -> None:
        work = self.work
        bar = self.bar
        work.step("Assembly", "Add the stiffnesses and the loads at each node.")
        power = max(factored(values_of([self.stiffnesses.values()] * 2))[0].power_of_ten, 0)
        shares: dict[tuple[int, int], list[Term]] = {}
        for element, k in zip(bar.elements, self.stiffnesses.values(), strict=True):
            for i, row in zip((element.start, element.end), self.element.stiffness, strict=True):
                for j, factor in zip((element.start, element.end), row, strict=True):
                    shares.setdefault((i, j), []).append(times(decimal_if_numeric(k, power), factor))
        for (i, j), parts in sorted(shares.items()):
            record = work.let if len(parts) > 1 and i <= j else work.keep
            label = f"K_{{{i},{j}}}" if len(bar.nodes) > 9 else f"K_{{{i}{j}}}"
            self.matrix[i, j] = decimal_if_numeric(record(f"K_{i}_{j}", add_up(parts), STIFFNESS, label=label), power)
        for node, parts in self.forces.items():
            record = work.let if parts else work.keep
            self.loads[node] = record(f"F_{node}", add_up([*parts, bar.load_at(node)]), FORCE)
        if len(bar.nodes) <= _MOST_NODES_SHOWN:
            with work.only(EXAM, FULL):
                self._show_equations()

    def _show_equations(self) -> None:
        nodes = self.bar.nodes
        sides = {node: self.loads[node].value for node in nodes}
        for node in self.bar.supports:
            sides[node] += unknown(f"R_{node}").value
        self.work.say("With a reaction $R$ at each support, the global equations are:")
        self.work.matrices(
            *written(values_of([self.matrix.get((i, j), NOTHING) for j in nodes] for i in nodes)),
            [[f"$u_{node}$"] for node in nodes],
            "=",
            [[side] for side in sides.values()],
        )

    def record_displacements(self, bar: Bar, work: Working, prime: str = "") -> dict[int, Value]:
        """With the fixed nodes of this bar. A trial without the stop has a `prime` on its symbols."""
        conditions = [work.prose(f"$u_{n}$ = {{}}", (bar.displacement_of(n), DEFLECTION)) for n in bar.fixed]
        if len(conditions) > 1:
            work.say("The boundary conditions are {}. Delete these rows and columns.", series(conditions))
        else:
            work.say("The boundary condition is {}. Delete this row and column.", conditions[0])
        shifts = {}
        for node in bar.fixed:
            record = work.keep if bar.displacement_of(node) == 0 else work.let
            shifts[node] = record(bar_quantity("u", node), bar.displacement_of(node), label=f"u_{node}")
        free = [node for node in bar.nodes if node not in bar.fixed]
        reduced = [[self.matrix.get((i, j), NOTHING) for j in free] for i in free]
        sides = [self._right_side(node, shifts, work) for node in free]
        if 1 < len(free) <= _MOST_NODES_SHOWN:
            unknowns = [[f"$u{prime}_{node}$"] for node in free]
            entries = written(values_of(reduced), figures_for(reduced, sides))
            work.matrices(*entries, unknowns, "=", *written(column_of(sides)))
        formulas = record_solving(work, "[K]", reduced, sides, f"[u{prime}] = [K]^{{−1}}[F]")
        with work.if_needed():
            for node, formula in zip(free, formulas, strict=True):
                shifts[node] = work.let(bar_quantity("u", node), formula, label=f"u{prime}_{node}", sense=RIGHTWARD)
        return shifts

    def _right_side(self, node: int, held: dict[int, Value], work: Working) -> Value:
        known = [self.matrix[node, j] * u for j, u in held.items() if u.value != 0 and (node, j) in self.matrix]
        if not known:
            return self.loads[node]
        formula = add_up([plain(self.loads[node]), *(-each for each in known)])
        reason = "Take the known displacement to the right side"
        return work.let(f"side_{node}", formula, FORCE, label=f"F′_{node}", reason=reason)

    def record_supports(self) -> tuple[Bar, dict[int, Value]]:
        """Returns the bar as it is finally held, and its displacements."""
        bar, work = self.bar, self.work
        if bar.gap is not None:
            spare = Working(work.units, work.ordering)
            spare.step("Trial")
            reach = self.record_displacements(bar, spare)[bar.gap.node]
            if work.ordering.less(bar.gap.size, bar.towards_the_stop * reach.value):
                work.step("Does the gap close?", f"First take the stop away, so that $R_{bar.gap.node} = 0$.")
                reach = self.record_displacements(bar, work.case("free"), "′")[bar.gap.node]
                self.data.record_gap_test(reach, closes=True)
                bar = bar.against_the_stop()
        work.step("Displacements")
        if bar.is_free:
            work.say("The bar has no support, so measure the displacements from node 1.")
        shifts = self.record_displacements(bar, work)
        if bar.gap and bar.gap.node not in bar.fixed:
            self.data.record_open_gap()
        return bar, shifts

    def record_stresses(self, shifts: dict[int, Value], asked: Collection[Quantity]) -> None:
        work = self.work
        why = "The stress is constant along an element."
        if self.bar.has_weight:
            why += " It equals the true stress at the middle of the element."
        work.step("Stresses" if self.has_bars else "Forces in the springs", why if self.has_bars else "")
        needs_forces = any(quantity.name in ("U", "max", "min") for quantity in asked)
        for number, element in enumerate(self.bar.elements, start=1):
            force, strain, change = (bar_quantity(name, number) for name in ("force", "strain", "delta"))
            stretch = shifts[element.end] - shifts[element.start]
            if change in asked:
                work.let(change, stretch, label=f"δ_{number}", sense=GROWTH)
            if element.is_spring:
                work.let(force, self.stiffnesses[number] * stretch, label=f"P_{number}", sense=TENSION)
                continue
            A, E, length, alpha, rise = (self.data.size(letter, number) for letter in ("A", "E", "l", "α", "ΔT"))
            formula = E * stretch / length if element.temperature == 0 else E * (stretch / length - alpha * rise)
            stress = work.let(bar_quantity("stress", number), formula, label=f"σ_{number}", sense=TENSION)
            if strain in asked:
                work.let(strain, stretch / length, label=f"ε_{number}")
            if force in asked or needs_forces:
                work.let(force, stress * A, label=f"P_{number}", sense=TENSION)
        if any(quantity.name == "elongation" for quantity in asked):
            QUANTITIES.let(work, "elongation", shifts[self.bar.nodes[-1]] - shifts[1])

    def record_reactions(self, held: Bar, shifts: dict[int, Value]) -> None:
        self.work.step("Reactions", "" if held.is_free else "Each deleted row gives a reaction.")
        moving = [j for j in held.nodes if j not in held.fixed or shifts[j].value != 0]
        for node in held.fixed:
            row = (self.matrix[node, j] * shifts[j] for j in moving if (node, j) in self.matrix)
            load = self.loads[node] if self.loads[node].value != 0 else NOTHING
            self.data.record_reaction(node, add_up(row) - load, f"Row {node}")

    def record_check(self) -> None:
        forces = [*(self.work[bar_quantity("R", node)] for node in self.bar.supports), *self.loads.values()]
        self.work.show("ΣR + ΣF", add_up(map(plain, forces)), FORCE, reason="Check")


def solve(problem: Problem[Bar], work: Working) -> None:
    asked = wanted(problem)
    names = Names(problem.subject, for_finite_elements=True)
    bar, page = on_the_page(problem, work)
    data = BarData(bar, page, names)
    data.record_areas()
    method = FiniteElements(data)
    method.record_elements()
    method.record_assembly()
    held, shifts = method.record_supports()
    with page.if_needed():
        method.record_stresses(shifts, asked)
    with page.if_needed():
        method.record_reactions(held, shifts)
    with page.only(FULL) if problem.find else page.only(EXAM, FULL):
        method.record_check()
    data.record_totals(asked)
    answer(problem, work, names)
