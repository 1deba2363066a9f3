"""Influence lines, rolling loads, arches and cables."""

from tutor.study.families.family import Data, Draw, family, tidy
from tutor.study.families.shapes import beam, girder

_SIMPLE = {"A": "pin", "B": "roller"}


@family("influence-lines")
def influence_ordinate(draw: Draw) -> Data:
    """An ordinate of an influence line."""
    span, extra = draw.pick(8, 10, 12), draw.number(2, 4)
    section, place = draw.shuffled(list(range(2, span - 1)))[:2]
    if draw.level == 3:
        data = beam([span, draw.pick(span, span - 2)], _SIMPLE | {"C": "roller"})
        return data | {"find": [f"IL({name})@{place}" for name in draw.shuffled(["V_B", "V_A", "BM@B"])]}
    place = place if draw.level == 1 else span + extra
    effects = draw.shuffled([f"BM@{section}", f"SF@{section}", "V_A"])
    return beam([span, extra][: draw.level], _SIMPLE, find=[f"IL({effect})@{place}" for effect in effects])


def _train(draw: Draw) -> Data:
    count = draw.level + 1
    return {
        "loads": draw.shuffled([40, 60, 80, 100, 120, 150])[:count],
        "gaps": [draw.number(2, 3) for _ in range(count - 1)],
    }


@family("influence-lines")
def wheel_train(draw: Draw) -> Data:
    """The greatest effect of a train of wheels at a section."""
    span = draw.pick(16, 20, 24, 30)
    section = draw.number(4, span // 2)
    return beam(
        [span],
        _SIMPLE,
        moving=_train(draw),
        find=[*draw.shuffled([f"max(BM@{section})", f"max(SF@{section})"]), "max(V_A)"],
    )


@family("influence-lines")
def absolute_maximum(draw: Draw) -> Data:
    """The absolute maximum moment under a train of wheels."""
    return beam([draw.pick(12, 16, 18, 20)], _SIMPLE, moving=_train(draw), find=["max(BM)", "max(V_A)", "max(V_B)"])


@family("influence-lines")
def rolling_udl(draw: Draw) -> Data:
    """A rolling uniform load."""
    span = draw.pick(10, 12, 16, 20)
    section = draw.number(3, span // 2 - 1)
    moving = {"udl": draw.intensity()} | ({"length": draw.number(3, 5)} if draw.level > 1 else {})
    dead = {"loads": [{"udl": draw.pick(2, 4, 5)}]} if draw.level == 3 else {}
    return beam(
        [span],
        _SIMPLE,
        **dead,
        moving=moving,
        find=[*draw.shuffled([f"max(BM@{section})", f"max(SF@{section})"]), f"min(SF@{section})"],
    )


@family("influence-lines")
def truss_influence(draw: Draw) -> Data:
    """The greatest force in a bridge truss."""
    data = girder(draw, 4)
    diagonal = next(member for member in data["members"] if member in ("CP", "BQ"))
    moving = draw.by_level(
        {"loads": [draw.number(60, 120, 20)]}, {"udl": draw.intensity()}, {"loads": [100, 60], "gaps": [2]}
    )
    find = draw.shuffled([f"max(F_{diagonal})", f"min(F_{diagonal})", "max(F_BC)"])
    return data | {"loads": [], "deck": list("ABCDE"), "moving": moving, "find": find}


def _arch_loads(draw: Draw, span: int) -> list[Data]:
    point: Data = {"point": draw.force() * 2, "at": draw.pick(span // 4, tidy(span * 0.4), 3 * span // 4)}
    half: Data = {"udl": draw.intensity(), draw.pick("from", "to"): span // 2}
    return draw.shuffled([point, half])[: min(draw.level, 2)]


@family("arches")
def three_hinged_arch(draw: Draw) -> Data:
    """A three-hinged parabolic arch."""
    span = draw.pick(20, 24, 32, 40)
    find = draw.by_level(
        ["H", "V_A", "V_B"], [f"BM@{span // 4}", "H", "V_A"], [f"N@{span // 8}", f"SF@{span // 8}", "H"]
    )
    return {
        "kind": "arch",
        "shape": "parabolic",
        "hinges": 3,
        "span": span,
        "rise": draw.pick(4, 5, 6, 8),
        "loads": _arch_loads(draw, span),
        "find": find,
    }


@family("arches")
def circular_arch(draw: Draw) -> Data:
    """A three-hinged circular arch."""
    span, rise = draw.pick((20, 10), (24, 12)) if draw.level == 1 else draw.pick((16, 4), (24, 6), (24, 8), (40, 10))
    find = ["H", f"BM@{span // 4}", "V_A"] if draw.level < 3 else [f"BM@{span // 4}", "H", "V_A"]
    return {
        "kind": "arch",
        "shape": "circular",
        "hinges": 3,
        "span": span,
        "rise": rise,
        "loads": _arch_loads(draw, span),
        "find": find,
    }


@family("arches")
def two_hinged_arch(draw: Draw) -> Data:
    """A two-hinged parabolic arch."""
    span = draw.pick(20, 24, 32, 40)
    data: Data = {"kind": "arch", "shape": "parabolic", "hinges": 2, "span": span, "rise": draw.pick(4, 5, 6, 8)}
    point = {"point": draw.force() * 2, "at": span // 2 if draw.level == 1 else span // 4}
    heat = {"EI": draw.pick(200000, 400000), "alpha": "12e-6"} if draw.level == 3 else {}
    loads = [point, *[{"temperature": draw.number(20, 40, 10)}] * bool(heat)]
    return data | heat | {"loads": loads, "find": ["H", f"BM@{span // 2}", "V_A"]}


@family("arches")
def ring_beam(draw: Draw) -> Data:
    """A ring beam on columns."""
    find = draw.by_level(["M_support", "M_midspan"], ["M_midspan", "M_support"], ["max(torsion)", "M_support"])
    return {
        "kind": "ring-beam",
        "radius": draw.number(3, 6),
        "supports": draw.pick(4, 6, 12),
        "udl": draw.number(40, 120, 20),
        "find": find,
    }


@family("cables")
def cable_under_udl(draw: Draw) -> Data:
    """A cable under a uniform load."""
    data: Data = {
        "kind": "cable",
        "span": draw.pick(40, 60, 80, 100, 120),
        "dip": draw.pick(4, 9),
        "loads": [{"udl": draw.intensity()}],
    }
    if draw.level == 2:
        return data | {"level_B": {4: 5, 9: 7}[data["dip"]], "find": ["max(T)", "H", "V_A"]}
    anchor = {"anchor": {"type": draw.pick("pulley", "saddle"), "angle": draw.pick(30, 45, 60), "height": 12}}
    return data | (
        {"find": ["max(T)", "H", "V_A"]} if draw.level == 1 else anchor | {"find": ["tower_V", "max(T)", "H"]}
    )


@family("cables")
def cable_under_points(draw: Draw) -> Data:
    """A cable under point loads."""
    count, gap = draw.level + 1, draw.pick(4, 5, 6)
    loads = [{"point": draw.force(), "at": gap * (n + 1)} for n in range(count)]
    dip = {"at": gap, "value": draw.pick(1.5, 2, 2.5, 3)}
    return {
        "kind": "cable",
        "span": gap * (count + 1),
        "dip": dip,
        "loads": loads,
        "find": [*draw.shuffled(["max(T)", f"dip@{2 * gap}"]), "H"],
    }


@family("cables")
def stiffening_girder(draw: Draw) -> Data:
    """A suspension bridge with a three-hinged girder."""
    span = draw.pick(80, 100, 120, 200)
    loads = [
        {"point": draw.number(100, 300, 50), "at": span * n // 10}
        for n in sorted(draw.shuffled([1, 2, 4, 6, 7])[: min(draw.level, 2)])
    ]
    find = draw.by_level(["H", "w_e", "max(T)"], ["max(T)", "H", "w_e"], [f"BM@{span // 4}", f"SF@{span // 4}", "H"])
    return {"kind": "suspension-bridge", "hinges": 3, "span": span, "dip": span // 10, "loads": loads, "find": find}
