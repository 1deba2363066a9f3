"""The digits of a page, as a student would get them on a calculator.

Each result is what its own printed numbers give, and it is then used in that one form. Where a line would miss its
true result, the remedies in order are: a fifth figure in the numbers that it uses; a figure fewer in its result; a
sixth figure; and more, where large numbers cancel. An answer is the last to lose a figure. An entry of a table is used
as it stands, so a result that rests on one may be out in its last digit.
"""

from collections.abc import Iterable, Sequence, Set
from contextlib import suppress
from decimal import Decimal

from tutor.notation.calculator import value_of
from tutor.notation.keying import Keying
from tutor.notation.markup import NOUGHT, Digits, Markup, digits_in, is_sum, with_digits_changed
from tutor.notation.numbers import figures_in, to_figures
from tutor.notation.printed_sums import (
    PrintedSum,
    as_printed,
    can_lose_a_figure,
    given_by_tables,
    is_for_a_calculator,
    key_of,
    keys_in,
    sources_in,
    target,
    target_if_shortened,
    usual_figures,
)

_SHORT, _NEAT, _LONG, _LONGEST = 4, 5, 6, 10  # In significant figures.
_MOST_DRIFT = 5  # From the true result, in halves of its last place.


class Carried:
    def __init__(self, numbers: Iterable[Digits], sums: Sequence[PrintedSum], answers: Iterable[Digits] = ()) -> None:
        """`numbers` are all those of the working, and `sums` are in its order."""
        rounded = [digits for digits in numbers if digits.unrounded]
        answers = list(answers)
        self._in_tables = given_by_tables(rounded, sums)
        self._usual = usual_figures(rounded) | self._in_tables
        self._sources = sources_in(sums)
        self._page = Keying(dict(self._usual), self._sources, self._in_tables.keys())
        self._answers = set(map(key_of, answers))
        self._unshortened = {key_of(digits) for digits in (*rounded, *answers) if digits.is_fixed}
        self._shortened: set[PrintedSum] = set()  # The sums that are held to a figure fewer than usual.
        self._coincident: set[PrintedSum] = set()  # Those whose result is also another value, with more figures.
        self._hard: set[PrintedSum] = set()  # Those that six figures have failed to settle.
        self._unmet: list[PrintedSum] = []
        sums = [printed for printed in sums if keys_in(printed.formula) and is_for_a_calculator(printed)]
        before = None
        while before is not self._page.figures:  # A figure may be dropped and put back in one round.
            before = self._page.figures
            for printed in [each for each in sums if each not in self._unmet]:
                with suppress(ValueError, ArithmeticError):  # It holds a matrix or words.
                    self._settle(printed)
        self._drop_idle_figures(sums)

    def written(self, markup: Markup) -> Markup:
        return self._page.shown(markup) if isinstance(markup, Digits) else with_digits_changed(markup, self._page.shown)

    def is_apart(self, printed: PrintedSum) -> bool:
        """Whether the page's digits for its result cannot be had from this sum."""
        is_one_number = len(keys_in(printed.result)) == 1 and not is_sum(printed.result)
        return is_one_number and (printed in self._unmet or printed in self._coincident)

    def as_given_by(self, printed: PrintedSum, ending: Markup) -> Markup:
        """A line's result, or a later line that repeats it."""
        if not self.is_apart(printed):
            return self.written(ending)
        drift = self._page.drift_of(printed)

        def shown(digits: Digits) -> Digits:
            if key_of(digits) not in keys_in(printed.result):
                return self._page.shown(digits)
            return self._page.shown(digits, drift) if printed in self._unmet else digits

        return with_digits_changed(ending, shown)

    def as_an_answer(self, markup: Markup) -> Markup:
        return with_digits_changed(markup, self._answered)

    def has_drifted(self, markup: Markup) -> bool:
        """Whether the lines give it another last digit than its true one."""
        worked = [digits for digits in digits_in(markup) if digits.unrounded and key_of(digits) in self._sources]
        return not all(self._follows(self._answered(digits)) for digits in worked)

    def _answered(self, digits: Digits) -> Digits:
        """With its true digits, but no more of them than the working has."""
        key = key_of(digits)
        if digits.unrounded is None or key not in self._page.figures:
            return digits
        if key in self._in_tables:
            in_table = self._in_tables[key]
            return to_figures(digits, in_table, keep_zeros=True) if in_table < figures_in(digits) else digits
        if digits.is_fixed:
            return digits
        as_worked = to_figures(digits, self._page.figures[key])
        if self._page.figures[key] < figures_in(digits) or (
            as_worked == self._page.shown(digits) and not self._follows(digits)
        ):
            return as_worked  # 17.415 is not followed by 17.41.
        return digits

    def _follows(self, answer: Digits) -> bool:
        """Whether rounding the working's digits gives it."""
        worked = self._page.shown(answer).text
        figures = min(figures_in(answer), self._page.figures.get(key_of(answer), _LONGEST))
        return as_printed(to_figures(Digits(worked, Decimal(worked)), figures)) == as_printed(answer)

    def beyond_the_table(self, entry: Digits) -> Digits | None:
        """A table's entry as other lines use it, if they need more figures than it has."""
        key = key_of(entry)
        if key not in self._in_tables or self._page.figures[key] <= self._usual[key]:
            return None
        longer = to_figures(entry, self._page.figures[key])
        return longer if float(longer.text) != float(entry.text) else None

    def _is_a_source(self, printed: PrintedSum) -> bool:
        return any(self._sources.get(key) == printed for key in keys_in(printed.result))

    def _aim(self, printed: PrintedSum) -> tuple[float, float]:
        """What the calculator must give, and how nearly."""
        is_a_source = self._is_a_source(printed)
        if printed in self._shortened:
            regrown = {key for key in keys_in(printed.result) if self._page.figures[key] >= self._usual[key]}
            if not regrown or (is_a_source and regrown.isdisjoint(self._answers)):
                return target_if_shortened(printed)
        if printed in self._coincident or (is_a_source and not self._misleads(printed.result)):
            return target(printed, printed.result)
        return target(printed, with_digits_changed(printed.result, self._truly))

    def _misleads(self, result: Markup) -> bool:
        """Whether it is an answer whose extra figure would round it the wrong way."""
        answers = [digits for digits in digits_in(result) if digits.unrounded and key_of(digits) in self._answers]
        return any(self._page.figures[key_of(each)] > figures_in(each) and not self._follows(each) for each in answers)

    def _truly(self, digits: Digits) -> Digits:
        return self._page.shown(digits, drift=1)

    def _settle(self, printed: PrintedSum) -> None:
        own = set(keys_in(printed.result))
        spared = own | self._in_tables.keys()  # More figures in its own result would only move the target.
        if printed not in self._hard:
            if self._meets(printed, _NEAT, spared):
                return
            is_an_answer = not own.isdisjoint(self._answers)
            if figures_in(next(digits_in(printed.result), NOUGHT)) == _SHORT:
                may_shorten_first = may_shorten = is_an_answer or is_sum(printed.formula)  # It keeps two decimals.
            else:
                may_shorten_first, may_shorten = not is_an_answer, True
            if may_shorten_first and self._meets_if_shortened(printed, _NEAT, spared):
                return
            if self._meets(printed, _LONG, spared):
                return
            if may_shorten and self._meets_if_shortened(printed, _LONG, spared):
                return
            if self._meets_if_coincident(printed):
                return
            if is_an_answer and self._is_a_source(printed) and self._meets(printed, _LONG + 1, spared):
                return
            self._hard.add(printed)
            self._restore(printed)
        wanted, slack = self._aim(printed)
        slack *= _MOST_DRIFT if self._is_a_source(printed) else 1
        if self._page.bring_within(printed.formula, wanted, slack, _LONGEST, own):
            return
        if wanted == 0:
            self._page.bring_within(printed.formula, 0, 0.5, _LONGEST, own)  # Its terms are large, and cancel.
        self._unmet.append(printed)

    def _meets(self, printed: PrintedSum, most: int, spared: Set[str]) -> bool:
        return self._page.bring_within(printed.formula, *self._aim(printed), most, spared)

    def _meets_if_shortened(self, printed: PrintedSum, most: int, spared: Set[str]) -> bool:
        """As 638.1 for 638.13, or 5.90 for 5.902. Not if another line or a table needs the figure."""
        own = keys_in(printed.result)
        is_needed = any(key in self._unshortened or self._page.figures[key] > self._usual[key] for key in own)
        if is_needed or printed in self._shortened or not can_lose_a_figure(printed.result):
            return False
        before = self._page.figures
        self._shortened.add(printed)
        self._page.carry(before | {key: self._usual[key] - 1 for key in own})
        if self._meets(printed, most, spared):
            return True
        self._shortened.remove(printed)
        self._page.carry(before)
        return False

    def _restore(self, printed: PrintedSum) -> None:
        """Give its result the usual figures, for good."""
        own = keys_in(printed.result)
        self._shortened.discard(printed)
        self._unshortened.update(own)
        self._page.carry(self._page.figures | {key: max(self._page.figures[key], self._usual[key]) for key in own})

    def _meets_if_coincident(self, printed: PrintedSum) -> bool:
        """With a to the same places on both sides, 2a − a may never give a. So only the term gets more figures."""
        if self._is_a_source(printed) or printed in self._coincident or len(keys_in(printed.result)) != 1:
            return False
        self._restore(printed)
        if self._page.bring_within(printed.formula, *target(printed, printed.result), _LONG, self._in_tables.keys()):
            self._coincident.add(printed)
        return printed in self._coincident

    def _drop_idle_figures(self, sums: Sequence[PrintedSum]) -> None:
        """A figure that was added for one line may not be needed once the others have theirs."""
        grown = [key for key, figures in self._page.figures.items() if figures > max(self._usual[key], _SHORT)]
        keys = [set(keys_in(each.formula) + keys_in(each.result)) for each in sums] if grown else []
        for key in reversed(grown):
            touched, allowed = {key}, []
            for printed, in_it in zip(sums, keys, strict=True):
                if not touched.isdisjoint(in_it):
                    touched.update(keys_in(printed.result))
                    allowed.append((printed, max(self._miss(printed), 1)))
            while self._page.figures[key] > self._usual[key]:
                before = self._page.figures
                self._page.carry(before | {key: before[key] - 1})
                if any(self._miss(printed) > most for printed, most in allowed):
                    self._page.carry(before)
                    break

    def _miss(self, printed: PrintedSum) -> float:
        """As a share of what is allowed."""
        with suppress(ValueError, ArithmeticError):
            wanted, slack = self._aim(printed)
            return abs(value_of(printed.formula, self._page.keyed_in) - wanted) / slack
        return 0
