"""The statement of a section problem."""

from tutor.kinds.section.model import SectionProblem
from tutor.model.problem import Problem
from tutor.model.units import DEFLECTION, STRESS
from tutor.questions.sections import section_in_words, section_sketch
from tutor.sketch.canvas import Canvas
from tutor.working.prose import prose
from tutor.working.records import Figure, Question


def pose(problem: Problem[SectionProblem]) -> Question:
    subject = problem.subject
    units = problem.units
    text = prose("A section is {}.", section_in_words(subject.section, units))
    if str(subject.fy) != "fy":
        text += prose(" Its yield stress is {}.", (subject.fy, STRESS), units=units)
    if subject.elastic_depth is not None:
        text += prose(
            " It is bent until only a depth of {} is still elastic.", (subject.elastic_depth, DEFLECTION), units=units
        )
    figure = Figure(prose("The section"), lambda: section_sketch(subject.section, Canvas(units, problem.ordering)))
    return Question(
        text, prose("Depths $y$ are measured down from the top. Bending is about the horizontal axis."), figure
    )
