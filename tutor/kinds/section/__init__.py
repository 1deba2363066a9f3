"""The properties of a cross-section."""

from tutor.kinds.kind import Kind
from tutor.kinds.section import practice
from tutor.kinds.section.check import reference
from tutor.kinds.section.fields import FIELDS, idle_keys, read
from tutor.kinds.section.quantities import QUANTITIES, read_quantity
from tutor.kinds.section.question import pose
from tutor.kinds.section.working import solve
from tutor.working.method import Method, always_applies

KIND = Kind(
    fields=FIELDS,
    read=read,
    pose=pose,
    quantities=QUANTITIES,
    read_quantity=read_quantity,
    idle_keys=idle_keys,
    methods={"section": Method("Analysis of a section", always_applies, solve, reference)},
    families=practice.FAMILIES,
    slips=practice.SLIPS,
    example={
        "title": "Section",
        "units": "N mm",
        "section": {"shape": "T", "b": "120", "d": "160", "tf": "20", "tw": "12"},
        "fy": "250",
    },
)
