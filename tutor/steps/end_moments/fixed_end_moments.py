"""Fixed-end moments, and the end moments that statics alone gives."""

from collections.abc import Mapping
from functools import cache, partial

from sympy import Expr

from tutor.algebra.exact import ZERO, is_zero
from tutor.errors import ProblemError, listed
from tutor.mechanics.restrained import fixed_end_moment
from tutor.mechanics.solver import analyse
from tutor.model.loads import Temperature
from tutor.model.quantities import Quantity, of_end
from tutor.model.structure import End, Member
from tutor.model.units import DEFLECTION, MOMENT
from tutor.steps.applied import Applied
from tutor.steps.end_moments.settlement import record_settled_beam
from tutor.steps.end_moments.skeleton import Skeleton
from tutor.steps.end_moments.sway import Sways
from tutor.steps.load_shapes import LoadShape
from tutor.steps.sums import opposite_of, positives_first
from tutor.working.naming import label_of
from tutor.working.terms import NOTHING, Bracket, Term, Value, add_up, given, integrate, named, x

Pair = tuple[Term, Term]


def of_load(shape: LoadShape, length: Expr, mark: str = "") -> Pair:
    """At the first end and the second. `mark` tells this load's symbols from another's."""
    (L,) = given(L=length)
    size = named({"point": "W", "couple": "M"}.get(shape.kind, "w") + mark, shape.size)
    a, b = named(f"a{mark}", shape.start), named(f"b{mark}", length - shape.start)
    central = shape.start == shape.end and is_zero(2 * shape.start - length)
    if shape.kind == "point" and central:
        pair = -size * L / 8, size * L / 8
    elif shape.kind == "point":
        pair = -size * a * b**2 / L**2, size * a**2 * b / L**2
    elif shape.kind == "couple" and central:
        pair = size / 4, size / 4
    elif shape.kind == "couple":
        pair = size * b * (2 * a - b) / L**2, size * a * (2 * b - a) / L**2
    else:
        pair = _of_spread(shape, size, L, mark)
    return shape.signed(pair[0]), shape.signed(pair[1])


def _of_spread(shape: LoadShape, w: Term, L: Term, mark: str) -> Pair:
    from_first = shape.start == 0
    to_second = is_zero(shape.end - L.value)
    if from_first and to_second:
        near, far = {"uniform": (12, 12), "rising": (30, 20), "falling": (20, 30)}[shape.kind]
        return -w * L**2 / near, w * L**2 / far
    if shape.kind == "uniform" and (from_first or to_second):
        c = named(f"c{mark}", shape.length)
        loaded_end = w * c**2 * (6 * L**2 - 8 * c * L + 3 * c**2) / (12 * L**2)
        other_end = w * c**3 * (4 * L - 3 * c) / (12 * L**2)
        return (-loaded_end, other_end) if from_first else (-other_end, loaded_end)
    # Each strip of the load is a point load w dx at x.
    height = {"rising": x - shape.start, "falling": shape.end - x}.get(shape.kind)
    intensity = w if height is None else w * height / shape.length
    rest = Bracket((L - x,))
    return (
        -integrate(intensity * x * rest**2 / L**2, shape.start, shape.end),
        integrate(intensity * x**2 * rest / L**2, shape.start, shape.end),
    )


def from_loads(applied: Applied, member: Member) -> Pair:
    """From the loads on a span, and from a temperature gradient."""
    shapes = applied.across(member)
    marks = [f"_{number}" if len(shapes) > 1 else "" for number in range(1, len(shapes) + 1)]
    pairs = [of_load(shape, member.length, mark) for shape, mark in zip(shapes, marks, strict=True)]
    for load in applied.structure.loads_of(Temperature, member.name):
        if load.difference != 0:
            EI, alpha, d = given(EI=member.EI, alpha=member.alpha, d=member.depth)
            moment = EI * alpha * (named("T_bottom", load.bottom) - named("T_top", load.top)) / d
            pairs.append((-moment, moment))
    return add_up(first for first, _ in pairs), add_up(second for _, second in pairs)


def held_rotation(skeleton: Skeleton, end: End) -> Expr:
    """The rotation that a fixed support imposes on this end."""
    fixed = skeleton.is_held(end.near) and not skeleton.structure.is_released(end)
    return skeleton.structure.rotation_at(end.near) if fixed else ZERO


def imposed_offset(applied: Applied, sways: Sways, member: Member) -> Term:
    """δ for a span whose ends are moved by settlement, temperature or misfit."""
    name = f"delta_{member.name}"
    if sways.imposed.offset(member) == 0:
        return NOTHING
    if name not in applied.work:
        first, second = (named(f"δ_{end.near}", sways.imposed.at_end(end).dot(member.across)) for end in member.ends)
        reason = f"Displacement of {member.end.name} relative to {member.start.name}"
        applied.work.let(name, second - first, DEFLECTION, reason=reason, when_used=True)
    return applied.work[name]


def from_movements(applied: Applied, sways: Sways, end: End) -> Term:
    member = applied.structure.member(end)
    skeleton = sways.skeleton
    EI, L = given(EI=member.EI, L=member.length)
    parts = [-6 * EI * imposed_offset(applied, sways, member) / L**2] if sways.imposed.offset(member) != 0 else []
    for factor, at in ((4, end), (2, end.opposite)):
        if (rotation := held_rotation(skeleton, at)) != 0:
            parts.append(factor * EI * named(f"θ_{at.near}", rotation) / L)
    return add_up(parts)


def record_fixed_end_moments(
    applied: Applied, sways: Sways, with_movements: bool = True, idea: str = ""
) -> dict[End, Value]:
    """Without `with_movements`, settlement and support rotation are left for the method's own equations.

    `idea` opens the method's brief working.
    """
    work = applied.work
    skeleton = sways.skeleton
    work.step("Fixed-end moments")
    if idea:
        work.idea(idea)
    if skeleton.spans:
        work.explain("Assume that both ends of each span are fixed. Clockwise end moments are positive.")
    if with_movements:
        record_settled_beam(work, sways)
    found: dict[End, Value] = {}
    idle = []
    for member in skeleton.spans:
        for end, loads in zip(member.ends, from_loads(applied, member), strict=True):
            quantity = of_end("FEM", end)
            movements = from_movements(applied, sways, end)
            whole = with_movements or movements is NOTHING
            name, formula = (quantity, loads + movements) if whole else (f"FEM_loads_{end}", loads)
            record = work.keep if formula is NOTHING else work.let
            with work.if_needed():
                found[end] = work.get(name) or record(name, formula, MOMENT, label=label_of(quantity))
            if formula is NOTHING and end == member.ends[0]:
                idle.append(member.name)
            if whole:
                turns = held_rotation(skeleton, end), held_rotation(skeleton, end.opposite)
                chord = sways.imposed.rotations.get(member, ZERO)
                work.confirm(found[end], partial(fixed_end_moment, applied.structure, end, chord, turns))
    if len(idle) > 1:
        work.say(f"There is no transverse load on {listed(idle)}, so their fixed-end moments are zero.")
    elif idle:
        work.say(f"There is no transverse load on {idle[0]}, so its fixed-end moments are zero.")
    return found | record_overhangs(applied, skeleton)


def modified_moment(fixed: Mapping[End, Term], end: End, known: Term) -> Term:
    """The fixed-end moment once the far end is released, and left with its `known` moment."""
    carried = NOTHING if known.value == 0 else known / 2
    return fixed[end] - fixed[end.opposite] / 2 + carried


def record_overhangs(applied: Applied, skeleton: Skeleton) -> dict[End, Value]:
    work = applied.work
    structure = applied.structure
    found = {}
    is_asked = work.problem is not None and any(quantity.name == "FEM" for quantity in work.problem.find)
    solved = cache(lambda: analyse(structure))

    def overhang_moment(end: End) -> Expr:
        return solved().end_moment(end)

    if skeleton.overhangs:
        work.say("An overhang is a cantilever, so statics gives its moment.")
    for end in skeleton.overhangs:
        outer = skeleton.beyond(end)
        turning = applied.moment(
            structure.places[end.near], map(structure.member, outer), (other.far for other in outer)
        )
        for at, formula in ((end.opposite, known_moment(applied, skeleton, end.opposite)), (end, opposite_of(turning))):
            moment = of_end("M", at)
            if moment not in work:
                (work.keep if formula is NOTHING else work.let)(moment, formula)
            if of_end("FEM", at) not in work:
                fixed = work.keep(of_end("FEM", at), work[moment])
                if is_asked:  # Otherwise it is only another name for M, which is checked.
                    work.confirm(fixed, partial(overhang_moment, at))
            found[at] = work[of_end("FEM", at)]
    return found


def known_moment(applied: Applied, skeleton: Skeleton, end: End) -> Term:
    """At a pinned end: it balances any couple and any overhang at its joint."""
    if applied.structure.is_released(end):
        return NOTHING
    overhangs = (-applied.work[of_end("M", other)] for other in skeleton.hanging_from(end.near))
    return positives_first(add_up([applied.couples(joints=[end.near]), *overhangs]))


def provide(applied: Applied, quantity: Quantity) -> None:
    skeleton = Skeleton(applied.structure)
    if objection := skeleton.objection():
        raise ProblemError(f"'{quantity}' belongs to moment distribution, which does not apply here: {objection}.")
    record_fixed_end_moments(applied, Sways(skeleton))
