"""Moment, shear and axial force along each member, and their diagrams.

With x from a member's first joint A, sagging and tension positive:

    BM = M_AB + V_AB x + the moment of the loads before x
    SF = V_AB − the loads across it before x
    AF = F_AB − the loads along it before x
"""

from tutor.algebra.curves import Piece
from tutor.algebra.exact import ZERO
from tutor.algebra.polynomials import Polynomial
from tutor.algebra.ratios import atoms_of, is_root
from tutor.algebra.roots import roots_between
from tutor.mechanics.solver import analyse
from tutor.model.quantities import DIMENSIONS, of_end
from tutor.model.structure import Member
from tutor.sketch.diagrams import member_diagram
from tutor.sketch.movement import deflected_shape
from tutor.steps.applied import Applied
from tutor.steps.end_shears import shear_direction, shear_name
from tutor.steps.joint_forces import only_bends
from tutor.steps.profiles import Profile
from tutor.steps.sums import times
from tutor.working.terms import NOTHING, Term, term, x

_TITLES = {"SF": "Shear force", "BM": "Bending moment", "AF": "Axial force"}
_LONGEST_WITH_A_PEAK = 100  # Operations in an equation with roots. The peak of a longer one fills a page.


class InternalForces:
    """Needs the end moments and end shears; and for AF, the axial forces at the ends."""

    def __init__(self, applied: Applied) -> None:
        self.applied = applied
        self.work = applied.work
        self.structure = applied.structure
        self.bending = [member for member in self.structure.members if not member.is_bar]
        self._profiles: dict[tuple[str, str], Profile] = {}

    def profile(self, name: str, member: Member) -> Profile:
        """The equations of BM, SF or AF, stretch by stretch."""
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
        upward = -shear_direction(self.structure, member).dot(member.across)
        shear = times(self.work[shear_name(self.structure, first)], upward)
        return shear if name == "SF" else self.work[of_end("M", first)] + shear * x

    def record_span_moments(self, every_equation: bool = False) -> None:
        """Each loaded span's equation, with its peaks and its points of contraflexure."""
        is_beam = self.structure.kind == "beam"
        members = [member for member in self.bending if is_beam or every_equation or self.applied.across(member)]
        if not members:
            return
        advice = (
            "Measure $x$ from each member's first joint, and take moments of everything on that side of the section. "
            "The moment peaks where the shear passes through zero."
        )
        if len(members) < len(self.bending):
            advice += " In a member with no load it runs straight from one end moment to the other."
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
        for stretch in profile.stretches[1:]:
            place = term(stretch.start)
            if kinds.get(stretch.start) == "point":
                profile.value_at(place, reason="Under the load")
            elif kinds.get(stretch.start) == "couple":
                profile.value_at(place, left=True, reason="Just before the couple")
                profile.value_at(place, reason="Just after it")

    def _record_peaks_and_crossings(self, member: Member) -> None:
        profile = self.profile("BM", member)
        rooted = [piece.function.expression for piece in profile.curve.pieces if _has_nested_roots(piece)]
        if all(equation.count_ops() <= _LONGEST_WITH_A_PEAK for equation in rooted):
            with self.work.if_decidable():
                profile.peaks("Zero shear")
        if not rooted:
            with self.work.if_decidable():
                self.record_crossings(member)

    def record_crossings(self, member: Member) -> None:
        profile = self.profile("BM", member)
        changes = profile.curve.sign_changes()
        for stretch, piece in zip(profile.stretches, profile.curve.pieces, strict=True):
            for root in roots_between(piece.function, piece.start, piece.end, self.structure.ordering):
                if root in changes:
                    name = f"x_contraflexure{changes.index(root) + 1}_{member.name}"
                    profile.root(name, stretch, root, stretch.equation, "Contraflexure")

    def record_diagrams(self) -> None:
        work, structure = self.work, self.structure
        if not self.bending:
            return
        work.step("Diagrams")
        with work.if_decidable():
            self._record_ordinates()
            for name in ("SF", "BM") if only_bends(structure) else ("SF", "BM", "AF"):
                self._record_diagram(name)
            if structure.loads:
                work.figure("Deflected shape, exaggerated", lambda: deflected_shape(analyse(structure), work.units))

    def _record_diagram(self, name: str) -> None:
        work, structure = self.work, self.structure
        members = structure.members if name == "AF" else self.bending
        curves = {member.name: self.profile(name, member).curve for member in members}
        if all(curve.vanishes for curve in curves.values()):
            return
        caption = _TITLES[name]
        if all(piece.function(piece.end).is_number for curve in curves.values() for piece in curve.pieces):
            caption += f" ({work.units.text(DIMENSIONS[name])})"
        if name == "AF":
            caption += ", tension positive"
        elif name == "BM":
            caption += ", sagging positive" if structure.kind == "beam" else ", drawn on the tension side"
        work.figure(caption, lambda: member_diagram(structure, work.units, curves, name == "BM"))

    def _record_ordinates(self) -> None:
        rows = []
        for member in self.bending:
            curves = [self.profile(name, member).curve for name in ("SF", "BM")]
            rows.append([member.name, *(curve.at(place) for curve in curves for place in (ZERO, member.length))])
        self.work.table(
            ["Member", "SF at start", "SF at end", "BM at start", "BM at end"], rows, "End values for the diagrams"
        )


def _has_nested_roots(piece: Piece) -> bool:
    """Whether its zeros would hold a root such as √(a² + h²) under another root. Nobody has a use for those."""
    function = piece.function
    is_curved = isinstance(function, Polynomial) and function.degree > 1
    return is_curved and any(is_root(atom) and atom.base.is_Add for atom in atoms_of(function.expression))
