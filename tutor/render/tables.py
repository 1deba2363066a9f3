"""Fitting wide tables to a page."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from tutor.render.document import Entry, Table
from tutor.working.prose import Prose

_PRINTED_WIDTH = 94  # Characters of a table that fit across A4.


def column_widths(table: Table, width_of: Callable[[Entry], int]) -> list[int]:
    return [max(map(width_of, column)) for column in zip(*table.head, *table.rows, strict=True)]


def is_numeric(table: Table) -> list[bool]:
    """For each column, whether it is set to the right."""
    return [any(entry.numeric for entry in column) for column in zip(*table.rows, strict=True)]


def split_to_fit(table: Table, widths: Sequence[int], room: int) -> list[Table]:
    """Several tables that each repeat the first column, cut between groups of columns where possible."""
    starts = [index for index, entry in enumerate(table.head[0]) if entry.starts_group] or range(1, len(widths))
    groups = [list(range(start, end)) for start, end in zip(starts, [*starts[1:], len(widths)], strict=True)]
    runs = []  # Of columns that stay together.
    for group in groups:
        if sum(widths[column] for column in [0, *group]) <= room:
            runs.append(group)
        else:
            runs += [[column] for column in group]
    pages: list[list[int]] = [[0]]
    for run in runs:
        if len(pages[-1]) > 1 and sum(widths[column] for column in pages[-1] + run) > room:
            pages.append([0])
        pages[-1] += run
    return [
        replace(
            table,
            head=[[line[column] for column in page] for line in table.head],
            rows=[[line[column] for column in page] for line in table.rows],
            caption=table.caption if page is pages[0] else Prose(("Continued",)),
        )
        for page in pages
    ]


def printed_pages(table: Table) -> list[Table]:
    """Split to fit A4. A stacked fraction is narrower than its text, so a long entry counts as less."""
    widths = column_widths(table, lambda entry: min(len(str(entry.text)), 24))
    return split_to_fit(table, [width + 2 for width in widths], _PRINTED_WIDTH)
