"""The reactions, end moments and bar forces of the real structure, once the redundants are known."""

from collections.abc import Callable, Sequence
from functools import partial

from tutor.algebra.exact import substitute
from tutor.model.loads import JointCouple
from tutor.model.quantities import Quantity, of_end, of_joint
from tutor.model.structure import End, Member, Structure
from tutor.steps.applied import Applied
from tutor.steps.joint_forces import reactions_of
from tutor.steps.redundants.primary import end_sense
from tutor.steps.redundants.redundants import Redundants
from tutor.steps.redundants.solved import end_moment_by_statics, record_reactions_by_statics
from tutor.steps.statics.free_parts import FreeParts
from tutor.steps.trusses.results import record_coloured_truss
from tutor.steps.virtual_work.forces import Forces
from tutor.steps.virtual_work.segments import Segment
from tutor.working.naming import label_of
from tutor.working.prose import Prose, prose
from tutor.working.records import Cell, Worked
from tutor.working.terms import Number, Term, Value

FINAL_FORCES_STEP = "final forces"
_MOST_BARS_IN_LINES = 3
Reaction = Callable[[Quantity], Term | None]  # A final reaction, if the primary structure's own have been found.


def moment_at(forces: Forces, segments: Sequence[Segment], end: End) -> Term:
    """The clockwise moment on a member's end, read from the expression for the moment beside it."""
    own = [segment for segment in segments if end in segment.member.ends]
    is_first = end == own[0].member.ends[0]
    segment = own[0] if is_first else own[-1]
    moment = forces.moment(segment)
    sagging = moment.value if is_first else -moment.value
    place = segment.start if segment.origin == end else segment.end
    return Number(substitute(sagging, {segment.variable: place}), moment.inputs)


def record_final_forces(
    redundants: Redundants,
    moment: Callable[[End], Term],
    tension: Callable[[Member], Term],
    reaction: Reaction | None,
    bar_formula: str | Prose = "",
) -> None:
    """With no `reaction`, they are found by statics. Below full detail, only what the answer rests on is shown."""
    work, primary = redundants.work, redundants.primary
    is_truss = primary.whole.kind == "truss"
    work.step("Final forces" if is_truss else "Reactions and moments", key=FINAL_FORCES_STEP)
    with work.if_needed():
        redundants.name_as_quantities()
    with work.if_needed():
        _record_bars(redundants, tension, prose(bar_formula))
    with work.if_needed():
        if not primary.changes_axial_forces:
            _record_reactions(redundants, reaction)
        if not is_truss and not primary.changes_axial_forces:
            moment = _by_statics(redundants) or moment
        for member in primary.whole.members:
            if not member.is_bar:
                for end in member.ends:
                    _record_end_moment(redundants, end, moment)


def _by_statics(redundants: Redundants) -> Callable[[End], Term] | None:
    """With every reaction known, a moment is found from one side of its section, unless that is in a closed loop."""
    work, structure = redundants.work, redundants.primary.whole
    if any(member.is_bar or member.arc for member in structure.members):
        return None
    parts = FreeParts(Applied(work, structure))
    if parts.cuts or any(force.target not in work for force in parts.unknowns):
        return None
    return partial(end_moment_by_statics, parts)


def _record_bars(redundants: Redundants, tension: Callable[[Member], Term], formula: Prose) -> None:
    """A table; or a line for each, if the question is about only a few."""
    work, primary = redundants.work, redundants.primary
    asked = work.problem.find if work.problem else ()
    is_about_few = 0 < len(asked) <= _MOST_BARS_IN_LINES and all(each.name in ("F", "V", "H") for each in asked)
    rows: list[list[Cell]] = []
    for bar in primary.settled_bars:
        quantity = of_end("F", bar.ends[0])
        if quantity in work:
            rows.append([bar.name, work[quantity], _nature(redundants, work[quantity])])
        elif is_about_few or not formula:
            work.let(quantity, tension(bar))
        else:
            force = work.keep(quantity, tension(bar))
            rows.append([bar.name, Worked(tension(bar), force), _nature(redundants, force)])
    if is_about_few or not formula:
        return
    if all(work[of_end("F", bar.ends[0])].value.is_number for bar in primary.settled_bars):
        formula += f" ({work.units.force})"
    work.table(["Member", formula, "Nature"], rows, "Final member forces, tension positive")
    if not asked and len(rows) == len(primary.whole.members):
        record_coloured_truss(Applied(work, primary.whole))


def _nature(redundants: Redundants, force: Value) -> str:
    return redundants.work.direction(force, ("Tension", "Compression"))


def _record_reactions(redundants: Redundants, reaction: Reaction | None) -> None:
    work = redundants.work
    if reaction is None:
        record_reactions_by_statics(redundants)
        return
    for quantity in reactions_of(redundants.primary.whole):
        if quantity in work or (formula := reaction(quantity)) is None:
            continue
        if isinstance(formula, Value) and formula.label == label_of(quantity):
            work.keep(quantity, formula)  # Its line has been written already.
        else:
            work.let(quantity, formula)


def _record_end_moment(redundants: Redundants, end: End, moment: Callable[[End], Term]) -> None:
    work, structure = redundants.work, redundants.primary.whole
    quantity = of_end("M", end)
    if quantity in work:
        return
    if is_free_to_rotate(structure, end):
        work.let(quantity, 0, reason=f"{end.near} is free to rotate")
        return
    partner = _partner(structure, end)
    sense = end_sense(structure, end)
    at_support = of_joint("M", end.near)
    if partner and of_end("M", partner) in work:
        work.let(quantity, -work[of_end("M", partner)], sense=sense)
    elif len(structure.rigid_ends_at(end.near)) == 1 and at_support in work and not _has_a_couple(structure, end.near):
        if work.problem and not work.problem.find:  # It is the fixing moment, and needs no second symbol.
            work.keep(quantity, work[at_support], label=work[at_support].label, sense=sense)
        else:
            work.let(quantity, work[at_support], sense=sense)
    else:
        work.let(quantity, moment(end), sense=sense)


def _has_a_couple(structure: Structure, joint: str) -> bool:
    return bool(structure.loads_of(JointCouple, joint))


def _is_turned_from_outside(structure: Structure, joint: str) -> bool:
    support = structure.support_at.get(joint)
    return _has_a_couple(structure, joint) or bool(support and support.resists_rotation)


def is_free_to_rotate(structure: Structure, end: End) -> bool:
    is_alone = len(structure.rigid_ends_at(end.near)) == 1
    return structure.is_released(end) or (is_alone and not _is_turned_from_outside(structure, end.near))


def _partner(structure: Structure, end: End) -> End | None:
    """The one other end at its joint, if nothing else puts a moment on the joint."""
    others = [other for other in structure.rigid_ends_at(end.near) if other != end]
    return others[0] if len(others) == 1 and not _is_turned_from_outside(structure, end.near) else None
