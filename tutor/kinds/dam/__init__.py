"""The stability of a gravity dam or a retaining wall."""

from tutor.kinds.dam import practice
from tutor.kinds.dam.check import reference
from tutor.kinds.dam.fields import FIELDS, idle_keys, read
from tutor.kinds.dam.quantities import QUANTITIES, read_quantity
from tutor.kinds.dam.question import pose
from tutor.kinds.dam.working import solve
from tutor.kinds.kind import Kind
from tutor.working.method import Method, always_applies

KIND = Kind(
    fields=FIELDS,
    read=read,
    pose=pose,
    quantities=QUANTITIES,
    methods={"dam": Method("Dam stability", always_applies, solve, reference)},
    read_quantity=read_quantity,
    idle_keys=idle_keys,
    families=(practice.gravity_dam, practice.dam_with_uplift, practice.retaining_wall),
    slips=(practice.thrust_at_half_depth, practice.uplift_left_out, practice.passive_for_active),
    example={
        "title": "Dam",
        "height": "10",
        "water_depth": "9",
        "top_width": "2",
        "base_width": "7",
        "unit_weight": "24",
        "friction": "0.6",
    },
)
