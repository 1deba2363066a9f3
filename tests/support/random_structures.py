"""Seeded random beams and frames, as problem-file data."""

from contextlib import suppress
from random import Random

from tests.support.solving import problem
from tutor import ProblemError
from tutor.mechanics.solver import analyse


def stable(make, seed, wanted=lambda structure: True):
    """The first stable structure that `make` gives from this seed, and that is `wanted`."""
    random = Random(seed)
    while True:
        data = make(random)
        with suppress(ProblemError):
            structure = problem(data).subject
            # A joint that falls within a member is joined to it, which would change the count.
            if not structure.wholes and wanted(structure):
                analyse(structure)
                return data


def member_loads(random, name, length, sideways=False):
    """`length` may be an underestimate."""
    loads = []
    for _ in range(random.choice([0, 1, 1, 2])):
        start, end = sorted(x / 2 for x in random.sample(range(2 * length + 1), 2))
        inside = random.randint(1, 2 * length - 1) / 2
        load = random.choice(
            [
                {"point": random.randint(5, 60), "at": inside},
                {"udl": random.randint(2, 20)},
                {"udl": random.randint(2, 20), "from": start, "to": end},
                {"uvl": random.sample([0, 4, 9, 15], 2)},
                {"uvl": random.sample([0, 4, 9, 15], 2), "from": start, "to": end},
                {"moment": random.choice([-30, 12, 25]), "at": inside},
            ]
        )
        if "moment" not in load:
            load["dir"] = random.choice(["down", "down", "up", "left", "right"] if sideways else ["down", "down", "up"])
        loads.append({**load, "member": name})
    return loads


def joint_loads(random, joints, hinges, sideways):
    ways = ["down", "right", "left"] if sideways else ["down"]
    loads = [{"point": random.randint(5, 40), "at": random.choice(joints), "dir": random.choice(ways)}]
    if random.random() < 0.3:
        loads.append({"moment": random.choice([-20, 35]), "at": random.choice([j for j in joints if j not in hinges])})
    return loads


def support_movements(random, supports):
    loads = []
    for joint, kind in supports.items():
        if kind != "guided" and random.random() < 0.15:
            loads.append({"settlement": random.randint(2, 12) / 1000, "at": joint})
        if kind == "fixed" and random.random() < 0.1:
            loads.append({"rotation": 0.002, "at": joint})
    return loads


def beam(random, springs=False):
    names = list("ABCDEF"[: random.randint(2, 6)])
    spans = [random.randint(2, 8) for _ in names[1:]]
    inner = ["roller", "roller", "roller", "pin", None] + [{"type": "spring", "k": 800}] * springs
    outer = ["fixed", "fixed", "pin", "guided", *inner] + [{"type": "pin", "rotational_k": 9000}] * springs
    kinds = {name: random.choice(outer if name in (names[0], names[-1]) else inner) for name in names}
    supports = {name: kind for name, kind in kinds.items() if kind}
    hinges = [name for name in names[1:-1] if random.random() < 0.15]
    members = [a + b for a, b in zip(names, names[1:], strict=False)]
    sideways = random.random() < 0.25
    loads = [load for m, span in zip(members, spans, strict=True) for load in member_loads(random, m, span, sideways)]
    return {
        "kind": "beam",
        "joints": {name: sum(spans[:index]) for index, name in enumerate(names)},
        "members": {member: {"EI": random.choice([10000, 10000, 20000])} for member in members},
        "supports": supports,
        "hinges": hinges,
        "loads": loads + joint_loads(random, names, hinges, sideways) + support_movements(random, supports),
    }


_FRAMES = [
    ({"A": [0, 0], "B": [0, 4], "C": [6, 4], "D": [6, 1]}, "AB BC CD", "AD"),
    ({"A": [0, 0], "B": [3, 4], "C": [8, 4], "D": [9, 0], "E": [10, 4]}, "AB BC DC CE", "AD"),
    ({"A": [0, 0], "B": [0, 4], "C": [4, 7], "D": [8, 4], "E": [8, 0]}, "AB BC CD DE", "AE"),
    ({"A": [0, 0], "B": [0, 3], "C": [5, 3], "D": [5, 0], "E": [9, 3]}, "BA BC CD CE", "ADE"),
    ({"A": [0, 0], "B": [0, 4], "C": [0, 7], "D": [5, 7], "E": [5, 4], "F": [5, 0]}, "AB BC CD DE EF BE", "AF"),
    ({"A": [0, 3], "B": [4, 3], "C": [4, 0], "D": [0, 0]}, "AB BC CD DA", "CD"),
    ({"A": [0, 0], "B": [0, 3], "C": [0, 6], "D": [4, 6], "E": [4, 4]}, "AB BC CD DE", "AD"),
]


def frame(random, springs=False):
    joints, members, supported = random.choice(_FRAMES)
    kinds = ["fixed", "fixed", "pin", "pin", "roller", "wall-roller", "sliding", {"type": "roller", "angle": 45}]
    kinds += [{"type": "spring", "k": 800}, {"type": "pin", "rotational_k": 9000}] * springs
    supports = {joint: random.choice(kinds) for joint in supported}
    hinges = [joint for joint in joints if joint not in supports and random.random() < 0.1]
    loads = []
    for name in members.split():
        (x0, y0), (x1, y1) = joints[name[0]], joints[name[1]]
        loads += member_loads(random, name, int(((x1 - x0) ** 2 + (y1 - y0) ** 2) ** 0.5), sideways=True)
    return {
        "kind": "frame",
        "joints": joints,
        "members": {name: {"EI": random.choice([10000, 10000, 30000])} for name in members.split()},
        "supports": supports,
        "hinges": hinges,
        "loads": loads + joint_loads(random, list(joints), hinges, True) + support_movements(random, supports),
    }


def questions(random, data):
    """A mixed handful of quantities that this structure has."""
    joint, member = random.choice(list(data["joints"])), random.choice(list(data["members"]))
    support, either_way = random.choice(list(data["supports"])), member[:: random.choice([1, -1])]
    options = [
        f"M_{either_way}",
        f"F_{either_way}",
        f"theta_{either_way}",
        f"dv_{joint}",
        f"dh_{joint}",
        "U",
        f"V_{support}",
        f"H_{support}",
        f"M_{support}",
        f"BM_{either_way}@1",
        f"SF_{either_way}@1.5",
        f"dv_{member}@1",
        f"dh_{member}@1",
        f"theta_{member}@0.5",
        f"max(BM_{either_way})",
        "min(BM)",
        f"argmax(BM_{either_way})",
        "max(SF)",
        f"max(dv_{member})",
    ]
    if data["kind"] == "beam":
        options += ["BM@1", "SF_left@2", "dv@1.5", "argmin(BM)", "argmax(dv)"]
    return random.sample(options, 5)
