"""Running a method on whole spans, with the joints that only carry a load merged away."""

from collections.abc import Callable
from functools import partial

from tutor.algebra.exact import tidy
from tutor.errors import listed
from tutor.mechanics.measuring import section_of
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.structure import Structure
from tutor.notation.markup import Markup
from tutor.steps.applied import Applied
from tutor.steps.asked_diagrams import diagrams_asked
from tutor.steps.contraflexure import record_contraflexure_table
from tutor.steps.end_shears import record_span_free_bodies
from tutor.steps.from_end_moments import FollowUp, usual_quantities
from tutor.steps.joint_forces import record_horizontal_check
from tutor.steps.key_ordinates import record_diagram_values
from tutor.steps.merging import as_spans
from tutor.steps.named_points import merged_joints, unused
from tutor.steps.sums import times
from tutor.working.detail import EXAM, FULL
from tutor.working.naming import SAGGING, label_of, words_for
from tutor.working.recorder import Working
from tutor.working.terms import Value

_BEFORE_ANY_SOLVING = ("DF", "FEM")
_LETTERS = {"BM": "M", "theta": "θ", "dv": "δ"}


def solve_by_spans(
    problem: Problem[Structure],
    work: Working,
    find_end_moments: Callable[[Applied], object],
    usual: Callable[[Structure], list[Quantity]] = usual_quantities,
    every_equation: bool = False,
    has_free_moments: bool = False,
) -> None:
    """For a method whose own work ends with the end moments. `usual` is what to find if nothing is asked."""
    structure, translated = as_spans(problem)
    _say_what_is_merged(work, problem.subject, structure)
    translated = translated or {quantity: (quantity, 1) for quantity in usual(structure)}
    applied = Applied(work, structure)
    follow_up = FollowUp(applied)
    follow_up.has_free_moments = has_free_moments
    needs_moments = any(quantity.name not in _BEFORE_ANY_SOLVING for quantity in translated)
    if needs_moments:
        find_end_moments(applied)
    labels = {there: _label(work, structure, asked, there) for asked, (there, sign) in translated.items() if sign == 1}
    with work.if_needed():
        follow_up.find_all([there for there, _ in translated.values()], labels)
    for quantity, (there, sign) in translated.items():
        _name_as_asked(work, quantity, work[there], sign, labels.get(there))
    if needs_moments and not problem.find:
        _record_usual_ending(follow_up, every_equation)
    elif diagrams_asked(work):
        work.follow_up(lambda: follow_up.forces.record_span_moments(every_equation))
    elif needs_moments:
        work.follow_up(partial(_record_diagrams, follow_up, every_equation))
    for quantity in problem.find or translated:
        found = work[translated[quantity][0]]
        work.answer(quantity, words=_words(work, quantity, found), sense=found.sense if quantity.name == "BM" else None)
        if structure.kind == "frame" and found.value != 0 and (where := work.places.get(translated[quantity][0])):
            work.locate_answer(where)


def _words(work: Working, quantity: Quantity, found: Value) -> str:
    """Empty where the usual words will do. A column neither sags nor hogs."""
    if quantity.name not in ("max", "min") or found.sense in (None, SAGGING, SAGGING[::-1]):
        return ""
    words = words_for(quantity, work.ordering.known_sign(found.value))
    return words.replace("sagging", "positive bending").replace("hogging", "negative bending")


def _label(work: Working, structure: Structure, asked: Quantity, there: Quantity) -> Markup:
    """The bending moment at a joint C within a span is M_C, and the slope there is θ_C."""
    if asked.name in _LETTERS and there.at is not None and not asked.left:
        member, distance, _ = section_of(structure, there)
        if joint := merged_joints(work, structure).get((member.name, distance)):
            return unused(work, _LETTERS[asked.name], joint)
        if asked.text.startswith("support moment") and distance in (0, member.length):  # M_A is a reaction.
            return unused(work, '"BM"', member.start.name if distance == 0 else member.end.name)
    return label_of(asked)


def _name_as_asked(work: Working, quantity: Quantity, found: Value, sign: int, label: Markup | None) -> None:
    """It needs no line of its own if the line on the merged span has its symbol already."""
    if quantity in work:
        return
    if found.label == label:
        work.keep(quantity, found, label=found.label)
    else:
        work.let(quantity, times(found, tidy(sign)))


def _record_usual_ending(follow_up: FollowUp, every_equation: bool) -> None:
    """With nothing asked, the usual question wants the SFD and the BMD."""
    work = follow_up.work
    if every_equation:
        with work.if_needed():
            forces = follow_up.forces
        with forces.work.only(EXAM, FULL):
            _record_diagrams(follow_up, every_equation)
        return
    record_exam_ending(follow_up)
    work.follow_up(partial(_record_diagrams, follow_up, every_equation, superposed=True))


def record_exam_ending(follow_up: FollowUp, with_single_loads: bool = True) -> None:
    """The free bodies, the values on the SFD and the BMD, and those diagrams."""
    work = follow_up.work
    with work.if_needed():
        forces = follow_up.forces
    with work.only(EXAM):
        if follow_up.reactions_from_shears:
            record_horizontal_check(follow_up.applied)
        record_span_free_bodies(follow_up.applied)
    record_diagram_values(forces, with_single_loads)
    with work.only(EXAM):
        forces.record_exam_diagrams(record_contraflexure_table(forces))


def _record_diagrams(follow_up: FollowUp, every_equation: bool, superposed: bool = False) -> None:
    follow_up.forces.record_span_moments(every_equation)
    follow_up.forces.record_diagrams(superposed)


def _say_what_is_merged(work: Working, posed: Structure, merged: Structure) -> None:
    if dropped := [joint for joint in posed.places if joint not in merged.places]:
        spans = [member.name for member in merged.members if member not in posed.members]
        verb = "are each" if len(spans) > 1 else "is"
        work.explain(f"There is no support at {listed(dropped)}, so {listed(spans)} {verb} taken as one member.")
