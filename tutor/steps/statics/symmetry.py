"""Symmetrical loads on two supports: each support takes half."""

from collections import Counter
from collections.abc import Sequence

from sympy import Expr

from tutor.algebra.exact import tidy
from tutor.model.geometry import DOWN, RIGHT, UP, Vector
from tutor.model.loads import Couple, JointCouple, SpreadCouple
from tutor.model.structure import Structure
from tutor.steps.applied import Applied
from tutor.steps.balancing import let_equal
from tutor.steps.joint_forces import reaction_unknown
from tutor.working.recorder import Unknown


def mirrored(place: Vector, middle: Expr) -> Vector:
    """In the vertical line at x = `middle`."""
    return Vector(tidy(2 * middle - place.x), place.y)


def loads_are_symmetrical(applied: Applied, middle: Expr) -> bool:
    structure = applied.structure
    if any(member.arc and structure.loads_on(member.name) for member in structure.members):
        return False
    loads: Counter[object] = Counter()
    images: Counter[object] = Counter()
    for force in applied.resultants(structure.members, structure.places):
        size = force.force.value
        places = (force.place, *force.spread)
        loads[force.axis, size, frozenset(places)] += 1
        image = size if force.axis == DOWN else tidy(-size)
        images[force.axis, image, frozenset(mirrored(place, middle) for place in places)] += 1
    for place, size in _couples(structure):
        loads[place, size] += 1
        images[mirrored(place, middle), tidy(-size)] += 1
    return loads == images


def _couples(structure: Structure) -> list[tuple[Vector, Expr]]:
    found = [(structure.member(load.member).point(load.at), load.size) for load in structure.loads_of(Couple)]
    for load in structure.loads_of(SpreadCouple):
        middle = structure.member(load.member).point((load.start + load.end) / 2)
        found.append((middle, tidy(load.size * (load.end - load.start))))
    return found + [(structure.places[load.joint], load.size) for load in structure.loads_of(JointCouple)]


def equal_reactions(applied: Applied, reactions: Sequence[Unknown]) -> list[Unknown]:
    """The two vertical ones among the `reactions`, if symmetry makes them equal. Otherwise none."""
    supports = applied.structure.supports
    if len(supports) != 2 or any(each.resists_rotation or each.holds not in ((UP,), (RIGHT, UP)) for each in supports):
        return []
    first, second = (applied.structure.places[support.joint] for support in supports)
    may_thrust = all(RIGHT in support.holds for support in supports)
    if first.x == second.x or (may_thrust and first.y != second.y):
        return []
    if not loads_are_symmetrical(applied, tidy((first.x + second.x) / 2)):
        return []
    targets = [reaction_unknown(support, UP).target for support in supports]
    return [reaction for reaction in reactions if reaction.target in targets]


def record_equal_reactions(applied: Applied, reactions: Sequence[Unknown]) -> None:
    """Nothing is written unless the loads are symmetrical."""
    work, structure = applied.work, applied.structure
    pair = equal_reactions(applied, reactions)
    if not pair or any(reaction.target in work for reaction in pair):
        return
    let_equal(work, pair, applied.force(DOWN, structure.members, structure.places) / 2, "By symmetry")
