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
