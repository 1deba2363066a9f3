"""A ring beam, and its quantities. A place on it is an angle in degrees from a support."""

from dataclasses import replace

from sympy import Expr

from tutor.errors import ProblemError
from tutor.model.quantities import EXTREMES, Quantity
from tutor.model.ring_beam import RingBeam
from tutor.model.units import ANGLE, FORCE, INTENSITY, LENGTH, MOMENT
from tutor.reading.context import Context
from tutor.reading.nodes import Fields
from tutor.reading.quantities import from_table, read_quantity
from tutor.reading.single_spans import read_count

KEYS = ("radius", "supports", "udl")
_MOST_SUPPORTS = 360
_WHOLE = {"M_support": MOMENT, "M_midspan": MOMENT, "V_support": FORCE}
_ALONG = {"BM": MOMENT, "torsion": MOMENT, "SF": FORCE}


def read(kind: str, fields: Fields, context: Context) -> RingBeam:
    return RingBeam(
        context.positive(fields.need("radius", "radius: 4"), LENGTH),
        read_count(fields.need("supports", "supports: 6"), 3, _MOST_SUPPORTS),
        context.positive(fields.need("udl", "udl: 50"), INTENSITY),
    )


def quantity(text: str, ring: RingBeam, context: Context) -> Quantity:
    def place(where: str) -> Expr:
        angle = context.parse(where, ANGLE)
        if not (context.require(angle, or_zero=True) and context.require(360 - angle * ring.supports, or_zero=True)):
            raise ProblemError(f"The angle {where} is outside one bay, which is {360 / ring.supports:g}° wide.")
        return angle

    found = read_quantity(text, from_table(_WHOLE, _ALONG, place), place)
    if found.of and (found.name not in EXTREMES or found.of.name not in _ALONG or found.of.at is not None):
        raise ProblemError(f"'{text}' is for loads that move, and a ring beam's load does not.")
    if found.name in _ALONG and found.at is None:
        raise ProblemError(f"'{text}' needs an angle from a support.", f"Write {found.name}@10, or max({found.name}).")
    return replace(found, dimension=ANGLE) if found.name.startswith("arg") else found
