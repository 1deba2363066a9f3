"""One finished solution as part of another: a case of a comparison, or what follows once an unknown is found."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field, fields, is_dataclass, replace
from typing import Any

from sympy import Basic, Symbol

from tutor.algebra.curves import Curve
from tutor.model.quantities import Quantity
from tutor.model.units import Dimension, Units
from tutor.notation.markup import Digits, Markup, Name, Operator, Row, Script, Word, items_of
from tutor.notation.names import symbol_markup
from tutor.notation.unicode import to_unicode
from tutor.working.detail import Detail, Showing
from tutor.working.prose import prose
from tutor.working.records import Step, TableRow
from tutor.working.selecting import steps_at
from tutor.working.solution import WorkedSolution
from tutor.working.terms import Number, Value

_SUM_OF = Operator("Σ", spaced=False)


def settled_steps(solution: WorkedSolution) -> list[Step]:
    """Its steps, with each block marked for just the levels of detail that show it."""
    levels: dict[int, set[Detail]] = {}
    for detail in Detail:
        for step in steps_at(solution, detail):
            for block in step.blocks:
                levels.setdefault(id(block), set()).add(detail)
    steps = []
    for step in solution.steps:
        shown = [block for block in step.blocks if id(block) in levels]
        blocks = [replace(each, showing=Showing(frozenset(levels[id(each)]), uses=each.showing.uses)) for each in shown]
        steps.append(replace(step, blocks=blocks, names=list(step.names)))
    return steps


def symbol_in(label: Markup) -> Markup | None:
    """The symbol that a label defines: the θ_B of EIθ_B, or the BM of BM(x = 3). None for a word or a number."""
    symbols = [item for item in items_of(label) if _is_a_symbol(item)]
    return _without_power(symbols[-1]) if symbols else None


def _is_a_symbol(item: Markup) -> bool:
    if isinstance(item, Script):
        return isinstance(item.base, Name | Word)
    return isinstance(item, Name) or item in (Word("BM"), Word("SF"), Word("AF"))


def _without_power(item: Markup) -> Markup:
    if not isinstance(item, Script):
        return item
    return Script(item.base, item.below) if item.below else item.base


@dataclass
class Renaming:
    """Gives new names to the values of a solution, and a further subscript to some of its symbols."""

    name: Callable[[str], str]
    symbols: Collection[str] = ()  # As plain text.
    subscript: str = ""
    unknowns: Collection[str] = ()  # The problem's own symbols that are solved for. Its others are never marked.
    _done: dict[int, tuple[Any, Any]] = field(default_factory=dict)  # A term may stand in many lines.

    def __call__(self, data: Any) -> Any:
        if id(data) not in self._done:
            self._done[id(data)] = data, self._changed(data)
        return self._done[id(data)][1]

    def values(self, values: Mapping[str, Value]) -> dict[str, Value]:
        return {self.name(name): self(value) for name, value in values.items()}

    def _changed(self, data: Any) -> Any:
        if isinstance(data, Name | Word | Script):
            return self._marked(data)
        if isinstance(data, Row):  # In ΣM_A, the M_A is any moment about A.
            pairs = zip((None, *data.items), data.items, strict=False)
            return Row(tuple(item if before == _SUM_OF else self(item) for before, item in pairs))
        if isinstance(data, Basic):
            variables = [each for each in data.free_symbols if not each.is_positive or each.name in self.unknowns]
            return data.xreplace({each: self._variable(each) for each in variables})
        if type(data) in (tuple, list):
            return type(data)(map(self, data))
        if not is_dataclass(data) or isinstance(data, type | Quantity | Dimension | Units | Curve | Digits):
            return data
        if isinstance(data, Showing):
            return replace(data, uses=self._names(data.uses))
        if isinstance(data, TableRow):
            data = replace(data, cells=[prose(cell) if isinstance(cell, str) else cell for cell in data.cells])
        changes = {each.name: self(getattr(data, each.name)) for each in fields(data)}
        if isinstance(data, Number | Value):
            changes["sources"] = self._names(data.sources)
        if isinstance(data, Value) and data.name:
            changes["name"] = self.name(data.name)
        if isinstance(data, Step):
            changes["names"] = list(self._names(data.names))
        return replace(data, **changes)

    def _names(self, names: Collection[str]) -> tuple[str, ...]:
        return tuple(map(self.name, names))

    def _marked(self, item: Name | Word | Script) -> Markup:
        if not _is_a_symbol(item):
            return replace(item, base=self(item.base)) if isinstance(item, Script) else item
        if to_unicode(_without_power(item)) not in self.symbols:
            return item
        script = item if isinstance(item, Script) else Script(item)
        below = f"{to_unicode(script.below)},{self.subscript}" if script.below else self.subscript
        return replace(script, below=Digits(below) if below.isdigit() else Word(below))

    def _variable(self, variable: Symbol) -> Symbol:
        """An unknown of an equation, such as θ_B, is printed from its name."""
        if to_unicode(symbol_markup(variable.name)) not in self.symbols:
            return variable
        has_a_subscript = isinstance(symbol_markup(variable.name), Script)
        return Symbol(f"{variable.name}{',' if has_a_subscript else '_'}{self.subscript}", **variable.assumptions0)
