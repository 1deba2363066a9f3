"""Going through what is asked, one influence line at a time."""

from collections.abc import Sequence
from contextlib import nullcontext
from dataclasses import replace
from functools import partial

from sympy import Expr

from tutor.errors import ProblemError
from tutor.hand_methods.influence.absolute import Absolute
from tutor.hand_methods.influence.deck import ALONG, Deck
from tutor.hand_methods.influence.effects import dead_effect, fixed_effect, record_effect
from tutor.hand_methods.influence.envelopes import draw_envelope
from tutor.hand_methods.influence.greatest import extreme_and_place, no_position, record_greatest
from tutor.hand_methods.influence.lines import Placed
from tutor.hand_methods.influence.ordinates import record_line, record_ordinate
from tutor.hand_methods.influence.panel_maxima import is_over_panels, record_over_panels, rivals
from tutor.hand_methods.influence.quoting import quote, solved_apart
from tutor.hand_methods.influence.required_position import compared, record_stop
from tutor.hand_methods.influence.surveys import LineSurvey
from tutor.hand_methods.influence.tables import table_places
from tutor.hand_methods.influence.whole_line import whole_line
from tutor.hand_methods.influence.words import as_title, in_words, state
from tutor.model.moving import POSITION, Moving
from tutor.model.quantities import EXTREMES, Quantity
from tutor.model.units import FORCE
from tutor.working.detail import FULL
from tutor.working.terms import Term

_READING = "Multiply each load by the ordinate under it, a UDL by the area, and a couple by the slope."


class WantedEffects:
    """Each quantity that is asked for, with the line, the fixed loads and the rolling load that it needs."""

    def __init__(self, deck: Deck) -> None:
        self.deck = deck
        self.work = deck.work
        self.moving = deck.problem.options.moving
        self._absolutes: dict[Quantity, Absolute] = {}
        self._surveys: dict[Quantity, LineSurvey] = {}
        self._placings: dict[Quantity, Sequence[Placed]] = {}  # The loads that give each extreme.

    def absolute(self, inner: Quantity) -> Absolute:
        assert self.moving is not None
        inner = Quantity("BM" if inner.name == "BM_under" else inner.name, end=inner.end)
        if inner not in self._absolutes:
            self._absolutes[inner] = Absolute(self.deck, self.moving, inner)
        return self._absolutes[inner]

    def answer(self, typed: Sequence[Quantity]) -> None:
        asked = [self.deck.restated(quantity) for quantity in typed]
        for quantity in asked:
            self._require_possible(quantity)
        multiples = {quantity: found for quantity in asked if (found := self._as_multiple(quantity, asked))}
        over_panels = [quantity for quantity in asked if is_over_panels(self.deck, quantity)]
        compared_with = [rival for quantity in over_panels for _, rival in rivals(self.deck, quantity) if rival]
        self._record_lines([*(multiples[each][0] if each in multiples else each for each in asked), *compared_with])
        for quantity in over_panels:
            record_over_panels(self.deck, quantity)
        for quantity, (extreme, factor) in multiples.items():
            self._record_multiple(quantity, extreme, factor)
        if self.moving and self.moving.when:
            loads = record_stop(self.deck, self.moving)
            for quantity in dict.fromkeys(asked):
                if quantity.of is None and quantity != POSITION:
                    self._where_it_stands(quantity, loads)
        without_lines = [quantity for quantity in asked if not self.deck.has_line(_inner(quantity))]
        if self.moving:
            self._record_absolute_extremes(without_lines)
        elif without_lines:
            self._solve_apart(without_lines)
        for quantity, restated in zip(typed, asked, strict=True):
            self._give_answer(quantity, restated)

    def _record_lines(self, asked: list[Quantity]) -> None:
        """Each line is followed by all that is read from it."""
        deck = self.deck
        in_condition = compared(self.moving) if self.moving else []
        lined = [inner for inner in map(_inner, asked) if deck.has_line(inner)]
        deck.wanted = list(dict.fromkeys([*in_condition, *lined]))
        deck.asked_whole = {_inner(quantity) for quantity in asked if quantity.name == "IL" and quantity.at is None}
        for inner in deck.wanted:
            with self.work.only(FULL) if deck.is_by_table else nullcontext():
                record_line(deck, inner, inner in deck.asked_whole)
                for quantity in asked:
                    if _inner(quantity) == inner:
                        for part in self._parts_of(quantity):
                            self._from_line(part, tabulated=part is not quantity)
            if inner.name == "F" and deck.has_loaded_panels:
                self._say_if_it_reverses(inner)
        if deck.is_by_table:
            deck.record_table()

    def _say_if_it_reverses(self, force: Quantity) -> None:
        """Once both extremes of the force in a member are known."""
        work = self.work
        greatest, least = (work.get(Quantity(name, force.dimension, of=force)) for name in ("max", "min"))
        if greatest is None or least is None:
            return
        signs = [self.deck.ordering.known_sign(extreme.value) for extreme in (greatest, least)]
        pull, push = (greatest.value, FORCE), (-least.value, FORCE)
        if signs == [1, -1]:
            text = "The stress in {} reverses. Design it for {} in tension and {} in compression."
            state(work, text, str(force.end), pull, push)
        elif signs[0] == 1 and signs[1] is not None:
            state(work, "There is no reversal of stress in {}. Design it for {} in tension.", str(force.end), pull)
        elif signs[1] == -1 and signs[0] is not None:
            state(work, "There is no reversal of stress in {}. Design it for {} in compression.", str(force.end), push)

    def _as_multiple(self, quantity: Quantity, asked: list[Quantity]) -> tuple[Quantity, Term] | None:
        """An extreme that follows from another, so that it needs no line of its own."""
        inner = _inner(quantity)
        only_extremes = all(other.name in ("max", "min") for other in asked if _inner(other) == inner)
        if self.moving is None or not only_extremes or (found := self.deck.multiple_of(inner)) is None:
            return None
        base, factor = found
        return Quantity(quantity.name, base.dimension, of=base), factor

    def _record_multiple(self, quantity: Quantity, extreme: Quantity, factor: Term) -> None:
        deck, work = self.deck, self.work
        inner = _inner(quantity)
        work.step(as_title(in_words(deck, quantity)), deck.reading(inner))
        value = work.let(quantity, work[extreme] * factor, label=deck.label(inner, quantity.name))
        work.confirm(value, partial(deck.solved, inner, self._placings[extreme]))

    def _give_answer(self, typed: Quantity, restated: Quantity) -> None:
        work = self.work
        whole = None
        if restated.name == "IL" and restated.at is None:
            whole = whole_line(self.deck, self.deck.line(_inner(restated)), in_words(self.deck, _inner(restated)))
        for part in self._parts_of(restated):
            if part not in work:
                raise no_position(typed)
            if part is restated and typed not in work:
                self._rename(restated, typed)
            self.deck.require_possible(part, work[part].value)
            sense = None if part == POSITION else self.deck.meaning(typed)[1]
            work.answer(typed if part is restated else part, words=self._words(typed, work[part].value), sense=sense)
            work.answers[-1] = replace(work.answers[-1], part_of=whole)

    def _words(self, quantity: Quantity, value: Expr) -> str:
        deck = self.deck
        if quantity.name == "IL":
            return "influence ordinate"
        if quantity == POSITION:
            return "position of the left end of the load"
        if self.moving is None and not deck.has_line(quantity):
            return deck.meaning(quantity)[0]
        sign = None if quantity.name.startswith("arg") else deck.ordering.known_sign(value)
        return in_words(deck, quantity, sign)

    def _rename(self, restated: Quantity, typed: Quantity) -> None:
        """The value, and its check, under the name that was asked for."""
        work = self.work
        check = next(comparison for comparison in work.comparisons if comparison.name == restated.key)
        work.confirm(work.let(typed, work[restated]), check.expected)

    def _parts_of(self, quantity: Quantity) -> list[Quantity]:
        """A whole line is answered by its ordinates."""
        if quantity.name != "IL" or quantity.at is not None or quantity.of is None:
            return [quantity]
        return [replace(quantity, at=x, text="") for x in table_places(self.deck.line(quantity.of))]

    def _require_possible(self, quantity: Quantity) -> None:
        inner = _inner(quantity)
        moving = self.moving
        roams = inner.name == "BM_under" or (inner.name in ALONG and inner.at is None and inner.joint is None)
        roams = roams and not self.deck.has_line(inner)  # The shear in a panel is the same all along it.
        if inner.name == "BM_under" and not (moving and moving.wheels and quantity.name in EXTREMES):
            raise ProblemError(f"'{quantity}' needs a train of loads in 'moving'.", f"Ask for max({inner.key}).")
        if inner == POSITION and not (moving and moving.when and quantity.of is None):
            raise ProblemError(f"'{quantity}' needs a condition.", "Add one to 'moving', such as 'when: V_A = 2V_B'.")
        is_absolute = roams and quantity.name in EXTREMES and self.deck.finds_absolute_maxima
        is_of_fixed_loads = roams and quantity.name in EXTREMES and not moving and self.deck.problem.kind != "truss"
        if inner == POSITION or is_absolute or is_of_fixed_loads or is_over_panels(self.deck, quantity):
            return
        for wanted in (inner, *(compared(moving) if moving else ())):
            if (moving or quantity.name == "IL") and not self.deck.has_line(wanted):
                raise no_line(wanted, self.deck.problem.kind)
        if moving and not moving.when and quantity.of is None:
            raise ProblemError(
                f"'{quantity}' changes as the load moves.",
                f"Ask for max({quantity}) or min({quantity}), or stop the load with 'when: position = 3' in 'moving'.",
            )
        if not moving and quantity.name in EXTREMES and self.deck.has_line(inner):
            raise ProblemError(f"'{quantity}' needs a load that moves.", "Add one, as in 'moving: {loads: [100]}'.")

    def _from_line(self, quantity: Quantity, tabulated: bool) -> None:
        deck = self.deck
        work = self.work
        if quantity in work:
            return
        if quantity.name == "IL":
            record_ordinate(deck, quantity, tabulated)
        elif self.moving is None:
            if deck.is_first_time(_READING):
                state(work, _READING)
            value = work.let(quantity, fixed_effect(deck, quantity), label=deck.label(quantity))
            work.confirm(value, partial(deck.solved, quantity, ()))
        elif quantity.name in EXTREMES and extreme_and_place(quantity)[0] not in work:
            inner = _inner(quantity)
            survey = self._surveys.setdefault(inner, LineSurvey(deck, self.moving, inner))
            self._placings[extreme_and_place(quantity)[0]] = record_greatest(deck, self.moving, quantity, survey)

    def _where_it_stands(self, quantity: Quantity, loads: Sequence[Placed]) -> None:
        deck = self.deck
        work = self.work
        if (section := deck.section(quantity)) and not compared(self.moving or Moving()):
            loads = [replace(placed, left=not section.left) for placed in loads]  # As for a fixed load.
        dead = dead_effect(deck, quantity)
        work.heading("{}, with the load in this position", deck.label(quantity))
        live = record_effect(deck, work.case(quantity.key), deck.lines[quantity], loads)
        work.confirm(work.let(quantity, live + dead, label=deck.label(quantity)), partial(deck.solved, quantity, loads))

    def _solve_apart(self, asked: list[Quantity]) -> None:
        work = self.work
        solution = solved_apart(self.deck, self.deck.problem.subject, *dict.fromkeys(asked))
        work.step("The other values", "These have no influence line. Find them directly ({}).", solution.method_title)
        labels = quote(self.deck, solution, for_other_loads=False)
        for answer in solution.answers:
            if answer.quantity not in work:
                work.keep(answer.quantity, answer.value.value, label=labels[answer.quantity.key])

    def _record_absolute_extremes(self, asked: list[Quantity]) -> None:
        work = self.work
        for quantity in asked:
            if quantity.of is not None and extreme_and_place(quantity)[0] not in work:
                self.absolute(quantity.of).record(quantity)
        work.follow_up(self._draw_envelopes)

    def _draw_envelopes(self) -> None:
        drawn = [absolute for inner, absolute in self._absolutes.items() if absolute.found and inner.end is None]
        if drawn:
            self.work.step("Envelopes", "An envelope shows the maximum at every section.")
        for absolute in drawn:
            draw = partial(draw_envelope, absolute.diagrams, absolute.moving, absolute.found)
            self.work.figure(f"Envelope of the {ALONG[absolute.name]}", draw)


def no_line(quantity: Quantity, kind: str) -> ProblemError:
    example = "max(BM_BC@3)" if kind == "frame" else "max(BM@3)"
    return ProblemError(
        f"There is no influence line for {quantity.key} here.",
        f"Ask for a reaction, a member's force, or a value at one section, such as {example}.",
    )


def _inner(quantity: Quantity) -> Quantity:
    return quantity.of or quantity
