"""The deck of a truss or a girder. Each of its panels is a simple span, which loads the two panel points."""

from dataclasses import field

from sympy import Expr

from tutor.algebra.ordering import Ordering
from tutor.errors import ProblemError
from tutor.model.loads import JointForce
from tutor.model.structure import Structure
from tutor.readonly import readonly


@readonly
class DeckLoad:
    """A downward UDL from one x to another; or a point load, if the two are the same."""

    size: Expr
    start: Expr
    end: Expr
    number: int  # Tells equal loads apart.

    @property
    def is_spread(self) -> bool:
        return bool(self.start != self.end)

    def part_on(self, start: Expr, end: Expr, ordering: Ordering) -> tuple[Expr, Expr] | None:
        """Where it starts and ends within one panel."""
        less = ordering.less
        if not (less(start, self.end) and less(self.start, end)):
            return None
        return self.start if less(start, self.start) else start, self.end if less(self.end, end) else end


@readonly
class PanelLoad(JointForce):
    """What one panel point takes of a load on the deck."""

    share_of: DeckLoad = field(kw_only=True)


def deck_loads(structure: Structure) -> list[DeckLoad]:
    return list(dict.fromkeys(load.share_of for load in structure.loads_of(PanelLoad)))


def without_deck_loads(structure: Structure) -> Structure:
    return structure.under(*(load for load in structure.loads if not isinstance(load, PanelLoad)))


def top_beam(frame: Structure, ordering: Ordering) -> list[str]:
    """The joints of the highest level members; or, if none is level, those of the rafters."""
    beams = [member for member in frame.members if member.chord.x != 0 and not (member.is_bar or member.arc)]
    if levels := [member.start.place.y for member in beams if member.chord.y == 0]:
        top = max(levels, key=ordering.sample)
        beams = [member for member in beams if member.start.place.y == member.end.place.y == top]
    joints = dict.fromkeys(joint for member in beams for joint in member.ends[0])
    return sorted(joints, key=lambda joint: ordering.sample(frame.places[joint].x))


def usual_deck(truss: Structure, ordering: Ordering) -> list[str]:
    """The joints that are level with the first support."""
    places = truss.places
    found = [joint for joint in places if truss.supports and places[joint].y == places[truss.supports[0].joint].y]
    if len(found) < 2:
        raise ProblemError("The truss needs a deck for the load to stand on.", "Name its joints: deck: [A, B, C]")
    return sorted(found, key=lambda joint: ordering.sample(places[joint].x))
