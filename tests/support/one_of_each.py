"""A small problem for every method, as problem-file data."""

_SIMPLE = {
    "kind": "beam",
    "joints": {"A": 0, "B": 6, "C": 8},
    "supports": {"A": "pin", "B": "roller"},
    "EI": 1000,
    "loads": [{"udl": 10, "member": "AB"}, {"point": 12, "at": 2}, {"point": 5, "at": "C"}],
}
CONTINUOUS = {
    **_SIMPLE,
    "joints": {"A": 0, "B": 6, "C": 10},
    "supports": {"A": "fixed", "B": "roller", "C": "roller"},
    "loads": [{"udl": 10}, {"point": 12, "at": 2}],
    "find": ["M_BA", "V_B"],
}
PROPPED = {
    "kind": "beam",
    "joints": {"A": 0, "B": 6},
    "supports": {"A": "fixed", "B": "roller"},
    "EI": 1000,
    "loads": [{"udl": 10}],
    "find": ["M_AB", "V_B"],
}
PORTAL = {
    "kind": "frame",
    "joints": {"A": [0, 0], "B": [0, 4], "C": [6, 4], "D": [6, 1]},
    "members": ["AB", "BC", "CD"],
    "supports": {"A": "fixed", "D": "fixed"},
    "EI": 1000,
    "loads": [{"udl": 10, "member": "BC"}, {"point": 15, "at": "B", "dir": "right"}],
    "find": ["M_AB", "M_CB"],
}
TRUSS = {
    "kind": "truss",
    "joints": {"A": [0, 0], "B": [4, 0], "C": [8, 0], "D": [12, 0], "E": [4, 3], "F": [8, 3]},
    "members": ["AB", "BC", "CD", "AE", "EF", "FD", "BE", "CF", "EC"],
    "supports": {"A": "pin", "D": "roller"},
    "loads": [{"point": 30, "at": "B"}],
    "find": ["F_EC", "F_EF"],
}
SIMPLE_SPAN = {"kind": "beam", "joints": {"A": 0, "B": 6}, "supports": {"A": "pin", "B": "roller"}}
ROLLING = {
    **SIMPLE_SPAN,
    "joints": {"A": 0, "B": 20},
    "moving": {"loads": [100, 150, 120], "gaps": [2, 3]},
}
_TEE = {"shape": "T", "b": 120, "d": 160, "tf": 10, "tw": 12}

PROBLEMS = {
    "indeterminacy": {**PORTAL, "find": ["Ds", "Dk"]},
    "statics": {**_SIMPLE, "find": ["V_A", "BM@3"]},
    "joints": TRUSS,
    "sections": TRUSS,
    "tension-coefficients": TRUSS,
    "unit-load": {**_SIMPLE, "find": ["dv_C"]},
    "castigliano": {**_SIMPLE, "find": ["dv_C"]},
    "strain-energy": {**_SIMPLE, "find": ["U"]},
    "macaulay": {**_SIMPLE, "find": ["dv@3", "theta_A"]},
    "moment-area": {**_SIMPLE, "find": ["dv@3", "theta_A"]},
    "conjugate-beam": {**_SIMPLE, "find": ["dv@3", "theta_A"]},
    "consistent-deformation": CONTINUOUS,
    "least-work": CONTINUOUS,
    "flexibility": CONTINUOUS,
    "three-moment": CONTINUOUS,
    "column-analogy": PORTAL,
    "moment-distribution": CONTINUOUS,
    "slope-deflection": PORTAL,
    "kani": CONTINUOUS,
    "stiffness": PORTAL,
    "plastic": {**PROPPED, "Mp": 100, "shape_factor": 1.5, "find": ["load_factor", "yield_factor", "hinge_length"]},
    "influence-line": {**ROLLING, "loads": [{"udl": 4}], "find": ["max(BM@8)", "max(BM)", "argmax(BM)"]},
    "rayleigh-ritz": {**SIMPLE_SPAN, "EI": 1000, "loads": [{"udl": 10}], "trial": ["x(6 - x)"], "find": ["dv@3"]},
    "bar": {
        "kind": "bar",
        "units": "N mm",
        "E": 200000,
        "elements": [{"length": 200, "A": 2500}, {"length": 300, "A": 2000}],
        "fixed": [1, 3],
        "loads": [{"point": 420, "at": 2}],
    },
    "finite-element": {
        "kind": "bar",
        "units": "N mm",
        "E": 200000,
        "unit_weight": 0.00008,
        "elements": [{"length": 200, "A": 2500}, {"length": 200, "A": 2000}],
        "fixed": [1],
        "loads": [{"point": 420, "at": 2}],
    },
    "arch": {
        "kind": "arch",
        "hinges": 2,
        "span": 24,
        "rise": 4,
        "loads": [{"udl": 30, "to": 12}],
        "find": ["H", "BM@6", "N@6", "max(BM)"],
    },
    "cable": {"kind": "cable", "span": 100, "level_B": 4, "dip": 5, "loads": [{"udl": 10}], "find": ["H", "max(T)"]},
    "suspension-bridge": {
        "kind": "suspension-bridge",
        "hinges": 3,
        "span": 100,
        "dip": 10,
        "loads": [{"point": 100, "at": 20}],
        "find": ["H", "BM@30", "min(BM)"],
    },
    "ring-beam": {"kind": "ring-beam", "radius": 4, "supports": 8, "udl": 50},
    "section": {"kind": "section", "units": "N mm", "section": _TEE, "fy": 250},
    "column": {
        "kind": "column",
        "units": "N mm",
        "length": 3000,
        "ends": "fixed-free",
        "E": 200000,
        "section": _TEE,
        "crushing_stress": 320,
    },
    "eccentric-load": {"kind": "eccentric-load", "units": "N mm", "load": 6000, "ex": 10, "ey": 20, "section": _TEE},
    "dam": {
        "kind": "dam",
        "height": 10,
        "water_depth": 9,
        "top_width": 2,
        "base_width": 7,
        "unit_weight": 24,
        "friction": 0.6,
    },
}
