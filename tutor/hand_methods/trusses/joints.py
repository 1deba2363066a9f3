"""The method of joints: the forces in a plane truss, from the equilibrium of one joint at a time.

    ΣV = 0    ΣH = 0      at each joint

Tension is positive, and pulls on the joint. Forces are resolved upward and to the right.

1. Find the reactions, unless the truss can be begun at a free end.
2. Strike out the zero-force members.
3. Solve a joint with no more than two unknowns, and go on to the next. If there is none, take a section.
   In a symmetrical truss, solve one half.

If only some forces are asked for, only the equations on the way to them are written (steps/trusses/route.py). The
truss may then be redundant, as long as equilibrium gives those forces.
"""

from functools import partial

from tutor.model.problem import Problem
from tutor.model.structure import Structure
from tutor.steps.applied import Applied
from tutor.steps.exact_reference import reference_solution
from tutor.steps.trusses import results
from tutor.steps.trusses.asked_forces import forces_behind, record_asked_components, record_route
from tutor.steps.trusses.by_sections import record_by_sections
from tutor.steps.trusses.free_bodies import FreeBodies
from tutor.steps.trusses.member_forces import record_member_forces
from tutor.steps.trusses.route import Move, all_moves, route_to
from tutor.steps.trusses.shortest import by_equilibrium_alone
from tutor.steps.trusses.zero_forces import RULE
from tutor.working.method import Method
from tutor.working.recorder import Working


def objection(problem: Problem[Structure]) -> str | None:
    reason = results.objection(problem)
    return None if reason is None or by_equilibrium_alone(problem) else reason


def solve(problem: Problem[Structure], work: Working) -> None:
    applied = Applied(work, problem.subject)
    bodies = FreeBodies(applied)
    is_determinate = results.objection(problem) is None
    route = _route(problem, bodies, is_determinate)
    if route is not None:
        _say_the_idea(work, route, is_determinate)
        record_route(bodies, route)
        record_asked_components(bodies, problem.find)
        if is_determinate:
            work.follow_up(partial(_record_the_rest, applied))
    elif is_determinate:
        results.record_determinacy(bodies)
        record_member_forces(applied, is_the_question=True)
        work.step("Forces in the members")
        results.record_coloured_truss(applied)
    else:
        record_by_sections(problem, bodies)
    results.answer_all(problem, applied)


def _route(problem: Problem[Structure], bodies: FreeBodies, is_determinate: bool) -> list[Move] | None:
    """None where it is as quick to solve the whole truss in the usual order."""
    wanted = forces_behind(bodies, problem.find)
    if wanted is None:
        return None
    members = sum(force in wanted for force in bodies.tensions.values())
    if is_determinate and members > max(3, len(bodies.tensions) / 2):
        return None
    return route_to(wanted, all_moves(bodies))


def _say_the_idea(work: Working, route: list[Move], is_determinate: bool) -> None:
    kinds = {move.kind for move in route}
    work.step("Approach")
    if not is_determinate:
        work.say(results.STATICS_IS_ENOUGH)
    if "joint" in kinds:
        work.idea("Resolve the forces at the joints, with tension positive.")
    elif "zero" in kinds:
        work.idea(RULE)
    else:
        work.idea("The equations of equilibrium give the reactions.")


def _record_the_rest(applied: Applied) -> None:
    record_member_forces(applied)
    results.record_results(applied)


METHOD = Method("Method of joints", objection, solve, reference_solution, uses_stiffness=False)
