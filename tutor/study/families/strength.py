"""Plastic collapse, sections, columns and dams."""

from tutor.study.families.family import Data, Draw, family, tidy
from tutor.study.families.shapes import beam, loaded, portal, simple_section


@family("plastic")
def shape_factor(draw: Draw) -> Data:
    """Plastic properties of a section."""
    section = simple_section(draw)
    find = ["Zp", "shape_factor", "Z"] if draw.level == 1 else [*draw.shuffled(["shape_factor", "Zp"]), "Z"]
    return {"kind": "section", "units": "N mm", "section": section, "find": find}


@family("plastic")
def beam_collapse(draw: Draw) -> Data:
    """Collapse of a single span."""
    span = draw.span()
    supports = {"A": "fixed", "B": draw.pick("fixed", "roller")}
    loads = [draw.span_load("AB", span, min(draw.level, 2)) for _ in range(draw.by_level(1, 1, 2))]
    return beam(
        [span], supports, Mp=draw.number(60, 200, 20), loads=loads, method="plastic", find=["load_factor", "V_A", "V_B"]
    )


@family("plastic")
def continuous_collapse(draw: Draw) -> Data:
    """Collapse of a continuous beam."""
    spans, strength = [draw.span() for _ in range(draw.by_level(2, 2, 3))], draw.number(60, 160, 20)
    supports = {"A": draw.pick("fixed", "pin")} | dict.fromkeys("BCD"[: len(spans)], "roller")
    stronger = {"members": {"BC": {"Mp": tidy(1.5 * strength)}}} if draw.level > 1 else {}
    return beam(
        spans,
        supports,
        Mp=strength,
        **stronger,
        loads=loaded(draw, spans, min(draw.level, 2)),
        method="plastic",
        find=["load_factor"],
    )


@family("plastic")
def portal_collapse(draw: Draw) -> Data:
    """Collapse of a portal frame."""
    width, height = draw.pick(4, 6, 8), draw.number(3, 5)
    feet = (
        draw.pick(("fixed", "fixed"), ("pin", "pin"))
        if draw.level == 1
        else draw.pick(("fixed", "pin"), ("fixed", "fixed"))
    )
    roof = (
        {"udl": draw.intensity(), "member": "BC"}
        if draw.level == 3
        else {"point": draw.force(), "member": "BC", "at": width // 2}
    )
    loads = [{"point": draw.pick(10, 15, 20, 30), "at": "B", "dir": "right"}, roof]
    return portal(
        width, height, height, feet, Mp=draw.number(60, 160, 20), loads=loads, method="plastic", find=["load_factor"]
    )


def _column(draw: Draw) -> Data:
    ends = draw.pick("pinned-pinned", "fixed-free", "fixed-fixed", "fixed-pinned")
    return {
        "kind": "column",
        "units": "N mm",
        "length": f"{draw.number(3, 6)} m",
        "ends": ends,
        "E": 200000,
        "section": simple_section(draw),
    }


@family("columns")
def euler_column(draw: Draw) -> Data:
    """Euler's buckling load."""
    return _column(draw) | {"find": ["P_euler", "slenderness", "Le"]}


@family("columns")
def rankine_column(draw: Draw) -> Data:
    """Rankine's crippling load."""
    stress, constant = draw.pick((320, "1/7500"), (550, "1/1600"))
    return _column(draw) | {
        "crushing_stress": stress,
        "rankine_constant": constant,
        "find": ["P_rankine", "slenderness", "r"],
    }


@family("columns")
def eccentric_load(draw: Draw) -> Data:
    """Stresses under an eccentric load."""
    width = draw.number(200, 400, 50)
    section = (
        {"shape": "circle", "d": width}
        if draw.level == 2
        else {"shape": "rectangle", "b": width, "d": draw.number(300, 600, 100)}
    )
    offsets = {"ex": draw.number(10, 60, 10)} | ({"ey": draw.number(20, 80, 20)} if draw.level == 3 else {})
    return {
        "kind": "eccentric-load",
        "units": "N mm",
        "load": f"{draw.number(200, 900, 100)} kN",
        **offsets,
        "section": section,
        "find": [*draw.shuffled(["stress_max", "stress_min"]), "core_x"],
    }


@family("dams")
def gravity_dam(draw: Draw) -> Data:
    """Stability of a gravity dam."""
    height = draw.number(6, 14, 2)
    sizes = {
        "height": height,
        "water_depth": height - draw.number(0, 1),
        "top_width": draw.pick(1, 1.5, 2),
        "base_width": height // 2 + draw.number(1, 3),
    }
    find = draw.by_level(
        ["fos_sliding", "P", "W"], ["e", "fos_overturning", "W"], [*draw.shuffled(["stress_max", "stress_min"]), "e"]
    )
    return {
        "kind": "dam",
        **sizes,
        "unit_weight": draw.pick(22, 23, 24),
        "friction": draw.pick(0.6, 0.65, 0.7),
        "find": find,
    }
