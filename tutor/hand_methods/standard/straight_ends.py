"""A cantilever whose load stops short of the section: δ = δ_B + θ_B (L − a), where the load ends at B."""

from dataclasses import dataclass, replace

from sympy import Expr

from tutor.hand_methods.standard.forces import Forces
from tutor.hand_methods.standard.own_loads import Acting, with_sign
from tutor.hand_methods.standard.parts import Part
from tutor.model.quantities import DIMENSIONS, of_joint
from tutor.notation.markup import Markup
from tutor.steps.standard_cases import Triangle, Udl
from tutor.steps.standard_cases.loadings import places_of
from tutor.working.naming import sense_of
from tutor.working.terms import Term, Value


@dataclass(frozen=True)
class LoadEnd:
    """Where one load ends. Beyond it, that load leaves the cantilever straight."""

    forces: Forces
    part: Part
    acting: Acting
    number: str  # Of the load; empty if it is the only one.

    @property
    def reach(self) -> Expr:
        return places_of(self.acting.loading)[-1]

    @property
    def joint(self) -> str | None:
        return self.part.joint_at(self.reach)

    @property
    def length(self) -> Term:
        return self.forces.page.letters("a", self.reach, self.acting.loading.mark)

    def label(self, way: str) -> Markup:
        return self.forces.page.label("θ" if way == "theta" else "δ", f"{self.joint or 'a'}{self.number}")

    def displacement(self, way: str) -> Value:
        """Under this load alone. Its line is written once."""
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
        where = f"at {self.joint}" if self.joint else "where it ends"
        if not self.joint and not isinstance(loading, Udl | Triangle):
            where = "where it acts"
        reason = page.load_in_words(self.acting) + f", {'slope' if way == 'theta' else 'deflection'} {where}"
        formula = self.acting.signed(formula)
        return page.work.let(
            name, formula, DIMENSIONS[way], label=self.label(way), reason=reason, sense=sense_of(quantity)
        )

    def beyond(self, place: Expr, way: str) -> Term:
        """What this load gives at a section beyond it."""
        if way == "theta":
            return self.displacement(way)
        arm = self.forces.page.distance(self.part, place) - self.length
        return self.displacement(way) + with_sign(self.displacement("theta") * arm, self.part.turn)


def load_ends(forces: Forces, part: Part) -> list[LoadEnd]:
    """Those short of the tip, if the whole structure is one cantilever beam on a rigid support."""
    layout, structure = forces.layout, forces.structure
    if structure.kind != "beam" or layout.redundants or len(layout.parts) > 1 or not part.is_cantilever:
        return []
    support = structure.support_at[part.first]
    is_moved = structure.rotation_at(part.first) != 0 or structure.settlement_at(part.first).y != 0
    if is_moved or support.k is not None or support.rotational_k is not None or part.EI is None:
        return []
    loads = [each for each in forces.acting(part, part.way) if places_of(each.loading)[-1] != 0]
    ends = [LoadEnd(forces, part, each, str(n) if len(loads) > 1 else "") for n, each in enumerate(loads, start=1)]
    return [end for end in ends if end.reach != part.length and _starts_at_the_support(end.acting)]


def _starts_at_the_support(acting: Acting) -> bool:
    return not isinstance(acting.loading, Udl | Triangle) or acting.loading.start == 0
