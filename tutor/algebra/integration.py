"""Antiderivatives of the forms that structures give, without SymPy's open-ended `integrate`."""

from contextlib import suppress
from functools import lru_cache

from sympy import Add, Dummy, Expr, Mul, Pow, Symbol, asin, atan, cos, expand_trig, sin, sqrt

from tutor.algebra.exact import HALF, ZERO, same, square_root, tidy
from tutor.algebra.polynomials import NotAPolynomial, Polynomial
from tutor.algebra.tapers import NotInOneLine, Span, antiderivative_in_line, limit_at
from tutor.errors import ProblemError


@lru_cache(maxsize=1024)
def antiderivative(integrand: Expr, variable: Symbol, span: Span | None = None) -> Expr:
    """`span` is where it will be used. It lets a logarithm be of a positive ratio, such as ln(x/L)."""
    try:
        return Polynomial.read(integrand, variable).antiderivative().in_terms_of(variable)
    except NotAPolynomial:
        pass
    if (result := _of_sines_and_cosines(integrand, variable)) is not None:
        return result
    with suppress(NotInOneLine):
        return antiderivative_in_line(integrand, variable, span)
    factor, varying = integrand.as_independent(variable, as_Add=False)
    if varying.is_Add:
        return factor * Add(*(antiderivative(term, variable, span) for term in varying.args))
    if (result := _round_a_circle(integrand, variable)) is not None:
        return result
    brackets = [factor for factor in Mul.make_args(integrand) if factor.is_Add and variable in factor.free_symbols]
    if brackets:  # Each term may have its own line or circle.
        rest = Mul(*(factor for factor in integrand.args if factor is not brackets[0]))
        return Add(*(antiderivative(term * rest, variable, span) for term in brackets[0].args))
    raise ProblemError(
        f"The integral of {integrand} has no simple closed form.",
        "A varying EI must be a power of a straight-line law, such as EI(1 + x/L)^3.",
    )


def integral(integrand: Expr, variable: Symbol, start: Expr, end: Expr) -> Expr:
    primitive = antiderivative(integrand, variable, (start, end))
    return plain_logs(limit_at(primitive, variable, end) - limit_at(primitive, variable, start))


def plain_logs(value: Expr) -> Expr:
    return tidy(plain_angles(value))


def plain_angles(value: Expr) -> Expr:
    """sin(2 tan⁻¹ t) as 2t/(1 + t²)."""

    def worked_out(wave: Expr) -> Expr:
        wave = wave.func(tidy(wave.args[0]))
        return tidy(expand_trig(wave)) if wave.has(atan) and not wave.is_number else tidy(wave)

    return value.xreplace({wave: worked_out(wave) for wave in value.atoms(sin, cos)})


def _angles_in(value: Expr, variable: Symbol) -> set[Expr]:
    return {each.args[0] for each in value.atoms(sin, cos) if variable in each.free_symbols}


def _of_sines_and_cosines(integrand: Expr, variable: Symbol) -> Expr | None:
    """For sums of θᵏ sinᵐθ cosⁿθ. The angle may be any one straight-line function of the variable."""
    if len(_angles_in(integrand, variable)) > 1:
        integrand = expand_trig(integrand)
    angles = _angles_in(integrand, variable)
    if len(angles) != 1 or variable in (rate := (angle := angles.pop()).diff(variable)).free_symbols:
        return None
    s, c = Dummy(), Dummy()
    waves = {sin(angle): s, cos(angle): c}

    def by_parts(k: int, m: int, n: int) -> Expr:
        if m == n == 0:
            return variable ** (k + 1) / (k + 1)
        primitive = _by_reduction(m, n, s, c, rate * variable) / rate
        return variable**k * primitive - (k * term_by_term(variable ** (k - 1) * primitive) if k else ZERO)

    def term_by_term(value: Expr) -> Expr:
        return Add(
            *(
                coefficient * by_parts(k, m, n)
                for m, with_sine in enumerate(Polynomial.read(value, s).coefficients)
                for n, with_cosine in enumerate(Polynomial.read(with_sine, c).coefficients)
                for k, coefficient in enumerate(Polynomial.read(with_cosine, variable).coefficients)
                if coefficient != 0
            )
        )

    try:
        primitive = term_by_term(integrand.xreplace(waves))
    except NotAPolynomial:
        return None
    return tidy(primitive).xreplace({stand_in: wave for wave, stand_in in waves.items()})


def _by_reduction(m: int, n: int, sine: Expr, cosine: Expr, angle: Expr) -> Expr:
    """∫ sinᵐθ cosⁿθ dθ"""
    if n == 1:
        return sine ** (m + 1) / (m + 1)
    if m == 1:
        return -(cosine ** (n + 1)) / (n + 1)
    if m > 1:
        lower = _by_reduction(m - 2, n, sine, cosine, angle)
        return ((m - 1) * lower - sine ** (m - 1) * cosine ** (n + 1)) / (m + n)
    if n > 1:
        return ((n - 1) * _by_reduction(0, n - 2, sine, cosine, angle) + sine * cosine ** (n - 1)) / n
    return angle


def _round_a_circle(integrand: Expr, variable: Symbol) -> Expr | None:
    """Put u = sin θ, where sin⁻¹ u or √(1 − u²) stands, as in the influence lines of a circular arch."""
    angles = sorted((angle for angle in integrand.atoms(asin) if angle.has(variable)), key=str)
    roots = sorted((power for power in integrand.atoms(Pow) if power.exp == HALF and power.has(variable)), key=str)
    try:
        squares = [Polynomial.read(root.base, variable) for root in roots]
        if angles:
            u = Polynomial.read(angles[0].args[0], variable)
        elif squares and squares[0].degree == 2:
            c, b, a = squares[0].coefficients
            u = Polynomial.of(b, 2 * a).scaled(-1 / square_root(b**2 - 4 * a * c))
        else:
            return None
    except NotAPolynomial:
        return None
    if u.degree != 1:
        return None
    (start, slope), theta, sine = u.coefficients, Dummy(), u.in_terms_of(variable)
    known = {angle: tidy(angle.args[0].diff(variable) / slope).round() * theta for angle in angles}
    known |= {root: square_root(g(-start / slope)) * cos(theta) for root, g in zip(roots, squares, strict=True)}
    on_circle = all(same(angle.args[0] ** 2, sine**2) for angle in angles) and all(
        same(g.in_terms_of(variable), g(-start / slope) * (1 - sine**2)) for g in squares
    )
    in_theta = integrand.xreplace(known).xreplace({variable: (sin(theta) - start) / slope}) * cos(theta) / slope
    result = _of_sines_and_cosines(in_theta, theta) if on_circle else None
    return result and result.xreplace({sin(theta): sine, cos(theta): sqrt(1 - sine**2), theta: asin(sine)})
