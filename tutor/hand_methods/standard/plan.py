"""Whether a problem can be worked from standard results, and with which redundants."""

from dataclasses import replace
from functools import lru_cache
from itertools import combinations

from tutor.hand_methods.standard.by_heart import knows_its_fixed_spans
from tutor.hand_methods.standard.halves import half_of
from tutor.hand_methods.standard.layout import Layout, is_flat
from tutor.hand_methods.standard.peaks import peak_of
from tutor.hand_methods.standard.redundants import candidates
from tutor.hand_methods.standard.springs import sharing_of
from tutor.mechanics.assembly import Assembly
from tutor.model.loads import (
    Couple,
    JointCouple,
    JointForce,
    LackOfFit,
    Load,
    PointLoad,
    Temperature,
)
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.structure import Structure, Support
from tutor.steps.standard_cases import FIXED, PROPPED, Ends
from tutor.steps.statics.free_parts import redundancy

DISPLACEMENTS = ("dv", "dh", "theta")
_MOST_REDUNDANTS = 2


def layout_for(problem: Problem[Structure]) -> Layout | None:
    """Redundants are removed until only well-known results are needed, where two redundants are enough for that."""
    structure = problem.subject
    if problem.find and all(map(is_a_peak, problem.find)):
        return table_for(problem)
    layout = _layout(structure, (FIXED,))
    if layout is not None and not knows_its_fixed_spans(layout, displacements_in(problem)):
        return _layout(structure, ()) or layout
    if layout is None and displacements_in(problem):
        return table_for(problem)
    return layout


def table_for(problem: Problem[Structure]) -> Layout | None:
    """With every span of the table. Only that gives the maximum deflection of an indeterminate one."""
    return _layout(problem.subject, (FIXED, PROPPED))


def is_a_peak(quantity: Quantity) -> bool:
    """Whether it is an extreme displacement, or the place of one."""
    return quantity.of is not None and quantity.of.name in DISPLACEMENTS


def displacements_in(problem: Problem[Structure]) -> list[Quantity]:
    """Those asked for; and the strain energy, which needs one."""
    return [quantity for quantity in problem.find if (quantity.of or quantity).name in (*DISPLACEMENTS, "U")]


@lru_cache(maxsize=16)
def _layout(structure: Structure, quotable: tuple[Ends, ...]) -> Layout | None:
    if _outside_the_table(structure):
        return None
    if (layout := Layout(structure, (), quotable)).is_complete:
        return layout
    in_a_fixed_span = 2  # Those are quoted, not removed.
    if not 0 < redundancy(structure) <= _MOST_REDUNDANTS + in_a_fixed_span or _is_locked(structure):
        return None
    removable = candidates(structure, is_flat(structure))
    for count in range(1, _MOST_REDUNDANTS + 1):
        for redundants in combinations(removable, count):
            if (layout := Layout(structure, redundants, quotable)).is_complete:
                return layout
    return None


def _is_locked(structure: Structure) -> bool:
    """Whether some redundant deforms nothing, so that no compatibility equation can give it."""
    flat = is_flat(structure)
    members = [each for each in structure.members if (each.AE if each.is_bar else each.EI) is None]
    if not flat:
        members += [replace(each, is_bar=True) for each in structure.members if not each.is_bar and each.EI is not None]
    bent = {end.near for each in members if not each.is_bar for end in each.ends}
    supports = [
        Support(
            each.joint,
            each.kind,
            tuple(held for held in each.holds if each.k is None and (held.x == 0 or not flat)),
            each.holds_rotation and each.joint in bent,
        )
        for each in structure.supports
    ]
    stiff = replace(structure, kind="frame", members=tuple(members), supports=tuple(supports), loads=())
    return bool(members) and Assembly(stiff).redundancy > 0


def _outside_the_table(structure: Structure) -> str | None:
    for member in structure.members:
        if member.arc or member.is_tapered:
            return f"the standard results are for straight, uniform members, and {member.name} is not one"
        if member.along.x != 0 and member.along.y != 0:
            return f"it is for horizontal and vertical members, and {member.name} is inclined"
    if all(member.is_bar for member in structure.members):
        return "the standard results are for members that bend"
    if any(isinstance(load, Temperature | LackOfFit) for load in structure.loads):
        return "the table has no results for a change of temperature or a lack of fit"
    if structure.releases:
        return "the table has no results for a member with a release; a hinge at a joint is allowed"
    if any(held.x != 0 and held.y != 0 for support in structure.supports for held in support.holds):
        return "the table has no results for an inclined support"
    if not is_flat(structure) and any(member.AE is not None and not member.is_bar for member in structure.members):
        return "the standard results leave out axial deformation, and AE is given"
    return None


def objection(problem: Problem[Structure]) -> str | None:
    structure = problem.subject
    if sharing_of(problem) or half_of(problem):
        return None
    if reason := _outside_the_table(structure):
        return reason
    layout = layout_for(problem)
    if layout is None:
        if (degree := redundancy(structure)) > _MOST_REDUNDANTS:
            return f"the {structure.kind} has {degree} redundants, and it takes at most {_MOST_REDUNDANTS}"
        return f"the {structure.kind} cannot be split into uniform cantilevers and simply supported spans"
    for quantity in filter(is_a_peak, problem.find):
        if peak_of(table_for(problem) or layout, quantity) is None:
            return f"no standard result gives {quantity} for these loads and supports"
    return None


def is_quoted(layout: Layout, quantity: Quantity) -> bool:
    """Whether it comes straight from the table. Anything else follows from the end moments."""
    structure = layout.structure
    if is_a_peak(quantity) and layout.redundants:
        layout = _layout(structure, (FIXED, PROPPED)) or layout
    if quantity.of is not None:
        return peak_of(layout, quantity) is not None
    if quantity.name == "U":
        return len(structure.loads) == 1 and _does_work_at_one_point(layout, structure.loads[0])
    if quantity.joint is not None:
        return quantity.name in ("V", "H", "M") or (quantity.name in DISPLACEMENTS and _is_placed(layout, quantity))
    if quantity.end is not None and quantity.end not in structure.ends_at[quantity.end.near]:
        return False
    if quantity.end is not None and structure.member(quantity.end).is_bar:
        return quantity.name == "F" and quantity.at is None
    if quantity.at is not None:
        return quantity.name in ("BM", "SF", *DISPLACEMENTS)
    return quantity.end is not None and quantity.name in ("M", "theta")


def _is_placed(layout: Layout, movement: Quantity) -> bool:
    return movement.joint in layout.owners or movement.name == "dv"


def _does_work_at_one_point(layout: Layout, load: Load) -> bool:
    if isinstance(load, JointForce | JointCouple) and load.joint not in layout.owners:
        return False
    if isinstance(load, JointForce | PointLoad):
        return bool(load.direction.x * load.direction.y == 0)
    return isinstance(load, JointCouple | Couple)
