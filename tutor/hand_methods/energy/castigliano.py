"""Castigliano's theorem, for a beam, frame or truss.

    δ = ∂U/∂Q = ∫(M/EI)(∂M/∂Q) dx + Σ(PL/AE)(∂P/∂Q)

U is the strain energy, and Q is the load at the place of the displacement and in its direction.

Signs: sagging and tension are positive. Q acts downward, to the right or clockwise, and a positive answer is a
displacement that way.

Steps: write the load there as a symbol, or add a dummy load; write the forces in terms of it; differentiate; put in its
true size, which for a dummy load is zero; integrate, and add up. An indeterminate structure is first solved from
∂U/∂R = 0 for each redundant R. Q then acts on the primary structure, on which the redundants are known loads.
"""

from collections.abc import Sequence
from contextlib import nullcontext
from functools import cached_property
from itertools import chain, count

from sympy import Expr, Symbol

from tutor.algebra.exact import symbol, total
from tutor.model.loads import Load
from tutor.model.problem import Problem, values_in
from tutor.model.quantities import Quantity
from tutor.model.structure import Structure
from tutor.model.units import FORCE, MOMENT
from tutor.notation.expressions import exact, working_form
from tutor.notation.markup import EQUALS, GAP, Fenced, Name, fraction_of, row
from tutor.steps.applied import Applied
from tutor.steps.exact_reference import reference_solution
from tutor.steps.redundants.force_method import objection_if_redundant, solve_by_forces
from tutor.steps.redundants.least_work import record_least_work
from tutor.steps.redundants.solved import Solved
from tutor.steps.statics.free_parts import redundancy
from tutor.steps.strain_energy import STRAIN_ENERGY
from tutor.steps.virtual_work.figures import record_load_figure
from tutor.steps.virtual_work.forces import Forces
from tutor.steps.virtual_work.load_cases import LoadCase
from tutor.steps.virtual_work.movement_formula import record_movement, record_theorem, title_of
from tutor.steps.virtual_work.origins import common_segments
from tutor.steps.virtual_work.probes import Probe, probe_for
from tutor.steps.virtual_work.stored import energy_in_words
from tutor.steps.virtual_work.tables import record_segment_table
from tutor.steps.virtual_work.truss_figure import record_truss_figure
from tutor.steps.virtual_work.wanted_movements import find_the_rest, movements_among, usual_movements
from tutor.working.detail import FULL
from tutor.working.method import Method
from tutor.working.recorder import Working


class Castigliano:
    def __init__(self, work: Working, structure: Structure, real: LoadCase | None = None, why: str = "") -> None:
        """`why` is for another method, which has to say why it turns to this theorem."""
        self.work = work
        self.structure = structure
        self._real = real
        self._why = why
        self._has_stated_energy = isinstance(real, Solved)  # Least work has stated it, in finding the redundants.
        self._used: set[Symbol] = set()  # Each stands for one load on the page.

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
        work.step(
            title_of(self.structure, quantity, probe),
            "The load {} acts {}, so no dummy load is needed.",
            load,
            probe.where,
        )
        segments = common_segments([real])
        if self.structure.kind != "truss":
            record_load_figure(real, work.prose("The loads"), segments)
        rates = real.derivative(work.case(f"for_{quantity.key}").case("rate"), load)
        self._state(real, rates, load, probe)
        record_segment_table(work, segments, [real, rates])
        record_movement(work, quantity, real, rates, segments)

    def _by_stand_in(self, quantity: Quantity, probe: Probe, size: Expr, others: Sequence[Load]) -> None:
        work = self.work
        load = self._fresh_symbol(probe)
        word = "couple" if probe.is_couple else "load"
        setting = row(exact(load), EQUALS, working_form(size))
        if size == 0:
            opening = work.prose(f"Add a dummy {word} {{}} {{}}, {probe.way}.", load, probe.where)
        else:
            opening = work.prose(f"Write {{}} for the {word} {{}}, positive {probe.way}.", load, probe.where)
        true_size = work.prose("{}", (size, MOMENT if probe.is_couple else FORCE)) if size != 0 else work.prose("0")
        opening += work.prose(" Put {} = {} after differentiating.", load, true_size)
        work.step(title_of(self.structure, quantity, probe))
        if self._real:
            self._real.introduce()
        work.say(opening)
        work.idea(opening)
        own = work.case(f"for_{quantity.key}")
        letters = self._real.letters if self._real else None
        applied = Applied(own, self.structure.under(*others, *probe.loads(load)))
        caption = work.prose("The loads, with {} {}", load, probe.where)
        is_truss = self.structure.kind == "truss"
        if is_truss:
            record_truss_figure(applied, work.units, caption)
        blocks = work.steps[-1].blocks
        before_reactions = len(blocks)
        loaded = LoadCase(applied, letters, primes=False)
        segments = common_segments([loaded])
        if not is_truss:
            record_load_figure(loaded, caption, segments)
            blocks.insert(before_reactions, blocks.pop())  # The reader needs it to follow their equations.
        rates = loaded.derivative(own.case("rate"), load)
        self._state(loaded, rates, load, probe)
        actual = loaded.where(own.case("actual"), {load: size})
        note = row(GAP, Fenced(setting))
        record_segment_table(own, segments, [loaded, rates, actual], note)
        columns = [(loaded.letters.bar, loaded), (rates.letters.bar, rates), (row(actual.letters.bar, note), actual)]
        record_movement(work, quantity, actual, rates, segments, columns)

    def _state(self, loaded: LoadCase, rates: Forces, load: Symbol, probe: Probe) -> None:
        work = self.work
        if self._why:
            work.say(self._why)
        if not self._has_stated_energy and STRAIN_ENERGY not in work:
            work.say(
                energy_in_words(loaded) + " Its partial derivative with respect to a load is the displacement there."
            )
            if self._why:
                work.idea(energy_in_words(loaded))
        self._why, self._has_stated_energy = "", True
        rate = fraction_of(row(Name("∂"), Name("U")), row(Name("∂"), exact(load)))
        record_theorem(work, self.structure, loaded.letters, rates.letters, probe, rate)

    def _fresh_symbol(self, probe: Probe) -> Symbol:
        taken = _symbols_of(self.structure) | _symbols_of(probe) | self._used
        names = (f"M_{n}" for n in count()) if probe.is_couple else chain("Q", (f"Q_{n}" for n in count(1)))
        printed = {letter.name.replace("_", "") for letter in taken}
        fresh = next(symbol(name) for name in names if name.replace("_", "") not in printed)
        self._used.add(fresh)
        return fresh


def _symbols_of(data: object) -> set[Symbol]:
    return {letter for value in values_in(data) for letter in value.free_symbols}


def _record_displacements(real: LoadCase, quantities: Sequence[Quantity]) -> None:
    castigliano = Castigliano(real.page, real.structure, real)
    for quantity in quantities:
        castigliano.record(quantity)


def solve(problem: Problem[Structure], work: Working) -> None:
    structure = problem.subject
    if redundancy(structure):
        solve_by_forces(problem, work, record_least_work, by_name=True, displacements=_record_displacements)
        return
    asked = problem.find or usual_movements(work, structure)
    castigliano = Castigliano(work, structure)
    movements = movements_among(structure, asked)
    for quantity in sorted(movements, key=lambda movement: movement in work.unboxed):
        with work.only(FULL) if quantity in work.unboxed else nullcontext():
            castigliano.record(quantity)
    if rest := [quantity for quantity in asked if quantity not in movements]:
        find_the_rest(castigliano.real, rest)
    for quantity in asked:
        work.answer(quantity)


METHOD = Method("Castigliano's theorem", objection_if_redundant, solve, reference_solution)
