"""Castigliano's theorem, for the movements of a determinate beam, frame or truss.

    δ = ∂U/∂Q = ∫(M/EI)(∂M/∂Q) dx + Σ(PL/AE)(∂P/∂Q)

U is the strain energy, and Q is the load at the place of the movement and in its direction.

Signs: sagging and tension are positive. Q acts downward, to the right or clockwise, and a positive answer is a movement
that way.

Steps: write the load there as a symbol, or add a dummy load; write the forces in terms of it; differentiate; put in its
true size, which for a dummy load is zero; integrate, and add up.
"""

from collections.abc import Sequence
from functools import cached_property
from itertools import chain, count

from sympy import Expr, Symbol

from tutor.algebra.exact import symbol, total
from tutor.model.loads import Load
from tutor.model.problem import Problem, values_in
from tutor.model.quantities import Quantity
from tutor.model.structure import Structure
from tutor.notation.expressions import exact, working_form
from tutor.notation.markup import EQUALS, GAP, Fenced, row
from tutor.steps.applied import Applied
from tutor.steps.exact_reference import reference_solution
from tutor.steps.virtual_work.forces import Forces
from tutor.steps.virtual_work.load_cases import IMPOSED, LoadCase
from tutor.steps.virtual_work.movement_formula import formula_for, record_load_figure, record_movement, title_of
from tutor.steps.virtual_work.origins import common_segments
from tutor.steps.virtual_work.probes import Probe, probe_for
from tutor.steps.virtual_work.tables import record_segment_table
from tutor.steps.virtual_work.wanted_movements import find_the_rest, movements_among, objection, usual_movements
from tutor.working.method import Method
from tutor.working.recorder import Working


class Castigliano:
    def __init__(self, work: Working, structure: Structure, real: LoadCase | None = None) -> None:
        self.work = work
        self.structure = structure
        self._real = real
        self._explained = False

    @cached_property
    def real(self) -> LoadCase:
        """The loads as given. They are not needed where a dummy load joins them."""
        return self._real or LoadCase(Applied(self.work, self.structure), titled=True)

    def record(self, quantity: Quantity) -> None:
        probe = probe_for(self.structure, quantity, self.work.units)
        there = [load for load in self.structure.loads if probe.size_of(load) is not None]
        others = [load for load in self.structure.loads if load not in there]
        size = total(probe.size_of(load) for load in there)
        if size.is_Symbol and size not in _symbols_of(self.structure.under(*others)):
            self._by_own_load(quantity, probe, size)
        else:
            self._by_stand_in(quantity, probe, size, others)

    def _by_own_load(self, quantity: Quantity, probe: Probe, load: Symbol) -> None:
        work, real = self.work, self.real
        why = "{} acts {}, and nowhere else, so no dummy load is needed."
        work.step(title_of(quantity, probe), why, load, probe.where)
        rates = self._differentiate(real, quantity, probe, load)
        segments = common_segments([real])
        record_segment_table(work, segments, [real, rates])
        record_movement(work, quantity, real, rates, segments)

    def _by_stand_in(self, quantity: Quantity, probe: Probe, size: Expr, others: Sequence[Load]) -> None:
        work = self.work
        load = self._fresh_symbol(probe)
        word = "couple" if probe.is_couple else "load"
        setting = row(exact(load), EQUALS, working_form(size))
        if size == 0:
            opening = f"No {word} acts {{}} in the direction wanted, so add a dummy {word} {{}}, {probe.way}."
        else:
            opening = f"Write the {word} {{}} as {{}}, positive {probe.way}, so that it can vary alone."
        work.step(title_of(quantity, probe), opening + " Put {} after differentiating.", probe.where, load, setting)
        own = work.case(f"for_{quantity.key}")
        loaded = LoadCase(Applied(own, self.structure.under(*others, *probe.loads(load))))
        record_load_figure(loaded, work.prose("The loads, with {} {}", load, probe.where))
        own.heading("Castigliano's theorem")
        rates = self._differentiate(loaded, quantity, probe, load)
        actual = loaded.where(own.case("actual"), {load: size})
        segments = common_segments([loaded])
        note = row(GAP, Fenced(setting))
        record_segment_table(own, segments, [loaded, rates, actual], note)
        columns = [(loaded.letters.bar, loaded), (rates.letters.bar, rates), (row(actual.letters.bar, note), actual)]
        record_movement(work, quantity, actual, rates, segments, columns)

    def _differentiate(self, loaded: LoadCase, quantity: Quantity, probe: Probe, load: Symbol) -> Forces:
        rates = loaded.derivative(self.work.case(f"for_{quantity.key}").case("rate"), load)
        formula = formula_for(self.structure, rates.letters, probe)
        if self._explained:
            self.work.say("As before, {}.", formula)
            return rates
        self._explained = True
        how = "Differentiate before adding up" if self.structure.kind == "truss" else "Differentiate before integrating"
        if any(isinstance(cause, IMPOSED) for cause in self.structure.loads):
            how += ", and add the movements that no force causes"
        why = "The movement is the derivative of the strain energy $U$ with respect to {}."
        self.work.say(f"{why} {how}: {{}}.", load, formula)
        return rates

    def _fresh_symbol(self, probe: Probe) -> Symbol:
        taken = _symbols_of(self.structure) | _symbols_of(probe)
        names = (f"M_{n}" for n in count()) if probe.is_couple else chain("Q", (f"Q_{n}" for n in count(1)))
        printed = {letter.name.replace("_", "") for letter in taken}
        return next(symbol(name) for name in names if name.replace("_", "") not in printed)


def _symbols_of(data: object) -> set[Symbol]:
    return {letter for value in values_in(data) for letter in value.free_symbols}


def solve(problem: Problem[Structure], work: Working) -> None:
    structure = problem.subject
    asked = problem.find or usual_movements(structure)
    castigliano = Castigliano(work, structure)
    movements = movements_among(structure, asked)
    for quantity in movements:
        castigliano.record(quantity)
    if rest := [quantity for quantity in asked if quantity not in movements]:
        find_the_rest(castigliano.real, rest)
    for quantity in asked:
        work.answer(quantity)


METHOD = Method("Castigliano's theorem", objection, solve, reference_solution)
