"""A spring's design: each standard formula is rearranged in turn for the one value in it that is not known.

d³ = 8WD/πτ        n = Gd⁴δ/8WD³        n = Gd⁴/8D³k
"""

from sympy import Symbol, pi

from tutor.kinds.spring.fields import FIELDS
from tutor.kinds.spring.model import LETTERS, Spring
from tutor.kinds.spring.quantities import QUANTITIES, left_out
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.units import DEFLECTION, RATIO, STRESS
from tutor.steps.sections.millimetres import page_in
from tutor.steps.transposing import Factors, Transposing, subject_of
from tutor.working.recorder import Working
from tutor.working.terms import Term, as_a_decimal, named, term

_REASONS = {
    "tau_max": "The wire is in torsion, with $T = WD/2$ and $τ = 16T/πd³$",
    "deflection": "For a close-coiled spring",
    "k": "The stiffness is $W/δ$",
    "solid_length": "With the coils touching",
    "wire_length": "Each coil is nearly a circle",
}


def record_rearranged(problem: Problem[Spring], unknowns: dict[Symbol, Quantity], work: Working) -> bool:
    spring = problem.subject
    waiting = {left.name: (left, right) for left, right in problem.such_that if isinstance(left, Quantity)}
    if not problem.symbols <= unknowns.keys():  # The page is in N and mm, and other symbols carry no units.
        return False
    if len(waiting) != len(unknowns) or not waiting.keys() <= _REASONS.keys() or left_out(spring, set(waiting)):
        return False
    solving = Transposing(page_in(problem.units.customary(STRESS), problem, work, converts=True), unknowns)
    while waiting:
        formulas = _formulas(spring, solving)
        results = {
            name: solving.datum(QUANTITIES[name].symbol, value, quantity.dimension)
            for name, (quantity, value) in waiting.items()
        }
        name = next((each for each in waiting if subject_of(results[each], formulas[each])), None)
        if name is None:  # The conditions must be solved together.
            return False
        work.step(f"From the {QUANTITIES[name].words}")
        if solving.work.units != problem.units and len(waiting) == len(unknowns):
            work.say(f"Work in {solving.work.units.force} and {solving.work.units.length}.")
        is_in_proportion = spring.index is not None and "D" not in map(str, problem.symbols) and "D" not in work
        if not solving.record(results[name], formulas[name], _REASONS[name]):
            return False
        if is_in_proportion and "d" in work:
            mean = term(spring.index) * as_a_decimal(solving.work["d"])
            solving.work.let("D", mean, DEFLECTION, reason="Mean diameter")
        del waiting[name]
    return True


def _formulas(spring: Spring, solving: Transposing) -> dict[str, Factors]:
    D, d, n, G, W = (
        solving.datum(LETTERS[field.key], spring.value(field.key), field.dimension or RATIO) for field in FIELDS
    )
    PI: Term = named("π", pi)
    return {
        "tau_max": [(term(8), 1), (W, 1), (D, 1), (PI, -1), (d, -3)],
        "deflection": [(term(8), 1), (W, 1), (D, 3), (n, 1), (G, -1), (d, -4)],
        "k": [(G, 1), (d, 4), (term(8), -1), (D, -3), (n, -1)],
        "solid_length": [(n, 1), (d, 1)],
        "wire_length": [(PI, 1), (D, 1), (n, 1)],
    }
