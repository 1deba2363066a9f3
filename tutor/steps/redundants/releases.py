"""The opening step of a force method: the degree of indeterminacy, and what is released."""

from collections.abc import Mapping

from tutor.errors import listed
from tutor.mechanics.stability import rolls_freely
from tutor.model.quantities import Quantity
from tutor.model.structure import Structure
from tutor.notation.markup import Markup
from tutor.sketch.shapes import Sketch, Text
from tutor.steps.joint_forces import only_bends
from tutor.steps.named_points import named_points
from tutor.steps.redundants.figures import PrimaryDrawing
from tutor.steps.redundants.primary import Primary
from tutor.working.detail import EXAM, FULL
from tutor.working.naming import label_of
from tutor.working.prose import Prose, prose, series
from tutor.working.recorder import Working
from tutor.working.records import Cell
from tutor.working.terms import given

_MOST_IN_A_SENTENCE = 3


def record_release(
    work: Working,
    primary: Primary,
    symbols: Mapping[Quantity, Markup],
    coordinates: bool = False,
    drawn: bool = True,
) -> None:
    """With `coordinates`, the figure numbers the redundants, and leaves out the loads."""
    work.step("Redundants and the primary structure")
    with work.only(EXAM, FULL):
        _record_count(work, primary.whole, len(primary.redundants) + len(primary.idle))
        if primary.redundants:
            _record_redundants(work, primary, symbols, coordinates)
    if primary.changes_axial_forces:
        work.say(
            "Release {} also. An axial force between two supports causes no bending, so it is found after the moments.",
            series([Prose((label_of(force),)) for force in primary.idle]),
        )
    record_supposed_order(work, primary)
    caption = "The primary structure"
    labels: Mapping[Quantity, Text] = symbols
    if coordinates:
        caption += " and its coordinates"
        labels = {force: str(number) for number, force in enumerate(primary.redundants, start=1)}

    points = {} if coordinates else named_points(work, primary.released)

    def draw() -> Sketch:
        return PrimaryDrawing(primary, work.units).sketch(labels, loaded=not coordinates, marks=points)

    if drawn:
        work.figure(caption, draw)


def redundants_in_words(primary: Primary, symbols: Mapping[Quantity, Markup]) -> Prose:
    """As in "V_B (the upward reaction at B) as the redundant"."""
    if not symbols:
        return prose("no redundant, as no release bends the structure")
    named = [prose(f"{{}} ({_meaning(primary, force)})", symbol) for force, symbol in symbols.items()]
    return series(named) + (" as the redundants" if len(named) > 1 else " as the redundant")


def _record_redundants(work: Working, primary: Primary, symbols: Mapping[Quantity, Markup], coordinates: bool) -> None:
    releases = f"To get the primary structure, {_all_releases(primary)}."
    if len(symbols) <= _MOST_IN_A_SENTENCE:
        work.say(f"Take {{}}. {releases}", redundants_in_words(primary, symbols))
    else:
        head = ["Redundant", "Meaning"]
        rows: list[list[Cell]] = [[symbol, _meaning(primary, force)] for force, symbol in symbols.items()]
        if coordinates:
            head = ["Coordinate", *head]
            rows = [[str(number), *row] for number, row in enumerate(rows, start=1)]
        work.table(head, rows)
        work.say(releases)
    work.explain("The primary structure is stable and statically determinate.")
    if any(force.end for force in primary.redundants):
        work.explain("A redundant inside the structure is an equal and opposite pair, one on each side of its release.")


def _all_releases(primary: Primary) -> str:
    """In words. Several of one kind are said together."""
    forces = primary.redundants
    each = list(dict.fromkeys(release_words(primary, force) for force in forces))
    joints = list(dict.fromkeys(force.joint for force in forces if force.joint))
    if len(joints) == len(each) > 1:
        if not any(joint in primary.released.support_at for joint in joints):
            return f"remove the supports at {listed(joints)}"
        if all(force.name == "M" for force in forces):
            return f"replace the supports at {listed(joints)} by hinges"
    if all(map(primary.bar_of, forces)):
        return f"remove {listed(str(force.end) for force in forces)}"
    return listed(each)


def record_supposed_order(work: Working, primary: Primary) -> None:
    if pairs := [work.prose("{} < {}", *pair) for pair in primary.supposed]:
        work.say("To write the moments, take {}. The order does not change the redundants.", series(pairs))


def _record_count(work: Working, structure: Structure, released: int) -> None:
    is_flat = only_bends(structure)
    reactions = sum(support.reaction_count for support in structure.supports)
    if is_flat:
        reactions -= len([held for support in structure.supports for held in support.holds if held.y == 0])
    m, r, j, c = given(m=len(structure.members), r=reactions, j=len(structure.joints), c=_release_count(structure))
    only_bars = all(member.is_bar for member in structure.members)
    if only_bars:
        count = m + r - 2 * j
        words = "$m$ members, $r$ reactions and $j$ joints"
    elif structure.kind == "beam":
        count = r - (2 if is_flat or rolls_freely(structure) else 3)
        words = (
            "$r$ reactions (no load acts along the beam, so leave out the horizontal ones)"
            if is_flat
            else "$r$ reactions"
        )
    else:
        count = 3 * m + r - 3 * j
        words = "$m$ members, $r$ reactions and $j$ joints"
    if c.value != 0 and not only_bars:
        count -= c
        words += "; hinges and releases add $c$ equations"
    work.explain(f"Count the {words}.")
    reason = "Degree of static indeterminacy"
    if structure.kind == "beam":
        reason += " (reactions less equations of statics)"
    degree = work.show("D_s", count, reason=reason)
    if only_bars and reactions == 3 and degree.value > 0:
        work.say("Statics gives the three reactions, so the truss is redundant internally.")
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


def _meaning(primary: Primary, force: Quantity) -> str:
    end, structure = force.end, primary.whole
    if end and force.name == "M" and structure.kind == "beam" and end == structure.member(end).ends[0]:
        return f"the sagging moment at {end.near}"
    return f"the inward thrust at {force.joint}" if force == primary.inward else meaning_of(force)


def meaning_of(force: Quantity) -> str:
    if force.end is None:
        what = {"V": "upward reaction", "H": "reaction to the right", "M": "clockwise fixing moment"}[force.name]
        return f"the {what} at {force.joint}"
    what = {"M": "clockwise moment on", "SF": "shear in", "F": "tension in"}[force.name]
    words = f"the {what} {force.end}"
    return words if force.name == "F" else f"{words} at {force.end.near}"


def release_words(primary: Primary, force: Quantity) -> str:
    """What is done to the structure to get rid of a force."""
    end, joint = force.end, force.joint
    if end is None:
        left = primary.released.support_at.get(str(joint))
        if left is None:
            return f"remove the support at {joint}"
        if left.holds_rotation:
            return f"let the support at {joint} slide"
        is_hinge = len(left.holds) == 2 or only_bends(primary.whole)
        return f"replace the support at {joint} by a {'hinge' if is_hinge else 'roller'}"
    if primary.bar_of(force):
        return f"remove {end}"
    released_here = [other for other in (*primary.redundants, *primary.idle) if other.end == end]
    if len(released_here) == 3:
        return f"cut {end} at {end.near}"
    if force.name == "M" and primary.whole.kind == "beam" and end.near in primary.released.support_at:
        return f"put a hinge over {end.near}"
    return f"put a {'hinge' if force.name == 'M' else 'sliding joint'} in {end} at {end.near}"
