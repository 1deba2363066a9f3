"""The shape and length of a light cable under point and spread loads."""

from sympy import Expr

from tutor.algebra.curves import Curve
from tutor.algebra.exact import X
from tutor.algebra.functions import multiply
from tutor.algebra.polynomials import Polynomial
from tutor.kinds.cable.horizontal_pull import LEFT, RIGHT, record_reactions
from tutor.kinds.cable.lowest_point import record_lowest_point
from tutor.kinds.cable.model import Cable
from tutor.kinds.cable.numerical import length_by_quadrature
from tutor.kinds.cable.parabola import record_arc_from_vertex, record_level_parabola
from tutor.kinds.cable.quantities import QUANTITIES
from tutor.kinds.cable.tensions import CABLE_LENGTH, PULL, Tensions
from tutor.mechanics.single_spans import polynomials
from tutor.model.loads import PointLoad
from tutor.model.quantities import Quantity
from tutor.model.units import FORCE, LENGTH
from tutor.steps.simple_span import SimpleSpan, between
from tutor.working.recorder import Working
from tutor.working.records import Worked
from tutor.working.terms import Number, Term, add_up, given, named, plain, sqrt, term


class LoadedCable(Tensions):
    dip_rule = "The cable takes no moment, which fixes its dip at each point."

    def __init__(self, work: Working, cable: Cable) -> None:
        self.loads = SimpleSpan(work, cable)
        record_reactions(work, cable, self.loads)
        super().__init__(work, cable, work[PULL], work[LEFT], work[RIGHT])

    @property
    def dips(self) -> Curve:
        return self.loads.moment_curve(self.vertical["A"].value).scaled(1 / self.H.value)

    def dip_at(self, place: Term) -> Term:
        return (self.vertical["A"] * place + self.loads.moment_left_of(place.value)) / self.H

    def vertical_at(self, place: Expr, left: bool) -> Term:
        return self.vertical["A"] - self.loads.force_left_of(place, left)

    def flattest(self) -> tuple[Expr, bool]:
        squares = self.dips.derivative().map(lambda slope: multiply(slope, slope))
        spot = squares.extreme(greatest=False)
        return spot.x, squares.at(spot.x) != spot.value

    def lowest(self) -> Expr:
        work = self.work
        return (work.get("x_lowest") or record_lowest_point(work, self.loads, self.vertical["A"])).value

    def record_segments(self) -> None:
        """Under point loads alone the cable is a chain of straight lengths, each with one tension."""
        work = self.work
        if not all(isinstance(load, PointLoad) for load in self.cable.loads) or "T_part1" in work:
            return
        stretches = self.loads.stretches
        for _, end in stretches[:-1]:
            self.value_of(Quantity("dip", LENGTH, at=end))
        work.step("Tension in each segment", "Between loads the cable is straight, and $V$ drops by each load in turn.")
        rows = []
        for number, (start, end) in enumerate(stretches, start=1):
            V = work.keep(f"V_part{number}", self.vertical_at(start, False), FORCE, "V")
            formula = sqrt(V**2 + self.H**2)
            tension = work.keep(f"T_part{number}", formula, FORCE, f"T_{number}")
            rows.append([str(number), work.prose("{} to {}", start, end), V, Worked(formula, tension)])
        work.table(["Segment", "$x$", "$V$", work.prose("$T$ = {}", formula)], rows)

    def record_length(self) -> None:
        work = self.work
        cable = self.cable
        load = self.cable.uniform_load
        if load is not None and cable.is_level:
            record_level_parabola(work, cable.span, self.value_of(Quantity("dip", LENGTH, at=cable.span / 2)))
            return
        pieces = polynomials(self.dips.derivative())
        self._record_dips_at_corners(pieces)
        work.step("Length of the cable")
        if any(slope.degree == 1 for *_, slope in pieces):
            work.say("Under a uniform load $w$ the cable is a parabola, with the slope $t = V/H$.")
            work.say("Its ends are $u$ and $v$ along the curve from where that parabola is horizontal.")
        if len(pieces) == 1:
            QUANTITIES.let(work, "length", self._arc(1, *pieces[0]))
        else:
            parts = [
                work.let(f"length_part{n}", self._arc(n, *piece), LENGTH, label=f"s_{n}", reason=between(*piece[:2]))
                for n, piece in enumerate(pieces, start=1)
            ]
            work.let(CABLE_LENGTH, add_up(parts), label=QUANTITIES["length"].symbol, symbols=False)
        if load is not None:
            self._record_series(load)

    def _record_dips_at_corners(self, slopes: list[tuple[Expr, Expr, Polynomial]]) -> None:
        """The length of a straight piece comes from the dips at its ends."""
        for start, end, slope in slopes:
            for place in (start, end):
                if slope.degree < 1 and place not in (0, self.cable.span):
                    self.value_of(Quantity("dip", LENGTH, at=place))

    def _arc(self, number: int, start: Expr, end: Expr, slope: Polynomial) -> Term:
        work = self.work
        span = self.cable.span
        if slope.degree < 1:
            ends = {0: term(0), span: term(-self.cable.level_B)}
            before, after = (ends.get(place) or plain(self.dip(place)) for place in (start, end))
            return sqrt(term(end - start) ** 2 + (after - before) ** 2)
        if slope.degree > 1:
            slopes = Number(slope.expression, (self.H.name, self.vertical["A"].name))
            work.show("t", slopes, reason=between(start, end) + ", the slope is")
            work.say(
                "The integral of {} has no closed form here, so it is found numerically.", sqrt(1 + named("t", X) ** 2)
            )
            return Number(length_by_quadrature(slope, start, end, span), slopes.inputs)
        w = named("w", -slope.coefficients[1] * self.H.value)
        arcs = []
        for side, label, place in (("start", "u", start), ("end", "v", end)):
            reason = work.prose("Slope at $x$ = {}", (place, LENGTH))
            vertical = self.vertical_at(place, side == "end")
            t = work.let(f"slope_{side}{number}", vertical / self.H, label="t", reason=reason)
            arcs.append(record_arc_from_vertex(work, f"arc_{side}{number}", label, self.H, w, t))
        return arcs[0] - arcs[1]

    def _record_series(self, load: Expr) -> None:
        work = self.work
        work.say("The usual series takes each side of the point where the parabola is horizontal on its own.")
        L, w = given(L=self.cable.span, w=load)
        shares = []
        for end in "AB":
            if self.vertical[end].value == 0:
                continue
            reach = work.let(f"l_{end}", self.vertical[end] / w, LENGTH, reason=f"From {end} to that point")
            sag = work.let(f"sag_{end}", w * reach**2 / (2 * self.H), LENGTH, label=f"d_{end}")
            shares.append(2 * sag**2 / (3 * reach))
        QUANTITIES.let(work, "length_approx", L + add_up(shares))
