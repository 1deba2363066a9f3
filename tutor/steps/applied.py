"""The applied loads, as terms for equations of equilibrium."""

from collections.abc import Iterable
from dataclasses import dataclass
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
from tutor.steps.load_shapes import LoadShape, ShapeKind
from tutor.working.recorder import Working
from tutor.working.terms import Term, add_up, term


@dataclass(frozen=True)
class Resultant:
    """A horizontal or vertical force at a place."""

    force: Term
    axis: Vector
    place: Vector


class Applied:
    """A load that has to be resolved gets its own line, written the first time that it is used."""

    def __init__(self, work: Working, structure: Structure) -> None:
        for load in structure.loads:
            _require_known(load)
        self.work, self.structure, self.ordering = work, structure, structure.ordering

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

    def breaks(self, member: Member, shapes: Iterable[LoadShape]) -> list[tuple[Expr, Expr]]:
        """The stretches over which one equation holds."""
        places = self.ordering.sorted([ZERO, *(x for shape in shapes for x in (shape.start, shape.end)), member.length])
        return list(zip(places, places[1:], strict=False))

    def shapes(self, member: Member, direction: Vector, letter: str) -> list[LoadShape]:
        found = []
        for index, load in enumerate(self.structure.loads_on(member.name), start=1):
            if not isinstance(load, PointLoad | SpreadLoad) or (share := load.direction.dot(direction)) == 0:
                continue
            for number, (kind, size) in enumerate(self._pieces(load)):
                magnitude, sign = _unsigned(size)
                name = f"load{index}{'ab'[number]}{letter}_{member.name}"
                span = (load.at, load.at) if isinstance(load, PointLoad) else (load.start, load.end)
                factors = [self.ordering.magnitude(share), ONE]
                if isinstance(load, SpreadLoad) and load.per_horizontal:
                    factors[1] = self.ordering.magnitude(member.along.x)
                projection = factors.pop() if letter in "vh" else ONE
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
        if not factors or name in self.work:
            return self.work[name] if factors else size
        slanting = member.chord.x != 0 and member.chord.y != 0 and load.direction.x * load.direction.y == 0
        for factor in factors:
            size *= term(factor * member.length) / member.length if slanting else term(factor)
        way = {"n": "across", "t": "along", "h": "horizontally on", "v": "vertically on"}[letter]
        spread = isinstance(load, SpreadLoad)
        return self.work.let(
            name,
            size,
            INTENSITY if spread else FORCE,
            label=f"{'w' if spread else 'W'}_{letter}",
            reason=f"Load {way} {member.name}" + ", per length of member" * (spread and letter in "nt"),
            when_used=True,
        )

    def resultants(self, members: Iterable[Member] = (), joints: Iterable[str] = ()) -> list[Resultant]:
        found = []
        for member in members:
            found += self._on_arc(member) if member.arc else []
            for axis, letter in () if member.arc else ((DOWN, "v"), (RIGHT, "h")):
                found += [Resultant(s.force, axis, member.point(s.centroid)) for s in self.shapes(member, axis, letter)]
        for joint in joints:
            for load in self.structure.loads_of(JointForce, joint):
                found += _components(term(load.size), load.direction, self.structure.places[joint])
        return found

    def _on_arc(self, member: Member) -> list[Resultant]:
        found = []
        for load in self.structure.loads_on(member.name):
            if isinstance(load, PointLoad):
                found += _components(term(load.size), load.direction, member.point(load.at))
            elif isinstance(load, SpreadLoad):
                spread = ArcLoad.of(self.structure, load)
                found += _components(spread.force, load.direction, spread.place)
        return found

    def force(self, direction: Vector, members: Iterable[Member] = (), joints: Iterable[str] = ()) -> Term:
        """The sum of the loads on some members and joints, resolved in one direction."""
        shares = ((each.force, each.axis.dot(direction)) for each in self.resultants(members, joints))
        return add_up(times(force, share) for force, share in shares if share != 0)

    def moment(self, centre: Vector, members: Iterable[Member] = (), joints: Iterable[str] = ()) -> Term:
        """Their clockwise moment about a point, couples included."""
        members, joints = list(members), list(joints)
        arms = ((each.force, (each.place - centre).turning(each.axis)) for each in self.resultants(members, joints))
        return add_up([*(force * arm for force, arm in arms if arm != 0), self.couples(members, joints)])

    def couples(self, members: Iterable[Member] = (), joints: Iterable[str] = ()) -> Term:
        sizes = [load.size for member in members for load in self.structure.loads_of(Couple, member.name)]
        return add_up(sizes + [load.size for joint in joints for load in self.structure.loads_of(JointCouple, joint)])


def times(formula: Term, factor: Expr) -> Term:
    """A product that leaves out a factor of one."""
    return formula if factor == 1 else -formula if factor == -1 else formula * factor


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
    return (term(-size), -1) if not size.is_Add and size.could_extract_minus_sign() else (term(size), 1)
