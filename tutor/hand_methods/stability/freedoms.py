"""Kinematic indeterminacy, joint by joint."""

from contextlib import nullcontext

from sympy import Expr

from tutor.algebra.exact import ZERO
from tutor.algebra.linear import solve_linear
from tutor.errors import listed
from tutor.hand_methods.stability.translations import independent_translations
from tutor.mechanics.assembly import Action, Assembly, Freedom
from tutor.model.geometry import RIGHT, UP
from tutor.model.quantities import Quantity
from tutor.model.structure import Structure
from tutor.steps.counting.counts import has_own_rotation, joint_count, reactions_at, reactions_counted, releases_counted
from tutor.working.detail import EVERY_LEVEL, FULL
from tutor.working.recorder import Working
from tutor.working.records import Cell, TableRow
from tutor.working.terms import Value, add_up, plain, term


def record_freedoms(work: Working, structure: Structure) -> None:
    """By the usual formula. With springs, or bars in a frame, that does not hold, and the joints are listed."""
    work.step("Kinematic indeterminacy", _how_to_count(structure))
    has_springs = any(support.k is not None or support.rotational_k is not None for support in structure.supports)
    is_mixed = structure.kind != "truss" and any(member.is_bar for member in structure.members)
    if has_springs or is_mixed:
        _record_joint_by_joint(work, structure)
        return
    j = joint_count(work, len(structure.joints))
    r = reactions_counted(work, reactions_at(structure))
    formula = 2 * j - r if structure.kind == "truss" else 3 * j - r + releases_counted(work, structure)
    direct = work.show("D_k", formula)
    with work.only(FULL):
        work.say("Check this by listing the displacements of each joint.")
        _record_joint_by_joint(work, structure)
    work.insist("both counts of the degrees of freedom agree", direct.value == work["Dk"].value)


def _record_joint_by_joint(work: Working, structure: Structure) -> None:
    groups: dict[tuple[str, ...], list[str]] = {}
    for joint in structure.places:
        groups.setdefault(_freedoms_at(structure, joint), []).append(joint)
    rows: list[TableRow | list[Cell]] = []
    counts = []
    for ways, joints in groups.items():
        each = [work.keep(f"freedoms_{joint}", len(ways)) for joint in joints]
        counts.append(plain(add_up(each)))
        rows.append([", ".join(joints), ", ".join(ways) or "—", each[0], counts[-1]])
    work.table(["Joints", "Displacements", "Each", "Total"], rows)
    work.let(Quantity("Dk"), add_up(counts))


def _how_to_count(structure: Structure) -> str:
    if structure.kind == "truss":
        text = "Each joint has 2 degrees of freedom. Each reaction removes one."
    else:
        text = "Each joint has 3 degrees of freedom: two translations and a rotation. Each reaction removes one."
    if any(structure.is_released(end) for member in structure.members if not member.is_bar for end in member.ends):
        text += " Each release adds one."
    if any(support.k is not None or support.rotational_k is not None for support in structure.supports):
        text += " A spring can yield, so it removes none."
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
    rule = "If axial deformation is neglected, each straight member removes one degree of freedom."
    if rigid:
        rule += f" A member that cannot bend ({listed(member.name for member in rigid)}) removes two more."
    work.say(rule)
    spare = _already_ensured(structure, conditions)
    if spare:
        with work.only(*EVERY_LEVEL):
            work.say(_conditions_in_words(len(straight), len(conditions)))
            work.say(_why_spare(structure, spare))
    reason = "Independent conditions" if spare or rigid else "Inextensible members"
    label = "m" if len(conditions) - len(spare) == len(structure.members) else "m′"
    count = work.let("constraints", term(len(conditions)) - len(spare), label=label, reason=reason)
    left = work.let(Quantity("Dk_rigid"), work["Dk"] - count, label="D′_k")
    if not rigid and all(action == "moment" for _, action in structure.releases):
        with work.only(*EVERY_LEVEL) if spare else nullcontext():
            _name_what_is_left(work, structure, left)


def _conditions_in_words(straight: int, conditions: int) -> str:
    if conditions > straight:
        return f"Each member keeps its length, and each rigid member also keeps its shape: {conditions} conditions."
    if straight == 1:
        return "The straight member keeps its length: 1 condition."
    return f"Each of the {straight} straight members keeps its length: {conditions} conditions."


def _why_spare(structure: Structure, spare: list[Action]) -> str:
    names = listed(dict.fromkeys(action.place for action in spare))
    ending = f"So {len(spare)} of the conditions {'are' if len(spare) > 1 else 'is'} not counted."
    held = [support.joint for support in structure.supports if support.k is None and RIGHT in support.holds]
    if any(member.EI is None and not member.is_bar for member in structure.members):
        return f"The supports and the other members already restrain {names}. {ending}"
    if structure.kind == "beam" and len(held) > 1:
        cause = f"{listed(held)} are held horizontally"
    else:
        cause = "the supports do not move"
    if len(structure.members) > len(spare):
        cause += " and the other members keep their lengths"
    return f"But {names} cannot change in length anyway, because {cause}. {ending}"


def _name_what_is_left(work: Working, structure: Structure, total: Value) -> None:
    rotations = [
        way.replace("$θ$", f"$θ_{{{joint}}}$")
        for joint in structure.places
        for way in _freedoms_at(structure, joint)
        if "θ" in way
    ]
    translations = independent_translations(structure)
    work.insist("the displacements that are named make up the count", len(rotations) + len(translations) == total.value)
    for noun, names in (("rotation", rotations), ("independent translation", translations)):
        if len(names) == 1:
            work.say(f"The only {noun} is {names[0]}.")
        elif names:
            work.say(f"The {len(names)} {noun}s are {listed(names)}.")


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
