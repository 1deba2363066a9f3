"""What to ask for when a sign depends on the symbols: the simplest comparison that helps to settle it."""

from collections.abc import Iterator
from decimal import Decimal, localcontext
from fractions import Fraction
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from sympy import Add, Expr, Float, Function, Pow, Rational, Symbol, sqrt

from tutor.algebra.exact import ONE, tidy
from tutor.algebra.factors import factors_of
from tutor.algebra.ratios import is_root
from tutor.algebra.region import ROUNDED_FIGURES
from tutor.algebra.trials import ARITHMETIC, Trials
from tutor.errors import Undecidable, listed

_USUAL_MEASURES = ("L", "l", "H", "R", "h")  # Other symbols are bounded in terms of these.
_MOST_CHANGES = 6
_MOST_TERMS = 4  # In a comparison. Beyond this, numbers are easier to give.
_LONGEST_COMPARISON = 28  # Characters.


class Comparison(NamedTuple):
    left: str
    right: str
    difference: Expr


class OpenSign(Undecidable):
    """Most of these are caught and dropped, so the advice is worked out only when it is read."""

    def __init__(self, value: Expr, trials: Trials | None) -> None:
        self._value, self._trials, self.line = value, trials, None
        self.example = "<"  # Or ">"; or nothing, if neither leads to an answer.

    @cached_property
    def comparison(self) -> Comparison | None:
        return simplest_comparison(tidy(self._value), self._trials) if self._trials else None

    @property
    def says_what_to_assume(self) -> bool:
        return bool(self.example and self.comparison)

    @property
    def cause(self) -> str:  # type: ignore[override]
        if self.example and (asked := self.comparison):
            return f"The answer depends on whether {asked.left} is less or greater than {asked.right}."
        return f"The answer depends on the sizes of {listed(sorted(map(str, tidy(self._value).free_symbols)))}."

    @property
    def fix(self) -> str:  # type: ignore[override]
        if self.example and (asked := self.comparison):
            example = f"'assume: [{asked.left} {self.example} {asked.right}]'"
            return f"Say which, for example {example}, keeping anything already assumed; or give numbers."
        return "Give them numbers."

    def __reduce__(self) -> tuple[type, tuple[str, str, int | None]]:
        return Undecidable, (self.cause, self.fix, self.line)


def simplest_comparison(value: Expr, trials: Trials) -> Comparison | None:
    """The shortest comparison that settles the value's sign either way; failing that, one way; or that narrows it."""
    signs = trials.signs(value)

    def rank(comparison: Comparison) -> tuple[int, int, str]:
        outcomes = set(zip(trials.signs(comparison.difference), signs, strict=True))
        still_open = sum({(side, 1), (side, -1)} <= outcomes for side in (1, -1))
        return still_open, len(comparison.left + comparison.right), comparison.left

    helpful = [each for each in _comparisons(value, trials) if _is_open(each.difference, trials)]
    return min((each for each in helpful if _can_be_typed(each)), key=rank, default=None)


def _is_open(value: Expr, trials: Trials) -> bool:
    return {1, -1} <= set(trials.signs(value))


def _can_be_typed(comparison: Comparison) -> bool:
    difference = comparison.difference
    givens_only = all(each.is_positive for each in difference.free_symbols)
    short = len(comparison.left + comparison.right) <= _LONGEST_COMPARISON
    simple = len(Add.make_args(difference)) <= _MOST_TERMS
    return givens_only and short and simple and not difference.has(Float, Function)


def _comparisons(value: Expr, trials: Trials) -> Iterator[Comparison]:
    """One for each factor that can change sign, with its roots squared away."""
    for factor in factors_of(value):
        if not _is_open(factor, trials):
            continue
        roots = [power for power in factor.atoms(Pow) if is_root(power) and power.free_symbols]
        if bounds := _bounds(factor, trials):
            yield from bounds
        elif roots:
            outermost = max(roots, key=lambda root: (root.count_ops(), str(root))).base
            conjugate = factor.xreplace({root: -root for root in roots if root.base == outermost})
            squared = tidy(factor * conjugate)
            if not any(is_root(power) and power.base == outermost for power in squared.atoms(Pow)):
                yield from _comparisons(squared, trials)
        else:
            less = -Add(*(term for term in Add.make_args(factor) if term.could_extract_minus_sign()))
            left, right = sorted((factor + less, less), key=lambda side: side.has(*_measures_in(factor)[:1]))
            yield Comparison(_typed(left), _typed(right), left - right)


def _measures_in(value: Expr) -> list[Symbol]:
    """Its symbols, starting with the one in which others are best measured."""
    order = {name: index for index, name in enumerate(_USUAL_MEASURES)}
    symbols = sorted(value.free_symbols, key=str, reverse=True)
    return sorted(symbols, key=lambda each: order.get(each.name, len(order)))


def _bounds(factor: Expr, trials: Trials) -> list[Comparison]:
    """Where the sign rests on one symbol, or on the ratio of two, the values of it at which the sign changes."""
    *measures, subject = _measures_in(factor)
    if len(measures) > 1:
        return []
    measure = measures[0] if measures else ONE
    pairs = zip(trials.values(subject / measure), trials.signs(factor), strict=True)
    points = sorted((ratio, sign) for ratio, sign in pairs if sign)
    changes = [(low, high) for (low, before), (high, after) in pairwise(points) if before != after]
    if len(changes) > _MOST_CHANGES:
        return []
    bounds = []
    for low, high in changes:
        ratio, again = (_crossing(factor, subject, dict.fromkeys(measures, size), low, high) for size in (1, 7))
        if ratio is None or again is None or abs(ratio / again - 1) > 1e-12:
            return []
        bounds.append(_bound(subject, ratio, measure))
    return bounds


def _crossing(factor: Expr, subject: Symbol, sizes: dict[Symbol, int], low: Decimal, high: Decimal) -> Decimal | None:
    """The ratio at which the sign changes, by halving."""
    scale = next(iter(sizes.values()), 1)
    columns = {each: [Decimal(size)] for each, size in sizes.items()}

    def sign(ratio: Decimal) -> int | None:
        return Trials(columns | {subject: [ratio * scale]}, count=1).signs(factor)[0]

    with localcontext(ARITHMETIC):
        first = sign(low)
        if sign(high) == first:
            return None
        while high / low - 1 > 1e-16:
            middle = (low * high).sqrt()
            low, high = (middle, high) if sign(middle) == first else (low, middle)
    return low


def _bound(subject: Symbol, ratio: Decimal, measure: Expr) -> Comparison:
    """Exact for a simple fraction or the root of one; otherwise to the figures that mark a bound as rounded."""
    for power in (1, 2):
        simple = Fraction(ratio**power).limit_denominator(100)
        if abs(float(simple) / float(ratio**power) - 1) < 1e-12 and (power == 1 or simple.numerator < 100):
            limit = measure * (Rational(simple) if power == 1 else sqrt(Rational(simple)))
            return Comparison(str(subject), _typed(limit), subject - limit)
    for figures in range(ROUNDED_FIGURES, 13):
        rounded = Decimal(f"{ratio:.{figures - 1}e}").normalize()
        if len(rounded.as_tuple().digits) >= ROUNDED_FIGURES:
            break
    right = f"{rounded:f}" if measure == 1 else f"{rounded:f} {measure}"
    return Comparison(str(subject), right, subject - Rational(str(rounded)) * measure)


def _typed(value: Expr) -> str:
    return str(value).replace("**", "^").replace("*", " ")
