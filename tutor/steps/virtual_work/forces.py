"""A set of forces all through a structure, and the letters that it is printed with."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping
from typing import NamedTuple

from sympy import Expr, Symbol

from tutor.algebra.exact import substitute, tidy
from tutor.model.geometry import Vector
from tutor.model.structure import Member, Structure, Support
from tutor.model.units import FORCE, RATIO
from tutor.notation.expressions import exact
from tutor.notation.markup import Digits, Markup, Name, Script, fraction_of, row
from tutor.steps.virtual_work.fractions import in_fractions
from tutor.steps.virtual_work.segments import Segment
from tutor.working.recorder import Working
from tutor.working.terms import Number, Term, Value


class Letters(NamedTuple):
    """How each sort of force is printed."""

    moment: Markup
    axial: Markup
    bar: Markup
    reaction: Markup
    shear: Markup

    def numbered(self, number: int) -> Letters:
        return Letters(*(Script(letter, Digits(str(number))) for letter in self))


REAL = Letters(Name("M"), Name("N"), Name("P"), Name("R"), Name("V"))
UNIT = Letters(Name("m"), Name("n"), Name("k"), Name("r"), Name("v"))


def real_letters(work: Working) -> Letters:
    """M and P, unless the question has a load of that name, or itself calls the bars' forces F."""
    if work.problem is None:
        return REAL
    taken = {each.name for each in work.problem.symbols}
    letters = REAL
    if "M" in taken:
        letters = letters._replace(moment=Script(Name("M"), Name("x")))
    if "P" in taken or any(quantity.name == "F" for quantity in work.problem.find):
        letters = letters._replace(bar=Name("F"))
    return letters


class Forces(ABC):
    """Moments are sagging, seen with a member's first joint on the left; axial forces are tensions."""

    def __init__(self, work: Working, structure: Structure, letters: Letters) -> None:
        self.work = work
        self.structure = structure
        self.letters = letters

    @abstractmethod
    def moment(self, segment: Segment) -> Value: ...

    @abstractmethod
    def axial(self, segment: Segment) -> Value: ...

    @abstractmethod
    def bar(self, member: Member) -> Value: ...

    @abstractmethod
    def reaction(self, support: Support, held: Vector | None) -> Value:
        """In one of the directions that the support holds; for None, its clockwise moment."""

    def shear(self, segment: Segment) -> Value:
        """dM/dx, with x from the segment's origin."""
        moment = self.moment(segment)
        dimension = RATIO if moment.dimension == RATIO else FORCE
        slope = tidy(moment.value.diff(segment.variable))
        return Value(self.letters.shear, slope, dimension, sources=moment.inputs, in_fractions=moment.in_fractions)

    @property
    def is_symbolic(self) -> bool:
        return not all(member.length.is_number for member in self.structure.members)

    def as_written(self, moment: Value) -> Value:
        return in_fractions(moment, self.is_symbolic)

    def formula_of(self, force: Value) -> Term | None:
        """The sum that one of its forces was worked from, if there is any."""
        return None

    def derivative(self, work: Working, load: Symbol) -> Forces:
        """The rate at which each force changes with a load."""
        partial = (fraction_of(row(Name("∂"), letter), row(Name("∂"), exact(load))) for letter in self.letters)
        return Derived(work, self, Letters(*partial), lambda force: tidy(force.diff(load)))

    def where(self, work: Working, sizes: Mapping[Symbol, Expr]) -> Forces:
        return Derived(work, self, self.letters, lambda force: substitute(force, sizes))


class Derived(Forces):
    """Another set of forces, each changed in the same way."""

    def __init__(self, work: Working, source: Forces, letters: Letters, change: Callable[[Expr], Expr]) -> None:
        super().__init__(work, source.structure, letters)
        self.source = source
        self.change = change

    def _changed(self, force: Value, label: Markup) -> Value:
        name = force.name.rpartition(".")[2]  # Without the tag of its case.
        formula = Number(self.change(force.value), (force.name,))
        return self.work.get(name) or self.work.keep(name, formula, force.dimension, label)

    def moment(self, segment: Segment) -> Value:
        return self.as_written(self._changed(self.source.moment(segment), self.letters.moment))

    def axial(self, segment: Segment) -> Value:
        return self._changed(self.source.axial(segment), self.letters.axial)

    def bar(self, member: Member) -> Value:
        return self._changed(self.source.bar(member), self.letters.bar)

    def reaction(self, support: Support, held: Vector | None) -> Value:
        return self._changed(self.source.reaction(support, held), self.letters.reaction)
