"""The kern, or core, of a section: where a load may act without causing stress of the other sign.

P/A = Pe/Z at its edge, so e = Z/A
"""

from tutor.sketch.shapes import Sketch
from tutor.steps.sections.elastic_properties import ElasticProperties
from tutor.steps.sections.quantities import OF_A_SECTION
from tutor.working.detail import BRIEF, EXAM, FULL
from tutor.working.terms import named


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
    work.say("At any corner, the largest size of $I_xx x − I_xy y$ is $c_x$, and that of $I_yy y − I_xy x$ is $c_y$.")
    for axis, per_x, per_y in (("x", xx.value, -xy.value), ("y", -xy.value, yy.value)):
        reach = named(f"c_{axis}", section.furthest(per_x, per_y))
        OF_A_SECTION.let(work, f"core_{axis}", (xx * yy - xy**2) / (section.area * reach))


def kern_sketch(section: ElasticProperties) -> Sketch:
    drawing = section.drawing()
    return Sketch([drawing.body(), drawing.core(), *drawing.centre_lines()], 190, 150)
