"""Recognising springs in parallel: under a point load, under a couple at a joint, or as columns under a rigid beam."""

from collections.abc import Iterator
from functools import partial

from sympy import Expr

from tutor.algebra.exact import ONE, ZERO, tidy, total
from tutor.hand_methods.standard.layout import is_flat
from tutor.hand_methods.standard.parts import Run, bending_ends, reversed_run, runs_of
from tutor.hand_methods.standard.redundants import ways_held
from tutor.hand_methods.standard.sharing import Sharing, Spring, Stiffness
from tutor.model.loads import JointCouple, JointForce, PointLoad
from tutor.model.problem import Problem
from tutor.model.quantities import of_end, of_joint
from tutor.model.structure import End, Member, Structure
from tutor.steps.standard_cases import (
    CANTILEVER,
    FIXED,
    GUIDED,
    PROPPED,
    SIMPLE,
    Ends,
    Letters,
    Moment,
    Span,
    axial_stiffness,
)
from tutor.working.terms import Term, distance, term

_BEAMS = {("fixed", "free"): (CANTILEVER, "Cantilever"), ("pinned", "pinned"): (SIMPLE, "Simply supported beam"),
          ("fixed", "pinned"): (PROPPED, "Propped cantilever"), ("fixed", "fixed"): (FIXED, "Fixed beam")}  # fmt: skip
_FAR_ENDS = {"fixed": PROPPED, "pinned": SIMPLE, "guided": CANTILEVER}  # The table's span, turned at its second end.


def sharing_of(problem: Problem[Structure]) -> Sharing | None:
    """None unless it gives all that is asked."""
    structure = problem.subject
    is_plain = not structure.releases and not any(each.arc or each.is_tapered for each in structure.members)
    if not is_plain or not structure.loads or not problem.find:
        return None
    if any(held.x != 0 and held.y != 0 for support in structure.supports for held in support.holds):
        return None
    found = _under_a_point_load(structure) or _under_a_couple(structure) or _under_a_rigid_beam(structure)
    found = found or _beside_a_rigid_block(structure)
    return found if found and len(found.springs) > 1 and all(map(found.gives, problem.find)) else None


def _held(structure: Structure, joint: str, across: str) -> str:
    """How a support holds a member that bends in the way `across`: fixed, pinned, guided, free or elastic."""
    support = structure.support_at.get(joint)
    if support is None:
        return "free"
    if support.k is not None or support.rotational_k is not None:
        return "elastic"
    is_clamped = support.holds_rotation and joint not in structure.hinges
    if across in ways_held(support):
        return "fixed" if is_clamped else "pinned"
    return "guided" if is_clamped else "free"


def _quoted(structure: Structure, run: Run, ends: Ends, at: Expr, turning: bool, letters: Letters) -> Term:
    name, length = _name(structure, run), structure.distances_in(run)[run[-1].far]
    differ = len({each.EI for each in structure.members if each.EI is not None and not each.is_bar}) > 1
    rigidity = letters("EI", structure.member(run[0]).rigidity, name if differ else "")
    span = Span(ends, length, rigidity, structure.ordering, letters, name)
    return span.rotational_stiffness(at) if turning else span.stiffness(at)


def _name(structure: Structure, run: Run) -> str:
    whole = End(run[0].near, run[-1].far)
    return str(whole if run[0] == structure.member(run[0]).ends[0] else whole.opposite)


def _under_a_point_load(structure: Structure) -> Sharing | None:
    load = structure.loads[0]
    if len(structure.loads) > 1 or not isinstance(load, JointForce) or not is_flat(structure):
        return None
    joint, support = load.joint, structure.support_at.get(load.joint)
    if support and (support.resists_rotation or ("dv" in ways_held(support) and support.k is None)):
        return None
    runs = runs_of(structure, {*structure.hinges, *structure.support_at} - ({joint} - set(structure.hinges)))
    bars = [end for end in structure.ends_at[joint] if structure.member(end).is_bar]
    reached = {end.far for end in bars}
    here = [run for run in runs if joint in structure.distances_in(run)]
    if len(bars) < sum(member.is_bar for member in structure.members):
        return None
    if any(len(structure.distances_in(run).keys() & {joint, *reached}) != 1 for run in runs):
        return None
    springs = [_beam(structure, run, joint, is_loaded=True) for run in here]
    springs += [_bar(structure, end, runs) for end in bars]
    if support and support.k is not None and "dv" in ways_held(support):
        springs.append(Spring([_spring(joint, support.k)], {of_joint("V", joint): 1}))
    if None in springs:
        return None
    idea = f"All that meet at {joint} deflect equally, so they share the load as springs in parallel."
    return Sharing(idea, -load.force.y, [of_joint("dv", joint)], [each for each in springs if each])


def _spring(joint: str, k: Expr) -> Stiffness:
    return Stiffness(joint, f"Spring at {joint}", lambda _: term(k))


def _beam(structure: Structure, run: Run, joint: str, is_loaded: bool) -> Spring | None:
    """A beam that stands by itself, and is pressed at this joint."""

    def held(end: str) -> str:
        if len(bending_ends(structure, end)) > 1 and not (end == joint and end in structure.hinges):
            return "continuous"
        return "free" if end == joint and is_loaded else _held(structure, end, "dv")

    if structure.member(run[0]).EI is None or (not is_loaded and _held(structure, joint, "dv") != "free"):
        return None
    for facing in (run, reversed_run(run)):
        if kind := _BEAMS.get((held(facing[0].near), held(facing[-1].far))):
            ends, words = kind
            name, at = _name(structure, run), structure.distances_in(facing)[joint]
            stiffness = Stiffness(name, f"{words} {name}", partial(_quoted, structure, facing, ends, at, False))
            return Spring([stiffness], {of_joint("V", facing[0].near): 1} if ends == CANTILEVER else {})
    return None


def _bar(structure: Structure, end: End, runs: list[Run]) -> Spring | None:
    """With whatever holds its far end, in series."""
    bar, support = structure.member(end), structure.support_at.get(end.far)
    takes = {of_end("F", each): int(bar.toward(end).y) for each in bar.ends}
    stiffnesses = [] if bar.AE is None else [Stiffness(bar.name, f"Bar {bar.name}", partial(_axial, bar))]
    beams = [_beam(structure, run, end.far, is_loaded=False) for run in runs if end.far in structure.distances_in(run)]
    if len(beams) == 1 and beams[0] is not None:
        return Spring([*stiffnesses, *beams[0].stiffnesses], takes | beams[0].takes)
    if beams or support is None or "dv" not in ways_held(support):
        return None
    if support.k is not None:
        stiffnesses.append(_spring(end.far, support.k))
    return Spring(stiffnesses, takes | {of_joint("V", end.far): 1}) if stiffnesses else None


def _axial(bar: Member, letters: Letters) -> Term:
    assert bar.AE is not None
    return axial_stiffness(bar.length, bar.AE, letters, bar.name)


def _beside_a_rigid_block(structure: Structure) -> Sharing | None:
    """Two like beams, joined by a rigid block that is loaded at its middle."""
    if structure.kind != "beam" or len(structure.members) != 3 or len(structure.loads) > 1 or structure.hinges:
        return None
    (left, block, right), load = structure.members, structure.loads[0]
    is_central = isinstance(load, PointLoad) and load.member == block.name and tidy(2 * load.at) == block.length
    outer = [left.ends[0], right.ends[1]]
    is_symmetric = (left.EI, left.length) == (right.EI, right.length) and set(structure.support_at) == {
        end.near for end in outer
    }
    if not is_central or not is_symmetric or block.EI is not None or left.EI is None or not is_flat(structure):
        return None
    if any(_held(structure, end.near, "dv") != "fixed" for end in outer):
        return None
    assert isinstance(load, PointLoad)
    springs = []
    for member, end in zip((left, right), outer, strict=True):
        formula = partial(_quoted, structure, [end], GUIDED, member.length, False)
        stiffness = Stiffness(member.name, f"{member.name}, with no rotation at either end", formula)
        springs.append(Spring([stiffness], {of_joint("V", end.near): 1}))
    idea = "By symmetry the rigid part does not rotate. The two beams share the load as springs in parallel."
    return Sharing(idea, -load.size * load.direction.y, [of_joint("dv", end.far) for end in outer], springs)


def _across(member: Member) -> str:
    return "dv" if member.along.y == 0 else "dh"


def _under_a_couple(structure: Structure) -> Sharing | None:
    load = structure.loads[0]
    if len(structure.loads) > 1 or not isinstance(load, JointCouple) or load.joint in structure.hinges:
        return None
    joint, ends = load.joint, structure.ends_at[load.joint]
    members = structure.members
    bend_only = all(each.EI is not None and not each.is_bar and each.AE is None for each in members)
    if len(ends) < len(members) or not bend_only or not _cannot_move(structure, joint):
        return None
    springs, pinned_ends = [], {}
    for end in ends:
        member = structure.member(end)
        far = _held(structure, end.far, _across(member))
        is_inclined = member.along.x != 0 and member.along.y != 0
        if far == "elastic" or (is_inclined and end.far in structure.support_at and not _is_pinned(structure, end.far)):
            return None
        if far != "free":
            springs.append(_turned_member(structure, end, far))
        if far == "pinned":
            near_slope, far_slope = (Span(SIMPLE, ONE, ONE).slope(Moment(ONE, ZERO), at).value for at in (ZERO, ONE))
            pinned_ends[of_joint("theta", end.far)] = term(far_slope / near_slope)
    idea = f"All the members at {joint} rotate equally, so they share the couple in proportion to their stiffnesses."
    return Sharing(idea, load.size, [of_joint("theta", joint)], springs, pinned_ends)


def _is_pinned(structure: Structure, joint: str) -> bool:
    """In both directions."""
    return joint in structure.support_at and len(structure.support_at[joint].holds) == 2


def _cannot_move(structure: Structure, joint: str) -> bool:
    """And is free to rotate."""
    support = structure.support_at.get(joint)
    if support and (support.resists_rotation or support.k is not None):
        return False
    if structure.kind == "beam":
        return support is not None and "dv" in ways_held(support)
    lines = list(support.holds) if support else []
    for end in structure.ends_at[joint]:
        along, far = structure.member(end).along, structure.support_at.get(end.far)
        if far and (len(far.holds) == 2 or far.holds[0].turning(along) == 0):
            lines.append(along)
    return any(line.turning(lines[0]) != 0 for line in lines)


def _turned_member(structure: Structure, end: End, far: str) -> Spring:
    member, ends = structure.member(end), _FAR_ENDS[far]
    formula = partial(_quoted, structure, [end.opposite], ends, member.length, True)
    carried = term(Span(ends, ONE, ONE).end_moment(Moment(ONE, ONE), ZERO).value)
    at_the_far_end = (of_end("M", end.opposite), of_joint("M", end.far))
    follows = dict.fromkeys(at_the_far_end, (carried, f"Carried over to the {far} end"))
    return Spring([Stiffness(str(end), f"Far end {far}", formula)], {of_end("M", end): 1}, follows)


def _under_a_rigid_beam(structure: Structure) -> Sharing | None:
    beams = [member for member in structure.members if member.along.y == 0]
    tops = list(dict.fromkeys(end.near for beam in beams for end in beam.ends))
    columns = [end for top in tops for end in structure.ends_at[top] if structure.member(end) not in beams]
    pushes = [load for load in structure.loads if isinstance(load, JointForce) and load.joint in tops]
    is_one_storey = len(beams) + 1 == len(tops) == len(structure.members) - len(beams)
    if not is_one_storey or [end.near for end in columns] != tops or len(pushes) < len(structure.loads):
        return None
    if any(member.AE is not None for member in structure.members) or any(top in structure.support_at for top in tops):
        return None
    if any(beam.EI is not None and not all(map(structure.is_released, beam.ends)) for beam in beams):
        return None
    springs = list(_columns(structure, columns))
    if len(springs) < len(columns) or any(push.force.y != 0 for push in pushes):
        return None
    idea = "The tops of the columns sway equally, so the columns share the load as springs in parallel."
    return Sharing(idea, total(push.force.x for push in pushes), [of_joint("dh", top) for top in tops], springs)


def _columns(structure: Structure, columns: list[End]) -> Iterator[Spring]:
    """Those that stand on a support, and resist sway."""
    for end in columns:
        column, foot = structure.member(end), _held(structure, end.far, "dh")
        is_fixed = {end: len(structure.rigid_ends_at(end.near)) > 1, end.opposite: foot == "fixed"}
        count = sum(is_fixed.values())
        stands = column.toward(end).y == -1 and _is_pinned(structure, end.far) and foot != "elastic"
        if not stands or not count or column.EI is None or column.is_bar:
            continue
        formula = partial(_quoted, structure, [end], GUIDED if count == 2 else CANTILEVER, column.length, False)
        reason = f"Column {column.name}, {'both ends fixed' if count == 2 else 'one end hinged'}"
        lever = distance(column.length) / 2 if count == 2 else distance(column.length)
        why = "The point of contraflexure is at mid-height" if count == 2 else "Moments about the hinged end"
        follows = {of_end("M", each): (lever, why) for each, fixed in is_fixed.items() if fixed}
        if foot == "fixed":
            follows[of_joint("M", end.far)] = (lever, why)
        yield Spring([Stiffness(column.name, reason, formula)], {of_joint("H", end.far): -1}, follows)
