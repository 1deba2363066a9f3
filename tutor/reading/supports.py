"""Supports."""

from tutor.model.geometry import RIGHT, UP, Vector, heading
from tutor.model.structure import Support
from tutor.model.units import ANGLE, ROTATIONAL_STIFFNESS, STIFFNESS
from tutor.reading.context import Context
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
_SYNONYMS = {"hinge": "pin", "hinged": "pin", "pinned": "pin", "clamped": "fixed", "built-in": "fixed",
             "encastre": "fixed", "rollers": "roller", "simple": "roller", "simply supported": "roller",
             "prop": "roller"}  # fmt: skip


def read_support(joint: str, node: Node, context: Context) -> Support | None:
    """None for a joint marked `free`."""
    keys = ("type", "angle", "k", "rotational_k")
    fields = node.fields(keys) if node.is_mapping else Fields({"type": node}, node)
    kind = fields.need("type", "{type: roller, angle: 30}").choice((*_HOLDS, "free"), _SYNONYMS)
    if kind == "free":
        fields.allow_only(["type"], "a free end")
        return None
    holds, holds_rotation = _HOLDS[kind]
    allowed = ["type", "rotational_k"] + ["angle"] * (holds == (UP,)) + ["k"] * (kind == "spring")
    fields.allow_only(allowed, f"a {kind} support")
    if "angle" in fields:
        angle = context.value(fields["angle"], ANGLE)
        if not angle.is_number:
            raise fields["angle"].error("The angle of a support must be a number of degrees.")
        holds = (heading(angle + 90),)
    k = context.positive(fields.need("k", "{type: spring, k: 500}"), STIFFNESS) if kind == "spring" else None
    turning = context.positive(fields["rotational_k"], ROTATIONAL_STIFFNESS) if "rotational_k" in fields else None
    return Support(joint, kind, holds, holds_rotation and turning is None, k, turning)
