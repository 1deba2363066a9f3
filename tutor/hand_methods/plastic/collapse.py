"""Plastic collapse by the mechanism method.

A structure collapses when it has enough plastic hinges to move as a mechanism. For a small movement of one,

    Σ load × the distance that it moves  =  Σ Mp × the rotation of the hinge

and a bar that yields adds its squash load times its change of length. The least load that any mechanism gives governs.

Signs: a hinge resists its own turning, so its work is always positive. A load's work is positive when it moves the way
that it acts. At collapse, end moments are clockwise positive and moments within a span are sagging positive.

Steps:
1. List the places that can yield, and count the independent mechanisms (hinges.py).
2. Work each of these, and each combination that closes a hinge. Take the one that governs (mechanisms.py).
3. Find the moments at collapse, and show that M ≤ Mp everywhere (proof.py).
4. If asked, go on to first yield, the length of a hinge, or the load factor of a design.
"""

from functools import partial

from tutor.algebra.exact import tidy
from tutor.errors import listed
from tutor.hand_methods.plastic.factors import record_design_factor, record_other_symbol
from tutor.hand_methods.plastic.first_yield import record_first_yield, yield_quantity
from tutor.hand_methods.plastic.hinge_length import record_hinge_length
from tutor.hand_methods.plastic.hinges import hinges_of, record_hinges
from tutor.hand_methods.plastic.mechanisms import Mechanisms
from tutor.hand_methods.plastic.open_forces import foresee
from tutor.hand_methods.plastic.proof import Proof
from tutor.hand_methods.plastic.question import ELASTIC, PlasticQuestion, forces_on, steadied
from tutor.hand_methods.plastic.reference import reference, require_settled
from tutor.mechanics.limit.sections import strength_of
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.structure import Structure
from tutor.model.units import MOMENT
from tutor.steps.sums import times
from tutor.working.detail import EXAM, FULL
from tutor.working.method import Method
from tutor.working.recorder import Working

MOST_MEMBERS = 40
_WORDS = {
    "load_factor": "collapse load factor",
    "yield_factor": "load factor at first yield",
    "first_yield": "load at first yield",
    "collapse_ratio": "ratio of the collapse load to the load at first yield",
    "hinge_length": "length of the plastic hinge",
    "design_load_factor": "load factor of the design",
}


def objection(problem: Problem[Structure]) -> str | None:
    structure = problem.subject
    if curved := [member.name for member in structure.members if member.through]:
        return f"it places hinges in straight members only, not in the arc {listed(curved)}"
    if moves := [str(asked) for asked in problem.find if (asked.of or asked).name in ("dv", "dh", "theta", "U")]:
        return f"a mechanism can move by any amount, so it gives no value for {listed(moves)}"
    if not any(strength_of(structure, member) for member in structure.members):
        return "no bar has a yield stress 'fy'"
    if not forces_on(structure) and not problem.options.safety_factor:
        return "there is no force or couple to cause collapse"
    if len(structure.members) > MOST_MEMBERS:
        return f"it is limited to {MOST_MEMBERS} members"
    return None


def solve(problem: Problem[Structure], work: Working) -> None:
    question = PlasticQuestion(steadied(problem))
    for support in question.problem.subject.supports[len(problem.subject.supports) :]:
        work.say(f"The frame could swing sideways, but no load acts that way. A roller at {support.joint} steadies it.")
    if question.needs_collapse:
        _record_collapse(work, question)
    for quantity in question.asked:
        if quantity in work:
            continue
        if question.is_design_factor(quantity):
            record_design_factor(work, question, quantity)
        elif quantity.name in ELASTIC:
            record_first_yield(work, question, quantity)
        elif quantity.name == "symbol":
            record_other_symbol(work, question, quantity)
        else:
            first = work.get(yield_quantity(question)) or record_first_yield(work, question, yield_quantity(question))
            work.step("Reserve of strength beyond first yield")
            work.let(quantity, work[question.target] / first)
    for quantity in question.asked:
        work.answer(quantity, words=_words(question, quantity))


def _record_collapse(work: Working, question: PlasticQuestion) -> None:
    translated = question.spans[1]
    for asked, (there, _) in translated.items():
        require_settled(question, asked, there)
    structure = question.problem.subject
    if len(forces_on(structure)) < len(structure.loads) or any(s.k or s.rotational_k for s in structure.supports):
        work.say("Springs, settlement, temperature and lack of fit do not change the collapse load.")
    hinges = hinges_of(question)
    record_hinges(work, question, hinges)
    tied = Mechanisms(work, question, hinges).record()
    forces = {asked: there for asked, there in translated.items() if asked.name not in (*_WORDS, "symbol")}
    hinge_lengths = [quantity for quantity in translated if quantity.name == "hinge_length"]
    proof = Proof(work, question, hinges.names, tied)
    if forces or hinge_lengths:
        with work.if_needed():
            proof.record()
            proof.follow_up.find_all([there for there, _ in forces.values()])
    elif structure.kind == "frame" and not question.problem.find:  # The usual question asks for the diagram too.
        with work.if_decidable(), work.only(EXAM, FULL):
            proof.record()
    elif not any(quantity.name in (*ELASTIC, "collapse_ratio") for quantity in question.asked):
        # With an elastic analysis on the page, these forces would give its symbols a second value.
        work.follow_up(partial(_record_proof, work, proof))
    for asked, (there, sign) in forces.items():
        if asked not in work:
            work.let(asked, times(work[there], tidy(sign)))
    for quantity in hinge_lengths:
        record_hinge_length(proof, quantity)


def _record_proof(work: Working, proof: Proof) -> None:
    with work.if_decidable():
        proof.record()


def _words(question: PlasticQuestion, quantity: Quantity) -> str:
    if quantity.name != "symbol":
        return _WORDS.get("design_load_factor" if question.is_design_factor(quantity) else quantity.name, "")
    if quantity != question.target:
        return "value at collapse"
    if question.sought.sense > 0:
        return "collapse load"
    return "required plastic moment" if quantity.dimension == MOMENT else "required value"


METHOD = Method("Plastic analysis", objection, solve, reference, foresee, is_elastic=False, uses_stiffness=False)
