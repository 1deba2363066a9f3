"""Every quantity again, from the stress and strain tensors: their eigenvalues, invariants and rotations."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, partial

from sympy import Abs, Expr, atan, cos, pi, sin

from tutor.algebra.exact import ZERO, is_zero, square_root, tidy
from tutor.algebra.linear import solve_linear
from tutor.algebra.ordering import Ordering
from tutor.kinds.elasticity import or_symbol
from tutor.kinds.stress.model import StressedPoint
from tutor.model.geometry import trigonometric
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.working.checking import Reference


def _direction(angle: Expr) -> tuple[Expr, Expr]:
    return trigonometric(cos, angle), trigonometric(sin, angle)


@dataclass(frozen=True)
class Tensor:
    """Symmetric, with z as a principal axis."""

    xx: Expr
    yy: Expr
    xy: Expr
    zz: Expr
    ordering: Ordering

    @property
    def trace(self) -> Expr:
        return self.xx + self.yy + self.zz

    def dot(self, other: "Tensor") -> Expr:
        return self.xx * other.xx + self.yy * other.yy + self.zz * other.zz + 2 * self.xy * other.xy

    def mixed(self, scale: Expr, shift: Expr) -> "Tensor":
        """`scale` times itself, plus `shift` times the unit tensor."""
        xx, yy, zz = (tidy(scale * each + shift) for each in (self.xx, self.yy, self.zz))
        return Tensor(xx, yy, tidy(scale * self.xy), zz, self.ordering)

    def traction(self, angle: Expr) -> tuple[Expr, Expr]:
        """On the plane with this normal: its parts along the normal, and along the plane."""
        c, s = _direction(angle)
        along_x, along_y = self.xx * c + self.xy * s, self.xy * c + self.yy * s
        return tidy(along_x * c + along_y * s), tidy(along_y * c - along_x * s)

    @cached_property
    def roots(self) -> tuple[Expr, Expr]:
        """The eigenvalues in the plane, the greater first."""
        if self.xy == 0:
            return (self.yy, self.xx) if self.ordering.less(self.xx, self.yy) else (self.xx, self.yy)
        total, determinant = self.xx + self.yy, self.xx * self.yy - self.xy**2
        root = square_root(total**2 - 4 * determinant)
        return tidy((total + root) / 2), tidy((total - root) / 2)

    def extreme(self, sign: int) -> Expr:
        """The largest of all three eigenvalues; or with −1, the smallest."""
        values = [self.xx, self.yy, self.zz] if self.xy == 0 else [*self.roots, self.zz]
        return values[self.ordering.greatest([sign * value for value in values])]

    def major_direction(self) -> Expr:
        """Of the directions that have no shear, the one with the greatest normal part."""
        at_0, at_45 = (self.traction(tidy(angle))[1] for angle in (0, 45))
        first = tidy(45 if at_0 != 0 else 0) if is_zero(at_45) else atan(tidy(-at_0 / at_45)) * 90 / pi
        xx, yy, xy = (self.ordering.sample(each) for each in (self.xx, self.yy, self.xy))

        def normal(angle: Expr) -> float:
            turn = math.radians(2 * self.ordering.sample(angle))
            return (xx - yy) * math.cos(turn) + 2 * xy * math.sin(turn)

        return max((first, first - 90 if self.ordering.sample(first) > 0 else first + 90), key=normal)


def tensors(point: StressedPoint, ordering: Ordering) -> tuple[Tensor, Tensor]:
    """Of stress and of strain."""
    E, nu = or_symbol(point.E, "E"), or_symbol(point.nu, "nu")
    if not point.is_strain:
        stress = Tensor(point.x, point.y, point.shear, point.sz, ordering)
        return stress, stress.mixed((1 + nu) / E, -nu * stress.trace / E)
    xx, yy, xy = point.x, point.y, point.shear / 2
    if point.gauges:
        rows = [(_direction(gauge.angle), gauge.strain) for gauge in point.gauges]
        equations = [({0: c * c, 1: s * s, 2: 2 * s * c}, strain) for (c, s), strain in rows]
        xx, yy, xy = solve_linear(equations, (0, 1, 2)).values.values()
    strain = Tensor(xx, yy, xy, tidy(nu * (xx + yy) / (nu - 1)), ordering)
    return strain.mixed(E / (1 + nu), -E * strain.zz / (1 + nu)), strain  # The shift leaves no stress along z.


def _single_values(point: StressedPoint, stress: Tensor, strain: Tensor) -> dict[str, Callable[[], Expr]]:
    E = or_symbol(point.E, "E")
    given = strain if point.is_strain else stress

    def largest_size(tensor: Tensor) -> Expr:
        sizes = [tensor.extreme(1), -tensor.extreme(-1)]
        return sizes[tensor.ordering.greatest(sizes)]

    def deviator(tensor: Tensor) -> Tensor:
        return tensor.mixed(tidy(1), -tensor.trace / 3)

    theories: dict[str, Callable[[], Expr]] = {
        "rankine": lambda: largest_size(stress),
        "st_venant": lambda: largest_size(strain.mixed(E, ZERO)),
        "tresca": lambda: stress.extreme(1) - stress.extreme(-1),
        "haigh": lambda: square_root(E * stress.dot(strain)),
        "von_mises": lambda: square_root(3 * deviator(stress).dot(deviator(stress)) / 2),
    }
    factors = {f"fos_{name}": partial(lambda each: point.fy / each(), each) for name, each in theories.items()}
    return {
        **theories,
        **factors,
        "sigma_1": lambda: stress.roots[0],
        "sigma_2": lambda: stress.roots[1],
        "tau_max": lambda: (stress.roots[0] - stress.roots[1]) / 2,
        "centre": lambda: (stress.trace - stress.zz) / 2,
        "radius": lambda: (stress.roots[0] - stress.roots[1]) / 2,
        "eps_1": lambda: strain.roots[0],
        "eps_2": lambda: strain.roots[1],
        "gamma_max": lambda: strain.roots[0] - strain.roots[1],
        "strain_centre": lambda: (strain.trace - strain.zz) / 2,
        "strain_radius": lambda: (strain.roots[0] - strain.roots[1]) / 2,
        "theta_p": given.major_direction,
        "theta_p2": lambda: given.major_direction() + 90,
        "theta_s": lambda: given.major_direction() + 45,
        "tau_abs": lambda: theories["tresca"]() / 2,
        "sigma_x": lambda: stress.xx,
        "sigma_y": lambda: stress.yy,
        "tau_xy": lambda: stress.xy,
        "eps_x": lambda: strain.xx,
        "eps_y": lambda: strain.yy,
        "eps_z": lambda: strain.zz,
        "gamma_xy": lambda: 2 * strain.xy,
        "eps_v": lambda: strain.trace,
        "energy_density": lambda: stress.dot(strain) / 2,
        "distortion_energy": lambda: deviator(stress).dot(deviator(strain)) / 2,
    }


def _on_a_plane(name: str, angle: Expr, stress: Tensor, strain: Tensor) -> Expr:
    normal, shear = (strain if name in ("eps", "gamma") else stress).traction(angle)
    if name == "resultant":
        return square_root(normal**2 + shear**2)
    if name == "obliquity":
        return tidy(90) if is_zero(normal) else atan(Abs(tidy(shear / normal))) * 180 / pi
    return {"sigma": normal, "eps": normal, "tau": shear, "gamma": 2 * shear}[name]


def reference(problem: Problem[StressedPoint]) -> Reference:
    stress, strain = tensors(problem.subject, problem.ordering)
    table = _single_values(problem.subject, stress, strain)

    def measure(quantity: Quantity) -> Expr | None:
        if quantity.at is not None:
            return tidy(_on_a_plane(quantity.name, quantity.at, stress, strain))
        return tidy(table[quantity.name]()) if quantity.name in table else None

    return Reference("the eigenvalues, invariants and rotations of the stress and strain tensors", measure)
