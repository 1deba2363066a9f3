"""A shaft's data under the letters of the textbook formulas."""

from sympy import Expr, pi

from tutor.errors import listed
from tutor.kinds.elasticity import or_symbol
from tutor.kinds.shaft.model import Segment, Shaft
from tutor.kinds.shaft.quantities import QUANTITIES, in_segment
from tutor.model.units import DEFLECTION, LENGTH, SECOND_MOMENT, STRESS, Dimension
from tutor.steps.sections.millimetres import Page
from tutor.steps.sizes import size
from tutor.working.terms import Term, Value, named

PI = named("π", pi)


class Sheet:
    """A letter has a segment as its subscript only where the segments differ in it."""

    def __init__(self, shaft: Shaft, page: Page) -> None:
        self.shaft, self.page, self.work = shaft, page, page.work

    def say_the_units(self) -> None:
        if self.work.units != self.page.given_in:
            self.work.say(f"Work in {self.work.units.force} and {self.work.units.length}.")

    def label(self, name: str, segment: Segment, is_common: bool = False) -> str:
        letter = QUANTITIES[name].symbol if name in QUANTITIES else name
        return letter if is_common or not self.shaft.segments[1:] else f"{letter}_{{{segment.name}}}"

    def let(self, name: str, segment: Segment, formula: Term, reason: str = "") -> Value:
        return self.work.let(in_segment(name, segment), formula, label=self.label(name, segment), reason=reason)

    def _given(self, letter: str, value: Expr, dimension: Dimension, segment: Segment, is_common: bool) -> Term:
        return size(self.label(letter, segment, is_common), self.page.value(value, dimension))

    def L(self, segment: Segment) -> Term:
        return self._given("L", or_symbol(segment.length, "L"), LENGTH, segment, False)

    def G(self, segment: Segment) -> Term:
        if segment.G is None:  # A symbol carries no units.
            return size(self.label("G", segment, self.shaft.has_one_material), or_symbol(None, "G"))
        return self._given("G", segment.G, STRESS, segment, self.shaft.has_one_material)

    def diameters(self, segment: Segment) -> list[Term]:
        """The outer one, and then any inner one."""
        if segment.inner is None:
            return [self._given("d", or_symbol(segment.outer, "d"), DEFLECTION, segment, self.shaft.has_one_section)]
        place = "" if self.shaft.has_one_section else f",{segment.name}"
        sizes = {"o": segment.outer, "i": segment.inner}
        return [size(f"d_{{{side}{place}}}", self.page.value(value, DEFLECTION)) for side, value in sizes.items()]

    def surface_stress(self, segment: Segment, torque: Term) -> Term:
        outer, *inner = self.diameters(segment)
        return torque * outer / (2 * self.J(segment)) if inner else 16 * torque / (PI * outer**3)

    def J(self, segment: Segment) -> Term:
        """Its line is written the first time that it is wanted."""
        is_common = self.shaft.has_one_section
        if segment.J is not None:
            return self._given("J", segment.J, SECOND_MOMENT, segment, is_common)
        alike = [each for each in self.shaft.segments if each.section == segment.section]
        first = alike[0]
        quantity = in_segment("J", first)
        if quantity not in self.work:
            outer, *inner = self.diameters(first)
            fourth_powers = outer**4 - inner[0] ** 4 if inner else outer**4
            reason = f"For {listed(each.name for each in alike)}" if alike[1:] and not is_common else ""
            self.work.let(quantity, PI * fourth_powers / 32, label=self.label("J", first, is_common), reason=reason)
        return self.work[quantity]
