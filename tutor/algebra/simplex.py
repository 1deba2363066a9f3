"""A small linear programme, solved exactly by the simplex method with Bland's rule."""

from collections.abc import Sequence
from fractions import Fraction
from math import lcm

_FAR = 10**40  # Every unknown starts boxed in at this distance, which gives a first vertex.


class Infeasible(Exception):
    """No point obeys every constraint."""


class Unbounded(Exception):
    """The constraints put no limit on the objective."""


class Programme:
    """Make the last of some free unknowns greatest (`sense` 1) or least (−1), with row · unknowns ≤ bound.

    It pivots on the dual, so a constraint added after a solution costs only the few pivots that it needs. The
    inverse of the basis is held as whole numbers over one determinant, which spares reducing any fraction.
    """

    def __init__(self, size: int, sense: int = 1) -> None:
        self._size, self._sense = size, sense
        self._rows = [({index: side}, _FAR, 1) for side in (sense, -sense) for index in range(size)]
        self._basis = list(range(size))
        self._inverse = [[sense * (row == column) for column in range(size)] for row in range(size)]
        self._determinant = 1

    def add(self, row: Sequence[Fraction], bound: Fraction) -> None:
        """Constraints are numbered from zero, in the order that they are added."""
        scale = lcm(bound.denominator, *(entry.denominator for entry in row))
        self._rows.append(({i: int(entry * scale) for i, entry in enumerate(row) if entry}, int(bound * scale), scale))

    def solve(self) -> list[Fraction]:
        """The best point."""
        while True:
            bounds = [self._rows[index][1] for index in self._basis]
            point = [sum(map(int.__mul__, bounds, column)) for column in zip(*self._inverse, strict=True)]
            broken = (
                index
                for index, (row, bound, _) in enumerate(self._rows)
                if sum(entry * point[i] for i, entry in row.items()) > bound * self._determinant
            )
            if (entering := next(broken, None)) is None:
                break
            self._pivot(entering)
        if any(number < 0 for number in self.multipliers()):
            raise Unbounded
        return [Fraction(top, self._determinant) for top in point]

    def multipliers(self) -> dict[int, Fraction]:
        """By number, the constraints that hold the objective back, and how much it would gain as each bound rose."""
        return {
            index - 2 * self._size: Fraction(self._sense * line[-1] * self._rows[index][2], self._determinant)
            for index, line in zip(self._basis, self._inverse, strict=True)
            if line[-1]
        }

    def _pivot(self, entering: int) -> None:
        row = self._rows[entering][0]
        shares = [sum(entry * line[i] for i, entry in row.items()) for line in self._inverse]
        ratios = [
            (Fraction(self._sense * line[-1], share), self._basis[place], place)
            for place, (line, share) in enumerate(zip(self._inverse, shares, strict=True))
            if share > 0
        ]
        if not ratios:
            raise Infeasible
        leaving = min(ratios)[2]  # Ties go to the lowest number, as the entering choice does, so it never cycles.
        pivot, kept = shares[leaving], self._inverse[leaving]
        self._inverse = [
            kept
            if line is kept
            else [(own * pivot - share * other) // self._determinant for own, other in zip(line, kept, strict=True)]
            for line, share in zip(self._inverse, shares, strict=True)
        ]
        self._basis[leaving], self._determinant = entering, pivot
