"""Letters for the distances along a primary cantilever, so that each length has one name on the page."""

from collections.abc import Iterable

from sympy import Expr, Symbol

from tutor.steps.standard_cases import Letters
from tutor.working.terms import Operand, Term, term

_LENGTHS = ("L", "a", "b", "c", "x")  # As the table of standard results has them.
_IN_TURN = "abc"


class Distances(Letters):
    """`places` are from the fixed end, in order. The last is L, and the others are a, b and c, or a₁, a₂, ..."""

    def __init__(self, taken: Iterable[Symbol], places: list[Expr]) -> None:
        super().__init__(taken)
        self.places = places

    def __call__(self, letter: str, operand: Operand, mark: str = "") -> Term:
        value = term(operand).value
        if letter not in _LENGTHS or value not in self.places:
            return super().__call__(letter, operand, mark)
        if value == self.places[-1] or isinstance(value, Symbol):
            return super().__call__("L", value)
        index = self.places.index(value)
        if len(self.places) - 1 > len(_IN_TURN):
            return super().__call__("a", value, str(index + 1))
        return super().__call__(_IN_TURN[index], value)
