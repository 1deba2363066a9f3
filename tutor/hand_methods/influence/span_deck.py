"""What the decks of arches and stiffening girders share: one span, and lines built from the thrust."""

from abc import abstractmethod
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from itertools import pairwise
from typing import Any

from sympy import Expr

from tutor.algebra.curves import Curve
from tutor.algebra.exact import ZERO, tidy
from tutor.hand_methods.influence.deck import Deck, load_range
from tutor.hand_methods.influence.lines import Line, Placed, edges, line_label, line_of, per_load
from tutor.mechanics.single_spans import Loading
from tutor.mechanics.span_loads import Force, Strip, Turn
from tutor.model.loads import Couple, PointLoad, SpanLoad, SpreadLoad
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.single_span import SPAN
from tutor.model.units import FORCE
from tutor.sketch.canvas import Canvas
from tutor.steps.sums import times
from tutor.working.prose import Prose
from tutor.working.recorder import Working
from tutor.working.terms import Term, add_up

THRUST = Quantity("H", FORCE)
_READINGS = {
    "BM": "put a hinge at the section and turn one side against the other through a unit angle",
    "SF": "cut at the section and slide the two faces past each other by one unit",
    "V": "cut at the section and slide the two faces vertically by one unit",
    "N": "cut at the section and push the two faces apart by one unit",
    "V_A": "lift A by one unit",
    "V_B": "lift B by one unit",
    "M_A": "turn A clockwise by one unit",
    "M_B": "turn B clockwise by one unit",
}


class SpanDeck(Deck):
    def __init__(self, problem: Problem[Any], work: Working, hinge_at: Expr | None) -> None:
        self.subject = problem.subject
        self.canvas = Canvas(work.units, problem.ordering)
        super().__init__(problem, work, [ZERO, *([] if hinge_at is None else [hinge_at]), self.subject.span])

    @abstractmethod
    def combination(self, quantity: Quantity) -> tuple[list[tuple[Quantity, Expr]], Term]:
        """A quantity that is not at a section, as multiples of other lines plus the unit load's own part."""

    @abstractmethod
    def response(self, subject: Any) -> Any:
        """From the reference solver."""

    def name_line(self, quantity: Quantity, curve: Curve) -> None:
        stretches = [(piece.start, piece.end, piece.function.expression) for piece in curve.pieces]
        self.lines[quantity] = self._record_equations(quantity, stretches)

    def _record_equations(self, quantity: Quantity, stretches: Sequence[tuple[Expr, Expr, Term | Expr]]) -> Line:
        parts = []
        for number, (start, end, formula) in enumerate(stretches, start=1):
            equation = self.work.let(
                f"IL_{quantity.key}_part{number}",
                formula,
                per_load(quantity),
                label=line_label(quantity),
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
        return self._record_equations(quantity, stretches)

    def reading(self, quantity: Quantity) -> str:
        if quantity.name in ("T", "w_e"):
            return "This is the line for the thrust, to another scale."
        how = _READINGS.get(quantity.name, "bring the ends of the curve closer by one unit")
        return f"Müller-Breslau: {how}. Each point of the span rises by its ordinate."

    def place_name(self, place: Expr) -> Prose:
        names = dict(zip(self.stations, "ACB" if len(self.stations) == 3 else "AB", strict=True))
        return Prose((names[place],)) if place in names else super().place_name(place)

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
