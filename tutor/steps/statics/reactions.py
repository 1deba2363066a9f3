"""The reactions of a determinate beam or frame, one unknown at a time."""

from collections.abc import Collection, Iterator

from tutor.algebra.exact import linear_parts
from tutor.errors import listed
from tutor.model.geometry import RIGHT, UP
from tutor.model.quantities import Quantity
from tutor.model.structure import End, Structure
from tutor.sketch.free_bodies import with_unknown_reactions
from tutor.steps.angles import component
from tutor.steps.balancing import balance_in_turn
from tutor.steps.free_body import FreeBody, simpler_first
from tutor.steps.joint_forces import force_axes, reaction_unknown, record_support_components, say_if_it_rolls
from tutor.steps.named_points import merged_joints
from tutor.steps.reaction_equations import reaction_equations
from tutor.steps.statics.free_parts import FreeParts, Part
from tutor.steps.statics.symmetry import equal_reactions, record_equal_reactions
from tutor.steps.statics.varying_loads import say_varying_loads
from tutor.working.equations import Condition
from tutor.working.planning import plan
from tutor.working.recorder import Name, Unknown, Working


def record_reactions(parts: FreeParts, wanted: Collection[Unknown] | None = None) -> None:
    """As a step of its own, with a figure. Below full detail, only those that the answer rests on are shown."""
    work, structure = parts.work, parts.structure
    if any(force.target in work for force in parts.unknowns):
        work.step("The other reactions")
        solve_for_reactions(parts, wanted)
        return
    work.step("Reactions")
    with work.if_needed():
        work.explain("Choose each equation so that it has only one unknown.")
        if _released_ends(parts):
            work.explain("A hinge or a release gives one more equation, for the part on one side of it.")
        say_if_it_rolls(work, structure)
        if parts.reactions:
            named = [(action.joint, action.direction, action.size.label) for action in parts.support_actions]
            marks = merged_joints(work, structure)
            work.figure("Free-body diagram", lambda: with_unknown_reactions(structure, work.units, named, marks))
        say_varying_loads(parts.applied)
        solve_for_reactions(parts, wanted)


def solve_for_reactions(parts: FreeParts, wanted: Collection[Unknown] | None = None) -> None:
    """Also the forces in any bars, and at the cuts that open any closed loops. With `wanted`, only the way to those."""
    work, structure = parts.work, parts.structure
    with work.if_needed():
        _say_what_is_cut(parts)
        equal = equal_reactions(parts.applied, parts.reactions)
        if wanted is None or any(force in equal for force in _on_the_way(parts, wanted)):
            record_equal_reactions(parts.applied, parts.reactions)
        balance_in_turn(work, _for(parts, wanted), parts.unknowns, wanted, two_sided=True)
        if all(force.target in work for force in parts.reactions):
            record_support_components(work, structure)


def _say_what_is_cut(parts: FreeParts) -> None:
    work = parts.work
    if bars := [member.name for member in parts.structure.members if member.is_bar]:
        each = "each" if len(bars) > 1 else "it"
        work.say(f"Cut {listed(bars)}, and assume that {each} is in tension.")
    for end in parts.cuts:
        if labels := [action.size.label for action in parts.actions if action.on == end]:
            slots = listed("{}" for _ in labels)
            work.say(f"Cut the closed loop at end {end.near} of {end}. The member carries {slots} there.", *labels)


def equations_of(parts: FreeParts) -> list[Condition]:
    structure = parts.structure
    return reaction_equations(structure, whole_bodies(parts), _at_releases(parts), force_axes(structure))


def _for(parts: FreeParts, wanted: Collection[Unknown] | None) -> list[Condition]:
    """If one force is wanted, an equation that gives it at once comes first; or else two that do."""
    equations = equations_of(parts)
    if wanted is None or len(wanted) != 1:
        return equations
    symbols = [force.value for force in parts.unknowns if force.target not in parts.work]
    alone = {force.value for force in wanted}
    holding = [(each, set(linear_parts(each.balance.value, symbols)[0])) for each in equations]
    ways = [[each] for each, held in holding if held == alone]
    ways += [
        [first, second]
        for first, other in holding
        for second, both in holding
        if len(other) == 1 and both == other | alone
    ]
    shortest = ways[0] if ways else []
    return [*shortest, *(each for each in equations if not any(each is taken for taken in shortest))]


def findable_forces(parts: FreeParts) -> list[Unknown]:
    """Those of the unknowns that equilibrium gives: all of them, in a determinate structure."""
    return _on_the_way(parts, None)


def _on_the_way(parts: FreeParts, wanted: Collection[Unknown] | None) -> list[Unknown]:
    by_symbol = {force.value: force for force in parts.unknowns if force.target not in parts.work}
    rows = [linear_parts(each.balance.value, by_symbol)[0] for each in _for(parts, wanted)]
    moves = plan(rows, None if wanted is None else [force.value for force in wanted])
    return [by_symbol[symbol] for _, symbols in moves for symbol in symbols]


def whole_bodies(parts: FreeParts) -> list[FreeBody]:
    wholes = parts.wholes()
    if len(wholes) == 1:
        return [parts.body(wholes[0], f"Whole {parts.structure.kind}" if _released_ends(parts) else "")]
    return [parts.body(whole, _name(parts, whole)) for whole in wholes]


def _released_ends(parts: FreeParts) -> list[End]:
    bending = [member for member in parts.structure.members if not member.is_bar]
    return [end for member in bending for end in member.ends if parts.released(end)]


def _at_releases(parts: FreeParts) -> Iterator[Condition]:
    """Both sides of every release, the simplest of them all first."""
    cut_at = {
        parts.body(side, _name(parts, side)): end
        for end in _released_ends(parts)
        if end not in parts.cuts
        for side in (parts.behind(end), parts.ahead(end))
    }
    for side in simpler_first(cut_at):
        end = cut_at[side]
        member = parts.structure.member(end)
        released = parts.released(end)
        if "moment" in released:
            yield side.taking_moments(parts.structure.places[end.near], end.near)
        if "shear" in released:
            yield side.resolving(-member.across, f"no shear at {end.near}")
        if "axial" in released:
            yield side.resolving(member.along, f"no axial force at {end.near}")


def _name(parts: FreeParts, part: Part) -> str:
    if not part.members:
        return f"Joint {part.joints[0]}"
    if len(part.members) == 1:
        return f"Part {part.members[0].name}"
    joints = [joint for joint in parts.structure.places if any(joint in member.ends[0] for member in part.members)]
    separator = "-" if any(len(joint) > 1 for joint in joints) else ""
    return f"Part {separator.join(joints)}"


def is_reaction(quantity: Quantity) -> bool:
    return quantity.name in ("V", "H", "M") and quantity.joint is not None


def reaction_behind(structure: Structure, quantity: Quantity) -> Name | None:
    """The unknown that gives a component of a reaction. None if the support does not act that way."""
    support = structure.support_at.get(str(quantity.joint))
    if support is None:
        return None
    if quantity.name == "M":
        return quantity if support.resists_rotation and structure.kind != "truss" else None
    axis = UP if quantity.name == "V" else RIGHT
    return next((reaction_unknown(support, held).target for held in support.holds if held.dot(axis) != 0), None)


def record_component(work: Working, structure: Structure, quantity: Quantity) -> None:
    """One that is no unknown itself: a component of a sloping roller's reaction, or one that is plainly zero."""
    if quantity in work:
        return
    behind = reaction_behind(structure, quantity)
    if behind is None or behind not in work:
        work.let(
            quantity, 0, reason="The support is free to rotate" if quantity.name == "M" else "No force acts that way"
        )
    else:
        held = structure.support_at[str(quantity.joint)].holds[0]
        work.let(quantity, component(work[behind], held, UP if quantity.name == "V" else RIGHT))
