"""A circular shaft in torsion."""

from tutor.kinds.kind import Kind
from tutor.kinds.shaft import practice
from tutor.kinds.shaft.check import reference
from tutor.kinds.shaft.fields import FIELDS, read
from tutor.kinds.shaft.quantities import QUANTITIES, idle_keys, read_quantity
from tutor.kinds.shaft.question import pose
from tutor.kinds.shaft.rearranged import record_rearranged
from tutor.kinds.shaft.working import solve
from tutor.working.method import Method, always_applies

KIND = Kind(
    fields=FIELDS,
    read=read,
    pose=pose,
    quantities=QUANTITIES,
    methods={
        "shaft": Method(
            "Torsion of a shaft", always_applies, solve, reference, rearranged=record_rearranged, in_decimals=True
        )
    },
    read_quantity=read_quantity,
    idle_keys=idle_keys,
    families=(practice.shaft_in_torsion,),
    slips=(practice.moment_of_inertia_for_polar, practice.bore_left_out, practice.torque_shared_equally),
    example={
        "title": "Stepped shaft fixed at both ends",
        "joints": {"A": 0, "B": 0.8, "C": 2},
        "members": {
            "AB": {"section": {"shape": "circle", "d": "60 mm"}},
            "BC": {"section": {"shape": "circle", "d": "40 mm"}},
        },
        "G": "80 GPa",
        "supports": {"A": "fixed", "C": "fixed"},
        "loads": [{"torque": 2, "at": "B"}],
    },
)
