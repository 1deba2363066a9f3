"""The absolute maximum: which section, which position, and the value there."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from sympy import Expr

from tutor.algebra.curves import Spot
from tutor.algebra.exact import X, same, substitute, tidy, total
from tutor.errors import ProblemError
from tutor.hand_methods.influence.deck import ALONG, Deck, DeckSection
from tutor.hand_methods.influence.diagrams import DiagramCell, Diagrams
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
        wheel = extreme.of.index
        case = self.work.case(extreme.key)
        self.work.step(self._title(extreme.of, sign))
        if self.moving.covers_any_parts:
            x, section, loads = self._record_cover(case, sign)
        else:
            x, section, loads = self._record_position(case, sign, wheel)
        value = self._record_value(case, extreme, section, loads)
        self.work.survey(value, partial(self.survey.of_value, sign, wheel))
        distance = self._record_distance(place, x)
        self.work.survey(distance, partial(self.survey.of_section, sign, value.value))
        if not wheel:
            self.found.append(Spot(section.x, value.value))

    def _title(self, inner: Quantity, sign: int) -> str:
        what = f"{'Greatest' if sign > 0 else 'Least'} {ALONG[self.name]}"
        if inner.index:
            return f"{what} under load {inner.index}"
        if inner.end:
            return f"{what} anywhere in {inner.end}"
        return f"{what} anywhere"

    def _record_value(self, case: Working, extreme: Quantity, section: DeckSection, loads: Sequence[Placed]) -> Value:
        deck = self.deck
        here = Quantity(self.name, extreme.dimension, at=section.x, left=section.left)
        line = Line(here, deck.section_curve(section))
        if loads:
            caption = prose("The position for {}, over the line for {}", label_of(extreme), label_of(here))
            record_placing(deck, line, loads, caption)
        value = self.work.let(extreme, record_at_section(deck, case, section, loads))
        self.work.confirm(value, lambda: deck.solved(here, loads))
        return value

    def _record_distance(self, place: Quantity, x: Value) -> Value:
        """From the deck's left end; or, within one member, from the joint that is named first."""
        distance: Term = x
        if self.origin is not None:
            distance = x - self.origin
            if self.origin != self.diagrams.start:
                distance = -distance
        return self.work.let(place, distance, when_used=place not in self.deck.problem.find)

    def _record_cover(self, work: Working, sign: int) -> tuple[Value, DeckSection, Sequence[Placed]]:
        cover = self.cover(sign)
        section = cover.section
        loads = cover.loads
        way = "positive" if sign > 0 else "negative"
        work.say(f"For any one section, the load covers the parts where its line is {way}.")
        if loads:
            parts = series([prose("from $x$ = {} to {}", *edges(placed.load)) for placed in loads])
            work.say("The worst section is the one loaded {}.", parts)
        if section.x in self.diagrams.breaks:
            work.say("It is at {}.", self.deck.place_name(section.x))
            return work.keep("section", section.x, LENGTH, "x"), section, loads
        function = self.diagrams.under(loads).piece_at(section.x).function
        work.show(f'"{self.name}"', function.expression, reason="Near it, under that load")
        reason = prose("Its derivative is zero, {} = 0", function.derivative().expression)
        x = work.let("section", section.x, LENGTH, label="x", reason=reason)
        return x, replace(section, x=x.value), loads

    def _record_position(
        self, work: Working, sign: int, wheel: str | None
    ) -> tuple[Value, DeckSection, Sequence[Placed]]:
        peaks = [peak for peak in self.peaks() if wheel is None or _wheel_over(peak) == wheel]
        if not peaks:
            raise ProblemError(
                f"There is no load {wheel} in the moving load.", "Count its wheels from the left, from 1."
            )
        peak = highest(peaks, sign)
        is_under_a_wheel = _wheel_over(peak) and peak.train.has_several_wheels and peak.is_stationary
        if wheel is None and self.name == "BM" and is_under_a_wheel:
            self._compare_wheels(peak, sign)
        if peak.train.turned:
            work.say("The train is turned round for this.")
        x, position = self._by_simple_span_rule(work, peak) or self._by_calculus(work, peak)
        section = DeckSection(self.name, x.value, same(x.value, self._break_ahead(peak)))
        return x, section, self._loads_at(peak, position.value)

    def _loads_at(self, peak: Peak, position: Expr) -> list[Placed]:
        """Each stays on the side of the section that it was on throughout the peak's stage."""
        stage = peak.cell.stage
        ordering = self.deck.ordering
        passed = {load.name: load.is_left_of(peak.cell.middle, ordering) for load in peak.train.at(stage.middle)}
        arriving = stage.start != stage.end and peak.position == stage.end
        loads = peak.train.at(position, left=arriving)
        return [replace(load, passed=passed[load.name]) for load in loads if load.name in passed]

    def _break_ahead(self, peak: Peak) -> Expr:
        """A section that has run up to it is just left of it."""
        return next(place for place in self.diagrams.breaks if self.deck.ordering.less(peak.cell.middle, place))

    def _compare_wheels(self, best: Peak, sign: int) -> None:
        work = self.work
        by_rule = self.deck.simple_span(best.x) is not None and not self.diagrams.fixed
        rows = []
        for number, size in enumerate(self.moving.wheels, start=1):
            peak = highest([peak for peak in self.peaks() if _wheel_over(peak) == str(number)], sign)
            resultant = _resultant(peak) if by_rule else ()
            verdict = ""
            if str(number) == _wheel_over(best):
                verdict = "governs"
            elif same(peak.value, best.value):
                verdict = "ties"
            rows.append([work.prose(f"{number} ({{}})", (size, FORCE)), *resultant, peak.x, peak.value, verdict])
        work.say("The moment peaks under a load. Find the best that each can do, as is shown for the one that governs.")
        titles = ["Under load"]
        if by_rule:
            titles += ["Resultant $R$", "Distance $d$"]
        work.table([*titles, "At $x$", "Moment", ""], rows)

    def _by_simple_span_rule(self, work: Working, peak: Peak) -> tuple[Value, Value] | None:
        """The section and the load's position, wherever the rule gives the right place."""
        if self.name != "BM" or not peak.is_stationary:
            return None
        if (span := self.deck.simple_span(peak.x)) is None:
            return None
        centre = tidy((span[0] + span[1]) / 2)
        strip = peak.train.strip
        if strip and same(peak.x, centre) and same(peak.position + strip.end / 2, centre):
            work.say("The moment is greatest at midspan, with the load placed centrally.")
            x = work.let("section", centre, LENGTH, label="x", reason="Midspan")
            left_end = x - term(strip.end) / 2
            return x, work.let("position", left_end, LENGTH, label="s", reason="Left end of the load")
        wheels = _wheels_on_deck(peak)
        if not wheels or not _wheel_over(peak):
            return None
        weight, turning = _weight_and_moment(wheels)
        if not same(peak.x + wheels[0].at + (turning / weight).value, 2 * centre):
            return None
        if len(wheels) == 1:
            work.say("The moment is greatest under the load, when that is at midspan.")
            x = work.let("section", centre, LENGTH, label="x", reason="Midspan")
        else:
            x = self._straddle_midspan(work, peak, *span)
        return x, work.keep("position", x - tidy(peak.x - peak.position), LENGTH, "s")

    def _straddle_midspan(self, work: Working, peak: Peak, start: Expr, end: Expr) -> Value:
        work.say(
            f"The moment under load {_wheel_over(peak)} is greatest when it and the resultant of the loads on the beam "
            "stand equally far from midspan, on opposite sides."
        )
        wheels = _wheels_on_deck(peak)
        weight, turning = _weight_and_moment(wheels)
        R = work.let("resultant", weight, FORCE, label="R")
        arm = work.let(
            "centroid", turning / R, LENGTH, label="x_R", reason="Resultant, from the first load on the beam"
        )
        is_past_midspan = self.deck.ordering.sample(peak.x - (start + end) / 2) > 0
        own = term(peak.x - wheels[0].at)
        gap = own - arm if is_past_midspan else arm - own
        d = work.let("gap", gap, LENGTH, label="d", reason=f"From it to load {_wheel_over(peak)}")
        (L,) = given(L=end - start)
        from_midspan = d / 2 if is_past_midspan else -d / 2
        return work.let("section", term(start) + L / 2 + from_midspan, LENGTH, label="x", reason="The section")

    def _by_calculus(self, work: Working, peak: Peak) -> tuple[Value, Value]:
        """The section and the load's position."""
        work.say(self._whereabouts(peak))
        position = self._stationary_position(work, peak) if peak.is_stationary else self._corner_position(work, peak)
        if peak.edge is None:
            slope = substitute(peak.cell.equation.diff(X), {S: peak.position})
            reason = prose("The section, from {} = 0", slope)
            return work.let("section", peak.x, LENGTH, label="x", reason=reason), position
        formula = Number(peak.edge).where({S: position})
        if peak.is_stationary and S in peak.edge.free_symbols:
            return work.let("section", formula, LENGTH, label="x"), position
        return work.keep("section", formula, LENGTH, label="x"), position

    def _corner_position(self, work: Working, peak: Peak) -> Value:
        cell = peak.cell
        label = f'"{self.name}"'
        if self.moving.couple is not None and cell.stage.start != cell.stage.end:
            self._record_reactions(work, cell)
            work.show(label, tidy(cell.equation), reason="From the forces left of a section at $x$")
        work.say("It governs when {}.", self._stopped(peak.train, peak))
        position = work.keep("position", peak.position, LENGTH, "s")
        if peak.edge is None:
            work.show(label, substitute(cell.equation, {S: peak.position}), reason="Then, near the section")
        return position

    def _stationary_position(self, work: Working, peak: Peak) -> Value:
        cell = peak.cell
        label = f'"{self.name}"'
        self._record_reactions(work, cell)
        if peak.edge is None:
            work.show(label, tidy(cell.equation), reason="From the forces left of a section at $x$")
            derivatives = [tidy(cell.equation.diff(variable)) for variable in (X, S)]
            work.say("Both derivatives are zero: {} = 0 and {} = 0.", *derivatives)
            return work.let("position", peak.position, LENGTH, label="s")
        function = along(cell, peak.edge, self.deck.ordering)
        work.show(label, in_s(function), reason="From the forces left of the section")
        return record_root(work, function.derivative(), peak.position, "Its derivative is zero", ())

    def _record_reactions(self, work: Working, cell: DiagramCell) -> None:
        is_couple = self.moving.couple is not None
        what = "the couple" if is_couple else "the load's left end"
        work.say(f"Let {what} be at $x = s$, between {{}} and {{}}.", cell.stage.start, cell.stage.end)
        reason = "The couple times the slope of its influence line" if is_couple else "From its influence line"
        for reaction, value in cell.reactions:
            work.show(label_of(reaction), tidy(value), reason=reason)

    def _whereabouts(self, peak: Peak) -> str:
        lead = "An extreme lies at a support, under a load, or where the diagram is level. Comparing these, it is "
        if peak.edge is None:
            return lead + "at a level point."
        if peak.x in self.deck.stations or S not in peak.edge.free_symbols:
            place = self.deck.place_name(peak.x)
            if self.name == "BM":
                return lead + f"at {place}."
            side = "left" if same(peak.x, self._break_ahead(peak)) else "right"
            return lead + f"just {side} of {place}."
        if (wheel := _wheel_over(peak)) and peak.train.has_several_wheels:
            return lead + f"under load {wheel}."
        return lead + "at the moving load."

    def _stopped(self, train: Train, peak: Peak) -> str:
        for index, offset in enumerate(train.offsets):
            place = tidy(peak.position + offset)
            if place not in self.diagrams.breaks:
                continue
            if train.strip:
                what = f"the {('left', 'right')[index]} end of the load"
            elif train.has_several_wheels:
                what = f"load {train.loads[index].name}"
            else:
                what = "the load"
            return f"{what} reaches {self.deck.place_name(place)}"
        return "the moving load is off the span"


def _wheels_on_deck(peak: Peak) -> list[Force]:
    return [placed.load for placed in peak.train.at(peak.position) if isinstance(placed.load, Force)]


def _weight_and_moment(wheels: list[Force]) -> tuple[Term, Term]:
    """The moment is about the first wheel."""
    weight = add_up(wheel.size for wheel in wheels)
    return weight, add_up(term(wheel.size) * term(wheel.at - wheels[0].at) for wheel in wheels)


def _resultant(peak: Peak) -> tuple[Expr, Expr]:
    """Of the wheels that are on the deck: its size, and its distance from the section."""
    wheels = _wheels_on_deck(peak)
    size = total(wheel.size for wheel in wheels)
    distance = tidy(total(wheel.size * (wheel.at - peak.x) for wheel in wheels) / size)
    return size, -distance if peak.train.ordering.sample(distance) < 0 else distance


def _wheel_over(peak: Peak) -> str | None:
    """The number of the wheel that stands on the section."""
    if peak.edge is None:
        return None
    wheels = (placed for placed in peak.train.loads if isinstance(placed.load, Force))
    return next((placed.name for placed in wheels if peak.edge - S == edges(placed.load)[0]), None)
