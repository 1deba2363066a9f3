"""The problems that are timed, as problem-file data."""

from typing import Any

Data = dict[str, Any]
THREE_SPANS: Data = {
    "kind": "beam",
    "joints": {"A": 0, "B": 5, "C": 12, "D": 20},
    "supports": {"A": "pin", "B": "roller", "C": "roller", "D": "roller"},
    "loads": [{"point": 8, "at": 2}, {"point": 5, "at": 9}, {"udl": 1, "member": "CD"}],
    "method": "moment-distribution",
}


def long_beam(spans: int) -> Data:
    joints = {f"J{n}": 5 * n + n % 3 for n in range(spans + 1)}
    return {"kind": "beam", "joints": joints, "supports": dict.fromkeys(joints, "pin"), "loads": [{"udl": 12}]}


def pratt_truss(panels: int, redundants: int = 0) -> Data:
    """It has 4 × panels − 3 members, and a second diagonal for each redundant."""
    joints = {f"L{n}": [3 * n, 0] for n in range(panels + 1)} | {f"U{n}": [3 * n, 2] for n in range(1, panels)}
    members = [f"L{n}-L{n + 1}" for n in range(panels)] + [f"U{n}-U{n + 1}" for n in range(1, panels - 1)]
    members += [f"L{n}-U{n}" for n in range(1, panels)] + ["L0-U1", f"L{panels}-U{panels - 1}"]
    members += [f"U{n}-L{n + 1}" for n in range(1, panels - 1)] + [f"L{n}-U{n + 1}" for n in range(1, redundants + 1)]
    loads = [{"point": 10 + n, "at": f"L{n}"} for n in range(1, panels)]
    supports = {"L0": "pin", f"L{panels}": "roller"}
    return {"kind": "truss", "joints": joints, "members": members, "supports": supports, "loads": loads}


def building(storeys: int, bays: int) -> Data:
    lines = "ABCDEF"[: bays + 1]
    joints = {f"{line}{n}": [6 * i, 4 * n] for n in range(storeys + 1) for i, line in enumerate(lines)}
    columns = [f"{line}{n}-{line}{n + 1}" for n in range(storeys) for line in lines]
    beams = [f"{a}{n}-{b}{n}" for n in range(1, storeys + 1) for a, b in zip(lines, lines[1:], strict=False)]
    loads: list[Data] = [{"udl": 20, "member": beam} for beam in beams]
    loads += [{"point": 25, "at": f"A{n}", "dir": "right"} for n in range(1, storeys + 1)]
    supports = {f"{line}0": "fixed" for line in lines}
    return {"kind": "frame", "joints": joints, "members": columns + beams, "supports": supports, "loads": loads}


LARGE: dict[str, tuple[Data, str]] = {
    "Determinate truss, 101 members": (pratt_truss(26), "joints"),
    "The same with 10 redundants": (pratt_truss(26, 10), "consistent-deformation"),
    "Collapse, 3 storeys by 2 bays": (building(3, 2), "plastic"),
    "Beam, 30 spans": (long_beam(30), "moment-distribution"),
    "Frame, 10 storeys by 3 bays": (building(10, 3), "slope-deflection"),
}
