"""The sentences that arches, cables and suspension bridges share."""

from collections.abc import Callable

from sympy import Expr

from tutor.algebra.exact import tidy
from tutor.model.loads import Couple, PointLoad, SpanLoad
from tutor.model.single_span import SingleSpan
from tutor.model.units import EXPANSION, FORCE, INTENSITY, LENGTH, MOMENT, TEMPERATURE
from tutor.working.prose import Prose, series

Say = Callable[..., Prose]


def unsigned(value: Expr, positive: str, negative: str) -> tuple[Expr, str]:
    """Its size, and the word for its sign."""
    return (tidy(-value), negative) if not value.is_Add and value.could_extract_minus_sign() else (value, positive)


def levels(subject: SingleSpan, say: Say) -> list[Prose]:
    if subject.is_level:
        return [say("A and B are at the same level.")]
    size, way = unsigned(subject.level_B, "above", "below")
    return [say(f"B is {{}} {way} A.", (size, LENGTH))]


def loads(subject: SingleSpan, say: Say, carrier: str = "It") -> list[Prose]:
    described = [_load(load, subject.span, say) for load in subject.loads]
    return [say(f"{carrier} carries {{}}.", series(described))] if described else []


def _load(load: SpanLoad, span: Expr, say: Say) -> Prose:
    if isinstance(load, PointLoad):
        size, way = unsigned(load.size, "", " upward")
        return say(f"{{}}{way} at {{}} from A", (size, FORCE), (load.at, LENGTH))
    if isinstance(load, Couple):
        size, way = unsigned(load.size, "a clockwise", "an anticlockwise")
        return say(f"{way} couple of {{}} at {{}} from A", (size, MOMENT), (load.at, LENGTH))
    whole = (load.start, load.end) == (0, span)
    where = (
        say("over the whole span") if whole else say("from $x$ = {} to {}", (load.start, LENGTH), (load.end, LENGTH))
    )
    if load.first == load.last:
        return say("a uniform load of {} {}", (load.first, INTENSITY), where)
    return say("a load that varies from {} to {} {}", (load.first, INTENSITY), (load.last, INTENSITY), where)


def warming(temperature: Expr, alpha: Expr, say: Say) -> list[Prose]:
    if temperature == 0:
        return []
    size, way = unsigned(temperature, "rises", "falls")
    expansion = say(", and $α$ = {}", (alpha, EXPANSION)) if str(alpha) != "alpha" else Prose()
    return [say(f"Its temperature {way} by {{}}{{}}.", (size, TEMPERATURE), expansion)]
