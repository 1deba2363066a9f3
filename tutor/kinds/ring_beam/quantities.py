"""What can be asked of a ring beam. A place on it is an angle in degrees from a support."""

from dataclasses import replace

from sympy import Expr

from tutor.errors import ProblemError
from tutor.kinds.ring_beam.model import RingBeam
from tutor.model.quantities import EXTREMES, Quantity
from tutor.model.units import (
    ANGLE,
    FORCE,
    MOMENT,
)
from tutor.reading.context import Context
from tutor.reading.quantities import from_table, read_quantity
from tutor.working.findable import Findable, Findables
from tutor.working.naming import SAGGING, UPWARD

QUANTITIES = Findables(
    Findable("M_support", MOMENT, "bending moment at a support", sense=SAGGING),
    Findable("M_midspan", MOMENT, "bending moment at midspan", sense=SAGGING),
    Findable("V_support", FORCE, "reaction of each column", sense=UPWARD),
    Findable("BM", MOMENT, "bending moment", sense=SAGGING, varies=True),
    Findable("torsion", MOMENT, "torsion", varies=True),
    Findable("SF", FORCE, "shear force", varies=True),
)
_ALONG = QUANTITIES.dimensions(varying=True)


def read_ring_quantity(text: str, ring: RingBeam, context: Context) -> Quantity:
    def place(where: str) -> Expr:
        angle = context.parse(where, ANGLE)
        if not (context.require(angle, or_zero=True) and context.require(360 - angle * ring.supports, or_zero=True)):
            raise ProblemError(f"The angle {where} is outside one bay, which is {360 / ring.supports:g}° wide.")
        return angle

    found = read_quantity(text, from_table(QUANTITIES.dimensions(), _ALONG, place), place)
    if found.of and (found.name not in EXTREMES or found.of.name not in _ALONG or found.of.at is not None):
        raise ProblemError(f"'{text}' is for loads that move, and a ring beam's load does not.")
    if found.name in _ALONG and found.at is None:
        raise ProblemError(f"'{text}' needs an angle from a support.", f"Write {found.name}@10, or max({found.name}).")
    return replace(found, dimension=ANGLE) if found.name.startswith("arg") else found
