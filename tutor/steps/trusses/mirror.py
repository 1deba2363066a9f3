"""A symmetrical truss under symmetrical loads: each member has the force of its mirror image."""

from dataclasses import dataclass

from tutor.algebra.exact import tidy
from tutor.model.geometry import RIGHT, UP
from tutor.model.structure import End
from tutor.notation.markup import EQUALS, row
from tutor.steps.statics.symmetry import loads_are_symmetrical, mirrored
from tutor.steps.trusses.free_bodies import FreeBodies
from tutor.working.detail import EVERY_LEVEL
from tutor.working.prose import Prose, series
from tutor.working.recorder import Unknown

_MOST_LISTED = 10


@dataclass(frozen=True)
class Mirror:
    left: list[str]  # The joints left of the axis.
    images: dict[Unknown, Unknown]  # Of each member's tension, but those that are their own.


def mirror_of(bodies: FreeBodies) -> Mirror | None:
    """Only of a determinate truss on two supports."""
    structure = bodies.structure
    supports = structure.supports
    if len(supports) != 2 or any(support.holds not in ((UP,), (RIGHT, UP)) for support in supports):
        return None
    if len(bodies.tensions) + len(bodies.reactions) != 2 * len(structure.places):
        return None
    first, second = (structure.places[support.joint] for support in supports)
    middle = tidy((first.x + second.x) / 2)
    if first.y != second.y or len(bodies.joint_at) != len(structure.places):
        return None
    joints = {joint: bodies.joint_at.get(mirrored(place, middle), "") for joint, place in structure.places.items()}
    images = {}
    for member in structure.members:
        end = End(joints[member.start.name], joints[member.end.name])
        if end not in structure.ends_at.get(end.near, ()):
            return None
        if (image := structure.member(end)) != member:
            images[bodies.tensions[member.name]] = bodies.tensions[image.name]
    if not loads_are_symmetrical(bodies.applied, middle):
        return None
    left = [joint for joint, place in structure.places.items() if structure.ordering.sample(place.x - middle) < -1e-9]
    return Mirror(left, images)


def record_images(bodies: FreeBodies, mirror: Mirror) -> None:
    """Name the image of every force found so far."""
    work = bodies.work
    pairs = {
        image: force for force, image in mirror.images.items() if force.target in work and image.target not in work
    }
    if not pairs:
        return
    with work.together():
        for image, force in pairs.items():
            work.keep(image.target, work[force.target], image.dimension, image.label)
        equalities = [Prose((row(image.label, EQUALS, force.label),)) for image, force in pairs.items()]
        with work.only(*EVERY_LEVEL):
            if len(pairs) > _MOST_LISTED:
                work.say("By symmetry, each member of the right half has the same force as its mirror image.")
            else:
                work.say("By symmetry, {}.", series(equalities))
