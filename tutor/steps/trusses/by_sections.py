"""The forces that are asked for, by sections, after just the reactions that those sections need."""

from dataclasses import dataclass
from itertools import groupby

from tutor.errors import listed
from tutor.model.problem import Problem
from tutor.model.structure import Structure
from tutor.steps.trusses.asked_forces import forces_behind, record_asked_components, record_route
from tutor.steps.trusses.cut_equations import record_check, record_cut, record_equation
from tutor.steps.trusses.cuts import TrussSection
from tutor.steps.trusses.free_bodies import FreeBodies
from tutor.steps.trusses.route import Move, all_moves, cost_of, reaction_moves, route_to
from tutor.steps.trusses.section_plan import SectionPlan
from tutor.working.recorder import Unknown

_MOST_FIGURES = 10
_EACH_EQUATION = 1.8  # As the costs of route.py.
_EACH_CUT = 0.7


@dataclass(frozen=True)
class SectionRoute:
    before: list[Move]  # Reactions, and zero-force members.
    sections: list[TrussSection]
    after: list[Move]  # To any force that no section gives.

    @property
    def cost(self) -> float:
        cuts = len({section.side for section in self.sections})
        return cost_of([*self.before, *self.after]) + _EACH_EQUATION * len(self.sections) + _EACH_CUT * cuts


def plan_sections(bodies: FreeBodies, wanted: list[Unknown]) -> SectionRoute | None:
    """None if the wanted forces cannot all be reached one equation at a time."""
    moves = all_moves(bodies)
    for_reactions = reaction_moves(bodies)
    inspection = [move for move in moves if move.kind == "zero"]
    reactions = [pull.size for pull in bodies.reactions if route_to([pull.size], for_reactions) is not None]
    members = [force for force in wanted if force in bodies.tensions.values()]
    idle = [force for force in members if route_to([force], inspection) is not None]
    sections = SectionPlan(bodies, [*reactions, *idle]).sections([force for force in members if force not in idle])
    by_section = [section.target.size for section in sections]
    needed = [*(pull.size for section in sections for pull in section.acting), *wanted]
    first = [force for force in dict.fromkeys(needed) if force in reactions or force in idle]
    before = route_to(first, [*for_reactions, *inspection]) or []
    after = route_to(wanted, moves, [*by_section, *(force for move in before for force in move.finds)])
    return None if after is None else SectionRoute(before, sections, after)


def record_by_sections(problem: Problem[Structure], bodies: FreeBodies) -> bool:
    """False, with nothing written, if the question needs more than that."""
    wanted = forces_behind(bodies, problem.find)
    route = None if wanted is None else plan_sections(bodies, wanted)
    if route is None:
        return False
    record_route(bodies, route.before)
    if not route.after:
        cut = {pull.end for section in route.sections for pull in bodies.pulls_on(section.side)}
        bodies.slopes.members = [bar for bar in bodies.structure.members if not cut.isdisjoint(bar.ends)]
    record_sections(bodies, route.sections)
    record_route(bodies, route.after)
    record_asked_components(bodies, problem.find)
    return True


def record_sections(bodies: FreeBodies, sections: list[TrussSection]) -> None:
    work = bodies.work
    cuts = [(side, list(group)) for side, group in groupby(sections, key=lambda section: section.side)]
    centres = [section.centre for section in sections if section.centre is not None]
    bodies.name_points(centres)
    number = 0
    for _, planned in cuts:
        group = [section for section in planned if bodies.is_open(section.target)]
        if not group:
            continue
        number += 1
        work.step(f"Section {number}–{number}: {listed(bodies.name_of(each.target) for each in group)}")
        record_cut(bodies, group, number, is_drawn=len(cuts) <= _MOST_FIGURES)
        if number == 1:
            moments = " Take clockwise moments as positive." if centres else ""
            work.say(f"Assume tension in each cut member.{moments}")
        for section in group:
            record_equation(bodies, section)
        record_check(bodies, group)
