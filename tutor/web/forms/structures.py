"""The form for a beam, frame or truss, beside its drawing."""

from dataclasses import replace

from tutor.model.units import (
    ANGLE,
    AREA,
    EXPANSION,
    FORCE,
    LENGTH,
    MASS,
    MOMENT,
    PLAN_AREA,
    RATIO,
    RIGIDITY,
    ROTATIONAL_STIFFNESS,
    SECOND_MOMENT,
    STIFFNESS,
    STRESS,
    UNIT_WEIGHT,
)
from tutor.web.forms.control import Control
from tutor.web.forms.loads import MOVING
from tutor.web.forms.sections import SECTION

_SOLID = ("fixed", "pin", "roller", "wall-roller", "guided", "sliding")
_SLOPING = ("roller", "sliding", "spring")
ROTATIONAL_SPRING = Control("rotational_k", "rotational spring", ROTATIONAL_STIFFNESS, "40")
SUPPORT = Control(
    "",
    "support",
    is_short=True,
    parts=(
        Control("type", "support", choices=(*_SOLID, "spring", "pontoon"), blank="None"),
        Control("k", "stiffness", STIFFNESS, "500", only_with=("spring",)),
        Control("area", "area in plan", PLAN_AREA, "12 m2", only_with=("pontoon",)),
        Control("unit_weight", "unit weight of water", UNIT_WEIGHT, default="9.81 kN/m³", only_with=("pontoon",)),
        Control("angle", "slope of the surface", ANGLE, "30", only_with=_SLOPING, is_extra=True),
        replace(ROTATIONAL_SPRING, only_with=(*_SOLID[1:], "spring"), is_extra=True),
    ),
)
_PROPERTIES = (
    Control("EI", "rigidity EI", RIGIDITY, "2EI", default="EI"),
    Control("AE", "axial rigidity AE", FORCE, "AE", default="AE"),
    Control("E", "modulus E", STRESS, "200 GPa"),
    Control("I", "second moment I", SECOND_MOMENT, "4e8 mm4"),
    Control("A", "area A", AREA, "2000 mm2"),
    Control("Mp", "plastic moment", MOMENT, "Mp", default="Mp"),
    Control("alpha", "coefficient of expansion", EXPANSION, "12e-6"),
    Control("fy", "yield stress", STRESS, "250 MPa"),
    Control("depth", "depth, for a temperature gradient", LENGTH, "500 mm"),
)
_IN_A_FRAME = (
    Control("type", "type of member", example="bar", choices=("beam", "bar"), is_extra=True),
    Control("through", "arc through x, y", LENGTH, "[1, 1]", is_list=True, is_extra=True),
)
_MASS = Control(
    "",
    "mass",
    is_short=True,
    parts=(
        Control("mass", "mass", MASS),
        Control("dir", "moves", default="vertical", choices=("vertical", "horizontal")),
        Control("weight", "weight, in place of the mass", FORCE, "1 kN", is_extra=True),
    ),
)
_RELEASE = Control("", "released at its first end", choices=("moment", "shear", "axial"))
_FLOOR = "The loads stand on the floor, which passes them to the girder."
# Each is offered to the kinds that take its key.
OPTIONS = (
    SECTION,
    MOVING,
    Control("panels", "floor beams: number of equal panels", RATIO, "4", help=_FLOOR),
    Control("floor_beams", "floor beams: their places", LENGTH, "[1, 2]", is_list=True, help=_FLOOR),
    Control("deck", "joints that carry the deck", example="[A, B]", is_list=True),
    Control("masses", "masses, for a natural frequency", example="{B: 100 kg}", named="Joint", rows=(_MASS,)),
    Control("G", "shear deformation: modulus G", STRESS, "80 GPa", help="It needs the area A, or a section."),
    Control("shape_factor", "shape factor, plastic or for shear", RATIO, "1.2"),
    Control("load_factor", "load factor", RATIO, "1.7"),
    Control("safety_factor", "factor of safety", RATIO, "1.5"),
    Control(
        "trial",
        "Rayleigh-Ritz: trial functions",
        example="[x^2, x^3]",
        is_list=True,
        help="Give each with no coefficient. For a general polynomial, type 1, x, x^2, x^3.",
    ),
    Control("releases", "releases at the ends of members", example="{BA: moment}", named="Member", rows=(_RELEASE,)),
    Control("redundants", "redundants", example="[V_B]", is_list=True),
    Control("coordinates", "matrix methods: coordinates", example="[theta_B]", is_list=True),
    Control("layout", "matrix methods: layout", example="transformation", choices=("coordinates", "transformation")),
)


def drawn_controls(kind: str) -> dict[str, Control]:
    """For the rows of each joint and member, and the row for all the members."""
    usual = ("AE", "E", "A") if kind == "truss" else ("EI", "E", "I")
    properties = [each for each in _PROPERTIES if kind != "truss" or each.key not in ("EI", "I", "depth")]
    for_all = tuple(replace(each, is_extra=each.key not in usual) for each in properties)
    own = tuple(replace(each, is_extra=each.key != usual[0], default="As for all") for each in properties)
    if kind == "frame":
        own += _IN_A_FRAME
    return {
        "x": Control("", "x", LENGTH),
        "y": Control("", "y", LENGTH),
        "support": SUPPORT,
        "all": Control("", "all", parts=for_all),
        "member": Control("", "member", parts=(*own, SECTION)),
    }
