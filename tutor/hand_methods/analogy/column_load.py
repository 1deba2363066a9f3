"""The load on the analogous column: the free moment diagram, and any imposed movements."""

from collections.abc import Iterator
from dataclasses import dataclass

from sympy import Expr

from tutor.algebra.exact import X, tidy
from tutor.hand_methods.analogy.column_section import ColumnSection, S, as_decimal
from tutor.hand_methods.analogy.static_moments import Part, StaticMoments
from tutor.model.geometry import ORIGIN, Vector
from tutor.model.structure import Member
from tutor.model.units import LENGTH, Dimension
from tutor.steps.sums import times
from tutor.steps.virtual_work.segments import Segment
from tutor.steps.whole_beam.area_shapes import rules_for
from tutor.working.detail import EVERY_LEVEL, EXAM, FULL
from tutor.working.records import Cell, Worked
from tutor.working.terms import NOTHING, Number, Term, Value, add_up, integrate, named, plain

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
    def __init__(self, section: ColumnSection, static: StaticMoments) -> None:
        self.section = section
        self.static = static
        self.work = section.work
        self.loop = section.loop
        self.structure = self.loop.structure
        self.placed: list[tuple[Value, Member, Expr]] = []  # Each shape's load, and how far along its member it acts.
        self._centroids: list[list[Cell]] = []  # With two axes, a table takes the place of two lines for each load.

    def record(self) -> tuple[Value, dict[str, Value]]:
        """The total load P, and its moment for each axis."""
        work = self.work
        letters = list(self.section.axes)
        work.step(
            "Load on the column", "Load the column with the $M_s/EI$ diagram. Each load is an area of $M_s$ times $t$."
        )
        pieces = [*self._from_moments(), *self._from_turns(), *self._from_gap()]
        for rule in rules_for(part.shape for part in self.static.parts):
            work.explain(rule)
        total = work.let("P", add_up(plain(piece.size) for piece in pieces), _LOAD, reason="Total load")
        moments = {}
        for letter in letters:
            moment = add_up(piece.moments[letter] for piece in pieces)
            name = f"column_{_MOMENTS[letter]}"
            reason = f"Its moment about {self.section.origin}, $ΣP{letter}$"
            moments[letter] = work.let(name, moment, _LOAD_MOMENT, label=_MOMENTS[letter], reason=reason, symbols=False)
        with work.only(EXAM, FULL):
            for letter, moment in moments.items():
                if total.value != 0 and moment.value != 0 and moment.value.is_number:
                    work.show(self.eccentricity(letter), moment / total, LENGTH, "Eccentricity")
        return total, moments

    def eccentricity(self, letter: str) -> str:
        return f"e_{letter}" if len(self.section.axes) > 1 else "e"

    def _from_moments(self) -> Iterator[_Piece]:
        yield from (self._placed(part) for part in self.static.parts)
        if self._centroids:
            for part in self.static.parts:
                if part.rule:
                    with self.work.only(*EVERY_LEVEL):
                        self.work.say(f"{part.title}: its centroid is {part.rule} from {part.origin.near}.")
            titles = [f"${letter}$ of its centroid, from {self.section.origin}" for letter in self.section.axes]
            self.work.table(["Load", *titles], self._centroids)
        for segment in self.static.segments:
            if segment.EI is not None and segment.member.is_tapered and self.static.along(segment).value != 0:
                yield self._on_segment(segment, tidy(self.section.rigidity / segment.EI.xreplace({X: S})))

    def _placed(self, part: Part) -> _Piece:
        work, section, origin = self.work, self.section, part.origin
        member = self.structure.member(origin)
        n = len(self.placed) + 1
        size = work.let(f"P_{n}", times(part.area, section.width(member)), _LOAD, reason=part.title)
        along = part.centroid.value
        self.placed.append((size, member, along if origin == member.ends[0] else tidy(member.length - along)))
        moments: dict[str, Term] = {}
        places: dict[str, Term] = {}
        cells: list[Cell] = []
        for letter, axis in section.axes.items():
            start, cosine = self.structure.places[origin.near].dot(axis), member.toward(origin).dot(axis)
            formula = start + times(part.centroid, cosine) - as_decimal(section.offsets[letter])
            reason = f"Its centroid from {section.origin}"
            if part.rule and cosine != 0:
                reason = f"Its centroid is {part.rule} from {origin.near}. From {section.origin}"
            name, label = f"{letter}_load_{n}", f"{letter}_{n}"
            if len(section.axes) > 1:
                place = work.keep(name, formula, LENGTH, label)
                cells.append(Worked(formula, place))
            else:
                place = work.let(name, formula, LENGTH, label=label, reason=reason)
            places[letter], moments[letter] = place, size * as_decimal(place)
        if cells:
            self._centroids.append([size.label, *cells])
        return _Piece(part.title, size, places, moments)

    def _on_segment(self, segment: Segment, width: Expr) -> _Piece:
        work, section = self.work, self.section
        member = segment.member
        name = f"{member.name}, part {segment.number}" if segment.number else member.name
        below = f"{member.name}{segment.number or ''}"
        load = named("t", width) * named("M_s", self.static.along(segment))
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
