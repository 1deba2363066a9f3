"""What a truss question needs, found out with nothing written."""

from functools import lru_cache

from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.structure import Structure
from tutor.model.units import Units
from tutor.steps.applied import Applied
from tutor.steps.trusses.asked_forces import forces_behind
from tutor.steps.trusses.by_sections import plan_sections
from tutor.steps.trusses.free_bodies import FreeBodies
from tutor.steps.trusses.route import all_moves, cost_of, route_to
from tutor.working.recorder import Working


def by_equilibrium_alone(problem: Problem[Structure]) -> bool:
    """Whether joints or sections give all that is asked, even if the truss is redundant."""
    return _costs(problem.subject, problem.find) != (None, None)


def sections_are_shorter(problem: Problem[Structure]) -> bool:
    by_joints, by_sections = _costs(problem.subject, problem.find)
    return by_sections is not None and (by_joints is None or by_sections < by_joints)


@lru_cache(maxsize=8)
def _costs(truss: Structure, asked: tuple[Quantity, ...]) -> tuple[float | None, float | None]:
    """By joints, and by sections. None for a way that does not get there."""
    scratch = Working(Units(), truss.ordering)
    scratch.step("")
    bodies = FreeBodies(Applied(scratch, truss))
    wanted = forces_behind(bodies, asked)
    if wanted is None or not all(force in bodies.settled for force in wanted):
        return None, None
    joints = route_to(wanted, all_moves(bodies))
    sections = plan_sections(bodies, wanted)
    return None if joints is None else cost_of(joints), sections.cost if sections and sections.sections else None
