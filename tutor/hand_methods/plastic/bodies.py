"""The rigid parts of a mechanism, and the point that each rotates about."""

from collections.abc import Mapping
from dataclasses import dataclass

from sympy import Expr

from tutor.algebra.exact import same, tidy
from tutor.mechanics.limit.kinematics import Mechanism, Part
from tutor.mechanics.limit.sections import CriticalSection
from tutor.model.geometry import Vector
from tutor.model.structure import Member


@dataclass(frozen=True)
class Body:
    """Straight parts that are joined with no hinge between them."""

    places: dict[str, Vector]  # Of its joints and hinges, before it moves.
    movements: dict[str, Vector]
    turn: Expr  # Clockwise.
    slopes: bool  # Whether any of it is neither level nor upright.

    @property
    def name(self) -> str:
        separator = "" if all(len(point) == 1 for point in self.places) else "-"
        return separator.join(self.places)

    @property
    def pivot(self) -> str | None:
        """Its own point that stays still, if it has one."""
        return next((point for point, movement in self.movements.items() if not movement), None)

    @property
    def centre(self) -> Vector:
        """The instantaneous centre of a body that rotates."""
        point = next(iter(self.places))
        centre = self.places[point] + self.movements[point].clockwise * (1 / self.turn)
        return Vector(tidy(centre.x), tidy(centre.y))


def bodies_of(mechanism: Mechanism, names: Mapping[CriticalSection, str]) -> list[Body]:
    bodies: list[Body] = []
    for member in mechanism.assembly.structure.members:
        for part in () if member.is_bar else mechanism.parts[member.name]:
            if part.start != part.end:
                _add(bodies, _as_a_body(member, part, names))
    return bodies


def _as_a_body(member: Member, part: Part, names: Mapping[CriticalSection, str]) -> Body:
    first = names[part.after] if part.after else member.start.name
    last = names[part.before] if part.before else member.end.name
    places = {first: member.point(part.start), last: member.point(part.end)}
    movements = {first: part.movement, last: part.movement_at(member, part.end)}
    return Body(places, movements, part.turn, member.chord.x != 0 and member.chord.y != 0)


def _add(bodies: list[Body], new: Body) -> None:
    for index, body in enumerate(bodies):
        if not body.places.keys().isdisjoint(new.places) and same(body.turn, new.turn):
            places = body.places | new.places
            bodies[index] = Body(places, body.movements | new.movements, body.turn, body.slopes or new.slopes)
            return
    bodies.append(new)
