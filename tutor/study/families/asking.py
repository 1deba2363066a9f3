"""Ratios between two cases, and questions that work back from a result."""

from tutor.exercises.family import Data, Draw, family, plain_number
from tutor.exercises.shapes import beam

_SIMPLE = {"A": "pin", "B": "roller"}


def _ratios(cases: Data, *quantities: str) -> Data:
    first, second = cases
    return {"cases": cases, "find": [f"{first}.{quantity}/{second}.{quantity}" for quantity in quantities]}


@family("deflection")
def deflection_ratio(draw: Draw) -> Data:
    """The deflections of two beams compared."""
    point, udl = {"loads": [{"point": "W", "at": "B"}]}, {"loads": [{"udl": "W/L"}]}
    if draw.level == 1:
        cases: Data = dict(draw.shuffled([("concentrated", point), ("distributed", udl)]))
        cantilever = {"kind": "beam", "joints": {"A": 0, "B": "L"}, "supports": {"A": "fixed"}}
        return cantilever | _ratios(cases, *draw.shuffled(["dv_B", "theta_B"]))
    ends = draw.shuffled([("simple", "pin", "roller"), ("fixed", "fixed", "fixed"), ("propped", "fixed", "roller")])
    cases = {name: {"supports": {"A": left, "C": right}} for name, left, right in ends[:2]}
    span = {"kind": "beam", "joints": {"A": 0, "B": "L/2", "C": "L"}}
    if draw.level == 2:
        return span | draw.pick(point, udl) | _ratios(cases, "dv_B", "BM@B")
    first, second = cases
    return span | _ratios({first: cases[first] | point, second: cases[second] | udl}, "dv_B", "BM@B")


@family("columns")
def buckling_ratio(draw: Draw) -> Data:
    """The buckling loads of two columns compared."""
    ends = draw.shuffled([("hinged", "pinned-pinned"), ("cantilever", "fixed-free"), ("fixed", "fixed-fixed")])
    cases = {name: {"ends": each, "length": "L", "EI": "EI"} for name, each in ends[:2]}
    _, second = cases.values()
    if draw.level > 1:
        second["length"] = draw.pick("3L", "3L/2")
    if draw.level > 2:
        second["EI"] = draw.pick("2EI", "3EI")
    return {"kind": "column"} | _ratios(cases, "P_euler")


@family("torsion")
def shaft_ratio(draw: Draw) -> Data:
    """Two shafts compared."""
    solid = {"section": {"shape": "circle", "d": "d"}}
    larger = {"section": {"shape": "circle", "d": draw.pick("2d", "3d/2")}}
    hollow = {"section": {"shape": "tube", "d": "d", "inner": draw.pick("2d/3", "3d/4", "4d/5")}}
    wide = {"section": {"shape": "tube", "d": "5d/4", "inner": draw.pick("3d/4", "d")}}
    cases = draw.by_level(
        {"smaller": solid, "larger": larger}, {"hollow": hollow, "solid": solid}, {"solid": solid, "hollow": wide}
    )
    shaft = {"kind": "shaft", "length": "L", "G": "G", "torque": "T"}
    return shaft | _ratios(cases, *draw.shuffled(["max(tau)", "phi_B"]))


@family("statics")
def unknown_load(draw: Draw) -> Data:
    """The load, or its position, that gives a stated result."""
    span, udl = draw.pick(6, 8, 10, 12), draw.intensity()
    if draw.level == 1:
        loads: list[Data] = [{"point": "P", "at": draw.number(1, span // 2 - 1)}]
        return beam([span], _SIMPLE, loads=loads, such_that={"V_B": draw.number(6, 24, 6)}, find=["P"])
    if draw.level == 2:
        loads = [{"udl": udl}, {"point": draw.pick(2, 3) * udl * span, "at": "a"}]
        return beam([span], _SIMPLE, loads=loads, such_that={"V_A": f"{draw.pick(2, 3)}V_B"}, find=["a"])
    loads = [{"udl": udl, "member": "AB"}, {"point": "P", "at": "C"}]
    condition = {f"BM@{plain_number(span * draw.pick(0.5, 0.75))}": 0}
    return beam([span, draw.number(2, 3)], _SIMPLE, loads=loads, such_that=condition, find=["P"])


@family("beam-stresses")
def timber_beam(draw: Draw) -> Data:
    """The stress in a beam, its safe load, or the depth that it needs."""
    width, udl = draw.number(100, 160, 20), draw.number(3, 6)
    depth = "d" if draw.level == 3 else f"{2 * width} mm"
    section = {"shape": "rectangle", "b": f"{width} mm", "d": depth}
    data = beam([draw.number(3, 5)], _SIMPLE, section=section, loads=[{"udl": "w" if draw.level == 2 else udl}])
    if draw.level == 1:
        return data | {"find": ["max(stress)", "max(tau)"]}
    limit = {"max(stress)": f"{draw.number(8, 12, 2)} MPa"}
    return data | {"such_that": limit, "find": ["w" if draw.level == 2 else "d in mm"]}
