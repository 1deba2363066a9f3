"""What a ring beam problem gives."""

from tutor.kinds.kind import Field, FileData
from tutor.kinds.ring_beam.model import RingBeam
from tutor.model.units import INTENSITY, LENGTH, RATIO
from tutor.reading.single_spans import read_count
from tutor.reading.unlikely_sizes import SPAN

_MOST_SUPPORTS = 360
FIELDS = (
    Field("radius", "radius", LENGTH, "4", usual=SPAN),
    Field("supports", "number of supports", RATIO, "6"),
    Field("udl", "load per length", INTENSITY, "50"),
)


def read(data: FileData) -> RingBeam:
    return RingBeam(data.value("radius"), read_count(data.node("supports"), 3, _MOST_SUPPORTS), data.value("udl"))
