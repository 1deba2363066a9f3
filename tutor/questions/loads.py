"""The loads on a beam, frame or truss, in words."""

from collections.abc import Callable
from itertools import groupby, pairwise
from typing import assert_never

from sympy import Expr, atan2, deg

from tutor.algebra.exact import approximate, tidy
from tutor.errors import listed
from tutor.model import loads as acts
from tutor.model.geometry import DOWN, LEFT, RIGHT, UP, Vector
from tutor.model.structure import End, Structure
from tutor.model.units import (
    ANGLE,
    DEFLECTION,
    FORCE,
    INTENSITY,
    LENGTH,
    MOMENT,
    MOMENT_PER_LENGTH,
    ROTATION,
    TEMPERATURE,
    Dimension,
)
from tutor.working.prose import Prose, series

Say = Callable[..., Prose]
_WAYS = {DOWN: "downward", UP: "upward", LEFT: "to the left", RIGHT: "to the right"}


def angle_of(direction: Vector) -> Expr:
    angle = atan2(direction.y, direction.x)
    return approximate(deg(angle)) if direction.x.is_number else angle


def load_sentences(structure: Structure, say: Say) -> list[Prose]:
    carried: list[Prose] = []
    others: list[Prose] = []
    for _, run in groupby(structure.loads, key=lambda load: _kind_of_run(structure, load)):
        loads = list(run)
        if isinstance(loads[0], acts.Settlement | acts.SupportRotation | acts.Temperature | acts.LackOfFit):
            others.append(_load(structure, loads, say))
        else:
            carried.append(_load(structure, loads, say))
    if not carried:
        return others
    between = "; " if len(carried) > 2 and any(", " in str(phrase) for phrase in carried) else ", "
    return [say("It carries {}.", series(carried, between, f"{between}and ")), *others]


def _kind_of_run(structure: Structure, load: acts.Load) -> object:
    """Equal for neighbouring loads that one phrase can cover."""
    if isinstance(load, acts.Temperature):
        return load.top, load.bottom
    if isinstance(load, acts.JointForce):
        return "at joints"
    if isinstance(load, acts.SpreadLoad) and load.first == load.last and _covers_member(structure, load):
        return load.first, load.direction, load.per_horizontal
    return object()


def _covers_member(structure: Structure, load: acts.SpreadLoad | acts.SpreadCouple) -> bool:
    return bool(load.start == 0 and load.end == structure.member(load.member).length)


def _way(direction: Vector, say: Say) -> Prose:
    if direction in _WAYS:
        return say(_WAYS[direction])
    if not direction.x.is_number:
        return say("at {} anticlockwise from the $x$-axis", (angle_of(direction), ANGLE))
    quarter = f"{'up' if direction.y > 0 else 'down'} and to the {'right' if direction.x > 0 else 'left'}"
    slope = angle_of(Vector(abs(direction.x), abs(direction.y)))
    return say(f"{quarter} (at {{}} to the horizontal)", (slope, ANGLE))


def _signed(size: Expr, direction: Vector, dimension: Dimension, say: Say) -> Prose:
    size, direction = (-size, -direction) if size.is_negative else (size, direction)
    return say("{} {}", (size, dimension), _way(direction, say))


def _force(size: Expr, direction: Vector, dimension: Dimension, say: Say) -> Prose:
    """A load acts downward, unless the question says otherwise."""
    is_negative = size.p < 0 if size.is_Rational else size.is_negative  # SymPy is slow to say so of a number.
    if direction == DOWN and not is_negative:
        return say("{}", (size, dimension))
    return _signed(size, direction, dimension, say)


def _at_joints(loads: list[acts.JointForce], say: Say) -> Prose:
    phrases = []
    for (size, direction), equal in groupby(loads, key=lambda load: (load.size, load.direction)):
        joints = [load.joint for load in equal]
        where = f"each of {listed(joints)}" if len(joints) > 1 else joints[0]
        phrases.append(_force(size, direction, FORCE, say) + f" at {where}")
    return say("loads of {}" if len(loads) > 1 else "a load of {}", series(phrases))


def _turning(size: Expr, dimension: Dimension, say: Say) -> Prose:
    return say("{} anticlockwise", (-size, dimension)) if size.is_negative else say("{} clockwise", (size, dimension))


def _load(structure: Structure, run: list[acts.Load], say: Say) -> Prose:
    """One phrase for a run of like loads; or a whole sentence, for a movement or a strain."""
    names = [getattr(load, "member", "") for load in run]
    match load := run[0]:
        case acts.JointForce():
            return _at_joints([each for each in run if isinstance(each, acts.JointForce)], say)
        case acts.JointCouple():
            return say(f"a couple of {{}} at {load.joint}", _turning(load.size, MOMENT, say))
        case acts.Settlement() if load.direction == DOWN and not load.size.is_negative:
            return say(f"Support {load.joint} sinks by {{}}.", (load.size, DEFLECTION))
        case acts.Settlement():
            return say(f"Support {load.joint} moves {{}}.", _signed(load.size, load.direction, DEFLECTION, say))
        case acts.SupportRotation():
            return say(f"Support {load.joint} rotates {{}}.", _turning(load.size, ROTATION, say))
        case acts.PointLoad():
            return say("a load of {} {}", _force(load.size, load.direction, FORCE, say), _place(structure, load, say))
        case acts.Couple():
            return say("a couple of {} {}", _turning(load.size, MOMENT, say), _place(structure, load, say))
        case acts.SpreadLoad():
            everywhere = structure.kind == "beam" and len(run) == len(structure.members)
            if everywhere and _covers_member(structure, load):
                return _spread(structure, load, "over its whole length", say)
            return _spread(structure, load, f"on {_loaded_length(structure, names)}", say)
        case acts.SpreadCouple():
            text = say("a uniformly distributed couple of {}", _turning(load.size, MOMENT_PER_LENGTH, say))
            return text + _extent(structure, load, f"on {load.member}", say)
        case acts.Temperature():
            whom = "every member" if len(run) == len(structure.members) > 1 else listed(names)
            return _warming(load, whom, say)
        case acts.LackOfFit():
            misfit = "short" if load.size.is_negative else "long"
            return say(f"{load.member} was made {{}} too {misfit}.", (tidy(abs(load.size)), DEFLECTION))
        case _:
            assert_never(load)


def _loaded_length(structure: Structure, names: list[str]) -> str:
    """Along a beam, BC and CD are BD."""
    members = [structure.member(name) for name in names]
    if structure.kind == "beam" and members[1:] and all(one.end == other.start for one, other in pairwise(members)):
        return str(End(members[0].start.name, members[-1].end.name))
    return listed(names)


def _place(structure: Structure, load: acts.PointLoad | acts.Couple, say: Say) -> Prose:
    member = structure.member(load.member)
    is_the_beam = structure.kind == "beam" and len(structure.members) == 1
    if tidy(2 * load.at - member.length) == 0 and not member.arc:
        return say("at midspan" if is_the_beam else f"at the middle of {member.name}")
    lead = "at" if is_the_beam else f"on {member.name} at"
    return say(f"{lead} {{}} from {member.start.name}", (load.at, LENGTH))


def _spread(structure: Structure, load: acts.SpreadLoad, where: str, say: Say) -> Prose:
    member = structure.member(load.member)
    covers = _covers_member(structure, load)
    measure = ""
    if load.per_horizontal:
        measure = " per unit horizontal length" if (load.first + load.last).free_symbols else " (on plan)"
    elif (load.first + load.last).free_symbols:  # A symbol has no unit to say so.
        measure = " per unit length"
    if load.first == load.last:
        text = say("a UDL of {}", _force(load.first, load.direction, INTENSITY, say)) + measure
    else:
        ends = [f" at {joint}" if covers else "" for joint in member.ends[0]]
        sizes = (load.first, INTENSITY), ends[0], (load.last, INTENSITY), measure + ends[1]
        way = Prose() if load.direction == DOWN else say(", acting {},", _way(load.direction, say))
        text = say("a load{} varying uniformly from {}{} to {}{}", way, *sizes)
        if covers:
            return text
    return text + _extent(structure, load, where, say)


def _extent(structure: Structure, load: acts.SpreadLoad | acts.SpreadCouple, where: str, say: Say) -> Prose:
    if _covers_member(structure, load):
        return say(f" {where}")
    origin = structure.member(load.member).start.name
    if load.start == 0:
        return say(f" {where} for {{}} from {origin}", (load.end, LENGTH))
    return say(f" {where} between {{}} and {{}} from {origin}", (load.start, LENGTH), (load.end, LENGTH))


def _warming(load: acts.Temperature, whom: str, say: Say) -> Prose:
    if load.difference == 0:
        change = "falls" if load.top.is_negative else "rises"
        return say(f"The temperature of {whom} {change} by {{}}.", (abs(load.top), TEMPERATURE))
    faces = (load.top, TEMPERATURE), (load.bottom, TEMPERATURE)
    return say(f"The temperature of {whom} rises by {{}} at the top and {{}} at the bottom.", *faces)
