"""The statement of a cable."""

from collections.abc import Collection
from dataclasses import replace
from functools import partial

from tutor.kinds.cable.check import hang
from tutor.kinds.cable.figures import cable_sketch
from tutor.kinds.cable.model import Cable, Suspended
from tutor.model.loads import PointLoad, SpreadLoad
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.units import ANGLE, FORCE, INTENSITY, LENGTH, STRESS
from tutor.questions.single_spans import Say, levels, loads, sections, unsigned, warming
from tutor.sketch.canvas import Canvas
from tutor.steps.span_points import Points, asked_places
from tutor.working.prose import Prose, prose, series
from tutor.working.records import Figure, Question


def _signs_for(shown: Collection[Quantity]) -> Prose:
    if any((quantity.of or quantity).name == "dip" for quantity in shown):
        return prose("$x$ is measured from A, and the dip $y$ downward from A.")
    return Prose()


def points_of(problem: Problem[Cable]) -> Points:
    """Each point load has a letter, as well as each place that is given or asked."""
    cable = problem.subject
    places = [load.at for load in cable.loads if isinstance(load, PointLoad)]
    if cable.setting.at is not None:
        places.append(cable.setting.at)
    return Points(cable, problem.units, places=[*places, *asked_places(problem)])


def pose(problem: Problem[Cable]) -> Question:
    cable = problem.subject
    say = partial(prose, units=problem.units)
    points = points_of(problem)
    level = " at the same level" if cable.is_level else ""
    sentences = [say(f"A cable hangs between supports A and B{level}, with a span of {{}}.", (cable.span, LENGTH))]
    sentences += [*levels(cable, say), *loads(cable, say, "The cable")]
    if cable.self_weight is not None:
        sentences.append(say("It carries only its own weight, of {} along its length.", (cable.self_weight, INTENSITY)))
    asked = {place: letter for place, letter in points.sections.items() if place in asked_places(problem)}
    sentences += [_setting(cable, say, points), *fittings(cable, say), *warming(cable.temperature, cable.alpha, say)]
    if any(isinstance(load, SpreadLoad) for load in cable.loads):
        sentences.append(say("The distributed load is per unit length of horizontal span."))
    sentences += sections(asked, say)
    canvas = Canvas(problem.units, cable.ordering)
    caption = prose("The cable and its loads")
    figure = Figure(caption, lambda: cable_sketch(cable, canvas, hang(cable).dips, points.sections))
    return Question(series(sentences, " ", " "), Prose(), figure, signs_for=_signs_for)


def _setting(cable: Cable, say: Say, points: Points) -> Prose:
    setting = cable.setting
    if setting.kind == "H":
        return say("The horizontal tension is {}.", (setting.value, FORCE))
    if setting.kind == "length":
        return say("The length of the cable is {}.", (setting.value, LENGTH))
    if setting.kind == "lowest_at":
        return say("Its lowest point, where it is horizontal, is {} from A.", (setting.value, LENGTH))
    size, way = unsigned(setting.value, "below", "above")
    if setting.at is not None:
        point = f"Point {points.letters[setting.at]}" if setting.at in points.letters else "The point"
        return say(f"{point}, at {{}} from A, is {{}} {way} A.", (setting.at, LENGTH), (size, LENGTH))
    if cable.is_level and (cable.uniform_load is not None or cable.self_weight is not None):
        return say("The central dip is {}.", (size, LENGTH))
    return say(f"Its lowest point is {{}} {way} A.", (size, LENGTH))


def fittings(cable: Suspended, say: Say) -> list[Prose]:
    found = []
    anchors = {anchor.end: anchor for anchor in cable.anchors}
    if cable.anchor and cable.second_anchor == replace(cable.anchor, end="B"):
        anchors = {"each end": cable.anchor}
    for end, anchor in anchors.items():
        over = "is fixed to a saddle on rollers" if anchor.saddle else "passes over a smooth pulley"
        height = Prose() if anchor.height is None else say(" {} high", (anchor.height, LENGTH))
        text = f"At {end} the cable {over} on a tower{{}}, and is anchored at {{}} to the horizontal."
        found.append(say(text, height, (anchor.angle, ANGLE)))
    if cable.allowable_stress is not None:
        found.append(say("The allowable stress in the cable is {}.", (cable.allowable_stress, STRESS)))
    return found
