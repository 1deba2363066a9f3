"""What a problem of stress at a point gives."""

from itertools import combinations

from tutor.kinds.elasticity import MODULUS, POISSON, check_poisson, given_or_unknown
from tutor.kinds.kind import Field, FileData
from tutor.kinds.stress.model import Gauge, StressedPoint
from tutor.model.units import ANGLE, PRESSURE, STRAIN, STRESS
from tutor.reading.unlikely_sizes import Usual

_A_STRESS = Usual(1e2, 1e8, 3e9, ("N/mm²", "kN/m²"))
_A_STRAIN = Usual(0, 5e-4, 0.2, advice="If it is in microstrain, write it like 400e-6.")
_STRESSES, _STRAINS = ("sx", "sy", "txy"), ("ex", "ey", "gxy")
_ROSETTE = "{0: 400e-6, 45: 350e-6, 90: -100e-6}"
FIELDS = (
    Field("sx", "horizontal normal stress", STRESS, "80 MPa", "0", "any", _A_STRESS),
    Field("sy", "vertical normal stress", STRESS, "-40 MPa", "0", "any", _A_STRESS),
    Field("txy", "shear stress", STRESS, "45 MPa", "0", "any", _A_STRESS),
    Field("sz", "third principal stress", STRESS, "-30 MPa", "0", "any", _A_STRESS),
    Field("ex", "horizontal strain", STRAIN, "500e-6", "0", "any", _A_STRAIN),
    Field("ey", "vertical strain", STRAIN, "140e-6", "0", "any", _A_STRAIN),
    Field("gxy", "shear strain", STRAIN, "-360e-6", "0", "any", _A_STRAIN),
    Field("rosette", "readings of the rosette", example=_ROSETTE),
    MODULUS,
    POISSON,
    Field("fy", "yield stress", STRESS, "250 MPa"),
)


def read(data: FileData) -> StressedPoint:
    data.context.sizes.usual[STRESS, "such_that"] = _A_STRESS
    is_strain = _gives_strains(data)
    x, y, shear = (data.value(key) for key in (_STRAINS if is_strain else _STRESSES))
    sz, fy = data.value("sz"), given_or_unknown(data, FIELDS[-1])
    modulus, ratio = given_or_unknown(data, MODULUS), given_or_unknown(data, POISSON)
    check_poisson(data, ratio)
    gauges = _gauges(data) if "rosette" in data else ()
    units = data.context.units
    typed = [each.unit for each in data.context.conversions if is_strain or each.name != "E"]
    is_fine = units.customary(STRESS) == units or any(unit not in ("Pa", "kPa", "N/m²") for unit in typed)
    return StressedPoint(is_strain, x, y, shear, gauges, sz, modulus, ratio, fy, STRESS if is_fine else PRESSURE)


def _gives_strains(data: FileData) -> bool:
    groups = [[key for key in keys if key in data] for keys in ((*_STRESSES, "sz"), _STRAINS, ("rosette",))]
    given = [keys[0] for keys in groups if keys]
    if not given:
        fix = "Give 'sx', 'sy' and 'txy'; or 'ex', 'ey' and 'gxy'; or a 'rosette'."
        raise data.fields.owner.error("No stress or strain is given.", fix)
    if given[1:]:
        fix = "Give the stresses, the strains or a rosette. A further fact goes in 'such_that', as {eps_y: 2e-4}."
        raise data.node(given[1]).error(f"Both {given[0]} and {given[1]} are given.", fix)
    return not groups[0]


def _gauges(data: FileData) -> tuple[Gauge, ...]:
    node, context = data.node("rosette"), data.context
    gauges = []
    for angle, reading in node.pairs(_ROSETTE):
        context.sizes.usual[STRAIN, reading.key] = _A_STRAIN
        gauges.append(Gauge(context.value(angle, ANGLE), context.value(reading, STRAIN)))
    if len(gauges) != 3 or not all(gauge.angle.is_number for gauge in gauges):
        raise node.error("A rosette needs three gauges, each at an angle in degrees.", f"For example: {_ROSETTE}")
    for first, second in combinations(gauges, 2):
        if ((first.angle - second.angle) / 180).is_Integer:
            cause = f"The gauges at {first.angle}° and {second.angle}° lie along one line."
            raise node.error(cause, "A rosette needs three different directions.")
    return tuple(gauges)
