"""The load on the analogous column: the free moment diagram, and any imposed movements."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from sympy import Expr

from tutor.algebra.exact import X, tidy
from tutor.hand_methods.analogy.column_section import ColumnSection, S
from tutor.model.geometry import ORIGIN, Vector
from tutor.model.units import LENGTH, Dimension
from tutor.steps.applied import times
from tutor.steps.virtual_work.load_cases import LoadCase
from tutor.steps.virtual_work.segments import Segment
from tutor.steps.virtual_work.tables import limits_of
from tutor.working.records import Cell, TableRow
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
        self.section, self.work, self.loop, self.free = section, section.work, section.loop, free
        self.structure = self.loop.structure
        self.segments = [each for member in self.loop.members for each in segments if each.member == member]

    def _free_moment(self, segment: Segment) -> Term:
        moment = self.free.moment(segment)
        return Number(tidy(self.loop.sense(segment.member) * moment.value.xreplace({X: S})), moment.inputs)

    def record_free_moments(self) -> None:
        side = (
            "sagging" if self.structure.kind == "beam" else "with tension inside" + ", or below" * bool(self.loop.feet)
        )
        rows = []
        for segment in self.segments:
            rows.append([segment.member.name, segment.origin.near, limits_of(segment, S), self._free_moment(segment)])
        self.work.reveal(name for segment in self.segments for name in self._free_moment(segment).inputs)
        self.work.say("The column needs $x$ and $y$, so from now on $s$ is the distance along a member.")
        self.work.table(["Member", "Origin", "Limits", "$M_s$"], rows, f"Free moments, positive {side}")

    def record(self) -> tuple[Value, dict[str, Value]]:
        """The total load P, and its moment for each axis."""
        work, letters = self.work, list(self.section.axes)
        work.step(
            "Load on the column",
            "Press on each strip with $M_s$. The load on a stretch is $P = ∫b M_s ds$, and it acts at the centroid of "
            "that diagram, $s_c$ from the stretch's origin.",
        )
        pieces = [*self._from_moments(), *self._from_movements()]
        total = work.keep("P", add_up(piece.size for piece in pieces), _LOAD)
        moments = {}
        for letter in letters:
            label, moment = _MOMENTS[letter], add_up(piece.moments[letter] for piece in pieces)
            moments[letter] = work.keep(f"column_{label}", moment, _LOAD_MOMENT, label)
        rows = [TableRow([p.name, p.size, *map(p.places.get, letters), *p.moments.values()]) for p in pieces]
        rows.append(TableRow(["Sum", total, *[None] * len(letters), *moments.values()], "total"))
        head: list[Cell] = ["Load", "$P$", *(f"${c}$" for c in letters), *(f"${_MOMENTS[c]} = P{c}$" for c in letters)]
        work.table(head, rows, "The loads, and their moments")
        return total, moments

    def _from_moments(self) -> Iterator[_Piece]:
        work, section = self.work, self.section
        for segment in (each for each in self.segments if each.member.EI is not None):
            moment, member, origin = self._free_moment(segment), segment.member, segment.origin
            if moment.value == 0:
                continue
            width = tidy(section.rigidity / segment.EI.xreplace({X: S}))  # type: ignore[union-attr]
            load = named("b", width) * named("M_s", moment)
            name = f"{member.name}, part {segment.number}" if segment.number else member.name
            area = integrate(load, segment.start, segment.end, S)
            size = work.let(f"P_{segment.name}", area, _LOAD, label="P", reason=name)
            lever = integrate(load * Number(S), segment.start, segment.end, S)
            start, inward = self.structure.places[origin.near], member.toward(origin)
            if size.value == 0:
                couple = work.let(f"C_{segment.name}", lever, _LOAD_MOMENT, label="C", reason="It is a pure couple")
                yield _Piece(name, size, {}, {c: times(couple, inward.dot(axis)) for c, axis in section.axes.items()})
            else:
                at = work.let(f"s_{segment.name}", lever / size, LENGTH, label="s_c", when_used=not section.axes)
                places = {c: section.distance(c, start) + times(at, inward.dot(a)) for c, a in section.axes.items()}
                yield _Piece(name, size, places, {c: size * place for c, place in places.items()})

    def _at(self, name: str, size: Term, place: Vector) -> _Piece:
        places = {letter: self.section.distance(letter, place) for letter in self.section.axes}
        return _Piece(name, size, places, {letter: size * distance for letter, distance in places.items()})

    def _from_movements(self) -> Iterator[_Piece]:
        """An angle is a load on the column, and a gap is a couple."""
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
        gaps: dict[str, Expr] = {c: self._gap().dot(axis.clockwise) for c, axis in self.section.axes.items()}
        if any(gap != 0 for gap in gaps.values()):
            work.say(
                f"Settlement and changes of length would leave the end at {loop.path[-1].far} off its place, by {{}} "
                "to the right and {} upward. A gap $Δ$ is a couple on the column, about an axis along that gap.",
                (self._gap().x, LENGTH),
                (self._gap().y, LENGTH),
            )
            couples: dict[str, Term] = {
                c: work.let(f"C_gap_{c}", rigidity * named("Δ", gap), _LOAD_MOMENT, label=_MOMENTS[c])
                if gap
                else NOTHING
                for c, gap in gaps.items()
            }
            yield _Piece("The gap", plain(NOTHING), {}, couples)

    def _gap(self) -> Vector:
        structure, loop = self.structure, self.loop
        stretches = (m.along * (loop.sense(m) * structure.free_stretch(m)) for m in loop.members)
        moves = [structure.settlement_at(joint) for joint in loop.feet] or [ORIGIN, ORIGIN]
        return sum(stretches, moves[0] - moves[1])
