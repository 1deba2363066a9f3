"""A cable under point loads, distributed loads or its own weight.

    H × dip = V_A x − (the moment of the loads to the left)        T = √(H² + V²)

A cable takes no moment, and its horizontal tension H is the same all along it. x runs across from A, and dips down from
A. Loads are positive downward, and reactions upward.

1. Find H and the reactions from the one fact that fixes the shape (horizontal_pull.py). Under its own weight the cable
   is a catenary instead (catenary.py).
2. Find the dips, tensions and length that are asked (tensions.py, loaded_cable.py).
3. If the temperature changes, find the change of dip and of H (temperature.py).

The books take a parabola's length as L + 8d²/3L. Whatever rests on that is worked their way first, and the answer
gives the exact value as well.
"""

from dataclasses import replace
from functools import partial

from sympy import Expr

from tutor.kinds.cable.check import hang
from tutor.kinds.cable.horizontal_pull import LEFT, RIGHT
from tutor.kinds.cable.loaded_cable import LoadedCable
from tutor.kinds.cable.model import Cable, Setting
from tutor.kinds.cable.quantities import QUANTITIES
from tutor.kinds.cable.question import points_of
from tutor.kinds.cable.shape import check_given_fact, record_hanging
from tutor.kinds.cable.temperature import CHANGES, ESTIMATES, EXPANSION, record_change
from tutor.kinds.cable.tensions import CABLE_LENGTH, GREATEST_DIP, GREATEST_TENSION, PULL, TENSION, Tensions
from tutor.model.loads import SpreadLoad
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.units import FORCE, LENGTH
from tutor.steps.extremes import extremes_of
from tutor.steps.span_points import Points, answer_on_span
from tutor.working.detail import EXAM, FULL
from tutor.working.recorder import Working
from tutor.working.terms import Value, given, sqrt
from tutor.working.views import Primed

_LEAST_TENSION = extremes_of(TENSION, "min")[0]
_EXTREME_WORDS = {("T", "max"): "maximum tension", ("T", "min"): "minimum tension"}


def _usual_quantities(problem: Problem[Cable], hanging: Tensions) -> list[Quantity]:
    """With symbols, only those that have a short formula."""
    cable = problem.subject
    numeric = not problem.symbols
    found = [PULL, LEFT, RIGHT]
    if problem.ordering.known_sign(hanging.vertical["A"].value - hanging.vertical["B"].value) is None:
        return [*found, Quantity("T_A", FORCE), Quantity("T_B", FORCE)]
    found.append(GREATEST_TENSION)
    if numeric or cable.is_level_parabola:
        found.append(_LEAST_TENSION)
    greatest_dip_is_given = cable.setting.kind == "dip" and cable.setting.at is None
    if numeric and not greatest_dip_is_given:
        found.append(GREATEST_DIP)
    tapered = any(isinstance(load, SpreadLoad) and load.first != load.last for load in cable.loads)
    if cable.setting.kind != "length" and (numeric or not tapered):
        found.append(CABLE_LENGTH)
    return found + hanging.fittings() + _usual_changes(cable, numeric)


def _usual_changes(cable: Cable, numeric: bool) -> list[Quantity]:
    if cable.temperature == 0:
        return []
    if numeric:
        return CHANGES
    return ESTIMATES if cable.is_level_parabola else [EXPANSION]


def _turn_of(quantity: Quantity) -> int:
    """Dips come first, then tensions, what follows from them, the length, and last any change."""
    name = (quantity.of or quantity).name
    if "_change" in name:
        return 5
    if name.startswith("length"):
        return 4
    if name.startswith(("area", "T_anchor", "tower")):
        return 3
    if name == "dip":
        return 0
    return 2 if quantity.of else 1


def _record_values(hanging: Tensions, cable: Cable, asked: list[Quantity]) -> dict[Quantity, Value]:
    has_segments = any((quantity.of or quantity).name == "T" and quantity != GREATEST_TENSION for quantity in asked)
    values = {}
    for quantity in sorted(asked, key=_turn_of):
        if has_segments and isinstance(hanging, LoadedCable) and (quantity.of or quantity).name == "T":
            hanging.record_segments()
        if "_change" in quantity.name:
            values[quantity] = record_change(hanging, cable, quantity)
        else:
            values[quantity] = hanging.value_of(quantity)
    check_given_fact(hanging, cable)
    return values


def _needs_series_for_dip(problem: Problem[Cable]) -> bool:
    """With the length of a level parabola given, the books find its dip from the series."""
    cable = problem.subject
    asks_length = any(name.startswith("length") for name in problem.asked)
    return cable.setting.kind == "length" and cable.is_level_parabola and cable.temperature == 0 and not asks_length


def _record_by_series(problem: Problem[Cable], work: Working, points: Points) -> dict[Quantity, Value]:
    cable = problem.subject
    s, L = given(s=cable.setting.value, L=cable.span)
    work.step("The textbook method", "For a shallow parabola, $s = L + 8d²/(3L)$.")
    dip = work.let("dip_by_series", sqrt(3 * L * (s - L) / 8), LENGTH, label="d")
    shallow = replace(cable, setting=Setting("dip", dip.value))
    hanging = record_hanging(work.case("series"), shallow, points)
    values = _record_values(hanging, shallow, list(problem.find) or _usual_quantities(problem, hanging))
    for quantity, value in values.items():
        work.confirm(value, partial(_measured, shallow, quantity))
    with work.only(EXAM):
        work.say("The series is approximate. The exact values, marked with a prime, come from the true length.")
    return values


def _measured(cable: Cable, quantity: Quantity) -> Expr:
    return hang(cable).measure(quantity)


def solve(problem: Problem[Cable], work: Working) -> None:
    cable = problem.subject
    points = points_of(problem)
    by_series: dict[Quantity, Value] = {}
    if _needs_series_for_dip(problem):
        by_series = _record_by_series(problem, work, points)
        with work.only(FULL):
            work.step("The exact solution", "The series is approximate. A prime marks the exact values.")
            hanging = record_hanging(Primed(work), cable, points, has_figure=False)
            asked = list(by_series)
            values = _record_values(hanging, cable, asked)
    else:
        hanging = record_hanging(work, cable, points)
        asked = list(problem.find) or _usual_quantities(problem, hanging)
        values = _record_values(hanging, cable, asked)
    for quantity in asked:
        value = values[quantity]
        textbook = by_series.get(quantity) or work.get(f"{quantity.key}_approx")
        if quantity in by_series and textbook and textbook.value == value.value:
            value, textbook = textbook, None
        answer_on_span(work, quantity, value, QUANTITIES, points, _EXTREME_WORDS)
        if textbook and Quantity(f"{quantity.name}_approx", quantity.dimension) not in asked:
            work.also_answer(textbook)
    if isinstance(hanging, LoadedCable):
        work.follow_up(hanging.record_chain)
