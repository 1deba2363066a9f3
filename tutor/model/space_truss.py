"""Pin-jointed trusses in three dimensions: x to the right, y up, z towards the reader."""

from functools import cached_property

from sympy import Expr

from tutor.algebra.exact import ONE, ZERO, tidy, total
from tutor.algebra.ordering import Ordering
from tutor.model.loads import LackOfFit, Temperature
from tutor.model.quantities import Quantity
from tutor.model.structure import End
from tutor.model.units import FORCE
from tutor.readonly import readonly

Triple = tuple[Expr, ...]
AXES: tuple[Triple, ...] = ((ONE, ZERO, ZERO), (ZERO, ONE, ZERO), (ZERO, ZERO, ONE))
REACTIONS = ("H", "V", "Rz")  # Along x, y and z.
MOVEMENTS = ("dh", "dv", "dz")  # As in a plane truss, dv is positive downward.


@readonly
class Bar:
    end: End
    length: Expr
    AE: Expr | None  # None if inextensible.
    alpha: Expr | None = None


@readonly
class AtJoint:
    """A force on a joint, or the movement of a support."""

    joint: str
    components: Triple


@readonly
class SpaceTruss:
    joints: tuple[tuple[str, Triple], ...]
    bars: tuple[Bar, ...]
    supports: tuple[tuple[str, tuple[int, ...]], ...]  # Each joint with the axes along which it is held.
    forces: tuple[AtJoint, ...] = ()
    settlements: tuple[AtJoint, ...] = ()
    heat: tuple[Temperature, ...] = ()
    misfits: tuple[LackOfFit, ...] = ()
    ordering: Ordering = Ordering()

    @cached_property
    def places(self) -> dict[str, Triple]:
        return dict(self.joints)

    @cached_property
    def holds(self) -> dict[str, tuple[int, ...]]:
        return dict(self.supports)

    @property
    def loads(self) -> tuple[AtJoint | Temperature | LackOfFit, ...]:
        return *self.forces, *self.settlements, *self.heat, *self.misfits

    def chord(self, end: End) -> Triple:
        return tuple(tidy(far - near) for near, far in zip(self.places[end.near], self.places[end.far], strict=True))

    def free_stretch(self, bar: Bar) -> Expr:
        """How much longer than its place the bar would be, if nothing held it."""
        heat = [bar.alpha * load.mean * bar.length for load in self.heat if load.member == str(bar.end)]
        return total([*heat, *(load.size for load in self.misfits if load.member == str(bar.end))])


def reaction_of(joint: str, axis: int) -> Quantity:
    return Quantity(REACTIONS[axis], FORCE, joint=joint)
