"""The work done in a mechanism: by the loads, and in the hinges."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from sympy import Expr

from tutor.algebra.exact import ONE, ZERO, X, tidy
from tutor.mechanics.assembly import Freedom
from tutor.mechanics.limit.kinematics import Mechanism, Part
from tutor.mechanics.limit.sections import CriticalSection
from tutor.model.loads import Couple, JointCouple, JointForce, Load, PointLoad, SpreadLoad
from tutor.model.structure import Member
from tutor.notation.names import symbol_markup
from tutor.working.terms import NOTHING, Negative, Number, Term, Value, add_up, distance, term


@dataclass(frozen=True)
class VirtualWork:
    """A hinge may stand at x. Signs, and which loads lie on which side of it, are those with x at `near`."""

    mechanism: Mechanism
    unit: Expr = ONE  # θ or δ.
    near: Expr = ZERO
    settled: Mapping[Expr, Expr] = field(default_factory=dict)  # The same for hinges with distances of their own.
    letters: Mapping[Expr, Value] = field(default_factory=dict)  # For rotations other than θ, by their sizes.

    def size(self, value: Expr) -> float:
        return self.mechanism.assembly.structure.ordering.sample(value.xreplace({X: self.near, **self.settled}))

    def magnitude(self, value: Expr) -> Expr:
        return tidy(-value * self.unit if self.size(value) < 0 else value * self.unit)

    @property
    def external(self) -> Term:
        return add_up(self._of_load(load) for load in self.mechanism.assembly.structure.loads)

    @property
    def internal(self) -> Term:
        """Each hinge's rotation is written as the turns on its two sides."""
        return add_up(term(section.strength) * self.strain(section) for section in self.mechanism.hinges)

    def strain(self, section: CriticalSection) -> Term:
        mechanism = self.mechanism
        member = section.member
        strain = mechanism.hinges[section]
        parts = mechanism.parts[member.name]
        if section.kind == "bar":
            return Number(self.magnitude(strain))
        if section.is_inner:
            before = next(part.turn for part in parts if part.before is section)
        else:
            before = parts[-1].turn if section.start != 0 else tidy(strain + parts[0].turn)
        way = -1 if self.size(strain) < 0 else 1
        turns = [way * turn for turn in (before, tidy(strain - before)) if turn != 0]
        sides = [self.rotation(turn) if self.size(turn) > 0 else -self.rotation(turn) for turn in turns]
        return add_up(sorted(sides, key=lambda side: isinstance(side, Negative)))

    def rotation(self, turn: Expr) -> Term:
        """Its size, by its letter if it has one."""
        size = self.magnitude(turn)
        if size == self.unit:
            return Value(symbol_markup(self.unit.name), size)
        return self.letters.get(size) or Number(size)

    def signed(self, value: Expr) -> Term:
        size = NOTHING if value == 0 else Number(self.magnitude(value))
        return -size if self.size(value) < 0 else size

    def _of_load(self, load: Load) -> Term:
        mechanism = self.mechanism
        if isinstance(load, JointForce):
            return term(load.size) * self.signed(mechanism.movement(load.joint).dot(load.direction))
        if isinstance(load, JointCouple):
            return term(load.size) * self.signed(mechanism.amount(Freedom("turn", load.joint)))
        assert isinstance(load, PointLoad | Couple | SpreadLoad)
        member = mechanism.assembly.structure.member(load.member)
        parts = mechanism.parts[load.member]
        if isinstance(load, SpreadLoad):
            return self._of_spread(load, member, parts)
        part = next(part for part in parts if not part.before or not self._is_behind(part.before, load.at))
        moves = part.turn if isinstance(load, Couple) else part.movement_at(member, load.at).dot(load.direction)
        return term(load.size) * self.signed(moves)

    def _is_behind(self, hinge: CriticalSection, place: Expr) -> bool:
        gap = self.size(tidy(place - self.mechanism.places[hinge]))
        return gap > 0 or (gap == 0 and hinge.left)

    def _of_spread(self, load: SpreadLoad, member: Member, parts: list[Part]) -> Term:
        """A uniform load works through the area that it sweeps. Any other is two triangles on each straight part."""
        plan = member.along.x if load.per_horizontal else ONE
        if self.size(plan) < 0:
            plan = -plan
        pieces = []
        for part in parts:
            start = max(part.start, load.start, key=self.size)
            end = min(part.end, load.end, key=self.size)
            if self.size(tidy(end - start)) > 0:
                pieces.append((start, end, _mover(part, member, load)))
        if load.first != load.last:
            slope = (load.last - load.first) / (load.end - load.start)
            return add_up(
                term(load.first + slope * (tall - load.start))
                * Number(tidy((end - start) * plan))
                * self.signed(moves((2 * tall + low) / 3))
                / 2
                for start, end, moves in pieces
                for tall, low in ((start, end), (end, start))
            )
        if len(pieces) == 2:
            (_, hinge, before), (_, _, after) = pieces
            if before(load.start) == 0 == after(load.end):  # It sweeps one triangle.
                return self._swept(load.first, (load.end - load.start) * plan, ZERO, before(hinge))
        return add_up(self._swept(load.first, (end - start) * plan, at(start), at(end)) for start, end, at in pieces)

    def _swept(self, intensity: Expr, length: Expr, first: Expr, last: Expr) -> Term:
        if first == 0 == last:
            return NOTHING
        if first == 0 or last == 0:
            return term(intensity) * (term(1) / 2) * distance(length) * self.signed(tidy(first + last))
        mean = self.signed(first) if first == last else (self.signed(first) + self.signed(last)) / 2
        return term(intensity) * distance(length) * mean


def _mover(part: Part, member: Member, load: SpreadLoad) -> Callable[[Expr], Expr]:
    return lambda place: part.movement_at(member, place).dot(load.direction)
