"""The shear centre of a thin-walled section, on its centre lines.

Each flange carries a force H, and the two make a couple that the shear force must balance:

    H = V t_f h b²/4I        Ve = Hh
"""

from tutor.algebra.exact import tidy
from tutor.model.outlines import Outline
from tutor.model.quantities import Quantity
from tutor.model.section_stresses import thin_walls
from tutor.model.units import DEFLECTION, SECOND_MOMENT
from tutor.sketch.section_stresses import shear_centre_marked
from tutor.steps.sections.cut_section import CutSection
from tutor.steps.sizes import size, sizes
from tutor.working.detail import EVERY_LEVEL
from tutor.working.terms import Term, add_up


def record_shear_centre(section: CutSection, quantity: Quantity) -> None:
    work = section.work
    work.step("Shear centre")
    walls = thin_walls(Outline(section.section, work.ordering))
    if walls is None or walls.outstands[0] == walls.outstands[1]:
        reason = "It lies on the axis of symmetry"
        if section.section.shape == "angle":
            reason = "The forces in the two legs meet where their centre lines cross"
        work.let(quantity, 0, label="e", reason=reason)
        return
    work.say("The walls are thin, so work on their centre lines.")
    D, t_f, t_w = sizes(D=section.depth, t_f=walls.flange, t_w=walls.web)
    h = work.let("h_walls", D - t_f, DEFLECTION, label="h′", reason="Between the centres of the flanges")
    left, right = walls.outstands
    is_longer_on_the_right = work.ordering.less(left, right)
    outstands = [each for each in ((right, left) if is_longer_on_the_right else (left, right)) if each != 0]
    reaches: list[Term] = []
    for number, outstand in enumerate(outstands, start=1):
        formula = size("B", tidy(walls.right - walls.left)) - t_w / 2
        label = "b′"
        if len(outstands) > 1:
            formula, label = tidy(outstand - walls.web / 2) + t_w / 2, f"b_{number}"
        reaches.append(work.let(f"outstand_{number}", formula, DEFLECTION, label=label, reason="Flange, from the web"))
    formula = t_w * h**3 / 12 + 2 * add_up(reaches) * t_f * (h / 2) ** 2
    inertia = work.let("I_walls", formula, SECOND_MOMENT, label="I′")
    squares = reaches[0] ** 2 - add_up(each**2 for each in reaches[1:])
    with work.only(*EVERY_LEVEL):
        work.say(
            "The shear flow in a flange grows linearly from its tip, and adds up to a force $H$ = {}. For no twist, "
            "moments about the web give $Ve = Hh′$.",
            size("V", tidy(1)) * t_f * h * squares / (4 * inertia),
        )
    side = "left" if is_longer_on_the_right else "right"
    e = work.let(quantity, t_f * h**2 * squares / (4 * inertia), label="e", reason=f"To the {side} of the web")
    offset = tidy(-e.value) if is_longer_on_the_right else e.value
    work.figure(
        "The shear centre S, and the forces in the flanges",
        lambda: shear_centre_marked(section.drawing(), walls.web_at, offset, walls.flange / 2),
    )
