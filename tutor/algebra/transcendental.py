"""One way to write each logarithm, and each sine or cosine of an inverse tangent, so that equal values cancel."""

from sympy import Add, Expr, Mul, asin, atan, cos, count_ops, default_sort_key, expand_trig, factorint, log, sin

from tutor.algebra.exact import ONE, ZERO, is_approximate, square_root, tidy

_LARGEST_PRIME_SOUGHT = 1000


def standard_function(call: Expr) -> Expr:
    """ln(3/2) as ln 3 − ln 2, and sin(2 tan⁻¹ t) as 2t/(1 + t²). A function of x or θ is left as it is."""
    if not all(each.is_positive for each in call.free_symbols):
        return call
    inside = tidy(call.args[0])
    if isinstance(call, log):
        return _logarithm(inside)
    if inside.has(atan):
        return _wave(call.func, inside)
    return expand_trig(call.func(inside)) if inside.has(asin) else call.func(inside)


def _logarithm(inside: Expr) -> Expr:
    """The symbols stay together as one ratio, because ln L alone would depend on the unit of length."""
    if inside.is_Rational and inside > 0:
        primes = factorint(inside.p, limit=_LARGEST_PRIME_SOUGHT)
        primes |= {prime: -power for prime, power in factorint(inside.q, limit=_LARGEST_PRIME_SOUGHT).items()}
        return Add(*(power * log(prime) for prime, power in primes.items()))
    if inside.is_number or is_approximate(inside):
        return log(inside)
    top, bottom = inside.as_numer_denom()
    top_number, top = top.as_content_primitive()
    bottom_number, bottom = bottom.as_content_primitive()
    of_numbers = _logarithm(top_number / bottom_number)
    if (count_ops(top), default_sort_key(bottom)) < (count_ops(bottom), default_sort_key(top)):
        return of_numbers - log(Mul(bottom, 1 / top))
    return of_numbers + log(Mul(top, 1 / bottom))


def _wave(function: type[sin] | type[cos], angle: Expr) -> Expr:
    """Turn through each whole multiple of an inverse tangent in the angle, by the addition formulas."""
    turns = [term.as_coeff_Mul() for term in Add.make_args(angle)]
    turns = [(count, turn) for count, turn in turns if isinstance(turn, atan) and count.is_Integer]
    rest = angle - Add(*(count * turn for count, turn in turns))
    sine, cosine = sin(rest), cos(rest)
    scale = ONE
    for count, turn in turns:
        slope = turn.args[0] if count > ZERO else -turn.args[0]
        for _ in range(abs(count)):
            sine, cosine = sine + cosine * slope, cosine - sine * slope
        scale *= (1 + slope**2) ** (abs(count) // 2)
        if count % 2:
            scale *= square_root(1 + slope**2)
    return (sine if function is sin else cosine) / scale
