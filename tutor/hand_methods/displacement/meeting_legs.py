"""The sway equation of a portal with a sloping leg: moments about the point O where the legs meet when produced.

The axial forces at the feet pass through O. That leaves the end moment and the shear at each foot, and the loads.
The joints must be in balance, so this does not serve for fixed-end moments.
"""

from collections.abc import Mapping
from functools import partial

from sympy import Expr

from tutor.algebra.exact import tidy
from tutor.hand_methods.displacement.sway_balance import Labeller, plain_label, record_shear, shear_label
from tutor.hand_methods.displacement.sway_geometry import feet_of_legs
from tutor.model.geometry import Vector
from tutor.model.structure import End, Structure
from tutor.model.units import LENGTH
from tutor.readonly import readonly
from tutor.sketch.sway import produced_legs
from tutor.steps.applied import Applied
from tutor.steps.end_moments.sway import Shift
from tutor.steps.end_shears import shear_direction
from tutor.steps.sums import positives_first, times
from tutor.working.recorder import Working
from tutor.working.terms import Term, add_up, distance, named


@readonly
class MeetingLegs:
    structure: Structure
    feet: list[End]  # The left one first.
    height: Expr  # Of O above the beam.

    @property
    def centre(self) -> Vector:
        foot = self.feet[0]
        reach = _reach(self.structure, foot)
        return self.structure.places[foot.far] + reach * tidy(self.height / reach.y)

    def _arm(self, foot: End) -> Term:
        """From O to a foot, by similar triangles."""
        rise = distance(_reach(self.structure, foot).y)
        return distance(self.structure.member(foot).length) * (rise + named("h_O", self.height)) / rise

    def describe(self, work: Working, label: Labeller = plain_label) -> None:
        structure = self.structure
        work.say(
            "Produce the legs to meet at O. Their axial forces pass through O, so take moments about O for the whole "
            "frame (clockwise +). Find the shear at each foot by moments about the top of its leg."
        )
        left, right = (_reach(structure, foot) for foot in self.feet)
        width = structure.places[self.feet[1].far].x - structure.places[self.feet[0].far].x
        closing = distance(left.x) / distance(left.y) - distance(right.x) / distance(right.y)
        height = distance(width) / positives_first(closing)
        if left.x == 0 or right.x == 0:
            sloping = right if left.x == 0 else left
            height = distance(width) * distance(sloping.y) / distance(abs(sloping.x))
        work.show("h_O", height, LENGTH, "Height of O above the beam")
        for foot in self.feet:
            work.show(f"L_{{O{foot.near}}}", self._arm(foot), LENGTH)
        shears = {foot: shear_direction(structure, structure.member(foot)) for foot in self.feet}
        labels = {foot: (label("M", str(foot)), shear_label(structure, foot, label)) for foot in self.feet}
        draw = partial(produced_legs, structure, work.units, self.centre, shears, labels)
        work.figure("The free body for moments about O", draw)

    def moment(
        self, applied: Applied, moments: Mapping[End, Term], loaded: bool, label: Labeller = plain_label
    ) -> Term:
        """Clockwise about O."""
        structure = self.structure
        parts = [moments[foot] for foot in self.feet]
        for foot in self.feet:
            shear = record_shear(applied, foot, moments, loaded, label)
            turn = (structure.places[foot.near] - self.centre).turning(
                shear_direction(structure, structure.member(foot))
            )
            parts.append(times(shear * named(f"L_{{O{foot.near}}}", self._arm(foot)), structure.ordering.sign(turn)))
        if loaded:
            joints = [joint for joint in structure.places if joint not in structure.support_at]
            parts.append(applied.moment(self.centre, structure.members, joints))
        return add_up(parts)

    def sway_force(self, applied: Applied, moments: Mapping[End, Term], loaded: bool, label: Labeller) -> Term:
        """The force to the right, at the level of the beam, that has the same moment."""
        return -self.moment(applied, moments, loaded, label) / named("h_O", self.height)


def meeting_legs(mode: Shift) -> MeetingLegs | None:
    """For a level beam on two legs that meet above it."""
    structure = mode.skeleton.structure
    feet = feet_of_legs(mode)
    is_plain = all(len(support.holds) == 2 and support.k is None for support in structure.supports)
    if len(feet) != 2 or len(mode.skeleton.spans) != 3 or "O" in structure.places or not is_plain:
        return None
    if {foot.near for foot in feet} != set(structure.support_at):
        return None
    if any(len(structure.ends_at[foot.near]) > 1 for foot in feet):
        return None
    if not all(place.x.is_number and place.y.is_number for place in structure.places.values()):
        return None
    feet.sort(key=lambda foot: structure.places[foot.far].x)
    left, right = (_reach(structure, foot) for foot in feet)
    closing = tidy(left.x / left.y - right.x / right.y)
    if min(left.y, right.y, closing) <= 0:
        return None
    width = structure.places[feet[1].far].x - structure.places[feet[0].far].x
    return MeetingLegs(structure, feet, tidy(width / closing))


def _reach(structure: Structure, foot: End) -> Vector:
    return structure.places[foot.far] - structure.places[foot.near]
