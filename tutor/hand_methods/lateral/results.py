"""The end of both methods: what is asked, the table of end moments beside the exact ones, and the diagrams."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from sympy import Expr

from tutor.algebra.curves import Curve, Piece
from tutor.algebra.exact import ZERO, X, tidy
from tutor.algebra.functions import function_of
from tutor.hand_methods.lateral.figures import MOST_BAYS_DRAWN, MOST_STOREYS_DRAWN, joint_free_bodies
from tutor.hand_methods.lateral.sheet import Sheet
from tutor.mechanics.measuring import measure
from tutor.mechanics.response import Response
from tutor.mechanics.solver import analyse
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity, of_end, of_joint
from tutor.model.structure import End, Structure
from tutor.model.units import FORCE, MOMENT, Dimension
from tutor.sketch.diagrams import member_diagram
from tutor.sketch.shapes import Sketch
from tutor.steps.comparison import beside_exact
from tutor.steps.from_end_moments import usual_quantities
from tutor.working.detail import EVERY_LEVEL, EXAM, FULL
from tutor.working.records import Cell
from tutor.working.terms import Term, distance

_SINGLE_PORTAL = 3  # Members.


def record_results(sheet: Sheet, problem: Problem[Structure], method: str) -> None:
    """`method` heads its column of the table."""
    work = sheet.work
    asked = list(dict.fromkeys(problem.find)) or usual_quantities(sheet.structure)
    with sheet.if_needed():
        sheet.record_beam_thrusts()
    usual = (EXAM, FULL) if sheet.wants_whole_frame else (FULL,)
    storeys = sheet.building.storeys
    if len(storeys) <= MOST_STOREYS_DRAWN and len(storeys[-1].beams) <= MOST_BAYS_DRAWN:
        with work.only(*usual):
            caption = f"Free bodies of the joints, with the forces at the hinges{_in_units(sheet, FORCE)}"
            work.figure(caption, lambda: joint_free_bodies(sheet.building, sheet.shear, sheet.axial))
    are_reactions = all(quantity.joint for quantity in asked if quantity not in work)
    work.step("Reactions" if are_reactions else "Required values")
    for quantity in asked:
        if quantity not in work:
            _record_asked(sheet, quantity)
    if not problem.find and not sheet.building.storeys[-1].is_pinned:
        with work.only(EXAM, FULL):
            for foot in sheet.structure.support_at:
                if of_joint("M", foot) not in work:
                    _record_asked(sheet, of_joint("M", foot))
    exact = _exact_response(sheet.structure)
    if problem.find and exact and not problem.diagrams:
        with work.only(EXAM, FULL):
            work.step("Comparison with the exact solution")
            _say_what_exact_means(sheet, exact)
            rows = [beside_exact(work[quantity], measure(exact, quantity)) for quantity in asked]
            work.table(["Quantity", method, "Exact", "Error (%)"], rows)
    with work.only(*usual):
        _record_table(sheet, exact, method)
    work.step("Diagrams")
    if "SF" in problem.diagrams:
        with work.only(*EVERY_LEVEL):
            work.figure(f"Shear force diagram{_in_units(sheet, FORCE)}", partial(_diagram, sheet, "SF"))
    with work.only(*(EVERY_LEVEL if "BM" in problem.diagrams else usual)):
        caption = f"Bending moment diagram{_in_units(sheet, MOMENT)}, drawn on the tension side"
        work.figure(caption, partial(_diagram, sheet, "BM"))
    for quantity in problem.find or asked:
        work.answer(quantity)


def _in_units(sheet: Sheet, dimension: Dimension) -> str:
    ends = [member.ends[0] for member in sheet.structure.members]
    are_numbers = all(sheet.moment(end).value.is_number for end in ends)
    return f" ({sheet.work.units.text(dimension)})" if are_numbers else ""


def _record_asked(sheet: Sheet, quantity: Quantity) -> None:
    work, end = sheet.work, quantity.end
    if quantity.joint:
        (column,) = sheet.structure.ends_at[quantity.joint]
        formulas = {
            "V": -sheet.axial(column),
            "H": sheet.with_the_wind(-sheet.shear(column)),
            "M": sheet.moment(column),
        }
        work.let(quantity, formulas[quantity.name])
        return
    if quantity.of:
        _record_extreme(sheet, quantity, quantity.of)
        return
    assert end is not None, "A section of a frame is in a named member."
    if quantity.name in ("F", "AF"):
        work.let(quantity, sheet.axial(end))
    elif quantity.name == "SF":
        work.let(quantity, _shear_force(sheet, end))
    else:
        work.let(quantity, sheet.moment(end) + _shear_force(sheet, end) * distance(quantity.at))


def _record_extreme(sheet: Sheet, quantity: Quantity, inner: Quantity) -> None:
    """Every diagram is a straight line, so its extremes are at the ends of the members."""
    candidates: list[tuple[str, Term]] = []
    for end in [inner.end] if inner.end else [member.ends[0] for member in sheet.structure.members]:
        if inner.name == "BM":
            candidates.append((f"In {end}, at {end.near}", sheet.moment(end)))
            candidates.append((f"In {end}, at {end.far}", -sheet.moment(end.opposite)))
        else:
            candidates.append((f"In {end}", _shear_force(sheet, end) if inner.name == "SF" else sheet.axial(end)))
    sign = 1 if quantity.name == "max" else -1
    where, formula = candidates[sheet.work.ordering.greatest([tidy(sign * each.value) for _, each in candidates])]
    sheet.work.let(quantity, formula, reason=where)


def _shear_force(sheet: Sheet, end: End) -> Term:
    """With the sign that it has on a shear force diagram."""
    is_column = sheet.structure.member(end).chord.x == 0
    return sheet.with_the_wind(sheet.shear(end) if is_column else -sheet.shear(end))


def _exact_response(structure: Structure) -> Response | None:
    """None where it depends on the ratios of symbols: its formulas would be too long to compare."""
    members = structure.members
    rigidities = [member.EI for member in members if member.EI is not None]
    if not _are_in_known_ratios([member.length for member in members]) or not _are_in_known_ratios(rigidities):
        return None
    stretching = [member.AE * member.length**2 for member in members if member.AE is not None]
    if not _are_in_known_ratios(rigidities + stretching):
        structure = replace(structure, members=tuple(replace(member, AE=None) for member in members))
    return analyse(structure)


def _are_in_known_ratios(values: Sequence[Expr]) -> bool:
    return all(tidy(value / values[0]).is_number and not value.has(X) for value in values)


def _say_what_exact_means(sheet: Sheet, exact: Response) -> None:
    stretches = any(member.AE is not None for member in exact.structure.members)
    axial = "including" if stretches else "neglecting"
    sheet.work.say(f"The exact values are from an elastic analysis with no assumed hinges, {axial} axial deformation.")
    sheet.work.say("They can differ a lot, as the hinges are only assumed. In an exam, give the approximate values.")


def _record_table(sheet: Sheet, exact: Response | None, method: str) -> None:
    work = sheet.work
    work.step("End moments")
    if exact:
        _say_what_exact_means(sheet, exact)
    else:
        work.say("The exact moments depend on the ratios of the symbols. Give numbers to see them beside these.")
    rows = []
    for storey in sheet.building.storeys:
        for end in (*storey.beams, *storey.columns):
            cells: list[Cell] = [sheet.building.name_of(end)]
            for each in sheet.structure.member(end).ends:
                ours = work[of_end("M", each)]
                cells += [ours.label, ours]
                if exact:
                    cells.append(exact.end_moment(each))
            rows.append(cells)
    head = ["End", method.removesuffix(" method")]
    if exact:
        head.append("Exact")
    work.table(["Member", *head, *head], rows, f"End moments{_in_units(sheet, MOMENT)}")


def _diagram(sheet: Sheet, name: str) -> list[Sketch]:
    """Beams and columns overlap at the joints, so they are drawn apart in all but a single portal."""
    structure, curves = sheet.structure, {}
    for member in structure.members:
        shear = _shear_force(sheet, member.ends[0]).value
        ordinate = shear if name == "SF" else sheet.moment(member.ends[0]).value + shear * X
        curves[member.name] = Curve((Piece(ZERO, member.length, function_of(ordinate)),), structure.ordering)
    draw = partial(member_diagram, structure, sheet.work.units, moments=name == "BM", zeros={})
    if len(structure.members) <= _SINGLE_PORTAL:
        return [draw(curves)]
    columns = {key: curve for key, curve in curves.items() if structure.member(key).chord.x == 0}
    beams = {key: curve for key, curve in curves.items() if key not in columns}
    sketches = {"Columns": draw(columns), "Beams": draw(beams)}
    return [replace(sketch, width=0.6 * sketch.width, title=title) for title, sketch in sketches.items()]
