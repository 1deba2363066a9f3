"""What a calculator gives when each number of a page is keyed in to a chosen count of figures."""

from collections.abc import Iterator, Set
from contextlib import suppress
from decimal import Decimal
from functools import partial

from tutor.notation.calculator import value_of
from tutor.notation.markup import Digits, Markup, digits_in
from tutor.notation.numbers import to_figures
from tutor.notation.printed_sums import PrintedSum, as_printed, key_of, keys_in, scale_of, unrounded

_NUDGE = 1e-6
_ALL_BUT_A_HALF = 1 - 1e-5  # So that a sum which ends exactly on a half is rounded towards its true value.


class Keying:
    def __init__(self, figures: dict[str, int], sources: dict[str, PrintedSum], in_tables: Set[str]) -> None:
        """A number that has a source is shown as that sum gives it."""
        self.figures = figures
        self._sources = sources
        self._in_tables = in_tables
        self._drifts: dict[str, float] = {}  # These two hold until a number's figures change.
        self._keyed: dict[tuple[Decimal, int], float] = {}
        self._weights: dict[int, dict[str, tuple[Digits, float]]] = {}

    def carry(self, figures: dict[str, int]) -> None:
        self.figures = figures
        self._drifts.clear()
        self._keyed.clear()

    def shown(self, digits: Digits, drift: float | None = None) -> Digits:
        if digits.unrounded is None or digits.is_fixed:
            return digits
        key = key_of(digits)
        if drift is None and key in self._sources:
            drift = self._drift(key)
        if drift is not None:
            drift = 1 + (drift - 1) * _ALL_BUT_A_HALF
            digits = Digits(digits.text, digits.unrounded * Decimal(f"{drift:.14f}"))
        return to_figures(digits, self.figures[key], keep_zeros=key in self._in_tables)

    def _drift(self, key: str) -> float:
        if key not in self._drifts:
            self._drifts[key] = 1  # In case its sum holds a matrix or words.
            with suppress(ValueError, ArithmeticError):
                self._drifts[key] = self.drift_of(self._sources[key])
        return self._drifts[key]

    def drift_of(self, printed: PrintedSum) -> float:
        """What it gives on a calculator, over its true value."""
        true = value_of(printed.result, unrounded) * scale_of(printed)
        return abs(value_of(printed.formula, self.keyed_in) / true)

    def keyed_in(self, digits: Digits) -> float:
        if digits.unrounded is None or digits.is_fixed:
            return as_printed(digits)
        number = digits.unrounded, digits.power
        if number not in self._keyed:
            self._keyed[number] = as_printed(self.shown(digits))
        return self._keyed[number]

    def bring_within(self, formula: Markup, wanted: float, slack: float, most: int, spared: Set[str]) -> bool:
        """Add figures until the calculator is close enough. If it never is, add none."""

        def may_grow(key: str) -> bool:
            return key not in spared and self.figures[key] < most

        before = self.figures
        while abs(miss := value_of(formula, self.keyed_in) - wanted) > slack:
            key = next(filter(may_grow, self._most_harmful(formula, miss)), None)
            self.carry(before if key is None else self.figures | {key: self.figures[key] + 1})
            if key is None:
                return False
        return True

    def _most_harmful(self, formula: Markup, miss: float) -> Iterator[str]:
        """The numbers of a sum, and of those that it rests on, in the order in which they need another figure."""

        def miss_without(key: str) -> float:
            digits, weight = self._weights_in(formula)[key]
            return abs(miss - weight * (self.keyed_in(digits) / unrounded(digits) - 1))

        for key in sorted(keys_in(formula), key=miss_without):
            if key in self._sources and self._is_off(self._weights_in(formula)[key][0]):
                source = self._sources[key].formula
                yield from self._most_harmful(source, value_of(source, self.keyed_in) - value_of(source, unrounded))
            yield key

    def _is_off(self, digits: Digits) -> bool:
        """Whether the rounding in its own sum reaches its last figure."""
        key = key_of(digits)
        figures = self.figures[key]
        return abs(self._drift(key) - 1) > 10.0**-figures or self.shown(digits) != to_figures(digits, figures)

    def _weights_in(self, formula: Markup) -> dict[str, tuple[Digits, float]]:
        """Each rounded number, with how much the formula changes for a unit proportional change in it."""
        if id(formula) not in self._weights:
            true = value_of(formula, unrounded)
            numbers = {key_of(digits): digits for digits in digits_in(formula) if digits.unrounded}
            self._weights[id(formula)] = {
                key: (digits, (value_of(formula, partial(_nudged, key)) - true) / _NUDGE)
                for key, digits in numbers.items()
            }
        return self._weights[id(formula)]


def _nudged(key: str, digits: Digits) -> float:
    return unrounded(digits) * (1 + _NUDGE if digits.unrounded and key_of(digits) == key else 1)
