"""An axially loaded bar."""

from tutor.kinds.bar import finite_elements, practice, working
from tutor.kinds.bar.check import reference
from tutor.kinds.bar.fields import FIELDS, read
from tutor.kinds.bar.quantities import QUANTITIES, read_quantity
from tutor.kinds.bar.question import pose
from tutor.kinds.kind import Kind
from tutor.reading.varying import Coordinates
from tutor.working.method import Method, always_applies

KIND = Kind(
    fields=FIELDS,
    read=read,
    pose=pose,
    running=Coordinates.ALONG_A_LINE,
    quantities=QUANTITIES,
    methods={
        "bar": Method("Bar under axial load", always_applies, working.solve, reference),
        "finite-element": Method("Finite elements", always_applies, finite_elements.solve, reference),
    },
    read_quantity=read_quantity,
    families=(practice.stepped_bar,),
)
