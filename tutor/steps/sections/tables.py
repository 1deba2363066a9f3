"""Heads and entries for the tables of a section's parts."""

from collections.abc import Sequence

from tutor.model.units import Dimension
from tutor.working.recorder import Working
from tutor.working.records import Cell, Worked
from tutor.working.terms import Term, Value, as_a_decimal, named
from tutor.working.writing import Stage, write

_MILLIONS = 6


def head(work: Working, title: str, dimension: Dimension, entries: Sequence[Term]) -> str:
    """Symbols carry their own units."""
    if all(entry.value.is_number for entry in entries):
        return f"{title} ({work.units.text(dimension)})"
    return title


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
