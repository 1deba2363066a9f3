"""Beams, frames and trusses. They have many methods, so their parts are shared out among the other packages."""

from tutor.kinds.kind import Field, Kind
from tutor.questions.structures import pose
from tutor.reading import structures
from tutor.reading.varying import Coordinates

KIND = Kind(
    fields=tuple(Field(key, key) for key in structures.KEYS),
    read=lambda data: structures.read(data.kind, data.fields, data.context),
    pose=pose,
    running=Coordinates.ALONG_A_LINE,
    read_quantity=structures.quantity,
)
