"""The structure once its redundants are known: its other reactions, and its forces for virtual work."""

from collections.abc import Iterator

from tutor.model.geometry import RIGHT, UP
from tutor.model.quantities import Quantity, of_end, of_joint
from tutor.model.structure import End, Structure
from tutor.notation.markup import Name
from tutor.notation.names import maths
from tutor.steps.applied import Applied
from tutor.steps.balancing import balance_in_turn
from tutor.steps.free_body import simpler_first
from tutor.steps.joint_forces import JointForces, force_axes, reaction_unknown, reactions_of, record_support_components
from tutor.steps.reaction_equations import reaction_equations
from tutor.steps.redundants.redundants import Redundants
from tutor.steps.statics.end_forces import record_end_forces
from tutor.steps.statics.free_parts import FreeParts
from tutor.steps.statics.reactions import whole_bodies
from tutor.steps.sums import opposite_of, positives_first
from tutor.steps.trusses.free_bodies import FreeBodies
from tutor.steps.trusses.member_forces import record_joints
from tutor.steps.trusses.reactions import record_reactions
from tutor.steps.virtual_work.forces import real_letters
from tutor.steps.virtual_work.load_cases import LoadCase, is_cantilever
from tutor.steps.virtual_work.share import Share
from tutor.working.detail import EVERY_LEVEL
from tutor.working.equations import Condition
from tutor.working.recorder import Working
from tutor.working.terms import Term, add_up

_FINAL_MOMENT = maths("M_f")


def record_reactions_by_statics(redundants: Redundants) -> None:
    """From the whole structure, on which the redundants are now known forces."""
    work, structure = redundants.work, redundants.primary.whole
    _record_sloping_props(work, structure)
    parts = FreeParts(Applied(work, structure))
    if redundants.images:
        record_equal_pair(parts, redundants.images)
    at_hinges = _moments_at(
        parts, [force.end for force in redundants.forces.values() if force.end and force.name == "M"]
    )
    equations = reaction_equations(structure, whole_bodies(parts), at_hinges, force_axes(structure))
    balance_in_turn(work, equations, parts.unknowns, two_sided=True)
    record_support_components(work, structure)


def _record_sloping_props(work: Working, structure: Structure) -> None:
    """The whole force of a sloping roller, where its vertical part was a redundant."""
    for support in structure.supports:
        held = support.holds[0]
        normal, vertical = reaction_unknown(support, held), of_joint("V", support.joint)
        if held not in (RIGHT, UP) and vertical in work and normal.target not in work:
            formula = work[vertical] / held.dot(UP)
            work.let(normal.target, formula, normal.dimension, label=normal.label, reason="Along the roller's normal")


def record_equal_pair(parts: FreeParts, images: dict[str, str]) -> None:
    """In a symmetrical structure, the last two vertical reactions share what is left of the load."""
    work, structure = parts.work, parts.structure
    vertical = [force for force in reactions_of(structure) if force.name == "V"]
    unknown = [force for force in vertical if force not in work]
    if len(unknown) == 2 and images[str(unknown[0].joint)] == unknown[1].joint:
        others = [work[force] for force in vertical if force in work]
        rest = opposite_of(add_up([parts.applied.force(UP, structure.members, structure.places), *others]))
        first = work.let(unknown[0], rest / 2, reason="By symmetry")
        work.let(unknown[1], first)


def _moments_at(parts: FreeParts, ends: list[End]) -> Iterator[Condition]:
    """A known end moment gives one equation for each side of its section."""
    for end in ends:
        moment = parts.work[of_end("M", end)]
        for side, sign in ((parts.behind(end), 1), (parts.ahead(end), -1)):
            turning = parts.body(side).moment(parts.structure.places[end.near])
            reason = f"Moments about {end.near}"
            if parts.structure.kind == "beam":
                is_right = (end == parts.structure.member(end).ends[0]) == (sign < 0)
                reason += f", {'right' if is_right else 'left'} side"
            if sign > 0:
                yield Condition(turning, moment, reason)
            elif not parts.cuts:
                yield Condition(turning + moment, reason=reason)


def end_moment_by_statics(parts: FreeParts, end: End) -> Term:
    """Clockwise on the member, from the side that has less on it. Needs the reactions."""
    behind, ahead = parts.body(parts.behind(end)), parts.body(parts.ahead(end))
    side = simpler_first([behind, ahead])[0]
    moment = side.moment(parts.structure.places[end.near])
    return positives_first(moment if side is behind else opposite_of(moment))


def record_curved_forces(applied: Applied) -> None:
    """The reactions and the forces at the members' ends, from the end moments."""
    work, structure = applied.work, applied.structure
    parts = FreeParts(applied)
    work.step("Reactions")
    ends = [end for member in structure.members if not member.is_bar for end in member.ends]
    equations = [*reaction_equations(structure, whole_bodies(parts)), *_moments_at(parts, ends)]
    with work.if_needed():
        balance_in_turn(work, equations, parts.unknowns)
        record_support_components(work, structure)
    record_end_forces(parts)


def record_truss_reactions(applied: Applied) -> None:
    """Any that are still unknown, and the forces in any rigid bars that compatibility left open."""
    work = applied.work
    with work.if_needed():
        if any(of_end("F", bar.ends[0]) not in work for bar in applied.structure.members):
            JointForces(applied).record()
            return
        bodies = FreeBodies(applied)
        record_reactions(bodies)
        record_joints(bodies, brief=True)


class Solved(LoadCase):
    """The primary structure under its loads and the known redundants. It has the real forces and displacements."""

    def __init__(self, redundants: Redundants) -> None:
        work, primary = redundants.work, redundants.primary
        known = {number: redundants.found(number) for number in redundants.forces}
        loads = [load for n, force in redundants.forces.items() for load in primary.loads_for(force, known[n].value)]
        own = work
        if primary.changes_axial_forces and primary.whole.kind != "truss":
            own = work.case("final")
        structure = primary.released.under(*primary.released.loads, *loads)
        letters = real_letters(work)._replace(bar=Name("F"))
        if redundants.has_primary_moments:
            letters = letters._replace(moment=_FINAL_MOMENT)
        super().__init__(Applied(own, structure), letters)
        self.page = work
        self._is_introduced = False
        self.unit_cases_before = len(known)
        self.other_stores = [
            Share(f"{share.key}_{number}", share.reason, share.formula * size / 2)
            for number, size in known.items()
            for share in redundants.give(number, size)
        ]

    def start(self, titled: bool) -> None:
        if self.structure.kind != "truss" and not is_cantilever(self.structure):
            self.balance()

    def introduce(self) -> None:
        if self.unit_cases_before and not self._is_introduced:
            self._is_introduced = True
            text = "Use the primary structure, with the redundants as known loads. It deflects as the real one does."
            with self.page.only(*EVERY_LEVEL):
                self.page.say(text)
                if self.structure.kind != "truss" and self.letters.moment == _FINAL_MOMENT:
                    self.page.say("{} is the final bending moment.", _FINAL_MOMENT)

    def reaches(self, quantity: Quantity) -> bool:
        """A bar that was taken out is no part of it, and nor is a support that only that bar reached."""
        if quantity.joint:
            return quantity.joint in self.structure.places
        return quantity.end is None or any(quantity.end in member.ends for member in self.structure.members)
