"""The table of the bars' forces and their products, with the sums."""

from collections.abc import Sequence
from typing import NamedTuple

from tutor.model.structure import Member
from tutor.notation.markup import Markup, Operator, row
from tutor.working.recorder import Working
from tutor.working.records import Cell, TableRow
from tutor.working.terms import Term


class Column(NamedTuple):
    title: Markup
    entries: Sequence[Term]  # One for each bar.
    total: Term | None = None


def sum_label(title: Markup) -> Markup:
    return row(Operator("Σ", spaced=False), title)


def record_bar_table(work: Working, bars: Sequence[Member], columns: Sequence[Column]) -> None:
    """AE gets a column only if it differs from bar to bar."""
    varies = len({bar.AE for bar in bars}) > 1
    head: list[Cell] = ["Member", "$L$", "$AE$"] if varies else ["Member", "$L$"]
    rows = []
    for index, bar in enumerate(bars):
        cells: list[Cell] = [bar.name, bar.length]
        if varies:
            cells.append("rigid" if bar.AE is None else bar.AE)
        rows.append(TableRow([*cells, *(column.entries[index] for column in columns)]))
    if any(column.total is not None for column in columns):
        blanks = [None for _ in head[1:]]
        rows.append(TableRow(["Sum", *blanks, *(column.total for column in columns)], "total"))
    work.table([*head, *(column.title for column in columns)], rows, "Forces in the bars, tension positive")
