"""Trusses and beams by the direct stiffness method."""

from tutor.exercises.family import Data, Draw, family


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
