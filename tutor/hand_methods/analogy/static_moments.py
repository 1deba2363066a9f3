"""The static moment diagram M_s, as its heights and as standard shapes."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from sympy import Expr

from tutor.algebra.curves import Curve, Piece
from tutor.algebra.exact import ZERO, X, is_zero, tidy
from tutor.algebra.functions import function_of
from tutor.algebra.polynomials import Polynomial
from tutor.hand_methods.analogy.column_section import S
from tutor.hand_methods.analogy.loop import Loop
from tutor.model.geometry import Vector
from tutor.model.structure import End, Member
from tutor.model.units import LENGTH, MOMENT
from tutor.steps.applied import Applied
from tutor.steps.load_shapes import LoadShape
from tutor.steps.redundants.final_forces import moment_at
from tutor.steps.sums import times
from tutor.steps.virtual_work.load_cases import LoadCase
from tutor.steps.virtual_work.origins import common_segments
from tutor.steps.virtual_work.segments import Segment
from tutor.steps.whole_beam.area_shapes import PARABOLA, TRIANGLE, StandardShape, split
from tutor.steps.whole_beam.beam import Beam
from tutor.steps.whole_beam.quoted_moments import is_standard, quoted_moment
from tutor.working.detail import EXAM, FULL
from tutor.working.terms import NOTHING, Number, Term, Value, distance


@dataclass(frozen=True)
class Part:
    shape: StandardShape
    title: str
    area: Term
    origin: End
    centroid: Term  # Along the member, from the origin.
    rule: str = ""  # The formula for that, if it is not a plain share of the base.


class StaticMoments:
    def __init__(self, applied: Applied, loop: Loop, free: LoadCase) -> None:
        self.applied = applied
        self.work = applied.work
        self.loop = loop
        self.structure = loop.structure
        self.free = free
        self._every_segment = common_segments([free])
        self.segments = [part for member in loop.members for part in self._every_segment if part.member == member]
        self.parts: list[Part] = []
        self.separate: list[dict[str, Curve]] = []  # The diagram of each load, on members that have several.
        self._heights: dict[tuple[Vector, Expr], Value] = {}  # By their place and their size.

    def along(self, segment: Segment) -> Term:
        """In terms of s."""
        moment = self.free.section(segment).moment
        return Number(tidy(self.loop.sense(segment.member) * moment.value.xreplace({X: S})), moment.inputs)

    def at_end(self, end: End) -> Term:
        """Clockwise on a member's end."""
        moment = moment_at(self.free, self._every_segment, end)
        sign = 1 if end in self.loop.path else -1
        height = self._heights.get((self.structure.places[end.near], tidy(sign * moment.value)))
        return moment if height is None else times(height, tidy(sign))

    def curves(self, width: Callable[[Member], Expr] | None = None) -> dict[str, Curve]:
        """Each member's own bending moment, for a figure; or that times the width of its strip."""
        pieces: dict[str, list[Piece]] = {}
        for segment in self.segments:
            member = segment.member
            moment = self.free.section(segment).moment.value.xreplace({X: segment.from_origin(X)})
            if width:
                moment *= ZERO if member.EI is None else width(member).xreplace({S: X})
            start, end = segment.places
            pieces.setdefault(member.name, []).append(Piece(start, end, function_of(tidy(moment))))
        ordering = self.structure.ordering
        return {
            name: Curve(tuple(sorted(own, key=lambda piece: ordering.sample(piece.start))), ordering)
            for name, own in pieces.items()
        }

    def record(self) -> None:
        side = "when sagging" if self.structure.kind == "beam" else "with tension inside the frame"
        self.work.say(f"$M_s$ is positive {side}.")
        for member in self.loop.members:
            segments = [segment for segment in self.segments if segment.member == member]
            if loads := self._simple_span_loads(member):
                self._by_loads(member, loads, segments)
                continue
            for segment in segments:
                first, last = (self._height(segment, along) for along in segment.distances)
                if member.EI is not None and not member.is_tapered:
                    self._by_shapes(segment, first, last)

    def _simple_span_loads(self, member: Member) -> list[LoadShape]:
        """Its loads, if it has no static moment at either end and each gives a triangle or a parabola."""
        loads = self.applied.across(member)
        if member.EI is None or member.is_tapered or not all(is_standard(load, member.length) for load in loads):
            return []
        if any(moment_at(self.free, self._every_segment, end).value != 0 for end in member.ends):
            return []
        return [load for load in loads if load.end != 0 and load.start != member.length]

    def _by_loads(self, member: Member, loads: Sequence[LoadShape], segments: Sequence[Segment]) -> None:
        length, origin = member.length, member.ends[0]
        points = [load for load in loads if load.kind == "point"]
        if len(loads) > 1:
            self.work.say(f"Draw the diagram of each load on {member.name} separately, and add them.")
        for load in loads:
            is_udl = load.kind == "uniform"
            shape, peak = (PARABOLA, tidy(length / 2)) if is_udl else (TRIANGLE, load.start)
            title = f"{shape.name} on {member.name}"
            if not is_udl and len(points) > 1:
                title += f", for point load {points.index(load) + 1}"
            formula = quoted_moment([load], ZERO, length, peak, self.structure.ordering)
            height = self._record_rise(times(formula, tidy(self.loop.sense(member))), title)
            centroid, rule = distance(length) / 2, ""
            if not is_zero(2 * peak - length):
                centroid, rule = (distance(length) + distance(peak)) / 3, "$(L + a)/3$"
            self.parts.append(Part(shape, title, shape.area_of(length, height), origin, centroid, rule))
            if len(loads) > 1:
                self.separate.append({member.name: self._outline(shape, length, peak, formula.value)})
        if len(loads) > 1:
            with self.work.only(EXAM, FULL):  # The figure shows these.
                for segment in segments:
                    for along in segment.distances:
                        self._height(segment, along)

    def _outline(self, shape: StandardShape, length: Expr, peak: Expr, height: Expr) -> Curve:
        sides = [(ZERO, peak, X / peak), (peak, length, (length - X) / (length - peak))]
        if shape is PARABOLA:
            sides = [(ZERO, length, 4 * X * (length - X) / length**2)]
        pieces = [Piece(start, end, function_of(tidy(height * outline))) for start, end, outline in sides]
        return Curve(tuple(pieces), self.structure.ordering)

    def _record_rise(self, formula: Term, title: str) -> Value:
        """The height of the next part."""
        n = len(self.parts) + 1
        return self.work.let(f"height_{n}", formula, MOMENT, label=f"h_{n}", reason=f"{title}, height")

    def _by_shapes(self, segment: Segment, first: Term, last: Term) -> None:
        start, end = segment.distances
        base = tidy(end - start)
        bend = Polynomial.read(self.along(segment).value, S).derivative().derivative()
        parts = split((first, last), (tidy(-bend(start)), tidy(-bend(end))), base)
        names = [shape.name for shape, _ in parts]
        for shape, height in parts:
            title = f"{shape.name} on {segment.member.name}"
            if segment.number:
                title += f", portion {segment.number}"
            if names.count(shape.name) > 1:
                title += self._which_peak(segment, end if shape.peak else start)
            if shape.stands_on_chord:
                height = self._record_rise(height, title)
            area, centroid = shape.area_of(base, height), start + shape.centroid_of(base)
            self.parts.append(Part(shape, title, area, segment.origin, centroid))

    def _which_peak(self, segment: Segment, along: Expr) -> str:
        """It tells apart the two triangles of a diagram that changes sign."""
        if along == 0:
            return f", peak at {segment.origin.near}"
        return f", peak at {segment.origin.far}" if along == segment.member.length else ", peak within the member"

    def _height(self, segment: Segment, along: Expr) -> Term:
        """Its line is written the first time."""
        work, member, origin = self.work, segment.member, segment.origin
        formula = times(self.free.section(segment).moment, tidy(self.loop.sense(member))).where({X: distance(along)})
        if formula.value == 0:
            return NOTHING
        place = member.point(segment.from_origin(along))
        if (place, formula.value) not in self._heights:
            number = len(self._heights) + 1
            label = f"M_{{s{number}}}"
            reason = work.prose(f"{member.name}, at {{}} from {origin.near}", (along, LENGTH))
            if along in (0, member.length):
                joint = origin.near if along == 0 else origin.far
                reason = work.prose(f"At {joint}")
                if not any(other == place for other, _ in self._heights):
                    label = f"M_{{s,{joint}}}"
            quoted = self._quoted(member, tidy(segment.from_origin(along)))
            if quoted is not None and quoted.value == formula.value:
                formula = quoted
            line = work.let(f"free_height_{number}", formula, MOMENT, label=label, reason=reason)
            self._heights[place, formula.value] = line
        return self._heights[place, formula.value]

    def _quoted(self, member: Member, along: Expr) -> Term | None:
        """As for a simply supported span: the whole of a beam, or one member of a frame."""
        ordering = self.structure.ordering
        if self.structure.kind == "beam":
            beam = Beam(self.applied)
            loads, start, end, place = beam.loads, beam.start, beam.end, tidy(member.start.place.x + along)
        else:
            loads, start, end, place = self.applied.across(member), ZERO, member.length, along
        if not all(is_standard(load, end - start) for load in loads):
            return None
        return quoted_moment(loads, start, end, place, ordering)
