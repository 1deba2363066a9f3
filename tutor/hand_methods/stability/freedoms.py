"""Kinematic indeterminacy, joint by joint."""

from sympy import Expr

from tutor.algebra.exact import ZERO
from tutor.algebra.linear import solve_linear
from tutor.errors import listed
from tutor.mechanics.assembly import Action, Assembly, Freedom
from tutor.model.geometry import RIGHT, UP
from tutor.model.quantities import Quantity
from tutor.model.structure import Structure
from tutor.steps.counting.counts import has_own_rotation, joints_and_reactions
from tutor.working.recorder import Working
from tutor.working.records import Cell, TableRow
from tutor.working.terms import add_up, plain, term


def record_freedoms(work: Working, structure: Structure) -> None:
    work.step("Kinematic indeterminacy", _how_to_count(structure))
    groups: dict[tuple[str, ...], list[str]] = {}
    for joint in structure.places:
        groups.setdefault(_freedoms_at(structure, joint), []).append(joint)
    rows: list[TableRow | list[Cell]] = []
    counts = []
    for ways, joints in groups.items():
        each = [work.keep(f"freedoms_{joint}", len(ways)) for joint in joints]
        counts.append(plain(add_up(each)))
        rows.append([", ".join(joints), ", ".join(ways) or "—", each[0], counts[-1]])
    work.table(["Joints", "Free movements", "Each", "In all"], rows)
    work.let(Quantity("Dk"), add_up(counts))
    if structure.kind == "truss" and all(support.k is None for support in structure.supports):
        j, r = joints_and_reactions(
            work, len(structure.joints), sum(len(support.holds) for support in structure.supports)
        )
        work.show("D_k", 2 * j - r, reason="Or directly, with $j$ joints and $r$ reactions")


def _how_to_count(structure: Structure) -> str:
    text = "Count the ways in which each joint can move, with the members free to stretch: along $x$, along $y$"
    text += "." if structure.kind == "truss" else ", and by turning through $θ$."
    if any(structure.is_released(end) for member in structure.members if not member.is_bar for end in member.ends):
        text += " A hinged member end turns on its own, so its $θ$ carries its name."
    if any(support.k is not None or support.rotational_k is not None for support in structure.supports):
        text += " A spring gives way, so it takes no freedom away."
    return text


def _freedoms_at(structure: Structure, joint: str) -> tuple[str, ...]:
    support = structure.support_at.get(joint)
    holds = support.holds if support and support.k is None else ()
    ways = [words for axis, words in ((RIGHT, "$x$"), (UP, "$y$")) if axis not in holds]
    if holds and holds[0] not in (RIGHT, UP):
        ways = ["along the slope"]
    if has_own_rotation(structure, joint) and not (support and support.holds_rotation):
        ways.append("$θ$")
    for end in (end for end in structure.ends_at[joint] if not structure.member(end).is_bar):
        slips = {"moment": f"$θ_{{{end}}}$", "shear": f"slip across {end}", "axial": f"slip along {end}"}
        ways += [words for action, words in slips.items() if structure.is_released(end, action)]
    return tuple(ways)


def record_inextensible_freedoms(work: Working, structure: Structure) -> None:
    """Needs Dk."""
    straight = [member for member in structure.members if member.through is None]
    rigid = [member for member in structure.members if member.EI is None and not member.is_bar]
    conditions = [Action("member", member.name, 0) for member in structure.members if member in straight + rigid]
    conditions += [Action("member", member.name, number) for member in rigid for number in (1, 2)]
    work.heading("With inextensible members")
    rule = "A straight member that keeps its length ties the movements of its ends together, which is one condition."
    if rigid:
        rule += f" A member that cannot bend ({listed(member.name for member in rigid)}) adds two more."
    work.say(rule)
    spare = _already_ensured(structure, conditions)
    if spare:
        names = list(dict.fromkeys(action.place for action in spare))
        work.say(
            f"The supports and the other members already ensure {len(spare)} of the {len(conditions)} conditions, "
            f"for {listed(names)}. So simply taking off one for each member would give too few freedoms."
        )
    count = work.let("constraints", term(len(conditions)) - len(spare), label="n", reason="Independent conditions")
    work.let(Quantity("Dk_rigid"), work["Dk"] - count)


def _already_ensured(structure: Structure, conditions: list[Action]) -> list[Action]:
    """The conditions that follow from the supports and from those listed before them."""
    rows = Assembly(structure).deformations
    ordered = [*_rigid_supports(structure), *conditions]
    columns: dict[Freedom, dict[Action, Expr]] = {}
    for action in ordered:
        for freedom, value in rows[action].items():
            columns.setdefault(freedom, {})[action] = value
    return list(solve_linear([(column, ZERO) for column in columns.values()], ordered, in_order=True).free)


def _rigid_supports(structure: Structure) -> list[Action]:
    found = []
    for support in structure.supports:
        if support.k is None:
            found += [Action("support", support.joint, number) for number in range(len(support.holds))]
        if support.holds_rotation:
            found.append(Action("support", support.joint, 2))
    return found
