"""The load on the analogous column: the free moment diagram, and any imposed movements."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from sympy import Expr

from tutor.algebra.exact import X, tidy
from tutor.hand_methods.analogy.column_section import ColumnSection, S
from tutor.model.geometry import ORIGIN, Vector
from tutor.model.units import LENGTH, Dimension
from tutor.steps.sums import times
from tutor.steps.virtual_work.load_cases import LoadCase
from tutor.steps.virtual_work.segments import Segment
from tutor.steps.virtual_work.tables import limits_of
from tutor.working.records import TableRow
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
    def __init__(self, section: ColumnSection, free: LoadCase, segments: Sequence[Segment]) -> None:
        self.section = section
        self.work = section.work
        self.loop = section.loop
        self.free = free
        self.structure = self.loop.structure
        self.segments = [part for member in self.loop.members for part in segments if part.member == member]

    def _free_moment(self, segment: Segment) -> Term:
        moment = self.free.moment(segment)
        return Number(tidy(self.loop.sense(segment.member) * moment.value.xreplace({X: S})), moment.inputs)

    def record_free_moments(self) -> None:
        if self.structure.kind == "beam":
            side = "sagging"
        else:
            side = "with tension inside" if self.loop.is_closed else "with tension inside, or below"
        rows = []
        for segment in self.segments:
            rows.append([segment.member.name, segment.origin.near, limits_of(segment, S), self._free_moment(segment)])
        self.work.reveal(name for segment in self.segments for name in self._free_moment(segment).inputs)
        self.work.say("The column needs $x$ and $y$, so from now on $s$ is the distance along a member.")
        self.work.table(["Member", "Origin", "Limits", "$M_s$"], rows, f"Free moments, positive {side}")

    def record(self) -> tuple[Value, dict[str, Value]]:
        """The total load P, and its moment for each axis."""
        work = self.work
        letters = list(self.section.axes)
        work.step(
            "Load on the column",
            "Press on each strip with $M_s$. The load on a stretch is $P = ∫b M_s ds$, and it acts at the centroid of "
            "that diagram, $s_c$ from the stretch's origin.",
        )
        pieces = [*self._from_moments(), *self._from_turns(), *self._from_gap()]
        total = work.keep("P", add_up(piece.size for piece in pieces), _LOAD)
        moments = {}
        for letter in letters:
            label = _MOMENTS[letter]
            moment = add_up(piece.moments[letter] for piece in pieces)
            moments[letter] = work.keep(f"column_{label}", moment, _LOAD_MOMENT, label)
        rows = []
        for piece in pieces:
            rows.append(TableRow([piece.name, piece.size, *map(piece.places.get, letters), *piece.moments.values()]))
        rows.append(TableRow(["Sum", total, *(None for _ in letters), *moments.values()], "total"))
        head = ["Load", "$P$", *(f"${letter}$" for letter in letters)]
        head += [f"${_MOMENTS[letter]} = P{letter}$" for letter in letters]
        work.table(head, rows, "The loads, and their moments")
        return total, moments

    def _from_moments(self) -> Iterator[_Piece]:
        for segment in self.segments:
            if segment.EI is not None and self._free_moment(segment).value != 0:
                yield self._on_segment(segment, tidy(self.section.rigidity / segment.EI.xreplace({X: S})))

    def _on_segment(self, segment: Segment, width: Expr) -> _Piece:
        work, section = self.work, self.section
        member = segment.member
        name = f"{member.name}, part {segment.number}" if segment.number else member.name
        load = named("b", width) * named("M_s", self._free_moment(segment))
        area = integrate(load, segment.start, segment.end, S)
        size = work.let(f"P_{segment.name}", area, _LOAD, label="P", reason=name)
        moment = integrate(load * Number(S), segment.start, segment.end, S)
        cosines = {letter: member.toward(segment.origin).dot(axis) for letter, axis in section.axes.items()}
        if size.value == 0:
            couple = work.let(f"C_{segment.name}", moment, _LOAD_MOMENT, label="C", reason="It is a pure couple")
            return _Piece(name, size, {}, {letter: times(couple, cosine) for letter, cosine in cosines.items()})
        centroid = work.let(f"s_{segment.name}", moment / size, LENGTH, label="s_c", when_used=not section.axes)
        origin = self.structure.places[segment.origin.near]
        places = {letter: section.distance(letter, origin) + times(centroid, cosines[letter]) for letter in cosines}
        return _Piece(name, size, places, {letter: size * place for letter, place in places.items()})

    def _at(self, name: str, size: Term, place: Vector) -> _Piece:
        places = {letter: self.section.distance(letter, place) for letter in self.section.axes}
        return _Piece(name, size, places, {letter: size * distance for letter, distance in places.items()})

    def _from_turns(self) -> Iterator[_Piece]:
        """An imposed angle is a load on the column."""
        work, structure, loop = self.work, self.structure, self.loop
        rigidity = named("EI_0", self.section.rigidity)
        for member in loop.members:
            if (curvature := loop.sense(member) * structure.free_curvature(member)) != 0:
                formula = rigidity * named("κ", curvature) * named("L", member.length)
                reason = f"Uneven heat curves {member.name} by $κ = αΔT/d$"
                size = work.let(f"P_heat_{member.name}", formula, _LOAD, label="P", reason=reason)
                yield self._at(f"Heat on {member.name}", size, member.point(member.length / 2))
        for joint, sign in zip(loop.feet, (-1, 1), strict=False):
            if (turn := structure.rotation_at(joint)) != 0:
                formula = times(rigidity * named("θ", turn), tidy(sign))
                size = work.let(f"P_turn_{joint}", formula, _LOAD, label="P", reason=f"{joint} turns clockwise by $θ$")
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
                formula = named("EI_0", self.section.rigidity) * named("Δ", size)
                couples[letter] = work.let(f"C_gap_{letter}", formula, _LOAD_MOMENT, label=_MOMENTS[letter])
        yield _Piece("The gap", plain(NOTHING), {}, couples)

    def _gap(self) -> Vector:
        structure, loop = self.structure, self.loop
        stretches = (member.along * (loop.sense(member) * structure.free_stretch(member)) for member in loop.members)
        moves = [structure.settlement_at(joint) for joint in loop.feet] or [ORIGIN, ORIGIN]
        return sum(stretches, moves[0] - moves[1])
