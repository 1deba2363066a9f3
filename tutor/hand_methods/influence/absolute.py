"""The absolute maximum: which section, which position, and the value there."""

from collections.abc import Sequence
from contextlib import nullcontext
from dataclasses import replace
from functools import partial

from sympy import Expr

from tutor.algebra.curves import Spot
from tutor.algebra.exact import ZERO, same
from tutor.errors import ProblemError
from tutor.hand_methods.influence.by_calculus import ByCalculus
from tutor.hand_methods.influence.deck import Deck, DeckSection
from tutor.hand_methods.influence.diagrams import Diagrams
from tutor.hand_methods.influence.effects import dead_effect, record_effect, record_placing
from tutor.hand_methods.influence.free_body import record_at_section
from tutor.hand_methods.influence.greatest import extreme_and_place, record_on_line, record_pattern
from tutor.hand_methods.influence.lines import Line, Placed, edges, is_straight
from tutor.hand_methods.influence.ordinates import record_keys
from tutor.hand_methods.influence.patterns import Cover, Covers
from tutor.hand_methods.influence.peaks import Peak, edge_peaks, highest, inner_peaks, wheel_over
from tutor.hand_methods.influence.span_rules import (
    by_simple_span_rule,
    compare_wheels,
    record_from_reaction,
    say_where,
    with_resultant,
)
from tutor.hand_methods.influence.surveys import AbsoluteSurvey
from tutor.hand_methods.influence.trains import trains_of
from tutor.hand_methods.influence.words import as_title, at_or_beside, in_words, say_wheels_off, state
from tutor.hand_methods.influence.worst_section import WorstSection
from tutor.model.moving import Moving
from tutor.model.quantities import Quantity, of_joint
from tutor.model.units import LENGTH
from tutor.working.detail import EXAM, FULL
from tutor.working.naming import label_of
from tutor.working.prose import prose
from tutor.working.terms import Number, Term, Value

_AT_AN_END = "In a simple span, the shear force is largest at a support."


class Absolute:
    """For BM, SF or N along the whole deck, or along one member of a beam."""

    def __init__(self, deck: Deck, moving: Moving, along_deck: Quantity) -> None:
        self.deck = deck
        self.work = deck.work
        self.moving = moving
        self.name = along_deck.name
        ends = [deck.problem.subject.places[joint].x for joint in along_deck.end or ()]
        self.diagrams = Diagrams(deck, self.name, *(deck.ordering.sorted(ends) or (deck.start, deck.end)))
        self.origin = ends[0] if ends else None
        self.survey = AbsoluteSurvey(deck, moving, self.name, ends)
        self.found: list[Spot] = []
        self._peaks: list[Peak] = []
        self._covers: dict[int, Cover] = {}
        self._worst_section = WorstSection(self.diagrams, moving.udl)

    def peaks(self) -> list[Peak]:
        if not self._peaks:
            for train in trains_of(self.moving, self.deck.start, self.deck.end, self.deck.ordering):
                cells = list(self.diagrams.cells(train))
                smooth = self.name == "BM" and train.strip is not None
                self._peaks += [*edge_peaks(train, cells, smooth), *inner_peaks(train, cells)]
        return self._peaks

    def cover(self, sign: int) -> Cover:
        if sign not in self._covers:
            self._covers[sign] = Covers(self.diagrams, self.moving.udl, sign).highest()
        return self._covers[sign]

    def value(self, sign: int) -> Expr:
        if self.moving.covers_any_parts:
            return self.cover(sign).value
        return highest(self.peaks(), sign).value

    def record(self, asked: Quantity) -> None:
        """Place the load, find the value there, and say where the section is."""
        extreme, place, sign = extreme_and_place(asked)
        assert extreme.of is not None
        work = self.work
        wheel = extreme.of.index
        work.step(as_title(in_words(self.deck, extreme, self.deck.ordering.known_sign(self.value(sign)))))
        if reaction := self._equal_reaction(sign):
            x, section, loads = self._record_as_reaction(extreme, reaction, sign)
        elif self.moving.covers_any_parts:
            x, section, loads = self._record_cover(extreme, sign)
        else:
            x, section, loads = self._record_position(extreme, sign, wheel)
        value = work[extreme]
        work.confirm(value, partial(self.deck.solved, self._at(section, extreme), loads))
        work.survey(value, partial(self.survey.of_value, sign, wheel))
        distance = self._record_distance(place, x)
        work.survey(distance, partial(self.survey.of_section, sign, value.value))
        if not wheel:
            self.found.append(Spot(section.x, value.value))

    def _at(self, section: DeckSection, extreme: Quantity) -> Quantity:
        return Quantity(self.name, extreme.dimension, at=section.x, left=section.left)

    def _equal_reaction(self, sign: int) -> Quantity | None:
        """The maximum reaction at an end of a beam, if it has been found already and is the shear that is wanted."""
        deck = self.deck
        if self.name != "SF" or deck.problem.kind != "beam" or self.origin is not None:
            return None
        inner = of_joint("V", deck.names[deck.start if sign > 0 else deck.end])
        reaction = Quantity("max", inner.dimension, of=inner)
        if reaction not in self.work or not same(sign * self.work[reaction].value, self.value(sign)):
            return None
        x = self.cover(sign).section.x if self.moving.covers_any_parts else highest(self.peaks(), sign).x
        return reaction if x == (deck.start if sign > 0 else deck.end) else None

    def _record_as_reaction(
        self, extreme: Quantity, reaction: Quantity, sign: int
    ) -> tuple[Value, DeckSection, Sequence[Placed]]:
        work = self.work
        loads: Sequence[Placed]
        if self.moving.covers_any_parts:
            section, loads = self.cover(sign).section, self.cover(sign).loads
        else:
            peak = highest(self.peaks(), sign)
            section, loads = self._section_of(peak, peak.x), self._loads_at(peak, peak.position)
        name = self.deck.name_of(section.x)
        work.let(extreme, work[reaction] if sign > 0 else -work[reaction], reason=f"It is at the support {name}")
        return work.case(extreme.key).keep("section", section.x, LENGTH, f"x_{{{name}}}"), section, loads

    def _record_distance(self, place: Quantity, x: Value) -> Value:
        """From the deck's left end; or, within one member, from the joint that is named first."""
        distance: Term = x
        if self.origin is not None:
            distance = x - self.origin
            if self.origin != self.diagrams.start:
                distance = -distance
        return self.work.let(place, distance, when_used=place not in self.deck.problem.find)

    @property
    def _has_straight_lines(self) -> bool:
        return all(is_straight(piece) for base in self.diagrams.bases for piece in self.deck.lines[base].curve.pieces)

    def _record_cover(self, extreme: Quantity, sign: int) -> tuple[Value, DeckSection, Sequence[Placed]]:
        deck = self.deck
        case = self.work.case(extreme.key)
        cover = self.cover(sign)
        named = next((place for place in deck.names if same(place, cover.section.x)), cover.section.x)
        cover = replace(cover, section=replace(cover.section, x=named))  # A root in decimals may be found twice.
        x = self._worst_section.record(case, cover, sign)
        section = replace(cover.section, x=x.value)
        if self._has_straight_lines and cover.loads and not any(base in case for base in self.diagrams.bases):
            line = record_keys(deck, self._at(section, extreme))
            self._read_line(extreme, line, record_pattern(deck, case, line, self.moving.udl, sign), x)
        else:
            if section.x in self.diagrams.breaks:
                self._worst_section.say_cover(cover, sign)
            self._from_free_body(extreme, section, cover.loads)
        return x, section, cover.loads

    def _record_position(
        self, extreme: Quantity, sign: int, wheel: str | None
    ) -> tuple[Value, DeckSection, Sequence[Placed]]:
        deck = self.deck
        case = self.work.case(extreme.key)
        peaks = [peak for peak in self.peaks() if wheel is None or wheel_over(peak) == wheel]
        if not peaks:
            raise ProblemError(
                f"There is no load {wheel} in the moving load.", "Count its wheels from the left, from 1."
            )
        peak = highest(peaks, sign)
        is_read_from_a_line = deck.problem.kind == "beam" and self._has_straight_lines and not peak.train.is_couple
        is_at_a_joint = peak.x in deck.stations and not peak.is_stationary and wheel is None
        if is_read_from_a_line and is_at_a_joint and self._loads_at(peak, peak.position):
            return self._record_at_joint(extreme, peak)
        if peak.train.turned:
            state(case, "Turn the train round.")
        by_rule = by_simple_span_rule(deck, case, peak) if self.name == "BM" else None
        calculus = ByCalculus(
            self.diagrams, case, peak, self._section_of(peak, peak.x), self._loads_at(peak, peak.position)
        )
        x, position = by_rule or calculus.record()
        section = self._section_of(peak, x.value)
        loads = self._loads_at(peak, position.value)
        if loads and not by_rule:
            say_wheels_off(deck, peak.train, loads)
        if is_read_from_a_line and (not self.diagrams.has_dead_load or (by_rule and peak.train.strip)):
            self._read_line_under(extreme, peak, section, loads, x)
        elif not by_rule and (formula := calculus.value_at(position)) is not None:
            self._draw(extreme, Line(self._at(section, extreme), deck.section_curve(section)), loads)
            self.work.let(extreme, formula, reason=self.work.prose("Put in {} = {}", position.label, position))
        else:
            self._from_free_body(extreme, section, loads)
        is_under_a_wheel = wheel_over(peak) and peak.train.has_several_wheels and peak.is_stationary
        if wheel is None and self.name == "BM" and is_under_a_wheel:
            say_where(deck, peak, x)
            compare_wheels(deck, peaks, peak, sign, by_rule is not None)
        return x, section, loads

    def _record_at_joint(self, extreme: Quantity, peak: Peak) -> tuple[Value, DeckSection, Sequence[Placed]]:
        """Once the section is known, it is the maximum on that section's influence line."""
        deck, work = self.deck, self.work
        x = work.case(extreme.key).keep("section", peak.x, LENGTH, f"x_{{{deck.name_of(peak.x)}}}")
        section = self._section_of(peak, peak.x)
        is_simple_span = deck.simple_span(peak.cell.middle) == (deck.start, deck.end)
        if self.name == "SF" and is_simple_span and peak.x in (deck.start, deck.end) and deck.is_first_time(_AT_AN_END):
            state(work, _AT_AN_END)
        state(work, "The worst section is {}. Use its influence line.", at_or_beside(deck, section))
        line = record_keys(deck, self._at(section, extreme))
        return x, section, record_on_line(deck, self.moving, extreme, line, label_of(extreme))[0]

    def _read_line_under(
        self, extreme: Quantity, peak: Peak, section: DeckSection, loads: Sequence[Placed], x: Value
    ) -> None:
        deck, work = self.deck, self.work
        sided = [
            replace(placed, left=placed.is_left_of(section.x, deck.ordering))
            if edges(placed.load) == (section.x,)
            else placed
            for placed in loads
        ]
        is_brief_done = record_from_reaction(deck, work.case(extreme.key), peak, label_of(extreme))
        with work.only(EXAM, FULL) if is_brief_done else nullcontext():
            if self.name == "BM" and deck.start == 0 and deck.simple_span(section.x) == (deck.start, deck.end):
                work.say("Draw the influence line for the moment at {}, with $z$ = {}.", deck.name_of(x.value), x.label)
            line = record_keys(deck, self._at(section, extreme))
            self._read_line(extreme, line, sided, x)

    def _read_line(self, extreme: Quantity, line: Line, loads: Sequence[Placed], x: Value) -> None:
        deck = self.deck
        self._draw(extreme, line, loads)
        dead = dead_effect(deck, line.quantity)
        live = record_effect(deck, self.work.case(extreme.key), line, loads)
        self.work.let(extreme, live + dead + Number(ZERO, x.inputs))

    def _from_free_body(self, extreme: Quantity, section: DeckSection, loads: Sequence[Placed]) -> None:
        deck = self.deck
        self._draw(extreme, Line(self._at(section, extreme), deck.section_curve(section)), loads)
        formula = record_at_section(deck, self.work.case(extreme.key), section, loads)
        self.work.let(extreme, formula, reason=f"From the forces on one side of {deck.name_of(section.x)}")

    def _draw(self, extreme: Quantity, line: Line, loads: Sequence[Placed]) -> None:
        if loads:
            here = self.deck.label(line.quantity)
            caption = prose("Load position for {}, over the influence line for {}", label_of(extreme), here)
            backdrop = with_resultant(self.deck, self.work.case(extreme.key), line.quantity)
            record_placing(self.deck, line, loads, caption, backdrop)

    def _loads_at(self, peak: Peak, position: Expr) -> list[Placed]:
        """Each stays on the side of the section that it was on throughout the peak's stage."""
        stage = peak.cell.stage
        ordering = self.deck.ordering
        passed = {load.name: load.is_left_of(peak.cell.middle, ordering) for load in peak.train.at(stage.middle)}
        arriving = stage.start != stage.end and peak.position == stage.end
        loads = peak.train.at(position, left=arriving)
        return [replace(load, passed=passed[load.name]) for load in loads if load.name in passed]

    def _section_of(self, peak: Peak, x: Expr) -> DeckSection:
        """One that has run up to the next break is just left of it."""
        ahead = next(place for place in self.diagrams.breaks if self.deck.ordering.less(peak.cell.middle, place))
        return DeckSection(self.name, x, same(x, ahead))
