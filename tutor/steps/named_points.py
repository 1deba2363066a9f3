"""Names for points along the members, and symbols that no other value on the page has."""

from collections.abc import Iterator
from itertools import count

from sympy import Expr

from tutor.algebra.exact import is_zero, tidy
from tutor.model.loads import Couple, PointLoad
from tutor.model.structure import Member, Structure
from tutor.notation.markup import Markup
from tutor.notation.names import maths
from tutor.working.naming import SAGGING, Sense
from tutor.working.recorder import Working

Points = dict[tuple[str, Expr], str]  # From a member's name, and a distance along it, to the point's name.
_LETTERS = "CDEGJKNPQSTUYZ"  # Without those that mean something else as a subscript.


def merged_joints(work: Working, structure: Structure) -> Points:
    """The joints of the question that now lie within a span."""
    posed = work.problem.subject if work.problem else None
    if not isinstance(posed, Structure):
        return {}
    points: Points = {}
    for joint in (joint for joint in posed.joints if joint.name not in structure.places):
        for member in (member for member in structure.members if member.arc is None):
            reach = joint.place - member.start.place
            distance = tidy(reach.dot(member.along))
            beyond = any(structure.ordering.known_sign(part) == -1 for part in (distance, member.length - distance))
            if is_zero(reach.dot(member.across)) and not beyond:
                points[member.name, distance] = joint.name
    return points


def named_points(work: Working, structure: Structure) -> Points:
    """Those joints, and a new letter for each point load or couple that stands at none of them."""
    points = merged_joints(work, structure)
    spare = spare_names({*structure.places, *points.values()})
    for member in structure.members:
        for load in structure.loads_on(member.name):
            if not isinstance(load, PointLoad | Couple) or load.at in (0, member.length):
                continue
            if (member.name, load.at) not in points:
                points[member.name, load.at] = next(spare)
    return points


def spare_names(taken: set[str]) -> Iterator[str]:
    return (name for name in _names() if name not in taken)


def _names() -> Iterator[str]:
    yield from _LETTERS
    for number in count(1):
        yield f"P{number}"


def next_numbered(work: Working, letter: str) -> Markup:
    """x₁, or x₂ if there is an x₁ already."""
    taken = {value.label for value in work.values.values()}
    return next(label for number in count(1) if (label := maths(f"{letter}_{number}")) not in taken)


def unused(work: Working, letter: str, below: str) -> Markup:
    """With as many primes as set it apart."""
    taken = {value.label for value in work.values.values()}
    labels = (maths(letter + "′" * primes + f"_{{{below}}}") for primes in count())
    return next(label for label in labels if label not in taken)


def bending_sense(structure: Structure, member: Member, sign: Expr | int = 1) -> Sense:
    """A column neither sags nor hogs, so its face in tension is named. `sign` is −1 if seen from its second joint."""
    if member.arc is not None or structure.kind == "beam":
        return SAGGING
    if member.chord.x == 0:
        sense, side = ("tension on the right face", "tension on the left face"), member.across.x
    else:
        sense, side = SAGGING, -member.across.y
    if structure.ordering.known_sign(side * sign) == -1:
        return sense[1], sense[0]
    return sense
