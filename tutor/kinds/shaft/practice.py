"""Fresh questions, and the usual slips."""

from collections.abc import Iterator
from dataclasses import replace

from tutor.exercises.family import Data, Draw, family
from tutor.exercises.slip import Rework, Swap, slip, with_data
from tutor.working.solution import WorkedSolution
from tutor.working.terms import Value


@family("torsion")
def shaft_in_torsion(draw: Draw) -> Data:
    """A shaft in torsion."""
    d, length = draw.number(60, 120, 10), draw.number(2, 4)
    solid = {"shape": "circle", "d": f"{d} mm"}
    data: Data = {"kind": "shaft", "G": "80 GPa", "supports": {"A": "fixed"}}
    if draw.level == 1:
        data |= {"length": length, "section": solid, "torque": draw.number(2, 6)}
        return data | {"find": ["max(tau) in MPa", "phi_B"]}
    if draw.level == 2:
        data |= {"length": length, "section": solid | {"shape": "tube", "inner": f"{d // 2} mm"}}
        data |= {"power": f"{draw.number(40, 100, 10)} kW", "speed": f"{draw.number(150, 300, 30)} rpm"}
        return data | {"find": ["max(tau) in MPa", "phi_B"]}
    return data | {
        "joints": {"A": 0, "B": draw.pick(0.5, 1, 1.5), "C": length},
        "members": {"AB": {"section": solid}, "BC": {"section": solid | {"d": f"{d - 20} mm"}}},
        "supports": {"A": "fixed", "C": "fixed"},
        "loads": [{"torque": draw.number(3, 8), "at": "B"}],
        "find": ["T_A", "T_C", "phi_B"],
    }


@slip("The moment of inertia πd⁴/64 has been used. Torsion needs the polar moment of inertia, J = πd⁴/32.")
def moment_of_inertia_for_polar(solution: WorkedSolution, value: Value) -> Iterator[Swap]:
    if value.name.startswith(("tau", "max(tau)", "phi", "U")):
        yield Swap(2 * value.value)
    if value.name.startswith("J"):
        yield Swap(value.value / 2)


@slip("The shaft has been taken as solid. For a hollow shaft, J = π(D⁴ − d⁴)/32.")
def bore_left_out(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    segments = solution.problem.subject.segments
    if any(segment.inner for segment in segments) and "inner" not in value.name:
        yield with_data(solution, segments=tuple(replace(segment, inner=None) for segment in segments))


@slip("The two ends have been given equal shares of the torque. They share it in proportion to GJ/L.")
def torque_shared_equally(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    shaft = solution.problem.subject
    if shaft.fixed[1:] and not shaft.loads[1:] and shaft.loads[0].speed is None:
        name = f"T_{shaft.datum}"
        yield Rework(overrides={name: abs(shaft.loads[0].size) / 2}, at=name)
