"""The applied loads, as terms for equations of equilibrium."""

from collections.abc import Iterable, Sequence
from typing import assert_never

from sympy import Expr

from tutor.algebra.exact import ONE, ZERO, tidy
from tutor.model.geometry import DOWN, RIGHT, Vector
from tutor.model.loads import (
    Couple,
    JointCouple,
    JointForce,
    LackOfFit,
    Load,
    PointLoad,
    Settlement,
    SpreadLoad,
    SupportRotation,
    Temperature,
)
from tutor.model.structure import Member, Structure
from tutor.model.units import FORCE, INTENSITY
from tutor.steps.arc_loads import ArcLoad
from tutor.steps.free_body import ActingCouple, Action, FreeBody, Resultant
from tutor.steps.load_shapes import LoadShape, ShapeKind
from tutor.steps.loaded_line import LoadedLine
from tutor.steps.sums import times
from tutor.working.recorder import Working
from tutor.working.terms import Term, add_up, term

# How a load is resolved: the letter in its name, and the words for that way.
_WAYS = {"n": "across", "t": "along", "h": "horizontally on", "v": "vertically on"}


class Applied:
    """A load that has to be resolved gets its own line, written the first time that it is used."""

    def __init__(self, work: Working, structure: Structure) -> None:
        for load in structure.loads:
            _require_known(load)
        self.work = work
        self.structure = structure
        self.ordering = structure.ordering

    def across(self, member: Member) -> list[LoadShape]:
        """Downward and clockwise, with the member's first joint on the left."""
        couples = [
            LoadShape("couple", *_unsigned(load.size), load.at, load.at)
            for load in self.structure.loads_of(Couple, member.name)
        ]
        return self.shapes(member, member.across, "n") + couples

    def along(self, member: Member) -> list[LoadShape]:
        """Towards the member's second joint."""
        return self.shapes(member, member.along, "t")

    def line(self, member: Member, shapes: Sequence[LoadShape]) -> LoadedLine:
        """Some of a member's own loads, with x from its first joint."""
        return LoadedLine(shapes, ZERO, member.length, self.ordering)

    def shapes(self, member: Member, direction: Vector, letter: str) -> list[LoadShape]:
        """The member's forces, resolved in one direction. `letter` is that direction's, in `_WAYS`."""
        found = []
        for index, load in enumerate(self.structure.loads_on(member.name), start=1):
            if not isinstance(load, PointLoad | SpreadLoad) or (share := load.direction.dot(direction)) == 0:
                continue
            span = (load.at, load.at) if isinstance(load, PointLoad) else (load.start, load.end)
            for piece, (kind, size) in zip("ab", self._pieces(load), strict=False):
                factors = [self.ordering.magnitude(share)]
                projection = ONE
                if isinstance(load, SpreadLoad) and load.per_horizontal:
                    run = self.ordering.magnitude(member.along.x)
                    if letter in "vh":  # A resultant is the intensity times the horizontal length.
                        projection = run
                    else:
                        factors.append(run)
                magnitude, sign = _unsigned(size)
                name = f"load{index}{piece}{letter}_{member.name}"
                magnitude = self._resolved(name, magnitude, factors, load, member, letter)
                found.append(LoadShape(kind, magnitude, sign * self.ordering.sign(share), *span, projection))
        return found

    def _pieces(self, load: PointLoad | SpreadLoad) -> list[tuple[ShapeKind, Expr]]:
        pieces: list[tuple[ShapeKind, Expr]]
        if isinstance(load, PointLoad):
            pieces = [("point", load.size)]
        elif load.last == 0 or (load.first != 0 and self.ordering.known_sign(load.last**2 - load.first**2) == -1):
            pieces = [("uniform", load.last), ("falling", tidy(load.first - load.last))]
        else:
            pieces = [("uniform", load.first), ("rising", tidy(load.last - load.first))]
        return [(kind, size) for kind, size in pieces if size != 0]

    def _resolved(
        self, name: str, size: Term, factors: list[Expr], load: PointLoad | SpreadLoad, member: Member, letter: str
    ) -> Term:
        factors = [factor for factor in factors if factor != 1]
        if not factors:
            return size
        if name in self.work:
            return self.work[name]
        slanting = member.chord.x != 0 and member.chord.y != 0 and load.direction.x * load.direction.y == 0
        for factor in factors:
            size *= term(factor * member.length) / member.length if slanting else term(factor)
        reason = f"Load {_WAYS[letter]} {member.name}"
        if isinstance(load, PointLoad):
            return self.work.let(name, size, FORCE, label=f"W_{letter}", reason=reason, when_used=True)
        if letter in "nt":
            reason += ", per length of member"
        return self.work.let(name, size, INTENSITY, label=f"w_{letter}", reason=reason, when_used=True)

    def resultants(self, members: Iterable[Member] = (), joints: Iterable[str] = ()) -> list[Resultant]:
        """The forces on some members and joints, each split into a vertical and a horizontal one."""
        found = []
        for member in members:
            found += self._on_arc(member) if member.arc else self._on_straight(member)
        for joint in joints:
            for load in self.structure.loads_of(JointForce, joint):
                found += _components(term(load.size), load.direction, self.structure.places[joint])
        return found

    def _on_straight(self, member: Member) -> list[Resultant]:
        return [
            Resultant(shape.force, axis, member.point(shape.centroid))
            for axis, letter in ((DOWN, "v"), (RIGHT, "h"))
            for shape in self.shapes(member, axis, letter)
        ]

    def _on_arc(self, member: Member) -> list[Resultant]:
        found = []
        for load in self.structure.loads_on(member.name):
            if isinstance(load, PointLoad):
                found += _components(term(load.size), load.direction, member.point(load.at))
            elif isinstance(load, SpreadLoad):
                spread = ArcLoad.of(self.structure, load)
                found += _components(spread.force, load.direction, spread.place)
        return found

    def actions(self, members: Iterable[Member] = (), joints: Iterable[str] = ()) -> list[Action]:
        """All the loads on some members and joints, for a free body."""
        members, joints = list(members), list(joints)
        return [*self.resultants(members, joints), ActingCouple(self.couples(members, joints))]

    def force(self, direction: Vector, members: Iterable[Member] = (), joints: Iterable[str] = ()) -> Term:
        """Their sum, resolved in one direction."""
        return FreeBody(self.actions(members, joints)).force(direction)

    def moment(self, centre: Vector, members: Iterable[Member] = (), joints: Iterable[str] = ()) -> Term:
        """Their clockwise moment about a point."""
        return FreeBody(self.actions(members, joints)).moment(centre)

    def couples(self, members: Iterable[Member] = (), joints: Iterable[str] = ()) -> Term:
        sizes = [load.size for member in members for load in self.structure.loads_of(Couple, member.name)]
        return add_up(sizes + [load.size for joint in joints for load in self.structure.loads_of(JointCouple, joint)])


def _require_known(load: Load) -> None:
    """The hand methods pick their loads out by type, so they would pass over a new type in silence."""
    match load:
        case PointLoad() | SpreadLoad() | Couple() | JointForce() | JointCouple():  # In Applied.
            return
        case Settlement() | SupportRotation() | Temperature() | LackOfFit():  # In each method's compatibility.
            return
        case _:
            assert_never(load)


def _components(force: Term, direction: Vector, place: Vector) -> list[Resultant]:
    shares = ((axis, direction.dot(axis)) for axis in (DOWN, RIGHT))
    return [Resultant(times(force, share), axis, place) for axis, share in shares if share != 0]


def _unsigned(size: Expr) -> tuple[Term, int]:
    """Its magnitude and its sign, as far as these show."""
    if not size.is_Add and size.could_extract_minus_sign():
        return term(-size), -1
    return term(size), 1
