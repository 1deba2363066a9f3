"""A close-coiled helical spring under an axial load."""

from tutor.kinds.kind import Kind
from tutor.kinds.spring import practice
from tutor.kinds.spring.check import reference
from tutor.kinds.spring.design import record_coils_to_provide
from tutor.kinds.spring.fields import FIELDS, read
from tutor.kinds.spring.quantities import QUANTITIES, idle_keys, read_quantity
from tutor.kinds.spring.question import pose
from tutor.kinds.spring.rearranged import record_rearranged
from tutor.kinds.spring.working import solve
from tutor.working.method import Method, always_applies

KIND = Kind(
    fields=FIELDS,
    read=read,
    pose=pose,
    quantities=QUANTITIES,
    methods={
        "spring": Method(
            "Close-coiled helical spring",
            always_applies,
            solve,
            reference,
            rearranged=record_rearranged,
            in_decimals=True,
            conclude=record_coils_to_provide,
        )
    },
    read_quantity=read_quantity,
    idle_keys=idle_keys,
    families=(practice.helical_spring,),
    slips=(practice.coil_diameter_for_radius,),
    example={
        "title": "Helical spring",
        "units": "N mm",
        "mean_diameter": "120",
        "wire": "10",
        "turns": "10",
        "G": "80 GPa",
        "load": "200",
    },
)
