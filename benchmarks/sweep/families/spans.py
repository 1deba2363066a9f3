"""Arches, cables, suspension bridges and ring beams."""

from sympy import Expr

from benchmarks.sweep.draw import Data, Draw, at
from benchmarks.sweep.families.loading import asking


def _deck_loads(draw: Draw, span: Expr) -> list[Data]:
    options = [
        {"udl": draw.intensity()},
        {"udl": draw.intensity(), "to": span / 2},
        {"udl": draw.intensity(), "from": draw.within(span)},
        {"point": draw.force(), "at": draw.within(span)},
        {"point": draw.force(), "at": draw.within(span)},
    ]
    return draw.sample(options, draw.choice([1, 1, 2]))


def _height(draw: Draw, span: Expr, *shares: float) -> Expr:
    if draw.symbolic and draw.chance(0.5):
        return draw.symbol("d")
    return span * draw.number(*shares)


def bare_arch(draw: Draw) -> Data:
    span = draw.size("L", 16, 20, 24, 30, 40)
    shape = draw.choice(["parabolic", "parabolic", "parabolic", "circular", "semicircular"])
    data = {"kind": "arch", "shape": shape, "hinges": draw.choice([3, 3, 3, 2, 2, 0]), "span": span}
    if shape == "parabolic":
        data["rise"] = _height(draw, span, 0.2, 0.25, 0.125)
    elif shape == "circular":
        data["rise"] = span * draw.number(0.2, 0.25)
    return data


def arch(draw: Draw) -> Data:
    data = bare_arch(draw)
    span = data["span"]
    data["loads"] = _deck_loads(draw, span)
    forces = ["H", "V_A", "V_B", "R_A", "angle_A"]
    extra = draw.choice(["", "", "", "temperature", "tie", "levels", "shortening", "side", "roller", "settlement"])
    if extra == "temperature":
        data |= {"EI": draw.size("EI", "2e5"), "alpha": draw.size("alpha", "12e-6")}
        if draw.symbolic and data["hinges"] < 3:
            data["loads"] = []
        data["loads"].append({"temperature": draw.size("T", 20, 30)})
        if data["hinges"] == 3:
            forces += ["rise_change", "H_change"]
    elif extra == "tie" and data["hinges"] == 2 and not draw.symbolic:
        data |= {"EI": "2e5", "tie": {"AE": "4e5"}}
    elif extra == "shortening" and not draw.symbolic:
        data |= {"EI": "2e5", "AE": "5e6"}
    elif extra == "levels" and data["hinges"] == 3 and data["shape"] == "parabolic":
        data["level_B"] = data["rise"] * draw.number(0.75, 0.5, -1.25)
    elif extra == "side":
        way = draw.choice(["right", "left", -60])
        data["loads"] = [*data["loads"][:1], {"point": draw.force(), "at": draw.within(span), "dir": way}]
        forces[:1] = ["H_A", "H_B"]
    elif extra == "roller" and data["hinges"] == 2:
        data["supports"] = {"B": "roller"}
        forces.append("dh_B")
    elif extra == "settlement" and not draw.symbolic:
        data["EI"] = "2e5"
        data["loads"].append({"settlement": "10 mm", "at": draw.choice("AB")})
    place = draw.within(span)
    sections = [at(name, place) for name in ("BM", "N", "SF", "y", "theta")]
    extremes = []
    if draw.has_one_scale or data["shape"] == "parabolic":
        extremes = ["max(BM)", "min(BM)", "argmax(BM)"]
    return {**data, "find": asking(draw, forces, sections, extremes)}


def cable(draw: Draw) -> Data:
    span = draw.size("L", 20, 40, 60, 100, 120)
    dip = _height(draw, span, 0.1, 0.08, 0.125)
    data: Data = {"kind": "cable", "span": span}
    forces = ["H", "V_A", "V_B", "T_A", "T_B", "max(T)", "min(T)", "angle_A"]
    shape = ["length", at("dip", draw.within(span)), "argmax(dip)"]
    loading = draw.choice(["uniform", "uniform", "uniform", "points", "points", "catenary"])
    if loading == "points":
        data["loads"] = [{"point": draw.force(), "at": span * share / 4} for share in draw.sample([1, 2, 3], 2)]
        data |= draw.choice([{"dip": dip}, {"dip": {"at": span / 2, "value": dip}}, {"H": 4 * draw.force()}])
    elif loading == "catenary":
        data["self_weight"] = draw.size("w", 0.2, 0.05)
        data |= draw.choice([{"dip": span / 10}, {"length": span * draw.number(1.05, 1.2)}])
    else:
        data |= {"loads": [{"udl": draw.intensity()}], "dip": dip}
        shape.append("length_approx")
        if draw.chance(0.3):
            data["level_B"] = dip * draw.number(0.5, 1, 3, -0.5)
        elif draw.chance(0.3):
            data |= {"temperature": draw.size("T", 20, 30), "alpha": draw.size("alpha", "12e-6")}
            shape += ["dip_change_approx", "H_change_approx", "length_change"]
    if draw.chance(0.3):
        data["anchor"] = {"type": draw.choice(["pulley", "saddle"]), "angle": draw.choice([30, 45, 60, 40])}
        data["anchor"]["height"] = span / 5
        data["anchor"]["at"] = place = draw.choice(["A", "B", "both"])
        suffix = "_B" if place == "both" else ""
        forces += [name + suffix for name in ("T_anchor", "tower_V", "tower_H", "tower_M")]
    if not draw.symbolic and draw.chance(0.2):
        data["allowable_stress"] = "150 MPa"
        forces.append("area")
    return {**data, "find": asking(draw, forces, shape)}


def bare_bridge(draw: Draw) -> Data:
    span = draw.size("L", 60, 80, 100, 120)
    data = {"kind": "suspension-bridge", "hinges": draw.choice([3, 3, 2]), "span": span}
    if data["hinges"] == 2 and draw.chance(0.3):
        data["theory"] = "elastic"
    return {**data, "dip": _height(draw, span, 0.1, 0.125), "girders": draw.choice([1, 2])}


def bridge(draw: Draw) -> Data:
    data = bare_bridge(draw)
    place = draw.within(data["span"])
    girder = [at("BM", place), at("SF", place), "V_A", "max(BM)", "min(BM)"]
    find = asking(draw, ["H", "w_e", "max(T)", "length"], girder)
    return {**data, "loads": _deck_loads(draw, data["span"]), "find": find}


def ring_beam(draw: Draw) -> Data:
    supports = draw.choice([3, 4, 5, 6, 8, 10, 12])
    angle = draw.number(10, 15, 20)
    usual = ["M_support", "M_midspan", "V_support", "max(torsion)", "argmax(torsion)"]
    return {
        "kind": "ring-beam",
        "radius": draw.size("R", 3, 4, 5, 6.5),
        "supports": supports,
        "udl": draw.size("w", 20, 50, 120),
        "find": asking(draw, usual, [at(name, angle) for name in ("BM", "SF", "torsion")]),
    }
