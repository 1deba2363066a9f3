"""What a spring problem gives."""

from tutor.kinds.elasticity import given_or_unknown
from tutor.kinds.kind import Field, FileData
from tutor.kinds.spring.model import Spring
from tutor.model.units import DEFLECTION, FORCE, RATIO, STRESS
from tutor.reading.unlikely_sizes import Usual

_LENGTHS = ("mm", "m")
FIELDS = (
    Field("mean_diameter", "mean coil diameter", DEFLECTION, "120 mm", usual=Usual(2e-3, 0.1, 1, _LENGTHS)),
    Field("wire", "wire diameter", DEFLECTION, "10 mm", usual=Usual(2e-4, 0.01, 0.1, _LENGTHS)),
    Field("turns", "number of coils", RATIO, "10"),
    Field("G", "modulus of rigidity", STRESS, "80 GPa"),
    Field("load", "axial load", FORCE, "200 N", usual=Usual(0.1, 300, 1e5, ("N", "kN"))),
)


def read(data: FileData) -> Spring:
    spring = Spring(*(given_or_unknown(data, field) for field in FIELDS))
    if spring.mean_diameter is not None and spring.wire is not None:
        cause = "The wire's diameter must be less than the mean diameter of the coil."
        data.require(spring.mean_diameter - spring.wire, "wire", cause)
    return spring
