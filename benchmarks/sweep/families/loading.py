"""Loads and questions that beams and frames share."""

from sympy import Expr, S

from benchmarks.sweep.draw import Data, Draw


def span_load(draw: Draw, length: Expr) -> Data:
    """One load, placed from the start of a span."""
    shape = draw.choices(["point", "udl", "part", "uvl", "moment"], [8, 8, 2, 2, 1])[0]
    if shape == "point":
        return {"point": draw.force(), "at": draw.within(length)}
    if shape == "udl":
        return {"udl": draw.intensity()}
    if shape == "part":
        start, end = draw.choice([(S.Zero, draw.within(length)), (draw.within(length), length)])
        return {"udl": draw.intensity(), "from": start, "to": end}
    if shape == "uvl":
        peak = draw.intensity()
        return {"uvl": draw.choice([[0, peak], [peak, 0], [peak, 2 * peak]])}
    return {"moment": draw.couple(), "at": draw.within(length)}


def member_loads(draw: Draw, lengths: dict[str, Expr]) -> list[Data]:
    """At least one member is loaded."""
    names = list(lengths)
    loaded = [name for name in names if draw.chance(0.7)] or [draw.choice(names)]
    if draw.chance(0.2):
        loaded.append(draw.choice(names))
    return [{**span_load(draw, lengths[name]), "member": name} for name in loaded]


def rigidity(draw: Draw) -> Data:
    """In numbers, one of the ways that books give it. Often it is left as the symbol EI."""
    if draw.symbolic:
        return {}
    return draw.choice([{}, {}, {"EI": 20000}, {"EI": "8e4"}, {"E": "200 GPa", "I": "4e8 mm4"}])


def stepped(draw: Draw, names: list[str], common: Data) -> Data:
    """Every member, with some stiffer than the rest."""
    members: Data = {name: {} for name in names}
    if len(names) > 1 and draw.chance(0.35):
        times = draw.choice([2, 2, 3, 1.5])
        if "I" in common:
            stiffer = {"I": f"{4 * times}e8 mm4"}
        elif "EI" in common:
            stiffer = {"EI": int(float(common["EI"]) * times)}
        else:
            stiffer = {"EI": f"{times}EI"}
        members[draw.choice(names)] = stiffer
    return members


def reactions(supports: Data) -> list[str]:
    names = []
    for joint, support in supports.items():
        if support not in ("guided", "wall-roller"):
            names.append(f"V_{joint}")
        if support in ("fixed", "guided"):
            names.append(f"M_{joint}")
    return names


def asking(draw: Draw, *groups: list[str]) -> list[str]:
    """Nothing, or a few quantities of one sort, or a few of any sort."""
    if draw.chance(0.2):
        return []
    if draw.chance(0.5):
        return draw.some(draw.choice([group for group in groups if group]))
    return draw.some([name for group in groups for name in group], 4)
