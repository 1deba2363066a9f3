"""The elastic constants of a material, and a tension test on a bar of it."""

from tutor.kinds.kind import Kind
from tutor.kinds.material import practice
from tutor.kinds.material.check import reference
from tutor.kinds.material.fields import FIELDS, read
from tutor.kinds.material.quantities import QUANTITIES, read_quantity
from tutor.kinds.material.question import pose
from tutor.kinds.material.working import solve
from tutor.working.method import Method, always_applies

KIND = Kind(
    fields=FIELDS,
    read=read,
    pose=pose,
    quantities=QUANTITIES,
    methods={"material": Method("Elastic constants", always_applies, solve, reference)},
    read_quantity=read_quantity,
    families=(practice.elastic_constants,),
    slips=(practice.poisson_sign_reversed, practice.half_left_out_of_resilience),
    example={
        "title": "Elastic constants",
        "units": "N mm",
        "E": "200 GPa",
        "nu": "0.3",
        "test": {"load": "60 kN", "d": "30"},
    },
)
