"""Fresh questions, and the usual slips."""

from collections.abc import Iterator
from dataclasses import replace

from tutor.algebra.exact import ZERO
from tutor.exercises.family import Data, Draw, family, plain_number
from tutor.exercises.slip import Rework, Swap, overriding, slip, with_data
from tutor.working.solution import WorkedSolution
from tutor.working.terms import Value


def _arch_loads(draw: Draw, span: int) -> list[Data]:
    point: Data = {"point": draw.force() * 2, "at": draw.pick(span // 4, plain_number(span * 0.4), 3 * span // 4)}
    half: Data = {"udl": draw.intensity(), draw.pick("from", "to"): span // 2}
    return draw.shuffled([point, half])[: min(draw.level, 2)]


@family("arches")
def three_hinged_arch(draw: Draw) -> Data:
    """A three-hinged parabolic arch."""
    span = draw.pick(20, 24, 32, 40)
    find = draw.by_level(
        ["H", "V_A", "V_B"], [f"BM@{span // 4}", "H", "V_A"], [f"N@{span // 8}", f"SF@{span // 8}", "H"]
    )
    return {
        "kind": "arch",
        "shape": "parabolic",
        "hinges": 3,
        "span": span,
        "rise": draw.pick(4, 5, 6, 8),
        "loads": _arch_loads(draw, span),
        "find": find,
    }


@family("arches")
def circular_arch(draw: Draw) -> Data:
    """A three-hinged circular arch."""
    span, rise = draw.pick((20, 10), (24, 12)) if draw.level == 1 else draw.pick((16, 4), (24, 6), (24, 8), (40, 10))
    find = ["H", f"BM@{span // 4}", "V_A"] if draw.level < 3 else [f"BM@{span // 4}", "H", "V_A"]
    return {
        "kind": "arch",
        "shape": "circular",
        "hinges": 3,
        "span": span,
        "rise": rise,
        "loads": _arch_loads(draw, span),
        "find": find,
    }


@family("arches")
def two_hinged_arch(draw: Draw) -> Data:
    """A two-hinged parabolic arch."""
    span = draw.pick(20, 24, 32, 40)
    data: Data = {"kind": "arch", "shape": "parabolic", "hinges": 2, "span": span, "rise": draw.pick(4, 5, 6, 8)}
    loads = [{"point": draw.force() * 2, "at": span // 2 if draw.level == 1 else span // 4}]
    if draw.level == 3:
        data |= {"EI": draw.pick(200000, 400000), "alpha": "12e-6"}
    loads += draw.at_levels([3], {"temperature": draw.number(20, 40, 10)})
    return data | {"loads": loads, "find": ["H", f"BM@{span // 2}", "V_A"]}


@family("arches")
def arch_with_side_load(draw: Draw) -> Data:
    """A three-hinged arch under a horizontal load."""
    span = draw.pick(16, 20, 24, 32)
    side: Data = {"point": draw.force(), "at": span // 4, "dir": "right"}
    down: Data = {"point": draw.force() * 2, "at": 3 * span // 4}
    return {
        "kind": "arch",
        "hinges": 3,
        "span": span,
        "rise": draw.pick(4, 6, 8),
        "loads": [side, *draw.at_levels([2, 3], down)],
        "find": draw.by_level(["H_B", "H_A", "V_B"], ["H_B", "H_A", "V_B"], [f"BM@{3 * span // 4}", "H_B", "V_B"]),
    }


@family("arches")
def arch_on_yielding_supports(draw: Draw) -> Data:
    """An arch whose supports move."""
    span, movement = draw.pick(24, 28, 32), f"{draw.number(20, 30, 5)} mm"
    udl, point = {"udl": draw.number(16, 24, 2)}, {"point": draw.number(240, 400, 40), "at": span // 2}
    arch = {"kind": "arch", "hinges": draw.by_level(2, 2, 0), "span": span, "rise": 4, "EI": draw.pick(500000, 600000)}
    if draw.level == 3:
        return arch | {"loads": [udl, {"settlement": movement, "at": "B"}], "find": ["M_A", "V_B", "H"]}
    return arch | {"loads": [draw.by_level(udl, point), {"spread": movement}], "find": ["H", f"BM@{span // 2}"]}


@slip("The movement of the supports has been left out. It changes the reactions of an indeterminate arch.")
def yielding_ignored(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    arch = solution.problem.subject
    if arch.hinges < 3 and (arch.spread != 0 or arch.settles):
        yield with_data(solution, spread=ZERO, settlement_A=ZERO, settlement_B=ZERO)


@slip("The spread of the supports has the wrong sign. When they move apart, the thrust falls.")
def spread_reversed(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    arch = solution.problem.subject
    if arch.hinges < 3 and arch.spread != 0:
        yield with_data(solution, spread=-arch.spread)


@slip("This is the thrust at the other support. Under a horizontal load the two differ by that load.")
def thrust_at_other_end(solution: WorkedSolution, value: Value) -> Iterator[Swap]:
    other = {"H_A": "H_B", "H_B": "H_A"}.get(value.name)
    if other in solution.values and solution.problem.subject.slanting:
        yield Swap(solution.values[other].value)


@slip("The thrust has been left out. An arch's moment is the simple beam's moment less H times the height.")
def thrust_left_out(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    if value.name.startswith("BM@"):
        yield from overriding(solution, "H", ZERO)


@slip("The thrust has been found as if there were a hinge at the crown. A two-hinged arch needs H = ∫My ds / ∫y² ds.")
def crown_hinge_assumed(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    arch = solution.problem.subject
    if arch.hinges == 2 and not (arch.on_roller or arch.slanting):
        yield replace(with_data(solution, hinges=3), at="H")
