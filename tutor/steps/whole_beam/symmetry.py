"""Whether a beam, with its supports and loads, is its own mirror image."""

from collections import Counter

from sympy import Expr

from tutor.algebra.exact import X, tidy
from tutor.steps.load_shapes import LoadShape
from tutor.steps.whole_beam.beam import Beam, holds_up


def middle_if_symmetrical(beam: Beam) -> Expr | None:
    if beam.releases or not (_supports_match(beam) and _members_match(beam) and _loads_match(beam)):
        return None
    return tidy((beam.start + beam.end) / 2)


def _supports_match(beam: Beam) -> bool:
    structure = beam.structure
    own, mirrored = set(), set()
    for support in structure.supports:
        place, turn = beam.places[support.joint], structure.rotation_at(support.joint)
        sinking = beam.settlement(support).value if holds_up(support) else None
        kind = support.resists_rotation, support.k, support.rotational_k, sinking
        own.add((place, turn, kind))
        mirrored.add((beam.mirror(place), tidy(-turn), kind))
    return own == mirrored


def _members_match(beam: Beam) -> bool:
    portions: list[tuple[Expr, Expr, Expr, Expr]] = []  # Start, end, flexibility and curvature from heat.
    for member in beam.structure.members:
        start, end = member.start.place.x, member.end.place.x
        kind = tidy(beam.flexibility(member)), beam.structure.free_curvature(member)
        if portions and portions[-1][2:] == kind:
            start = portions.pop()[0]
        portions.append((start, end, *kind))
    mirrored = [
        (beam.mirror(end), beam.mirror(start), tidy(flexibility.xreplace({X: beam.mirror(X)})), heat)
        for start, end, flexibility, heat in reversed(portions)
    ]
    return portions == mirrored


def _loads_match(beam: Beam) -> bool:
    def described(shape: LoadShape) -> tuple[object, ...]:
        return shape.kind, shape.signed(shape.size).value, shape.start, shape.end

    mirrored = (shape.mirrored(beam.start + beam.end) for shape in beam.loads)
    return Counter(map(described, beam.loads)) == Counter(map(described, mirrored))
