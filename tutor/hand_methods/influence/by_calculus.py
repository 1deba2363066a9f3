"""The section and the position for an absolute maximum, where no rule gives them."""

from collections.abc import Sequence

from tutor.algebra.exact import ONE, X, substitute, tidy
from tutor.algebra.polynomials import Polynomial
from tutor.hand_methods.influence.deck import DeckSection
from tutor.hand_methods.influence.diagrams import DiagramCell, Diagrams
from tutor.hand_methods.influence.effects import dead_effect
from tutor.hand_methods.influence.free_body import record_reactions
from tutor.hand_methods.influence.lines import Placed, put_in, spanning
from tutor.hand_methods.influence.ordinates import record_keys
from tutor.hand_methods.influence.peaks import Peak, along, wheel_over
from tutor.hand_methods.influence.rolling import in_s, ordinate_in_s, record_root
from tutor.hand_methods.influence.trains import S
from tutor.hand_methods.influence.words import at_or_beside, state, wheel_name
from tutor.mechanics.span_loads import Force
from tutor.model.quantities import Quantity
from tutor.model.units import LENGTH
from tutor.working.prose import Prose, prose
from tutor.working.recorder import Working
from tutor.working.terms import Number, Term, Value, add_up, plain, term


class ByCalculus:
    def __init__(
        self, diagrams: Diagrams, work: Working, peak: Peak, section: DeckSection, loads: Sequence[Placed]
    ) -> None:
        self.diagrams = diagrams
        self.deck = diagrams.deck
        self.work = work
        self.peak = peak
        self.section = section
        self.loads = loads
        self.label = f'"{diagrams.name}"'

    def record(self) -> tuple[Value, Value]:
        """The section and the load's position."""
        work, peak = self.work, self.peak
        if peak.is_stationary:
            state(work, "The worst section is {}.", self._whereabouts())
            position = self._stationary_position()
        else:
            position = self._corner_position()
        name = self.deck.name_of(peak.x)
        label = f"x_{{{name}}}"
        if peak.edge is None:
            slope = substitute(peak.cell.equation.diff(X), {S: peak.position})
            reason = prose("Section {}, where {} = 0", name, slope)
            return work.let("section", peak.x, LENGTH, label=label, reason=reason), position
        formula = Number(peak.edge).where({S: position if peak.is_stationary else plain(position)})
        if peak.x in self.deck.stations:
            return work.keep("section", formula, LENGTH, label=label), position
        return work.let("section", formula, LENGTH, label=label, reason=f"Section {name}"), position

    def value_at(self, position: Value) -> Term | None:
        """If the value has been written as a polynomial in the position, it is only to be put in."""
        peak = self.peak
        if peak.edge is None or not peak.is_stationary:
            return None
        function = along(peak.cell, peak.edge, self.deck.ordering)
        return put_in(function, position.value, position.inputs) if isinstance(function, Polynomial) else None

    def _corner_position(self) -> Value:
        work, peak = self.work, self.peak
        cell = peak.cell
        state(work, "The worst section is {}, when {}.", self._whereabouts(), self._stopped())
        if peak.train.is_couple and cell.stage.start != cell.stage.end:
            self._record_reactions(cell)
            work.show(self.label, tidy(cell.equation), reason="From the forces left of a section at $x$")
        position = work.keep("position", peak.position, LENGTH, "s")
        if peak.edge is None:
            record_reactions(self.deck, work, self.deck.balances(self.section)[0], peak.x, self.loads)
            work.show(self.label, substitute(cell.equation, {S: peak.position}), reason="Near the section")
        return position

    def _stationary_position(self) -> Value:
        work, peak = self.work, self.peak
        cell = peak.cell
        self._record_reactions(cell)
        if peak.edge is None:
            work.show(self.label, tidy(cell.equation), reason="From the forces left of a section at $x$")
            derivatives = [tidy(cell.equation.diff(variable)) for variable in (X, S)]
            state(work, "For a maximum, both derivatives are zero: {} = 0 and {} = 0.", *derivatives)
            return work.let("position", peak.position, LENGTH, label=self.deck.symbols.primed("s"))
        function = along(cell, peak.edge, self.deck.ordering)
        work.show(self.label, in_s(function), reason="From the forces left of the section")
        return record_root(self.deck, work, function.derivative(), peak.position, "For a maximum", ())

    def _record_reactions(self, cell: DiagramCell) -> None:
        train = self.peak.train
        what = "the left end of the load" if train.strip or train.has_several_wheels else "the load"
        state(self.work, f"Let {what} be at $x = s$, between {{}} and {{}}.", cell.stage.start, cell.stage.end)
        reason = "Couple × slope of its influence line" if train.is_couple else "From its influence line"
        for reaction, value in cell.reactions:
            formula: Term = Number(tidy(value), self.deck.lines[reaction].sources)
            if isinstance(train.loads[0].load, Force):
                formula = self._reaction(reaction, cell)
            label = self.deck.label(reaction) if value.has(S) else self.deck.primed_label(reaction)
            self.work.show(label, formula, reason=reason)

    def _reaction(self, reaction: Quantity, cell: DiagramCell) -> Term:
        """Each wheel times its ordinate, in terms of s."""
        line = record_keys(self.deck, reaction)
        middle = cell.stage.middle
        terms = []
        for wheel in (placed.load for placed in self.peak.train.at(middle) if isinstance(placed.load, Force)):
            piece = spanning(line.curve).piece_at(wheel.at)
            terms.append(term(wheel.size) * ordinate_in_s(line, piece, Polynomial.of(tidy(wheel.at - middle), ONE)))
        return add_up([*terms, dead_effect(self.deck, reaction)])

    def _whereabouts(self) -> Prose:
        peak = self.peak
        if peak.edge is None:
            return prose("where the slope of the diagram is zero")
        if peak.x in self.deck.stations or S not in peak.edge.free_symbols:
            return at_or_beside(self.deck, self.section)
        if wheel := wheel_over(peak):
            return prose("under {}", wheel_name(self.deck, next(w for w in peak.train.loads if w.name == wheel)))
        return prose("at the couple" if peak.train.is_couple else "at one end of the UDL")

    def _stopped(self) -> Prose:
        train = self.peak.train
        places = [tidy(self.peak.position + offset) for offset in train.offsets]
        stopped = [index for index, place in enumerate(places) if place in self.diagrams.breaks]
        if not stopped:
            return prose("the moving load is off the span")
        index = next((index for index in stopped if places[index] == self.peak.x), stopped[0])
        if train.strip:
            what = prose(f"the {('left', 'right')[index]} end of the UDL")
        elif train.is_couple:
            what = prose("the couple")
        else:
            what = wheel_name(self.deck, train.loads[index])
        return prose("{} reaches {}", what, self.deck.place_name(places[index]))
