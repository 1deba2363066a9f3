"""Indeterminacy, statics and trusses."""

from tutor.exercises.family import Data, Draw, family
from tutor.exercises.shapes import NAMES, beam, bent, girder, loaded, portal, triangle


@family("indeterminacy")
def beam_indeterminacy(draw: Draw) -> Data:
    """Indeterminacy of a beam."""
    count = draw.level + draw.number(1, 2)
    supports = {name: draw.pick("roller", "roller", "pin") for name in NAMES[: count + 1]}
    supports |= {"A": draw.pick("fixed", "pin"), NAMES[count]: draw.pick("fixed", "roller")}
    hinges = draw.shuffled(list(NAMES[1:count]))[: draw.level - 1]
    supports = {name: kind for name, kind in supports.items() if name not in hinges}
    return beam(
        [draw.number(3, 6) for _ in range(count)],
        supports,
        hinges=sorted(hinges),
        find=draw.shuffled(["Ds", "Dk", "Ds_vertical"]),
    )


def _building(draw: Draw) -> Data:
    storeys, bays = draw.by_level((1, draw.number(1, 2)), (2, draw.number(1, 2)), draw.pick((2, 3), (3, 1), (3, 2)))
    names = [["ABCDEFGHJKLMNPQR"[level * (bays + 1) + n] for n in range(bays + 1)] for level in range(storeys + 1)]
    joints = {name: [4 * n, 3 * level] for level, floor in enumerate(names) for n, name in enumerate(floor)}
    members = [low + high for pair in zip(names, names[1:], strict=False) for low, high in zip(*pair, strict=True)]
    members += [a + b for floor in names[1:] for a, b in zip(floor, floor[1:], strict=False)]
    supports = {name: draw.pick("fixed", "fixed", "pin", "roller") for name in names[0]}
    upper_joints = draw.shuffled([name for floor in names[1:] for name in floor])
    hinges = upper_joints[: draw.number(0, 1) + draw.by_level(0, 0, 1)]
    return {"kind": "frame", "joints": joints, "members": members, "supports": supports, "hinges": sorted(hinges)}


@family("indeterminacy")
def frame_indeterminacy(draw: Draw) -> Data:
    """Static indeterminacy of a frame."""
    return _building(draw) | {"find": ["Ds", "Dse", "Dk"]}


@family("indeterminacy")
def frame_freedoms(draw: Draw) -> Data:
    """Kinematic indeterminacy of a frame."""
    return _building(draw) | {"find": [*draw.shuffled(["Dk", "Dk_rigid"]), "Ds"]}


@family("indeterminacy")
def truss_indeterminacy(draw: Draw) -> Data:
    """Indeterminacy of a truss."""
    panels = draw.level + 2
    data = girder(draw, panels)
    diagonals = [pair for n in range(panels - 2) for pair in (NAMES[n + 2] + "PQRS"[n], NAMES[n + 1] + "PQRS"[n + 1])]
    data["members"] += [pair for pair in diagonals if pair not in data["members"] and draw.pick(True, True, False)]
    data["supports"] |= {NAMES[panels]: draw.pick("pin", "roller")} | draw.pick({}, {"C": "roller"})
    return data | {"loads": [], "find": [*draw.shuffled(["Ds", "Dk"]), "Dsi"]}


@family("statics")
def simple_beam(draw: Draw) -> Data:
    """Moments in a simply supported beam."""
    span = draw.span()
    loads = [draw.span_load("AB", span, max(draw.level, 2)) for _ in range(draw.by_level(1, 2, 2))]
    return beam([span], {"A": "pin", "B": "roller"}, loads=loads, find=["max(BM)", "V_A", "V_B"])


@family("statics")
def overhanging_beam(draw: Draw) -> Data:
    """A beam with an overhang."""
    spans = [draw.span(), draw.number(1, 3)]
    tip = draw.pick({"point": draw.pick(6, 10, 12, 20), "at": "C"}, {"udl": draw.intensity(), "member": "BC"})
    first = draw.by_level("V_B", "max(BM)", "contraflexure_1")
    return beam(
        spans, {"A": "pin", "B": "roller"}, loads=[*loaded(draw, spans[:1]), tip], find=[first, "V_A", "min(BM)"]
    )


@family("statics")
def compound_beam(draw: Draw) -> Data:
    """A beam with an internal hinge."""
    spans = [draw.number(3, 5), draw.number(4, 6)]
    if draw.level == 1 or draw.pick(True, False):
        return beam(
            spans, {"A": "fixed", "C": "roller"}, hinges=["B"], loads=loaded(draw, spans), find=["M_A", "V_A", "V_C"]
        )
    spans.insert(1, 2)
    loads = [draw.span_load("AB", spans[0]), draw.span_load("CD", spans[2])]
    return beam(
        spans, {"A": "pin", "B": "roller", "D": "roller"}, hinges=["C"], loads=loads, find=["V_B", "BM@B", "V_A"]
    )


@family("statics")
def determinate_frame(draw: Draw) -> Data:
    """Reactions of a determinate frame."""
    if draw.level == 1:
        return bent(draw) | {"find": ["M_A", "V_A", "M_BC"]}
    width = draw.pick(4, 6, 8)
    height = draw.number(3, 5)
    loads = [draw.span_load("BC", width, 2), {"point": draw.pick(6, 10, 12, 20), "at": "B", "dir": "right"}]
    if draw.level == 2:
        return portal(width, height, height, ("pin", "roller"), loads=loads, find=["V_D", "M_BA", "H_A"])
    hinged = portal(width, height, draw.pick(height, height - 1), ("pin", "pin"), hinges=[draw.pick("B", "C")])
    return hinged | {"loads": loads, "find": ["V_D", "V_A", "max(BM_BC)"]}


@family("trusses")
def truss_by_joints(draw: Draw) -> Data:
    """Truss forces by the method of joints."""
    data = triangle(draw) if draw.level == 1 else girder(draw, draw.level + 1)
    return data | {"method": "joints", "find": [f"F_{member}" for member in draw.shuffled(data["members"])[:3]]}


@family("trusses")
def truss_by_sections(draw: Draw) -> Data:
    """Truss forces by the method of sections."""
    data = girder(draw, draw.by_level(3, 4, 6))
    cut = ["BC", "PQ", next(member for member in data["members"] if member in ("CP", "BQ"))]
    return data | {"method": "sections", "find": [f"F_{member}" for member in draw.shuffled(cut)]}


@family("trusses")
def cantilever_truss(draw: Draw) -> Data:
    """A cantilever truss."""
    width, height = draw.pick((4, 3), (3, 4), (2, 2), (3, 3))
    joints = {"A": [0, height], "B": [width, height], "C": [2 * width, height], "D": [0, 0], "E": [width, 0]}
    members = ["AB", "BC", "CE", "BE", "DE", draw.pick("AE", "BD")]
    loads = [
        {"point": draw.force(), "at": "C"},
        {"point": draw.force(), "at": "B"},
        {"point": 20, "at": "E", "dir": "right"},
    ]
    find = [f"F_{member}" for member in draw.shuffled([members[0], *members[4:]])]
    supports = {"A": "pin", "D": "pin"}
    return {
        "kind": "truss",
        "joints": joints,
        "members": members,
        "supports": supports,
        "loads": loads[: draw.level],
        "find": find,
    }


@family("trusses")
def tripod(draw: Draw) -> Data:
    """A space truss by tension coefficients."""
    reach, height = draw.pick((3, 4), (4, 3), (6, 8))
    joints = {"A": [reach, 0, 0], "B": [-reach, 0, 0], "C": [0, 0, draw.pick(reach, -reach)], "D": [0, height, 0]}
    x, y, z = draw.pick(6, 12), -draw.force(), draw.pick(6, 9, 12)
    force = draw.by_level([0, y, 0], [0, y, z], [x, y, z])
    return {
        "kind": "space-truss",
        "joints": joints,
        "members": ["AD", "BD", "CD"],
        "supports": dict.fromkeys("ABC", "pin"),
        "loads": [{"force": force, "at": "D"}],
        "find": draw.shuffled(["F_AD", "F_BD", "F_CD"]),
    }


@family("trusses")
def zero_force_members(draw: Draw) -> Data:
    """The members of a truss that carry no force."""
    panels = draw.by_level(4, 5, 6)
    loads = [{"point": draw.force(), "at": draw.pick(*NAMES[1:panels], *"PQRST"[: panels - 1])}]
    return girder(draw, panels) | {"loads": loads, "find": ["zero_force_members"]}
