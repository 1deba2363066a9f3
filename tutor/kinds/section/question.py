"""The statement of a section problem."""

from collections.abc import Collection

from tutor.kinds.section.model import SectionProblem
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.units import DEFLECTION, STRESS
from tutor.questions.sections import section_in_words, section_sketch
from tutor.sketch.canvas import Canvas
from tutor.working.prose import Prose, prose
from tutor.working.records import Figure, Question


def pose(problem: Problem[SectionProblem]) -> Question:
    subject = problem.subject
    units = problem.units
    text = prose("The cross-section of a beam is {}.", section_in_words(subject.section, units))
    if str(subject.fy) != "fy":
        text += prose(" The yield stress is {}.", (subject.fy, STRESS), units=units)
    if subject.elastic_depth is not None:
        text += prose(
            " It is bent until only a core {} deep is still elastic.", (subject.elastic_depth, DEFLECTION), units=units
        )
    figure = Figure(prose("The section"), lambda: section_sketch(subject.section, Canvas(units, problem.ordering)))
    return Question(text, Prose(), figure, signs_for=_signs_for)


def _signs_for(shown: Collection[Quantity]) -> Prose:
    names = {quantity.name for quantity in shown}
    sentences = []
    if names & {"y_c", "y_p"}:
        sentences.append("Depths are measured from the top.")
    if names & {"Ixx", "Z", "Zp", "M_ep"}:
        sentences.append("Bending is about the horizontal axis, x-x.")
    return prose(" ".join(sentences))
