"""The steps for a section's bending stress, curvature and shear stress."""

from collections.abc import Sequence
from functools import partial

from sympy import Expr

from tutor.algebra.exact import ZERO, symbol
from tutor.kinds.section.model import SectionProblem
from tutor.kinds.section.quantities import MAXIMUM_SHEAR, OF_BENDING, OF_CURVATURE, QUANTITIES
from tutor.model.quantities import Quantity
from tutor.model.units import FORCE, LENGTH, STRESS
from tutor.sketch.section_stresses import level_marked
from tutor.sketch.shapes import Sketch
from tutor.steps.sections.bending_stress import BendingStress, needs_only_its_modulus
from tutor.steps.sections.elastic_properties import ElasticProperties
from tutor.steps.sections.millimetres import Page
from tutor.steps.sections.shear_stress import FORMULA, ShearStress, has_a_known_peak
from tutor.working.detail import EVERY_LEVEL
from tutor.working.naming import TENSION
from tutor.working.terms import Number, Value, add_up, named


def by_modulus(section: ElasticProperties, asked: Sequence[Quantity]) -> bool:
    """Whether M/Z gives all the bending that is asked for."""
    needs_inertia = any(each.name in OF_CURVATURE or each.at is not None for each in asked)
    return needs_only_its_modulus(section) and not needs_inertia


def record_bending(page: Page, section: ElasticProperties, moment: Value, asked: Sequence[Quantity]) -> None:
    work = page.work
    bending = BendingStress(section, moment, by_modulus=by_modulus(section, asked))
    asked = [quantity for quantity in asked if (quantity.of or quantity).name in OF_BENDING]
    formula = (
        "$σ = M/Z$ at the extreme fibres" if bending.by_modulus else "$σ = My/I$, with $y$ from the neutral axis (NA)"
    )
    with work.only(*EVERY_LEVEL):
        work.say(f"The bending stress is {formula}. {_faces_in_words(section, moment)}")
    if section.ratios:
        work.say("In the stiffer material, multiply the stress of the transformed section by the modular ratio.")
    with work.if_needed():
        faces = bending.at_every_face()
        for quantity in asked:
            if quantity.of:
                _record_extreme(section, quantity, faces)
                continue
            if quantity.index:
                top, bottom = bending.of_piece(int(quantity.index) - 1)
                stress = (
                    top if work.ordering.less(*(work.ordering.magnitude(s.value) for s in (bottom, top))) else bottom
                )
            elif quantity.at is not None:
                stress = bending.at(page.value(quantity.at, LENGTH))
            else:
                stress = bending.at(ZERO if quantity.name == "stress_top" else section.depth)
            work.keep(quantity, stress, label=stress.label)
    if any(quantity.at is None for quantity in asked):
        bending.record_diagram()


def _faces_in_words(section: ElasticProperties, moment: Value) -> str:
    if section.ordering.known_sign(moment.value) == -1:
        return "A hogging moment is negative, and puts the top in tension."
    return "A sagging moment puts the top in compression."


def _record_extreme(section: ElasticProperties, quantity: Quantity, faces: list[Value]) -> None:
    sign = 1 if quantity.name == "max" else -1
    stress = faces[section.ordering.greatest([sign * each.value for each in faces])]
    compared = Number(ZERO, add_up(faces).inputs if section.ratios else ())
    section.work.let(quantity, stress + compared, label=f"σ_{quantity.name}", sense=TENSION)


def record_curvature(page: Page, section: ElasticProperties, subject: SectionProblem, moment: Value) -> None:
    work = page.work
    work.step("Curvature", "The bending equation gives $M/I = E/R$.")
    E = named("E", page.value(subject.E or symbol("E"), STRESS))
    if subject.moduli:
        E = named(f"E_{subject.moduli.index(subject.E) + 1}", E)
    with work.if_needed():
        QUANTITIES.let(work, "curvature", moment / (E * section.xx))
        if moment.value != 0:
            size = moment if work.ordering.sign(moment.value) > 0 else -moment
            QUANTITIES.let(work, "radius", E * section.xx / size, "Radius of curvature")


def record_shear(page: Page, section: ElasticProperties, force: Expr, asked: Sequence[Quantity]) -> None:
    work = page.work
    work.step("Shear stress")
    shear = ShearStress(section, page.restated("V", force, FORCE))
    extremes = [quantity for quantity in asked if quantity.of and quantity.of.name == "tau"]
    at_levels = [quantity for quantity in asked if quantity.name in ("tau", "shear_flow")]
    if at_levels or (extremes and not has_a_known_peak(section)):
        with work.only(*EVERY_LEVEL):
            work.say(FORMULA)
    with work.if_needed():
        if any(quantity.name == "tau_mean" for quantity in asked):
            work.keep(Quantity("tau_mean", STRESS), shear.mean, label=shear.mean.label)
        if extremes:
            maximum = shear.record_maximum(work, MAXIMUM_SHEAR)
        for quantity in extremes:
            if quantity.name == "argmax":
                work.let(quantity, Number(shear.peak[0], maximum.inputs), label="y_τ", reason="Its depth below the top")
    for quantity in at_levels:
        level = page.value(quantity.at, LENGTH)
        if not extremes and level != ZERO:
            work.figure("The level, and the neutral axis", partial(_level_sketch, section, level))
        with work.if_needed():
            value = shear.at(level) if quantity.name == "tau" else shear.flow(level)
            work.keep(quantity, value, label=value.label)
    if extremes:
        shear.record_diagram(maximum)


def _level_sketch(section: ElasticProperties, level: Expr) -> Sketch:
    return level_marked(section.drawing(), level)
