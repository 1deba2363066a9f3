"""The transformed section: each stiffer part is made m = E₂/E₁ times as wide, so that all is of one material."""

from itertools import pairwise

from sympy import Expr

from tutor.kinds.section.model import SectionProblem
from tutor.model.units import DEFLECTION, STRESS
from tutor.sketch.section_stresses import transformed_section
from tutor.steps.sections.elastic_properties import ElasticProperties
from tutor.steps.sections.first_moments import width_at
from tutor.steps.sections.millimetres import Page
from tutor.working.detail import EVERY_LEVEL, EXAM, FULL
from tutor.working.terms import Term, named, term


def record_transformed(page: Page, subject: SectionProblem) -> ElasticProperties:
    work = page.work
    base = subject.moduli.index(subject.E)
    work.step("Transformed section")
    with work.only(*EVERY_LEVEL):
        work.say(f"Replace each other material by that of part {base + 1}, made $m$ times as wide.")
    moduli = [named(f"E_{n}", page.value(modulus, STRESS)) for n, modulus in enumerate(subject.moduli, start=1)]
    ratios: dict[Expr, Term] = {subject.moduli[base]: term(1)}
    for number, modulus in enumerate(subject.moduli):
        if modulus not in ratios:
            name = "m" if len(set(subject.moduli)) == 2 else f"m_{number + 1}"
            ratios[modulus] = work.let(name, moduli[number] / moduli[base], reason="Modular ratio")
    section = ElasticProperties(work, page.section(subject.section), ratios=[ratios[each] for each in subject.moduli])
    if all(part.is_rectangle for part in section.parts):
        _record_widths(section)
    return section


def _record_widths(section: ElasticProperties) -> None:
    work = section.work
    bands = [(top, bottom, width_at(section, top, from_above=False)) for top, bottom in pairwise(section.levels)]
    bands = [band for band in bands if band[2].value != 0]
    with work.only(EXAM, FULL):
        changed = {width.value: width for _, _, width in bands if width.inputs}
        for number, width in enumerate(changed.values(), start=1):
            work.show(f"b_{{t{number}}}", width, DEFLECTION, "Transformed width")
    widths = [(top, bottom, width.value) for top, bottom, width in bands]
    work.figure("The transformed section (not to scale)", lambda: transformed_section(section.drawing(), widths))
