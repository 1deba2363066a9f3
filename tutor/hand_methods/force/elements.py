"""The element forces of the transformation layout, and how flexible each element is."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from tutor.algebra.exact import ONE, ZERO, tidy
from tutor.model.quantities import Quantity, of_end, of_joint
from tutor.model.structure import Structure
from tutor.steps.joint_forces import only_bends
from tutor.steps.matrices import MOST_SHOWN, Rows, in_numbers, written
from tutor.steps.redundants.final_forces import moment_at
from tutor.steps.redundants.redundants import Redundants
from tutor.steps.redundants.unit_redundant import tension_in
from tutor.steps.virtual_work.load_cases import LoadCase
from tutor.steps.virtual_work.segments import Segment
from tutor.working.detail import EXAM, FULL
from tutor.working.recorder import Working
from tutor.working.terms import NOTHING, Term, given, term


@dataclass(frozen=True)
class Elements:
    """Both end moments of each member that bends, the tension in each that stretches, and the force in each spring."""

    redundants: Redundants

    @property
    def structure(self) -> Structure:
        return self.redundants.primary.whole

    @cached_property
    def forces(self) -> list[Quantity]:
        structure = self.structure
        found = [of_end("M", end) for member in structure.members if not member.is_bar for end in member.ends]
        for member in structure.members:
            if member.is_bar or (member.AE is not None and not only_bends(structure)):
                found.append(of_end("F", member.ends[0]))
        for support in structure.supports:
            if support.k is not None:
                found.append(of_joint("V" if support.holds[0].y != 0 else "H", support.joint))
            if support.rotational_k is not None:
                found.append(of_joint("M", support.joint))
        return found

    def flexibility(self, first: Quantity, second: Quantity) -> Term:
        if first.end is None:
            return 1 / term(self.redundants.primary.stiffness_of(first)) if first == second else NOTHING
        member = self.structure.member(first.end)
        rigidity = member.EI if first.name == "M" else member.AE
        if second.end not in member.ends or first.name != second.name or rigidity is None:
            return NOTHING
        if first.name == "F":
            return term(member.length / rigidity)
        return term(member.length / (3 * rigidity) if first == second else -member.length / (6 * rigidity))

    def record_flexibility(self, work: Working) -> Rows:
        """Member by member, and then all together."""
        work.step("Element flexibility matrix F", "Each element's own flexibility goes on the diagonal.")
        for force in self.forces:
            if force.end is None:
                work.show(
                    f"f_{{{force.key.replace('_', ',')}}}", self.flexibility(force, force), reason="Spring, $1/k$"
                )
                continue
            member = self.structure.member(force.end)
            if force.name == "F" and member.AE is not None:
                L, AE = given(L=member.length, AE=member.AE)
                work.show(f"f_{{{member.name}}}", L / AE)
            elif force.name == "M" and member.EI is not None and force.end == member.ends[0]:
                L, EI = given(L=member.length, EI=member.EI)
                factor = L / (6 * EI)
                ends = [of_end("M", end) for end in member.ends]
                block = [[self.flexibility(first, second).value for second in ends] for first in ends]
                numbers = [[tidy(entry / factor.value) for entry in line] for line in block]
                work.matrices(
                    f'"{member.name}: "', factor, numbers, "=", in_numbers(factor), numbers, "=", *written(block)
                )
        rows = [[self.flexibility(first, second).value for second in self.forces] for first in self.forces]
        if len(rows) <= MOST_SHOWN:
            with work.only(EXAM, FULL):
                work.matrices("[F] =", *written(rows))
        return rows

    def under(self, case: LoadCase, number: int, segments: Sequence[Segment]) -> list[Term]:
        """The element forces under one unit load. `number` is that of the redundant, or 0 for a joint load."""
        return [self._force(force, case, number, segments) for force in self.forces]

    def _force(self, force: Quantity, case: LoadCase, number: int, segments: Sequence[Segment]) -> Term:
        if force in self.redundants.forces.values() and force.end is None:
            return term(ONE if self.redundants.forces.get(number) == force else ZERO)
        if force.end is None:
            case.balance()
            return case.work[force]
        member = self.structure.member(force.end)
        if force.name == "M":
            return moment_at(case, segments, force.end)
        if member.is_bar:
            return tension_in(self.redundants, case, number, member)
        return case.axial(next(segment for segment in segments if segment.member == member))
