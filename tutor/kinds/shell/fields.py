"""What a shell problem gives."""

from sympy import Expr

from tutor.kinds.elasticity import MODULUS, POISSON, check_poisson, given_or_unknown, remark_on_left_out
from tutor.kinds.kind import Field, FileData
from tutor.kinds.shell.model import Shell
from tutor.model.units import DEFLECTION, RATIO, STRESS
from tutor.reading.unlikely_sizes import Usual

_THIN_FROM = 20  # The least d/t, as most books have it.
_SHAPES = {"cylindrical": "cylinder", "pipe": "cylinder", "spherical": "sphere"}
_LENGTHS = ("mm", "m")
_SIZES = (
    Field("d", "internal diameter", DEFLECTION, "1.2 m", "d", usual=Usual(0.01, 1, 80, _LENGTHS)),
    Field("t", "thickness", DEFLECTION, "12 mm", "t", usual=Usual(1e-4, 0.01, 0.6, _LENGTHS)),
    Field("pressure", "internal pressure", STRESS, "1.5 MPa", "p", usual=Usual(5e3, 2e6, 1e8, ("N/mm²", "kN/m²"))),
)
LENGTH_FIELD = Field("length", "length", DEFLECTION, "3 m", usual=Usual(0.05, 3, 2500, _LENGTHS))
FIELDS = (
    Field("shape", "shape", example="cylinder", default="cylinder", choices=("cylinder", "sphere"), synonyms=_SHAPES),
    *_SIZES,
    LENGTH_FIELD,
    MODULUS,
    POISSON,
    Field("efficiency", "efficiency of the longitudinal joints", RATIO, "0.8"),
    Field("circumferential_efficiency", "efficiency of the circumferential joints", RATIO, "0.5"),
)


def read(data: FileData) -> Shell:
    d, t, pressure = (_size(data, field) for field in _SIZES)
    ratio = given_or_unknown(data, POISSON)
    check_poisson(data, ratio)
    is_sphere = data.choice("shape") == "sphere"
    if is_sphere and "circumferential_efficiency" in data:
        cause = "All the joints of a sphere carry the same stress."
        raise data.node("circumferential_efficiency").error(cause, "Give 'efficiency' alone.")
    if (d / t).is_number and d / t < _THIN_FROM:
        data.context.remark(
            f"d/t is {float(d / t):.3g}, which is less than {_THIN_FROM}. The shell is not thin, so the formulas "
            "for a thin shell are only approximate."
        )
    return Shell(
        is_sphere,
        d,
        t,
        pressure,
        data.optional("length"),
        given_or_unknown(data, MODULUS),
        ratio,
        _efficiency(data, "efficiency"),
        _efficiency(data, "circumferential_efficiency"),
    )


def _size(data: FileData, field: Field) -> Expr:
    if field.key in data:
        return data.value(field.key)
    if field.default not in data.context.unknowns:
        remark_on_left_out(data.context, [field])
    return data.context.parse(field.default, field.dimension or RATIO, field.key)


def _efficiency(data: FileData, key: str) -> Expr | None:
    value = data.optional(key)
    if value is not None and value.is_number and value > 1:
        raise data.node(key).error("The efficiency of a joint cannot be more than 1.", "For 80%, write 0.8.")
    return value
