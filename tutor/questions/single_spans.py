"""The sentences that arches, cables and suspension bridges share."""

from collections.abc import Callable, Mapping
from math import asin, degrees

from sympy import Expr, Rational

from tutor.algebra.exact import tidy
from tutor.model.geometry import DOWN, Vector
from tutor.model.loads import Couple, PointLoad, SpanLoad
from tutor.model.single_span import SingleSpan
from tutor.model.units import ANGLE, EXPANSION, FORCE, INTENSITY, LENGTH, MOMENT, TEMPERATURE
from tutor.working.prose import Prose, series

Say = Callable[..., Prose]


def unsigned(value: Expr, positive: str, negative: str) -> tuple[Expr, str]:
    """Its size, and the word for its sign."""
    return (tidy(-value), negative) if not value.is_Add and value.could_extract_minus_sign() else (value, positive)


def levels(subject: SingleSpan, say: Say) -> list[Prose]:
    if subject.is_level:
        return []
    size, way = unsigned(subject.level_B, "above", "below")
    return [say(f"Support B is {{}} {way} A.", (size, LENGTH))]


def loads(subject: SingleSpan, say: Say, carrier: str = "It") -> list[Prose]:
    points = [load for load in subject.loads if isinstance(load, PointLoad) and _acts_down(load)]
    if len(points) < 2:
        points = []
    described = [_load(load, subject.span, say) for load in subject.loads if load not in points]
    if points:
        sizes = series([say("{}", (load.size, FORCE)) for load in points])
        places = series([say("{}", (load.at, LENGTH)) for load in points])
        described.append(say("loads of {} at {} from A", sizes, places))
    return [say(f"{carrier} carries {{}}.", series(described))] if described else []


def _acts_down(load: PointLoad) -> bool:
    return load.direction == DOWN and not load.size.is_negative


def slope_of(direction: Vector) -> Expr:
    """Its acute angle to the horizontal, in degrees."""
    return Rational(f"{degrees(asin(abs(float(direction.y)))):.8f}")


def _side_load(load: PointLoad, say: Say) -> Prose:
    direction = -load.direction if load.size.is_negative else load.direction
    size, place = (abs(load.size), FORCE), (load.at, LENGTH)
    way = "right" if direction.x > 0 else "left"
    if direction.y == 0:
        return say(f"a horizontal load of {{}} to the {way} at {{}} from A", size, place)
    slope = "up" if direction.y > 0 else "down"
    text = f"a load of {{}} at {{}} from A, acting {slope} to the {way} at {{}} to the horizontal"
    return say(text, size, place, (slope_of(direction), ANGLE))


def _load(load: SpanLoad, span: Expr, say: Say) -> Prose:
    if isinstance(load, PointLoad) and load.direction != DOWN:
        return _side_load(load, say)
    if isinstance(load, PointLoad):
        size, way = unsigned(load.size, "", " upward")
        if 2 * load.at == span:
            return say(f"a load of {{}}{way} at midspan", (size, FORCE))
        return say(f"a load of {{}}{way} at {{}} from A", (size, FORCE), (load.at, LENGTH))
    if isinstance(load, Couple):
        size, way = unsigned(load.size, "a clockwise", "an anticlockwise")
        return say(f"{way} couple of {{}} at {{}} from A", (size, MOMENT), (load.at, LENGTH))
    where = _extent(load.start, load.end, span, say)
    if load.first == load.last:
        return say("a UDL of {} {}", (load.first, INTENSITY), where)
    return say("a load that varies from {} to {} {}", (load.first, INTENSITY), (load.last, INTENSITY), where)


def _extent(start: Expr, end: Expr, span: Expr, say: Say) -> Prose:
    known = {(0, span): "the whole span", (0, span / 2): "the left half", (span / 2, span): "the right half"}
    if (start, end) in known:
        return say(f"over {known[start, end]}")
    if start == 0:
        return say("over a length of {} from A", (end, LENGTH))
    if end == span:
        return say("over a length of {} from B", (tidy(end - start), LENGTH))
    return say("between {} and {} from A", (start, LENGTH), (end, LENGTH))


def sections(letters: Mapping[Expr, str], say: Say) -> list[Prose]:
    described = [say(f"{letter} is {{}}", (place, LENGTH)) for place, letter in letters.items()]
    return [say("Point {} from A, measured horizontally.", series(described))] if described else []


def warming(temperature: Expr, alpha: Expr, say: Say) -> list[Prose]:
    if temperature == 0:
        return []
    size, way = unsigned(temperature, "rises", "falls")
    expansion = say(", and $α$ = {}", (alpha, EXPANSION)) if str(alpha) != "alpha" else Prose()
    return [say(f"Its temperature {way} by {{}}{{}}.", (size, TEMPERATURE), expansion)]
