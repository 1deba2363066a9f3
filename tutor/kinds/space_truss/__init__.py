"""Space trusses. They are worked by the methods for plane trusses, in `hand_methods`."""

from tutor.kinds.kind import Field, Kind
from tutor.questions.space_trusses import pose
from tutor.reading import space_trusses
from tutor.reading.varying import Coordinates

KIND = Kind(
    fields=tuple(Field(key, key) for key in space_trusses.KEYS),
    read=lambda data: space_trusses.read(data.kind, data.fields, data.context),
    pose=pose,
    running=Coordinates.ALONG_A_LINE,
    read_quantity=space_trusses.quantity,
)
