"""Plastic collapse."""

from tutor.exercises.family import Data, Draw, family, plain_number
from tutor.exercises.shapes import beam, loaded, portal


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
    spans = [draw.span() for _ in range(draw.by_level(2, 2, 3))]
    strength = draw.number(60, 160, 20)
    supports = {"A": draw.pick("fixed", "pin")} | dict.fromkeys("BCD"[: len(spans)], "roller")
    stronger = {"members": {"BC": {"Mp": plain_number(1.5 * strength)}}} if draw.level > 1 else {}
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
    width = draw.pick(4, 6, 8)
    height = draw.number(3, 5)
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


@family("plastic")
def plastic_design(draw: Draw) -> Data:
    """The plastic section modulus that a beam needs."""
    spans = [draw.span() for _ in range(draw.by_level(1, 1, 2))]
    supports = draw.by_level(
        {"A": "fixed", "B": "fixed"}, {"A": "fixed", "B": "roller"}, {"A": "fixed", "B": "roller", "C": "roller"}
    )
    design = {"load_factor": draw.pick(1.5, 1.7, 2), "fy": "250 MPa", "find": ["Zp", "Mp"]}
    return beam(spans, supports, loads=loaded(draw, spans, min(draw.level, 2)), **design)
