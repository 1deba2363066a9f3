"""An axially loaded bar, by equilibrium and the change of length of each part.

Loads, displacements and reactions are positive from node 1 onward. Tension is positive.

1. With a gap, first take the stop away, to see whether the bar reaches it.
2. Find the forces: series.py for parts in line, and composite.py for bars side by side.
3. The stresses, displacements and reactions follow from the forces.
"""

from collections.abc import Collection
from itertools import pairwise

from tutor.kinds.bar.composite import CompositeBar
from tutor.kinds.bar.data import BarData, decimal_if_numeric, on_the_page
from tutor.kinds.bar.model import Bar
from tutor.kinds.bar.names import Names
from tutor.kinds.bar.quantities import QUANTITIES, answer, bar_quantity, wanted
from tutor.kinds.bar.series import AxialBar
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.units import DEFLECTION
from tutor.working.detail import EXAM, FULL
from tutor.working.naming import GROWTH, TENSION
from tutor.working.recorder import Working
from tutor.working.terms import Value, add_up

_BY_FORCES_ALONE = {"stress", "force", "R", "max", "min"}


def objection(problem: Problem[Bar]) -> str | None:
    bar = problem.subject
    if bar.is_in_series or (bar.is_composite and not any(element.is_spring for element in bar.elements)):
        return None
    return "it is for parts that are all in line, or bars that are all side by side"


def solve(problem: Problem[Bar], work: Working) -> None:
    asked = wanted(problem)
    names = Names(problem.subject, for_finite_elements=False)
    bar, page = on_the_page(problem, work, _unused_symbols(problem.subject, asked))
    has_lengths = page.units == problem.units or not problem.symbols  # A symbol cannot change its units.
    data = BarData(bar, page, names)
    _record_data(data, has_lengths)
    closes = bar.gap is not None and _closes(data)
    if closes:
        _record_without_the_stop(data)
        data = BarData(bar.against_the_stop(), page, names)
    method = _method_for(data, page)
    method.record_forces()
    with page.if_needed():
        _record_stresses(data)
    if has_lengths:
        with page.if_needed():
            method.record_displacements()
            _record_changes(data, asked)
        with page.only(FULL) if problem.find else page.only(EXAM, FULL):
            _record_check(data)
    if bar.gap and not closes:
        data.record_open_gap()
    with page.if_needed():
        method.record_reactions()
    data.record_totals(asked)
    answer(problem, work, names)


def _unused_symbols(bar: Bar, asked: Collection[Quantity]) -> set[str]:
    """Those of E and L that the working can do without, if the file leaves them out."""
    if bar.gap or bar.moved or any(quantity.name not in _BY_FORCES_ALONE for quantity in asked):
        return set()
    unused = set()
    if not (bar.is_heated or bar.is_composite) and len({element.E for element in bar.elements}) == 1:
        unused.add("E")
    if len(bar.fixed) == 1 and not bar.has_weight and len({element.length for element in bar.elements}) == 1:
        unused.add("L")
    return unused


def _method_for(data: BarData, work: Working, prime: str = "") -> AxialBar | CompositeBar:
    return CompositeBar(data, work, prime) if data.bar.is_composite else AxialBar(data, work, prime)


def _record_data(data: BarData, has_lengths: bool) -> None:
    work = data.work
    with work.if_needed():
        data.record_areas()
    with work.if_needed():
        work.step("Self-weight")
        for number, element in enumerate(data.bar.elements, start=1):
            if element.unit_weight != 0:
                data.record_weight(number)
        if data.bar.has_weight:
            work.say(
                "Under its own weight the force in a part varies. Its mean value, at the middle, gives $δ$ exactly."
            )
    with work.if_needed():
        work.step("Free thermal expansion")
        for number, element in enumerate(data.bar.elements, start=1):
            if element.temperature != 0 and has_lengths:
                formula = data.size("α", number) * data.size("L", number) * data.size("ΔT", number)
                reason = f"Free expansion of {data.names.part(number)}"
                work.let(f"expansion_{number}", formula, DEFLECTION, label=f"δ_{{T{number}}}", reason=reason)


def _reach(data: BarData, work: Working) -> Value:
    """The displacement of the gap's node, with the stop taken away."""
    assert data.bar.gap is not None
    method = _method_for(data, work, "′")
    method.record_forces()
    with work.if_needed():
        method.record_displacements()
    return work[bar_quantity("u", data.bar.gap.node)]


def _closes(data: BarData) -> bool:
    """It is worked on a spare page first, as the working of a bar that falls short needs no second part."""
    assert data.bar.gap is not None
    spare = Working(data.work.units, data.work.ordering)
    reach = data.bar.towards_the_stop * _reach(data, spare).value
    return data.work.ordering.less(data.bar.gap.size, reach)


def _record_without_the_stop(data: BarData) -> None:
    bar, work = data.bar, data.work
    assert bar.gap is not None
    work.step("Does the gap close?", "First take the stop away.")
    if bar.is_in_series and len(bar.fixed) == 1 and not (bar.loads or bar.moved or bar.has_weight):
        numbers = range(*sorted((bar.fixed[0], bar.gap.node)))
        expansions = [work[f"expansion_{number}"] for number in numbers if f"expansion_{number}" in work]
        reach = expansions[0]
        if len(expansions) > 1:
            reach = work.let("expansion", add_up(expansions), DEFLECTION, label="δ_T", reason="Total free expansion")
    else:
        reach = _reach(data, work.case("free"))
    data.record_gap_test(reach, closes=True)


def _record_stresses(data: BarData) -> None:
    work = data.work
    work.step("Stresses")
    for number, element in enumerate(data.bar.elements, start=1):
        if not element.is_spring and (stress := bar_quantity("stress", number)) not in work:
            reason = "At the middle" if element.unit_weight != 0 else ""
            work.let(
                stress, data.force(number) / data.size("A", number), label=f"σ_{number}", reason=reason, sense=TENSION
            )


def _record_changes(data: BarData, asked: Collection[Quantity]) -> None:
    work = data.work
    changes = [decimal_if_numeric(work[bar_quantity("delta", number)]) for number in data.bar.numbers]
    for quantity in asked:
        if quantity.name == "elongation":
            QUANTITIES.let(
                work, "elongation", changes[0] if data.bar.is_composite else add_up(changes), "In all", GROWTH
            )
        elif quantity.name == "strain":
            number = int(str(quantity.index))
            formula = changes[number - 1] / data.size("L", number)
            if not data.bar.is_heated:
                formula = work[bar_quantity("stress", number)] / data.size("E", number)
            work.let(quantity, formula, label=f"ε_{number}")


def _record_check(data: BarData) -> None:
    bar = data.bar
    for start, end in pairwise(bar.fixed):
        if end > start + 1:
            changes = add_up(decimal_if_numeric(data.work[bar_quantity("delta", n)]) for n in range(start, end))
            label = "Σδ" if len(bar.fixed) == 2 else f"u_{data.names.mark(end)} − u_{data.names.mark(start)}"
            data.work.show(label, changes, DEFLECTION, reason="Check")
