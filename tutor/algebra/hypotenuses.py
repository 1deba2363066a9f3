"""Common factors that a root s = √(a² + r) hides, such as the length of a sloping member.

Once s² is written as a² + r, a product no longer shows its factors. But with t = s + a, both s = (t² + r)/2t and
a = (t² − r)/2t hold no root, so in terms of t the factors can be cancelled in the ordinary way.
"""

from collections.abc import Callable

from sympy.polys.rings import PolyElement

from tutor.algebra.divisors import cancelled, cofactors, times
from tutor.algebra.remainders import (
    PRIME,
    Coefficients,
    Point,
    along,
    arbitrary_point,
    common_degree,
    difference,
    product,
    terms_at,
)
from tutor.readonly import readonly

Ratio = tuple[PolyElement, PolyElement]
Reduction = Callable[[Ratio], Ratio]


@readonly
class Hypotenuse:
    """s = √(a² + r), where a is a whole multiple of one symbol, and r is free of that symbol."""

    root: int  # The generator s, whose place t takes.
    side: int  # The generator in a.
    multiple: int
    rest: PolyElement

    @property
    def s(self) -> PolyElement:
        return self.rest.ring.gens[self.root]

    @property
    def a(self) -> PolyElement:
        return self.multiple * self.rest.ring.gens[self.side]

    def is_apart_from(self, other: "Hypotenuse") -> bool:
        """Whether both can be replaced at once."""
        distinct = self.root != other.root and self.side != other.side
        return distinct and not self.rest.degree(other.side) and not other.rest.degree(self.side)

    def may_hide_a_factor(self, ratio: Ratio, point: Point) -> bool:
        """If p + qs shares a factor with another such, then so does p² − q²s², which holds no root."""
        square = along(terms_at(self.a**2 + self.rest, point), self.side)
        per_square = [pow(point[self.root], -2, PRIME)]  # The terms that hold s already have its value in them.

        def norm(polynomial: PolyElement) -> Coefficients:
            terms = terms_at(polynomial, point)
            p, q = (along([term for term in terms if term[0][self.root] == power], self.side) for power in (0, 1))
            return difference(product(p, p), product(product(q, q), product(square, per_square)))

        return common_degree(norm(ratio[0]), norm(ratio[1])) > 0

    def may_divide(self, polynomial: PolyElement, side: PolyElement) -> bool:
        """Whether s + side can be a factor. If so, putting s = −side leaves something in common with r."""
        left = substituted((polynomial, polynomial.ring.one), self.root, (-side, polynomial.ring.one))[0]
        return not left or not cofactors(left, self.rest)[0].is_ground

    def in_terms_of_t(self, ratio: Ratio) -> Ratio:
        t, one = self.s, self.rest.ring.one
        ratio = substituted(ratio, self.root, (t - self.a, one))
        return substituted(ratio, self.side, (t**2 - self.rest, 2 * self.multiple * t))

    def in_terms_of_s(self, ratio: Ratio) -> Ratio:
        return substituted(ratio, self.root, (self.s + self.a, self.rest.ring.one))

    def by_side(self, polynomial: PolyElement) -> Ratio:
        """With a² written as s² − r, which shows any factor that is free of a."""
        ring = polynomial.ring
        square = self.s**2 - self.rest, ring.ground_new(self.multiple**2)
        return substituted((polynomial, ring.one), self.side, square, power=2)


def without_hidden_factors(ratio: Ratio, hypotenuses: list[Hypotenuse], reduced: Reduction) -> Ratio:
    """`reduced` writes s² as a² + r again."""
    shorter = ratio
    point = _point_on(hypotenuses)
    if any(each.may_hide_a_factor(ratio, point) for each in hypotenuses):
        shorter = _cancelled_in_t(ratio, hypotenuses, reduced)
    for each in hypotenuses:
        for sign in (1, -1):
            shorter = _without_powers_of_t(shorter, each, sign, reduced)
    return min(ratio, shorter, key=size)


def _cancelled_in_t(ratio: Ratio, hypotenuses: list[Hypotenuse], reduced: Reduction) -> Ratio:
    free = ratio
    for each in hypotenuses:
        free = each.in_terms_of_t(free)
    common, top, bottom = cofactors(*free)
    if len(common) == 1:
        return ratio
    shorter = top, bottom
    for each in hypotenuses:
        shorter = each.in_terms_of_s(shorter)
    return cancelled(*reduced(shorter))


def _without_powers_of_t(ratio: Ratio, hypotenuse: Hypotenuse, sign: int, reduced: Reduction) -> Ratio:
    """Multiplying above and below by s − a turns a shared s + a into r, which cancels. Likewise the other way."""
    side = sign * hypotenuse.a
    while all(hypotenuse.may_divide(part, side) for part in ratio):
        top, bottom = (part * (hypotenuse.s - side) for part in ratio)
        trial = cancelled(*reduced((top, bottom)))
        if size(trial) >= size(ratio):
            break
        ratio = trial
    return ratio


def _point_on(hypotenuses: list[Hypotenuse]) -> Point:
    """Arbitrary values, except that each s² is a² + r."""
    arbitrary = arbitrary_point(hypotenuses[0].rest.ring.ngens)
    point = list(arbitrary)
    for each in hypotenuses:
        t = arbitrary[each.root]
        rest = sum(value for _, value in terms_at(each.rest, arbitrary))
        point[each.root] = (t**2 + rest) * pow(2 * t, -1, PRIME) % PRIME
        point[each.side] = (t**2 - rest) * pow(2 * t * each.multiple, -1, PRIME) % PRIME
    return tuple(point)


def substituted(ratio: Ratio, index: int, value: Ratio, power: int = 1) -> Ratio:
    """Put a value in for one generator, or for a power of it."""
    most = max((powers[index] for polynomial in ratio for powers in polynomial), default=0) // power
    if not most:
        return ratio
    over, under = value

    def replaced(polynomial: PolyElement) -> PolyElement:
        groups: list[dict[tuple[int, ...], int]] = [{} for _ in range(most + 1)]
        for powers, number in polynomial.items():
            count, left = divmod(powers[index], power)
            groups[count][(*powers[:index], left, *powers[index + 1 :])] = number
        result, scale = polynomial.ring.zero, polynomial.ring.one
        for group in reversed(groups):
            result = times(result, over) + times(polynomial.new(group), scale)
            scale = times(scale, under)
        return result

    return replaced(ratio[0]), replaced(ratio[1])


def size(ratio: Ratio) -> tuple[int, int]:
    """The denominator's degree, then the number of terms."""
    return max(map(sum, ratio[1])), len(ratio[0]) + len(ratio[1])
