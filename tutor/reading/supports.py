"""Supports."""

from tutor.algebra.exact import tidy
from tutor.model.geometry import RIGHT, UP, Vector, heading
from tutor.model.structure import Support
from tutor.model.units import ANGLE, PLAN_AREA, ROTATIONAL_STIFFNESS, STIFFNESS, UNIT_WEIGHT
from tutor.reading.context import Context
from tutor.reading.givens import RIGID
from tutor.reading.nodes import Fields, Node

_HOLDS: dict[str, tuple[tuple[Vector, ...], bool]] = {
    "fixed": ((RIGHT, UP), True),
    "pin": ((RIGHT, UP), False),
    "roller": ((UP,), False),
    "wall-roller": ((RIGHT,), False),
    "guided": ((RIGHT,), True),
    "sliding": ((UP,), True),
    "spring": ((UP,), False),
}
_WHEN_CLAMPED = {"pin": "fixed", "roller": "sliding", "wall-roller": "guided"}
_WHEN_FREED = {clamped: free for free, clamped in _WHEN_CLAMPED.items()}
_SYNONYMS = {"hinge": "pin", "hinged": "pin", "pinned": "pin", "clamped": "fixed", "built-in": "fixed",
             "encastre": "fixed", "rollers": "roller", "simple": "roller", "simply supported": "roller",
             "prop": "roller"}  # fmt: skip


def read_support(joint: str, node: Node, context: Context) -> Support | None:
    """None for a joint marked `free`."""
    keys = ("type", "angle", "k", "rotational_k", "area", "unit_weight")
    fields = node.fields(keys) if node.is_mapping else Fields({"type": node}, node)
    kind = fields.need("type", "{type: roller, angle: 30}").choice((*_HOLDS, "pontoon", "free"), _SYNONYMS)
    if kind == "free":
        fields.allow_only(["type"], "a free end")
        return None
    if kind == "pontoon":
        return _pontoon(joint, fields, context)
    holds, holds_rotation = _HOLDS[kind]
    allowed = ["type", "rotational_k"]
    if holds == (UP,):
        allowed.append("angle")
    if kind == "spring":
        allowed.append("k")
    fields.allow_only(allowed, f"a {kind} support")
    if "angle" in fields:
        angle = context.value(fields["angle"], ANGLE)
        if not angle.is_number:
            raise fields["angle"].error("The angle of a support must be a number of degrees.")
        holds = (heading(angle + 90),)
    k = None
    if kind == "spring":
        spring = fields.need("k", "{type: spring, k: 500}")
        if _is_rigid(spring, context):
            kind = "roller"
        else:
            k = context.positive(spring, STIFFNESS)
    if "rotational_k" not in fields:
        return Support(joint, kind, holds, holds_rotation, k)
    spring = fields["rotational_k"]
    if _is_rigid(spring, context):
        return Support(joint, _WHEN_CLAMPED.get(kind, kind), holds, True, k)
    if context.spelt_out(spring.text()) == "0":
        return Support(joint, _WHEN_FREED.get(kind, kind), holds, False, k)
    return Support(joint, kind, holds, False, k, context.positive(spring, ROTATIONAL_STIFFNESS))


def _pontoon(joint: str, fields: Fields, context: Context) -> Support:
    """It is a spring: sinking by δ displaces water that weighs γAδ."""
    fields.allow_only(["type", "area", "unit_weight"], "a pontoon")
    area = context.positive(fields.need("area", "{type: pontoon, area: 12 m2}"), PLAN_AREA)
    water = Context(context.units).parse("9.81 kN/m^3", UNIT_WEIGHT)
    if "unit_weight" in fields:
        water = context.positive(fields["unit_weight"], UNIT_WEIGHT)
    return Support(joint, "spring", (UP,), k=tidy(water * area), pontoon=(water, area))


def _is_rigid(stiffness: Node, context: Context) -> bool:
    return context.spelt_out(stiffness.text()).lower() in RIGID
