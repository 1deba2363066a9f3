"""What a plastic question asks, and the structure that answers it."""

from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from typing import assert_never

from sympy import Expr, Symbol

from tutor.algebra.exact import linear_parts, symbol, tidy, variable
from tutor.mechanics.assembly import Assembly, Freedom
from tutor.mechanics.limit.collapse import Collapse, collapse_of
from tutor.mechanics.limit.sections import Sought, strength_of
from tutor.model.geometry import RIGHT, UP
from tutor.model.loads import (
    Couple,
    JointCouple,
    JointForce,
    LackOfFit,
    Load,
    PointLoad,
    Settlement,
    SpreadCouple,
    SpreadLoad,
    SupportRotation,
    Temperature,
)
from tutor.model.problem import Problem, values_in
from tutor.model.quantities import Quantity
from tutor.model.structure import Structure, Support
from tutor.steps.merging import as_spans

LOAD_FACTOR = Quantity("load_factor")
DESIGN_FACTOR = Quantity("design_load_factor")
ELASTIC = ("yield_factor", "first_yield")
_LAMBDA = variable("lambda")
Force = JointForce | JointCouple | PointLoad | SpreadLoad | Couple


def forces_on(structure: Structure) -> list[Force]:
    """Settlement, heat and lack of fit have no bearing on collapse."""
    forces = []
    for load in structure.loads:
        assert not isinstance(load, SpreadCouple), "this method declines a distributed couple"
        if isinstance(load, Force):
            forces.append(load)
        elif not isinstance(load, Settlement | SupportRotation | Temperature | LackOfFit):
            assert_never(load)
    return forces


def sizes_of(load: Force) -> dict[str, Expr]:
    return {"first": load.first, "last": load.last} if isinstance(load, SpreadLoad) else {"size": load.size}


def _times(load: Force, factor: Expr) -> Load:
    return replace(load, **{key: tidy(size * factor) for key, size in sizes_of(load).items()})


def steadied(problem: Problem[Structure]) -> Problem[Structure]:
    """A beam hung on upright bars can swing. If no load pushes it, textbooks solve it, so a roller is put beside it."""
    structure = problem.subject
    hangs = structure.kind == "frame" and any(member.is_bar for member in structure.members)
    if not hangs or any(getattr(load, "direction", UP).x != 0 for load in structure.loads):
        return problem
    motions = Assembly(structure).mechanisms
    if len(motions) != 1 or any(freedom.kind != "x" for freedom in motions[0]):
        return problem
    free = [
        joint for joint in structure.places if Freedom("x", joint) in motions[0] and joint not in structure.support_at
    ]
    rollers = tuple(Support(joint, "wall-roller", (RIGHT,)) for joint in free[:1])
    return replace(problem, subject=replace(structure, supports=structure.supports + rollers))


@dataclass(frozen=True)
class PlasticQuestion:
    problem: Problem[Structure]

    @cached_property
    def spans(self) -> tuple[Structure, dict[Quantity, tuple[Quantity, int]]]:
        return as_spans(replace(self.problem, find=self.asked))

    @cached_property
    def load_sizes(self) -> list[Expr]:
        return [size for load in forces_on(self.problem.subject) for size in sizes_of(load).values()]

    @cached_property
    def strengths(self) -> list[Expr]:
        structure = self.problem.subject
        return [strength for member in structure.members if (strength := strength_of(structure, member))]

    @cached_property
    def asked(self) -> tuple[Quantity, ...]:
        """By default: the one unknown load, or else the Mp that given loads need, or else the load factor."""
        if self.problem.find or not self.load_sizes:
            return self.problem.find or (DESIGN_FACTOR,)
        numeric = all(size.is_number for size in self.load_sizes)
        return (self._lone_symbol(self.strengths if numeric else self.load_sizes),)

    def _lone_symbol(self, values: list[Expr]) -> Quantity:
        symbols = [each for each in _symbols(values) if self._sense(each)]
        return self.quantity_of(symbols[0].name) if len(symbols) == 1 else LOAD_FACTOR

    def quantity_of(self, name: str) -> Quantity:
        return Quantity("symbol", dict(self.problem.dimensions)[name], index=name)

    @cached_property
    def target(self) -> Quantity:
        """What each mechanism is solved for. Any other symbol is then the value that makes the load factor 1."""
        named = {quantity.index for quantity in self.asked if quantity.name in ("symbol", "first_yield")}
        if LOAD_FACTOR in self.asked or len(named) > 1:
            return LOAD_FACTOR
        if not named:
            return self._lone_symbol(self.load_sizes)
        name = str(named.pop())
        sense = self._sense(symbol(name))
        ratio_of_loads = any(wanted.name == "collapse_ratio" for wanted in self.asked)
        return self.quantity_of(name) if sense == 1 or (sense and not ratio_of_loads) else LOAD_FACTOR

    def _sense(self, unknown: Symbol) -> int:
        """1 for a load and −1 for a strength, where it enters only those, and only to the first power."""
        structure = self.problem.subject
        shape = values_in((structure.joints, *(_times(load, tidy(0)) for load in forces_on(structure))))
        in_loads = unknown in _symbols(self.load_sizes)
        in_strengths = unknown in _symbols(self.strengths)
        if in_loads == in_strengths or unknown in _symbols(list(shape)):
            return 0
        with suppress(ValueError):
            for value in (*self.load_sizes, *self.strengths):
                linear_parts(value, [unknown])
            return 1 if in_loads else -1
        return 0

    @cached_property
    def sought(self) -> Sought:
        if self.target == LOAD_FACTOR:
            return Sought(_LAMBDA, 1)
        unknown = symbol(self.target.key)
        return Sought(unknown, 1 if self._sense(unknown) > 0 else -1)

    @cached_property
    def structure(self) -> Structure:
        """In whole spans, under its forces alone; each times λ, if that is what is sought."""
        structure = self.spans[0]
        factor = _LAMBDA if self.target == LOAD_FACTOR else tidy(1)
        return structure.under(*(_times(load, factor) for load in forces_on(structure)))

    @property
    def collapse(self) -> Collapse:
        return collapse_of(self.structure, self.sought)

    def is_design_factor(self, quantity: Quantity) -> bool:
        """With no loads, the load factor can only mean the one that the safety and shape factors give."""
        return quantity == DESIGN_FACTOR or (quantity == LOAD_FACTOR and not self.load_sizes)

    @property
    def needs_collapse(self) -> bool:
        return any(quantity.name not in ELASTIC and not self.is_design_factor(quantity) for quantity in self.asked)


def _symbols(values: list[Expr]) -> set[Symbol]:
    return {each for value in values for each in value.free_symbols}
