"""A thin cylinder or sphere under internal pressure."""

from tutor.kinds.kind import Kind
from tutor.kinds.shell import practice
from tutor.kinds.shell.check import reference
from tutor.kinds.shell.fields import FIELDS, read
from tutor.kinds.shell.quantities import QUANTITIES, idle_keys, read_quantity
from tutor.kinds.shell.question import pose
from tutor.kinds.shell.working import solve
from tutor.working.method import Method, always_applies

KIND = Kind(
    fields=FIELDS,
    read=read,
    pose=pose,
    quantities=QUANTITIES,
    methods={"shell": Method("Thin shell under pressure", always_applies, solve, reference)},
    read_quantity=read_quantity,
    idle_keys=idle_keys,
    families=(practice.thin_shell,),
    slips=(practice.radius_for_diameter, practice.lateral_strain_left_out, practice.hoop_strain_counted_once),
    example={
        "title": "Thin cylinder",
        "units": "N mm",
        "shape": "cylinder",
        "d": "1.2 m",
        "t": "12",
        "pressure": "1.5",
        "length": "3 m",
        "E": "200 GPa",
        "nu": "0.3",
    },
)
