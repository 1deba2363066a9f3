"""The form for a cross-section, which many kinds share."""

from dataclasses import replace

from tutor.model.units import DEFLECTION
from tutor.web.forms.control import Control

_FLANGED = ("I", "T", "channel", "angle", "box")
_UPRIGHT = ("rectangle", "triangle", "diamond", *_FLANGED)
_ROUND = ("circle", "tube")
_SHAPE = Control("shape", "shape", choices=("rectangle", "square", *_ROUND, "triangle", "diamond", *_FLANGED))
_SIZES = (
    Control("b", "width", DEFLECTION, "100 mm", only_with=("square", *_UPRIGHT)),
    Control("d", "depth", DEFLECTION, "200 mm", only_with=_UPRIGHT),
    Control("d", "diameter", DEFLECTION, "100 mm", only_with=_ROUND),
    Control("inner", "inner diameter", DEFLECTION, "40 mm", only_with=("tube",)),
    Control("tf", "flange thickness", DEFLECTION, "10 mm", only_with=_FLANGED),
    Control("tw", "web thickness", DEFLECTION, "10 mm", only_with=_FLANGED),
    Control("t", "thickness of every wall", DEFLECTION, "10 mm", only_with=_FLANGED, is_extra=True),
)
SECTION = Control(
    "section", "section", example="{shape: rectangle, b: 100 mm, d: 200 mm}", parts=(_SHAPE, *_SIZES), is_extra=True
)
ROUND_SECTION = replace(SECTION, example="{shape: circle, d: 80 mm}", parts=(replace(_SHAPE, choices=_ROUND), *_SIZES))
