"""Static indeterminacy, by counting."""

from collections.abc import Callable, Collection
from contextlib import AbstractContextManager, nullcontext
from functools import partial

from sympy import Expr

from tutor.errors import listed
from tutor.model.quantities import Quantity
from tutor.model.structure import Member, Structure, Support
from tutor.sketch.free_bodies import with_cuts
from tutor.steps.counting.loops import closed_loops
from tutor.working.detail import BRIEF, EXAM, FULL
from tutor.working.recorder import Working
from tutor.working.terms import NOTHING, Bracket, Operand, Term, Value, add_up, giving, plain, term

_MOST_LOOPS_NAMED = 4
STATIC = ("Ds", "Dse", "Dsi")
KINEMATIC = ("Dk", "Dk_rigid")
COUNTS = (*STATIC, "Ds_vertical", *KINEMATIC, "stable")


def reaction_count(structure: Structure, support: Support) -> int:
    """Pin-ended members pass no moment to a support, so in a truss a fixed one is a pin."""
    return len(support.holds) if structure.kind == "truss" else support.reaction_count


def shown_if(work: Working, is_asked: bool) -> AbstractContextManager[None]:
    """What was not asked for is kept for full detail."""
    return nullcontext() if is_asked else work.only(FULL)


def tally(work: Working, name: str, count: Operand, label: str, reason: str) -> Value:
    """Such as the number of joints. Its line is written once, where it is first used."""
    return work.get(name) or work.let(name, count, label=label, reason=reason, when_used=True)


def joint_count(work: Working, joints: int) -> Value:
    return tally(work, "joint_count", joints, "j", "Joints")


def reactions_counted(work: Working, reactions: dict[str, int]) -> Value:
    """`reactions` is the number at each support."""
    reason = f"Reactions at {listed(reactions)}" if reactions else "No supports"
    return tally(work, "reaction_count", add_up(reactions.values()), "r", reason)


def reactions_at(structure: Structure) -> dict[str, int]:
    return {support.joint: reaction_count(structure, support) for support in structure.supports}


def record_truss_counts(
    work: Working, reactions: dict[str, int], members: int, joints: int, axes: int, names: Collection[str]
) -> None:
    """`axes` is 2 in a plane, or 3 in space. `names` are the counts that are asked for."""
    equations = 3 * (axes - 1)
    why = f"Each member and each reaction is one unknown force, and each joint gives {axes} equations."
    work.step("Static indeterminacy", why)
    m = tally(work, "member_count", members, "m", "Members")
    j = joint_count(work, joints)
    r = reactions_counted(work, reactions)
    with work.only(FULL):  # In the usual order. Each is still shown wherever it is used.
        work.reveal([m.name, j.name, r.name])
    with shown_if(work, "Dse" in names or is_by_parts(names)):
        external = work.let(Quantity("Dse"), r - equations, reason="External")
    with shown_if(work, "Dsi" in names or is_by_parts(names)):
        internal = work.let(Quantity("Dsi"), m - Bracket((axes * j - equations,)), reason="Internal")
    _record_total(work, external + internal, m + r - axes * j, names)


def is_by_parts(names: Collection[str]) -> bool:
    """Whether Ds is asked for together with one of its parts."""
    return "Ds" in names and ("Dse" in names or "Dsi" in names)


def _record_total(work: Working, from_parts: Term, formula: Term, names: Collection[str]) -> None:
    """From its two parts if they are asked for, and otherwise by the usual formula."""
    with shown_if(work, is_by_parts(names)):
        work.let(Quantity("Ds"), from_parts, reason="Total")
    is_wanted = "Ds" in names or not any(name in names for name in STATIC)
    if is_wanted and not is_by_parts(names):
        with work.only(BRIEF, EXAM):
            work.show("D_s", formula)
    with work.only(EXAM, FULL) if is_by_parts(names) else work.only(FULL):
        direct = work.show("D_s", formula, reason="Or, by the formula")
    work.insist("both counts of the indeterminacy agree", direct.value == work["Ds"].value)


def record_static_counts(work: Working, structure: Structure, names: Collection[str]) -> None:
    if structure.kind == "truss":
        record_truss_counts(work, reactions_at(structure), len(structure.members), len(structure.joints), 2, names)
        return
    is_frame = structure.kind == "frame"
    work.step("Static indeterminacy")
    if is_frame and "Dse" not in names and "Dsi" not in names:
        work.say("Each member has 3 unknown forces, and each joint gives 3 equations.")
        work.explain("The whole frame has 3 equations of equilibrium. Each closed loop adds 3 redundants.")
    elif is_frame:
        work.say("The whole frame has 3 equations of equilibrium. Each closed loop adds 3 redundants.")
    else:
        work.say("There are 3 equations of equilibrium.")
    if is_frame:
        m = tally(work, "member_count", len(structure.members), "m", "Members")
        with work.only(FULL):  # In the usual order. Each is still shown wherever it is used.
            work.reveal([m.name, joint_count(work, len(structure.joints)).name])
    r = reactions_counted(work, reactions_at(structure))
    pieces = _pieces(structure)
    whole = 3 * tally(work, "pieces", pieces, "p", "Separate pieces") if pieces > 1 else term(3)
    with shown_if(work, "Dse" in names or is_by_parts(names)):
        external = work.let(Quantity("Dse"), r - whole, reason="External")
    closed = len(structure.members) - len(structure.joints) + pieces
    named = f" ({listed(closed_loops(structure))})" if 0 < closed <= _MOST_LOOPS_NAMED else ""
    loops = tally(work, "loop_count", closed, "c", f"Closed loops{named}")
    with shown_if(work, "Dsi" in names or (is_frame and is_by_parts(names))):
        internal = work.let(Quantity("Dsi"), 3 * loops, reason="Internal")
    releases = releases_counted(work, structure)
    formula = r - whole
    if is_frame:
        formula = 3 * work["member_count"] + r - 3 * work["joint_count"]
    from_parts = external + internal if is_frame else add_up([external, plain(internal)])
    _record_total(work, from_parts - releases, formula - releases, names)
    if releases is not NOTHING:
        work.explain("Some books subtract the releases from $D_{si}$ or $D_{se}$ instead. $D_s$ is the same.")
    if is_frame:
        with work.only(FULL):
            _record_trees(work, structure, releases)


def _pieces(structure: Structure) -> int:
    group = {joint: frozenset([joint]) for joint in structure.places}
    for member in structure.members:
        joined = group[member.start.name] | group[member.end.name]
        group |= dict.fromkeys(joined, joined)
    return len(set(group.values()))


def has_own_rotation(structure: Structure, joint: str) -> bool:
    """Whether the joint has a rotation of its own: something is rigidly fixed to it."""
    support = structure.support_at.get(joint)
    return bool(structure.rigid_ends_at(joint) or (support and support.resists_rotation))


def _moment_releases(structure: Structure, joint: str) -> int:
    """Where every one of n members is pinned, the last pin frees nothing more."""
    pinned = sum(structure.is_released(end) for end in structure.ends_at[joint])
    return pinned if has_own_rotation(structure, joint) else pinned - 1


def releases_counted(work: Working, structure: Structure) -> Term:
    """Each gives one more equation. A hinge that joins n members is n − 1 releases."""
    if "releases" in work:
        return work["releases"]
    hinges = {joint: count for joint in structure.places if (count := _moment_releases(structure, joint))}
    if structure.kind == "frame" and len(hinges) == 1 and all(action == "moment" for _, action in structure.releases):
        ((joint, count),) = hinges.items()
        formula, reason = _at_a_hinge(structure, joint, count)
        kept = work.keep(f"releases_{joint}", formula)
        return tally(work, "releases", giving(formula, kept.value, kept.inputs), "r_r", reason)
    counts = [_releases_at(work, structure, joint, count) for joint, count in hinges.items()]
    places = list(hinges)
    for end, action in structure.releases:
        if action != "moment" and not structure.member(end).is_bar:
            counts.append(plain(work.keep(f"releases_{end}_{action}", 1)))
            places.append(f"{end.near} ({action} force in {end})")
    if not counts:
        return NOTHING
    return tally(work, "releases", add_up(counts), "r_r", f"Releases at {listed(places)}")


def _releases_at(work: Working, structure: Structure, joint: str, count: int) -> Term:
    """In a frame each has a line, since a hinge may join any number of members."""
    name = f"releases_{joint}"
    if structure.kind != "frame":
        return plain(work.keep(name, count))
    formula, reason = _at_a_hinge(structure, joint, count)
    return plain(tally(work, name, formula, f"r_{{r{joint}}}", reason))


def _at_a_hinge(structure: Structure, joint: str, count: int) -> tuple[Term, str]:
    """How its releases are counted, and why."""
    pinned = [structure.member(end).name for end in structure.ends_at[joint] if structure.is_released(end)]
    if count < len(pinned):
        return term(len(pinned)) - 1, f"Releases, as the hinge at {joint} joins {len(pinned)} members"
    return term(count), f"Releases, as {listed(pinned)} {'are' if count > 1 else 'is'} pinned at {joint}"


def _record_trees(work: Working, structure: Structure, releases: Term) -> None:
    """Another count that examiners accept."""
    if not structure.supports or _pieces(structure) > 1:
        return
    work.heading("Check by the tree method")
    work.say(
        "Make every support fixed and every joint rigid. Then cut members until each piece stands like a tree, on one "
        "support and with no loop. Each cut releases 3 forces. Subtract the restraints that were added."
    )
    members = _cut_for_trees(structure)
    if members:
        work.figure("The cuts", lambda: with_cuts(structure, work.units, members))
    cuts = work.let("cuts", len(members), label="C", reason="Cuts")
    missing = [3 - support.reaction_count for support in structure.supports]
    added = work.let("restraints_added", add_up([*missing, releases]), label="R", reason="Restraints added")
    total = work.show("D_s", 3 * cuts - added)
    work.insist("both counts of the indeterminacy agree", total.value == work["Ds"].value)


def _cut_for_trees(structure: Structure) -> list[Member]:
    """Grow a tree from every support, columns first. What would join two branches is cut."""
    reached = set(structure.support_at)
    left = sorted(structure.members, key=lambda member: member.chord.x != 0)
    while branch := next((member for member in left if len(reached & set(member.ends[0])) == 1), None):
        left.remove(branch)
        reached.update(branch.ends[0])
    return left


def record_vertical_count(work: Working, structure: Structure) -> None:
    work.step(
        "Static indeterminacy under vertical loads",
        "Leave out the horizontal reactions and the equation $ΣH = 0$, so that 2 equations remain.",
    )
    counts = {s.joint: any(held.y != 0 for held in s.holds) + s.resists_rotation for s in structure.supports}
    r = work.let(
        "vertical_reaction_count", add_up(counts.values()), label="r′", reason="Vertical reactions and support moments"
    )
    freed = sum(_moment_releases(structure, joint) for joint in structure.places)
    freed += sum(action == "shear" for _, action in structure.releases)
    releases = tally(work, "releases_vertical", freed, "r′_r", "Moment and shear releases") if freed else NOTHING
    work.let(Quantity("Ds_vertical"), r - 2 - releases)


def confirm_counts(work: Working, independent: Callable[[str], Expr]) -> None:
    """Each count that the working holds goes to the self-check, whichever method asked for it."""
    for name in COUNTS:
        if name in work:
            work.confirm(work[name], partial(independent, name))
