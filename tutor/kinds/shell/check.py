"""A shell's stresses from the membrane equation, and its change in volume from the energy that it stores."""

from collections.abc import Callable

from sympy import Expr, pi

from tutor.algebra.exact import ONE, ZERO, X
from tutor.algebra.integration import integral
from tutor.kinds.elasticity import or_symbol
from tutor.kinds.shell.model import Shell
from tutor.model.problem import Problem
from tutor.working.checking import Reference, from_table


def reference(problem: Problem[Shell]) -> Reference:
    shell = problem.subject
    E, nu, length = or_symbol(shell.E, "E"), or_symbol(shell.nu, "nu"), or_symbol(shell.length, "L")
    p, t, radius = shell.pressure, shell.t, shell.d / 2
    along = integral(p * 2 * pi * X, X, ZERO, radius) / (2 * pi * radius * t)
    # σ_h/r_h + σ_l/r_l = p/t, and a cylinder is straight along its length.
    around = p * radius / t - (along if shell.is_sphere else 0)
    strain_around, strain_along = (((1 + nu) * stress - nu * (around + along)) / E for stress in (around, along))
    surface = 4 * pi * X**2 if shell.is_sphere else 2 * pi * X * length  # At the radius X.
    volume = integral(surface, X, ZERO, radius)
    # The work done, p δV/2, is stored in the wall.
    swelling = (around * strain_around + along * strain_along) * surface.xreplace({X: radius}) * t / p
    across_joints = shell.efficiency if shell.is_sphere else shell.circumferential_efficiency
    table: dict[str, Callable[[], Expr]] = {
        "hoop": lambda: around / (shell.efficiency or ONE),
        "longitudinal": lambda: along / (across_joints or ONE),
        "tau_max": lambda: (around - along) / 2,
        "tau_abs": lambda: around / 2,
        "hoop_strain": lambda: strain_around,
        "longitudinal_strain": lambda: strain_along,
        "volumetric_strain": lambda: swelling / volume,
        "change_of_d": lambda: 2 * radius * strain_around,
        "change_of_length": lambda: length * strain_along,
        "volume": lambda: volume,
        "change_of_volume": lambda: swelling,
    }
    return from_table("the membrane equation, and the energy stored in the wall", table)
