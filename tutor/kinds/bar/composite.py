"""A composite bar: several bars side by side, joined at both ends.

    ΣσA = P        σL/E + αLΔT is the same for every bar

1. Compatibility gives each stress in terms of the first.
2. Equilibrium gives the first.
"""

from tutor.algebra.exact import ZERO, linear_parts, tidy
from tutor.kinds.bar.data import BarData
from tutor.kinds.bar.quantities import bar_quantity
from tutor.kinds.bar.series import record_restrained
from tutor.model.units import STRESS
from tutor.steps.matrices import as_entry, in_numbers, signed
from tutor.steps.sums import opposite_of
from tutor.working.naming import GROWTH, RIGHTWARD, TENSION
from tutor.working.recorder import Unknown, Working, unknown
from tutor.working.records import Equation
from tutor.working.terms import NOTHING, Number, Term, add_up, term


class CompositeBar:
    def __init__(self, data: BarData, work: Working, prime: str = "") -> None:
        """A trial without the stop writes to a case of the page, with a `prime` on its symbols."""
        self.data = data
        self.bar = data.bar
        self.work = work
        self.prime = prime
        self.has_one_length = len({element.length for element in self.bar.elements}) == 1

    def _thermal_strain(self, number: int) -> Term:
        if self.data.element(number).temperature == 0:
            return NOTHING
        return self.data.size("α", number) * self.data.size("ΔT", number)

    def _strain(self, number: int, stress: Term) -> Term:
        return stress / self.data.size("E", number) + self._thermal_strain(number)

    def _change(self, number: int, stress: Term) -> Term:
        """What every bar has the same of: its strain, or where the lengths differ, its change of length."""
        strain = self._strain(number, stress)
        return strain if self.has_one_length else strain * self.data.size("L", number)

    def record_forces(self) -> None:
        work = self.work
        if len(self.bar.fixed) == 2:
            for number in self.bar.numbers:
                with work.if_needed():
                    record_restrained(self.data, number, work, self.prime)
            return
        stresses = [
            unknown(bar_quantity("stress", number), symbol=f"σ{self.prime}_{number}", sense=TENSION)
            for number in self.bar.numbers
        ]
        first = stresses[0]
        in_terms_of_first = self._record_compatibility(stresses)
        self._record_equilibrium(stresses, in_terms_of_first)
        with work.if_needed():
            for stress, formula in zip(stresses[1:], in_terms_of_first[1:], strict=True):
                work.let(
                    stress.target, formula.where({first.value: work[first.target]}), label=stress.label, sense=TENSION
                )
            work.step("Load carried by each bar")
            for number, stress in enumerate(stresses, start=1):
                force = work[stress.target] * self.data.size("A", number)
                work.let(bar_quantity("force", number), force, label=f"P{self.prime}_{number}", sense=TENSION)

    def _record_compatibility(self, stresses: list[Unknown]) -> list[Term]:
        work = self.work
        shared = "strain" if self.has_one_length else "change of length"
        work.step("Compatibility", f"The bars are joined at both ends, so they have the same {shared}.")
        work.idea(f"The bars have the same {shared}, and their forces together balance the load.")
        first = stresses[0]
        found: list[Term] = [first]
        for number, stress in enumerate(stresses[1:], start=2):
            left, right = self._change(number, stress), self._change(1, first)
            work.add(Equation(left, right))
            factors, constant = linear_parts(tidy(right.value - left.value), [first.value, stress.value])
            ratio, offset = (tidy(-each / factors[stress.value]) for each in (factors[first.value], constant))
            found.append((first if ratio == 1 else as_entry(ratio) * first) + (signed(offset) if offset else NOTHING))
            work.show(stress.label, found[-1], STRESS, "So")
        return found

    def _record_equilibrium(self, stresses: list[Unknown], in_terms_of_first: list[Term]) -> None:
        work = self.work
        first = stresses[0]
        load = term(self.bar.load_at(2) if self.bar.fixed == (1,) else -self.bar.load_at(1))
        why = "The forces in the bars add up to the load."
        if load is NOTHING:
            why = "There is no load, so the tension and the compression in the bars must balance."
        work.step("Equilibrium", why)
        areas = [self.data.size("A", number) for number in self.bar.numbers]
        sources = add_up(areas).inputs
        work.add(Equation(add_up(s * A for s, A in zip(stresses, areas, strict=True)), load, numbers=False), sources)
        forces = add_up(stress * A for stress, A in zip(in_terms_of_first, areas, strict=True))
        work.matrices(in_numbers(forces), "=", in_numbers(load))
        shares, rests = [], [load]
        for stress, A in zip(in_terms_of_first, areas, strict=True):
            factors, constant = linear_parts(stress.value, [first.value])
            area = as_entry(A.value)
            shares.append(area if factors[first.value] == 1 else as_entry(factors[first.value]) * area)
            rests.append(signed(tidy(-constant)) * area if constant else NOTHING)
        formula = add_up(rests) / add_up(shares)
        work.let(first.target, formula + Number(ZERO, sources), label=first.label, sense=TENSION)

    def record_displacements(self) -> None:
        work = self.work
        work.step("Change of length", "It is the same for every bar.")
        formula = self._strain(1, work[bar_quantity("stress", 1)]) * self.data.size("L", 1)
        change = work.let(bar_quantity("delta", 1), formula, label=f"δ{self.prime}_1", sense=GROWTH)
        for number in self.bar.numbers[1:]:
            work.let(bar_quantity("delta", number), change, label=f"δ{self.prime}_{number}", sense=GROWTH)
        for node, other, moved in ((1, 2, -change), (2, 1, change)):
            label = f"u{self.prime}_{self.data.names.mark(node)}"
            formula = term(self.bar.displacement_of(other)) + moved
            if node in self.bar.fixed:
                formula = term(self.bar.displacement_of(node))
            work.let(bar_quantity("u", node), formula, label=label, sense=RIGHTWARD, when_used=formula is NOTHING)

    def record_reactions(self) -> None:
        self.work.step("Reactions")
        pull = add_up(self.data.force(number) for number in self.bar.numbers)
        for node in self.bar.fixed:
            self.data.record_reaction(node, (opposite_of(pull) if node == 1 else pull) - self.bar.load_at(node))
