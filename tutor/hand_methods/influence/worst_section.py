"""The section that has the absolute maximum, under a UDL that may cover any parts."""

from sympy import Expr

from tutor.algebra.exact import tidy
from tutor.hand_methods.influence.diagrams import Diagrams
from tutor.hand_methods.influence.free_body import record_reactions
from tutor.hand_methods.influence.general_section import GeneralSection
from tutor.hand_methods.influence.lines import edges
from tutor.hand_methods.influence.patterns import Cover, Covers
from tutor.hand_methods.influence.span_rules import (
    record_midspan,
)
from tutor.hand_methods.influence.words import state
from tutor.model.units import LENGTH
from tutor.working.prose import prose, series
from tutor.working.recorder import Working
from tutor.working.terms import Value


class WorstSection:
    def __init__(self, diagrams: Diagrams, size: Expr) -> None:
        self.diagrams = diagrams
        self.deck = diagrams.deck
        self.work = diagrams.deck.work
        self.name = diagrams.name
        self.size = size
        self._general_sections: dict[bool, GeneralSection] = {}  # By whether it is left of the hinge.

    def record(self, work: Working, cover: Cover, sign: int) -> Value:
        deck = self.deck
        x = cover.section.x
        name = deck.name_of(x)
        if x in self.diagrams.breaks:
            side = "just left of" if cover.section.left else "just right of"
            if self.name == "BM" or x in (deck.start, deck.end):
                side = "at"
            state(work, f"The worst section is {side} {name}.")
            return work.keep("section", x, LENGTH, f"x_{{{name}}}")
        span = deck.simple_span(x)
        if span and self.name == "BM" and x == tidy(sum(span) / 2) and not self.diagrams.has_dead_load:
            state(work, "The absolute maximum is at midspan, where the influence line has its largest area.")
            return record_midspan(deck, work, *span)
        if self.name == "BM" and deck.problem.kind != "beam" and len(deck.stations) == 3:
            is_left = deck.ordering.less(x, deck.stations[1])
            if is_left not in self._general_sections:
                self._general_sections[is_left] = GeneralSection(deck, is_left)
            if (general := self._general_sections[is_left]).gives(cover, self.size, sign):
                return general.record(work, Covers(self.diagrams, self.size, sign), cover)
        return self._by_trial(work, cover, sign)

    def say_cover(self, cover: Cover, sign: int) -> None:
        parts = [prose("from {} to {}", *map(self.deck.place_name, edges(placed.load))) for placed in cover.loads]
        way = "positive" if sign > 0 else "negative"
        if parts:
            state(
                self.work, f"The influence line for the worst section is {way} {{}}. Put the UDL there.", series(parts)
            )
        else:
            state(self.work, f"The influence line for the worst section has no {way} part. Keep the UDL off.")

    def _by_trial(self, work: Working, cover: Cover, sign: int) -> Value:
        deck = self.deck
        name = deck.name_of(cover.section.x)
        if any(edge not in deck.stations for placed in cover.loads for edge in edges(placed.load)):
            work.say(
                "Guess a section, and load its influence line. Find the peak of the diagram under that load, and take "
                "it as the next guess. The last trial is given here."
            )
        self.say_cover(cover, sign)
        record_reactions(deck, work, deck.balances(cover.section)[0], cover.section.x, cover.loads)
        function = self.diagrams.under(cover.loads).piece_at(cover.section.x).function
        work.show(f'"{self.name}"', function.expression, reason="Near the peak, under that load")
        reason = prose("Section {}, where the derivative {} = 0", name, function.derivative().expression)
        return work.let("section", cover.section.x, LENGTH, label=f"x_{{{name}}}", reason=reason)
