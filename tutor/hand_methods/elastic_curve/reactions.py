"""The reactions that bend a beam: all of them by statics, or some in terms of the rest."""

from collections.abc import Iterator, Mapping

from tutor.hand_methods.elastic_curve.loading import Loading, loading_of
from tutor.model.geometry import UP
from tutor.model.quantities import Quantity, of_joint
from tutor.model.structure import Structure
from tutor.steps.free_body import ActingCouple, FreeBody, Hold
from tutor.steps.reaction_equations import reaction_equations, solve_unwritten
from tutor.steps.statics.free_parts import FreeParts, redundancy
from tutor.steps.statics.reactions import record_reactions
from tutor.steps.whole_beam.beam import Beam, holds_up
from tutor.working.equations import Condition, solve_in_turn
from tutor.working.prose import Prose, series
from tutor.working.recorder import Unknown, unknown
from tutor.working.terms import Term

Reactions = dict[Quantity, Term]


def bending_reactions(structure: Structure) -> list[Quantity]:
    found = []
    for support in structure.supports:
        if support.resists_rotation:
            found.append(of_joint("M", support.joint))
        if holds_up(support):
            found.append(of_joint("V", support.joint))
    return found


def degree_in_bending(beam: Beam) -> int:
    return len(bending_reactions(beam.structure)) - 2 - len(beam.releases)


def record_by_statics(beam: Beam) -> Reactions:
    work, structure = beam.work, beam.structure
    quantities = bending_reactions(structure)
    if redundancy(structure) == 0:
        record_reactions(FreeParts(beam.applied))
    else:
        work.step("Reactions", "Forces along the beam do not bend it, so statics gives all that is needed.")
        unknowns = {quantity: unknown(quantity) for quantity in quantities}
        solve_in_turn(work, equilibrium(beam, unknowns), list(unknowns.values()))
    return {quantity: work[quantity] for quantity in quantities}


def equilibrium(beam: Beam, reactions: Mapping[Quantity, Term]) -> list[Condition]:
    loading = loading_of(beam, reactions)
    holds = [Hold(str(quantity.joint), UP if quantity.name == "V" else None) for quantity in reactions]
    whole = FreeBody([shape.action for shape in loading.shapes], holds=holds)
    return reaction_equations(beam.structure, [whole], _at_releases(beam, loading), [UP])


def _at_releases(beam: Beam, loading: Loading) -> Iterator[Condition]:
    for release in beam.releases:
        x = release.after.x
        joint = release.end.near
        left = release.after.side == 0
        if release.jumps == "dv":
            yield loading.left_of(x, left).resolving(UP, f"No shear at {joint}")
            continue
        turning = beam.couple_on(release.end)
        beside_hinge = ActingCouple(turning if left else -turning)
        for name, side in (("Left", loading.left_of(x, left)), ("Right", loading.right_of(x, left))):
            part = FreeBody([*side.actions, beside_hinge], f"{name} of the hinge")
            yield part.taking_moments(side.cut, joint)


def record_with_redundants(beam: Beam) -> tuple[Reactions, list[Unknown]]:
    """Every reaction in terms of the redundants, and the redundants."""
    chosen = _choose_redundants(beam)
    redundants = {quantity: unknown(quantity) for quantity in chosen}
    kept = [quantity for quantity in bending_reactions(beam.structure) if quantity not in chosen]
    others = {quantity: unknown(quantity.key, quantity.dimension) for quantity in kept}
    beam.work.step(
        "Redundants",
        f"The beam is indeterminate to degree {len(chosen)}. Leave {{}} unknown for now, and write the other reactions "
        f"in terms of {'them' if len(chosen) > 1 else 'it'} by statics.",
        series([Prose((size.label,)) for size in redundants.values()]),
    )
    released = beam.work.case("released")
    solve_in_turn(released, equilibrium(beam, others | redundants), list(others.values()))
    reactions: Reactions = {quantity: released[quantity.key] for quantity in kept}
    return reactions | redundants, list(redundants.values())


def _choose_redundants(beam: Beam) -> list[Quantity]:
    """What is left is a cantilever if just one support is fixed, and otherwise rests on the outermost supports."""
    quantities = bending_reactions(beam.structure)
    fixed = [quantity.joint for quantity in quantities if quantity.name == "M"]
    forces = [quantity for quantity in quantities if quantity.name == "V"]
    cantilever = [quantity for quantity in quantities if [quantity.joint] == fixed]
    kept_first = dict.fromkeys([*cantilever, *forces[:1], *forces[::-1], *quantities])
    unknowns = {quantity: unknown(quantity) for quantity in kept_first}
    free = solve_unwritten(equilibrium(beam, unknowns), unknowns.values()).free
    return [quantity for quantity in quantities if unknowns[quantity].value in free]
