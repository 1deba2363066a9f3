"""The statement of a suspension bridge."""

from functools import partial

from tutor.kinds.cable.question import fittings
from tutor.kinds.suspension_bridge.figures import bridge_sketch
from tutor.kinds.suspension_bridge.model import SuspensionBridge
from tutor.model.problem import Problem
from tutor.model.units import LENGTH
from tutor.questions.single_spans import loads
from tutor.sketch.canvas import Canvas
from tutor.working.prose import prose, series
from tutor.working.records import Figure, Question

_SIGNS = (
    "Distances $x$ run from A. In the girder, bending moment is positive when sagging, and shear when the forces "
    "left of the section add up upward."
)


def pose(problem: Problem[SuspensionBridge]) -> Question:
    bridge = problem.subject
    say = partial(prose, units=problem.units)
    make = f"{'three' if bridge.hinges == 3 else 'two'}-hinged stiffening girder"
    girders = f"a {make}, hung from a" if bridge.girders == 1 else f"{bridge.girders} {make}s, each hung from its own"
    outline = f"A suspension bridge AB of span {{}} has {girders} cable with a central dip of {{}}."
    sentences = [say(outline, (bridge.span, LENGTH), (bridge.dip, LENGTH)), *loads(bridge, say, "The deck")]
    if bridge.girders > 1:
        sentences.append(say("Give values for one girder and its cable."))
    canvas = Canvas(problem.units, bridge.ordering)
    figure = Figure(prose("The bridge and its loads"), lambda: bridge_sketch(bridge, canvas))
    return Question(series([*sentences, *fittings(bridge, say)], " ", " "), prose(_SIGNS), figure)
