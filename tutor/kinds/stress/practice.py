"""Fresh questions, and the usual slips."""

from collections.abc import Iterator
from dataclasses import replace

from tutor.algebra.exact import ZERO
from tutor.exercises.family import Data, Draw, family
from tutor.exercises.slip import Rework, Swap, slip, with_data
from tutor.working.solution import WorkedSolution
from tutor.working.terms import Value

# Half the difference of the normal stresses, and the shear. Mohr's circle then has a whole number for its radius.
_TRIANGLES = ((30, 40), (40, 30), (20, 15), (15, 20), (60, 25), (60, 45), (45, 60), (32, 24))


def _stresses(draw: Draw, has_shear: bool) -> Data:
    half_difference, shear = draw.pick(*_TRIANGLES)
    centre = draw.number(10, 90, 10)
    data = {"kind": "stress", "units": "N mm", "sx": centre + half_difference, "sy": centre - half_difference}
    if has_shear:
        data["txy"] = shear
    return data


@family("stress-and-strain")
def principal_stresses(draw: Draw) -> Data:
    """Principal stresses."""
    find = draw.by_level(["tau_max", "sigma_1"], ["sigma_1", "sigma_2", "tau_max"], ["theta_p", "sigma_2", "tau_abs"])
    return _stresses(draw, has_shear=True) | {"find": find}


@family("stress-and-strain")
def inclined_plane(draw: Draw) -> Data:
    """Stresses on an inclined plane."""
    names = draw.by_level(["sigma", "tau"], ["sigma", "tau"], ["resultant", "sigma", "tau"])
    angle = draw.pick(30, 60) if draw.level < 3 else draw.pick(20, 25, 35, 40, 50)
    return _stresses(draw, has_shear=draw.level > 1) | {"find": [f"{name}@{angle}" for name in names]}


@family("stress-and-strain")
def strain_rosette(draw: Draw) -> Data:
    """A strain rosette."""
    half_difference, half_shear = (5 * side for side in draw.pick(*_TRIANGLES))
    centre = draw.number(100, 500, 50)
    readings = {"0": centre + half_difference, "45": centre + half_shear, "90": centre - half_difference}
    data: Data = {"kind": "stress", "units": "N mm"}
    data["rosette"] = {angle: f"{reading}e-6" for angle, reading in readings.items()}
    if draw.level < 3:
        return data | {"find": ["gamma_xy"] if draw.level == 1 else ["eps_1", "eps_2", "gamma_max"]}
    return data | {"E": "200 GPa", "nu": 0.3, "find": ["sigma_1", "sigma_2"]}


@family("stress-and-strain")
def failure_theories(draw: Draw) -> Data:
    """Theories of failure."""
    data = _stresses(draw, has_shear=draw.level > 1)
    if draw.level < 3:
        return data | {"find": draw.shuffled(["tresca", "von_mises"])}
    return data | {"fy": draw.pick(250, 300, 350), "find": draw.shuffled(["fos_tresca", "fos_von_mises"])}


@slip("A compressive stress has been taken as tensile. Compression goes into the formulas with a minus sign.")
def compression_taken_as_tension(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    point = solution.problem.subject
    if not point.is_strain and (point.x.is_negative or point.y.is_negative):
        yield with_data(solution, x=abs(point.x), y=abs(point.y))


@slip("The shear stress τ_xy has been left out. σ_x and σ_y are principal stresses only when it is zero.")
def shear_stress_left_out(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    point = solution.problem.subject
    if not point.is_strain and point.shear != 0:
        yield with_data(solution, shear=ZERO)


@slip("This is 2θ, the angle on Mohr's circle. The angle on the element is half of it.")
def angle_not_halved(solution: WorkedSolution, value: Value) -> Iterator[Swap]:
    if value.name == "theta_p":
        yield Swap(2 * value.value)


@slip("The angle has been taken from x to the plane itself. In the formulas, θ is from x to the plane's normal.")
def angle_from_the_plane(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    point = solution.problem.subject
    if "@" in value.name and not point.is_strain:
        yield with_data(solution, x=point.y, y=point.x, shear=-point.shear)


@slip("γ has been used in place of γ/2. Mohr's circle of strain plots half the shear strain.")
def shear_strain_not_halved(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    if solution.problem.subject.gauges and "gamma_xy" in solution.values:
        yield Rework(overrides={"gamma_xy": 2 * solution.values["gamma_xy"].value}, at="strain_radius")
    elif solution.problem.subject.is_strain:
        yield replace(with_data(solution, shear=2 * solution.problem.subject.shear), at="strain_radius")


@slip("Only the two stresses in the plane have been compared. The third principal stress counts too, even if it is 0.")
def third_principal_stress_forgotten(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    point = solution.problem.subject
    if value.name in ("tau_abs", "tresca", "fos_tresca") and not point.is_strain:
        yield with_data(solution, sz=(point.x + point.y) / 2)  # One between the other two changes nothing.
