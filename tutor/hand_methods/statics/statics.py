"""Statics: the reactions, shear, moment and axial force in a beam or frame, by equilibrium.

    ΣV = 0    ΣH = 0    ΣM = 0      on the whole, and on the part to one side of each hinge or release

Reactions are positive upward and to the right, couples clockwise, bending moment sagging, and axial force in tension.

1. Find the reactions, from equations that each have one unknown.
2. Find the shear force and the bending moment at the named points, each from the simpler side (ordinates.py).
3. Find where the shear is zero, the maximum moments and the points of contraflexure (peaks.py).
4. Draw the diagrams (diagrams.py).

A reaction, or a force at one section, takes only the equations that it needs (asked.py). The structure may then be
redundant. Displacements, and anything in a frame with arcs, follow from the forces at the ends of the members.
"""

from collections.abc import Mapping
from contextlib import suppress
from functools import partial

from tutor.errors import ProblemError, Undecidable
from tutor.hand_methods.statics.asked import forces_needed, is_direct, record_asked
from tutor.hand_methods.statics.diagrams import Diagrams, where_it_peaks
from tutor.mechanics.measuring import measure
from tutor.mechanics.solver import analyse
from tutor.model.loads import SpreadCouple
from tutor.model.problem import Problem
from tutor.model.quantities import EXTREMES, Quantity
from tutor.model.structure import Structure
from tutor.model.units import MOMENT
from tutor.steps.applied import Applied
from tutor.steps.asked_diagrams import diagrams_asked
from tutor.steps.exact_reference import reference_solution
from tutor.steps.joint_forces import reactions_of, record_support_components
from tutor.steps.merging import Restated, as_spans
from tutor.steps.span_by_span import solve_by_spans
from tutor.steps.statics.curved import follow_up_for
from tutor.steps.statics.determinate import objection_if_indeterminate, record_statics
from tutor.steps.statics.free_parts import FreeParts, redundancy
from tutor.steps.statics.reactions import record_reactions
from tutor.working.detail import EVERY_LEVEL, EXAM, FULL
from tutor.working.method import Method
from tutor.working.naming import SAGGING, words_for
from tutor.working.prose import prose
from tutor.working.recorder import Working


def objection(problem: Problem[Structure]) -> str | None:
    is_curved = any(member.arc for member in problem.subject.members)
    if is_curved and any((asked.of or asked).name in ("dv", "dh", "theta") for asked in problem.find):
        return "the displacements of circular members need an energy method"
    if problem.subject.loads_of(SpreadCouple) and not _is_read_from_diagrams(problem):
        return "with a distributed couple it gives only reactions, shear forces and bending moments"
    reason = objection_if_indeterminate(problem.subject)
    return None if reason is None or _by_equilibrium_alone(problem) else reason


def _is_read_from_diagrams(problem: Problem[Structure]) -> bool:
    structure, asked = as_spans(problem)
    return all(
        is_direct(structure, there) or _is_on_the_diagrams(structure, each) for each, (there, _) in asked.items()
    )


def _by_equilibrium_alone(problem: Problem[Structure]) -> bool:
    if not problem.find or any(member.arc for member in problem.subject.members):
        return False
    structure, asked = as_spans(problem)
    if not all(is_direct(structure, there) for there, _ in asked.values()):
        return False
    scratch = Working(problem.units, problem.ordering)
    scratch.step("")
    with suppress(Undecidable):
        return forces_needed(FreeParts(Applied(scratch, structure)), asked) is not None
    return False


def _usual_quantities(structure: Structure) -> list[Quantity]:
    """The reactions; and the largest sagging and hogging moments, where there are any and symbols allow it."""
    found = reactions_of(structure)
    response = analyse(structure)
    for name, sign in (("max", 1), ("min", -1)):
        extreme = Quantity(name, MOMENT, of=Quantity("BM", MOMENT))
        with suppress(Undecidable):
            if structure.ordering.sign(measure(response, extreme)) == sign:
                found.append(extreme)
    return found


def solve(problem: Problem[Structure], work: Working) -> None:
    if any(member.arc for member in problem.subject.members):
        _solve_with_arcs(problem, work)
        return
    structure, asked = as_spans(problem)
    direct = {quantity: restated for quantity, restated in asked.items() if is_direct(structure, restated[0])}
    others = [quantity for quantity in asked if quantity not in direct]
    parts = FreeParts(Applied(work, structure))
    places: dict[Quantity, str] = {}
    if asked and not others:
        _solve_directly(parts, direct)
    elif _has_plain_lengths(structure) and all(_is_on_the_diagrams(structure, quantity) for quantity in others):
        places = _solve_by_diagrams(parts, direct, others)
    else:
        solve_by_spans(problem, work, record_statics, _usual_quantities, every_equation=True)
        return
    for quantity in problem.find or _usual_quantities(structure):
        if structure.kind == "frame":
            _answer_in_a_frame(work, quantity, places.get(quantity, ""))
        else:
            _answer_on_a_beam(work, structure, quantity, places.get(quantity, ""))


def _has_plain_lengths(structure: Structure) -> bool:
    """With a length such as √(a² + h²), peaks and contraflexure would hold roots within roots."""
    sloping = [member for member in structure.members if member.chord.x != 0 and member.chord.y != 0]
    bends = any(not member.is_bar for member in structure.members)
    return bends and all(member.is_bar or member.length.is_number for member in sloping)


def _is_on_the_diagrams(structure: Structure, quantity: Quantity) -> bool:
    """A maximum over the whole structure, or a point of contraflexure that there is."""
    if quantity.name == "contraflexure":
        with suppress(ProblemError):
            return measure(analyse(structure), quantity) is not None
        return False
    inner = quantity.of
    if quantity.name not in EXTREMES or inner is None or inner != Quantity(inner.name, inner.dimension):
        return False
    if any(member.is_bar for member in structure.members):
        return False
    return inner.name in ("BM", "SF") and (structure.kind == "beam" or not quantity.name.startswith("arg"))


def _solve_directly(parts: FreeParts, asked: Mapping[Quantity, Restated]) -> None:
    work, structure = parts.work, parts.structure
    is_determinate = redundancy(structure) == 0
    work.step("Approach")
    if is_determinate:
        work.idea(f"The {structure.kind} is determinate, so use the equations of equilibrium.")
    else:
        with work.only(*EVERY_LEVEL):
            work.say(f"The {structure.kind} is indeterminate, but equilibrium alone gives what is asked.")
    if needed := forces_needed(parts, asked):
        record_reactions(parts, needed)
    record_asked(parts, asked)
    if is_determinate and _has_plain_lengths(structure):
        work.follow_up(partial(_record_what_is_left, parts))


def _record_what_is_left(parts: FreeParts) -> None:
    work = parts.work
    if any(force.target not in work for force in parts.unknowns):
        record_reactions(parts)
    record_support_components(work, parts.structure)
    with work.if_decidable():
        diagrams = Diagrams(parts)
        diagrams.record_ordinates()
        diagrams.record_the_rest()
        diagrams.record_equations()


def _solve_by_diagrams(
    parts: FreeParts, direct: Mapping[Quantity, Restated], others: list[Quantity]
) -> dict[Quantity, str]:
    """With no `others`, nothing is asked, and the usual question is answered. Returns where each maximum is."""
    work = parts.work
    work.step("Approach")
    work.idea(where_it_peaks(parts.structure))
    record_reactions(parts)
    diagrams = Diagrams(parts)
    if diagrams_asked(work):
        record_asked(parts, direct)
        diagrams.record_ordinates()
        diagrams.record_the_rest()
        with work.if_needed():
            diagrams.record_asked(others)
    elif others:
        record_asked(parts, direct)
        with work.if_needed():
            diagrams.record_ordinates()
            diagrams.record_asked(others)
        work.follow_up(diagrams.record_the_rest)
    else:
        diagrams.record_ordinates()
        extremes = [quantity for quantity in _usual_quantities(parts.structure) if quantity.of]
        diagrams.record_asked(extremes)
        with work.only(EXAM, FULL):
            diagrams.record_the_rest(is_in_last_step=bool(extremes))
    work.follow_up(diagrams.record_equations)
    return diagrams.places


def _answer_on_a_beam(work: Working, beam: Structure, quantity: Quantity, where: str) -> None:
    """A maximum shear is on one side of a point. The moment at a fixed end also sags or hogs."""
    work.answer(quantity)
    first, *_, last = beam.places
    if quantity.name in ("max", "min") and quantity.of and quantity.of.name == "SF" and work[quantity].value != 0:
        posed = work.problem.subject.places if work.problem else {}
        if where.rpartition(" ")[2] in posed:
            work.locate_answer(prose(where))
    elif quantity.name == "M" and quantity.joint in (first, last) and beam.couple_at(str(quantity.joint)) == 0:
        sense = SAGGING if quantity.joint == first else SAGGING[::-1]
        work.locate_answer(prose(work.direction(work[quantity], sense)))


def _answer_in_a_frame(work: Working, quantity: Quantity, where: str) -> None:
    """The words say where a maximum is. A column neither sags nor hogs."""
    words = ""
    if where and quantity.of:
        value = work[quantity]
        words = words_for(quantity, work.ordering.known_sign(value.value))
        if quantity.of.name == "BM" and value.sense != SAGGING:
            words = words.replace("sagging", "positive bending").replace("hogging", "negative bending")
        words += f", {where}"
    work.answer(quantity, words=words)


def _solve_with_arcs(problem: Problem[Structure], work: Working) -> None:
    applied = Applied(work, problem.subject)
    asked = problem.find or _usual_quantities(problem.subject)
    record_statics(applied)
    work.say("On an arc, distances are measured along the curve, and shear acts along the radius.")
    follow_up = follow_up_for(applied)
    follow_up.forces.record_span_moments(every_equation=True)
    follow_up.find_all(asked)
    follow_up.forces.record_diagrams()
    for quantity in asked:
        work.answer(quantity)


METHOD = Method("Statics", objection, solve, reference_solution, uses_stiffness=False)
