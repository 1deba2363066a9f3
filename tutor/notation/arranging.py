"""The order and grouping in which a textbook writes an expression."""

from functools import lru_cache

from sympy import Add, Expr, Mul, Symbol, count_ops, fraction, sin

from tutor.algebra.exact import HALF, ONE, is_approximate, is_monomial, tidy
from tutor.algebra.factors import factorised
from tutor.algebra.ratios import atoms_of

_LOADS = ("W", "P", "w", "q", "p", "F", "Q", "V", "M", "Mp", "My", "fy", "sigma", "gamma", "rho")
_ORDER = (*_LOADS, "k", "EI", "AE", "A", "E", "I", "alpha", "T", "t", "delta", "Delta", "theta", "a", "b", "c", "d",
          "L", "l", "R", "r", "H", "h")  # fmt: skip
_LEADING_IN_SUMS = ("L", "l", "R", "H", "h", "D", "d")
_LONGEST_SPELT = 6  # Terms.


@lru_cache(maxsize=4096)
def _spelling(factor: Expr) -> str:
    """To put factors in alphabetical order. SymPy is slow to print a long sum, so those go last, by length."""
    base = factor.as_base_exp()[0]
    return f"~{len(base.args):04}" if base.is_Add and len(base.args) > _LONGEST_SPELT else str(factor)


def _stem(each: Symbol) -> str:
    return each.name.split("_")[0].rstrip("0123456789")


def is_variable(each: Expr) -> bool:
    """An unknown or a coordinate, as opposed to a given."""
    return bool(each.is_Symbol and not each.is_positive)


@lru_cache(maxsize=4096)
def factor_rank(factor: Expr) -> tuple[int, int, str]:
    """Numbers, loads, properties, lengths, brackets, and last the unknown: 3wL²(L − a)x."""
    base = factor.as_base_exp()[0]
    if factor.is_number and base.is_Function:
        return 5, 0, _spelling(base)  # L ln 2, because ln 2L would be misread.
    if factor.is_number:
        return 0, int(not factor.is_Pow), ""
    if base.is_Symbol and is_variable(base):
        return 3, _variable_rank(base), base.name.rjust(20)
    if base.is_Symbol:
        return 1, _ORDER.index(_stem(base)) if _stem(base) in _ORDER else len(_ORDER), base.name
    return 2 if base.is_Add else 4, int(base.func != sin), _spelling(base)


def _variable_rank(variable: Expr) -> int:
    """The rotations of joints come first, and x or the angle round an arc last."""
    if variable.name in ("theta", "x"):
        return 2
    return 0 if _stem(variable) == "theta" else 1


@lru_cache(maxsize=8192)
def term_rank(term: Expr) -> tuple[object, ...]:
    """Constants before unknowns, and falling powers of the span: L² − 2aL + a²."""
    powers = {base: float(power) for base, power in term.as_powers_dict().items() if base.is_Symbol and power.is_number}
    variables = sorted((factor_rank(base), power) for base, power in powers.items() if is_variable(base))
    has_bracket = not all(factor.as_base_exp()[0].is_Atom for factor in Mul.make_args(term))
    if has_bracket and not variables and any(map(is_variable, term.free_symbols)):
        variables = [((9, 0, ""), 0)]  # An unknown inside a bracket goes after every plain one.
    loads = sorted(factor_rank(base) for base in powers if _stem(base) in _LOADS)
    leading = [-sum(p for base, p in powers.items() if _stem(base) == stem) for stem in _LEADING_IN_SUMS]
    others = sorted((base.name, -power) for base, power in powers.items())
    spelling = [_spelling(factor) for factor in Mul.make_args(term.as_coeff_Mul()[1])]
    return variables, loads, leading, others, not term.is_Rational, spelling


@lru_cache(maxsize=4096)
def arranged(value: Expr) -> tuple[Expr, ...]:
    """The terms to print: one for each unknown and each load, factorised where that is shorter."""
    if is_monomial(value):
        return (value,)
    if value.is_number or is_approximate(value) or not _is_algebraic(value):
        return tuple(sorted(Add.make_args(value), key=term_rank))
    top, bottom = _top_and_bottom(value)
    outer = {s for s in top.free_symbols - bottom.free_symbols if is_variable(s) or _stem(s) in _LOADS}
    groups: dict[Expr, list[Expr]] = {}
    for term in Add.make_args(top if _is_multiplied_out(top) else top.expand()):
        factors = Mul.make_args(term)
        key = Mul(*(factor for factor in factors if not outer.isdisjoint(factor.free_symbols)))
        groups.setdefault(key, []).append(term / key)
    terms = [term for key, rest in groups.items() for term in _shortest(key, tidy(Add(*rest) / bottom))]
    return tuple(sorted(terms, key=term_rank)) if terms[1:] else tuple(terms)


def _top_and_bottom(value: Expr) -> tuple[Expr, Expr]:
    """Of a tidy value."""
    if _is_plain_sum(value):
        return value, ONE
    value = tidy(value)
    return value.as_numer_denom() if value.is_Add else fraction(value)


def _is_multiplied_out(value: Expr) -> bool:
    factors = (factor for term in Add.make_args(value) for factor in Mul.make_args(term))
    return all(is_monomial(factor) or (factor.is_Pow and factor.exp == HALF) for factor in factors)


def _is_algebraic(value: Expr) -> bool:
    variables = list(filter(is_variable, value.free_symbols))
    return all(atom.is_Symbol or atom.is_algebraic_expr(*variables) for atom in atoms_of(value))


def _is_plain_sum(value: Expr) -> bool:
    return all(map(is_monomial, Add.make_args(value)))


def _shortest(key: Expr, coefficient: Expr) -> list[Expr]:
    if is_monomial(coefficient):
        return [key * coefficient]
    product = factorised(coefficient)
    if key == 1 and coefficient.is_Add and count_ops(coefficient) < count_ops(product):
        return list(coefficient.args)
    if key == 1 and product.is_Add:
        return list(product.args)
    return [Mul(key, *Mul.make_args(product)) if key != 1 else product]
