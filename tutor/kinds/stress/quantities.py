"""What can be asked at a point. A place is an angle in degrees, anticlockwise from x to a plane's normal."""

from collections.abc import Iterator
from dataclasses import replace

from sympy import Expr, pi

from tutor.algebra.exact import tidy
from tutor.errors import ProblemError
from tutor.kinds.elasticity import MODULUS, POISSON, remark_on_left_out
from tutor.kinds.kind import Idle
from tutor.kinds.stress.model import StressedPoint
from tutor.model.quantities import Quantity
from tutor.model.units import ANGLE, ENERGY_DENSITY, RATIO, STRAIN, STRESS
from tutor.reading.context import Context
from tutor.reading.quantities import unknown_quantity
from tutor.working.findable import Findable, Findables
from tutor.working.naming import TENSION

_FROM_X = ("anticlockwise from x", "clockwise from x")
# Each theory's author, what it limits, and the keys that it needs.
THEORIES = {
    "rankine": ("Rankine", "maximum principal stress", ()),
    "st_venant": ("St Venant", "maximum principal strain", ("nu",)),
    "tresca": ("Tresca", "maximum shear stress", ()),
    "haigh": ("Haigh", "total strain energy", ("nu",)),
    "von_mises": ("von Mises", "distortion energy", ()),
}


def _of_the_theories() -> Iterator[Findable]:
    for name, (author, _, needs) in THEORIES.items():
        below = author.split()[-1]
        yield Findable(name, STRESS, f"{author} equivalent stress", f"σ_{below}", needs=needs)
        words = f"{author} factor of safety"
        yield Findable(f"fos_{name}", RATIO, words, f"F_{below}", needs=(*needs, "fy"))


QUANTITIES = Findables(
    Findable("sigma_1", STRESS, "major principal stress", "σ_1", TENSION),
    Findable("sigma_2", STRESS, "minor principal stress", "σ_2", TENSION),
    Findable("tau_max", STRESS, "maximum in-plane shear stress", "τ_max"),
    Findable("centre", STRESS, "centre of Mohr's circle", "σ_avg"),
    Findable("radius", STRESS, "radius of Mohr's circle", "R"),
    Findable("eps_1", STRAIN, "major principal strain", "ε_1"),
    Findable("eps_2", STRAIN, "minor principal strain", "ε_2"),
    Findable("gamma_max", STRAIN, "maximum in-plane shear strain", "γ_max"),
    Findable("strain_centre", STRAIN, "centre of Mohr's circle of strain", "ε_avg"),
    Findable("strain_radius", STRAIN, "radius of Mohr's circle of strain", "R"),
    Findable("theta_p", ANGLE, "major principal direction", "θ_p", _FROM_X),
    Findable("theta_p2", ANGLE, "minor principal direction", "θ_p2", _FROM_X),
    Findable("theta_s", ANGLE, "direction of the normal to a plane of maximum shear", "θ_s", _FROM_X),
    Findable("tau_abs", STRESS, "absolute maximum shear stress", "τ_abs"),
    Findable("sigma_x", STRESS, "normal stress along x", "σ_x", TENSION),
    Findable("sigma_y", STRESS, "normal stress along y", "σ_y", TENSION),
    Findable("tau_xy", STRESS, "shear stress on the x and y planes", "τ_xy"),
    Findable("eps_x", STRAIN, "strain along x", "ε_x"),
    Findable("eps_y", STRAIN, "strain along y", "ε_y"),
    Findable("gamma_xy", STRAIN, "shear strain between x and y", "γ_xy"),
    Findable("eps_z", STRAIN, "strain along z", "ε_z"),
    Findable("sigma", STRESS, "normal stress", "σ_n", TENSION, varies=True),
    Findable("tau", STRESS, "shear stress", "τ_n", varies=True),
    Findable("resultant", STRESS, "resultant stress", "σ_r", varies=True),
    Findable("obliquity", ANGLE, "obliquity of the resultant stress", "φ", varies=True),
    Findable("eps", STRAIN, "normal strain", "ε_n", varies=True),
    Findable("gamma", STRAIN, "shear strain", "γ_n", varies=True),
    Findable("eps_v", STRAIN, "volumetric strain", "ε_v"),
    Findable("energy_density", ENERGY_DENSITY, "strain energy per unit volume", "u"),
    Findable("distortion_energy", ENERGY_DENSITY, "distortion energy per unit volume", "u_d"),
    *_of_the_theories(),
)
_SYNONYMS = {"sx": "sigma_x", "sy": "sigma_y", "txy": "tau_xy", "ex": "eps_x", "ey": "eps_y", "ez": "eps_z",
             "gxy": "gamma_xy", "sigma1": "sigma_1", "sigma2": "sigma_2", "eps1": "eps_1", "eps2": "eps_2",
             "max(sigma)": "sigma_1", "min(sigma)": "sigma_2", "max(tau)": "tau_max", "max(gamma)": "gamma_max",
             "max(eps)": "eps_1", "min(eps)": "eps_2", "sigma_n": "sigma", "sigma_avg": "centre", "center": "centre",
             "theta_p1": "theta_p", "volumetric_strain": "eps_v", "guest": "tresca", "mises": "von_mises"}  # fmt: skip
_SPELLINGS = {"σ": "sigma", "τ": "tau", "ε": "eps", "epsilon": "eps", "γ": "gamma", "θ": "theta"}
_DIRECTIONS = {"theta_p", "theta_p2", "theta_s"}
_ENERGIES = {"energy_density", "distortion_energy"}
_WITH_POISSON = {"eps_z", "eps_v", "st_venant", "haigh", "fos_st_venant", "fos_haigh"}


def quantity_at(point: StressedPoint, name: str, angle: Expr | None = None) -> Quantity:
    dimension = QUANTITIES[name].dimension
    return Quantity(name, point.stress if dimension == STRESS else dimension, at=angle)


def needs_modulus(point: StressedPoint, name: str) -> bool:
    """Whether it takes Hooke's law to get from what is given to this quantity."""
    if name not in QUANTITIES or name in _DIRECTIONS:
        return False
    return name in _ENERGIES or (QUANTITIES[name].dimension == STRAIN) != point.is_strain


def needs_poisson(point: StressedPoint, name: str) -> bool:
    return name in _WITH_POISSON or needs_modulus(point, name)


def read_point_quantity(text: str, point: StressedPoint, context: Context) -> Quantity:
    name, sign, where = (part.strip() for part in text.partition("@"))
    for letter, spelt in _SPELLINGS.items():
        name = name.replace(letter, spelt)
    name = _SYNONYMS.get(name, name)
    if point.is_strain and name in ("centre", "radius"):
        name = f"strain_{name}"
    if name not in QUANTITIES or (sign and not QUANTITIES[name].varies):
        raise unknown_quantity(text, [f"{each.name}@30" if each.varies else each.name for each in QUANTITIES])
    if QUANTITIES[name].varies and not where:
        raise ProblemError(f"'{text}' needs the angle from x to the plane's normal.", f"Write it like {name}@30.")
    if point.E is None and needs_modulus(point, name):
        remark_on_left_out(context, [MODULUS])
    if point.nu is None and needs_poisson(point, name):
        remark_on_left_out(context, [POISSON])
    return replace(quantity_at(point, name, _angle(where, context) if where else None), text=text)


def _angle(text: str, context: Context) -> Expr:
    """A symbol that is not to be found is left in radians, so that the answer holds a plain cos 2θ."""
    angle = context.parse(text, ANGLE)
    if context.vocabulary.has_condition:
        return angle
    return tidy(angle.xreplace({each: each * 180 / pi for each in angle.free_symbols}))


def idle_keys(point: StressedPoint, asked: set[str]) -> Iterator[Idle]:
    if not any(needs_modulus(point, name) for name in asked):
        yield Idle(("E",), "what is asked does not depend on it")
    if not any(needs_poisson(point, name) for name in asked):
        yield Idle(("nu",), "what is asked does not depend on it")
    by_theories = any(name.removeprefix("fos_") in THEORIES for name in asked)
    if not by_theories:
        yield Idle(("fy",), "it is used only for a factor of safety, such as fos_von_mises")
    if not (by_theories or "tau_abs" in asked or any(needs_modulus(point, name) for name in asked)):
        yield Idle(("sz",), "the stresses in the xy plane do not depend on it")
