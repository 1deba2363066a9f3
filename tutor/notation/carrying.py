"""The digits of a page, as a student would get them on a calculator.

Each result is what its own printed numbers give, and it is then used in that one form. A number gets an extra figure
or two where that makes a later result come out exactly. An entry of a table is used as it stands, so a result that
rests on one may be out in its last digit.
"""

from collections.abc import Iterable, Iterator, Sequence, Set
from contextlib import suppress
from decimal import Decimal
from functools import lru_cache, partial
from typing import NamedTuple

from tutor.notation.calculator import value_of
from tutor.notation.markup import Digits, Markup, digits_in, is_sum, with_digits_changed
from tutor.notation.numbers import figures_in, half_of_last_place, to_figures

_FEW_EXTRA_FIGURES = 2
_MOST_EXTRA_FIGURES = 5  # As a last resort, where large numbers cancel.
_MOST_DRIFT = 5  # From the true result, in halves of its last place.
_FEWEST_FIGURES = 3
_MOST_NUMBERS_IN_A_RESULT = 10
_NUDGE = 1e-6
_SAME = 1e-3  # A matrix's inverse is worked from its printed entries, so is not quite exact.


class PrintedSum(NamedTuple):
    formula: Markup
    result: Markup


class Carried:
    def __init__(self, numbers: Iterable[Digits], sums: Sequence[PrintedSum]) -> None:
        """`numbers` are all those of the page, and `sums` are in its order."""
        rounded = [digits for digits in numbers if digits.unrounded]
        self._in_tables = _given_by_tables(rounded, sums)
        self._usual = _usual_figures(rounded) | self._in_tables
        self._figures = dict(self._usual)
        self._sources = _sources(sums)
        self._drifts: dict[str, float] = {}  # These two hold until a number gets another figure.
        self._keyed: dict[tuple[Decimal, int], float] = {}
        self._weights: dict[int, dict[str, tuple[Digits, float]]] = {}
        sums = [printed for printed in sums if _keys_in(printed.formula) and _is_for_a_calculator(printed)]
        self._hard: set[int] = set()  # The sums that a few extra figures have failed to settle, by id.
        self._unmet: list[PrintedSum] = []
        before = None
        while before != self._figures:
            before = self._figures
            for printed in [each for each in sums if each not in self._unmet]:
                with suppress(ValueError, ArithmeticError):  # It holds a matrix or words.
                    self._settle(printed)

    def written(self, markup: Markup) -> Markup:
        return self._shown(markup) if isinstance(markup, Digits) else with_digits_changed(markup, self._shown)

    def as_given_by(self, printed: PrintedSum, ending: Markup) -> Markup:
        """A line's result. If the page's digits for it cannot be had from this sum, it has the sum's own."""
        if printed not in self._unmet or len(_keys_in(printed.result)) != 1 or is_sum(printed.result):
            return self.written(ending)
        drift = self._drift_of(printed)
        return with_digits_changed(ending, lambda digits: self._shown(digits, drift))

    def as_an_answer(self, markup: Markup) -> Markup:
        """With its true digits, but no more of them than the table that gave it."""

        def shortened(digits: Digits) -> Digits:
            in_table = self._in_tables.get(_key(digits))
            return (
                to_figures(digits, in_table, keep_zeros=True) if in_table and in_table < figures_in(digits) else digits
            )

        return with_digits_changed(markup, shortened)

    def has_drifted(self, markup: Markup) -> bool:
        """Whether the lines give it another last digit than its true one."""
        worked = [digits for digits in digits_in(markup) if digits.unrounded and _key(digits) in self._sources]
        as_worked = [to_figures(self._shown(digits), figures_in(digits)) for digits in worked]
        return list(map(_as_printed, as_worked)) != list(map(_as_printed, worked))

    def beyond_the_table(self, entry: Digits) -> Digits | None:
        """A table's entry as other lines use it, if they need more figures than it has."""
        key = _key(entry)
        if key not in self._in_tables or self._figures[key] == self._usual[key]:
            return None
        longer = to_figures(entry, self._figures[key])
        return longer if float(longer.text) != float(entry.text) else None

    def _shown(self, digits: Digits, drift: float | None = None) -> Digits:
        if digits.unrounded is None or digits.is_fixed:
            return digits
        key = _key(digits)
        if drift is None and key in self._sources:
            drift = self._drift(key)
        if drift is not None:
            digits = Digits(digits.text, digits.unrounded * Decimal(f"{drift:.14f}"))
        return to_figures(digits, self._figures[key], keep_zeros=key in self._in_tables)

    def _drift(self, key: str) -> float:
        if key not in self._drifts:
            self._drifts[key] = 1  # In case its sum holds a matrix or words.
            with suppress(ValueError, ArithmeticError):
                self._drifts[key] = self._drift_of(self._sources[key])
        return self._drifts[key]

    def _drift_of(self, printed: PrintedSum) -> float:
        """What it gives on a calculator, over its true value."""
        true = value_of(printed.result, _unrounded) * _scale(printed)
        return abs(value_of(printed.formula, self._keyed_in) / true)

    def _keyed_in(self, digits: Digits) -> float:
        if digits.unrounded is None or digits.is_fixed:
            return _as_printed(digits)
        number = digits.unrounded, digits.power
        if number not in self._keyed:
            self._keyed[number] = _as_printed(self._shown(digits))
        return self._keyed[number]

    def _settle(self, printed: PrintedSum) -> None:
        is_a_source = any(self._sources.get(key) == printed for key in _keys_in(printed.result))
        result = printed.result if is_a_source else self.written(printed.result)
        wanted, slack = _target(printed, result)
        # More figures in its own result would only move the target.
        own = set(_keys_in(printed.result))
        formula = printed.formula
        if id(printed) not in self._hard:
            if self._bring_within(formula, wanted, slack, _FEW_EXTRA_FIGURES, own | self._in_tables.keys()):
                return
            self._hard.add(id(printed))
        slack *= _MOST_DRIFT if is_a_source else 1
        own -= set(_keys_in(formula))  # As in 2a − a, where the result is also a term.
        if self._bring_within(formula, wanted, slack, _MOST_EXTRA_FIGURES, own):
            return
        if wanted == 0:
            self._bring_within(formula, 0, 0.5, _MOST_EXTRA_FIGURES, own)  # Its terms are large, and cancel.
        self._unmet.append(printed)

    def _bring_within(self, formula: Markup, wanted: float, slack: float, most_extra: int, spared: Set[str]) -> bool:
        """Add figures until the calculator is close enough. If it never is, add none."""

        def may_grow(key: str) -> bool:
            return key not in spared and self._figures[key] < self._usual[key] + most_extra

        before = self._figures
        while abs(miss := value_of(formula, self._keyed_in) - wanted) > slack:
            key = next(filter(may_grow, self._most_harmful(formula, miss)), None)
            self._figures = before if key is None else self._figures | {key: self._figures[key] + 1}
            self._drifts.clear()
            self._keyed.clear()
            if key is None:
                return False
        return True

    def _most_harmful(self, formula: Markup, miss: float) -> Iterator[str]:
        """The numbers of a sum, and of those that it rests on, in the order in which they need another figure."""

        def miss_without(key: str) -> float:
            digits, weight = self._weights_in(formula)[key]
            return abs(miss - weight * (self._keyed_in(digits) / _unrounded(digits) - 1))

        for key in sorted(_keys_in(formula), key=miss_without):
            if key in self._sources and abs(self._drift(key) - 1) > 10.0 ** -self._figures[key]:
                source = self._sources[key].formula
                yield from self._most_harmful(source, value_of(source, self._keyed_in) - value_of(source, _unrounded))
            yield key

    def _weights_in(self, formula: Markup) -> dict[str, tuple[Digits, float]]:
        """Each rounded number, with how much the formula changes for a unit proportional change in it."""
        if id(formula) not in self._weights:
            true = value_of(formula, _unrounded)
            numbers = {_key(digits): digits for digits in digits_in(formula) if digits.unrounded}
            self._weights[id(formula)] = {
                key: (digits, (value_of(formula, partial(_nudged, key)) - true) / _NUDGE)
                for key, digits in numbers.items()
            }
        return self._weights[id(formula)]


def _target(printed: PrintedSum, shown: Markup) -> tuple[float, float]:
    """What the calculator must give, and how far from it a value may be and still be printed the same."""
    result = value_of(shown, _as_printed)
    if result == 0:
        return 0, max(half_of_last_place(digits) for digits in digits_in(printed.formula) if digits.unrounded)
    numbers = list(digits_in(shown))
    telling = [digits for digits in numbers if digits.unrounded] or numbers[:1] or [Digits("1")]
    share = max(half_of_last_place(digits) / float(digits.text) for digits in telling)
    result *= _scale(printed)
    return result, abs(result) * share * 0.9999  # Exactly on a half, it might be rounded the other way.


def _scale(printed: PrintedSum) -> float:
    """Its formula over its result. That is 1, unless they are in different units or symbols."""
    scale = value_of(printed.formula, _unrounded) / value_of(printed.result, _unrounded)
    return 1 if abs(scale - 1) < _SAME else scale


def _usual_figures(rounded: Sequence[Digits]) -> dict[str, int]:
    figures: dict[str, int] = {}
    for digits in rounded:
        if not digits.is_fixed:
            figures[_key(digits)] = max(figures.get(_key(digits), 0), figures_in(digits))
    return figures


def _given_by_tables(rounded: Sequence[Digits], sums: Sequence[PrintedSum]) -> dict[str, int]:
    """The figures of each entry that no sum gives."""
    worked = {key for printed in sums if not _only_repeats(printed) for key in _keys_in(printed.result)}
    entries = (digits for digits in rounded if digits.is_fixed and _key(digits) not in worked)
    return {_key(digits): max(figures_in(digits), _FEWEST_FIGURES) for digits in entries}


def _is_for_a_calculator(printed: PrintedSum) -> bool:
    """Not a long piece of algebra."""
    return sum(1 for _ in digits_in(printed.result)) <= _MOST_NUMBERS_IN_A_RESULT


def _only_repeats(printed: PrintedSum) -> bool:
    """As M_max = M_BC does."""
    return not any(digits_in(printed.formula)) or set(_keys_in(printed.result)) <= set(_keys_in(printed.formula))


def _sources(sums: Sequence[PrintedSum]) -> dict[str, PrintedSum]:
    """The sum that each number is taken from. One that is found in two ways keeps its true digits."""
    ways: dict[str, set[Markup]] = {}
    for printed in sums:
        if not _only_repeats(printed):
            for key in _keys_in(printed.result):
                ways.setdefault(key, set()).add(printed.formula)
    used: set[str] = set()
    sources: dict[str, PrintedSum] = {}
    for printed in sums:
        inputs, results = _keys_in(printed.formula), _keys_in(printed.result)
        used.update(inputs)
        is_new = len(results) == 1 and results[0] not in used and not is_sum(printed.result)
        if inputs and is_new and ways[results[0]] == {printed.formula}:
            sources.setdefault(results[0], printed)
    return sources


def _as_printed(digits: Digits) -> float:
    return float(digits.text)


def _unrounded(digits: Digits) -> float:
    return float(digits.unrounded or digits.text)


def _nudged(key: str, digits: Digits) -> float:
    return _unrounded(digits) * (1 + _NUDGE if digits.unrounded and _key(digits) == key else 1)


def _keys_in(markup: Markup) -> list[str]:
    return list(dict.fromkeys(_key(digits) for digits in digits_in(markup) if digits.unrounded))


def _key(digits: Digits) -> str:
    """The same for one value in metres and in millimetres."""
    return _key_of(digits.unrounded or Decimal(digits.text), digits.power)


@lru_cache(maxsize=4096)
def _key_of(number: Decimal, power: int) -> str:
    value = number.scaleb(power)
    return f"{value.scaleb(-3 * (value.adjusted() // 3)):.15e}"
