"""The buckling of rigid bars that are held by springs."""

from tutor.kinds.kind import Kind
from tutor.kinds.rigid_bar import practice
from tutor.kinds.rigid_bar.check import reference
from tutor.kinds.rigid_bar.fields import FIELDS, QUANTITIES, read, read_quantity
from tutor.kinds.rigid_bar.question import pose
from tutor.kinds.rigid_bar.working import solve
from tutor.working.method import Method, always_applies

KIND = Kind(
    fields=FIELDS,
    read=read,
    pose=pose,
    quantities=QUANTITIES,
    methods={"rigid-bar": Method("Buckling of rigid bars", always_applies, solve, reference)},
    read_quantity=read_quantity,
    families=(practice.rigid_bar,),
    slips=(practice.spring_at_the_top,),
    example={
        "title": "Rigid bar on a spring",
        "joints": {"A": 0, "B": 2, "C": 3},
        "supports": {"A": "pin", "B": {"type": "spring", "k": 90}},
    },
)
