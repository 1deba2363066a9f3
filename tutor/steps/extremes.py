"""Choosing the greatest or least value of a quantity, and recording it with its place.

An extreme lies at an end, at a jump or at a turning point. Each method finds those candidates in its own way.
"""

from collections.abc import Sequence

from sympy import Expr

from tutor.algebra.exact import tidy
from tutor.model.quantities import Quantity
from tutor.model.structure import Member, Structure
from tutor.model.units import LENGTH, Dimension
from tutor.working.naming import label_of
from tutor.working.prose import Prose
from tutor.working.recorder import Working
from tutor.working.terms import Number, Term, Value


def extremes_of(inner: Quantity, kind: str, place: Dimension = LENGTH) -> tuple[Quantity, Quantity]:
    """The "max" or "min" of a quantity, and its place."""
    return Quantity(kind, inner.dimension, of=inner), Quantity(f"arg{kind}", place, of=inner)


class Extreme:
    """`asked` is such as max(BM) or argmax(BM). Either way, both the value and its place are recorded."""

    def __init__(self, work: Working, asked: Quantity, place: Dimension = LENGTH) -> None:
        assert asked.of is not None
        self.work = work
        self.of = asked.of
        self.kind = asked.name.removeprefix("arg")
        self.is_greatest = self.kind == "max"
        self.quantity, self.place = extremes_of(self.of, self.kind, place)

    def members(self, structure: Structure) -> Sequence[Member]:
        """The one that the question names, or else all."""
        return [structure.member(self.of.end)] if self.of.end else structure.members

    def is_backward(self, structure: Structure) -> bool:
        """Whether the question measures from a member's second joint, as max(BM_BA) does on AB."""
        return self.of.end is not None and self.of.end != structure.member(self.of.end).ends[0]

    def choose(self, values: Sequence[Expr]) -> int:
        """The index of the extreme value. Of equal ones, the first."""
        return self.work.ordering.greatest([value if self.is_greatest else -value for value in values])

    def record(self, formula: Term, reason: str | Prose = "", label: str = "", symbols: bool = True) -> Value:
        return self.work.let(self.quantity, formula, reason=reason, label=label, symbols=symbols)

    def record_place(self, distance: Term, note: str = "") -> None:
        """Its line is written only if the place is asked for."""
        self.work.let(self.place, distance, note=note, when_used=True)

    def record_at(self, place: Expr, formula: Term, reason: str | Prose) -> None:
        """For a reason that says where the extreme is, so that the place needs no line of its own."""
        value = self.record(formula, reason)
        self.work.keep(self.place, Number(place, value.inputs))

    def record_along_beam(self, beam: Structure, candidates: Sequence[tuple[Expr, Term]]) -> None:
        """Tabulate the candidates, and choose. Each is an x and the value there, from left to right."""
        rows = dict.fromkeys((place, value.value) for place, value in candidates)
        self.work.table(["$x$", label_of(self.of)], rows)
        if self.is_backward(beam):
            candidates = candidates[::-1]
        place, formula = candidates[self.choose([value.value for _, value in candidates])]
        value = self.record(formula, symbols=False)
        if self.of.end:
            origin = beam.places[self.of.end.near].x
            place = origin - place if self.is_backward(beam) else place - origin
        self.record_place(Number(tidy(place), value.inputs))
