"""The algebra that leads from an equation in one unknown to its root."""

from collections.abc import Mapping, Sequence
from functools import reduce
from math import floor, log10
from operator import mul

from sympy import Add, Dummy, Expr, Function, Mul, Pow, Rational, Symbol, cos, pi, sign, sin, tan
from sympy import factor as factorised

from tutor.algebra.exact import HALF, ZERO, approximate, components, same, substitute, tidy
from tutor.algebra.polynomials import NotAPolynomial, Polynomial
from tutor.notation.arranging import arranged, factor_rank
from tutor.notation.expressions import exact, is_rounded, working_form
from tutor.notation.markup import EQUALS, PLUS_OR_MINUS, Digits, Fraction, Word, fraction_of, items_of, row
from tutor.notation.numbers import in_full
from tutor.notation.unicode import to_unicode
from tutor.readonly import readonly_by_identity
from tutor.working.detail import EXAM, FULL
from tutor.working.prose import Prose, prose, series
from tutor.working.recorder import Working
from tutor.working.records import Equation
from tutor.working.terms import NOTHING, Call, Number, Sum, Term, Value, add_up, sqrt, term
from tutor.working.writing import Stage, write

_INVERSES = {sin: "asin", cos: "acos", tan: "atan"}


def root_formula(equation: Polynomial, root: Expr) -> Term | None:
    """The root of an equation with two terms, or of a quadratic, as it is worked by hand."""
    powers = [power for power, coefficient in enumerate(equation.coefficients) if coefficient != 0]
    coefficients = [equation.coefficients[power] for power in powers]
    if coefficients[-1].could_extract_minus_sign():
        coefficients = [tidy(-coefficient) for coefficient in coefficients]
    formulas: list[Term] = []
    if len(powers) == 2:
        ratio = Number(tidy(-coefficients[0])) / Number(coefficients[1])
        degree = powers[1] - powers[0]
        formulas = [sqrt(ratio) if degree == 2 else ratio ** Rational(1, degree)]
    elif len(powers) == 3 and powers[2] - powers[0] == 2 and len(root.free_symbols) < 2:
        c, b, a = map(term, coefficients)
        spread = sqrt(Number(tidy(abs(b.value))) ** 2 - 4 * a * c)
        formulas = [(-b - spread) / (2 * a), (-b + spread) / (2 * a)]
    return next((formula for formula in formulas if formula.value == root), None)


def in_falling_powers(equation: Polynomial, unknown: Expr) -> Term:
    """As an equation is written for solving: x² − 4Lx + 2L²."""
    terms = [Number(factor * unknown**power) for power, factor in enumerate(equation.coefficients) if factor != 0]
    return add_up(reversed(terms))


def record_algebra(
    work: Working, sides: tuple[Expr, Expr], unknown: Symbol, root: Expr, also_fit: Sequence[Expr], lead: Prose
) -> tuple[Term, Prose]:
    """The lines between an equation and its root. Returns the formula for the root, and a reason to go before it.

    `also_fit` are any other roots that suit the problem. `lead` goes before the first line.
    """
    left, right = sides
    if any(each.has(unknown) for side in sides for each in side.atoms(Function)):
        return _record_transcendental(work, sides, unknown, root, lead)
    if _holds_a_root(right, unknown) and not _holds_a_root(left, unknown):
        left, right = right, left
    under, rest = left.as_independent(*_roots_in(left, unknown), as_Add=True)[::-1]
    if _holds_a_root(left, unknown) and not (under.is_Add or _holds_a_root(right, unknown)):
        if rest != 0:
            work.add(Equation(Number(under), Number(tidy(right - rest)), lead or prose("Rearranging")))
        left, right, lead = tidy(under**2), tidy((right - rest) ** 2), Prose()
        work.add(Equation(Number(left), Number(right), prose("Squaring both sides")))
    if roots := _square_roots(work, left, right, unknown, root):
        left, right = roots
        work.add(Equation(Number(left), Number(right), prose("Simplifying, and taking positive square roots")))
    try:
        equation, cancelled = _cleared(left, right, unknown)
    except NotAPolynomial:
        return Number(root), _record_trials(work, (left, right), unknown, root)
    _record_cross_multiplied(work, left, right, unknown)
    how = prose("Rearranging")
    if cancelled:
        how = prose("Cancelling {}", series([prose("{}", each) for each in cancelled]))
    if in_proportion := _record_proportion(work, equation, unknown, root, lead or how):
        return in_proportion, Prose()
    if cancelled and len([each for each in equation.coefficients if each != 0]) > 2:
        how += ", and rearranging"
    if _record_rearranged(work, equation, unknown, (left, right), lead or how):
        lead = Prose()
    if len([each for each in equation.coefficients if each != 0]) == 2:
        return _of_two_terms(equation, root), lead
    if equation.degree == 2 and len(root.free_symbols) < 2:
        return Number(root), _record_quadratic(work, equation, unknown, root, also_fit)
    if equation.degree == 4 and not any(equation.coefficients[1::2]) and root.is_number:
        square = tidy(root**2)
        others = [tidy(each**2) for each in also_fit]
        why = _record_quadratic(work, Polynomial(equation.coefficients[::2]), unknown**2, square, others)
        return (-sqrt(square) if root < 0 else sqrt(square)), why
    return Number(root), _record_trials(work, (equation.in_terms_of(unknown), ZERO), unknown, root)


def _record_transcendental(
    work: Working, sides: tuple[Expr, Expr], unknown: Symbol, root: Expr, lead: Prose
) -> tuple[Term, Prose]:
    """By an inverse function, if the unknown stands only in one angle, as in sec(k√P) = 1.2. Otherwise by trial."""
    gap = sides[0] - sides[1]
    function, *others = (each for each in gap.atoms(Function) if each.has(unknown))
    stand_in = Dummy()
    top = gap.xreplace({function: stand_in}).as_numer_denom()[0].expand()
    if not others and function.func in _INVERSES and top.free_symbols == {stand_in} and top.diff(stand_in).is_number:
        size = approximate(-top.xreplace({stand_in: ZERO}) / top.diff(stand_in))
        angle, inside = Call(_INVERSES[function.func], (term(size),)), function.args[0]
        if same(substitute(inside, {unknown: root}), angle.value):
            work.add(Equation(Number(function), Number(size), lead or prose("Rearranging")))
            work.show(working_form(inside), angle, reason="In radians")
            factor, rest = inside.as_independent(unknown, as_Add=False)
            base, power = rest.as_base_exp()
            if base == unknown:
                return (Number(angle.value) / Number(approximate(factor))) ** (1 / power), Prose()
            return record_algebra(work, (inside, angle.value), unknown, root, (), Prose())
    return Number(root), _record_trials(work, sides, unknown, root)


def _record_proportion(work: Working, equation: Polynomial, unknown: Symbol, root: Expr, reason: Prose) -> Term | None:
    """As h³/d³ = 16/15, where a power of the unknown is a multiple of that power of another size."""
    degree = equation.degree
    if degree < 2 or any(equation.coefficients[1:-1]) or len(root.free_symbols) != 1:
        return None
    (size,) = root.free_symbols
    ratio = tidy(-equation.coefficients[0] / equation.coefficients[-1] / size**degree)
    if not ratio.is_number or root.is_negative:
        return None
    is_short = ratio.is_Rational and max(ratio.p, ratio.q) < 1000
    multiple = Value(exact(ratio), ratio, in_fractions=True) if is_short or ratio.has(pi) else Number(ratio)
    work.add(Equation(Number(unknown**degree) / Number(size**degree), multiple, reason, numbers=False))
    return (sqrt(multiple) if degree == 2 else multiple ** Rational(1, degree)) * Number(size)


def _square_roots(work: Working, left: Expr, right: Expr, unknown: Symbol, root: Expr) -> tuple[Expr, Expr] | None:
    """Of two sides that are perfect squares, and would otherwise give a quartic. Each is positive at the root."""
    if not (left.has(unknown) and right.has(unknown)) or _divisor(left, unknown) == _divisor(right, unknown):
        return None
    common = factorised(right).as_independent(unknown, as_Add=False)[0]
    halves = []
    for side in (left, right):
        number, rest = factorised(side / common).as_coeff_Mul()
        powers = [each.as_base_exp() for each in Mul.make_args(rest)]
        if not (number**HALF).is_Rational or not all(power.is_even for _, power in powers):
            return None
        half = number**HALF * Mul(*(base ** (power / 2) for base, power in powers))
        way = work.ordering.known_sign(substitute(half, {unknown: root}))
        if not way:
            return None
        halves.append(tidy(way * half))
    return halves[0], halves[1]


def _record_rearranged(
    work: Working, equation: Polynomial, unknown: Symbol, before: tuple[Expr, Expr], reason: Prose
) -> bool:
    """As au = b, or as a polynomial equal to zero. Returns False if it was so already, or if that gives the root."""
    terms = [factor * unknown**power for power, factor in enumerate(equation.coefficients) if factor != 0]
    sides: tuple[Term, Term]
    if len(terms) == 2:
        sides = Number(terms[1]), Number(tidy(-terms[0]))
    else:
        sides = in_falling_powers(equation, unknown), NOTHING
    if {side.value for side in sides} == set(before) or sides[0].value == unknown:
        return False
    work.add(Equation(*sides, reason, numbers=False))
    return True


def _of_two_terms(equation: Polynomial, root: Expr) -> Term:
    """auⁿ = b. A fraction in a is turned over, not divided by."""
    b, a = tidy(-equation.coefficients[0]), equation.coefficients[-1]
    top, bottom = a.as_numer_denom()
    is_a_fraction = bottom != 1 and isinstance(items_of(working_form(a * Symbol("u", positive=True)))[-1], Fraction)
    ratio = term(b) / Number(a)
    if is_a_fraction or (a.is_Rational and top == 1 and bottom > 1000):
        ratio = (term(b) * Number(bottom) if b.is_number else Number(bottom) * term(b)) / Number(top)
    if equation.degree == 1:
        return ratio
    if ratio.value.is_negative:
        return -((-ratio) ** Rational(1, equation.degree))
    size = sqrt(ratio) if equation.degree == 2 else ratio ** Rational(1, equation.degree)
    return -size if root.is_negative else size


def _record_quadratic(
    work: Working, equation: Polynomial, unknown: Expr, root: Expr, also_fit: Sequence[Expr]
) -> Prose:
    """Both roots, by the formula. Returns why this one is taken."""
    c, b, a = map(term, equation.coefficients)
    other = tidy(-b.value / a.value - root)
    spread = write(sqrt(Number(tidy(abs(b.value))) ** 2 - 4 * a * c), Stage.NUMBERS)
    formula = fraction_of(row(write(-b, Stage.NUMBERS), PLUS_OR_MINUS, spread), write(2 * a, Stage.NUMBERS))
    is_repeated = same(other, root)
    roots = [working_form(root)] if is_repeated else [working_form(root), Word(" or "), working_form(other)]
    work.matrices(Value(row(working_form(unknown), EQUALS, formula, EQUALS, *roots), root))
    if is_repeated:
        return Prose()
    if any(same(other, each) for each in also_fit):
        if root.is_negative:
            return prose("Taking the root nearer to zero")
        return prose("Taking the positive root" if other.is_negative else "Taking the smaller root")
    if other.is_negative and not root.is_negative:
        return prose("Rejecting the negative root")
    return prose("Only this root fits the problem")


@readonly_by_identity
class _Root(Sum):
    """A formula whose value is known in a better form than multiplying it out would give."""

    known: Expr = ZERO

    def compute(self) -> Expr:
        return self.known


def with_value(formula: Term, value: Expr, sources: tuple[str, ...]) -> Term:
    """The formula for a value that has been found already. If it would give another, only the value is kept."""
    if not formula.parts or not same(formula.value, value):
        return Number(value, sources)
    return _Root((formula, Number(ZERO, sources)), value)


def put_in(value: Expr, known: Mapping[Symbol, Value], sources: tuple[str, ...] = ()) -> Term:
    """An expression, written out with the values of its unknowns in their places."""

    def written(part: Expr) -> Term:
        if part in known:
            return known[part]
        if part.free_symbols.isdisjoint(known):
            return term(part)
        if part.is_Add:
            return add_up(map(written, sorted(arranged(part), key=lambda each: each.could_extract_minus_sign())))
        top, bottom = part.as_numer_denom()
        is_a_difference = top.is_Add and bottom != 1 and not all(each.could_extract_minus_sign() for each in top.args)
        if part.could_extract_minus_sign() and not is_a_difference:
            return -written(-part)
        coefficient, rest = part.as_independent(*known, as_Add=False)
        is_a_decimal = coefficient.is_number and isinstance(items_of(working_form(part))[0], Digits)
        above, below = rest.as_numer_denom()
        if is_rounded(coefficient) and below != 1:  # Its own numerator and denominator are not on the page.
            return (term(coefficient) if above == 1 else term(coefficient) * written(above)) / written(below)
        if bottom != 1 and not (is_a_decimal and below == 1):
            return written(top) / written(bottom)
        if part.is_Mul:
            return reduce(mul, map(written, Mul.make_args(rest)), term(coefficient))
        if part.is_Pow:
            return sqrt(written(part.base)) if part.exp == Rational(1, 2) else written(part.base) ** part.exp
        return Call(part.func.__name__, (written(part.args[0]),))

    formula = written(value)
    result = substitute(value, {unknown: each.value for unknown, each in known.items()})
    return with_value(formula, result, (*sources, *formula.inputs))


def _roots_in(side: Expr, unknown: Symbol) -> list[Expr]:
    roots = (power for power in side.atoms(Pow) if power.base.has(unknown) and not power.exp.is_Integer)
    return sorted(roots, key=str)


def _holds_a_root(side: Expr, unknown: Symbol) -> bool:
    return bool(_roots_in(side, unknown))


def _cleared(left: Expr, right: Expr, unknown: Symbol) -> tuple[Polynomial, list[Expr]]:
    """With no unknown below a line, and its highest power positive; and the symbols, such as EI, that cancel.

    An equation that is already au = b keeps its own a and b.
    """
    difference = tidy(left - right)
    divisor = _divisor(difference, unknown)
    difference = tidy(difference * divisor)
    coefficients = Polynomial.read(tidy(difference), unknown).coefficients
    powers = [power for power, coefficient in enumerate(coefficients) if coefficient != 0]
    equation = Polynomial(coefficients[powers[0] :])
    shows_pi = any("π" in to_unicode(working_form(side)) for side in (left, right))
    common = _common_symbols([each for each in coefficients if each != 0], shows_pi)
    equation = equation.scaled(1 / common)
    leading = equation.coefficients[-1]
    if len(powers) > 2 and leading.is_number:
        equation = equation.scaled(1 / leading)
        if equation.in_terms_of(unknown).has(pi) and equation.in_terms_of(unknown).free_symbols == {unknown}:
            equation = Polynomial(tuple(approximate(each) if each.has(pi) else each for each in equation.coefficients))
        elif not all(each.is_number for each in equation.coefficients):  # 4a² + 4aL − L², and not a² + aL − L²/4.
            equation = equation.scaled(1 / equation.in_terms_of(unknown).as_content_primitive()[0])
    elif leading.is_Rational and leading.q in (3, 6) and left.has(unknown) and right.has(unknown):
        equation = equation.scaled(leading.q * sign(leading))  # 155a = 185, and not 155a/3 = 61.67.
    elif leading.could_extract_minus_sign():
        equation = equation.scaled(Rational(-1))
    cancelled = [each.as_base_exp()[0] for each in Mul.make_args(common) if each != 1]
    if powers[0] > 0 and divisor == 1:
        cancelled.append(unknown)
    return equation, sorted(cancelled, key=factor_rank)


def _divisor(side: Expr, unknown: Symbol) -> Expr:
    """The part of its denominator that holds the unknown."""
    below = side.as_numer_denom()[1].as_content_primitive()[1]
    return below.as_independent(unknown, as_Add=False)[1]


def _record_cross_multiplied(work: Working, left: Expr, right: Expr, unknown: Symbol) -> None:
    first, second = (_divisor(side, unknown) for side in (left, right))
    if 1 not in (first, second) and first != second and not (left.is_Add or right.is_Add):
        sides = Number(tidy(left * first)) * Number(second), Number(tidy(right * second)) * Number(first)
        work.add(Equation(*sides, prose("Cross-multiplying"), numbers=False))


def _common_symbols(coefficients: list[Expr], with_pi: bool) -> Expr:
    """The product of those that every term is multiplied by, or that every term is divided by."""
    terms = [each.as_powers_dict() for coefficient in coefficients for each in Add.make_args(coefficient)]
    common = Rational(1)
    for base in (base for base in terms[0] if base.is_Symbol or (with_pi and base == pi)):
        powers = [each.get(base, 0) for each in terms]
        if all(power > 0 for power in powers) or all(power < 0 for power in powers):
            common *= base ** min(powers, key=abs)
    return common


def trial_values(root: Expr) -> list[Expr]:
    """The round values on either side of a positive root: to two figures, and then to three."""
    unit, size = next(iter(components(root).items()))
    trials = []
    for figures in (2, 3):
        step = Rational(10) ** (floor(log10(abs(size))) + 1 - figures)
        below = floor(float(size / step))
        trials += [tidy(below * step * unit), tidy((below + 1) * step * unit)]
    return list(dict.fromkeys(trials))


def _record_trials(work: Working, sides: tuple[Expr, Expr], unknown: Symbol, root: Expr) -> Prose:
    """A table of round values that close in on the root. Returns the reason to go before the root."""
    if not root.is_number or root == 0:
        return prose("Solving")
    varying = [side for side in sides if side.has(unknown)]
    trials = {size: [approximate(substitute(side, {unknown: size})) for side in varying] for size in trial_values(root)}
    if all(each.is_number and each.is_real for values in trials.values() for each in values):
        titles = [title for title, side in zip(("Left side", "Right side"), sides, strict=True) if side in varying]
        with work.only(EXAM, FULL):
            work.say("Solve by trial. Try round values on either side of the root, and then closer ones.")
            work.table([working_form(unknown), *titles], [[in_full(size), *trials[size]] for size in sorted(trials)])
    return prose("By trial and interpolation")
