"""Moment, shear and axial force along each member, and their diagrams.

With x from a member's first joint A, sagging and tension positive:

    BM = M_AB + V_AB x + the moment of the loads before x
    SF = V_AB − the loads across it before x
    AF = F_AB − the loads along it before x
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import cached_property, partial

from sympy import Expr

from tutor.algebra.curves import Curve, Piece
from tutor.algebra.polynomials import Polynomial
from tutor.algebra.ratios import atoms_of, is_root
from tutor.algebra.roots import roots_between
from tutor.mechanics.solver import analyse
from tutor.model.quantities import DIMENSIONS, of_end
from tutor.model.structure import End, Member
from tutor.sketch.diagrams import Zeros, member_diagram
from tutor.sketch.movement import deflected_shape
from tutor.sketch.shapes import Sketch
from tutor.sketch.superposed import superposed_diagram
from tutor.steps.applied import Applied
from tutor.steps.end_moments.skeleton import Skeleton
from tutor.steps.end_shears import shear_direction, shear_name
from tutor.steps.joint_forces import DIAGRAMS_STEP, only_bends
from tutor.steps.named_points import Points, bending_sense, named_points
from tutor.steps.profiles import Profile
from tutor.steps.sums import times
from tutor.working.detail import BRIEF, EVERY_LEVEL, EXAM, FULL
from tutor.working.naming import SAGGING
from tutor.working.prose import prose
from tutor.working.records import Figure
from tutor.working.terms import NOTHING, Term, Value, add_up, distance, term, x

_TITLES = {"SF": "Shear force", "BM": "Bending moment", "AF": "Axial force"}
_MOST_POINTS_WHEN_PAIRED = 2
_MOST_SIDE_BY_SIDE = 4  # Members.
_FEWEST_STACKED = 3  # Members, or portions between point loads, of a beam whose SFD stands over its BMD.
_STACKED_WIDTH = 480
_LONGEST_WITH_A_PEAK = 100  # Operations in an equation with roots. The peak of a longer one fills a page.


class InternalForces:
    """Needs the end moments and end shears; and for AF, the axial forces at the ends."""

    def __init__(self, applied: Applied) -> None:
        self.applied = applied
        self.work = applied.work
        self.structure = applied.structure
        self.bending = [member for member in self.structure.members if not member.is_bar]
        self._profiles: dict[tuple[str, str], Profile] = {}

    @cached_property
    def points(self) -> Points:
        return named_points(self.work, self.structure)

    def profile(self, name: str, member: Member) -> Profile:
        """The equations of BM, SF or AF, portion by portion."""
        profile = self._profiles.get((name, member.name))
        if profile is not None and profile.stretches[0].equation.name in self.work.values:
            return profile
        profile = Profile(self.work, name, member)
        shapes = self.applied.along(member) if name == "AF" else self.applied.across(member)
        line = self.applied.line(member, [shape for shape in shapes if name == "BM" or shape.kind != "couple"])
        for start, end in line.stretches:
            loads = line.moment_in(start) if name == "BM" else line.shear_in(start)
            profile.extend(start, end, self._at_first_end(name, member) + loads, keep_formula=True)
        self._profiles[name, member.name] = profile
        return profile

    def _at_first_end(self, name: str, member: Member) -> Term:
        first = member.ends[0]
        if name == "AF":
            return self.work[of_end("F", first)]
        if member.is_bar:
            return NOTHING
        shear = self.shear_at_end(first)
        return shear if name == "SF" else self.work[of_end("M", first)] + shear * x

    def shear_at_end(self, end: End) -> Term:
        """The shear force there, with its sign on the SFD."""
        member = self.structure.member(end)
        upward = -shear_direction(self.structure, member).dot(member.across)
        return times(self.work[shear_name(self.structure, end)], upward if end == member.ends[0] else -upward)

    def moment_from_far_end(self, member: Member, place: Expr) -> Term | None:
        """The bending moment, from the forces beyond the section. None if a couple or a cut UVL is among them."""
        less, far = self.structure.ordering.less, member.ends[1]
        if self.work.is_waiting(of_end("M", far)) and self.work[of_end("M", far)].value != 0:
            return None  # It would need a line of its own.
        upward = -shear_direction(self.structure, member).dot(member.across)
        shear = times(self.work[shear_name(self.structure, far)], upward)
        parts = [shear * distance(member.length - place), -self.work[of_end("M", far)]]
        for shape in self.applied.across(member):
            if shape.kind == "couple" and not less(shape.start, place):
                return None
            if not less(place, shape.end):
                continue
            if shape.kind == "uniform" and not less(place, shape.start):
                parts.append(-shape.signed(shape.size * distance(shape.end - place) ** 2 / 2))
            elif less(shape.start, place):
                return None
            else:
                parts.append(-shape.force * distance(shape.centroid - place))
        return add_up(part for part in parts if part.value != 0)

    def record_span_moments(self, every_equation: bool = False) -> None:
        """Each loaded span's equation, with its peaks and its points of contraflexure."""
        is_beam = self.structure.kind == "beam"
        members = [member for member in self.bending if is_beam or every_equation or self.applied.across(member)]
        if not members:
            return
        advice = (
            "Measure $x$ from the first joint of each member, and take moments of the forces on that side of the "
            "section. The moment is maximum where the shear force is zero."
        )
        if len(members) < len(self.bending):
            advice += " In a member with no load, it varies linearly between the end moments."
        self.work.step("Shear and moment along the members" if every_equation else "Moments along the spans", advice)
        for member in members:
            with self.work.if_decidable():
                self.work.heading(f"{'Span' if is_beam else 'Member'} {member.name}")
                if every_equation:
                    self.profile("SF", member).write()
                self.profile("BM", member).write()
                self._record_under_loads(member)
                self._record_peaks_and_crossings(member)

    def _record_under_loads(self, member: Member) -> None:
        profile = self.profile("BM", member)
        kinds = {shape.start: shape.kind for shape in self.applied.across(member) if shape.is_concentrated}
        sense = bending_sense(self.structure, member)
        for stretch in profile.stretches[1:]:
            place = term(stretch.start)
            point = self.points.get((member.name, stretch.start), "")
            if kinds.get(stretch.start) == "point":
                profile.value_at(place, point, reason=f"Under the load at {point}", sense=sense)
            elif kinds.get(stretch.start) == "couple":
                profile.value_at(place, point, left=True, reason=f"Just before the couple at {point}", sense=sense)
                profile.value_at(place, point, reason="Just after it", sense=sense)

    def _record_peaks_and_crossings(self, member: Member) -> None:
        profile = self.profile("BM", member)
        rooted = [piece.function.expression for piece in profile.curve.pieces if has_nested_roots(piece)]
        if all(equation.count_ops() <= _LONGEST_WITH_A_PEAK for equation in rooted):
            with self.work.if_decidable():
                profile.peaks("Zero shear", bending_sense(self.structure, member))
        if not rooted:
            with self.work.if_decidable():
                self.record_crossings(member)

    def record_crossings(self, member: Member) -> list[Value]:
        profile = self.profile("BM", member)
        found = []
        changes = profile.curve.sign_changes()
        for stretch, piece in zip(profile.stretches, profile.curve.pieces, strict=True):
            for root in roots_between(piece.function, piece.start, piece.end, self.structure.ordering):
                if root in changes:
                    name = f"x_contraflexure{changes.index(root) + 1}_{member.name}"
                    found.append(profile.root(name, stretch, root, stretch.equation, "Contraflexure"))
        return found

    def record_diagrams(self, superposed: bool = False) -> None:
        """With `superposed`, a beam's BMD is also drawn from its free moments and its support moments."""
        work, structure = self.work, self.structure
        if not self.bending:
            return
        work.step("Diagrams")
        with work.if_decidable():
            self._record_diagram("SF")
            if superposed and self._can_superpose and (moments := self._curves("BM")):
                work.figure(*self._superposed(moments, {}))
            self._record_diagram("BM")
            if not only_bends(structure):
                self._record_diagram("AF")
            if structure.loads:
                with work.only(FULL):
                    work.figure("Deflected shape, exaggerated", lambda: deflected_shape(analyse(structure), work.units))

    def record_exam_diagrams(self, zeros: Zeros) -> None:
        """The SFD and the BMD alone. `zeros` are the points of contraflexure that have been worked."""
        work, structure = self.work, self.structure
        if not self.bending:
            return
        if not work.is_in_step(DIAGRAMS_STEP):
            work.step("Shear force and bending moment diagrams")
        with work.if_decidable():
            curves = {name: found for name in ("SF", "BM") if (found := self._curves(name))}
            captions = {name: self._caption(name, curves[name]) for name in curves}
            panels: dict[str, Callable[[], Sketch]] = {
                name: partial(self._draw, name, curves[name], zeros if name == "BM" else None) for name in curves
            }
            if self._can_superpose and "BM" in curves:
                captions["BM"], panels["BM"] = self._superposed(curves["BM"], zeros)
            uses = self.shears_of_loaded_members()
            if any(zeros.values()):
                captions["BM"] += ". Dots mark contraflexure"
            if structure.kind != "beam" and len(structure.members) <= _MOST_SIDE_BY_SIDE and len(curves) == 2:
                caption = prose(f"Left: {captions['SF']}. Right: {captions['BM']}")
                small = Figure(caption, lambda: [replace(draw(), width=190, height=150) for draw in panels.values()])
                work.add(small, uses)
                return
            for name, draw in panels.items():
                work.add(Figure(prose(captions[name]), partial(self._widened, draw)), uses)

    def record_at_full_width(self, names: Sequence[str], zeros: Zeros, uses: Sequence[str]) -> None:
        """The diagrams that a question asks for. `uses` are the values that stand on them."""
        panels: dict[str, tuple[str, Callable[[], Sketch]]] = {}
        for name in names:
            if not (curves := self._curves(name)):
                self.work.say(f"The {_TITLES[name].lower()} is zero everywhere.")
                continue
            caption = self._caption(name, curves)
            draw: Callable[[], Sketch] = partial(self._draw, name, curves, zeros if name == "BM" else None)
            if name == "BM" and self.is_drawn_superposed:
                caption, draw = self._superposed(curves, zeros)
            panels[name] = caption, draw
        is_paired = self.is_a_short_beam and len(panels) == 2 and len(self.points) <= _MOST_POINTS_WHEN_PAIRED
        with self.work.only(*((FULL,) if is_paired else EVERY_LEVEL)):
            for name, (caption, draw) in panels.items():
                dots = ". Dots mark contraflexure" if name == "BM" and any(zeros.values()) else ""
                self.work.add(Figure(prose(caption + dots), partial(_at_full_width, draw)), uses)
        if is_paired:
            captions, draws = zip(*panels.values(), strict=True)
            both = Figure(prose(". ".join(captions)), lambda: [replace(each(), width=235, height=80) for each in draws])
            with self.work.only(BRIEF, EXAM):
                self.work.add(both, uses)

    @property
    def is_a_short_beam(self) -> bool:
        """Of two spans. Its exam working is to fit on two pages."""
        return self.structure.kind == "beam" and len(self.structure.members) == 2

    @property
    def is_drawn_superposed(self) -> bool:
        """With no support moment, the free moment diagram is the BMD itself."""
        ends = (end for span in Skeleton(self.structure).spans for end in span.ends)
        return self._can_superpose and any(self.work[of_end("M", end)].value != 0 for end in ends)

    def shears_of_loaded_members(self) -> list[str]:
        """The names of their end shears, which stand on the SFD."""
        loaded = filter(self.applied.across, self.bending)
        shears = [shear_name(self.structure, end) for member in loaded for end in member.ends]
        return [self.work[name].name for name in shears if name in self.work]

    def _widened(self, draw: Callable[[], Sketch]) -> Sketch:
        """A long beam's diagrams take the width of the page, so that one stands under the other."""
        is_crowded = max(len(self.structure.members), len(self.points) + 1) >= _FEWEST_STACKED
        if self.structure.kind == "beam" and is_crowded:
            return replace(draw(), width=_STACKED_WIDTH)
        return draw()

    def _curves(self, name: str) -> dict[str, Curve]:
        """None, if there is nothing to draw."""
        members = self.structure.members if name == "AF" else self.bending
        curves = {member.name: self.profile(name, member).curve for member in members}
        return {} if all(curve.vanishes for curve in curves.values()) else curves

    def _title(self, name: str, curves: Mapping[str, Curve]) -> str:
        if all(piece.function(piece.end).is_number for curve in curves.values() for piece in curve.pieces):
            return f"{_TITLES[name]} ({self.work.units.text(DIMENSIONS[name])})"
        return _TITLES[name]

    def _caption(self, name: str, curves: Mapping[str, Curve]) -> str:
        caption = self._title(name, curves)
        if name == "AF":
            caption += ", tension positive"
        elif name == "BM":
            caption += ", sagging positive" if self.structure.kind == "beam" else ", drawn on the tension side"
        return caption

    def _draw(self, name: str, curves: Mapping[str, Curve], zeros: Zeros | None = None) -> Sketch:
        return member_diagram(self.structure, self.work.units, curves, name == "BM", self.points, zeros=zeros)

    def _record_diagram(self, name: str) -> None:
        if curves := self._curves(name):
            caption = self._caption(name, curves)
            if name == "BM" and self.structure.kind != "beam" and any(map(self.applied.across, self.bending)):
                caption += ". A dashed line joins the end moments of a loaded member"
            self.work.figure(caption, partial(self._draw, name, curves))

    @property
    def _can_superpose(self) -> bool:
        """A free moment is that of a whole span, so each member must run from one support to the next."""
        spans = Skeleton(self.structure).spans
        on_supports = all(end.near in self.structure.support_at for span in spans for end in span.ends)
        return self.structure.kind == "beam" and on_supports and any(map(self.applied.across, spans))

    def _superposed(self, curves: Mapping[str, Curve], zeros: Zeros) -> tuple[str, Callable[[], Sketch]]:
        spans = Skeleton(self.structure).spans
        caption = self._title("BM", curves) + ": free moments $M_0$ superposed on support moments (+ is sagging)"
        has_peaks = any(step.key == DIAGRAMS_STEP for step in self.work.steps)  # That step works them.
        return caption, partial(
            superposed_diagram, self.structure, self.work.units, curves, spans, self.points, has_peaks, zeros
        )


def moment_at_end(applied: Applied, end: End) -> Term:
    """The bending moment there. A method that works in sagging moments has it before the end moment."""
    work = applied.work
    moment = work[of_end("M", end)]
    bending = moment if end == applied.structure.member(end).ends[0] else -moment
    sources = [work.values[name] for name in moment.sources if name in work.values]
    if len(sources) == 1 and sources[0].sense == SAGGING and sources[0].value == bending.value:
        return sources[0]
    return bending


def _at_full_width(draw: Callable[[], Sketch]) -> Sketch:
    sketch = draw()
    return replace(sketch, width=max(sketch.width, _STACKED_WIDTH))


def has_nested_roots(piece: Piece) -> bool:
    """Whether its zeros would hold a root such as √(a² + h²) under another root. Nobody has a use for those."""
    function = piece.function
    is_curved = isinstance(function, Polynomial) and function.degree > 1
    return is_curved and any(is_root(atom) and atom.base.is_Add for atom in atoms_of(function.expression))
