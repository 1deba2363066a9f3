"""Expressions as ratios of polynomials, in which square roots obey (√r)² = r."""

from collections.abc import Iterable
from functools import lru_cache

from sympy import QQ, Expr, Integer, Rational, Symbol, default_sort_key, sqrt
from sympy.polys.rings import PolyElement, PolyRing

from tutor.algebra.surds import MOST_ROOTS, coprime_base, is_integer_root

Ratio = tuple[PolyElement, PolyElement]


@lru_cache(maxsize=64)
def _ring(size: int) -> PolyRing:
    return PolyRing([Symbol(f"g{index}") for index in range(size)], QQ)


def _is_root(value: Expr) -> bool:
    return bool(value.is_Pow and value.exp.is_Rational and value.exp.q == 2)


def _gather(value: Expr, atoms: set[Expr]) -> None:
    if value.is_Number:
        return
    if value.is_Add or value.is_Mul:
        for part in value.args:
            _gather(part, atoms)
    elif value.is_Pow and value.exp.is_Integer:
        _gather(value.base, atoms)
    elif _is_root(value):
        atoms.add(_root_of(value.base))
        _gather(value.base, atoms)
    else:
        atoms.add(value)


def _root_of(radicand: Expr) -> Expr:
    return sqrt(radicand, evaluate=False)


class Ratios:
    """A polynomial ring with one generator for each symbol, root or other atom of some expressions."""

    def __init__(self, values: Iterable[Expr]) -> None:
        found: set[Expr] = set()
        for value in values:
            _gather(value, found)
        self._integers = coprime_base([int(atom.base) for atom in found if is_integer_root(atom)])
        # Outer roots come first, so that reducing one never brings back a root already reduced.
        others = sorted((atom for atom in found if not is_integer_root(atom)), key=_outermost_first)
        atoms = others + [_root_of(Integer(factor)) for factor in self._integers]
        self.ring = _ring(max(len(atoms), 1))
        self._generators = dict(zip(atoms, self.ring.gens, strict=False))
        self._atoms = [sqrt(atom.base) if _is_root(atom) else atom for atom in atoms] or [Integer(1)]
        # Beside its own root, a symbol is that root squared, so that (h − k)/(√h + √k) cancels.
        free = {atom for atom in atoms if _is_root(atom) and atom.base.is_Symbol}
        self._generators |= {atom.base: self._generators[atom] ** 2 for atom in free}
        radicands = {i: self.ratio(atom.base) for i, atom in enumerate(atoms) if _is_root(atom) and atom not in free}
        self._squares = {
            index: top.quo_ground(bottom.LC) for index, (top, bottom) in radicands.items() if bottom.is_ground
        }
        self._integer_roots = range(len(others), len(atoms))

    def ratio(self, value: Expr) -> Ratio:
        one = self.ring.one
        if value.is_Number:
            exact = Rational(value)
            return self.ring.ground_new(QQ.dtype(exact.p, exact.q)), one
        if value.is_Add:
            top, bottom = self.ring.zero, one
            for a, b in map(self.ratio, value.args):
                if b == bottom:
                    top += a
                else:
                    _, ours, theirs = bottom.cofactors(b)
                    top, bottom = top * theirs + a * ours, bottom * theirs
            return top, bottom
        if value.is_Mul:
            top, bottom = one, one
            for a, b in map(self.ratio, value.args):
                top, bottom = top * a, bottom * b
            return top, bottom
        if value.is_Pow and value.exp.is_Integer:
            return _power(self.ratio(value.base), int(value.exp))
        if _is_root(value):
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

    def reduced(self, polynomial: PolyElement) -> PolyElement:
        """The same value with no root raised above the first power."""
        for index, square in self._squares.items():
            if polynomial.degree(index) > 1:
                total = self.ring.zero
                for powers, coefficient in polynomial.items():
                    pairs, odd = divmod(powers[index], 2)
                    total += (square**pairs).mul_term(((*powers[:index], odd, *powers[index + 1 :]), coefficient))
                polynomial = total
        return polynomial

    def lowest_terms(self, ratio: Ratio) -> Ratio:
        top, bottom = map(self.reduced, ratio)
        if not bottom:
            raise ZeroDivisionError
        if len(bottom) == 1 or not top:
            return top, bottom
        top, bottom = top.cancel(bottom)
        roots = [index for index in self._integer_roots if bottom.degree(index) > 0]
        if not roots or len(roots) > MOST_ROOTS:
            return top, bottom
        new_top, new_bottom = top, bottom
        for index in roots:
            conjugate = self.ring.from_dict({m: -c if m[index] else c for m, c in new_bottom.items()})
            new_top, new_bottom = self.reduced(new_top * conjugate), self.reduced(new_bottom * conjugate)
        new_top, new_bottom = new_top.cancel(new_bottom)
        return (new_top, new_bottom) if len(new_bottom) < len(bottom) else (top, bottom)

    def expression(self, polynomial: PolyElement) -> Expr:
        return polynomial.as_expr(*self._atoms)


def _outermost_first(atom: Expr) -> tuple[int, object]:
    return -len(atom.atoms(type(_root_of(Integer(2))))), default_sort_key(atom)


def _power(ratio: Ratio, exponent: int) -> Ratio:
    top, bottom = ratio if exponent > 0 else ratio[::-1]
    return top ** abs(exponent), bottom ** abs(exponent)
