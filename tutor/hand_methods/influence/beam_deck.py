"""Influence lines for a beam."""

from collections.abc import Iterable, Sequence
from contextlib import nullcontext
from dataclasses import replace
from functools import cached_property
from itertools import pairwise
from typing import assert_never

from sympy import Expr

from tutor.algebra.exact import ONE, ZERO, X, tidy
from tutor.hand_methods.influence.beam_reactions import BentShapes, in_a_sentence, record_reaction_lines, record_shapes
from tutor.hand_methods.influence.beam_shapes import Released, actions_of
from tutor.hand_methods.influence.beam_statics import is_parted_from_right, restraints_of
from tutor.hand_methods.influence.beam_table import record_table
from tutor.hand_methods.influence.deck import Balance, DeckSection, KnownOrdinate, load_range
from tutor.hand_methods.influence.integration import Bending, record_integration
from tutor.hand_methods.influence.lines import Line, Placed, effect, line_of, moved, per_load
from tutor.hand_methods.influence.standard_lines import at_fixed_end, at_section, over_support
from tutor.hand_methods.influence.structure_deck import StructureDeck
from tutor.hand_methods.influence.words import state
from tutor.mechanics.measuring import section_of
from tutor.mechanics.span_loads import Force, Strip, Turn, transverse
from tutor.model.geometry import DOWN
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
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.structure import Structure
from tutor.model.units import LENGTH
from tutor.working.detail import FULL
from tutor.working.recorder import Working

_SHAPE = "The deflected shape is the influence line."
_DISPLACEMENTS = ("dv", "theta")
_READINGS = {
    "V": "remove the support and lift the beam there by one unit",
    "M": "replace the fixed support by a hinge, and give it a unit clockwise rotation",
    "BM": "insert a hinge at the section, and give its two sides a unit relative rotation",
    "SF": "cut the beam at the section, and lift the right side one unit above the left, keeping the two parallel",
}


class BeamDeck(StructureDeck):
    def __init__(self, problem: Problem[Structure], work: Working) -> None:
        super().__init__(problem, work, list(problem.subject.places))
        self.restraints = restraints_of(self.structure)
        self.bent = BentShapes()

    @cached_property
    def released(self) -> Released:
        """Where one reaction's line is asked for, Müller-Breslau's principle is applied to that reaction itself."""
        beam = self.structure
        usual = Released(beam, self.restraints)
        asked = {quantity.of if quantity.name == "IL" else None for quantity in self.problem.find}
        is_uniform = all(member.EI == usual.EI for member in beam.members) and not self._releases
        is_on_springs = any(restraint.stiffness for restraint in self.restraints)
        if len(asked) == len(usual.redundants) == 1 and is_uniform and not is_on_springs:
            return Released(beam, self.restraints, asked.pop())
        return usual

    def prepare(self) -> None:
        with self.work.if_needed():
            self.bent = record_shapes(self, self.released, self.is_by_table)
            with self.work.only(FULL) if self.is_by_table else nullcontext():
                self.lines |= record_reaction_lines(self, self.released, self.restraints, self.bent)

    @cached_property
    def is_by_table(self) -> bool:
        """A continuous beam in numbers, of which only lines or their ordinates are asked."""
        problem = self.problem
        if problem.options.moving or not self.released.redundants or (self.structure.loads and not problem.find):
            return False
        if self.structure.floor_beams:
            return False
        places = [*self.names, *(asked.at for asked in problem.find if asked.at is not None)]
        if len(self.stations) == 2 or not all(place.is_Rational for place in places):
            return False
        return all(
            asked.name == "IL" and asked.of is not None and asked.of.name not in _DISPLACEMENTS
            for asked in problem.find
        )

    def record_table(self) -> None:
        record_table(self)

    def is_read_as_a_shape(self, quantity: Quantity) -> bool:
        return not self.released.redundants or quantity.name in _DISPLACEMENTS

    def known_ordinates(self, line: Line) -> Iterable[KnownOrdinate]:
        supports = {restraint.quantity: restraint.x for restraint in self.restraints}
        stops = self.ordering.sorted([self.start, self.end, *supports.values(), *self._releases])
        if section := self.section(line.quantity):
            return at_section(self, line, section, stops)
        if line.quantity not in supports:
            return ()
        place = supports[line.quantity]
        return [over_support(place)] if line.quantity.name == "V" else at_fixed_end(place, stops)

    def usual(self) -> list[Quantity]:
        return [restraint.quantity for restraint in self.restraints]

    def simple_span(self, place: Expr) -> tuple[Expr, Expr] | None:
        if self.released.redundants or any(restraint.turns for restraint in self.restraints):
            return None
        stops = self.ordering.sorted([*(restraint.x for restraint in self.restraints), *self._releases])
        spans = pairwise(stops)
        return next(((a, b) for a, b in spans if self.ordering.less(a, place) and self.ordering.less(place, b)), None)

    def has_line(self, quantity: Quantity) -> bool:
        if quantity.name == "theta" and quantity.end is not None:
            return True
        if quantity.name in ("dv", "theta"):
            return bool(quantity.joint) or quantity.at is not None
        return quantity in self.usual() or self.section(quantity) is not None

    def section(self, quantity: Quantity) -> DeckSection | None:
        if quantity.name == "M" and quantity.end is not None:
            far = quantity.end != self.structure.member(quantity.end).ends[0]
            return DeckSection("BM", self.structure.places[quantity.end.near].x, far, -1 if far else 1)
        return DeckSection(quantity.name, *self._place(quantity)) if super().section(quantity) else None

    def _place(self, quantity: Quantity) -> tuple[Expr, bool]:
        beam = self.structure
        if quantity.joint:
            index = self.joints.index(quantity.joint)
            action = "moment" if quantity.name == "theta" else "shear"
            return self.stations[index], index > 0 and is_parted_from_right(beam, index, action)
        member, distance, left = section_of(beam, quantity if quantity.at is not None else replace(quantity, at=ZERO))
        return tidy(member.start.place.x + distance), distance != 0 and (left or distance == member.length)

    def measure(self, quantity: Quantity, loads: Sequence[Placed] | None) -> Expr:
        """An end moment is read as a section, so that a moving couple can stand on either side of it."""
        section = self.section(quantity)
        if loads is None or section is None or quantity.name != "M":
            return super().measure(quantity, loads)
        return tidy(section.sign * super().measure(Quantity("BM", at=section.x, left=section.left), loads))

    def balances(self, section: DeckSection) -> list[Balance]:
        cut = self.structure.members.index(self.structure.locate(section.x, section.left)[0])
        found = []
        for side in (1, -1):
            acting = [restraint for restraint in self.restraints if (restraint.index <= cut) == (side > 0)]
            if section.name == "BM":
                shares = [
                    (restraint.quantity, side * (ONE if restraint.turns else X - restraint.x)) for restraint in acting
                ]
            else:
                shares = [(restraint.quantity, side * ONE) for restraint in acting if not restraint.turns]
            found.append(Balance(tuple(shares), None if section.name == "BM" else ONE, side))
        return found

    def derive(self, quantity: Quantity) -> Line:
        section = self.section(quantity)
        if section is None:
            return self._movement_line(quantity)
        if section.x not in self.names:
            self.work.say("Call the section {}. It is at $x$ = {}.", self.name_of(section.x), (section.x, LENGTH))
        return self.section_line(quantity, section)

    def _movement_line(self, quantity: Quantity) -> Line:
        work = self.work
        released = self.released
        place, left = self._place(quantity)
        load = Force(place, ONE) if quantity.name == "dv" else Turn(place, ONE)
        unit = Placed(load, left)
        reactions = {restraint: effect(self.lines[restraint.quantity].curve, [unit]) for restraint in self.restraints}
        moment = released.moment(reactions, load)
        what = "load" if quantity.name == "dv" else "clockwise couple"
        state(work, f"Put a unit {what} at {{}}, and find the downward deflection $y$.", self.place_name(place))
        work.say("It gives {}.", in_a_sentence(reactions, load, self.ordering))
        shape = released.shape(moment, reactions).scaled(-ONE)
        bending = Bending([*actions_of(reactions), load], moment, shape, -1)
        stretches = [(piece.start, piece.end) for piece in shape.pieces]
        formulas = record_integration(work, self.symbols, released, bending, stretches)
        parts = []
        for number, ((start, end), formula) in enumerate(zip(stretches, formulas, strict=True), start=1):
            equation = work.let(
                f"IL_{quantity.key}_part{number}",
                formula / released.EI,
                per_load(quantity),
                label="y",
                reason=load_range(start, end),
                symbols=False,
            )
            parts.append((start, end, equation))
        return line_of(quantity, parts, self.ordering)

    def reading(self, quantity: Quantity) -> str:
        if quantity.name in ("dv", "theta"):
            return "By Maxwell's reciprocal theorem, this deflected shape is the influence line."
        section = self.section(quantity)
        lead = (
            "To check the shape by Müller-Breslau's principle"
            if self.released.redundants
            else "Müller-Breslau's principle"
        )
        sentence = f"{lead}: {_READINGS[(section or quantity).name]}."
        if section and section.sign < 0:
            return f"{sentence} The influence line is the deflected shape, upside down."
        if self.is_first_time(_SHAPE):
            return f"{sentence} {_SHAPE}"
        return sentence

    def fixed_loads(self, quantity: Quantity | None) -> tuple[list[Placed], Structure | None]:
        section = self.section(quantity) if quantity else None
        on_line: list[Placed] = []
        others = []
        for load in self.structure.loads:
            parts = self._as_placed(load)
            if section and any(getattr(part.load, "at", None) == section.x for part in parts):
                if section.x in self._releases:
                    others.append(load)  # It lies between the section and the release, where the line has no ordinate.
                    continue
                parts = [replace(part, left=not section.left) for part in parts]
            if isinstance(load, JointForce | JointCouple) and self._is_cut_off(load.joint):
                others.append(load)  # The line stops at the release, short of the joint.
            elif isinstance(load, JointForce | JointCouple | PointLoad | SpreadLoad | Couple):
                on_line += parts
            elif self.released.redundants or (quantity and quantity.name in ("dv", "theta")):
                others.append(load)
        return on_line, self.structure.under(*others) if others else None

    def _is_cut_off(self, joint: str) -> bool:
        ends = self.structure.ends_at[joint]
        return len(ends) == 1 and any(self.structure.is_released(ends[0], action) for action in ("shear", "moment"))

    @cached_property
    def _releases(self) -> list[Expr]:
        beam = self.structure
        ends = [end for member in beam.members for end in member.ends]
        return [beam.places[end.near].x for end in ends if beam.is_released(end) or beam.is_released(end, "shear")]

    def _as_placed(self, load: Load) -> list[Placed]:
        beam = self.structure
        if isinstance(load, JointForce | JointCouple):
            index = self.joints.index(load.joint)
            place = self.stations[index]
            if isinstance(load, JointCouple):
                return [Placed(Turn(place, load.size), is_parted_from_right(beam, index, "moment"))]
            size = load.force.dot(DOWN)
            return [Placed(Force(place, size), is_parted_from_right(beam, index, "shear"))] if size != 0 else []
        if isinstance(load, Settlement | SupportRotation | Temperature | LackOfFit):
            return []
        assert not isinstance(load, SpreadCouple), "this method declines a distributed couple"
        if not isinstance(load, PointLoad | SpreadLoad | Couple):
            assert_never(load)
        member = beam.member(load.member)
        parts = transverse(beam.under(load), member)
        return [Placed(moved(part, member.start.place.x), getattr(part, "at", None) == member.length) for part in parts]

    def as_loads(self, placed: Placed) -> list[Load]:
        load = placed.load
        if isinstance(load, Strip):
            first, from_first = self.structure.locate(load.start)
            last, into_last = self.structure.locate(load.end, left=True)
            members = self.structure.members
            covered = members[members.index(first) : members.index(last) + 1]
            loads: list[Load] = []
            for member in covered:
                start = from_first if member == first else ZERO
                end = into_last if member == last else member.length
                loads.append(SpreadLoad(member.name, start, end, load.first, load.last))
            return loads
        member, distance = self.structure.locate(load.at, placed.left)
        return [(PointLoad if isinstance(load, Force) else Couple)(member.name, distance, load.size)]
