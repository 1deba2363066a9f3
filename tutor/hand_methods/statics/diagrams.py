"""The usual question on a determinate beam or frame: from the reactions to the SFD and the BMD."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial

from tutor.algebra.curves import Curve, Piece
from tutor.algebra.exact import ZERO
from tutor.algebra.functions import function_of
from tutor.algebra.polynomials import Polynomial
from tutor.errors import listed
from tutor.hand_methods.statics.lines import Line, lines_of, points_within
from tutor.hand_methods.statics.ordinates import (
    record_axial_forces,
    record_moments,
    record_shears,
    starts_at_the_right,
)
from tutor.hand_methods.statics.peaks import equation_of, record_contraflexure, record_extreme, record_peaks
from tutor.model.loads import SpreadCouple
from tutor.model.quantities import DIMENSIONS, Quantity, of_end
from tutor.model.structure import End, Member, Structure
from tutor.model.units import LENGTH
from tutor.sketch.diagrams import member_diagram
from tutor.sketch.shapes import Sketch
from tutor.steps.asked_diagrams import diagrams_asked, is_read_off, start_drawing
from tutor.steps.statics.free_parts import FreeParts
from tutor.steps.statics.sections import Section
from tutor.working.detail import EVERY_LEVEL
from tutor.working.prose import series

_BEAM_WIDTH = 480
_CURVES = {2: "parabolic", 3: "cubic"}
_TITLES = {"SF": "Shear force diagram", "BM": "Bending moment diagram", "AF": "Axial force diagram"}


def where_it_peaks(structure: Structure) -> str:
    if structure.loads_of(SpreadCouple):
        return "A distributed couple adds to the slope of the BMD, but not to the shear force."
    return "The bending moment is a maximum where the shear force is zero or changes sign."


class Diagrams:
    """Needs all the reactions. Each stage writes only what the working does not hold yet."""

    def __init__(self, parts: FreeParts) -> None:
        self.parts = parts
        self.work = parts.work
        self.structure = parts.structure
        self.within = points_within(parts)
        self.lines = lines_of(parts, self.within)
        self.places: dict[Quantity, str] = {}  # Where each maximum is, in words.

    def record_ordinates(self) -> None:
        if self.structure.kind == "beam":
            self._along_a_beam(self.lines[0])
            return
        self.work.step("Forces in the members")
        self.work.say("Cut each member at its ends, and add up what acts on the simpler side.")
        self._name_new_points()
        for line in self.lines:
            with self.work.together():
                with self.work.only(*EVERY_LEVEL):
                    self.work.heading(f"Member {line.name}")
                record_shears(line)
                record_moments(line)
                record_axial_forces(line)

    def _along_a_beam(self, line: Line) -> None:
        work = self.work
        work.step("Shear force")
        with work.together():
            if starts_at_the_right(line):
                work.say("Start from the free end. A downward load on the right of a section gives positive shear.")
            else:
                work.say("Start from the left. Add each upward force, and subtract each downward load.")
        self._name_new_points()
        record_shears(line)
        work.step("Bending moment")
        with work.together():
            work.say("At each point, take moments of the forces on the simpler side.")
            record_moments(line)
        if not self.parts.flat:
            work.step("Axial force")
            record_axial_forces(line)

    def _name_new_points(self) -> None:
        work = self.work
        posed = work.problem.subject.places if work.problem else {}
        places = [
            work.prose(f"{name} at {{}} from {line.points[line.places[0]]}", (x - line.places[0], LENGTH))
            for line in self.lines
            for x, name in line.points.items()
            if name not in posed
        ]
        if places:
            with work.only(*EVERY_LEVEL):
                work.say("Mark {}.", series(places))

    def record_asked(self, asked: Sequence[Quantity]) -> None:
        """Maximum values, their places, and points of contraflexure."""
        extremes = [quantity for quantity in asked if quantity.of is not None]
        if extremes:
            only_moments = all(quantity.of and quantity.of.name == "BM" for quantity in extremes)
            self.work.step("Maximum bending moment" if only_moments else "Maximum values")
            self.work.explain(where_it_peaks(self.structure))
        for quantity in extremes:
            self.places[quantity] = record_extreme(self.lines, quantity, is_read_off(self.work, quantity))
        if len(extremes) < len(asked):
            self.work.step("Points of contraflexure")
            record_contraflexure(self.lines[0])

    def record_the_rest(self, is_in_last_step: bool = False) -> None:
        """Any other peaks, the points of contraflexure, and the diagrams."""
        work = self.work
        if not is_in_last_step:
            work.step("Peak moments" if self.structure.loads_of(SpreadCouple) else "Moments at zero shear")
        for line in self.lines:
            with work.if_decidable():
                record_peaks(line)
        work.step("Points of contraflexure")
        for line in self.lines:
            with work.if_decidable():
                record_contraflexure(line)
        if asked := diagrams_asked(work):
            start_drawing(work)
            with work.only(*EVERY_LEVEL), work.if_decidable():
                for name in asked:
                    self._record_diagram(name)
            return
        work.step("Diagrams")
        with work.if_decidable():
            for name in ("SF", "BM") if self.parts.flat else ("SF", "BM", "AF"):
                self._record_diagram(name)

    def record_equations(self) -> None:
        work = self.work
        work.step("Equations of the diagrams")
        for line in self.lines:
            for piece in line.moments.pieces:
                work.reveal(equation_of(line, name, piece).name for name in ("SF", "BM"))

    def _record_diagram(self, name: str) -> None:
        work, structure = self.work, self.structure
        members = [member for member in structure.members if name == "AF" or not member.is_bar]
        curves = {member.name: self._curve(name, member) for member in members}
        if all(curve.vanishes for curve in curves.values()):
            return
        caption = _TITLES[name]
        if all(piece.function(piece.end).is_number for curve in curves.values() for piece in curve.pieces):
            caption += f" ({work.units.text(DIMENSIONS[name])})"
        if name == "AF":
            caption += ", tension positive"
        elif name == "BM":
            caption += ", sagging positive" if structure.kind == "beam" else ", drawn on the tension side"
        if name != "AF":
            caption += self._curved_portions(name)
        work.figure(caption, partial(self._drawn, name, curves))

    def _curved_portions(self, name: str) -> str:
        shapes: dict[str, list[str]] = {}
        for line in self.lines:
            for piece in (line.moments if name == "BM" else line.shears).pieces:
                if isinstance(piece.function, Polynomial) and piece.function.degree in _CURVES:
                    portion = End(line.points[piece.start], line.points[piece.end])
                    shapes.setdefault(_CURVES[piece.function.degree], []).append(str(portion))
        return "".join(f"; {shape} in {listed(portions)}" for shape, portions in shapes.items())

    def _drawn(self, name: str, curves: Mapping[str, Curve]) -> Sketch:
        """A beam's diagrams are made wide, so that they stand one under the other."""
        sketch = member_diagram(self.structure, self.work.units, curves, name == "BM", self.within)
        return replace(sketch, width=max(sketch.width, _BEAM_WIDTH)) if self.structure.kind == "beam" else sketch

    def _curve(self, name: str, member: Member) -> Curve:
        """With x from the member's first joint."""
        if name == "AF":
            return self._axial_curve(member)
        line = next(line for line in self.lines if line.member in (None, member))
        curve = line.moments if name == "BM" else line.shears
        if line.member:
            return curve
        first, last = (line.places.index(joint.place.x) for joint in (member.start, member.end))
        return Curve(curve.pieces[first:last], curve.ordering).shifted(-member.start.place.x)

    def _axial_curve(self, member: Member) -> Curve:
        applied = self.parts.applied
        if member.is_bar:
            start = self.work[of_end("F", member.ends[0])].value
        else:
            start = Section(self.parts, member, ZERO).known("AF").formula.value
        loads = applied.line(member, [shape for shape in applied.along(member) if shape.end != 0])
        pieces = (Piece(a, b, function_of((loads.shear_in(a) + start).value)) for a, b in loads.stretches)
        return Curve(tuple(pieces), self.structure.ordering)
