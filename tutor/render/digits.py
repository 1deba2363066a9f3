"""Giving each rounded number of a page the same figures, wherever it appears."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from tutor.notation.carrying import Carried, PrintedSum, share_a_value
from tutor.notation.markup import EQUALS, Digits, Markup, digits_in, row
from tutor.render.parts import Entry, Line, Part, Table, Text
from tutor.working.prose import Prose, prose, series


def with_figures_carried(steps: Sequence[Sequence[Part]]) -> list[list[Part]]:
    """The parts of each step."""
    page = _Page([part for parts in steps for part in parts])
    return [[each for part in parts for each in page.rewritten(part)] for parts in steps]


class _Page:
    def __init__(self, parts: Sequence[Part]) -> None:
        self.rounded = {id(part): [digits for digits in _numbers_in(part) if digits.unrounded] for part in parts}
        numbers = (digits for part in parts for digits in self.rounded[id(part)])
        self.carried = Carried(numbers, [each for part in parts for each in _sums_in(part)])
        self.to_come = list(parts)
        self.explained: set[Markup] = set()  # The longer forms that have been given.

    def rewritten(self, part: Part) -> list[Part]:
        """For each part in turn. A table may be followed by the figures that it lacks."""
        del self.to_come[0]
        carried = self.carried
        rounded = self.rounded[id(part)]
        longer: dict[Markup, Markup] = {}
        for entry in rounded:
            if entry.is_fixed and (form := carried.beyond_the_table(entry)):
                longer[form] = entry
        if any(carried.written(digits) != digits for digits in rounded):
            short = [result for _, result in _sums_in(part) if carried.stays_short(result) and self.is_used(result)]
            part = _rewritten(part, carried)
            if isinstance(part, Line) and short:
                carry = prose("carried forward as {}", carried.written(short[0]))
                part = replace(part, note=part.note + "; " + carry if part.note else carry)
            else:
                longer |= {carried.written(result): result for result in short}
        pairs = [prose("{} for {}", form, entry) for form, entry in longer.items() if form not in self.explained]
        self.explained.update(longer)
        if not pairs:
            return [part]
        return [part, Text("paragraph", prose("Later lines need more figures: {}.", series(pairs)))]

    def is_used(self, result: Markup) -> bool:
        """Whether a later part takes it up, and does not just repeat it as its own result."""
        later = (part for part in self.to_come if all(each.result != result for each in _sums_in(part)))
        return any(share_a_value(result, self.rounded[id(part)]) for part in later)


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
    forms = [carried.written(form) for form in line.forms]
    if line.sums and carried.stays_short(line.sums[0].result):
        forms[len(line.sums) :] = line.forms[len(line.sums) :]
    reason, note = _words(line.reason, carried), _words(line.note, carried)
    return replace(line, left=carried.written(line.left), forms=forms, reason=reason, note=note)


def _entry(entry: Entry, carried: Carried) -> Entry:
    if entry.sums and carried.stays_short(entry.sums[0].result):
        formula, result = entry.sums[0]
        return replace(entry, text=Prose((row(carried.written(formula), EQUALS, result),)))
    return replace(entry, text=_words(entry.text, carried))
