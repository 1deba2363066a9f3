"""Which results for an indeterminate span a student knows by heart. Any other is found by compatibility."""

from collections.abc import Sequence

from sympy import Expr

from tutor.algebra.exact import tidy
from tutor.hand_methods.standard.layout import Layout
from tutor.hand_methods.standard.own_loads import own_loads
from tutor.hand_methods.standard.parts import Part
from tutor.mechanics.measuring import section_of
from tutor.model.quantities import Quantity
from tutor.steps.standard_cases import FIXED, Loading, Moment, Point, Triangle, Udl
from tutor.steps.standard_cases.loadings import places_of


def knows_its_fixed_spans(layout: Layout, displacements: Sequence[Quantity]) -> bool:
    loads = own_loads(layout)
    for part in (part for part in layout.parts if part.ends == FIXED):
        loadings = [acting.loading for acting in loads[part, "dv"]]
        if not all(_has_known_end_moments(part, each) for each in loadings):
            return False
        for quantity in displacements:
            place = _place_on(part, quantity)
            if place is None or place in (0, part.length):
                continue
            if quantity.name != "dv" or not all(_has_a_known_deflection(part, each, place) for each in loadings):
                return False
    return True


def _has_known_end_moments(part: Part, loading: Loading) -> bool:
    """wL²/12, WL/8, Wab²/L², wL²/30 and wL²/20, M/4, and those of a support that sinks or rotates."""
    if isinstance(loading, Udl | Triangle):
        return places_of(loading) == [0, part.length]
    return not isinstance(loading, Moment) or tidy(2 * loading.at / part.length) in (0, 1, 2)


def _has_a_known_deflection(part: Part, loading: Loading, place: Expr) -> bool:
    """wL⁴/384EI at midspan, and WL³/192EI or Wa³b³/3EIL³ under the load."""
    if isinstance(loading, Point):
        return bool(loading.at == place)
    return isinstance(loading, Udl) and tidy(2 * place - part.length) == 0


def _place_on(part: Part, quantity: Quantity) -> Expr | None:
    if quantity.at is not None:
        member, distance, _ = section_of(part.structure, quantity)
        return tidy(part.place_of(member, distance)) if member in part.members else None
    return part.places.get(quantity.end.near if quantity.end else str(quantity.joint))
