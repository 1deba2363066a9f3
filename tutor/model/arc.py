"""The geometry of a circular member. Angles are at the centre, in radians, from its first joint."""

from __future__ import annotations

from sympy import Abs, Expr, atan, cos, pi, sin

from tutor.algebra.exact import HALF, approximate, tidy
from tutor.algebra.integration import plain_angles
from tutor.algebra.ordering import Ordering
from tutor.model.geometry import Vector
from tutor.readonly import readonly


@readonly
class Arc:
    centre: Vector
    spoke: Vector  # From the centre to the first joint.
    lead: Vector  # The spoke a quarter turn further along the arc.
    radius: Expr
    sweep: Expr

    @staticmethod
    def through(start: Vector, middle: Vector, end: Vector, ordering: Ordering) -> Arc:
        first, second, chord = middle - start, end - middle, end - start
        bend = first.turning(second)
        clockwise = ordering.sign(bend)
        lean = tidy(clockwise * first.dot(second) / bend)  # The cotangent of half the sweep.
        spoke = (chord + chord.clockwise * (clockwise * lean)) * -HALF
        radius = spoke.length
        radius = tidy(radius.xreplace({part: ordering.magnitude(part.args[0]) for part in radius.atoms(Abs)}))
        sweep = 2 * atan(tidy(1 / lean)) if ordering.known_sign(lean) == 1 else pi - 2 * atan(lean)
        return Arc(start - spoke, spoke, spoke.clockwise * tidy(clockwise), radius, tidy(sweep))

    @property
    def length(self) -> Expr:
        return tidy(self.radius * self.sweep)

    def angle_at(self, distance: Expr) -> Expr:
        """Exact at the far end and for multiples of 15°; the sine of any other number has no tidy form."""
        angle = tidy(distance / self.radius)
        is_tidy = angle == self.sweep or not angle.is_number or tidy(12 * angle / pi).is_Integer
        return angle if is_tidy else approximate(angle)

    def point(self, angle: Expr) -> Vector:
        return self.centre + self.spoke * plain_angles(cos(angle)) + self.lead * plain_angles(sin(angle))

    def tangent(self, angle: Expr) -> Vector:
        """The unit vector towards the second joint."""
        return (self.lead * plain_angles(cos(angle)) - self.spoke * plain_angles(sin(angle))) * (1 / self.radius)

    def reversed(self) -> Arc:
        """The same arc, from its other end."""
        spoke, lead = self.point(self.sweep) - self.centre, self.tangent(self.sweep) * -self.radius
        return Arc(self.centre, spoke, lead, self.radius, self.sweep)
