"""What acts on a structure. Places on a member are distances from its first joint."""

from sympy import Expr

from tutor.algebra.exact import tidy
from tutor.model.geometry import DOWN, Vector
from tutor.readonly import readonly


@readonly
class JointForce:
    joint: str
    size: Expr
    direction: Vector = DOWN

    @property
    def force(self) -> Vector:
        return self.direction * self.size


@readonly
class JointCouple:
    joint: str
    size: Expr  # Clockwise.


@readonly
class PointLoad:
    member: str
    at: Expr
    size: Expr
    direction: Vector = DOWN


@readonly
class SpreadLoad:
    """Varies in a straight line from `first` at `start` to `last` at `end`."""

    member: str
    start: Expr
    end: Expr
    first: Expr
    last: Expr
    direction: Vector = DOWN
    per_horizontal: bool = False


@readonly
class Couple:
    member: str
    at: Expr
    size: Expr  # Clockwise.


@readonly
class SpreadCouple:
    """A uniformly distributed couple, on a beam."""

    member: str
    start: Expr
    end: Expr
    size: Expr  # Clockwise, per unit length.


@readonly
class Settlement:
    joint: str
    size: Expr
    direction: Vector = DOWN


@readonly
class SupportRotation:
    joint: str
    size: Expr  # Clockwise, in radians.


@readonly
class Temperature:
    """The rise at each face, seen with the member's first joint on the left."""

    member: str
    top: Expr
    bottom: Expr

    @property
    def mean(self) -> Expr:
        return tidy((self.top + self.bottom) / 2)

    @property
    def difference(self) -> Expr:
        """Positive where it makes the member sag."""
        return tidy(self.bottom - self.top)


@readonly
class LackOfFit:
    member: str
    size: Expr  # Positive if made too long.


SpanLoad = PointLoad | SpreadLoad | Couple
MemberLoad = SpanLoad | SpreadCouple | Temperature | LackOfFit
Load = JointForce | JointCouple | Settlement | SupportRotation | MemberLoad
