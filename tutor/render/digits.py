"""Giving each rounded number of a page the same figures, wherever it appears."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from tutor.notation.carrying import Carried, PrintedSum
from tutor.notation.markup import EQUALS, Digits, Markup, digits_in, row
from tutor.render.parts import Entry, Line, Part, Table, Text
from tutor.working.prose import Prose, prose, series


def carried_in(parts: Sequence[Part]) -> Carried:
    numbers = (digits for part in parts for digits in _numbers_in(part))
    return Carried(numbers, [each for part in parts for each in _sums_in(part)])


def with_figures_carried(parts: Sequence[Part], carried: Carried, explained: set[Markup]) -> list[Part]:
    """`explained` holds the longer forms of table entries that have been given already."""
    written: list[Part] = []
    for part in parts:
        numbers = [digits for digits in _numbers_in(part) if digits.unrounded]
        is_changed = any(carried.written(digits) != digits for digits in numbers)
        written.append(_rewritten(part, carried) if is_changed else part)
        entries: dict[Markup | None, Markup] = {
            carried.beyond_the_table(digits): digits for digits in numbers if digits.is_fixed
        }
        if isinstance(part, Table):
            entries |= {carried.written(r): r for _, r in _sums_in(part) if carried.stays_short(r)}
        new = {longer: entry for longer, entry in entries.items() if longer and longer not in explained}
        if new:
            explained.update(new)
            pairs = [prose("{} for {}", longer, entry) for longer, entry in new.items()]
            written.append(Text("paragraph", prose("Later lines need more figures: {}.", series(pairs))))
    return written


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


def _rewritten(part: Part, carried: Carried) -> Part:
    match part:
        case Text():
            return replace(part, text=_words(part.text, carried))
        case Line():
            return _line(part, carried)
        case Table():
            return replace(part, rows=[[_entry(entry, carried) for entry in entries] for entries in part.rows])
    return part


def _words(text: Prose, carried: Carried) -> Prose:
    return Prose(tuple(piece if isinstance(piece, str) else carried.written(piece) for piece in text.parts))


def _line(line: Line, carried: Carried) -> Line:
    note = _words(line.note, carried)
    forms = [carried.written(form) for form in line.forms]
    if line.sums and carried.stays_short(line.sums[0].result):
        forms[len(line.sums) :] = line.forms[len(line.sums) :]
        carry = prose("carried forward as {}", carried.written(line.sums[0].result))
        note = note + "; " + carry if note else carry
    return replace(line, left=carried.written(line.left), forms=forms, reason=_words(line.reason, carried), note=note)


def _entry(entry: Entry, carried: Carried) -> Entry:
    if entry.sums and carried.stays_short(entry.sums[0].result):
        formula, result = entry.sums[0]
        return replace(entry, text=Prose((row(carried.written(formula), EQUALS, result),)))
    return replace(entry, text=_words(entry.text, carried))
