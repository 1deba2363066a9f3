"""The standard cases of one cantilever: each load alone, with every UDL running from the fixed end.

Where a load ends at B, short of the section, δ = δ_B + θ_B (L − a).
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from sympy import Expr

from tutor.algebra.exact import ZERO
from tutor.hand_methods.standard.forces import Forces
from tutor.hand_methods.standard.own_loads import Acting, with_sign
from tutor.hand_methods.standard.parts import Part
from tutor.model.quantities import DIMENSIONS, of_joint
from tutor.notation.markup import Markup
from tutor.steps.standard_cases import Moment, Point, Triangle, Udl
from tutor.steps.standard_cases.loadings import places_of
from tutor.working.naming import sense_of
from tutor.working.terms import Term, Value, term

_LETTERS = {Point: "W", Moment: "M", Udl: "w", Triangle: "w"}


@dataclass(frozen=True)
class Case:
    forces: Forces
    part: Part
    acting: Acting
    number: str  # Empty if it is the only one.

    @property
    def reach(self) -> Expr:
        return places_of(self.acting.loading)[-1]

    @property
    def has_a_straight_end(self) -> bool:
        """Whether it is quoted for the loaded length alone."""
        loading = self.acting.loading
        return self.reach != self.part.length and not (isinstance(loading, Triangle) and loading.start != 0)

    @property
    def joint(self) -> str | None:
        return self.part.joint_at(self.reach)

    @property
    def length(self) -> Term:
        return self.forces.page.letters("a", self.reach, self.acting.loading.mark)

    def ends_before(self, place: Expr) -> bool:
        return self.has_a_straight_end and self.forces.work.ordering.less(self.reach, place)

    def label(self, way: str) -> Markup:
        return self.forces.page.label("θ" if way == "theta" else "δ", f"{self.joint or 'a'}{self.number}")

    def at_its_end(self, way: str) -> Value:
        """The slope or deflection where the load ends. Its line is written once."""
        page, part, loading = self.forces.page, self.part, self.acting.loading
        quantity = of_joint(way, self.joint or "a")
        if self.joint and not self.number and quantity in page.work:
            return page.work[quantity]
        name = f"{way}_at_the_end_of_load{self.number}"
        if name in page.work:
            return page.work[name]
        span = replace(page.span(part), length=self.length)
        if way == "theta":
            formula = with_sign(span.slope(loading, self.reach), part.turn)
        else:
            formula = span.deflection(loading, self.reach)
        where = f"at {self.joint}" if self.joint else "where the load ends"
        if not self.joint and not isinstance(loading, Udl | Triangle):
            where = "at the load"
        reason = f"{'Slope' if way == 'theta' else 'Deflection'} {where}"
        formula = self.acting.signed(formula)
        return page.work.let(
            name, formula, DIMENSIONS[way], label=self.label(way), reason=reason, sense=sense_of(quantity)
        )

    def beyond(self, place: Expr, way: str) -> Term:
        """What this load gives at a section beyond it."""
        slope = self.at_its_end("theta")
        if way == "theta":
            return slope
        arm = self.forces.page.distance(self.part, place) - self.length
        return self.at_its_end(way) + with_sign(slope * arm, self.part.turn)


def cases_of(forces: Forces) -> list[Case]:
    """None, unless the whole structure is one cantilever beam on a rigid support."""
    layout, structure = forces.layout, forces.structure
    part = layout.parts[0]
    if structure.kind != "beam" or layout.redundants or len(layout.parts) > 1 or not part.is_cantilever:
        return []
    support = structure.support_at[part.first]
    is_moved = structure.rotation_at(part.first) != 0 or structure.settlement_at(part.first).y != 0
    if is_moved or support.k is not None or support.rotational_k is not None or part.EI is None:
        return []
    loads = [each for acting in forces.acting(part, part.way) for each in _from_the_support(acting)]
    if len(loads) == 1:
        return [Case(forces, part, loads[0], "")]
    return [Case(forces, part, _lettered(forces, each, str(n), loads), str(n)) for n, each in enumerate(loads, start=1)]


def _from_the_support(acting: Acting) -> Iterator[Acting]:
    """Each with a positive size. A UDL that starts further out is one UDL less another."""
    loading, sign = acting.loading, acting.sign
    if (size := term(loading.size).value).could_extract_minus_sign():
        loading, sign = replace(loading, size=-size), -sign
    if isinstance(loading, Udl) and loading.start != 0:
        yield Acting(replace(loading, start=ZERO), sign)
        yield Acting(replace(loading, start=ZERO, end=loading.start), -sign)
    elif places_of(loading)[-1] != 0:
        yield Acting(loading, sign)


def _lettered(forces: Forces, acting: Acting, number: str, loads: list[Acting]) -> Acting:
    """W and a take the case's number only if they have other values in other cases."""
    loading, length = acting.loading, forces.layout.parts[0].length
    letter = _LETTERS[type(loading)]
    sizes = {each.loading.size for each in loads if _LETTERS[type(each.loading)] == letter}
    places = {place for each in loads for place in places_of(each.loading)} - {ZERO, length}
    size = forces.page.letters(letter, loading.size, number if len(sizes) > 1 else "")
    return replace(acting, loading=replace(loading, size=size, mark=number if len(places) > 1 else ""))
