"""From stresses to strains and back, and the energy that is stored.

ε_1 = (σ_1 − ν(σ_2 + σ_z))/E        γ = 2(1 + ν)τ/E        σ_1 = E(ε_1 + νε_2)/(1 − ν²), where σ_z = 0
"""

from tutor.kinds.stress.principal import three_principal_stresses
from tutor.kinds.stress.sheet import Sheet
from tutor.working.terms import Term, add_up

# Each strain, with the stress along it and the stress across it.
NORMAL_STRAINS = {"eps_1": ("sigma_1", "sigma_2"), "eps_2": ("sigma_2", "sigma_1"),
                  "eps_x": ("sigma_x", "sigma_y"), "eps_y": ("sigma_y", "sigma_x")}  # fmt: skip
NORMAL_STRESSES = {"sigma_1": ("eps_1", "eps_2"), "sigma_2": ("eps_2", "eps_1"),
                   "sigma_x": ("eps_x", "eps_y"), "sigma_y": ("eps_y", "eps_x")}  # fmt: skip
SHEAR_STRAINS = {"gamma_max": "tau_max", "gamma_xy": "tau_xy"}
SHEAR_STRESSES = {"tau_max": "gamma_max", "tau_xy": "gamma_xy"}


def _start(sheet: Sheet) -> None:
    if sheet.point.is_strain:
        if sheet.step("hooke", "Stresses, by Hooke's law"):
            sheet.work.explain("The surface is free, so $σ_z = 0$. This is plane stress.")
    elif sheet.step("hooke", "Strains, by Hooke's law"):
        sheet.work.explain("A stress $σ$ causes a strain $σ/E$ along itself, and $-νσ/E$ in each lateral direction.")


def with_sz(sheet: Sheet, *stresses: Term) -> Term:
    """Their sum. A σ_z of zero is left out of the formula."""
    return add_up([*stresses, sheet.sz] if sheet.has_sz else stresses)


def record_normal_strain(sheet: Sheet, name: str) -> None:
    along, across = (sheet[each] for each in NORMAL_STRAINS[name])
    _start(sheet)
    sheet.let(name, (along - sheet.nu * with_sz(sheet, across)) / sheet.E)


def record_normal_stress(sheet: Sheet, name: str) -> None:
    along, across = (sheet[each] for each in NORMAL_STRESSES[name])
    _start(sheet)
    sheet.let(name, sheet.E * (along + sheet.nu * across) / (1 - sheet.nu**2))


def record_shear_strain(sheet: Sheet, name: str) -> None:
    stress = sheet[SHEAR_STRAINS[name]]
    _start(sheet)
    sheet.let(name, 2 * (1 + sheet.nu) * stress / sheet.E)


def record_shear_stress(sheet: Sheet, name: str) -> None:
    strain = sheet[SHEAR_STRESSES[name]]
    _start(sheet)
    sheet.let(name, sheet.E * strain / (2 * (1 + sheet.nu)))


def record_strain_along_z(sheet: Sheet, name: str) -> None:
    x, y, _ = sheet.components(sheet.given)
    nu = sheet.nu
    sheet.step("hooke", "Strain along z")
    if sheet.point.is_strain:
        sheet.let(name, -nu * (x + y) / (1 - nu), "In plane stress")
    elif sheet.has_sz:
        sheet.let(name, (sheet.sz - nu * (x + y)) / sheet.E)
    else:
        sheet.let(name, -nu * (x + y) / sheet.E)


def record_volumetric_strain(sheet: Sheet, name: str) -> None:
    x, y, _ = sheet.components(sheet.given)
    if sheet.point.is_strain:
        strain = x + y + sheet["eps_z"]
    else:
        total = with_sz(sheet, x, y)
        strain = total * (1 - 2 * sheet.nu) / sheet.E
    sheet.step("volume", "Volumetric strain")
    sheet.let(name, strain, "The sum of the strains along x, y and z")


def energy_sum(sheet: Sheet) -> Term:
    """2E times the strain energy per unit volume."""
    a, b, c = three_principal_stresses(sheet)
    if sheet.has_sz:
        return a**2 + b**2 + c**2 - 2 * sheet.nu * (a * b + b * c + c * a)
    return a**2 + b**2 - 2 * sheet.nu * a * b


def distortion_sum(sheet: Sheet) -> Term:
    """6G times the distortion energy per unit volume. It needs no principal stresses, but uses any that are known."""
    are_known = "sigma_1" in sheet.work and sheet["sigma_1"].value.is_number
    if are_known or sheet.point.is_strain or not sheet.has_shear:
        a, b, c = three_principal_stresses(sheet)
        shear = []
    else:
        a, b, c = sheet["sigma_x"], sheet["sigma_y"], sheet.sz
        shear = [3 * sheet["tau_xy"] ** 2]
    if sheet.has_sz:
        return add_up([((a - b) ** 2 + (b - c) ** 2 + (c - a) ** 2) / 2, *shear])
    return add_up([a**2 + b**2 - a * b, *shear])


def record_energy(sheet: Sheet, name: str) -> None:
    if name == "energy_density":
        energy, reason = energy_sum(sheet) / (2 * sheet.E), "Total, per unit volume"
    else:
        energy, reason = (1 + sheet.nu) * distortion_sum(sheet) / (3 * sheet.E), "Of distortion, per unit volume"
    sheet.step("energy", "Strain energy")
    sheet.let(name, energy, reason)
