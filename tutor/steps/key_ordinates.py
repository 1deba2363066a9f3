"""The values that are written on an SFD and a BMD between the joints.

They are the shear on each side of a load, the moment under it, and the peak where the shear is zero:

    x = (the shear at the start of the portion) / w
"""

from collections.abc import Iterator

from sympy import Expr

from tutor.algebra.exact import is_zero
from tutor.algebra.polynomials import Polynomial
from tutor.model.quantities import of_end
from tutor.model.structure import Member
from tutor.model.units import FORCE, LENGTH
from tutor.notation.markup import Script, Word
from tutor.steps.end_moments.symmetry import mirror_images
from tutor.steps.free_moments import record_free_moments
from tutor.steps.internal_forces import InternalForces, has_nested_roots
from tutor.steps.joint_forces import DIAGRAMS_STEP
from tutor.steps.named_points import bending_sense, next_numbered, unused
from tutor.steps.profiles import Profile, Stretch
from tutor.working.detail import EXAM, FULL
from tutor.working.prose import Prose
from tutor.working.terms import Term, Value, add_up, distance, giving, named, term, terms_of

_FROM = {"left": "the left", "right": "the right", "above": "above", "below": "below"}
_BESIDE = {"left": "left of", "right": "right of", "above": "above", "below": "below"}


def record_diagram_values(forces: InternalForces, with_single_loads: bool = True) -> None:
    """A beam's BMD is drawn from its free moments. A frame's is not, so there they are for full detail only."""
    work = forces.work
    if not any(map(forces.applied.across, forces.bending)):
        return
    if not work.is_in_step(DIAGRAMS_STEP):
        work.step("Values for the SFD and BMD", key=DIAGRAMS_STEP)
    with work.only(EXAM, FULL):
        work.reveal(forces.shears_of_loaded_members())
    with work.only(*((EXAM, FULL) if forces.structure.kind == "beam" else (FULL,))):
        record_free_moments(forces, with_single_loads)
    with work.only(EXAM, FULL):
        for member in members_to_work(forces):
            with work.if_decidable():
                Ordinates(forces, member).record()


def members_to_work(forces: InternalForces) -> Iterator[Member]:
    """The loaded ones. For a member whose mirror image has been worked, a sentence is written instead."""
    work = forces.work
    twins = mirror_images(forces.structure) or {}
    loaded = [member for member in forces.bending if member.arc is None and forces.applied.across(member)]
    worked: list[set[str | None]] = []
    for member in loaded:
        if {twins.get(end.near) for end in member.ends} in worked:
            work.say(f"The values in {member.name} follow by symmetry.")
            continue
        worked.append({end.near for end in member.ends})
        yield member


class Ordinates:
    def __init__(self, forces: InternalForces, member: Member) -> None:
        self.forces = forces
        self.work = forces.work
        self.member = member
        self.shear = forces.profile("SF", member)
        self.moment = forces.profile("BM", member)
        self.sense = bending_sense(forces.structure, member)

    def record(self, with_shears: bool = True) -> None:
        for number, stretch in enumerate(self.moment.stretches):
            if number:
                self._record_moments_at_break(stretch.start, number)
            if number and with_shears:
                self._record_shears_at_break(stretch.start, number)
            if not has_nested_roots(self.moment.curve.pieces[number]):
                with self.work.if_decidable():
                    self._record_peaks(stretch, number)

    def record_moment_at(self, place: Expr) -> None:
        """At a break, or at a peak."""
        stretch = self.moment.stretch_at(place)
        number = self.moment.stretches.index(stretch)
        if place == stretch.start:
            self._record_moments_at_break(place, number)
        else:
            self._record_peaks(stretch, number)

    def record_zero_shears(self) -> None:
        for number, stretch in enumerate(self.moment.stretches):
            if not has_nested_roots(self.moment.curve.pieces[number]):
                list(self._zero_shears(stretch, number))

    def _naming(self, place: Expr, number: int) -> tuple[str | None, str, Prose]:
        """For a break, where a load acts, starts or ends: its letter, a subscript, and its place in words."""
        member = self.member
        if letter := self.forces.points.get((member.name, place)):
            return letter, letter, self._at_point(letter, place)
        where = self.work.prose(f"{member.name}, {{}} from {member.start.name}", (place, LENGTH))
        return None, f"{number},{member.name}", where

    def _record_moments_at_break(self, place: Expr, number: int) -> None:
        _, below, where = self._naming(place, number)
        if self.moment.curve.at(place, left=True) != self.moment.curve.at(place):
            self._record_moment(distance(place), below, where + ", just before the couple", left=True)
            self._record_moment(distance(place), below, where + ", just after it")
        else:
            self._record_from_simpler_side(place, below, where)

    def _record_shears_at_break(self, place: Expr, number: int) -> None:
        member = self.member
        letter, below, where = self._naming(place, number)
        before, after = (self.shear.curve.at(place, left=left) for left in (True, False))
        known = (self.shear.curve.at(self.moment.stretches[number - 1].start), self.shear.curve.at(member.length))
        if before == after and before not in known:
            self._record_shear(place, False, below, where)
        elif before != after:
            for left, value, side in zip((True, False), (before, after), self._sides(), strict=True):
                if value not in known:
                    reason = self.work.prose(f"Shear just {_BESIDE[side]} {letter}") if letter else where
                    self._record_shear(place, left, f"{below},{side}", reason)

    def _at_point(self, letter: str, place: Expr) -> Prose:
        """The question's figure may not have this letter, so the load is named too."""
        shapes = self.forces.applied.across(self.member)
        loads = [shape for shape in shapes if shape.kind == "point" and shape.start == place]
        if len(loads) == 1 and self.member.chord.y == 0:
            return self.work.prose(f"Under the {{}} load ({letter})", (loads[0].size.value, FORCE))
        return self.work.prose(f"At {letter}, {{}} from {self.member.start.name}", (place, LENGTH))

    def _sides(self) -> tuple[str, str]:
        """Before a section and after it, going along the member."""
        chord, sample = self.member.chord, self.work.ordering.sample
        if chord.x == 0:
            return ("below", "above") if sample(chord.y) > 0 else ("above", "below")
        return ("left", "right") if sample(chord.x) > 0 else ("right", "left")

    def _record_from_simpler_side(self, place: Expr, below: str, where: Prose) -> None:
        near = [part for part in terms_of(self.moment.direct_formula(distance(place))) if part.value != 0]
        far = self.forces.moment_from_far_end(self.member, place)
        quantity = of_end("BM", self.member.ends[0], place)
        if far is None or len(terms_of(far)) >= len(near) or quantity in self.work:
            self._record_moment(distance(place), below, where)
        else:
            reason = where + f", from {_FROM[self._sides()[1]]}"
            self.work.let(quantity, far, label=unused(self.work, "M", below), reason=reason, sense=self.sense)

    def _record_shear(self, place: Expr, left: bool, below: str, reason: Prose) -> None:
        quantity = of_end("SF", self.member.ends[0], place, left)
        if quantity not in self.work:
            formula = self.shear.direct_formula(distance(place), left)
            self.work.let(quantity, formula, label=Script(Word("SF"), Word(below)), reason=reason)

    def _record_moment(self, place: Term, below: str, reason: str | Prose, left: bool = False) -> None:
        quantity = of_end("BM", self.member.ends[0], place.value, left)
        if quantity not in self.work:
            formula = add_up(part for part in terms_of(self.moment.direct_formula(place, left)) if part.value != 0)
            self.work.let(quantity, formula, label=unused(self.work, "M", below), reason=reason, sense=self.sense)

    def _record_peaks(self, stretch: Stretch, index: int) -> None:
        for place in self._zero_shears(stretch, index):
            self._record_moment(place, f"max,{self.member.name}", "At that section")

    def _zero_shears(self, stretch: Stretch, index: int) -> Iterator[Value]:
        piece = self.moment.curve.pieces[index]
        for letter, root in zip("abcdef", self.moment.curve.turning_points(piece), strict=False):
            name = f"x_peak{index + 1}{letter}_BM_{self.member.name}"
            slope = piece.function.derivative()
            if name not in self.work and isinstance(slope, Polynomial) and slope.degree == 1:
                yield self._zero_shear_under_a_udl(name, stretch.start, -slope.coefficients[1], root)
            else:
                yield self.moment.root(name, stretch, root, term(slope.expression), "Zero shear")

    def _at_start(self, profile: Profile, start: Expr) -> Term:
        known = self.work.get(of_end(profile.name, self.member.ends[0], start))
        return known or add_up(part for part in terms_of(profile.direct_formula(term(start))) if part.value != 0)

    def _zero_shear_under_a_udl(self, name: str, start: Expr, intensity: Expr, root: Expr) -> Value:
        member = self.member
        shear = self._at_start(self.shear, start)
        formula = shear / named("w", intensity)
        if intensity.could_extract_minus_sign():
            formula = -shear / named("w", -intensity)
        formula = term(start) + formula
        place = self.work.let(
            name,
            giving(formula, root, formula.inputs),
            LENGTH,
            label=next_numbered(self.work, "x"),
            reason=f"{member.name}, zero shear",
            note=f"from {member.start.name}",
        )
        self.work.survey(place, lambda found, _: None if is_zero(formula.value - found) else str(formula.value))
        return place
