"""What can be asked of a bar. Most are followed by the number of a node or an element."""

import re
from collections.abc import Sequence

from tutor.errors import ProblemError
from tutor.kinds.bar.model import Bar
from tutor.kinds.bar.names import Names
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.units import DEFLECTION, ENERGY, FORCE, RATIO, STRESS
from tutor.reading.context import Context
from tutor.reading.quantities import unknown_quantity
from tutor.working.findable import Findable, Findables
from tutor.working.naming import GROWTH, RIGHTWARD, TENSION
from tutor.working.recorder import Working

QUANTITIES = Findables(
    Findable("u", DEFLECTION, "displacement", sense=RIGHTWARD),
    Findable("R", FORCE, "reaction", sense=RIGHTWARD),
    Findable("stress", STRESS, "stress", sense=TENSION),
    Findable("strain", RATIO, "strain"),
    Findable("force", FORCE, "force", sense=TENSION),
    Findable("delta", DEFLECTION, "change of length", sense=GROWTH),
    Findable("elongation", DEFLECTION, "total change of length", "δL", sense=GROWTH),
    Findable("U", ENERGY, "strain energy", "U"),
)
_AT_NODES = ("u", "R")
_OF_THE_WHOLE = ("elongation", "U")
_SYNONYMS = {"sigma": "stress", "σ": "stress", "δ": "delta", "F": "force", "extension": "elongation"}


def read_quantity(text: str, bar: Bar, context: Context) -> Quantity:
    if extreme := re.fullmatch(r"(max|min) *\( *(stress|sigma) *\)", text.strip()):
        if all(element.is_spring for element in bar.elements):
            raise ProblemError("A spring has a force, but no stress.", "Ask for force_1.")
        return Quantity(extreme[1], STRESS, of=Quantity("stress", STRESS), text=text)
    name, _, place = text.strip().partition("_")
    name = _SYNONYMS.get(name, name)
    if name in _OF_THE_WHOLE and not place:
        return Quantity(name, QUANTITIES[name].dimension, text=text)
    if name not in QUANTITIES or name in _OF_THE_WHOLE or not place:
        examples = ["u_2", f"R_{bar.fixed[0]}", "stress_1", "strain_1", "force_1", "delta_1", "max(stress)"]
        raise unknown_quantity(text, [*examples, *_OF_THE_WHOLE])
    number = _number(text, place, bar, name in _AT_NODES)
    if name == "R" and number not in (*bar.fixed, *bar.supports):
        raise ProblemError(f"{text} is a reaction, but node {number} is not fixed.")
    if name in ("stress", "strain") and bar.elements[number - 1].is_spring:
        raise ProblemError(f"Element {number} is a spring, so it has no {name}.", f"Ask for force_{number}.")
    return bar_quantity(name, number, text)


def _number(text: str, place: str, bar: Bar, is_a_node: bool) -> int:
    """From its number, or from the letters that the page gives it."""
    names = Names(bar, for_finite_elements=False)
    what, numbers, lettered = ("node", bar.nodes, names.mark) if is_a_node else ("element", bar.numbers, names.part)
    for number in numbers:
        if place in (str(number), lettered(number)):
            return number
    raise ProblemError(f"'{text}' names no {what} of this bar.", f"The {what}s are numbered from 1 to {len(numbers)}.")


def bar_quantity(name: str, number: int, text: str = "") -> Quantity:
    return Quantity(name, QUANTITIES[name].dimension, index=str(number), text=text)


def wanted(problem: Problem[Bar]) -> Sequence[Quantity]:
    """What is asked; or else the displacements, stresses and reactions."""
    bar = problem.subject
    if problem.find:
        return problem.find
    stresses = [bar_quantity("force" if each.is_spring else "stress", n) for n, each in enumerate(bar.elements, 1)]
    if bar.is_free or (bar.is_composite and len(bar.supports) == 1):
        has_lengths = "L" not in {str(element.length) for element in bar.elements} or not bar.elements[0].A.is_number
        return [*stresses, Quantity("elongation", DEFLECTION)] if has_lengths else stresses
    displacements = [bar_quantity("u", node) for node in bar.nodes if node not in bar.fixed]
    return [*displacements, *stresses, *(bar_quantity("R", node) for node in bar.supports)]


def answer(problem: Problem[Bar], work: Working, names: Names) -> None:
    for quantity in wanted(problem):
        words, sense = QUANTITIES.meaning(quantity)
        if quantity.name == "strain" and problem.subject.is_heated:
            words = "total strain"
        if quantity.name in _AT_NODES:
            words += f" at {names.point(int(str(quantity.index)))}"
        elif quantity.name == "stress" and problem.subject.has_weight and not names.for_finite_elements:
            words += f" at the middle of {names.part(int(str(quantity.index)))}"
        elif quantity.index:
            words += f" in {names.part(int(quantity.index))}"
        work.answer(quantity, words=words, sense=sense)
