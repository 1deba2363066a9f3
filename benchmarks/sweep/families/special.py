"""Rigid bars on springs, grids, floating beams, distributed couples and shear deformation."""

from benchmarks.sweep.draw import Data, Draw, at


def rigid_bars(draw: Draw) -> Data:
    length, k = draw.span(), draw.size("k", 50, 120)
    spring = {"type": "spring", "k": k}
    coil = k * length**2 * draw.number(1, 0.5, 2)
    foot = {"type": "pin", "rotational_k": coil}
    supports, hinges = draw.choice(
        [
            ({"A": draw.choice(["pin", foot]), draw.choice("BC"): spring}, None),
            ({"A": spring, "C": {"type": "spring", "k": 2 * k}}, None),
            ({"A": "pin", "B": spring, "C": draw.choice(["roller", spring])}, ["B"]),
            ({"A": foot, "C": draw.choice(["roller", "free"])}, {"B": coil}),
        ]
    )
    joints = {"A": 0, "B": draw.within(length), "C": length}
    return {"kind": "rigid-bar", "joints": joints, "supports": supports, "hinges": hinges, "find": ["P_cr"]}


def grid(draw: Draw) -> Data:
    a = draw.span()
    return {
        "kind": "grid",
        "joints": {"A": [0, 0], "B": [a, 0], "C": [a, a], "D": [0, a]},
        "members": ["AB", "BC", "CD", *draw.sample(["DA", "AC"], draw.randint(0, 2))],
        "supports": {joint: draw.choice(["fixed", "simple"]) for joint in "ABCD"},
        "torsion": draw.choice(["included", "neglected"]),
        "find": draw.some(["Ds", "Dse", "Dsi", "Dk"]),
    }


def floating(draw: Draw) -> Data:
    length, load = draw.span(), draw.force()
    places = draw.choice([[0.5], [0.25, 0.75], [0.4], [0.25, 0.6], [0, 1]])
    asked = ["upthrust", "upthrust_B", "max(BM)", "max(SF)", at("BM", length / 2), at("SF", length / 5)]
    return {
        "kind": "beam",
        "joints": {"A": 0, "B": length},
        "supports": "floating",
        "loads": [{"point": load, "at": draw.number(place) * length} for place in places],
        "find": draw.choice([[], draw.some(asked)]),
    }


def _determinate(draw: Draw) -> Data:
    length = draw.span()
    supports = draw.choice([{"A": "fixed"}, {"C": "fixed"}, {"A": "pin", "B": "roller"}, {"A": "pin", "C": "roller"}])
    load = draw.force()
    loads = [{"point": load, "at": length / 4}, {"udl": load / length}, {"moment": load * length, "at": length / 4}]
    displacements = [at("dv", length / 2), "theta_B", "dv_B", "U"]
    forces = [at("BM", length / 2), at("SF", length / 2), "max(BM)", "min(SF)"]
    return {
        "kind": "beam",
        "joints": {"A": 0, "B": 3 * length / 4, "C": length},
        "supports": supports,
        "loads": draw.sample(loads, draw.randint(1, 2)),
        "find": draw.choice([[], draw.some(displacements, 2), draw.some(forces)]),
    }


def with_a_distributed_couple(draw: Draw) -> Data:
    data = _determinate(draw)
    length, load = data["joints"]["C"], data["loads"][0]
    size = load.get("point") or load.get("udl", 0) * length or load["moment"] / length
    extent = draw.choice([{}, {"member": "AB"}, {"from": length / 4}, {"from": length / 8, "to": 5 * length / 8}])
    data["loads"].append({"distributed_moment": size * draw.number(0.25, -0.5, 1), **extent})
    return data


def with_shear_deformation(draw: Draw) -> Data:
    sizes = {"EI": draw.size("EI", "2e4"), "G": draw.size("G", "8e7")}
    return _determinate(draw) | sizes | {"A": draw.size("A", 0.01), "shape_factor": draw.number(1.2, 2)}
