"""What an eccentric-load problem gives."""

from tutor.algebra.exact import ZERO
from tutor.kinds.eccentric_load.model import Chimney, EccentricLoad
from tutor.kinds.kind import Field, FileData
from tutor.model.units import DEFLECTION, FORCE, LENGTH, MOMENT, PRESSURE, RATIO, UNIT_WEIGHT
from tutor.reading.section_shapes import read_sole_section
from tutor.reading.unlikely_sizes import SPAN, Usual

_OFFSET = Usual(0, 0.05, 4.9, ("mm",))
_A_WIND = Usual(100, 1500, 1e4, ("kN/m²", "N/m²"))
_A_COEFFICIENT = Usual(0.3, 0.7, 2.5, advice="It is a coefficient, such as 2/3.")
_OF_A_CHIMNEY = ("height", "unit_weight", "wind_pressure", "shape_coefficient")
FIELDS = (
    Field("load", "load", FORCE, "80", sign="any"),
    Field("pull", "pull, in place of a load", FORCE, "80", sign="any"),
    Field("ex", "distance right of the centroid", DEFLECTION, "20 mm", default="0", sign="any", usual=_OFFSET),
    Field("ey", "distance above the centroid", DEFLECTION, "20 mm", default="0", sign="any", usual=_OFFSET),
    Field("section", "section", example="{shape: circle, d: 50 mm}"),
    Field("moment", "moment about x-x", MOMENT, "20 kN m", default="0", sign="any"),
    Field("moment_yy", "moment about y-y", MOMENT, "20 kN m", default="0", sign="any"),
    Field("height", "height", LENGTH, "20", usual=SPAN),
    Field("unit_weight", "unit weight of masonry", UNIT_WEIGHT, "22"),
    Field("wind_pressure", "wind pressure", PRESSURE, "1.5", usual=_A_WIND),
    Field("shape_coefficient", "shape coefficient", RATIO, "2/3", default="1", usual=_A_COEFFICIENT),
)


def read(data: FileData) -> EccentricLoad:
    section = read_sole_section(data.node("section"), data.context)
    ex = data.value("ex")
    ey = data.value("ey")
    pulls = "pull" in data
    if pulls and "load" in data:
        raise data.node("pull").error("Give 'load' for a thrust or 'pull' for a tension, not both.")
    key = "pull" if pulls else "load"
    chimney = _chimney(data) if any(each in data for each in _OF_A_CHIMNEY) else None
    stands_alone = "unit_weight" in data and not any(each in data for each in (key, "ex", "ey"))
    force = ZERO if stands_alone else data.value(key)
    load = EccentricLoad(force, ex, ey, section, pulls, data.value("moment"), data.value("moment_yy"), chimney)
    if not (load.is_one_force or stands_alone):
        data.require(force, key, f"With a moment or a height, '{key}' must be greater than zero.")
    if load.has_wind and section.is_round and "shape_coefficient" not in data:
        data.context.remark("With no 'shape_coefficient', it is taken as 1. For a round chimney, books take about 2/3.")
    return load


def _chimney(data: FileData) -> Chimney:
    if "pull" in data:
        raise data.node("pull").error("A chimney or a wall carries a thrust, not a pull.", "Use 'load'.")
    if "shape_coefficient" in data or "unit_weight" not in data:
        data.node("wind_pressure")  # Refuses the file without it.
    return Chimney(
        height=data.value("height"),
        unit_weight=data.optional("unit_weight"),
        wind_pressure=data.optional("wind_pressure"),
        shape_coefficient=data.value("shape_coefficient"),
    )
