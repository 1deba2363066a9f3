"""A place in words, such as "joint B", "2 m from A", "midspan" or "the free end", as `find` spells it."""

import re
from typing import Any

from sympy import Expr

from tutor.algebra.exact import tidy
from tutor.errors import ProblemError
from tutor.model.loads import JointForce, PointLoad
from tutor.model.structure import Structure
from tutor.model.units import LENGTH
from tutor.reading.context import Context
from tutor.reading.names import find_joint

_LEAD = re.compile(r"(?:(?:the|joint|support|point|member|bar|node|element|section|end|a distance of|x *=) *\b)*", re.I)
_MIDDLE = re.compile(r"mid[- ]?(?:span|point)|cent(?:re|er)|middle")
_ENDS = {"left end": 0, "right end": -1}
_SUPPORTS = {"left support": 0, "right support": -1}


def place_named(text: str, subject: Any, context: Context) -> str:
    """Words that it does not know are given back as they are."""
    if re.fullmatch("(?:the )?neutral axis", text, re.IGNORECASE):
        return "NA"
    text = re.sub(r"^the +| +of the (?:beam|span|cantilever|arch|cable)$", "", text, flags=re.IGNORECASE)
    words = text.lower()
    if isinstance(subject, Structure):
        if joint := _joint_described(words, subject):
            return joint
        if subject.kind == "beam" and (x := _along_a_beam(text, subject, context)) is not None:
            joints = [name for name, place in subject.places.items() if place.x == x]
            return joints[0] if joints else f"({x})"
    elif _MIDDLE.fullmatch(words) and hasattr(subject, "span"):
        return f"({tidy(subject.span / 2)})"
    lead = _LEAD.match(text)
    return re.sub(r" +from (?:A|the left(?: end| support)?)$", "", text[lead.end() :] if lead else text)


def _joint_described(words: str, structure: Structure) -> str | None:
    supports = structure.supports
    if words in ("free end", "tip"):
        joints = [name for name, ends in structure.ends_at.items() if not ends[1:] and name not in structure.support_at]
    elif words in ("fixed end", "fixed support", "wall"):
        joints = [support.joint for support in supports if support.kind == "fixed"]
    elif words in ("prop", "propped end", "roller"):
        joints = [support.joint for support in supports if support.kind in ("roller", "spring")]
    elif words == "support":
        joints = [support.joint for support in supports]
    elif words == "hinge" and structure.hinges:
        joints = list(structure.hinges)
    elif words in _ENDS and structure.kind == "beam":
        return list(structure.places)[_ENDS[words]]
    elif words in _SUPPORTS and structure.kind == "beam" and supports:
        return _supported(structure)[_SUPPORTS[words]]
    else:
        return None
    if len(joints) != 1:
        raise ProblemError(f"'The {words}' does not name one joint of this {structure.kind}.", "Give the joint's name.")
    return joints[0]


def _supported(beam: Structure) -> list[str]:
    return [name for name in beam.places if name in beam.support_at]


def _along_a_beam(text: str, beam: Structure, context: Context) -> Expr | None:
    joints = list(beam.places)
    if _MIDDLE.fullmatch(text.lower()):
        ends = _supported(beam) if beam.supports[1:] else [joints[0], joints[-1]]
        if len(ends) > 2:
            raise ProblemError(f"The beam has several spans, so '{text}' is not one place.", "Give a distance.")
        if ends != [joints[0], joints[-1]]:
            context.remark(f"The {text} is taken as half-way between the supports {ends[0]} and {ends[1]}.")
        return tidy((beam.places[ends[0]].x + beam.places[ends[1]].x) / 2)
    if text.lower() in ("load", "point load"):
        places = {beam.places[load.joint].x for load in beam.loads_of(JointForce)}
        places |= {tidy(beam.member(load.member).start.place.x + load.at) for load in beam.loads_of(PointLoad)}
        if len(places) != 1:
            raise ProblemError("'The load' does not name one place on this beam.", "Give a joint or a distance.")
        return places.pop()
    found = re.fullmatch(r"(?:a distance of )?(.+) from (?:the )?(.+)", text)
    if found is None:
        return None
    origin = {"left": "left end", "right": "right end"}.get(found[2].lower(), found[2])
    joint = find_joint(place_named(origin, beam, context), joints)
    is_from_the_left = joint == joints[0] or (beam.supports[1:] and joint == _supported(beam)[0])
    is_from_the_right = joint == joints[-1] or (beam.supports[1:] and joint == _supported(beam)[-1])
    if joint is None or not (is_from_the_left or is_from_the_right):
        raise ProblemError(f"'{text}' does not say which way to measure.", f"Give the distance from {joints[0]}.")
    if joint not in (joints[0], joints[-1]):
        context.remark(f"'{text}' is measured into the span.")
    distance = context.parse(found[1], LENGTH)
    return tidy(beam.places[joint].x + (distance if is_from_the_left else -distance))
