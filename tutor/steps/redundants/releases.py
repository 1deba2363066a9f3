"""The opening step of a force method: the degree of indeterminacy, and what is released."""

from collections.abc import Mapping

from tutor.mechanics.stability import rolls_freely
from tutor.model.quantities import Quantity
from tutor.model.structure import Structure
from tutor.notation.markup import Markup
from tutor.sketch.shapes import Text
from tutor.steps.joint_forces import only_bends
from tutor.steps.redundants.figures import PrimaryDrawing
from tutor.steps.redundants.primary import Primary
from tutor.working.naming import label_of
from tutor.working.prose import Prose, series
from tutor.working.recorder import Working
from tutor.working.terms import given


def record_release(
    work: Working, primary: Primary, symbols: Mapping[Quantity, Markup], coordinates: bool = False
) -> None:
    """With `coordinates`, the figure numbers the redundants, and leaves out the loads."""
    work.step("Redundants and the primary structure")
    _record_count(work, primary.whole, len(primary.redundants) + len(primary.idle))
    if primary.redundants:
        _record_redundants(work, primary, symbols, coordinates)
    if primary.idle and not only_bends(primary.whole):
        work.say(
            "Release {} too. Force along a line of members that is held at both ends bends nothing, so it is shared "
            "out once the moments are known.",
            series([Prose((label_of(force),)) for force in primary.idle]),
        )
    record_supposed_order(work, primary)
    caption = "The primary structure"
    labels: Mapping[Quantity, Text] = symbols
    if coordinates:
        caption += " and its coordinates"
        labels = {force: str(number) for number, force in enumerate(primary.redundants, start=1)}
    work.figure(caption, lambda: PrimaryDrawing(primary, work.units).sketch(labels, loaded=not coordinates))


def _record_redundants(work: Working, primary: Primary, symbols: Mapping[Quantity, Markup], coordinates: bool) -> None:
    forces = "these forces" if len(primary.redundants) > 1 else "this force"
    work.say(f"Release {forces}. What is left, the primary structure, is stable and determinate.")
    head = ["Redundant", "What it is", "Release"]
    rows = [[symbols[force], meaning_of(force), release_words(primary, force)] for force in primary.redundants]
    if coordinates:
        head = ["Coordinate", *head]
        rows = [[str(number), *row] for number, row in enumerate(rows, start=1)]
    work.table(head, rows)
    if any(force.end for force in primary.redundants):
        work.say("A force in a member acts as an equal and opposite pair, on the two sides of its release.")


def record_supposed_order(work: Working, primary: Primary) -> None:
    if pairs := [work.prose("{} < {}", *pair) for pair in primary.supposed]:
        work.say("To write the moments, take {}. The redundants come out the same in any order.", series(pairs))


def _record_count(work: Working, structure: Structure, released: int) -> None:
    is_flat = only_bends(structure)
    reactions = sum(support.reaction_count for support in structure.supports)
    if is_flat:
        reactions -= len([held for support in structure.supports for held in support.holds if held.y == 0])
    m, r, j, c = given(m=len(structure.members), r=reactions, j=len(structure.joints), c=_release_count(structure))
    only_bars = all(member.is_bar for member in structure.members)
    if only_bars:
        count = m + r - 2 * j
        words = "$m$ bars, $r$ reactions and $j$ joints"
    elif structure.kind == "beam":
        count = r - (2 if is_flat or rolls_freely(structure) else 3)
        words = "$r$ reactions (none along the beam, as nothing acts that way)" if is_flat else "$r$ reactions"
    else:
        count = 3 * m + r - 3 * j
        words = "$m$ members, $r$ reactions and $j$ joints"
    if c.value != 0 and not only_bars:
        count -= c
        words += "; hinges and releases add $c$ equations"
    work.say(f"Count the {words}.")
    degree = work.show("D_s", count)
    work.insist("the count gives the number of redundants", is_flat or degree.value == released)


def _release_count(structure: Structure) -> int:
    """One for each release, and two for each bar; less one at each joint where nothing resists a moment."""
    actions = ("moment", "shear") if only_bends(structure) else ("moment", "shear", "axial")
    count = 0
    for member in structure.members:
        if member.is_bar:
            count += 2
        else:
            count += sum(structure.is_released(end, action) for end in member.ends for action in actions)
    for joint in structure.places:
        support = structure.support_at.get(joint)
        if not structure.rigid_ends_at(joint) and not (support and support.resists_rotation):
            count -= 1
    return count


def meaning_of(force: Quantity) -> str:
    if force.end is None:
        what = {"V": "upward reaction", "H": "reaction to the right", "M": "clockwise support moment"}[force.name]
        return f"the {what} at {force.joint}"
    what = {"M": "clockwise moment on", "SF": "shear in", "F": "tension in"}[force.name]
    words = f"the {what} {force.end}"
    return words if force.name == "F" else f"{words} at {force.end.near}"


def release_words(primary: Primary, force: Quantity) -> str:
    """What is done to the structure to get rid of a force."""
    end, joint = force.end, force.joint
    if end is None:
        way = {"V": "move vertically", "H": "move sideways", "M": "turn"}[force.name]
        return f"let {joint} {way}" if joint in primary.released.support_at else f"remove the support at {joint}"
    if primary.bar_of(force):
        return f"take out {end}"
    released_here = [other for other in (*primary.redundants, *primary.idle) if other.end == end]
    if len(released_here) == 3:
        return f"cut {end} at {end.near}"
    return f"put a {'hinge' if force.name == 'M' else 'slide'} in {end} at {end.near}"
