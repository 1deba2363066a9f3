"""Principal stresses and strains, and their directions.

    σ_1, σ_2 = (σ_x + σ_y)/2 ± R        R = √[((σ_x − σ_y)/2)² + τ_xy²]        tan 2θ_p = 2τ_xy/(σ_x − σ_y)

The same holds for strains, with γ/2 in place of τ. Angles are anticlockwise from x, and −90° < θ_p ≤ 90°.
"""

from tutor.kinds.stress.quantities import QUANTITIES
from tutor.kinds.stress.sheet import STRAINS, STRESSES, Names, Sheet, on_the_circle
from tutor.model.units import ANGLE
from tutor.working.detail import BRIEF, EXAM, FULL
from tutor.working.terms import Call, Term, plain, sqrt, term
from tutor.working.writing import Stage, write


def _names_for(name: str) -> Names:
    return STRAINS if name.startswith(("strain", "eps", "gamma")) else STRESSES


def _start(sheet: Sheet, names: Names) -> None:
    if not sheet.step(f"principal {names.noun}", f"Principal {names.plural}"):
        return
    work = sheet.work
    if not sheet.has_shear:
        with work.only(BRIEF, EXAM, FULL):
            work.say(f"There is no shear {names.noun}, so the {names.plural} along x and y are principal.")
        return
    work.explain(f"These are the maximum and minimum normal {names.plural}. In their directions there is no shear.")
    with work.only(BRIEF, EXAM, FULL):
        work.say(f"The principal {names.plural} are the centre of Mohr's circle, plus or minus its radius.")


def _in_order(sheet: Sheet, x: Term, y: Term) -> tuple[Term, Term]:
    """The greater first."""
    return (y, x) if sheet.work.ordering.less(x.value, y.value) else (x, y)


def record_centre(sheet: Sheet, name: str) -> None:
    names = _names_for(name)
    x, y, _ = sheet.components(names)
    _start(sheet, names)
    sheet.let(name, (x + y) / 2, "Centre")


def _radius(sheet: Sheet, names: Names) -> Term:
    x, y, shear = sheet.components(names)
    if shear.value == 0:
        greater, smaller = _in_order(sheet, x, y)
        return (greater - smaller) / 2
    return sqrt(((x - y) / 2) ** 2 + on_the_circle(shear, names) ** 2)


def record_radius(sheet: Sheet, name: str) -> None:
    names = _names_for(name)
    radius = _radius(sheet, names)
    _start(sheet, names)
    sheet.let(name, radius, "Radius")


def record_principal_value(sheet: Sheet, name: str) -> None:
    names = _names_for(name)
    x, y, shear = sheet.components(names)
    if shear.value == 0:
        major, minor = _in_order(sheet, x, y)
    else:
        centre, radius = sheet[names.centre], sheet[names.radius]
        major, minor = centre + radius, centre - radius
    _start(sheet, names)
    sheet.let(name, major if name == names.major else minor)


def record_largest_shear(sheet: Sheet, name: str) -> None:
    names = sheet.given
    radius = sheet[names.radius] if names.radius in sheet.work else _radius(sheet, names)
    if not sheet.work.is_in_step(f"principal {names.noun}"):
        sheet.step("shear", f"Maximum shear {names.noun}")
    if names is STRAINS and not sheet.has_shear:
        major, minor = _in_order(sheet, sheet["eps_x"], sheet["eps_y"])
        sheet.let(name, major - minor, "The maximum shear strain is the difference of the principal strains")
    elif names is STRAINS:
        sheet.let(name, 2 * radius, "The maximum shear strain is the diameter of Mohr's circle")
    else:
        sheet.let(name, radius, "The maximum shear stress is the radius of Mohr's circle")


def record_direction(sheet: Sheet, name: str) -> None:
    names, work = sheet.given, sheet.work
    x, y, shear = sheet.components(names)
    first, second = (QUANTITIES[each].symbol for each in names.components[:2])
    major, minor = QUANTITIES[names.major].symbol, QUANTITIES[names.minor].symbol
    side = work.ordering.compare(x.value, y.value)
    sheet.step("directions", "Principal directions" if names is STRAINS else "Principal planes")
    if shear.value == 0:
        reasons = {
            1: f"${major}$ is along x",
            -1: f"${major}$ is along y",
            0: "Every direction is principal, so take x",
        }
        sheet.let(name, 90 if side < 0 else 0, reasons[side])
        return
    work.explain("Put the shear on an inclined plane equal to zero. This gives two directions, 90° apart.")
    if side == 0:
        reason = f"${first} = {second}$, so ${major}$ is along the diagonal that the shear puts in tension"
        sheet.let(name, 45 * work.ordering.sign(shear.value), reason)
        return
    twice_shear = shear if names is STRAINS else 2 * shear
    tangent = twice_shear / (x - y)
    angle = term(1) / 2 * Call("atan", (tangent,), degrees=True)
    if tangent.value.is_number:
        tangent = work.show('"tan " 2θ_p' if side > 0 else '"tan " 2θ′', tangent)
        angle = term(1) / 2 * Call("atan", (plain(tangent),), degrees=True)
    if side > 0:
        sheet.let(name, angle)
        with work.only(BRIEF, EXAM, FULL):
            work.say(f"${first} > {second}$, so this is the direction of ${major}$.")
        return
    other = work.let("theta_minor", angle, ANGLE, label="θ′")
    with work.only(BRIEF, EXAM, FULL):
        work.say(f"${first} < {second}$, so this is the direction of ${minor}$.")
    turned = other + 90 if work.ordering.sign(shear.value) > 0 else other - 90
    sheet.let(name, turned, f"${major}$ is perpendicular to it")


def record_other_direction(sheet: Sheet, name: str) -> None:
    principal = sheet["theta_p"]
    sheet.step("directions", "Other directions")
    if name == "theta_s":
        first = sheet.let(name, principal + 45, "The planes of maximum shear are at 45° to the principal planes")
        with sheet.work.only(EXAM, FULL):
            sheet.work.show("θ_s2", first + 90, ANGLE, "The other plane")
    else:
        sheet.let(name, principal + 90, "The principal directions are perpendicular")


def three_principal_stresses(sheet: Sheet) -> list[Term]:
    """In no order of size. The last is along z."""
    if not sheet.has_shear:
        return [sheet["sigma_x"], sheet["sigma_y"], sheet.sz]
    return [sheet["sigma_1"], sheet["sigma_2"], sheet.sz]


def largest_and_smallest(sheet: Sheet, stresses: list[Term]) -> tuple[Term, Term]:
    ordering = sheet.work.ordering
    values = [stress.value for stress in stresses]
    smallest = ordering.greatest([-value for value in reversed(values)])
    return stresses[ordering.greatest(values)], stresses[-1 - smallest]


def say_the_third(sheet: Sheet, stresses: list[Term]) -> None:
    first, second = (write(stress, Stage.SYMBOLS) for stress in stresses[:2])
    with sheet.work.only(BRIEF, EXAM, FULL):
        text = "The three principal stresses are {}, {} and $σ_z$ = {}."
        sheet.work.say(text, first, second, (sheet.sz.value, sheet.point.stress))


def record_absolute_shear(sheet: Sheet, name: str) -> None:
    stresses = three_principal_stresses(sheet)
    largest, smallest = largest_and_smallest(sheet, stresses)
    sheet.step("absolute shear", "Absolute maximum shear stress")
    say_the_third(sheet, stresses)
    sheet.let(name, (largest - smallest) / 2, "Half the difference of the largest and the smallest")
