"""What a column problem gives."""

from tutor.kinds.column.model import Column
from tutor.kinds.kind import Field, FileData
from tutor.model.units import AREA, LENGTH, RATIO, RIGIDITY, SECOND_MOMENT, STRESS
from tutor.reading.section_shapes import read_sole_section
from tutor.reading.unlikely_sizes import SPAN, STRENGTH, Usual

_ENDS = ("pinned-pinned", "fixed-free", "fixed-fixed", "fixed-pinned")
_OTHER_WORDS = {"hinged-hinged": "pinned-pinned", "pinned": "pinned-pinned", "free-fixed": "fixed-free",
                "fixed": "fixed-fixed", "pinned-fixed": "fixed-pinned", "fixed-hinged": "fixed-pinned",
                "hinged-fixed": "fixed-pinned"}  # fmt: skip
_RANKINE = ("P_rankine", "P_safe")
_A_SMALL_FRACTION = Usual(0, 1e-4, 0.01, advice="It is usually a fraction, such as 1/1600.")
FIELDS = (
    Field("length", "length", LENGTH, "3", usual=SPAN),
    Field("ends", "ends", example="pinned-pinned", choices=_ENDS, synonyms=_OTHER_WORDS),
    Field("E", "modulus E", STRESS, "200 GPa", default="E"),
    Field("I", "least I", SECOND_MOMENT, "4e6 mm4", default="I"),
    Field("EI", "rigidity EI", RIGIDITY, "800"),
    Field("A", "area", AREA, "2000 mm2"),
    Field("section", "section", example="{shape: circle, d: 50 mm}"),
    Field("crushing_stress", "crushing stress", STRESS, "320 MPa", usual=STRENGTH, only_for=_RANKINE),
    Field("rankine_constant", "Rankine constant", RATIO, "1/7500", usual=_A_SMALL_FRACTION, only_for=_RANKINE),
    Field("safety_factor", "factor of safety", RATIO, "3", only_for=("P_safe",)),
)


def read(data: FileData) -> Column:
    for first, others in (("section", ("I", "A", "EI")), ("EI", ("E", "I"))):
        if first in data and (clash := next((key for key in others if key in data), None)):
            raise data.node(clash).error(f"Both {first} and {clash} are given.", "Keep one.")
    modulus = data.value("E")
    inertia = data.value("EI") / modulus if "EI" in data else data.value("I")
    area = data.optional("A")
    crushing_stress = data.optional("crushing_stress")
    section = read_sole_section(data.node("section"), data.context) if "section" in data else None
    return Column(
        length=data.value("length"),
        ends=data.choice("ends"),
        E=modulus,
        section=section,
        least_inertia=None if section else inertia,
        area=area,
        crushing_stress=crushing_stress,
        rankine_constant=data.optional("rankine_constant"),
        safety_factor=data.optional("safety_factor"),
        EI=data.optional("EI"),
    )
