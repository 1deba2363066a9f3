"""Floating beams, pontoons, distributed couples and shear deformation."""

from tutor.exercises.family import Data, Draw, family
from tutor.exercises.shapes import beam


@family("statics")
def floating_beam(draw: Draw) -> Data:
    """A beam that floats on water."""
    length, load = draw.pick(8, 10, 12), draw.force()
    overhang = draw.number(3, length // 2 - 1)
    half = length // 2
    spans = draw.by_level([half, half], [overhang, length - 2 * overhang, overhang], [half + 1, half - 1])
    loads = [{"point": load, "at": joint} for joint in "BC"[: len(spans) - 1]]
    asked = ["max(BM)", "upthrust_C" if draw.level == 3 else "upthrust"]
    return beam(spans, {}, loads=loads, find=asked) | {"supports": "floating"}


@family("statics")
def distributed_couple(draw: Draw) -> Data:
    """A beam under a distributed couple."""
    length = draw.pick(6, 8, 10)
    couple = {"distributed_moment": draw.intensity()} | draw.by_level({}, {"to": length // 2}, {"to": length // 2})
    loads = [couple, *draw.at_levels([3], {"udl": draw.intensity()})]
    asked = draw.by_level(["V_B", "SF@2"], ["BM@2", "V_B"], ["max(BM)", "V_B"])
    return beam([length], {"A": "pin", "B": "roller"}, loads=loads, find=asked)


@family("force-methods")
def beam_on_a_pontoon(draw: Draw) -> Data:
    """A beam that rests on a pontoon."""
    span = draw.span()
    pontoon = {"type": "pontoon", "area": draw.number(20, 60, 10), "unit_weight": 10}
    data = {"EI": draw.rigidity(), "loads": [{"udl": draw.intensity()}]}
    if draw.level == 1:
        return beam([span], {"A": "fixed", "B": pontoon}, **data, find=["V_B"])
    asked = ["V_B"] if draw.level == 2 else ["dv_B", "V_B"]
    return beam([span, span], {"A": "pin", "B": pontoon, "C": "roller"}, **data, find=asked)


@family("energy")
def shear_deflection(draw: Draw) -> Data:
    """The deflection of a deep beam, with shear deformation."""
    section = {"shape": "rectangle", "b": "100 mm", "d": f"{draw.number(400, 600, 100)} mm"}
    data = {"E": "200 GPa", "G": "80 GPa", "section": section, "shape_factor": 1.2}
    load = draw.number(100, 400, 50)
    if draw.level == 3:
        return beam([1, 1], {"A": "pin", "C": "roller"}, **data, loads=[{"udl": load}], find=["dv_B"])
    loads = [{"point": load, "at": "B"} if draw.level == 1 else {"udl": load}]
    return beam([1], {"A": "fixed"}, **data, loads=loads, find=["dv_B"])
