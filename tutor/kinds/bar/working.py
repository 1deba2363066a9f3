"""An axially loaded bar, by equilibrium and the change of length of each element.

    σ = P/A        δ = PL/AE        Σδ = 0 between two fixed nodes

Element n joins nodes n and n + 1. Loads, displacements and reactions are positive from node 1 onward. Tension is
positive. Under self-weight, P is the force at the middle of the element, which still gives δ exactly.

1. Beyond the last fixed node, and before the first, equilibrium gives each force.
2. Between two fixed nodes one force is unknown, and one compatibility equation gives it.
3. The stresses, displacements and reactions follow from the forces.
"""

from collections.abc import Sequence
from itertools import pairwise

from tutor.algebra.exact import ZERO
from tutor.kinds.bar.areas import record_areas
from tutor.kinds.bar.compatibility import record_first_force
from tutor.kinds.bar.figures import free_bodies
from tutor.kinds.bar.model import Bar
from tutor.kinds.bar.quantities import answer, bar_quantity, wanted
from tutor.model.problem import Problem
from tutor.model.units import DEFLECTION, FORCE
from tutor.sketch.canvas import Canvas
from tutor.steps.matrices import in_numbers, verbatim
from tutor.steps.sums import opposite_of, positives_first
from tutor.working.detail import EXAM, FULL
from tutor.working.naming import GROWTH, RIGHTWARD, TENSION
from tutor.working.recorder import Unknown, Working, unknown
from tutor.working.records import Matrices
from tutor.working.terms import NOTHING, Number, Term, Value, add_up, named, term
from tutor.working.writing import Stage, write

_MOST_DRAWN_APART = 4


class AxialBar:
    def __init__(self, bar: Bar, work: Working) -> None:
        self.bar = bar
        self.work = work
        self.numbers = bar.nodes[:-1]  # Of the elements.

    def size(self, letter: str, number: int) -> Value:
        """The L, A or E of an element. It has a subscript, unless every element has the same."""
        key = "length" if letter == "L" else letter
        sizes = [getattr(element, key) for element in self.bar.elements]
        return named(letter if len(set(sizes)) == 1 else f"{letter}_{number}", sizes[number - 1])

    def force(self, number: int) -> Value:
        return self.work[bar_quantity("force", number)]

    def weight(self, number: int) -> Term:
        return self.work.get(f"W_{number}") or NOTHING

    def loads_at(self, node: int) -> Term:
        return add_up(term(load.size) for load in self.bar.loads if load.node == node)

    def loads_between(self, first: int, last: int) -> Term:
        """From the middle of one element to the middle of a later one. Elements 0 and n + 1 lie beyond the ends."""
        parts = [self.weight(first) / 2]
        for node in range(first + 1, last + 1):
            parts += [self.loads_at(node), self.weight(node) if node < last else self.weight(node) / 2]
        return add_up(parts)

    def record_weights(self) -> None:
        self.work.step("Self-weight", "Under its own weight the force in an element varies. Take it at the middle.")
        for number, element in enumerate(self.bar.elements, start=1):
            if element.unit_weight != 0:
                weight = named("γ", element.unit_weight) * self.size("A", number) * self.size("L", number)
                self.work.let(f"W_{number}", weight, FORCE, reason=f"Weight of element {number}")

    def record_force(self, number: int, formula: Term) -> None:
        quantity = bar_quantity("force", number)
        self.work.let(quantity, formula, label=f"P_{number}", reason=f"Element {number}", sense=TENSION)

    def record_free_ends(self) -> None:
        bar = self.bar
        before = [number for number in self.numbers if number < bar.fixed[0]]
        beyond = [number for number in self.numbers if number >= bar.fixed[-1]]
        if not before and not beyond:
            return
        self.work.step("Axial forces", "Cut each element, and balance the loads between the cut and the free end.")
        self.work.idea("The force in each element balances the loads between it and the free end.")
        if len(bar.fixed) == 1 and not (before and beyond):
            self._draw_free_bodies(self.numbers)
        for number in before:
            self.record_force(number, opposite_of(self.loads_between(0, number)))
        for number in beyond:
            self.record_force(number, self.loads_between(number, bar.nodes[-1]))

    def record_compatibility(self, start: int, end: int) -> None:
        work = self.work
        between = "" if len(self.bar.fixed) == 2 else f", from node {start} to {end}"
        idea = f"Nodes {start} and {end} are both fixed, so the total change of length between them is zero."
        first = unknown(bar_quantity("force", start), symbol=f"P_{start}", sense=TENSION)
        work.step(f"Equilibrium{between}")
        work.idea(idea)
        tensions = self._record_in_terms_of(first, range(start, end))
        work.step(f"Compatibility{between}", idea)
        moduli = {self.bar.elements[number - 1].E for number in tensions}
        changes = []
        flexibilities = {}
        for number, tension in tensions.items():
            area, length = self.size("A", number), self.size("L", number)
            rigidity = area if len(moduli) == 1 else area * self.size("E", number)
            changes.append(tension * length / rigidity)
            flexibilities[number] = (length / rigidity).value
        reason = 'ΣPL/AE = 0", and "E" cancels:  "' if len(moduli) == 1 else 'ΣPL/AE = 0":  "'
        work.matrices(reason, in_numbers(add_up(changes)), "= 0")
        record_first_force(work, first, tensions, flexibilities)
        for number in range(start + 1, end):
            self.record_force(number, tensions[number].where({first.value: self.force(start)}))

    def _record_in_terms_of(self, first: Unknown, numbers: range) -> dict[int, Term]:
        """The tension in each of these elements, from that in the first."""
        work = self.work
        work.say(f"Take each element in tension, with $P_{numbers[0]}$ unknown. Balance the forces at each node.")
        self._draw_free_bodies(numbers)
        tensions: dict[int, Term] = {numbers[0]: first}
        for number in numbers[1:]:
            loads = opposite_of(self.loads_between(number - 1, number))
            before = tensions[number - 1]
            tensions[number] = first + Number(ZERO, (before + loads).inputs) + term((before + loads - first).value)
            balance = named(f"P_{number - 1}", before) + loads
            forms = dict.fromkeys(write(each, Stage.SYMBOLS) for each in (balance, tensions[number]))
            chain = [part for form in forms for part in ("=", verbatim(form))]
            work.add(Matrices([f'"At node {number}:  "P_{number}', *chain]), loads.inputs)
        return tensions

    def _draw_free_bodies(self, numbers: Sequence[int]) -> None:
        if not self.bar.has_weight and 1 < len(numbers) <= _MOST_DRAWN_APART:
            canvas = Canvas(self.work.units, self.work.ordering)
            caption = "Free-body diagrams of the elements, and of the nodes between them"
            self.work.figure(caption, lambda: free_bodies(self.bar, numbers, canvas))

    def record_stresses(self, asked: set[str]) -> None:
        work = self.work
        work.step("Stresses")
        for number in self.numbers:
            formula = self.force(number) / self.size("A", number)
            stress = work.let(bar_quantity("stress", number), formula, label=f"σ_{number}", sense=TENSION)
            if (strain := bar_quantity("strain", number)).key in asked:
                work.let(strain, stress / self.size("E", number), label=f"ε_{number}", sense=TENSION)

    def record_displacements(self) -> None:
        work = self.work
        work.step("Displacements", "Add the changes of length, starting from a fixed node.")
        changes = {}
        for number in self.numbers:
            formula = self.force(number) * self.size("L", number) / (self.size("A", number) * self.size("E", number))
            changes[number] = work.let(f"delta_{number}", formula, DEFLECTION, sense=GROWTH)
        for node in self.bar.nodes:
            nearest = min(self.bar.fixed, key=lambda fixed: abs(fixed - node))
            if node == nearest:
                work.let(bar_quantity("u", node), 0, reason="Fixed", when_used=True)
                continue
            between = add_up(changes[number] for number in range(*sorted((nearest, node))))
            formula = between if node > nearest else opposite_of(between)
            reason = f"From node {nearest}"
            if node < nearest:
                reason = f"Node {nearest} is fixed, so an extension moves node {node} to the left"
            work.let(bar_quantity("u", node), formula, reason=reason, sense=RIGHTWARD)

    def record_check(self) -> None:
        for start, end in pairwise(self.bar.fixed):
            changes = add_up(self.work[f"delta_{number}"] for number in range(start, end))
            label = "Σδ" if len(self.bar.fixed) == 2 else f"u_{end} − u_{start}"
            self.work.show(label, changes, DEFLECTION, reason="Check")

    def record_reactions(self) -> None:
        self.work.step("Reactions")
        for node in self.bar.fixed:
            behind = self.force(node - 1) if node - 1 in self.numbers else NOTHING
            ahead = self.force(node) if node in self.numbers else NOTHING
            formula = positives_first(behind - ahead + opposite_of(self.loads_between(node - 1, node)))
            self.work.let(bar_quantity("R", node), formula, reason=f"Equilibrium of node {node}", sense=RIGHTWARD)


def solve(problem: Problem[Bar], work: Working) -> None:
    bar = problem.subject
    axial = AxialBar(bar, work)
    record_areas(work, bar)
    if bar.has_weight:
        with work.if_needed():
            axial.record_weights()
    for start, end in pairwise(bar.fixed):
        with work.if_needed():
            axial.record_compatibility(start, end)
    with work.if_needed():
        axial.record_free_ends()
    with work.if_needed():
        axial.record_stresses({quantity.key for quantity in wanted(problem)})
    with work.if_needed():
        axial.record_displacements()
    with work.only(FULL) if problem.find else work.only(EXAM, FULL):
        axial.record_check()
    with work.if_needed():
        axial.record_reactions()
    answer(problem, work)
