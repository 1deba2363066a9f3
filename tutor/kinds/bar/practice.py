"""Fresh questions, and the usual slips."""

from collections.abc import Iterator
from dataclasses import replace

from tutor.algebra.exact import ZERO, total
from tutor.exercises.family import Data, Draw, family
from tutor.exercises.slip import Rework, Swap, overriding, slip, with_data
from tutor.working.solution import WorkedSolution
from tutor.working.terms import Value

_STEEL = {"E": "200 GPa", "alpha": "12e-6"}
_OTHER_METALS = ({"E": "100 GPa", "alpha": "18e-6"}, {"E": "70 GPa", "alpha": "23e-6"})


@family("finite-elements")
def stepped_bar(draw: Draw) -> Data:
    """A stepped bar, by finite elements."""
    count = draw.by_level(2, 2, 3)
    elements = [{"length": draw.number(200, 600, 100), "A": draw.number(200, 1000, 100)} for _ in range(count)]
    fixed = [1] if draw.level == 1 else [1, count + 1]
    loads = [{"point": 1000 * draw.force(), "at": node} for node in range(2, count + 2) if node not in fixed]
    return {
        "kind": "bar",
        "units": "N mm",
        "E": 200000,
        "elements": elements,
        "fixed": fixed,
        "loads": loads,
        "find": ["u_2", "stress_1", "R_1"],
    }


def _rod(draw: Draw) -> Data:
    return {"length": draw.number(300, 1200, 100), "section": {"shape": "circle", "d": draw.number(20, 50, 5)}}


@family("axial-bars")
def loaded_bar(draw: Draw) -> Data:
    """A bar of varying section under axial loads."""
    count = draw.by_level(2, 3, 3)
    fixed = [1, count + 1] if draw.level == 3 else [1]
    nodes = [node for node in range(2, count + 2) if node not in fixed]
    loads = [{"point": f"{draw.pick(1, 1, -1) * draw.force()} kN", "at": node} for node in nodes]
    find = ["stress_1", "u_2", "R_1"] if draw.level == 3 else ["elongation", "stress_1", "U"]
    bar = {"kind": "bar", "units": "N mm", "E": "200 GPa", "elements": [_rod(draw) for _ in range(count)]}
    return bar | {"fixed": fixed, "loads": loads, "find": find}


@family("axial-bars")
def composite_bar(draw: Draw) -> Data:
    """A rod inside a tube of another metal."""
    diameter = draw.number(20, 40, 5)
    tube = {"shape": "tube", "d": diameter + draw.pick(15, 20, 25), "inner": diameter + 5}
    elements = [
        {"section": {"shape": "circle", "d": diameter}, **_STEEL},
        {"section": tube, **draw.pick(*_OTHER_METALS)},
    ]
    bar: Data = {"kind": "bar", "units": "N mm", "parallel": True, "length": draw.number(400, 1200, 200)}
    if draw.level > 1:
        bar["temperature"] = draw.number(30, 90, 10)
    else:
        elements = [{key: value for key, value in element.items() if key != "alpha"} for element in elements]
    loads = draw.at_levels((1, 3), {"point": f"{draw.force()} kN", "at": 2})
    return bar | {"elements": elements, "fixed": [1], "loads": loads, "find": ["stress_1", "stress_2", "elongation"]}


@family("axial-bars")
def heated_bar(draw: Draw) -> Data:
    """A bar that is heated between supports."""
    elements = [_rod(draw) | _STEEL]
    if draw.level == 3:
        elements.append(_rod(draw) | draw.pick(*_OTHER_METALS))
    last = len(elements) + 1
    supports: Data = {"fixed": [1, last]}
    if draw.level > 1:
        supports = {"fixed": [1], "gap": {"at": last, "size": draw.pick(0.1, 0.2, 0.25)}}
    bar = {"kind": "bar", "units": "N mm", "elements": elements, "temperature": draw.number(40, 100, 10)}
    return bar | supports | {"find": ["stress_1", "R_1"]}


@slip("The gap has been left out. Only the expansion beyond the gap is prevented.")
def gap_ignored(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    if gap := solution.problem.subject.gap:
        yield with_data(solution, gap=replace(gap, size=ZERO))


@slip("The load has been shared by area alone. The bars have the same strain, so they share it in proportion to AE.")
def shared_by_area(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    bar = solution.problem.subject
    if bar.is_composite and not any(element.is_spring for element in bar.elements):
        yield with_data(solution, elements=tuple(replace(each, E=bar.elements[0].E) for each in bar.elements))


@slip("This is the stress EαΔT of a bar that is fully restrained. Here the other bar gives way too.")
def taken_as_fully_restrained(solution: WorkedSolution, value: Value) -> Iterator[Swap]:
    bar = solution.problem.subject
    for number, element in enumerate(bar.elements, start=1):
        if value.name == f"stress_{number}" and element.temperature != 0 and len(bar.elements) > 1:
            yield Swap(-element.E * element.alpha * element.temperature)


@slip("Each part has been given only the load at its own end. It carries every load between it and the free end.")
def own_load_only(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    bar = solution.problem.subject
    # Finite elements find no force until the end, so they leave no room for this slip.
    is_a_plain_chain = bar.is_in_series and bar.fixed == (1,) and not (bar.gap or bar.has_weight)
    if solution.method == "bar" and is_a_plain_chain and total(map(bar.load_at, bar.nodes[2:])) != 0:
        yield Rework(overrides={f"force_{n}": bar.load_at(n + 1) for n in bar.numbers}, at="force_1")


@slip("Only one spring has been put on the diagonal. There, add the stiffnesses of all the springs at that node.")
def diagonal_not_summed(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    bar = solution.problem.subject
    for node in bar.nodes:
        springs = [each.k for each in bar.elements if each.is_spring and node in (each.start, each.end)]
        if node not in bar.fixed and springs[1:]:
            yield from overriding(solution, f"K_{node}_{node}", springs[0])


SLIPS = (gap_ignored, shared_by_area, taken_as_fully_restrained, own_load_only, diagonal_not_summed)
