"""Numerical problems in the shorthand of textbooks, and conditions between two quantities."""

from benchmarks.sweep.draw import Data, Draw
from benchmarks.sweep.families.beams import INDETERMINATE, lengths_of, loaded_beam
from benchmarks.sweep.families.loading import asking


def _with_let(draw: Draw) -> Data:
    return {
        "kind": "beam",
        "let": {"L": draw.span(), "w": f"{draw.choice([10, 15, 24])} kN/m"},
        "joints": {"A": 0, "B": "L", "C": draw.choice(["2L", "1.5L"])},
        "supports": {"A": draw.choice(["pin", "fixed"]), "B": "roller", "C": "roller"},
        "loads": [{"udl": "w", "member": "AB"}, {"point": "wL", "at": "5L/4"}],
        "find": asking(draw, ["support moment at B", "M_B", "R_A", "R_B", "BM@L/2"]),
    }


def _multiples(draw: Draw) -> Data:
    beam = loaded_beam(draw, INDETERMINATE)
    members = {name: draw.choice(["I", "2I", "1.5I"]) for name in lengths_of(beam)}
    find = asking(draw, ["R_A", "M_BA", "moment at B", "dv@1"])
    return {**beam, "E": "2 x 10^5 N/mm2", "I": "100 x 10-6 m4", "members": members, "find": find}


def _load_in_x(draw: Draw) -> Data:
    return {
        "kind": "beam",
        "joints": {"A": 0, "B": draw.span()},
        "supports": {"A": draw.choice(["pin", "fixed"]), "B": draw.choice(["roller", {"type": "roller", "angle": 30}])},
        "loads": [{"udl": draw.choice(["2x", "5 + 3x"])}],
        "find": asking(draw, ["R_A", "R_B", "max(BM)", "BM@L/2"]),
    }


def _rafter(draw: Draw) -> Data:
    return {
        "kind": "frame",
        "joints": {"A": [0, 0], "B": [4, 3], "C": [4 + draw.span(), 3]},
        "members": ["AB", "BC"],
        "supports": {"A": draw.choice(["pin", "fixed"]), "C": draw.choice(["roller", "pin"])},
        "loads": [{"udl": draw.intensity(), "member": "AB", "dir": "normal"}],
        "find": asking(draw, ["R_A", "R_C", "M_BA", "dh_B"]),
    }


def _column_under_a_beam(draw: Draw) -> Data:
    half = draw.span()
    return {
        "kind": "frame",
        "joints": {"A": [0, 4], "B": [2 * half, 4], "C": [half, 4], "D": [half, 0]},
        "members": ["AB", "CD"],
        "supports": {"A": draw.choice(["pin", "fixed"]), "B": "roller", "D": "fixed"},
        "loads": [{"udl": draw.intensity(), "member": "AB"}],
        "find": asking(draw, ["V_D", "M_CD", "M_CA", "R_B"]),
    }


def _working_loads(draw: Draw) -> Data:
    beam = loaded_beam(draw, INDETERMINATE)
    members = {name: {"Mp": draw.choice(["Mp", "2Mp"])} for name in lengths_of(beam)}
    return {**beam, "members": members, "load_factor": draw.number(1.5, 1.7, 2), "find": ["Mp"]}


def shorthand(draw: Draw) -> Data:
    return draw.choice([_with_let, _multiples, _load_in_x, _rafter, _column_under_a_beam, _working_loads])(draw)


def relation(draw: Draw) -> Data:
    span = draw.span()
    if draw.chance(0.5):
        return {
            "kind": "beam",
            "joints": {"A": 0, "B": span},
            "supports": {"A": draw.choice(["pin", "fixed"]), "B": "roller"},
            "loads": [{"point": draw.force(), "at": "a"}],
            "such_that": {"V_A": draw.choice(["V_B", "2V_B", "3V_B"])},
            "find": ["a", "V_A"],
        }
    return {
        "kind": "beam",
        "joints": {"A": 0, "B": span, "C": span + draw.symbol("a")},
        "supports": {"A": "pin", "B": "roller"},
        "loads": [{"udl": draw.intensity()}],
        "such_that": draw.choice([{"max(BM)": "-min(BM)"}, {"V_B": "2V_A"}, {"theta_B": 0}]),
        "find": ["a"],
    }
