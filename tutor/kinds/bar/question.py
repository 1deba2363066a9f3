"""The statement of an axially loaded bar."""

from functools import partial

from tutor.errors import listed
from tutor.kinds.bar.figures import loaded_bar
from tutor.kinds.bar.model import Bar
from tutor.model.problem import Problem
from tutor.model.units import AREA, FORCE, LENGTH, STRESS, UNIT_WEIGHT
from tutor.sketch.canvas import Canvas
from tutor.working.prose import Prose, prose, series
from tutor.working.records import Figure, Question

_SIGNS = "Loads, weight, displacements and reactions are positive from node 1 onward. Tension is positive."
_PROPERTIES = (("length", "length", LENGTH), ("A", "area", AREA), ("E", "$E$ =", STRESS),
               ("unit_weight", "unit weight", UNIT_WEIGHT))  # fmt: skip


def pose(problem: Problem[Bar]) -> Question:
    bar, say = problem.subject, partial(prose, units=problem.units)
    count, properties = len(bar.elements), _PROPERTIES[: 3 + bar.has_weight]
    shared = [each for each in properties if len({getattr(element, each[0]) for element in bar.elements}) == 1]

    def described(index: int, common: bool) -> Prose:
        chosen = (each for each in properties if (each in shared) == common)
        return series([say(f"{words} {{}}", (getattr(bar.elements[index], key), unit)) for key, words, unit in chosen])

    fixed = f"node{'s' * bool(bar.fixed[1:])} {listed(bar.fixed)}"
    sentences = [say(f"A bar of {count} element{'s' * (count > 1)}, with nodes 1 to {count + 1}, is fixed at {fixed}.")]
    if len(shared) < len(properties):
        sentences += [say(f"Element {index + 1} has {{}}.", described(index, False)) for index in range(count)]
    if shared:
        sentences.append(say(f"{'Every element' if count > 1 else 'It'} has {{}}.", described(0, True)))
    loads = [say(f"{{}} at node {load.node}", (load.size, FORCE)) for load in bar.loads]
    if loads := loads + [say("its own weight")] * bar.has_weight:
        sentences.append(say("Along its length it carries {}.", series(loads)))
    canvas = Canvas(problem.units, problem.ordering)
    figure = Figure(prose("The bar, its nodes and (in brackets) its elements"), lambda: loaded_bar(bar, canvas))
    return Question(series(sentences, " ", " "), prose(_SIGNS), figure)
