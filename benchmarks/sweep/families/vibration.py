"""Masses on springs, and on structures."""

from benchmarks.sweep.draw import Data, Draw
from benchmarks.sweep.families.loading import asking

_UNDAMPED = ["omega", "frequency", "period"]


def oscillator(draw: Draw) -> Data:
    k = draw.size("k", 2000, 4500)
    springs = [k, {"series": [k, 2 * k, 3 * k]}, {"series": [k, {"parallel": [k, 2 * k]}]}, {"parallel": [k, k]}]
    data = {"kind": "oscillator", "units": "N m", "mass": draw.size("M", 20, 50), "k": draw.choice(springs)}
    if not draw.symbolic and draw.chance(0.4):  # Among symbols g is one too, and a sample size for it is not 9.81.
        data |= draw.choice([{"mass": None, "weight": 400}, {"k": None, "static_deflection": 0.004}])
    dampings = [{"damping": 0.1}, {"decrement": 0.4}, {"amplitudes": [0.02, 0.005], "cycles": 3}]
    data |= draw.choice(dampings if draw.symbolic else [*dampings, {"c": 15}])
    damped = ["damping_ratio", "damping_coefficient", "omega_damped", "period_damped", "log_decrement"]
    if not draw.symbolic and draw.chance(0.3):
        data |= {"forcing": draw.choice([7, "3 Hz", "200 rpm"]), "force": 50}
        damped += ["magnification", "transmissibility", "amplitude", "phase_angle", "transmitted_force"]
    return {**data, "find": asking(draw, [*_UNDAMPED, "k_eq", "critical_damping"], damped)}


def masses(draw: Draw) -> Data:
    L, mass = draw.size("L", 2, 3), draw.size("M", 0.5, 2)
    if draw.chance(0.6):
        supports = [{"A": "fixed"}, {"A": "pin", "D": "roller"}, {"A": "fixed", "D": "roller"}]
        data = {"kind": "beam", "joints": {"A": 0, "B": L, "C": 2 * L, "D": 3 * L}, "supports": draw.choice(supports)}
        data["masses"] = {joint: mass * draw.number(1, 2) for joint in draw.some(["B", "C"])}
        modes = ["omega_2", "period_2", "mode_shape", "mode_shape_2"] if len(data["masses"]) == 2 else ["k_eq"]
    else:
        data = {"kind": "frame", "joints": {"A": [0, 0], "B": [0, L], "C": [2 * L, L], "D": [2 * L, 0]}}
        data["members"] = {"AB": {}, "BC": draw.choice([{}, {"EI": "rigid"}]), "CD": {}}
        data["supports"] = {joint: draw.choice(["fixed", "pin"]) for joint in "AD"}
        data["masses"] = {joint: {"mass": mass, "dir": "right"} for joint in draw.some(["B", "C"])}
        modes = ["k_eq"]
    return {**data, "EI": draw.size("EI", 4000, 9000), "find": asking(draw, _UNDAMPED, modes)}
