"""A free body: all that acts on some piece of a plane structure, and its equations of equilibrium.

    ΣV = 0 (upward)    ΣH = 0 (to the right)    ΣM = 0 (clockwise)

A frame, a truss or a beam says only what acts on the piece. The sums, and the words beside them, are written here.
"""

from collections.abc import Iterable, Sequence
from typing import NamedTuple, Protocol

from sympy import Expr

from tutor.algebra.exact import ZERO
from tutor.algebra.ordering import Ordering
from tutor.model.geometry import RIGHT, UP, Vector
from tutor.readonly import readonly, readonly_by_identity
from tutor.steps.sums import positives_first, times
from tutor.working.equations import Condition
from tutor.working.prose import prose
from tutor.working.terms import NOTHING, Negative, Term, add_up, distance

BOTH_AXES = (UP, RIGHT)
_RESOLVING = {UP: "$ΣV = 0$", RIGHT: "$ΣH = 0$"}


class Action(Protocol):
    """A force or a couple, which gives its own term of each equation."""

    def resolved(self, direction: Vector) -> Term: ...

    def moment_about(self, centre: Vector) -> Term: ...


@readonly
class Resultant:
    """A force at a place, along the unit vector `axis`."""

    force: Term
    axis: Vector
    place: Vector
    spread: tuple[Vector, ...] = ()  # The two ends of a distributed load.
    ordering: Ordering = Ordering()  # To tell L − a from a − L.
    cosines: tuple[Term, Term] | None = None  # Of a sloping axis, as they are written: cos θ and sin θ.

    def resolved(self, direction: Vector) -> Term:
        share = self.axis.dot(direction)
        if self.cosines is None or share == 0 or (direction.x != 0 and direction.y != 0):
            return times(self.force, share)
        cosine, sine = self.cosines
        return self.force * (times(cosine, direction.x) if direction.y == 0 else times(sine, direction.y))

    def moment_about(self, centre: Vector) -> Term:
        arm = self.place - centre
        if self.cosines is None or arm.turning(self.axis) == 0:
            return self.force * lever_arm(arm.turning(self.axis), self.ordering)
        shares = zip(self.cosines, (RIGHT, UP), strict=True)
        return times_sum(self.force, [share * lever_arm(arm.turning(axis), self.ordering) for share, axis in shares])


def times_sum(force: Term, levers: Sequence[Term]) -> Term:
    """With any common minus sign outside the bracket."""
    if all(isinstance(lever, Negative) or lever is NOTHING for lever in levers):
        return -force * add_up(-lever for lever in levers)
    return force * positives_first(add_up(levers))


def lever_arm(arm: Expr, ordering: Ordering) -> Term:
    """A positive length, with the sign of its moment outside it: −(a + b), and not (−a − b)."""
    is_a_sum = arm.is_Add and all(symbol.is_positive for symbol in arm.free_symbols)
    if is_a_sum and ordering.known_sign(arm) == -1:
        return -distance(-arm)
    return distance(arm)


@readonly
class ActingCouple:
    size: Term

    def resolved(self, direction: Vector) -> Term:
        return NOTHING

    def moment_about(self, centre: Vector) -> Term:
        return self.size


class Hold(NamedTuple):
    """Where an unknown force acts on a body, and along what line. A couple has no line."""

    joint: str
    line: Vector | None


@readonly_by_identity
class FreeBody:
    actions: Sequence[Action]  # In the order that their terms are written.
    name: str = ""  # Such as "Joint B". A whole structure needs none.
    holds: Sequence[Hold] = ()  # Wanted only for finding reactions.
    effort: int = 0  # How much there is to write, beside the other side of the same cut.

    def force(self, direction: Vector) -> Term:
        return add_up(action.resolved(direction) for action in self.actions)

    def moment(self, centre: Vector) -> Term:
        return add_up(action.moment_about(centre) for action in self.actions)

    def resolving(self, direction: Vector, why: str = "") -> Condition:
        """`why` is needed unless the direction is up or to the right."""
        return Condition(self.force(direction), reason=self._named(why or _RESOLVING[direction]))

    def taking_moments(self, centre: Vector, joint: str | None, why_there: str = "") -> Condition:
        """`joint` is the one at the centre, if there is one."""
        if joint:
            return Condition(self.moment(centre), reason=self._named(f"$ΣM_{{{joint}}} = 0$"))
        words = self._named("$ΣM = 0$ about ({}, {})" + why_there)
        return Condition(self.moment(centre), reason=prose(words, centre.x, centre.y))

    def _named(self, reason: str) -> str:
        return f"{self.name}, {reason}" if self.name else reason


def simpler_first(sides: Iterable[FreeBody]) -> list[FreeBody]:
    """A person takes the side of a cut that has less on it. Equal sides keep their order."""
    return sorted(sides, key=lambda side: side.effort)


def on_axis(x: Expr) -> Vector:
    """The point at x along a beam."""
    return Vector(x, ZERO)
