"""Antiderivatives of the forms that structures give, without SymPy's open-ended `integrate`."""

from sympy import Add, Dummy, Expr, Mul, Pow, Symbol, asin, atan, cos, expand_log, expand_trig, log, sin, sqrt

from tutor.algebra.exact import HALF, ZERO, same, square_root, substitute, tidy
from tutor.algebra.functions import NotAPolynomial, Polynomial
from tutor.errors import ProblemError


def antiderivative(integrand: Expr, variable: Symbol) -> Expr:
    try:
        return Polynomial.read(integrand, variable).antiderivative().in_terms_of(variable)
    except NotAPolynomial:
        pass
    if (result := _of_sines_and_cosines(integrand, variable)) is not None:
        return result
    if integrand.is_Add:
        return Add(*(antiderivative(term, variable) for term in integrand.args))
    result = _round_a_circle(integrand, variable) or _by_substitution(integrand, variable)
    if result is None:
        raise ProblemError(
            f"The integral of {integrand} has no simple closed form.",
            "A varying EI must be a power of a straight-line law, such as EI(1 + x/L)^3.",
        )
    return result


def integral(integrand: Expr, variable: Symbol, start: Expr, end: Expr) -> Expr:
    primitive = antiderivative(integrand, variable)
    return plain_logs(substitute(primitive, {variable: end}) - substitute(primitive, {variable: start}))


def plain_logs(value: Expr) -> Expr:
    """log(2L) − log(L) as log 2; and plain angles too."""
    value = plain_angles(value)
    if not value.has(log):
        return tidy(value)
    return tidy(expand_log(value.replace(log, lambda inside: log(tidy(inside).factor())), factor=True))


def plain_angles(value: Expr) -> Expr:
    """sin(2 tan⁻¹ t) as 2t/(1 + t²)."""

    def worked_out(wave: Expr) -> Expr:
        wave = wave.func(tidy(wave.args[0]))
        return expand_trig(wave) if wave.has(atan) else wave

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
    angles = [angle for angle in integrand.atoms(asin) if angle.has(variable)]
    roots = [power for power in integrand.atoms(Pow) if power.exp == HALF and power.has(variable)]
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


def _by_substitution(integrand: Expr, variable: Symbol) -> Expr | None:
    """Put u = a + bx, where that is what stands in a denominator, under a root or in a logarithm."""
    integrand = Mul(*(f.base.factor() ** f.exp if f.is_Pow else f for f in Mul.make_args(integrand)))
    sums = [f for f in Mul.make_args(integrand) if f.is_Add and f.has(variable) and f.is_polynomial(variable)]
    if sums:  # Power by power: multiplied out with u, a coefficient such as 1/(1 − log 2) would hide its powers.
        coefficients = Polynomial.read(sums[0], variable).coefficients
        return Add(
            *(c * antiderivative(variable**n * (integrand / sums[0]), variable) for n, c in enumerate(coefficients))
        )
    constant, varying = integrand.as_independent(variable, as_Add=False)
    if constant != 1:
        return constant * antiderivative(varying, variable)
    awkward = [f.args[0] for f in integrand.atoms(log)]
    awkward += [f.base for f in integrand.find(lambda f: f.is_Pow) if not (f.exp.is_Integer and f.exp > 0)]
    try:
        lines = [line for base in awkward if (line := Polynomial.read(base, variable)).degree > 0]
    except NotAPolynomial:
        return None
    if not lines or any(line.degree > 1 for line in lines):
        return None
    start, slope = lines[0].coefficients
    if start != 0:
        start, slope = start / start, tidy(slope / start)  # u starts at 1, so log u needs no unit.
    u = Dummy(positive=True)
    in_u = integrand.xreplace({variable: (u - start) / slope}) / slope
    in_u = in_u.replace(lambda f: f.is_Pow, lambda f: tidy(f.base).factor() ** f.exp)
    result = ZERO
    for term in Add.make_args(in_u.replace(log, lambda inside: log(tidy(inside))).expand()):
        constant, rest = term.as_independent(u, as_Add=False)
        with_log = rest.has(log(u))
        power = (rest / log(u) if with_log else rest).as_coeff_exponent(u)
        if power[0] != 1:
            return None
        result += constant * _power_rule(u, power[1], with_log)
    return result.xreplace({u: start + slope * variable})


def _power_rule(u: Symbol, power: Expr, with_log: bool) -> Expr:
    if power == -1:
        return log(u) ** 2 / 2 if with_log else log(u)
    raised = u ** (power + 1) / (power + 1)
    return raised * (log(u) - 1 / (power + 1)) if with_log else raised
