"""Finding the redundants by consistent deformation: Δ_iL + Σδ_ij X_j = Δ_i at each release."""

from dataclasses import replace

from tutor.algebra.exact import tidy
from tutor.model.units import DEFLECTION, LENGTH
from tutor.notation.markup import EQUALS, NOUGHT, Markup, row
from tutor.steps.redundants.bent_shapes import record_bent_shapes
from tutor.steps.redundants.quoted import QuotedBeam
from tutor.steps.redundants.redundants import Redundants, shared_rigidity
from tutor.steps.redundants.unit_cases import UnitCases
from tutor.steps.redundants.unit_redundant import MOST_FIGURES
from tutor.steps.virtual_work.load_cases import is_cantilever
from tutor.working.detail import EVERY_LEVEL, EXAM, FULL
from tutor.working.equations import Condition
from tutor.working.prose import Prose, prose
from tutor.working.terms import NOTHING, Term, Value, add_up, term
from tutor.working.writing import Stage, write


def record_consistent_deformation(redundants: Redundants, quoting: bool = True) -> None:
    """With `quoting`, a simple primary beam's displacements are standard results, and not integrals."""
    released = redundants.primary.released
    is_drawn_by_cases = False  # One figure then shows the primary beam under the loads and under each redundant.
    if released.kind == "beam" and 1 < len(redundants.forces) <= MOST_FIGURES:
        is_drawn_by_cases = is_cantilever(released) or (quoting and QuotedBeam.of(redundants) is not None)
    redundants.record_release(drawn=not is_drawn_by_cases)
    UnitCases(redundants, quoting).record(_record_compatibility)


def _record_compatibility(cases: UnitCases) -> None:
    work, redundants = cases.work, cases.redundants
    work.step("Displacements of the primary structure")
    _say_what_they_are(cases)
    gaps = {i: cases.record_gap(i) for i in redundants.independent}
    flexibility = {(i, j): cases.record_flexibility(i, j) for i in gaps for j in redundants.forces}
    work.step("Compatibility")
    conditions = []
    for i, gap in gaps.items():
        caused = [flexibility[i, j] * redundants.size(j) for j in redundants.forces if flexibility[i, j].value != 0]
        total = add_up([gap, *caused])
        conditions.append(_condition(redundants, i, total))
    if redundants.are_several:
        redundants.solve(conditions)
        return
    (condition,) = conditions
    given = NOUGHT if condition.right is NOTHING else write(term(condition.right), Stage.SYMBOLS)
    equation = prose("{}: {}.", condition.reason, row(write(condition.left, Stage.SYMBOLS), EQUALS, given))
    work.say(equation)
    work.idea(equation)
    gap, flexible = gaps[1], flexibility[1, 1]
    if condition.right is NOTHING:
        gap, flexible = _without_rigidity(gap, flexible)
    redundants.record_value(1, (term(condition.right) - gap) / flexible)


def _condition(redundants: Redundants, number: int, total: Term) -> Condition:
    """A settlement is written as its value, since a second Δ at the same joint would mislead."""
    work, force = redundants.work, redundants.forces[number]
    movement = redundants.primary.movement_at(force)
    sign = work.ordering.known_sign(movement)
    if force.name != "V" or not sign:
        return Condition(total, redundants.record_given_movement(number), what_must_fit(redundants, number))
    given = work.keep(f"Delta_{number}", movement, DEFLECTION, f"Δ{redundants.mark(number)}")
    reason = work.prose(f"{force.joint} {'sinks' if sign < 0 else 'rises'} by {{}}", (tidy(sign * movement), LENGTH))
    return Condition(total, replace(given, label=write(given, Stage.NUMBERS)), reason)


def _without_rigidity(*values: Value) -> list[Value]:
    """An EI that cancels from a ratio is not written, which saves a fraction of fractions."""
    scale = shared_rigidity([each.value for each in values])
    return [Value(each.label, tidy(each.value * scale), sources=each.inputs) for each in values]


def _say_what_they_are(cases: UnitCases) -> None:
    work, redundants = cases.work, cases.redundants
    quoting = f"The primary structure is {cases.quoted.description}, so use standard results." if cases.quoted else ""
    if redundants.are_several:
        meaning = prose(
            "In the direction of redundant $i$, the loads cause $Δ$ and a unit redundant $j$ causes $δ_ij$. "
            "By Maxwell's theorem, $δ_ij = δ_ji$."
        )
        if integrals := cases.integrals_in_words:
            work.idea(integrals)
        if how := integrals or quoting:
            meaning += prose(" {}", prose(how))
        work.say(meaning)
    else:
        size = redundants.unknowns[1].label
        text = "The loads cause {}, and {} = 1 causes {}. Both are positive in the direction of {}."
        with work.only(EXAM, FULL) if cases.quoted else work.only(*EVERY_LEVEL):  # A quoted line says what it is.
            work.say(text, cases.gap_label(1), size, cases.flexibility_label(1, 1), size)
        if quoting:
            work.say(quoting)
    if cases.quoted:
        work.idea(quoting + " Displacements are positive in the direction of the redundant.")

        def label(at: int, cause: int) -> Markup:
            return cases.flexibility_label(at, cause) if cause else cases.gap_label(at)

        record_bent_shapes(cases.quoted, label)
        with work.only(*EVERY_LEVEL):
            cases.quoted.explain_lengths()


def what_must_fit(redundants: Redundants, number: int) -> Prose:
    """What the real structure does at one release."""
    force, primary = redundants.forces[number], redundants.primary
    if force.end is None:
        what = {"V": "deflection", "H": "horizontal displacement", "M": "slope"}[force.name]
        if primary.movement_at(force) != 0:
            return prose(f"The {what} at {force.joint} is given")
        if primary.stiffness_of(force) is not None:
            return prose(f"The {primary.whole.kind} and the spring move together at {force.joint}")
        return prose(f"The {what} at {force.joint} is zero")
    if primary.bar_of(force):
        return prose(f"{force.end} must fit between its joints")
    if force.name == "M":
        return prose(f"The slope is continuous at {force.end.near}")
    return prose(f"The cut in {force.end} must close")
