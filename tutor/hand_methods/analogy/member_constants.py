"""Stiffness and carry-over factors by the column analogy.

Turning end A through one radian loads the column with P = EI₀ at A. The stresses at its two ends are then the end
moments: k = P/A + Pe²/I at A, where e is the distance of A from the centroid. A hinge is an infinite area.
"""

from collections.abc import Mapping
from dataclasses import replace
from functools import cache, partial

from tutor.algebra.exact import ONE
from tutor.hand_methods.analogy.column_section import ColumnSection, as_decimal
from tutor.hand_methods.analogy.figure import column_sketch
from tutor.hand_methods.analogy.loop import Loop
from tutor.mechanics.solver import analyse
from tutor.mechanics.thin_ends import cannot_carry_a_couple
from tutor.model.geometry import RIGHT, UP
from tutor.model.loads import SupportRotation
from tutor.model.quantities import Quantity
from tutor.model.structure import Structure, Support
from tutor.model.units import LENGTH, ROTATIONAL_STIFFNESS, Dimension
from tutor.reading.method_quantities import run_to
from tutor.reading.names import find_end
from tutor.steps.lone_member import taken_alone
from tutor.steps.sums import opposite_of, positives_first
from tutor.working.recorder import Working
from tutor.working.terms import NOTHING, Term, Value

_PER_LENGTH = Dimension("per length", 0, -1)


def lone_member(structure: Structure, quantity: Quantity) -> Loop | None:
    """The member that a stiffness or a carry-over factor belongs to, if its far end is fixed or hinged."""
    if quantity.name not in ("stiffness", "COF") or quantity.index in structure.places:
        return None
    end = find_end(str(quantity.index), structure.places)
    if end is None:
        return None
    run = run_to(structure, end)
    alone = taken_alone(structure, run)
    members, far = alone.members, alone.support_at.get(run[-1].far)
    if any(member.is_bar or member.arc for member in members) or all(member.EI is None for member in members):
        return None
    if any(structure.is_released(e, way) for member in members for e in member.ends for way in ("moment", "shear")):
        return None
    if far is None or far.k is not None or far.rotational_k is not None:
        return None
    if all(held.dot(members[0].across) == 0 for held in far.holds):
        return None
    held_fast = Support(far.joint, "fixed" if far.holds_rotation else "pin", (RIGHT, UP), far.holds_rotation)
    alone = replace(alone, supports=(alone.support_at[end.near], held_fast))
    return None if cannot_carry_a_couple(alone) else Loop(alone, tuple(run))


def record_constants(work: Working, loops: Mapping[Quantity, Loop], is_alone: bool) -> None:
    """The two ends of a member share one column. Unless it is the only one on the page, its symbols carry its name."""
    shapes = {quantity: (frozenset(loop.feet), *loop.hinges) for quantity, loop in loops.items()}
    is_marked = not is_alone or len(set(shapes.values())) > 1
    sections: dict[object, ColumnSection] = {}
    for quantity, loop in loops.items():
        if Quantity("stiffness", ROTATIONAL_STIFFNESS, index=quantity.index) in work:
            continue
        if shapes[quantity] not in sections:
            sections[shapes[quantity]] = _record_section(work, loop, quantity, is_marked)
        _record_constant(work, sections[shapes[quantity]], loop, quantity)


def _record_section(work: Working, loop: Loop, quantity: Quantity, is_marked: bool) -> ColumnSection:
    near, far = loop.feet
    work.step(f"Section of {near}{far}")
    work.idea("A unit rotation of one end loads the analogous column there. Its stresses are the end moments.")
    section = ColumnSection(work.case(f"column_{quantity.index}"), loop, f"{near}{far}" if is_marked else "")
    section.record(partial(column_sketch, section))
    return section


def _arm(section: ColumnSection, joint: str) -> Value:
    """How far an end is from the centroid."""
    page = section.work
    if f"arm_{joint}" not in page:
        (letter,) = section.axes
        arm = section.offset_of(letter, section.loop.structure.places[joint])
        if page.ordering.sample(arm.value) < 0:
            arm = positives_first(opposite_of(arm))
        page.let(f"arm_{joint}", arm, LENGTH, label=section.label("e", joint), reason=f"{joint} from {section.origin}")
    return page[f"arm_{joint}"]


def _record_constant(work: Working, section: ColumnSection, loop: Loop, quantity: Quantity) -> None:
    near, far = loop.feet
    rigidity = section.named_rigidity
    work.step(f"Stiffness and carry-over factor of {near}{far}")
    work.say(f"Rotate {near} through 1 radian. This is a load $P$ = {{}} × 1 on the column at {near}.", rigidity.label)
    if f"arm_{near}" not in section.work:
        work.say("The stress at a distance $x$ is $P/A ± Pex/I_yy$. Find it first for a unit load, and call it $f$.")
    (letter,) = section.axes
    page = section.work
    arm = _arm(section, near)
    mean: Term = NOTHING if loop.hinges else 1 / page["A"]
    inertia = section.inertias[letter + letter]

    def unit_stress(joint: str, formula: Term) -> Value:
        label = section.label("f", f"{joint}{near}")
        return page.let(f"f_{joint}_{near}", formula, _PER_LENGTH, label=label, reason=f"At {joint}")

    turned = cache(lambda: analyse(loop.structure.under(SupportRotation(near, ONE))))
    own = unit_stress(near, mean + arm**2 / inertia)
    name = Quantity("stiffness", ROTATIONAL_STIFFNESS, index=quantity.index)
    stiffness = work.let(name, own * rigidity)
    work.confirm(stiffness, lambda: turned().end_moment(loop.ends[0]))
    factor = Quantity("COF", index=quantity.index)
    with work.if_needed():
        if loop.hinges:
            carried = work.let(factor, NOTHING, reason=f"The hinge at {far} takes no moment")
        else:
            other = unit_stress(far, mean - arm * _arm(section, far) / inertia)
            work.say(f"The clockwise moment at {far} is minus the stress there.")
            carried = work.let(factor, -as_decimal(other) / as_decimal(own))
    work.confirm(carried, lambda: turned().end_moment(loop.ends[-1]) / turned().end_moment(loop.ends[0]))
