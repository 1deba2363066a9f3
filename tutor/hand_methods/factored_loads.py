"""The key `load_factor`: the file's loads are working loads, and collapse must come only at that many times them."""

from dataclasses import replace
from typing import Any

from sympy import Expr

from tutor.algebra.exact import tidy
from tutor.model.loads import Couple, JointCouple, JointForce, Load, PointLoad, SpreadLoad
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.units import FORCE, INTENSITY, MOMENT, Dimension
from tutor.working.recorder import Working
from tutor.working.records import Answer
from tutor.working.terms import Number

_AS_WORKING = {"collapse load": "safe working load", "value at collapse": "maximum working value"}


def with_factor_as_option(problem: Problem[Any]) -> Problem[Any]:
    """A condition on the load factor is met as a person would meet it: by multiplying the loads first."""
    if len(problem.such_that) != 1 or [quantity.name for quantity in problem.find] != ["symbol"]:
        return problem
    ((quantity, factor),) = problem.such_that
    if quantity.name != "load_factor" or isinstance(factor, Quantity) or not factor.is_number or factor <= 0:
        return problem
    return replace(problem, such_that=(), options=replace(problem.options, load_factor=factor))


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
    work.step("Factored loads", "Multiply each working load by the load factor, {}.", factor)
    sizes = [size for load in problem.subject.loads for size in _sizes(load).values()]
    sizes = list(dict.fromkeys(size for size in sizes if size[0] != 0))
    for size, dimension in sizes:
        alike = [other for other, kind in sizes if kind == dimension]
        number = alike.index(size) + 1 if len(alike) > 1 else ""
        letter = {FORCE: "W", INTENSITY: "w", MOMENT: "M"}[dimension]
        work.show(f"{letter}_{{u{number}}}", Number(factor) * Number(size), dimension, "Factored load")


def as_working_values(answer: Answer) -> Answer:
    """A load's symbol stands for the working load, so that is what has been found."""
    return replace(answer, words=_AS_WORKING.get(answer.words, answer.words))


def _sizes(load: Load) -> dict[str, tuple[Expr, Dimension]]:
    """Only forces and couples are factored."""
    if isinstance(load, SpreadLoad):
        return {"first": (load.first, INTENSITY), "last": (load.last, INTENSITY)}
    if isinstance(load, JointForce | PointLoad):
        return {"size": (load.size, FORCE)}
    if isinstance(load, JointCouple | Couple):
        return {"size": (load.size, MOMENT)}
    return {}
