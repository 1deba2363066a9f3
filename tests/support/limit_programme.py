"""The collapse load factor from SciPy's linear programme, built from a file's data with none of the tutor's code."""

import numpy as np
from scipy.optimize import linprog

_WAYS = {"down": (0, -1), "up": (0, 1), "left": (-1, 0), "right": (1, 0)}
_X, _Y, _TURN = (1, 0, 0), (0, 1, 0), (0, 0, 1)
_HOLDS = {"fixed": [_X, _Y, _TURN], "pin": [_X, _Y], "roller": [_Y], "wall-roller": [_X], "guided": [_X, _TURN],
          "sliding": [_Y, _TURN]}  # fmt: skip


def _passed(loads, along, length, s):
    """The force of the loads up to each distance s, and their anticlockwise moment about that point."""
    force, moment = np.zeros((2, len(s))), np.zeros(len(s))
    for load in loads:
        if "moment" in load:
            moment -= load["moment"] * (s > load["at"])
            continue
        if "point" in load:
            size, leverage = load["point"] * (s > load["at"]), load["point"] * np.maximum(s - load["at"], 0)
        else:
            first, last = load.get("uvl") or [load["udl"]] * 2
            start, end = load.get("from", 0), load.get("to", length)
            slope, run = (last - first) / (end - start), np.clip(s, start, end) - start
            size = first * run + slope * run**2 / 2
            leverage = size * (s - start) - first * run**2 / 2 - slope * run**3 / 3
        way = np.array(_WAYS[load.get("dir", "down")])
        force += np.outer(way, size)
        moment -= leverage * (along[0] * way[1] - along[1] * way[0])
    return force, moment


def collapse_factor(data):
    """None if no load causes collapse. The unknowns are the factor, each member's first end forces, and reactions."""
    places = {name: np.array(p if isinstance(p, list) else [p, 0], float) for name, p in data["joints"].items()}
    holds = [
        (joint, held)
        for joint, kind in data["supports"].items()
        for held in (_HOLDS[kind] if isinstance(kind, str) else [(-1, 1, 0)])  # The roller on a slope of 45°.
    ]
    size = 1 + 3 * len(data["members"]) + len(holds)
    balance, pinned, moments = {name: np.zeros((3, size)) for name in places}, [], []
    for column, (joint, held) in enumerate(holds, start=size - len(holds)):
        balance[joint][:, column] = held
    for load in (load for load in data["loads"] if "member" not in load):
        way = _WAYS[load.get("dir", "down")]
        balance[load["at"]][:, 0] += [*(load.get("point", 0) * each for each in way), -load.get("moment", 0)]
    for index, (name, member) in enumerate(data["members"].items()):
        near, far = name
        own, length = slice(1 + 3 * index, 4 + 3 * index), np.linalg.norm(places[far] - places[near])
        along = (places[far] - places[near]) / length
        loads = [load for load in data["loads"] if load.get("member") == name]
        beside = [load["at"] + side for load in loads if "at" in load for side in (-1e-9, 1e-9)]
        s = np.sort([*np.linspace(0, length, 4001), *beside])
        force, moment = _passed(loads, along, length, s)
        bending = np.zeros((len(s), size))
        bending[:, 0], bending[:, own] = moment, np.column_stack([s * along[1], -s * along[0], np.ones(len(s))])
        balance[near][:, own] -= np.eye(3)
        balance[far][:2, own] += np.eye(3)[:2]
        balance[far][:2, 0] += force[:, -1]
        balance[far][2] += bending[-1]
        pinned += [bending[end] for end, joint in ((0, near), (-1, far)) if joint in data.get("hinges", ())]
        moments += [bending / member["Mp"], -bending / member["Mp"]]
    equal, limits = np.vstack([*balance.values(), *pinned]), [row for each in moments for row in each[::500]]
    while True:
        result = linprog(-np.eye(size)[0], limits, np.ones(len(limits)), equal, np.zeros(len(equal)), (None, None))
        if result.status:
            return None
        broken = [each[np.argmax(each @ result.x)] for each in moments if max(each @ result.x) > 1 + 1e-6]
        if not broken:
            return result.x[0]
        limits += broken
