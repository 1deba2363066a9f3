"""What a beam or a bar takes from its section."""

from sympy import Expr

from tutor.model.sections import Section
from tutor.steps.sections.elastic_properties import ElasticProperties
from tutor.steps.sections.plastic_properties import PlasticProperties
from tutor.steps.sections.quantities import OF_A_SECTION
from tutor.working.recorder import Working
from tutor.working.terms import named


def record_for_member(work: Working, section: Section, is_bar: bool, fy: Expr | None) -> None:
    """What a beam or a bar takes from its section."""
    elastic = ElasticProperties(work, section)
    work.reveal([(elastic.area if is_bar else elastic.xx).name])
    if fy is not None and not is_bar:
        OF_A_SECTION.let(work, "My", named("f_y", fy) * elastic.modulus)
        OF_A_SECTION.let(work, "Mp", named("f_y", fy) * PlasticProperties(elastic).record_modulus())
