"""The method of sections: the force in a chosen member of a determinate plane truss, from one equation.

    ΣM = 0 about the point where the other cut members meet; or, if they are parallel, ΣF = 0 at right angles to them

Tension is positive, and pulls on the part that is kept. Clockwise moments are positive.

1. Find the reactions and the zero-force members, unless every cut leaves a part with no support on it.
2. Cut through each wanted member and as few others as possible, and balance the side that has less on it.
3. If more is wanted than sections give, finish joint by joint.
"""

from itertools import groupby

from tutor.hand_methods.trusses.section_plan import SectionPlan
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.structure import Structure
from tutor.steps.applied import Applied
from tutor.steps.exact_reference import reference_solution
from tutor.steps.trusses.cuts import TrussSection, describe_cut, record_equation
from tutor.steps.trusses.free_bodies import FreeBodies
from tutor.steps.trusses.member_forces import complete_reactions, record_joints
from tutor.steps.trusses.reactions import record_reactions
from tutor.steps.trusses.results import answer_all, objection, record_results
from tutor.steps.trusses.zero_forces import record_zero_forces
from tutor.working.method import Method
from tutor.working.recorder import Unknown, Working

_MOST_BY_SECTIONS = 25
_MOST_FIGURES = 10
_REACTIONS = ("V", "H", "M")


def solve(problem: Problem[Structure], work: Working) -> None:
    applied = Applied(work, problem.subject)
    bodies = FreeBodies(applied)
    others = [quantity for quantity in problem.find if quantity.name != "F"]
    needs_all = not problem.find or not all(map(_is_reaction, others))
    wanted = _asked_forces(problem, bodies)
    if needs_all and not wanted:
        wanted = _worth_a_section(bodies)
    sections = [] if needs_all or others else _clear_of_supports(bodies, wanted)
    _record_sections(bodies, sections or _after_reactions(bodies, wanted))
    lacks_force = any(size.target not in work for size in wanted)
    lacks_reaction = bool(others) and any(map(bodies.is_open, bodies.reactions))
    if needs_all or lacks_force or lacks_reaction:
        record_joints(bodies)
    elif others:
        complete_reactions(bodies)
    record_results(applied)
    answer_all(problem, applied)


def _asked_forces(problem: Problem[Structure], bodies: FreeBodies) -> list[Unknown]:
    ends = [quantity.end for quantity in problem.find if quantity.name == "F" and quantity.end]
    return list(dict.fromkeys(bodies.tensions[bodies.structure.member(end).name] for end in ends))


def _after_reactions(bodies: FreeBodies, wanted: list[Unknown]) -> list[TrussSection]:
    """Record the reactions and the zero-force members, and plan sections for the rest."""
    record_reactions(bodies)
    if wanted:
        record_zero_forces(bodies)
    return SectionPlan(bodies).sections([size for size in wanted if size.target not in bodies.work])


def _is_reaction(quantity: Quantity) -> bool:
    return quantity.name in _REACTIONS and quantity.joint is not None


def _worth_a_section(bodies: FreeBodies) -> list[Unknown]:
    """With no member named: all of a small truss, and those across the middle of a large one."""
    structure = bodies.structure
    if len(structure.members) <= _MOST_BY_SECTIONS:
        return list(bodies.tensions.values())
    along = {joint: structure.ordering.sample(place.x) for joint, place in structure.places.items()}
    middle = (min(along.values()) + max(along.values())) / 2
    left = [joint for joint in along if along[joint] < middle]
    return [pull.size for pull in bodies.pulls_on(left) if pull.end][:_MOST_BY_SECTIONS]


def _clear_of_supports(bodies: FreeBodies, wanted: list[Unknown]) -> list[TrussSection]:
    """Sections that make the reactions needless, as on a cantilever; none unless every wanted force has one."""
    supports = bodies.structure.support_at

    def is_clear(side: tuple[str, ...]) -> bool:
        return supports.keys().isdisjoint(side) and len(side) > 1

    plan = SectionPlan(bodies)
    if not all(any(is_clear(section.side) for section in plan.options(size)) for size in wanted):
        return []
    sections = plan.sections(wanted)
    return sections if all(supports.keys().isdisjoint(section.side) for section in sections) else []


def _record_sections(bodies: FreeBodies, sections: list[TrussSection]) -> None:
    work = bodies.work
    cuts = [(side, list(group)) for side, group in groupby(sections, key=lambda section: section.side)]
    if cuts:
        work.step(
            "Sections",
            "Cut right through the truss, and balance the side that has less on it. Assume that each cut member is in "
            "tension, pulling on that side, so a minus sign means compression. Clockwise moments are positive. "
            "A sloping force is split into components at one end of its member: "
            "the force times its run or its rise over its length.",
        )
    for number, (side, group) in enumerate(cuts, start=1):
        work.heading(f"Section {number}–{number}")
        work.say(describe_cut(bodies, side))
        if len(cuts) <= _MOST_FIGURES:
            centres = [section.centre for section in group if section.centre is not None]
            bodies.record_figure(f"The part kept at section {number}–{number}", side, centres)
        for section in group:
            record_equation(bodies, section)


METHOD = Method("Method of sections", objection, solve, reference_solution)
