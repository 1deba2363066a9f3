"""A section's properties, by integration round its boundary."""

from tutor.algebra.ordering import Ordering
from tutor.kinds.section.model import SectionProblem
from tutor.mechanics.sections import Table, section_values
from tutor.model.outlines import Outline
from tutor.model.problem import Problem
from tutor.working.checking import Reference, from_table


def strength_values(subject: SectionProblem, ordering: Ordering) -> Table:
    outline = Outline(subject.section, ordering)
    return section_values(subject.section, ordering) | {
        "My": lambda: subject.fy * outline.modulus,
        "Mp": lambda: subject.fy * outline.plastic_modulus,
        "M_ep": lambda: subject.fy * outline.partly_plastic_modulus(subject.elastic_depth),
    }


def reference(problem: Problem[SectionProblem]) -> Reference:
    return from_table("integration round the section's boundary", strength_values(problem.subject, problem.ordering))
