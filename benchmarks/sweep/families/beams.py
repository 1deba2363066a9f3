"""Beams under fixed loads."""

from itertools import accumulate, pairwise

from sympy import Expr, S

from benchmarks.sweep.draw import Data, Draw, at, typed
from benchmarks.sweep.families.loading import asking, member_loads, reactions, rigidity, span_load, stepped

# Each joint from the left: a support, a hinge, or free.
DETERMINATE = ["pin roller", "pin roller", "fixed free", "free fixed", "pin roller free", "free pin roller free",
               "pin free roller", "fixed free free", "fixed hinge roller", "pin roller hinge roller"]  # fmt: skip
INDETERMINATE = ["fixed roller", "fixed fixed", "pin fixed", "fixed free fixed", "pin roller roller",
                 "fixed roller roller", "fixed roller fixed", "fixed roller free", "fixed roller roller free",
                 "pin roller roller roller", "fixed roller roller fixed", "fixed hinge fixed", "fixed guided",
                 "fixed hinge roller roller"]  # fmt: skip


def bare_beam(draw: Draw, layouts: list[str]) -> Data:
    kinds = draw.choice(layouts).split()
    spans = [draw.span() for _ in kinds[1:]]
    if len(spans) > 1:
        for end in (0, -1):
            if kinds[end] == "free":
                spans[end] = draw.size("L", 3, 4, 6) / 2
    joints = dict(zip("ABCDE", accumulate([S.Zero, *spans]), strict=False))
    named = dict(zip(joints, kinds, strict=True))
    return {
        "kind": "beam",
        "joints": joints,
        "supports": {joint: kind for joint, kind in named.items() if kind not in ("free", "hinge")},
        "hinges": [joint for joint, kind in named.items() if kind == "hinge"],
    }


def lengths_of(beam: Data) -> dict[str, Expr]:
    joints = beam["joints"]
    return {left + right: joints[right] - joints[left] for left, right in pairwise(joints)}


def loaded_beam(draw: Draw, layouts: list[str]) -> Data:
    beam = bare_beam(draw, layouts)
    loads = member_loads(draw, lengths_of(beam))
    for joint in beam["joints"]:
        if joint not in beam["supports"] and draw.chance(0.5):
            loads.append({"point": draw.force(), "at": joint})
    return {**beam, "loads": loads}


def _questions(draw: Draw, beam: Data) -> list[str]:
    name, length = draw.choice(list(lengths_of(beam).items()))
    place = beam["joints"][name[0]] + draw.within(length)
    joint = draw.choice(list(beam["joints"]))
    forces = [*reactions(beam["supports"]), f"M_{name}", f"M_{name[::-1]}"]
    sections = [at("BM", place), at("SF", place), at("SF_left", place), f"BM@{joint}"]
    extremes = ["max(BM)", "min(BM)", "argmax(BM)", "max(SF)"]
    movements = [at("dv", place), at("theta", place), f"dv_{joint}", f"theta_{name}", "U"]
    if joint not in beam["hinges"]:
        movements.append(f"theta_{joint}")
    if draw.has_one_scale:
        movements += ["max(dv)", "argmax(dv)"]
    return asking(draw, forces, sections, extremes, movements, movements)


def _elastic(draw: Draw, layouts: list[str]) -> Data:
    beam = loaded_beam(draw, layouts)
    common = rigidity(draw)
    members = stepped(draw, list(lengths_of(beam)), common)
    return {**beam, **common, "members": members, "find": _questions(draw, beam)}


def determinate(draw: Draw) -> Data:
    return _elastic(draw, DETERMINATE)


def indeterminate(draw: Draw) -> Data:
    return _elastic(draw, INDETERMINATE)


def load_anywhere(draw: Draw) -> Data:
    """The formulas of the handbooks: one load, a from the left end."""
    a = draw.size("a", 1, 2, 2.5)
    span = draw.choice([a + draw.size("b", 3, 4), draw.size("L", 5, 6)])
    supports = draw.choice([{"A": "pin", "B": "roller"}, {"A": "fixed"}, {"A": "fixed", "B": "fixed"},
                            {"A": "fixed", "B": "roller"}])  # fmt: skip
    point = {"point": draw.size("W", 20, 45), "at": a}
    load = draw.choice([point, point, {"udl": draw.size("w", 6, 10), "to": a}, {"moment": draw.size("M", 30), "at": a}])
    extremes = ["max(BM)", "min(BM)"]
    if load is point:
        extremes += ["max(dv)", "argmax(dv)"]
    find = asking(draw, reactions(supports), [at("BM", a), at("dv", a), "theta_B", "dv_B", "U"], extremes)
    return {"kind": "beam", "joints": {"A": 0, "B": span}, "supports": supports, "loads": [load], "find": find}


def on_springs(draw: Draw) -> Data:
    beam = loaded_beam(draw, ["fixed roller", "pin roller", "pin roller roller", "fixed roller free"])
    EI = draw.size("EI", 10000, 40000)
    if draw.chance(0.3):
        beam["supports"]["A"] = {"type": "pin", "rotational_k": draw.number(2, 4) * EI / draw.size("L", 4, 5)}
    else:
        beam["supports"]["B"] = {"type": "spring", "k": draw.number(3, 6, 24) * EI / draw.size("L", 4, 5) ** 3}
    return {**beam, "EI": EI, "find": _questions(draw, beam)}


def with_imposed_movement(draw: Draw) -> Data:
    """Settlement, a support that turns, or a difference of temperature."""
    beam = loaded_beam(draw, [*INDETERMINATE, "pin roller", "fixed free"])
    if draw.symbolic or draw.chance(0.3):
        beam["loads"] = []
    beam["EI"] = draw.size("EI", 8000, 20000, 160000)
    cause = draw.choice(["settlement", "settlement", "rotation", "temperature"])
    if cause == "temperature":
        rise = draw.size("T", 20, 40)
        beam["alpha"] = draw.size("alpha", "12e-6")
        beam["depth"] = draw.size("d", 0.3, 0.5)
        beam["loads"].append({"temperature": {"top": rise, "bottom": draw.choice([0, 2]) * rise}})
        # With no AE, a held beam's thrust from the mean rise is unknown, and so is its energy.
        return {**beam, "find": [asked for asked in _questions(draw, beam) if asked != "U"]}
    if cause == "rotation" and beam["supports"]["A"] == "fixed":
        beam["loads"].append({"rotation": draw.size("theta", 0.002, 0.001), "at": "A"})
    else:
        joint = draw.choice([joint for joint, kind in beam["supports"].items() if kind != "guided"])
        beam["loads"].append({"settlement": draw.size("delta", 0.005, 0.01, 0.012), "at": joint})
    return {**beam, "find": _questions(draw, beam)}


def tapered(draw: Draw) -> Data:
    beam = bare_beam(draw, ["fixed free", "fixed free", "pin roller", "pin roller", "fixed roller", "fixed fixed"])
    length = beam["joints"]["B"]
    share = f"x/({typed(length)})"
    law = draw.choice([f"(1 + {share})", f"(2 - {share})", f"(1 + 2{share})", f"(1 + {share})^2", f"(2 - {share})^3"])
    load = {**span_load(draw, length), "member": "AB"}
    if "B" not in beam["supports"] and draw.chance(0.6):
        load = {"point": draw.force(), "at": "B"}
    return {**beam, "members": {"AB": {"EI": f"EI{law}"}}, "loads": [load], "find": _questions(draw, beam)}


def by_trial_functions(draw: Draw) -> Data:
    layout, trials = draw.choice(
        [
            ("pin roller", ["sin(pi x/L)"]),
            ("pin roller", ["sin(pi x/L)", "sin(3 pi x/L)"]),
            ("pin roller", ["x(L - x)", "x^2(L - x)"]),
            ("fixed free", ["x^2", "x^3"]),
            ("fixed free", ["1 - cos(pi x/2L)"]),
            ("fixed fixed", ["1 - cos(2 pi x/L)"]),
            ("fixed roller", ["x^2(L - x)"]),
            ("pin roller", ["1", "x", "x^2"]),
            ("fixed roller", ["1", "x", "x^2", "x^3", "x^4"]),
        ]
    )
    beam = bare_beam(draw, [layout])
    length = draw.size("L", 4, 6, 10)
    beam["joints"]["B"] = length
    if "L" in draw.numbers:
        trials = [trial.replace("2L", "(2L)").replace("L", f"({typed(length)})") for trial in trials]
    find = asking(draw, [at("dv", length / 2), at("BM", length / 2), "max(dv)", "U", "theta_B"])
    loads = [{**span_load(draw, length), "member": "AB"}]
    return {**beam, **rigidity(draw), "loads": loads, "trial": trials, "find": find}


def matrices(draw: Draw) -> Data:
    layout, coordinates = draw.choice(
        [
            ("fixed free", ["dv_B", "theta_B"]),
            ("pin roller", ["theta_A", "theta_B"]),
            ("fixed roller roller", ["theta_B", "theta_C"]),
            ("fixed free free", ["dv_B", "dv_C"]),
        ]
    )
    beam = bare_beam(draw, [layout])
    members = stepped(draw, list(lengths_of(beam)), {})
    find = draw.some(["K", "F", "K_11", "K_12", "F_22", "stiffness_BA"])
    return {**beam, "members": members, "coordinates": coordinates, "find": find}
