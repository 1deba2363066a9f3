"""The theories of failure.

Each gives an equivalent stress: the simple tension that is as near to failure as the given stresses are. The factor
of safety is f_y divided by it. The strength is the same in tension and in compression.
"""

from tutor.errors import ProblemError
from tutor.kinds.stress.hooke import distortion_sum, energy_sum
from tutor.kinds.stress.principal import largest_and_smallest, say_the_third, three_principal_stresses
from tutor.kinds.stress.quantities import THEORIES
from tutor.kinds.stress.sheet import Sheet
from tutor.model.units import STRESS
from tutor.working.terms import Call, Term, add_up, named, sqrt


def _larger_in_size(sheet: Sheet, tension: Term, compression: Term) -> Term:
    if sheet.work.ordering.less(tension.value, -compression.value):
        return Call("Abs", (compression,)) if compression.value.is_number else -compression
    return tension


def _equivalent_stress(sheet: Sheet, name: str) -> tuple[Term, str]:
    """Its formula, and where that comes from."""
    if name == "von_mises":
        return sqrt(distortion_sum(sheet)), "Equate the distortion energy to that in simple tension"
    if name == "haigh":
        return sqrt(energy_sum(sheet)), "Equate the strain energy to that in simple tension"
    stresses = three_principal_stresses(sheet)
    largest, smallest = largest_and_smallest(sheet, stresses)
    if name == "tresca":
        return largest - smallest, "The largest principal stress minus the smallest"
    if name == "rankine":
        return _larger_in_size(sheet, largest, smallest), "The principal stress that is largest in size"

    def strain_times_modulus(along: Term) -> Term:
        across = [each for each in stresses if each is not along and (each is not sheet.sz or sheet.has_sz)]
        return along - sheet.nu * add_up(across)

    strain = _larger_in_size(sheet, strain_times_modulus(largest), strain_times_modulus(smallest))
    return strain, "$E$ times the principal strain that is largest in size"


def record_equivalent_stress(sheet: Sheet, name: str) -> None:
    formula, reason = _equivalent_stress(sheet, name)
    author, limit, _ = THEORIES[name]
    is_first = not any(theory in sheet.work for theory in THEORIES)
    sheet.step(name, f"{limit.capitalize()} theory ({author})")
    if is_first:
        sheet.work.explain("The equivalent stress is the simple tension that is equally near to failure.")
    if name == "tresca":
        say_the_third(sheet, three_principal_stresses(sheet))
    sheet.let(name, formula, reason)


def record_factor_of_safety(sheet: Sheet, name: str) -> None:
    stress = sheet[name.removeprefix("fos_")]
    if stress.value == 0:
        raise ProblemError("The equivalent stress is zero by this theory, so the factor of safety has no limit.")
    strength = named("f_y", sheet.page.value(sheet.point.fy, STRESS))
    factor = sheet.let(name, strength / stress, "Factor of safety")
    if factor.value.is_number and factor.value < 1:
        sheet.work.say("This is less than 1, so the material fails by this theory.")
