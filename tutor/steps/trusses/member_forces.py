"""The force in every member of a determinate plane truss, by the method of joints."""

from tutor.errors import listed
from tutor.model.geometry import RIGHT, UP
from tutor.model.quantities import of_joint
from tutor.model.units import FORCE
from tutor.steps.applied import Applied
from tutor.steps.joint_forces import record_support_components
from tutor.steps.trusses.cuts import describe_cut, effort, record_equation, sections_for, sides_cut_off
from tutor.steps.trusses.free_bodies import FreeBodies
from tutor.steps.trusses.joint_order import Lines, count_solvable, solvable_joints
from tutor.steps.trusses.reactions import record_reactions
from tutor.steps.trusses.zero_forces import record_zero_forces
from tutor.working.equations import solve_in_turn

MOST_JOINT_FIGURES = 12


def record_member_forces(applied: Applied) -> None:
    """Names the reactions, and F at the first end of every member. The truss must be stable and determinate."""
    bodies = FreeBodies(applied)
    if needs_reactions_first(bodies):
        record_reactions(bodies)
    record_zero_forces(bodies)
    record_joints(bodies)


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
        solve_in_turn(bodies.work, bodies.joint_equations(joint), bodies.open_on([joint]), bodies.tensions.values())


def needs_reactions_first(bodies: FreeBodies) -> bool:
    """A truss with more than three reactions is best begun at a free joint, if that leads all the way."""
    if len(bodies.reactions) <= 3:
        return True
    return count_solvable(lines_at(bodies)) < len(bodies.tensions) + len(bodies.reactions)


def lines_at(bodies: FreeBodies) -> dict[str, Lines]:
    """Of the forces still to be found."""
    return {
        joint: {pull.size.value: (pull.line.x, pull.line.y) for pull in pulls if bodies.is_open(pull)}
        for joint, pulls in bodies.pulls_at.items()
    }


def record_joints(bodies: FreeBodies, brief: bool = False) -> None:
    """Whatever forces the working does not hold yet."""
    if not brief and _has_unknowns(bodies):
        bodies.work.step(
            "Joint by joint",
            "Take a joint with no more than two unknown forces, and balance it upward ($ΣV$) and to the right ($ΣH$). "
            "Assume that every member is in tension, pulling on the joint, so a minus sign means compression. "
            "A sloping member's force is multiplied by its rise or its run over its length.",
        )
    unused = list(bodies.structure.places)
    while _has_unknowns(bodies):
        for joint in solvable_joints(lines_at(bodies)):
            _record_joint(bodies, joint, brief)
            unused.remove(joint)
        if _has_unknowns(bodies) and not record_way_out(bodies, brief):
            _record_together(bodies)
            unused = []
    if not brief:
        _record_check(bodies, unused)
    complete_reactions(bodies)


def _has_unknowns(bodies: FreeBodies) -> bool:
    return any(bodies.is_open(pull) for pulls in bodies.pulls_at.values() for pull in pulls)


def _record_joint(bodies: FreeBodies, joint: str, brief: bool) -> None:
    if not brief:
        bodies.work.heading(f"Joint {joint}")
        if len(bodies.structure.places) <= MOST_JOINT_FIGURES:
            bodies.record_figure(f"Forces on joint {joint}", [joint])
    solve_in_turn(bodies.work, bodies.joint_equations(joint, named=brief), bodies.open_on([joint]))


def complete_reactions(bodies: FreeBodies) -> None:
    record_support_components(bodies.work, bodies.structure)
    for support in bodies.structure.supports:
        if support.resists_rotation and (moment := of_joint("M", support.joint)) not in bodies.work:
            bodies.work.let(moment, 0, reason="Pin-ended members pass no moment to the support")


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
    work.say(f"No joint is left that two equations can solve, so take a section. {describe_cut(bodies, section.side)}")
    if not brief:
        bodies.record_figure("The part kept", section.side, [] if section.centre is None else [section.centre])
    record_equation(bodies, section)
    return True


def _record_together(bodies: FreeBodies) -> None:
    joints = [joint for joint, lines in lines_at(bodies).items() if lines]
    bodies.work.say(
        "No joint is left that two equations can solve, and no section leaves a single unknown. "
        f"So the equations of joints {listed(joints)} must be solved together."
    )
    conditions = [condition for joint in joints for condition in bodies.joint_equations(joint)]
    unknowns = dict.fromkeys(size for joint in joints for size in bodies.open_on([joint]))
    solve_in_turn(bodies.work, conditions, list(unknowns))


def _record_check(bodies: FreeBodies, unused: list[str]) -> None:
    """At the busiest joint whose equations were not needed."""
    joint = max(unused, key=lambda joint: len(bodies.working_at(joint)), default=None)
    if joint is None or len(bodies.working_at(joint)) < 2:
        return
    bodies.work.heading(f"Check at joint {joint}")
    body = bodies.body([joint])
    for label, axis in (("ΣV", UP), ("ΣH", RIGHT)):
        total = body.force(axis)
        if total.inputs:
            bodies.work.show(label, total, FORCE)
