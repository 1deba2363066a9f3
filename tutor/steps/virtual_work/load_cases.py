"""The forces all through a determinate structure, under one set of loads."""

from collections.abc import Iterable, Sequence
from contextlib import nullcontext

from sympy import Expr

from tutor.algebra.exact import ZERO
from tutor.model.geometry import Vector
from tutor.model.loads import LackOfFit, Settlement, SupportRotation, Temperature
from tutor.model.quantities import DIMENSIONS, of_end, of_joint
from tutor.model.structure import End, Member, Structure, Support
from tutor.model.units import Dimension, Units
from tutor.notation.markup import Markup
from tutor.notation.unicode import to_unicode
from tutor.steps.applied import Applied
from tutor.steps.joint_forces import reaction_unknown, record_support_components, say_if_it_rolls
from tutor.steps.statics.free_parts import FreeParts
from tutor.steps.statics.marks import primed
from tutor.steps.statics.reactions import solve_for_reactions
from tutor.steps.statics.running_section import RunningSection, load_places
from tutor.steps.trusses.free_bodies import FreeBodies
from tutor.steps.trusses.member_forces import record_briefly, record_joints
from tutor.steps.virtual_work.forces import Forces, Letters, real_letters
from tutor.steps.virtual_work.fractions import with_fractions
from tutor.steps.virtual_work.segments import Segment
from tutor.steps.virtual_work.share import Share
from tutor.steps.virtual_work.truss_figure import record_truss_figure
from tutor.working.detail import EXAM, FULL
from tutor.working.recorder import Unknown, unknown
from tutor.working.terms import Number, Sum, Term, Value, add_up

IMPOSED = Temperature | LackOfFit | Settlement | SupportRotation  # These move a structure with no force.
_MOST_BARS_IN_BRIEF = 3


class LoadCase(Forces):
    """Writes the forces in the bars at once, and the reactions unless it can do without them until they are asked for.

    With `titled`, they get a step of their own. Below full detail, only those that the answer rests on are shown.
    In a `work.case`, the reactions carry a prime, unless `primes` is false because they are the real ones.
    """

    unit_cases_before = 0  # How many unit loads the page has already numbered.
    other_stores: Sequence[Share] = ()  # The energy in any bars and springs that were released.

    def __init__(
        self, applied: Applied, letters: Letters | None = None, titled: bool = False, primes: bool = True
    ) -> None:
        super().__init__(applied.work, applied.structure, letters or real_letters(applied.work))
        self.applied = applied
        self.page = applied.work  # Where the displacements that it leads to are named.
        self._primes = primes and applied.work.is_a_case
        self.parts = FreeParts(applied, self.renamed)
        self._sections: dict[tuple[End, Expr], RunningSection] = {}
        self._formulas: dict[str, Term] = {}
        self.start(titled)

    def renamed(self, force: Unknown) -> Unknown:
        """How this case writes a reaction, or the force in a bar or at a cut."""
        letter, _, place = force.value.name.partition("_")
        if letter != "F":
            return primed(force) if self._primes else force
        return unknown(force.target, force.dimension, f"{to_unicode(self.letters.bar)}_{place}", force.sense)

    @property
    def is_loaded(self) -> bool:
        return not all(isinstance(load, IMPOSED) for load in self.structure.loads)

    def dimension(self, name: str) -> Dimension:
        return DIMENSIONS[name]

    @property
    def units(self) -> Units:
        """For its figures."""
        return self.work.units

    @property
    def is_balanced(self) -> bool:
        return all(force.target in self.work for force in self.parts.unknowns)

    def introduce(self) -> None:
        """Say what these forces are, if that is not plain, in the first step that uses them."""

    def start(self, titled: bool) -> None:
        if not self.is_loaded:
            self._record_no_forces(titled)
        elif self.structure.kind == "truss":
            if titled:
                self.work.step("Member forces under the given loads")
                record_truss_figure(self.applied, self.units, "The given loads")
            self._record_bar_forces()
        elif not is_cantilever(self.structure):
            self.balance(titled)

    def _record_bar_forces(self) -> None:
        """The brief working of a larger truss goes straight to the table."""
        work = self.work
        is_small = len(self.structure.members) <= _MOST_BARS_IN_BRIEF
        with work.if_needed(), nullcontext() if is_small else work.only(EXAM, FULL):
            record_briefly(FreeBodies(self.applied, self.renamed))
        if not is_small and not work.is_a_case:
            work.idea("The method of joints gives {}.", self.letters.bar)

    def balance(self, titled: bool = False) -> None:
        """Find whatever reactions are still unknown."""
        if self.is_balanced:
            return
        if titled:
            self.work.step("Reactions")
        with self.work.if_needed():
            if self.structure.kind == "truss":
                record_joints(FreeBodies(self.applied, self.renamed), brief=True)
            else:
                say_if_it_rolls(self.work, self.structure)
                solve_for_reactions(self.parts)
        self._sections.clear()

    def _record_no_forces(self, titled: bool) -> None:
        if titled:
            self.work.step("Forces")
        why = "No load acts"
        if self.structure.loads:
            why += ", and a determinate structure is free to change its shape"
        self.work.say(f"{why}. So every reaction and internal force is zero.")
        self.name_as_zero(self.parts.unknowns)

    def name_as_zero(self, forces: Iterable[Unknown]) -> None:
        for force in forces:
            self.work.keep(force.target, 0, force.dimension, force.label)
        record_support_components(self.work, self.structure)

    def section(self, segment: Segment) -> RunningSection:
        key = segment.origin, segment.distances[0]
        if key not in self._sections:
            self._sections[key] = RunningSection(self.parts, *key)
        return self._sections[key]

    def _passed(self, segment: Segment) -> list[Expr]:
        """How far from its origin the loads change, on the way to a segment."""
        ordering = self.structure.ordering
        places = {segment.from_origin(place) for place in load_places(self.structure, segment.member)} - {ZERO}
        return ordering.sorted(place for place in places if not ordering.less(segment.distances[0], place))

    def _key(self, segment: Segment, name: str) -> str:
        """One name serves all the segments within a stretch of this case, however other cases divide it."""
        return f"{name}_{segment.member.name}_from_{segment.origin.near}_part{len(self._passed(segment)) + 1}"

    def has_moment(self, segment: Segment) -> bool:
        return self._key(segment, "BM") in self.work

    def _on(self, segment: Segment, name: str, formula: Term, label: Markup) -> Value:
        work = self.work
        key = self._key(segment, name)
        if key in work:
            return work[key]
        if isinstance(formula, Sum):
            formula = add_up(part for part in formula.parts if part.value != 0)
        force = work.keep(key, formula, self.dimension(name), label)
        self._formulas[force.name] = formula
        return force

    def formula_of(self, force: Value) -> Term | None:
        formula = self._formulas.get(force.name)
        if formula is None or formula.value != force.value:
            return None
        is_a_constant = force.value.is_number and force.value != 0  # Such as 1 × 4.
        if not (_has_a_sum(formula) or is_a_constant):
            return None
        return with_fractions(formula, self.is_symbolic) if force.in_fractions else formula

    def moment(self, segment: Segment) -> Value:
        return self.as_written(self._on(segment, "BM", self.section(segment).moment, self.letters.moment))

    def axial(self, segment: Segment) -> Value:
        return self._on(segment, "AF", self.section(segment).tension, self.letters.axial)

    def bar(self, member: Member) -> Value:
        force = self.work[of_end("F", member.ends[0])]
        return Value(self.letters.bar, force.value, force.dimension, force.name)

    def reaction(self, support: Support, held: Vector | None) -> Value:
        self.balance()
        force = self.work[of_joint("M", support.joint) if held is None else reaction_unknown(support, held).target]
        return Value(self.letters.reaction, force.value, force.dimension, force.name)


def _has_a_sum(formula: Term) -> bool:
    """As −60(x − 3) has, which would otherwise be seen only as 180 − 60x."""
    if isinstance(formula, Number):
        return bool(formula.value.is_Add)
    return isinstance(formula, Sum) or any(map(_has_a_sum, formula.parts))


def is_cantilever(structure: Structure) -> bool:
    """Every section has a side with no unknown force on it."""
    is_tree = len(structure.members) < len(structure.joints) and not any(member.is_bar for member in structure.members)
    return is_tree and len(structure.supports) == 1 and structure.supports[0].holds_rotation
