"""The key `load_factor`: the file's loads are working loads, and collapse must come only at that many times them."""

from dataclasses import replace
from typing import Any

from sympy import Expr

from tutor.algebra.exact import tidy
from tutor.model.loads import Couple, JointCouple, JointForce, Load, PointLoad, SpreadLoad
from tutor.model.problem import Problem
from tutor.model.units import FORCE, INTENSITY, MOMENT, Dimension
from tutor.working.recorder import Working
from tutor.working.records import Answer
from tutor.working.terms import Number


def factor_for(problem: Problem[Any], method: str) -> Expr | None:
    """The factor, if this question uses it: that is, if it finds a strength or a load by plastic analysis."""
    factor = problem.options.load_factor
    if factor is None or method != "plastic":
        return None
    from tutor.hand_methods.plastic.question import PlasticQuestion

    return factor if any(quantity.name == "symbol" for quantity in PlasticQuestion(problem).asked) else None


def factored(problem: Problem[Any], factor: Expr) -> Problem[Any]:
    loads = [
        replace(load, **{key: tidy(factor * size) for key, (size, _) in _sizes(load).items()})
        for load in problem.subject.loads
    ]
    return replace(problem, subject=problem.subject.under(*loads))


def record_factored_loads(work: Working, problem: Problem[Any], factor: Expr) -> None:
    work.step("Collapse loads", "Multiply each working load by the load factor, {}.", factor)
    sizes = [size for load in problem.subject.loads for size in _sizes(load).values()]
    for size, dimension in dict.fromkeys(size for size in sizes if size[0] != 0):
        label = {FORCE: "W_u", INTENSITY: "w_u", MOMENT: "M_u"}[dimension]
        work.show(label, Number(factor) * Number(size), dimension)


def as_working_values(answer: Answer) -> Answer:
    """A load's symbol stands for the working load, so that is what has been found."""
    return replace(answer, words=answer.words.replace("value at collapse", "greatest working value"))


def _sizes(load: Load) -> dict[str, tuple[Expr, Dimension]]:
    """Only forces and couples are factored."""
    if isinstance(load, SpreadLoad):
        return {"first": (load.first, INTENSITY), "last": (load.last, INTENSITY)}
    if isinstance(load, JointForce | PointLoad):
        return {"size": (load.size, FORCE)}
    if isinstance(load, JointCouple | Couple):
        return {"size": (load.size, MOMENT)}
    return {}
