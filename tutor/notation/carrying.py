"""How many figures each rounded number of a page shows.

Each sum must give its printed result on a calculator, which may take extra figures in one of its numbers. That
number then has them wherever it appears, so a student can see where they came from. If the sum that found it
cannot give so many, its result stays short, and the page says what is carried forward.
"""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from decimal import Decimal
from functools import partial
from typing import NamedTuple

from tutor.notation.calculator import value_of
from tutor.notation.markup import Digits, Markup, digits_in, with_digits_changed
from tutor.notation.numbers import figures_in, half_of_last_place, to_figures

_MOST_EXTRA_FIGURES = 5
_MOST_FOR_A_LONGER_RESULT = 2  # Or the figures would grow from line to line, back to the top of the page.
_FEWEST_FIGURES = 3


class PrintedSum(NamedTuple):
    formula: Markup
    result: Markup


class Carried:
    def __init__(self, numbers: Iterable[Digits], sums: Sequence[PrintedSum]) -> None:
        """`numbers` are all those of the page, and `sums` are in its order."""
        self._usual = _usual_figures([digits for digits in numbers if digits.unrounded], sums)
        self._figures = dict(self._usual)
        self._short_results: set[Markup] = set()
        sums = [printed for printed in reversed(sums) if _keys_in(printed.formula)]
        before = None
        while before != self._figures:
            before = dict(self._figures)
            for printed in sums:
                with suppress(ValueError, ArithmeticError):  # It holds a matrix or words.
                    self._settle(printed)

    def written(self, markup: Markup) -> Markup:
        return self._shown(markup) if isinstance(markup, Digits) else with_digits_changed(markup, self._shown)

    def stays_short(self, result: Markup) -> bool:
        """Whether later lines use more figures than its own sum can give."""
        return result in self._short_results

    def beyond_the_table(self, entry: Digits) -> Digits | None:
        """A table's entry as the lines after it use it, if they need more figures than it has."""
        if self._figures.get(_key(entry), 0) <= figures_in(entry):
            return None
        longer = to_figures(entry, self._figures[_key(entry)])
        return longer if float(longer.text) != float(entry.text) else None

    def _shown(self, digits: Digits) -> Digits:
        if digits.unrounded is None or digits.is_fixed:
            return digits
        return to_figures(digits, self._figures[_key(digits)])

    def _keyed_in(self, digits: Digits, in_full: str = "") -> float:
        if in_full and _key(digits) == in_full:
            return _unrounded(digits)
        return float(self._shown(digits).text)

    def _settle(self, printed: PrintedSum) -> None:
        if not self.stays_short(printed.result) and self.written(printed.result) != printed.result:
            if self._give_enough(printed, _MOST_FOR_A_LONGER_RESULT):
                return
            self._short_results.add(printed.result)
        self._give_enough(printed, _MOST_EXTRA_FIGURES)

    def _give_enough(self, printed: PrintedSum, most_extra: int) -> bool:
        """One figure at a time, to the number whose rounding does the most harm. All or nothing."""
        inputs = _keys_in(printed.formula)
        before = {key: self._figures[key] for key in inputs}
        wanted, slack = self._target(printed)
        while abs(value_of(printed.formula, self._keyed_in) - wanted) > slack:
            misses = {
                key: abs(value_of(printed.formula, partial(self._keyed_in, in_full=key)) - wanted)
                for key in inputs
                if self._figures[key] < self._usual[key] + most_extra
            }
            if not misses:
                self._figures |= before
                return False
            self._figures[min(misses, key=misses.__getitem__)] += 1
        return True

    def _target(self, printed: PrintedSum) -> tuple[float, float]:
        """What the calculator must give, and how far from it a value may be and still be printed the same."""
        shown = printed.result if self.stays_short(printed.result) else self.written(printed.result)
        result = value_of(shown, _as_printed)
        if result == 0:
            return 0, max(half_of_last_place(digits) for digits in digits_in(printed.formula) if digits.unrounded)
        numbers = list(digits_in(shown))
        telling = [digits for digits in numbers if digits.unrounded] or numbers[:1] or [Digits("1")]
        share = max(half_of_last_place(digits) / float(digits.text) for digits in telling)
        true = value_of(printed.formula, _unrounded)
        if abs(true - result) > abs(result) * share * 1.01:  # It is in other units or symbols, so go by its own value.
            result = true
        return result, abs(result) * share


def share_a_value(markup: Markup, numbers: Iterable[Digits]) -> bool:
    return not set(_keys_in(markup)).isdisjoint(map(_key, numbers))


def _usual_figures(rounded: Sequence[Digits], sums: Sequence[PrintedSum]) -> dict[str, int]:
    figures: dict[str, int] = {}
    for digits in rounded:
        if not digits.is_fixed:
            figures[_key(digits)] = max(figures.get(_key(digits), 0), figures_in(digits))
    from_tables = figures.keys() - {key for printed in sums for key in _keys_in(printed.result)}
    for digits in rounded:
        if digits.is_fixed and _key(digits) in from_tables:  # It is used as it stands there.
            figures[_key(digits)] = max(figures_in(digits), _FEWEST_FIGURES)
    return figures


def _as_printed(digits: Digits) -> float:
    return float(digits.text)


def _unrounded(digits: Digits) -> float:
    return float(digits.unrounded or digits.text)


def _keys_in(markup: Markup) -> list[str]:
    return list(dict.fromkeys(_key(digits) for digits in digits_in(markup) if digits.unrounded))


def _key(digits: Digits) -> str:
    """The same for one value in metres and in millimetres."""
    value = digits.unrounded or Decimal(digits.text)
    return f"{value.scaleb(-3 * (value.adjusted() // 3)):.15e}"
