"""The load on the analogous column: the free moment diagram, and any imposed movements."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from sympy import Expr

from tutor.algebra.curves import Curve, Piece
from tutor.algebra.exact import X, tidy
from tutor.algebra.functions import function_of
from tutor.algebra.polynomials import Polynomial
from tutor.hand_methods.analogy.column_section import ColumnSection, S, as_decimal
from tutor.model.geometry import ORIGIN, Vector
from tutor.model.structure import End, Member
from tutor.model.units import LENGTH, MOMENT, Dimension
from tutor.steps.sums import times
from tutor.steps.virtual_work.load_cases import LoadCase
from tutor.steps.virtual_work.segments import Segment
from tutor.steps.whole_beam.area_shapes import TRIANGLE, StandardShape, rules_for, split
from tutor.working.terms import NOTHING, Number, Term, Value, add_up, distance, integrate, named, plain

_LOAD = Dimension("moment area", 1, 2)
_LOAD_MOMENT = Dimension("moment of a moment area", 1, 3)
_MOMENTS = {"x": "M_y", "y": "M_x", "u": "M_u"}


@dataclass(frozen=True)
class _Piece:
    """One load on the column. A pure couple has no place."""

    name: str
    size: Term
    places: dict[str, Term]
    moments: dict[str, Term]


class ColumnLoad:
    def __init__(self, section: ColumnSection, free: LoadCase, segments: Sequence[Segment]) -> None:
        self.section = section
        self.work = section.work
        self.loop = section.loop
        self.free = free
        self.structure = self.loop.structure
        self.heights: dict[tuple[Segment, Expr], Term] = {}  # Of the M_s diagram, by distance from an origin.
        self.shapes: list[StandardShape] = []
        self.segments = [part for member in self.loop.members for part in segments if part.member == member]

    def _free_moment(self, segment: Segment) -> Term:
        moment = self.free.section(segment).moment
        return Number(tidy(self.loop.sense(segment.member) * moment.value.xreplace({X: S})), moment.inputs)

    def record_free_moments(self) -> None:
        """The height of the M_s diagram wherever it changes its shape."""
        side = "when sagging" if self.structure.kind == "beam" else "with tension inside the frame"
        self.work.say(f"$M_s$ is positive {side}.")
        known: dict[tuple[Vector, Expr], Term] = {}
        for segment in self.segments:
            moment = times(self.free.section(segment).moment, tidy(self.loop.sense(segment.member)))
            for along in segment.distances:
                formula = moment.where({X: distance(along)})
                place = segment.member.point(segment.from_origin(along))
                if formula.value != 0 and (place, formula.value) not in known:
                    known[place, formula.value] = self._record_height(segment, along, formula, len(known) + 1)
                self.heights[segment, along] = known.get((place, formula.value), NOTHING)

    def _record_height(self, segment: Segment, along: Expr, formula: Term, number: int) -> Value:
        reason = self.work.prose(f"{segment.member.name}, at {{}} from {segment.origin.near}", (along, LENGTH))
        if along in (0, segment.member.length):
            reason = self.work.prose(f"At {segment.origin.near if along == 0 else segment.origin.far}")
        return self.work.let(f"free_height_{number}", formula, MOMENT, label=f"M_{{s{number}}}", reason=reason)

    def free_curves(self) -> dict[str, Curve]:
        """Each member's own bending moment, for the figure."""
        pieces: dict[str, list[Piece]] = {}
        for segment in self.segments:
            moment = self.free.section(segment).moment.value.xreplace({X: segment.from_origin(X)})
            start, end = segment.places
            pieces.setdefault(segment.member.name, []).append(Piece(start, end, function_of(tidy(moment))))
        ordering = self.structure.ordering
        return {
            name: Curve(tuple(sorted(own, key=lambda piece: ordering.sample(piece.start))), ordering)
            for name, own in pieces.items()
        }

    def record(self) -> tuple[Value, dict[str, Value]]:
        """The total load P, and its moment for each axis."""
        work = self.work
        letters = list(self.section.axes)
        work.step("Load on the column", "Load the column with the $M_s$ diagram. Each load is an area times $b$.")
        pieces = [*self._from_moments(), *self._from_turns(), *self._from_gap()]
        for rule in rules_for(self.shapes):
            work.explain(rule)
        total = work.let("P", add_up(plain(piece.size) for piece in pieces), _LOAD, reason="Total load")
        moments = {}
        for letter in letters:
            moment = add_up(piece.moments[letter] for piece in pieces)
            label = _MOMENTS[letter] if len(letters) > 1 else "M_G"
            reason = f"Its moment about {self.section.origin}, $ΣP{letter}$"
            name = f"column_{_MOMENTS[letter]}"
            moments[letter] = work.let(name, moment, _LOAD_MOMENT, label=label, reason=reason, symbols=False)
        return total, moments

    def _from_moments(self) -> Iterator[_Piece]:
        for member in self.loop.members:
            segments = [segment for segment in self.segments if segment.member == member]
            if apex := self._apex(segments):
                yield self._one_triangle(member, *apex)
            else:
                yield from self._by_segments(segments)

    def _apex(self, segments: Sequence[Segment]) -> tuple[Expr, Term] | None:
        """Where a member's diagram peaks, and how high, if it is one triangle as under a point load."""
        if len(segments) != 2 or segments[0].EI is None or segments[0].member.is_tapered:
            return None
        if any(Polynomial.read(self._free_moment(segment).value, S).degree != 1 for segment in segments):
            return None
        corners = [
            (tidy(segment.from_origin(along)), self.heights[segment, along])
            for segment in segments
            for along in segment.distances
            if self.heights[segment, along] is not NOTHING
        ]
        is_triangle = len(corners) == 2 and corners[0] == corners[1]
        return corners[0] if is_triangle else None

    def _one_triangle(self, member: Member, apex: Expr, height: Term) -> _Piece:
        self.shapes.append(TRIANGLE)
        title = f"Triangle on {member.name}"
        area = times(TRIANGLE.area_of(member.length, height), self.section.width(member))
        return self._placed(title, area, member.ends[0], (distance(member.length) + distance(apex)) / 3)

    def _placed(self, title: str, area: Term, origin: End, along: Term) -> _Piece:
        """The last shape's load, which acts at a distance along a member from one of its ends."""
        work, section = self.work, self.section
        n = len(self.shapes)
        size = work.let(f"P_{n}", area, _LOAD, reason=title)
        direction = self.structure.member(origin).toward(origin)
        moments: dict[str, Term] = {}
        places: dict[str, Term] = {}
        for letter, axis in section.axes.items():
            start = self.structure.places[origin.near].dot(axis)
            formula = start + times(along, direction.dot(axis)) - as_decimal(section.offsets[letter])
            places[letter] = work.let(f"{letter}_load_{n}", formula, LENGTH, label=f"{letter}_{n}")
            moments[letter] = size * as_decimal(places[letter])
        return _Piece(title, size, places, moments)

    def _by_segments(self, segments: Sequence[Segment]) -> Iterator[_Piece]:
        for segment in segments:
            if segment.EI is not None and self._free_moment(segment).value != 0:
                width = tidy(self.section.rigidity / segment.EI.xreplace({X: S}))
                if segment.member.is_tapered:
                    yield self._on_segment(segment, width)
                else:
                    yield from self._by_shapes(segment, width)

    def _by_shapes(self, segment: Segment, width: Expr) -> Iterator[_Piece]:
        work, member = self.work, segment.member
        start, end = segment.distances
        base = tidy(end - start)
        bend = Polynomial.read(self._free_moment(segment).value, S).derivative().derivative()
        heights = self.heights[segment, start], self.heights[segment, end]
        for shape, height in split(heights, (tidy(-bend(start)), tidy(-bend(end))), base):
            self.shapes.append(shape)
            n = len(self.shapes)
            title = f"{shape.name} on {member.name}"
            if segment.number:
                title += f", portion {segment.number}"
            if shape.stands_on_chord:
                height = work.let(f"height_{n}", height, MOMENT, label=f"h_{n}", reason=title)
            area = times(shape.area_of(base, height), width)
            yield self._placed(title, area, segment.origin, start + shape.centroid_of(base))

    def _on_segment(self, segment: Segment, width: Expr) -> _Piece:
        work, section = self.work, self.section
        member = segment.member
        name = f"{member.name}, part {segment.number}" if segment.number else member.name
        below = f"{member.name}{segment.number or ''}"
        load = named("b", width) * named("M_s", self._free_moment(segment))
        area = integrate(load, segment.start, segment.end, S)
        size = work.let(f"P_{segment.name}", area, _LOAD, label=f"P_{{{below}}}", reason=name)
        moment = integrate(load * Number(S), segment.start, segment.end, S)
        cosines = {letter: member.toward(segment.origin).dot(axis) for letter, axis in section.axes.items()}
        if size.value == 0:
            couple = work.let(
                f"C_{segment.name}", moment, _LOAD_MOMENT, label=f"C_{{{below}}}", reason="It is a pure couple"
            )
            return _Piece(name, size, {}, {letter: times(couple, cosine) for letter, cosine in cosines.items()})
        centroid = work.let(f"s_{segment.name}", moment / size, LENGTH, label=f"s̄_{{{below}}}")
        origin = self.structure.places[segment.origin.near]
        places = {letter: section.distance(letter, origin) + times(centroid, cosines[letter]) for letter in cosines}
        return _Piece(name, size, places, {letter: size * place for letter, place in places.items()})

    def _at(self, name: str, size: Term, place: Vector) -> _Piece:
        places = {letter: self.section.distance(letter, place) for letter in self.section.axes}
        return _Piece(name, size, places, {letter: size * distance for letter, distance in places.items()})

    def _from_turns(self) -> Iterator[_Piece]:
        """An imposed angle is a load on the column."""
        work, structure, loop = self.work, self.structure, self.loop
        rigidity = self.section.named_rigidity
        for member in loop.members:
            if (curvature := loop.sense(member) * structure.free_curvature(member)) != 0:
                formula = rigidity * named("κ", curvature) * named("L", member.length)
                reason = f"The temperature gradient curves {member.name} by $κ = αΔT/d$"
                size = work.let(f"P_heat_{member.name}", formula, _LOAD, label=f"P_{{T,{member.name}}}", reason=reason)
                yield self._at(f"Heat on {member.name}", size, member.point(member.length / 2))
        for joint, sign in zip(loop.feet, (-1, 1), strict=False):
            if (turn := structure.rotation_at(joint)) != 0:
                formula = times(rigidity * named("θ", turn), tidy(sign))
                size = work.let(
                    f"P_turn_{joint}",
                    formula,
                    _LOAD,
                    label=f"P_{{{joint}}}",
                    reason=f"{joint} rotates clockwise by $θ$",
                )
                yield self._at(f"Turn of {joint}", size, structure.places[joint])

    def _from_gap(self) -> Iterator[_Piece]:
        work, loop = self.work, self.loop
        gap = self._gap()
        across = {letter: gap.dot(axis.clockwise) for letter, axis in self.section.axes.items()}
        if all(size == 0 for size in across.values()):
            return
        work.say(
            f"Settlement and changes of length would leave the end at {loop.path[-1].far} off its place, by {{}} "
            "to the right and {} upward. A gap $Δ$ is a couple on the column, about an axis along that gap.",
            (gap.x, LENGTH),
            (gap.y, LENGTH),
        )
        couples: dict[str, Term] = dict.fromkeys(across, NOTHING)
        for letter, size in across.items():
            if size != 0:
                formula = self.section.named_rigidity * named("Δ", size)
                couples[letter] = work.let(f"C_gap_{letter}", formula, _LOAD_MOMENT, label=f"C_{letter}")
        yield _Piece("The gap", plain(NOTHING), {}, couples)

    def _gap(self) -> Vector:
        structure, loop = self.structure, self.loop
        stretches = (member.along * (loop.sense(member) * structure.free_stretch(member)) for member in loop.members)
        moves = [structure.settlement_at(joint) for joint in loop.feet] or [ORIGIN, ORIGIN]
        return sum(stretches, moves[0] - moves[1])
