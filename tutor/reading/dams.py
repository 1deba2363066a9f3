"""The kind dam."""

from sympy import Expr

from tutor.algebra.exact import ZERO, symbol
from tutor.errors import ProblemError
from tutor.model.quantities import Quantity
from tutor.model.sections import Dam
from tutor.model.units import FORCE, LENGTH, PRESSURE, RATIO, UNIT_WEIGHT
from tutor.reading.context import Context
from tutor.reading.nodes import Fields
from tutor.reading.quantities import read_listed

KEYS = (
    "height",
    "water_depth",
    "top_width",
    "base_width",
    "unit_weight",
    "water_unit_weight",
    "friction",
    "heel_batter",
)
QUANTITIES = (
    dict.fromkeys(("P", "W", "R"), FORCE)
    | dict.fromkeys(("e", "e_empty", "least_base_width"), LENGTH)
    | dict.fromkeys(("stress_max", "stress_min", "stress_max_empty", "stress_min_empty"), PRESSURE)
    | dict.fromkeys(("fos_sliding", "fos_overturning"), RATIO)
)


class DamToDesign(Dam):
    """Its base width was left out. If the least width is asked for, the other quantities are those at that width."""


def read(kind: str, fields: Fields, context: Context) -> Dam:
    def length(key: str, default: Expr | None = None) -> Expr:
        if default is not None and key not in fields:
            return default
        value = context.value(fields.need(key, f"{key}: 4"), LENGTH)
        if not context.require(value, or_zero=True):
            raise fields[key].error(f"'{key}' cannot be negative.")
        return value

    height = context.positive(fields.need("height", "height: 8"), LENGTH)
    base = context.positive(fields["base_width"], LENGTH) if "base_width" in fields else symbol("b")
    depth, top, batter = length("water_depth", height), length("top_width"), length("heel_batter", ZERO)
    if not context.require(height - depth, or_zero=True):
        raise fields["water_depth"].error("The water is deeper than the dam is high.")
    if not context.require(base - top - batter, or_zero=True):
        raise fields["top_width"].error("The top, with any heel batter, is wider than the base.")
    water = fields.get("water_unit_weight")
    model = Dam if "base_width" in fields else DamToDesign
    return model(
        height,
        depth,
        top,
        base,
        context.positive(fields.need("unit_weight", "unit_weight: 22"), UNIT_WEIGHT),
        context.positive(water, UNIT_WEIGHT) if water else context.parse("9.81 kN/m^3", UNIT_WEIGHT),
        context.positive(fields["friction"], RATIO) if "friction" in fields else None,
        batter,
    )


def quantity(text: str, dam: Dam, context: Context) -> Quantity:
    found = read_listed(text, QUANTITIES)
    if found.name == "fos_sliding" and dam.friction is None:
        raise ProblemError("'fos_sliding' needs the coefficient of friction.", "Add a line like 'friction: 0.6'.")
    if found.name in ("fos_sliding", "fos_overturning", "least_base_width") and dam.water_depth == 0:
        raise ProblemError(f"'{text}' has no value, as there is no water to push the dam.")
    return found
