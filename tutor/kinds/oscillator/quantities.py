"""What can be asked of an oscillator."""

from collections.abc import Iterator
from dataclasses import replace

from tutor.errors import ProblemError
from tutor.kinds.elasticity import remark_on_left_out
from tutor.kinds.kind import Field, Idle
from tutor.kinds.oscillator.fields import MASS_FIELD, STIFFNESS_FIELD
from tutor.kinds.oscillator.model import Oscillator
from tutor.model.quantities import Quantity
from tutor.model.units import ANGLE, CIRCULAR_FREQUENCY, DAMPING, DEFLECTION, FORCE, FREQUENCY, RATIO, STIFFNESS, TIME
from tutor.reading.context import Context
from tutor.reading.quantities import read_listed
from tutor.working.findable import Findable, Findables

QUANTITIES = Findables(
    Findable("k_eq", STIFFNESS, "equivalent stiffness", "k_{eq}"),
    Findable("omega", CIRCULAR_FREQUENCY, "natural circular frequency", "ω_n"),
    Findable("frequency", FREQUENCY, "natural frequency", "f"),
    Findable("period", TIME, "natural period", "T"),
    Findable("critical_damping", DAMPING, "critical damping coefficient", "c_c"),
    Findable("damping_ratio", RATIO, "damping ratio", "ζ"),
    Findable("damping_coefficient", DAMPING, "damping coefficient", "c"),
    Findable("omega_damped", CIRCULAR_FREQUENCY, "damped circular frequency", "ω_d"),
    Findable("frequency_damped", FREQUENCY, "damped frequency", "f_d"),
    Findable("period_damped", TIME, "damped period", "T_d"),
    Findable("log_decrement", RATIO, "logarithmic decrement", "δ"),
    Findable("frequency_ratio", RATIO, "frequency ratio", "r", needs=("forcing",)),
    Findable("magnification", RATIO, "dynamic magnification factor", "D", needs=("forcing",)),
    Findable("transmissibility", RATIO, "transmissibility", "T_r", needs=("forcing",)),
    Findable("phase_angle", ANGLE, "phase angle", "φ", needs=("forcing",)),
    Findable("amplitude", DEFLECTION, "steady-state amplitude", "X", needs=("forcing", "force")),
    Findable("transmitted_force", FORCE, "force transmitted to the support", "F_T", needs=("forcing", "force")),
)
_SYNONYMS = {"omega_n": "omega", "ω": "omega", "omega_d": "omega_damped", "zeta": "damping_ratio",
             "damping": "damping_ratio", "c": "damping_coefficient", "decrement": "log_decrement",
             "logarithmic_decrement": "log_decrement", "k": "k_eq", "circular frequency": "omega",
             "angular frequency": "omega", "f_n": "frequency"}  # fmt: skip
UNDAMPED = {"k_eq", "omega", "frequency", "period", "critical_damping", "frequency_ratio"}
FORCED = {"frequency_ratio", "magnification", "transmissibility", "phase_angle", "amplitude", "transmitted_force"}
DAMPED_CYCLE = {"omega_damped", "frequency_damped", "period_damped"}


def needs_critical_damping(oscillator: Oscillator, names: set[str]) -> bool:
    from_c = oscillator.c is not None and bool(names - UNDAMPED)
    return from_c or bool(names & {"critical_damping", "damping_coefficient"})


def needs_omega(oscillator: Oscillator, names: set[str]) -> bool:
    by_omega = oscillator.static_deflection is not None and needs_critical_damping(oscillator, names)
    return by_omega or bool(names & {"omega", "frequency", "period", *DAMPED_CYCLE, *FORCED})


def left_out(oscillator: Oscillator, names: set[str]) -> list[Field]:
    """The keys that these quantities need, but that the file does not give."""
    has_sag = oscillator.static_deflection is not None
    uses_both = needs_critical_damping(oscillator, names) or (needs_omega(oscillator, names) and not has_sag)
    fields = []
    if oscillator.inertia is None and (uses_both or (has_sag and names & {"k_eq", "amplitude"})):
        fields.append(MASS_FIELD)
    if oscillator.k is None and not has_sag and (uses_both or "k_eq" in names):
        fields.append(STIFFNESS_FIELD)
    return fields


def usual(oscillator: Oscillator) -> list[str]:
    """What is found if nothing is asked: as much as the file's keys allow."""
    names = ["omega", "frequency", "period"]
    if oscillator.is_damped:
        names.append("critical_damping")
    if oscillator.is_damped and oscillator.ratio is None:
        names.append("damping_ratio")
    if oscillator.ratio is not None and oscillator.ratio.is_number and oscillator.ratio < 1:
        names += ["omega_damped", "log_decrement"]
    if oscillator.forcing is not None:
        names.append("magnification")
    if oscillator.forcing is not None and oscillator.force is not None:
        names += ["amplitude", "transmitted_force"]
    return [name for name in names if not left_out(oscillator, {name})] or ["omega"]


def read_quantity(text: str, oscillator: Oscillator, context: Context) -> Quantity:
    name = text.strip()
    if not any(use.name == name for use in context.vocabulary.uses):
        name = _SYNONYMS.get(name, name)
    found = read_listed(name, QUANTITIES.dimensions())
    if found.name not in UNDAMPED | FORCED and not oscillator.is_damped:
        raise ProblemError(f"'{text}' needs the damping.", "Add a line like 'damping: 0.05'.")
    remark_on_left_out(context, left_out(oscillator, {found.name}))
    return replace(found, text=text)


def idle_keys(oscillator: Oscillator, asked: set[str]) -> Iterator[Idle]:
    if asked <= UNDAMPED:
        why = "what is asked does not depend on the damping. For the damped frequency, ask for omega_damped"
        yield Idle(("damping", "c", "decrement", "amplitudes", "cycles"), why)
    if not oscillator.amplitudes:
        yield Idle(("cycles",), "it is used only with 'amplitudes'")
    if asked.isdisjoint(FORCED):
        yield Idle(("forcing",), "free vibration does not depend on it")
    if asked.isdisjoint(("amplitude", "transmitted_force")):
        yield Idle(("force",), "it is used only for amplitude and transmitted_force")
