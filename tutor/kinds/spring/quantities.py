"""What can be asked of a spring."""

from collections.abc import Iterator
from dataclasses import replace

from tutor.kinds.elasticity import remark_on_left_out
from tutor.kinds.kind import Field, Idle
from tutor.kinds.spring.fields import FIELDS
from tutor.kinds.spring.model import Spring
from tutor.model.quantities import Quantity
from tutor.model.units import DEFLECTION, ENERGY, MOMENT, RATIO, STIFFNESS, STRESS
from tutor.reading.context import Context
from tutor.reading.quantities import read_listed
from tutor.working.findable import Findable, Findables

QUANTITIES = Findables(
    Findable("torque", MOMENT, "torque in the wire", "T"),
    Findable("tau_max", STRESS, "maximum shear stress", "τ_max"),
    Findable("tau_with_shear", STRESS, "shear stress with the direct shear", "τ_s"),
    Findable("tau_wahl", STRESS, "shear stress with Wahl's correction", "τ_w"),
    Findable("spring_index", RATIO, "spring index", "C"),
    Findable("wahl_factor", RATIO, "Wahl factor", "K"),
    Findable("deflection", DEFLECTION, "deflection", "δ"),
    Findable("k", STIFFNESS, "stiffness", "k"),
    Findable("U", ENERGY, "strain energy", "U"),
    Findable("wire_length", DEFLECTION, "length of the wire", "L"),
    Findable("solid_length", DEFLECTION, "solid length", "L_s"),
)
SYNONYMS = {"max(tau)": "tau_max", "tau": "tau_max", "extension": "deflection", "compression": "deflection",
            "stiffness": "k", "spring constant": "k", "spring rate": "k", "energy": "U", "resilience": "U"}  # fmt: skip
_COIL = ("mean_diameter", "wire")
_KEYS_USED = {
    "torque": ("mean_diameter", "load"),
    **dict.fromkeys(("tau_max", "tau_with_shear", "tau_wahl"), (*_COIL, "load")),
    **dict.fromkeys(("spring_index", "wahl_factor"), _COIL),
    **dict.fromkeys(("deflection", "U"), (*_COIL, "turns", "G", "load")),
    "k": (*_COIL, "turns", "G"),
    "wire_length": ("mean_diameter", "turns"),
    "solid_length": ("wire", "turns"),
}


def _keys_used(names: set[str]) -> set[str]:
    return {key for name in names for key in _KEYS_USED.get(name, ())}


def left_out(spring: Spring, names: set[str]) -> list[Field]:
    """The keys that these quantities need, but that the file does not give."""
    return [field for field in FIELDS if field.key in _keys_used(names) and getattr(spring, field.key) is None]


def read_quantity(text: str, spring: Spring, context: Context) -> Quantity:
    found = read_listed(SYNONYMS.get(text.strip(), text), QUANTITIES.dimensions())
    remark_on_left_out(context, left_out(spring, {found.name}))
    return replace(found, text=text)


def idle_keys(spring: Spring, asked: set[str]) -> Iterator[Idle]:
    unused = tuple(field.key for field in FIELDS if field.key not in _keys_used(asked))
    yield Idle(unused, "the answer is the same for any value")
