"""What a section problem gives."""

from collections.abc import Iterator

from sympy import Expr

from tutor.kinds.kind import Field, FileData, Idle
from tutor.kinds.section.model import SectionProblem
from tutor.kinds.section.quantities import OF_BENDING, OF_CURVATURE, OF_SHEAR
from tutor.model.outlines import Outline
from tutor.model.sections import Section
from tutor.model.units import DEFLECTION, FORCE, MOMENT, STRESS
from tutor.reading.built_up import EXAMPLE, read_parts
from tutor.reading.section_shapes import read_sole_section
from tutor.reading.unlikely_sizes import THICKNESS, Usual

FIELDS = (
    Field("section", "section", example="{shape: circle, d: 50 mm}"),
    Field("parts", "parts of a built-up section", example=EXAMPLE),
    Field(
        "moment",
        "bending moment",
        MOMENT,
        "12 kN m",
        sign="any",
        usual=Usual(0.05, 2e4, 1e9, ("kN·m", "N·m")),
    ),
    Field("shear", "shear force", FORCE, "40 kN", sign="any"),
    Field("E", "Young's modulus", STRESS, "200 GPa"),
    Field("fy", "yield stress", STRESS, "250 MPa", default="fy", only_for=("My", "Mp", "M_ep")),
    Field("elastic_depth", "depth of the elastic core", DEFLECTION, "100 mm", usual=THICKNESS, only_for=("M_ep",)),
)


def read(data: FileData) -> SectionProblem:
    context = data.context
    E = data.optional("E")
    moduli: tuple[Expr, ...] = ()
    if "parts" not in data:
        section = read_sole_section(data.node("section"), context)
    elif "section" in data:
        raise data.node("parts").error("Both 'section' and 'parts' are given.", "Keep only one of them.")
    else:
        section, moduli = read_parts(data.node("parts"), E, context)
    if moduli:
        E = min(moduli, key=context.ordering.sample)
    moment, shear = data.optional("moment"), data.optional("shear")
    if shear is not None:
        shear = context.ordering.magnitude(shear)
    moduli = moduli if len(set(moduli)) > 1 else ()
    subject = SectionProblem(section, data.value("fy"), _core(data, section), moment, shear, E, moduli)
    if (moment is not None or shear is not None) and Outline(section, context.ordering, subject.ratios).inertias[
        2
    ] != 0:
        context.remark("The section has no axis of symmetry. The beam is taken to be held so that it bends about x-x.")
    return subject


def _core(data: FileData, section: Section) -> Expr | None:
    core = data.optional("elastic_depth")
    if core is not None:
        depth = Outline(section, data.context.ordering).levels[-1]
        data.require(depth - core, "elastic_depth", "The elastic core cannot be deeper than the section.", or_zero=True)
        if section.is_round and not all((size / depth).is_Rational for size in (core, *dict(section.sizes).values())):
            raise data.node("elastic_depth").error(
                "In a round section, the core and any bore must be plain fractions of d."
            )
    return core


def idle_keys(subject: SectionProblem, asked: set[str]) -> Iterator[Idle]:
    if asked.isdisjoint(OF_BENDING | OF_CURVATURE):
        yield Idle(("moment",), "no bending stress or curvature is asked for")
    if asked.isdisjoint(OF_SHEAR):
        yield Idle(("shear",), "no shear stress is asked for")
    if asked.isdisjoint(OF_CURVATURE) and not subject.moduli:
        yield Idle(("E",), "in one material, it is used only for the curvature")
