"""Shafts and helical springs."""

from itertools import accumulate, pairwise

from benchmarks.sweep.draw import Data, Draw
from benchmarks.sweep.families.loading import asking


def shaft(draw: Draw) -> Data:
    if draw.chance(0.2):
        return _with_limits(draw)
    joints = "ABCD"[: draw.randint(2, 4)]
    length, d, torque = draw.size("L", 0.5, 1), draw.size("d", 0.04, 0.05), draw.size("T", 1, 1.5)
    places = accumulate((length * draw.number(1, 2, 1.5) for _ in joints[1:]), initial=0)
    names = ["".join(pair) for pair in pairwise(joints)]
    sections = [{"shape": "circle", "d": d}, {"shape": "circle", "d": 2 * d}, {"shape": "tube", "d": 2 * d, "inner": d}]
    modulus = draw.size("G", "8e7")
    data = {"kind": "shaft", "joints": dict(zip(joints, places, strict=True)), "G": modulus}
    data["section"] = draw.choice(sections)
    if draw.chance(0.6):
        data["members"] = {names[0]: {"section": draw.choice(sections), "G": modulus * draw.number(1, 0.5)}}
    fixed = draw.choice([joints[0], joints[0] + joints[-1], draw.choice(joints), ""] if names[1:] else joints)
    free = [joint for joint in joints if joint not in fixed]
    sizes = {joint: torque * draw.number(1, 2, 3, -1, -2) for joint in draw.some(free)}
    if not fixed:
        sizes = {joint: size for joint, size in sizes.items() if joint != "A"} or {"B": torque}
        sizes["A"] = -sum(sizes.values())
    data["supports"] = dict.fromkeys(fixed, "fixed")
    data["loads"] = [{"torque": size, "at": joint} for joint, size in sizes.items()]
    if draw.chance(0.3):
        data["loads"] = [{"power": 20 * size, "speed": 200, "at": joint} for joint, size in sizes.items()]
    torques = ["max(T)", *(f"T_{place}" for place in (*fixed, *names))]
    stresses = ["max(tau)", *(f"tau_{name}" for name in names)]
    twists = ["U", "max(phi)", f"phi_A{joints[-1]}", *(f"phi_{place}" for place in (*joints, *names))]
    of_a_segment = [f"{what}_{name}" for what in ("J", "k", "U", "polar_modulus", "area", "GJ") for name in names]
    if not names[1:] and draw.chance(0.5):
        data["moment"] = 2 * torque
        stresses += ["Te", "Me", "tau_combined", "sigma_1"]
    return {**data, "find": asking(draw, torques, stresses, twists, of_a_segment)}


def _with_limits(draw: Draw) -> Data:
    stress, twist = {"allowable_stress": draw.choice(["50 MPa", "70 MPa"])}, {"allowable_twist": draw.choice([1, 2.5])}
    data = {"kind": "shaft", "length": 2, "G": "80 GPa", "speed": 150} | draw.choice([stress, twist, stress | twist])
    if draw.chance(0.5):
        section = draw.choice([{"shape": "circle", "d": 0.08}, {"shape": "tube", "d": 0.1, "inner": 0.06}])
        return {**data, "section": section, "find": ["safe_torque", "safe_power"]}
    return {**data, **draw.choice([{"power": 90}, {"torque": 3, "moment": 2}]), "find": ["diameter"]}


def spring(draw: Draw) -> Data:
    wire = draw.size("d", 8, 10, 12)
    data = {"kind": "spring", "units": "N mm", "mean_diameter": wire * draw.number(8, 10, 12.5), "wire": wire}
    data |= {"turns": draw.size("n", 8, 12), "G": draw.size("G", "8e4"), "load": draw.size("W", 200, 450)}
    stresses = ["torque", "max(tau)", "tau_with_shear", "tau_wahl", "spring_index", "wahl_factor"]
    return {**data, "find": asking(draw, stresses, ["deflection", "k", "U"], ["wire_length", "solid_length"])}
