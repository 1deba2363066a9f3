"""The force in every member of a determinate plane truss, by the method of joints."""

from contextlib import nullcontext

from tutor.errors import listed
from tutor.model.geometry import RIGHT, UP
from tutor.model.quantities import of_joint
from tutor.model.units import FORCE
from tutor.steps.applied import Applied
from tutor.steps.balancing import balance_in_turn
from tutor.steps.joint_forces import record_support_components
from tutor.steps.trusses.cut_equations import record_cut, record_equation
from tutor.steps.trusses.cuts import effort, sections_for, sides_cut_off
from tutor.steps.trusses.free_bodies import FreeBodies
from tutor.steps.trusses.joint_order import Lines, count_solvable, solvable_joints
from tutor.steps.trusses.mirror import mirror_of, record_images
from tutor.steps.trusses.one_joint import balance_joint
from tutor.steps.trusses.reactions import record_reactions
from tutor.steps.trusses.zero_forces import record_zero_forces
from tutor.working.detail import EVERY_LEVEL, EXAM, FULL

MOST_JOINT_FIGURES = 12
JOINTS_TITLE = "Equilibrium of the joints"
ASSUME_TENSION = "Assume tension in every member. A minus sign then means compression."


def record_member_forces(applied: Applied, is_the_question: bool = False) -> None:
    """Names the reactions, and F at the first end of every member. The truss must be stable and determinate.

    Where this `is_the_question`, and not a stage of another method, it is set out at more length, and checked.
    """
    bodies = FreeBodies(applied)
    if needs_reactions_first(bodies):
        record_reactions(bodies, is_drawn=is_the_question)
    record_zero_forces(bodies)
    record_joints(bodies, is_the_question=is_the_question)


def record_briefly(bodies: FreeBodies) -> None:
    """Within the current step, with a line or two for each force, no figures, and no reaction that is not needed."""
    bodies.work.say("Use the method of joints, with tension positive.")
    if needs_reactions := needs_reactions_first(bodies):
        record_reactions(bodies, brief=True)
    record_zero_forces(bodies, brief=True)
    if needs_reactions:
        record_joints(bodies, brief=True)
        return
    for joint in solvable_joints(lines_at(bodies)):
        balance_joint(bodies, joint, bodies.tensions.values())


def needs_reactions_first(bodies: FreeBodies) -> bool:
    """A cantilever, or a truss with more than three reactions, is begun at a free joint if that leads all the way."""
    places = bodies.structure.places
    is_on_a_wall = len({places[pull.joint].x for pull in bodies.reactions}) == 1
    if len(bodies.reactions) <= 3 and not is_on_a_wall:
        return True
    unknowns = {symbol for lines in lines_at(bodies).values() for symbol in lines}
    return count_solvable(lines_at(bodies)) < len(unknowns)


def lines_at(bodies: FreeBodies) -> dict[str, Lines]:
    """Of the forces still to be found."""
    return {
        joint: {pull.size.value: (pull.line.x, pull.line.y) for pull in pulls if bodies.is_open(pull)}
        for joint, pulls in bodies.pulls_at.items()
    }


def record_joints(bodies: FreeBodies, brief: bool = False, is_the_question: bool = False) -> None:
    """Whatever forces the working does not hold yet."""
    work = bodies.work
    if not brief and _has_unknowns(bodies):
        work.step(JOINTS_TITLE, ASSUME_TENSION)
        work.explain("At each stage, take a joint that has no more than two unknown forces.")
    unused = list(bodies.structure.places)
    if _has_unknowns(bodies) and (mirror := mirror_of(bodies)):
        for joint in solvable_joints({at: lines for at, lines in lines_at(bodies).items() if at in mirror.left}):
            _record_joint(bodies, joint, brief, is_the_question)
            unused.remove(joint)
        record_images(bodies, mirror)
    while _has_unknowns(bodies):
        for joint in solvable_joints(lines_at(bodies)):
            gives_only_reactions = not any(pull.end and bodies.is_open(pull) for pull in bodies.pulls_at[joint])
            with work.if_needed() if is_the_question and gives_only_reactions else nullcontext():
                _record_joint(bodies, joint, brief, is_the_question)
            unused.remove(joint)
        if _has_unknowns(bodies) and not record_way_out(bodies, brief):
            _record_together(bodies)
            unused = []
    if not brief and len(unused) < len(bodies.structure.places):
        with work.only(EXAM, FULL) if is_the_question else work.only(FULL):
            _record_check(bodies, unused)
    complete_reactions(bodies)


def _has_unknowns(bodies: FreeBodies) -> bool:
    return any(bodies.is_open(pull) for pulls in bodies.pulls_at.values() for pull in pulls)


def _record_joint(bodies: FreeBodies, joint: str, brief: bool, in_stages: bool) -> None:
    work = bodies.work
    if not brief:
        with work.only(*EVERY_LEVEL):
            work.heading(f"Joint {joint}")
        if len(bodies.structure.places) <= MOST_JOINT_FIGURES:
            bodies.record_figure(f"Forces at {joint}", [joint])
    balance_joint(bodies, joint, named=brief, in_stages=in_stages)


def complete_reactions(bodies: FreeBodies) -> None:
    record_support_components(bodies.work, bodies.structure)
    for support in bodies.structure.supports:
        if support.resists_rotation and (moment := of_joint("M", support.joint)) not in bodies.work:
            bodies.work.let(moment, 0, reason="A truss joint carries no moment")


def record_way_out(bodies: FreeBodies, brief: bool = False) -> bool:
    """Where no joint can be solved, find one force from a section. False if no section gives one."""
    work, structure = bodies.work, bodies.structure
    sections = [
        section
        for name, size in bodies.tensions.items()
        if size.target not in work
        for section in sections_for(bodies, size, sides_cut_off(structure, structure.member(name)), bodies.is_open)
    ]
    if not sections:
        return False
    section = min(sections, key=lambda option: effort(bodies, option))
    if not brief:
        work.heading("A section")
    work.say("Every joint that is left has more than two unknown forces, so take a section.")
    record_cut(bodies, [section], 1, is_drawn=not brief)
    record_equation(bodies, section)
    return True


def _record_together(bodies: FreeBodies) -> None:
    joints = [joint for joint, lines in lines_at(bodies).items() if lines]
    bodies.work.say(
        "Every joint that is left has more than two unknown forces, and no section gives one of them. "
        f"So the equations of joints {listed(joints)} must be solved together."
    )
    conditions = [condition for joint in joints for condition in bodies.joint_equations(joint)]
    unknowns = dict.fromkeys(size for joint in joints for size in bodies.open_on([joint]))
    balance_in_turn(bodies.work, conditions, list(unknowns))


def _record_check(bodies: FreeBodies, unused: list[str]) -> None:
    """At the busiest joint whose equations were not needed."""
    joint = max(unused, key=lambda joint: len(bodies.working_at(joint)), default=None)
    if joint is None or len(bodies.working_at(joint)) < 2:
        return
    bodies.work.heading(f"Check at joint {joint}")
    if len(bodies.structure.places) <= MOST_JOINT_FIGURES:
        bodies.record_figure(f"Forces at {joint}", [joint])
    body = bodies.body([joint])
    for label, axis in (("ΣV", UP), ("ΣH", RIGHT)):
        total = body.force(axis)
        if total.inputs:
            bodies.work.show(label, total, FORCE)
