"""Expressions as ratios of polynomials, in which square roots obey (√r)² = r."""

from collections.abc import Iterable
from functools import cached_property, lru_cache
from math import isqrt

from sympy import ZZ, Add, Expr, Integer, Mul, Pow, Rational, Symbol, default_sort_key, sqrt
from sympy.polys.rings import PolyElement, PolyRing

from tutor.algebra.divisors import cancelled, cofactors, times
from tutor.algebra.hypotenuses import Hypotenuse, Ratio, size, substituted, without_hidden_factors
from tutor.algebra.surds import MOST_ROOTS, coprime_base, is_integer_root

_MOST_NUMBER_TERMS = 8


@lru_cache(maxsize=64)
def _ring(size: int) -> PolyRing:
    return PolyRing([Symbol(f"g{index}") for index in range(size)], ZZ)


def is_root(value: Expr) -> bool:
    return bool(value.is_Pow and value.exp.is_Rational and value.exp.q == 2)


@lru_cache(maxsize=32768)
def atoms_of(value: Expr) -> frozenset[Expr]:
    """The symbols, roots and functions in which the value is a ratio of polynomials."""
    if value.is_Number:
        return frozenset()
    if value.is_Add or value.is_Mul:
        return frozenset().union(*map(atoms_of, value.args))
    if value.is_Pow and value.exp.is_Integer:
        return atoms_of(value.base)
    if is_root(value):
        return atoms_of(value.base) | {_root_of(value.base)}
    return frozenset([value])


def _root_of(radicand: Expr) -> Expr:
    return sqrt(radicand, evaluate=False)


class Ratios:
    """A polynomial ring with one generator for each symbol, root or other atom. Get one from `ratios_for`."""

    def __init__(self, found: frozenset[Expr]) -> None:
        self._integers = coprime_base([int(atom.base) for atom in found if is_integer_root(atom)])
        # Outer roots come first, so that reducing one never brings back a root already reduced.
        others = sorted((atom for atom in found if not is_integer_root(atom)), key=_outermost_first)
        atoms = others + [_root_of(Integer(factor)) for factor in self._integers]
        self.ring = _ring(max(len(atoms), 1))
        self._generators = dict(zip(atoms, self.ring.gens, strict=False))
        self._atoms = [sqrt(atom.base) if is_root(atom) else atom for atom in atoms] or [Integer(1)]
        # Beside its own root, a symbol is that root squared, so that (h − k)/(√h + √k) cancels.
        free = {atom for atom in atoms if is_root(atom) and atom.base.is_Symbol}
        self._generators |= {atom.base: self._generators[atom] ** 2 for atom in free}
        radicands = {i: self.ratio(atom.base) for i, atom in enumerate(atoms) if is_root(atom) and atom not in free}
        self._squares = {index: square for index, square in radicands.items() if square[1].is_ground}
        self._integer_roots = range(len(others), len(atoms))
        self._constants = [index for index, atom in enumerate(others) if atom.is_number]
        self._symbolic = [index for index, atom in enumerate(others) if not atom.is_number]

    def ratio(self, value: Expr) -> Ratio:
        return _remembered_ratio(self, value)

    def _ratio(self, value: Expr) -> Ratio:
        one = self.ring.one
        if value.is_Number:
            exact = Rational(value)
            return self.ring.ground_new(exact.p), self.ring.ground_new(exact.q)
        if value.is_Add:
            return _sum(map(self.ratio, value.args))
        if value.is_Mul:
            (top, bottom), *factors = map(self.ratio, value.args)
            for over, under in factors:
                top, bottom = times(top, over), times(bottom, under)
            return top, bottom
        if value.is_Pow and value.exp.is_Integer:
            return _power(self.ratio(value.base), int(value.exp))
        if is_root(value):
            return _power((self._root(value.base), one), value.exp.p)
        return self._generators[value], one

    def _root(self, radicand: Expr) -> PolyElement:
        if not (radicand.is_Integer and radicand > 0):
            return self._generators[_root_of(radicand)]
        root, rest = self.ring.one, int(radicand)
        for factor in self._integers:
            while rest % factor == 0:
                root, rest = root * self._generators[_root_of(Integer(factor))], rest // factor
        return root

    def reduced(self, ratio: Ratio) -> Ratio:
        """The same value with no root raised above the first power."""
        for index, square in self._squares.items():
            ratio = substituted(ratio, index, square, power=2)
        return ratio

    def lowest_terms(self, ratio: Ratio) -> Ratio:
        top, bottom = self.reduced(ratio)
        if not bottom:
            raise ZeroDivisionError
        if len(bottom) == 1:
            return top, bottom
        ratio = cancelled(top, bottom)
        ratio = self._without_hidden_factors(ratio)
        roots = [index for index in self._integer_roots if ratio[1].degree(index) > 0]
        if 0 < len(roots) <= MOST_ROOTS:
            plain = self._rationalised(ratio, roots)
            ratio = plain if len(plain[1]) < len(ratio[1]) else ratio
        return ratio

    def _without_hidden_factors(self, ratio: Ratio) -> Ratio:
        present = [each for each in self.hypotenuses if ratio[1].degree(each.root) > 0]
        together: list[Hypotenuse] = []
        for each in present:
            if all(map(each.is_apart_from, together)):
                together.append(each)
        roots = sorted({each.root for each in present})
        if len(together) < len(roots) <= MOST_ROOTS:  # Such as √(L² + h²) with √(4L² + h²).
            ratio = min(ratio, self._rationalised(ratio, roots), key=size)
        return without_hidden_factors(ratio, together, self.reduced) if together else ratio

    @cached_property
    def hypotenuses(self) -> list[Hypotenuse]:
        """Each way to see a root as √(a² + r). Those whose side is in no other root come first."""
        radicands = {root: top for root, (top, bottom) in self._squares.items() if bottom == 1}
        found = []
        for root, radicand in radicands.items():
            for side, generator in enumerate(self.ring.gens):
                terms = radicand.new({powers: number for powers, number in radicand.items() if powers[side]})
                multiple = isqrt(abs(terms.LC))
                if side not in self._squares and terms and terms == (multiple * generator) ** 2 != radicand:
                    found.append(Hypotenuse(root, side, multiple, radicand - terms))
        return sorted(found, key=lambda each: sum(radicand.degree(each.side) > 0 for radicand in radicands.values()))

    def _rationalised(self, ratio: Ratio, roots: list[int]) -> Ratio:
        """With none of these roots in the denominator."""
        top, bottom = ratio
        for index in roots:
            if bottom.degree(index) > 0:
                conjugate = bottom.new({powers: -c if powers[index] else c for powers, c in bottom.items()})
                top, bottom = self.reduced((top * conjugate, bottom * conjugate))
        return cancelled(top, bottom)

    def has_long_numbers(self, ratio: Ratio) -> bool:
        """Whether it is a sum of simple terms, but for coefficients that are long formulas in π, ln 2 and the like."""
        if not self._constants or len(ratio[0]) + len(ratio[1]) <= _MOST_NUMBER_TERMS:
            return False
        lengths = [len(_powers_of(self._constants, polynomial)) for polynomial in ratio]
        return sum(lengths) > _MOST_NUMBER_TERMS and len(_powers_of(self._symbolic, ratio[1])) == 1

    def expression(self, polynomial: PolyElement) -> Expr:
        return Add(*(_term(self, powers, number) for powers, number in polynomial.items()))


def ratios_for(values: Iterable[Expr]) -> Ratios:
    return _ratios_in(frozenset().union(*map(atoms_of, values)))


_ratios_in = lru_cache(maxsize=256)(Ratios)
_remembered_ratio = lru_cache(maxsize=16384)(Ratios._ratio)


@lru_cache(maxsize=16384)
def _term(ratios: Ratios, powers: tuple[int, ...], number: int) -> Expr:
    if number != 1:
        product = _term(ratios, powers, 1)
        if not product.is_Add and product.as_coeff_Mul()[0] == 1 and product != 1:
            return Mul(Integer(number), *Mul.make_args(product), evaluate=False)  # Already in order.
        return number * product
    return Mul(*(atom**power for atom, power in zip(ratios._atoms, powers, strict=True) if power))


def _outermost_first(atom: Expr) -> tuple[int, object]:
    return -len(atom.atoms(Pow)), default_sort_key(atom)


def _powers_of(generators: list[int], polynomial: PolyElement) -> set[tuple[int, ...]]:
    return {tuple(powers[index] for index in generators) for powers in polynomial}


def _sum(ratios: Iterable[Ratio]) -> Ratio:
    tops_over: dict[PolyElement, list[PolyElement]] = {}
    for top, bottom in ratios:
        if not bottom:
            raise ZeroDivisionError
        tops_over.setdefault(bottom, []).append(top)
    (bottom, tops), *others = sorted(tops_over.items(), key=lambda group: len(group[0]))
    top = _added(tops)
    for under, tops in others:
        _, ours, theirs = cofactors(bottom, under)
        top, bottom = times(top, theirs) + times(_added(tops), ours), times(bottom, theirs)
    return top, bottom


def _added(polynomials: list[PolyElement]) -> PolyElement:
    terms: dict[tuple[int, ...], int] = {}
    for polynomial in polynomials:
        for powers, number in polynomial.items():
            terms[powers] = terms.get(powers, 0) + number
    return polynomials[0].new({powers: number for powers, number in terms.items() if number})


def _power(ratio: Ratio, exponent: int) -> Ratio:
    top, bottom = ratio if exponent > 0 else ratio[::-1]
    return top ** abs(exponent), bottom ** abs(exponent)
