"""The shape and length of a light cable under point and distributed loads."""

from sympy import Expr

from tutor.algebra.curves import Curve
from tutor.algebra.exact import X, tidy
from tutor.algebra.functions import multiply
from tutor.algebra.polynomials import Polynomial
from tutor.kinds.cable.figures import reactions_sketch
from tutor.kinds.cable.horizontal_pull import LEFT, RIGHT, record_reactions
from tutor.kinds.cable.lowest_point import record_lowest_point
from tutor.kinds.cable.model import Cable
from tutor.kinds.cable.numerical import length_by_quadrature
from tutor.kinds.cable.parabola import (
    mention_exact_length,
    record_arc_from_vertex,
    record_exact_length,
    record_level_parabola,
)
from tutor.kinds.cable.quantities import QUANTITIES
from tutor.kinds.cable.tensions import CABLE_LENGTH, PULL, Tensions
from tutor.mechanics.single_spans import polynomials
from tutor.model.loads import PointLoad
from tutor.model.quantities import Quantity
from tutor.model.units import FORCE, LENGTH
from tutor.sketch.canvas import Canvas
from tutor.steps.simple_span import SimpleSpan, between
from tutor.steps.span_points import Points
from tutor.working.detail import FULL
from tutor.working.recorder import Working
from tutor.working.records import Worked
from tutor.working.terms import Number, Term, Value, add_up, distance, given, named, plain, sqrt, term


class LoadedCable(Tensions):
    cable: Cable
    dip_rule = "Take moments about each point, for the part on one side of it."

    def __init__(self, work: Working, cable: Cable, points: Points, has_figure: bool = True) -> None:
        self.loads = SimpleSpan(work, cable)
        canvas = Canvas(work.units, work.ordering)

        def draw() -> None:
            if has_figure:
                caption = "The loads and reactions"
                work.figure(caption, lambda: reactions_sketch(cable, canvas, self.dips, points.sections))

        record_reactions(work, cable, self.loads, points, draw)
        super().__init__(work, cable, points, work[PULL], work[LEFT], work[RIGHT])

    @property
    def dips(self) -> Curve:
        return self.loads.moment_curve(self.vertical["A"].value).scaled(1 / self.H.value)

    @property
    def is_a_chain(self) -> bool:
        """Under point loads alone, the cable is straight from each to the next."""
        return all(isinstance(load, PointLoad) for load in self.cable.loads)

    def dip(self, place: Expr) -> Value:
        """The dip that was given needs no line."""
        work = self.work
        setting = self.cable.setting
        quantity = Quantity("dip", LENGTH, at=place)
        if setting.kind == "dip" and quantity not in work:
            given_at = work["x_lowest"].value if setting.at is None else setting.at
            if place == given_at:
                return work.keep(quantity, setting.value, label=self.points.label("y", place) if setting.at else "d")
        return super().dip(place)

    def central_dip(self) -> Term:
        """Of a level parabola."""
        setting = self.cable.setting
        if setting.kind == "dip" and setting.at is None:
            return term(setting.value)
        return self.value_of(Quantity("dip", LENGTH, at=tidy(self.cable.span / 2)))

    def dip_at(self, place: Term) -> Term:
        side = self.loads.simpler_side(place.value) if self.cable.is_level else self.loads.from_A
        return (self.vertical[side.end] * side.arm(place.value) + side.moment_of_loads(place.value)) / self.H

    def vertical_at(self, place: Expr, left: bool) -> Term:
        return self.loads.from_A.shear(self.vertical["A"], place, left)

    def flattest(self) -> tuple[Expr, bool]:
        squares = self.dips.derivative().map(lambda slope: multiply(slope, slope))
        spot = squares.extreme(greatest=False)
        return spot.x, squares.at(spot.x) != spot.value

    def lowest(self) -> Expr:
        work = self.work
        if "x_lowest" in work:
            return work["x_lowest"].value
        if self.is_a_chain:
            places = self.loads.breaks()
            dips = [self._dip_or_level(place) for place in places]
            lowest = places[work.ordering.greatest([dip.value for dip in dips])]
            return work.keep("x_lowest", Number(lowest, add_up(dips).inputs), LENGTH, "x_0").value
        return record_lowest_point(work, self.loads, self.vertical["A"]).value

    def _dip_or_level(self, place: Expr) -> Term:
        if place in (0, self.cable.span):
            return term(0 if place == 0 else -self.cable.level_B)
        return plain(self.value_of(Quantity("dip", LENGTH, at=place)))

    def _segment(self, start: Expr, end: Expr) -> str:
        if start in self.points.letters and end in self.points.letters:
            return self.points.letters[start] + self.points.letters[end]
        return f"part {self.loads.breaks().index(start) + 1}"

    def record_chain(self) -> None:
        """The dip under each point load, and the tension between them."""
        if self.is_a_chain:
            for place in self.loads.breaks():
                self._dip_or_level(place)
            self.record_segments()

    def record_segments(self) -> None:
        """Each straight length of a chain has one tension."""
        work = self.work
        if not self.is_a_chain or "T_part1" in work:
            return
        self.enter_tensions()
        work.say("Between loads the cable is straight. $V$ is the vertical component of its tension.")
        rows = []
        for number, (start, end) in enumerate(self.loads.stretches, start=1):
            name = self._segment(start, end)
            vertical = self.vertical_at(start, False)
            V = work.keep(f"V_part{number}", vertical, FORCE, f"V_{{{name}}}")
            formula = sqrt(named("V", V) ** 2 + self.H**2)
            tension = work.keep(f"T_part{number}", formula, FORCE, f"T_{{{name}}}")
            rows.append([name, Worked(vertical, V), Worked(formula, tension)])
        unit = f" ({work.units.text(FORCE)})" if tension.value.is_number else ""
        work.table(["Segment", f"$V${unit}", work.prose("$T$ = {}", formula) + unit], rows)

    def tension_at(self, place: Expr, left: bool) -> Term:
        if "T_part1" not in self.work:
            return super().tension_at(place, left)
        number = self.dips.pieces.index(self.dips.piece_at(place, left)) + 1
        return self.work[f"T_part{number}"]

    def tension_at_support(self, end: str) -> Term:
        if "T_part1" not in self.work:
            return super().tension_at_support(end)
        return self.work[f"T_part{1 if end == 'A' else len(self.loads.stretches)}"]

    def record_length(self) -> None:
        work = self.work
        cable = self.cable
        load = cable.uniform_load
        if load is not None and cable.is_level:
            record_level_parabola(work, cable.span, self.central_dip())
            return
        pieces = polynomials(self.dips.derivative())
        for start, end, slope in pieces:
            if slope.degree < 1:  # The length of a straight piece comes from the dips at its ends.
                self._dip_or_level(start)
                self._dip_or_level(end)
        work.step("Length of the cable")
        if load is not None:
            self._record_series(load)
            with work.only(FULL):
                work.say("That is the start of a series. For the exact length, use the slopes at the supports.")
                record_exact_length(work, self._arc(1, *pieces[0]))
            mention_exact_length(work)
        elif len(pieces) == 1:
            QUANTITIES.let(work, "length", self._arc(1, *pieces[0]))
        else:
            parts = [self._record_piece(number, *piece) for number, piece in enumerate(pieces, start=1)]
            work.let(CABLE_LENGTH, add_up(parts), label=QUANTITIES["length"].symbol, symbols=False)

    def _record_piece(self, number: int, start: Expr, end: Expr, slope: Polynomial) -> Value:
        name = self._segment(start, end)
        reason = "" if name.isupper() else between(start, end)
        arc = self._arc(number, start, end, slope)
        return self.work.let(f"length_part{number}", arc, LENGTH, label=f"s_{{{name}}}", reason=reason)

    def _arc(self, number: int, start: Expr, end: Expr, slope: Polynomial) -> Term:
        work = self.work
        if slope.degree < 1:
            before, after = self._dip_or_level(start), self._dip_or_level(end)
            is_rising = work.ordering.known_sign(after.value - before.value) == -1
            return sqrt(distance(end - start) ** 2 + (before - after if is_rising else after - before) ** 2)
        if slope.degree > 1:
            slopes = Number(slope.expression, (self.H.name, self.vertical["A"].name))
            work.show("t", slopes, reason=between(start, end) + ", the slope is")
            work.say("The integral of {} has no closed form, so it is found numerically.", sqrt(1 + named("t", X) ** 2))
            return Number(length_by_quadrature(slope, start, end, self.cable.span), slopes.inputs)
        work.say("Under a UDL $w$, the arc from the vertex of the parabola to a point of slope $t = V/H$ is $u$.")
        w = named("w", -slope.coefficients[1] * self.H.value)
        arcs = []
        for index, (side, place) in enumerate((("start", start), ("end", end)), start=2 * number - 1):
            reason = work.prose("Slope at {}", self.points.name(place))
            vertical = self.vertical_at(place, side == "end")
            t = work.let(f"slope_{side}{number}", vertical / self.H, label=f"t_{index}", reason=reason)
            arcs.append(record_arc_from_vertex(work, f"arc_{side}{number}", f"u_{index}", self.H, w, t))
        return arcs[0] - arcs[1]

    def _record_series(self, load: Expr) -> None:
        """Each side of the vertex is half of a level parabola."""
        work = self.work
        L, w = given(L=self.cable.span, w=load)
        if "d_B" in work:
            sides = [(work["x_lowest"], named("d_A", self.cable.setting.value)), (work["l_B"], work["d_B"])]
        else:
            sides = [self._record_side(end, w) for end in "AB" if self.vertical[end].value != 0]
        shares = [2 * sag**2 / (3 * reach) for reach, sag in sides]
        QUANTITIES.let(work, "length_approx", L + add_up(shares), "For a shallow parabola")

    def _record_side(self, end: str, w: Value) -> tuple[Value, Value]:
        work = self.work
        reach = work.let(f"l_{end}", self.vertical[end] / w, LENGTH, reason=f"From {end} to the vertex")
        return reach, work.let(f"sag_{end}", w * reach**2 / (2 * self.H), LENGTH, label=f"d_{end}")
