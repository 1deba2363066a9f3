"""The kern, or core, of a section: where a load may act without causing stress of the other sign.

P/A = Pe/Z at its edge, so e = Z/A
"""

from tutor.algebra.exact import tidy
from tutor.model.geometry import Vector
from tutor.model.units import Dimension
from tutor.sketch.shapes import Sketch
from tutor.steps.sections.elastic_properties import ElasticProperties
from tutor.steps.sections.quantities import OF_A_SECTION
from tutor.steps.sums import opposite_of
from tutor.working.detail import BRIEF, EXAM, FULL
from tutor.working.terms import Distance, named


def record_kern(section: ElasticProperties, avoided: str = "tension") -> None:
    work = section.work
    with work.only(BRIEF, EXAM, FULL):
        work.say(f"For no {avoided}, the bending stress $Pe/Z$ must not exceed the direct stress $P/A$.")
    with work.if_needed():
        area = section.area
        if section.xy.value == 0:
            OF_A_SECTION.let(work, "core_x", section.sideways_modulus / area)
            OF_A_SECTION.let(work, "core_y", section.modulus / area)
        else:
            _record_without_symmetry(section)
    if section.is_rectangle:
        work.say("This is the middle-third rule. For a load off both axes, the kern is $6e_x/b + 6e_y/d ≤ 1$.")
    elif section.section.shape == "circle":
        work.say("This is the middle-quarter rule: the kern is a circle of diameter $d/4$.")


def _record_without_symmetry(section: ElasticProperties) -> None:
    work = section.work
    xx, yy, xy = section.xx, section.yy, section.xy
    work.say("The corner with the largest bending stress governs. It is at $(x, y)$ from the centroid.")
    centre = Vector(section.x_c.value, section.y_c.value)
    offsets = [corner - centre for corner in section.section.corners]
    places = [(Distance(offset.x), Distance(tidy(-offset.y))) for offset in offsets]
    along_x = [xx * named("x", x) - xy * named("y", y) for x, y in places]
    along_y = [yy * named("y", y) - xy * named("x", x) for x, y in places]
    for axis, factors in (("x", along_x), ("y", along_y)):
        both_ways = [*factors, *map(opposite_of, factors)]
        largest = both_ways[work.ordering.greatest([factor.value for factor in both_ways])]
        reach = work.let(f"c_{axis}", largest, Dimension("kern factor", 0, 5), reason=f"For a load along {axis}")
        OF_A_SECTION.let(work, f"core_{axis}", (xx * yy - xy**2) / (section.area * reach))


def kern_sketch(section: ElasticProperties) -> Sketch:
    drawing = section.drawing()
    return Sketch([*drawing.bodies(), drawing.core(), *drawing.centre_lines()], 190, 150)
