"""The statement of an axially loaded bar."""

from functools import partial

from tutor.errors import listed
from tutor.kinds.bar.areas import SIZES_IN_WORDS
from tutor.kinds.bar.figures import loaded_bar
from tutor.kinds.bar.model import Bar, Element, NodalLoad
from tutor.model.problem import Problem
from tutor.model.units import AREA, DEFLECTION, FORCE, LENGTH, STRESS, UNIT_WEIGHT
from tutor.questions.single_spans import Say
from tutor.sketch.canvas import Canvas
from tutor.working.prose import Prose, prose, series
from tutor.working.records import Figure, Question

_SIGNS = "Loads, displacements and reactions are positive away from node 1 (→). Tension is positive."
_PROPERTIES = {
    "length": ("length", LENGTH),
    "A": ("area", AREA),
    "E": ("Young's modulus", STRESS),
    "unit_weight": ("unit weight", UNIT_WEIGHT),
}


def pose(problem: Problem[Bar]) -> Question:
    bar = problem.subject
    say = partial(prose, units=problem.units)
    count = len(bar.elements)
    opening = f"A bar has {count} elements in line, with nodes 1 to {count + 1}."
    if count == 1:
        opening = "A bar runs from node 1 to node 2."
    sentences = [say(f"{opening} It is fixed at {fixed_nodes(bar)}.")]
    sentences += _elements(bar, say)
    loads = [_load(load, problem, say) for load in bar.loads]
    if bar.has_weight:
        loads.append(say("its own weight"))
    if loads:
        sentences.append(say("Along its axis it carries {}.", series(loads)))
    canvas = Canvas(problem.units, problem.ordering)
    figure = Figure(prose("The bar, its nodes and (in brackets) its elements"), lambda: loaded_bar(bar, canvas))
    return Question(series(sentences, " ", " "), prose(_SIGNS), figure)


def fixed_nodes(bar: Bar) -> str:
    return f"node {bar.fixed[0]}" if len(bar.fixed) == 1 else f"nodes {listed(bar.fixed)}"


def _load(load: NodalLoad, problem: Problem[Bar], say: Say) -> Prose:
    if problem.ordering.known_sign(load.size) == -1:
        return say(f"{{}} to the left at node {load.node}", (-load.size, FORCE))
    return say(f"{{}} to the right at node {load.node}", (load.size, FORCE))


def _elements(bar: Bar, say: Say) -> list[Prose]:
    """What they all share is said once."""
    keys = [key for key in _PROPERTIES if key != "unit_weight" or bar.has_weight]
    shared = [key for key in keys if len({getattr(element, key) for element in bar.elements}) == 1]
    if "A" in shared and len({element.section for element in bar.elements}) > 1:
        shared.remove("A")
    differing = [key for key in keys if key not in shared]
    sentences = []
    if differing:
        for number, element in enumerate(bar.elements, start=1):
            sentences.append(say(f"Element {number} has {{}}.", _described(element, differing, say)))
    if shared:
        subject = "Every element" if len(bar.elements) > 1 else "It"
        sentences.append(say(f"{subject} has {{}}.", _described(bar.elements[0], shared, say)))
    return sentences


def _described(element: Element, keys: list[str], say: Say) -> Prose:
    phrases = []
    for key in keys:
        if key == "A" and element.section:
            names = SIZES_IN_WORDS[element.section.shape]
            phrases += [say(f"{names[name]} {{}}", (size, DEFLECTION)) for name, size in element.section.sizes]
            continue
        words, dimension = _PROPERTIES[key]
        phrases.append(say(f"{words} {{}}", (getattr(element, key), dimension)))
    return series(phrases)
