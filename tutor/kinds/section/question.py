"""The statement of a section problem."""

from collections.abc import Collection
from functools import partial

from tutor.kinds.section.model import SectionProblem
from tutor.kinds.section.quantities import OF_BENDING
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.units import DEFLECTION, FORCE, MOMENT, STRESS
from tutor.questions.sections import parts_in_words, section_in_words, section_sketch
from tutor.sketch.canvas import Canvas
from tutor.working.prose import Prose, prose, series
from tutor.working.records import Figure, Question


def pose(problem: Problem[SectionProblem]) -> Question:
    subject = problem.subject
    canvas = Canvas(problem.units, problem.ordering)
    say = partial(prose, units=problem.units)
    if subject.section.pieces:
        text = parts_in_words(subject.section, subject.moduli, canvas)
    else:
        text = prose("The cross-section of a beam is {}.", section_in_words(subject.section, problem.units))
    loads = []
    if subject.moment is not None and problem.ordering.known_sign(subject.moment) == -1:
        loads.append(say("a hogging moment of {}", (-subject.moment, MOMENT)))
    elif subject.moment is not None:
        loads.append(say("a sagging moment of {}", (subject.moment, MOMENT)))
    if subject.shear is not None:
        loads.append(say("a shear force of {}", (subject.shear, FORCE)))
    if loads:
        text += say(" The section carries {}.", series(loads))
    if subject.E is not None and not subject.moduli:
        text += say(" Young's modulus is {}.", (subject.E, STRESS))
    if str(subject.fy) != "fy":
        text += say(" The yield stress is {}.", (subject.fy, STRESS))
    if subject.elastic_depth is not None:
        text += say(" It is bent until only a core {} deep is still elastic.", (subject.elastic_depth, DEFLECTION))
    figure = Figure(prose("The section"), lambda: section_sketch(subject.section, canvas, subject.ratios))
    return Question(text, Prose(), figure, signs_for=_signs_for)


def _signs_for(shown: Collection[Quantity]) -> Prose:
    names = {(quantity.of or quantity).name for quantity in shown}
    sentences = []
    if names & {"y_c", "y_p"}:
        sentences.append("Depths are measured from the top.")
    if names & {"Z", "Zp", "M_ep", "tau", *OF_BENDING}:
        sentences.append("Bending is about the horizontal axis, x-x.")
    elif names & {"Ixx", "Iyy"}:
        sentences.append("The axis x-x is horizontal, and y-y is vertical. Both pass through the centroid.")
    if names & OF_BENDING:
        sentences.append("Tension is positive.")
    return prose(" ".join(sentences))
