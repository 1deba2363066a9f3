"""Stress and strain at a point. Tension is positive, and angles run anticlockwise from x.

1. From a rosette, find the strains along x and y.
2. Find the principal values of what is given, and their directions.
3. Go from stresses to strains, or back, by Hooke's law.
4. Find what acts on any inclined plane, and apply the theories of failure.
5. Draw Mohr's circle.

Only the steps that lead to what is asked are taken.
"""

from functools import partial

from sympy import Expr

from tutor.kinds.stress import hooke, principal, theories
from tutor.kinds.stress.figures import in_degrees, principal_sketch
from tutor.kinds.stress.model import StressedPoint
from tutor.kinds.stress.mohr import record_circle
from tutor.kinds.stress.planes import Plane
from tutor.kinds.stress.quantities import QUANTITIES, THEORIES, needs_modulus, quantity_at
from tutor.kinds.stress.question import angle_as_typed, angles_in
from tutor.kinds.stress.rosette import record_rosette
from tutor.kinds.stress.sheet import STRAINS, Recorder, Sheet
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.units import STRESS
from tutor.steps.customary_units import customary_page
from tutor.steps.sections.millimetres import Page
from tutor.working.detail import BRIEF, EXAM, FULL
from tutor.working.prose import prose
from tutor.working.recorder import Working

_EITHER_WAY: dict[str, Recorder] = {
    **dict.fromkeys(("centre", "strain_centre"), principal.record_centre),
    **dict.fromkeys(("radius", "strain_radius"), principal.record_radius),
    "theta_p": principal.record_direction,
    **dict.fromkeys(("theta_p2", "theta_s"), principal.record_other_direction),
    "tau_abs": principal.record_absolute_shear,
    "eps_z": hooke.record_strain_along_z,
    "eps_v": hooke.record_volumetric_strain,
    **dict.fromkeys(("energy_density", "distortion_energy"), hooke.record_energy),
    **dict.fromkeys(THEORIES, theories.record_equivalent_stress),
    **{f"fos_{name}": theories.record_factor_of_safety for name in THEORIES},
}
_FROM_STRESSES: dict[str, Recorder] = {
    **dict.fromkeys(("sigma_1", "sigma_2"), principal.record_principal_value),
    "tau_max": principal.record_largest_shear,
    **dict.fromkeys(hooke.NORMAL_STRAINS, hooke.record_normal_strain),
    **dict.fromkeys(hooke.SHEAR_STRAINS, hooke.record_shear_strain),
}
_FROM_STRAINS: dict[str, Recorder] = {
    **dict.fromkeys(STRAINS.components, record_rosette),
    **dict.fromkeys(("eps_1", "eps_2"), principal.record_principal_value),
    "gamma_max": principal.record_largest_shear,
    **dict.fromkeys(hooke.NORMAL_STRESSES, hooke.record_normal_stress),
    **dict.fromkeys(hooke.SHEAR_STRESSES, hooke.record_shear_stress),
}


def solve(problem: Problem[StressedPoint], work: Working) -> None:
    point = problem.subject
    asked = problem.find or [quantity_at(point, name) for name in _usual(problem)]
    names = {quantity.name for quantity in asked}
    recorders = _EITHER_WAY | (_FROM_STRAINS if point.is_strain else _FROM_STRESSES)
    sheet = Sheet(point, _page(problem, work, names), recorders)
    angles = list(dict.fromkeys(angles_in(asked)))
    planes = {str(number) if angles[1:] else "": angle for number, angle in enumerate(angles, 1)}
    if sheet.given.radius in names:
        sheet.find(sheet.given.radius)
    # What needs no Hooke's law comes first, and otherwise the order is that of the list of quantities.
    for name in sorted((each.name for each in QUANTITIES if each.name in names), key=partial(needs_modulus, point)):
        if name in sheet.data:
            sheet.let(name, sheet[name], "Given")
        elif not QUANTITIES[name].varies:
            sheet.find(name)
    for tag, angle in planes.items():
        Plane(sheet, angle, tag).record({quantity.name for quantity in asked if quantity.at == angle})
    is_about_the_circle = {sheet.given.major, sheet.given.minor} <= names or sheet.given.radius in names
    if is_about_the_circle and not problem.symbols:
        _record_figures(sheet, planes)
    else:
        work.follow_up(partial(_follow_up, sheet, planes))
    for quantity in asked:
        work.answer(quantity, words=_words(quantity))


def _usual(problem: Problem[StressedPoint]) -> list[str]:
    """The principal values; and whatever else the file has given the data for."""
    point = problem.subject
    stresses, strains = ["sigma_1", "sigma_2", "tau_max"], ["eps_1", "eps_2", "gamma_max"]
    names = strains if point.is_strain else stresses
    x, y = point.x, point.y
    if point.gauges or problem.ordering.known_sign(x - y) is not None:
        names.append("theta_p")
    if point.sz != 0:
        names.append("tau_abs")
    has_constants = point.E is not None and point.nu is not None
    if has_constants:
        names += stresses[:2] if point.is_strain else strains[:2]
    if point.fy is not None and (has_constants or not point.is_strain):
        names += [f"fos_{name}" for name, (_, _, needs) in THEORIES.items() if point.nu is not None or not needs]
    return names


def _page(problem: Problem[StressedPoint], work: Working, names: set[str]) -> Page:
    point, units = problem.subject, problem.units
    page = Page(work, units)
    if point.stress == STRESS:
        needs_symbols = point.E is None and any(needs_modulus(point, name) for name in names)
        page = customary_page(problem, work, needs_symbols or not all(a.is_number for a in angles_in(problem.find)))
    data = work.steps[-1]
    if data.blocks:  # One factor converts every stress.
        data.blocks.clear()
        usual = units.customary(STRESS)
        if point.stress == STRESS or point.E is not None:
            text = f"Work in {units.force} and {units.length}, with 1 {usual.text(STRESS)} = {{}} {units.text(STRESS)}."
            with work.only(BRIEF, EXAM, FULL):
                work.say(text, usual.size(STRESS) / units.size(STRESS))
    return page


def _record_figures(sheet: Sheet, planes: dict[str, Expr]) -> None:
    work = sheet.work
    if all(name in work for name in ("theta_p", "sigma_1", "sigma_2")) and sheet.has_shear:
        angle, major, minor = (work[name].value for name in ("theta_p", "sigma_1", "sigma_2"))
        draw = partial(principal_sketch, angle, major, minor, sheet.point.stress, sheet.canvas)
        work.step("The principal element", "Rotate the element by $θ_p$. Its faces then carry no shear stress.")
        work.figure("The principal stresses", draw)
    record_circle(sheet, planes)


def _follow_up(sheet: Sheet, planes: dict[str, Expr]) -> None:
    names = sheet.given
    with sheet.work.if_decidable():
        for name in (names.major, names.minor, names.largest_shear, "theta_p"):
            sheet.find(name)
        _record_figures(sheet, {tag: angle for tag, angle in planes.items() if angle.is_number})


def _words(quantity: Quantity) -> str:
    words = QUANTITIES[quantity.name].words
    if quantity.at is None:
        return words
    angle = prose("{}", in_degrees(angle_as_typed(quantity.at)))
    return f"{words} at {angle}" if quantity.name in ("eps", "gamma") else f"{words} on the plane at {angle}"
