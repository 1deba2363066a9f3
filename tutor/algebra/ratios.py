"""Expressions as ratios of polynomials, in which square roots obey (√r)² = r."""

from collections.abc import Iterable
from functools import lru_cache

from sympy import ZZ, Add, Expr, Integer, Mul, Pow, Rational, Symbol, default_sort_key, sqrt
from sympy.polys.rings import PolyElement, PolyRing

from tutor.algebra.divisors import cancelled, cofactors, split_common_term
from tutor.algebra.surds import MOST_ROOTS, coprime_base, is_integer_root

Ratio = tuple[PolyElement, PolyElement]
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
                top, bottom = _times(top, over), _times(bottom, under)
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
            ratio = _without_squares(ratio, index, square)
        return ratio

    def lowest_terms(self, ratio: Ratio) -> Ratio:
        top, bottom = self.reduced(ratio)
        if not bottom:
            raise ZeroDivisionError
        if len(bottom) == 1:
            return top, bottom
        ratio = cancelled(top, bottom)
        for root, side, square in self._right_triangles():
            if ratio[1].degree(root) > 0:
                ratio = min(ratio, self._cancelled_by_hypotenuse(ratio, side, square), key=_size)
        return self._rationalised(ratio)

    def _right_triangles(self) -> Iterable[tuple[int, int, Ratio]]:
        """Wherever a root is s = √(a² + h²): the generators s and h, and h² as s² − a²."""
        for root, (radicand, divisor) in self._squares.items():
            for side, generator in enumerate(self.ring.gens):
                terms = radicand.new({powers: number for powers, number in radicand.items() if powers[side]})
                if side not in self._squares and terms and terms == terms.LC * generator**2:
                    rest = divisor * self.ring.gens[root] ** 2 - (radicand - terms)
                    yield root, side, (rest, self.ring.ground_new(terms.LC))

    def by_hypotenuse(self, polynomial: PolyElement) -> Iterable[Ratio]:
        """The other ways to write a polynomial that holds s = √(a² + h²): with h², or a², in terms of s."""
        for root, side, square in self._right_triangles():
            if polynomial.degree(root) > 0 and polynomial.degree(side) > 1:
                yield _without_squares((polynomial, self.ring.one), side, square)

    def _cancelled_by_hypotenuse(self, ratio: Ratio, side: int, square: Ratio) -> Ratio:
        """Writing s² as a² + h² hides a common factor such as a + s. Writing h² as s² − a² shows it again."""
        bottom_term, bottom = split_common_term(ratio[1])
        top, bottom = _without_squares((ratio[0], bottom), side, square)
        common, top, bottom = cofactors(top, bottom)
        if common.is_ground:
            return ratio
        return cancelled(*self.reduced((top, bottom * bottom_term)))

    def _rationalised(self, ratio: Ratio) -> Ratio:
        """With no √2 or √3 in the denominator, if that makes it shorter."""
        top, bottom = ratio
        roots = [index for index in self._integer_roots if bottom.degree(index) > 0]
        if not roots or len(roots) > MOST_ROOTS:
            return ratio
        for index in roots:
            conjugate = bottom.new({powers: -number if powers[index] else number for powers, number in bottom.items()})
            top, bottom = self.reduced((top * conjugate, bottom * conjugate))
        top, bottom = cancelled(top, bottom)
        return (top, bottom) if len(bottom) < len(ratio[1]) else ratio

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


def _size(ratio: Ratio) -> tuple[int, int]:
    """The denominator's degree, then the number of terms."""
    return max(map(sum, ratio[1])), len(ratio[0]) + len(ratio[1])


def _times(first: PolyElement, second: PolyElement) -> PolyElement:
    if len(first) == 1:
        first, second = second, first
    if len(second) != 1:
        return first * second
    [(powers, number)] = second.items()
    if number == 1 and not any(powers):
        return first
    times = first.ring.monomial_mul
    return first.new({times(each, powers): coefficient * number for each, coefficient in first.items()})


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
        top, bottom = _times(top, theirs) + _times(_added(tops), ours), _times(bottom, theirs)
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


def _without_squares(ratio: Ratio, index: int, square: Ratio) -> Ratio:
    """Put a value, whose denominator is a number, in for the square of one generator."""
    most = max((powers[index] for polynomial in ratio for powers in polynomial), default=0) // 2
    if not most:
        return ratio
    over, under = square

    def replaced(polynomial: PolyElement) -> PolyElement:
        groups: list[dict[tuple[int, ...], int]] = [{} for _ in range(most + 1)]
        for powers, number in polynomial.items():
            pairs, odd = divmod(powers[index], 2)
            groups[pairs][(*powers[:index], odd, *powers[index + 1 :])] = number * under.LC ** (most - pairs)
        result = polynomial.ring.zero
        for group in reversed(groups):
            result = result * over + polynomial.new(group)
        return result

    return replaced(ratio[0]), replaced(ratio[1])
