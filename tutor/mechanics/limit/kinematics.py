"""Mechanisms: how a structure moves when it turns only at its hinges, and only yielded bars stretch."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from sympy import Expr

from tutor.algebra.exact import ONE, ZERO, tidy, total
from tutor.algebra.linear import solve_linear
from tutor.mechanics.assembly import Action, Assembly, Freedom
from tutor.mechanics.limit.sections import CriticalSection
from tutor.model.geometry import Vector
from tutor.model.structure import Member

Coordinate = Freedom | CriticalSection  # Also Freedom("chord", member): the turn of a member's chord.
Places = Mapping[CriticalSection, Expr]
_PREFERENCE = ("determinate hinge", "bar", "inner hinge", "joint", "beam or rafter", "column", "bar's chord", "other")


@dataclass(frozen=True)
class Part:
    """A length of member that stays straight, from one hinge or joint to the next."""

    start: Expr
    end: Expr
    turn: Expr  # Clockwise.
    movement: Vector  # Of its start.
    after: CriticalSection | None  # The hinges within the member that it runs between.
    before: CriticalSection | None

    def movement_at(self, member: Member, place: Expr) -> Vector:
        return self.movement + member.across * (self.turn * (place - self.start))


@dataclass(frozen=True)
class Mechanism:
    assembly: Assembly
    amounts: Mapping[Coordinate, Expr]  # A hinge's is positive when it opens as a sagging moment would open it.
    places: Places

    @cached_property
    def hinges(self) -> dict[CriticalSection, Expr]:
        return {section: self.amounts[section] for section in self.places if self.amount(section) != 0}

    def amount(self, coordinate: Coordinate) -> Expr:
        return self.amounts.get(coordinate, ZERO)

    def movement(self, joint: str) -> Vector:
        return Vector(self.amount(Freedom("x", joint)), self.amount(Freedom("y", joint)))

    def changed(self, amount: Callable[[Expr], Expr], place: Callable[[Expr], Expr] = tidy) -> Mechanism:
        amounts = {key: tidy(amount(value)) for key, value in self.amounts.items()}
        return Mechanism(self.assembly, amounts, {section: place(at) for section, at in self.places.items()})

    @cached_property
    def parts(self) -> dict[str, list[Part]]:
        return {member.name: self._parts(member) for member in self.assembly.structure.members}

    def _parts(self, member: Member) -> list[Part]:
        kinks = [section for section in self.hinges if section.is_inner and section.member.name == member.name]
        turn = self.amount(Freedom("chord", member.name))
        turn = total([turn, *(self.hinges[section] * (1 - self.places[section] / member.length) for section in kinks)])
        motion = {f: self.amounts[f] for f in self.assembly.end_shifts(member.ends[0]) if f in self.amounts}
        parts = []
        start = ZERO
        movement = self.assembly.end_movement(member.ends[0], motion)
        for after, before in zip([None, *kinks], [*kinks, None], strict=True):
            end = self.places[before] if before else member.length
            parts.append(Part(start, end, turn, movement, after, before))
            if before:
                movement = parts[-1].movement_at(member, end)
                start = end
                turn = tidy(turn - self.hinges[before])
        return parts


@dataclass(frozen=True)
class HingeKinematics:
    assembly: Assembly
    places: Places  # Of the sections that are free to yield, in order along each member.

    def independent(self, determinate: Collection[CriticalSection]) -> dict[Coordinate, Mechanism]:
        """One mechanism for each coordinate that can change while the rest stay still.

        The coordinates are picked so that these are the textbook's: a hinge that statics alone puts at Mp, a bar, a
        hinge within a span, a joint's turn, a sloping or level member's, and a column's in each storey.
        """

        ranked = sorted(self._coordinates, key=lambda key: _PREFERENCE.index(self._role(key, determinate)))
        return self._solutions(ranked[::-1], in_order=True)  # The last in line are the ones left free.

    def _role(self, coordinate: Coordinate, determinate: Collection[CriticalSection]) -> str:
        structure = self.assembly.structure
        if isinstance(coordinate, CriticalSection):
            if coordinate in determinate:
                return "determinate hinge"
            if coordinate.kind == "bar":
                return "bar"
            return "inner hinge" if coordinate.is_inner else "other"
        if coordinate.kind == "chord":
            member = structure.member(coordinate.place)
            if member.is_bar:
                return "bar's chord"
            return "column" if member.chord.x == 0 else "beam or rafter"
        if coordinate.kind == "turn":
            ends = structure.rigid_ends_at(str(coordinate.place))
            hinged = {section.member_end for section in self.places if section.kind == "end"}
            if ends and hinged.issuperset(ends):
                return "joint"
        return "other"

    def only(self, still: Collection[Coordinate] = ()) -> Mechanism | None:
        """The mechanism that these hinges allow, if there is just one."""
        found = self._solutions(
            [coordinate for coordinate in self._coordinates if coordinate not in still], in_order=False
        )
        return next(iter(found.values())) if len(found) == 1 else None

    @property
    def _coordinates(self) -> list[Coordinate]:
        chords = [Freedom("chord", member.name) for member in self.assembly.structure.members]
        return [*self.assembly.freedoms, *chords, *self.places]

    def _solutions(self, unknowns: list[Coordinate], in_order: bool) -> dict[Coordinate, Mechanism]:
        allowed = set(unknowns)
        rows = [({key: value for key, value in row.items() if key in allowed}, ZERO) for row in self._conditions()]
        free = solve_linear(rows, unknowns, in_order).free
        found = {key: Mechanism(self.assembly, amounts, self.places) for key, amounts in free.items()}
        return {key: mechanism for key, mechanism in found.items() if mechanism.hinges}  # A beam on rollers may slide.

    def _conditions(self) -> list[Mapping[Any, Expr]]:
        assembly = self.assembly
        rows: list[Mapping[Any, Expr]] = [
            row for action, row in assembly.deformations.items() if action.kind == "support"
        ]
        for member in assembly.structure.members:
            own = [section for section in self.places if section.member.name == member.name]
            chord = Freedom("chord", member.name)
            stretch = assembly.deformations[Action("member", member.name, 0)]
            rows.append(
                dict([*stretch.items(), *((section, -member.length) for section in own if section.kind == "bar")])
            )
            rows.append(assembly.chord_rotation(member) | {chord: -ONE})
            if member.is_bar:
                continue
            for end, side in zip(member.ends, (ONE, -ONE), strict=True):
                row: dict[Coordinate, Expr] = {assembly.end_turn(end): side, chord: -side}
                for section in own:
                    share = self.places[section] / member.length
                    if section.is_inner or section.member_end == end:
                        row[section] = share - 1 if side == 1 else -share
                rows.append(row)
        return rows
