"""Writing a section through a truss: the cut, the centre of moments, and the equation."""

from collections.abc import Sequence
from statistics import fmean

from sympy import Expr

from tutor.algebra.exact import tidy
from tutor.errors import listed
from tutor.model.geometry import RIGHT, UP, Vector
from tutor.model.structure import End
from tutor.model.units import FORCE, LENGTH
from tutor.notation.markup import Word
from tutor.sketch.trusses import truss_with_cut
from tutor.steps.balancing import balance_in_turn
from tutor.steps.statics.crossing import crossing, parallel
from tutor.steps.trusses.cuts import TrussSection
from tutor.steps.trusses.free_bodies import FreeBodies, Pull
from tutor.steps.trusses.one_joint import balance_joint
from tutor.working.detail import EVERY_LEVEL, EXAM, FULL
from tutor.working.terms import Term, Value, distance


def record_cut(bodies: FreeBodies, sections: Sequence[TrussSection], number: int, is_drawn: bool) -> None:
    """For `sections` that share one cut."""
    work, structure = bodies.work, bodies.structure
    side = sections[0].side
    members = [structure.member(pull.end) for pull in bodies.pulls_on(side) if pull.end]
    part = _part_in_words(bodies, side)
    with work.only(*EVERY_LEVEL):
        work.say(f"Cut {listed(member.name for member in members)}, and take {part}.")
    if is_drawn:
        work.figure(f"Section {number}–{number}", lambda: truss_with_cut(structure, work.units, members, str(number)))
        centres = [section.centre for section in sections if section.centre is not None]
        bodies.record_figure(f"Free-body diagram of {part}", side, centres, _lever_arms(bodies, sections))


def _resolved(section: TrussSection) -> list[Pull]:
    """The sloping members whose forces have a moment."""
    return [pull for pull in (section.target, *section.acting) if pull.end and pull.is_sloping]


def _lever_arms(bodies: FreeBodies, sections: Sequence[TrussSection]) -> list[tuple[Vector, Vector]]:
    """From each centre of moments to each point at which a sloping force is resolved."""
    places = bodies.structure.places
    return [
        (section.centre, places[pull.resolved_at(places, section.centre)])
        for section in sections
        if section.centre is not None
        for pull in _resolved(section)
        if not bodies.is_idle(pull)
    ]


def _part_in_words(bodies: FreeBodies, side: Sequence[str]) -> str:
    if len(side) == 1:
        return f"joint {side[0]}"
    structure = bodies.structure
    for axis, low, high in ((RIGHT, "left", "right"), (UP, "lower", "upper")):
        along = {joint: structure.ordering.sample(place.dot(axis)) for joint, place in structure.places.items()}
        shift = fmean(along[joint] for joint in side) - fmean(along[joint] for joint in along if joint not in side)
        if abs(shift) > (max(along.values()) - min(along.values())) / 3:
            return f"the {low if shift < 0 else high} part"
    return f"the part with joints {listed(side)}"


def record_equation(bodies: FreeBodies, section: TrussSection) -> None:
    work = bodies.work
    target, others = section.target, section.others
    if not bodies.is_open(target):  # It was found on the way to another force at the same joint.
        return
    if len(section.side) == 1 and len(others) == 1 and others[0].is_sloping:
        _record_joint(bodies, section.side[0], target)
        return
    body = bodies.body(section.side)
    avoided = listed(dict.fromkeys(map(bodies.name_of, others)))
    if section.centre is not None:
        bodies.name_points([section.centre])
        point = bodies.name_at(section.centre)
        where = f"where {avoided} meet" if len(others) > 1 else f"on the line of {avoided}"
        work.say(f"For {bodies.name_of(target)}, take moments about {point}, {where}.")
        if section.centre not in bodies.joint_at:
            _record_centre(bodies, section, section.centre)
        for pull in _resolved(section):
            if not bodies.is_idle(pull):
                _say_where_resolved(bodies, pull, section.centre)
        condition = body.taking_moments(section.centre, point)
    elif others and others[0].is_sloping:
        condition = bodies.resolving_across(section.side, others[0])
    else:
        is_vertical = others[0].line.y == 0 if others else target.line.y != 0
        if others:
            way, lie = ("vertically", "horizontal") if is_vertical else ("horizontally", "vertical")
            verb = "are" if len(others) > 1 else "is"
            work.say(f"For {bodies.name_of(target)}, resolve {way}, since {avoided} {verb} {lie}.")
        condition = body.resolving(UP if is_vertical else RIGHT)
    balance_in_turn(work, [condition], [target.size])


def record_check(bodies: FreeBodies, sections: Sequence[TrussSection]) -> None:
    """Once a cut has given all three of its forces, resolve in a direction that has not been used."""
    if len(sections) < 3:
        return
    side = sections[0].side
    resolved_across = [each.others[0].line for each in sections if each.centre is None and each.others]
    label, axis = ("ΣV", UP) if any(line.x == 0 for line in resolved_across) else ("ΣH", RIGHT)
    if not any(bodies.is_open(pull) and pull.line.dot(axis) != 0 for pull in bodies.pulls_on(side)):
        with bodies.work.only(EXAM, FULL):
            bodies.work.show(label, bodies.body(side).force(axis), FORCE, "Check")


def _record_joint(bodies: FreeBodies, joint: str, target: Pull) -> None:
    text = f"For {bodies.name_of(target)}, resolve the forces, since they all meet at {joint}."
    others = [pull for pull in bodies.pulls_at[joint] if bodies.is_open(pull) and pull is not target]
    if len(others) == 1 and not target.is_sloping:
        text += f" First find the force in {bodies.name_of(others[0])}."
    bodies.work.say(text)
    balance_joint(bodies, joint, [target.size], named=False, in_stages=True)


def _say_where_resolved(bodies: FreeBodies, pull: Pull, centre: Vector) -> None:
    work, structure = bodies.work, bodies.structure
    joint, point = pull.resolved_at(structure.places, centre), bodies.name_at(centre)
    arm = structure.places[joint] - centre
    opening = f"Resolve {{}} at {joint}." if joint == pull.joint else f"Move {{}} along its line to {joint}."
    if arm.x != 0 and arm.y != 0:
        text = f"{opening} Its horizontal component has a lever arm of {{}}, and its vertical component {{}}."
        arms = [arm.y, arm.x]
    else:
        way, length = ("horizontal", arm.y) if arm.x == 0 else ("vertical", arm.x)
        text = f"{opening} There only its {way} component has a moment, with lever arm {End(point, joint)} = {{}}."
        arms = [length]
    sizes = [tidy(-each) if structure.ordering.sample(each) < 0 else each for each in arms]
    work.say(text, pull.size.label, *((size, LENGTH) for size in sizes))


def _with_lever_arms(bodies: FreeBodies, section: TrussSection, centre: Vector) -> list[str]:
    """The joints at which a force has a moment."""
    places = bodies.structure.places
    pulls = [pull for pull in (*section.acting, section.target) if not bodies.is_idle(pull)]
    joints = {pull.resolved_at(places, centre) for pull in pulls}
    joints.update(joint for joint in section.side if bodies.structure.loads_on(joint))
    return [joint for joint in places if joint in joints]


def _record_centre(bodies: FreeBodies, section: TrussSection, centre: Vector) -> None:
    """Where two lines meet outside the truss, measured from a joint on the sloping one."""
    work, structure = bodies.work, bodies.structure
    sloping = next((pull for pull in section.others if pull.is_sloping), None)
    if sloping is None:
        return
    other = next(pull for pull in section.others if not parallel(pull.line, sloping.line))
    point = bodies.name_at(centre)
    joint = next(joint for joint in sloping.joints if structure.places[joint] != centre)
    place = structure.places[joint]
    foot = bodies.joint_at.get(Vector(place.x, centre.y))  # Level with the centre, and under or over that joint.

    work.idea(f"The lines of {bodies.name_of(sloping)} and {bodies.name_of(other)} meet at {point}.")

    def size(value: Expr) -> Term:
        return distance(tidy(-value) if structure.ordering.sample(value) < 0 else value)

    def gradient(pull: Pull) -> Term:
        return bodies.slopes.of(pull.line, pull.length).tangent

    def show(axis: Vector, formula: Term) -> Term:
        offset = (centre - place).dot(axis)
        reason = f"{'Horizontal' if axis == RIGHT else 'Vertical'} distance from {joint} to {point}"
        work.insist(f"{point} is where the two lines meet", tidy(formula.value - size(offset).value) == 0)
        label: str | Word = f"{'d' if axis == RIGHT else 'e'}_{{{point}}}"
        if axis == RIGHT and foot:
            label = Word(str(End(point, foot)))
        return work.show(label, formula, LENGTH, reason)

    if other.line.y == 0:
        height = size(centre.y - place.y)
        if foot:
            height = Value(Word(str(End(foot, joint))), height.value, LENGTH)
        reach = show(RIGHT, height / gradient(sloping))
        for name in _with_lever_arms(bodies, section, centre):
            offset = structure.places[name].x - place.x
            if offset != 0 and structure.places[name].y == centre.y:
                is_further = structure.ordering.sample(offset * (place.x - centre.x)) > 0
                arm = reach + size(offset) if is_further else reach - size(offset)
                if structure.ordering.sample(arm.value) > 0:
                    work.show(Word(str(End(point, name))), arm, LENGTH, "Lever arm")
    elif other.line.x == 0:
        show(UP, size(centre.x - place.x) * gradient(sloping))
    elif gap := tidy(crossing(place, UP, structure.places[other.joint], other.line).y - place.y):
        work.say(f"At {joint}, the two lines are {{}} apart, measured vertically.", (size(gap).value, LENGTH))
        steep, gentle = sorted(map(gradient, (sloping, other)), key=lambda each: -structure.ordering.sample(each.value))
        lean_alike = structure.ordering.sample(sloping.line.x * sloping.line.y * other.line.x * other.line.y) > 0
        reach = show(RIGHT, size(gap) / (steep - gentle if lean_alike else steep + gentle))
        show(UP, reach * gradient(sloping))
