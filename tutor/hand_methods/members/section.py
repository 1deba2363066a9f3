"""The properties of a cross-section, by the tabular method."""

from sympy import Expr

from tutor.algebra.exact import ZERO
from tutor.hand_methods.members.elastic_properties import ElasticProperties
from tutor.hand_methods.members.listed_values import always_applies, answer, asked, reference_from, state
from tutor.hand_methods.members.plastic_properties import PlasticProperties
from tutor.hand_methods.method import Method
from tutor.mechanics.members import strength_values
from tutor.model.problem import Problem
from tutor.model.sections import Section, SectionProblem
from tutor.sketch.shapes import Sketch
from tutor.working.checking import Reference
from tutor.working.recorder import Working
from tutor.working.terms import named

_USUAL = ("A", "y_c", "Ixx", "Z", "y_p", "Zp", "shape_factor", "My", "Mp", "M_ep")


def solve(problem: Problem[SectionProblem], work: Working) -> None:
    subject, wanted = problem.subject, asked(problem)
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
            state(work, "My", fy * modulus)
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
                state(work, "Mp", fy * modulus)
            if "Z" in work:
                state(work, "shape_factor", modulus / elastic.modulus)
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
    answer(problem, work, _USUAL)


def record_for_member(work: Working, section: Section, is_bar: bool, fy: Expr | None) -> None:
    """What a beam or a bar takes from its section."""
    elastic = ElasticProperties(work, section)
    work.reveal([(elastic.area if is_bar else elastic.xx).name])
    if fy is not None and not is_bar:
        state(work, "My", named("f_y", fy) * elastic.modulus)
        state(work, "Mp", named("f_y", fy) * PlasticProperties(elastic).record_modulus())


def _core_sketch(elastic: ElasticProperties) -> Sketch:
    drawing = elastic.drawing()
    return Sketch([drawing.body(), drawing.core(), *drawing.centre_lines()], 190, 150)


def reference(problem: Problem[SectionProblem]) -> Reference:
    return reference_from(
        "integration round the section's boundary", strength_values(problem.subject, problem.ordering)
    )


METHOD = Method("Section properties", always_applies, solve, reference)
