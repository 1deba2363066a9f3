"""The method of sections: the force in a chosen member of a plane truss, from one equation.

    ΣM = 0 about the point where the other cut members meet; or, if they are parallel, ΣF = 0 at right angles to them

Tension is positive, and pulls on the part that is kept. Clockwise moments are positive.

1. Cut through each wanted member and as few others as possible, and take the simpler side.
2. Find the reactions on that side, if it has any.
3. Write the one equation that leaves only the wanted member.
4. If more is wanted than sections give, finish joint by joint.

The truss may be redundant, as long as equilibrium gives the forces that are asked for.
"""

from tutor.hand_methods.trusses.joints import objection
from tutor.model.problem import Problem
from tutor.model.structure import Structure
from tutor.steps.applied import Applied
from tutor.steps.exact_reference import reference_solution
from tutor.steps.trusses import results
from tutor.steps.trusses.asked_forces import forces_behind, record_asked_components, record_route
from tutor.steps.trusses.by_sections import record_by_sections, record_sections
from tutor.steps.trusses.free_bodies import FreeBodies
from tutor.steps.trusses.member_forces import record_joints
from tutor.steps.trusses.mirror import mirror_of, record_images
from tutor.steps.trusses.reactions import record_reactions
from tutor.steps.trusses.route import all_moves, route_to
from tutor.steps.trusses.section_plan import SectionPlan
from tutor.steps.trusses.zero_forces import record_zero_forces
from tutor.working.method import Method
from tutor.working.recorder import Unknown, Working

_MOST_BY_SECTIONS = 25


def solve(problem: Problem[Structure], work: Working) -> None:
    applied = Applied(work, problem.subject)
    bodies = FreeBodies(applied)
    is_determinate = results.objection(problem) is None
    if not is_determinate:
        work.step("Approach", results.STATICS_IS_ENOUGH)
    elif len(problem.find) not in (1, 2):  # An objective question needs no count.
        _record_determinacy(bodies)
    if not record_by_sections(problem, bodies):
        if is_determinate:
            _record_all(problem, bodies)
        else:
            record_route(bodies, route_to(forces_behind(bodies, problem.find) or [], all_moves(bodies)) or [])
            record_asked_components(bodies, problem.find)
    results.answer_all(problem, applied)


def _record_determinacy(bodies: FreeBodies) -> None:
    members, reactions, joints = len(bodies.tensions), len(bodies.reactions), len(bodies.structure.places)
    if members + reactions == 2 * joints:
        bodies.work.step(
            "Determinacy",
            f"There are {members} members, {reactions} reactions and {joints} joints. "
            f"Since {members} + {reactions} = 2 × {joints}, the truss is statically determinate.",
        )


def _record_all(problem: Problem[Structure], bodies: FreeBodies) -> None:
    work = bodies.work
    asked = [quantity for quantity in problem.find if quantity.name == "F"]
    wanted = forces_behind(bodies, asked) or _worth_a_section(bodies)
    record_reactions(bodies)
    record_zero_forces(bodies)
    if mirror := mirror_of(bodies):
        on_the_left = {pull.size for joint in mirror.left for pull in bodies.pulls_at[joint]}
        wanted = [force for force in wanted if force in on_the_left or mirror.images.get(force) not in wanted]
    record_sections(bodies, SectionPlan(bodies).sections([force for force in wanted if force.target not in work]))
    if mirror:
        record_images(bodies, mirror)
    record_joints(bodies)
    results.record_coloured_truss(bodies.applied)


def _worth_a_section(bodies: FreeBodies) -> list[Unknown]:
    """With no member named: all of a small truss, and those across the middle of a large one."""
    structure = bodies.structure
    if len(structure.members) <= _MOST_BY_SECTIONS:
        return list(bodies.tensions.values())
    along = {joint: structure.ordering.sample(place.x) for joint, place in structure.places.items()}
    middle = (min(along.values()) + max(along.values())) / 2
    left = [joint for joint in along if along[joint] < middle]
    return [pull.size for pull in bodies.pulls_on(left) if pull.end][:_MOST_BY_SECTIONS]


METHOD = Method("Method of sections", objection, solve, reference_solution, uses_stiffness=False)
