"""Static indeterminacy, by counting."""

from collections.abc import Callable
from functools import partial

from sympy import Expr

from tutor.errors import listed
from tutor.model.quantities import Quantity
from tutor.model.structure import Structure, Support
from tutor.working.recorder import Working
from tutor.working.records import Cell, TableRow
from tutor.working.terms import Bracket, Term, add_up, named, plain, term

STATIC = ("Ds", "Dse", "Dsi")
KINEMATIC = ("Dk", "Dk_rigid")
COUNTS = (*STATIC, "Ds_vertical", *KINEMATIC, "stable")


def reaction_count(structure: Structure, support: Support) -> int:
    """Pin-ended members pass no moment to a support, so in a truss a fixed one is a pin."""
    return len(support.holds) if structure.kind == "truss" else support.reaction_count


def record_truss_counts(work: Working, reactions: dict[str, int], members: int, joints: int, axes: int) -> None:
    """`reactions` is the number at each support, and `axes` is 2 in a plane or 3 in space."""
    equations = 3 * (axes - 1)
    work.step(
        "Static indeterminacy",
        f"Each member and each reaction is one unknown force. Each joint gives {axes} equations, and the truss "
        f"as a whole needs {equations} reactions.",
    )
    r = _record_reactions(work, reactions)
    m = work.let("member_count", members, label="m", reason="Members")
    j = work.let("joint_count", joints, label="j", reason="Joints")
    external = work.let(Quantity("Dse"), r - equations, reason="External")
    internal = work.let(Quantity("Dsi"), m - Bracket((axes * j - equations,)), reason="Internal")
    work.let(Quantity("Ds"), external + internal, reason="In all")
    work.show("D_s", m + r - axes * j, reason="Or directly")


def joints_and_reactions(work: Working, joints: int, reactions: int) -> tuple[Term, Term]:
    """j and r: those of the static count, if it was made."""
    return work.get("joint_count") or named("j", joints), work.get("reaction_count") or named("r", reactions)


def _record_reactions(work: Working, reactions: dict[str, int]) -> Term:
    reason = f"Reactions at {listed(reactions)}" if reactions else "No supports"
    return work.let("reaction_count", add_up(reactions.values()), label="r", reason=reason)


def record_static_counts(work: Working, structure: Structure) -> None:
    reactions = {support.joint: reaction_count(structure, support) for support in structure.supports}
    if structure.kind == "truss":
        record_truss_counts(work, reactions, len(structure.members), len(structure.joints), 2)
        return
    why = "The structure as a whole has 3 equations of equilibrium."
    if structure.kind == "frame":
        why += " Each closed loop hides 3 more unknown forces."
    if structure.releases or any(_moment_releases(structure, joint) for joint in structure.places):
        why += " Each hinge or release gives one more equation for every force that it frees."
    work.step("Static indeterminacy", why)
    r = _record_reactions(work, reactions)
    pieces = _pieces(structure)
    whole = 3 * work.let("pieces", pieces, label="p", reason="Separate pieces") if pieces > 1 else term(3)
    external = work.let(Quantity("Dse"), r - whole, reason="External")
    count = len(structure.members) - len(structure.joints) + pieces
    loops = work.let("loop_count", count, label="c", reason="Closed loops")
    internal = work.let(Quantity("Dsi"), 3 * loops, reason="Internal")
    releases = _record_releases(work, structure)
    work.let(Quantity("Ds"), add_up([external, internal, *(-release for release in releases)]), reason="In all")
    if releases:
        work.say("Some books take the releases off $D_{si}$ or $D_{se}$ instead. $D_s$ is the same.")
    if structure.kind == "frame":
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


def _record_releases(work: Working, structure: Structure) -> list[Term]:
    """The total, in a list that is empty if there are none."""
    rows: list[TableRow | list[Cell]] = []
    counts = []
    for joint, ends in structure.ends_at.items():
        if count := _moment_releases(structure, joint):
            pinned = [end for end in ends if structure.is_released(end)]
            what = (
                f"Hinge joining {len(ends)} members: {len(ends)} − 1"
                if count < len(pinned)
                else f"{listed(pinned)} pinned"
            )
            counts.append(work.keep(f"releases_{joint}", count))
            rows.append([joint, what, counts[-1]])
    for end, action in structure.releases:
        if action != "moment" and not structure.member(end).is_bar:
            counts.append(work.keep(f"releases_{end}_{action}", 1))
            rows.append([end.near, f"No {action.replace('axial', 'axial force')} in {end}", counts[-1]])
    work.table(["Joint", "Release", "Forces freed"], rows)
    return [work.let("releases", add_up(map(plain, counts)), label="r_r", reason="Releases")] if counts else []


def _record_trees(work: Working, structure: Structure, releases: list[Term]) -> None:
    """The second count that examiners accept, shown beside the first."""
    if not structure.supports or _pieces(structure) > 1:
        return
    work.heading("The same, by cutting into trees")
    work.say(
        "Make every support fixed and every joint rigid. Then cut members until each piece stands like a tree, on one "
        "support and with no loop. Each cut shows 3 forces. Take off the restraints that had to be added."
    )
    count = len(structure.members) - len(structure.joints) + len(structure.supports)
    cuts = work.let("cuts", count, label="C", reason="Cuts")
    missing = [3 - support.reaction_count for support in structure.supports]
    added = work.let("restraints_added", add_up([*missing, *releases]), label="R", reason="Restraints added")
    total = work.show("D_s", 3 * cuts - added)
    work.insist("both counts of the indeterminacy agree", total.value == work["Ds"].value)


def record_vertical_count(work: Working, structure: Structure) -> None:
    work.step(
        "Under vertical load only",
        "Leave out the horizontal reactions and the equation $ΣH = 0$, so that 2 equations remain.",
    )
    counts = {s.joint: any(held.y != 0 for held in s.holds) + s.resists_rotation for s in structure.supports}
    r = work.let(
        "vertical_reaction_count", add_up(counts.values()), label="r", reason="Vertical reactions and support moments"
    )
    freed = sum(_moment_releases(structure, joint) for joint in structure.places)
    freed += sum(action == "shear" for _, action in structure.releases)
    releases = [work.let("releases_vertical", freed, label="r_r", reason="Moment and shear releases")] if freed else []
    work.let(Quantity("Ds_vertical"), add_up([r, -2, *(-release for release in releases)]))


def confirm_counts(work: Working, independent: Callable[[str], Expr]) -> None:
    """Each count that the working holds goes to the self-check, whichever method asked for it."""
    for name in COUNTS:
        if name in work:
            work.confirm(work[name], partial(independent, name))
