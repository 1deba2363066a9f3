"""Views of a page of working. Each writes to the same steps and values as the page that it is made from."""

from collections.abc import Iterable
from dataclasses import replace

from tutor.algebra.exact import tidy
from tutor.model.quantities import Quantity
from tutor.model.units import Dimension, Units
from tutor.notation.markup import Markup, Name, Row, Script, row
from tutor.working.naming import Sense
from tutor.working.recorder import Working
from tutor.working.records import Block, Definition
from tutor.working.terms import Number, Term, Value


class Primed(Working):
    """Every named value gets a prime, as H′. It is for a second state of the same structure."""

    def __init__(self, work: Working, prime: str = "′") -> None:
        vars(self).update(vars(work))
        self.prime = prime

    def _define(
        self, name: str | Quantity, formula: Term, dimension: Dimension, label: str | Markup, sense: Sense | None = None
    ) -> Value:
        value = super()._define(name, formula, dimension, label, sense)
        self.values[value.name] = replace(value, label=self._primed(value.label))
        return self.values[value.name]

    def _primed(self, label: Markup) -> Markup:
        if isinstance(label, Row):
            return row(*label.items[:-1], self._primed(label.items[-1]))
        if isinstance(label, Script):
            return replace(label, base=self._primed(label.base))
        return Name(label.text + self.prime) if isinstance(label, Name) else row(label, Name(self.prime))


class InUnits(Working):
    """Lines are worked and printed in other units. The stored values, and so the answers, stay in the problem's."""

    def __init__(self, work: Working, units: Units) -> None:
        vars(self).update(vars(work))
        self._stored_in = work.units
        self.units = units

    def _converted(self, stored: Value) -> Value:
        ratio = self._stored_in.size(stored.dimension) / self.units.size(stored.dimension)
        return replace(stored, amount=tidy(stored.value * ratio))

    def __getitem__(self, name: str | Quantity) -> Value:
        return self._converted(super().__getitem__(name))

    def get(self, name: str | Quantity) -> Value | None:
        stored = super().get(name)
        return self._converted(stored) if stored else None

    def _define(
        self, name: str | Quantity, formula: Term, dimension: Dimension, label: str | Markup, sense: Sense | None = None
    ) -> Value:
        dimension = name.dimension if isinstance(name, Quantity) else dimension
        ratio = self.units.size(dimension) / self._stored_in.size(dimension)
        stored = Number(tidy(formula.value * ratio), formula.inputs)
        return self._converted(super()._define(name, stored, dimension, label, sense))

    def add(self, block: Block, uses: Iterable[str] = ()) -> None:
        super().add(replace(block, units=self.units) if isinstance(block, Definition) else block, uses)
