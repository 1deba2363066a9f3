"""Fresh questions."""

from tutor.exercises.family import Data, Draw, family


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
