"""Deflections, by geometry and by energy."""

from tutor.exercises.family import Data, Draw, family, plain_number
from tutor.exercises.shapes import beam, bent, girder, triangle


@family("deflection")
def cantilever_deflection(draw: Draw) -> Data:
    """Deflection of a cantilever, by moment areas."""
    spans = [draw.number(2, 3), draw.number(1, 2)]
    rigidity = draw.rigidity()
    loads = [
        draw.pick(
            {"point": draw.pick(10, 12, 20), "at": draw.pick("B", "C")}, {"udl": draw.pick(4, 6, 8), "member": "AB"}
        )
    ]
    loads += draw.at_levels([2, 3], {"moment": draw.pick(10, 15, 20), "at": "C"})
    stepped = {"members": {"AB": {"EI": 2 * rigidity}}} if draw.level == 3 else {}
    return beam(
        spans,
        {"A": "fixed"},
        EI=rigidity,
        **stepped,
        loads=loads,
        method="moment-area",
        find=["dv_C", "theta_C", "M_A"],
    )


@family("deflection")
def macaulay_deflection(draw: Draw) -> Data:
    """Deflection of a simple beam, by Macaulay's method."""
    span = draw.span()
    loads = [draw.span_load("AB", span, min(draw.level, 2)) for _ in range(draw.by_level(1, 1, 2))]
    first = "max(dv)" if draw.level == 3 else f"dv@{plain_number(span / 2)}"
    return beam(
        [span],
        {"A": "pin", "B": "roller"},
        EI=2 * draw.rigidity(),
        loads=loads,
        method="macaulay",
        find=[first, "theta_A", "theta_B"],
    )


@family("deflection")
def conjugate_beam(draw: Draw) -> Data:
    """Slope and deflection by the conjugate beam."""
    spans = [draw.number(3, 4), draw.number(2, 3)]
    rigidity = draw.rigidity()
    supports = {"A": "pin", "C": "roller"} if draw.level < 3 else {"A": "pin", "B": "roller"}
    loaded_joint = "B" if draw.level < 3 else "C"
    stepped = {"members": {"AB": {"EI": 2 * rigidity}}} if draw.level > 1 else {}
    return beam(
        spans,
        supports,
        EI=rigidity,
        **stepped,
        loads=[{"point": draw.force(), "at": loaded_joint}],
        method="conjugate-beam",
        find=[f"dv_{loaded_joint}", "theta_A", "theta_C"],
    )


@family("energy")
def frame_deflection(draw: Draw) -> Data:
    """Deflection of a bent, by a unit load."""
    data = bent(draw)
    tip = list(data["joints"])[-1]
    return data | {
        "EI": 2 * draw.rigidity(),
        "method": "unit-load",
        "find": [*draw.shuffled([f"dv_{tip}", f"dh_{tip}"]), f"theta_{tip}"],
    }


@family("energy")
def truss_deflection(draw: Draw) -> Data:
    """Deflection of a truss, by a unit load."""
    data = triangle(draw) if draw.level == 1 else girder(draw, draw.level)
    joint = data["loads"][0]["at"]
    along = "dh" if data["loads"][0].get("dir") == "right" else "dv"
    return data | {
        "AE": draw.pick(100000, 200000, 250000),
        "method": "unit-load",
        "find": [f"{along}_{joint}", "F_AB", "V_A"],
    }


@family("energy")
def heated_truss(draw: Draw) -> Data:
    """A truss moved by heat or by a misfit."""
    data = girder(draw, draw.by_level(2, 2, 3))
    first, second = draw.shuffled(data["members"])[:2]
    causes = [
        {"temperature": draw.number(20, 50, 10), "member": first},
        {"lack_of_fit": f"{draw.pick(-5, -3, 4, 6)} mm", "member": second},
    ]
    loads = draw.shuffled(causes)[: min(draw.level, 2)]
    heat = {"alpha": "12e-6"} if causes[0] in loads else {}
    return data | heat | {"loads": loads, "method": "unit-load", "find": ["dv_B", "dh_B", "dh_P"]}


@family("energy")
def strain_energy(draw: Draw) -> Data:
    """Strain energy of a beam."""
    span = draw.pick(4, 6)
    supports = draw.pick({"A": "pin", "B": "roller"}, {"A": "fixed"}) if draw.level > 1 else {"A": "fixed"}
    load = (
        draw.span_load("AB", span, min(draw.level, 2))
        if draw.level > 1
        else {"point": draw.pick(5, 8, 10, 12), "at": "B"}
    )
    stiffness = {"EI": draw.rigidity()} if draw.level < 3 else {"E": "200 GPa", "I": f"{draw.pick(40, 60, 100)}e6 mm^4"}
    return beam([span], supports, **stiffness, loads=[load], method="strain-energy", find=["U", "theta_B", "V_A"])


@family("energy")
def curved_bar(draw: Draw) -> Data:
    """A circular bar, by Castigliano's theorem."""
    radius = draw.pick(1, 2, 3)
    half = {"joints": {"A": [0, 0], "B": [2 * radius, 0]}, "members": {"AB": {"through": [radius, radius]}}}
    quarter = {
        "joints": {"A": [0, 0], "B": [radius, radius]},
        "members": {"AB": {"through": [plain_number(0.2 * radius), plain_number(0.6 * radius)]}},
    }
    supports = {"A": "pin", "B": "roller"} if draw.level == 1 else {"A": "fixed"}
    way = "right" if draw.level == 1 else draw.pick("down", "right")
    find = ["dh_B", "theta_B", "H_A"] if draw.level == 1 else [*draw.shuffled(["dv_B", "dh_B"]), "theta_B"]
    return {
        "kind": "frame",
        **(quarter if draw.level == 2 else half),
        "EI": draw.rigidity(),
        "supports": supports,
        "loads": [{"point": draw.pick(4, 5, 8, 10), "at": "B", "dir": way}],
        "method": "castigliano",
        "find": find,
    }


@family("finite-elements")
def rayleigh_ritz(draw: Draw) -> Data:
    """An approximate deflection, by the Rayleigh-Ritz method."""
    span = draw.pick(4, 6, 8)
    if draw.level == 3:
        supports = {"A": "fixed"}
        trial = ["x^2", "x^3"]
        place = span
    else:
        supports = {"A": "pin", "B": "roller"}
        place = span // 2
        trial = [f"x({span} - x)" if draw.level == 1 else f"sin(pi x/{span})"]
    return beam(
        [span],
        supports,
        EI=4 * draw.rigidity(),
        loads=[draw.span_load("AB", span, 1)],
        trial=trial,
        method="rayleigh-ritz",
        find=[f"dv@{place}", "theta_B", "dv@1"],
    )
