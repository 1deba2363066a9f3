"""Answers from numerical solvers that share no mechanics with the tutor."""

from collections.abc import Mapping

from sympy import Expr, S

from benchmarks.sweep.draw import Data
from benchmarks.sweep.marching import Model
from tests.support.limit_programme import collapse_factor
from tutor.model.quantities import Quantity

_JUST_LEFT = 1e-9


def elastic_value(model: Model, quantity: Quantity) -> float | None:
    """None for what it does not measure: extremes, energy, counts, and values along a frame."""
    if quantity.of is not None:
        return None
    if quantity.at is not None and quantity.end is None:
        return _along_a_beam(model, quantity)
    if quantity.at is not None:
        return None
    if quantity.end is not None:
        return _at_an_end(model, quantity)
    rows = {"H": ("H", 1), "V": ("V", 1), "M": ("M", -1), "dh": ("x", 1), "dv": ("y", -1), "theta": ("turn", -1)}
    if quantity.name not in rows or quantity.joint is None:
        return None
    part, sign = rows[quantity.name]
    return sign * model.value(model.unknown[quantity.joint, part]).real


def _at_an_end(model: Model, quantity: Quantity) -> float | None:
    end = quantity.end
    if end not in model.structure.ends_at[end.near]:
        return None
    path = model.paths[model.structure.member(end).name]
    force, couple = map(model.value, path.end_actions(end.near))
    if quantity.name == "M":
        return -couple.real
    if quantity.name == "F":
        return -(force / model.point(path.member.toward(end))).real
    if quantity.name == "theta":
        _, turn = path.movement(0 if end == path.member.ends[0] else path.length)
        return -model.value(turn).real
    return None


def _along_a_beam(model: Model, quantity: Quantity) -> float | None:
    last = list(model.paths.values())[-1]
    x = model.number(quantity.at) - (_JUST_LEFT if quantity.left else 0)
    x = min(max(x, model.point(model.structure.joints[0].place).real), last.start.real + last.length - _JUST_LEFT)
    path = [path for path in model.paths.values() if path.start.real <= x][-1]
    force, moment = map(model.value, path.behind(x - path.start.real))
    moved, turn = map(model.value, path.movement(x - path.start.real))
    return {"BM": -moment.real, "SF": force.imag, "dv": -moved.imag, "theta": -turn.real}.get(quantity.name)


def load_factor(data: Data, numbers: Mapping[str, Expr]) -> float | None:
    """By SciPy's linear programme, from the data of a beam or a frame whose members each have an Mp."""

    def in_floats(value: object) -> object:
        if isinstance(value, dict):
            return {key: in_floats(each) for key, each in value.items()}
        if isinstance(value, list):
            return [in_floats(each) for each in value]
        if isinstance(value, Expr):
            return float(value.xreplace({each: numbers[each.name] for each in value.free_symbols}))
        return value

    loads = []
    for load in data["loads"]:
        if load.get("per") == "horizontal":
            (x0, y0), (x1, y1) = (data["joints"][joint] for joint in load["member"])
            load = {**load, "udl": load["udl"] * (x1 - x0) / S((x1 - x0) ** 2 + (y1 - y0) ** 2) ** S.Half}
        loads.append(load)
    return collapse_factor(in_floats({**data, "loads": loads}))
