"""Sections, columns, eccentric loads, dams and bars."""

from benchmarks.sweep.draw import Data, Draw
from benchmarks.sweep.families.loading import asking


def _shape(draw: Draw) -> Data:
    """In millimetres. Built-up shapes in symbols have every size a multiple of one."""
    b = draw.size("b", 100, 120, 150, 200)
    d = draw.size("d", 160, 200, 250, 300)
    t = draw.size("t", 10, 12, 20)
    flanged = {"b": draw.choice([8, 10, 12]) * t, "d": draw.choice([10, 15, 20]) * t}
    walls = draw.choice([{"t": t}, {"tf": 2 * t, "tw": t}])
    return draw.choice(
        [
            {"shape": draw.choice(["rectangle", "triangle", "diamond"]), "b": b, "d": d},
            {"shape": "rectangle", "b": b, "d": d},
            {"shape": "square", "b": b},
            {"shape": "circle", "d": d},
            {"shape": "tube", "d": d, "inner": d * draw.number(0.5, 0.75, 0.8)},
            {"shape": draw.choice(["I", "T"]), **flanged, **walls},
            {"shape": draw.choice(["channel", "angle", "box"]), **flanged, **walls},
            {"shape": "stack", "rectangles": [[6 * t, t], [t, 8 * t], [10 * t, 2 * t]]},
            {"shape": "polygon", "points": [[0, 0], [4 * t, 0], [3 * t, 6 * t], [t, 6 * t]]},
        ]
    )


def section(draw: Draw) -> Data:
    data = {"kind": "section", "units": "N mm", "section": _shape(draw)}
    plastic = ["y_p", "Zp", "shape_factor"]
    if draw.chance(0.5):
        data["fy"] = draw.size("fy", 250, 415)
        plastic += ["My", "Mp"]
        if "d" in data["section"] and draw.chance(0.4):
            data["elastic_depth"] = data["section"]["d"] / draw.choice([2, 4])
            plastic.append("M_ep")
    return {**data, "find": asking(draw, ["A", "Ixx", "Iyy", "y_c", "Z", "core_x", "core_y"], plastic)}


def section_stresses(draw: Draw) -> Data:
    data = {
        "kind": "section",
        "units": "N mm",
        "moment": draw.size("M", 4000000, -9000000),
        "shear": draw.size("V", 30000),
    }
    names = ["stress_top", "stress_bottom", "max(stress)", "min(stress)", "tau@NA", "shear_flow@NA", "max(tau)"]
    if draw.chance(0.5):
        return {**data, "section": _shape(draw), "find": asking(draw, [*names, "tau_mean", "x_c", "Ixy", "I_min"])}
    t = draw.size("t", 10, 20)
    core = {"shape": "rectangle", "b": 8 * t, "d": 12 * t, "at": [0, 0]}
    plate = {"shape": "rectangle", "b": draw.choice([4, 8, 12]) * t, "d": 2 * t, "at": [0, draw.choice([7, -7]) * t]}
    side = {"shape": "rectangle", "b": 2 * t, "d": draw.choice([6, 12]) * t, "at": [5 * t, 0]}
    hole = {"shape": draw.choice(["square", "circle"]), "at": [0, draw.choice([0, 2]) * t], "hole": True}
    hole["b" if hole["shape"] == "square" else "d"] = 4 * t
    others = [part for part in (plate, side, hole) if draw.chance(0.5)]
    if draw.chance(0.5):
        data["E"] = 10000
        others = [part if part is hole else {**part, "E": 200000} for part in others]
    if hole in others and hole["shape"] == "circle":
        names.remove("max(tau)")
    return {**data, "parts": [core, *others], "find": asking(draw, [*names, "stress_1", "y_c", "Iyy", "I_min"])}


def member_stresses(draw: Draw) -> Data:
    span = draw.size("L", 3000, 4500)
    supports = draw.choice([{"A": "fixed"}, {"A": "pin", "B": "roller"}, {"A": "fixed", "B": "roller"}])
    beam = {"kind": "beam", "units": "N mm", "joints": {"A": 0, "B": span}, "supports": supports}
    find = asking(draw, ["max(stress)", "min(stress)", "max(tau)"]) or ["max(stress)"]
    return {**beam, "loads": [{"udl": draw.size("w", 2, 5)}], "section": _shape(draw), "find": find}


def column(draw: Draw) -> Data:
    data = {
        "kind": "column",
        "units": "N mm",
        "length": draw.size("L", 2000, 3000, 4500, 6000),
        "ends": draw.choice(["pinned-pinned", "fixed-free", "fixed-fixed", "fixed-pinned"]),
    }
    if draw.chance(0.2):
        return {**data, "EI": draw.size("EI", "2e12"), "find": asking(draw, ["Le", "P_euler"])}
    data |= {"E": draw.size("E", "2e5", "8e4"), "section": _shape(draw)}
    names = ["Le", "r", "slenderness", "P_euler", "stress_euler"]
    if draw.chance(0.5):
        data["crushing_stress"] = draw.size("fy", 320, 550)
        data["rankine_constant"] = draw.choice([None, "1/7500", "1/1600"])
        names.append("P_rankine")
    if draw.chance(0.4):
        data["safety_factor"] = draw.number(2.5, 3, 4)
        names.append("P_safe")
    if data["section"]["shape"] != "angle" and draw.chance(0.2):
        data["ends"] = {"xx": data["ends"], "yy": draw.choice(["fixed-guided", "fixed-fixed"])}
        names = ["Le_xx", "r_yy", "P_euler_yy", *names[2:]]
    if data["section"]["shape"] != "angle" and draw.chance(0.3):
        data |= {"load": draw.size("P", 500, 1000), draw.choice(["ex", "ey"]): draw.size("e", 10, -25)}
        data["formula"] = draw.choice([None, "perry"])
        names = ["stress_max", "stress_min", "M_max", "P_euler"]
    return {**data, "find": asking(draw, names)}


def eccentric_load(draw: Draw) -> Data:
    shape = _shape(draw)
    data = {"kind": "eccentric-load", "units": "N mm", "section": shape}
    data[draw.choice(["load", "load", "pull"])] = draw.size("P", "1e5", "24e4")
    for key in draw.some(["ex", "ey"]):
        data[key] = draw.size("e", 10, 15, 25, 40)
    if draw.chance(0.25):
        data[draw.choice(["moment", "moment_yy"])] = draw.size("M", "2e6", "-5e6")
    elif "load" in data and draw.chance(0.25):
        data |= {"height": draw.size("h", 3000), "unit_weight": "22e-6", "wind_pressure": "1e-3"}
    return {**data, "find": asking(draw, ["stress_max", "stress_min", "stress_mean", "core_x", "core_y"])}


def dam(draw: Draw) -> Data:
    height = draw.size("h", 6, 8, 10, 12, 18, 24)
    data = {
        "kind": "dam",
        "height": height,
        "water_depth": draw.choice([None, height * draw.number(0.9, 0.75)]),
        "top_width": draw.size("h", 6, 9, 12) * draw.number(0, "1/6", "1/6", "1/3"),
        "heel_batter": draw.choice([None, None, draw.size("h", 6, 12) / 12]),
        "unit_weight": draw.number(20, 22, 23, 24),
        "water_unit_weight": draw.choice([None, 10]),
    }
    names = ["P", "W", "R", "e", "stress_max", "stress_min", "stress_max_empty", "fos_overturning", "least_base_width"]
    if draw.chance(0.25):
        soil = {"unit_weight": 18, "phi": draw.choice([30, 35]), "surcharge": draw.choice([0, 2 * height])}
        data |= {"soil": soil, "water_depth": None, "water_unit_weight": None}
        names.remove("stress_max_empty")
    elif draw.chance(0.35):
        data |= {"uplift": draw.number(0, 0.6, 1), "tail_water": draw.choice([None, height / 6])}
    if draw.chance(0.5):
        data["friction"] = draw.number(0.6, 0.7, 0.75)
        names.append("fos_sliding")
    if draw.chance(0.7):
        data["base_width"] = data["top_width"] + (data["heel_batter"] or 0) + height * draw.number(0.4, 0.5, 0.6)
        return {**data, "find": asking(draw, names)}
    find = draw.choice([[], list(dict.fromkeys(["least_base_width", *draw.some(names)]))])
    return {**data, "find": find}


def bar(draw: Draw) -> Data:
    count = draw.randint(1, 4)
    length = draw.size("L", 100, 150, 200)
    area = draw.size("A", 200, 600, 1200)
    elements = [{"length": draw.choice([1, 2]) * length, "A": draw.choice([1, 2, 3]) * area} for _ in range(count)]
    fixed = [1]
    if count > 1 and draw.chance(0.4):
        fixed.append(count + 1)
    node = draw.choice([node for node in range(1, count + 2) if node not in fixed])
    element = draw.randint(1, count)
    return {
        "kind": "bar",
        "units": "N mm",
        "E": draw.size("E", "2e5", "7e4"),
        "unit_weight": draw.choice([None, None, draw.size("gamma", "0.8e-4")]),
        "elements": elements,
        "fixed": fixed,
        "loads": [{"point": draw.size("P", 500, 20000, -8000), "at": node}],
        "find": asking(draw, [f"u_{node}", "R_1", f"stress_{element}", f"strain_{element}", f"force_{element}"]),
    }


def restrained_bar(draw: Draw) -> Data:
    """Heated, side by side, with a spring, or against a stop."""
    count = draw.randint(1, 3)
    length, area, modulus = draw.size("L", 300, 500), draw.size("A", 200, 600), draw.size("E", 100000)
    elements = [
        {"length": draw.choice([1, 2]) * length, "A": draw.choice([1, 3]) * area, "E": draw.choice([1, 2]) * modulus}
        for _ in range(count)
    ]
    data = {"kind": "bar", "units": "N mm", "elements": elements, "parallel": draw.chance(0.3)}
    if count > 1 and draw.chance(0.2):
        elements[-1] = {"k": draw.size("k", 40000)}
    last = 2 if data["parallel"] else count + 1
    if draw.chance(0.7):
        data |= {"alpha": draw.size("alpha", "12e-6"), "temperature": draw.size("T", 60, -30)}
    loads = [{"point": draw.size("P", 20000, -8000), "at": 2}] if draw.chance(0.6) else []
    data |= draw.choice(
        [{"fixed": [1]}, {"fixed": [1, last]}, {"fixed": [1], "gap": {"at": last, "size": draw.size("a", 0.2, 2)}}]
    )
    if "gap" not in data and draw.chance(0.2):
        loads.append({"displacement": draw.size("c", 0.1), "at": last})
    names = ["u_2", "R_1", "stress_1", "strain_1", f"force_{count}", "delta_1", "elongation", "U"]
    return {**data, "loads": loads, "find": asking(draw, names)}
