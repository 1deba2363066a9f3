"""Fresh questions."""

from tutor.exercises.family import Data, Draw, family


@family("arches")
def ring_beam(draw: Draw) -> Data:
    """A ring beam on columns."""
    find = draw.by_level(["M_support", "M_midspan"], ["M_midspan", "M_support"], ["max(torsion)", "M_support"])
    return {
        "kind": "ring-beam",
        "radius": draw.number(3, 6),
        "supports": draw.pick(4, 6, 12),
        "udl": draw.number(40, 120, 20),
        "find": find,
    }
