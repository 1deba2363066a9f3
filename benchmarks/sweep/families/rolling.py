"""Influence lines and rolling loads."""

from sympy import Expr

from benchmarks.sweep.draw import Data, Draw, at
from benchmarks.sweep.families.beams import bare_beam, lengths_of
from benchmarks.sweep.families.spans import bare_arch, bare_bridge
from benchmarks.sweep.families.trusses import girder


def _moving(draw: Draw, span: Expr) -> Data:
    shape = draw.choice(["wheel", "train", "train", "long", "short"])
    if shape == "wheel":
        return {"loads": [draw.size("W", 50, 100, 120)]}
    if shape == "long":
        return {"udl": draw.size("w", 10, 20, 45)}
    if shape == "short":
        return {"udl": draw.size("w", 10, 20, 45), "length": span * draw.number(0.2, 0.25, 0.4)}
    wheels = [draw.size("W", 20, 40) * draw.choice([1, 2, 3, 4]) for _ in range(draw.choice([2, 2, 3, 4]))]
    gaps = [span * draw.number(0.1, 0.2, 0.25) for _ in wheels[1:]]
    return {"loads": wheels, "gaps": gaps, "reversible": draw.chance(0.2)}


def _asked(draw: Draw, data: Data, span: Expr, effects: list[str], absolute: list[str]) -> Data:
    if draw.chance(0.3):
        effect = draw.choice(effects)
        return {**data, "find": [draw.choice([f"IL({effect})", at(f"IL({effect})", draw.within(span))])]}
    extremes = [f"{extreme}({effect})" for effect in effects for extreme in ("max", "min")]
    find = draw.some(draw.choice([extremes, extremes + absolute, absolute or extremes]))
    if draw.chance(0.1):
        find = []
    return {**data, "moving": _moving(draw, span), "find": find}


def simple_span(draw: Draw) -> Data:
    span = draw.size("L", 10, 12, 15, 20, 30)
    beam = {"kind": "beam", "joints": {"A": 0, "B": span}, "supports": {"A": "pin", "B": "roller"}}
    if not draw.symbolic and draw.chance(0.2):
        beam["loads"] = [{"udl": draw.intensity()}]
    place = draw.within(span)
    return _asked(draw, beam, span, ["V_A", at("BM", place), at("SF", place)], ["max(BM)", "argmax(BM)", "max(SF)"])


def other_beam(draw: Draw) -> Data:
    layouts = ["pin roller free", "free pin roller free", "fixed hinge roller", "pin roller hinge roller", "fixed free",
               "fixed roller", "pin roller roller", "fixed fixed"]  # fmt: skip
    beam = bare_beam(draw, layouts)
    name, span = draw.choice(list(lengths_of(beam).items()))
    place = beam["joints"][name[0]] + draw.within(span)
    effects = [f"V_{draw.choice(list(beam['supports']))}", at("BM", place), at("SF", place)]
    return _asked(draw, beam, span, effects, ["max(BM)", "min(BM)"])


def truss(draw: Draw) -> Data:
    data = girder(draw)
    span = data["joints"][list(data["supports"])[1]][0]
    return _asked(draw, data, span, [f"F_{name}" for name in draw.some(data["members"])], [])


def truss_with_dead_load(draw: Draw) -> Data:
    data = girder(draw)
    data["loads"] = [{"udl": draw.size("g", 5, 12)}]
    force = f"F_{draw.choice(data['members'])}"
    if draw.symbolic or draw.chance(0.3):
        return {**data, "find": [force]}
    span = data["joints"][list(data["supports"])[1]][0]
    return {**data, "moving": _moving(draw, span), "find": [f"max({force})", f"min({force})"]}


def floor_beams(draw: Draw) -> Data:
    span = draw.size("L", 12, 20, 24)
    beam = {"kind": "beam", "joints": {"A": 0, "B": span}, "supports": {"A": "pin", "B": "roller"}}
    beam["panels"] = draw.choice([3, 4, 5, 6])
    if not draw.symbolic and draw.chance(0.4):
        beam["loads"] = [draw.choice([{"udl": draw.intensity()}, {"point": 30, "at": draw.within(span)}])]
    if draw.chance(0.2):
        beam["supports"] = draw.choice([{"A": "pin", "D": "roller"}, {"A": "fixed", "B": "roller"}])
    place = draw.within(span)
    return _asked(draw, beam, span, ["V_A", "SF_CD", "BM@C", at("BM", place), at("SF", place)], ["max(BM)", "min(SF)"])


def portal(draw: Draw) -> Data:
    span = draw.size("L", 6, 8, 12)
    height = span * draw.number(0.5, 0.75)
    joints = {"A": [0, 0], "B": [0, height], "C": [span, height], "D": [span, 0]}
    feet = draw.choice(["pin pin", "pin pin", "pin roller", "fixed fixed", "fixed pin"]).split()
    frame = {"kind": "frame", "joints": joints, "members": ["AB", "BC", "CD"]}
    frame["supports"] = dict(zip("AD", feet, strict=True))
    beam, reach = "BC", span
    if feet == ["pin", "pin"] and draw.chance(0.6):
        joints["E"] = [span / 2, height + span * draw.number(0, 0.375)]
        frame |= {"members": ["AB", "BE", "EC", "CD"], "hinges": ["E"]}
        beam, reach = "BE", span / 2
    place = draw.within(reach)
    effects = ["V_A", "H_A", "M_BA", "M_C", at(f"BM_{beam}", place), at(f"SF_{beam}", place)]
    return _asked(draw, frame, span, effects, [])


def arch_or_bridge(draw: Draw) -> Data:
    data = draw.choice([bare_arch, bare_arch, bare_bridge])(draw)
    place = draw.within(data["span"])
    effects = ["H", at("BM", place), at("SF", place)]
    if data["kind"] == "arch":
        effects.append(at("N", place))
    return _asked(draw, data, data["span"], effects, ["max(BM)", "min(BM)"])
