"""Giving each rounded number of a page the same digits, wherever it appears."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from decimal import Decimal
from functools import partial
from typing import TypeVar

from tutor.notation.carrying import Carried
from tutor.notation.markup import Digits, Markup, digits_in, with_digits_changed
from tutor.notation.numbers import to_figures
from tutor.notation.printed_sums import PrintedSum, key_of, long_decimals
from tutor.render.parts import Entry, Line, Part, Table, Text
from tutor.working.prose import Prose, prose, series

_Part = TypeVar("_Part", bound=Part)


class PageDigits:
    def __init__(self, parts: Sequence[Part], answers: Sequence[Part]) -> None:
        boxed = [digits for answer in answers for digits in _numbers_in(answer)]
        results = [digits for part in parts for each in _sums_in(part) for digits in digits_in(each.result)]
        numbers = {id(part): list(_numbers_in(part)) for part in parts}
        self._long = long_decimals([digits for each in numbers.values() for digits in each] + boxed, results + boxed)
        self._parts = {id(part): self._with_long_decimals_rounded(part) for part in parts}
        self._rounded = {
            name: [digits for digits in map(self._as_rounded, each) if digits.unrounded]
            for name, each in numbers.items()
        }
        self._carried = Carried(
            (digits for each in self._rounded.values() for digits in each),
            [each for part in parts for each in _sums_in(self._parts[id(part)])],
            map(self._as_rounded, boxed),
        )
        self._explained: set[Digits] = set()
        self._apart: dict[Markup, PrintedSum] = {}  # By their symbols, the lines whose result has digits of its own.

    def _as_rounded(self, digits: Digits) -> Digits:
        if not self._long or digits.unrounded or key_of(digits) not in self._long:
            return digits
        return to_figures(replace(digits, unrounded=Decimal(digits.text)), self._long[key_of(digits)])

    def _with_long_decimals_rounded(self, part: _Part) -> _Part:
        if not self._long:
            return part
        return _changed(part, lambda markup: with_digits_changed(markup, self._as_rounded), with_sums=True)

    def in_working(self, part: Part) -> list[Part]:
        """The part as it is printed; and after a table, any figures that it lacks."""
        carried = self._carried
        rounded = self._rounded[id(part)]
        part = self._parts[id(part)]
        if isinstance(part, Line) and part.sums and rounded:
            last = part.sums[-1]
            ending = [carried.as_given_by(last, form) for form in part.forms[part.forms.index(last.formula) + 1 :]]
            if carried.is_apart(last):
                self._apart[part.left] = last
            part = _changed(replace(part, forms=part.forms[: -len(ending)]), carried.written)
            part = replace(part, forms=[*part.forms, *ending])
        elif isinstance(part, Line) and part.forms and part.forms[0] in self._apart:
            part = _changed(part, partial(carried.as_given_by, self._apart[part.forms[0]]))
        elif any(carried.written(digits) != digits for digits in rounded):
            part = _changed(part, carried.written)
        pairs = []
        for entry in rounded:
            if entry.is_fixed and (longer := carried.beyond_the_table(entry)) and longer not in self._explained:
                self._explained.add(longer)
                pairs.append(prose("{} is {}", entry, longer))
        return [part, Text("paragraph", prose("Before rounding, {}.", series(pairs)))] if pairs else [part]

    def in_answer(self, answer: _Part) -> _Part:
        return _changed(self._with_long_decimals_rounded(answer), self._carried.as_an_answer)

    def differ_from(self, answers: Sequence[Part]) -> bool:
        """Whether the working ends on another last digit than one of these."""
        numbers = (self._as_rounded(digits) for answer in answers for digits in _numbers_in(answer))
        return any(map(self._carried.has_drifted, numbers))


def _entries_of(table: Table) -> Iterator[Entry]:
    return (entry for entries in table.rows for entry in entries)


def _sums_in(part: Part) -> Sequence[PrintedSum]:
    if isinstance(part, Table):
        return [each for entry in _entries_of(part) for each in entry.sums]
    return part.sums if isinstance(part, Line) else ()


def _numbers_in(part: Part) -> Iterator[Digits]:
    pieces: list[str | Markup] = []
    match part:
        case Text():
            pieces += part.text.parts
        case Line():
            pieces += [part.left, *part.forms, *part.reason.parts, *part.note.parts]
        case Table():
            pieces += [piece for entry in _entries_of(part) for piece in entry.text.parts]
    return (digits for piece in pieces if not isinstance(piece, str) for digits in digits_in(piece))


def _changed(part: _Part, change: Callable[[Markup], Markup], with_sums: bool = False) -> _Part:
    def words(text: Prose) -> Prose:
        return Prose(tuple(piece if isinstance(piece, str) else change(piece) for piece in text.parts))

    def sums(old: Sequence[PrintedSum]) -> list[PrintedSum]:
        return [PrintedSum(*map(change, each)) for each in old] if with_sums else list(old)

    if isinstance(part, Text):
        return replace(part, text=words(part.text))
    if isinstance(part, Line):
        left, *forms = map(change, (part.left, *part.forms))
        return replace(
            part, left=left, forms=forms, reason=words(part.reason), note=words(part.note), sums=sums(part.sums)
        )
    if isinstance(part, Table):
        rows = [[replace(entry, text=words(entry.text), sums=sums(entry.sums)) for entry in row] for row in part.rows]
        return replace(part, rows=rows)
    return part
