"""Three-hinged, two-hinged and fixed arches."""

from tutor.kinds.arch import practice
from tutor.kinds.arch.check import reference
from tutor.kinds.arch.fields import FIELDS, idle_keys, read
from tutor.kinds.arch.quantities import QUANTITIES, read_quantity
from tutor.kinds.arch.question import pose
from tutor.kinds.arch.working import solve
from tutor.kinds.kind import Kind
from tutor.reading.varying import Coordinates
from tutor.steps.span_extremes import objection_if_nothing_moves
from tutor.working.method import Method

KIND = Kind(
    fields=FIELDS,
    read=read,
    pose=pose,
    running=Coordinates.ROUND_A_CURVE,
    quantities=QUANTITIES,
    methods={"arch": Method("Analysis of an arch", objection_if_nothing_moves, solve, reference)},
    read_quantity=read_quantity,
    idle_keys=idle_keys,
    families=(
        practice.three_hinged_arch,
        practice.circular_arch,
        practice.two_hinged_arch,
        practice.arch_with_side_load,
        practice.arch_on_yielding_supports,
    ),
    slips=(
        practice.yielding_ignored,
        practice.spread_reversed,
        practice.thrust_left_out,
        practice.crown_hinge_assumed,
        practice.thrust_at_other_end,
    ),
    example={
        "title": "Arch",
        "shape": "parabolic",
        "hinges": "3",
        "span": "24",
        "rise": "6",
        "loads": [{"udl": "30", "to": "12"}],
    },
)
