"""The reactions that bend a beam: all of them by statics, or some in terms of the rest."""

from collections.abc import Iterator, Mapping

from tutor.hand_methods.elastic_curve.loading import Loading, loading_of
from tutor.model.geometry import UP
from tutor.model.quantities import Quantity, of_joint
from tutor.model.structure import Structure
from tutor.steps.balancing import balance_in_turn
from tutor.steps.free_body import ActingCouple, FreeBody, Hold
from tutor.steps.reaction_equations import reaction_equations, solve_unwritten
from tutor.steps.statics.free_parts import FreeParts, redundancy
from tutor.steps.statics.reactions import record_reactions
from tutor.steps.whole_beam.beam import Beam, holds_up
from tutor.working.equations import Condition, solve_in_turn
from tutor.working.prose import Prose, series
from tutor.working.recorder import Unknown, unknown
from tutor.working.terms import Term, add_up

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
        work.step("Reactions")
        with work.if_needed():
            work.say("Forces along the beam do not bend it. So statics gives the reactions that matter.")
            unknowns = {quantity: unknown(quantity) for quantity in quantities}
            balance_in_turn(work, equilibrium(beam, unknowns), list(unknowns.values()), None, two_sided=True)
    return {quantity: work[quantity] for quantity in quantities}


def record_unknown_reactions(beam: Beam, is_symmetrical: bool) -> Reactions:
    """Of an indeterminate beam. Symmetry settles the forces on two supports at once."""
    work = beam.work
    reactions: Reactions = {quantity: unknown(quantity) for quantity in bending_reactions(beam.structure)}
    forces = [quantity for quantity in reactions if quantity.name == "V"]
    if is_symmetrical and len(forces) == 2:
        work.step("Reactions")
        half = add_up(shape.force for shape in beam.loads) / 2
        reactions[forces[0]] = work.let(forces[0], half, reason="By symmetry")
        with work.if_needed():
            reactions[forces[1]] = work.let(forces[1], reactions[forces[0]])
    return reactions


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


def record_with_redundants(beam: Beam, is_symmetrical: bool) -> tuple[Reactions, list[Unknown]]:
    """Every reaction in terms of the redundants, and the redundants."""
    work = beam.work
    chosen = _choose_redundants(beam)
    redundants = {quantity: unknown(quantity) for quantity in chosen}
    kept = [quantity for quantity in bending_reactions(beam.structure) if quantity not in chosen]
    others = {quantity: unknown(quantity.key, quantity.dimension) for quantity in kept}
    work.step(
        "Redundants",
        f"The degree of static indeterminacy is {len(chosen)}. "
        f"Take {{}} as the {'redundants' if len(chosen) > 1 else 'redundant'}.",
        series([Prose((size.label,)) for size in redundants.values()]),
    )
    sizes: Reactions = dict(redundants)
    if is_symmetrical:
        for quantity in chosen:
            image = of_joint(quantity.name, beam.joint_at[beam.mirror(beam.places[str(quantity.joint)])])
            if image in chosen[: chosen.index(quantity)]:
                sizes[quantity] = -sizes[image] if quantity.name == "M" else sizes[image]
                work.say("By symmetry, {} = {}.", redundants.pop(quantity).label, sizes[quantity].value)
    released = work.case("released")
    with work.if_needed():
        solve_in_turn(released, equilibrium(beam, others | sizes), list(others.values()))
    reactions: Reactions = {quantity: released[quantity.key] for quantity in kept}
    return reactions | sizes, list(redundants.values())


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
