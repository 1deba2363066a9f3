"""A suspension bridge with stiffening girders."""

from tutor.kinds.arch.practice import thrust_left_out
from tutor.kinds.cable.practice import pull_for_tension
from tutor.kinds.kind import Kind
from tutor.kinds.suspension_bridge import practice
from tutor.kinds.suspension_bridge.check import reference
from tutor.kinds.suspension_bridge.fields import FIELDS, read
from tutor.kinds.suspension_bridge.quantities import QUANTITIES, read_quantity
from tutor.kinds.suspension_bridge.question import pose
from tutor.kinds.suspension_bridge.working import solve
from tutor.reading.varying import Coordinates
from tutor.steps.span_extremes import objection_if_nothing_moves
from tutor.working.method import Method

KIND = Kind(
    fields=FIELDS,
    read=read,
    pose=pose,
    running=Coordinates.ALONG_A_LINE,
    quantities=QUANTITIES,
    methods={
        "suspension-bridge": Method("Analysis of a suspension bridge", objection_if_nothing_moves, solve, reference)
    },
    read_quantity=read_quantity,
    families=(practice.stiffening_girder,),
    slips=(thrust_left_out, pull_for_tension),
    example={
        "title": "Suspension bridge",
        "hinges": "3",
        "span": "100",
        "dip": "12",
        "loads": [{"point": "200", "at": "25"}],
    },
)
