"""What can be asked of a material."""

from dataclasses import replace

from tutor.errors import ProblemError
from tutor.kinds.material.model import Material
from tutor.model.quantities import Quantity
from tutor.model.units import DEFLECTION, ENERGY, ENERGY_DENSITY, RATIO, STRAIN, STRESS, VOLUME
from tutor.reading.context import Context
from tutor.reading.quantities import read_listed
from tutor.working.findable import Findable, Findables
from tutor.working.naming import GROWTH

_TEST = ("test",)
QUANTITIES = Findables(
    Findable("G", STRESS, "modulus of rigidity", "G"),
    Findable("K", STRESS, "bulk modulus", "K"),
    Findable("nu", RATIO, "Poisson's ratio", "ν"),
    Findable("E", STRESS, "modulus of elasticity", "E"),
    Findable("resilience", ENERGY_DENSITY, "modulus of resilience", "u_r", needs=("fy",)),
    Findable("stress", STRESS, "stress", "σ", needs=_TEST),
    Findable("strain", STRAIN, "longitudinal strain", "ε", needs=_TEST),
    Findable("lateral_strain", STRAIN, "lateral contraction per unit width", "ε_lat", needs=_TEST),
    Findable("volumetric_strain", STRAIN, "volumetric strain", "ε_v", needs=_TEST),
    Findable("extension", DEFLECTION, "extension", "δL", needs=_TEST),
    Findable("change_of_d", DEFLECTION, "change in diameter", "δd", GROWTH, _TEST),
    Findable("change_of_volume", VOLUME, "change in volume", "δV", GROWTH, _TEST),
    Findable("U", ENERGY, "strain energy in the bar", "U", needs=_TEST),
    Findable("proof_resilience", ENERGY, "proof resilience of the bar", "U_p", needs=("fy", "test")),
)
_SYNONYMS = {"mu": "nu", "ν": "nu", "μ": "nu", "poisson": "nu", "C": "G", "N": "G", "shear_modulus": "G",
             "bulk_modulus": "K", "modulus_of_resilience": "resilience", "eps_v": "volumetric_strain"}  # fmt: skip
_TWO_CONSTANTS = "two elastic constants", "Give two of E, G, K and nu. A test can take the place of one or both."


def read_quantity(text: str, material: Material, context: Context) -> Quantity:
    found = read_listed(_SYNONYMS.get(text.strip(), text), QUANTITIES.dimensions())
    if lacking := what_is_lacking(material, found.name):
        raise ProblemError(f"'{text}' needs {lacking[0]}.", lacking[1])
    return replace(found, text=text)


def what_is_lacking(material: Material, name: str) -> tuple[str, str] | None:
    """What the file would have to give for this quantity, and how to give it."""
    if name in ("E", "resilience"):
        return None if material.has_modulus else ("E, or two other elastic constants", _TWO_CONSTANTS[1])
    if name in ("G", "K", "nu"):
        return None if material.is_settled or name in (*material.given, *material.measured) else _TWO_CONSTANTS
    test = material.test
    if test is None:
        return None  # The quantity's own `needs` says so.
    if name in ("extension", "change_of_volume", "U", "proof_resilience") and test.length is None:
        return "the length of the bar", "Add 'length' to the test."
    needs_area = name in ("change_of_volume", "U", "proof_resilience") and test.area is None
    if (needs_area or name == "change_of_d") and test.d is None:
        return "the diameter of the bar", "Add 'd' to the test."
    if name in ("lateral_strain", "change_of_d") and test.contraction is not None:
        return None
    needs = {"stress": [] if test.gives_stress else ["E"], "strain": [] if test.gives_strain else ["E"]}
    needs |= {"extension": needs["strain"], "U": ["E"], "proof_resilience": ["E"]}
    lacking = (what_is_lacking(material, each) for each in needs.get(name, ["nu", *needs["strain"]]))
    return next(filter(None, lacking), None)
