"""The diagram from one end of a portion up to its point of zero slope, as the area methods draw it.

At a distance z from that end, the height is M + Vz − wz²/2: a rectangle, a triangle and a concave parabola.
"""

from typing import NamedTuple

from sympy import Expr, factorial

from tutor.algebra.exact import X, tidy, variable
from tutor.errors import listed
from tutor.hand_methods.elastic_curve.areas import Area, Areas
from tutor.hand_methods.elastic_curve.axis import Axis
from tutor.hand_methods.elastic_curve.loading import Loading
from tutor.model.units import FORCE, MOMENT
from tutor.steps.whole_beam.area_shapes import BY_POWER, StandardShape
from tutor.steps.whole_beam.beam import SCALED, Beam, holds_up
from tutor.working.terms import NOTHING, Bracket, Distance, Term, Value, add_up, plain, term, terms_of


class Part(NamedTuple):
    shape: StandardShape
    area: Area


def axis_from_simpler_end(beam: Beam, start: Expr, end: Expr) -> Axis:
    """From a support if the portion has one; and best from one at an end of the beam, which leaves one triangle."""

    def merit(place: Expr) -> tuple[bool, bool]:
        support = beam.structure.support_at.get(beam.joint_at.get(place, ""))
        is_simple = support is not None and not support.resists_rotation and place in (beam.start, beam.end)
        return holds_up(support), is_simple

    if beam.structure.locate(start)[0].is_tapered:
        return Axis()
    if merit(end) > merit(start):
        return Axis(end, variable("z"), is_reversed=True)
    return Axis() if start == 0 else Axis(start, variable("z"))


class GrowingDiagram:
    def __init__(self, areas: Areas, loading: Loading, axis: Axis, start: Expr, end: Expr) -> None:
        self.areas = areas
        self.beam = beam = areas.beam
        self.axis = axis
        self.point = beam.name_of(axis.origin)
        member = beam.structure.locate(start)[0]
        self.flexibility, self.heat = tidy(beam.flexibility(member)), beam.heat(member)
        near, far = loading.intensities(start, end)[:: -1 if axis.is_reversed else 1]
        moment = areas.ordinate(loading, axis.origin, axis.is_reversed)
        shear = self._shear(loading, beam.name_of(start if axis.is_reversed else end))
        self.factors = [moment, shear, -term(near), -term((far - near) / (end - start))]  # Of zⁿ/n!.

    def _shear(self, loading: Loading, far: str) -> Term:
        """Upward on the portion, at the end that it is measured from."""
        place = self.axis.origin
        if self.axis.is_reversed:
            loading, place = loading.mirrored(), tidy(loading.end - place)
        forces = terms_of(loading.shear_in(place).where({X: term(place)}))
        shear = add_up(force for force in forces if force.value != 0)
        if len(terms_of(shear)) == 1:
            return shear
        name, reason = f"{self.point}{far}", f"Upward shear on {self.point}{far} at {self.point}"
        return self.beam.work.let(f"shear_on_{name}", shear, FORCE, label=f"V_{{{name}}}", reason=reason)

    def height(self, power: int, reach: Term) -> Term:
        """Of one part, at a distance from the origin."""
        height = self.factors[power]
        if height.value == 0 or self.flexibility == 0:
            height = NOTHING
        if power:
            height = height * reach if power == 1 else height * reach**power / factorial(power)
        if self.flexibility not in (0, 1):
            height /= tidy(1 / self.flexibility)
        return height if power else height + self.heat

    def record_area(self, label: str) -> Term:
        """The height at a section, in a line of its own. Returns the area up to it, part by part."""
        along = self.axis.running
        heights = [self.height(power, along) for power in range(len(BY_POWER))]
        reason = f"Height at ${self.axis.letter}$ from {self.point}"
        self.beam.work.show(label, add_up(heights), MOMENT, reason)
        parts = [(shape, height) for shape, height in zip(BY_POWER, heights, strict=True) if height.value != 0]
        if len(parts) > 1:
            shapes = listed(f"a {shape.name.lower()}" for shape, _ in parts)
            self.beam.work.say(f"Draw it by parts. Its terms give {shapes}.")
        self.areas.explain(shape for shape, _ in parts)
        return add_up(shape.area_of(along.value, plain(height)) for shape, height in parts)

    def record_parts(self, root: Value) -> list[Part]:
        """The same parts, now that their base is known."""
        work, axis = self.beam.work, self.axis
        place = axis.x_at(root.value)
        start, end = (place, axis.origin) if axis.is_reversed else (axis.origin, place)
        base = Distance(root.value, root.inputs)
        parts = []
        for power, shape in enumerate(BY_POWER):
            height = self.height(power, base)
            if height.value == 0:
                continue
            self.areas.count += 1
            formula = shape.share_of(base * (Bracket((height,)) if power else plain(height)))
            reason = f"{shape.name} on {self.beam.name_of(start)}{self.beam.name_of(end)}"
            size = work.let(f"A_{self.areas.count}", formula, SCALED["theta"], reason=reason, symbols=False)
            outline = self.height(power, term(axis.place(X))).value
            centroid = Value(size.label, axis.x_at(shape.centroid * root.value))
            peak = place if power else tidy((start + end) / 2)
            parts.append(Part(shape, Area(size, centroid, start, end, outline, peak)))
        return parts
