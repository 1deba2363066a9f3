"""The statement of a ring beam."""

from collections.abc import Collection

from tutor.kinds.ring_beam.figures import plan
from tutor.kinds.ring_beam.model import RingBeam
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.units import INTENSITY, LENGTH
from tutor.sketch.canvas import Canvas
from tutor.working.prose import Prose, prose
from tutor.working.records import Figure, Question


def _signs_for(shown: Collection[Quantity]) -> Prose:
    names = {(quantity.of or quantity).name for quantity in shown}
    sentences = []
    if names & {"BM", "M_support", "M_midspan"}:
        sentences.append("Sagging moment is positive.")
    if "SF" in names:
        sentences.append("Going from A to B, shear is positive when the forces behind the section act upward.")
    if "torsion" in names:
        sentences.append("Torsion is positive when its vector, by the right-hand rule, points out of the cut.")
    return prose(" ".join(sentences))


def pose(problem: Problem[RingBeam]) -> Question:
    ring = problem.subject
    statement = prose(
        f"A circular beam of radius {{}} is supported on {ring.supports} equally spaced columns. "
        "It carries a UDL of {} all round. A and B are neighbouring columns.",
        (ring.radius, LENGTH),
        (ring.udl, INTENSITY),
        units=problem.units,
    )
    canvas = Canvas(problem.units, problem.ordering)
    figure = Figure(prose("The ring beam in plan"), lambda: plan(ring, canvas))
    return Question(statement, Prose(), figure, signs_for=_signs_for)
