"""The assumed deflection y = a₁φ₁ + a₂φ₂ + ..., and its derivatives, written as a person writes them."""

from collections.abc import Mapping, Sequence
from math import prod

from sympy import Expr, cos, sin

from tutor.algebra.exact import X, substitute, tidy
from tutor.algebra.waves import value_at
from tutor.notation.expressions import exact, working_form
from tutor.notation.markup import Fenced, Word, row
from tutor.working.recorder import unknown
from tutor.working.terms import NOTHING, Distance, Number, Term, Value, add_up, term

DERIVATIVES = ("y", "dy/dx", "d²y/dx²", "d³y/dx³")


class TrialShape:
    def __init__(self, trials: Mapping[int, Expr]) -> None:
        """Each function has the place of its coefficient in the series: 0 for a₁."""
        self.trials = list(trials.values())
        self.sizes = [unknown(f"a_{index + 1}") for index in trials]

    def functions(self, order: int) -> list[Expr]:
        """That derivative of each trial function."""
        return [tidy(trial.diff(X, order)) for trial in self.trials]

    def derivative(self, order: int) -> Term:
        parts: list[Term] = []
        for size, function in zip(self.sizes, self.functions(order), strict=True):
            constant, varying = function.as_independent(X, as_Add=False)
            if function != 0:
                parts.append(term(constant) * size)
                if varying != 1:
                    parts[-1] *= Value(working_form(varying), varying)
        return add_up(parts)

    def at(self, order: int, place: Expr, sizes: Sequence[Term] = ()) -> Term:
        """With x put in, and the coefficients too if `sizes` gives them."""
        pairs = zip(sizes or self.sizes, self.functions(order), strict=True)
        return add_up(size * _substituted(function, place) for size, function in pairs)


def _substituted(function: Expr, place: Expr) -> Term:
    formula = _with_place(function, place)
    value = value_at(function, place)
    return formula if formula.value == value else term(value)


def _with_place(function: Expr, place: Expr) -> Term:
    if X not in function.free_symbols:
        return term(function)
    if function == X:
        return Distance(place) if place != 0 else NOTHING
    if isinstance(function, sin | cos):
        angle = substitute(function.args[0], {X: place})
        label = row(Word(f" {type(function).__name__}"), Fenced(exact(angle)))
        return Value(label, value_at(function, place))
    if function.is_Add:
        parts = sorted(function.args, key=lambda part: part.could_extract_minus_sign())
        return add_up(_with_place(part, place) for part in parts)
    if function.is_Pow:
        return _with_place(function.base, place) ** Number(function.exp)
    constant, varying = function.as_independent(X, as_Add=False)
    first, *others = (_with_place(factor, place) for factor in varying.as_ordered_factors())
    return term(constant) * prod(others, start=first)
