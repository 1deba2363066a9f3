"""Stress and strain at a point."""

from tutor.kinds.kind import Kind
from tutor.kinds.stress import practice
from tutor.kinds.stress.check import reference
from tutor.kinds.stress.fields import FIELDS, read
from tutor.kinds.stress.quantities import QUANTITIES, idle_keys, read_point_quantity
from tutor.kinds.stress.question import pose
from tutor.kinds.stress.working import solve
from tutor.working.method import Method, always_applies

KIND = Kind(
    fields=FIELDS,
    read=read,
    pose=pose,
    quantities=QUANTITIES,
    methods={"stress": Method("Stress and strain at a point", always_applies, solve, reference)},
    read_quantity=read_point_quantity,
    idle_keys=idle_keys,
    signed_unknowns=True,
    families=(practice.principal_stresses, practice.inclined_plane, practice.strain_rosette, practice.failure_theories),
    slips=(
        practice.compression_taken_as_tension,
        practice.shear_stress_left_out,
        practice.angle_not_halved,
        practice.angle_from_the_plane,
        practice.shear_strain_not_halved,
        practice.third_principal_stress_forgotten,
    ),
    example={"title": "Principal stresses and Mohr's circle", "units": "N mm", "sx": "80", "sy": "-40", "txy": "45"},
)
