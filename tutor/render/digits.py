"""Giving each rounded number of a page the same digits, wherever it appears."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import TypeVar

from tutor.notation.carrying import Carried, PrintedSum
from tutor.notation.markup import Digits, Markup, digits_in
from tutor.render.parts import Entry, Line, Part, Table, Text
from tutor.working.prose import Prose, prose, series

_Part = TypeVar("_Part", bound=Part)


class PageDigits:
    def __init__(self, parts: Sequence[Part]) -> None:
        self._rounded = {id(part): [digits for digits in _numbers_in(part) if digits.unrounded] for part in parts}
        numbers = (digits for part in parts for digits in self._rounded[id(part)])
        self._carried = Carried(numbers, [each for part in parts for each in _sums_in(part)])
        self._explained: set[Digits] = set()

    def in_working(self, part: Part) -> list[Part]:
        """The part as it is printed; and after a table, any figures that it lacks."""
        carried = self._carried
        rounded = self._rounded[id(part)]
        if isinstance(part, Line) and part.sums and rounded:
            last = part.sums[-1]
            ending = [carried.as_given_by(last, form) for form in part.forms[part.forms.index(last.formula) + 1 :]]
            part = _changed(replace(part, forms=part.forms[: -len(ending)]), carried.written)
            part = replace(part, forms=[*part.forms, *ending])
        elif any(carried.written(digits) != digits for digits in rounded):
            part = _changed(part, carried.written)
        pairs = []
        for entry in rounded:
            if entry.is_fixed and (longer := carried.beyond_the_table(entry)) and longer not in self._explained:
                self._explained.add(longer)
                pairs.append(prose("{} is {}", entry, longer))
        return [part, Text("paragraph", prose("Before rounding, {}.", series(pairs)))] if pairs else [part]

    def in_answer(self, answer: _Part) -> _Part:
        return _changed(answer, self._carried.as_an_answer)

    def differ_from(self, answers: Sequence[Part]) -> bool:
        """Whether the working ends on another last digit than one of these."""
        return any(self._carried.has_drifted(digits) for answer in answers for digits in _numbers_in(answer))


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


def _changed(part: _Part, change: Callable[[Markup], Markup]) -> _Part:
    def words(text: Prose) -> Prose:
        return Prose(tuple(piece if isinstance(piece, str) else change(piece) for piece in text.parts))

    if isinstance(part, Text):
        return replace(part, text=words(part.text))
    if isinstance(part, Line):
        left, *forms = map(change, (part.left, *part.forms))
        return replace(part, left=left, forms=forms, reason=words(part.reason), note=words(part.note))
    if isinstance(part, Table):
        return replace(part, rows=[[replace(entry, text=words(entry.text)) for entry in row] for row in part.rows])
    return part
