"""The forces across each member's ends, from its end moments and its loads."""

from collections.abc import Mapping

from tutor.algebra.exact import is_zero
from tutor.errors import listed
from tutor.model.geometry import ORIGIN, RIGHT, UP, Vector
from tutor.model.loads import JointForce
from tutor.model.quantities import Quantity, of_end, of_joint
from tutor.model.structure import End, Member, Structure
from tutor.model.units import FORCE, MOMENT
from tutor.sketch.exploded import exploded
from tutor.sketch.free_bodies import EndActions
from tutor.steps.applied import Applied
from tutor.steps.end_moments.skeleton import Skeleton
from tutor.steps.end_moments.symmetry import mirror_images
from tutor.steps.sums import opposite_of, positives_first, times
from tutor.working.detail import FULL
from tutor.working.naming import RIGHTWARD, UPWARD, Sense, label_of
from tutor.working.recorder import Working
from tutor.working.terms import Term, Value, add_up, distance, plain, terms_of

SHEARS_STEP = "end shears"
_MOST_FREE_BODIES = 12
_MEMBERS_DRAWN = (2, 3, 4)  # In an exam. One span needs no figure, and five do not fit the page.
_MEANINGS = {"V": "$V$ upward", "H": "$H$ to the right", "Q": "$Q$ perpendicular to the member, upward"}


def shear_direction(structure: Structure, member: Member) -> Vector:
    """End shears are positive upward, or to the right on an upright member."""
    across = member.across
    return across if structure.ordering.sign(across.x if across.y == 0 else across.y) > 0 else -across


def shear_letter(member: Member) -> str:
    if member.chord.y == 0:
        return "V"
    if member.chord.x == 0:
        return "H"
    return "Q"


def shear_name(structure: Structure, end: End) -> str:
    return f"{shear_letter(structure.member(end))}_{end}"


def shear_sense(member: Member) -> Sense | None:
    return {"V": UPWARD, "H": RIGHTWARD}.get(shear_letter(member))


def shear_formula(applied: Applied, end: End, moments: Mapping[End, Term], loaded: bool = True) -> Term:
    """The force on a member at one end, by moments about the other."""
    structure = applied.structure
    member = structure.member(end)
    turning: list[Term] = [moments[member_end] for member_end in member.ends]
    if loaded and end == member.ends[0]:
        turning += [shape.sagging_at(member.length) for shape in applied.across(member)]
    elif loaded:
        turning += [shape.action.moment_about(ORIGIN) for shape in applied.across(member)]
    balance = add_up(turning)
    own_turn = (-member.toward(end)).turning(shear_direction(structure, member))
    if structure.ordering.sign(own_turn) >= 0:
        balance = opposite_of(balance)
    return positives_first(balance) / distance(member.length)


def record_end_shears(applied: Applied, title: str = "End shears") -> None:
    work, structure = applied.work, applied.structure
    members = [member for member in structure.members if not member.is_bar]
    if all(shear_name(structure, end) in work for member in members for end in member.ends):
        return
    letters = {shear_letter(member) for member in members}
    meanings = listed(text for letter, text in _MEANINGS.items() if letter in letters)
    by_reactions = _follow_from_reactions(work, structure)
    work.step(title, key="" if by_reactions else SHEARS_STEP)
    work.explain("Draw the free body of each member, with its loads and its end moments.")
    if by_reactions:
        work.explain(f"The shear at an end is the sum of the reactions and loads on one side of it. Take {meanings}.")
        for member in members:
            _record_from_reactions(applied, member)
    else:
        work.say(f"Moments about one end of a member give the shear at the other. Take {meanings}.")
        twins = mirror_images(structure) or {}
        for member in members:
            _record_member(applied, member, twins)
    if len(members) <= _MOST_FREE_BODIES:
        with work.only(FULL):
            _record_figure(work, structure, members)


def record_span_free_bodies(applied: Applied) -> None:
    """For a beam of several spans, whose reactions have just been found from them."""
    work, structure = applied.work, applied.structure
    is_short = len(structure.members) in _MEMBERS_DRAWN and len(Skeleton(structure).spans) > 1
    if structure.kind == "beam" and is_short and work.is_in_step(SHEARS_STEP):
        _record_figure(work, structure, list(structure.members))


def _follow_from_reactions(work: Working, structure: Structure) -> bool:
    """Every reaction is known, and one cut through any member parts the structure."""
    letters = {shear_letter(member) for member in structure.members}
    is_open = len(structure.members) == len(structure.places) - 1
    if "Q" in letters or not is_open or any(member.is_bar or member.arc for member in structure.members):
        return False
    return all(
        of_joint(letter, support.joint) in work
        for support in structure.supports
        for letter in letters
        if any(held.dot(UP if letter == "V" else RIGHT) != 0 for held in support.holds)
    )


def _record_from_reactions(applied: Applied, member: Member) -> None:
    """A shear that is just one reaction keeps that reaction's symbol, and needs no line."""
    work, structure = applied.work, applied.structure
    direction = shear_direction(structure, member)
    load = add_up(times(shape.force, -direction.dot(member.across)) for shape in applied.across(member))
    sums = {end: _forces_behind(applied, end) for end in member.ends}
    found: list[Term] = []
    for end in sorted(member.ends, key=lambda end: len(terms_of(sums[end]))):
        formula, name = sums[end], shear_name(structure, end)
        reason = f"{member.name}, shear at {end.near}"
        if isinstance(formula, Value) and formula.name:
            found.append(work.keep(name, formula, FORCE, formula.label))
            continue
        if found and len(terms_of(formula)) > 1:
            formula = positives_first(load - found[0])
        is_beam = structure.kind == "beam"
        found.append(work.let(name, formula, FORCE, sense=shear_sense(member), reason=reason, when_used=is_beam))


def _forces_behind(applied: Applied, end: End) -> Term:
    """The reactions and loads on the part that a cut at this end takes off the member."""
    structure = applied.structure
    member = structure.member(end)
    direction = shear_direction(structure, member)
    joints, members = [end.near], [member]
    for joint in joints:
        for onward in structure.ends_at[joint]:
            if structure.member(onward) not in members:
                members.append(structure.member(onward))
                joints.append(onward.far)
    supports = [support for support in structure.supports if support.joint in joints]
    holding = [support.joint for support in supports if any(held.dot(direction) != 0 for held in support.holds)]
    reactions = [applied.work[of_joint(shear_letter(member), joint)] for joint in holding]
    return add_up([*reactions, applied.force(direction, members[1:], joints)])


def _record_member(applied: Applied, member: Member, twins: Mapping[str, str]) -> None:
    work, structure = applied.work, applied.structure
    direction = shear_direction(structure, member)
    load = add_up(times(shape.force, -direction.dot(member.across)) for shape in applied.across(member))
    first, second = sorted(member.ends, key=lambda end: _preference(applied, end), reverse=True)
    images = _images(applied, member, twins)
    if _is_free(structure, first):
        near = plain(work.keep(shear_name(structure, first), applied.force(direction, joints=[first.near]), FORCE))
        _record_shear(applied, second, positives_first(load - near), f"Overhang {member.name}")
    elif images and images[first] == second:
        near = _record_shear(applied, first, load / 2, f"{member.name}, by symmetry")
        _record_shear(applied, second, near, "By symmetry")
    elif images and shear_name(structure, images[first]) in work:
        for end in (first, second):
            mirrored = work[shear_name(structure, images[end])]
            _record_shear(applied, end, -mirrored if direction == RIGHT else mirrored, "By symmetry")
    else:
        moments = {end: work[of_end("M", end)] for end in member.ends}
        formula = shear_formula(applied, first, moments)
        near = _record_shear(applied, first, formula, f"{member.name}, $ΣM_{{{first.far}}} = 0$")
        _record_shear(applied, second, positives_first(load - near), f"{member.name}, $Σ{shear_letter(member)} = 0$")


def _images(applied: Applied, member: Member, twins: Mapping[str, str]) -> dict[End, End]:
    """The mirror image of each end, if the moments there are symmetric too. At collapse they need not be."""
    if not twins:
        return {}
    work = applied.work
    images = {end: End(twins[end.near], twins[end.far]) for end in member.ends}
    alike = all(is_zero(work[of_end("M", end)].value + work[of_end("M", images[end])].value) for end in images)
    return images if alike and all(end != image for end, image in images.items()) else {}


def _is_free(structure: Structure, end: End) -> bool:
    return len(structure.ends_at[end.near]) == 1 and end.near not in structure.support_at


def _preference(applied: Applied, end: End) -> tuple[bool, ...]:
    """Start from a free end, or a reaction that is known; or else where a reaction is asked for."""
    work, structure = applied.work, applied.structure
    reaction = reaction_at(structure, end)
    asked = work.problem.find if work.problem else ()
    is_asked = any(quantity.joint == end.near and quantity.name in ("V", "H") for quantity in asked)
    return _is_free(structure, end), reaction is not None and reaction in work, is_asked, reaction is not None


def reaction_at(structure: Structure, end: End) -> Quantity | None:
    """The reaction that this end shear is, at a support that carries nothing else."""
    support = structure.support_at.get(end.near)
    member = structure.member(end)
    if support is None or len(structure.ends_at[end.near]) > 1 or structure.loads_of(JointForce, end.near):
        return None
    if shear_letter(member) == "Q" or shear_direction(structure, member) not in support.holds:
        return None
    return of_joint(shear_letter(member), end.near)


def _record_shear(applied: Applied, end: End, formula: Term, reason: str) -> Term:
    """At an end support it is written once, as the reaction."""
    work, structure = applied.work, applied.structure
    name = shear_name(structure, end)
    sense = shear_sense(structure.member(end))
    reaction = reaction_at(structure, end)
    if reaction is None:
        return work.let(name, formula, FORCE, sense=sense, reason=reason)
    if reaction in work:
        return work.keep(name, work[reaction], FORCE, work[reaction].label)
    shear = work.let(name, formula, FORCE, label=label_of(reaction), sense=sense, reason=reason)
    work.keep(reaction, shear)
    return shear


def _record_figure(work: Working, structure: Structure, members: list[Member]) -> None:
    def actions_at(end: End) -> EndActions:
        direction = shear_direction(structure, structure.member(end))
        return EndActions(work[of_end("M", end)].value, work[shear_name(structure, end)].value, direction)

    actions = {member: [actions_at(end) for end in member.ends] for member in members}
    caption = "Free bodies of the members"
    if structure.kind != "beam":
        caption += " (axial forces not shown)"
    elif all(action.moment.is_number for ends in actions.values() for action in ends):
        caption += f" (end moments in {work.units.text(MOMENT)})"
    work.figure(caption, lambda: exploded(structure, work.units, actions))
