"""A spring's wire as a straight shaft, twisted by the load at the end of an arm."""

from collections.abc import Callable

from sympy import Expr, Rational, pi

from tutor.algebra.exact import ZERO, X
from tutor.algebra.integration import integral
from tutor.kinds.spring.model import LETTERS, Spring
from tutor.model.problem import Problem
from tutor.working.checking import Reference, from_table


def reference(problem: Problem[Spring]) -> Reference:
    D, d, n, G, W = map(problem.subject.value, LETTERS)
    arm, radius = D / 2, d / 2
    J, area = (integral(2 * pi * X**power, X, ZERO, radius) for power in (3, 1))
    length = 2 * pi * n * arm
    stress = W * arm * radius / J
    energy = (W * arm) ** 2 * length / (2 * G * J)

    def wahl() -> Expr:
        return 1 + 3 * d / (4 * (D - d)) + Rational("0.615") * d / D

    table: dict[str, Callable[[], Expr]] = {
        "torque": lambda: W * arm,
        "tau_max": lambda: stress,
        "tau_with_shear": lambda: stress + W / area,
        "tau_wahl": lambda: stress * wahl(),
        "spring_index": lambda: arm / radius,
        "wahl_factor": wahl,
        "deflection": lambda: 2 * energy / W,
        "k": lambda: W**2 / (2 * energy),
        "U": lambda: energy,
        "wire_length": lambda: length,
        "solid_length": lambda: 2 * radius * n,
    }
    return from_table("the strain energy of the wire in torsion", table)
