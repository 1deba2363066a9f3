"""What a spring problem gives."""

from dataclasses import replace

from tutor.algebra.exact import symbol, tidy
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
    D, d, n, G, W = (given_or_unknown(data, field) for field in FIELDS)
    spring = Spring(D, d, n, G, W)
    if spring.mean_diameter is not None and spring.wire is not None:
        cause = "The wire's diameter must be less than the mean diameter of the coil."
        data.require(spring.mean_diameter - spring.wire, "wire", cause)
    if "such_that" not in data:
        return spring
    conditions = data.fields["such_that"]
    if conditions.is_mapping:
        spring = replace(spring, conditions=tuple(name.text() for name, _ in conditions.pairs()))
    index = tidy(spring.value("mean_diameter") / spring.value("wire"))
    return replace(spring, index=index) if spring.value("wire") == symbol("d") and index.is_number else spring
