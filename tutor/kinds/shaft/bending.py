"""Torsion with bending:  T_e = √(M² + T²)  and  M_e = (M + T_e)/2."""

from tutor.kinds.shaft.quantities import QUANTITIES, in_segment
from tutor.kinds.shaft.sheet import PI
from tutor.kinds.shaft.torques import Torques
from tutor.model.units import MOMENT
from tutor.steps.sizes import size
from tutor.working.terms import Term, Value, sqrt


def record_with_bending(torques: Torques, asked: set[str]) -> None:
    sheet, work, (segment,) = torques.sheet, torques.work, torques.shaft.segments

    def let(name: str, formula: Term, reason: str) -> Value:
        return work.let(in_segment(name, segment), formula, label=QUANTITIES[name].symbol, reason=reason)

    M, T = size("M", sheet.page.value(torques.shaft.moment, MOMENT)), torques.size_in(segment)
    work.step(
        "Torsion with bending", "Acting alone, $T_e$ gives the same maximum shear stress as $M$ and $T$ together."
    )
    torque = let("equivalent_torque", sqrt(M**2 + T**2), "Equivalent torque")
    if "tau_combined" in asked:
        let("tau_combined", sheet.surface_stress(segment, torque), "Maximum shear stress")
    if asked & {"equivalent_moment", "sigma_1"}:
        work.say("Acting alone, $M_e$ gives the same major principal stress.")
        moment = let("equivalent_moment", (M + torque) / 2, "Equivalent bending moment")
    if "sigma_1" in asked:
        outer, *inner = sheet.diameters(segment)
        formula = moment * outer / sheet.J(segment) if inner else 32 * moment / (PI * outer**3)
        let("sigma_1", formula, "Major principal stress")
