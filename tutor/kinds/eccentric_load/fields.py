"""What an eccentric-load problem gives."""

from tutor.kinds.eccentric_load.model import EccentricLoad
from tutor.kinds.kind import Field, FileData
from tutor.model.units import DEFLECTION, FORCE
from tutor.reading.section_shapes import read_sole_section
from tutor.reading.unlikely_sizes import Usual

_OFFSET = Usual(0, 0.05, 4.9, ("mm",))
FIELDS = (
    Field("load", "load", FORCE, "80", sign="any"),
    Field("pull", "pull, in place of a load", FORCE, "80", sign="any"),
    Field("ex", "distance right of the centroid", DEFLECTION, "20 mm", default="0", sign="any", usual=_OFFSET),
    Field("ey", "distance above the centroid", DEFLECTION, "20 mm", default="0", sign="any", usual=_OFFSET),
    Field("section", "section", example="{shape: circle, d: 50 mm}"),
)


def read(data: FileData) -> EccentricLoad:
    section = read_sole_section(data.node("section"), data.context)
    ex = data.value("ex")
    ey = data.value("ey")
    pulls = "pull" in data
    if pulls and "load" in data:
        raise data.node("pull").error("Give 'load' for a thrust or 'pull' for a tension, not both.")
    return EccentricLoad(data.value("pull" if pulls else "load"), ex, ey, section, pulls)
