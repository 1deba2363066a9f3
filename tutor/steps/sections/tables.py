"""Heads and entries for the tables of a section's parts."""

from collections.abc import Sequence

from tutor.model.units import Dimension
from tutor.working.recorder import Working
from tutor.working.records import Cell, Fixed, Worked
from tutor.working.terms import Term, Value, as_a_decimal, named
from tutor.working.writing import Stage, write

_MILLIONS = 6


def head(work: Working, title: str, dimension: Dimension, entries: Sequence[Term]) -> str:
    """Symbols carry their own units."""
    if all(entry.value.is_number for entry in entries):
        return f"{title} ({work.units.text(dimension)})"
    return title


def in_one_style(entries: Sequence[Term]) -> list[Cell]:
    """Whole numbers keep all their digits, so that 360000 is not written as a power beside 24000."""
    if all(entry.value.is_Integer for entry in entries):
        return [Fixed(entry, 0) for entry in entries]
    return list(entries)


class Scale:
    """Large moments of inertia are all written in millions, so that they can be added by eye."""

    def __init__(self, entries: Sequence[Term]) -> None:
        values = [entry.value for entry in entries]
        self.is_needed = all(value.is_number for value in values) and max(map(abs, values)) >= 10**_MILLIONS

    def value(self, label: str, formula: Term) -> Value:
        value = named(label, formula)
        return as_a_decimal(value, _MILLIONS) if self.is_needed and value.value != 0 else value

    def total(self, formula: Term) -> Cell:
        return write(self.value("", formula), Stage.NUMBERS)

    def worked(self, formula: Term) -> Cell:
        return Worked(formula, self.value("", formula))
