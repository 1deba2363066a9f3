"""Going on from the final forces in a truss, or in a frame with arcs: reactions, and movements by unit load."""

from collections.abc import Sequence

from tutor.model.quantities import Quantity, of_end
from tutor.model.structure import Structure
from tutor.steps.applied import Applied
from tutor.steps.joint_forces import JointForces, record_reaction_figure, record_support_components
from tutor.steps.reaction_equations import reaction_equations
from tutor.steps.redundants.primary import Primary
from tutor.steps.statics.end_forces import record_end_forces
from tutor.steps.statics.free_parts import FreeParts
from tutor.steps.statics.reactions import whole_bodies
from tutor.steps.trusses.free_bodies import FreeBodies
from tutor.steps.trusses.member_forces import record_joints
from tutor.steps.trusses.reactions import record_reactions
from tutor.steps.virtual_work.load_cases import LoadCase
from tutor.steps.virtual_work.unit_load import record_by_unit_load
from tutor.steps.virtual_work.wanted_movements import movements_among
from tutor.working.equations import Condition, solve_in_turn
from tutor.working.terms import plain


def record_curved_forces(applied: Applied) -> None:
    """The reactions and the forces at the members' ends, from the end moments."""
    work, structure = applied.work, applied.structure
    parts = FreeParts(applied)
    work.step("Reactions", "With the end moments known, statics gives the rest. Clockwise moments are positive.")
    equations = reaction_equations(structure, whole_bodies(parts))
    for end in (end for member in structure.members if not member.is_bar for end in member.ends):
        moment = parts.body(parts.behind(end)).moment(structure.places[end.near])
        equations.append(Condition(moment, work[of_end("M", end)], f"The moment on {end} at {end.near}"))
    solve_in_turn(work, equations, parts.unknowns)
    record_support_components(work, structure)
    record_reaction_figure(work, structure)
    record_end_forces(parts)


def record_truss_reactions(applied: Applied, primary: Primary) -> None:
    """And the forces in any rigid bars that compatibility left open."""
    if len(primary.settled_bars) < len(applied.structure.members):
        JointForces(applied).record()
        return
    work = applied.work
    bodies = FreeBodies(applied)
    sizes = [pull.size for pull in bodies.reactions]
    loaded = work.case("primary")
    only_internal = len(sizes) == 3 and not any(force.joint for force in primary.redundants)
    if only_internal and all(size.target in loaded for size in sizes):
        work.step("Reactions", "Each redundant is a pair that balances itself, so these are the primary structure's.")
        for size in sizes:
            work.let(size.target, plain(loaded[size.target]), size.dimension, label=size.label)
    record_reactions(bodies)
    record_joints(bodies, brief=True)


class _Solved(LoadCase):
    """The forces of the real structure, already named, for virtual work with a unit load on the primary one."""

    def __init__(self, applied: Applied, released: Structure) -> None:
        super().__init__(applied)
        self.structure = released

    @property
    def is_balanced(self) -> bool:
        return True

    def start(self, titled: bool) -> None:
        """There is nothing left to find."""


def record_movements(applied: Applied, primary: Primary, asked: Sequence[Quantity]) -> None:
    released = primary.released
    places = {*released.places, *(end for member in released.members for end in member.ends)}
    movements = [wanted for wanted in movements_among(released, asked) if (wanted.joint or wanted.end) in places]
    if movements and primary.redundants:
        applied.work.step(
            "Movements",
            "Under its loads and the redundants, the primary structure moves just as the real one does. So each unit "
            "load can be put on the primary structure, while capital letters now stand for the final forces.",
        )
    record_by_unit_load(_Solved(applied, released), movements)
