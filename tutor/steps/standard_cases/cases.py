"""Deriving the standard results: each case is solved once, in symbols, by the reference solver.

A span runs from A to B. A load stands `a` from A and `b` from B; one that reaches neither end covers a length `c`.
"""

from dataclasses import dataclass
from enum import Enum
from functools import cache

from sympy import Expr, Poly, factor_list, roots

from tutor.algebra.curves import Curve
from tutor.algebra.exact import HALF, ONE, ZERO, X, symbol, tidy
from tutor.mechanics.response import Response
from tutor.mechanics.solver import analyse
from tutor.model.geometry import RIGHT, UP, Vector
from tutor.model.loads import Couple, JointCouple, JointForce, Load, PointLoad, Settlement, SpreadLoad, SupportRotation
from tutor.model.structure import Joint, Member, Structure, Support

L, a, b, c, EI, AE, SIZE = map(symbol, ("L", "a", "b", "c", "EI", "AE", "W"))


class Ends(Enum):
    """How the span is held at A and at B."""

    CANTILEVER = ("fixed", "free")
    SIMPLE = ("pin", "roller")
    PROPPED = ("fixed", "roller")
    FIXED = ("fixed", "fixed")
    GUIDED = ("fixed", "guided")  # B may move across the span, but cannot rotate.

    def supports(self, first: str, last: str) -> tuple[Support, ...]:
        """At the joints of these names."""
        return tuple(
            Support(joint, kind, _HOLDS[kind], holds_rotation=kind in ("fixed", "guided"))
            for joint, kind in zip((first, last), self.value, strict=True)
            if kind != "free"
        )


CANTILEVER, SIMPLE, PROPPED, FIXED, GUIDED = Ends
_HOLDS = {"fixed": (RIGHT, UP), "pin": (RIGHT, UP), "roller": (UP,), "guided": (RIGHT,)}


@dataclass(frozen=True)
class Case:
    """One line of the table."""

    ends: Ends
    load: str  # point, couple, udl, rising, falling, sinking or turning.
    places: tuple[Expr, ...]  # Where the load acts, or starts and stops: 0, L/2, L, a or a + c.


@cache
def formula(case: Case, name: str, at: Expr, piece: int = 0) -> Expr:
    """In L, a, c and x. `name` is V or M at an end; or dv, theta, BM or SF, in that piece between the load's places."""
    response = _solved(case)
    joint = "A" if at == 0 else "B"
    if name == "V":
        value = response.reaction(joint).y if joint in response.structure.support_at else ZERO
    elif name == "M":
        value = response.reaction_moment(joint)
    else:
        value = _curve(case, name).pieces[piece].function(_in_parts(case, at))
    return _in_whole(case, value)


@cache
def peak(case: Case) -> tuple[Expr, Expr]:
    """Where the deflection is largest, and its value. A point load at `a` is taken to be nearer to B."""
    curve = _curve(case, "dv")
    if a not in case.places:
        spot = max(curve.candidates(), key=lambda spot: abs(curve.ordering.sample(spot.value)))
        return spot.x, spot.value
    slope = formula(case, "theta", X)
    (level,) = (factor for factor, _ in factor_list(slope.as_numer_denom()[0])[1] if factor.has(X) and factor != X)
    place = max(roots(Poly(level, X)), key=lambda root: root.subs({L: 4, a: 3}))
    return place, formula(case, "dv", X).subs(X, place)


@cache
def bar_stiffness() -> Expr:
    bar = Member(Joint("A", Vector(ZERO, ZERO)), Joint("B", Vector(L, ZERO)), None, AE, is_bar=True, length=L)
    supports = (Support("A", "pin", (RIGHT, UP)), Support("B", "roller", (UP,)))
    pulled = Structure("truss", (bar.start, bar.end), (bar,), supports, (JointForce("B", ONE, RIGHT),))
    return tidy(1 / analyse(pulled).movement("B").x)


def _parts(case: Case) -> Expr:
    """The span as a sum of lengths, so that the solver need not be told that a < L."""
    if a + c in case.places:
        return a + c + b
    return a + b if a in case.places else L


def _in_parts(case: Case, value: Expr) -> Expr:
    return tidy(value.xreplace({L: _parts(case)}))


def _in_whole(case: Case, value: Expr) -> Expr:
    return value.xreplace({b: L - (_parts(case) - b)})


@cache
def _curve(case: Case, name: str) -> Curve:
    response = _solved(case)
    return response.curve(name, response.structure.members[0])


@cache
def _solved(case: Case) -> Response:
    length = _parts(case)
    member = Member(Joint("A", Vector(ZERO, ZERO)), Joint("B", Vector(length, ZERO)), EI, None, length=length)
    supports = case.ends.supports("A", "B")
    return analyse(Structure("beam", (member.start, member.end), (member,), supports, (_load(case),)))


def _load(case: Case) -> Load:
    places = [_in_parts(case, place) for place in case.places]
    joint = {ZERO: "A", L: "B"}.get(case.places[0], "")
    match case.load:
        case "point":
            return JointForce(joint, SIZE) if joint else PointLoad("AB", places[0], SIZE)
        case "couple":
            return JointCouple(joint, SIZE) if joint else Couple("AB", places[0], SIZE)
        case "sinking":
            return Settlement(joint, SIZE)
        case "turning":
            return SupportRotation(joint, SIZE)
    first, last = {"udl": (SIZE, SIZE), "rising": (ZERO, SIZE), "falling": (SIZE, ZERO)}[case.load]
    return SpreadLoad("AB", places[0], places[1], first, last)


NAMED_PLACES = {ZERO: ZERO, HALF: L / 2, ONE: L}  # By their share of the span.
