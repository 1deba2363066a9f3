"""The opening step of a force method: the degree of indeterminacy, and what is released."""

from collections.abc import Mapping

from tutor.mechanics.stability import rolls_freely
from tutor.model.quantities import Quantity
from tutor.model.structure import Structure
from tutor.notation.markup import Markup
from tutor.steps.joint_forces import only_bends
from tutor.steps.redundants.figures import PrimaryDrawing
from tutor.steps.redundants.primary import Primary
from tutor.working.naming import label_of
from tutor.working.prose import Prose, series
from tutor.working.recorder import Working
from tutor.working.terms import Term, given


def record_release(
    work: Working, primary: Primary, symbols: Mapping[Quantity, Markup], coordinates: bool = False
) -> None:
    """With `coordinates`, the figure numbers the redundants, and leaves out the loads."""
    work.step("Redundants and the primary structure")
    _record_count(work, primary.whole, len(primary.redundants) + len(primary.idle))
    if primary.redundants:
        several = len(primary.redundants) > 1
        work.say(
            f"Release {'these forces' if several else 'this force'}. What is left, the primary structure, "
            "is stable and determinate."
        )
        rows = [[symbols[force], meaning_of(force), release_words(primary, force)] for force in primary.redundants]
        head = ["Redundant", "What it is", "Release"]
        if coordinates:
            head, rows = ["Coordinate", *head], [[str(n), *row] for n, row in enumerate(rows, start=1)]
        work.table(head, rows)
        if any(force.end for force in primary.redundants):
            work.say("A force in a member acts as an equal and opposite pair, on the two sides of its release.")
    if primary.idle and not only_bends(primary.whole):
        work.say(
            "Release {} too. Force along a line of members that is held at both ends bends nothing, so it is shared "
            "out once the moments are known.",
            series([Prose((label_of(force),)) for force in primary.idle]),
        )
    record_supposed_order(work, primary)
    numbers = {force: str(number) for number, force in enumerate(primary.redundants, start=1)}
    work.figure(
        "The primary structure and its coordinates" if coordinates else "The primary structure",
        lambda: PrimaryDrawing(primary, work.units).sketch(numbers if coordinates else symbols, not coordinates),
    )


def record_supposed_order(work: Working, primary: Primary) -> None:
    if pairs := [work.prose("{} < {}", *pair) for pair in primary.supposed]:
        work.say("To write the moments, take {}. The redundants come out the same in any order.", series(pairs))


def _record_count(work: Working, structure: Structure, released: int) -> None:
    bending = [member for member in structure.members if not member.is_bar]
    reactions = sum(support.reaction_count for support in structure.supports)
    if only_bends(structure):
        reactions -= sum(held.y == 0 for support in structure.supports for held in support.holds)
    joints, bars = len(structure.joints), len(structure.members) - len(bending)
    ends = [end for member in bending for end in member.ends]
    actions = ("moment", "shear") if only_bends(structure) else ("moment", "shear", "axial")
    pins = [joint for joint in structure.places if not structure.rigid_ends_at(joint)]
    pins = [j for j in pins if j not in structure.support_at or not structure.support_at[j].resists_rotation]
    conditions = sum(structure.is_released(end, action) for end in ends for action in actions) + 2 * bars - len(pins)
    m, r, j, c = given(m=len(structure.members), r=reactions, j=joints, c=conditions)
    count: Term
    if not bending:
        count, words = m + r - 2 * j, "$m$ bars, $r$ reactions and $j$ joints"
    elif structure.kind == "beam":
        count = r - (2 if only_bends(structure) or rolls_freely(structure) else 3)
        words = "$r$ reactions" + " (none along the beam, as nothing acts that way)" * only_bends(structure)
    else:
        count, words = 3 * m + r - 3 * j, "$m$ members, $r$ reactions and $j$ joints"
    if bending and conditions:
        count, words = count - c, f"{words}; hinges and releases add $c$ equations"
    work.say(f"Count the {words}.")
    degree = work.show("D_s", count)
    work.insist("the count gives the number of redundants", only_bends(structure) or degree.value == released)


def meaning_of(force: Quantity) -> str:
    if force.end is None:
        what = {"V": "upward reaction", "H": "reaction to the right", "M": "clockwise support moment"}[force.name]
        return f"the {what} at {force.joint}"
    what = {"M": "clockwise moment on", "SF": "shear in", "F": "tension in"}[force.name]
    return f"the {what} {force.end}" + f" at {force.end.near}" * (force.name != "F")


def release_words(primary: Primary, force: Quantity) -> str:
    """What is done to the structure to get rid of a force."""
    end, joint = force.end, force.joint
    if end is None:
        way = {"V": "move vertically", "H": "move sideways", "M": "turn"}[force.name]
        return f"let {joint} {way}" if joint in primary.released.support_at else f"remove the support at {joint}"
    if primary.bar_of(force):
        return f"take out {end}"
    names = [each.name for each in (*primary.redundants, *primary.idle) if each.end == end]
    release = "cut" if len(names) == 3 else "put a hinge in" if force.name == "M" else "put a slide in"
    return f"{release} {end} at {end.near}"
