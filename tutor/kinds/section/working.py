"""The properties of a cross-section.

    y_c = Σay/A        I = Σ(I_G + ah²)        Z = I/y_max        Z_p = (A/2)(y₁ + y₂)

Depths y are measured down from the top. Bending is about the horizontal axis.

1. Find the area and the centroid.
2. Find the moment of inertia, the elastic modulus and the yield moment f_y Z.
3. Find the moment with part of the depth yielded, and then the plastic modulus and the plastic moment f_y Z_p.
4. Find the kern.

A line is left out if nothing that is asked needs it. The steps themselves are in tutor/steps/sections.
"""

from sympy import Expr

from tutor.algebra.exact import ONE, ZERO
from tutor.kinds.section.model import SectionProblem
from tutor.model.problem import Problem
from tutor.model.units import LENGTH, STRESS
from tutor.steps.sections.elastic_properties import ElasticProperties
from tutor.steps.sections.kern import kern_sketch, record_kern
from tutor.steps.sections.millimetres import Page, page_for
from tutor.steps.sections.partly_plastic import record_partly_plastic
from tutor.steps.sections.plastic_properties import PlasticProperties
from tutor.steps.sections.quantities import OF_A_SECTION
from tutor.working.detail import BRIEF, EXAM, FULL
from tutor.working.recorder import Working
from tutor.working.terms import Value, named

_USUAL = ("A", "y_c", "Ixx", "Z", "y_p", "Zp", "shape_factor", "My", "Mp", "M_ep")
_MOMENTS = {"My", "Mp", "M_ep"}
_StressBlock = tuple[str, Expr, Expr]  # Its name, the level of its neutral axis, and the depth of its elastic core.


def solve(problem: Problem[SectionProblem], work: Working) -> None:
    subject = problem.subject
    wanted = problem.asked or set(_USUAL)
    has_strength = str(subject.fy) != "fy"
    with_moments = has_strength or bool(problem.asked & _MOMENTS)
    page = page_for(problem, work, not has_strength and (with_moments or subject.elastic_depth is not None))
    _record(problem, page, wanted, with_moments)
    OF_A_SECTION.answer(problem, work, _USUAL)


def _record(problem: Problem[SectionProblem], page: Page, wanted: set[str], with_moments: bool) -> None:
    subject = problem.subject
    work = page.work
    fy = named("f_y", page.value(subject.fy, STRESS))
    elastic = ElasticProperties(work, page.section(subject.section), has_two_axes="core_x" in wanted)
    with work.if_needed():
        blocks = _record_elastic(elastic, wanted, fy if with_moments else None)
    if "M_ep" in wanted and subject.elastic_depth is not None:
        work.step("Elasto-plastic moment", "The stress is $f_y$ in the yielded parts, and linear in the elastic core.")
        core = page.value(subject.elastic_depth, LENGTH)
        blocks.append(("elasto-plastic", record_partly_plastic(elastic, core, fy).value, core))
    if wanted & {"y_p", "Zp", "Mp", "shape_factor"}:
        with work.if_decidable(unless=bool(problem.find)):
            blocks.append(_record_fully_plastic(PlasticProperties(elastic), fy if with_moments else None))
    if blocks:
        with work.only(EXAM, FULL) if wanted & {"shape_factor", *_MOMENTS} else work.only(FULL):
            caption = "Stress blocks (compression above, tension below), with the depth of each neutral axis"
            work.figure(caption, lambda: elastic.drawing().stress_blocks(blocks))
    if wanted & {"core_x", "core_y"}:
        work.step("The kern")
        record_kern(elastic)
        work.figure("The kern, or core", lambda: kern_sketch(elastic))


def _record_elastic(elastic: ElasticProperties, wanted: set[str], fy: Value | None) -> list[_StressBlock]:
    work = elastic.work
    work.step("Area" if elastic.is_symmetric and "y_c" not in wanted else "Area and centroid")
    work.reveal([elastic.area.name, elastic.y_c.name])
    if "x_c" in wanted:
        work.reveal([elastic.from_the_left.name])
    has_modulus = bool(wanted & {"Z", "My", "shape_factor"})
    if wanted - {"A", "y_c", "x_c", "y_p", "Zp", "Mp", "M_ep"}:
        work.step("Elastic section modulus" if has_modulus else "Moment of inertia")
        work.reveal([elastic.xx.name])
        if "Iyy" in wanted:
            work.reveal([elastic.yy.name])
        for name in sorted(wanted & {"I_min", "I_max"}):
            elastic.principal(name)
        if "Ixy" in wanted and elastic.xy.value == 0:
            OF_A_SECTION.let(work, "Ixy", 0, "The terms $axy$ cancel, as they do about any axis of symmetry")
    if not has_modulus:
        return []
    modulus = elastic.modulus
    if fy is not None:
        OF_A_SECTION.let(work, "My", fy * modulus)
    return [("first yield", elastic.y_c.value, 2 * elastic.furthest(ZERO, ONE))]


def _record_fully_plastic(plastic: PlasticProperties, fy: Value | None) -> _StressBlock:
    work = plastic.work
    work.step("Plastic section modulus")
    with work.only(BRIEF, EXAM, FULL):
        work.say("When the section is fully plastic, the neutral axis divides its area into two equal halves.")
    with work.if_needed():
        modulus = plastic.record_modulus()
        if fy is not None:
            OF_A_SECTION.let(work, "Mp", fy * modulus)
        if "Z" in work:
            OF_A_SECTION.let(work, "shape_factor", modulus / plastic.elastic.modulus, "Shape factor")
    return "fully plastic", work["y_p"].value, ZERO
