"""What a dam problem gives."""

from collections.abc import Iterator

from tutor.kinds.dam.model import Dam, DamToDesign
from tutor.kinds.kind import Field, FileData, Idle
from tutor.model.units import LENGTH, RATIO, UNIT_WEIGHT
from tutor.reading.unlikely_sizes import SPAN, UNIT_WEIGHTS, Usual

_OF_WATER = Usual(7e3, 9810, 2e4, UNIT_WEIGHTS)
_A_COEFFICIENT = Usual(0, 0.6, 1.5, advice="It is a coefficient. For an angle, write tan(30).")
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
    return model(
        height=height,
        water_depth=depth,
        top_width=top,
        base_width=base,
        unit_weight=data.value("unit_weight"),
        water_unit_weight=data.value("water_unit_weight"),
        friction=data.optional("friction"),
        heel_batter=batter,
    )


def idle_keys(dam: Dam, asked: set[str]) -> Iterator[Idle]:
    if asked == {"least_base_width"}:
        yield Idle(("base_width",), "the least width is found without it")
