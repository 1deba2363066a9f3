"""Plastic collapse of beams, frames and bars."""

from benchmarks.sweep.draw import Data, Draw
from benchmarks.sweep.families.beams import INDETERMINATE, lengths_of, loaded_beam
from benchmarks.sweep.families.frames import sloping_frame, square_frame, with_loads
from benchmarks.sweep.families.trusses import hung_bars


def _at_collapse(draw: Draw, structure: Data, names: list[str]) -> Data:
    """The Mp that the loads need, or the load factor for a given Mp."""
    needed = draw.chance(0.5)
    Mp = draw.symbol("Mp") if needed else draw.size("Mp", 60, 100, 150)
    members = {name: {"Mp": draw.choice([1, 1, 1, 2]) * Mp} for name in names}
    if needed:
        return {**structure, "members": members, "find": ["Mp"]}
    find = ["load_factor"]
    if draw.chance(0.25):
        structure["shape_factor"] = draw.number(1.5, 1.12, 1.15)
        find.append(draw.choice(["yield_factor", "collapse_ratio"]))
    return {**structure, "members": members, "find": find}


def beam(draw: Draw) -> Data:
    structure = loaded_beam(draw, [*INDETERMINATE, "pin roller", "fixed free", "pin roller free"])
    return _at_collapse(draw, structure, list(lengths_of(structure)))


def frame(draw: Draw) -> Data:
    structure = with_loads(draw, draw.choice([square_frame, square_frame, sloping_frame])(draw))
    return _at_collapse(draw, structure, structure["members"])


def single_span(draw: Draw) -> Data:
    """The collapse load itself, with first yield and the length of the hinge."""
    left, right = draw.choice([("pin", "roller"), ("fixed", "roller"), ("fixed", "fixed")])
    span = draw.size("L", 4, 6, 8)
    name, load = draw.choice([("w", {"udl": "w"}), ("W", {"point": "W", "at": draw.within(span)})])
    strength = {"Mp": draw.size("Mp", 90, 120), "shape_factor": 1.5}
    if not draw.symbolic and draw.chance(0.4):
        strength = {"section": {"shape": "rectangle", "b": "100 mm", "d": "200 mm"}, "fy": "250 MPa"}
    others = draw.some([f"{name}_y", "collapse_ratio", "hinge_length", "V_A", "max(BM)"], 2)
    beam = {"kind": "beam", "joints": {"A": 0, "B": span}, "supports": {"A": left, "B": right}}
    return {**beam, **strength, "loads": [load], "find": [name, *others]}


def bars(draw: Draw) -> Data:
    strength = {"fy": draw.size("fy", 250000), "A": draw.size("A", 0.0005, 0.001)}
    find = draw.choice([["W"], ["W", "W_y"], ["W", "F_AD"]])
    return {**hung_bars(draw), **strength, "loads": [{"point": "W", "at": "D"}], "find": find}
