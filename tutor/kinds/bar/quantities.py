"""What can be asked of a bar. Each is followed by the number of a node or an element."""

from collections.abc import Sequence

from tutor.errors import ProblemError
from tutor.kinds.bar.model import Bar
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.units import (
    DEFLECTION,
    FORCE,
    RATIO,
    STRESS,
)
from tutor.reading.context import Context
from tutor.reading.quantities import unknown_quantity
from tutor.working.findable import Findable, Findables
from tutor.working.naming import RIGHTWARD, TENSION
from tutor.working.recorder import Working

QUANTITIES = Findables(
    Findable("u", DEFLECTION, "displacement of node", sense=RIGHTWARD),
    Findable("R", FORCE, "reaction at node", sense=RIGHTWARD),
    Findable("stress", STRESS, "stress in element", sense=TENSION),
    Findable("strain", RATIO, "strain in element", sense=TENSION),
    Findable("force", FORCE, "force in element", sense=TENSION),
)
_AT_NODES = ("u", "R")


def read_quantity(text: str, bar: Bar, context: Context) -> Quantity:
    name, _, number = text.strip().partition("_")
    name = {"sigma": "stress", "σ": "stress"}.get(name, name)
    if name not in QUANTITIES or not number:
        raise unknown_quantity(text, ["u_2", f"R_{bar.fixed[0]}", "stress_1", "strain_1", "force_1"])
    what, count = ("node", len(bar.nodes)) if name in _AT_NODES else ("element", len(bar.elements))
    if number not in map(str, range(1, count + 1)):
        raise ProblemError(f"'{text}' names no {what} of this bar.", f"The {what}s are numbered from 1 to {count}.")
    if name == "R" and int(number) not in bar.fixed:
        raise ProblemError(f"{text} is a reaction, but node {number} is not fixed.")
    return bar_quantity(name, int(number), text)


def bar_quantity(name: str, number: int, text: str = "") -> Quantity:
    return Quantity(name, QUANTITIES[name].dimension, index=str(number), text=text)


def wanted(problem: Problem[Bar]) -> Sequence[Quantity]:
    """What is asked; or else the displacements, stresses and reactions."""
    bar = problem.subject
    return problem.find or [
        *(bar_quantity("u", node) for node in bar.nodes if node not in bar.fixed),
        *(bar_quantity("stress", number) for number in bar.nodes[:-1]),
        *(bar_quantity("R", node) for node in bar.fixed),
    ]


def answer(problem: Problem[Bar], work: Working) -> None:
    for quantity in wanted(problem):
        words, sense = QUANTITIES.meaning(quantity)
        work.answer(quantity, words=f"{words} {quantity.index}", sense=sense)
