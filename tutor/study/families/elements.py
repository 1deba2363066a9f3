"""The direct stiffness method, and Rayleigh-Ritz from a polynomial and for buckling."""

from tutor.exercises.family import Data, Draw, family
from tutor.exercises.shapes import beam


@family("finite-elements")
def truss_elements(draw: Draw) -> Data:
    """Bars that meet at one free joint, by the direct stiffness method."""
    run, rise = draw.pick((3, 4), (4, 3), (6, 8), (8, 6))
    held = draw.by_level({"B": [0, rise]}, {"B": [2 * run, 0]}, {"B": [run, 0], "D": [0, rise]})
    loads = [{"point": draw.force(), "at": "C"}]
    loads += draw.at_levels((2, 3), {"point": draw.number(5, 25, 10), "at": "C", "dir": "right"})
    return {
        "kind": "truss",
        "joints": dict(sorted({"A": [0, 0], "C": [run, rise], **held}.items())),
        "members": [f"{joint}C" for joint in ("A", *held)],
        "supports": dict.fromkeys(("A", *held), "pin"),
        "AE": draw.pick(20000, 40000, 60000, 120000),
        "loads": loads,
        "method": "direct-stiffness",
        "find": draw.by_level(["dv_C", "F_AC"], ["dv_C", "dh_C", "F_AC"], ["F_AC", "dv_C", "V_B"]),
    }


@family("finite-elements")
def beam_elements(draw: Draw) -> Data:
    """A beam of two elements, by the direct stiffness method."""
    first, second = draw.span(), draw.span()
    loads = [draw.span_load("AB", first, level=1), *draw.at_levels((3,), draw.span_load("BC", second, level=2))]
    return {
        "kind": "beam",
        "joints": {"A": 0, "B": first, "C": first + second},
        "supports": {"A": "fixed", "B": "roller", "C": draw.by_level("fixed", "roller", "roller")},
        "EI": draw.rigidity(),
        "loads": loads,
        "method": "direct-stiffness",
        "find": draw.by_level(["theta_B", "M_AB"], ["M_AB", "theta_B", "theta_C"], ["V_B", "theta_B", "M_AB"]),
    }


@family("finite-elements")
def spring_elements(draw: Draw) -> Data:
    """An assembly of springs, by the direct stiffness method."""
    springs: list[Data] = [{"k": draw.number(100, 500, 50)} for _ in range(draw.by_level(2, 3, 3))]
    springs += draw.at_levels([3], {"k": draw.number(100, 500, 50), "nodes": [2, 4]})
    last = draw.by_level(3, 4, 4)
    return {
        "kind": "bar",
        "units": "N mm",
        "elements": springs,
        "fixed": [1, last],
        "loads": [{"point": draw.number(1000, 5000, 500), "at": last - 1}],
        "method": "finite-element",
        "find": ["u_2", "force_2", "R_1"],
    }


@family("finite-elements")
def ritz_polynomial(draw: Draw) -> Data:
    """A deflection by the Rayleigh-Ritz method, from a general polynomial."""
    span = draw.pick(2, 3, 4) if draw.level != 2 else draw.pick(4, 6, 8)
    trial = ["1", "x", "x^2", "x^3"][: draw.by_level(3, 3, 4)]
    data = {"EI": 2 * draw.rigidity(), "trial": trial, "method": "rayleigh-ritz"}
    if draw.level == 2:
        loads = [draw.span_load("AB", span, 1)]
        return beam([span], {"A": "pin", "B": "roller"}, loads=loads, **data, find=[f"dv@{span // 2}", "theta_A"])
    load = draw.by_level({"point": draw.force(), "at": "B"}, {}, {"udl": draw.intensity()})
    return beam([span], {"A": "fixed"}, loads=[load], **data, find=["dv_B" if draw.level == 1 else "dv@1", "theta_B"])


@family("finite-elements")
def ritz_buckling(draw: Draw) -> Data:
    """A buckling load, by the Rayleigh-Ritz method."""
    ends, trial = draw.by_level(
        draw.pick(("fixed-free", ["x^2"]), ("pinned-pinned", ["x(L - x)"])),
        draw.pick(("pinned-pinned", ["1", "x", "x^2"]), ("fixed-pinned", ["x^2(L - x)"])),
        ("fixed-free", ["x^2", "x^3"]),
    )
    column = {"kind": "column", "length": draw.number(3, 6), "ends": ends, "EI": draw.number(1000, 4000, 500)}
    return column | {"trial": trial, "method": "rayleigh-ritz", "find": ["P_euler"]}
