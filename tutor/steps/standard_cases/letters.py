"""Letters for the values in quoted formulas, so that no letter has two values on a page."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import count

from sympy import Expr, Symbol

from tutor.model.units import (
    DEFLECTION,
    FORCE,
    INTENSITY,
    LENGTH,
    MOMENT,
    RATIO,
    RIGIDITY,
    ROTATION,
    ROTATIONAL_STIFFNESS,
    STIFFNESS,
)
from tutor.notation.names import symbol_markup
from tutor.working.terms import Operand, Term, Value, named, term

_OTHER_LETTERS = {"L": ("l",), "W": ("P", "F"), "w": ("q",), "M": ("M_0",), "x": ("z",)}
_PLACES = ("a", "b", "c", "x", "x′")
_DIMENSIONS = {"W": FORCE, "w": INTENSITY, "M": MOMENT, "Δ": DEFLECTION, "θ": ROTATION, "α": ROTATION, "EI": RIGIDITY,
               "AE": FORCE, "k": STIFFNESS, "k_θ": ROTATIONAL_STIFFNESS,
               **dict.fromkeys(("L", *_PLACES), LENGTH)}  # fmt: skip


class Letters:
    """Share one among all the spans of a solution. `taken` are the problem's own symbols."""

    def __init__(self, taken: Iterable[Symbol] = ()) -> None:
        self._values: dict[str, Expr] = {each.name: each for each in taken}
        self._own = set(self._values)
        self._given: list[Value] = []

    def reserve(self, *values: Expr) -> None:
        """The symbols in these values keep their own letters."""
        for each in (each for value in values for each in value.free_symbols):
            self._values.setdefault(each.name, each)
            self._own.add(each.name)

    def __call__(self, letter: str, operand: Operand, mark: str = "") -> Term:
        """The value under this letter, with `mark` as its subscript; or under another, if that one is in use.

        A Value keeps the symbol that it has, and so does a symbol of the problem.
        """
        if isinstance(operand, Value):
            return operand
        value = term(operand).value
        looks_like_the_span = letter in _PLACES and str(value) in ("L", "l")
        if isinstance(value, Symbol) and not looks_like_the_span:
            return Value(symbol_markup(value.name), value, sources=term(operand).inputs)
        self.reserve(value)
        label = next(each for each in self._choices(letter, mark) if self._values.setdefault(each, value) == value)
        given = replace(named(label, operand), dimension=_DIMENSIONS.get(letter, RATIO))
        self._given.append(given)
        return given

    def has_given(self, value: Value) -> bool:
        """Whether it is a letter that was chosen here, and so may need explaining."""
        return value in self._given

    def _choices(self, letter: str, mark: str) -> Iterator[str]:
        if mark:
            yield f"{letter}_{{{mark}}}"
        else:
            if letter in self._own:
                yield from _OTHER_LETTERS.get(letter, ())
            yield letter
        for number in count(1):
            if f"{letter}{number}" not in self._own:
                yield f"{letter}_{{{number}}}"
