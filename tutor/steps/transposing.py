"""A design question by the textbook's route: a standard formula is rearranged for the one value that is not known.

τ = 16T/πd³,  so  d³ = 16T/πτ
"""

from collections.abc import Sequence
from functools import reduce
from operator import mul

from sympy import Expr, Rational, Symbol

from tutor.algebra.exact import substitute, tidy
from tutor.model.quantities import Quantity
from tutor.model.units import Dimension
from tutor.notation.markup import is_sum
from tutor.notation.names import symbol_markup
from tutor.steps.sections.millimetres import Page
from tutor.steps.sizes import size
from tutor.working.prose import Prose, prose, series
from tutor.working.records import Equation
from tutor.working.terms import Number, Term, Value, as_a_decimal, named, sqrt, term
from tutor.working.writing import Stage, write

Factors = Sequence[tuple[Term, int]]  # Each with its power.


class Transposing:
    """Until an unknown is found, its symbol stands for its value in the units of the page."""

    def __init__(self, page: Page, unknowns: dict[Symbol, Quantity]) -> None:
        self.page, self.work, self.unknowns = page, page.work, unknowns

    def datum(self, letter: str, value: Expr, dimension: Dimension) -> Term:
        """A value of the problem, under the letter that the formula has for it."""
        inside = {symbol: wanted for symbol, wanted in self.unknowns.items() if value.has(symbol)}
        found = {symbol: self.work[wanted] for symbol, wanted in inside.items() if wanted in self.work}
        in_given_units = {
            symbol: (found[symbol].value if symbol in found else symbol) / self.page.value(Rational(1), each.dimension)
            for symbol, each in inside.items()
        }
        amount = self.page.value(substitute(value, in_given_units), dimension)
        if value in found:
            return as_a_decimal(found[value])
        if value in inside:
            return Value(symbol_markup(value.name), amount)
        if found and amount.is_number:
            return as_a_decimal(named(letter, Number(amount, tuple(each.name for each in found.values()))))
        return size(letter, amount)

    def record(self, result: Term, factors: Factors, reason: str | Prose = "") -> bool:
        """`result` is the product of the factors. Returns False unless that settles one unknown."""
        unknown = subject_of(result, factors)
        if unknown is None or unknown not in self.unknowns:
            return False
        formula, degree = self.state(result, factors, unknown, reason)
        multiples = [
            self.work.prose("{} = {}", factor.label, factor.value)
            for factor, _ in factors
            if isinstance(factor, Value) and factor.value.has(unknown) and factor.value != unknown
        ]
        lead = prose("With {}", series(multiples)) if multiples else prose("So")
        if degree > 1:
            label = write(Value(symbol_markup(unknown.name), unknown) ** degree, Stage.SYMBOLS)
            raised = Dimension("power of a length", 0, degree)
            power = as_a_decimal(self.work.let(f"{unknown.name}_raised", formula, raised, label=label, reason=lead))
            formula = sqrt(power) if degree == 2 else power ** Rational(1, degree)
        self.name(unknown, formula, lead if degree == 1 else "", symbols=degree == 1)
        return True

    def state(self, result: Term, factors: Factors, unknown: Symbol, reason: str | Prose = "") -> tuple[Term, int]:
        """Writes the formula as it is learnt. Returns the formula for a power of the unknown, and that power."""
        self.work.add(Equation(result, _product(factors), prose(reason), numbers=False))
        rest, degree = _without(unknown, [*factors, (result, -1)])
        return _product([(factor, -power if degree > 0 else power) for factor, power in rest]), abs(degree)

    def name(self, unknown: Symbol, formula: Term, reason: str | Prose = "", symbols: bool = True) -> None:
        label = symbol_markup(unknown.name)
        self.work.let(self.unknowns[unknown], formula, label=label, reason=reason, symbols=symbols)


def subject_of(result: Term, factors: Factors) -> Symbol | None:
    """The one symbol in a formula, if each factor that holds it is a multiple of it."""
    everything = [*factors, (result, -1)]
    symbols = {each for factor, _ in everything for each in factor.value.free_symbols}
    if len(symbols) != 1:
        return None
    (unknown,) = symbols
    if not all(factor.value.is_number or tidy(factor.value / unknown).is_number for factor, _ in everything):
        return None
    return unknown if _without(unknown, everything)[1] else None


def _without(unknown: Symbol, factors: Factors) -> tuple[Factors, int]:
    """What is left when the unknown is taken out, and its power."""
    rest, degree = [], 0
    for factor, power in factors:
        if not factor.value.has(unknown):
            rest.append((factor, power))
            continue
        degree += power
        if factor.value != unknown:
            rest.append((term(factor.value / unknown), power))
    return rest, degree


def _product(factors: Factors) -> Term:
    in_order = sorted(factors, key=lambda each: _is_a_bracket(each[0]))
    above = [factor if power == 1 else factor**power for factor, power in in_order if power > 0]
    below = [factor if power == -1 else factor**-power for factor, power in in_order if power < 0]
    top = reduce(mul, above) if above else term(1)
    return top / reduce(mul, below) if below else top


def _is_a_bracket(factor: Term) -> bool:
    return isinstance(factor, Value) and is_sum(factor.label)
