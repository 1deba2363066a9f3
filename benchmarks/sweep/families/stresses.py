"""Stress at a point, elastic constants and thin shells."""

from benchmarks.sweep.draw import Data, Draw
from benchmarks.sweep.families.loading import asking


def point(draw: Draw) -> Data:
    data = {"kind": "stress", "units": "N mm", "E": draw.size("E", "2e5", "7e4"), "nu": draw.number(0.25, 0.3)}
    stress = draw.size("p", 10, 20, 25)
    strain = draw.size("e", "1e-4", "1.5e-4")
    multiples = [draw.number(0, 1, 2, 3, 5, -1, -2, -4) for _ in range(2)] + [draw.number(1, 2, 4, -3)]
    draw.shuffle(multiples)
    if draw.chance(0.6):
        data |= {key: stress * multiple for key, multiple in zip(("sx", "sy", "txy"), multiples, strict=True)}
        data["sz"] = draw.choice([None, None, stress, -2 * stress])
    elif draw.chance(0.5):
        data |= {key: strain * multiple for key, multiple in zip(("ex", "ey", "gxy"), multiples, strict=True)}
    else:
        angles = draw.choice([(0, 45, 90), (0, 60, 120), (0, 120, 240), (30, 75, 120), (-20, 20, 90)])
        data["rosette"] = {angle: strain * multiple for angle, multiple in zip(angles, multiples, strict=True)}
    principal = ["sigma_1", "sigma_2", "tau_max", "tau_abs", "theta_p", "theta_s", "eps_1", "eps_2", "gamma_max"]
    angle = draw.choice([30, 45, -60, 25, 120])
    inclined = [f"{name}@{angle}" for name in ("sigma", "tau", "resultant", "eps", "gamma")]
    theories = ["rankine", "st_venant", "tresca", "haigh", "von_mises"]
    if draw.chance(0.3):
        data["fy"] = draw.size("fy", 250, 300)
        theories = [f"fos_{name}" for name in theories]
    others = ["eps_z", "eps_v", "energy_density", "distortion_energy", "sigma_x", "gamma_xy"]
    return {**data, "find": asking(draw, principal, inclined, theories, others)}


def material(draw: Draw) -> Data:
    modulus = draw.size("E", "2e5", "1.2e5")
    constants = {"E": modulus, "G": modulus * draw.number(0.4, 0.375), "K": modulus * draw.number(0.8, 1)}
    constants["nu"] = draw.number(0.25, 0.3)
    data = {"kind": "material", "units": "N mm", "fy": draw.size("fy", 250, 415)}
    names = [*constants, "resilience"]
    if draw.chance(0.5):
        return {**data, **dict(draw.sample(list(constants.items()), 2)), "find": asking(draw, names)}
    length, d, strain = draw.size("L", 200, 250), draw.size("d", 20, 30), draw.number("4e-4", "5e-4")
    test = {"load": draw.size("P", "4e4", "6e4"), "length": length, "d": d}
    measured = {"extension": strain * length, "change_of_d": strain * d * draw.number(0.25, -0.3)}
    test |= dict(draw.sample(list(measured.items()), draw.randint(0, 2)))
    if "extension" not in test and "change_of_d" not in test:
        data["E"] = modulus
    if "extension" not in test or "change_of_d" not in test:
        data["nu"] = constants["nu"]
    of_the_bar = ["stress", "strain", "extension", "change_of_d", "change_of_volume", "U", "proof_resilience"]
    return {**data, "test": test, "find": asking(draw, names, of_the_bar)}


def shell(draw: Draw) -> Data:
    data = {
        "kind": "shell",
        "units": "N mm",
        "shape": draw.choice(["cylinder", "cylinder", "sphere"]),
        "d": draw.size("d", 600, 900, 1200),
        "t": draw.size("t", 8, 10, 12),
        "pressure": draw.size("p", 1, 1.5, 2.4),
        "E": draw.size("E", "2e5", "1e5"),
        "nu": draw.number(0.25, 0.3),
        "efficiency": draw.choice([None, None, 0.8]),
    }
    changes = ["hoop_strain", "longitudinal_strain", "volumetric_strain", "change_of_d", "change_of_volume"]
    if data["shape"] == "cylinder":
        data["length"] = draw.size("L", 2000, 3000)
        changes.append("change_of_length")
    return {**data, "find": asking(draw, ["hoop", "longitudinal", "tau_max", "tau_abs", "volume"], changes)}
