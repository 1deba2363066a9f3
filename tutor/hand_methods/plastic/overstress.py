"""Each member's largest force at collapse beside its strength, and the moment diagram."""

from sympy import Expr

from tutor.algebra.curves import Curve
from tutor.algebra.exact import ZERO, same, tidy
from tutor.errors import listed
from tutor.mechanics.limit.sections import strength_of
from tutor.mechanics.straight_member import StraightMember
from tutor.model.quantities import of_end
from tutor.model.structure import Member, Structure
from tutor.model.units import MOMENT
from tutor.sketch.diagrams import Marks, key_spots, member_diagram
from tutor.working.detail import FULL
from tutor.working.recorder import Working


def record_check(work: Working, structure: Structure, hinges: Marks) -> None:
    """`hinges` are those within the members, to be lettered on the diagram."""
    work.step("Yield condition")
    curves = {}
    for member in structure.members:
        if not member.is_bar:
            near, far = _end_moments(work, member)
            curves[member.name] = StraightMember(structure, member).moment((ZERO, near, far))
    with work.only(FULL):
        over = _compare_with_strengths(work, structure, curves)
    if not all(curve.vanishes for curve in curves.values()):
        _draw_moments(work, structure, curves, hinges)
    work.insist("the yield condition holds at collapse", not over)
    condition = "no moment exceeds the plastic moment of its member" if curves else "no bar exceeds its yield force"
    if over:
        work.say(f"{listed(over)} would be overstressed, so this is not the collapse.")
    else:
        work.say(f"The loads are in equilibrium, and {condition}. So the mechanism is the true one.")


def _end_moments(work: Working, member: Member) -> list[Expr]:
    return [work[of_end("M", end)].value for end in member.ends]


def _compare_with_strengths(work: Working, structure: Structure, curves: dict[str, Curve]) -> list[str]:
    """Returns the members that are overstressed."""
    rows = []
    over = []
    for member in structure.members:
        if not (strength := strength_of(structure, member)):
            continue
        if member.is_bar:
            forces = [work[of_end("F", member.ends[0])].value]
        else:
            forces = [spot.value for spot in key_spots(curves[member.name])] + _end_moments(work, member)
        sizes = [tidy(side * force) for force in forces for side in (1, -1)]
        largest = max(sizes, key=work.ordering.sample)
        verdict = "safe"
        if any(work.ordering.known_sign(strength - size) == -1 for size in sizes):
            over.append(member.name)
            verdict = "overstressed"
        if same(largest, strength):
            verdict = "yields"
        rows.append([member.name, largest, strength, verdict])
    what = "force"
    if curves:
        what = "moment" if len(curves) == len(structure.members) else "moment or force"
    work.table(["Member", f"Maximum {what}", "Capacity", "State"], rows)
    return over


def _draw_moments(work: Working, structure: Structure, curves: dict[str, Curve], hinges: Marks) -> None:
    caption = "Bending moment at collapse"
    if all(spot.value.is_number for curve in curves.values() for spot in key_spots(curve)):
        caption += f" ({work.units.text(MOMENT)})"
    caption += ", sagging positive" if structure.kind == "beam" else ", drawn on the tension side"
    work.figure(caption, lambda: member_diagram(structure, work.units, curves, True, hinges, zeros={}))
