"""Fitting wide tables to a page."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import pairwise

from tutor.render.parts import Entry, Table
from tutor.working.prose import Prose

_PRINTED_WIDTH = 94  # Characters of a table that fit across A4.


def column_widths(table: Table, width_of: Callable[[Entry], int]) -> list[int]:
    return [max(map(width_of, column)) for column in zip(*table.head, *table.rows, strict=True)]


def is_numeric(table: Table) -> list[bool]:
    """For each column, whether it is set to the right."""
    return [any(entry.numeric for entry in column) for column in zip(*table.rows, strict=True)]


def split_to_fit(table: Table, widths: Sequence[int], room: int) -> list[Table]:
    """Several tables that each repeat the first column, cut between groups of columns where possible."""
    pages: list[list[int]] = [[0]]
    for run in _kept_together(table, widths, room):
        if len(pages[-1]) > 1 and sum(widths[column] for column in pages[-1] + run) > room:
            pages.append([0])
        pages[-1] += run
    first, *others = (_only(table, columns) for columns in pages)
    return [first, *(replace(other, caption=Prose(("Continued",))) for other in others)]


def _kept_together(table: Table, widths: Sequence[int], room: int) -> list[list[int]]:
    """Each group of columns; or its columns one by one, if it is too wide for a page."""
    starts = [index for index, entry in enumerate(table.head[0]) if entry.starts_group] or range(1, len(widths))
    runs = []
    for start, end in pairwise([*starts, len(widths)]):
        group = list(range(start, end))
        if widths[0] + sum(widths[start:end]) <= room:
            runs.append(group)
        else:
            runs += [[column] for column in group]
    return runs


def _only(table: Table, columns: list[int]) -> Table:
    head = [[line[column] for column in columns] for line in table.head]
    rows = [[line[column] for column in columns] for line in table.rows]
    return replace(table, head=head, rows=rows)


def printed_pages(table: Table) -> list[Table]:
    """Split to fit A4. A stacked fraction is narrower than its text, so a long entry counts as less."""
    widths = column_widths(table, lambda entry: min(len(str(entry.text)), 24))
    return split_to_fit(table, [width + 2 for width in widths], _PRINTED_WIDTH)
