"""The components of a sloping force, written with its angle: 20 sin 60°, and not 20 × √3/2."""

from math import atan2, degrees

from sympy import Expr, Integer, Rational

from tutor.algebra.exact import tidy
from tutor.model.geometry import Vector
from tutor.working.terms import Call, Number, Term, Value, term
from tutor.working.writing import Stage, write


def round_angle(line: Vector) -> Expr | None:
    """Its acute angle with the horizontal, if that is a whole number of degrees, or a half."""
    if not (line.x and line.y) or not (slope := tidy(line.y / line.x)).is_number:
        return None
    angle = degrees(atan2(abs(float(slope)), 1))
    if abs(2 * angle - round(2 * angle)) > 1e-9 or not 0 < round(2 * angle) < 180:
        return None
    return Rational(round(2 * angle), 2)


def ratio_of(function: str, angle: Expr, value: Expr, sources: tuple[str, ...] = ()) -> Term:
    """The sine, cosine or tangent of an angle in degrees. It is exact only for a multiple of 15°."""
    call = Call(function, (Number(angle, sources) if sources else term(angle),), degrees=True)
    if isinstance(angle / 15, Integer) and call.value == value:
        return call
    return Value(write(call, Stage.SYMBOLS), value, sources=sources)


def component(force: Term, direction: Vector, axis: Vector) -> Term:
    """Of a force along a unit vector. The axis is horizontal or vertical."""
    share = direction.dot(axis)
    if share in (1, -1):
        return force if share == 1 else -force
    if (angle := round_angle(direction)) is None or not share.is_number:
        return force * share
    part = force * ratio_of("cos" if axis.y == 0 else "sin", angle, tidy(abs(share)))
    return part if share > 0 else -part
