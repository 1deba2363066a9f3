"""The properties of a cross-section, by the tabular method."""

from tutor.algebra.exact import ZERO
from tutor.kinds.section.model import SectionProblem
from tutor.model.problem import Problem
from tutor.sketch.shapes import Sketch
from tutor.steps.sections.elastic_properties import ElasticProperties
from tutor.steps.sections.plastic_properties import PlasticProperties
from tutor.steps.sections.quantities import OF_A_SECTION
from tutor.working.recorder import Working
from tutor.working.terms import named

_USUAL = ("A", "y_c", "Ixx", "Z", "y_p", "Zp", "shape_factor", "My", "Mp", "M_ep")


def solve(problem: Problem[SectionProblem], work: Working) -> None:
    subject, wanted = problem.subject, problem.asked
    moments = str(subject.fy) != "fy" or bool(wanted & {"My", "Mp"})
    wanted = wanted or set(_USUAL)
    elastic, fy = ElasticProperties(work, subject.section), named("f_y", subject.fy)
    work.step("Area and centroid")
    centroid, blocks = elastic.y_c, []
    if wanted - {"A", "y_c", "y_p", "Zp", "Mp", "M_ep"}:
        work.step("Second moment of area")
        work.reveal([elastic.xx.name, *([elastic.yy.name] if "Iyy" in wanted else [])])
    if wanted & {"Z", "My", "shape_factor"}:
        modulus = elastic.modulus
        blocks.append(("first yield", centroid.value, 2 * work["y_max"].value))
        if moments:
            OF_A_SECTION.let(work, "My", fy * modulus)
    plastic = PlasticProperties(elastic)
    if "M_ep" in wanted and subject.elastic_depth is not None:
        work.step("Partly plastic", "The stress is $f_y$ outside the core, and falls in a straight line inside it.")
        axis = plastic.record_partly_plastic(subject.elastic_depth, fy)
        blocks.append(("partly plastic", axis.value, subject.elastic_depth))
    if wanted & {"y_p", "Zp", "Mp", "shape_factor"}:
        with work.if_decidable(unless=bool(problem.find)):
            work.step("Fully plastic", "Every fibre is at $f_y$, so the axis must divide the area into equal halves.")
            modulus = plastic.record_modulus()
            if moments:
                OF_A_SECTION.let(work, "Mp", fy * modulus)
            if "Z" in work:
                OF_A_SECTION.let(work, "shape_factor", modulus / elastic.modulus)
            blocks.append(("fully plastic", work["y_p"].value, ZERO))
    if blocks:
        work.figure(
            "Stress blocks under a sagging moment: compression above the axis, tension below",
            lambda: elastic.drawing().stress_blocks(blocks),
        )
    if wanted & {"core_x", "core_y"}:
        work.step("The core")
        elastic.record_core()
        work.figure("The core", lambda: _core_sketch(elastic))
    OF_A_SECTION.answer(problem, work, _USUAL)


def _core_sketch(elastic: ElasticProperties) -> Sketch:
    drawing = elastic.drawing()
    return Sketch([drawing.body(), drawing.core(), *drawing.centre_lines()], 190, 150)
