"""What the decks of arches and stiffening girders share: one span, and lines built from the thrust."""

from abc import abstractmethod
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import pairwise
from typing import Any

from sympy import Expr

from tutor.algebra.curves import Curve
from tutor.algebra.exact import ZERO, X, substitute, tidy
from tutor.hand_methods.influence.deck import Deck, DeckSection, KnownOrdinate, load_range
from tutor.hand_methods.influence.lines import Line, Placed, edges, line_of, per_load, spanning
from tutor.mechanics.single_spans import Loading
from tutor.mechanics.span_loads import Force, Strip, Turn
from tutor.model.loads import Couple, PointLoad, SpanLoad, SpreadLoad
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.single_span import SPAN
from tutor.model.units import FORCE
from tutor.sketch.canvas import Canvas
from tutor.steps.sums import times
from tutor.working.prose import prose, series
from tutor.working.recorder import Working
from tutor.working.terms import Number, Term, Value, add_up, distance, named, term, x

THRUST = Quantity("H", FORCE)
_READINGS = {
    "BM": "insert a hinge at the section, and give its two sides a unit relative rotation",
    "SF": "cut at the section, and slide the two faces past each other by one unit",
    "V": "cut at the section, and slide the two faces vertically by one unit",
    "N": "cut at the section, and push the two faces apart by one unit",
    "V_A": "lift A by one unit",
    "V_B": "lift B by one unit",
    "M_A": "give A a unit clockwise rotation",
    "M_B": "give B a unit clockwise rotation",
}


class SpanDeck(Deck):
    ordinate_letter = "η"  # Here y is the height of the arch, or the dip of the cable.

    def __init__(self, problem: Problem[Any], work: Working, hinge_at: Expr | None) -> None:
        self.subject = problem.subject
        self.canvas = Canvas(work.units, problem.ordering)
        hinge = {} if hinge_at is None else {hinge_at: "C"}
        super().__init__(problem, work, {ZERO: "A", **hinge, self.subject.span: "B"})
        self._measured: dict[DeckSection, tuple[str, ...]] = {}

    @abstractmethod
    def combination(self, quantity: Quantity) -> tuple[list[tuple[Quantity, Expr]], Term]:
        """A quantity that is not at a section, as multiples of other lines plus the unit load's own part."""

    @abstractmethod
    def response(self, subject: Any) -> Any:
        """From the reference solver."""

    @abstractmethod
    def measure_section(self, section: DeckSection) -> list[Value]:
        """Give the formula for the value at a section, and record the height or the slope that it needs."""

    @abstractmethod
    def central_thrust(self) -> Term:
        """The standard result, for a unit load on a hinge at midspan."""

    def record_geometry(self, section: DeckSection) -> tuple[str, ...]:
        if section not in self._measured:
            self._measured[section] = tuple(value.name for value in self.measure_section(section))
        return self._measured[section]

    def record_three_hinged(self, left: Quantity, right: str, portion: Expr, height: Term) -> None:
        """For level supports. `left` and `right` are a simple beam's reactions; `height` is the arm of H about C."""
        work = self.work
        hinge = self.stations[1]
        L = named("L", self.end)
        with work.if_needed():
            work.say("Put a unit load at a distance $x$ from A. The bending moment at the hinge C is zero.")
            at_A = work.let(f"IL_{left.key}_part1", times((L - x) / L, portion), per_load(left), label=self.label(left))
            at_B = work.let("IL_right_part1", times(x / L, portion), per_load(left), label=right)
            left_half = self._thrust(1, at_B * distance(self.end - hinge) / height, "AC", "CB")
            right_half = self._thrust(2, at_A * distance(hinge) / height, "CB", "AC")
        self.lines[left] = line_of(left, [(ZERO, self.end, at_A)], self.ordering)
        self.lines[THRUST] = line_of(THRUST, [(ZERO, hinge, left_half), (hinge, self.end, right_half)], self.ordering)

    def _thrust(self, number: int, formula: Term, loaded: str, unloaded: str) -> Value:
        reason = f"Load on {loaded}; $ΣM_C = 0$ for {unloaded}"
        return self.work.let(f"IL_H_part{number}", formula, per_load(THRUST), label="H", reason=reason)

    def known_ordinates(self, line: Line) -> Iterator[KnownOrdinate]:
        """At a section, from the reactions with the unit load at each corner."""
        section = self.section(line.quantity)
        if line.quantity == THRUST and len(self.stations) == 3:
            yield KnownOrdinate(self.stations[1], False, self.central_thrust() + Number(ZERO, line.sources))
        if section is None:
            return
        balance = self.balances(section)[0]
        measured = Number(ZERO, self.record_geometry(section))
        corners = [(section.x, True), (section.x, False), *((station, False) for station in self.stations)]
        for place, left in dict.fromkeys(corners):
            if balance.shear is None and left:
                continue
            terms = []
            reactions = []
            for base, factor in balance.shares:
                ordinate = self.lines[base].from_equation(self.lines[base].curve.piece_at(place), place)
                share = substitute(factor, {X: section.x})
                terms += [distance(ordinate.value) * distance(share), Number(ZERO, ordinate.inputs)]
                reactions.append(prose(", {} = {}", self.label(base), ordinate.value))
            if left or self.ordering.sample(place - section.x) < 0:
                terms.append(term(substitute(balance.of_unit_load(section.x).value, {X: place})))
            yield KnownOrdinate(place, left, add_up([*terms, measured]), series(reactions, "", ""))

    def name_line(self, quantity: Quantity, curve: Curve, sources: tuple[str, ...] = ()) -> None:
        stretches = [
            (piece.start, piece.end, Number(piece.function.expression, sources)) for piece in spanning(curve).pieces
        ]
        self.lines[quantity] = self.record_equations(quantity, stretches)

    def record_equations(self, quantity: Quantity, stretches: Sequence[tuple[Expr, Expr, Term | Expr]]) -> Line:
        parts = []
        for number, (start, end, formula) in enumerate(stretches, start=1):
            equation = self.work.let(
                f"IL_{quantity.key}_part{number}",
                formula,
                per_load(quantity),
                label=self.line_label(quantity),
                reason=load_range(start, end),
            )
            parts.append((start, end, equation))
        return line_of(quantity, parts, self.ordering)

    def derive(self, quantity: Quantity) -> Line:
        if section := self.section(quantity):
            return self.section_line(quantity, section)
        shares, own = self.combination(quantity)
        stretches = []
        for start, end in pairwise(self.stations):
            terms = [times(self.equation(base, start), tidy(factor)) for base, factor in shares if factor != 0]
            stretches.append((start, end, add_up([own, *terms])))
        return self.record_equations(quantity, stretches)

    def reading(self, quantity: Quantity) -> str:
        if quantity.name in ("T", "w_e"):
            return "It is a fixed multiple of $H$, so it has the same influence line to another scale."
        how = _READINGS.get(quantity.name, "bring the two ends closer by one unit")
        return f"Müller-Breslau's principle: {how}. Each point of the span rises by its ordinate."

    def fixed_loads(self, quantity: Quantity | None) -> tuple[list[Placed], Any]:
        section = self.section(quantity) if quantity else None
        placed = []
        for load in Loading(self.subject).loads:
            # A load at a break is left of it, unless the value is wanted just before the load.
            jumps = section is not None and isinstance(load, Turn if section.name == "BM" else Force)
            is_ahead = section is not None and jumps and section.left and edges(load)[0] == section.x
            placed.append(Placed(load, left=not is_ahead))
        return placed, None

    def measure(self, quantity: Quantity, loads: Sequence[Placed] | None) -> Expr:
        if loads and self._is_couple_past_hinge(loads[0]):
            return self._with_couple_past_hinge(quantity, loads[0])
        return self._response_to(loads).measure(quantity)

    def _is_couple_past_hinge(self, placed: Placed) -> bool:
        return isinstance(placed.load, Turn) and not placed.left and placed.load.at in self.stations[1:-1]

    def _with_couple_past_hinge(self, quantity: Quantity, placed: Placed) -> Expr:
        """The reference would put it left of the hinge. Slid along to B, it changes only the moments on the way."""
        assert isinstance(placed.load, Turn)
        size = placed.load.size
        value = self._response_to([Placed(Turn(self.end, size))]).measure(quantity)
        section = self.section(quantity)
        if section is None or section.name != "BM":
            return tidy(value)
        if replace(placed, left=not section.left).is_left_of(section.x, self.ordering):
            value += size * self.balances(section)[0].portion
        return tidy(value)

    def diagram(self, name: str, loads: Sequence[Placed] | None) -> Curve:
        curve: Curve = self._response_to(loads).curve(name)
        return curve

    def _response_to(self, loads: Sequence[Placed] | None) -> Any:
        if loads is None:
            return self._fixed_response
        return self.response(self.subject.under(*map(_as_load, loads)))

    @cached_property
    def _fixed_response(self) -> Any:
        return self.response(self.subject)


def _as_load(placed: Placed) -> SpanLoad:
    load = placed.load
    if isinstance(load, Strip):
        return SpreadLoad(SPAN, load.start, load.end, load.first, load.last)
    return (PointLoad if isinstance(load, Force) else Couple)(SPAN, load.at, load.size)
