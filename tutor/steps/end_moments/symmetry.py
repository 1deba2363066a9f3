"""Recognising a structure and its loads that are the same in a mirror."""

from collections import Counter

from sympy import Expr

from tutor.algebra.exact import tidy, total
from tutor.model.geometry import Vector
from tutor.model.loads import Couple, JointCouple, JointForce, Load, PointLoad, SpreadLoad
from tutor.model.structure import End, Structure


def mirror_images(structure: Structure) -> dict[str, str] | None:
    """Each joint's twin about the vertical centre line, if both the structure and the loading are symmetric."""
    width = tidy(2 * total(place.x for place in structure.places.values()) / len(structure.joints))
    names = {place: name for name, place in structure.places.items()}
    twins = {name: names.get(Vector(tidy(width - place.x), place.y), "") for name, place in structure.places.items()}
    if "" in twins.values() or all(name == twin for name, twin in twins.items()):
        return None
    if _members_match(structure, twins) and _supports_match(structure, twins) and _loads_match(structure, width):
        return twins
    return None


def _members_match(structure: Structure, twins: dict[str, str]) -> bool:
    if structure.releases or {twins[joint] for joint in structure.hinges} != set(structure.hinges):
        return False
    for member in structure.members:
        image = End(twins[member.start.name], twins[member.end.name])
        if image not in structure.ends_at[image.near] or structure.member(image).EI != member.EI:
            return False
    return True


def _supports_match(structure: Structure, twins: dict[str, str]) -> bool:
    if any(held.x * held.y != 0 for support in structure.supports for held in support.holds):
        return False
    restraints = {
        support.joint: (support.holds_rotation, support.k, support.rotational_k, _holds(structure, support.holds))
        for support in structure.supports
    }
    return all(restraints.get(twins[joint]) == restraint for joint, restraint in restraints.items())


def _loads_match(structure: Structure, width: Expr) -> bool:
    loads = Counter(_described(structure, load, width, flip=False) for load in structure.loads)
    images = Counter(_described(structure, load, width, flip=True) for load in structure.loads)
    return loads == images and None not in loads


def _holds(structure: Structure, holds: tuple[Vector, ...]) -> frozenset[Vector]:
    """A pin and a roller hold a beam alike."""
    return frozenset(held for held in holds if structure.kind != "beam" or held.y != 0)


def _described(structure: Structure, load: Load, width: Expr, flip: bool) -> object:
    """A load by its place and its components, so that its image can be looked up. None for imposed movements."""

    def place(point: Vector) -> Vector:
        return Vector(tidy(width - point.x), point.y) if flip else point

    def force(vector: Vector) -> Vector:
        return Vector(-vector.x, vector.y) if flip else vector

    if isinstance(load, JointForce):
        return place(structure.places[load.joint]), force(load.force)
    if isinstance(load, JointCouple):
        return place(structure.places[load.joint]), -load.size if flip else load.size
    if not isinstance(load, PointLoad | Couple | SpreadLoad):
        return None
    member = structure.member(load.member)
    if isinstance(load, PointLoad):
        return place(member.point(load.at)), force(load.direction * load.size)
    if isinstance(load, Couple):
        return place(member.point(load.at)), -load.size if flip else load.size
    edges = ((load.start, load.first), (load.end, load.last))
    return frozenset((place(member.point(x)), force(load.direction * size)) for x, size in edges), load.per_horizontal
