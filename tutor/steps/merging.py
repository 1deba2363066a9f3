"""A joint that only marks a point on a straight, uniform span is no joint to a hand method."""

from dataclasses import replace

from tutor.algebra.exact import ZERO, tidy
from tutor.model.loads import Couple, JointCouple, JointForce, Load, PointLoad, SpreadLoad
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity, of_end
from tutor.model.structure import End, Member, Structure

Restated = tuple[Quantity, int]  # The same quantity on the merged structure, and its sign there.


def as_spans(problem: Problem[Structure]) -> tuple[Structure, dict[Quantity, Restated]]:
    """The structure with such joints removed, and what each quantity asked is there."""
    structure = problem.subject
    asked = {quantity: (quantity, 1) for quantity in problem.find}
    named = {joint for redundant in problem.options.redundants for joint in redundant.end or ()}
    named |= {coordinate.joint for coordinate in problem.options.coordinates}
    for joint in problem.subject.places:
        if joint in named or (pair := _plain_pair(structure, joint)) is None:
            continue
        if (restated := _all_on_span(asked, *pair)) is not None:
            asked = restated
            structure = _merged(structure, *pair)
    return structure, asked


def _plain_pair(structure: Structure, joint: str) -> tuple[Member, Member] | None:
    """The two members at a joint, in order, if they can be taken as one."""
    ends = structure.ends_at[joint]
    if len(ends) != 2 or joint in structure.support_at or joint in structure.hinges:
        return None
    first, second = sorted((structure.member(end) for end in ends), key=lambda member: member.start.name == joint)
    if (
        first.end == second.start
        and first.along == second.along
        and (first.EI, first.AE, first.Mp, first.shearing) == (second.EI, second.AE, second.Mp, second.shearing)
        and _is_plain(structure, first)
        and _is_plain(structure, second)
        and End(first.start.name, second.end.name) not in structure.ends_at[first.start.name]
    ):
        return first, second
    return None


def _is_plain(structure: Structure, member: Member) -> bool:
    if member.is_bar or member.is_tapered or member.through:
        return False
    if any(end in member.ends for end, _ in structure.releases):
        return False
    return all(isinstance(load, PointLoad | SpreadLoad | Couple) for load in structure.loads_on(member.name))


def _span(first: Member, second: Member) -> Member:
    return replace(first, end=second.end, length=tidy(first.length + second.length))


def _merged(structure: Structure, first: Member, second: Member) -> Structure:
    span = _span(first, second)
    joint = first.end.name
    loads: list[Load] = []
    for load in structure.loads:
        if isinstance(load, JointForce) and load.joint == joint:
            load = PointLoad(span.name, first.length, load.size, load.direction)
        elif isinstance(load, JointCouple) and load.joint == joint:
            load = Couple(span.name, first.length, load.size)
        elif isinstance(load, PointLoad | Couple | SpreadLoad) and load.member in (first.name, second.name):
            shift = first.length if load.member == second.name else ZERO
            if isinstance(load, SpreadLoad):
                load = replace(load, member=span.name, start=tidy(load.start + shift), end=tidy(load.end + shift))
            else:
                load = replace(load, member=span.name, at=tidy(load.at + shift))
        loads.append(load)
    return replace(
        structure,
        joints=tuple(kept for kept in structure.joints if kept.name != joint),
        members=tuple(span if member == first else member for member in structure.members if member != second),
        loads=tuple(_run_together(loads)),
    )


def _run_together(loads: list[Load]) -> list[Load]:
    kept: list[Load] = []
    for load in loads:
        for index, other in enumerate(kept):
            if isinstance(load, SpreadLoad) and isinstance(other, SpreadLoad) and _continues(other, load):
                kept[index] = replace(other, end=load.end, last=load.last)
                break
        else:
            kept.append(load)
    return kept


def _continues(before: SpreadLoad, after: SpreadLoad) -> bool:
    slopes = [tidy((load.last - load.first) / (load.end - load.start)) for load in (before, after)]
    carried_on = replace(before, start=before.end, end=after.end, first=before.last, last=after.last)
    return slopes[0] == slopes[1] and after == carried_on


def _all_on_span(asked: dict[Quantity, Restated], first: Member, second: Member) -> dict[Quantity, Restated] | None:
    """None where any quantity needs the joint to stay."""
    found = {}
    for original, (quantity, sign) in asked.items():
        if (restated := _on_span(quantity, first, second)) is None:
            return None
        moved, new_sign = restated
        found[original] = moved, sign * new_sign
    return found


def _on_span(quantity: Quantity, first: Member, second: Member) -> Restated | None:
    inner = quantity.of or quantity
    at_joint = inner.joint == first.end.name
    if quantity.name in ("Dk", "Dk_rigid"):  # They are counted joint by joint.
        return None
    if not at_joint and inner.end not in first.ends + second.ends:
        return quantity, 1
    if quantity.of is not None:
        return None
    start = _span(first, second).ends[0]
    if at_joint:
        return of_end(quantity.name, start, first.length), 1
    if quantity.at is None:
        return _at_an_end(quantity, first, second)
    for member, shift in ((first, ZERO), (second, first.length)):
        if quantity.end == member.ends[0]:
            left = quantity.at == member.length or (quantity.left and quantity.at != 0)
            return of_end(quantity.name, start, tidy(quantity.at + shift), left), 1
    return None


def _at_an_end(quantity: Quantity, first: Member, second: Member) -> Restated | None:
    """An end beside the joint becomes a section of the span."""
    at_section = {"M": "BM", "F": "AF", "theta": "theta"}.get(quantity.name)
    start, finish = _span(first, second).ends
    if at_section is None:
        return None
    if quantity.end == first.ends[0]:
        return of_end(quantity.name, start), 1
    if quantity.end == second.ends[1]:
        return of_end(quantity.name, finish), 1
    before = quantity.end == first.ends[1]
    sign = -1 if before and at_section == "BM" else 1
    return of_end(at_section, start, first.length, left=before), sign
