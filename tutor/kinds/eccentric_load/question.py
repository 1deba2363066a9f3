"""The statement of an eccentric load on a section, and its figure."""

from functools import partial

from tutor.algebra.exact import tidy
from tutor.algebra.ordering import Ordering
from tutor.kinds.eccentric_load.figures import elevation, loaded_section
from tutor.kinds.eccentric_load.model import Chimney, EccentricLoad, MasonryUnits
from tutor.model.problem import Problem
from tutor.model.units import DEFLECTION, FORCE, LENGTH, MOMENT, PRESSURE, UNIT_WEIGHT
from tutor.questions.sections import section_in_words
from tutor.questions.single_spans import Say, unsigned
from tutor.sketch.canvas import Canvas
from tutor.sketch.sections import SectionDrawing, size_dimension
from tutor.sketch.shapes import Sketch
from tutor.working.prose import Prose, prose, series
from tutor.working.records import Figure, Question


def pose(problem: Problem[EccentricLoad]) -> Question:
    load = problem.subject
    units = MasonryUnits(problem.units.force, problem.units.length) if load.chimney else problem.units
    say = partial(prose, units=units)
    sense = "tensile" if load.pulls else "compressive"
    section = section_in_words(load.section, units)
    if load.section.shape == "box" and load.section.size("tf") == load.section.size("tw"):
        outside = [(load.section.size(name), size_dimension(units)) for name in ("b", "d", "tw")]
        section = say("a hollow rectangle {} wide and {} deep outside, with walls {} thick", *outside)
    if load.chimney:
        text = _chimney(load, load.chimney, section, say, problem.ordering)
    else:
        text = say(f"The section of a {'tie bar' if load.pulls else 'short column'} is {{}}.", section)
    if load.load != 0 or load.is_one_force:
        text += say(f" A {sense} load of {{}} acts {{}} the centroid.", (load.load, FORCE), _place(load, say))
    for moment, axis, edges in ((load.moment_xx, "x-x", ("top", "bottom")), (load.moment_yy, "y-y", ("right", "left"))):
        if moment != 0:
            size, edge = unsigned(moment, *edges)
            text += say(f" A moment of {{}} about {axis} compresses the {edge} edge.", (size, MOMENT))

    def draw() -> Sketch | list[Sketch]:
        drawing = SectionDrawing(load.section, Canvas(units, problem.ordering))
        plan = loaded_section(load, drawing)
        return [elevation(load.chimney, drawing), plan] if load.chimney else plan

    figure = Figure(prose("Elevation and section" if load.chimney else "The section and the load"), draw)
    return Question(text, prose(f"{sense.capitalize()} stress is positive."), figure)


def _place(load: EccentricLoad, say: Say) -> Prose:
    offsets = []
    for size, positive, negative in ((load.ex, "to the right of", "to the left of"), (load.ey, "above", "below")):
        if size != 0:
            way = negative if size.is_negative else positive
            offsets.append(say(f"{{}} {way}", (abs(size), DEFLECTION)))
    return series(offsets) if offsets else prose("at")


def _chimney(load: EccentricLoad, chimney: Chimney, section: Prose, say: Say, ordering: Ordering) -> Prose:
    name = {"tube": "chimney", "box": "chimney", "rectangle": "wall"}.get(load.section.shape, "pillar")
    if load.section.shape == "rectangle" and load.section.size("b") == load.section.size("d"):
        name = "pier"
    text = say(f"A masonry {name} has a height of {{}}. Its section is {{}}.", (chimney.height, LENGTH), section)
    if chimney.unit_weight is not None:
        text += say(" The unit weight of masonry is {}.", (chimney.unit_weight, UNIT_WEIGHT))
    if chimney.wind_pressure is not None:
        face = prose("it")
        if not load.section.is_round:
            xs = [corner.x for corner in load.section.corners]
            face = say("a face {} wide", (tidy(max(xs, key=ordering.sample) - min(xs, key=ordering.sample)), LENGTH))
        text += say(" A uniform wind pressure of {} acts on {}.", (chimney.wind_pressure, PRESSURE), face)
    if chimney.shape_coefficient != 1:
        text += say(" The shape coefficient is {}.", chimney.shape_coefficient)
    return text + " Consider the section at the base."
