"""Space trusses. They are worked by the methods for plane trusses, in `hand_methods`."""

from tutor.kinds.kind import Field, Kind
from tutor.questions.space_trusses import pose
from tutor.reading import space_trusses

KIND = Kind(
    fields=tuple(Field(key, key) for key in space_trusses.KEYS),
    read=lambda data: space_trusses.read(data.kind, data.fields, data.context),
    pose=pose,
    read_quantity=space_trusses.quantity,
)
