"""The statement of an eccentric load on a section, and its figure."""

from tutor.kinds.eccentric_load.figures import loaded_section
from tutor.kinds.eccentric_load.model import EccentricLoad
from tutor.model.problem import Problem
from tutor.model.units import DEFLECTION, FORCE
from tutor.questions.sections import section_in_words
from tutor.sketch.canvas import Canvas
from tutor.sketch.sections import SectionDrawing
from tutor.sketch.shapes import Sketch
from tutor.working.prose import prose, series
from tutor.working.records import Figure, Question


def pose(problem: Problem[EccentricLoad]) -> Question:
    load = problem.subject
    units = problem.units
    offsets = []
    for size, positive, negative in ((load.ex, "to the right of", "to the left of"), (load.ey, "above", "below")):
        if size != 0:
            way = negative if size.is_negative else positive
            offsets.append(prose(f"{{}} {way}", (abs(size), DEFLECTION), units=units))
    where = series(offsets) if offsets else prose("at")
    sense = "tensile" if load.pulls else "compressive"
    member = "tie bar" if load.pulls else "short column"
    text = prose(
        f"The section of a {member} is {{}}. A {sense} load of {{}} acts {{}} the centroid.",
        section_in_words(load.section, units),
        (load.load, FORCE),
        where,
        units=units,
    )

    def draw() -> Sketch:
        return loaded_section(load, SectionDrawing(load.section, Canvas(units, problem.ordering)))

    return Question(
        text, prose(f"{sense.capitalize()} stress is positive."), Figure(prose("The section and the load"), draw)
    )
