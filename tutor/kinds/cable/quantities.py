"""What can be asked of a cable."""

from dataclasses import replace

from tutor.errors import ProblemError
from tutor.kinds.cable.model import Cable, Suspended
from tutor.model.quantities import Quantity
from tutor.model.units import ANGLE, AREA, DEFLECTION, FORCE, LENGTH, MOMENT
from tutor.reading.context import Context
from tutor.reading.single_spans import SpanReader
from tutor.working.findable import Findable, Findables, at_each_end
from tutor.working.naming import DOWNWARD, GROWTH, UPWARD, Sense

TO_SPAN: Sense = ("towards the span", "away from the span")
_FALLING: Sense = ("below the horizontal", "above it")
_ANCHORED = ("anchor",)
OF_ANY_CABLE = (
    Findable("H", FORCE, "horizontal tension"),
    *at_each_end(Findable("V", FORCE, "vertical reaction at {}", sense=UPWARD)),
    *at_each_end(Findable("T", FORCE, "tension at {}")),
    Findable("T_anchor", FORCE, "tension in the anchor cable", "T_{anchor}", needs=_ANCHORED),
    Findable("tower_V", FORCE, "vertical force on the tower", "V_{tower}", DOWNWARD, needs=_ANCHORED),
    Findable("tower_H", FORCE, "horizontal force on the tower", "H_{tower}", TO_SPAN, needs=_ANCHORED),
    Findable("length", LENGTH, "length of the cable", "s"),
    Findable("length_approx", LENGTH, "length of the cable, by the textbook formula", "s"),
    Findable("area", AREA, "required area of the cable", "A", needs=("allowable_stress",)),
    Findable("tower_M", MOMENT, "moment at the foot of the tower", "M_{tower}", needs=_ANCHORED),
    Findable("angle_A", ANGLE, "slope of the cable at A", "theta_A", _FALLING),
    Findable("angle_B", ANGLE, "slope of the cable at B", "theta_B", _FALLING),
    Findable("T", FORCE, "tension in the cable", varies=True),
    Findable("dip", LENGTH, "dip", sense=("below A", "above A"), varies=True),
)
_ON_A_TOWER = ("T_anchor", "tower_V", "tower_H", "tower_M")
QUANTITIES = Findables(
    *OF_ANY_CABLE,
    *(
        replace(each, name=f"{each.name}_{end}", words=f"{each.words} at {end}", symbol=f"{each.symbol[:-1]},{end}}}")
        for each in OF_ANY_CABLE
        if each.name in _ON_A_TOWER
        for end in "AB"
    ),
    Findable("length_change", DEFLECTION, "change of length", "δs", GROWTH),
    Findable("dip_change", DEFLECTION, "change of dip", "δd", GROWTH),
    Findable("H_change", FORCE, "change of horizontal tension", "δH", GROWTH),
    Findable("dip_change_approx", DEFLECTION, "change of dip, by the textbook formula", "δd", GROWTH),
    Findable("H_change_approx", FORCE, "change of horizontal tension, by the textbook formula", "δH", GROWTH),
)


def check_fittings(found: Quantity, cable: Suspended) -> Quantity:
    """The quantity, if the problem gives what it needs."""
    name = (found.of or found).name
    for anchor in cable.anchors:
        if name == f"tower_M{cable.suffix_for(anchor)}" and anchor.height is None and not anchor.saddle:
            raise ProblemError(f"'{name}' needs the height of the tower.", "Add 'height' to 'anchor'.")
    return found


def _on_its_tower(found: Quantity, cable: Cable) -> Quantity:
    """With two towers the name must say which, and with one it may."""
    name, _, end = found.name.rpartition("_")
    if found.name in _ON_A_TOWER and cable.second_anchor:
        raise ProblemError("This cable has two towers.", f"Ask for {found.name}_A or {found.name}_B.")
    if name not in _ON_A_TOWER or cable.anchor is None or cable.second_anchor:
        return found
    if end != cable.anchor.end:
        raise ProblemError(f"There is no anchor cable at {end}.", f"Add 'at: {end}' or 'at: both' to 'anchor'.")
    return replace(found, name=name)


def read_quantity(text: str, cable: Cable, context: Context) -> Quantity:
    along = QUANTITIES.dimensions(varying=True)
    found = SpanReader(context, cable.span).quantity(text, QUANTITIES.dimensions(), along)
    if found.of and (found.name == "IL" or found.of.name not in along or found.of.at is not None):
        raise ProblemError(f"'{text}' is for loads that move, and a bare cable changes its shape under them.")
    if "_change" in found.name and cable.temperature == 0:
        raise ProblemError(f"'{text}' needs a change of temperature.", "Add 'temperature: 30' and 'alpha: 12e-6'.")
    exact = found.name.removesuffix("_approx")
    if found.name.endswith("_approx") and cable.uniform_load is None:
        raise ProblemError(f"'{text}' is for a cable under one uniform load.", f"Ask for {exact}.")
    if found.name.endswith("change_approx") and not cable.is_level:
        raise ProblemError(f"'{text}' is for level supports.", f"Ask for {exact}.")
    return check_fittings(_on_its_tower(found, cable), cable)
