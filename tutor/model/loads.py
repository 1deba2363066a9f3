"""What acts on a structure. Places on a member are distances from its first joint."""

from dataclasses import dataclass

from sympy import Expr

from tutor.algebra.exact import tidy
from tutor.model.geometry import DOWN, Vector


@dataclass(frozen=True)
class JointForce:
    joint: str
    size: Expr
    direction: Vector = DOWN

    @property
    def force(self) -> Vector:
        return self.direction * self.size


@dataclass(frozen=True)
class JointCouple:
    joint: str
    size: Expr  # Clockwise.


@dataclass(frozen=True)
class PointLoad:
    member: str
    at: Expr
    size: Expr
    direction: Vector = DOWN


@dataclass(frozen=True)
class SpreadLoad:
    """Varies in a straight line from `first` at `start` to `last` at `end`."""

    member: str
    start: Expr
    end: Expr
    first: Expr
    last: Expr
    direction: Vector = DOWN
    per_horizontal: bool = False


@dataclass(frozen=True)
class Couple:
    member: str
    at: Expr
    size: Expr  # Clockwise.


@dataclass(frozen=True)
class SpreadCouple:
    """A uniformly distributed couple, on a beam."""

    member: str
    start: Expr
    end: Expr
    size: Expr  # Clockwise, per unit length.


@dataclass(frozen=True)
class Settlement:
    joint: str
    size: Expr
    direction: Vector = DOWN


@dataclass(frozen=True)
class SupportRotation:
    joint: str
    size: Expr  # Clockwise, in radians.


@dataclass(frozen=True)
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


@dataclass(frozen=True)
class LackOfFit:
    member: str
    size: Expr  # Positive if made too long.


SpanLoad = PointLoad | SpreadLoad | Couple
MemberLoad = SpanLoad | SpreadCouple | Temperature | LackOfFit
Load = JointForce | JointCouple | Settlement | SupportRotation | MemberLoad
