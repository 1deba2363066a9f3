"""Letters for the numbers of a beam, which are put in once, at the end.

The books always keep EI as a letter. They work a series of sines and cosines in L and the loads too, which keeps every
π exact.
"""

from collections.abc import Sequence
from dataclasses import replace
from itertools import chain, count
from math import prod

from sympy import Expr, Pow

from tutor.algebra.exact import ZERO, X, components, split_number, substitute, symbol, tidy
from tutor.model.units import FORCE, INTENSITY, LENGTH, MOMENT, RIGIDITY, Dimension
from tutor.notation.arranging import factor_rank
from tutor.notation.expressions import working_form
from tutor.notation.markup import digits_in
from tutor.notation.names import symbol_markup
from tutor.questions.trials import is_a_wave
from tutor.steps.matrices import signed
from tutor.steps.whole_beam.beam import Beam
from tutor.working.prose import series
from tutor.working.terms import Number, Term, Value, add_up, term

_LOADS = {"point": ("P", FORCE), "couple": ("C", MOMENT)}


class Lettering:
    """What has no letter comes back as it was given."""

    def __init__(self, beam: Beam, trials: Sequence[Expr]) -> None:
        self.work = beam.work
        self.values: dict[Expr, Value] = {}  # By their letters.
        self._taken = {each.name for each in self.work.problem.symbols} if self.work.problem else set()
        self._span = tidy(beam.end - beam.start)
        rigidities = [member.EI for member in beam.structure.members if member.EI is not None]
        places = [*beam.places.values(), *(place for load in beam.loads for place in (load.start, load.end))]
        self.is_a_series = (
            all(map(is_a_wave, trials))
            and all(place.is_Rational for place in places)
            and not any(rigidity.has(X) for rigidity in rigidities)
        )
        self._L = self._letter("L", self._span, LENGTH) if self.is_a_series else self._span
        self._least_rigidity = min(rigidities) if all(each.is_number for each in rigidities) else None
        if self._least_rigidity is not None:
            self.rigidity(self._least_rigidity)
        for load in beam.loads:
            self.load(load.kind, load.size.value)

    @property
    def is_used(self) -> bool:
        return bool(self.values)

    def _letter(self, letter: str, value: Expr, dimension: Dimension) -> Expr:
        if not value.is_number:
            return value
        for each, known in self.values.items():
            if (known.value, known.dimension) == (value, dimension):
                return each
        names = chain([letter], (f"{letter}_{number}" for number in count(1)))
        name = next(name for name in names if name not in self._taken)
        self._taken.add(name)
        self.values[symbol(name)] = Value(symbol_markup(name), value, dimension)
        return symbol(name)

    def place(self, x: Expr) -> Expr:
        return tidy(x * self._L / self._span) if self.is_a_series else x

    def function(self, function: Expr) -> Expr:
        return tidy(function.xreplace({X: X * self._span / self._L})) if self.is_a_series else function

    def rigidity(self, EI: Expr) -> Expr:
        if self._least_rigidity is None:
            return EI
        return tidy(EI / self._least_rigidity * self._letter("EI", self._least_rigidity, RIGIDITY))

    def load(self, kind: str, size: Expr) -> Expr:
        letter, dimension = _LOADS.get(kind, ("w", INTENSITY))
        return self._letter(letter, size, dimension) if self.is_a_series else size

    def record_meanings(self) -> None:
        if self.is_used:
            meanings = [self.work.prose("{} = {}", each.label, each) for each in self.values.values()]
            self.work.say("Work in letters, and put in the numbers last: {}.", series(meanings))

    def in_numbers(self, value: Expr) -> Expr:
        return substitute(value, {each: known.value for each, known in self.values.items()}) if self.values else value

    def put_in(self, formula: Term) -> Term:
        """The same formula, to be written first in the letters and then with their numbers."""
        if isinstance(formula, Number) and not formula.amount.free_symbols.isdisjoint(self.values):
            return add_up([self._formula(formula.amount), Number(ZERO, formula.sources)])
        if not formula.parts:
            return formula
        return replace(formula, parts=tuple(map(self.put_in, formula.parts)))  # type: ignore[type-var]

    def _multiple(self, number: Expr, rest: Expr) -> Term:
        return signed(number) * self._formula(rest) if number.is_Add else self._formula(tidy(number * rest))

    def _formula(self, value: Expr) -> Term:
        if value in self.values:
            return self.values[value]
        if value.is_Add and len(grouped := components(value)) < len(value.args):  # wL − 2wL/π is 0.3634wL.
            return add_up(self._multiple(number, rest) for rest, number in grouped.items())
        if value.is_Add:
            return add_up(map(self._formula, sorted(value.args, key=lambda part: part.could_extract_minus_sign())))
        if value.could_extract_minus_sign():
            return -self._formula(-value)
        number, rest = split_number(value)
        has_a_root = any(not power.exp.is_Integer for power in number.atoms(Pow))
        if has_a_root and rest != 1 and any(digits.unrounded for digits in digits_in(working_form(value))):
            return signed(number) * self._formula(rest)  # As the line above has it: 0.2251wL, and not √2 wL/2π.
        top, bottom = value.as_numer_denom()
        if bottom != 1:
            return self._formula(top) / self._formula(bottom)
        if value.is_Mul:
            factors = sorted(value.args, key=lambda factor: (not factor.is_Rational, factor_rank(factor)))
            first, *others = map(self._formula, factors)
            return prod(others, start=first)
        if value.is_Pow and value.exp.is_Integer:
            return self._formula(value.base) ** value.exp
        return term(value)
