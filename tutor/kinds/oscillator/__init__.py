"""A mass on springs, with one degree of freedom."""

from tutor.kinds.kind import Kind
from tutor.kinds.oscillator import practice
from tutor.kinds.oscillator.check import reference
from tutor.kinds.oscillator.fields import FIELDS, read
from tutor.kinds.oscillator.quantities import QUANTITIES, idle_keys, read_quantity
from tutor.kinds.oscillator.question import pose
from tutor.kinds.oscillator.working import solve
from tutor.working.method import Method, always_applies

KIND = Kind(
    fields=FIELDS,
    read=read,
    pose=pose,
    quantities=QUANTITIES,
    methods={"oscillator": Method("Vibration of a mass on a spring", always_applies, solve, reference)},
    read_quantity=read_quantity,
    idle_keys=idle_keys,
    families=(practice.mass_on_springs,),
    slips=(practice.series_for_parallel,),
    example={"title": "Damped oscillator", "mass": "250 kg", "k": "40 kN/m", "damping": "0.1"},
)
