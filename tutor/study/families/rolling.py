"""Influence lines and rolling loads."""

from tutor.exercises.family import Data, Draw, family
from tutor.exercises.shapes import beam, girder

_SIMPLE = {"A": "pin", "B": "roller"}


@family("influence-lines")
def influence_ordinate(draw: Draw) -> Data:
    """An ordinate of an influence line."""
    span = draw.pick(8, 10, 12)
    extra = draw.number(2, 4)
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


@family("influence-lines")
def truss_with_dead_load(draw: Draw) -> Data:
    """A bridge truss under dead and live loads."""
    data = girder(draw, draw.by_level(4, 4, 6))
    diagonal = next(member for member in data["members"] if member in ("CP", "BQ"))
    extremes = draw.shuffled([f"max(F_{diagonal})", f"min(F_{diagonal})"])
    return data | {
        "deck": list("ABCDEFG"[: draw.by_level(5, 5, 7)]),
        "loads": [{"udl": draw.pick(4, 6, 8, 10)}],
        "moving": {"udl": draw.pick(12, 15, 18, 24, 30)},
        "find": ["max(F_BC)", "min(F_PQ)"] if draw.level == 1 else [*extremes, "max(F_BC)"],
    }


@family("influence-lines")
def floor_beam_girder(draw: Draw) -> Data:
    """A girder that is loaded through floor beams."""
    panels, width = draw.number(4, 6), draw.pick(4, 6)
    section = 3 * width // 2  # The middle of the second panel, CD.
    data = beam([panels * width], _SIMPLE, panels=panels)
    if draw.level == 1:
        return data | {"find": [f"IL(BM@{section})@{section}", f"IL(SF_CD)@{2 * width}"]}
    dead = draw.at_levels([3], {"udl": draw.pick(4, 5, 6)})
    find = [*draw.shuffled(["max(SF_CD)", "min(SF_CD)"]), f"max(BM@{section})"]
    return data | {"loads": dead, "moving": {"udl": draw.pick(12, 15, 20, 24, 30)}, "find": find}


@family("influence-lines")
def frame_influence(draw: Draw) -> Data:
    """Influence lines for a three-hinged portal frame."""
    half, height = draw.pick(4, 6, 8), draw.number(3, 5)
    frame = {
        "kind": "frame",
        "joints": {"A": [0, 0], "B": [0, height], "C": [half, height], "D": [2 * half, height], "E": [2 * half, 0]},
        "members": ["AB", "BC", "CD", "DE"],
        "hinges": ["C"],
        "supports": {"A": "pin", "E": "pin"},
    }
    if draw.level == 1:
        place = draw.number(1, half)
        return frame | {"find": [f"IL(H_A)@{place}", f"IL(V_A)@{place}"]}
    if draw.level == 2:
        return frame | {"moving": _train(draw), "find": ["max(H_A)", "max(V_A)"]}
    extremes = draw.shuffled([f"max(BM_BC@{half // 2})", f"min(BM_BC@{half // 2})"])
    return frame | {"moving": {"udl": draw.intensity()}, "find": [*extremes, "max(H_A)"]}
