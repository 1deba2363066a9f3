"""Plane and space trusses."""

from itertools import pairwise

from sympy import Expr, sqrt

from benchmarks.sweep.draw import Data, Draw
from benchmarks.sweep.families.loading import asking


def _truss(places: list[list[Expr]], members: str, supports: Data) -> Data:
    joints = dict(zip("ABCDEFGH", places, strict=False))
    return {"kind": "truss", "joints": joints, "members": members.split(), "supports": supports}


def _panel(draw: Draw) -> tuple[Expr, Expr]:
    width = draw.size("L", 2, 3, 4, 4, 6)
    return width, draw.choice([width, 3 * width / 4, 3 * width / 4, draw.size("h", 2, 3, 4)])


def girder(draw: Draw) -> Data:
    """A Pratt or a Warren truss, on a pin and a roller."""
    a, h = _panel(draw)
    panels = draw.choice([2, 3, 3, 4])
    lower = "ABCDE"[: panels + 1]
    joints = {name: [index * a, 0] for index, name in enumerate(lower)}
    if panels == 2 or (panels == 3 and draw.chance(0.4)):
        upper = "PQR"[:panels]
        h = draw.choice([h, sqrt(3) * a / 2])
        joints |= {name: [index * a + a / 2, h] for index, name in enumerate(upper)}
        web = [lower[index + side] + name for index, name in enumerate(upper) for side in (0, 1)]
    else:
        upper = "PQR"[: panels - 1]
        joints |= {name: [(index + 1) * a, h] for index, name in enumerate(upper)}
        web = [below + above for below, above in zip(lower[1:], upper, strict=False)]
        web += ["AP", upper[-1] + lower[-1], "PC"]
        if panels == 4:
            web.append("RC")
    chords = [left + right for chord in (lower, upper) for left, right in pairwise(chord)]
    return {"kind": "truss", "joints": joints, "members": chords + web, "supports": {"A": "pin", lower[-1]: "roller"}}


def _determinate(draw: Draw) -> Data:
    a, h = _panel(draw)
    simple = {"A": "pin", "B": "roller"}
    wall = {"A": "pin", "B": "pin"}
    return draw.choice(
        [
            girder(draw),
            girder(draw),
            _truss([[0, 0], [2 * a, 0], [a, h]], "AB AC BC", simple),
            _truss([[0, 0], [4 * a, 0], [a, sqrt(3) * a]], "AB AC BC", simple),
            _truss([[0, 0], [0, h], [a, 0]], "AC BC", wall),
            _truss([[0, 0], [0, h], [a, 0], [a, h], [2 * a, h]], "AC BD BC CD CE DE", wall),
            _truss([[0, 0], [a, 0], [a, h], [0, h]], "AB BC CD AD AC", simple),
        ]
    )


def hung_bars(draw: Draw) -> Data:
    a, h = _panel(draw)
    return _truss([[0, h], [a, h], [2 * a, h], [a, 0]], "AD BD CD", dict.fromkeys("ABC", "pin"))


def _indeterminate(draw: Draw) -> Data:
    a, h = _panel(draw)
    panel = [[0, 0], [a, 0], [a, h], [0, h]]
    pinned = girder(draw)
    pinned["supports"] = dict.fromkeys(pinned["supports"], "pin")
    return draw.choice(
        [
            pinned,
            hung_bars(draw),
            _truss(panel, "AB BC CD AD AC BD", {"A": "pin", "B": "roller"}),
            _truss(panel, "BC CD AD AC BD", {"A": "pin", "B": "pin"}),
            _truss([[0, 0], [a, 0], [2 * a, 0]], "AB BC", {"A": "pin", "B": "roller", "C": "pin"}),
        ]
    )


def _loaded(draw: Draw, truss: Data) -> Data:
    free = [joint for joint in truss["joints"] if joint not in truss["supports"]]
    loads = [{"point": draw.force(), "at": joint} for joint in draw.some(free or ["B"])]
    if not free or draw.chance(0.3):
        loads.append({"point": draw.force(), "at": draw.choice(free or ["B"]), "dir": "right"})
    if draw.chance(0.25):
        member = draw.choice(truss["members"])
        truss |= {"AE": draw.size("AE", "2e5", "8e4"), "alpha": draw.size("alpha", "12e-6")}
        causes = [
            {"temperature": draw.size("T", 20, 40), "member": member},
            {"lack_of_fit": -draw.size("delta", 0.002, 0.005), "member": member},
            {"settlement": draw.size("delta", 0.01), "at": "A"},
        ]
        loads = draw.choice([[], loads]) + [draw.choice(causes)]
    elif not draw.symbolic:
        truss |= draw.choice([{}, {"AE": "2e5"}, {"E": "200 GPa", "A": "1500 mm2"}])
    joint = draw.choice(free or ["B"])
    forces = [f"F_{name}" for name in truss["members"]]
    find = asking(draw, forces, forces, ["V_A", "H_A"], [f"dv_{joint}", f"dh_{joint}", "U"], ["Ds", "Dk"])
    return {**truss, "loads": loads, "find": find}


def determinate(draw: Draw) -> Data:
    return _loaded(draw, _determinate(draw))


def indeterminate(draw: Draw) -> Data:
    return _loaded(draw, _indeterminate(draw))


def in_space(draw: Draw) -> Data:
    """A tripod or a wall bracket, perhaps with a second free joint."""
    a, h = _panel(draw)
    places = draw.choice(
        [
            [[a, 0, 0], [-a, 0, 0], [0, 0, a], [0, h, 0]],
            [[0, 0, a], [0, 0, -a], [0, h, 0], [2 * a, 0, 0]],
            [[a, 0, 0], [-a, 0, 0], [0, 0, -2 * a], [0, h, a]],
        ]
    )
    joints = dict(zip("ABCD", places, strict=True))
    members = ["AD", "BD", "CD"]
    if draw.chance(0.3):
        joints["E"] = [a, 2 * h, 3 * a]
        members += ["AE", "BE", "DE"]
    tip = members[-1][1]
    load = draw.choice([{"point": draw.force()}, {"force": [draw.force(), -draw.force(), draw.force()]}])
    forces = [f"F_{name}" for name in members]
    find = asking(draw, [*forces, "t_AD"], ["V_A", "H_B", "Z_C"], [f"dv_{tip}", f"dz_{tip}", "U"], ["Ds", "stable"])
    return {
        "kind": "space-truss",
        "joints": joints,
        "members": members,
        "supports": dict.fromkeys("ABC", "pin"),
        "loads": [{**load, "at": tip}],
        "find": find,
    }
