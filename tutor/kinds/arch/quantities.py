"""What can be asked of an arch."""

from tutor.errors import ProblemError
from tutor.kinds.arch.fields import NO_INFLUENCE_LINES, span_reader
from tutor.kinds.arch.model import Arch
from tutor.model.quantities import Quantity
from tutor.model.units import (
    ANGLE,
    DEFLECTION,
    FORCE,
    LENGTH,
    MOMENT,
)
from tutor.reading.context import Context
from tutor.working.findable import Findable, Findables, at_each_end
from tutor.working.naming import CLOCKWISE, COMPRESSION, GROWTH, INWARD, RIGHTWARD, SAGGING, UPWARD, Sense

QUANTITIES = Findables(
    Findable("H", FORCE, "horizontal thrust", sense=INWARD),
    *at_each_end(Findable("H", FORCE, "horizontal thrust at {}", sense=INWARD)),
    *at_each_end(Findable("V", FORCE, "vertical reaction at {}", sense=UPWARD)),
    *at_each_end(Findable("R", FORCE, "resultant reaction at {}")),
    Findable("H_change", FORCE, "change of thrust", "δH", GROWTH),
    *at_each_end(Findable("M", MOMENT, "support moment at {}", sense=CLOCKWISE)),
    Findable("angle_A", ANGLE, "angle of the reaction at A to the horizontal", "α_A"),
    Findable("angle_B", ANGLE, "angle of the reaction at B to the horizontal", "α_B"),
    Findable("rise_change", DEFLECTION, "rise of the hinge", "δh", UPWARD),
    Findable("dh_B", DEFLECTION, "horizontal displacement of the roller", "δ_B", RIGHTWARD),
    Findable("x_crown", LENGTH, "distance of the crown from A", "c"),
    Findable("radius", LENGTH, "radius"),
    Findable("BM", MOMENT, "bending moment", sense=SAGGING, varies=True),
    Findable("N", FORCE, "normal thrust", sense=COMPRESSION, varies=True),
    Findable("SF", FORCE, "radial shear", varies=True),
    Findable("V", FORCE, "vertical shear", varies=True),
    Findable("y", LENGTH, "height of the arch", varies=True),
    Findable("theta", ANGLE, "slope of the arch", sense=("rising", "falling"), varies=True),
)
EXTREME_WORDS = {
    ("SF", "max"): "maximum positive radial shear",
    ("SF", "min"): "maximum negative radial shear",
    ("V", "max"): "maximum positive vertical shear",
    ("V", "min"): "maximum negative vertical shear",
}


def thrust_sense(arch: Arch) -> Sense:
    return ("tension in the tie", "compression in the tie") if arch.tie else INWARD


def read_quantity(text: str, arch: Arch, context: Context) -> Quantity:
    found = span_reader(arch, context).quantity(text, QUANTITIES.dimensions(), QUANTITIES.dimensions(varying=True))
    inner = found.of or found
    if inner.name == "radius" and not arch.circular:
        raise ProblemError("A parabolic arch has no radius.", "Add 'shape: circular' if it is an arc of a circle.")
    if inner.name in ("rise_change", "H_change") and arch.hinges != 3:
        raise ProblemError(f"'{text}' is for three-hinged arches.", "Here H itself holds the effect of temperature.")
    if found.of and inner.name in ("y", "theta"):
        raise ProblemError(f"'{text}' is not a quantity of this problem.", f"Ask for {inner.name}@x or x_crown.")
    _check_supports_and_side_loads(found, text, arch)
    return found


def _check_supports_and_side_loads(found: Quantity, text: str, arch: Arch) -> None:
    name = (found.of or found).name
    if found.name == "IL" and not arch.takes_moving_loads:
        raise ProblemError(NO_INFLUENCE_LINES)
    if found.of and name in ("H_A", "H_B"):
        raise ProblemError("Under a moving load the thrust is the same at both ends.", f"Write H for {name}.")
    if name == "H" and arch.slanting:
        raise ProblemError("Under a side load the thrust differs at the two ends.", "Ask for H_A or H_B.")
    if name in ("rise_change", "H_change") and (arch.slanting or arch.settles):
        raise ProblemError(f"'{text}' is not worked with a side load or a settlement.")
    if name == "dh_B" and not arch.on_roller:
        raise ProblemError(f"'{text}' is for an arch on a roller, with no tie.", "Add 'supports: {B: roller}'.")
    if name == "dh_B" and (arch.slanting or arch.AE is not None or not arch.is_level):
        raise ProblemError(f"'{text}' is worked for vertical loads, level supports and no rib shortening.")
