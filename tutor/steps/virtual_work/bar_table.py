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
    head: list[Cell] = ["Member", "$L$", *["$AE$"] * varies]
    rows = []
    for index, bar in enumerate(bars):
        rigidity: list[Cell] = ["rigid" if bar.AE is None else bar.AE] * varies
        rows.append(TableRow([bar.name, bar.length, *rigidity, *(column.entries[index] for column in columns)]))
    if any(column.total is not None for column in columns):
        rows.append(TableRow(["Sum", *[None] * (len(head) - 1), *(column.total for column in columns)], "total"))
    work.table([*head, *(column.title for column in columns)], rows, "Forces in the bars, tension positive")
