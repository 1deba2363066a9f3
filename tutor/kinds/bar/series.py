"""The forces and displacements of a bar whose parts are in line.

    σ = P/A        δ = PL/AE + αLΔT

Under self-weight, P is the force at the middle of the part, which still gives δ exactly.

1. Between two fixed nodes one force is unknown, and one compatibility equation gives it.
2. Beyond the last fixed node, and before the first, equilibrium gives each force.
3. The displacements add up from a fixed node.
"""

from itertools import pairwise

from tutor.algebra.exact import ZERO
from tutor.kinds.bar.compatibility import record_first_force
from tutor.kinds.bar.data import BarData, decimal_if_numeric
from tutor.kinds.bar.figures import parts_and_nodes, parts_apart
from tutor.kinds.bar.quantities import bar_quantity
from tutor.model.units import DEFLECTION
from tutor.sketch.canvas import Canvas
from tutor.steps.matrices import in_numbers, verbatim
from tutor.steps.sums import opposite_of, positives_first
from tutor.working.detail import BRIEF, EXAM, FULL
from tutor.working.naming import GROWTH, RIGHTWARD, TENSION
from tutor.working.recorder import Unknown, Working, unknown
from tutor.working.records import Matrices
from tutor.working.terms import NOTHING, Number, Term, Value, add_up, named, term
from tutor.working.writing import Stage, write

_MOST_DRAWN_APART = 4


class AxialBar:
    def __init__(self, data: BarData, work: Working, prime: str = "") -> None:
        """A trial without the stop writes to a case of the page, with a `prime` on its symbols."""
        self.data = data
        self.bar = data.bar
        self.names = data.names
        self.work = work
        self.prime = prime

    def force(self, number: int) -> Value:
        return self.work[bar_quantity("force", number)]

    def loads_at(self, node: int) -> Term:
        return add_up(term(load.size) for load in self.bar.loads if load.node == node)

    def loads_between(self, first: int, last: int) -> Term:
        """From the middle of one element to the middle of a later one. Elements 0 and n + 1 lie beyond the ends."""
        weight = self.data.weight
        parts = [weight(first) / 2]
        for node in range(first + 1, last + 1):
            parts += [self.loads_at(node), weight(node) if node < last else weight(node) / 2]
        return add_up(parts)

    def expansion(self, number: int) -> Term:
        return self.data.work.get(f"expansion_{number}") or NOTHING

    def extension(self, number: int, force: Term, with_modulus: bool = True) -> Term:
        size = self.data.size
        if self.data.element(number).is_spring:
            return force / size("k", number)
        rigidity = size("A", number) * size("E", number) if with_modulus else size("A", number)
        return force * size("L", number) / rigidity

    def record_force(self, number: int, formula: Term) -> None:
        label, reason = f"P{self.prime}_{number}", self.names.title(number)
        if self.data.element(number).unit_weight != 0:
            reason += ", at its middle"
        self.work.let(bar_quantity("force", number), formula, label=label, reason=reason, sense=TENSION)

    def record_forces(self) -> None:
        for start, end in pairwise(self.bar.fixed):
            with self.work.if_needed():
                if end == start + 1 and not self.data.element(start).is_spring and self._is_strained(start, end):
                    record_restrained(self.data, start, self.work, self.prime)
                else:
                    self._record_compatibility(start, end)
        with self.work.if_needed():
            self._record_free_ends()

    def _is_strained(self, start: int, end: int) -> bool:
        """By heat, or by a support that has moved."""
        is_heated = any(self.data.element(number).temperature != 0 for number in range(start, end))
        return is_heated or self.bar.displacement_of(start) != self.bar.displacement_of(end)

    def _record_free_ends(self) -> None:
        bar = self.bar
        before = [number for number in bar.numbers if number < bar.fixed[0]]
        beyond = [number for number in bar.numbers if number >= bar.fixed[-1]]
        if not before and not beyond:
            return
        end = f"the end {self.names.point(bar.nodes[-1])}" if bar.is_free else "the free end"
        self.work.step("Axial forces", f"Cut each part. Its force balances the loads between the cut and {end}.")
        self.work.idea(f"The force in each part balances the loads between it and {end}.")
        for number in before:
            self.record_force(number, opposite_of(self.loads_between(0, number)))
        for number in beyond:
            self.record_force(number, self.loads_between(number, bar.nodes[-1]))
        if bar.loads and not self.prime and self._is_drawn_apart(bar.numbers):
            forces = [self.force(number).value for number in bar.numbers]
            caption = "Free-body diagram of each part"
            self.work.figure(caption, lambda: parts_apart(self.names, forces, self._canvas()))

    def _record_compatibility(self, start: int, end: int) -> None:
        work = self.work
        numbers = range(start, end)
        ends = self.names.point(start, end)
        between = "" if len(self.bar.fixed) == 2 else f" between {ends}"
        moved = term(self.bar.displacement_of(end) - self.bar.displacement_of(start))
        idea = work.prose(f"The bar is fixed at {ends}, so the total change of length between them is zero.")
        if moved.value != 0:
            idea = work.prose(f"The total change of length between {ends} must be {{}}.", (moved.value, DEFLECTION))
        first = unknown(bar_quantity("force", start), symbol=f"P{self.prime}_{start}", sense=TENSION)
        work.step(f"Equilibrium{between}")
        work.idea(idea)
        tensions = self._record_in_terms_of(first, numbers)
        work.step(f"Compatibility{between}", idea)
        elements = [self.data.element(number) for number in numbers]
        has_springs = any(element.is_spring for element in elements)
        cancels = (
            len({element.E for element in elements}) == 1 and not has_springs and not self._is_strained(start, end)
        )
        changes = [self.extension(number, tension, not cancels) for number, tension in tensions.items()]
        expansions = add_up(self.expansion(number) for number in numbers)
        law = "ΣPL/AE + ΣP/k" if has_springs else "ΣPL/AE"
        if expansions is not NOTHING:
            law += " + ΣαLΔT"
        reason = f'{law} = 0", and "E" cancels:  "' if cancels else f'{law}":  "'
        work.matrices(reason, in_numbers(add_up([*changes, expansions])), "=", in_numbers(moved))
        flexibilities = {number: self.extension(number, term(1), not cancels) for number in numbers}
        record_first_force(work, first, tensions, flexibilities, moved - expansions)
        for number in numbers[1:]:
            self.record_force(number, tensions[number].where({first.value: self.force(start)}))

    def _record_in_terms_of(self, first: Unknown, numbers: range) -> dict[int, Term]:
        """The tension in each of these elements, from that in the first."""
        work = self.work
        P = f"P{self.prime}"
        work.say(
            f"Take each part in tension, with ${P}_{numbers[0]}$ unknown. Balance the forces where the parts meet."
        )
        if not self.prime and self._is_drawn_apart(numbers):
            caption = "Free-body diagrams of the parts, and of the points where they meet"
            work.figure(caption, lambda: parts_and_nodes(self.names, numbers, self._canvas()))
        tensions: dict[int, Term] = {numbers[0]: first}
        for number in numbers[1:]:
            loads = opposite_of(self.loads_between(number - 1, number))
            before = tensions[number - 1]
            tensions[number] = first + Number(ZERO, (before + loads).inputs) + term((before + loads - first).value)
            balance = named(f"{P}_{number - 1}", before) + loads
            forms = dict.fromkeys(write(each, Stage.SYMBOLS) for each in (balance, tensions[number]))
            chain = [part for form in forms for part in ("=", verbatim(form))]
            work.add(Matrices([f'"At {self.names.point(number)}:  "{P}_{number}', *chain]), loads.inputs)
        return tensions

    def _is_drawn_apart(self, numbers: range) -> bool:
        return not self.bar.has_weight and 1 < len(numbers) <= _MOST_DRAWN_APART

    def _canvas(self) -> Canvas:
        return Canvas(self.work.units, self.work.ordering)

    def record_displacements(self) -> None:
        work = self.work
        bar = self.bar
        start = self.names.point(1) if bar.is_free else "a fixed point"
        work.step("Displacements", f"Add the changes of length, starting from {start}.")
        changes = {}
        for number in bar.numbers:
            force = self.force(number)
            formula = self.extension(number, force if force.value != 0 or not bar.is_heated else NOTHING)
            formula += self.expansion(number)
            quantity = bar_quantity("delta", number)
            change = work.let(quantity, formula, label=f"δ{self.prime}_{number}", sense=GROWTH)
            changes[number] = decimal_if_numeric(change)
        for node in bar.nodes:
            quantity, label = bar_quantity("u", node), f"u{self.prime}_{self.names.mark(node)}"
            origin = max((fixed for fixed in bar.fixed if fixed <= node), default=bar.fixed[0])
            held = term(bar.displacement_of(origin))
            if node == origin:
                reason = "Fixed" if held is NOTHING else "Held there"
                work.let(quantity, held, label=label, reason=reason, sense=RIGHTWARD, when_used=held is NOTHING)
                continue
            between = add_up(changes[number] for number in range(*sorted((origin, node))))
            reason = f"From {self.names.point(origin)}"
            if node < origin:
                between = opposite_of(between)
                reason += ", which is on its right"
            work.let(quantity, held + between, label=label, reason=reason, sense=RIGHTWARD)

    def record_reactions(self) -> None:
        self.work.step("Reactions")
        for node in self.bar.fixed:
            behind = self.force(node - 1) if node - 1 in self.bar.numbers else NOTHING
            ahead = self.force(node) if node in self.bar.numbers else NOTHING
            formula = positives_first(behind - ahead + opposite_of(self.loads_between(node - 1, node)))
            self.data.record_reaction(node, formula)


def record_restrained(data: BarData, number: int, work: Working, prime: str = "") -> None:
    """An element whose ends are both held. Its stress comes first, as that does not depend on its area."""
    element = data.element(number)
    L, A, E = (data.size(letter, number) for letter in "LAE")
    moved = term(data.bar.displacement_of(element.end) - data.bar.displacement_of(element.start))
    work.step(f"Stress in {data.names.part(number)}")
    with work.only(BRIEF, EXAM, FULL):
        if element.temperature == 0:
            work.say("The change of length $δ$ is given, so the stress is $E$ times the strain $δ/L$.")
            formula = E * named("δ", moved) / L
        elif moved is NOTHING:
            work.say(
                "The supports prevent all of the thermal strain $αΔT$. The stress is $E$ times the strain prevented."
            )
            formula = -(E * data.size("α", number) * data.size("ΔT", number))
        else:
            work.say("The supports allow a change of length $δ$. The stress comes from the rest, which is prevented.")
            formula = -(E * (data.work[f"expansion_{number}"] - named("δ", moved)) / L)
    stress = work.let(bar_quantity("stress", number), formula, label=f"σ{prime}_{number}", sense=TENSION)
    work.let(bar_quantity("force", number), stress * A, label=f"P{prime}_{number}", sense=TENSION)
