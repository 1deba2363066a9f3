"""Stresses are worked in N and mm (or in inches), whatever the problem's units are."""

from typing import Any

from tutor.model.problem import Problem
from tutor.model.units import STRESS
from tutor.steps.sections.millimetres import Page
from tutor.working.recorder import Working
from tutor.working.views import InUnits


def customary_page(problem: Problem[Any], work: Working, needs_symbols: bool = False) -> Page:
    """`needs_symbols` says that a key which was left out will stand as a symbol. Symbols carry no units."""
    units = problem.units.customary(STRESS)
    if units != problem.units and not problem.symbols and not needs_symbols:
        work = InUnits(work, units)
    if work.units == units:
        for step in work.steps:  # The question has already given each value in these units.
            step.blocks.clear()
    return Page(work, problem.units)
