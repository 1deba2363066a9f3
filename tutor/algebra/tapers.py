"""Functions of one straight line u = a + bx, as along a tapered member: sums of terms c uᵖ (ln u)ᵏ."""

from collections.abc import Iterator

from sympy import Add, Expr, Symbol, log, nan, oo, zoo

from tutor.algebra.exact import ONE, ZERO, is_zero, tidy, total
from tutor.algebra.polynomials import NotAPolynomial, Polynomial
from tutor.algebra.region import plain_sign
from tutor.errors import ProblemError

Terms = dict[tuple[Expr, int], Expr]  # {(p, k): c}
Span = tuple[Expr, Expr]
_CONSTANT = (ZERO, 0)


class NotInOneLine(Exception):
    """The function is not such a sum."""


class Unbounded(ProblemError):
    """A function, such as the slope where EI falls to nothing, has no finite value at the place asked."""


def unbounded() -> Unbounded:
    return Unbounded(
        "The rigidity falls to zero too steeply for the moment there, so a slope or deflection is infinite.",
        "Give the thin end some rigidity, as in EI(1 - 0.9x/L).",
    )


def antiderivative_in_line(integrand: Expr, variable: Symbol, span: Span | None) -> Expr:
    """By putting u = a + bx. `span` is where it will be used, so that u can be positive there and have no unit."""
    line = next(_lines_in(integrand, variable), None)
    if line is None:
        raise NotInOneLine
    if not any(variable in each.free_symbols for each in integrand.atoms(log)):
        line = line.scaled(1 / _measure(line, span))
    u, slope = line.in_terms_of(variable), line.coefficients[1]
    primitive = _added([_power_rule(p, k, c / slope) for (p, k), c in _terms(integrand, variable, line).items()])
    return Add(*(c * u**p * log(u) ** k for (p, k), c in primitive.items()))


def limit_at(value: Expr, variable: Symbol, place: Expr, finite_part: bool = False) -> Expr:
    """The value at a place, even where u is zero, so that u ln u is 0.

    With `finite_part`, terms that grow without limit are left out. That is right for the parts of a sum in which
    such terms cancel.
    """
    if (direct := _if_finite(value, variable, place)) is not None:
        return direct
    lines = (line for line in _lines_in(value, variable) if is_zero(line(place)))
    if (line := next(lines, None)) is None:
        raise ZeroDivisionError
    parts = []
    for part in Add.make_args(value):
        direct = _if_finite(part, variable, place)
        parts.append(_terms(part, variable, line) if direct is None else {_CONSTANT: direct})
    terms = _added(parts)
    if not finite_part and any(p < 0 or (p == 0 and k > 0) for p, k in terms):
        raise unbounded()
    return terms.get(_CONSTANT, ZERO)


def _if_finite(value: Expr, variable: Symbol, place: Expr) -> Expr | None:
    there = value.xreplace({variable: place})
    if there.has(nan, zoo, oo) or any(tidy(each.args[0]) == 0 for each in there.atoms(log)):
        return None
    try:
        return tidy(there)
    except ZeroDivisionError:
        return None


def _lines_in(value: Expr, variable: Symbol) -> Iterator[Polynomial]:
    """Each line that stands in a logarithm; then each whose power is a denominator, or is under a root."""
    insides = [each.args[0] for each in sorted(value.atoms(log), key=str)]
    bases = sorted({each.base for each in value.find(_is_awkward_power)}, key=str)
    for inside in insides + bases:
        try:
            polynomial = Polynomial.read(inside, variable)
        except NotAPolynomial:
            continue
        if polynomial.degree == 1:
            yield polynomial
        elif polynomial.degree > 1:
            *_, second, first = polynomial.coefficients
            yield Polynomial.of(second / (polynomial.degree * first), ONE)


def _is_awkward_power(value: Expr) -> bool:
    return bool(value.is_Pow and not (value.exp.is_Integer and value.exp > 0))


def _measure(line: Polynomial, span: Span | None) -> Expr:
    """The line's value at x = 0 if that is of the same sign as it is in the span; else at an end of the span."""
    at_origin = line.coefficients[0]
    at_ends = [value for value in map(line, span or ()) if value != 0]
    side = plain_sign(at_origin)
    if side and not any(plain_sign(value) == -side for value in at_ends):
        return at_origin
    if at_origin == 0:
        at_ends.reverse()  # x/L rather than x/a.
    return next(iter(at_ends), at_origin or line.coefficients[1])


def _terms(value: Expr, variable: Symbol, line: Polynomial) -> Terms:
    if variable not in value.free_symbols:
        return _added([{_CONSTANT: value}])
    start, slope = line.coefficients
    if value == variable:
        return _added([{_CONSTANT: -start / slope, (ONE, 0): 1 / slope}])
    if value.is_Add:
        return _added([_terms(term, variable, line) for term in value.args])
    if value.is_Mul:
        return _product([_terms(factor, variable, line) for factor in value.args])
    if not (value.is_Pow and value.exp.is_Rational or isinstance(value, log)):
        raise NotInOneLine
    inside = _terms(value.args[0], variable, line)
    if value.is_Pow and not _is_awkward_power(value):
        return _product([inside] * int(value.exp))
    if len(inside) != 1 or any(k for _, k in inside):
        raise NotInOneLine
    [((power, _), size)] = inside.items()
    if value.is_Pow:
        return _added([{(power * value.exp, 0): size**value.exp}])
    return _added([{_CONSTANT: log(size), (ZERO, 1): power}])


def _added(parts: list[Terms]) -> Terms:
    keys = dict.fromkeys(key for part in parts for key in part)
    sums = {key: total(part[key] for part in parts if key in part) for key in keys}
    return {key: size for key, size in sums.items() if size != 0}


def _product(factors: list[Terms]) -> Terms:
    result = factors[0]
    for factor in factors[1:]:
        result = _added([{(p + q, k + n): c * d for (q, n), d in factor.items()} for (p, k), c in result.items()])
    return result


def _power_rule(power: Expr, logs: int, size: Expr) -> Terms:
    """∫ c uᵖ (ln u)ᵏ du, by parts."""
    if power == -1:
        return {(ZERO, logs + 1): size / (logs + 1)}
    first = {(power + 1, logs): size / (power + 1)}
    return first | _power_rule(power, logs - 1, -size * logs / (power + 1)) if logs else first
