"""Stiffness and carry-over factors by the column analogy.

Turning end A through one radian loads the column with P = EI₀ at A. The stresses at its two ends are then the end
moments: k = P/A + Pe²/I at A, where e is the distance of A from the centroid. A hinge is an infinite area.
"""

from dataclasses import replace
from functools import cache, partial

from tutor.algebra.exact import ONE
from tutor.hand_methods.analogy.column_section import ColumnSection
from tutor.hand_methods.analogy.figure import column_sketch
from tutor.hand_methods.analogy.loop import Loop
from tutor.mechanics.solver import analyse
from tutor.mechanics.thin_ends import cannot_carry_a_couple
from tutor.model.geometry import RIGHT, UP
from tutor.model.loads import SupportRotation
from tutor.model.quantities import Quantity
from tutor.model.structure import Structure, Support
from tutor.model.units import LENGTH, RIGIDITY, ROTATIONAL_STIFFNESS
from tutor.reading.method_quantities import runs_from
from tutor.reading.names import find_end
from tutor.steps.end_moments.skeleton import Skeleton
from tutor.working.recorder import Working
from tutor.working.terms import NOTHING, Term, distance, named


def lone_member(structure: Structure, quantity: Quantity) -> Loop | None:
    """The member that a stiffness or a carry-over factor belongs to, if its far end is fixed or hinged."""
    if quantity.name not in ("stiffness", "COF") or quantity.index in structure.places:
        return None
    end = find_end(str(quantity.index), structure.places)
    if end is None:
        return None
    run = next(each for each in runs_from(structure, end.near) if end.far in dict(each).values())
    members = [replace(structure.member(each), AE=None) for each in run]
    back = run[-1].opposite
    if any(member.is_bar or member.arc for member in members) or all(member.EI is None for member in members):
        return None
    if any(structure.is_released(e, way) for member in members for e in member.ends for way in ("moment", "shear")):
        return None
    support = structure.support_at.get(back.near)
    overhangs = Skeleton(structure).overhangs
    others = [other for other in structure.ends_at[back.near] if other != back and other not in overhangs]
    if support and (support.k is not None or support.rotational_k is not None):
        return None
    if not others and not (support and any(held.dot(members[0].across) != 0 for held in support.holds)):
        return None
    is_fixed = bool(support and support.holds_rotation) or not all(map(structure.is_released, others))
    joints = [end.near, *(each.far for each in run)]
    far = Support(back.near, "fixed" if is_fixed else "pin", (RIGHT, UP), is_fixed)
    alone = replace(
        structure.under(),
        joints=tuple(joint for joint in structure.joints if joint.name in joints),
        members=tuple(members),
        supports=(Support(end.near, "fixed", (RIGHT, UP), True), far),
        hinges=(),
        releases=(),
    )
    return None if cannot_carry_a_couple(alone) else Loop(alone, tuple(run))


def record_constant(work: Working, loop: Loop, quantity: Quantity, is_marked: bool) -> None:
    """`is_marked` adds the member's name to each symbol, for a page that has other columns."""
    near, far = loop.feet
    stiffness = Quantity("stiffness", ROTATIONAL_STIFFNESS, index=quantity.index)
    if stiffness in work:
        return
    work.step("Method")
    work.idea(f"A unit rotation of {near} loads the analogous column there. Its stresses are the end moments.")
    work.step(f"Section of {near}{far}")
    page = work.case(f"column_{quantity.index}")
    section = ColumnSection(page, loop, f"{near}{far}" if is_marked else "")
    section.record()
    work.figure("Section of the analogous column", partial(column_sketch, section))
    work.step(
        f"Stiffness and carry-over factor of {near}{far}",
        f"Rotate {near} through 1 radian. This is a load $P = EI_0 × 1$ on the column at {near}.",
    )
    (letter,) = section.axes
    mark = section.mark
    load = page.let("P", named("EI_0", section.rigidity) * distance(ONE), RIGIDITY, label=section.label("P"))
    arms = {}
    for joint in (near,) if loop.hinges else (near, far):
        arm = section.offset_of(letter, loop.structure.places[joint])
        label = f"{letter}_{{{joint},{mark}}}" if mark else f"{letter}_{{{joint}}}"
        arms[joint] = page.let(f"arm_{joint}", arm, LENGTH, label=label, reason=f"From {section.origin}")
    mean: Term = NOTHING if loop.hinges else load / page["A"]
    inertia = section.inertias[letter + letter]
    turned = cache(lambda: analyse(loop.structure.under(SupportRotation(near, ONE))))
    own = work.let(stiffness, mean + load * arms[near] ** 2 / inertia, reason=f"Stress at {near}")
    work.confirm(own, lambda: turned().end_moment(loop.ends[0]))
    factor = Quantity("COF", index=quantity.index)
    with work.if_needed():
        if loop.hinges:
            carried = work.let(factor, NOTHING, reason=f"The hinge at {far} takes no moment")
        else:
            formula = mean + load * arms[near] * arms[far] / inertia
            label = f"M_{{i,{far}{near}}}"
            stress = page.let("far_stress", formula, ROTATIONAL_STIFFNESS, label=label, reason=f"Stress at {far}")
            work.say(f"The clockwise moment at {far} is minus this stress.")
            carried = work.let(factor, -stress / own)
    work.confirm(carried, lambda: turned().end_moment(loop.ends[-1]) / turned().end_moment(loop.ends[0]))
