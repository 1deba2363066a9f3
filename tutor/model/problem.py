"""A whole question: what is given, and what is asked."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, fields, is_dataclass, replace
from functools import cached_property
from typing import Any, Generic, TypeVar

from sympy import Expr, Symbol

from tutor.algebra.exact import substitute
from tutor.algebra.ordering import Ordering
from tutor.model.options import Options
from tutor.model.quantities import Given, Quantity
from tutor.model.units import Dimension, Units
from tutor.readonly import readonly

Subject = TypeVar("Subject")


@readonly
class Conversion:
    """A value typed in other units than the problem's."""

    name: str
    typed: Expr
    unit: str
    value: Expr
    dimension: Dimension


@dataclass(frozen=True)
class Problem(Generic[Subject]):
    kind: str
    subject: Subject  # The structure, section or whatever else the kind describes.
    find: tuple[Quantity, ...] = ()
    method: str | None = None
    title: str = ""
    statement: str = ""
    units: Units = Units()
    ordering: Ordering = Ordering()
    conversions: tuple[Conversion, ...] = ()
    such_that: tuple[tuple[Quantity, Quantity | Expr], ...] = ()
    options: Options = Options()
    dimensions: tuple[tuple[str, Dimension], ...] = ()  # Of the symbols, by name.
    origin: object = field(default=None, compare=False)  # The bank entry that it came from, if any.
    lets: tuple[tuple[str, Expr], ...] = field(default=(), compare=False)  # The values that `let` gave to symbols.
    keys: tuple[str, ...] = field(default=(), compare=False)  # Those at the top of its file.
    shared_keys: tuple[str, ...] = field(default=(), compare=False)  # With other cases, which may use them.
    is_generated: bool = field(default=False, compare=False)  # Nobody typed it, so its spare keys need no remark.
    remarks: tuple[str, ...] = field(default=(), compare=False)  # Where a reading had to be chosen.
    givens: tuple[Given, ...] = field(default=(), compare=False)  # The values that an expression may name.
    symbol_words: tuple[tuple[str, str], ...] = field(default=(), compare=False)  # What an unknown is, by its name.
    conversions_in_conditions: tuple[Conversion, ...] = field(default=(), compare=False)
    signed: tuple[str, ...] = ()  # The unknowns that may come out zero or negative.
    diagrams: tuple[str, ...] = ()  # Those that `find` asks to be drawn: BM or SF.
    # The words for several quantities in `find`, such as "the reactions", by the text of each quantity.
    group_words: tuple[tuple[str, str], ...] = field(default=(), compare=False)
    unboxed: tuple[Quantity, ...] = ()  # In `find` as part of a group, but not worth a place on the page.

    @cached_property
    def symbols(self) -> set[Symbol]:
        """Without x, or the stand-ins of a formula: only the problem's own symbols are known to be positive."""
        values = values_in((self.subject, self.options, self.such_that))
        return {each for value in values if not value.is_Rational for each in value.free_symbols if each.is_positive}

    @property
    def has_own_symbols(self) -> bool:
        """Any besides those that stand for a rigidity or a strength which the file leaves out."""
        return any(each.name not in ("EI", "AE", "Mp", "fy") for each in self.symbols)

    def with_symbols(self, values: Mapping[Symbol, Expr]) -> "Problem[Any]":
        """With these values in place of their symbols."""
        known: Problem[Any] = with_values(self, lambda value: substitute(value, values))
        return known.knowing(Ordering(tuple(fact for fact in known.ordering.facts if not fact.is_number)))

    def knowing(self, ordering: Ordering) -> "Problem[Any]":
        """With this knowledge of how its symbols compare. The subject gets it too, if it keeps any."""
        subject: Any = self.subject
        if hasattr(subject, "ordering"):
            subject = replace(subject, ordering=ordering)
        return replace(self, subject=subject, ordering=ordering)

    @property
    def asked(self) -> set[str]:
        """The names of the quantities in `find`."""
        return {quantity.name for quantity in self.find}

    @property
    def in_conditions(self) -> tuple[Quantity, ...]:
        return tuple(side for condition in self.such_that for side in condition if isinstance(side, Quantity))


def values_in(data: object) -> Iterator[Expr]:
    """Every expression inside frozen data."""
    if isinstance(data, Expr):
        yield data
    elif isinstance(data, tuple):
        for item in data:
            yield from values_in(item)
    elif is_dataclass(data):
        for each in fields(data):
            if (value := getattr(data, each.name)) is not None and not isinstance(value, str):
                yield from values_in(value)


def with_values(data: Any, change: Callable[[Expr], Expr]) -> Any:
    """A copy of frozen data with every expression changed."""
    if isinstance(data, Expr):
        return change(data)
    if type(data) is tuple:
        return tuple(with_values(item, change) for item in data)
    if is_dataclass(data) and not isinstance(data, type):
        return replace(
            data, **{each.name: with_values(getattr(data, each.name), change) for each in fields(data) if each.compare}
        )
    return data
