"""The properties of a cross-section, and its stresses.

    y_c = Σay/A        I = Σ(I_G + ah²)        Z = I/y_max        Z_p = (A/2)(y₁ + y₂)        σ = My/I        τ = VQ/Ib

Depths y are measured down from the top. Bending is about the horizontal axis.

1. With several materials, transform the section into one of them.
2. Find the area, the centroid, the moments of inertia, the elastic modulus and the yield moment f_y Z.
3. Find the bending stress, the curvature and the shear stress.
4. Find the moment with part of the depth yielded, and then the plastic modulus and the plastic moment f_y Z_p.
5. Find the kern, and the shear centre.

A line is left out if nothing that is asked needs it. The steps themselves are in tutor/steps/sections.
"""

from collections.abc import Sequence

from sympy import Expr

from tutor.algebra.exact import ONE, ZERO
from tutor.kinds.section.model import SectionProblem
from tutor.kinds.section.quantities import OF_BENDING, OF_CURVATURE, OF_SHEAR, PLASTIC, QUANTITIES, wanted
from tutor.kinds.section.stresses import by_modulus, record_bending, record_curvature, record_shear
from tutor.kinds.section.two_materials import record_transformed
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.units import DEFLECTION, LENGTH, MOMENT, STRESS
from tutor.steps.sections.elastic_properties import ElasticProperties
from tutor.steps.sections.kern import kern_sketch, record_kern
from tutor.steps.sections.millimetres import Page, page_for
from tutor.steps.sections.partly_plastic import record_partly_plastic
from tutor.steps.sections.plastic_properties import PlasticProperties
from tutor.steps.sections.shear_centre import record_shear_centre
from tutor.working.detail import BRIEF, EXAM, FULL
from tutor.working.recorder import Working
from tutor.working.terms import Value, named, sqrt

_MOMENTS = {"My", "Mp", "M_ep"}
_WITHOUT_INERTIA = {"A", "y_c", "x_c", "y_p", "Zp", "Mp", "M_ep", "tau_mean", "shear_centre"}
_TRANSFORMED = ("A", "Ixx", "Iyy", "Ixy", "I_min", "I_max", "J")
_StressBlock = tuple[str, Expr, Expr]  # Its name, the level of its neutral axis, and the depth of its elastic core.


def solve(problem: Problem[SectionProblem], work: Working) -> None:
    subject = problem.subject
    asked = wanted(problem)
    names = {(quantity.of or quantity).name for quantity in asked}
    lacks_strength = str(subject.fy) == "fy" and bool(names & _MOMENTS)
    lacks_modulus = subject.E is None and bool(names & OF_CURVATURE)
    has_loads = subject.moment is not None or subject.shear is not None
    page = page_for(problem, work, lacks_strength or lacks_modulus, always=has_loads)
    if subject.moduli:
        section = record_transformed(page, subject)
    else:
        section = ElasticProperties(page.work, page.section(subject.section), has_two_axes="core_x" in names)
    fy = named("f_y", page.value(subject.fy, STRESS))
    with_moments = str(subject.fy) != "fy" or bool(names & _MOMENTS)
    if names != {"shear_centre"}:
        with page.work.if_needed():
            _record_area_and_inertia(section, names)
            if names & OF_BENDING and by_modulus(section, asked):
                page.work.reveal([section.modulus.name])
            blocks = _record_first_yield(section, names, fy if with_moments else None)
        _record_stresses(page, section, subject, asked)
        _record_yielding(problem, page, section, names, blocks)
    if names & {"core_x", "core_y"}:
        page.work.step("The kern")
        record_kern(section)
        page.work.figure("The kern, or core", lambda: kern_sketch(section))
    if "shear_centre" in names:
        record_shear_centre(section, Quantity("shear_centre", DEFLECTION))
    for quantity in asked:
        if problem.find or quantity in work:  # A usual one may have depended on how the symbols compare.
            work.answer(
                quantity, words=_words(problem, work, quantity), sense=QUANTITIES[(quantity.of or quantity).name].sense
            )


def _words(problem: Problem[SectionProblem], work: Working, quantity: Quantity) -> str:
    words = QUANTITIES[(quantity.of or quantity).name].words
    if quantity.of and quantity.of.name == "stress":
        return "maximum tensile stress" if quantity.name == "max" else "maximum compressive stress"
    if quantity.of:
        return f"maximum {words}" if quantity.name == "max" else f"depth of the maximum {words}"
    if quantity.index:
        return f"maximum {words} in part {quantity.index}"
    if quantity.at is not None and "NA" in quantity.text.upper():
        return f"{words} at the neutral axis"
    if quantity.at is not None:
        return str(work.prose(f"{words} at {{}} below the top", (quantity.at, DEFLECTION)))
    if problem.subject.moduli and quantity.name == "y_c":
        return "depth of the neutral axis"
    if problem.subject.moduli and quantity.name in _TRANSFORMED:
        return f"transformed {words}"
    return words


def _record_area_and_inertia(section: ElasticProperties, names: set[str]) -> None:
    work = section.work
    work.step("Area" if section.is_symmetric and names.isdisjoint({"y_c", "x_c"}) else "Area and centroid")
    if section.is_symmetric and not names.isdisjoint(OF_BENDING | OF_SHEAR):
        work.step("Properties of the section")
    work.reveal([section.area.name, section.y_c.name])
    if "x_c" in names:
        work.reveal([section.from_the_left.name])
    if names <= _WITHOUT_INERTIA:
        return
    if not section.is_symmetric or names.isdisjoint(OF_BENDING | OF_SHEAR):
        work.step("Elastic section modulus" if names & {"Z", "My", "shape_factor"} else "Moment of inertia")
    work.reveal([section.xx.name])
    if names & {"Iyy", "J"}:
        work.reveal([section.yy.name])
    if "Ixy" in names and section.xy.value == 0:
        QUANTITIES.let(work, "Ixy", 0, "The terms $axy$ cancel, as they do about any axis of symmetry")
    if "I_max" in names:
        section.principal("I_max")
    if names & {"I_min", "r_min"}:
        least = section.principal("I_min")
        if "r_min" in names:
            QUANTITIES.let(work, "r_min", sqrt(least / section.area))
    if "J" in names:
        QUANTITIES.let(work, "J", section.xx + section.yy, "Perpendicular axis theorem")


def _record_first_yield(section: ElasticProperties, names: set[str], fy: Value | None) -> list[_StressBlock]:
    if names.isdisjoint({"Z", "My", "shape_factor"}):
        return []
    modulus = section.modulus
    if fy is not None:
        QUANTITIES.let(section.work, "My", fy * modulus)
    return [("first yield", section.y_c.value, 2 * section.furthest(ZERO, ONE))]


def _record_stresses(
    page: Page, section: ElasticProperties, subject: SectionProblem, asked: Sequence[Quantity]
) -> None:
    names = {(quantity.of or quantity).name for quantity in asked}
    if subject.moment is not None and names & (OF_BENDING | OF_CURVATURE):
        page.work.step("Bending stress" if names & OF_BENDING else "Bending moment")
        moment = page.restated("M", subject.moment, MOMENT)
        if names & OF_BENDING:
            record_bending(page, section, moment, asked)
        if names & OF_CURVATURE:
            record_curvature(page, section, subject, moment)
    if subject.shear is not None and names & OF_SHEAR:
        record_shear(page, section, subject.shear, asked)


def _record_yielding(
    problem: Problem[SectionProblem],
    page: Page,
    section: ElasticProperties,
    names: set[str],
    blocks: list[_StressBlock],
) -> None:
    subject, work = problem.subject, page.work
    fy = named("f_y", page.value(subject.fy, STRESS))
    if "M_ep" in names and subject.elastic_depth is not None:
        work.step("Elasto-plastic moment", "The stress is $f_y$ in the yielded parts, and linear in the elastic core.")
        core = page.value(subject.elastic_depth, LENGTH)
        blocks.append(("elasto-plastic", record_partly_plastic(section, core, fy).value, core))
    if names & PLASTIC:
        with work.if_decidable(unless=bool(problem.find)):
            with_moment = str(subject.fy) != "fy" or bool(names & _MOMENTS)
            blocks.append(_record_fully_plastic(section, fy if with_moment else None))
    if blocks:
        with work.only(EXAM, FULL) if names & {"shape_factor", *_MOMENTS} else work.only(FULL):
            caption = "Stress blocks (compression above, tension below), with the depth of each neutral axis"
            work.figure(caption, lambda: section.drawing().stress_blocks(blocks))


def _record_fully_plastic(section: ElasticProperties, fy: Value | None) -> _StressBlock:
    work = section.work
    work.step("Plastic section modulus")
    with work.only(BRIEF, EXAM, FULL):
        work.say("When the section is fully plastic, the neutral axis divides its area into two equal halves.")
    with work.if_needed():
        modulus = PlasticProperties(section).record_modulus()
        if fy is not None:
            QUANTITIES.let(work, "Mp", fy * modulus)
        if "Z" in work:
            QUANTITIES.let(work, "shape_factor", modulus / section.modulus, "Shape factor")
    return "fully plastic", work["y_p"].value, ZERO
