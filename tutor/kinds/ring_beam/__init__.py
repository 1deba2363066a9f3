"""A ring beam on equally spaced columns."""

from tutor.kinds.kind import Kind
from tutor.kinds.ring_beam import practice
from tutor.kinds.ring_beam.check import reference
from tutor.kinds.ring_beam.fields import FIELDS, read
from tutor.kinds.ring_beam.quantities import QUANTITIES, read_ring_quantity
from tutor.kinds.ring_beam.question import pose
from tutor.kinds.ring_beam.working import solve
from tutor.reading.varying import Coordinates
from tutor.working.method import Method, always_applies

KIND = Kind(
    fields=FIELDS,
    read=read,
    pose=pose,
    running=Coordinates.ROUND_A_CURVE,
    quantities=QUANTITIES,
    methods={"ring-beam": Method("Analysis of a ring beam", always_applies, solve, reference)},
    read_quantity=read_ring_quantity,
    families=(practice.ring_beam,),
)
