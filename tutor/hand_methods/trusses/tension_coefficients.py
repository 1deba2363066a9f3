"""The method of tension coefficients, for a determinate truss in a plane or in space.

    t = F/L      Σ t Δx + loads and reactions along x = 0      at each joint, and likewise along y and z

Tension is positive. Δx runs from the joint to the member's far end; x is to the right, and y is up.

1. List each member's projections and its length.
2. Find the reactions, where the joints need them, and the zero-force members.
3. Balance joint after joint along each axis, for the coefficients.
4. Multiply each coefficient by its member's length.
"""

from typing import Any

from tutor.hand_methods.trusses import in_space
from tutor.hand_methods.trusses.coefficients import Coefficients, Reaction, is_only_forces
from tutor.model.geometry import RIGHT, UP
from tutor.model.problem import Problem
from tutor.model.structure import Structure
from tutor.steps.applied import Applied
from tutor.steps.exact_reference import reference_solution
from tutor.steps.trusses import results
from tutor.steps.trusses.free_bodies import FreeBodies
from tutor.steps.trusses.member_forces import MOST_JOINT_FIGURES, complete_reactions, needs_reactions_first
from tutor.steps.trusses.reactions import record_reactions
from tutor.steps.trusses.zero_forces import record_zero_forces
from tutor.working.checking import Reference
from tutor.working.detail import FULL
from tutor.working.method import Method
from tutor.working.recorder import Working


def objection(problem: Problem[Any]) -> str | None:
    return results.objection(problem) if problem.kind == "truss" else in_space.objection(problem)


def reference(problem: Problem[Any]) -> Reference:
    return reference_solution(problem) if problem.kind == "truss" else in_space.reference(problem)


def solve(problem: Problem[Any], work: Working) -> None:
    if problem.kind == "truss":
        _solve_in_plane(problem, work)
    else:
        in_space.solve(problem, work)


def _solve_in_plane(problem: Problem[Structure], work: Working) -> None:
    structure = problem.subject
    applied = Applied(work, structure)
    bodies = FreeBodies(applied)
    coefficients = Coefficients(
        work,
        {joint: (place.x, place.y) for joint, place in structure.places.items()},
        {member.ends[0]: member.length for member in structure.members},
        [Reaction(pull.size, pull.joint, (pull.line.x, pull.line.y)) for pull in bodies.reactions],
        lambda joint, axis: applied.force((RIGHT, UP)[axis], joints=[joint]),
    )

    def draw(joint: str) -> None:
        if len(structure.joints) <= MOST_JOINT_FIGURES:
            bodies.record_figure(f"Forces at {joint}", [joint], with_angles=False)

    def record_all_forces() -> None:
        coefficients.record_forces()
        with work.only(FULL):
            results.record_coloured_truss(applied)

    is_whole = not is_only_forces(problem.find, len(structure.members))
    if is_whole:
        results.record_determinacy(bodies)
    coefficients.record_projections()
    if needs_reactions_first(bodies):
        record_reactions(bodies)
    with work.if_needed():
        record_zero_forces(bodies)
        unused = coefficients.record_joints(draw)
        complete_reactions(bodies)
    if is_whole:
        coefficients.record_check(unused)
        record_all_forces()
    else:
        coefficients.record_asked_forces(problem.find)
        work.follow_up(record_all_forces)
    results.answer_all(problem, applied)


METHOD = Method("Tension coefficients", objection, solve, reference, uses_stiffness=False)
