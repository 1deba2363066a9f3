"""The absolute maximum: which section, which position, and the value there."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from sympy import Expr

from tutor.algebra.curves import Spot
from tutor.algebra.exact import X, same, substitute, tidy, total
from tutor.errors import ProblemError
from tutor.hand_methods.influence.deck import ALONG, Deck, DeckSection
from tutor.hand_methods.influence.diagrams import Cell, Diagrams
from tutor.hand_methods.influence.effects import record_placing
from tutor.hand_methods.influence.free_body import record_at_section
from tutor.hand_methods.influence.greatest import extreme_and_place, record_root
from tutor.hand_methods.influence.lines import Line, Placed, edges
from tutor.hand_methods.influence.patterns import Cover, Covers
from tutor.hand_methods.influence.peaks import Peak, along, edge_peaks, highest, inner_peaks
from tutor.hand_methods.influence.rolling import in_s
from tutor.hand_methods.influence.surveys import AbsoluteSurvey
from tutor.hand_methods.influence.trains import S, Train, trains_of
from tutor.mechanics.span_loads import Force
from tutor.model.moving import Moving
from tutor.model.quantities import Quantity
from tutor.model.units import FORCE, LENGTH
from tutor.working.naming import label_of
from tutor.working.prose import prose, series
from tutor.working.recorder import Working
from tutor.working.terms import Number, Term, Value, add_up, given, term


class Absolute:
    """For BM, SF or N along the whole deck, or along one member of a beam."""

    def __init__(self, deck: Deck, moving: Moving, along_deck: Quantity) -> None:
        self.deck, self.work, self.moving, self.name = deck, deck.work, moving, along_deck.name
        ends = [deck.problem.subject.places[joint].x for joint in along_deck.end or ()]
        self.diagrams = Diagrams(deck, self.name, *(deck.ordering.sorted(ends) or (deck.start, deck.end)))
        self.origin = ends[0] if ends else None
        self.survey = AbsoluteSurvey(deck, moving, self.name, ends)
        self.found: list[Spot] = []
        self._peaks: list[Peak] = []
        self._covers: dict[int, Cover] = {}

    def peaks(self) -> list[Peak]:
        deck = self.deck
        for train in () if self._peaks else trains_of(self.moving, deck.start, deck.end, deck.ordering):
            cells = list(self.diagrams.cells(train))
            self._peaks += [
                *edge_peaks(train, cells, self.name == "BM" and train.strip is not None),
                *inner_peaks(train, cells),
            ]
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
        extreme, place, sign = extreme_and_place(asked)
        deck, work, case = self.deck, self.work, self.work.case(extreme.key)
        assert extreme.of is not None
        what = f"{'Greatest' if sign > 0 else 'Least'} {ALONG[self.name]}"
        if wheel := extreme.of.index:
            work.step(f"{what} under load {wheel}")
        else:
            work.step(f"{what} anywhere" + f" in {extreme.of.end}" * bool(extreme.of.end))
        x, section, loads = self._cover(case, sign) if self.moving.covers_any_parts else self._stand(case, sign, wheel)
        here = Quantity(self.name, extreme.dimension, at=section.x, left=section.left)
        line = Line(here, deck.section_curve(section))
        if loads:
            caption = prose("The position for {}, over the line for {}", label_of(extreme), label_of(here))
            record_placing(deck, line, loads, caption)
        value = work.let(extreme, record_at_section(deck, case, section, loads))
        work.confirm(value, lambda: deck.solved(here, loads))
        work.survey(value, partial(self.survey.of_value, sign, wheel))
        measured: Term = x if self.origin is None else x - self.origin
        backward = self.origin is not None and self.origin != self.diagrams.start
        at = work.let(place, -measured if backward else measured, when_used=place not in deck.problem.find)
        work.survey(at, partial(self.survey.of_section, sign, value.value))
        self.found += [] if wheel else [Spot(section.x, value.value)]

    def _cover(self, work: Working, sign: int) -> tuple[Value, DeckSection, Sequence[Placed]]:
        cover = self.cover(sign)
        section, loads = cover.section, cover.loads
        way = "positive" if sign > 0 else "negative"
        work.say(f"For any one section, the load covers the parts where its line is {way}.")
        if loads:
            parts = series([prose("from $x$ = {} to {}", *edges(each.load)) for each in loads])
            work.say("The worst section is the one loaded {}.", parts)
        if section.x in self.diagrams.breaks:
            work.say("It is at {}.", self.deck.place_name(section.x))
            return work.keep("section", section.x, LENGTH, "x"), section, loads
        function = self.diagrams.under(loads).piece_at(section.x).function
        work.show(f'"{self.name}"', function.expression, reason="Near it, under that load")
        reason = prose("Its derivative is zero, {} = 0", function.derivative().expression)
        x = work.let("section", section.x, LENGTH, label="x", reason=reason)
        return x, replace(section, x=x.value), loads

    def _stand(self, work: Working, sign: int, wheel: str | None) -> tuple[Value, DeckSection, Sequence[Placed]]:
        peaks = [peak for peak in self.peaks() if wheel is None or _wheel_over(peak) == wheel]
        if not peaks:
            raise ProblemError(
                f"There is no load {wheel} in the moving load.", "Count its wheels from the left, from 1."
            )
        peak = highest(peaks, sign)
        if wheel is None and _wheel_over(peak) and self.name == "BM" and peak.train.loads[1:] and peak.is_stationary:
            self._compare_wheels(peak, sign)
        if peak.train.turned:
            work.say("The train is turned round for this.")
        x, position = self._evenly(work, peak) or self._by_calculus(work, peak)
        stage, middle = peak.cell.stage, peak.cell.middle
        names = {each.name: each.is_left_of(middle, self.deck.ordering) for each in peak.train.at(stage.middle)}
        left = stage.start != stage.end and peak.position == stage.end
        loads = [replace(e, passed=names[e.name]) for e in peak.train.at(position.value, left) if e.name in names]
        return x, DeckSection(self.name, x.value, same(x.value, self._break_ahead(peak))), loads

    def _break_ahead(self, peak: Peak) -> Expr:
        """A section that has run up to it is just left of it."""
        return next(place for place in self.diagrams.breaks if self.deck.ordering.less(peak.cell.middle, place))

    def _compare_wheels(self, best: Peak, sign: int) -> None:
        work, rows = self.work, []
        by_rule = self.deck.simple_span(best.x) is not None and not self.diagrams.fixed
        for number, size in enumerate(self.moving.wheels, start=1):
            peak = highest([peak for peak in self.peaks() if _wheel_over(peak) == str(number)], sign)
            resultant = _resultant(peak) if by_rule else ()
            verdict = "governs" if str(number) == _wheel_over(best) else "ties" * same(peak.value, best.value)
            rows.append([work.prose(f"{number} ({{}})", (size, FORCE)), *resultant, peak.x, peak.value, verdict])
        work.say("The moment peaks under a load. Find the best that each can do, as is shown for the one that governs.")
        work.table(["Under load", *["Resultant $R$", "Distance $d$"] * by_rule, "At $x$", "Moment", ""], rows)

    def _evenly(self, work: Working, peak: Peak) -> tuple[Value, Value] | None:
        """The rule for a simple span, wherever it gives the right place."""
        train, ordering = peak.train, self.deck.ordering
        span = self.deck.simple_span(peak.x) if self.name == "BM" and peak.is_stationary else None
        if span is None:
            return None
        centre = tidy((span[0] + span[1]) / 2)
        if train.strip and same(peak.x, centre) and same(peak.position + train.strip.end / 2, centre):
            work.say("The moment is greatest at midspan, with the load placed centrally.")
            x = work.let("section", centre, LENGTH, label="x", reason="Midspan")
            return x, work.let(
                "position", x - term(train.strip.end) / 2, LENGTH, label="s", reason="Left end of the load"
            )
        on_deck = [each.load for each in train.at(peak.position) if isinstance(each.load, Force)]
        if not on_deck or not _wheel_over(peak):
            return None
        weight, offset = add_up(load.size for load in on_deck), tidy(peak.x - peak.position)
        turning = add_up(term(load.size) * term(load.at - on_deck[0].at) for load in on_deck)
        if not same(peak.x + on_deck[0].at + (turning / weight).value, 2 * centre):
            return None
        if not on_deck[1:]:
            work.say("The moment is greatest under the load, when that is at midspan.")
            x = work.let("section", centre, LENGTH, label="x", reason="Midspan")
            return x, work.keep("position", x - offset, LENGTH, "s")
        work.say(
            f"The moment under load {_wheel_over(peak)} is greatest when it and the resultant of the loads on the beam "
            "stand equally far from midspan, on opposite sides."
        )
        R = work.let("resultant", weight, FORCE, label="R")
        arm = work.let(
            "centroid", turning / R, LENGTH, label="x_R", reason="Resultant, from the first load on the beam"
        )
        ahead = ordering.sample(peak.x - centre) > 0
        own = term(peak.x - on_deck[0].at)
        d = work.let(
            "gap", own - arm if ahead else arm - own, LENGTH, label="d", reason=f"From it to load {_wheel_over(peak)}"
        )
        start, (L,) = term(span[0]), given(L=span[1] - span[0])
        x = work.let("section", start + L / 2 + (d / 2 if ahead else -d / 2), LENGTH, label="x", reason="The section")
        return x, work.keep("position", x - offset, LENGTH, "s")

    def _by_calculus(self, work: Working, peak: Peak) -> tuple[Value, Value]:
        cell, edge, label = peak.cell, peak.edge, f'"{self.name}"'
        work.say(self._whereabouts(peak))
        if not peak.is_stationary:
            if self.moving.couple is not None and cell.stage.start != cell.stage.end:
                self._record_reactions(work, cell)
                work.show(label, tidy(cell.equation), reason="From the forces left of a section at $x$")
            work.say("It governs when {}.", self._stopped(peak.train, peak))
            position = work.keep("position", peak.position, LENGTH, "s")
            if edge is None:
                work.show(label, substitute(cell.equation, {S: peak.position}), reason="Then, near the section")
        else:
            self._record_reactions(work, cell)
            if edge is None:
                work.show(label, tidy(cell.equation), reason="From the forces left of a section at $x$")
                work.say(
                    "Both derivatives are zero: {} = 0 and {} = 0.", *(tidy(cell.equation.diff(v)) for v in (X, S))
                )
                position = work.let("position", peak.position, LENGTH, label="s")
            else:
                work.show(
                    label,
                    in_s(function := along(cell, edge, self.deck.ordering)),
                    reason="From the forces left of the section",
                )
                position = record_root(work, function.derivative(), peak.position, "Its derivative is zero", ())
        if edge is None:
            slope = substitute(cell.equation.diff(X), {S: peak.position})
            return work.let(
                "section", peak.x, LENGTH, label="x", reason=prose("The section, from {} = 0", slope)
            ), position
        formula = Number(edge).where({S: position})
        record = work.let if peak.is_stationary and S in edge.free_symbols else work.keep
        return record("section", formula, LENGTH, label="x"), position

    def _record_reactions(self, work: Working, cell: Cell) -> None:
        is_couple = self.moving.couple is not None
        what = "the couple" if is_couple else "the load's left end"
        work.say(f"Let {what} be at $x = s$, between {{}} and {{}}.", cell.stage.start, cell.stage.end)
        reason = "The couple times the slope of its influence line" if is_couple else "From its influence line"
        for reaction, value in cell.reactions:
            work.show(label_of(reaction), tidy(value), reason=reason)

    def _whereabouts(self, peak: Peak) -> str:
        wheel = _wheel_over(peak)
        lead = "An extreme lies at a support, under a load, or where the diagram is level. Comparing these, it is "
        if peak.edge is None:
            return lead + "at a level point."
        if peak.x in self.deck.stations or S not in peak.edge.free_symbols:
            is_left = same(peak.x, self._break_ahead(peak))
            side = "at" if self.name == "BM" else "just left of" if is_left else "just right of"
            return lead + f"{side} {self.deck.place_name(peak.x)}."
        return lead + (f"under load {wheel}." if wheel and peak.train.loads[1:] else "at the moving load.")

    def _stopped(self, train: Train, peak: Peak) -> str:
        for index, offset in enumerate(train.offsets):
            if (place := tidy(peak.position + offset)) in self.diagrams.breaks:
                what = f"the {('left', 'right')[index]} end of the load" if train.strip else "the load"
                what = f"load {train.loads[index].name}" if train.loads[1:] else what
                return f"{what} reaches {self.deck.place_name(place)}"
        return "the moving load is off the span"


def _resultant(peak: Peak) -> tuple[Expr, Expr]:
    """Of the wheels that are on the deck: its size, and its distance from the section."""
    wheels = [each.load for each in peak.train.at(peak.position) if isinstance(each.load, Force)]
    size = total(wheel.size for wheel in wheels)
    distance = tidy(total(wheel.size * (wheel.at - peak.x) for wheel in wheels) / size)
    return size, -distance if peak.train.ordering.sample(distance) < 0 else distance


def _wheel_over(peak: Peak) -> str | None:
    """The number of the wheel that stands on the section."""
    if peak.edge is None:
        return None
    wheels = (each for each in peak.train.loads if isinstance(each.load, Force))
    return next((each.name for each in wheels if peak.edge - S == edges(each.load)[0]), None)
