"""SymPy expressions as markup, in textbook order."""

from functools import lru_cache

from sympy import Add, Expr, Mul, Pow, Rational, acos, asin, atan, cos, factor_terms, log, pi, sin, sqrt

from tutor.algebra.exact import DIGITS, HALF, ONE, components, is_approximate, is_monomial, split_number, symbol, tidy
from tutor.notation.arranging import arranged, factor_rank, is_variable, term_rank
from tutor.notation.markup import (
    NOUGHT,
    UNITY,
    Digits,
    Fenced,
    Markup,
    Name,
    Root,
    Script,
    Word,
    fraction_of,
    is_negative,
    negated,
    power_of,
    product_of,
    row,
    sum_of,
)
from tutor.notation.names import symbol_markup
from tutor.notation.numbers import decimal, ends_soon

_FAMILIAR = (sqrt(2), sqrt(3), pi, pi**2, pi**3, pi**4, 1 / pi, pi**-2, pi**-3, pi**-4)
_EI = symbol("EI")
_LARGEST_DIVISOR = 3
_LARGEST_STIFFNESS_DIVISOR = 100  # No calculator gives 242EI/349.
_LARGEST_RADICAND = 65  # Nobody writes 56√769/769.
FUNCTION_NAMES = {"log": "ln", "asin": "sin⁻¹", "acos": "cos⁻¹", "atan": "tan⁻¹", "asinh": "sinh⁻¹", "acosh": "cosh⁻¹"}


def exact(value: Expr) -> Markup:
    """The value with nothing rounded, however long."""
    if value.is_Rational:
        size = fraction_of(Digits(str(abs(value.p))), Digits(str(value.q)))
        return negated(size) if value.p < 0 else size
    return _written(value, rounding=False)


@lru_cache(maxsize=8192)
def working_form(value: Expr) -> Markup:
    """The value as it enters the next line: a decimal, unless its exact form is easier to use."""
    if value.is_number:
        return exact(value) if is_handy(value) else decimal(value)
    return _written(value, rounding=True)


def result_forms(value: Expr) -> list[Markup]:
    """The value as a result: exact where a textbook keeps it so, with the decimal beside it."""
    return list(_result_forms(value))


@lru_cache(maxsize=4096, typed=True)
def _result_forms(value: Expr) -> list[Markup]:
    if ends_soon(value):
        return [working_form(value)]
    if value.is_number:
        return [exact(value), decimal(value)] if is_handy(value) else [decimal(value)]
    forms = [exact(value)] if _is_short(value) and not any(map(is_variable, value.free_symbols)) else []
    top, bottom = value.as_numer_denom() if forms else (ONE, ONE)
    if forms and _has_data_mixed_with_pi(value):
        forms = []
    if top.is_number and bottom.as_coeff_Mul()[0] > _LARGEST_DIVISOR:
        forms = []  # 950/(27EI) is a numeric problem's 35.19/EI.
    if value.as_coeff_Mul()[1] == _EI and bottom > _LARGEST_STIFFNESS_DIVISOR:
        forms = []
    if all(ends_soon(number) for number in components(value).values()):
        forms = []
    number, rest = value.as_coeff_Mul()
    unwieldy = number.is_Rational and abs(number.p) > 12 < number.q and is_monomial(rest) and not ends_soon(number)
    in_decimals = []
    if unwieldy and forms and not rest.has(pi):
        in_decimals = [_product(number, rest, True)]  # 89Mp/48 is 1.854Mp.
    return list(dict.fromkeys([*forms, working_form(value), *in_decimals]))


def is_rounded(value: Expr) -> bool:
    """Whether it enters the next line as a rounded decimal."""
    return bool(isinstance(value, Expr) and value.is_number and not (ends_soon(value) or is_handy(value)))


def is_handy(number: Expr) -> bool:
    """A simple ratio such as 4/7, or a familiar irrational such as 10√2 or π/4."""
    ratio, rest = number.as_coeff_Mul()
    if rest is ONE:
        return bool(
            ratio.is_Rational
            and (ratio.q <= 12 and abs(ratio.p) <= 8 or _is_one_in_thousands(ratio))
            and not ends_soon(ratio)
        )
    if rest in _FAMILIAR and rest.has(pi):
        return _keeps_pi(number, ONE)
    return bool(
        rest in _FAMILIAR and ratio.is_Rational and ratio.q <= 12 and abs(ratio.p) < (1000 if ratio.q == 1 else 6)
    )


def _keeps_pi(number: Expr, symbols: Expr) -> bool:
    """As a formula's constant: 2π, π/4, πd⁴/32, 16T/πd³. Not once data are mixed into it: 320/π, 15πh, πD⁴/120."""
    ratio, rest = number.as_coeff_Mul()
    if not ratio.is_Rational:
        return False
    top, bottom = abs(ratio.p), ratio.q
    if symbols == 1:
        return bool(top <= 4 and bottom in (1, 2, 3, 4, 6, 8))
    if len(symbols.free_symbols) > 1 or rest not in (pi, 1 / pi):
        return True
    is_of_a_circle = top < bottom and 1024 % bottom == 0  # 15πd⁴/512
    return bool(is_of_a_circle or (max(top, bottom) <= 32 and top * bottom % 5 != 0))


def _has_data_mixed_with_pi(value: Expr) -> bool:
    multiples = ((number, rest) for rest, number in components(value).items() if number.has(pi))
    return any(number.as_coeff_Mul()[1] in _FAMILIAR and not _keeps_pi(number, rest) for number, rest in multiples)


def _is_one_in_thousands(ratio: Expr) -> bool:
    """Such as Rankine's 1/7500."""
    return bool(ratio.p == 1 and ratio.q % 100 == 0 and ratio.q < 100_000)


def _is_short(value: Expr) -> bool:
    if is_approximate(value) or (value.is_number and value.has(asin, acos, atan)):
        return False
    if value.is_Rational:
        return bool(value.q < 100 and abs(value.p) < 1000) or bool(value.q < 10 and abs(value.p) < 100_000)
    digits = max((len(str(abs(n.p))) + len(str(n.q)) for n in value.atoms(Rational)), default=0)
    if value.is_number:
        terms = len(Add.make_args(value))
        return (
            terms <= 2
            and digits <= 5
            and all(_is_a_handy_root(root) for root in value.atoms(Pow) if root.base.is_Integer)
            and not (value.has(Pow) and not value.has(pi) and value.as_coeff_Mul()[0].q > 27)
            and (
                terms == 1
                or all(n.q <= (12 if value.has(pi, log) else 2) and abs(n.p) < 100 for n in value.atoms(Rational))
            )
            and value.count_ops() <= 12
        )
    return digits <= 7 and all(_is_short(number) for number in components(value).values() if not number.is_Rational)


def _is_a_handy_root(root: Pow) -> bool:
    """A small square root. Cube roots are written as decimals."""
    return bool(root.base <= _LARGEST_RADICAND and abs(root.exp) == HALF)


def _written(value: Expr, rounding: bool) -> Markup:
    if value == 0:
        return NOUGHT
    if sum(power.base.is_Symbol and power.exp.is_Rational and power.exp.q == 2 for power in _powers(value)) > 1:
        return under_one_root(value)
    if rounding and value.is_Add and len(grouped := components(value)) < len(value.args):
        # Surds that share their symbols make one decimal coefficient.
        return sum_of([_product(grouped[rest], rest, True) for rest in sorted(grouped, key=term_rank)])
    return _sum(list(arranged(value)), rounding)


def _powers(value: Expr) -> list[Pow]:
    return [factor for factor in Mul.make_args(value) if factor.is_Pow]


def has_a_root_of_symbols(value: Expr) -> bool:
    return any(power.exp.is_Rational and power.exp.q == 2 and not power.is_number for power in _powers(value))


def under_one_root(value: Expr) -> Markup:
    """√(3EI/mL³) and 2π√(m/k), where the standard form has a root of each symbol."""
    if value.could_extract_minus_sign():
        return negated(under_one_root(-value))
    turns = value.as_powers_dict()[pi]
    outside = (2 * pi) ** turns if abs(turns) == 1 else ONE
    square = factor_terms(tidy((value / outside) ** 2))
    number, rest = split_number(square)
    if not number.is_Rational:  # 0.5838√(EI/mL³)
        return product_of([decimal(outside * sqrt(number)), Root(_written(rest, True))])
    root = Root(_written(square, False))
    return root if outside == 1 else product_of([Fenced(exact(outside)) if turns < 0 else exact(outside), root])


def _sum(terms: list[Expr], rounding: bool) -> Markup:
    if len(terms) > 2 and terms[0].is_number and all(t.free_symbols for t in terms[1:]):
        givens_only = not any(is_variable(each) for term in terms for each in term.free_symbols)
        terms = [*terms[1:], terms[0]] if givens_only and terms[1].as_coeff_Mul()[0] > 0 else terms  # b² + b + 1
    written = [_term(term, rounding) for term in terms]
    if len(written) == 2 and is_negative(written[0]) and not is_negative(written[1]):
        written.reverse()
    return sum_of(written)


def _term(term: Expr, rounding: bool) -> Markup:
    number, rest = split_number(term)
    as_decimal = is_approximate(number) or (rounding and not _keeps_exact_coefficient(number, rest))
    return _product(number, rest, as_decimal and not number.is_Integer, rounding)


def _keeps_exact_coefficient(number: Expr, rest: Expr) -> bool:
    """3wL²/8 and √2 P, but 2.5x and 107.143/EI."""
    if not number.is_Rational:
        is_familiar = number.as_coeff_Mul()[1] in _FAMILIAR and _is_short(number)
        return is_familiar and (not number.has(pi) or _keeps_pi(number, rest))
    powers = [factor.as_base_exp() for factor in Mul.make_args(rest) if factor != 1]
    givens = [(_name_of(base), power) for base, power in powers if not any(map(is_variable, base.free_symbols))]
    if number.q == 2 and abs(number.p) > 1 and givens in ([("Mp", 1)], [("EI", 1)], [("I", 1)]):
        return False  # 1.5Mp and 1.5EI, as they are set.
    if givens == [("EI", 1)] and number.q > _LARGEST_STIFFNESS_DIVISOR:
        return False
    if givens == [("Mp", 1)] and number.q > 3:
        return False  # 0.7394Mp, which can be set beside Mp at a glance.
    if givens == [("EI", 1)] and len(powers) > 1 and (ends_soon(number) or number.q > 12):
        return False  # 0.195EIθ_C, in a problem in numbers.
    if any(power.is_positive for _, power in givens):
        return bool(abs(number.p) < 1000 and number.q < 10_000)
    over_given = bool(givens)
    if powers and not over_given and abs(number.p) < 10 < number.q < 10_000 and number.q % 100 and 1000 % number.q:
        return True  # x/18 and 5x³/1536, as in an influence line.
    return is_handy(number) or bool(over_given and abs(number.p) < 10 and number.q < 1000)


def _name_of(base: Expr) -> str:
    return str(base.name) if base.is_Symbol else ""


def _product(number: Expr, rest: Expr, as_decimal: bool, rounding: bool = True) -> Markup:
    ratio, others = (number, ONE) if as_decimal else number.as_coeff_Mul()
    if others.is_Add and rest != 1:
        content, others = others.as_content_primitive()
        ratio *= content
    if not ratio.is_Number:
        ratio = ratio.evalf(DIGITS)
    negative = ratio.p < 0 if ratio.is_Rational else bool(ratio < 0)
    ratio = abs(ratio)
    tops: list[Markup] = [decimal(ratio) if as_decimal else Digits(str(ratio.p))]
    bottoms: list[Markup] = [] if as_decimal or ratio.q == 1 else [Digits(str(ratio.q))]
    for factor in sorted((*Mul.make_args(others), *Mul.make_args(rest)), key=factor_rank):
        if factor == 1:
            continue
        base, power = factor.as_base_exp()
        if base.is_Add and power.is_Integer and _reads_better_reversed(base, negative and abs(power) == 1):
            base, negative = -base, negative != bool(power % 2)
        below = power.could_extract_minus_sign()
        (bottoms if below else tops).append(_power(base, -power if below else power, rounding))
    if tops[0] == UNITY and len(tops) > 1:
        tops.pop(0)
    top = tops[0] if len(tops) == 1 and bottoms else product_of(tops)
    written = fraction_of(top, bottoms[0] if len(bottoms) == 1 else product_of(bottoms))
    return negated(written) if negative else written


def _reads_better_reversed(bracket: Expr, after_minus: bool) -> bool:
    """(L − a) rather than (a − L); and 88(b − 1) rather than −88(1 − b)."""
    if bracket.is_number:
        return bool(bracket < 0)
    number, rest = bracket.as_coeff_Add()
    if number != 0 and not rest.is_Add and not any(map(is_variable, rest.free_symbols)):
        differences = (number < 0) != rest.could_extract_minus_sign()
        return bool(after_minus if differences else number < 0)
    return bool(min(bracket.args, key=term_rank).could_extract_minus_sign())


def _power(base: Expr, power: Expr, rounding: bool) -> Markup:
    if base.func in (sin, cos) and power.is_Integer and power > 1 and base.args[0].is_Symbol:
        return row(Script(Word(f" {base.func.__name__}"), above=exact(power)), exact(base.args[0]))
    written = _base(base, rounding)
    if power == 1:
        return written
    if power == Rational(1, 2):
        return Root(written)
    return power_of(written, Word(f"{power.p}/{power.q}") if power.is_Rational and power.q > 1 else exact(power))


@lru_cache(maxsize=4096)
def _base(base: Expr, rounding: bool) -> Markup:
    if base.is_Symbol:
        return symbol_markup(base.name)
    if base == pi:
        return Name("π")
    if base.is_Add:
        return _sum(sorted(base.args, key=term_rank), rounding)
    if base.is_Function:
        name, inside = base.func.__name__, _written(base.args[0], rounding and base.func != log)
        if name == "Abs":
            return Fenced(inside, "||")
        bare = isinstance(inside, Digits | Name)
        word = FUNCTION_NAMES.get(name, name)
        return row(Word(f" {word} " if bare else f" {word}"), inside if bare else Fenced(inside))
    return _term(base, rounding) if base.is_Number or base.is_Mul or base.is_Pow else Name(str(base))
