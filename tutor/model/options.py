"""The keys of a problem that only some methods use."""

from sympy import Expr

from tutor.algebra.exact import ZERO
from tutor.model.coordinates import Coordinate
from tutor.model.masses import LumpedMass
from tutor.model.moving import Moving
from tutor.model.quantities import Quantity
from tutor.readonly import readonly


@readonly
class SafetyFactor:
    value: Expr  # The yield stress over the allowable stress.
    increase: Expr = ZERO  # The share by which the allowable stress is raised, as it is for wind.


@readonly
class Options:
    """Each is empty, or None, if the file leaves it out."""

    redundants: tuple[Quantity, ...] = ()
    coordinates: tuple[Coordinate, ...] = ()
    layout: str | None = None  # "coordinates" or "transformation".
    trial: tuple[Expr, ...] = ()
    shape_factor: Expr | None = None
    safety_factor: SafetyFactor | None = None
    load_factor: Expr | None = None
    deck: tuple[str, ...] = ()  # The joints of a truss or a frame that carry the roadway.
    moving: Moving | None = None
    masses: tuple[LumpedMass, ...] = ()
