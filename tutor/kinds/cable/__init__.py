"""A hanging cable."""

from tutor.kinds.cable import practice
from tutor.kinds.cable.check import reference
from tutor.kinds.cable.fields import FIELDS, idle_keys, read
from tutor.kinds.cable.quantities import QUANTITIES, read_quantity
from tutor.kinds.cable.question import pose
from tutor.kinds.cable.working import solve
from tutor.kinds.kind import Kind
from tutor.reading.varying import Coordinates
from tutor.working.method import Method, always_applies

KIND = Kind(
    fields=FIELDS,
    read=read,
    pose=pose,
    running=Coordinates.ALONG_A_LINE,
    quantities=QUANTITIES,
    methods={"cable": Method("Analysis of a cable", always_applies, solve, reference)},
    read_quantity=read_quantity,
    idle_keys=idle_keys,
    families=(practice.cable_under_udl, practice.cable_under_points, practice.cable_towers),
    slips=(practice.pull_for_tension, practice.pulley_for_saddle, practice.anchor_cable_left_out),
    example={"title": "Cable", "span": "60", "dip": "9", "loads": [{"udl": "10"}]},
)
