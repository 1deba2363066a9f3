"""Plane frames: square, sloping, curved and tied."""

from itertools import pairwise

from sympy import Expr, S, sqrt

from benchmarks.sweep.draw import Data, Draw, at
from benchmarks.sweep.families.loading import asking, member_loads, reactions, rigidity, stepped

_FEET = [("fixed", "fixed"), ("fixed", "fixed"), ("pin", "pin"), ("fixed", "pin"), ("pin", "roller"),
         ("fixed", "roller")]  # fmt: skip


def _frame(places: list[list[Expr]], members: str, supports: Data, hinges: str = "") -> Data:
    joints = dict(zip("ABCDEF", places, strict=False))
    return {"kind": "frame", "joints": joints, "members": members.split(), "supports": supports, "hinges": list(hinges)}


def _width_and_height(draw: Draw) -> tuple[Expr, Expr]:
    if draw.symbolic and draw.chance(0.7):
        return draw.span(), draw.symbol("L")
    return draw.span(), draw.size("h", 3, 4, 4, 5, 6)


def square_frame(draw: Draw) -> Data:
    L, h = _width_and_height(draw)
    left, right = draw.choice(_FEET)
    portal = [[0, 0], [0, h], [L, h], [L, 0]]
    storeys = [[0, 0], [0, h], [0, 2 * h], [L, 2 * h], [L, h], [L, 0]]
    shapes = [
        (5, _frame(portal, "AB BC CD", {"A": left, "D": right})),
        (2, _frame([*portal[:3], [L, h / 2]], "AB BC CD", {"A": left, "D": right})),
        (1, _frame([*portal, [3 * L / 2, h]], "AB BC CD CE", {"A": left, "D": right})),
        (1, _frame(portal, "AB BC CD", {"A": left, "D": left}, "C")),
        (1, _frame([*portal[:2], [L / 2, h], *portal[2:]], "AB BC CD DE", {"A": "pin", "E": "pin"}, "C")),
        (3, _frame(portal[:3], "AB BC", {"A": left, "C": right})),
        (2, _frame(portal[:3], "AB BC", {"A": "fixed"})),
        (1, _frame([*portal[:3], [L, h / 2]], "AB BC CD", {"A": "fixed"})),
        (2, _frame([[0, h], [L, h], [2 * L, h], [L, 0]], "AB BC BD", {"A": left, "C": right, "D": "fixed"})),
        (0.5, _frame(portal, "AB BC CD AD", {"A": "pin", "D": "roller"})),
        (0.5, _frame(storeys, "AB BC CD DE EF BE", {"A": "fixed", "F": "fixed"})),
    ]
    return draw.choices([frame for _, frame in shapes], [weight for weight, _ in shapes])[0]


def sloping_frame(draw: Draw) -> Data:
    L, h = _width_and_height(draw)
    left, right = draw.choice(_FEET)
    run = draw.choice([3 * h / 4, 3 * h / 4, h, L / 2])
    gable = [[0, 0], [0, h], [L, h + draw.choice([3 * L / 4, L / 2])], [2 * L, h], [2 * L, 0]]
    return draw.choice(
        [
            _frame([[0, 0], [run, h], [run + L, h]], "AB BC", {"A": left, "C": right}),
            _frame([[0, 0], [run, h], [run + L, h]], "AB BC", {"A": "fixed"}),
            _frame([[0, 0], [run, h], [run + L, h], [run + L, 0]], "AB BC CD", {"A": left, "D": right}),
            _frame([[0, 0], [L, h]], "AB", {"A": "pin", "B": "roller"}),
            _frame(gable, "AB BC CD DE", {"A": left, "E": right}),
            _frame(gable, "AB BC CD DE", {"A": "pin", "E": "pin"}, "C"),
        ]
    )


def with_loads(draw: Draw, frame: Data) -> Data:
    """Gravity on the beams and rafters, and often wind from the left."""
    level, loads = {}, []
    for name in frame["members"]:
        (x0, y0), (x1, y1) = (frame["joints"][joint] for joint in name)
        if y0 == y1:
            level[name] = S(x1 - x0)
        elif x0 != x1:
            middle = sqrt((x1 - x0) ** 2 + (y1 - y0) ** 2) / 2
            options = [{"udl": draw.intensity(), "per": "horizontal"}, {"udl": draw.intensity()}]
            if draw.chance(0.2):
                options = [{"point": draw.force(), "at": middle}]
            if draw.chance(0.6) or len(frame["members"]) == 1:
                loads.append({**draw.choice(options), "member": name})
        elif name == "AB" and draw.chance(0.25):
            wind = draw.choice([{"udl": draw.intensity()}, {"point": draw.force(), "at": draw.within(S(y1 - y0))}])
            loads.append({**wind, "member": name, "dir": "right"})
    if level:
        loads += member_loads(draw, level)
    if not loads or draw.chance(0.45):
        loads.append({"point": draw.force(), "at": "B", "dir": "right"})
    return {**frame, "loads": loads}


def _questions(draw: Draw, frame: Data) -> list[str]:
    members = list(frame["members"])
    name = draw.choice(members)
    joint = draw.choice(list(frame["joints"]))
    forces = [*reactions(frame["supports"]), "H_A", f"F_{name}"]
    moments = [f"M_{end}" for member in members for end in (member, member[::-1])]
    sections = [f"max(BM_{name})", f"min(BM_{name})", at(f"SF_{name}", S.Zero)]
    movements = [f"dv_{joint}", f"dh_{joint}", "dh_B", f"theta_{name}", "U"]
    return asking(draw, forces, moments, sections, movements)


def _elastic(draw: Draw, frame: Data) -> Data:
    common = rigidity(draw)
    members = stepped(draw, frame["members"], common)
    return {**with_loads(draw, frame), **common, "members": members, "find": _questions(draw, frame)}


def square(draw: Draw) -> Data:
    return _elastic(draw, square_frame(draw))


def sloping(draw: Draw) -> Data:
    return _elastic(draw, sloping_frame(draw))


def with_imposed_movement(draw: Draw) -> Data:
    frame = square_frame(draw)
    frame["EI"] = draw.size("EI", 20000, 60000)
    if draw.chance(0.5):
        frame["alpha"] = draw.size("alpha", "12e-6")
        load = {"temperature": draw.size("T", 20, 30), "member": "BC"}
        if "BD" in frame["members"]:  # The beam runs between two supports, so it must be able to shorten.
            frame["AE"] = draw.size("AE", 600000)
    else:
        load = {"settlement": draw.size("delta", 0.01, 0.02), "at": draw.choice(list(frame["supports"]))}
    return {**frame, "loads": [load], "find": _questions(draw, frame)}


def curved(draw: Draw) -> Data:
    """Quadrants, semicircles, segmental arcs and the lamp post."""
    R = draw.size("L", 2, 3, 4, 5)
    corner = [R - R / sqrt(2), R / sqrt(2)]
    tip = {"point": draw.force(), "at": "B", "dir": draw.choice(["down", "down", "right"])}
    shape = draw.choice(["quadrant", "hook", "arch", "arch", "post"])
    if shape == "quadrant":
        frame = _frame([[0, 0], [R, R]], "AB", {"A": "fixed"})
        frame |= {"members": {"AB": {"through": corner}}, "loads": [tip]}
    elif shape == "hook":
        frame = _frame([[0, 0], [2 * R, 0]], "AB", {"A": "fixed"})
        frame |= {"members": {"AB": {"through": [R, R]}}, "loads": [tip]}
    elif shape == "post":
        frame = _frame([[0, -2 * R], [R, R], [0, 0]], "AC CB", {"A": "fixed"})
        frame |= {"members": {"AC": {}, "CB": {"through": corner}}, "loads": [tip]}
    else:
        left, right = draw.choice([("pin", "roller"), ("pin", "pin"), ("pin", "pin"), ("fixed", "fixed")])
        load = draw.choice([{"udl": draw.intensity(), "member": "AB", "per": "horizontal"}, {**tip, "dir": "right"}])
        frame = _frame([[0, 0], [2 * R, 0]], "AB", {"A": left, "B": right})
        frame |= {"members": {"AB": {"through": [R, R * draw.number(1, 1, 0.5, 0.4)]}}, "loads": [load]}
    find = asking(draw, [*reactions(frame["supports"]), "H_A"], ["dv_B", "dh_B", "theta_B", "U"])
    return {**frame, **rigidity(draw), "find": find}


def building(draw: Draw) -> Data:
    """Bays and storeys under lateral load. The upper storey may be set back."""
    L = draw.size("L", 4, 6)
    xs = [0, L, L * draw.number(2, 2.5)][: draw.choice([2, 3, 3])]
    floors = ["ABC"[: len(xs)], "DEF"[: len(xs)], "GHI"[: draw.choice([2, len(xs)])]][: draw.choice([2, 3])]
    ys = [0, L, 7 * L / 4]
    joints = {name: [x, y] for floor, y in zip(floors, ys, strict=False) for name, x in zip(floor, xs, strict=False)}
    columns = [foot + head for lower, upper in pairwise(floors) for foot, head in zip(lower, upper, strict=False)]
    beams = [left + right for floor in floors[1:] for left, right in pairwise(floor)]
    way, size = draw.choice(["left", "right"]), draw.force()
    return {
        "kind": "frame",
        "joints": joints,
        "members": columns + beams,
        "supports": dict.fromkeys(floors[0], draw.choice(["fixed", "fixed", "pin"])),
        "loads": [{"point": size, "at": draw.choice(floor), "dir": way} for floor in floors[1:]],
        "find": draw.some(["M_DA", "M_BE", "M_ED", "V_A", "H_B", "F_DE", "F_EB", at("BM_DE", L / 4)]),
    }


def tied(draw: Draw) -> Data:
    """A beam held up by a tie."""
    L = draw.size("L", 4, 6, 8)
    EI = draw.size("EI", 20000, 50000)
    anchor = draw.choice([[0, 3 * L / 4], [L, L / 2]])
    frame = _frame([[0, 0], [L, 0], anchor], "AB BC", {"A": draw.choice(["fixed", "pin"]), "C": "pin"})
    members = {"AB": {"EI": EI}, "BC": {"type": "bar", "AE": draw.size("AE", 10000, 40000)}}
    find = asking(draw, ["F_BC", "V_A", "H_A", "M_AB"], ["dv_B", "theta_A", "U"])
    return {**frame, "members": members, "loads": member_loads(draw, {"AB": L}), "find": find}


def counted(draw: Draw) -> Data:
    """Degrees of indeterminacy, of frames that may well be unstable."""
    frame = draw.choice([square_frame, sloping_frame])(draw)
    frame["supports"] = {joint: draw.choice(["fixed", "pin", "roller"]) for joint in frame["supports"]}
    inner = [joint for joint in frame["joints"] if "".join(frame["members"]).count(joint) > 1]
    frame["hinges"] = [joint for joint in inner if draw.chance(0.25)]
    if draw.chance(0.3):
        frame["loads"] = [{"point": draw.force(), "at": "B", "dir": "right"}]
    return {**frame, "find": asking(draw, ["Ds", "Dse", "Dsi", "Dk", "Dk_rigid", "stable"])}
