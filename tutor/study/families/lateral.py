"""Building frames under lateral load."""

from itertools import accumulate, pairwise
from string import ascii_uppercase

from tutor.exercises.family import Data, Draw, family


def _building(draw: Draw, bays: int, storeys: int) -> Data:
    """The joints are lettered from the left, floor by floor from the ground."""
    xs = list(accumulate([0, *(draw.pick(4, 5, 6, 8) for _ in range(bays))]))
    ys = list(accumulate([0, draw.pick(4, 5, 6), *(draw.pick(3, 4) for _ in range(storeys - 1))]))
    floors = [ascii_uppercase[level * len(xs) : (level + 1) * len(xs)] for level in range(len(ys))]
    joints = {name: [x, y] for floor, y in zip(floors, ys, strict=True) for name, x in zip(floor, xs, strict=True)}
    columns = [foot + head for lower, upper in pairwise(floors) for foot, head in zip(lower, upper, strict=True)]
    beams = [left + right for floor in floors[1:] for left, right in pairwise(floor)]
    loads = [{"point": draw.number(20, 80, 20), "at": floor[0], "dir": "right"} for floor in floors[1:]]
    supports = dict.fromkeys(floors[0], "fixed")
    return {"kind": "frame", "joints": joints, "members": columns + beams, "supports": supports, "loads": loads}


@family("lateral-loads")
def portal_method(draw: Draw) -> Data:
    """A building frame, by the portal method."""
    frame = _building(draw, draw.by_level(2, 2, 3), draw.by_level(1, 2, 2))
    find = draw.by_level(["M_BE", "H_A", "M_DE"], ["M_DE", "M_BE", "V_A"], ["V_A", "M_FG", "M_BF"])
    return frame | {"method": "portal", "find": find}


@family("lateral-loads")
def cantilever_method(draw: Draw) -> Data:
    """A building frame, by the cantilever method."""
    frame = _building(draw, 2, draw.by_level(1, 2, 2))
    find = draw.by_level(["F_AD", "M_DE", "H_A"], ["F_AD", "M_DE", "M_AD"], ["M_BE", "M_EF", "H_C"])
    return frame | {"method": "cantilever-method", "find": find}
