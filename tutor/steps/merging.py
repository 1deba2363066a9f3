"""A joint that only marks a point on a straight, uniform span is no joint to a hand method."""

from dataclasses import replace

from tutor.algebra.exact import ZERO, tidy
from tutor.model.loads import Couple, JointCouple, JointForce, Load, PointLoad, SpreadLoad
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity, of_end
from tutor.model.structure import End, Member, Structure


def as_spans(problem: Problem[Structure]) -> tuple[Structure, dict[Quantity, tuple[Quantity, int]]]:
    """The structure with such joints removed; and for each quantity asked, what it is there, with a sign."""
    structure = problem.subject
    asked = {quantity: (quantity, 1) for quantity in problem.find}
    named = {joint for each in problem.options.redundants for joint in each.end or ()}
    named |= {coordinate.joint for coordinate in problem.options.coordinates}
    for joint in (joint for joint in problem.subject.places if joint not in named):
        pair = _plain_pair(structure, joint)
        moved = pair and {q: _on_span(current, *pair) for q, (current, _) in asked.items()}
        if pair and moved is not None and None not in moved.values():
            asked = {q: (new[0], new[1] * asked[q][1]) for q, new in moved.items() if new}
            structure = _merged(structure, *pair)
    return structure, asked


def _plain_pair(structure: Structure, joint: str) -> tuple[Member, Member] | None:
    ends = structure.ends_at[joint]
    if len(ends) != 2 or joint in structure.support_at or joint in structure.hinges:
        return None
    first, second = sorted((structure.member(end) for end in ends), key=lambda member: member.start.name == joint)
    plain = all(
        isinstance(load, PointLoad | SpreadLoad | Couple)
        for m in (first, second)
        for load in structure.loads_on(m.name)
    )
    if (
        plain
        and first.end == second.start
        and first.along == second.along
        and (first.EI, first.AE, first.Mp) == (second.EI, second.AE, second.Mp)
        and not any(m.is_bar or m.is_tapered or m.through for m in (first, second))
        and not any(end in first.ends + second.ends for end, _ in structure.releases)
        and End(first.start.name, second.end.name) not in structure.ends_at[first.start.name]
    ):
        return first, second
    return None


def _span(first: Member, second: Member) -> Member:
    return replace(first, end=second.end, length=tidy(first.length + second.length))


def _merged(structure: Structure, first: Member, second: Member) -> Structure:
    span, joint = _span(first, second), first.end.name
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
        joints=tuple(each for each in structure.joints if each.name != joint),
        members=tuple(span if each == first else each for each in structure.members if each != second),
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
    return slopes[0] == slopes[1] and after == replace(
        before, start=before.end, end=after.end, first=before.last, last=after.last
    )


def _on_span(quantity: Quantity, first: Member, second: Member) -> tuple[Quantity, int] | None:
    """None where the quantity needs the joint to stay."""
    span, inner = _span(first, second), quantity.of or quantity
    start, finish = span.ends
    if quantity.name in ("Dk", "Dk_rigid"):  # They are counted joint by joint.
        return None
    if inner.joint == first.end.name:
        return (of_end(quantity.name, start, first.length), 1) if quantity.of is None else None
    if inner.end not in first.ends + second.ends:
        return quantity, 1
    if quantity.of is None and quantity.at is None and quantity.name in ("M", "F", "theta"):
        if quantity.end in (first.ends[0], second.ends[1]):
            return of_end(quantity.name, start if quantity.end == first.ends[0] else finish), 1
        before = quantity.end == first.ends[1]
        name = {"M": "BM", "F": "AF", "theta": "theta"}[quantity.name]
        return of_end(name, start, first.length, left=before), -1 if before and name == "BM" else 1
    if quantity.of is None and quantity.at is not None and quantity.end in (first.ends[0], second.ends[0]):
        member = first if quantity.end == first.ends[0] else second
        left = quantity.at == member.length or (quantity.left and quantity.at != 0)
        return of_end(quantity.name, start, tidy(quantity.at + (first.length if member == second else 0)), left), 1
    return None
