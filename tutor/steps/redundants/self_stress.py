"""The sets of forces that a structure can hold with no load, and which forces tell them apart."""

from collections.abc import Iterable, Sequence
from functools import cached_property

from sympy import Expr

from tutor.algebra.exact import ZERO, is_zero, tidy, total
from tutor.algebra.linear import null_space, solve_linear
from tutor.errors import listed
from tutor.mechanics.assembly import Action, Assembly
from tutor.model.quantities import Quantity
from tutor.model.structure import Structure
from tutor.steps.joint_forces import only_bends

State = dict[Action, Expr]


class SelfStress:
    def __init__(self, structure: Structure) -> None:
        self.structure = structure
        self.assembly = Assembly(structure)

    @cached_property
    def states(self) -> list[State]:
        """One for each degree of indeterminacy."""
        return self._among(self.assembly.deformations)

    @cached_property
    def idle(self) -> list[State]:
        """Those that deform nothing, such as a thrust along an inextensible beam. Compatibility cannot find them."""
        return self._among(action for action in self.assembly.deformations if not self._deforms(action))

    @property
    def degree(self) -> int:
        """How many redundants compatibility finds."""
        return len(self.states) - len(self.idle)

    def _among(self, actions: Iterable[Action]) -> list[State]:
        kept = dict.fromkeys(actions)
        rows = [{a: value for a, value in row.items() if a in kept} for row in self.assembly.equilibrium.values()]
        return null_space([row for row in rows if row], list(kept))

    def _deforms(self, action: Action) -> bool:
        if action.kind == "support":
            support = self.structure.support_at[action.place]
            return (support.rotational_k if action.number == 2 else support.k) is not None
        member = self.structure.member(action.place)
        bends = member.EI is not None and (action.number > 0 or member.arc is not None)
        return bends or (action.number == 0 and member.AE is not None and not only_bends(self.structure))

    def is_settled(self, force: Quantity) -> bool:
        """Whether compatibility alone gives it."""
        return all(is_zero(self._share(force, state)) for state in self.idle)

    def objection(self) -> str | None:
        """Forces that deform nothing can be shared out afterwards only if they act along straight members."""
        if any(member.arc for member in self.structure.members) and self.idle:
            return "members that do not deform are held at both ends, beside an arc (give them an AE)"
        if all(member.EI is not None or member.is_bar for member in self.structure.members):
            return None
        bent = (force.place for state in self.idle for force in state if force.kind == "member" and force.number > 0)
        names = listed(dict.fromkeys(bent))
        return f"no deformation decides the moments in the rigid {names}, so there is nothing to fit" if names else None

    def independent(self, forces: Sequence[Quantity]) -> list[Quantity]:
        """The earliest of the forces that can all be released together, and leave the structure stable."""
        rows = [({force: self._share(force, state) for force in forces}, ZERO) for state in self.states]
        spare = solve_linear(rows, forces, in_order=True).free
        return [force for force in forces if force not in spare]

    def _share(self, force: Quantity, state: State) -> Expr:
        """The force in one state, but for a constant factor."""
        if force.end is None:
            joint = str(force.joint)
            if force.name == "M":
                return state.get(Action("support", joint, 2), ZERO)
            parts = (held.y if force.name == "V" else held.x for held in self.structure.support_at[joint].holds)
            return total(part * state.get(Action("support", joint, n), ZERO) for n, part in enumerate(parts))
        member = self.structure.member(force.end)
        tension, *moments = (state.get(Action("member", member.name, number), ZERO) for number in range(3))
        if force.name == "M":
            return moments[member.ends.index(force.end)]
        if member.arc is None:
            return tension if force.name == "F" else tidy(moments[0] + moments[1])
        chord = member.chord
        inward = member.toward(force.end)
        push = chord.clockwise * ((moments[0] + moments[1]) / chord.dot(chord)) - chord * tension
        return push.dot(inward if force.name == "F" else inward.clockwise)
