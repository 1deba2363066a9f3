"""Places along a beam that are not yet known, and the equations between them."""

from sympy import Dummy, Expr

from tutor.algebra.exact import tidy
from tutor.algebra.ordering import Ordering


class Equations:
    """Linear equations, solved as they arrive."""

    def __init__(self) -> None:
        self.guesses: dict[Dummy, Expr] = {}  # Rough places, which give only the order from left to right.
        self.solved: dict[Dummy, Expr] = {}

    def unknown(self, guess: Expr) -> Dummy:
        made = Dummy()
        self.guesses[made] = guess
        return made

    def value(self, place: Expr) -> Expr:
        return place.xreplace(self.solved).expand()

    def size(self, place: Expr) -> float:
        return Ordering().sample(place.xreplace(self.guesses))

    def open_in(self, place: Expr) -> list[Dummy]:
        value = self.value(place)
        return [each for each in self.guesses if value.has(each)]

    def equate(self, first: Expr, second: Expr) -> bool:
        """False, with nothing changed, if that contradicts what is known."""
        gap = self.value(first - second)
        unknowns = self.open_in(gap)
        if not unknowns:
            return bool(tidy(gap) == 0)
        root = (unknowns[-1] - gap / gap.coeff(unknowns[-1])).expand()
        self.solved = {each: value.xreplace({unknowns[-1]: root}) for each, value in self.solved.items()}
        self.solved[unknowns[-1]] = root
        return True
