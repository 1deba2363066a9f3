"""Indeterminate beams, frames and trusses."""

from tutor.exercises.family import Data, Draw, family
from tutor.exercises.shapes import beam, continuous, loaded, portal


@family("force-methods")
def propped_cantilever(draw: Draw) -> Data:
    """A propped cantilever, by consistent deformation."""
    span = draw.span()
    data = beam([span], {"A": "fixed", "B": "roller"}, loads=loaded(draw, [span], min(draw.level, 2)))
    if draw.level == 3:
        data["EI"] = draw.rigidity()
        data["loads"].append({"settlement": f"{draw.pick(5, 8, 10)} mm", "at": "B"})
    return data | {"method": "consistent-deformation", "find": ["V_B", "M_A", "V_A"]}


@family("force-methods")
def three_moments(draw: Draw) -> Data:
    """A continuous beam, by the theorem of three moments."""
    return continuous(draw, draw.by_level(2, 2, 3)) | {"method": "three-moment", "find": ["BM@B", "V_B", "V_A"]}


@family("force-methods")
def least_work_portal(draw: Draw) -> Data:
    """A portal on two pins, by least work."""
    width = draw.pick(4, 6, 8)
    height = draw.number(3, 5)
    loads = [
        draw.span_load("BC", width, min(draw.level, 2)),
        *draw.at_levels([3], {"point": draw.pick(6, 10, 12), "at": "B", "dir": "right"}),
    ]
    return portal(width, height, height, ("pin", "pin"), loads=loads, method="least-work", find=["H_D", "M_CB", "V_A"])


@family("force-methods")
def redundant_truss(draw: Draw) -> Data:
    """A truss with a redundant member."""
    width, height = draw.pick((4, 3), (3, 4), (3, 3))
    joints = {"A": [0, 0], "B": [0, height], "C": [width, height], "D": [width, 0]}
    loads = [
        {"point": draw.force(), "at": "B", "dir": "right"},
        *draw.at_levels([2], {"point": draw.force(), "at": "C"}),
    ]
    misfit = (
        {"AE": 200000, "loads": [{"lack_of_fit": f"{draw.pick(-3, -2, 2)} mm", "member": "AC"}]}
        if draw.level == 3
        else {}
    )
    return {
        "kind": "truss",
        "joints": joints,
        "members": ["AB", "BC", "CD", "AD", "AC", "BD"],
        "supports": {"A": "pin", "D": "roller"},
        "loads": loads,
        **misfit,
        "method": "consistent-deformation",
        "find": [*draw.shuffled(["F_AC", "F_BD"]), "F_BC"],
    }


@family("force-methods")
def column_analogy(draw: Draw) -> Data:
    """A fixed beam, by column analogy."""
    stepped: Data = {}
    if draw.level < 3:
        spans = [draw.span()]
        last = "B"
        loads = loaded(draw, spans)
    else:
        spans = [draw.number(3, 4), draw.number(3, 4)]
        last = "C"
        stepped = {"members": {"AB": {"EI": "2EI"}}}
        loads = [draw.pick({"point": draw.force(), "at": "B"}, {"udl": draw.intensity()})]
    return beam(
        spans,
        {"A": "fixed", last: "fixed"},
        **stepped,
        loads=loads,
        method="column-analogy",
        find=["M_A", f"M_{last}", "V_A"],
    )


@family("moment-distribution")
def fixed_end_moments(draw: Draw) -> Data:
    """Fixed-end moments."""
    span = draw.span()
    loads = [draw.span_load("AB", span) for _ in range(draw.by_level(1, 2, 2))]
    return beam(
        [span],
        {"A": "fixed", "B": "fixed"},
        loads=loads,
        method="moment-distribution",
        find=[*draw.shuffled(["M_AB", "M_BA"]), "V_A"],
    )


@family("moment-distribution")
def joint_couple(draw: Draw) -> Data:
    """A couple shared among the members at a joint."""
    places = {
        "A": [-draw.number(3, 6), 0],
        "B": [draw.number(3, 6), 0],
        "C": [0, -draw.number(3, 5)],
        "D": [0, draw.number(3, 4)],
    }
    far = dict(list(places.items())[: draw.level + 1])
    supports = {name: "fixed" if name == "A" else draw.pick("fixed", "pin") for name in far}
    members = {f"O{name}": draw.pick({}, {"EI": "2EI"}) if draw.level > 1 else {} for name in far}
    return {
        "kind": "frame",
        "joints": {"O": [0, 0], **far},
        "members": members,
        "supports": supports | ({"O": "roller"} if draw.level == 1 else {}),
        "loads": [{"moment": draw.number(40, 120, 10), "at": "O"}],
        "method": "moment-distribution",
        "find": [*draw.shuffled(["M_OA", "M_AO", "M_OB"]), "DF_OA"],
    }


@family("moment-distribution")
def continuous_beam(draw: Draw) -> Data:
    """A continuous beam, by moment distribution."""
    return continuous(draw, draw.by_level(2, 2, 3)) | {"method": "moment-distribution", "find": ["M_BA", "V_B", "V_A"]}


@family("moment-distribution")
def sway_portal(draw: Draw) -> Data:
    """A portal frame that sways, by moment distribution."""
    width = draw.pick(4, 6)
    height = draw.number(3, 5)
    feet = (
        draw.pick(("fixed", "fixed"), ("pin", "pin"))
        if draw.level == 1
        else draw.pick(("fixed", "pin"), ("fixed", "fixed"))
    )
    loads = [
        {"point": draw.pick(10, 20, 30), "at": "B", "dir": "right"},
        *draw.at_levels([2, 3], draw.span_load("BC", width, 1)),
    ]
    return portal(
        width,
        height,
        draw.by_level(height, height, height - 1),
        feet,
        loads=loads,
        method="moment-distribution",
        find=["M_CB", "M_BA", "H_A"],
    )


@family("moment-distribution")
def kani_beam(draw: Draw) -> Data:
    """A continuous beam, by Kani's method."""
    return continuous(draw, draw.by_level(2, 3, 3)) | {"method": "kani", "find": ["M_BA", "M_BC", "V_A"]}


@family("slope-deflection")
def sinking_support(draw: Draw) -> Data:
    """A beam with a sinking support, by slope deflection."""
    spans = [draw.span() for _ in range(draw.by_level(1, 2, 2))]
    supports = (
        {"A": "fixed", "B": draw.pick("fixed", "roller")}
        if draw.level == 1
        else {"A": "fixed", "B": "roller", "C": draw.pick("fixed", "roller")}
    )
    loads = [
        *(loaded(draw, spans, 2) if draw.level == 3 else []),
        {"settlement": f"{draw.pick(4, 5, 8, 10, 12)} mm", "at": "B"},
    ]
    return beam(
        spans, supports, EI=draw.rigidity(), loads=loads, method="slope-deflection", find=["M_AB", "V_B", "V_A"]
    )


@family("slope-deflection")
def braced_frame(draw: Draw) -> Data:
    """A frame that cannot sway, by slope deflection."""
    height = draw.number(3, 5)
    width = draw.pick(4, 6, 8)
    joints = {"A": [0, 0], "B": [0, height], "C": [width, height]}
    loads = [
        draw.span_load("BC", width),
        *draw.at_levels([3], {"udl": draw.pick(4, 6, 10), "member": "AB", "dir": "right"}),
    ]
    members = {"AB": {}, "BC": {"EI": "2EI"} if draw.level > 1 else {}}
    return {
        "kind": "frame",
        "joints": joints,
        "members": members,
        "supports": {"A": "fixed", "C": draw.pick("fixed", "pin")},
        "loads": loads,
        "method": "slope-deflection",
        "find": [*draw.shuffled(["M_BA", "M_AB"]), "V_C"],
    }


@family("matrix-methods")
def stiffness_beam(draw: Draw) -> Data:
    """A joint's rotation, by the stiffness method."""
    data = continuous(draw, 2)
    data.pop("members", None)
    return data | {"EI": draw.rigidity(), "method": "stiffness", "find": ["theta_B", "M_BA", "V_A"]}


@family("matrix-methods")
def flexibility_beam(draw: Draw) -> Data:
    """A continuous beam, by the flexibility method."""
    spans = [draw.span(), draw.span()]
    supports = {"A": draw.by_level("pin", "fixed", "fixed"), "B": "roller", "C": "roller"}
    return beam(
        spans,
        supports,
        loads=loaded(draw, spans, draw.by_level(1, 1, 2)),
        method="flexibility",
        find=["V_B", "V_C", "BM@B"],
    )


@family("matrix-methods")
def matrix_entry(draw: Draw) -> Data:
    """An entry of a stiffness or flexibility matrix."""
    spans = [draw.pick(2, 3, 4, 5) for _ in range(draw.by_level(1, 2, 2))]
    supports = {"A": "fixed"} if draw.level == 1 else {"A": draw.pick("fixed", "pin"), "B": "roller", "C": "roller"}
    coordinates = ["dv_B", "theta_B"] if draw.level == 1 else ["theta_B", "theta_C"]
    letter = draw.by_level(draw.pick("K", "F"), "K", "F")
    return beam(
        spans, supports, coordinates=coordinates, find=draw.shuffled([f"{letter}_11", f"{letter}_12", f"{letter}_22"])
    )
