"""How far a plastic hinge spreads, by walking away from it until the moment falls to the yield moment."""

from collections.abc import Mapping
from typing import NamedTuple

from tutor.sampling.graphs import Graph
from tutor.sampling.search import Search

_SAME_PLACE = 1e-6  # Of a member's length.


class Tip(NamedTuple):
    member: str
    is_start: bool


class Bent(NamedTuple):
    moments: Graph  # From its first joint.
    yield_moment: float


def yielded_length(
    members: Mapping[str, Bent], joined: Mapping[Tip, Tip], name: str, place: float, sign: int, search: Search
) -> float:
    """Round a hinge in the named member. `joined` pairs the tips that are rigidly joined to each other alone."""
    length = 0.0
    waiting = [(name, place, sign)]
    seen = {name}
    while waiting:
        name, place, sign = waiting.pop()
        moments, yield_moment = members[name]
        near = _SAME_PLACE * moments.end
        for run in moments.scaled(sign, plus=-yield_moment).runs(search):
            if run.sign < 0 or not run.start - near <= place <= run.end + near:
                continue
            length += run.end - run.start
            for is_start, reaches in ((True, run.start == moments.start), (False, run.end == moments.end)):
                onward = joined.get(Tip(name, is_start))
                if not reaches or onward is None or onward.member in seen or onward.member not in members:
                    continue
                seen.add(onward.member)
                entry = 0.0 if onward.is_start else members[onward.member].moments.end
                # Two members that both start at a joint, or both end there, are upside down to each other.
                waiting.append((onward.member, entry, -sign if onward.is_start == is_start else sign))
    return length
