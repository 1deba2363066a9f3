"""The standard structures that several families draw on."""

from itertools import accumulate

from tutor.exercises.family import Data, Draw

NAMES = "ABCDEFGH"


def beam(spans: list[int], supports: Data, **more: object) -> Data:
    joints = dict(zip(NAMES, accumulate(spans, initial=0), strict=False))
    return {"kind": "beam", "joints": joints, "supports": supports, **more}


def loaded(draw: Draw, spans: list[int], level: int | None = None) -> list[Data]:
    return [draw.span_load(NAMES[n : n + 2], span, level) for n, span in enumerate(spans)]


def continuous(draw: Draw, count: int) -> Data:
    """From level 2 the rigidities may differ; at level 3 there may be an overhang."""
    spans = [draw.span() for _ in range(count)]
    ends = draw.pick(("fixed", "fixed"), ("fixed", "roller"), ("pin", "fixed"), ("pin", "roller"))
    supports = dict.fromkeys(NAMES[: count + 1], "roller") | {"A": ends[0], NAMES[count]: ends[1]}
    loads = loaded(draw, spans)
    if draw.level == 3 and ends[1] == "roller" and draw.pick(True, False):
        spans.append(draw.number(1, 2))
        loads.append({"point": draw.pick(10, 12, 20), "at": NAMES[count + 1]})
    stiffer = {"members": {draw.pick("AB", "BC"): {"EI": "2EI"}}} if draw.level > 1 and draw.pick(True, False) else {}
    return beam(spans, supports, **stiffer, loads=loads)


def portal(width: int, left: int, right: int, feet: tuple[str, str], **more: object) -> Data:
    joints = {"A": [0, 0], "B": [0, left], "C": [width, left], "D": [width, left - right]}
    return {
        "kind": "frame",
        "joints": joints,
        "members": ["AB", "BC", "CD"],
        "supports": dict(zip("AD", feet, strict=True)),
        **more,
    }


def bent(draw: Draw) -> Data:
    """A cantilever frame, with its free end at C (or at level 3, D)."""
    height = draw.number(3, 5)
    reach = draw.number(2, 4)
    joints = {"A": [0, 0], "B": [0, height], "C": [reach, height]}
    loads = [draw.pick({"point": draw.pick(5, 8, 10, 12), "at": "C"}, {"udl": draw.pick(2, 3, 4, 6), "member": "BC"})]
    members: Data = {"AB": {}, "BC": {}}
    if draw.level > 1:
        loads.append({"point": draw.pick(4, 5, 6, 10), "at": "B", "dir": "right"})
    if draw.level > 2:
        joints["D"] = [reach, height - 2]
        members["CD"] = {}
        loads.append({"point": draw.pick(3, 4, 5), "at": "D", "dir": "left"})
    return {"kind": "frame", "joints": joints, "members": members, "supports": {"A": "fixed"}, "loads": loads}


def triangle(draw: Draw) -> Data:
    run, rise = draw.pick((4, 3), (3, 4), (2, 2), (3, 3))
    joints = {"A": [0, 0], "B": [draw.pick(run, 2 * run), 0], "C": [run, rise]}
    loads = [{"point": draw.force(), "at": "C", "dir": "down" if joints["B"][0] > run else "right"}]
    return {
        "kind": "truss",
        "joints": joints,
        "members": ["AB", "BC", "AC"],
        "supports": {"A": "pin", "B": "roller"},
        "loads": loads,
    }


def girder(draw: Draw, panels: int) -> Data:
    """A Pratt or Howe truss: A, B, ... along the bottom, and P, Q, ... along the top."""
    width, height = draw.pick((4, 3), (3, 4), (3, 3), (4, 4))
    bottom = NAMES[: panels + 1]
    top = "PQRSTU"[: panels - 1]
    pratt = draw.pick(True, False)
    joints = {name: [width * n, 0] for n, name in enumerate(bottom)} | {
        name: [width * (n + 1), height] for n, name in enumerate(top)
    }
    members = [row[n : n + 2] for row in (bottom, top) for n in range(len(row) - 1)]
    members += [
        bottom[0] + top[0],
        bottom[-1] + top[-1],
        *(low + high for low, high in zip(bottom[1:], top, strict=False)),
    ]
    for n in range(panels - 2):
        members.append(bottom[n + 2] + top[n] if pratt == (2 * n + 3 <= panels) else bottom[n + 1] + top[n + 1])
    carriers = draw.shuffled(list(bottom[1:-1]))[: draw.by_level(1, 2, 3)]
    loads = [{"point": draw.force(), "at": joint} for joint in sorted(carriers)]
    return {
        "kind": "truss",
        "joints": joints,
        "members": members,
        "supports": {"A": "pin", bottom[-1]: "roller"},
        "loads": loads,
    }


def simple_section(draw: Draw) -> Data:
    size = draw.number(60, 160, 20)
    return draw.by_level(
        draw.pick({"shape": "rectangle", "b": size, "d": draw.pick(2, 3) * size}, {"shape": "circle", "d": size}),
        draw.pick(
            {"shape": "tube", "d": size, "inner": size - 20}, {"shape": "box", "b": size, "d": 2 * size, "t": 10}
        ),
        {
            "shape": draw.pick("I", "T"),
            "b": size + 40,
            "d": 2 * size,
            "tf": draw.pick(10, 12, 20),
            "tw": draw.pick(8, 10),
        },
    )
