"""What a section problem gives."""

from tutor.kinds.kind import Field, FileData
from tutor.kinds.section.model import SectionProblem
from tutor.model.outlines import Outline
from tutor.model.units import DEFLECTION, STRESS
from tutor.reading.section_shapes import read_sole_section
from tutor.reading.unlikely_sizes import THICKNESS

FIELDS = (
    Field("section", "section", example="{shape: circle, d: 50 mm}"),
    Field("fy", "yield stress", STRESS, "250 MPa", default="fy", only_for=("My", "Mp", "M_ep")),
    Field("elastic_depth", "depth of the elastic core", DEFLECTION, "100 mm", usual=THICKNESS, only_for=("M_ep",)),
)


def read(data: FileData) -> SectionProblem:
    section = read_sole_section(data.node("section"), data.context)
    core = data.optional("elastic_depth")
    if core is not None:
        depth = Outline(section, data.context.ordering).levels[-1]
        data.require(depth - core, "elastic_depth", "The elastic core cannot be deeper than the section.", or_zero=True)
        if section.is_round and not all((size / depth).is_Rational for size in (core, *dict(section.sizes).values())):
            raise data.node("elastic_depth").error(
                "In a round section, the core and any bore must be plain fractions of d."
            )
    return SectionProblem(section, data.value("fy"), core)
