"""The portal method: a building frame under lateral load, taken as a row of single portals.

    Q = S/2n in an outer column, and 2Q in an inner one        M = Qh/2

S is the storey shear, and n the number of bays. There is a hinge at the middle of every member. The signs are those of
`sheet`.

Steps: column shears; column moments; beam moments, joint by joint; beam shears; axial forces; reactions.
"""

from tutor.hand_methods.lateral.building import FloorJoint, Storey, objection
from tutor.hand_methods.lateral.check import portal_reference
from tutor.hand_methods.lateral.figures import record_cut
from tutor.hand_methods.lateral.results import record_results
from tutor.hand_methods.lateral.sheet import Sheet
from tutor.model.problem import Problem
from tutor.model.structure import Structure
from tutor.model.units import FORCE, MOMENT
from tutor.working.detail import EXAM, FULL
from tutor.working.method import Method
from tutor.working.recorder import Working
from tutor.working.terms import add_up, distance


def solve(problem: Problem[Structure], work: Working) -> None:
    sheet = Sheet(work, problem)
    storeys = sheet.building.storeys
    if len(storeys[-1].joints) > 2:
        sheet.record_assumptions("An interior column takes twice the shear of an exterior column.")
    else:
        sheet.record_assumptions("The two columns of a storey take equal shears.")
    why = "The storey shear $S$ is the sum of the loads above the hinges. The shears $Q$ in the columns resist it."
    work.step("Shears in the columns", why)
    work.explain("Each bay acts as one portal. An interior column belongs to two portals, so it takes two shares.")
    for storey in storeys:
        _record_column_shears(sheet, storey)
    for record in (_record_column_moments, _record_beam_moments, _record_beam_shears, _record_column_forces):
        with sheet.if_needed():
            record(sheet)
    record_results(sheet, problem, "Portal method")


def _record_column_shears(sheet: Sheet, storey: Storey) -> None:
    work, building = sheet.work, sheet.building
    first, *inner, last = storey.columns
    with sheet.if_needed():
        sheet.storey_heading(storey)
        record_cut(work, building, storey)
        loads = add_up(distance(size) for size, _ in building.loads_above(storey))
        label = f"S_{{{storey.number}}}" if building.storeys[1:] else "S"
        total = work.let(f"S_{storey.number}", loads, FORCE, label=label, reason="Storey shear")
        shares = " + ".join(["Q", *["2Q" for _ in inner], "Q"])
        outer = sheet.let_shear(first, total / (2 * len(storey.beams)), f"Exterior column, from ${shares} = {label}$")
        for column in inner:
            sheet.let_shear(column, 2 * outer, "Interior column")
        sheet.let_shear(last, outer, "Exterior column")


def _record_column_moments(sheet: Sheet) -> None:
    sense = "anticlockwise" if sheet.building.wind > 0 else "clockwise"
    why = f"An end moment is the shear times the distance from the hinge. It acts {sense} on the column."
    sheet.work.step("Moments in the columns", why)
    for storey in sheet.building.storeys:
        for column in storey.columns:
            sheet.let_moments(column, sheet.with_the_wind(-sheet.shear(column) * sheet.hinge_depth(storey)))


def _record_beam_moments(sheet: Sheet) -> None:
    why = "The end moments at a joint add up to zero. A beam has equal end moments, as its hinge is at midspan."
    sheet.work.step("Moments in the beams", why)
    for storey in sheet.building.storeys:
        for joint in storey.joints:
            if joint.ahead:
                sheet.balance_joint(joint.ahead, [joint.below, joint.above, joint.behind])
        _check_last_joint(sheet, storey.joints[-1])


def _check_last_joint(sheet: Sheet, joint: FloorJoint) -> None:
    """Its balance has not been used to find any moment."""
    with sheet.work.only(EXAM, FULL) if sheet.wants_whole_frame else sheet.work.only(FULL):
        moments = add_up(map(sheet.moment, (joint.behind, joint.below, joint.above)))
        sheet.work.show(f"ΣM_{{{joint.name}}}", moments, MOMENT, f"Check at joint {joint.name}")


def _record_beam_shears(sheet: Sheet) -> None:
    sheet.work.step("Shears in the beams", "The shear $V$ is the end moment divided by half the span.")
    for storey in sheet.building.storeys:
        for beam in storey.beams:
            span = distance(sheet.structure.member(beam).length)
            sheet.let_shear(beam, sheet.with_the_wind(2 * sheet.moment(beam) / span))


def _record_column_forces(sheet: Sheet) -> None:
    why = "Use $ΣV = 0$ at each joint. A beam's shear lifts its windward joint, and pushes its other joint down."
    sheet.work.step("Axial forces in the columns", why)
    sheet.draw_joints()
    for storey in sheet.building.storeys:
        for joint in storey.joints:
            lift = sheet.axial(joint.above) + sheet.shear(joint.ahead) - sheet.shear(joint.behind)
            sheet.let_axial(joint.below, lift, f"Joint {joint.name}")


METHOD = Method(
    "Portal method (approximate)", objection, solve, portal_reference, is_elastic=False, is_approximate=True
)
