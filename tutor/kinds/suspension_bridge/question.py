"""The statement of a suspension bridge."""

from collections.abc import Collection
from functools import partial

from tutor.algebra.exact import tidy
from tutor.kinds.cable.question import fittings
from tutor.kinds.suspension_bridge.figures import bridge_sketch
from tutor.kinds.suspension_bridge.model import SuspensionBridge
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.units import LENGTH
from tutor.questions.single_spans import loads, sections
from tutor.sketch.canvas import Canvas
from tutor.steps.span_points import Points, asked_places
from tutor.working.prose import Prose, prose, series
from tutor.working.records import Figure, Question

_SIGNS = {
    "BM": "Sagging moment is positive.",
    "SF": "Shear is positive when the forces left of the section act upward.",
}


def _signs_for(shown: Collection[Quantity]) -> Prose:
    names = {(quantity.of or quantity).name for quantity in shown}
    sentences = [prose(sentence) for name, sentence in _SIGNS.items() if name in names]
    return series([prose("$x$ is measured from A."), *sentences], " ", " ") if sentences else Prose()


def points_of(problem: Problem[SuspensionBridge]) -> Points:
    return Points(problem.subject, problem.units, tidy(problem.subject.span / 2), asked_places(problem))


def pose(problem: Problem[SuspensionBridge]) -> Question:
    bridge = problem.subject
    say = partial(prose, units=problem.units)
    make = f"{'three' if bridge.hinges == 3 else 'two'}-hinged stiffening girder"
    girders = f"a {make}, hung from a" if bridge.girders == 1 else f"{bridge.girders} {make}s, each hung from its own"
    outline = f"A suspension bridge AB of span {{}} has {girders} cable with a central dip of {{}}."
    sentences = [say(outline, (bridge.span, LENGTH), (bridge.dip, LENGTH)), *loads(bridge, say, "The deck")]
    points = points_of(problem)
    sentences += sections(points.sections, say)
    if bridge.hinges == 3:
        sentences.append(say("The third hinge C is at midspan."))
    elif bridge.span / 2 in asked_places(problem):
        sentences.append(say("C is at midspan."))
    if bridge.girders > 1:
        sentences.append(say("Give values for one girder and its cable."))
    canvas = Canvas(problem.units, bridge.ordering)
    figure = Figure(prose("The bridge and its loads"), lambda: bridge_sketch(bridge, canvas, points.sections))
    return Question(series([*sentences, *fittings(bridge, say)], " ", " "), Prose(), figure, signs_for=_signs_for)
