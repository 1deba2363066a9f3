"""The kind section."""

from tutor.algebra.exact import symbol
from tutor.errors import ProblemError
from tutor.model.outlines import Outline
from tutor.model.quantities import Quantity
from tutor.model.sections import SectionProblem
from tutor.model.units import AREA, DEFLECTION, MOMENT, RATIO, SECOND_MOMENT, SECTION_MODULUS, STRESS
from tutor.reading.context import Context
from tutor.reading.nodes import Fields
from tutor.reading.quantities import read_listed
from tutor.reading.section_shapes import read_sole_section

KEYS = ("section", "fy", "elastic_depth")
QUANTITIES = (
    {"A": AREA, "shape_factor": RATIO}
    | dict.fromkeys(("y_c", "y_p", "core_x", "core_y"), DEFLECTION)
    | dict.fromkeys(("Ixx", "Iyy"), SECOND_MOMENT)
    | dict.fromkeys(("Z", "Zp"), SECTION_MODULUS)
    | dict.fromkeys(("My", "Mp", "M_ep"), MOMENT)
)


def read(kind: str, fields: Fields, context: Context) -> SectionProblem:
    section = read_sole_section(fields.need("section", "section: {shape: circle, d: 50 mm}"), context)
    core = context.positive(fields["elastic_depth"], DEFLECTION) if "elastic_depth" in fields else None
    if core is not None:
        depth = Outline(section, context.ordering).levels[-1]
        if not context.require(depth - core, or_zero=True):
            raise fields["elastic_depth"].error("The elastic core cannot be deeper than the section.")
        if section.is_round and not all((size / depth).is_Rational for size in (core, *dict(section.sizes).values())):
            raise fields["elastic_depth"].error(
                "In a round section, the core and any bore must be plain fractions of d."
            )
    return SectionProblem(section, context.positive(fields["fy"], STRESS) if "fy" in fields else symbol("fy"), core)


def quantity(text: str, subject: SectionProblem, context: Context) -> Quantity:
    found = read_listed(text, QUANTITIES)
    if found.name == "M_ep" and subject.elastic_depth is None:
        raise ProblemError("'M_ep' needs the depth of the elastic core.", "Add a line like 'elastic_depth: 100 mm'.")
    return found
