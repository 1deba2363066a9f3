"""The exact place of each hinge that forms under a spread load."""

from collections.abc import Mapping, Sequence
from contextlib import suppress

from sympy import Expr

from tutor.algebra.exact import X, approximate, components, tidy
from tutor.algebra.functions import Polynomial
from tutor.algebra.ordering import Ordering
from tutor.algebra.roots import roots_between
from tutor.algebra.surds import NotASurd, to_surd
from tutor.mechanics.limit.sections import Section

_ALIKE = 1e-6


def in_terms_of_x(shares: Mapping[Section, float]) -> dict[Section, Expr] | None:
    """Hinges that stand alike in their members, or as mirror images, need only the first one's distance x."""
    (first, share), *_ = shares.items()
    places = {}
    for section, own in shares.items():
        length = section.member.length
        if min(abs(own - share), abs(1 - own - share)) > _ALIKE:
            return None
        scaled = X * length / first.member.length
        places[section] = tidy(scaled if abs(own - share) <= _ALIKE else length - scaled)
    return places


def as_ratio(value: Expr) -> tuple[Polynomial, Polynomial]:
    top, bottom = value.as_numer_denom()
    return Polynomial.read(top), Polynomial.read(bottom)


def slope_numerator(value: Expr) -> Polynomial:
    """u′v − uv′, for a value u/v."""
    top, bottom = as_ratio(value)
    return top.derivative() * bottom + (top * bottom.derivative()).scaled(tidy(-1))


def stationary_places(value: Expr, section: Section, ordering: Ordering) -> Sequence[Expr]:
    """Where a ratio of polynomials in x stops changing, within the section's stretch."""
    return [_short(root) for root in roots_between(slope_numerator(value), section.start, section.end, ordering)]


def _short(root: Expr) -> Expr:
    """A root within a root would swell every line that follows, so it goes on as a long decimal."""
    with suppress(NotASurd):
        for number in components(root).values():
            to_surd(number)
        return root
    return approximate(root)
