"""The exact place of each hinge that forms under a spread load."""

from collections.abc import Mapping, Sequence

from sympy import Expr, Pow

from tutor.algebra.exact import ONE, ZERO, X, is_approximate, tidy
from tutor.algebra.ordering import Ordering
from tutor.algebra.polynomials import Polynomial
from tutor.algebra.roots import roots_between, without_nested_roots
from tutor.algebra.surds import is_integer_root
from tutor.mechanics.limit.sections import CriticalSection

_ALIKE = 1e-6


def in_terms_of_x(shares: Mapping[CriticalSection, float]) -> dict[CriticalSection, Expr] | None:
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
    """In lowest terms. A rationalised denominator can hide a common factor, whose root would look stationary."""
    top, bottom = map(Polynomial.read, value.as_numer_denom())
    if is_approximate(value) or not any(map(is_integer_root, value.atoms(Pow))):
        return top, bottom
    common = top
    rest = bottom
    while rest.degree >= 0:
        common, rest = rest, _divided(common, rest)[1]
    common = common.scaled(1 / common.coefficients[-1])
    return _divided(top, common)[0], _divided(bottom, common)[0]


def _divided(rest: Polynomial, divisor: Polynomial) -> tuple[Polynomial, Polynomial]:
    """The quotient and the remainder."""
    quotient = Polynomial()
    for power in range(rest.degree - divisor.degree, -1, -1):
        if rest.degree == power + divisor.degree:
            step = Polynomial.of(*[ZERO] * power, rest.coefficients[-1] / divisor.coefficients[-1])
            quotient += step
            rest = Polynomial.of(*(rest + (step * divisor).scaled(-ONE)).coefficients[: rest.degree])
    return quotient, rest


def slope_numerator(value: Expr) -> Polynomial:
    """u′v − uv′, for a value u/v."""
    top, bottom = as_ratio(value)
    return top.derivative() * bottom + (top * bottom.derivative()).scaled(-ONE)


def stationary_places(value: Expr, section: CriticalSection, ordering: Ordering) -> Sequence[Expr]:
    """Where a ratio of polynomials in x stops changing, within the section's stretch."""
    return list(map(without_nested_roots, roots_between(slope_numerator(value), section.start, section.end, ordering)))
