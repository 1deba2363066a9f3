"""The statement of a cable."""

from functools import partial

from tutor.kinds.cable.check import hang
from tutor.kinds.cable.figures import cable_sketch
from tutor.kinds.cable.model import Cable, Setting, Suspended
from tutor.model.problem import Problem
from tutor.model.units import ANGLE, FORCE, INTENSITY, LENGTH, STRESS
from tutor.questions.single_spans import Say, levels, loads, unsigned, warming
from tutor.sketch.canvas import Canvas
from tutor.working.prose import Prose, prose, series
from tutor.working.records import Figure, Question

_SIGNS = "Distances $x$ run across from A, and dips down from A. Reactions are positive upward."


def pose(problem: Problem[Cable]) -> Question:
    cable = problem.subject
    say = partial(prose, units=problem.units)
    sentences = [say("A cable hangs between supports A and B, which are {} apart horizontally.", (cable.span, LENGTH))]
    sentences += [*levels(cable, say), *loads(cable, say, "The cable")]
    if cable.self_weight is not None:
        sentences.append(say("It carries only its own weight, of {} along its length.", (cable.self_weight, INTENSITY)))
    sentences += [_setting(cable.setting, say), *fittings(cable, say), *warming(cable.temperature, cable.alpha, say)]
    canvas = Canvas(problem.units, cable.ordering)
    figure = Figure(prose("The cable and its loads"), lambda: cable_sketch(cable, canvas, hang(cable).dips))
    return Question(series(sentences, " ", " "), prose(_SIGNS), figure)


def _setting(setting: Setting, say: Say) -> Prose:
    if setting.kind == "H":
        return say("Its horizontal pull is {}.", (setting.value, FORCE))
    if setting.kind == "length":
        return say("It is {} long.", (setting.value, LENGTH))
    if setting.kind == "lowest_at":
        return say("It is lowest, and horizontal, at $x$ = {}.", (setting.value, LENGTH))
    size, way = unsigned(setting.value, "below", "above")
    point = say("Its lowest point is") if setting.at is None else say("At $x$ = {} it is", (setting.at, LENGTH))
    return say(f"{{}} {{}} {way} A.", point, (size, LENGTH))


def fittings(cable: Suspended, say: Say) -> list[Prose]:
    found = []
    if anchor := cable.anchor:
        over = "is fixed to a saddle on rollers" if anchor.saddle else "passes over a smooth pulley"
        height = Prose() if anchor.height is None else say(" {} high", (anchor.height, LENGTH))
        text = f"At A the cable {over} on a tower{{}}, and is anchored at {{}} to the horizontal."
        found.append(say(text, height, (anchor.angle, ANGLE)))
    if cable.allowable_stress is not None:
        found.append(say("The allowable stress in the cable is {}.", (cable.allowable_stress, STRESS)))
    return found
