"""Letters for the points at which one portion of a member ends and the next begins."""

from collections.abc import Iterable

from sympy import Expr

from tutor.algebra.exact import tidy
from tutor.mechanics.measuring import section_of
from tutor.model.quantities import Quantity
from tutor.model.structure import Member, Structure
from tutor.steps.named_points import named_points, spare_names
from tutor.steps.statics.running_section import load_places
from tutor.working.recorder import Working


class PointNames:
    """They are taken from the question, so that a point has the same letter in every load case."""

    def __init__(self, work: Working, structure: Structure) -> None:
        posed = structure
        asked: Iterable[Quantity] = ()
        if work.problem and isinstance(work.problem.subject, Structure):
            posed, asked = work.problem.subject, work.problem.find
        loaded = named_points(work, posed)
        self._names = {(tidy(place.x), tidy(place.y)): name for name, place in posed.places.items()}
        self._names |= {_position(posed.member(name), at): letter for (name, at), letter in loaded.items()}
        self._spare = spare_names({*posed.places, *loaded.values()})
        for member in posed.members:
            self.along(member, load_places(posed, member))
        for quantity in asked:
            if quantity.name in ("dv", "dh", "theta") and quantity.at is not None:
                member, distance, _ = section_of(posed, quantity)
                self.along(member, [distance])

    def along(self, member: Member, distances: Iterable[Expr]) -> list[str]:
        """The names at these distances from its first joint. An arc has none."""
        if member.arc:
            return []
        positions = [_position(member, distance) for distance in distances]
        for position in positions:
            if position not in self._names:
                self._names[position] = next(self._spare)
        return [self._names[position] for position in positions]


def _position(member: Member, distance: Expr) -> tuple[Expr, Expr]:
    start, way = member.start.place, member.along
    return tidy(start.x + way.x * distance), tidy(start.y + way.y * distance)
