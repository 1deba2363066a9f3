"""What a dam problem gives."""

from collections.abc import Iterator

from sympy import Expr

from tutor.algebra.exact import ZERO
from tutor.kinds.dam.model import Dam, DamToDesign, Soil
from tutor.kinds.kind import Field, FileData, Idle
from tutor.model.units import ANGLE, LENGTH, PRESSURE, RATIO, UNIT_WEIGHT
from tutor.reading.unlikely_sizes import SPAN, UNIT_WEIGHTS, Usual

_OF_WATER = Usual(7e3, 9810, 2e4, UNIT_WEIGHTS)
_A_COEFFICIENT = Usual(0, 0.6, 1.5, advice="It is a coefficient. For an angle, write tan(30).")
_AN_ANGLE_OF_REPOSE = Usual(10, 30, 50, advice="It is in degrees.")
_SOIL = "{unit_weight: 18, phi: 30}"
_SLIDING = ("fos_sliding", "least_base_width")
FIELDS = (
    Field("height", "height", LENGTH, "8", usual=SPAN),
    Field("water_depth", "depth of water", LENGTH, "7", sign="not negative", usual=SPAN),
    Field("top_width", "top width", LENGTH, "2", sign="not negative"),
    Field("base_width", "base width", LENGTH, "5", default="b"),
    Field("unit_weight", "unit weight of masonry", UNIT_WEIGHT, "22"),
    Field("water_unit_weight", "unit weight of water", UNIT_WEIGHT, "10", default="9.81 kN/m^3", usual=_OF_WATER),
    Field("friction", "coefficient of friction", RATIO, "0.6", usual=_A_COEFFICIENT, only_for=_SLIDING),
    Field("heel_batter", "batter at the heel", LENGTH, "1", default="0", sign="not negative"),
    Field("uplift", "uplift, as a share of the full pressure", RATIO, "1", default="0", sign="not negative"),
    Field("tail_water", "depth of tail water", LENGTH, "2", default="0", sign="not negative"),
    Field("soil", "soil", example=_SOIL),
)
OF_SOIL = (
    Field("unit_weight", "unit weight of soil", UNIT_WEIGHT, "18"),
    Field("phi", "angle of repose", ANGLE, "30", sign="not negative", usual=_AN_ANGLE_OF_REPOSE),
    Field("Ka", "coefficient of active earth pressure", RATIO, "1/3"),
    Field("height", "height of soil", LENGTH, "5"),
    Field("surcharge", "surcharge", PRESSURE, "10", default="0", sign="not negative"),
)


def read(data: FileData) -> Dam:
    height = data.value("height")
    base = data.value("base_width")
    depth = data.value("water_depth") if "water_depth" in data else height
    top = data.value("top_width")
    batter = data.value("heel_batter")
    data.require(height - depth, "water_depth", "The water is deeper than the dam is high.", or_zero=True)
    data.require(
        base - top - batter, "top_width", "The top, with any heel batter, is wider than the base.", or_zero=True
    )
    model = Dam if "base_width" in data else DamToDesign
    soil = _soil(data, height) if "soil" in data else None
    dam = model(
        height=height,
        water_depth=ZERO if soil else depth,
        top_width=top,
        base_width=base,
        unit_weight=data.value("unit_weight"),
        water_unit_weight=data.value("water_unit_weight"),
        friction=data.optional("friction"),
        heel_batter=batter,
        uplift=_uplift(data),
        tail_water=data.value("tail_water"),
        soil=soil,
    )
    _check_water(dam, data)
    return dam


def _uplift(data: FileData) -> Expr:
    words = {"true": "1", "yes": "1", "full": "1", "false": "0", "no": "0", "none": "0"}
    if "uplift" in data and (share := words.get(data.node("uplift").text().lower())):
        return data.context.parse(share, RATIO)
    return data.value("uplift")


def _check_water(dam: Dam, data: FileData) -> None:
    if dam.tail_water != 0:
        data.require(dam.water_depth - dam.tail_water, "tail_water", "The tail water must be below the reservoir.")
    if dam.uplift != 0:
        cause = "'uplift' is a share of the full water pressure at the heel, from 0 to 1."
        data.require(1 - dam.uplift, "uplift", cause, or_zero=True)
        data.require(dam.water_depth, "uplift", "With no water there is no uplift.")
        lifting = dam.water_unit_weight * (dam.uplift * dam.water_depth + dam.tail_water)
        data.require(dam.unit_weight * dam.height - lifting, "uplift", "The masonry is too light for this uplift.")


def _soil(data: FileData, wall_height: Expr) -> Soil:
    node = data.node("soil")
    for key in ("water_depth", "water_unit_weight", "uplift", "tail_water"):
        if key in data:
            raise data.node(key).error(f"A retaining wall holds dry soil, so it takes no '{key}'.", "Leave it out.")
    fields = node.fields(tuple(each.key for each in OF_SOIL), f"soil: {_SOIL}")
    soil = FileData(data.kind, OF_SOIL, fields, data.context)
    if "Ka" in soil and "phi" in soil:
        raise node.error("Both phi and Ka are given.", "Keep one.")
    phi = None if "Ka" in soil else soil.value("phi")
    if phi is not None:
        soil.require(90 - phi, "phi", "The angle of repose must be below 90°.")
    height = soil.value("height") if "height" in soil else wall_height
    soil.require(wall_height - height, "height", "The soil is higher than the wall.", or_zero=True)
    return Soil(soil.value("unit_weight"), height, phi, soil.optional("Ka"), soil.value("surcharge"))


def idle_keys(dam: Dam, asked: set[str]) -> Iterator[Idle]:
    if asked == {"least_base_width"}:
        yield Idle(("base_width",), "the least width is found without it")
