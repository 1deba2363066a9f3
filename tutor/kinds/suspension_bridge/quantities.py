"""What can be asked of a suspension bridge."""

from tutor.kinds.cable.quantities import OF_ANY_CABLE, check_fittings
from tutor.kinds.suspension_bridge.model import SuspensionBridge
from tutor.model.quantities import Quantity
from tutor.model.units import FORCE, INTENSITY, MOMENT
from tutor.reading.context import Context
from tutor.reading.single_spans import SpanReader
from tutor.working.findable import Findable, Findables, at_each_end
from tutor.working.naming import SAGGING, UPWARD

QUANTITIES = Findables(
    *OF_ANY_CABLE,
    *at_each_end(Findable("V", FORCE, "reaction on the girder at {}", sense=UPWARD)),
    Findable("w_e", INTENSITY, "pull of the suspenders per unit length"),
    Findable("BM", MOMENT, "bending moment in the girder", sense=SAGGING, varies=True),
    Findable("SF", FORCE, "shear force in the girder", varies=True),
)
EXTREME_WORDS = {("SF", "max"): "maximum positive shear force", ("SF", "min"): "maximum negative shear force"}


def read_quantity(text: str, bridge: SuspensionBridge, context: Context) -> Quantity:
    reader = SpanReader(context, bridge.span, {"C": bridge.span / 2})
    return check_fittings(reader.quantity(text, QUANTITIES.dimensions(), QUANTITIES.dimensions(varying=True)), bridge)
