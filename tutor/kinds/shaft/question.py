"""The statement of a shaft problem."""

from collections.abc import Callable
from functools import partial

from sympy import Expr

from tutor.errors import listed
from tutor.kinds.elasticity import data_sentence
from tutor.kinds.shaft.figures import bore_in_proportion, loaded_shaft
from tutor.kinds.shaft.model import Segment, Shaft, Torque
from tutor.model.problem import Problem
from tutor.model.units import ANGLE, DEFLECTION, LENGTH, MOMENT, POWER, SECOND_MOMENT, SPEED, STRESS
from tutor.sketch.canvas import Canvas
from tutor.working.prose import Prose, prose, series
from tutor.working.records import Figure, Question

Say = Callable[..., Prose]


def pose(problem: Problem[Shaft]) -> Question:
    shaft = problem.subject
    say = partial(prose, units=problem.units)
    sentences = [*_shape(shaft, say), *_loads(shaft, say)]
    if shaft.peak_factor is not None and (shaft.only_transmits or any(load.speed for load in shaft.loads)):
        sentences.append(say("The maximum torque is {} times the mean.", shaft.peak_factor))
    if shaft.moment is not None:
        sentences.append(say("It also carries a bending moment of {}.", (shaft.moment, MOMENT)))
    if shaft.allowable_stress is not None:
        sentences.append(say("The shear stress must not exceed {}.", (shaft.allowable_stress, STRESS)))
    if shaft.allowable_twist is not None:
        sentences.append(say("The angle of twist must not exceed {}.", (shaft.allowable_twist, ANGLE)))
    statement = series(sentences, " ", " ")
    if shaft.has_one_material:
        statement += data_sentence([("G", shaft.segments[0].G, STRESS)], problem.units)
    signs = f"Seen from the end {shaft.joints[-1]}, clockwise twists and the torques that cause them are positive."
    if shaft.segments[1:]:
        signs = (
            f"Directions are as seen from the end {shaft.joints[-1]}. Applied torques and reactions are given by size "
            "and direction. A clockwise twist is positive, and so is the torque in a segment that twists clockwise."
        )
    if not shaft.fixed:
        signs += f" Twists are measured from {shaft.datum}."
    canvas = Canvas(problem.units, problem.ordering)
    figure = Figure(prose("The shaft"), lambda: loaded_shaft(shaft, canvas))
    return Question(statement, prose(signs) if shaft.loads and not shaft.has_a_limit else Prose(), figure)


def _shape(shaft: Shaft, say: Say) -> list[Prose]:
    first, joints = shaft.segments[0], shaft.joints
    name = "".join(joints) if all(len(joint) == 1 for joint in joints) else "-".join(joints)
    kinds = {
        "hollow " if each.inner else "solid " if each.outer or shaft.has_a_limit else "" for each in shaft.segments
    }
    opening = f"A {kinds.pop() if len(kinds) == 1 else ''}circular shaft {name}"
    if not shaft.segments[1:]:
        sizes = [*([say("a length of {}", (first.length, LENGTH))] if first.length else []), *_section(first, say)]
        return [say(f"{opening} has {{}}.", series(sizes))] if sizes else [say(f"{opening} is in torsion.")]
    lengths = [say(f"{each.name} = {{}}", (each.length, LENGTH)) for each in shaft.segments]
    sentences = [say(f"{opening} has {{}}.", series(lengths))]
    if shaft.has_one_section:
        sizes = _section(first, say)
        sentences.append(say("It has {}.", series(sizes)) if sizes else say("Its section is uniform."))
    for segment in shaft.segments:
        own = [] if shaft.has_one_section else _section(segment, say)
        if not shaft.has_one_material:
            own.append(say("$G$ = {}", (segment.G, STRESS)))
        if own:
            sentences.append(say(f"{segment.name} has {{}}.", series(own)))
    return sentences


def _section(segment: Segment, say: Say) -> list[Prose]:
    if segment.J is not None:
        return [say("a polar moment of inertia of {}", (segment.J, SECOND_MOMENT))]
    if segment.inner is not None:
        outer = say("an outer diameter of {}", (segment.outer, DEFLECTION))
        return [outer, say("an inner diameter of {}", bore_in_proportion(segment) or (segment.inner, DEFLECTION))]
    return [say("a diameter of {}", (segment.outer, DEFLECTION))] if segment.outer else []


def _loads(shaft: Shaft, say: Say) -> list[Prose]:
    if not shaft.loads:
        return [say("It turns at {}.", _speed(shaft.speed, say))] if shaft.only_transmits else []
    first = shaft.loads[0]
    if shaft.only_transmits:
        return [say("It transmits {} at {}.", (first.size, POWER), _speed(first.speed, say))]
    sentences = [say(f"It is fixed at {listed(shaft.fixed)}." if shaft.fixed else "It turns freely in its bearings.")]
    if torques := [_torque(load, shaft, say) for load in shaft.loads if load.speed is None]:
        seen_from = f", as seen from {shaft.joints[-1]}" if shaft.loads[1:] or shaft.fixed[1:] else ""
        sentences.append(say(f"It carries {{}}{seen_from}.", series(torques)))
    powers = [load for load in shaft.loads if load.speed is not None]
    for speed in dict.fromkeys(load.speed for load in powers):
        phrases = [_power(load, say) for load in powers if load.speed == speed]
        sentences.append(say("At {}, {}.", _speed(speed, say), series(phrases)))
    return sentences


def _speed(speed: Expr, say: Say) -> Prose:
    return say("{}" if speed.is_number else "{} rpm", (speed, SPEED))


def _torque(load: Torque, shaft: Shaft, say: Say) -> Prose:
    if load.size.could_extract_minus_sign():
        return say(f"an anticlockwise torque of {{}} at {load.joint}", (-load.size, MOMENT))
    return say(
        f"a {'clockwise ' if shaft.loads[1:] or shaft.fixed[1:] else ''}torque of {{}} at {load.joint}",
        (load.size, MOMENT),
    )


def _power(load: Torque, say: Say) -> Prose:
    if load.size.could_extract_minus_sign():
        return say(f"{{}} is taken off at {load.joint}", (-load.size, POWER))
    return say(f"{{}} is supplied at {load.joint}", (load.size, POWER))
