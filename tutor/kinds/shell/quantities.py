"""What can be asked of a shell."""

from collections.abc import Iterator
from dataclasses import replace

from tutor.errors import ProblemError
from tutor.kinds.elasticity import MODULUS, POISSON, remark_on_left_out
from tutor.kinds.kind import Field, Idle
from tutor.kinds.shell.fields import LENGTH_FIELD
from tutor.kinds.shell.model import Shell
from tutor.model.quantities import Quantity
from tutor.model.units import DEFLECTION, STRAIN, STRESS, VOLUME
from tutor.reading.context import Context
from tutor.reading.quantities import read_listed
from tutor.working.findable import Findable, Findables
from tutor.working.naming import GROWTH, TENSION

QUANTITIES = Findables(
    Findable("hoop", STRESS, "hoop stress", "σ_h", TENSION),
    Findable("longitudinal", STRESS, "longitudinal stress", "σ_l", TENSION),
    Findable("tau_abs", STRESS, "absolute maximum shear stress", "τ_abs"),
    Findable("tau_max", STRESS, "maximum in-plane shear stress", "τ_max"),
    Findable("hoop_strain", STRAIN, "hoop strain", "ε_h"),
    Findable("longitudinal_strain", STRAIN, "longitudinal strain", "ε_l"),
    Findable("volumetric_strain", STRAIN, "volumetric strain", "ε_v"),
    Findable("change_of_d", DEFLECTION, "change in diameter", "δd", GROWTH),
    Findable("change_of_length", DEFLECTION, "change in length", "δL", GROWTH),
    Findable("volume", VOLUME, "internal volume", "V"),
    Findable("change_of_volume", VOLUME, "change in volume", "δV", GROWTH),
)
_SYNONYMS = {"circumferential": "hoop", "sigma_h": "hoop", "sigma_c": "hoop", "axial": "longitudinal",
             "sigma_l": "longitudinal", "eps_h": "hoop_strain", "circumferential_strain": "hoop_strain",
             "eps_l": "longitudinal_strain", "eps_v": "volumetric_strain", "change_of_diameter": "change_of_d",
             "max(tau)": "tau_abs"}  # fmt: skip
BY_HOOKES_LAW = {each.name for each in QUANTITIES if each.dimension != STRESS} - {"volume"}
WITH_LENGTH = {"change_of_length", "volume", "change_of_volume"}


def left_out(shell: Shell, names: set[str]) -> list[Field]:
    """The keys that these quantities need, but that the file does not give."""
    needed = []
    if names & BY_HOOKES_LAW:
        needed += [(MODULUS, shell.E), (POISSON, shell.nu)]
    if names & WITH_LENGTH and not shell.is_sphere:
        needed.append((LENGTH_FIELD, shell.length))
    return [field for field, value in needed if value is None]


def read_quantity(text: str, shell: Shell, context: Context) -> Quantity:
    found = read_listed(_SYNONYMS.get(text.strip(), text), QUANTITIES.dimensions())
    if shell.is_sphere and found.name == "change_of_length":
        raise ProblemError("A sphere has no length.", "Ask for change_of_d.")
    remark_on_left_out(context, left_out(shell, {found.name}))
    return replace(found, text=text)


def idle_keys(shell: Shell, asked: set[str]) -> Iterator[Idle]:
    if asked.isdisjoint(BY_HOOKES_LAW):
        yield Idle(("E", "nu"), "the stresses do not depend on the material")
    if shell.is_sphere:
        yield Idle(("length",), "a sphere has no length")
    elif asked.isdisjoint(WITH_LENGTH):
        yield Idle(("length",), "it is used only for the volume, and the changes in length and volume")
    if "hoop" not in asked and not (shell.is_sphere and "longitudinal" in asked):
        yield Idle(("efficiency",), "it is used only for the hoop stress")
    if "longitudinal" not in asked:
        yield Idle(("circumferential_efficiency",), "it is used only for the longitudinal stress")
