"""The statement of an axially loaded bar."""

from functools import partial

from tutor.kinds.bar.figures import loaded_bar
from tutor.kinds.bar.model import SIZES_IN_WORDS, AtNode, Bar, Element
from tutor.kinds.bar.names import Names
from tutor.model.problem import Problem
from tutor.model.units import (
    AREA,
    DEFLECTION,
    EXPANSION,
    FORCE,
    STIFFNESS,
    STRESS,
    TEMPERATURE,
    UNIT_WEIGHT,
    Dimension,
)
from tutor.questions.single_spans import Say
from tutor.sketch.canvas import Canvas
from tutor.working.prose import Prose, prose, series
from tutor.working.records import Figure, Question

_SIGNS = "Loads, displacements and reactions are positive to the right (→). Tension is positive."
_PROPERTIES = {  # The words for a symbol, and for a number.
    "length": ("length {}", "length {}", DEFLECTION),
    "A": ("area {}", "area {}", AREA),
    "E": ("Young's modulus {}", "$E$ = {}", STRESS),
    "alpha": ("coefficient of expansion {}", "$α$ = {}", EXPANSION),
    "unit_weight": ("unit weight {}", "unit weight {}", UNIT_WEIGHT),
}


def pose(problem: Problem[Bar]) -> Question:
    bar = problem.subject
    names = Names(bar, problem.method == "finite-element")
    say = partial(prose, units=problem.units)
    sentences = [prose(_opening(names)), *_elements(names, say)]
    loads = [_sideways(load, FORCE, problem, say) + f" at {names.point(load.node)}" for load in bar.loads]
    if bar.has_weight:
        loads.append(say("its own weight"))
    if loads:
        sentences.append(say("Along its axis it carries {}.", series(loads)))
    for each in bar.moved:
        how_far = _sideways(each, DEFLECTION, problem, say)
        sentences.append(say(f"The support at {names.point(each.node)} moves {{}}.", how_far))
    if bar.gap:
        text = f"There is a gap of {{}} between {names.point(bar.gap.node)} and a rigid stop."
        sentences.append(say(text, (bar.gap.size, DEFLECTION)))
    sentences += _heating(names, problem, say)
    if names.for_finite_elements:
        sentences.append(prose("Use the finite element method."))
    canvas = Canvas(problem.units, problem.ordering)
    caption = "The bar" if names.has_letters else "The nodes and, in brackets, the elements"
    figure = Figure(prose(caption), lambda: loaded_bar(names, canvas))
    return Question(series(sentences, " ", " "), prose(_SIGNS), figure)


def _opening(names: Names) -> str:
    bar = names.bar
    count = len(bar.elements)
    held = "is in equilibrium with no support" if bar.is_free else f"is fixed at {names.point(*bar.fixed)}"
    if names.has_letters and bar.is_composite:
        bars = "two bars" if count == 2 else f"{count} bars"
        joined = f"A composite bar AB is made of {bars} side by side, joined rigidly at both ends."
        return joined if bar.is_free else f"{joined} It {held}."
    if names.has_letters:
        return f"A bar {''.join(map(names.mark, bar.nodes))} {held}."
    if count == 1:
        return f"One element runs from node 1 to node 2. It {held}."
    what = "A system" if any(element.is_spring for element in bar.elements) else "A bar"
    return f"{what} has {count} elements and {len(bar.nodes)} nodes. It {held}."


def _sideways(each: AtNode, dimension: Dimension, problem: Problem[Bar], say: Say) -> Prose:
    if problem.ordering.known_sign(each.size) == -1:
        return say("{} to the left", (-each.size, dimension))
    return say("{} to the right", (each.size, dimension))


def _heating(names: Names, problem: Problem[Bar], say: Say) -> list[Prose]:
    rises = {n: each.temperature for n, each in enumerate(names.bar.elements, start=1) if not each.is_spring}
    subjects = [(f"The temperature of {names.part(number)}", rise) for number, rise in rises.items()]
    if len(set(rises.values())) == 1:
        subjects = [("The temperature", subjects[0][1])]
    sentences = []
    for subject, rise in subjects:
        if problem.ordering.known_sign(rise) == -1:
            sentences.append(say(f"{subject} falls by {{}}.", (-rise, TEMPERATURE)))
        elif rise != 0:
            sentences.append(say(f"{subject} rises by {{}}.", (rise, TEMPERATURE)))
    return sentences


def _elements(names: Names, say: Say) -> list[Prose]:
    """What the bars all share is said once."""
    bar = names.bar
    solid = [element for element in bar.elements if not element.is_spring]
    keys = [key for key in _PROPERTIES if any(getattr(element, key) != 0 for element in solid)]
    shared = [key for key in keys if len({getattr(element, key) for element in solid}) == 1]
    if "A" in shared and len({element.section for element in solid}) > 1:
        shared.remove("A")
    if len(solid) < len(bar.elements):
        shared = []
    differing = [key for key in keys if key not in shared]
    sentences = []
    for number, element in enumerate(bar.elements, start=1):
        subject = names.title(number)
        if not bar.is_in_series and not names.has_letters:
            subject += f", from node {element.start} to node {element.end},"
        if element.k is not None:
            sentences.append(say(f"{subject} is a spring of stiffness {{}}.", (element.k, STIFFNESS)))
        elif differing:
            sentences.append(say(f"{subject} has {{}}.", _described(element, differing, say)))
    if shared:
        subject = "Each part" if names.has_letters else "Each element"
        sentences.append(say(f"{subject if len(solid) > 1 else 'It'} has {{}}.", _described(solid[0], shared, say)))
    return sentences


def _described(element: Element, keys: list[str], say: Say) -> Prose:
    phrases = []
    for key in keys:
        value = getattr(element, key)
        if key == "A" and element.section:
            names = SIZES_IN_WORDS[element.section.shape]
            phrases += [say(f"{names[name]} {{}}", (size, DEFLECTION)) for name, size in element.section.sizes]
        elif value != 0:
            for_a_symbol, for_a_number, dimension = _PROPERTIES[key]
            phrases.append(say(for_a_number if value.is_number else for_a_symbol, (value, dimension)))
    return series(phrases)
