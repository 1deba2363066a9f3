"""Trusses as problem-file data: standard forms, and seeded random ones."""

from itertools import combinations


def pratt(panels, width=4, height=3):
    """It has 4 × panels − 3 members, and 10 kN at each inner joint of the bottom chord."""
    inner = range(1, panels)
    joints = {f"L{i}": [width * i, 0] for i in range(panels + 1)} | {f"U{i}": [width * i, height] for i in inner}
    members = [f"L{i}-L{i + 1}" for i in range(panels)] + [f"U{i}-U{i + 1}" for i in inner[:-1]]
    members += [f"L{i}-U{i}" for i in inner] + ["L0-U1", f"L{panels}-U{panels - 1}"]
    members += [f"U{i}-L{i + 1}" if i < panels / 2 else f"L{i}-U{i + 1}" for i in inner[:-1]]
    return {
        "kind": "truss",
        "joints": joints,
        "members": members,
        "supports": {"L0": "pin", f"L{panels}": "roller"},
        "loads": [{"point": 10, "at": f"L{i}"} for i in inner],
    }


def plane_truss(random):
    """Determinate by count, with its members placed anyhow: it may be simple, compound, complex or unstable."""
    names = "ABCDEFG"[: random.randint(3, 7)]
    places = random.sample([[x, y] for x in (0, 3, 6, 9) for y in (0, 4, 8)], len(names))
    kinds = random.choice(
        [
            ["pin", "roller"],
            ["pin", "pin"],
            ["fixed", {"type": "roller", "angle": 45}],
            ["roller", "wall-roller", {"type": "spring", "k": 900}],
            ["pin", "roller", "roller"],
        ]
    )
    reactions = sum(2 if kind in ("pin", "fixed") else 1 for kind in kinds)
    ways = ["down", "down", "right", 120]
    return {
        "kind": "truss",
        "joints": dict(zip(names, places, strict=True)),
        "members": random.sample([a + b for a, b in combinations(names, 2)], 2 * len(names) - reactions),
        "supports": dict(zip(random.sample(names, len(kinds)), kinds, strict=True)),
        "loads": [
            {"point": random.randint(5, 40), "at": j, "dir": random.choice(ways)} for j in random.sample(names, 2)
        ],
    }


def space_truss(random):
    names = "ABCDEF"[: random.randint(4, 6)]
    places = random.sample([[x, y, z] for x in (0, 2, 4) for y in (0, 3) for z in (0, 2, 6)], len(names))
    kinds, reactions = random.choice([(["pin"] * 3, 9), (["pin", ["y", "z"], "roller"], 6), (["pin", "pin", "x"], 7)])
    return {
        "kind": "space-truss",
        "joints": dict(zip(names, places, strict=True)),
        "members": random.sample([a + b for a, b in combinations(names, 2)], 3 * len(names) - reactions),
        "supports": dict(zip(names, kinds, strict=False)),
        "loads": [{"force": [random.randint(-9, 9) for _ in "xyz"], "at": random.choice(names)}],
    }
