"""The table of the bars' forces and their products, with the sums."""

from collections.abc import Sequence
from typing import NamedTuple

from sympy import Expr

from tutor.algebra.exact import tidy
from tutor.model.structure import Member
from tutor.model.units import FORCE, LENGTH, RATIO, Dimension, Units
from tutor.notation.markup import Markup, Operator, row
from tutor.notation.names import maths
from tutor.notation.numbers import common_places
from tutor.working.detail import BRIEF, EXAM, FULL
from tutor.working.prose import prose
from tutor.working.recorder import Working
from tutor.working.records import Cell, Fixed, Table, TableRow
from tutor.working.terms import Number, Term

_CAPTION = "Member forces, tension positive"


class Column(NamedTuple):
    title: Markup
    entries: Sequence[Term]  # One for each bar.
    total: Term | None = None
    dimension: Dimension = RATIO


def sum_label(title: Markup) -> Markup:
    return row(Operator("Σ", spaced=False), title)


def times_force(dimension: Dimension) -> Dimension:
    """That of a sum which has still to be divided by AE."""
    return Dimension("product", dimension.force + 1, dimension.length)


def record_bar_table(work: Working, bars: Sequence[Member], columns: Sequence[Column]) -> None:
    """The brief table leaves out the bars that add nothing to any sum."""
    every_row = list(range(len(bars)))
    products = [column for column in columns if column.total is not None]
    counted = [n for n in every_row if any(column.entries[n].value != 0 for column in products)]
    if not counted or counted == every_row:
        _record_rows(work, bars, columns, every_row, _CAPTION)
        return
    with work.only(BRIEF):
        _record_rows(work, bars, columns, counted, f"{_CAPTION}. The other members add nothing")
    with work.only(EXAM, FULL):
        _record_rows(work, bars, columns, every_row, _CAPTION)


def _record_rows(
    work: Working, bars: Sequence[Member], columns: Sequence[Column], shown: list[int], caption: str
) -> None:
    """AE gets a column only if it differs from bar to bar."""
    lengths = Column(maths("L"), [Number(bar.length) for bar in bars], dimension=LENGTH)
    is_numeric = all(entry.value.is_number for column in (lengths, *columns[:1]) for entry in column.entries)
    written: list[list[Cell]] = [["Member", *(bars[n].name for n in shown), "Sum"]]
    written += [_cells(work.units, column, shown, is_numeric) for column in (lengths, *columns)]
    if len({bar.AE for bar in bars}) > 1:
        written.insert(2, _rigidities(work.units, [bars[n].AE for n in shown]))
    head, *body, sums = zip(*written, strict=True)
    rows = [TableRow(cells) for cells in body]
    if any(column.total is not None for column in columns):
        rows.append(TableRow(sums, "total"))
    uses = [name for column in columns for n in shown for name in column.entries[n].inputs]
    work.add(Table([head], rows, prose(caption)), uses)


def _rigidities(units: Units, values: list[Expr | None]) -> list[Cell]:
    title = "$AE$"
    if all(value is None or value.is_number for value in values):
        title += f" ({units.text(FORCE)})"
    return [title, *("rigid" if value is None else value for value in values), None]


def _cells(units: Units, column: Column, shown: list[int], in_decimals: bool) -> list[Cell]:
    """The title, the entries and the sum. Numbers have their unit in the title, and displacements are in mm."""
    terms = [column.entries[n] for n in shown]
    blanks: list[Cell] = [None]
    if column.total is not None:
        terms.append(column.total)
        blanks = []
    if not all(each.value.is_number for each in terms):
        return [column.title, *terms, *blanks]
    usual = Units(units.force, units.customary(column.dimension).length)
    if usual != units:
        scale = units.size(column.dimension) / usual.size(column.dimension)
        terms = [Number(tidy(each.value * scale), each.inputs) for each in terms]
    title = prose("{}", column.title)
    if unit := usual.text(column.dimension):
        title += f" ({unit})"
    places = common_places([each.value for each in terms])
    if in_decimals and places:
        return [title, *(Fixed(each, places) for each in terms), *blanks]
    return [title, *terms, *blanks]
