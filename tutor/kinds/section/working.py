"""The properties of a cross-section, by the tabular method.

    y_c = Σay/Σa        I = ΣI_own + Σah²        Z = I/y_max        Z_p = Σah, about the equal-area axis

Depths y are measured down from the top. Bending is about the horizontal axis.

1. Cut the section into rectangles and triangles, and find its area and centroid.
2. Find the second moment of area, the elastic modulus and the yield moment f_y Z.
3. Find the moment with part of the depth yielded, and then the plastic modulus and the plastic moment f_y Z_p.
4. Find the core.

A step is left out if nothing that is asked needs it. The steps themselves are in tutor/steps/sections.
"""

from sympy import Expr

from tutor.algebra.exact import ZERO
from tutor.kinds.section.model import SectionProblem
from tutor.model.problem import Problem
from tutor.sketch.shapes import Sketch
from tutor.steps.sections.elastic_properties import ElasticProperties
from tutor.steps.sections.plastic_properties import PlasticProperties
from tutor.steps.sections.quantities import OF_A_SECTION
from tutor.working.recorder import Working
from tutor.working.terms import Value, named

_USUAL = ("A", "y_c", "Ixx", "Z", "y_p", "Zp", "shape_factor", "My", "Mp", "M_ep")
_StressBlock = tuple[str, Expr, Expr]  # Its name, the level of its neutral axis, and the depth of its elastic core.


def solve(problem: Problem[SectionProblem], work: Working) -> None:
    subject = problem.subject
    wanted = problem.asked or set(_USUAL)
    fy = named("f_y", subject.fy)
    with_moments = str(subject.fy) != "fy" or bool(problem.asked & {"My", "Mp"})
    elastic = ElasticProperties(work, subject.section)
    blocks = _record_elastic(elastic, wanted, fy if with_moments else None)
    plastic = PlasticProperties(elastic)
    if "M_ep" in wanted and subject.elastic_depth is not None:
        work.step("Partly plastic", "The stress is $f_y$ outside the core, and falls in a straight line inside it.")
        axis = plastic.record_partly_plastic(subject.elastic_depth, fy)
        blocks.append(("partly plastic", axis.value, subject.elastic_depth))
    if wanted & {"y_p", "Zp", "Mp", "shape_factor"}:
        with work.if_decidable(unless=bool(problem.find)):
            blocks.append(_record_fully_plastic(plastic, fy if with_moments else None))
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


def _record_elastic(elastic: ElasticProperties, wanted: set[str], fy: Value | None) -> list[_StressBlock]:
    work = elastic.work
    work.step("Area and centroid")
    centroid = elastic.y_c
    if wanted - {"A", "y_c", "y_p", "Zp", "Mp", "M_ep"}:
        work.step("Second moment of area")
        work.reveal([elastic.xx.name])
        if "Iyy" in wanted:
            work.reveal([elastic.yy.name])
    if not wanted & {"Z", "My", "shape_factor"}:
        return []
    modulus = elastic.modulus
    if fy is not None:
        OF_A_SECTION.let(work, "My", fy * modulus)
    return [("first yield", centroid.value, 2 * work["y_max"].value)]


def _record_fully_plastic(plastic: PlasticProperties, fy: Value | None) -> _StressBlock:
    work = plastic.work
    work.step("Fully plastic", "Every fibre is at $f_y$, so the axis must divide the area into equal halves.")
    modulus = plastic.record_modulus()
    if fy is not None:
        OF_A_SECTION.let(work, "Mp", fy * modulus)
    if "Z" in work:
        OF_A_SECTION.let(work, "shape_factor", modulus / plastic.elastic.modulus)
    return "fully plastic", work["y_p"].value, ZERO


def _core_sketch(elastic: ElasticProperties) -> Sketch:
    drawing = elastic.drawing()
    return Sketch([drawing.body(), drawing.core(), *drawing.centre_lines()], 190, 150)
