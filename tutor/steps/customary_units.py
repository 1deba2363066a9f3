"""Stresses are worked in N and mm (or in inches), whatever the problem's units are."""

from typing import Any

from tutor.model.problem import Problem
from tutor.model.units import STRESS
from tutor.steps.sections.millimetres import Page, page_in
from tutor.working.recorder import Working


def customary_page(problem: Problem[Any], work: Working, needs_symbols: bool = False) -> Page:
    """`needs_symbols` says that a key which was left out will stand as a symbol. Symbols carry no units."""
    units = problem.units.customary(STRESS)
    is_numeric = not problem.symbols and not needs_symbols
    return page_in(units, problem, work, converts=units != problem.units and is_numeric)
