"""The forces all through a determinate structure, under one set of loads."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping
from typing import NamedTuple

from sympy import Expr, Symbol

from tutor.algebra.exact import ZERO, substitute, tidy
from tutor.hand_methods.common.applied import Applied
from tutor.hand_methods.common.joint_forces import reaction_unknown, record_support_components
from tutor.hand_methods.energy.segments import Segment
from tutor.hand_methods.statics.free_parts import FreeParts
from tutor.hand_methods.statics.reactions import record_reactions
from tutor.hand_methods.statics.running_section import RunningSection, load_places
from tutor.hand_methods.trusses.member_forces import record_member_forces
from tutor.model.geometry import Vector
from tutor.model.loads import LackOfFit, Settlement, SupportRotation, Temperature
from tutor.model.quantities import DIMENSIONS, of_end, of_joint
from tutor.model.structure import End, Member, Structure, Support
from tutor.model.units import FORCE
from tutor.notation.expressions import exact
from tutor.notation.markup import Digits, Markup, Name, Script, fraction_of, row
from tutor.working.recorder import Working
from tutor.working.terms import Number, Sum, Term, Value


class Letters(NamedTuple):
    """How each sort of force is printed."""

    moment: Markup
    axial: Markup
    bar: Markup
    reaction: Markup

    def numbered(self, number: int) -> Letters:
        return Letters(*(Script(letter, Digits(str(number))) for letter in self))


REAL, UNIT = Letters(*map(Name, "MNPR")), Letters(*map(Name, "mnkr"))
IMPOSED = Temperature | LackOfFit | Settlement | SupportRotation  # These move a structure with no force.


class Forces(ABC):
    """Moments are sagging, seen with a member's first joint on the left; axial forces are tensions."""

    def __init__(self, work: Working, structure: Structure, letters: Letters) -> None:
        self.work, self.structure, self.letters = work, structure, letters

    @abstractmethod
    def moment(self, segment: Segment) -> Value: ...

    @abstractmethod
    def axial(self, segment: Segment) -> Value: ...

    @abstractmethod
    def bar(self, member: Member) -> Value: ...

    @abstractmethod
    def reaction(self, support: Support, held: Vector | None) -> Value:
        """In one of the directions that the support holds; for None, its clockwise moment."""

    def derivative(self, work: Working, load: Symbol) -> Forces:
        """The rate at which each force changes with a load."""
        partial = (fraction_of(row(Name("∂"), letter), row(Name("∂"), exact(load))) for letter in self.letters)
        return Derived(work, self, Letters(*partial), lambda force: tidy(force.diff(load)))

    def where(self, work: Working, sizes: Mapping[Symbol, Expr]) -> Forces:
        return Derived(work, self, self.letters, lambda force: substitute(force, sizes))


class LoadCase(Forces):
    """Writes the reactions and the forces in the bars at once; with `frugal`, a cantilever's only when asked.

    With `figure`, the reactions are explained and drawn.
    """

    def __init__(self, applied: Applied, letters: Letters = REAL, figure: bool = False, frugal: bool = False) -> None:
        super().__init__(applied.work, applied.structure, letters)
        self.applied, self.parts, self.is_balanced = applied, FreeParts(applied), False
        self._sections: dict[tuple[End, Expr], RunningSection] = {}
        if not (frugal and is_cantilever(self.structure)):
            self.balance(figure)

    def balance(self, figure: bool = False) -> None:
        if self.is_balanced:
            return
        if self.structure.loads and all(isinstance(load, IMPOSED) for load in self.structure.loads):
            self._record_no_forces()
        elif self.structure.kind == "truss":
            record_member_forces(self.applied, brief=True)
        else:
            record_reactions(self.parts, figure, explained=figure)
        self.is_balanced = True
        self._sections.clear()

    def _record_no_forces(self) -> None:
        self.work.step(
            "Forces",
            "No load acts, and a determinate structure takes up heat, misfits and support movements freely. "
            "So every reaction and internal force is zero.",
        )
        for each in self.parts.unknowns:
            self.work.keep(each.target, 0, each.dimension, each.label)
        record_support_components(self.work, self.structure)

    def section(self, segment: Segment) -> RunningSection:
        key = segment.origin, segment.distances[0]
        if key not in self._sections:
            self._sections[key] = RunningSection(self.parts, *key)
        return self._sections[key]

    def _on(self, segment: Segment, name: str, formula: Term, label: Markup) -> Value:
        """One name serves all the segments within a stretch of this case, however other cases divide it."""
        work, member, ordering = self.work, segment.member, self.structure.ordering
        places = {segment.from_origin(place) for place in load_places(self.structure, member)} - {ZERO}
        passed = ordering.sorted(place for place in places if not ordering.less(segment.distances[0], place))
        key = f"{name}_{member.name}_from_{segment.origin.near}_part{len(passed) + 1}"
        if key in work:
            return work[key]
        if formula.value == 0 or not (formula.inputs or isinstance(formula, Sum)):
            return work.keep(key, formula, DIMENSIONS[name], label)  # The table says it all.
        reason = work.prose(f"{member.name}, from {segment.origin.near}" + ", beyond {}" * bool(passed), *passed[-1:])
        return work.let(key, formula, DIMENSIONS[name], label=label, reason=reason, when_used=True)

    def moment(self, segment: Segment) -> Value:
        return self._on(segment, "BM", self.section(segment).moment, self.letters.moment)

    def axial(self, segment: Segment) -> Value:
        return self._on(segment, "AF", self.section(segment).tension, self.letters.axial)

    def bar(self, member: Member) -> Value:
        force = self.work[of_end("F", member.ends[0])]
        return Value(self.letters.bar, force.value, FORCE, force.name)

    def reaction(self, support: Support, held: Vector | None) -> Value:
        self.balance()
        force = self.work[of_joint("M", support.joint) if held is None else reaction_unknown(support, held).target]
        return Value(self.letters.reaction, force.value, force.dimension, force.name)


class Derived(Forces):
    """Another set of forces, each changed in the same way."""

    def __init__(self, work: Working, source: Forces, letters: Letters, change: Callable[[Expr], Expr]) -> None:
        super().__init__(work, source.structure, letters)
        self.source, self.change = source, change

    def _changed(self, force: Value, label: Markup) -> Value:
        name, formula = force.name.rpartition(".")[2], Number(self.change(force.value), (force.name,))
        return self.work.get(name) or self.work.keep(name, formula, force.dimension, label)

    def moment(self, segment: Segment) -> Value:
        return self._changed(self.source.moment(segment), self.letters.moment)

    def axial(self, segment: Segment) -> Value:
        return self._changed(self.source.axial(segment), self.letters.axial)

    def bar(self, member: Member) -> Value:
        return self._changed(self.source.bar(member), self.letters.bar)

    def reaction(self, support: Support, held: Vector | None) -> Value:
        return self._changed(self.source.reaction(support, held), self.letters.reaction)


def is_cantilever(structure: Structure) -> bool:
    """Every section has a side with no unknown force on it."""
    is_tree = len(structure.members) < len(structure.joints) and not any(m.is_bar for m in structure.members)
    return is_tree and len(structure.supports) == 1 and structure.supports[0].holds_rotation
