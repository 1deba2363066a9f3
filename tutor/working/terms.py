"""Formulas that keep the shape they were written in.

A line of working is one term. Its symbols, its substituted numbers and its value are all read off that term.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from functools import cached_property
from typing import Literal, TypeAlias

import sympy
from sympy import Expr

from tutor.algebra.arithmetic import power, product, quotient
from tutor.algebra.exact import ZERO, X, linear_parts, square_root, tidy, total
from tutor.algebra.integration import integral
from tutor.algebra.polynomials import NotAPolynomial, Polynomial
from tutor.model.geometry import trigonometric
from tutor.model.units import LENGTH, RATIO, Dimension
from tutor.notation.markup import Markup
from tutor.notation.names import maths, symbol_markup
from tutor.readonly import readonly_by_identity


class Term:
    parts: tuple[Term, ...] = ()

    @cached_property
    def value(self) -> Expr:
        return tidy(self.compute())

    def compute(self) -> Expr:
        raise NotImplementedError

    def leaves(self) -> Iterator[Value | Number]:
        for part in self.parts:
            yield from part.leaves()

    @cached_property
    def is_all_numbers(self) -> bool:
        """Whether it holds nothing that is written by a symbol first."""
        return all(part.is_all_numbers for part in self.parts)

    @property
    def inputs(self) -> tuple[str, ...]:
        """The named values that it is worked from."""
        names: list[str] = []
        for leaf in self.leaves():
            names += (leaf.name,) if isinstance(leaf, Value) and leaf.name else leaf.sources
        return tuple(dict.fromkeys(names))

    def where(self, known: Mapping[Expr, Term]) -> Term:
        """The same formula with unknowns, or x, replaced."""
        return replace(self, parts=tuple(part.where(known) for part in self.parts))  # type: ignore[type-var]

    def __add__(self, other: Operand) -> Term:
        return add_up([self, other])

    def __radd__(self, other: Operand) -> Term:
        return add_up([other, self])

    def __sub__(self, other: Operand) -> Term:
        return add_up([self, -term(other)])

    def __rsub__(self, other: Operand) -> Term:
        return add_up([other, -self])

    def __neg__(self) -> Term:
        if self is NOTHING:
            return self
        if isinstance(self, Negative):
            return self.parts[0]
        return Negative((self,))

    def __mul__(self, other: Operand) -> Term:
        other = term(other)
        if NOTHING in (self, other):
            return NOTHING
        if isinstance(self, Negative) or isinstance(other, Negative):
            return -(-self * other if isinstance(self, Negative) else self * -other)
        return Product(
            tuple(f for side in (self, other) for f in (side.parts if isinstance(side, Product) else [side]))
        )

    def __rmul__(self, other: Operand) -> Term:
        return term(other) * self

    def __truediv__(self, other: Operand) -> Term:
        other = term(other)
        if self is NOTHING:
            return self
        if isinstance(self, Negative) or isinstance(other, Negative):
            return -(-self / other if isinstance(self, Negative) else self / -other)
        return Quotient((self, other))

    def __rtruediv__(self, other: Operand) -> Term:
        return term(other) / self

    def __pow__(self, other: Operand) -> Term:
        return Power((self, term(other)))


Operand: TypeAlias = Term | Expr | int


@readonly_by_identity
class Number(Term):
    """A value that is written as itself."""

    amount: Expr
    sources: tuple[str, ...] = ()

    is_all_numbers = True

    def compute(self) -> Expr:
        return self.amount

    def leaves(self) -> Iterator[Value | Number]:
        yield self

    def where(self, known: Mapping[Expr, Term]) -> Term:
        return self if self.amount.free_symbols.isdisjoint(known) else expanded(self.amount, known, self.sources)


class Distance(Number):
    """A lever arm or a length. As a factor it is written even if it is 1, or a moment would look like a force."""


class Decimals(Distance):
    """An entry of a matrix or a table, written as it stands there: 0.7071 and 2.333, never √2/2 and 7/3."""


@readonly_by_identity
class Rounded(Decimals):
    """Written as the decimal `shown`, with no digit more or less."""

    shown: Expr = ZERO


@readonly_by_identity
class Value(Term):
    """A value that is written by its symbol first, and then as a number. Those of the working have a name."""

    label: Markup
    amount: Expr
    dimension: Dimension = RATIO
    name: str = ""
    sources: tuple[str, ...] = ()
    sense: tuple[str, str] | None = None  # What a positive value means, and a negative one.
    places: int | None = None  # If it was rounded, to how many decimals.
    in_fractions: bool = False  # Whether it is written as 70x/3, where 23.33x would be usual.

    is_all_numbers = False

    def compute(self) -> Expr:
        return self.amount

    @cached_property
    def value(self) -> Expr:
        return self.amount  # Already tidy; and it may be true, false or a matrix.

    def leaves(self) -> Iterator[Value | Number]:
        yield self

    def where(self, known: Mapping[Expr, Term]) -> Term:
        if self.amount in known:
            return known[self.amount]
        return self if self.amount.free_symbols.isdisjoint(known) else expanded(self.amount, known, self.inputs)


@readonly_by_identity
class InDecimals(Value):
    """Its number is written as a decimal times this power of ten: 706.86 for 225π, or 22.24 × 10⁶."""

    power: int = 0


@readonly_by_identity
class Sum(Term):
    parts: tuple[Term, ...]

    def compute(self) -> Expr:
        return total(part.value for part in self.parts)


@readonly_by_identity
class Negative(Term):
    parts: tuple[Term, ...]

    def compute(self) -> Expr:
        return -self.parts[0].value


@readonly_by_identity
class Product(Term):
    parts: tuple[Term, ...]

    def compute(self) -> Expr:
        return product(*(part.value for part in self.parts))


@readonly_by_identity
class Quotient(Term):
    parts: tuple[Term, ...]

    def compute(self) -> Expr:
        if self.parts[1].value is ZERO:
            raise ZeroDivisionError
        return quotient(self.parts[0].value, self.parts[1].value)


@readonly_by_identity
class Power(Term):
    parts: tuple[Term, ...]

    def compute(self) -> Expr:
        return power(self.parts[0].value, self.parts[1].value)


@readonly_by_identity
class Bracket(Term):
    """Brackets that stay, such as Macaulay's ⟨x − a⟩. They do not change the value."""

    parts: tuple[Term, ...]
    fences: str = "()"

    def compute(self) -> Expr:
        return self.parts[0].value


@readonly_by_identity
class Call(Term):
    """`sqrt`, or a SymPy function by name. With `degrees`, the angle going in or coming out is in degrees."""

    function: str
    parts: tuple[Term, ...]
    degrees: bool = False

    def compute(self) -> Expr:
        inside = self.parts[0].value
        if self.function == "sqrt":
            return square_root(inside)
        function = getattr(sympy, self.function)
        if not self.degrees:
            return function(inside)
        return function(inside) * 180 / sympy.pi if self.function[0] == "a" else trigonometric(function, inside)


@readonly_by_identity
class OfAngle(Call):
    """Written as the sine, cosine or tangent of an angle in degrees. Its value is already known."""

    known: Expr = ZERO

    def compute(self) -> Expr:
        return self.known


@readonly_by_identity
class Integral(Term):
    parts: tuple[Term, ...]  # The integrand, and the lower and upper limits.
    variable: Expr = X
    steps: Literal["all", "antiderivative", "none"] = "all"  # What is written between it and its value.

    def compute(self) -> Expr:
        integrand, start, end = (part.value for part in self.parts)
        return integral(integrand, self.variable, start, end)

    def where(self, known: Mapping[Expr, Term]) -> Term:
        inside = {key: value for key, value in known.items() if key != self.variable}
        return Integral((self.parts[0].where(inside), *(limit.where(known) for limit in self.parts[1:])), self.variable)


x = Value(symbol_markup("x"), X, LENGTH)
NOTHING = Number(ZERO)


def term(operand: Operand) -> Term:
    """A plain number as a term. Its minus sign moves outside, so that it is subtracted rather than added."""
    if isinstance(operand, Term):
        return operand
    value = tidy(operand)
    if value.is_Rational:
        if value.p == 0:
            return NOTHING
        return Number(value) if value.p > 0 else -Number(-value)
    return -Number(-value) if not value.is_Add and value.could_extract_minus_sign() else Number(value)


def distance(value: Expr) -> Term:
    """As `term`, for a lever arm or a length."""
    value = tidy(value)
    if value.is_Integer and abs(value.p) == 1:
        return Distance(value) if value.p == 1 else -Distance(-value)
    return term(value)


def named(label: str, operand: Operand) -> Value:
    """A value under the symbol that a formula uses for it."""
    if isinstance(operand, Term):
        return Value(maths(label), operand.value, getattr(operand, "dimension", RATIO), sources=operand.inputs)
    return Value(maths(label), tidy(operand))


def as_a_decimal(value: Value, power: int = 0) -> Value:
    return InDecimals(value.label, value.amount, value.dimension, value.name, value.sources, value.sense, power=power)


def given(**operands: Operand) -> list[Value]:
    """`W, a, L = given(W=load.size, a=load.at, L=member.length)`"""
    return [named(label, operand) for label, operand in operands.items()]


def plain(operand: Term) -> Term:
    """Only the value of a term, still remembering what it came from."""
    return Number(operand.value, operand.inputs)


def giving(formula: Term, value: Expr, sources: tuple[str, ...]) -> Term:
    """A formula for a value that has been found already, remembering what that came from.

    If the formula would give it in another form, such as one root under another, only the value is kept.
    """
    if formula.value != value:
        return Number(value, sources)
    return add_up([formula, Number(ZERO, sources)])


def add_up(operands: Iterable[Operand]) -> Term:
    parts = [part for operand in operands for part in terms_of(term(operand))]
    parts = [part for part in parts if not (isinstance(part, Number) and part.amount is ZERO and not part.sources)]
    if not parts:
        return NOTHING
    return parts[0] if len(parts) == 1 else Sum(tuple(parts))


def terms_of(formula: Term) -> tuple[Term, ...]:
    return formula.parts if isinstance(formula, Sum) else (formula,)


def sqrt(operand: Operand) -> Term:
    return Call("sqrt", (term(operand),))


def integrate(integrand: Operand, start: Operand, end: Operand, variable: Expr = X) -> Term:
    return Integral((term(integrand), term(start), term(end)), variable)


def expanded(value: Expr, known: Mapping[Expr, Term], sources: tuple[str, ...] = ()) -> Term:
    """An expression, linear in some unknowns or a polynomial in one, written out with their values put in."""
    present = [unknown for unknown in known if unknown in value.free_symbols]
    pieces: list[tuple[Expr, Term | None]]
    try:
        coefficients, constant = linear_parts(value, present)
        pieces = [(constant, None), *((coefficients[u], known[u]) for u in present if u in coefficients)]
    except ValueError:
        try:
            powers = Polynomial.read(value, present[0]).coefficients if len(present) == 1 else None
        except NotAPolynomial:
            powers = None
        if powers is None:
            result = value.xreplace({unknown: known[unknown].value for unknown in present})
            return Number(tidy(result), (*sources, *(name for u in present for name in known[u].inputs)))
        base = known[present[0]]
        factors = [None, base, *(base**n for n in range(2, len(powers)))]
        pieces = [(c, factor) for c, factor in zip(powers, factors, strict=False) if c != 0]
        if [c.could_extract_minus_sign() for c, _ in pieces] == [True, False]:
            pieces.reverse()  # As the polynomial itself is printed.
    terms = [term(c) if factor is None else term(c) * factor for c, factor in pieces if c != 0]
    return add_up([*terms, Number(ZERO, sources)])
