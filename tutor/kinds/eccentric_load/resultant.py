"""The axial force and the moments on a section that carries more than one force: a moment, its own weight or wind.

W = γAh        P_w = CpBh, at h/2 above the base
"""

from dataclasses import dataclass

from sympy import Expr

from tutor.algebra.exact import ONE, ZERO, tidy
from tutor.kinds.eccentric_load.model import Chimney, EccentricLoad
from tutor.kinds.eccentric_load.quantities import QUANTITIES
from tutor.model.outlines import Outline
from tutor.model.units import FORCE
from tutor.steps.sections.elastic_properties import ElasticProperties
from tutor.steps.sizes import size, sizes
from tutor.working.recorder import Working
from tutor.working.terms import NOTHING, Term, Value, add_up, as_a_decimal


@dataclass(frozen=True)
class Resultant:
    """A moment is positive if it adds to the load's stress at the top edge, or at the right edge."""

    force: Term
    about_xx: Term
    about_yy: Term


def record_resultant(work: Working, load: EccentricLoad, section: ElasticProperties) -> Resultant:
    applied = _unless_zero("P", load.load)
    sense = -1 if load.pulls else 1
    moments = []
    for axis, offset, couple in (("x", load.ey, load.moment_xx), ("y", load.ex, load.moment_yy)):
        suffix = "" if _has_one_axis(load) else axis
        arm = _unless_zero("e_y" if axis == "x" else "e_x", offset)
        letter = f"M_0{suffix}"
        if load.ex == 0 and load.ey == 0 and not load.has_wind:  # Then it is the whole moment.
            letter = f"M_{axis}{axis}" if suffix else "M"
        moments.append(applied * arm + _unless_zero(letter, tidy(sense * couple)))
    about_xx, about_yy = moments
    if load.chimney is None:
        return Resultant(applied, about_xx, about_yy)
    work.step("Forces at the base")
    force = applied
    if load.chimney.unit_weight is not None:
        gamma, h = sizes(γ=load.chimney.unit_weight, h=load.chimney.height)
        force = QUANTITIES.let(work, "W", gamma * area_of(section) * h, "Weight of the masonry")
        if load.load != 0:
            force = work.let("P_total", add_up([applied, force]), FORCE, label="ΣP", reason="Total load")
    if load.has_wind:
        about_xx += _record_wind(work, load.chimney, section)
    return Resultant(force, about_xx, about_yy)


def area_of(section: ElasticProperties) -> Value:
    """Once 3π has been printed as 9.425, the decimal is carried on."""
    return as_a_decimal(section.area) if section.area.value.is_number else section.area


def _has_one_axis(load: EccentricLoad) -> bool:
    return 0 in (load.moment_xx, load.moment_yy)


def _unless_zero(letter: str, value: Expr) -> Term:
    """Its size under the letter, with its sign outside."""
    if value == 0:
        return NOTHING
    return -size(letter, -value) if value.is_negative else size(letter, value)


def _record_wind(work: Working, chimney: Chimney, section: ElasticProperties) -> Value:
    right, left = Outline(section.section, work.ordering).extremes(ONE, ZERO)
    p, h = sizes(p=chimney.wind_pressure, h=chimney.height)
    if section.section.is_round:
        width = section.overall
        work.explain("The wind acts on the projected area. It slips round a curved face, so it has a coefficient $C$.")
    else:
        width = size("b" if section.is_rectangle else "B", tidy(right - left))
    force = p * width * h if chimney.shape_coefficient == 1 else size("C", chimney.shape_coefficient) * p * width * h
    wind = QUANTITIES.let(work, "P_wind", force, "Wind force on the projected area")
    return QUANTITIES.let(work, "M_wind", wind * h / 2, "It acts at half the height")
