"""Going through what is asked, one influence line at a time."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from tutor.errors import ProblemError
from tutor.hand_methods.influence.absolute import Absolute
from tutor.hand_methods.influence.deck import ALONG, Deck
from tutor.hand_methods.influence.effects import dead_effect, fixed_effect, quote, record_effect, solved_apart
from tutor.hand_methods.influence.greatest import extreme_and_place, no_position, record_greatest
from tutor.hand_methods.influence.lines import Placed
from tutor.hand_methods.influence.ordinates import record_line, record_ordinate, table_places
from tutor.hand_methods.influence.required_position import compared, record_stop
from tutor.hand_methods.influence.surveys import LineSurvey
from tutor.model.moving import POSITION, Moving
from tutor.model.quantities import EXTREMES, Quantity
from tutor.sketch.shapes import Sketch
from tutor.working.naming import label_of, words_for


class WantedEffects:
    def __init__(self, deck: Deck) -> None:
        self.deck, self.work = deck, deck.work
        self.moving = deck.problem.options.moving
        self._absolutes: dict[Quantity, Absolute] = {}
        self._surveys: dict[Quantity, LineSurvey] = {}

    def absolute(self, inner: Quantity) -> Absolute:
        assert self.moving is not None
        inner = Quantity("BM" if inner.name == "BM_under" else inner.name, end=inner.end)
        if inner not in self._absolutes:
            self._absolutes[inner] = Absolute(self.deck, self.moving, inner)
        return self._absolutes[inner]

    def answer(self, typed: Sequence[Quantity]) -> None:
        deck, work, moving = self.deck, self.work, self.moving
        asked = [deck.restated(quantity) for quantity in typed]
        for quantity in asked:
            self._require_possible(quantity)
        lined = [inner for inner in map(_inner, asked) if deck.has_line(inner)]
        deck.wanted = list(dict.fromkeys([*(compared(moving) if moving else ()), *lined]))
        for inner in deck.wanted:
            record_line(deck, inner)
            for quantity in (quantity for quantity in asked if _inner(quantity) == inner):
                for each in self._parts_of(quantity):
                    self._from_line(each, tabulated=each is not quantity)
        if moving and moving.when:
            loads = record_stop(deck, moving)
            for quantity in dict.fromkeys(each for each in asked if each.of is None and each != POSITION):
                self._where_it_stands(quantity, loads)
        self._without_lines([quantity for quantity in asked if not deck.has_line(_inner(quantity))])
        for quantity, restated in zip(typed, asked, strict=True):
            for each in self._parts_of(restated):
                if each not in work:
                    raise no_position(quantity)
                if each is restated and quantity not in work:
                    self._rename(restated, quantity)
                deck.require_possible(each, work[each].value)
                words, sense = ("", None) if each == POSITION else deck.meaning(quantity)
                if (inner := _inner(each)).name == "BM_under":
                    words = words_for(each).replace("that load", f"load {inner.index}")
                work.answer(quantity if each is restated else each, words=words, sense=sense)

    def _rename(self, restated: Quantity, typed: Quantity) -> None:
        """The value, and its check, under the name that was asked for."""
        work = self.work
        check = next(each for each in work.comparisons if each.name == restated.key)
        work.confirm(work.let(typed, work[restated]), check.expected)

    def _parts_of(self, quantity: Quantity) -> list[Quantity]:
        """A whole line is answered by its ordinates."""
        if quantity.name != "IL" or quantity.at is not None or quantity.of is None:
            return [quantity]
        return [replace(quantity, at=x, text="") for x in table_places(self.deck.line(quantity.of))]

    def _require_possible(self, quantity: Quantity) -> None:
        inner, moving = _inner(quantity), self.moving
        roams = inner.name == "BM_under" or (inner.name in ALONG and inner.at is None and inner.joint is None)
        if inner.name == "BM_under" and not (moving and moving.wheels and quantity.name in EXTREMES):
            raise ProblemError(f"'{quantity}' needs a train of loads in 'moving'.", f"Ask for max({inner.key}).")
        if inner == POSITION and not (moving and moving.when and quantity.of is None):
            raise ProblemError(f"'{quantity}' needs a condition.", "Add one to 'moving', such as 'when: V_A = 2V_B'.")
        if inner == POSITION or (roams and quantity.name in EXTREMES and self.deck.problem.kind != "truss"):
            return
        for each in (inner, *(compared(moving) if moving else ())):
            if (moving or quantity.name == "IL") and not self.deck.has_line(each):
                raise no_line(each)
        if moving and not moving.when and quantity.of is None:
            raise ProblemError(
                f"'{quantity}' changes as the load moves.",
                f"Ask for max({quantity}) or min({quantity}), or stop the load with 'when: position = 3' in 'moving'.",
            )
        if not moving and quantity.name in EXTREMES and self.deck.has_line(inner):
            raise ProblemError(f"'{quantity}' needs a load that moves.", "Add one, as in 'moving: {loads: [100]}'.")

    def _from_line(self, quantity: Quantity, tabulated: bool) -> None:
        deck, work = self.deck, self.work
        if quantity in work:
            return
        if quantity.name == "IL":
            record_ordinate(deck, quantity, tabulated)
        elif self.moving is None:
            work.say("Multiply each force by its ordinate, each spread load by its area, and each couple by its slope.")
            work.confirm(work.let(quantity, fixed_effect(deck, quantity)), partial(deck.solved, quantity, ()))
        elif quantity.name in EXTREMES and extreme_and_place(quantity)[0] not in work:
            inner = _inner(quantity)
            survey = self._surveys.setdefault(inner, LineSurvey(deck, self.moving, inner))
            record_greatest(deck, self.moving, quantity, survey)

    def _where_it_stands(self, quantity: Quantity, loads: Sequence[Placed]) -> None:
        deck, work = self.deck, self.work
        if (section := deck.section(quantity)) and not compared(self.moving or Moving()):
            loads = [replace(each, left=not section.left) for each in loads]  # As for a fixed load.
        dead = dead_effect(deck, quantity)
        work.heading("{}, with the load there", label_of(quantity))
        live = record_effect(work.case(quantity.key), deck.lines[quantity], loads)
        work.confirm(work.let(quantity, live + dead), partial(deck.solved, quantity, loads))

    def _without_lines(self, asked: list[Quantity]) -> None:
        deck, work = self.deck, self.work
        if self.moving is None and asked:
            solution = solved_apart(deck, deck.problem.subject, *dict.fromkeys(asked))
            work.step("The other values", f"These have no influence line, so use {solution.method_title.lower()}.")
            quote(work, solution)
            for answer in (each for each in solution.answers if each.quantity not in work):
                work.keep(answer.quantity, answer.value.value, label=answer.value.label)
        if self.moving is None:
            return
        for quantity in asked:
            if quantity.of is not None and extreme_and_place(quantity)[0] not in work:
                self.absolute(quantity.of).record(quantity)
        drawn = [each for inner, each in self._absolutes.items() if each.found and inner.end is None]
        if drawn:
            work.step("Envelopes", "Each section has its own worst positions. Together they give these outlines.")
        for each in drawn:
            work.figure(f"Envelope of the {ALONG[each.name]}", partial(_draw_envelope, each))


def no_line(quantity: Quantity) -> ProblemError:
    return ProblemError(
        f"There is no influence line for {quantity.key} here.",
        "Ask for a reaction, a member's force, or a value at one section, such as max(BM@3).",
    )


def _inner(quantity: Quantity) -> Quantity:
    return quantity.of or quantity


def _draw_envelope(absolute: Absolute) -> Sketch:
    from tutor.hand_methods.influence.envelopes import draw_envelope

    return draw_envelope(absolute.diagrams, absolute.moving, absolute.found)
