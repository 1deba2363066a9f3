"""A section that was typed in millimetres is worked in N and mm, whatever the problem's units are."""

from collections.abc import Collection
from dataclasses import dataclass
from typing import Any

from sympy import Expr

from tutor.algebra.exact import tidy
from tutor.model.problem import Problem, with_values
from tutor.model.sections import Section
from tutor.model.units import LENGTH, Dimension, Units
from tutor.notation.amounts import amount, customary
from tutor.working.recorder import Working
from tutor.working.terms import Number, Operand, Value, named, term
from tutor.working.views import InUnits

_N_MM = Units("N", "mm")
_UNGIVEN = ("E", "fy")  # Symbols that stand for what the file leaves out.


@dataclass(frozen=True)
class Page:
    """Where the lines go, and the data in its units."""

    work: Working
    given_in: Units

    @property
    def is_in_millimetres(self) -> bool:
        return self.work.units == _N_MM

    def value(self, value: Expr, dimension: Dimension) -> Expr:
        return tidy(value * self.given_in.size(dimension) / self.work.units.size(dimension))

    def restated(self, letter: str, load: Operand, dimension: Dimension, reason: str = "") -> Value:
        """A load in the page's units. It has a line if they differ from the question's, or if there is a reason."""
        load = term(load)
        converted = self.value(load.value, dimension)
        if load.value.is_number and customary(load.value, dimension, self.given_in)[0] != converted:
            typed = Value(amount(load.value, dimension, self.given_in), converted, sources=load.inputs)
            self.work.show(letter, typed, dimension, reason)
        elif reason:
            self.work.show(letter, Number(converted, load.inputs), dimension, reason)
        return named(letter, Number(converted, load.inputs))

    def section(self, section: Section) -> Section:
        converted: Section = with_values(section, lambda length: self.value(length, LENGTH))
        return converted


def has_only_numbers(problem: Problem[Any]) -> bool:
    """Of a structure, whose stresses do not depend on the rigidities and strengths that it leaves out."""
    return all(each.name in (*_UNGIVEN, "EI", "AE", "Mp") for each in problem.symbols)


def page_for(
    problem: Problem[Any],
    work: Working,
    needs_symbols: bool = False,
    always: bool = False,
    unused: Collection[str] = _UNGIVEN,
) -> Page:
    """`needs_symbols` says that the working will use E or f_y although it has no value. Symbols carry no units.

    With `always`, sizes that were typed in metres are worked in millimetres too. Symbols that are `unused` do not
    prevent it.
    """
    typed_in_mm = any("mm" in each.unit and each.dimension.force == 0 for each in problem.conversions)
    is_metric = problem.units in (Units("kN", "m"), Units("N", "m"), Units("kN", "mm"))
    is_fine = (typed_in_mm and problem.units.length != "mm") or (always and is_metric)
    is_numeric = not needs_symbols and all(each.name in unused for each in problem.symbols)
    return page_in(_N_MM, problem, work, converts=is_fine and is_numeric)


def page_in(units: Units, problem: Problem[Any], work: Working, converts: bool) -> Page:
    """Unless it `converts`, the page stays in the problem's own units."""
    if converts:
        work = InUnits(work, units)
    if work.units == units:
        for step in work.steps:  # The question has already given each value in these units.
            step.blocks.clear()
    return Page(work, problem.units)
