"""The applied loads, as terms for equations of equilibrium."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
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
    SpreadCouple,
    SpreadLoad,
    SupportRotation,
    Temperature,
)
from tutor.model.structure import Member, Structure
from tutor.model.units import FORCE, INTENSITY
from tutor.notation.markup import Markup
from tutor.readonly import readonly_by_identity
from tutor.steps.angles import component, ratio_of, round_angle
from tutor.steps.arc_loads import ArcLoad
from tutor.steps.free_body import ActingCouple, Action, FreeBody, Resultant
from tutor.steps.load_shapes import LoadShape, ShapeKind
from tutor.steps.loaded_line import LoadedLine
from tutor.steps.named_points import unused
from tutor.working.recorder import Working
from tutor.working.terms import Term, add_up, distance, term

# How a load is resolved: the letter in its name, and the words for that way.
_WAYS = {"n": "Load perpendicular to", "t": "Load along", "h": "Horizontal load on", "v": "Vertical load on"}


@readonly_by_identity
class _Placed:
    """A load on the line of a straight member, and its place in a list of resultants."""

    shape: LoadShape
    member: Member
    axis: Vector
    index: int

    @property
    def ends(self) -> tuple[Vector, Vector]:
        return self.member.point(self.shape.start), self.member.point(self.shape.end)

    @property
    def resultant(self) -> Resultant:
        spread = () if self.shape.is_concentrated else self.ends
        return Resultant(self.shape.force, self.axis, self.member.point(self.shape.centroid), spread)

    def joined_to(self, other: "_Placed") -> "_Placed | None":
        mine, theirs = self.shape, other.shape
        alike = (mine.kind, mine.size.value, mine.sign, mine.projection, self.axis)
        if alike != (theirs.kind, theirs.size.value, theirs.sign, theirs.projection, other.axis):
            return None
        if self.member.along not in (other.member.along, -other.member.along):
            return None
        beyond = other.ends if self.member.along == other.member.along else other.ends[::-1]
        if self.ends[1] == beyond[0]:
            return replace(self, shape=replace(mine, end=tidy(mine.end + theirs.length)))
        if self.ends[0] == beyond[1]:
            return replace(self, shape=replace(mine, start=tidy(mine.start - theirs.length)))
        return None


class Applied:
    """A load that has to be resolved gets its own line, written the first time that it is used."""

    def __init__(self, work: Working, structure: Structure, tag: str = "") -> None:
        """The `tag` ends the names of those lines."""
        self.tag = tag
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
        for spread in self.structure.loads_of(SpreadCouple, member.name):
            couples.append(LoadShape("spread couple", *_unsigned(spread.size), spread.start, spread.end))
        return self.shapes(member, member.across, "v" if member.across == DOWN and not member.arc else "n") + couples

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
                name = f"load{index}{piece}{letter}_{member.name}{self.tag}"
                magnitude = self._resolved(name, magnitude, factors, load, member, letter)
                found.append(LoadShape(kind, magnitude, sign * self.ordering.sign(share), *span, projection))
        return found

    def _pieces(self, load: PointLoad | SpreadLoad) -> list[tuple[ShapeKind, Expr]]:
        pieces: list[tuple[ShapeKind, Expr]]
        if isinstance(load, PointLoad):
            pieces = [("point", load.size)]
        elif load.first == load.last:
            pieces = [("uniform", load.first)]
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
        angle = round_angle(load.direction)
        is_square = member.chord.x == 0 or member.chord.y == 0
        for factor in factors:
            if slanting:
                size *= term(factor * member.length) / member.length
            elif angle is not None and (is_square or letter in "vh") and len(factors) == 1:
                axis = {"v": DOWN, "h": RIGHT, "n": member.across, "t": member.along}[letter]
                size *= ratio_of("cos" if axis.y == 0 else "sin", angle, factor)
            else:
                size *= term(factor)
        reason = f"{_WAYS[letter]} {member.name}"
        if isinstance(load, PointLoad):
            return self.work.let(name, size, FORCE, label=self._label("W", letter, load), reason=reason, when_used=True)
        if letter in "nt":
            reason += ", per unit length of the member"
        return self.work.let(name, size, INTENSITY, label=self._label("w", letter, load), reason=reason, when_used=True)

    def _label(self, stem: str, letter: str, load: Load) -> Markup:
        """Numbered, if there are several loads to resolve."""
        structure = self.structure
        sloping = [
            each
            for each in structure.loads
            if isinstance(each, PointLoad | SpreadLoad)
            and any(line.x != 0 and line.y != 0 for line in (each.direction, structure.member(each.member).chord))
        ]
        number = sloping.index(load) + 1 if len(sloping) > 1 and load in sloping else ""
        return unused(self.work, stem, f"{letter}{number}")

    def resultants(self, members: Iterable[Member] = (), joints: Iterable[str] = ()) -> list[Resultant]:
        """The forces on some members and joints, each split into a vertical and a horizontal one."""
        found: list[Resultant] = []
        uniform: list[_Placed] = []
        for member in members:
            if member.arc:
                found += self._on_arc(member)
                continue
            for axis, letter in ((DOWN, "v"), (RIGHT, "h")):
                for shape in self.shapes(member, axis, letter):
                    self._add(_Placed(shape, member, axis, len(found)), found, uniform)
        for joint in joints:
            for load in self.structure.loads_of(JointForce, joint):
                found += _components(distance(load.size), load.direction, self.structure.places[joint])
        return [replace(force, ordering=self.ordering) for force in found]

    def _add(self, load: _Placed, found: list[Resultant], uniform: list[_Placed]) -> None:
        """A UDL that runs on past a joint is still one load."""
        for before in uniform:
            if longer := before.joined_to(load):
                uniform.remove(before)
                uniform.append(longer)
                found[longer.index] = longer.resultant
                return
        found.append(load.resultant)
        if load.shape.kind == "uniform":
            uniform.append(load)

    def _on_arc(self, member: Member) -> list[Resultant]:
        found = []
        for load in self.structure.loads_on(member.name):
            if isinstance(load, PointLoad):
                found += _components(distance(load.size), load.direction, member.point(load.at))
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
        sizes = []
        for member in members:
            sizes += [term(load.size) for load in self.structure.loads_of(Couple, member.name)]
            spread = self.structure.loads_of(SpreadCouple, member.name)
            sizes += [term(load.size) * distance(load.end - load.start) for load in spread]
        return add_up(
            sizes + [term(load.size) for joint in joints for load in self.structure.loads_of(JointCouple, joint)]
        )


def _require_known(load: Load) -> None:
    """The hand methods pick their loads out by type, so they would pass over a new type in silence."""
    match load:
        case PointLoad() | SpreadLoad() | Couple() | SpreadCouple() | JointForce() | JointCouple():  # In Applied.
            return
        case Settlement() | SupportRotation() | Temperature() | LackOfFit():  # In each method's compatibility.
            return
        case _:
            assert_never(load)


def _components(force: Term, direction: Vector, place: Vector) -> list[Resultant]:
    axes = [axis for axis in (DOWN, RIGHT) if direction.dot(axis) != 0]
    return [Resultant(component(force, direction, axis), axis, place) for axis in axes]


def _unsigned(size: Expr) -> tuple[Term, int]:
    """Its magnitude and its sign, as far as these show. A unit load stays in sight, as a distance of 1 does."""
    is_negative = size.p < 0 if size.is_Rational else not size.is_Add and size.could_extract_minus_sign()
    if is_negative:
        return distance(-size), -1
    return distance(size), 1
