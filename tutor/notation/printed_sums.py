"""The sums that a page prints, and which of its rounded numbers each one uses and gives."""

from collections.abc import Iterable, Sequence
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from tutor.notation.calculator import value_of
from tutor.notation.markup import NOUGHT, Digits, Markup, digits_in, is_sum, with_digits_changed
from tutor.notation.numbers import figures_in, half_of_last_place, to_figures, usual_figures_of

_FEWEST_FIGURES = 3
_MOST_NUMBERS_IN_A_RESULT = 10
_MOST_LOST = 5e-4  # The share of a result that may go with its last figure.
_SAME = 1e-3  # A matrix's inverse is worked from its printed entries, so is not quite exact.
_WITH_HALVES = 1.0001  # A sum that ends exactly on a half is rounded towards its true value.


class PrintedSum(NamedTuple):
    formula: Markup
    result: Markup


def target(printed: PrintedSum, shown: Markup) -> tuple[float, float]:
    """What the calculator must give, and how far from it a value may be and still be printed the same."""
    result = value_of(shown, as_printed)
    if result == 0:
        return 0, max(half_of_last_place(digits) for digits in digits_in(printed.formula) if digits.unrounded)
    numbers = list(digits_in(shown))
    telling = [digits for digits in numbers if digits.unrounded] or numbers[:1] or [Digits("1")]
    share = max(half_of_last_place(digits) / float(digits.text) for digits in telling)
    result *= scale_of(printed)
    return result, abs(result) * share * _WITH_HALVES


def can_lose_a_figure(result: Markup) -> bool:
    """A decimal place, from one number: a fifth figure, or the third place of 5.902."""
    digits, *rest = list(digits_in(result)) or [NOUGHT]
    if digits == NOUGHT or is_sum(result) or any(each.text != "10" for each in rest):
        return False
    if digits.unrounded is None:  # It is 605, and 604.96 will do for it.
        return figures_in(digits) == 5 and len(digits.text.replace(".", "").lstrip("0")) < 5
    size = as_printed(digits)
    return size < 10_000 if figures_in(digits) == 5 else figures_in(digits) == 4 and 1 <= size < 10 and not rest


def target_if_shortened(printed: PrintedSum) -> tuple[float, float]:
    digits = next(digits_in(printed.result))
    shorter = with_digits_changed(printed.result, lambda each: to_figures(each, figures_in(each) - 1))
    wanted, _ = target(printed, shorter)
    share = 10 * half_of_last_place(digits) / as_printed(next(digits_in(shorter)))
    return wanted, abs(wanted) * min(share * _WITH_HALVES, _MOST_LOST)


def long_decimals(numbers: Sequence[Digits], results: Iterable[Digits]) -> dict[str, int]:
    """The usual figures for each exact value, such as 16.6375, that is better rounded like any other.

    These are the results with six figures, and the values that a table has rounded. Data keep every digit.
    """
    in_tables = {key_of(digits) for digits in numbers if digits.is_fixed and digits.unrounded}
    worked = set(map(key_of, results))
    usual: dict[str, int] = {}
    kept = set()
    for digits in (each for each in numbers if each.unrounded is None and len(each.text) > 4):
        key, value = key_of(digits), Decimal(digits.text)
        figures = len(value.as_tuple().digits)
        is_long = figures > 4 if key in in_tables else figures > 5 and key in worked
        if is_long and len(digits.text.partition(".")[2]) > 2 and not digits.is_fixed:
            usual[key] = max(usual.get(key, 0), usual_figures_of(value))
        else:
            kept.add(key)
    return {key: figures for key, figures in usual.items() if key not in kept}


def scale_of(printed: PrintedSum) -> float:
    """Its formula over its result. That is 1, unless they are in different units or symbols."""
    scale = value_of(printed.formula, unrounded) / value_of(printed.result, unrounded)
    return 1 if abs(scale - 1) < _SAME else scale


def usual_figures(rounded: Sequence[Digits]) -> dict[str, int]:
    figures: dict[str, int] = {}
    for digits in rounded:
        if not digits.is_fixed:
            figures[key_of(digits)] = max(figures.get(key_of(digits), 0), figures_in(digits))
    return figures


def given_by_tables(rounded: Sequence[Digits], sums: Sequence[PrintedSum]) -> dict[str, int]:
    """The figures of each entry that no sum gives."""
    worked = {key for printed in sums if not _only_repeats(printed) for key in keys_in(printed.result)}
    entries = (digits for digits in rounded if digits.is_fixed and key_of(digits) not in worked)
    return {key_of(digits): max(figures_in(digits), _FEWEST_FIGURES) for digits in entries}


def is_for_a_calculator(printed: PrintedSum) -> bool:
    """Not a long piece of algebra."""
    return sum(1 for _ in digits_in(printed.result)) <= _MOST_NUMBERS_IN_A_RESULT


def _only_repeats(printed: PrintedSum) -> bool:
    """As M_max = M_BC does."""
    return not any(digits_in(printed.formula)) or set(keys_in(printed.result)) <= set(keys_in(printed.formula))


def sources_in(sums: Sequence[PrintedSum]) -> dict[str, PrintedSum]:
    """The sum that each number is taken from. One that is found in two ways keeps its true digits."""
    ways: dict[str, set[Markup]] = {}
    for printed in sums:
        if not _only_repeats(printed):
            for key in keys_in(printed.result):
                ways.setdefault(key, set()).add(printed.formula)
    used: set[str] = set()
    sources: dict[str, PrintedSum] = {}
    for printed in sums:
        inputs, results = keys_in(printed.formula), keys_in(printed.result)
        used.update(inputs)
        is_new = len(results) == 1 and results[0] not in used and not is_sum(printed.result)
        if is_new and ways.get(results[0]) == {printed.formula}:
            sources.setdefault(results[0], printed)
    return sources


def as_printed(digits: Digits) -> float:
    return float(digits.text)


def unrounded(digits: Digits) -> float:
    return float(digits.unrounded or digits.text)


def keys_in(markup: Markup) -> list[str]:
    return list(dict.fromkeys(key_of(digits) for digits in digits_in(markup) if digits.unrounded))


def key_of(digits: Digits) -> str:
    """The same for one value in metres and in millimetres."""
    return _key_for(digits.unrounded or Decimal(digits.text), digits.power)


@lru_cache(maxsize=4096)
def _key_for(number: Decimal, power: int) -> str:
    value = number.scaleb(power)
    return f"{value.scaleb(-3 * (value.adjusted() // 3)):.15e}"
