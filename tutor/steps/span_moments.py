"""The bending moment in an arch or a stiffening girder, at a section and at its peaks.

    M = (the moment of the vertical forces on one side) − Hy

Sagging is positive. The side with fewer loads is used. A peak is under a point load, at an end, or where dM/dx = 0.
"""

from abc import ABC, abstractmethod
from collections.abc import Collection
from dataclasses import dataclass

from sympy import Expr

from tutor.algebra.curves import Curve
from tutor.algebra.exact import ZERO, X, approximate, same, substitute
from tutor.algebra.polynomials import Polynomial
from tutor.model.quantities import Quantity
from tutor.model.units import LENGTH, MOMENT
from tutor.notation.expressions import is_handy, is_rounded
from tutor.steps.extremes import Extreme
from tutor.steps.profiles import root_formula
from tutor.steps.simple_span import Side, SimpleSpan
from tutor.steps.span_extremes import record_peak
from tutor.steps.span_points import Points
from tutor.working.detail import BRIEF, EVERY_LEVEL, EXAM, FULL
from tutor.working.recorder import Working
from tutor.working.terms import NOTHING, Decimals, Number, Quotient, Term, Value, named, plain, term

MOMENT_WORDS = {("BM", "max"): "maximum sagging moment", ("BM", "min"): "maximum hogging moment"}
_SIGNS = {"max": 1, "min": -1}


@dataclass(frozen=True)
class Candidate:
    """A place where the moment may be largest."""

    x: Expr
    moment: Expr
    portion: int  # Counted from 1.
    left: bool = False  # Just left of a couple.
    turning: int = 0  # Which turning point it is, counted from 1; 0 at the end of a portion.


def _is_a_hidden_fraction(root: Term) -> bool:
    """Nobody gets a fraction such as 3/11 by dividing rounded decimals."""
    return isinstance(root, Quotient) and is_handy(root.value) and any(is_rounded(part.value) for part in root.parts)


def _in_decimals(root: Term) -> Term:
    top, bottom = root.parts
    return Number(approximate(top.value), top.inputs) / bottom


class SpanMoments(ABC):
    fixing: Term = NOTHING  # The support moment at A.

    def __init__(self, work: Working, loads: SimpleSpan, points: Points, thrust: Value) -> None:
        self.work = work
        self.loads = loads
        self.points = points
        self.H = thrust
        self._candidates: list[Candidate] = []

    @abstractmethod
    def reaction(self, side: Side) -> Term:
        """The upward force at that side's support."""

    @abstractmethod
    def height(self) -> Term:
        """y, in terms of x."""

    @abstractmethod
    def lever(self, side: Side, place: Expr) -> Term:
        """The arm of that side's H about a section."""

    @abstractmethod
    def curve(self) -> Curve:
        """The moment all along the span."""

    def of_horizontal_forces(self, side: Side, place: Expr) -> Term:
        """Their sagging moment at a section."""
        return -self.H * self.lever(side, place)

    def of_horizontal_forces_in(self, side: Side, start: Expr) -> Term:
        """The same in terms of x or x′, for the portion that starts there."""
        return -self.H * named("y", side.in_own_terms(self.height()))

    def side_of(self, start: Expr, end: Expr | None = None) -> Side:
        return self.loads.simpler_side(start, end)

    def at(self, place: Expr, left: bool = False) -> Value:
        left = left and self.loads.jumps_at(place, "couple")
        quantity = Quantity("BM", MOMENT, at=place, left=left)
        if quantity in self.work:
            return self.work[quantity]
        side = self.side_of(place)
        vertical = self.reaction(side) * side.arm(place) + side.moment_of_loads(place, left)
        formula = self.fixing + vertical + self.of_horizontal_forces(side, place)
        reason = "" if side.is_left else "From the right"
        if self._is_under_a_load(place):
            reason = "Under the load" if side.is_left else "Under the load, from the right"
        return self.work.let(quantity, formula, label=self.points.label("M", place, left), reason=reason)

    def extreme(self, quantity: Quantity, kinds: Collection[str]) -> Value:
        """`kinds` are all that will be asked for, "max" or "min", so that one step finds them together."""
        extreme = Extreme(self.work, quantity)
        self.record_peaks(kinds)
        if extreme.quantity not in self.work:
            best = self._candidates[extreme.choose([each.moment for each in self._candidates])]
            if best.moment == 0:
                record_peak(extreme, "M", best.x, Number(ZERO))
            else:
                places = list(dict.fromkeys(each.x for each in self._candidates if same(each.moment, best.moment)))
                self.points.peaks[extreme.quantity.key] = places
                reason = self.work.prose("At {}", self.points.distances(places))
                record_peak(extreme, "M", best.x, self.at(best.x, best.left), reason)
        return self.work[quantity]

    def record_peaks(self, kinds: Collection[str]) -> None:
        """Once only."""
        if not self._candidates:
            self._candidates = self._find_candidates()
            if self.curve().vanishes:
                self.record_no_moment()
            else:
                self._record_peaks(kinds)

    @property
    def worked(self) -> list[Expr]:
        """The moments that have a line so far."""
        return [self.work[key].value for key, quantity in self.work.quantities.items() if quantity.name == "BM"]

    def record_no_moment(self) -> None:
        """The thrust's moment cancels the beam's, term by term."""
        work = self.work
        work.step("Bending moment at any section")
        side = self.loads.from_A
        relief = work.show("Hy", self.H * named("y", self.height()), MOMENT)
        for start, end in self.loads.stretches:
            beam = self.fixing + side.beam_moment(self.reaction(side), start, end)
            moment = work.show("M(x)", beam - relief, MOMENT)
            work.insist("the moment is zero at every section", moment.value == 0 or not self.curve().vanishes)
        with work.only(BRIEF, EXAM, FULL):
            work.say("The terms cancel, so the bending moment is zero at every section.")

    def _find_candidates(self) -> list[Candidate]:
        curve = self.curve()
        found: list[Candidate] = []
        turns = 0
        for number, piece in enumerate(curve.pieces, start=1):
            at_start = curve.at(piece.start)
            if not found or found[-1].moment != at_start:
                found.append(Candidate(piece.start, at_start, number))
            for root in self.work.ordering.sorted(curve.turning_points(piece)):
                turns += 1
                found.append(Candidate(root, curve.at(root), number, turning=turns))
            found.append(Candidate(piece.end, curve.at(piece.end, left=True), number, left=True))
        return found

    def _is_peak(self, index: int, kind: str) -> bool:
        """It has the right sign, and neither neighbour passes it. A doubt, with symbols, counts as yes."""
        sign = self.work.ordering.known_sign
        moment = self._candidates[index].moment
        neighbours = self._candidates[max(index - 1, 0) : index + 2]
        if sign(_SIGNS[kind] * moment) in (0, -1):
            return False
        return all(sign(_SIGNS[kind] * (moment - other.moment)) != -1 for other in neighbours)

    @property
    def is_symmetric(self) -> bool:
        return self.loads.is_symmetric

    def _record_peaks(self, kinds: Collection[str]) -> None:
        work = self.work
        peaks = [each for n, each in enumerate(self._candidates) if any(self._is_peak(n, kind) for kind in kinds)]
        work.step("Maximum bending moments" if len(kinds) > 1 else "Maximum bending moment")
        with work.only(BRIEF, EXAM, FULL):
            work.say(self.where_peaks_are(peaks))
        if self.is_symmetric:
            work.say("By symmetry, only the left half is needed.")
        for number, (start, end) in enumerate(self.loads.stretches, start=1):
            own = [each for each in peaks if each.portion == number and self._is_needed(each.x)]
            self.record_portion(number, start, end, [each for each in own if each.turning])
            for corner in (each for each in own if not each.turning):
                self.at(corner.x, corner.left)
            if self._is_under_a_load(end) and self._is_needed(end) and self.curve().at(end, left=True) != 0:
                with work.only(EXAM, FULL):  # An examiner looks for it, even where it is not a peak.
                    self.at(end, left=True)

    def _is_needed(self, place: Expr) -> bool:
        sample = self.work.ordering.sample
        return not self.is_symmetric or sample(place) <= sample(self.loads.span) / 2 * (1 + 1e-9)

    def _is_under_a_load(self, place: Expr) -> bool:
        return place not in (0, self.loads.span) and self.loads.jumps_at(place)

    def where_peaks_are(self, peaks: list[Candidate]) -> str:
        places = []
        if any(self._is_under_a_load(each.x) for each in self._candidates):
            places.append("under a point load")
        if any(self.loads.jumps_at(each.x, "couple") for each in peaks):
            places.append("beside a couple")
        if any(each.x in (0, self.loads.span) for each in peaks):
            places.append("at a support")
        if not places or any(each.turning for each in peaks):
            places.append("where $dM/dx = 0$")
        return f"Look for the maximum {', or '.join(places)}."

    def side_for_equation(self, start: Expr, end: Expr) -> Side:
        return self.side_of(start, end)

    def record_portion(self, number: int, start: Expr, end: Expr, turns: list[Candidate]) -> None:
        """Its equation, and the moment at each turning point."""
        work = self.work
        side = self.side_for_equation(start, end)
        with work.only(*(EVERY_LEVEL if turns else [FULL])):
            beam = self.fixing + side.beam_moment(self.reaction(side), start, end)
            formula = beam + self.of_horizontal_forces_in(side, start)
            name, label, reason = f"BM_part{number}", f"M({side.letter})", side.between(start, end)
            if side.is_left:
                equation = work.let(name, formula, MOMENT, label=label, reason=reason)
            else:
                shown = work.show(label, formula, MOMENT, reason)
                equation = work.keep(name, Number(side.in_x(shown.value), shown.inputs), MOMENT, "M(x)")
        if turns:
            self._record_turns(side, Number(side.from_x(equation.value), equation.inputs), turns)

    def _record_turns(self, side: Side, equation: Term, turns: list[Candidate]) -> None:
        work = self.work
        along = side.x.value
        slope = Polynomial.read(equation.value, along).derivative()
        work.show(f"dM/d{side.letter}", Number(slope.in_terms_of(along), equation.inputs))
        for turn in turns:
            root = root_formula(substitute(slope.expression, {along: X}), side.reach(turn.x), equation.inputs)
            name = f"x_peak{turn.turning}_BM"
            label = self.points.label(side.letter, turn.x)
            reach: Term
            if _is_a_hidden_fraction(root):
                work.show(label, _in_decimals(root), LENGTH, "This is zero at")
                place = work.keep(name, Number(turn.x, root.inputs), LENGTH, self.points.label("x", turn.x))
                reach = Decimals(side.reach(place.value), place.inputs)
            elif side.is_left:
                reach = work.let(name, root, LENGTH, label=label, reason="This is zero at")
            else:
                reach = work.show(label, root, LENGTH, "This is zero at")
                from_A = term(self.loads.span) - plain(reach)
                work.let(name, from_A, LENGTH, label=self.points.label("x", turn.x), reason="From A")
            quantity = Quantity("BM", MOMENT, at=turn.x)
            if quantity not in work:
                work.let(quantity, equation.where({along: reach}), label=self.points.label("M", turn.x), symbols=False)
