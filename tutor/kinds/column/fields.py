"""What a column problem gives."""

from dataclasses import replace

from tutor.kinds.column.check import euler_load
from tutor.kinds.column.model import Column, Eccentricity, Restraint
from tutor.kinds.kind import Field, FileData
from tutor.model.outlines import Outline
from tutor.model.units import AREA, DEFLECTION, FORCE, LENGTH, RATIO, RIGIDITY, SECOND_MOMENT, STRESS
from tutor.reading.nodes import Fields
from tutor.reading.section_shapes import read_sole_section
from tutor.reading.unlikely_sizes import SPAN, STRENGTH, Usual

_ENDS = ("pinned-pinned", "fixed-free", "fixed-fixed", "fixed-pinned", "fixed-guided", "pinned-guided")
_OTHER_WORDS = {"hinged-hinged": "pinned-pinned", "pinned": "pinned-pinned", "free-fixed": "fixed-free",
                "fixed": "fixed-fixed", "pinned-fixed": "fixed-pinned", "fixed-hinged": "fixed-pinned",
                "hinged-fixed": "fixed-pinned", "guided-fixed": "fixed-guided", "fixed-sliding": "fixed-guided",
                "hinged-guided": "pinned-guided", "guided-pinned": "pinned-guided"}  # fmt: skip
_RANKINE = ("P_rankine", "P_safe")
_BENDING = ("stress_max", "stress_min", "M_max", "deflection")
_A_SMALL_FRACTION = Usual(0, 1e-4, 0.01, advice="It is usually a fraction, such as 1/1600.")
_OFFSET = Usual(0, 0.02, 1.9, ("mm",))
_FOR_EACH_AXIS = ("length", "ends", "Le", "I")
_CLASHES = (("section", ("I", "A", "EI", "y_max")), ("EI", ("E", "I")), ("Le", ("length", "ends")), ("ex", ("ey",)))
FIELDS = (
    Field("length", "length", LENGTH, "3", usual=SPAN),
    Field("ends", "ends", example="pinned-pinned", choices=_ENDS, synonyms=_OTHER_WORDS),
    Field("Le", "effective length, in place of length and ends", LENGTH, "3", usual=SPAN),
    Field("E", "modulus E", STRESS, "200 GPa", default="E"),
    Field("I", "least I", SECOND_MOMENT, "4e6 mm4", default="I"),
    Field("EI", "rigidity EI", RIGIDITY, "800"),
    Field("A", "area", AREA, "2000 mm2"),
    Field("section", "section", example="{shape: circle, d: 50 mm}"),
    Field("crushing_stress", "crushing stress", STRESS, "320 MPa", usual=STRENGTH, only_for=_RANKINE),
    Field("rankine_constant", "Rankine constant", RATIO, "1/7500", usual=_A_SMALL_FRACTION, only_for=_RANKINE),
    Field("safety_factor", "factor of safety", RATIO, "3", only_for=("P_safe",)),
    Field("load", "load", FORCE, "200 kN", only_for=_BENDING),
    Field("ex", "distance right of the centroid", DEFLECTION, "20 mm", sign="any", usual=_OFFSET, only_for=_BENDING),
    Field("ey", "distance above the centroid", DEFLECTION, "20 mm", sign="any", usual=_OFFSET, only_for=_BENDING),
    Field("y_max", "distance to the extreme fibre", DEFLECTION, "75 mm", only_for=_BENDING[:2]),
    Field("formula", "formula for bending", example="perry", choices=("secant", "perry"), only_for=_BENDING),
)


def read(data: FileData) -> Column:
    for first, others in _CLASHES:
        if first in data and (clash := next((key for key in others if key in data), None)):
            raise data.node(clash).error(f"Both {first} and {clash} are given.", "Keep one.")
    column = Column(
        E=data.value("E"),
        area=data.optional("A"),
        crushing_stress=data.optional("crushing_stress"),
        section=read_sole_section(data.node("section"), data.context) if "section" in data else None,
        restraints=_restraints(data),
        rankine_constant=data.optional("rankine_constant"),
        safety_factor=data.optional("safety_factor"),
        EI=data.optional("EI"),
        eccentricity=_eccentricity(data),
    )
    if column.section and (column.has_two_axes or column.eccentricity):
        _refuse_skew_axes(Outline(column.section, data.context.ordering), data)
    if bending := column.eccentricity:
        cause = "The load is not below Euler's load, so the column buckles."
        data.require(euler_load(column, bending.axis, data.context.ordering) - bending.load, "load", cause)
    return column


def _restraints(data: FileData) -> tuple[Restraint, ...]:
    split = [key for key in _FOR_EACH_AXIS if key in data and data.node(key).is_mapping]
    if not split:
        return (_restraint("", data),)
    restraints = []
    for axis in ("xx", "yy"):
        fields = Fields(data.fields, data.fields.owner)
        for key in split:
            example = f"{key}: {{xx: ..., yy: ...}}"
            given = data.node(key).fields(("xx", "yy", "x", "y"), example)
            fields[key] = replace(given.get(axis[0]) or given.need(axis, example), key=key)
        restraints.append(_restraint(axis, FileData(data.kind, FIELDS, fields, data.context)))
    return tuple(restraints)


def _restraint(axis: str, data: FileData) -> Restraint:
    inertia = None
    if "section" not in data:
        inertia = data.value("EI") / data.value("E") if "EI" in data else data.value("I")
    if "Le" in data:
        return Restraint(axis, data.value("Le"), None, inertia)
    return Restraint(axis, data.value("length"), data.choice("ends"), inertia)


def _eccentricity(data: FileData) -> Eccentricity | None:
    if not any(key in data for key in ("load", "ex", "ey")):
        return None
    key, axis = ("ey", "xx") if "ey" in data else ("ex", "yy")
    by_perry = "formula" in data and data.choice("formula") == "perry"
    return Eccentricity(data.value("load"), data.value(key), axis, by_perry, data.optional("y_max"))


def _refuse_skew_axes(outline: Outline, data: FileData) -> None:
    if outline.inertias[2] != 0:
        raise data.node("section").error(
            "This section has no axis of symmetry, so it does not bend about x-x or y-y alone.",
            "Give 'I' and 'A' for a principal axis instead.",
        )
