"""The coordinates of the matrix methods: numbered movements, each with the force that goes with it."""

from tutor.model.structure import End
from tutor.readonly import readonly

MATRIX_NAMES = ("K", "flexibility")
CONSTANT_NAMES = ("stiffness", "COF")


@readonly
class Coordinate:
    movement: str  # dv, dh or theta; or the shear or axial slip at a release.
    place: str | End  # A member end, where that moves apart from its joint.
    sign: int = 1  # −1 if it is positive up, to the left or anticlockwise.

    @property
    def joint(self) -> str:
        return self.place.near if isinstance(self.place, End) else self.place


def entry_subscript(row: int, column: int) -> str:
    """For an entry of a matrix, counting from one."""
    return f"{row}{column}" if max(row, column) < 10 else f"{row},{column}"
