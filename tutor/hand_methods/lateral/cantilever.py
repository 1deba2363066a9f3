"""The cantilever method: a building frame under lateral load, taken as one vertical cantilever.

    F = M A d/ΣAd²

M is the moment of the loads about the level of a storey's hinges, and d is a column's distance from the centroid of the
columns' areas, positive on the windward side. There is a hinge at the middle of every member. The signs are those of
`sheet`.

Steps: the centroid; axial forces in the columns; beam shears; beam moments; column moments, joint by joint; column
shears; reactions.
"""

from dataclasses import dataclass, replace

from sympy import Expr

from tutor.algebra.exact import ONE, tidy
from tutor.errors import listed
from tutor.hand_methods.lateral import building
from tutor.hand_methods.lateral.building import Storey
from tutor.hand_methods.lateral.check import cantilever_reference
from tutor.hand_methods.lateral.figures import record_cut
from tutor.hand_methods.lateral.results import record_results
from tutor.hand_methods.lateral.sheet import Sheet
from tutor.model.problem import Problem
from tutor.model.structure import Member, Structure
from tutor.model.units import AREA, FORCE, LENGTH, MOMENT
from tutor.notation.markup import NOUGHT, PLUS, row
from tutor.working.detail import EXAM, FULL
from tutor.working.method import Method
from tutor.working.prose import series
from tutor.working.recorder import Working
from tutor.working.terms import Term, Value, add_up, distance, term
from tutor.working.writing import Stage, write

Layout = tuple[tuple[Expr, Expr], ...]  # Each column's x, and its area as a multiple of the smallest.


@dataclass(frozen=True)
class Plan:
    """The columns of a storey, as the cross-section of the cantilever."""

    centroid: Value
    arms: list[Value]
    areas: list[Term | None]  # None where all are equal.
    inertia: Value


def solve(problem: Problem[Structure], work: Working) -> None:
    sheet = Sheet(work, problem)
    storeys = sheet.building.storeys
    stress = "The axial stress in a column is proportional to its distance from the centroid of the columns."
    sheet.record_assumptions(stress)
    alike: dict[Layout, list[Storey]] = {}
    for storey in storeys:
        alike.setdefault(_layout(sheet.structure, storey), []).append(storey)
    work.step("Centroid of the columns", "The distance $d$ from the centroid is positive on the windward side.")
    plans: dict[Layout, Plan] = {}
    for layout, group in alike.items():
        with sheet.if_needed():
            plans[layout] = _record_plan(sheet, layout, group, len(plans))
    why = "The axial forces $F$ resist the moment $M_o$ of the loads about the level of the hinges."
    if all(area == 1 for layout in alike for _, area in layout):
        why += " Put $F = kd$ in $ΣFd = M_o$. This gives $k = M_o/Σd²$."
    else:
        why += " With $n$ as the relative area, put $F = knd$ in $ΣFd = M_o$. This gives $k = M_o/Σnd²$."
    work.step("Axial forces in the columns", why)
    work.explain("The frame bends like a cantilever, so the windward columns are in tension.")
    for storey in storeys:
        with sheet.if_needed():
            _record_column_forces(sheet, storey, plans[_layout(sheet.structure, storey)])
    for record in (_record_beam_shears, _record_beam_moments, _record_column_moments, _record_column_shears):
        with sheet.if_needed():
            record(sheet)
    record_results(sheet, problem, "Cantilever method")


def area_of(column: Member) -> Expr | None:
    """Or AE, if that is given whole. Only the ratios matter."""
    return dict(column.parts).get("A", column.AE)


def _layout(structure: Structure, storey: Storey) -> Layout:
    areas = [area_of(structure.member(column)) or ONE for column in storey.columns]
    smallest = min(areas, key=structure.ordering.sample)
    places = [structure.places[joint.name].x for joint in storey.joints]
    return tuple((place, tidy(area / smallest)) for place, area in zip(places, areas, strict=True))


def _record_plan(sheet: Sheet, layout: Layout, storeys: list[Storey], earlier: int) -> Plan:
    """Its symbols have a prime for each of the `earlier` plans."""
    work, lowest = sheet.work, storeys[-1]
    names = [sheet.building.name_of(column) for column in lowest.columns]
    primes = "′" * earlier
    if storeys != sheet.building.storeys:
        noun = "Storeys" if storeys[1:] else "Storey"
        work.heading(f"{noun} {listed(str(storey.number) for storey in storeys[::-1])}")
    places = [distance(sheet.building.wind * (place - layout[0][0])) for place, _ in layout]
    areas: list[Term | None] = [None for _ in layout]
    count: Term = term(len(layout))
    if all(area == 1 for _, area in layout):
        work.say(f"The columns have equal areas. Measure $x$ from column {names[0]}.")
    else:
        areas = [distance(area) for _, area in layout]
        count = add_up(area for _, area in layout)
        ratio = series([work.prose("{}", area) for _, area in layout], " : ", " : ")
        work.say(
            f"The areas of {listed(names)} are in the ratios $n$ = {{}}. Measure $x$ from column {names[0]}.", ratio
        )
    moment = add_up(map(_weighted, areas, places))
    moment = Value(row(NOUGHT, PLUS, write(moment, Stage.NUMBERS)), moment.value)  # The first column is at x = 0.
    reason = "Centroid, for equal areas" if areas[0] is None else "Centroid"
    centroid = work.let(f"centroid_{lowest.number}", moment / count, LENGTH, label=f"x̄{primes}", reason=reason)
    arms = []
    for index, place in enumerate(places):
        line = listed(sheet.building.name_of(storey.columns[index]) for storey in storeys[::-1])
        label = f"d{primes}_{{{index + 1}}}"
        arms.append(work.let(f"d_{names[index]}", centroid - place, LENGTH, label=label, reason=f"For {line}"))
    squares = add_up(_weighted(area, arm**2) for area, arm in zip(areas, arms, strict=True))
    label = f"Σd{primes}²" if areas[0] is None else f"Σnd{primes}²"
    reason = "" if areas[0] is None else "With $n$ as each area over the smallest"
    inertia = work.let(f"inertia_{lowest.number}", squares, replace(AREA, fine=False), label=label, reason=reason)
    return Plan(centroid, arms, areas, inertia)


def _weighted(area: Term | None, formula: Term) -> Term:
    return formula if area is None else area * formula


def _record_column_forces(sheet: Sheet, storey: Storey, plan: Plan) -> None:
    work = sheet.work
    sheet.storey_heading(storey)
    record_cut(work, sheet.building, storey, plan.centroid)
    loads = sheet.building.loads_above(storey)
    turning = add_up(distance(size) * distance(level - storey.hinge_level) for size, level in loads)
    label = f"M_{{o{storey.number}}}" if sheet.building.storeys[1:] else "M_o"
    where = f" of storey {storey.number}" if sheet.building.storeys[1:] else ""
    reason = f"Moment of the loads about the hinges{where}"
    moment = work.let(f"overturning_{storey.number}", turning, MOMENT, label=label, reason=reason)
    for column, arm, area in zip(storey.columns, plan.arms, plan.areas, strict=True):
        sheet.let_axial(column, _weighted(area, moment * arm) / plan.inertia)


def _record_beam_shears(sheet: Sheet) -> None:
    why = "Use $ΣV = 0$ at each joint. A beam's shear $V$ lifts its windward joint, and pushes its other joint down."
    sheet.work.step("Shears in the beams", why)
    sheet.draw_joints()
    for storey in sheet.building.storeys:
        for joint in storey.joints:
            if joint.ahead:
                pull = sheet.shear(joint.behind) + sheet.axial(joint.below) - sheet.axial(joint.above)
                sheet.let_shear(joint.ahead, pull, f"Joint {joint.name}")


def _record_beam_moments(sheet: Sheet) -> None:
    sense = "clockwise" if sheet.building.wind > 0 else "anticlockwise"
    sheet.work.step(
        "Moments in the beams", f"An end moment is the shear times half the span. It acts {sense} on the beam."
    )
    for storey in sheet.building.storeys:
        for beam in storey.beams:
            span = distance(sheet.structure.member(beam).length)
            sheet.let_moments(beam, sheet.with_the_wind(sheet.shear(beam) * span / 2))


def _record_column_moments(sheet: Sheet) -> None:
    why = "The end moments at a joint add up to zero. A column with a hinge at mid-height has equal end moments."
    sheet.work.step("Moments in the columns", why)
    for storey in sheet.building.storeys:
        for joint in storey.joints:
            sheet.balance_joint(joint.below, [joint.behind, joint.ahead, joint.above])


def _record_column_shears(sheet: Sheet) -> None:
    work = sheet.work
    work.step("Shears in the columns", "The shear $Q$ is the end moment divided by its distance from the hinge.")
    for storey in sheet.building.storeys:
        for column in storey.columns:
            moment = sheet.moment(column) if storey.is_pinned else 2 * sheet.moment(column)
            sheet.let_shear(column, sheet.with_the_wind(-moment / distance(storey.height)))
        with work.only(*((EXAM, FULL) if sheet.wants_whole_frame else (FULL,))):
            shears = add_up(map(sheet.shear, storey.columns))
            loads = add_up(size for size, _ in sheet.building.loads_above(storey))
            reason = work.prose("Check, against a total load of {} above", (loads.value, FORCE))
            work.show(f"S_{{{storey.number}}}", shears, FORCE, reason)


def objection(problem: Problem[Structure]) -> str | None:
    if reason := building.objection(problem):
        return reason
    columns = [member for member in problem.subject.members if member.chord.x == 0]
    lacking = [column.name for column in columns if area_of(column) is None]
    if 0 < len(lacking) < len(columns):
        return f"some columns have an area, but there is none for {listed(lacking)} (give 'A' for all, or for none)"
    return None


METHOD = Method(
    "Cantilever method (approximate)", objection, solve, cantilever_reference, is_elastic=False, is_approximate=True
)
